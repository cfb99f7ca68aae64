"""The working of questions about integers."""

from __future__ import annotations

from typing import Any

from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.records import Working
from bezout.languages.axiom.values.types import Value
from bezout.teaching.record import Record


def _about_integer(name: str, record: Record) -> Value:
    return Working(name, record, c.INTEGER, c.INTEGER).value()


@builtin("sieve", "Integer -> Value", example="sieve 50")
def sieve(n: Any) -> Value:
    """The sieve of Eratosthenes up to n. Its parts are .primes, and .struckBy, which has 0 for a number that stays."""
    from bezout.teaching.workings import primes

    return _about_integer("sieve", primes.sieve(int(n)))


@builtin("primePi", "Integer -> NonNegativeInteger", example="primePi(10^6)")
def prime_pi(n: Any) -> int:
    """The number of primes up to n."""
    from bezout.teaching.workings import primes

    return primes.prime_pi(int(n))


@builtin("trialDivision", "Integer -> Value", example="trialDivision 2772")
def trial_division(n: Any) -> Value:
    """Factoring by trying one prime after another. Its parts are .factors, .isPrime and .trials."""
    from bezout.teaching.workings import primes

    return _about_integer("trialDivision", primes.trial_division(int(n)))


@builtin("isFibonacci", "Integer -> Value", example="isFibonacci 144")
def is_fibonacci(n: Any) -> Value:
    """Whether 5n^2 + 4 or 5n^2 - 4 is a square: .holds, and then n's .index and the witness's .sign and .root."""
    from bezout.teaching.workings import primes

    return _about_integer("isFibonacci", primes.fibonacci_test(int(n)))
