"""Running the symbolic preprocessing: making room for it, and sharing its large stages among threads."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from bezout.groebner.compiled.arrays import Indices, Integers, WordTable, with_room
from bezout.groebner.f4.basis import Basis
from bezout.groebner.f4.monomials import FieldOverflow, Table, enlarged, entered
from bezout.groebner.f4.preprocessing import (
    DONE,
    MASKS_AT_ONCE,
    NO_ROOM,
    OVERFLOW,
    ROWS,
    SEEN,
    UNSEEN,
    WRITTEN,
    Draft,
    Reducers,
    complete,
    find_reducers,
    renumber,
)
from bezout.groebner.threads import in_parallel

# What is worth sharing: so many entries to write, and so many comparisons of a monomial with a reducer.
_SHARED_ENTRIES, _SHARED_COMPARISONS = 100_000, 1_000_000
_ENTRIES_PER_COPIED_MONOMIAL = 8
_NEVER = 2**62


def by_multiplier(basis: Basis, table: Table, heads: Indices, elements: Integers) -> tuple[Indices, Integers]:
    """The rows, with those of one multiplier next to each other."""
    known = basis.elements
    places = np.argsort(table.hashes[heads] - known.hashes[known.terms[known.starts[elements]]])
    return heads[places], elements[places]


def renumber_together(columns: Indices, number: Indices, threads: int) -> None:
    parts = np.array_split(columns, threads) if threads > 1 and len(columns) >= _SHARED_ENTRIES else [columns]
    in_parallel(lambda part: renumber(part, number), parts)


class Drafting:
    """The preprocessing of one matrix. The `active` elements may reduce, the shortest first."""

    def __init__(self, basis: Basis, active: Integers, table: Table, threads: int) -> None:
        self._basis, self._threads, self.table = basis, threads, table
        self._lengths = np.diff(basis.elements.starts)
        self._longest = int(self._lengths.max())
        active = active[np.argsort(self._lengths[active], kind="stable")]
        masks = np.concatenate([basis.leads.masks[active], np.full(-len(active) % MASKS_AT_ONCE, -1)])
        self._reducers = Reducers(active, basis.leads.exponents[active], masks)

    def run(self, heads: Indices, elements: Integers, columns: Indices) -> Draft:
        """The given rows and then their reducers, all written out. `columns` is memory that may be used for that."""
        basis, given = self._basis, len(heads)
        many = 1 + _SHARED_COMPARISONS // max(len(self._reducers.elements), 1) if self._threads > 1 else _NEVER
        draft = self._afresh(heads, elements, np.zeros(1, np.int64), columns, 0, given)
        while True:
            draft = self._with_rows_laid_out(draft, given)
            self._write_together(draft)
            draft = self._with_rows_laid_out(draft, given)
            outcome = complete(draft, self.table, basis.elements, self._reducers, basis.packing.bits, many)
            if outcome == DONE:
                return draft
            if outcome == UNSEEN:
                outcome = self._look_together(draft)
            if outcome == OVERFLOW:
                raise FieldOverflow
            if outcome != NO_ROOM:
                new = slice(draft.counters[WRITTEN], draft.counters[ROWS])
                rows = by_multiplier(basis, self.table, draft.heads[new], draft.elements[new])
                draft.heads[new], draft.elements[new] = rows

    def _afresh(self, heads: Indices, elements: Integers, starts: Integers, columns: Indices, a: int, b: int) -> Draft:
        """A draft with scratch space of its own, in which the rows from a up to b are still to be written."""
        packing, products = self._basis.packing, np.zeros((len(self._basis.elements.hashes), 2), np.uint32)
        scratch = np.zeros(packing.width, np.uint64), products, np.empty(packing.n, np.int64)
        return Draft(heads, elements, starts, columns, np.array([b, a, 0, 1]), *scratch)

    def _with_room_for_a_row(self, table: Table) -> Table:
        needed = int(table.size[0]) + self._longest
        return enlarged(table, needed) if needed > len(table.hashes) else table

    def _with_rows_laid_out(self, draft: Draft, given: int) -> Draft:
        """With room for a row for each monomial that the table can hold, and for the entries of the known rows."""
        self.table = self._with_room_for_a_row(self.table)
        room, rows, written = given + len(self.table.hashes), draft.counters[ROWS], draft.counters[WRITTEN]
        starts = with_room(draft.starts, room + 1, written + 1)
        starts[written + 1 : rows + 1] = starts[written] + np.cumsum(self._lengths[draft.elements[written:rows]])
        heads, elements = with_room(draft.heads, room, rows), with_room(draft.elements, room, rows)
        return Draft(heads, elements, starts, with_room(draft.columns, starts[rows], starts[written]), *draft[4:])

    def _write_together(self, draft: Draft) -> None:
        """If many entries wait, each thread writes a share. All but the first number them in a copy of the table."""
        first, last, starts = draft.counters[WRITTEN], draft.counters[ROWS], draft.starts
        known, entries = int(self.table.size[0]), starts[last] - starts[first]
        if self._threads == 1 or entries < max(_SHARED_ENTRIES, _ENTRIES_PER_COPIED_MONOMIAL * known):
            return
        cuts = starts[first] + entries * np.arange(self._threads + 1) // self._threads
        shares = list(pairwise(first + np.searchsorted(starts[first : last + 1], cuts)))
        basis, bits = self._basis.elements, self._basis.packing.bits

        def write(share: tuple[int, int], table: Table) -> Table:
            own = self._afresh(*draft[:4], *share)
            while complete(own, table, basis, self._reducers, bits, 0) == NO_ROOM:
                table = self._with_room_for_a_row(table)
            return table

        self.table, *copies = in_parallel(write, shares, [self.table, *(self.table.copy() for _ in shares[1:])])
        for (a, b), copy in zip(shares[1:], copies, strict=True):
            if copy.size[0] > known:
                new = slice(known, copy.size[0])
                self.table, numbers = entered(self.table, copy.words[new], copy.hashes[new])
                number = np.concatenate([np.arange(known, dtype=np.uint32), numbers])
                renumber_together(draft.columns[starts[a] : starts[b]], number, self._threads)
        draft.counters[WRITTEN] = last

    def _look_together(self, draft: Draft) -> int:
        """Add the rows for the unseen monomials."""
        packing, seen, rows = self._basis.packing, draft.counters[SEEN], draft.counters[ROWS]
        words = self.table.words[seen : self.table.size[0]]
        elements = np.empty(len(words), np.int64)

        def look(part: WordTable, found: Integers) -> int:
            return find_reducers(part, self._reducers, packing.bits, np.empty(packing.n, np.int64), found)

        if OVERFLOW in in_parallel(look, np.array_split(words, self._threads), np.array_split(elements, self._threads)):
            return OVERFLOW
        reducible = np.flatnonzero(elements >= 0)
        new = slice(rows, rows + len(reducible))
        draft.heads[new], draft.elements[new] = seen + reducible, elements[reducible]
        draft.counters[SEEN], draft.counters[ROWS] = seen + len(words), new.stop
        return DONE
