"""Normal forms of sparse polynomials of high degree, without the quotients that FLINT's division would build."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce

from bezout.categories.sets import power_by_squaring
from bezout.groebner.budget import Budget, OverBudget
from bezout.groebner.division import Divisors
from bezout.polynomials import Polynomial

_HIGH_DEGREE = 4096
_DEGREES_FOR_A_TERM = 64
_TRIAL = 20_000


def has_high_powers(f: Polynomial) -> bool:
    """For a polynomial in FLINT's storage."""
    return bool(max(f.raw.degrees(), default=0) > _HIGH_DEGREE + _DEGREES_FOR_A_TERM * len(f))


def remainder_by_squaring(
    f: Polynomial, basis: Sequence[Polynomial], remainder: Callable[[Polynomial], Polynomial]
) -> Polynomial:
    """The normal form of f modulo a Gröbner basis, where `remainder` gives that of a product of two normal forms.

    A short division comes first, because the terms of f may cancel while the normal form of each is vast.
    """
    ring = f.ring
    try:
        return Divisors(ring, basis, Budget(_TRIAL + 100 * len(f))).remainder(f)
    except OverBudget:
        pass

    def times(g: Polynomial, h: Polynomial) -> Polynomial:
        return remainder(g * h)

    def power(x: Polynomial, e: int) -> Polynomial:
        return power_by_squaring(remainder(x), e, ring.one, times, ring.footprint)

    return ring.sum(reduce(times, map(power, ring.generators, a), ring.constant(c)) for a, c in f.terms())
