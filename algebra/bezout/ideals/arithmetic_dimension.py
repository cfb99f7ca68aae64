"""The Krull dimension of Z[x]/I and of (Z/n)[x]/I, from the leading terms of a strong Gröbner basis."""

from __future__ import annotations

from collections.abc import Iterable
from math import gcd

from bezout.ideals import staircase
from bezout.polynomials import Monomial


def arithmetic_dimension(leads: list[tuple[Monomial, int]], n: int, characteristic: int) -> int:
    """The greatest of the dimensions modulo each prime, and over Z of one more than the dimension over Q.

    Modulo p, the terms whose coefficients p divides are gone. The zero ring has -1.
    """
    moduli = _coprime_base([characteristic, *(abs(c) for _, c in leads)])
    fibres = ([a for a, c in leads if gcd(c, m) == 1] for m in moduli if gcd(m, characteristic) > 1)
    generic = -1 if characteristic else staircase.dimension([a for a, _ in leads], n)
    return max([generic + (generic >= 0), *(staircase.dimension(fibre, n) for fibre in fibres)])


def _coprime_base(numbers: Iterable[int]) -> list[int]:
    """Coprime numbers of which each given one is a product. They stand in for its primes, and need no factoring."""
    waiting, base = list(numbers), list[int]()
    while waiting:
        if (m := waiting.pop()) > 1:
            k = next((k for k in base if gcd(k, m) > 1), None)
            if k is None:
                base.append(m)
            else:
                base.remove(k)
                waiting += [d := gcd(k, m), k // d, m // d]
    return base
