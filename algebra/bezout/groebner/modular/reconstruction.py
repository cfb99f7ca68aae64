"""Rational numbers from their images modulo several primes."""

from __future__ import annotations

from typing import NamedTuple

from flint import fmpz

from bezout.groebner.compiled.arrays import ResidueTable
from bezout.groebner.modular.remainders import MARGIN_BITS, Moduli

_QUOTIENT_BITS = MARGIN_BITS + 10
_LEADING_BITS = 2000
_SAMPLE = 6


class Fractions(NamedTuple):
    """Rational numbers over a common denominator."""

    numerators: list[int]
    denominator: int


def denominator_of(x: fmpz, m: fmpz) -> fmpz | None:
    """The d of a fraction n/d = x modulo m that is too small to be chance, if there is one.

    Each row of Euclid's algorithm has r = t*x modulo m, and |r*t| is about m over the next quotient. So the fraction is
    the one before a huge quotient (Monagan).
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
    """The matrix of as many steps as the leading digits decide (Lehmer). It stops before a huge quotient."""
    cut = max(r.bit_length() - _LEADING_BITS, 0)
    u, v, floor = int(r >> cut), int(next_r >> cut), 1 << (_LEADING_BITS // 2 + 64 if cut else 0)
    a, b, c, d = 1, 0, 0, 1
    while v >= floor and u.bit_length() - v.bit_length() <= _QUOTIENT_BITS:
        q, rest = divmod(u, v)
        u, v, a, b, c, d = v, rest, c, d, a - q * c, b - q * d
    return a, b, c, d


def reconstruct(moduli: Moduli, images: ResidueTable, guess: int) -> Fractions | None:
    """The coefficients of one polynomial, or None if the primes are too few.

    Their denominators have much in common, with each other and with the `guess`. So a sample is tried first.
    """
    sample = images[:: -(len(images) // _SAMPLE + 1)].copy()
    found = _over_multiple(moduli, sample, guess) or (_over_multiple(moduli, sample, 1) if guess > 1 else None)
    if found is None:
        return None
    common = fmpz(found.denominator)
    for n in found.numerators:
        common = common.gcd(n)
    return _over_multiple(moduli, images, int(found.denominator // common))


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
