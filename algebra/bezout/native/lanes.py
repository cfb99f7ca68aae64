"""Arithmetic on LANES 64-bit integers at once.

These definitions say what each operation means. In a kernel it becomes a few of the processor's vector instructions.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from bezout.native.arrays import Array, Integers

LANES = 16
_CACHE_LINE = 64

Lanes = Integers


def zero_block(height: int, dtype: Any = np.int64) -> Array:
    """A table with LANES columns. It begins at a cache line, so that no vector straddles two."""
    memory = np.zeros((height + 1) * LANES, dtype)
    skip = -memory.ctypes.data % _CACHE_LINE // memory.itemsize
    return memory[skip : skip + height * LANES].reshape(height, LANES)


def load(table: Array, i: int) -> Lanes:
    """Row i of a table with LANES columns."""
    return np.array(table[i], np.int64)


def store(table: Array, i: int, v: Lanes) -> None:
    table[i] = v


def spread(c: int) -> Lanes:
    return np.full(LANES, c, np.int64)


def is_zero(v: Lanes) -> bool:
    return not v.any()


def minus_product(v: Lanes, a: Lanes, b: Lanes | int) -> Lanes:
    """Only the low 32 bits of a and b count, as numbers without a sign."""
    return v - (a & 0xFFFFFFFF) * (b & 0xFFFFFFFF)


def lifted(v: Lanes, m: Lanes | int) -> Lanes:
    """Add m where v is negative."""
    return np.where(v < 0, v + m, v)


def high_half(v: Lanes) -> Lanes:
    return v >> 32


def residues(v: Lanes, p: int) -> Lanes:
    """The quotients must be below 2^49 in size."""
    return v % p
