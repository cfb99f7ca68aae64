"""Sizes beyond which a job is refused at once, because it could only exhaust the memory."""

from __future__ import annotations

from bezout.errors import LimitExceeded

BITS = 10**9
"""In one number, or in all coefficients of one power together."""

ENTRIES = 10**7
"""Terms of a power, entries of a vector, list or matrix, generators of an ideal."""

CHARACTERS = 10**8
"""In one string."""

DEGREE = 10**6
"""In one variable, for the algorithms that need room for every coefficient: gcds, factoring, exact division."""

NAMES = 10**5
"""That one indexed name, such as f(1..n), stands for."""

LIST_DEPTH = 1000
VARIABLES = 1000
NESTING = 200
CALL_DEPTH = 5000


def check(amount: float, limit: int, things: str) -> None:
    if amount > limit:
        raise LimitExceeded(f"this needs more than the limit of {limit:,} {things}.")


def check_entries(count: float) -> None:
    check(count, ENTRIES, "entries")


def check_degree(degree: int) -> None:
    check(degree, DEGREE, "for a degree in this operation")


def choose(n: int, k: int) -> float:
    """The binomial coefficient, roughly, or infinity as soon as it is clear to be beyond all limits."""
    result = 1.0
    for i in range(min(k, n - k)):
        result *= min(n - i, 2**64) / (i + 1)
        if result > BITS:
            return float("inf")
    return result
