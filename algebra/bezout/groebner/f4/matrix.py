"""The matrices of F4, and how one is built from multiples of the basis."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from bezout.groebner.f4.basis import Basis
from bezout.groebner.f4.blocks import Rows
from bezout.groebner.f4.monomials import FieldOverflow, Table, empty_table, enlarged, entered
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.preprocessing import (
    DONE,
    MASKS_AT_ONCE,
    OVERFLOW,
    ROWS,
    UNSORTED,
    WRITTEN,
    Draft,
    Reducers,
    complete,
    renumber,
)
from bezout.native.arrays import Array, Indices, Integers, WordTable, with_room

_FIRST_CAPACITY = 2048  # Monomials. Growing up to this step by step would cost more than a small matrix does.
_GROWTH = 3  # Room for a matrix so many times larger. Unwritten room takes no memory, and outgrowing it takes a copy.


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

    def __init__(self, basis: Basis, order: Order) -> None:
        self._basis, self._order = basis, order
        self._columns: Indices = np.empty(16 * _FIRST_CAPACITY, np.uint32)
        self._capacity = _FIRST_CAPACITY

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
            numbers, elements = self._by_multiplier(table, distinct.astype(np.uint32), distinct >> 32)
        draft, table = self._preprocess(table, numbers, elements, reducers)

        given, total, width = len(numbers), int(draft.counters[ROWS]), int(table.size[0])
        row_of = np.full(width, -1)
        row_of[draft.heads[given:total]] = np.arange(given, total)
        descending = self._order.descending(packing.exponents(table.words[:width]))
        has_reducer = row_of[descending] >= 0
        monomial_of = np.concatenate([descending[has_reducer], descending[~has_reducer]])
        column_of = np.empty(width, np.uint32)
        column_of[monomial_of] = np.arange(width)
        columns = draft.columns[: draft.starts[total]]
        renumber(columns, column_of)

        def rows(chosen: Integers) -> Rows:
            offsets = basis.elements.starts[draft.elements[chosen]]
            return Rows(draft.starts[chosen], draft.starts[chosen + 1], offsets, columns, basis.coefficients)

        wanted = np.arange(given)
        if pairs:
            wanted = wanted[(row_of[numbers] < 0) | (draft.elements[row_of[numbers]] != elements)]
            wanted = wanted[np.lexsort((elements[wanted], column_of[numbers[wanted]]))[::-1]]
        self._columns, self._capacity = with_room(draft.columns, _GROWTH * len(columns), 0), max(width, _FIRST_CAPACITY)
        return Matrix(rows(wanted), rows(row_of[monomial_of[: total - given]]), width), table.words[monomial_of]

    def _by_multiplier(self, table: Table, heads: Indices, elements: Integers) -> tuple[Indices, Integers]:
        basis = self._basis.elements
        places = np.argsort(table.hashes[heads] - basis.hashes[basis.terms[basis.starts[elements]]])
        return heads[places], elements[places]

    def _preprocess(self, table: Table, heads: Indices, elements: Integers, active: Integers) -> tuple[Draft, Table]:
        basis, packing, given = self._basis, self._basis.packing, len(heads)
        lengths = np.diff(basis.elements.starts)
        longest = int(lengths.max())
        active = active[np.argsort(lengths[active], kind="stable")]
        masks = np.concatenate([basis.leads.masks[active], np.full(-len(active) % MASKS_AT_ONCE, -1)])
        reducers = Reducers(active, basis.leads.exponents[active], masks)
        products = np.zeros((len(basis.elements.hashes), 2), np.uint32)
        scratch = np.zeros(packing.width, np.uint64), products, np.empty(packing.n, np.int64)
        draft = Draft(heads, elements, np.zeros(1, np.int64), self._columns, np.array([given, 0, 0, 1]), *scratch)
        while True:
            if table.size[0] + longest > len(table.hashes):
                table = enlarged(table, int(table.size[0]) + longest)
            room, rows, written = given + len(table.hashes), draft.counters[ROWS], draft.counters[WRITTEN]
            draft = draft._replace(
                heads=with_room(draft.heads, room, rows),
                elements=with_room(draft.elements, room, rows),
                starts=with_room(draft.starts, room + 1, written + 1),
                columns=with_room(draft.columns, draft.starts[written] + longest, draft.starts[written]),
            )
            outcome = complete(draft, table, basis.elements, reducers, packing.bits)
            if outcome == DONE:
                return draft, table
            if outcome == OVERFLOW:
                raise FieldOverflow
            if outcome == UNSORTED:
                new = slice(draft.counters[WRITTEN], draft.counters[ROWS])
                draft.heads[new], draft.elements[new] = self._by_multiplier(
                    table, draft.heads[new], draft.elements[new]
                )
