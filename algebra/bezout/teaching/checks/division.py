"""Checks of a division by several polynomials, of an S-polynomial, and of a certificate of membership."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

from bezout.categories import Field
from bezout.errors import BadValue, NotSupported
from bezout.groebner.buchberger.textbook import s_polynomial
from bezout.groebner.division import Divisors
from bezout.polynomials import Polynomial, PolynomialRing, monomials
from bezout.teaching.checks.marking import Marking
from bezout.teaching.checks.slips import (
    SIGN,
    are_proportional,
    as_clause,
    slip,
    slip_of_ordering,
    slip_up_to_scale,
)
from bezout.teaching.checks.verdicts import Mistake, Piece, Right, check_exact, numbered


def check_divisible(ring: PolynomialRing, what: str) -> None:
    """The ring is one in which the division of a first course ends."""
    check_exact(ring)
    if not isinstance(ring.base, Field):
        remedy = "`checkQuotient` checks a division of integers, and `checkBasis` a basis over them."
        raise NotSupported(f"{what} cannot be checked over coefficients that are not a field.", remedy)
    if not ring.ordering.is_global:
        raise NotSupported(f"{what} cannot be checked under a local or mixed ordering.", "`checkBasis` can be used.")


def still_divisible(r: Polynomial, divisors: Sequence[Polynomial]) -> list[Piece]:
    """Words that name a term of r which can be cancelled, or none if it is a remainder."""
    for term in r.terms():
        for k, g in enumerate(divisors):
            if g and monomials.divides(g.leading_monomial, term[0]):
                where = r.ring.from_terms([term])
                return [f"can still be divided: the leading term of {numbered('g', k)} divides ", where]
    return []


def check_division(
    quotients: Sequence[Polynomial], r: Polynomial, f: Polynomial, divisors: Sequence[Polynomial]
) -> Right:
    """f == sum of q*g, + r, where no leading term divides a term of r, and no q*g leads with more than f does."""
    ring, marking = f.ring, Marking()
    check_divisible(ring, "a division")
    _check_count(quotients, divisors, "quotient")
    if _is_division(quotients, r, f, divisors):
        return Right("Right: a division with remainder.")
    rest, stray = _replayed(quotients, f, divisors, marking)
    s, error = len(divisors), rest - r
    found = slip_of_ordering([*quotients, r, f, *divisors], lambda h: _is_division(h[:s], h[s], h[s + 1], h[s + 2 :]))
    if found:
        mistake = Mistake("not a division under this ordering", as_clause(found))
    elif any(_is_division(other, r, f, divisors) for other in _with_two_swapped(quotients)):
        mistake = Mistake("two quotients are swapped: they come in the order of the divisors")
    elif _is_division(quotients, rest, f, divisors):
        mistake = Mistake("the quotients are right, but the remainder is not", as_clause(slip(ring, r, rest)))
    elif not error and (words := still_divisible(r, divisors)):
        mistake = Mistake("the remainder ", *words)
    else:
        mistake = stray or Mistake("the quotients are right as far as they go, but more can be divided")
    division = Divisors(ring, divisors)
    needed, left = (sum(1 for _ in division.steps(h)) for h in (f, r))
    # A miscalculation that is carried on changes f by one term, and a miscopied quotient by a multiple of a divisor.
    is_miscopied = any(len(g) == len(error) and not Divisors(ring, [g]).remainder(error) for g in divisors)
    for _ in range(max(1, left + (1 if error and is_miscopied else len(error)))):
        marking.fault(mistake, is_slip=not left)
    marking.conclude(lambda: needed + 1)
    raise mistake


def _replayed(
    quotients: Sequence[Polynomial], f: Polynomial, divisors: Sequence[Polynomial], marking: Marking
) -> tuple[Polynomial, Mistake | None]:
    """Subtract the terms of the quotients, greatest first. What is left, and the first term that cancels nothing."""
    ring, stray = f.ring, None
    pairs = enumerate(zip(quotients, divisors, strict=True))
    steps = [(k, ring.from_terms([term]), g) for k, (q, g) in pairs if g for term in q.terms()]
    for k, m, g in sorted(steps, key=lambda step: _rank(step[1] * step[2]), reverse=True):
        (a, c), present = (m * g).term(0), dict(f.terms())
        if a in present and present[a] == c:
            marking.reward()
        elif stray is None:
            found = SIGN if a in present and present[a] == -c else "its coefficient is wrong" * (a in present)
            words = f" of {numbered('q', k)} cancels no term of what is left to divide"
            stray = Mistake("the term ", m, words, as_clause(found))
        f -= m * g
    return f, stray


def _rank(f: Polynomial) -> tuple[int, ...]:
    return f.ring.ordering.key(f.leading_monomial)


def _is_division(quotients: Sequence[Polynomial], r: Polynomial, f: Polynomial, divisors: Sequence[Polynomial]) -> bool:
    products = [q * g for q, g in zip(quotients, divisors, strict=True) if q and g]
    is_bounded = all(f and _rank(h) <= _rank(f) for h in products)
    return is_bounded and f.ring.sum(products) + r == f and not still_divisible(r, divisors)


def _with_two_swapped(items: Sequence[Polynomial]) -> list[list[Polynomial]]:
    pairs = combinations(range(min(len(items), 8)), 2)
    return [[items[{i: j, j: i}.get(k, k)] for k in range(len(items))] for i, j in pairs]


def _check_count(given: Sequence[Polynomial], generators: Sequence[Polynomial], noun: str) -> None:
    if len(given) != len(generators):
        raise Mistake(f"one {noun} is needed for each of the {len(generators)} polynomials, and there are {len(given)}")


def check_combination(cofactors: Sequence[Polynomial], f: Polynomial, generators: Sequence[Polynomial]) -> Right:
    """f == sum of c*g, which shows that f lies in the ideal."""
    check_exact(f.ring)
    _check_count(cofactors, generators, "cofactor")

    def total(factors: Sequence[Polynomial]) -> Polynomial:
        return f.ring.sum(c * g for c, g in zip(factors, generators, strict=True))

    if (h := total(cofactors)) == f:
        return Right("Right: a combination of the generators.")
    found = slip(f.ring, h, f)
    if any(total(other) == f for other in _with_two_swapped(cofactors)):
        found = "two cofactors are swapped"
    elif any(h - c * g == f + c * g for c, g in zip(cofactors, generators, strict=True)):
        found = "the sign of one cofactor is wrong"
    raise Mistake("the combination is ", h, ", and not ", f, as_clause(found))


def check_spoly(answer: Polynomial, f: Polynomial, g: Polynomial) -> Right:
    """The books scale an S-polynomial in different ways, so every multiple by a nonzero constant is right."""
    ring = f.ring
    check_exact(ring)
    if not isinstance(ring.base, Field):
        raise NotSupported("an S-polynomial cannot be checked over coefficients that are not a field.")
    if not f or not g:
        raise BadValue("zero has no leading term, and so no S-polynomial.")

    def is_right(h: Sequence[Polynomial]) -> bool:
        return are_proportional(h[0].ring, h[0], s_polynomial(h[1], h[2]))

    if is_right([answer, f, g]):
        return Right("Right: the S-polynomial.")
    found = slip_of_ordering([answer, f, g], is_right) or slip_up_to_scale(answer, s_polynomial(f, g))
    if answer and answer.leading_monomial == monomials.lcm(f.leading_monomial, g.leading_monomial):
        found = "the leading terms have not cancelled"
    raise Mistake("not the S-polynomial", as_clause(found))
