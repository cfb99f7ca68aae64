"""The matrices of F4, and how one is built from multiples of the basis."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from bezout.groebner.compiled.arrays import Array, Indices, Integers, WordTable
from bezout.groebner.f4.basis import Basis
from bezout.groebner.f4.blocks import Rows
from bezout.groebner.f4.drafting import Drafting, by_multiplier, renumber_together
from bezout.groebner.f4.monomials import empty_table, enlarged, entered
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.preprocessing import ROWS


class Matrix(NamedTuple):
    """The rows to be reduced, and the monic reducers. Reducer c begins in column c.

    So the columns with a reducer come first, and the free columns follow; in each part the monomials descend.
    """

    rows: Rows
    reducers: Rows
    width: int

    @property
    def first_free(self) -> int:
        return len(self.reducers.starts)

    def __str__(self) -> str:
        return f"matrix {len(self.rows.starts) + self.first_free} x {self.width}"


class Builder:
    """Builds one matrix after another. They share their memory, so each is valid only until the next is built."""

    def __init__(self, basis: Basis, order: Order, threads: int) -> None:
        self._basis, self._order, self._threads = basis, order, threads
        self._columns: Indices = np.empty(0, np.uint32)
        self._capacity = 0

    def build(self, heads: Array, elements: Integers, reducers: Integers, pairs: bool) -> tuple[Matrix, WordTable]:
        """The matrix, and the monomial of each column.

        Row r is the multiple of elements[r] that begins with the exponents heads[r]. If the rows are halves of
        `pairs`, then repeated ones and those that are reducers themselves are left out, and the rest are sorted.
        """
        basis, packing = self._basis, self._basis.packing
        words = packing.words(heads)
        table, numbers = entered(enlarged(empty_table(packing.width), self._capacity), words, packing.hashes(words))
        if pairs:
            distinct = np.array(sorted(set((elements << 32 | numbers).tolist())))
            numbers, elements = by_multiplier(basis, table, distinct.astype(np.uint32), distinct >> 32)
        drafting = Drafting(basis, reducers, table, self._threads)
        draft, table = drafting.run(numbers, elements, self._columns), drafting.table

        given, total, width = len(numbers), int(draft.counters[ROWS]), int(table.size[0])
        row_of = np.full(width, -1)
        row_of[draft.heads[given:total]] = np.arange(given, total)
        descending = self._order.descending(packing.exponents(table.words[:width]))
        has_reducer = row_of[descending] >= 0
        monomial_of = np.concatenate([descending[has_reducer], descending[~has_reducer]])
        column_of = np.empty(width, np.uint32)
        column_of[monomial_of] = np.arange(width)
        columns = draft.columns[: draft.starts[total]]
        renumber_together(columns, column_of, self._threads)

        def rows(chosen: Integers) -> Rows:
            offsets = basis.elements.starts[draft.elements[chosen]]
            return Rows(draft.starts[chosen], draft.starts[chosen + 1], offsets, columns, basis.coefficients)

        wanted = np.arange(given)
        if pairs:
            wanted = wanted[(row_of[numbers] < 0) | (draft.elements[row_of[numbers]] != elements)]
            wanted = wanted[np.lexsort((elements[wanted], column_of[numbers[wanted]]))[::-1]]
        self._columns, self._capacity = draft.columns, width
        return Matrix(rows(wanted), rows(row_of[monomial_of[: total - given]]), width), table.words[monomial_of]
