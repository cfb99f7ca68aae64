"""A submodule of a free module, given by a list of generators."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bezout import limits
from bezout.categories import Field
from bezout.ideals.ideal import Ideal
from bezout.linear import Matrix
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing
from bezout.polynomials.orderings import COMPONENT_KINDS
from bezout.polynomials.polynomial import weighted_degree

Column = tuple[Polynomial, ...]


class ColumnTerm(NamedTuple):
    row: int
    monomial: Monomial
    coefficient: Any


@dataclass(frozen=True, slots=True)
class Module:
    """The columns, each of length `rank`, generate it. It also stands for their matrix, and for that one's cokernel.

    `shifts`, if it is given, holds the degrees of the unit vectors.
    """

    ring: PolynomialRing
    rank: int
    columns: tuple[Column, ...]
    is_basis: bool = field(default=False, compare=False)
    shifts: tuple[int, ...] | None = field(default=None, compare=False)

    @classmethod
    def of(cls, ring: PolynomialRing, columns: Iterable[Sequence[Polynomial]], rank: int = 0) -> Module:
        """Short columns are padded with zeros."""
        given = list(columns)
        rank = max([rank, *map(len, given)])
        limits.check_entries(rank * len(given))
        return cls(ring, rank, tuple((*column, *[ring.zero] * (rank - len(column))) for column in given))

    @classmethod
    def free(cls, ring: PolynomialRing, rank: int) -> Module:
        limits.check_entries(rank * rank)
        return cls(ring, rank, Matrix.diagonal(ring, ring.one, rank, rank).rows, is_basis=True)

    @classmethod
    def of_ideal(cls, ideal: Ideal) -> Module:
        shifts = None if ideal.shift is None else (ideal.shift,)
        return cls(ideal.ring, 1, tuple((f,) for f in ideal.generators), ideal.is_basis, shifts)

    @classmethod
    def of_matrix(cls, ring: PolynomialRing, matrix: Matrix[Polynomial]) -> Module:
        return cls(ring, matrix.height, matrix.transpose().rows)

    @property
    def ideal(self) -> Ideal:
        """Of a module of rank 1."""
        generators = tuple(column[0] for column in self.columns if column) or (self.ring.zero,)
        return Ideal(self.ring, generators, self.is_basis, self.shifts[0] if self.shifts else None)

    @property
    def rows(self) -> tuple[Column, ...]:
        return tuple(tuple(column[i] for column in self.columns) for i in range(self.rank))

    def __bool__(self) -> bool:
        return any(map(any, self.columns))

    def map(self, function: Callable[[Polynomial], Polynomial], ring: PolynomialRing | None = None) -> Module:
        return Module(ring or self.ring, self.rank, tuple(tuple(map(function, column)) for column in self.columns))

    def in_ring(self, ring: PolynomialRing) -> Module:
        """The same generators under another ordering."""
        return self if ring is self.ring else self.map(ring.adopt, ring)

    def nonzero(self) -> Module:
        return Module(self.ring, self.rank, tuple(filter(any, self.columns)), self.is_basis, self.shifts)

    def transpose(self) -> Module:
        return Module(self.ring, len(self.columns), self.rows)

    def beside(self, *others: Module) -> Module:
        """The sum of submodules."""
        modules = (self, *others)
        return Module.of(self.ring, (c for m in modules for c in m.columns), max(m.rank for m in modules))

    def above(self, other: Module) -> Module:
        """Each column is continued by that of the other matrix."""
        columns = tuple(a + b for a, b in zip(self.columns, other.columns, strict=True))
        return Module(self.ring, self.rank + other.rank, columns)

    def part(self, start: int, stop: int) -> Module:
        """These rows only."""
        return Module(self.ring, stop - start, tuple(column[start:stop] for column in self.columns))

    def times(self, other: Module) -> Module:
        """The product of the matrices."""
        total, rows = self.ring.sum, self.rows
        products = (
            tuple(total(a * b for a, b in zip(row, column, strict=False) if a and b) for row in rows)
            for column in other.columns
        )
        return Module(self.ring, self.rank, tuple(products))

    def kronecker(self, other: Module) -> Module:
        """The tensor product of the matrices."""
        limits.check_entries(self.rank * other.rank * len(self.columns) * len(other.columns))
        zero = self.ring.zero
        columns = (
            tuple([a * b if a and b else zero for a in u for b in v]) for u in self.columns for v in other.columns
        )
        return Module(self.ring, self.rank * other.rank, tuple(columns))

    def leading_monomials(self) -> list[list[Monomial]]:
        """For each row, those of the generators that lead in it."""
        leads: list[list[Monomial]] = [[] for _ in range(self.rank)]
        for term in (leading_term(self.ring, column) for column in self.columns if any(column)):
            leads[term.row].append(term.monomial)
        return leads

    def homogeneous_shifts(self, weights: Sequence[int]) -> tuple[int, ...] | None:
        """Degrees for the unit vectors that make each generator homogeneous, if there are any. The least is 0."""
        degrees = [
            {i: {weighted_degree(a, weights) for a, _ in f.terms()} for i, f in enumerate(column) if f}
            for column in self.columns
        ]
        shifts = dict(enumerate(self.shifts or ()))
        for start in range(self.rank):
            if start not in shifts:
                linked = _propagated({start: 0}, degrees)
                shifts |= {i: shift - min(linked.values()) for i, shift in linked.items()}
        if any(len({d + shifts[i] for i, found in column.items() for d in found}) > 1 for column in degrees):
            return None
        return tuple(shifts[i] for i in range(self.rank))

    def column_degrees(self, shifts: Sequence[int], weights: Sequence[int]) -> tuple[int, ...]:
        """Those of homogeneous generators. Zero is given the degree 0."""
        degrees = (
            (d + weighted_degree(f.leading_monomial, weights) for d, f in zip(shifts, column, strict=False) if f)
            for column in self.columns
        )
        return tuple(next(each, 0) for each in degrees)


def _term_key(ring: PolynomialRing) -> Callable[[ColumnTerm], tuple[int, ...]]:
    blocks = [*ring.ordering.blocks, Block("C")]
    position = next(i for i, block in enumerate(blocks) if block.kind in COMPONENT_KINDS)
    cut, sign = sum(len(block.rows) for block in blocks[:position]), 1 if blocks[position].kind == "C" else -1

    def rank(term: ColumnTerm) -> tuple[int, ...]:
        key = ring.ordering.key(term.monomial)
        return (*key[:cut], sign * term.row, *key[cut:])

    return rank


def column_terms(ring: PolynomialRing, column: Sequence[Polynomial]) -> list[ColumnTerm]:
    """In the ring's ordering, greatest first."""
    terms = (ColumnTerm(i, a, c) for i, f in enumerate(column) for a, c in f.terms())
    return sorted(terms, key=_term_key(ring), reverse=True)


def leading_term(ring: PolynomialRing, column: Sequence[Polynomial]) -> ColumnTerm:
    leads = [ColumnTerm(i, *f.term(0)) for i, f in enumerate(column) if f]
    return leads[0] if len(leads) == 1 else max(leads, key=_term_key(ring))


def column_key(ring: PolynomialRing, column: Sequence[Polynomial]) -> tuple[int, ...]:
    """Columns compare as their leading terms do, and zero is the least."""
    return _term_key(ring)(leading_term(ring, column)) if any(column) else ()


def tidy_column(ring: PolynomialRing, column: Column) -> Column:
    """Scaled as `ring.tidy` scales a polynomial with the same coefficients."""
    coefficients = [term.coefficient for term in column_terms(ring, column)]
    line = ring.with_ordering(Ordering.simple("lp", len(ring.names)))
    stand_in = line.from_terms(
        ((len(coefficients) - k, *line.unit_monomial[1:]), c) for k, c in enumerate(coefficients)
    )
    if not isinstance(ring.base, Field):
        return column
    factor = ring.base.quotient(line.tidy(stand_in).leading_coefficient, coefficients[0])
    return tuple(f.scaled(factor) for f in column)


def _propagated(shifts: dict[int, int], columns: list[dict[int, set[int]]]) -> dict[int, int]:
    """A column in which one row has its shift fixes those of its other rows."""
    waiting = list(shifts)
    while waiting:
        i = waiting.pop()
        for column in (column for column in columns if i in column):
            for k in column.keys() - shifts.keys():
                shifts[k] = shifts[i] + min(column[i]) - min(column[k])
                waiting.append(k)
    return shifts
