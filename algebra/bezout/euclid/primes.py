"""Listing, counting and dividing by the primes."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import takewhile
from math import isqrt
from typing import NamedTuple


def eratosthenes(n: int) -> list[int]:
    """For each k from 0 to n, the prime that strikes k out first, or 0 if none does."""
    struck_by = [0] * (n + 1)
    for p in range(2, isqrt(n) + 1):
        if not struck_by[p]:
            for multiple in range(p * p, n + 1, p):  # A smaller multiple has a smaller prime factor.
                if not struck_by[multiple]:
                    struck_by[multiple] = p
    return struck_by


def primes() -> Iterator[int]:
    """All of them, from ever longer sieves."""
    done = 1
    while True:
        struck_by = eratosthenes(4 * done)
        yield from (k for k in range(done + 1, len(struck_by)) if not struck_by[k])
        done *= 4


def count_primes(n: int) -> int:
    """pi(n), by Legendre's idea: count what the sieve strikes out, without listing it. It takes about n^(3/4) steps.

    Let S(v) count the numbers from 2 to v that are still standing. The prime p strikes out S(v/p) - S(p-1) of them.
    Only the values v = n//k are ever needed: small[v] is S(v) and large[k] is S(n//k), for v and k up to sqrt(n).
    """
    if n < 2:
        return 0
    try:
        import numpy as np
    except ImportError:
        return _count_in_python(n)
    root = isqrt(n)
    k = np.arange(root + 1, dtype=np.int64)
    small, large = k - 1, n // np.maximum(k, 1) - 1
    for p in primes():
        if p > root:
            break
        below, last = small[p - 1], min(root, n // (p * p))
        middle = min(last, root // p)  # Up to here n//(k*p) is among the large values.
        large[1 : middle + 1] -= large[k[1 : middle + 1] * p] - below
        large[middle + 1 : last + 1] -= small[n // (k[middle + 1 : last + 1] * p)] - below
        small[p * p :] -= small[k[p * p :] // p] - below
    return int(large[1])


def _count_in_python(n: int) -> int:
    """The recurrence of `count_primes`, for where NumPy is missing."""
    root = isqrt(n)
    standing = {v: v - 1 for v in (*(n // k for k in range(1, root + 1)), *range(root, 0, -1))}
    for p in takewhile(root.__ge__, primes()):
        for v in takewhile((p * p).__le__, standing):
            standing[v] -= standing[v // p] - standing[p - 1]
    return standing[n]


class Trial(NamedTuple):
    """n was divided by the prime p."""

    n: int
    p: int
    remainder: int


def trial_divisions(n: int) -> Iterator[Trial]:
    """Divide n >= 1 by each prime for as long as it goes. Once p^2 exceeds what is left, that is 1 or a prime."""
    for p in primes():
        while p * p <= n:
            quotient, remainder = divmod(n, p)
            yield Trial(n, p, remainder)
            if remainder:
                break
            n = quotient
        else:
            return
