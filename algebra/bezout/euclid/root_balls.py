"""The complex roots of a polynomial, each inside a certified ball."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from flint import acb, acb_poly, arb, ctx, fmpq_poly

_LEAST_BITS = 128


def root_balls(f: fmpq_poly, bits: int) -> list[acb]:
    """The distinct roots, to so many bits after the point. The real ones come first, in increasing order."""
    whole: Any = f.numer()
    with ctx.workprec(_LEAST_BITS + bits + whole.height_bits()):  # By Cauchy's bound, no root is above the height + 1.
        return sorted(
            (z for z, _ in whole.complex_roots()), key=lambda z: (not z.imag.is_zero(), z.real.mid(), z.imag.mid())
        )


def isolated_roots(coefficients: Sequence[acb]) -> list[acb]:
    """At the present precision, from the constant term up. There are none if they cannot be told apart.

    Of a real polynomial, a root is real if no other lies near its conjugate.
    """
    f: Any = acb_poly(list(coefficients))
    if not all(c.is_finite() for c in coefficients):
        return []
    try:
        roots = f.roots(tol=arb(2) ** -(ctx.prec // 2), maxprec=8 * ctx.prec)
    except ValueError:
        return []
    is_real = all(c.imag.is_zero() for c in coefficients)
    return [acb(z.real) if is_real and [w for w in roots if w.overlaps(z.conjugate())] == [z] else z for z in roots]


def real_root_balls(coefficients: Sequence[acb]) -> list[acb] | None:
    """The real ones among the `isolated_roots` in increasing order, unless the precision is too low to find them."""
    roots = isolated_roots(coefficients)
    if not roots or any(z.imag.contains(0) and not z.imag.is_zero() for z in roots):
        return None
    return sorted((z for z in roots if z.imag.is_zero()), key=lambda z: z.real.mid())
