"""Integers and fractions, recovered from their residues."""

from __future__ import annotations

from collections.abc import Sequence
from math import gcd

from flint import fmpq

from bezout.errors import BadValue


def chinese_remainder(residues: Sequence[int], moduli: Sequence[int], balanced: bool = False) -> int:
    """The solution x of x ≡ residues[i] modulo moduli[i] with 0 <= x < m, or else with -m/2 < x <= m/2.

    Here m is the lcm of the moduli, which need not be coprime.
    """
    if len(residues) != len(moduli):
        raise BadValue(f"each residue needs its modulus, and here are {len(residues)} and {len(moduli)}.")
    x, m = 0, 1
    for r, n in zip(residues, moduli, strict=True):
        _check_modulus(n)
        d = gcd(m, n)
        if (r - x) % d:
            raise BadValue(f"the congruences contradict each other modulo {d}.")
        step = n // d
        x, m = x + m * ((r - x) // d * pow(m // d, -1, step) % step), m * step
    return x - m if balanced and 2 * x > m else x


def farey_fraction(a: int, m: int) -> fmpq:
    """A small fraction that is congruent to a modulo m: the one with both parts below sqrt(m/2), if there is one.

    In each row of the extended Euclidean algorithm r ≡ t*a, so r/t is taken from the first row with 2r² < m (Wang).
    """
    _check_modulus(m)
    (above, s), (r, t) = (m, 0), (a % m, 1)
    while 2 * r * r >= m:
        q = above // r
        (above, s), (r, t) = (r, t), (above - q * r, s - q * t)
    if gcd(r, t) != 1:
        raise BadValue("no small fraction has this residue.", "Use a larger modulus.")
    return fmpq(r, t)


def _check_modulus(m: int) -> None:
    if m < 1:
        raise BadValue("a modulus must be positive.")
