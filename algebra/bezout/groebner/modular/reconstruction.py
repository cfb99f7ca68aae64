"""Rational numbers from their images modulo several primes."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, pairwise
from typing import NamedTuple

import numpy as np
from flint import fmpz

from bezout.groebner.modular.remainders import MARGIN_BITS, Moduli
from bezout.native.arrays import Integers, ResidueTable

_QUOTIENT_BITS = MARGIN_BITS + 10
_LEADING_BITS = 2000
_SAMPLE = 8


class Fractions(NamedTuple):
    """Rational numbers over a common denominator."""

    numerators: list[int]
    denominator: int


def denominator_of(x: fmpz, m: fmpz) -> fmpz | None:
    """The d of a fraction n/d = x modulo m that is too small to be chance, if there is one.

    Each row of Euclid's algorithm has r = t*x modulo m, and |r*t| is about m over the next quotient. So the fraction is
    the one before a huge quotient (Monagan 2004).
    """
    r, next_r, t, next_t = m, x, fmpz(0), fmpz(1)
    while r.bit_length() > _QUOTIENT_BITS:
        if r.bit_length() - next_r.bit_length() > _QUOTIENT_BITS:
            return abs(next_t)
        a, b, c, d = _leading_steps(r, next_r)
        r, next_r, t, next_t = a * r + b * next_r, c * r + d * next_r, a * t + b * next_t, c * t + d * next_t
        if not r > next_r >= 0:  # The cut-off digits spoilt the last quotient. The rows still span the same lattice.
            (r, t), (next_r, next_t) = sorted(
                [(abs(u), v if u >= 0 else -v) for u, v in ((r, t), (next_r, next_t))], reverse=True
            )
    return None


def _leading_steps(r: fmpz, next_r: fmpz) -> tuple[int, int, int, int]:
    """The matrix of the steps that the leading digits decide (Lehmer 1938). It stops before a huge quotient."""
    cut = max(r.bit_length() - _LEADING_BITS, 0)
    u, v, floor = int(r >> cut), int(next_r >> cut), 1 << (_LEADING_BITS // 2 + 64 if cut else 0)
    a, b, c, d = 1, 0, 0, 1
    while v >= floor and u.bit_length() - v.bit_length() <= _QUOTIENT_BITS:
        q, rest = divmod(u, v)
        u, v, a, b, c, d = v, rest, c, d, a - q * c, b - q * d
    return a, b, c, d


def reconstruct(moduli: Moduli, images: ResidueTable, starts: Integers, guess: int) -> Iterator[Fractions]:
    """The coefficients of one polynomial after another, over their least denominator, as long as the primes suffice.

    Polynomial i has the rows from starts[i] up to starts[i+1]. Their denominators have much in common, with each other
    and with those of the polynomial before, which for the first is the `guess`. So a sample is reconstructed first.
    """
    lengths = np.diff(starts)
    rows = (starts[1:, None] - 1 - lengths[:, None] * np.arange(_SAMPLE) // _SAMPLE)[lengths > 0]
    residues = iter(moduli.integers(moduli.scaled(images[rows.ravel()], fmpz(1))[0]))
    for a, b in pairwise(starts.tolist()):
        sample, m = [fmpz(x) for x in islice(residues, _SAMPLE if b > a else 0)], moduli.product
        start = _least_denominator(sample, m, guess) or (guess > 1 and _least_denominator(sample, m, 1))
        if not start or not (found := _over_multiple(moduli, images[a:b], start)):
            return
        yield found
        guess = found.denominator


def _least_denominator(residues: list[fmpz], m: fmpz, guess: int) -> int | None:
    """The least common denominator of fractions with these residues, found as a multiple of the guess."""
    denominator = common = fmpz(guess)
    for x in residues:
        n = _size(x * denominator, m)
        if m.bit_length() - n.bit_length() <= MARGIN_BITS:
            if not (factor := denominator_of(n, m)):
                return None
            denominator, n = denominator * factor, _size(n * factor, m)
        common = common.gcd(n)
    return int(denominator // common)


def _size(x: fmpz, m: fmpz) -> fmpz:
    """The distance to the nearest multiple of m."""
    return min(x := x % m, m - x)


def _over_multiple(moduli: Moduli, images: ResidueTable, start: int) -> Fractions | None:
    """A few coefficients are reconstructed, until `start` times their denominators makes all into small integers."""
    denominator = fmpz(start)
    while denominator < moduli.product:
        y, large = moduli.scaled(images, denominator)
        if not len(large):
            return Fractions(moduli.integers(y), int(denominator))
        [x] = moduli.integers(y[large[-1:]])
        factor = denominator_of(fmpz(abs(x)), moduli.product)
        if factor is None or factor == 1 or factor.gcd(moduli.product) != 1:
            break
        denominator *= factor
    return None
