"""Primes and Fibonacci numbers."""

from __future__ import annotations

from bezout.languages.singular.dispatch import builtin
from bezout.languages.singular.values import BigInt, Working


@builtin("sieve", example="sieve(50);")
def sieve(n: BigInt) -> Working:
    """The sieve of Eratosthenes up to n. Its parts are .primes, and .struckBy, which has 0 for a number that stays."""
    from bezout.teaching import primes

    return Working(primes.sieve(int(n)), None)


@builtin("primePi", example="primePi(10^6);")
def prime_pi(n: BigInt) -> int:
    """The number of primes up to n."""
    from bezout.teaching import primes

    return primes.prime_pi(int(n))


@builtin("trialDivision", example="trialDivision(2772);")
def trial_division(n: BigInt) -> Working:
    """Factoring by trying one prime after another. Its parts are .factors, .isPrime and .trials."""
    from bezout.teaching import primes

    return Working(primes.trial_division(int(n)), None)


@builtin("isFibonacci", example="isFibonacci(144); isFibonacci(100).holds;")
def is_fibonacci(n: BigInt) -> Working:
    """Whether 5n^2 + 4 or 5n^2 - 4 is a square: .holds, and then n's .index and the witness's .sign and .root."""
    from bezout.teaching import primes

    return Working(primes.fibonacci_test(int(n)), None)
