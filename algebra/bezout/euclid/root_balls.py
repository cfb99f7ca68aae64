"""The complex roots of a rational polynomial, each inside a certified ball."""

from __future__ import annotations

from typing import Any

from flint import acb, ctx, fmpq_poly

_LEAST_BITS = 128


def root_balls(f: fmpq_poly, bits: int) -> list[acb]:
    """The distinct roots, to so many bits after the point. The real ones come first, in increasing order."""
    whole: Any = f.numer()
    with ctx.workprec(_LEAST_BITS + bits + whole.height_bits()):  # By Cauchy's bound, no root is above the height + 1.
        return sorted(
            (z for z, _ in whole.complex_roots()), key=lambda z: (not z.imag.is_zero(), z.real.mid(), z.imag.mid())
        )
