"""The linear algebra of F4: what remains of the rows of a matrix, and a reduced echelon form of that."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import count, pairwise
from math import ceil, log2
from threading import get_ident
from types import ModuleType
from typing import NamedTuple, TypeVar

import numpy as np

from bezout.groebner.f4 import blocks, galois
from bezout.groebner.f4.blocks import Rows
from bezout.groebner.f4.matrix import Matrix
from bezout.groebner.threads import Crew, stop_if_unwanted
from bezout.native.arrays import Indices, Integers, IntegerTable, Residues, starts_of, with_room
from bezout.native.lanes import LANES, zero_block
from bezout.progress import report

T = TypeVar("T")

Task = Callable[[IntegerTable, Rows], T]
"""It is given a zero block to work in, and the new pivots that were known when it began."""

# A run of zeros misleads with probability 2^-90 at most. A computation with up to 2^30 chances for that, one for each
# element that it finds, stays under 2^-60.
_SAFETY_BITS = 90
_THREADED_ENTRIES = 50_000  # Below this, handing a block to a thread costs more than reducing it.
_PIECES_OF_A_SWEEP = 8  # A random block that is not needed after all stops between two pieces.
_BLOCKS_BEFORE_COMPARING = 12
_ROWS_IN_A_SAMPLE = 100
_WORK_BETWEEN_REPORTS = 10**8


FiniteField = int | galois.Logarithms
"""A prime p for Z/p, or the tables of GF(q)."""


def _kernels(field: FiniteField) -> ModuleType:
    return blocks if isinstance(field, int) else galois


class Sparse(NamedTuple):
    """Row r has the entries from starts[r] up to starts[r+1]."""

    starts: Integers
    columns: Indices
    coefficients: Residues


class Draw(NamedTuple):
    """What a block of random vectors has cost, and whether they were drawn from the whole space."""

    work: int
    is_general: bool


class Pivots:
    """The new pivots that are found in the columns from `first` up to `last`. `misses` counts lanes that gave none.

    If they are `shared`, other threads may go on reading `rows` while more are adopted: entries are only ever appended.
    """

    def __init__(self, first: int, last: int, field: FiniteField, shared: bool = False) -> None:
        self._first, self._last, self._field, self._shared, self._end = first, last, field, shared, 0
        self.misses = 0
        self.spare_blocks: list[IntegerTable] = []
        starts, ends = np.zeros((2, last), np.int64)
        self.rows = Rows(starts, ends, starts, np.empty(0, np.uint32), np.empty(0, np.uint32))

    def zero_block(self) -> IntegerTable:
        try:
            return self.spare_blocks.pop()
        except IndexError:
            return zero_block(self._last)

    def adopt(self, block: IntegerTable) -> Integers:
        """Reduce the block, and return the lanes that became pivots."""
        room, heads = self._end + LANES * (len(block) - self._first), np.full(LANES, -1)
        if self._shared:  # Or the new pivots would hold columns of those that were found meanwhile.
            _kernels(self._field).sweep(block, self.rows, self._first, self._last, self._field)
        starts, ends = (array.copy() if self._shared else array for array in self.rows[:2])
        rows = Rows(starts, ends, starts, *(with_room(array, room, self._end) for array in self.rows[3:]))
        self._end = _kernels(self._field).adopt(block, rows, self._first, self._last, self._end, heads, self._field)
        self.rows = rows
        lanes = np.flatnonzero(heads >= 0)
        self.misses += LANES - len(lanes)
        return lanes


class Reduction:
    """The work on one matrix. Blocks are swept side by side, and their results are taken in order."""

    def __init__(self, matrix: Matrix, field: FiniteField, threads: int = 1, status: str = "") -> None:
        self._matrix, self._field, self._status = matrix, field, status
        self._kernels = _kernels(field)
        self._threads = threads if len(matrix.rows.columns) >= _THREADED_ENTRIES else 1
        self._pivots = self._no_pivots(matrix.first_free, matrix.width)
        self._unreported = 0

    def _no_pivots(self, first: int, last: int) -> Pivots:
        return Pivots(first, last, self._field, shared=self._threads > 1)

    def remainders(self, keep_heads: bool) -> Sparse:
        """Each row reduced by the reducers, except for its head if that is kept."""
        return self._reduced(self._matrix.rows, keep_heads, 0)

    def echelon_form(self) -> Sparse:
        """The reduced echelon form of the pivots that have been found, by descending head."""
        rows = self._pivots.rows
        return self._reduced(rows.chosen(np.flatnonzero(rows.ends)), True, self._matrix.first_free)

    def reduce_all(self) -> Integers:
        """Find the new pivots from the rows themselves. Return rows that suffice to find them."""
        return self._reduce(self._matrix.rows)

    def reduce_useful(self, seed: int) -> Integers:
        """Find the new pivots and rows that suffice for them, without reducing the rows that would vanish.

        What remains of the rows satisfies the same linear relations as their values under enough random linear forms
        that vanish on the reducers. So the pivots of those values name the rows that are independent.
        """
        matrix, p, height = self._matrix, self._field, len(self._matrix.rows.starts)
        assert isinstance(p, int)  # Only lifting to Q asks for the useful rows.
        independent, rooms = self._no_pivots(0, height), cache(lambda thread: zero_block(matrix.width, np.uint32))

        def draw(number: int, block: IntegerTable, pivots: Rows) -> Draw:
            values, room = rooms(get_ident()), zero_block(1)
            work = blocks.put_values(block, matrix.rows, matrix.reducers, values, seed << 32 | number, room, p)
            return Draw(work + blocks.sweep(block, pivots, 0, height, p), is_general=True)

        with Crew(self._threads) as crew:
            draws = self._side_by_side(crew, independent, (partial(draw, number) for number in count()))
            is_exhausted = self._exhaust(independent, draws)
        if not is_exhausted:
            return self.reduce_all()
        useful = np.flatnonzero(independent.rows.ends)
        return useful[self._reduce(matrix.rows.chosen(useful))]

    def reduce_at_random(self, seed: int) -> None:
        """Find the new pivots from random combinations of the rows, most of which would reduce to zero."""
        with Crew(self._threads) as crew:
            is_exhausted = self._exhaust(self._pivots, self._combinations(crew, seed))
        if not is_exhausted:
            self._pivots = self._no_pivots(self._matrix.first_free, self._matrix.width)
            self.reduce_all()

    def _combinations(self, crew: Crew, seed: int) -> Iterator[tuple[IntegerTable, Draw]]:
        """As long as every combination gives a pivot, those of a sample of the rows will do.

        At least one block must combine all rows. Given a second thread, it is begun first, as it takes longest.
        """
        rows, pivots, numbers = self._matrix.rows, self._pivots, count()
        stride, pieces = len(rows.starts) // _ROWS_IN_A_SAMPLE, _PIECES_OF_A_SWEEP if self._threads > 1 else 1

        def draw(number: int, is_general: bool, block: IntegerTable, known: Rows) -> Draw:
            chosen = rows if is_general else rows.chosen(np.arange(number % stride, len(rows.starts), stride))
            work = self._kernels.put_combinations(block, chosen, seed << 32 | number, zero_block(1), self._field)
            return Draw(work + self._sweep(block, known, 0, pieces), is_general)

        def tasks(is_general: bool) -> Iterator[Task[Draw]]:
            return (partial(draw, number, is_general) for number in numbers)

        if stride > 1:
            early = crew.start(self._on_a_block(next(tasks(True)), pivots)) if self._threads > 1 else None
            for sample in self._side_by_side(crew, pivots, tasks(False)):
                yield sample
                if pivots.misses:
                    break
            if early:
                yield early.result()
        yield from self._side_by_side(crew, pivots, tasks(True))

    def _exhaust(self, pivots: Pivots, draws: Iterator[tuple[IntegerTable, Draw]]) -> bool:
        """Adopt random vectors of a space until the pivots span it, or give up if the rows themselves are cheaper.

        While a pivot is missing, a vector that is drawn from the whole space vanishes with probability at most 1/p,
        or 1/(q - 1) over GF(q).
        """
        choices = self._field if isinstance(self._field, int) else self._field.units
        height, enough = len(self._matrix.rows.starts), ceil(_SAFETY_BITS / log2(choices))
        zeros, spent, budget = 0, 0, None
        if height <= 2 * (enough + LANES):
            return False
        for number, (block, (work, is_general)) in enumerate(draws):
            lanes = pivots.adopt(block)
            if is_general:
                zeros = LANES - 1 - lanes[-1] if len(lanes) else zeros + LANES
            elif len(lanes):
                zeros = 0
            if zeros >= enough:
                return True
            spent += work
            if number == _BLOCKS_BEFORE_COMPARING:
                budget = ceil(height / LANES) * self._work_of_a_block()
            if budget is not None and spent > budget:
                break
            self._report(work, number)
        return False

    def _reduce(self, rows: Rows) -> Integers:
        useful = [np.zeros(0, np.int64)]

        def reduce(first: int, block: IntegerTable, pivots: Rows) -> int:
            blocks.put_rows(block, rows, first, 0)
            return self._sweep(block, pivots, 0)

        for number, (block, work) in enumerate(self._for_each_block(rows, reduce)):
            useful.append(number * LANES + self._pivots.adopt(block))
            self._report(work, number)
        return np.concatenate(useful)

    def _work_of_a_block(self) -> int:
        matrix, block = self._matrix, zero_block(self._matrix.width)
        blocks.put_rows(block, matrix.rows, len(matrix.rows.starts) // 2, 0)
        return int(self._kernels.sweep(block, matrix.reducers, 0, matrix.first_free, self._field)) + 4 * matrix.width

    def _sweep(self, block: IntegerTable, pivots: Rows, first: int, pieces: int = 1) -> int:
        matrix, field, work = self._matrix, self._field, 0
        if first < matrix.first_free:
            for start, end in pairwise(matrix.first_free * k // pieces for k in range(pieces + 1)):
                work += self._kernels.sweep(block, matrix.reducers, start, end, field)
                stop_if_unwanted()
        return work + int(self._kernels.sweep(block, pivots, matrix.first_free, matrix.width, field))

    def _reduced(self, rows: Rows, keep_heads: bool, first: int) -> Sparse:
        """The rows, which are zero before the column `first`, reduced by all pivots."""
        free, skip = self._matrix.first_free, int(keep_heads)

        def reduce(start: int, block: IntegerTable, pivots: Rows) -> tuple[int, Integers, Indices, Residues]:
            part, counts = rows.chosen(slice(start, start + LANES)), np.zeros(LANES, np.int64)
            blocks.put_rows(block, part, 0, skip)
            work = self._sweep(block, pivots, first)
            blocks.count_entries(block, free, counts)
            lengths = counts[: len(part.starts)] + skip
            starts = starts_of(lengths)
            columns, coefficients = np.empty((2, starts[-1]), np.uint32)
            if keep_heads:
                columns[starts[:-1]], coefficients[starts[:-1]] = part.columns[part.starts], 1
            blocks.take_rows(block, free, starts + skip, columns, coefficients)
            return work, lengths, columns, coefficients

        parts = [(np.zeros(0, np.int64), np.zeros(0, np.uint32), np.zeros(0, np.uint32))]
        for number, (_, (work, lengths, columns, values)) in enumerate(self._for_each_block(rows, reduce)):
            parts.append((lengths, columns, values))
            self._report(work, number)
        lengths, columns, values = map(np.concatenate, zip(*parts, strict=True))
        return Sparse(starts_of(lengths), columns, values)

    def _for_each_block(
        self, rows: Rows, task: Callable[[int, IntegerTable, Rows], T]
    ) -> Iterator[tuple[IntegerTable, T]]:
        """The task is told the number of the block's first row."""
        firsts = range(0, len(rows.starts), LANES)
        crew = Crew(self._threads if len(firsts) > 1 else 1)
        return self._side_by_side(crew, self._pivots, (partial(task, first) for first in firsts))

    def _side_by_side(self, crew: Crew, pivots: Pivots, tasks: Iterator[Task[T]]) -> Iterator[tuple[IntegerTable, T]]:
        """Each task's block and result, in order. The caller must leave the block zero."""
        for block, result in crew.in_order(self._on_a_block(task, pivots) for task in tasks):
            yield block, result
            pivots.spare_blocks.append(block)

    def _on_a_block(self, task: Task[T], pivots: Pivots) -> Callable[[], tuple[IntegerTable, T]]:
        def run() -> tuple[IntegerTable, T]:
            block = pivots.zero_block()
            return block, task(block, pivots.rows)

        return run

    def _report(self, work: int, number: int) -> None:
        self._unreported += work
        if self._status and self._unreported > _WORK_BETWEEN_REPORTS:
            self._unreported = 0
            report(f"{self._status}, {(number + 1) * LANES} rows reduced")
