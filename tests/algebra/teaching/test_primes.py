from math import prod

import pytest
from flint import fmpz
from hypothesis import given
from hypothesis import strategies as st

from bezout.teaching.workings.primes import fibonacci_test, prime_pi, sieve, trial_division


def test_each_composite_is_struck_by_its_least_prime():
    struck_by = sieve(2000).struck_by
    for k in range(2, 2001):
        assert struck_by[k] == (0 if fmpz(k).is_prime() else min(p for p, _ in fmpz(k).factor()))


@pytest.mark.parametrize(("n", "count"), [(-5, 0), (1, 0), (21, 8), (10**6, 78498), (10**9, 50847534)])
def test_published_counts_of_primes(n, count):
    assert prime_pi(n) == count


def test_counting_agrees_with_listing():
    assert [prime_pi(n) for n in range(2, 400)] == [len(sieve(n).primes) for n in range(2, 400)]


@given(st.integers(-(10**8), 10**8).filter(bool))
def test_trial_division(n):
    division = trial_division(n)
    assert all(trial.n % trial.p == trial.remainder and trial.p**2 <= trial.n for trial in division.trials)
    assert prod(division.factors) == abs(n)
    assert all(fmpz(p).is_prime() for p in division.factors)


def test_fibonacci_numbers_and_their_neighbours():
    F = [0, 1]
    while len(F) < 300:
        F.append(F[-1] + F[-2])
    for n in {*range(-3, 200), *(a + step for a in F for step in (-1, 0, 1))}:
        test = fibonacci_test(n)
        assert test.index == (F.index(n) if n in F else None)
        assert test.sign is None or test.roots[test.sign] ** 2 == 5 * n**2 + 4 * test.sign
