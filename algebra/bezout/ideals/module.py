"""A submodule of a free module, given by a list of generators."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from bezout import limits
from bezout.ideals.ideal import Ideal
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Monomial, Polynomial, PolynomialRing
from bezout.polynomials.polynomial import weighted_degree

Column = tuple[Polynomial, ...]
"""A vector written out with its zeros, as in a matrix."""


@dataclass(frozen=True)
class Module:
    """The `vectors` generate it inside R^rank. It also stands for the matrix with these columns, and for its cokernel.

    `shifts`, if it is given, holds the degrees of the unit vectors.
    """

    ring: PolynomialRing
    rank: int
    vectors: tuple[Vector, ...]
    is_basis: bool = field(default=False, compare=False)
    shifts: tuple[int, ...] | None = field(default=None, compare=False)

    def __reduce__(self) -> tuple[type[Module], tuple[Any, ...]]:
        return Module, (self.ring, self.rank, self.vectors, self.is_basis, self.shifts)

    @classmethod
    def of(cls, ring: PolynomialRing, columns: Iterable[Sequence[Polynomial]], rank: int = 0) -> Module:
        """The module of these lists of entries, with at least this rank. Short lists are padded with zeros."""
        given = list(columns)
        return cls.spanned_by(ring, [Vector.of(ring, column) for column in given], max([rank, *map(len, given)]))

    @classmethod
    def spanned_by(cls, ring: PolynomialRing, vectors: Iterable[Vector], rank: int = 0) -> Module:
        """The module of these vectors, with at least this rank."""
        given = tuple(vectors)
        rank = max([rank, *(v.height for v in given)])
        limits.check_entries(rank * len(given))
        return cls(ring, rank, given)

    @classmethod
    def free(cls, ring: PolynomialRing, rank: int) -> Module:
        limits.check_entries(rank * rank)
        return cls(ring, rank, tuple(Vector(ring, {i: ring.one}) for i in range(rank)), is_basis=True)

    @classmethod
    def of_ideal(cls, ideal: Ideal) -> Module:
        ring, shifts = ideal.ring, None if ideal.shift is None else (ideal.shift,)
        return cls(
            ring, 1, tuple([Vector(ring, {0: f} if f else {}) for f in ideal.generators]), ideal.is_basis, shifts
        )

    @classmethod
    def of_matrix(cls, ring: PolynomialRing, matrix: Matrix[Polynomial]) -> Module:
        return cls(ring, matrix.height, tuple(Vector.of(ring, column) for column in matrix.transpose().rows))

    @property
    def ideal(self) -> Ideal:
        """The ideal that a module of rank 1 is."""
        generators = tuple([v.entry(0) for v in self.vectors if self.rank]) or (self.ring.zero,)
        return Ideal(self.ring, generators, self.is_basis, self.shifts[0] if self.shifts else None)

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        """The matrix written out, column by column."""
        limits.check(self.rank * len(self.vectors), 10 * limits.ENTRIES, "entries in one matrix")
        return tuple([v.padded(self.rank) for v in self.vectors])

    @property
    def rows(self) -> tuple[Column, ...]:
        """The matrix written out, row by row."""
        return self.transpose().columns

    def __bool__(self) -> bool:
        return any(self.vectors)

    def map(self, function: Callable[[Polynomial], Polynomial], ring: PolynomialRing | None = None) -> Module:
        """Apply to each entry a function that takes zero to zero. `ring` is that of its values, if it is another."""
        return Module(ring or self.ring, self.rank, tuple(v.map(function, ring) for v in self.vectors))

    def in_ring(self, ring: PolynomialRing) -> Module:
        """The module with these generators in a ring that differs only in its ordering."""
        return self if ring is self.ring else self.map(ring.adopt, ring)

    def widened(self, rank: int) -> Module:
        """The generators alone, in a free module of at least this rank."""
        return Module(self.ring, max(rank, self.rank), self.vectors)

    def nonzero(self) -> Module:
        return Module(self.ring, self.rank, tuple(filter(None, self.vectors)), self.is_basis, self.shifts)

    def chosen(self, numbers: Iterable[int]) -> Module:
        """The submodule of the generators with these numbers."""
        return Module(self.ring, self.rank, tuple(self.vectors[j] for j in numbers))

    def with_rows(self, numbers: Sequence[int]) -> Module:
        """The matrix of the rows with these numbers, which must increase."""
        rows = {i: k for k, i in enumerate(numbers)}
        return Module(self.ring, len(rows), tuple(v.renumbered(rows) for v in self.vectors))

    def transpose(self) -> Module:
        rows: list[dict[int, Polynomial]] = [{} for _ in range(self.rank)]
        for j, v in enumerate(self.vectors):
            for i, f in v.components.items():
                rows[i][j] = f
        return Module(self.ring, len(self.vectors), tuple(Vector(self.ring, row) for row in rows))

    def beside(self, *others: Module) -> Module:
        """The sum of submodules."""
        modules = (self, *others)
        limits.check_entries(sum(len(m.vectors) for m in modules))
        return Module(self.ring, max(m.rank for m in modules), tuple(v for m in modules for v in m.vectors))

    def times(self, other: Module) -> Module:
        """The product of the matrices."""

        def image(v: Vector) -> Vector:
            summands: dict[int, list[Polynomial]] = {}
            for j, b in v.components.items():
                for i, a in self.vectors[j].components.items() if j < len(self.vectors) else ():
                    summands.setdefault(i, []).append(a * b)
            return Vector.of_rows(self.ring, {i: self.ring.sum(products) for i, products in summands.items()})

        return Module(self.ring, self.rank, tuple(map(image, other.vectors)))

    def kronecker(self, other: Module) -> Module:
        """The tensor product of the matrices."""
        limits.check_entries(self.rank * other.rank * len(self.vectors) * len(other.vectors))

        def product(u: Vector, v: Vector) -> Vector:
            entries = {i * other.rank + k: a * b for i, a in u.components.items() for k, b in v.components.items()}
            return Vector.of_rows(self.ring, entries)

        return Module(
            self.ring, self.rank * other.rank, tuple(product(u, v) for u in self.vectors for v in other.vectors)
        )

    def leading_monomials(self) -> list[list[Monomial]]:
        """For each row, the leading monomials of the generators that lead in it."""
        leads: list[list[Monomial]] = [[] for _ in range(self.rank)]
        for v in self.vectors:
            if len(v.components) > 1:
                row, a, _ = v.lead
                leads[row].append(a)
            else:
                for row, f in v.components.items():
                    leads[row].append(f.leading_monomial)
        return leads

    def homogeneous_shifts(self, weights: Sequence[int]) -> tuple[int, ...] | None:
        """Degrees for the unit vectors that make each generator homogeneous, if there are any. The least is 0."""
        degrees: list[dict[int, int]] = []
        meeting: list[list[dict[int, int]]] = [[] for _ in range(self.rank)]
        for v in self.vectors:
            degrees.append(column := {})
            for i, f in v.components.items():
                column[i], *others = {weighted_degree(a, weights) for a, _ in f.terms()}
                if others:
                    return None
                meeting[i].append(column)
        shifts = dict(enumerate(self.shifts or ()))
        for start in range(self.rank):
            if start not in shifts:
                shifts |= _linked_shifts(start, meeting)
        if any(len({d + shifts[i] for i, d in column.items()}) > 1 for column in degrees):
            return None
        return tuple(shifts[i] for i in range(self.rank))

    def column_degrees(self, shifts: Sequence[int], weights: Sequence[int]) -> tuple[int, ...]:
        """The degrees of homogeneous generators. Zero is given the degree 0."""
        degrees = (
            (
                shifts[i] + weighted_degree(f.leading_monomial, weights)
                for i, f in v.components.items()
                if i < len(shifts)
            )
            for v in self.vectors
        )
        return tuple(next(each, 0) for each in degrees)


def _linked_shifts(start: int, meeting: list[list[dict[int, int]]]) -> dict[int, int]:
    """The shifts, from 0 up, of all rows that columns link to one row. `meeting[i]` has the columns with an entry in
    row i, as the degrees of their entries."""
    shifts, waiting = {start: 0}, [start]
    while waiting:
        i = waiting.pop()
        for column in meeting[i]:
            for k in column.keys() - shifts.keys():
                shifts[k] = shifts[i] + column[i] - column[k]
                waiting.append(k)
    lowest = min(shifts.values())
    return {i: shift - lowest for i, shift in shifts.items()}
