"""Buchberger's algorithm as the books have it, over any field. The worked steps are recorded from this form."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from bezout.groebner.buchberger.completion import PartialBasis, complete
from bezout.groebner.buchberger.pairs import GENERATOR, Pair, Pairs
from bezout.groebner.budget import Budget, DegreeBound
from bezout.groebner.division import Divisors, multiplier
from bezout.polynomials import Monomial, Ordering, Polynomial, PolynomialRing, monomials
from bezout.progress import milestone


def s_polynomial(f: Polynomial, g: Polynomial) -> Polynomial:
    """m/LT(f) * f - m/LT(g) * g, where m is the lcm of the leading monomials: the leading terms cancel."""
    m = monomials.lcm(f.leading_monomial, g.leading_monomial), f.ring.base.one
    return multiplier(f, m) * f - multiplier(g, m) * g


def monic(f: Polynomial) -> Polynomial:
    return f.scaled(f.ring.base.reciprocal(f.leading_coefficient))


class _TextbookBasis(PartialBasis[Polynomial]):
    """The generators join as they are, and each remainder is made monic or scaled by `ring.conventional`."""

    is_monic = False

    def admitted(self, f: Polynomial) -> Polynomial:
        return f

    def combination(self, pair: Pair) -> Polynomial:
        return s_polynomial(self.elements[pair.i], self.elements[pair.j])

    def append(self, h: Polynomial, origin: Pair) -> tuple[Monomial, int]:
        self.elements.append(h if origin.kind == GENERATOR else monic(h) if self.is_monic else h.ring.conventional(h))
        return h.leading_monomial, 1


class ByDivision(_TextbookBasis):
    """Under a global ordering, an S-polynomial is divided by the active elements."""

    def __init__(self, ring: PolynomialRing, budget: Budget | None = None) -> None:
        super().__init__(ring.ordering)
        self._divisors, self._budget = Divisors(ring, budget=budget), budget

    def remainder(self, f: Polynomial) -> Polynomial:
        if self._budget:
            self._budget.spend(40)
        return self._divisors.remainder(f)

    def updated(self, pairs: Pairs) -> None:
        if self._budget:
            self._budget.spend(20 + len(pairs) + len(pairs.active) * (8 + self.ordering.size))
        self._divisors.append(self.elements[-1])
        self._divisors.keep(pairs.active)


class ByWeakNormalForm(_TextbookBasis):
    """Under any ordering, `normal_form(f, G)` gives the remainders. Pairs of low degree come first."""

    def __init__(
        self, ring: PolynomialRing, normal_form: Callable[[Polynomial, Sequence[Polynomial]], Polynomial]
    ) -> None:
        super().__init__(Ordering.simple("dp", len(ring.names)))
        self._normal_form = normal_form

    def remainder(self, f: Polynomial) -> Polynomial:
        return self._normal_form(f, self.elements)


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
        done.append(ring.conventional(done.remainder(g)))
    return done.polynomials


def buchberger(
    ring: PolynomialRing,
    generators: Iterable[Polynomial],
    budget: Budget | None = None,
    bound: DegreeBound | None = None,
) -> list[Polynomial]:
    """The reduced Gröbner basis. Raises OverBudget if there is a budget and it does not suffice."""
    basis = ByDivision(ring, budget)
    complete(basis, list(filter(None, generators)), bound)
    found = reduced_basis(ring, minimal_basis(ring, basis.elements), budget)
    milestone(f"Buchberger: basis of {len(found)}")
    return found
