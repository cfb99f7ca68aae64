"""Primes and Fibonacci numbers."""

from __future__ import annotations

from bezout.errors import WrongType
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.values.types import BigInt, Working


@builtin("sieve", example="sieve(50);")
def sieve(n: BigInt) -> Working:
    """The sieve of Eratosthenes up to n. Its parts are .primes, and .struckBy, which has 0 for a number that stays."""
    from bezout.teaching.workings import primes

    return Working(primes.sieve(int(n)), None)


@builtin("primePi", example="primePi(10^6);")
def prime_pi(n: BigInt) -> int:
    """The number of primes up to n."""
    from bezout.teaching.workings import primes

    return primes.prime_pi(int(n))


@builtin("trialDivision", example="trialDivision(2772);")
def trial_division(n: BigInt) -> Working:
    """Factoring by trying one prime after another. Its parts are .factors, .isPrime and .trials."""
    from bezout.teaching.workings import primes

    return Working(primes.trial_division(int(n)), None)


@builtin("isFibonacci", example="isFibonacci(144); isFibonacci(100).holds;")
def is_fibonacci(n: BigInt) -> Working:
    """Whether 5n^2 + 4 or 5n^2 - 4 is a square: .holds, and then n's .index and the witness's .sign and .root.

    It can stand as a condition.
    """
    from bezout.teaching.workings import primes

    return Working(primes.fibonacci_test(int(n)), None)


def _truth(value: Working | int) -> int:
    verdict = value.record.verdict() if isinstance(value, Working) else value
    if verdict is None:
        raise WrongType("this working is neither true nor false.", "Take one of its parts, as in eea(6, 4).gcd.")
    return int(verdict)


@operator("not")
def is_false(a: Working) -> int:
    return int(not _truth(a))


@operator("and")
def both(a: Working | int, b: Working | int) -> int:
    return int(all([_truth(a), _truth(b)]))


@operator("or")
def either(a: Working | int, b: Working | int) -> int:
    return int(any([_truth(a), _truth(b)]))


@operator("==")
def has_verdict(a: Working, b: int) -> int:
    return int(_truth(a) == b)


@operator("!=")
def lacks_verdict(a: Working, b: int) -> int:
    return int(_truth(a) != b)
