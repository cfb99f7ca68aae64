"""Monomials in machine words, and the hash table that numbers them.

A monomial is a row of at least two 64-bit words, cut into one field of 8, 16 or 32 bits for each variable. The top
bit of a field is a guard: it is clear in every valid monomial, so a product is a sum of words in which no carry
leaves its field, and an exponent that has outgrown its field shows in the guard. The hash is linear in the words, so
the hash of a product is the sum of the hashes.
"""

from __future__ import annotations

from random import Random
from typing import NamedTuple

import numpy as np

from bezout.native import inline, kernel
from bezout.native.arrays import Array, Indices, Integers, IntegerTable, Words, WordTable, with_room

FIELD_WIDTHS = (8, 16, 32)
_SLOTS_PER_MONOMIAL = 4


class FieldOverflow(Exception):
    """An exponent does not fit its field. The computation starts again with wider ones."""


class Packing:
    """The layout of monomials in n variables with fields of this many bits."""

    def __init__(self, n: int, bits: int) -> None:
        self.n, self.bits = n, bits
        self.width = max(2, -(-n * bits // 64))
        self._field = np.dtype(f"<u{bits // 8}")
        rng = Random(0)
        self._multipliers = np.array([rng.getrandbits(64) | 1 for _ in range(self.width)], np.uint64)

    def words(self, exponents: Array) -> WordTable:
        if exponents.max(initial=0) >= 2 ** (self.bits - 1):
            raise FieldOverflow
        fields = np.zeros((len(exponents), self.width * 64 // self.bits), self._field)
        fields[:, : self.n] = exponents
        return fields.view(np.uint64)

    def exponents(self, words: WordTable) -> Array:
        return words.view(self._field)[:, : self.n]

    def hashes(self, words: WordTable) -> Words:
        return words @ self._multipliers


class Table(NamedTuple):
    """Monomial m < size[0] has words[m] and hashes[m]. A slot holds m + 1, or 0 if it is free.

    The number of slots is a power of 2. A search starts at the slot that the hash's bits from `shift` up name.
    """

    words: WordTable
    hashes: Words
    slots: Indices
    shift: int
    size: Integers


def empty_table(width: int) -> Table:
    return Table(
        np.empty((0, width), np.uint64), np.empty(0, np.uint64), np.zeros(0, np.uint32), 0, np.zeros(1, np.int64)
    )


def enlarged(table: Table, capacity: int) -> Table:
    """A table with room for `capacity` monomials, in which those of the given one keep their numbers."""
    bits, size = max(capacity - 1, 1).bit_length(), int(table.size[0])
    slots = np.zeros(_SLOTS_PER_MONOMIAL << bits, np.uint32)
    words, hashes = with_room(table.words, 1 << bits, size), with_room(table.hashes, 1 << bits, size)
    larger = Table(words, hashes, slots, 65 - len(slots).bit_length(), table.size)
    if size:
        _fill_slots(larger)
    return larger


@inline
def _next_slot(table: Table, slot: np.uint64) -> np.uint64:
    return (slot + np.uint64(1)) & np.uint64(len(table.slots) - 1)


@kernel
def _fill_slots(table: Table) -> int:
    for m in range(table.size[0]):
        slot = table.hashes[m] >> np.uint64(table.shift)
        while table.slots[slot]:
            slot = _next_slot(table, slot)
        table.slots[slot] = m + 1
    return 0


@inline
def number_of_product(table: Table, a: Words, words: WordTable, b: np.uint32, hashed: np.uint64) -> np.uint64:
    """The number of the monomial a * words[b], which has this hash. It is entered if it is new; there must be room."""
    first, second = a[0] + words[b, 0], a[1] + words[b, 1]
    slot = hashed >> np.uint64(table.shift)
    while table.slots[slot]:
        m = np.uint64(table.slots[slot]) - np.uint64(1)
        if table.words[m, 0] == first and table.words[m, 1] == second:
            w = 2
            while w < len(a) and table.words[m, w] == a[w] + words[b, w]:
                w += 1
            if w == len(a):
                return m
        slot = _next_slot(table, slot)
    m = np.uint64(table.size[0])
    table.size[0] += 1
    table.slots[slot], table.hashes[m] = table.size[0], hashed
    for w in range(len(a)):
        table.words[m, w] = a[w] + words[b, w]
    return m


def entered(table: Table, words: WordTable, hashes: Words) -> tuple[Table, Indices]:
    """The table with these monomials in it, and their numbers."""
    if table.size[0] + len(words) > len(table.hashes):
        table = enlarged(table, int(table.size[0]) + len(words))
    numbers = np.empty(len(words), np.uint32)
    _enter(table, np.zeros(words.shape[1], np.uint64), words, hashes, numbers)
    return table, numbers


@kernel
def _enter(table: Table, one: Words, words: WordTable, hashes: Words, numbers: Indices) -> int:
    for i in range(len(words)):
        numbers[i] = number_of_product(table, one, words, np.uint32(i), hashes[i])
    return 0


@inline
def read_exponents(words: Words, bits: int, exponents: Integers) -> bool:
    """Write out the fields, and tell whether all guards are clear."""
    guards = 0
    for i in range(len(exponents)):
        exponents[i] = np.int64(words[i * bits >> 6] >> np.uint64(i * bits & 63)) & ((1 << bits) - 1)
        guards |= exponents[i]
    return guards >> (bits - 1) == 0


@inline
def mask_of(exponents: Integers) -> int:
    """64 bits that spell the small exponents in unary. If a divides b, then every bit of a's mask is in b's."""
    share, mask = min(max(64 // len(exponents), 1), 32), 0
    for i in range(len(exponents)):
        mask |= ((1 << min(exponents[i], share)) - 1) << (i * share & 63)
    return mask


@inline
def divides(a: Integers, b: Integers) -> bool:
    i = 0
    while i < len(a) and a[i] <= b[i]:
        i += 1
    return i == len(a)


@kernel
def write_masks(exponents: IntegerTable, masks: Integers) -> int:
    for i in range(len(exponents)):
        masks[i] = mask_of(exponents[i])
    return 0


@kernel
def mark_minimal(exponents: IntegerTable, masks: Integers, is_minimal: Integers) -> int:
    """Of monomials in ascending order, mark those that no earlier one divides."""
    for i in range(len(exponents)):
        j = 0
        while j < i and (masks[j] & ~masks[i] or not divides(exponents[j], exponents[i])):
            j += 1
        is_minimal[i] = j == i
    return 0
