"""Counting, and the primes."""

import math
import sys

import pytest

from bezout.euclid import counting
from bezout.euclid.primes import count_primes


@pytest.mark.parametrize("has_numpy", [True, False])
def test_the_number_of_primes(has_numpy, monkeypatch):
    if not has_numpy:
        monkeypatch.setitem(sys.modules, "numpy", None)
    assert all(count_primes(n) == len(list(counting.primes_between(0, n))) for n in range(130))
    assert count_primes(10**7) == 664_579


@pytest.mark.parametrize("n", [0, 10, 2**31, 2**63 - 1, 2**63, 2**70])
def test_binomial_coefficients_on_both_sides_of_a_machine_word(n):
    assert [counting.binomial(n, k) for k in (0, 3, n)] == [math.comb(n, k) for k in (0, 3, n)]
