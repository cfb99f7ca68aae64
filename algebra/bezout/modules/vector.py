"""A sparse vector of polynomials."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from bezout.categories import Field
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing
from bezout.polynomials.orderings import COMPONENT_KINDS


class VectorTerm(NamedTuple):
    row: int
    monomial: Monomial
    coefficient: Any


@dataclass(frozen=True, slots=True)
class Vector:
    """The sum of `components[i]` times the unit vector e_i. It lies in every free module that has these rows.

    Rows are numbered from 0. `components` holds only the entries that are not zero, by increasing row, and is never
    changed. Under the ordering `C` a later row is greater, and under `c` an earlier one.
    """

    ring: PolynomialRing
    components: Mapping[int, Polynomial]

    @classmethod
    def of(cls, ring: PolynomialRing, entries: Iterable[Polynomial]) -> Vector:
        """The vector that begins with these entries, and is zero after them."""
        return cls(ring, {i: f for i, f in enumerate(entries) if f})

    @classmethod
    def of_rows(cls, ring: PolynomialRing, entries: Mapping[int, Polynomial]) -> Vector:
        """The vector with these entries in these rows. They may come in any order, and may be zero."""
        return cls(ring, {i: f for i in sorted(entries) if (f := entries[i])})

    def __hash__(self) -> int:
        return hash(tuple(self.components.items()))

    def __bool__(self) -> bool:
        return bool(self.components)

    def __neg__(self) -> Vector:
        return self.map(Polynomial.__neg__)

    def __add__(self, other: Vector) -> Vector:
        total = dict(self.components)
        for i, f in other.components.items():
            total[i] = total[i] + f if i in total else f
        return Vector.of_rows(self.ring, total)

    def __sub__(self, other: Vector) -> Vector:
        return self + -other

    @property
    def height(self) -> int:
        """The number of rows up to the last that is not zero."""
        return max(self.components, default=-1) + 1

    @property
    def term_count(self) -> int:
        return sum(map(len, self.components.values()))

    def entry(self, row: int) -> Polynomial:
        return self.components.get(row, self.ring.zero)

    @property
    def entries(self) -> tuple[Polynomial, ...]:
        """All entries up to the last that is not zero."""
        return self.padded(self.height)

    def padded(self, rank: int) -> tuple[Polynomial, ...]:
        """All entries as an element of the free module of this rank."""
        column = [self.ring.zero] * rank
        for i, f in self.components.items():
            column[i] = f
        return tuple(column)

    def map(self, function: Callable[[Polynomial], Polynomial], ring: PolynomialRing | None = None) -> Vector:
        """Apply a function that takes zero to zero. `ring` is that of its values, if it is another."""
        return Vector(ring or self.ring, {i: g for i, f in self.components.items() if (g := function(f))})

    def scaled(self, c: Any) -> Vector:
        """c*v for a coefficient c."""
        return self.map(lambda f: f.scaled(c))

    def part(self, start: int, stop: int) -> Vector:
        """The rows from `start` up to `stop`, numbered from 0 again."""
        return Vector(self.ring, {i - start: f for i, f in self.components.items() if start <= i < stop})

    def renumbered(self, rows: Mapping[int, int]) -> Vector:
        """Row i becomes `rows[i]`, which must increase with i. Other rows are left out."""
        return Vector(self.ring, {rows[i]: f for i, f in self.components.items() if i in rows})

    def terms(self) -> list[VectorTerm]:
        """The terms in the ring's ordering, greatest first."""
        terms = (VectorTerm(i, a, c) for i, f in self.components.items() for a, c in f.terms())
        return sorted(terms, key=_term_key(self.ring), reverse=True)

    @property
    def lead(self) -> VectorTerm:
        """The greatest term. Zero has none."""
        leads = [VectorTerm(i, *f.term(0)) for i, f in self.components.items()]
        return leads[0] if len(leads) == 1 else max(leads, key=_term_key(self.ring))

    @property
    def leading_term(self) -> Vector:
        """The greatest term as a vector, and zero for zero."""
        if not self:
            return self
        row, a, c = self.lead
        return Vector(self.ring, {row: self.ring.from_terms([(a, c)])})

    def key(self) -> tuple[int, ...]:
        """Vectors compare by it as their leading terms do, and zero is the least."""
        return _term_key(self.ring)(self.lead) if self else ()

    def normalised(self) -> Vector:
        """Over a field, the multiple that people write: over Q with coprime integers, and over Z/p monic."""
        ring = self.ring
        if not self or not isinstance(ring.base, Field):
            return self
        coefficients = [term.coefficient for term in self.terms()]
        line = ring.with_ordering(Ordering.simple("lp", len(ring.names)))
        stand_in = line.from_terms(
            ((len(coefficients) - k, *line.unit_monomial[1:]), c) for k, c in enumerate(coefficients)
        )
        return self.scaled(ring.base.quotient(line.conventional(stand_in).leading_coefficient, coefficients[0]))


@lru_cache(maxsize=64)
def _term_key(ring: PolynomialRing) -> Callable[[VectorTerm], tuple[int, ...]]:
    blocks = [*ring.ordering.blocks, Block("C")]
    position = next(i for i, block in enumerate(blocks) if block.kind in COMPONENT_KINDS)
    cut, sign = sum(len(block.rows) for block in blocks[:position]), 1 if blocks[position].kind == "C" else -1

    def rank(term: VectorTerm) -> tuple[int, ...]:
        key = ring.ordering.key(term.monomial)
        return (*key[:cut], sign * term.row, *key[cut:])

    return rank
