"""Vectors of polynomials, and the free modules in which they lie.

A vector is stored as one flat polynomial in two more variables u and v: the unit vector e_i of a module of rank r is
u^i * v^(r-i). Then one term divides another only within a component, no two terms are coprime, and the ordering
compares u where the ring's `c` or `C` stands. So division, Buchberger's algorithm and F4 serve vectors as they are,
provided that they form no pairs across components.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bezout.errors import BadValue, OutOfRange
from bezout.polynomials.monomials import Monomial
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.ring import PolynomialRing, polynomial_ring
from bezout.polynomials.storage import Term

VectorTerm = tuple[Monomial, int, Any]
"""The monomial, the component and the coefficient."""

_FEW = 12  # Up to so many terms are moved faster one by one than in arrays.


@dataclass(frozen=True)
class FreeModule:
    """R^rank. Components are numbered from 0. Under `C` a later one is greater, and under `c` an earlier one."""

    ring: PolynomialRing
    rank: int

    def __reduce__(self) -> tuple[type[FreeModule], tuple[PolynomialRing, int]]:
        return FreeModule, (self.ring, self.rank)

    @cached_property
    def flat_ring(self) -> PolynomialRing:
        ordering, names = self.ring.ordering.for_vectors(), self.ring.names
        at = ordering.component
        return polynomial_ring(self.ring.base, (*names[:at], "<u>", "<v>", *names[at:]), ordering)

    @cached_property
    def _at(self) -> int:
        assert self.flat_ring.ordering.component is not None
        return self.flat_ring.ordering.component

    @cached_property
    def _components(self) -> range:
        """The component that each exponent of u stands for, and the other way round."""
        descends = any(block.kind == "c" for block in self.ring.ordering.blocks)
        return range(self.rank)[:: -1 if descends else 1]

    @property
    def zero(self) -> Vector:
        return Vector(self, self.flat_ring.zero)

    def vector(self, entries: Sequence[Polynomial]) -> Vector:
        """The vector that begins with these entries, and is zero after them."""
        listed = next((f.listed for f in entries if f.listed), None)
        if listed and self.ring.ordering.is_global and len(entries) <= self.rank and sum(map(len, entries)) > _FEW:
            parts = {(u, self.rank - u): f for u, f in zip(self._components, entries, strict=False) if f}
            if joined := listed.joined(parts, self._at, self.flat_ring.ordering):
                return Vector(self, Polynomial(self.flat_ring, None, joined))
        return self.from_terms([(a, i, c) for i, f in enumerate(entries) if f for a, c in f.terms()])

    def from_terms(self, terms: Sequence[VectorTerm]) -> Vector:
        """The sum of terms that differ in their monomial or their component."""
        if outside := [i for _, i, _ in terms if not 0 <= i < self.rank]:
            raise OutOfRange(f"a module of rank {self.rank} has no component {outside[0] + 1}.")
        at, u = self._at, self._components
        flat = (((*a[:at], u[i], self.rank - u[i], *a[at:]), c) for a, i, c in terms)
        return Vector(self, self.flat_ring.from_terms(flat))

    def adopt(self, v: Vector) -> Vector:
        """The same vector, from a module that differs from this one only in its rank, its ordering or its names."""
        return v if v.module == self else self.from_terms(v.terms())

    def tidy(self, v: Vector) -> Vector:
        return Vector(self, self.flat_ring.tidy(v.flat))

    def vector_term(self, flat: Term) -> VectorTerm:
        a, c = flat
        return a[: self._at] + a[self._at + 2 :], self._components[a[self._at]], c


@dataclass(frozen=True, slots=True)
class Vector:
    """An immutable element of `module`. Its `len` is its number of terms."""

    module: FreeModule
    flat: Polynomial

    def __bool__(self) -> bool:
        return bool(self.flat)

    def __len__(self) -> int:
        return len(self.flat)

    def __neg__(self) -> Vector:
        return Vector(self.module, -self.flat)

    def __add__(self, other: Vector) -> Vector:
        if other.module != self.module:
            raise BadValue("vectors can be added only within one module.")
        return Vector(self.module, self.flat + other.flat)

    def __sub__(self, other: Vector) -> Vector:
        return self + -other

    def terms(self) -> list[VectorTerm]:
        """Greatest first."""
        return list(map(self.module.vector_term, self.flat.terms()))

    @property
    def leading_term(self) -> VectorTerm:
        """Zero has none."""
        return self.module.vector_term(self.flat.term(0))

    def entries(self) -> list[Polynomial]:
        module = self.module
        if self.flat.listed is not None and (parts := self.flat.listed.by_component(module._at)) is not None:
            ring = module.ring
            return [Polynomial(ring, None, parts[u]) if u in parts else ring.zero for u in module._components]
        groups: list[list[Term]] = [[] for _ in range(self.module.rank)]
        for a, i, c in self.terms():
            groups[i].append((a, c))
        return list(map(self.module.ring.from_terms, groups))
