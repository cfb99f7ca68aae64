"""Buchberger's algorithm."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from bezout.groebner.buchberger.pairs import Pair, Pairs, Skipped
from bezout.groebner.division import Divisors, coefficient_field
from bezout.groebner.limits import Budget
from bezout.polynomials import Polynomial, PolynomialRing, monomials
from bezout.progress import milestone, report


@dataclass(frozen=True, slots=True)
class Added:
    """A polynomial joined the basis. Elements are numbered from 0, in the order in which they join."""

    polynomial: Polynomial


@dataclass(frozen=True, slots=True)
class Reduced:
    """A pair's S-polynomial was divided by the basis."""

    pair: Pair
    s_polynomial: Polynomial
    remainder: Polynomial


Step = Added | Reduced | Skipped


def s_polynomial(f: Polynomial, g: Polynomial) -> Polynomial:
    """m/LT(f) * f - m/LT(g) * g, where m is the lcm of the leading monomials: the leading terms cancel."""
    field = coefficient_field(f.ring)
    m = monomials.lcm(f.leading_monomial, g.leading_monomial)

    def raised(h: Polynomial) -> Polynomial:
        a, c = h.term(0)
        return h.ring.from_terms([(monomials.quotient(m, a), field.inverse(c))]) * h

    return raised(f) - raised(g)


def buchberger_steps(
    ring: PolynomialRing, generators: Iterable[Polynomial], budget: Budget | None = None
) -> Iterator[Step]:
    """Yield the steps of the algorithm. The polynomials that are added form a Gröbner basis."""
    basis, pairs = Divisors(ring, budget=budget), Pairs(ring.ordering, by_degree=ring.ordering.component is not None)

    def add(h: Polynomial) -> Iterator[Step]:
        if budget:
            budget.spend(20 + len(pairs) + len(pairs.active) * (8 + len(ring.names)))
        yield Added(h)
        before = set(pairs.active)
        basis.append(h)
        yield from pairs.update(h.leading_monomial)
        for redundant in before.difference(pairs.active):
            basis.retire(redundant)

    for f in filter(None, generators):
        yield from add(f)
    while pairs:
        if budget:
            budget.spend(40 + len(pairs) // 4)
        pair = pairs.pop()
        s = s_polynomial(basis.polynomials[pair.i], basis.polynomials[pair.j])
        h = basis.remainder(s)
        yield Reduced(pair, s, h)
        if h:
            yield from add(ring.tidy(h))


def minimal_basis(ring: PolynomialRing, basis: Iterable[Polynomial]) -> list[Polynomial]:
    """Sort a Gröbner basis upwards, and drop each element whose leading monomial an earlier one divides."""
    kept: dict[monomials.Monomial, Polynomial] = {}
    for g in sorted(basis, key=lambda g: ring.ordering.key(g.leading_monomial)):
        a = g.leading_monomial
        if not any(monomials.divides(b, a) for b in kept):
            kept[a] = g
    return list(kept.values())


def reduced_basis(
    ring: PolynomialRing, minimal: Iterable[Polynomial], budget: Budget | None = None
) -> list[Polynomial]:
    """Reduce each element of a sorted minimal basis by the smaller ones: no others can divide its terms."""
    done = Divisors(ring, budget=budget)
    for g in minimal:
        done.append(ring.tidy(done.remainder(g)))
    return done.polynomials


def buchberger(
    ring: PolynomialRing, generators: Iterable[Polynomial], budget: Budget | None = None
) -> list[Polynomial]:
    """The reduced Gröbner basis. Raises OverBudget if there is a budget and it does not suffice."""
    basis, reduced = [], 0
    for step in buchberger_steps(ring, generators, budget):
        if isinstance(step, Added):
            basis.append(step.polynomial)
        elif isinstance(step, Reduced):
            reduced += 1
            report(f"degree {sum(step.pair.lcm)}: {reduced} pairs reduced, {len(basis)} polynomials")
    found = reduced_basis(ring, minimal_basis(ring, basis), budget)
    milestone(f"Buchberger: basis of {len(found)}")
    return found
