"""The Chinese remainder theorem, for many integers at once.

With M the product of the primes, x = sum of y_i * M/p_i modulo M, where y_i = x / (M/p_i) modulo p_i. So the sum of the
y_i/p_i differs from a whole number by x/M, which tells in floating point whether x is small.
"""

from __future__ import annotations

from functools import cached_property
from math import prod
from typing import Annotated

import numpy as np
from flint import fmpz
from numpy.typing import NDArray

from bezout.groebner.compiled import kernel
from bezout.groebner.compiled.arrays import Array, Integers, IntegerTable, ResidueTable
from bezout.groebner.compiled.lanes import LANES, load, minus_product, store

Digits = Annotated[NDArray[np.uint16], 2]
Fractions = NDArray[np.float64]

MARGIN_BITS = 30
_MOST_PRIMES_FOR_DIGITS = 1500  # Beyond this the table of digits outgrows the cache, and a product tree is faster.


@kernel
def _scale(images: ResidueTable, factors: Integers, primes: Integers, y: ResidueTable, sums: Fractions) -> int:
    """Write y[t, i] = images[i, t] * factors[i] modulo primes[i], and the sum of the y[t, i]/primes[i]."""
    for t in range(len(y)):
        whole, fraction = 0, 0.0
        for i in range(len(primes)):
            y[t, i] = np.uint64(images[i, t] * factors[i]) % np.uint64(primes[i])
            fraction += y[t, i] / primes[i]
            whole += int(fraction)
            fraction -= int(fraction)
        sums[t] = whole + fraction
    return 0


@kernel
def _combine(y: ResidueTable, wholes: Integers, cofactors: ResidueTable, sums: IntegerTable, digits: Digits) -> int:
    """Write sum of y[t, i] * M/p_i - wholes[t] * M in two's complement, with digits of 16 bits from the lowest up.

    `cofactors` holds the digits of each M/p_i and last of M, in pieces of LANES. `sums` is room for one such number.
    """
    pieces, count = len(sums), y.shape[1]
    for t in range(len(y)):
        for k in range(pieces):
            for lane in range(LANES):
                sums[k, lane] = wholes[t] * cofactors[count * pieces + k, lane]
        for i in range(count):
            for k in range(pieces):
                store(sums, k, minus_product(load(sums, k), load(cofactors, i * pieces + k), y[t, i]))
        carry = 0
        for j in range(pieces * LANES):
            carry -= sums[j // LANES, j % LANES]
            digits[t, j] = carry & 0xFFFF
            carry >>= 16
    return 0


class Moduli:
    """Distinct primes below 2^31. Images are tables with a row for each prime and a column for each integer."""

    def __init__(self, primes: list[int]) -> None:
        self._primes = primes
        self._tree = [list(map(fmpz, primes))]
        while len(level := self._tree[-1]) > 1:
            self._tree.append([prod(level[i : i + 2], start=fmpz(1)) for i in range(0, len(level), 2)])
        self.product = self._tree[-1][0]
        cofactors = self._residues(self._tree_sum([1] * len(primes)))
        self._inverses = [pow(c, -1, p) for c, p in zip(cofactors, primes, strict=True)]

    def _residues(self, x: fmpz) -> list[int]:
        values = [x]
        for level in reversed(self._tree):
            values = [values[i // 2] % modulus for i, modulus in enumerate(level)]
        return list(map(int, values))

    def _tree_sum(self, y: list[int]) -> fmpz:
        """The sum of y_i * M/p_i."""
        values = list(map(fmpz, y))
        for level in self._tree[:-1]:
            merged = [values[i] * level[i + 1] + values[i + 1] * level[i] for i in range(0, len(level) - 1, 2)]
            values = merged + values[len(level) & ~1 :]
        return values[0]

    @cached_property
    def _cofactor_digits(self) -> ResidueTable:
        size = 2 * LANES * (self.product.bit_length() // (16 * LANES) + 1)
        numbers = [int(self.product // p) for p in self._primes] + [int(self.product)]
        digits = np.frombuffer(b"".join(x.to_bytes(size, "little") for x in numbers), "<u2")
        return digits.astype(np.uint32).reshape(-1, LANES)

    def scaled(self, images: ResidueTable, factor: fmpz) -> tuple[ResidueTable, Fractions]:
        """The y_i of each integer times the factor, and the sums of the y_i/p_i."""
        factors = np.array(self._residues(factor)) * np.array(self._inverses) % np.array(self._primes)
        y, sums = np.empty(images.shape[::-1], np.uint32), np.empty(images.shape[1])
        _scale(images, factors, np.array(self._primes), y, sums)
        return y, sums

    def residue(self, y: Array) -> fmpz:
        """The integer in [0, M) with these y_i."""
        return self._tree_sum(y.tolist()) % self.product

    def small_integers(self, y: ResidueTable, sums: Fractions) -> list[int]:
        """The integers nearest to zero. Each must be far smaller than M."""
        wholes = np.rint(sums).astype(np.int64)
        if len(self._primes) > _MOST_PRIMES_FOR_DIGITS:
            return [int(self._tree_sum(row.tolist()) - int(k) * self.product) for row, k in zip(y, wholes, strict=True)]
        pieces = len(self._cofactor_digits) // (len(self._primes) + 1)
        digits = np.empty((len(y), pieces * LANES), np.uint16)
        _combine(y, wholes, self._cofactor_digits, np.empty((pieces, LANES), np.int64), digits)
        numbers = digits.view(f"V{2 * pieces * LANES}").ravel().tolist()
        return [int.from_bytes(number, "little", signed=True) for number in numbers]
