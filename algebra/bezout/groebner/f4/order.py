"""A monomial ordering, applied to whole tables of exponents."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from bezout.groebner.budget import TooWide
from bezout.native.arrays import Array, Integers, IntegerTable
from bezout.polynomials import Ordering

_KEY_RANGE = 2.0**62


@dataclass(frozen=True)
class Order:
    """The matrix of a global ordering, and the weights by whose degree F4 takes its pairs.

    For vectors, `component` is the first of the two variables that name the component. Their weight is 0.
    """

    matrix: IntegerTable
    weights: Integers
    component: int | None
    _merged: dict[tuple[int, ...], IntegerTable] = field(default_factory=dict)

    @staticmethod
    @lru_cache(maxsize=64)
    def of(ordering: Ordering) -> Order:
        if any(abs(entry) >= 2**31 for row in ordering.matrix for entry in row):
            raise TooWide
        matrix, ones = np.array(ordering.matrix, np.int64), np.ones(ordering.size, np.int64)
        if ordering.component is not None:
            ones[ordering.component : ordering.component + 2] = 0
        return Order(matrix, matrix[0] if np.array_equal(matrix[0] > 0, ones) else ones, ordering.component)

    @property
    def is_graded(self) -> bool:
        """Whether monomials are compared by their degree first."""
        return np.array_equal(self.matrix[0], self.weights)

    def by_degree(self) -> Order:
        """Degrevlex, then the component: the ordering in which bases are usually cheapest."""
        lex, is_variable = np.eye(len(self.weights), dtype=np.int64), self.weights > 0
        matrix = np.vstack([self.weights, -lex[is_variable][:0:-1], lex[~is_variable]])
        return Order(matrix, self.weights, self.component)

    def homogenised(self) -> Order:
        """For one more variable, the last. Terms of equal degree compare as they do here without it."""
        weights = np.append(self.weights, 1)
        return Order(np.vstack([weights, np.pad(self.matrix, ((0, 0), (0, 1)))]), weights, self.component)

    def refined(self, count: int, component: int | None = None) -> Order:
        """For `count` more variables of weight 0, the last. The first of them breaks all ties."""
        n, matrix = len(self.weights), np.zeros((len(self.matrix) + 1, len(self.weights) + count), np.int64)
        matrix[:-1, :n], matrix[-1, n] = self.matrix, 1
        return Order(matrix, np.append(self.weights, [0] * count), component)

    def descending(self, exponents: Array) -> Integers:
        """The permutation that sorts these monomials from the greatest down."""
        if not len(exponents):
            return np.zeros(0, np.int64)
        greatest = tuple([(1 << e.bit_length()) - 1 for e in exponents.max(axis=0).tolist()])
        if greatest not in self._merged:
            self._merged[greatest] = self._merged_rows(greatest)
        keys = self._merged[greatest] @ exponents.T.astype(np.int64)
        return np.argsort(-keys[0]) if len(keys) == 1 else np.lexsort(-keys[::-1])

    def _merged_rows(self, greatest: tuple[int, ...]) -> IntegerTable:
        """As few rows as possible that sort alike: each holds consecutive rows as the digits of one number."""
        if max(greatest) >= 2**31 or (np.abs(self.matrix) @ np.array(greatest, float)).max() >= _KEY_RANGE:
            raise TooWide
        merged: list[Integers] = []
        used = _KEY_RANGE
        for row, span in zip(self.matrix, (np.abs(self.matrix) @ greatest + 1).tolist(), strict=True):
            if used * span < _KEY_RANGE:
                merged[-1], used = merged[-1] * span + row, used * span
            else:
                merged.append(row)
                used = span
        return np.array(merged)
