"""Vectors as homogeneous polynomials, under a global ordering that agrees with the given one in each degree.

Two variables are added: t makes the terms of one degree, and the exponent of e is the component. The exponent of t in
the leading term is then the ecart.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from flint import fmpz_mat

from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.orderings import COMPONENT_KINDS
from bezout.polynomials.polynomial import weighted_degree
from bezout.polynomials.storage import FlintStorage, Term


class Homogenised:
    """The monomials of `ring` are (exponents of the variables, exponent of t, exponent of e)."""

    def __init__(self, original: PolynomialRing, rank: int) -> None:
        self.original, self.rank, self.n = original, rank, len(original.names)
        ordering = original.ordering
        blocks = [*ordering.blocks, Block("C")]
        position = next(i for i, block in enumerate(blocks) if block.kind in COMPONENT_KINDS)
        rows_before = sum(len(block.rows) for block in blocks[:position])
        self._upwards = blocks[position].kind == "C"
        by_degree = max(ordering.matrix[0]) < 0
        self.weights = [-w for w in ordering.matrix[0]] if by_degree else [1] * self.n
        self.lowest_degree_leads = by_degree and (rank == 1 or rows_before > 0)

        rows = [(*row, 0, 0) for row in ordering.matrix]
        rows.insert(rows_before, (0,) * (self.n + 1) + (1,))
        matrix = _independent([(*self.weights, 1, 0), *rows])
        names = tuple(f"x{i}" for i in range(self.n + 2))
        self.ring = polynomial_ring(original.base, names, Ordering((Block("M", self.n + 2, sum(matrix, ())),)))

    def degree(self, a: Monomial) -> int:
        """In the original variables."""
        return weighted_degree(a, self.weights)

    def row(self, e: int) -> int:
        """The component that an exponent of e stands for, and the other way round."""
        return e if self._upwards else self.rank - 1 - e

    def encode(self, column: Sequence[Polynomial]) -> Polynomial:
        return self._lifted([((*a, 0, self.row(i)), c) for i, f in enumerate(column) for a, c in f.terms()])

    def tight(self, h: Polynomial) -> Polynomial:
        """The same vector in the least degree possible."""
        return self._lifted(h.terms())

    def _lifted(self, terms: list[Term]) -> Polynomial:
        top = max((self.degree(a) for a, _ in terms), default=0)
        return self.ring.from_terms(((*a[: self.n], top - self.degree(a), a[-1]), c) for a, c in terms)

    def decode(self, h: Polynomial) -> tuple[Polynomial, ...]:
        rows: list[list[Term]] = [[] for _ in range(self.rank)]
        for a, c in h.terms():
            rows[self.row(a[-1])].append((a[: self.n], c))
        return tuple(self.original.from_terms(terms) if terms else self.original.zero for terms in rows)

    def term(self, a: Monomial, c: Any, t: int = 0) -> Polynomial:
        return self.ring.from_terms([((*a[: self.n], t, 0), c)])

    def shifted(self, h: Polynomial, k: int) -> Polynomial:
        """h * t^k. If k is negative, the terms that t^-k does not divide are dropped: those of the highest degrees."""
        power = self.term((0,) * self.n, self.ring.base.one, abs(k))
        if k >= 0:
            return h * power
        if isinstance(self.ring.storage, FlintStorage):
            return Polynomial(self.ring, h.raw // power.raw)
        return self.ring.from_terms(((*a[: self.n], a[-2] + k, a[-1]), c) for a, c in h.terms() if a[-2] + k >= 0)


def _independent(rows: list[tuple[int, ...]]) -> list[tuple[int, ...]]:
    """A row that depends on earlier ones decides nothing."""
    kept: list[tuple[int, ...]] = []
    for row in rows:
        if fmpz_mat([list(each) for each in (*kept, row)]).rank() > len(kept):
            kept.append(row)
    return kept
