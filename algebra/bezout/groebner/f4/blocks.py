"""Row reduction modulo p, on LANES rows at once.

A block holds its rows densely as block[column, lane], so that one entry of a pivot row costs one vector
multiplication. An entry is any 64-bit integer of the right class modulo p, and a remainder is taken only when the
sweep reaches its column. Below SMALL, 2^31 products can be subtracted without overflow. For a larger prime the entries
are kept in [0, p^2).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from bezout.native import inline, kernel
from bezout.native.arrays import Indices, Integers, IntegerTable, Residues, ResidueTable
from bezout.native.lanes import LANES, Lanes, is_zero, lifted, load, minus_product, residues, spread, store

SMALL = 2**16


class Rows(NamedTuple):
    """Row r has entries in columns[starts[r]:ends[r]], its head first. Its coefficients begin at offsets[r].

    So the multiples of one polynomial share its coefficients. Rows that serve as pivots are monic and are numbered
    by the column of their head; a column without a pivot has an empty row.
    """

    starts: Integers
    ends: Integers
    offsets: Integers
    columns: Indices
    coefficients: Residues

    def chosen(self, which: Integers | slice) -> Rows:
        return Rows(self.starts[which], self.ends[which], self.offsets[which], self.columns, self.coefficients)


@inline
def entries(rows: Rows, r: int, skip: int) -> tuple[Indices, Residues]:
    return rows.columns[rows.starts[r] + skip : rows.ends[r]], rows.coefficients[rows.offsets[r] + skip :]


@inline
def _subtract(block: IntegerTable, factors: Lanes, rows: Rows, r: int, skip: int, p: int) -> int:
    """Take its own multiple of row r, without the first `skip` entries, from each lane. Return their number."""
    columns, coefficients = entries(rows, r, skip)
    if p < SMALL:
        for k in range(len(columns)):
            store(block, columns[k], minus_product(load(block, columns[k]), factors, coefficients[k]))
    else:
        for k in range(len(columns)):
            store(block, columns[k], lifted(minus_product(load(block, columns[k]), factors, coefficients[k]), p * p))
    return len(columns)


@kernel
def put_rows(block: IntegerTable, rows: Rows, first: int, skip: int) -> int:
    """Put the rows from `first` on into the lanes of a zero block, each without its first `skip` entries."""
    for lane in range(min(LANES, len(rows.starts) - first)):
        columns, coefficients = entries(rows, first + lane, skip)
        for k in range(len(columns)):
            block[columns[k], lane] = coefficients[k]
    return 0


@inline
def scrambled(x: np.uint64) -> np.uint64:
    """The generator SplitMix64 at the position x."""
    x *= np.uint64(0x9E3779B97F4A7C15)
    x = (x ^ x >> np.uint64(30)) * np.uint64(0xBF58476D1CE4E5B9)
    x = (x ^ x >> np.uint64(27)) * np.uint64(0x94D049BB133111EB)
    return x ^ x >> np.uint64(31)


@inline
def _random_lanes(position: np.uint64, room: IntegerTable, p: int) -> Lanes:
    """Each is the remainder of 48 random bits, so no residue has a chance of over 1.00001/p."""
    for lane in range(LANES):
        room[0, lane] = scrambled(position + np.uint64(lane)) >> np.uint64(16)
    return residues(load(room, 0), p)


@kernel
def put_combinations(block: IntegerTable, rows: Rows, seed: int, factors: IntegerTable, p: int) -> int:
    """Put a random combination of all rows into each lane. `factors` is room for one row of lanes. Return the work."""
    position, work = scrambled(np.uint64(seed)), 0
    for r in range(len(rows.starts)):
        work += _subtract(block, _random_lanes(position + np.uint64(r * LANES), factors, p), rows, r, 0, p)
    return work


@inline
def _minus_value(values: ResidueTable, rows: Rows, r: int, skip: int, p: int) -> Lanes:
    """The negative of row r, without its first `skip` entries, when each column stands for its row of `values`."""
    (columns, coefficients), total = entries(rows, r, skip), spread(0)
    for k in range(len(columns)):
        total = lifted(minus_product(total, load(values, columns[k]), coefficients[k]), p * p)
    return residues(total, p)


@kernel
def put_values(
    block: IntegerTable, rows: Rows, reducers: Rows, values: ResidueTable, seed: int, factors: IntegerTable, p: int
) -> int:
    """Choose for each lane a random linear form that vanishes on the reducers, and put its values at the rows.

    The block has a column for each row. `values` is room for the forms. Return the work.
    """
    position, work = scrambled(np.uint64(seed)), 0
    for c in range(len(reducers.starts), len(values)):
        store(values, c, _random_lanes(position + np.uint64(c * LANES), factors, p))
    for c in range(len(reducers.starts) - 1, -1, -1):
        store(values, c, _minus_value(values, reducers, c, 1, p))
        work += reducers.ends[c] - reducers.starts[c]
    for r in range(len(rows.starts)):
        store(block, r, _minus_value(values, rows, r, 0, p))
        work += rows.ends[r] - rows.starts[r]
    return work


@inline
def _settle(block: IntegerTable, c: int, pivots: Rows, p: int) -> int:
    """Clear column c by its pivot, or leave residues there if it has none. Return the work."""
    if is_zero(load(block, c)):
        return 1
    factors = residues(load(block, c), p)
    if pivots.starts[c] == pivots.ends[c] or is_zero(factors):
        store(block, c, factors)
        return 1
    store(block, c, spread(0))
    return _subtract(block, factors, pivots, c, 1, p)


@kernel
def sweep(block: IntegerTable, pivots: Rows, first: int, last: int, p: int) -> int:
    """Settle the columns from `first` up to `last`. Return the work: the number of vector operations."""
    work = 0
    for c in range(first, last):
        work += _settle(block, c, pivots, p)
    return work


@inline
def inverse(a: int, p: int) -> int:
    r, next_r, s, next_s = p, a, 0, 1
    while next_r:
        q = r // next_r
        r, next_r, s, next_s = next_r, r - q * next_r, next_s, s - q * next_s
    return s % p


@inline
def _write_pivot(block: IntegerTable, c: int, lane: int, pivots: Rows, end: int, p: int) -> int:
    """Append the lane, from column c on and made monic, as the pivot of c. Return where it ends."""
    factor, modulus = np.uint64(inverse(block[c, lane], p)), np.uint64(p)
    pivots.starts[c] = pivots.offsets[c] = end
    for j in range(c, len(block)):
        if block[j, lane]:
            value = np.uint64(block[j, lane] % p) * factor % modulus
            if value:
                pivots.columns[end], pivots.coefficients[end] = j, value
                end += 1
    pivots.ends[c] = end
    return end


@kernel
def adopt(block: IntegerTable, pivots: Rows, first: int, last: int, end: int, heads: Integers, p: int) -> int:
    """Sweep, but where a column has no pivot, the first lane that is nonzero there becomes one, and so vanishes.

    New pivots are stored from `end` on, and the new end is returned. heads[lane] becomes the lane's column. Since the
    first lane is taken, a lane yields no pivot exactly when it depends on the old pivots and the lanes before it.
    """
    for c in range(first, last):
        _settle(block, c, pivots, p)
        if not is_zero(load(block, c)):
            lane = 0
            while not block[c, lane]:
                lane += 1
            heads[lane] = c
            end = _write_pivot(block, c, lane, pivots, end, p)
            _settle(block, c, pivots, p)
    return end


@kernel
def count_entries(block: IntegerTable, first: int, counts: Integers) -> int:
    for c in range(first, len(block)):
        if not is_zero(load(block, c)):
            for lane in range(LANES):
                counts[lane] += block[c, lane] != 0
    return 0


@kernel
def take_rows(block: IntegerTable, first: int, places: Integers, columns: Indices, coefficients: Residues) -> int:
    """Move the entries of each lane of a swept block to the arrays, from places[lane] on."""
    for c in range(first, len(block)):
        if not is_zero(load(block, c)):
            for lane in range(LANES):
                if block[c, lane]:
                    columns[places[lane]], coefficients[places[lane]] = c, block[c, lane]
                    places[lane] += 1
            store(block, c, spread(0))
    return 0


@inline
def _mark_row(rows: Rows, r: int, is_reached: Indices) -> None:
    for c in rows.columns[rows.starts[r] : rows.ends[r]]:
        is_reached[c] = 1


@kernel
def mark_reached(rows: Rows, reducers: Rows, is_reached: Indices) -> int:
    """Mark the columns in which reducing the rows can make an entry."""
    for r in range(len(rows.starts)):
        _mark_row(rows, r, is_reached)
    for c in range(len(reducers.starts)):
        if is_reached[c]:
            _mark_row(reducers, c, is_reached)
    return 0


@kernel
def copy_columns(rows: Rows, number: Indices, columns: Indices) -> int:
    """Write the columns of one row after another, under their new numbers."""
    end = 0
    for r in range(len(rows.starts)):
        for c in rows.columns[rows.starts[r] : rows.ends[r]]:
            columns[end] = number[c]
            end += 1
    return 0
