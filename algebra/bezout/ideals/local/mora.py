"""Mora's normal form, and Buchberger's algorithm on top of it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from bezout.categories import Field
from bezout.errors import NotSupported
from bezout.groebner.buchberger.pairs import Pairs
from bezout.ideals.hilbert import top_degree
from bezout.ideals.local.homogenised import Homogenised
from bezout.ideals.staircase import is_finite
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, monomials


class Reducer(NamedTuple):
    polynomial: Polynomial
    lead: Monomial
    ecart: int
    e: int
    inverse: Any
    """Of the leading coefficient."""


class Mora:
    """A list of reducers, in homogenised form.

    Once the leading monomials cover all those above some degree, the `corner`, the module contains these themselves (by
    Nakayama's lemma). Higher terms are dropped from then on, and since finitely many are left, plain division ends.
    """

    def __init__(self, space: Homogenised, polynomials: Iterable[Polynomial] = ()) -> None:
        if not isinstance(space.ring.base, Field):
            raise NotSupported("local orderings over coefficients that are not a field are not supported.")
        self.space, self._field = space, space.ring.base
        self.reducers = [self._reducer(g) for g in polynomials if g]
        self.corner: int | None = None
        self.work = 0
        self.find_corner()

    def _reducer(self, g: Polynomial) -> Reducer:
        a, c = g.term(0)
        return Reducer(g, a[:-2], a[-2], a[-1], self._field.inverse(c))

    def append(self, g: Polynomial) -> None:
        self.reducers.append(self._reducer(g))
        self.find_corner()

    def find_corner(self) -> None:
        space = self.space
        leads = [[g.lead for g in self.reducers if g.e == e] for e in range(space.rank)]
        if space.lowest_degree_leads and all(is_finite(each, space.n) for each in leads):
            self.corner = max((top_degree(each, space.weights) for each in leads), default=-1)

    def steps(self, h: Polynomial, tail: bool = False) -> Iterator[Polynomial]:
        """Yield what is left after each reduction, by a divisor of least ecart.

        If that exceeds the ecart of h, then h itself becomes a reducer. Only with a corner is the tail reduced too.
        """
        space, T, settled = self.space, list(self.reducers), 0
        while settled < len(h):
            a, c = h.term(settled)
            fitting = [(g.ecart, k) for k, g in enumerate(T) if g.e == a[-1] and monomials.divides(g.lead, a)]
            if not fitting:
                if not (tail and self.corner is not None):
                    return
                settled += 1
                continue
            g = T[min(fitting)[1]]
            spare = a[-2] - g.ecart
            if spare < 0 and self.corner is None:
                T.append(self._reducer(h))
                h, spare = space.shifted(h, -spare), 0
            multiplier = space.term(monomials.quotient(a, g.lead), c * g.inverse, max(spare, 0))
            h = h - multiplier * (g.polynomial if spare >= 0 else space.shifted(g.polynomial, spare))
            self.work += 20 + len(h)
            yield h

    def truncated(self, h: Polynomial) -> Polynomial:
        """h in the degree of the corner, without its terms beyond it."""
        if self.corner is None or not h:
            return h
        a = h.leading_monomial
        return self.space.shifted(h, self.corner - self.space.degree(a) - a[-2])

    def normal_form(self, h: Polynomial, tail: bool = False) -> Polynomial:
        """A remainder of u*h, for some unit u, whose leading monomial no reducer's divides. With a corner, u is 1."""
        h = self.truncated(h)
        for rest in self.steps(h, tail):
            h = rest
        return self._with_lower_tail(self.space.tight(h)) if tail and h and self.corner is None else h

    def _with_lower_tail(self, h: Polynomial) -> Polynomial:
        """Reduce those terms of the tail that can be without raising the degree, so that the division ends."""
        settled = 1
        while settled < len(h):
            a, c = h.term(settled)
            fitting = (g for g in self.reducers if g.e == a[-1] and g.ecart <= a[-2] and monomials.divides(g.lead, a))
            if g := next(fitting, None):
                h -= self.space.term(monomials.quotient(a, g.lead), c * g.inverse, a[-2] - g.ecart) * g.polynomial
            else:
                settled += 1
        return h

    def s_polynomial(self, f: Reducer, g: Reducer) -> Polynomial:
        lcm, ecart = monomials.lcm(f.lead, g.lead), max(f.ecart, g.ecart)
        u, v = (self.space.term(monomials.quotient(lcm, h.lead), h.inverse, ecart - h.ecart) for h in (f, g))
        return u * f.polynomial - v * g.polynomial


def mora_basis(space: Homogenised, generators: Iterable[Polynomial], budget: int) -> list[Polynomial] | None:
    """A standard basis, or None if `budget` is spent first."""
    basis = Mora(space)
    pairs = Pairs(Ordering((Block("a", space.n, tuple(space.weights)), Block("dp", space.n + 2))))

    def take(h: Polynomial) -> bool:
        h = basis.truncated(h)
        for rest in basis.steps(h):
            h = rest
            if basis.work > budget:
                return False
        if h:
            basis.append(without_unit(space, space.tight(h)))
            g = basis.reducers[-1]
            # With these two exponents, leading monomials divide each other only within one component, and vectors
            # are never coprime, as the product criterion does not hold for them.
            pairs.update((*g.lead, g.e + 1, space.rank - g.e) if space.rank > 1 else (*g.lead, 0, 0))
        return True

    if not all(map(take, generators)):
        return None
    while pairs:
        pair = pairs.pop()
        f, g = basis.reducers[pair.i], basis.reducers[pair.j]
        if f.e == g.e and not take(basis.s_polynomial(f, g)):
            return None
    return [g.polynomial for g in basis.reducers]


def without_unit(space: Homogenised, h: Polynomial) -> Polynomial:
    """If the leading term divides all the others, h is a unit times that term."""
    lead = h.leading_monomial
    if all(a[-1] == lead[-1] and monomials.divides(lead[:-2], a) for a, _ in h.terms()):
        return space.tight(h.leading_term)
    return h
