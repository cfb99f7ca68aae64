"""The check of Buchberger's algorithm, which follows the student's choices of pairs, divisors and scalars."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations

from bezout import limits
from bezout.groebner.buchberger.completion import Reduced, completion
from bezout.groebner.buchberger.textbook import ByDivision, s_polynomial
from bezout.groebner.division import Divisors, multiplier
from bezout.ideals import Ideal
from bezout.polynomials import Monomial, Polynomial, PolynomialRing, monomials
from bezout.teaching.checks.division import check_divisible, still_divisible
from bezout.teaching.checks.marking import Marking
from bezout.teaching.checks.slips import are_proportional, as_clause, slip_of_ordering, slip_up_to_scale
from bezout.teaching.checks.spans import Span
from bezout.teaching.checks.verdicts import Mistake, Right, numbered

Step = tuple[int, int, Polynomial]
"""Two elements, numbered from 1, and the remainder of their S-polynomial."""

_MOST_MONOMIALS = 20_000
_MOST_TRIALS = 2000


def check_buchberger(ring: PolynomialRing, steps: Sequence[Step], generators: Sequence[Polynomial]) -> Right:
    """The generators that are not zero are numbered from 1, and each nonzero remainder gets the next number."""
    check_divisible(ring, "Buchberger's algorithm")
    given = [g for g in generators if g]
    basis, marking = list(given), Marking()
    mended = list(given)  # The basis with each slip put right. A slip of the pen is not carried on.
    treated: dict[tuple[int, int], int] = {}
    for n, (a, b, h) in enumerate(steps, 1):
        i, j = sorted((a - 1, b - 1))
        if i < 0 or j >= len(basis) or i == j:
            fault = "the same element twice" if 0 <= i == j < len(basis) else f"element {(i if i < 0 else j) + 1}"
            marking.unfinished(f"step {n} names {fault}, but needs two of the elements 1 to {len(basis)}")
            break
        if (i, j) in treated:
            marking.fault(Mistake(f"step {n} repeats the pair of step {treated[i, j]}"), is_slip=not h)
            right = h
        elif (
            _is_usual(h, i, j, mended)
            or is_remainder(h, i, j, basis)
            or (mended != basis and is_remainder(h, i, j, mended))
        ):
            right = h
            if not monomials.are_coprime(basis[i].leading_monomial, basis[j].leading_monomial):
                marking.reward()
        else:
            right = Divisors(ring, basis).remainder(s_polynomial(basis[i], basis[j]))
            if marking.wrong:
                marking.fault(Mistake())
            else:
                mistake, is_slip = diagnosis(h, i, j, basis)
                marking.fault(Mistake(f"step {n} is wrong: ", *mistake.sentence), is_slip)
        treated.setdefault((i, j), n)
        if h:
            basis.append(h)
            mended.append(right or h)
    else:
        if left := open_pairs(basis, list(treated)):
            pair = ", ".join(numbered("g", k) for k in left[0])
            marking.unfinished(
                f"the pair ({pair}) is missing, and no criterion allows that",
                hint="The chain criterion needs both other pairs to be settled, without the help of this one.",
            )
    if len(basis) == len(given):  # Zeros alone can be guessed.
        marking.right = 0
    marking.conclude(lambda: sum(isinstance(step, Reduced) for step in completion(ByDivision(ring), given)))
    return Right("Right: Buchberger's algorithm.")


def open_pairs(basis: Sequence[Polynomial], treated: Sequence[tuple[int, int]]) -> list[tuple[int, int]]:
    """The pairs i < j that neither the product nor the chain criterion spares, by increasing lcm.

    A chain counts only once its two pairs are settled, so no pair can vouch for itself.
    """
    leads = [g.leading_monomial for g in basis]
    lcms = {(i, j): monomials.lcm(leads[i], leads[j]) for i, j in combinations(range(len(basis)), 2)}
    left = [(i, j) for i, j in lcms.keys() - set(treated) if not monomials.are_coprime(leads[i], leads[j])]
    left.sort(key=lambda pair: (basis[0].ring.ordering.key(lcms[pair]), pair))
    waiting, count = set(left), -1
    while count != len(waiting):
        count = len(waiting)
        for i, j in left:
            if (i, j) in waiting and any(
                monomials.divides(lead, lcms[i, j]) and waiting.isdisjoint([(i, k), (k, i), (j, k), (k, j)])
                for k, lead in enumerate(leads)
            ):
                waiting.remove((i, j))
    return [pair for pair in left if pair in waiting]


def is_remainder(h: Polynomial, i: int, j: int, basis: Sequence[Polynomial]) -> bool:
    """Whether some division of the S-polynomial by the basis leaves a constant multiple of h."""
    if _is_usual(h, i, j, basis):
        return True
    S = s_polynomial(basis[i], basis[j])
    return not still_divisible(h, basis) and _is_represented(h, S, basis) and _is_reached(h, S, basis)


def _is_usual(h: Polynomial, i: int, j: int, basis: Sequence[Polynomial]) -> bool:
    """Whether h comes from dividing always by the first element that fits, or always by the last."""
    S = s_polynomial(basis[i], basis[j])
    return any(are_proportional(h.ring, h, Divisors(h.ring, order).remainder(S)) for order in (basis, basis[::-1]))


def _multiples(a: Monomial, basis: Sequence[Polynomial]) -> Iterator[Polynomial]:
    """What a division can subtract to cancel this monomial, each with the leading coefficient 1."""
    return (multiplier(g, (a, g.ring.base.one)) * g for g in basis if monomials.divides(g.leading_monomial, a))


def _within_reach(S: Polynomial, basis: Sequence[Polynomial]) -> list[Monomial]:
    """The monomials that can turn up in a division of S."""
    found = [a for a, _ in S.terms()]
    seen = set(found)
    for a in found:
        new = {b for multiple in _multiples(a, basis) for b, _ in multiple.terms()} - seen
        seen |= new
        found += sorted(new)
        limits.check(len(found), _MOST_MONOMIALS, "monomials in the divisions of one S-polynomial")
    return found


def _is_represented(h: Polynomial, S: Polynomial, basis: Sequence[Polynomial]) -> bool:
    """Whether S less a constant multiple of h is a sum of what its divisions can subtract. That is linear algebra."""
    span = Span()
    for a in _within_reach(S, basis):
        for multiple in _multiples(a, basis):
            span.add(multiple)
    return are_proportional(h.ring, span.residue(h), span.residue(S))


def _is_reached(h: Polynomial, S: Polynomial, basis: Sequence[Polynomial]) -> bool:
    """Try every choice of a term and a divisor. If they are too many, the representation is enough for the proof."""
    waiting, seen = [S], {S}
    while waiting and len(seen) < _MOST_TRIALS:
        f = waiting.pop()
        if are_proportional(h.ring, h, f):
            return True
        for a, c in f.terms()[::-1]:
            for multiple in _multiples(a, basis):
                if (rest := f - multiple.scaled(c)) not in seen:
                    seen.add(rest)
                    waiting.append(rest)
    return bool(waiting)


def diagnosis(h: Polynomial, i: int, j: int, basis: Sequence[Polynomial]) -> tuple[Mistake, bool]:
    """What is amiss with a wrong remainder, and whether that is a slip. If not, it is made up."""
    ring, S = h.ring, s_polynomial(basis[i], basis[j])
    name = f"S({numbered('g', i)}, {numbered('g', j)})"
    if not h:
        return Mistake(f"no division of {name} leaves 0"), True
    words = still_divisible(h, basis)
    if words and _is_represented(h, S, basis):
        return Mistake("the remainder ", *words), True
    found = slip_of_ordering([h, *basis], lambda moved: _is_usual(moved[0], i, j, moved[1:]))
    is_slip = bool(found)
    if not found:
        ideal = Divisors(ring, Ideal.of(ring, basis).basis().generators)
        if not ideal.remainder(h) and (h.is_constant or ideal.remainder(ring.one)):
            found = "it lies in the ideal, but does not come from this pair"
        else:
            found = slip_up_to_scale(h, Divisors(ring, basis).remainder(S))
            is_slip = bool(found) or 2 * len({a for a, _ in h.terms()} & set(_within_reach(S, basis))) >= len(h)
    return Mistake(f"no division of {name} leaves a multiple of ", h, as_clause(found)), is_slip
