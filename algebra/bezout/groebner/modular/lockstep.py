"""The steps of a trace, for LANES primes in lockstep.

All primes have their entries in the same places, so one row is reduced at a time, in a block[column, lane] whose lanes
are the primes. A kernel returns 0 as soon as a prime strays from the trace, and otherwise a positive number.
"""

from __future__ import annotations

from typing import NamedTuple

from bezout.groebner.modular.montgomery import MINUS_ONE, ONE, SQUARE, invert, minus_inverted, minus_times, reduced
from bezout.native import inline, kernel
from bezout.native.arrays import Indices, Integers, IntegerTable, ResidueTable
from bezout.native.lanes import Lanes, is_zero, lifted, load, minus_product, spread, store


class LaneRows(NamedTuple):
    """As Rows, but a coefficient is a row of `values`."""

    starts: Integers
    ends: Integers
    offsets: Integers
    columns: Indices
    values: ResidueTable


@inline
def _subtract(block: IntegerTable, factors: Lanes, rows: LaneRows, r: int, skip: int, constants: IntegerTable) -> None:
    columns, values = rows.columns[rows.starts[r] + skip : rows.ends[r]], rows.values[rows.offsets[r] + skip :]
    square = load(constants, SQUARE)
    for k in range(len(columns)):
        store(block, columns[k], lifted(minus_product(load(block, columns[k]), factors, load(values, k)), square))


@inline
def _put(block: IntegerTable, rows: LaneRows, r: int, skip: int, constants: IntegerTable) -> int:
    """Put the row into the zero block, and return its first column."""
    _subtract(block, load(constants, MINUS_ONE), rows, r, skip, constants)
    first = len(block)
    for c in rows.columns[rows.starts[r] + skip : rows.ends[r]]:
        first = min(first, c)
    return first


@inline
def _take(block: IntegerTable, c: int, pivots: LaneRows, constants: IntegerTable) -> Lanes:
    """Clear column c. Return what it held, or zero if a pivot has taken that."""
    entry = reduced(load(block, c), constants)
    store(block, c, spread(0))
    if c >= len(pivots.starts) or pivots.starts[c] == pivots.ends[c] or is_zero(entry):
        return entry
    _subtract(block, entry, pivots, c, 1, constants)
    return spread(0)


@kernel
def find_pivots(
    block: IntegerTable, rows: LaneRows, reducers: LaneRows, pivots: LaneRows, done: Integers, constants: IntegerTable
) -> int:
    """Make each row into a monic pivot, while there is room. `done` counts the rows and the entries of the pivots."""
    while done[0] < len(rows.starts) and done[1] + len(block) - len(reducers.starts) <= len(pivots.columns):
        head, end, factors = -1, done[1], spread(0)
        for c in range(_put(block, rows, done[0], 0, constants), len(block)):
            if is_zero(load(block, c)):
                continue
            entry = _take(block, c, reducers if c < len(reducers.starts) else pivots, constants)
            if is_zero(entry):
                continue
            if head < 0:
                if not invert(entry, constants):
                    return 0
                head, factors = c, minus_inverted(constants)
            pivots.columns[end] = c
            store(pivots.values, end, minus_times(entry, factors, constants))
            end += 1
        if head < 0:
            return 0
        pivots.starts[head], pivots.ends[head] = done[1], end
        done[0], done[1] = done[0] + 1, end
    return 1


@kernel
def write_remainders(
    block: IntegerTable, rows: LaneRows, pivots: LaneRows, result: LaneRows, skip: int, constants: IntegerTable
) -> int:
    """Reduce the rows, the last first, into the values of the result, which are zero. With `skip`, heads stay."""
    for r in range(len(rows.starts) - 1, -1, -1):
        columns, values, k = result.columns[result.starts[r] : result.ends[r]], result.values[result.offsets[r] :], skip
        if skip:
            store(values, 0, load(constants, ONE))
        for c in range(_put(block, rows, r, skip, constants), len(block)):
            if is_zero(load(block, c)):
                continue
            entry = _take(block, c, pivots, constants)
            if is_zero(entry):
                continue
            while k < len(columns) and columns[k] < c:
                k += 1
            if k == len(columns) or columns[k] != c:
                return 0
            store(values, k, entry)
    return 1


@kernel
def make_monic(values: ResidueTable, starts: Integers, constants: IntegerTable) -> int:
    for i in range(len(starts) - 1):
        if not invert(load(values, starts[i]), constants):
            return 0
        factors = minus_inverted(constants)
        for t in range(starts[i], starts[i + 1]):
            store(values, t, minus_times(load(values, t), factors, constants))
    return 1
