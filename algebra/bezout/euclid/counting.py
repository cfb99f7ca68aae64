"""Factorials, binomial coefficients, Fibonacci numbers, and the primes near a number."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from itertools import count
from math import log2

from flint import fmpz

from bezout import limits


def factorial(n: int) -> fmpz:
    """1*2*...*n, for n >= 0."""
    limits.check(n * (n.bit_length() - 2), limits.BITS, "bits")
    return fmpz.fac_ui(fmpz(n))


def binomial(n: int, k: int) -> fmpz:
    """The number of ways to choose k of n things. It is 0 unless 0 <= k <= n."""
    if not 0 <= k <= n:
        return fmpz(0)
    k = min(k, n - k)
    limits.check(min(k, 2**64) * (log2(n or 1) - log2(k or 1) + 1), limits.BITS, "bits")
    return fmpz(n - k + 1).rising(k) // factorial(k) if n > sys.maxsize else fmpz.bin_uiui(n, k)


def fibonacci(n: int) -> fmpz:
    """F(0) = 0, F(1) = 1 and F(n + 1) = F(n) + F(n - 1), for negative n too."""
    limits.check(abs(n), limits.BITS, "bits")
    return fmpz.fib_ui(fmpz(abs(n))) * (-1 if n < 0 and n % 2 == 0 else 1)


def primes_between(low: int, high: int) -> Iterator[int]:
    """The primes p with low <= p <= high, in increasing order."""
    limits.check_entries(high - max(low, 0))
    return (p for p in range(max(low, 2), high + 1) if fmpz(p).is_prime())


def prime_above(n: int) -> int:
    """The least prime greater than n."""
    return next(p for p in count(max(n, 1) + 1) if fmpz(p).is_prime())


def prime_up_to(n: int) -> int:
    """The greatest prime that is at most n, and 2 if there is none."""
    return next((p for p in range(n, 2, -1) if fmpz(p).is_prime()), 2)
