"""Normal forms modulo a Gröbner basis without F4: in whole divisions of FLINT where it has the coefficients."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from math import comb

from bezout.groebner.budget import Budget
from bezout.groebner.division import Divisors
from bezout.groebner.high_powers import has_high_powers, remainder_by_squaring
from bezout.groebner.whole_division import ByIdentity, FractionFreeDivisors, remainder_in_turn
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.storage import FlintStorage

_FEW_MONOMIALS = 5_000
_FEW_TERMS = 16
_SHORT_BASIS = 2_000
"""A basis of more terms may still be in the arrays of F4, and converting all of it would cost more than it saves."""
_BRIEF = 3_000
"""A division that may cost more units than this goes divisor by divisor, so that a budget can stop it."""


def remainders(
    ring: PolynomialRing, polynomials: Sequence[Polynomial], basis: Sequence[Polynomial], budget: Budget | None = None
) -> list[Polynomial]:
    """The normal forms modulo a Gröbner basis over any field: in whole divisions where that is safe and pays."""
    is_short = sum(map(len, basis)) <= _SHORT_BASIS
    if not ((is_short or sum(map(len, polynomials)) > _FEW_TERMS) and all(map(_divides_briefly, polynomials))):
        return list(map(Divisors(ring, basis, budget).remainder, polynomials))
    in_turn = remainder_modulo(ring, basis, budget)
    if ring.characteristic or not is_short or not isinstance(ring.storage, FlintStorage):
        return list(map(in_turn, polynomials))
    at_once = _fraction_free(ring.storage, ByIdentity(basis))

    def remainder(f: Polynomial) -> Polynomial:
        if not (f and at_once):
            return in_turn(f)
        if budget:
            most = 10 + 3 * len(f) + _monomials_up_to(f) * at_once.mean_words // 256
            if most > _BRIEF:
                return in_turn(f)
            budget.spend(most)
        return Polynomial(ring, at_once.remainder(f.raw))

    return list(map(remainder, polynomials))


@lru_cache(4)
def _fraction_free(storage: FlintStorage, basis: ByIdentity) -> FractionFreeDivisors | None:
    """The divisors of a short basis of a proper ideal. They are kept, since a loop divides by one basis many times."""
    divisors = [g for g in reversed(basis) if g]
    if not divisors or any(g.is_constant for g in divisors):
        return None
    return FractionFreeDivisors(storage.context, [g.raw for g in divisors])


def remainder_modulo(
    ring: PolynomialRing, basis: Sequence[Polynomial], budget: Budget | None = None
) -> Callable[[Polynomial], Polynomial]:
    """The normal form modulo a Gröbner basis over any field, which is sorted upwards."""
    if ring.is_sparse or not ring.ordering.is_global:
        return Divisors(ring, basis, budget).remainder
    divisors = [g.raw for g in reversed(basis) if g]

    def remainder(f: Polynomial) -> Polynomial:
        return Polynomial(ring, remainder_in_turn(f.raw, divisors, budget))

    return lambda f: remainder_by_squaring(f, basis, remainder) if has_high_powers(f) else remainder(f)


def _divides_briefly(f: Polynomial) -> bool:
    """Whether so few monomials lie below f that no one division, which no budget can stop, takes long."""
    return set(f.ring.ordering.matrix[0]) == {1} and (not f or _monomials_up_to(f) <= _FEW_MONOMIALS)


def _monomials_up_to(f: Polynomial) -> int:
    """The number of monomials whose degree is at most that of f."""
    return comb(len(f.ring.names) + f.degree(), len(f.ring.names))
