"""The sieve, trial division, and the test for Fibonacci numbers."""

from __future__ import annotations

from dataclasses import dataclass
from math import isqrt, log

from flint import fmpz

from bezout import limits
from bezout.errors import BadValue, LimitExceeded
from bezout.euclid.primes import Trial, count_primes, eratosthenes, trial_divisions
from bezout.teaching.record import Fields, Part, Record

LARGEST_COUNTED = 10**13
LARGEST_TRIAL_DIVISOR = 10**6
LONGEST_TRIED = 10**4
"""In bits."""


@dataclass(frozen=True)
class Sieve(Record):
    """struck_by[k] is the prime that struck k out, or 0."""

    n: int
    struck_by: list[int]

    @property
    def primes(self) -> list[int]:
        return [k for k in range(2, self.n + 1) if not self.struck_by[k]]

    def parts(self) -> dict[str, Part]:
        return {"primes": [*self.primes], "struckBy": [*self.struck_by[1:]]}


def sieve(n: int) -> Sieve:
    if n < 2:
        raise BadValue("the sieve starts at 2, so it needs a bound of at least 2.", "For example: sieve(100)")
    if n > limits.ENTRIES:
        raise LimitExceeded(
            f"this needs more than the limit of {limits.ENTRIES:,} entries.", "`primePi` counts primes without a list."
        )
    return Sieve(n, eratosthenes(n))


def prime_pi(n: int) -> int:
    if n > LARGEST_COUNTED:
        raise LimitExceeded(f"primes are counted only up to the limit of {LARGEST_COUNTED:,}.")
    return count_primes(n)


@dataclass(frozen=True)
class TrialDivision(Record):
    """`rest` is what the trials left: a prime, unless n is 1 or -1."""

    n: int
    trials: tuple[Trial, ...]
    rest: int

    @property
    def factors(self) -> list[int]:
        """With repetitions, in increasing order."""
        return [trial.p for trial in self.trials if not trial.remainder] + [self.rest] * (self.rest > 1)

    def parts(self) -> dict[str, Part]:
        return {
            "factors": [*self.factors],
            "isPrime": self.factors == [self.n],
            "trials": [Fields(trial._asdict()) for trial in self.trials],
        }


def trial_division(n: int) -> TrialDivision:
    if not n:
        raise BadValue("every prime divides 0, so it has no factorisation.", "Take an integer that is not zero.")
    limits.check(n.bit_length(), LONGEST_TRIED, "bits in a number for trial division")
    trials, rest = [], abs(n)
    for trial in trial_divisions(rest):
        if trial.p > LARGEST_TRIAL_DIVISOR:
            raise LimitExceeded(
                f"trial division has not finished at the limit of {LARGEST_TRIAL_DIVISOR:,} for a divisor.",
                f"It finishes for every number up to {LARGEST_TRIAL_DIVISOR**2:,}.",
            )
        trials.append(trial)
        rest = trial.n if trial.remainder else trial.n // trial.p
    return TrialDivision(n, tuple(trials), rest)


@dataclass(frozen=True)
class FibonacciTest(Record):
    """Gessel's test: n >= 0 is a Fibonacci number exactly when 5n^2 + 4 or 5n^2 - 4 is a square.

    `roots` holds, for each sign that was tried, the square root of 5n^2 + 4*sign rounded down.
    """

    n: int
    roots: dict[int, int]

    @property
    def sign(self) -> int | None:
        """The one that gives a square."""
        return next((sign for sign, root in self.roots.items() if root**2 == 5 * self.n**2 + 4 * sign), None)

    @property
    def index(self) -> int | None:
        """The least k with F_k == n. By Binet's formula, F_k is the integer nearest to phi^k / sqrt(5)."""
        if self.sign is None:
            return None
        near = int((log(max(self.n, 1)) + log(5) / 2) / log((1 + 5**0.5) / 2))
        return next(k for k in range(max(near - 1, 0), near + 3) if fmpz.fib_ui(k) == self.n)  # type: ignore[arg-type]

    def verdict(self) -> bool:
        return self.sign is not None

    def parts(self) -> dict[str, Part]:
        sign = self.sign
        root = None if sign is None else self.roots[sign]
        return {"holds": self.verdict(), "index": self.index, "sign": sign, "root": root}


def fibonacci_test(n: int) -> FibonacciTest:
    return FibonacciTest(n, {sign: isqrt(5 * n * n + 4 * sign) for sign in (1, -1) if n > 0 or (n, sign) == (0, 1)})
