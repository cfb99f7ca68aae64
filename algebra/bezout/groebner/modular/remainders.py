"""The Chinese remainder theorem, for many integers at once.

With M the product of the primes, x = sum of y_i * M/p_i modulo M, where y_i = x / (M/p_i) modulo p_i. So the sum of the
y_i/p_i differs from a whole number by x/M, which tells in floating point whether x is small.
"""

from __future__ import annotations

from functools import cached_property
from math import prod

import numpy as np
from flint import fmpz

from bezout.native import kernel
from bezout.native.arrays import Array, DigitTable, Floats, Integers, IntegerTable, ResidueTable
from bezout.native.lanes import LANES, load, minus_product, spread, store

MARGIN_BITS = 30
_GROUP = 256  # The primes whose table of digits fits the cache. A product tree combines such groups.


@kernel
def _scale(images: ResidueTable, factors: Integers, primes: Integers, y: ResidueTable, excesses: Floats) -> int:
    """Write y[t, i] = images[t, i] * factors[i] modulo primes[i], and the x/M of each row."""
    for t in range(len(y)):
        fraction = np.uint64(0)
        for i in range(len(primes)):
            y[t, i] = np.uint64(images[t, i] * factors[i]) % np.uint64(primes[i])
            fraction += np.uint64(int(y[t, i] / primes[i] * 2.0**62)) << np.uint64(
                2
            )  # Whole numbers overflow, and are lost.
        excesses[t] = np.int64(fraction) * 2.0**-64
    return 0


@kernel
def _combine(y: ResidueTable, cofactors: ResidueTable, sums: IntegerTable, digits: DigitTable) -> int:
    """Write the sum of y[t, i] times the cofactor i in two's complement, with digits of 16 bits from the lowest up.

    cofactors[k * count + i] is the piece k of LANES digits of cofactor i, but of the last its negative counts. `sums`
    is room for one piece.
    """
    count = y.shape[1]
    for t in range(len(y)):
        carry, factors = 0, y[t]
        for k in range(len(cofactors) // count):
            total, pieces = spread(0), cofactors[k * count :]
            for i in range(count - 1):
                total = minus_product(total, load(pieces, i), factors[i])
            store(sums, 0, total)
            for lane in range(LANES):
                carry -= sums[0, lane] + np.int64(factors[count - 1]) * pieces[count - 1, lane]
                digits[t, k * LANES + lane] = carry & 0xFFFF
                carry >>= 16
    return 0


def _product_tree(leaves: list[fmpz]) -> list[list[fmpz]]:
    tree = [leaves]
    while len(level := tree[-1]) > 1:
        tree.append([prod(level[i : i + 2], start=fmpz(1)) for i in range(0, len(level), 2)])
    return tree


class _Group:
    """A few primes, with the product m."""

    def __init__(self, primes: list[int]) -> None:
        self.primes, self.product = primes, prod(primes)

    @cached_property
    def _cofactor_digits(self) -> ResidueTable:
        size = 2 * LANES * ((self.product.bit_length() + 32) // (16 * LANES) + 1)
        numbers = [*(self.product // p for p in self.primes), self.product]
        digits = np.frombuffer(b"".join(x.to_bytes(size, "little") for x in numbers), "<u2")
        return digits.reshape(len(numbers), -1, LANES).swapaxes(0, 1).astype(np.uint32, order="C").reshape(-1, LANES)

    def sums(self, y: ResidueTable, wholes: Array) -> list[int]:
        """For each row, the sum of y_i * m/p_i, less its whole number times m."""
        factors = np.column_stack([y, wholes.astype(np.uint32)])
        digits = np.empty((len(y), self._cofactor_digits.size // factors.shape[1]), np.uint16)
        _combine(factors, self._cofactor_digits, np.empty((1, LANES), np.int64), digits)
        numbers = digits.view(f"V{2 * digits.shape[1]}").ravel().tolist()
        return [int.from_bytes(number, "little", signed=True) for number in numbers]


class Moduli:
    """Distinct primes below 2^31. Images are tables with a row for each integer and a column for each prime."""

    def __init__(self, primes: list[int]) -> None:
        self._primes = np.array(primes)
        self._groups = [_Group(primes[i : i + _GROUP]) for i in range(0, len(primes), _GROUP)]
        self._tree = _product_tree([fmpz(group.product) for group in self._groups])
        self.product = self._tree[-1][0]
        cofactors = self._residues(fmpz(self._sums(np.ones((1, len(primes)), np.uint32), np.zeros(1))[0]))
        self._inverses = np.array([pow(c, -1, p) for c, p in zip(cofactors, primes, strict=True)])
        self._factors = fmpz(1), self._inverses

    def _residues(self, x: fmpz) -> list[int]:
        values = [x]
        for level in reversed(self._tree):
            values = [values[i // 2] % modulus for i, modulus in enumerate(level)]
        return [n % p for n, group in zip(map(int, values), self._groups, strict=True) for p in group.primes]

    def _sums(self, y: ResidueTable, wholes: Array) -> list[int]:
        """For each row, the sum of y_i * M/p_i, less its whole number times M."""
        parts = [group.sums(y[:, k * _GROUP :][:, :_GROUP], wholes * (k == 0)) for k, group in enumerate(self._groups)]
        return parts[0] if len(parts) == 1 else [self._joined(list(map(fmpz, row))) for row in zip(*parts, strict=True)]

    def _joined(self, values: list[fmpz]) -> int:
        for level in self._tree[:-1]:
            merged = [values[i] * level[i + 1] + values[i + 1] * level[i] for i in range(0, len(level) - 1, 2)]
            values = merged + values[len(level) & ~1 :]
        return int(values[0])

    def scaled(self, images: ResidueTable, factor: fmpz) -> tuple[ResidueTable, Array]:
        """The y_i of each integer times the factor, and the numbers of those that are not far smaller than M."""
        if self._factors[0] != factor:
            self._factors = factor, np.array(self._residues(factor)) * self._inverses % self._primes
        y, excesses = np.empty(images.shape, np.uint32), np.empty(len(images))
        _scale(images, self._factors[1], self._primes, y, excesses)
        return y, np.flatnonzero(np.abs(excesses) > 2.0**-MARGIN_BITS)

    def integers(self, y: ResidueTable) -> list[int]:
        """The integers with these y_i that are nearest to zero, or nearly so."""
        return self._sums(y, np.rint((y / self._primes).sum(axis=1)))
