"""The terms of all modules of a resolution, as integers that compare as they do in Schreyer's ordering.

A generator of a free module stands for the leading term of its image, and so, in the end, for a term of F(0). From the
highest bits down, a term holds: that term's key under the ordering, its exponents, and the generator's number. The
encoding is linear, so multiplying by a monomial is adding an integer.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from operator import mul
from typing import Any

from bezout.domains import univariate_polynomials
from bezout.domains.univariate_storage import FlintStorage
from bezout.groebner.division import coefficient_field
from bezout.polynomials import Block, Monomial, PolynomialRing
from bezout.polynomials.orderings import COMPONENT_KINDS

NUMBER_BITS = 28
NUMBER = (1 << NUMBER_BITS) - 1
"""The mask of the generator's number."""

Terms = list[tuple[int, Any]]
"""A vector: pairs of a term and its coefficient."""


class Packing:
    """For terms of at most the given total degree."""

    def __init__(self, ring: PolynomialRing, degree: int) -> None:
        matrix, n = ring.ordering.matrix, len(ring.names)
        blocks = [*ring.ordering.blocks, Block("C")]
        position = next(i for i, block in enumerate(blocks) if block.kind in COMPONENT_KINDS)
        rows_before = sum(len(block.rows) for block in blocks[:position])

        self._width = width = (degree * max(abs(e) for row in matrix for e in row)).bit_length() + 2
        self._offsets = [NUMBER_BITS + width * i for i in range(n)]
        self._guards = sum(1 << (offset + width - 1) for offset in self._offsets)
        self._variables, offset = [1 << offset for offset in self._offsets], NUMBER_BITS + width * n
        for k in range(len(matrix), -1, -1):
            if k == rows_before:
                self._component = (1 if blocks[position].kind == "C" else -1) << offset
                offset += NUMBER_BITS + 2
            if k:
                self._variables = [v + (e << offset) for v, e in zip(self._variables, matrix[k - 1], strict=True)]
                offset += width

    def monomial(self, a: Monomial) -> int:
        return sum(map(mul, a, self._variables))

    def exponents(self, monomial: int) -> Monomial:
        return tuple([monomial >> offset & ((1 << self._width) - 1) for offset in self._offsets])

    def unit_vector(self, i: int) -> int:
        """Of F(0)."""
        return self._component * i + i

    def first_divisor(self, candidates: Iterable[tuple[int, int]], term: int) -> int | None:
        """The label of the first candidate that divides the term: no exponent of the quotient borrows its top bit."""
        guards = self._guards
        for label, divisor in candidates:
            if not (term - divisor) & guards:
                return label
        return None


class Bundles:
    """Several vectors v(0), v(1), ... as the one vector sum of z^l * v(l), whose coefficients lie in k[z].

    A step of a division then serves them all, with the loop over them inside FLINT.
    """

    def __init__(self, ring: PolynomialRing) -> None:
        self.field = coefficient_field(ring)
        self.line = line = univariate_polynomials(ring.base, "z")
        self.scaled: Callable[[Any, Any], Any] = mul if isinstance(line, FlintStorage) else self._scaled

    def _scaled(self, v: Any, c: Any) -> Any:
        return v * self.line.constant(c)

    def bundle(self, vectors: Sequence[Terms]) -> dict[int, Any]:
        entries: dict[int, Terms] = {}
        for lane, vector in enumerate(vectors):
            for term, c in vector:
                entries.setdefault(term, []).append((lane, c))
        return {term: self.line.from_terms(found) for term, found in entries.items()}

    def apart(self, bundle: dict[int, Any], count: int) -> list[Terms]:
        vectors: list[Terms] = [[] for _ in range(count)]
        for term, v in bundle.items():
            for lane, c in self.line.terms(v):
                vectors[lane].append((term, c))
        return vectors
