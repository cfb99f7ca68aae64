"""Row reduction over a small field GF(q), q = p^d: the kernels of `blocks`, with a table of logarithms in place of p.

An element is one word of at most 32 bits, with a bit field for each of its d coordinates. So 0 and 1 are themselves,
and a sum is one of words. For p = 2 it is an exclusive or. Otherwise each field has a spare top bit, which after adding
a bias shows where p must be taken off. A product is looked up by the sum of the logarithms.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import count
from typing import NamedTuple

import numpy as np
from flint import fmpz, nmod_poly

from bezout.groebner.f4.blocks import Rows, entries, scrambled
from bezout.native import inline, kernel
from bezout.native.arrays import Array, Indices, Integers, IntegerTable, Residues
from bezout.native.lanes import LANES, is_zero, load, spread, store


class Logarithms(NamedTuple):
    """For a generator g of the q - 1 `units`, powers[k] is g^k for k < 2*units, and 0 from there on.

    The coordinates of a word w are the digits of low[w % 2^16] + high[w // 2^16] in base p. That number is its place
    in `logarithms`, where 0 has 2*units. `tops` holds the spare bits, and `bias` is `tops` less p in each field.
    """

    p: int
    units: int
    bits: int
    tops: int
    bias: int
    powers: Residues
    logarithms: Indices
    low: Indices
    high: Indices


def words_of(coordinates: Array, field: Logarithms) -> Residues:
    """The elements with these rows of coordinates."""
    return np.array(coordinates @ (1 << field.bits * np.arange(coordinates.shape[1])), np.uint32)


def coordinates_of(words: Residues, field: Logarithms, d: int) -> Array:
    return (words[:, None] >> field.bits * np.arange(d, dtype=np.uint32)) & np.uint32((1 << field.bits) - 1)


@lru_cache(maxsize=8)
def logarithms(p: int, modulus: tuple[int, ...]) -> Logarithms:
    """The tables of Z/p[α]/(modulus), which must have at most 2^16 elements."""
    m, d = nmod_poly(list(modulus), p), len(modulus) - 1
    units, bits = p**d - 1, 1 if p == 2 else p.bit_length() + 1
    candidates = (nmod_poly([n // p**i % p for i in range(d)], p) for n in count(p))
    g = next(c for c in candidates if not any(c.pow_mod(units // int(r), m).is_one() for r, _ in fmpz(units).factor()))
    rows = np.eye(1, d)  # The coordinates of the powers of g. Floats are exact here, and multiply fastest.
    while len(rows) < units:
        step = np.array([[int((g.left_shift(i) % m)[j]) for j in range(d)] for i in range(d)], float)
        rows, g = np.vstack([rows, (rows @ step).astype(np.int32) % p]), g * g % m
    coordinates, table = rows[:units].astype(np.int64), np.full(units + 1, 2 * units, np.uint32)
    table[coordinates @ p ** np.arange(d)] = np.arange(units)
    halves = [np.zeros(1, np.uint32), np.zeros(1, np.uint32)]
    for b in range(bits * d):
        halves[b // 16] = np.append(halves[b // 16], halves[b // 16] + np.uint32(p ** (b // bits) << b % bits))
    ones = sum(1 << bits * i for i in range(d))
    field = Logarithms(p, units, bits, ones << bits - 1, (ones << bits - 1) - ones * p, table, table, *halves)
    words = words_of(coordinates, field)
    return field._replace(powers=np.concatenate([words, words, np.zeros(units + 1, np.uint32)]))


@inline
def _logarithm(word: int, field: Logarithms) -> int:
    return int(field.logarithms[field.low[word & 0xFFFF] + field.high[word >> 16]])


@inline
def _add(block: IntegerTable, factors: Integers, rows: Rows, r: int, skip: int, field: Logarithms) -> int:
    """Add to each lane a multiple of row r, without its first `skip` entries. `factors` are the logarithms."""
    columns, coefficients = entries(rows, r, skip)
    for k in range(len(columns)):
        sums, products = block[columns[k]], field.powers[_logarithm(coefficients[k], field) :]
        if field.p == 2:
            for lane in range(LANES):
                sums[lane] ^= products[np.uint64(factors[lane])]
        else:
            for lane in range(LANES):
                total = sums[lane] + products[np.uint64(factors[lane])]
                sums[lane] = total - (((total + field.bias) & field.tops) >> field.bits - 1) * field.p
    return 4 * len(columns)


@inline
def _settle(block: IntegerTable, c: int, pivots: Rows, factors: Integers, field: Logarithms) -> int:
    """Clear column c by its pivot, if it has one. Return the work."""
    if pivots.starts[c] == pivots.ends[c] or is_zero(load(block, c)):
        return 1
    minus_one = 0 if field.p == 2 else field.units // 2
    for lane in range(LANES):
        k = _logarithm(block[c, lane], field)
        factors[lane] = (k + minus_one) % field.units if block[c, lane] else k
    store(block, c, spread(0))
    return _add(block, factors, pivots, c, 1, field)


@kernel
def put_combinations(block: IntegerTable, rows: Rows, seed: int, factors: IntegerTable, field: Logarithms) -> int:
    """Put a combination of all rows with random units into each lane. Return the work."""
    position, work = scrambled(np.uint64(seed)), 0
    for r in range(len(rows.starts)):
        for lane in range(LANES):
            factors[0, lane] = scrambled(position + np.uint64(r * LANES + lane)) % np.uint64(field.units)
        work += _add(block, factors[0], rows, r, 0, field)
    return work


@kernel
def _sweep(block: IntegerTable, pivots: Rows, first: int, last: int, factors: Integers, field: Logarithms) -> int:
    work = 0
    for c in range(first, last):
        work += _settle(block, c, pivots, factors, field)
    return work


@kernel
def _adopt(
    block: IntegerTable,
    pivots: Rows,
    first: int,
    last: int,
    end: int,
    heads: Integers,
    factors: Integers,
    field: Logarithms,
) -> int:
    for c in range(first, last):
        _settle(block, c, pivots, factors, field)
        if not is_zero(load(block, c)):
            lane = 0
            while not block[c, lane]:
                lane += 1
            heads[lane], pivots.starts[c], pivots.offsets[c] = c, end, end
            quotients = field.powers[field.units - _logarithm(block[c, lane], field) :]
            for j in range(c, len(block)):
                if block[j, lane]:
                    pivots.columns[end], pivots.coefficients[end] = j, quotients[_logarithm(block[j, lane], field)]
                    end += 1
            pivots.ends[c] = end
            _settle(block, c, pivots, factors, field)
    return end


def sweep(block: IntegerTable, pivots: Rows, first: int, last: int, field: Logarithms) -> int:
    """Clear the columns from `first` up to `last` that have pivots. Return the work."""
    return _sweep(block, pivots, first, last, np.empty(LANES, np.int64), field)


def adopt(
    block: IntegerTable, pivots: Rows, first: int, last: int, end: int, heads: Integers, field: Logarithms
) -> int:
    """Sweep, and let the first nonzero lane become the pivot of a column that has none, as `blocks.adopt` does."""
    return _adopt(block, pivots, first, last, end, heads, np.empty(LANES, np.int64), field)
