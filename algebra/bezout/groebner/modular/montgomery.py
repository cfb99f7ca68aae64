"""Arithmetic modulo LANES primes at once, one in each lane. The primes are odd, and between 2^16 and 2^31.

A number a is held as aR modulo p, where R = 2^32 (Montgomery 1985). A sum of products of such, kept in [0, p^2), then
needs no division to be brought back.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bezout.groebner.f4.blocks import inverse
from bezout.native import inline, kernel
from bezout.native.arrays import Integers, IntegerTable, ResidueTable, starts_of
from bezout.native.lanes import LANES, Lanes, high_half, lifted, load, minus_product, spread, store

# The rows of a table of `constants`: p, p^2, -1/p modulo R, room for one value, and five multipliers modulo p.
P, SQUARE, _TWIST, _ROOM, ONE, MINUS_ONE, _MINUS_R_CUBED, _MINUS_R_SQUARED, _MINUS_BASE = range(9)
_R = 2**32


def constants_of(primes: Sequence[int]) -> IntegerTable:
    """Lanes without a prime repeat the first."""
    columns = [
        [p, p * p, -pow(p, -1, _R) % _R, 0, *(c % p for c in (_R, -_R, -(_R**3), -(_R**2), -(2**16) * _R))]
        for p in primes
    ]
    return np.array(columns + columns[:1] * (LANES - len(primes))).T.copy()


@inline
def reduced(v: Lanes, constants: IntegerTable) -> Lanes:
    """v/R modulo p, for v in [0, p^2). A multiple of p is subtracted that leaves a multiple of R."""
    p = load(constants, P)
    return lifted(high_half(minus_product(v, minus_product(spread(0), v, load(constants, _TWIST)), p)), p)


@inline
def minus_times(a: Lanes, b: Lanes, constants: IntegerTable) -> Lanes:
    return reduced(lifted(minus_product(spread(0), a, b), load(constants, SQUARE)), constants)


@inline
def invert(a: Lanes, constants: IntegerTable) -> bool:
    """Whether no lane is zero. `minus_inverted` then gives -1/a."""
    store(constants, _ROOM, a)
    for lane in range(LANES):
        if not constants[_ROOM, lane]:
            return False
        constants[_ROOM, lane] = inverse(constants[_ROOM, lane], constants[P, lane])
    return True


@inline
def minus_inverted(constants: IntegerTable) -> Lanes:
    positive = minus_times(load(constants, _ROOM), load(constants, _MINUS_R_CUBED), constants)
    return minus_times(positive, load(constants, ONE), constants)


class Digits(NamedTuple):
    """Integer t is negative if signs[t] is. Its digits of 16 bits, highest first, lie from starts[t] to starts[t+1]."""

    signs: Integers
    starts: Integers
    digits: NDArray[np.uint16]

    @classmethod
    def of(cls, integers: list[int]) -> Digits:
        pieces = [abs(n).to_bytes((n.bit_length() + 15) // 16 * 2) for n in integers]
        signs, lengths = [-(n < 0) for n in integers], np.array(list(map(len, pieces)), np.int64) // 2
        digits = np.frombuffer(b"".join(pieces), ">u2").astype(np.uint16)
        return cls(np.array(signs, np.int64), starts_of(lengths), digits)


@kernel
def write_images(integers: Digits, values: ResidueTable, constants: IntegerTable) -> int:
    """Horner's rule, for each integer."""
    square = load(constants, SQUARE)
    for t in range(len(integers.signs)):
        value = spread(0)
        for digit in integers.digits[integers.starts[t] : integers.starts[t + 1]]:
            total = lifted(minus_product(spread(0), value, load(constants, _MINUS_BASE)), square)
            value = reduced(lifted(minus_product(total, load(constants, _MINUS_R_SQUARED), digit), square), constants)
        store(values, t, minus_times(value, load(constants, ONE), constants) if integers.signs[t] else value)
    return 0


@kernel
def make_plain(values: ResidueTable, constants: IntegerTable) -> int:
    """From aR to a."""
    for t in range(len(values)):
        store(values, t, reduced(load(values, t), constants))
    return 0
