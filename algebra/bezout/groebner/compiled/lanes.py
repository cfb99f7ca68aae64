"""Arithmetic on LANES 64-bit integers at once.

These definitions say what each operation means. In a kernel it becomes a few of the processor's vector instructions.
"""

from __future__ import annotations

import numpy as np

from bezout.groebner.compiled.arrays import Array, Integers

LANES = 16

Lanes = Integers


def load(table: Array, i: int) -> Lanes:
    """Row i of a table with LANES columns."""
    return np.array(table[i], np.int64)


def store(table: Array, i: int, v: Lanes) -> None:
    table[i] = v


def spread(c: int) -> Lanes:
    return np.full(LANES, c, np.int64)


def is_zero(v: Lanes) -> bool:
    return not v.any()


def minus_product(v: Lanes, factors: Lanes, c: int) -> Lanes:
    """The factors and c must lie in [0, 2^32)."""
    return v - factors * int(c)


def lifted(v: Lanes, m: int) -> Lanes:
    """Add m where v is negative."""
    return np.where(v < 0, v + m, v)


def residues(v: Lanes, p: int) -> Lanes:
    """The quotients must be below 2^50 in size."""
    return v % p
