"""The one boundary between vectors and the Gröbner engine, which knows only polynomials.

A vector enters as one flat polynomial in two more variables u and v: the unit vector e_i of a module of rank r is
u^i * v^(r-i). Then one term divides another only within a row, no two terms are coprime, and the ordering compares u
where the ring's `c` or `C` stands. So division, Buchberger's algorithm and F4 serve vectors as they are, provided that
they form no pairs across rows.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache, partial

from bezout.modules.vector import Vector
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.polynomial import TermList
from bezout.polynomials.storage import Term

_FEW = 12  # Up to so many terms are moved faster one by one than in arrays.


@lru_cache(16)
def _flat_ring(ring: PolynomialRing) -> PolynomialRing:
    """It is kept, with what it remembers of its monomials, for the next of many small modules."""
    ordering = ring.ordering.for_vectors()
    at = ordering.component
    return polynomial_ring(ring.base, (*ring.names[:at], "<u>", "<v>", *ring.names[at:]), ordering)


@lru_cache(16)
def _eliminating_ring(ring: PolynomialRing, block: Block, is_graded: bool) -> PolynomialRing:
    n = len(ring.names)
    weights = block.weights or (1,) * n
    s_first, by_degree = Block("a", n + 2, (*[0] * n, 1, 0)), Block("a", n + 2, (*weights, int(is_graded), 1))
    first = (by_degree, s_first) if is_graded else (s_first, by_degree)
    ordering = Ordering((*first, block, Block("lp", 2), Block("gen", 2)))
    return polynomial_ring(ring.base, (*ring.names, "<s>", "<h>", "<u>", "<v>"), ordering)


class FreeModule:
    """R^rank under the ordering of R, whose vectors are polynomials of `flat_ring`."""

    _is_sorted = True
    """Whether the terms of one row follow each other as in the ordering of R."""

    def __init__(self, ring: PolynomialRing, rank: int) -> None:
        self.flat_ring = _flat_ring(ring)
        ordering = self.flat_ring.ordering
        assert ordering.component is not None
        self.ring, self.rank = ring, rank
        self._at, self._end = ordering.component, ordering.component + 2  # Where the new variables stand.
        descends = any(block.kind == "c" for block in ring.ordering.blocks)
        self._rows = range(rank)[:: -1 if descends else 1]  # For each exponent of u, and the other way round.
        self._units: list[Monomial] = [(u, rank - u) for u in self._rows]

    def flat(self, v: Vector) -> Polynomial:
        """The vector as a polynomial. Entries that F4 left in arrays stay there."""
        at, parts = self._at, {self._units[i]: f for i, f in v.components.items()}
        term_list = next((f.term_list for f in parts.values() if f.term_list), None)
        is_long = term_list is not None and self.flat_ring.ordering.is_global and v.term_count > _FEW
        if term_list and is_long and (joined := term_list.joined(parts, at, self.flat_ring.ordering)):
            return Polynomial(self.flat_ring, None, joined)
        terms = [(a[:at] + e + a[at:], c) for e, f in parts.items() for a, c in f.terms()]
        if len(terms) > _FEW:
            return self.flat_ring.from_terms(terms)
        key = self.flat_ring.ordering.key
        return Polynomial.of_sorted(self.flat_ring, sorted(terms, key=lambda term: key(term[0]), reverse=True))

    def vector(self, flat: Polynomial) -> Vector:
        """The inverse of `flat`."""
        if flat.term_list is not None and (parts := self._in_arrays(flat.term_list)) is not None:
            return Vector.of_rows(self.ring, {self._rows[u]: f for u, f in parts.items()})
        groups: dict[int, list[Term]] = {}
        for a, c in flat.terms():
            groups.setdefault(self.row(a), []).append((a[: self._at] + a[self._end :], c))
        ring = self.ring
        entry = partial(Polynomial.of_sorted, ring) if self._is_sorted else ring.from_terms
        return Vector(ring, {i: entry(groups[i]) for i in sorted(groups)})

    def row(self, a: Monomial) -> int:
        """The row in which a monomial of `flat_ring` lies."""
        return self._rows[a[self._end - 2]]

    def _in_arrays(self, terms: TermList) -> Mapping[int, Polynomial] | None:
        """The entry for each exponent of u, or None if the entries cannot stay in arrays."""
        parts = terms.by_component(self._at)
        return None if parts is None else {u: Polynomial(self.ring, None, part) for u, part in parts.items()}


class EliminatingModule(FreeModule):
    """A free module under a global ordering that clears its first `upper` rows before the others.

    One that compared all rows first would cost as much as a lexicographic ordering. So each unit vector is marked with
    two further variables: s for the upper rows, and a power of h for its degree in `shifts`. Terms are compared by s,
    by degree, by the `block` of all the variables, and last by their rows, the earlier being greater.

    Terms of a homogeneous vector compare alike if the degree comes before s. `is_graded` asks for that, since it lets
    F4 go degree by degree.
    """

    def __init__(self, ring: PolynomialRing, block: Block, shifts: Sequence[int], upper: int, is_graded: bool) -> None:
        n, rank, lowest = len(ring.names), len(shifts), min(shifts, default=0)
        self.ring, self.rank, self._at, self._end, self._rows = ring, rank, n, n + 4, range(rank)[::-1]
        self.flat_ring = _eliminating_ring(ring, block, is_graded)
        self._units = [
            (int(i < upper), d - lowest + (is_graded and i >= upper), u, rank - u)
            for i, (d, u) in enumerate(zip(shifts, self._rows, strict=True))
        ]
        self._is_sorted = ring.ordering.monomial_blocks == [block]

    def is_cleared(self, flat: Polynomial) -> bool:
        """Whether the upper rows of an element of a Gröbner basis are zero."""
        return not flat.leading_monomial[self._at]

    def _in_arrays(self, terms: TermList) -> Mapping[int, Polynomial] | None:
        if not self.ring.ordering.is_global or (halves := terms.by_component(self._at)) is None:
            return None
        entries = {}
        for half in halves.values():
            for u, part in (half.by_component(self._at) or {}).items():
                if (in_order := part if self._is_sorted else part.reordered(self.ring.ordering)) is None:
                    return None
                entries[u] = Polynomial(self.ring, None, in_order)
        return entries
