"""Sizes beyond which a job is refused at once, because it could only exhaust the memory."""

from __future__ import annotations

from collections.abc import Iterable
from math import prod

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
"""The most names that one indexed name, such as f(1..n), may stand for."""

HIGH_POWER = 32
"""From here on the size of a power is estimated first, wherever it arises: in a substitution, say, or a map."""

VAST_POWER = 2**50
"""From here on the power of a coefficient is left to its own domain, because squaring could overflow a float."""

PATIENCE = 256
"""The steps after which a loop that may end at any time is asked how far it has yet to go."""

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


def check_power(n: int, terms: int, degrees: Iterable[int], height: int) -> None:
    """For the n-th power of a polynomial with coefficients of `height` bits. Those that cannot grow count as 0 bits."""
    count = min(choose(terms + n - 1, n), prod(n * degree + 1 for degree in degrees))
    check(count, ENTRIES, "terms")
    if height:
        check(int(count) * (height + terms.bit_length() - 2) * n, BITS, "bits")


def check_quotient(dividend: Iterable[int], divisor: Iterable[int]) -> None:
    """For a division of sparse polynomials, which are given by their exponents in one variable.

    Leading terms that span less than the divisor are no multiple of it. So the division carries them down to the next
    term, by at most that span in each step.
    """
    above, below = sorted(dividend), sorted(divisor)
    if above and (span := below[-1] - below[0]):
        end = max([below[-1], *(k for k in above if k <= above[-1] - span)])
        check_degree((above[-1] - end) // span)


def choose(n: int, k: int) -> float:
    """The binomial coefficient, roughly, or infinity as soon as it is clear to be beyond all limits."""
    result = 1.0
    for i in range(min(k, n - k)):
        result *= min(n - i, 2**64) / (i + 1)
        if result > BITS:
            return float("inf")
    return result
