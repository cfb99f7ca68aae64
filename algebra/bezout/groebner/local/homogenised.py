"""Polynomials and flat vectors made homogeneous, under a global ordering that agrees with the given one in each degree.

A last variable t raises all terms to one degree. The exponent of t in the leading term is then the ecart.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache, partial
from operator import mul

from bezout.groebner.local.corner import highest_degree
from bezout.groebner.whole_division import Raw
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.storage import FlintStorage, Term


class Homogenised:
    """`ring` is the `original` one with t. The two variables that name the component of a vector have the weight 0."""

    def __init__(self, original: PolynomialRing, rank: int) -> None:
        ordering, n = original.ordering, len(original.names)
        self.original, self.rank, self._at = original, rank, ordering.component
        self.variables = [i for i in range(n) if self._at is None or not 0 <= i - self._at < 2]
        first = next(row for row in ordering.matrix if not any(self.component(row)))
        by_degree = all(first[i] < 0 for i in self.variables)
        self.weights = tuple((-first[i] if by_degree else 1) if i in self.variables else 0 for i in range(n))
        self.lowest_degree_leads = by_degree and first is ordering.matrix[0]
        self.is_local = all(next(filter(None, (row[i] for row in ordering.matrix))) < 0 for i in self.variables)

        blocks = Block("a", n + 1, (*self.weights, 1)), *ordering.blocks, Block("lp", 1)
        self.ring = polynomial_ring(original.base, (*original.names, "<t>"), Ordering(blocks))
        self.storage = self.ring.storage
        self.in_flint = isinstance(self.storage, FlintStorage)
        self.monomial = lru_cache(4096)(self._monomial)
        self.t_power = lru_cache(256)(partial(self._monomial, original.unit_monomial))
        self.minimal = lru_cache(256)(self._minimal)

    def _minimal(self, leads: frozenset[Monomial]) -> list[Monomial]:
        """The leads that no other one divides, the greatest first."""
        return self.original.ordering.corners(leads)[::-1]

    def _monomial(self, a: Monomial, t: int) -> Raw:
        return self.ring.monomial((*a, t)).raw

    def degree(self, a: Monomial) -> int:
        """The weighted degree of a monomial, without t."""
        return sum(map(mul, self.weights, a))

    def component(self, a: Monomial) -> Monomial:
        """The exponents that name the component."""
        return () if self._at is None else a[self._at : self._at + 2]

    def without_component(self, a: Monomial) -> Monomial:
        return a if self._at is None else a[: self._at] + a[self._at + 2 :]

    def highest_degree(self, leads: Iterable[Monomial]) -> int | None:
        """The greatest degree of a monomial outside the module of these, if only finitely many are."""
        if self._at is None:
            return highest_degree(frozenset(leads), self.weights)
        rows: dict[Monomial, set[Monomial]] = {}
        for a in leads:
            rows.setdefault(self.component(a), set()).add(self.without_component(a))
        if len(rows) < self.rank:
            return None
        found = [highest_degree(frozenset(row), self.without_component(self.weights)) for row in rows.values()]
        return None if None in found else max(degree or 0 for degree in found)

    def homogenise(self, f: Polynomial) -> Raw:
        return self.storage.from_terms(self.raised_terms(f))

    def raised_terms(self, f: Polynomial) -> list[Term]:
        """The terms of the homogenised f. They are sorted if f lies in the original ring."""
        terms, weights = f.terms(), self.weights
        degrees = [sum(map(mul, weights, a)) for a, _ in terms]
        top = max(degrees, default=0)
        return [((*a, top - d), c) for (a, c), d in zip(terms, degrees, strict=True)]

    def dehomogenise(self, h: Raw) -> Polynomial:
        return Polynomial.of_sorted(self.original, [(a[:-1], c) for a, c in self.storage.terms(h)])

    def content(self, h: Raw) -> Monomial:
        """The greatest monomial that divides every term of h != 0."""
        if isinstance(self.storage, FlintStorage):
            return self.storage.monomial(h.term_content(), 0)
        return tuple(map(min, zip(*(a for a, _ in self.storage.terms(h)), strict=True)))

    def shifted(self, h: Raw, k: int) -> Raw:
        """h * t^k. If k is negative, the terms that t^-k does not divide are dropped: those of the highest degrees."""
        if not k:
            return h
        power = self.t_power(abs(k))
        if k > 0:
            return h * power
        if self.in_flint:
            return h // power
        return self.storage.from_terms(((*a[:-1], a[-1] + k), c) for a, c in self.storage.terms(h) if a[-1] + k >= 0)


homogenised = lru_cache(64)(Homogenised)
