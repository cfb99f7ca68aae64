"""Running a trace at many primes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bezout.groebner.f4.blocks import Rows
from bezout.groebner.f4.trace import Copy, Elimination, Monic, Trace
from bezout.groebner.modular.lockstep import LaneRows, find_pivots, make_monic, write_remainders
from bezout.groebner.modular.montgomery import Digits, P, constants_of, make_plain, write_images
from bezout.native.arrays import IntegerTable, ResidueTable
from bezout.native.lanes import zero_block


class Lesson(NamedTuple):
    """The integers that a trace starts from, and how many of its last values are the result."""

    inputs: Digits
    trace: Trace
    outputs: int


def replay(lesson: Lesson, primes: Sequence[int]) -> ResidueTable | None:
    """The result at LANES primes, with a column for each, or None if one of them strays from the trace."""
    machine = _Machine(lesson, constants_of(primes))
    if not all(map(machine.run, lesson.trace.steps)):
        return None
    result = machine.values[lesson.trace.size - lesson.outputs :].copy()
    make_plain(result, machine.constants)
    return result


class _Machine:
    def __init__(self, lesson: Lesson, constants: IntegerTable) -> None:
        self.constants, self.values = constants, zero_block(lesson.trace.size, np.uint32)
        self._end = lesson.trace.inputs
        widths = (step.matrix.width for step in lesson.trace.steps if isinstance(step, Elimination))
        self._block, self._pivot_values = zero_block(max(widths, default=0)), zero_block(0, np.uint32)
        self._pivot_columns = np.empty(0, np.uint32)
        write_images(lesson.inputs, self.values, constants)

    def run(self, step: Elimination | Copy | Monic) -> bool:
        first, self._end = self._end, self._end + step.size
        if isinstance(step, Monic):
            return bool(make_monic(self.values, step.starts, self.constants))
        if isinstance(step, Elimination):
            return self._eliminate(step, first)
        result, primes = self.values[first : self._end], self.constants[P].astype(np.uint32)
        result[:] = self.values[step.places]
        result[step.negated] = (primes - result[step.negated]) % primes
        return True

    def _eliminate(self, step: Elimination, first: int) -> bool:
        def with_values(part: Rows) -> LaneRows:
            return LaneRows(*part[:4], self.values)

        block, starts = self._block[: step.matrix.width], step.starts[:-1]
        rows, reducers = with_values(step.matrix.rows), with_values(step.matrix.reducers)
        result = LaneRows(starts, step.starts[1:], first + starts, step.columns, self.values)
        if step.outcome == "echelon form":
            # Each pivot is reduced by the rows of the result that follow it, which are written before it.
            heads, pivots = step.columns[starts], self._pivots(block, rows, reducers)
            if pivots is None or not pivots.ends[heads].all():
                return False
            rows = LaneRows(pivots.starts[heads], pivots.ends[heads], pivots.starts[heads], *pivots[3:])
            by_head = np.zeros((3, len(block)), np.int64)
            by_head[:, heads] = result[:3]
            reducers = LaneRows(by_head[0], by_head[1], by_head[2], *result[3:])
        return bool(write_remainders(block, rows, reducers, result, step.outcome != "remainders", self.constants))

    def _pivots(self, block: IntegerTable, rows: LaneRows, reducers: LaneRows) -> LaneRows | None:
        (starts, ends), done = np.zeros((2, len(block)), np.int64), np.zeros(2, np.int64)
        while True:
            pivots = LaneRows(starts, ends, starts, self._pivot_columns, self._pivot_values)
            if not find_pivots(block, rows, reducers, pivots, done, self.constants):
                return None
            if done[0] == len(rows.starts):
                return pivots
            used, room = done[1], 2 * len(pivots.columns) + 4 * len(block)
            self._pivot_columns, self._pivot_values = np.empty(room, np.uint32), zero_block(room, np.uint32)
            self._pivot_columns[:used], self._pivot_values[:used] = pivots.columns[:used], pivots.values[:used]
