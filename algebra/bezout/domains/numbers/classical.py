"""The classical families of polynomials, and Carmichael's function."""

from __future__ import annotations

from functools import reduce

from flint import fmpq, fmpq_poly, fmpz, fmpz_poly

from bezout.domains.numbers.integers import ZZ
from bezout.euclid.counting import factorial


def hermite(n: int) -> fmpz_poly:
    """By H(k+1) = 2x*H(k) - H(k)'."""
    return reduce(lambda h, _: fmpz_poly([0, 2]) * h - h.derivative(), range(n), fmpz_poly([1]))


def laguerre(n: int) -> fmpz_poly:
    """n! times the Laguerre polynomial, which has the coefficients binomial(n, k)*(-1)^k/k!."""
    return fmpz_poly([(-1) ** k * fmpz.bin_uiui(n, k) * factorial(n) // factorial(k) for k in range(n + 1)])


def legendre(n: int) -> fmpq_poly:
    """By Rodrigues' formula."""
    derivative: fmpq_poly = reduce(lambda f, _: f.derivative(), range(n), fmpq_poly([-1, 0, 1]) ** n)
    return derivative * fmpq(1, 2**n * factorial(n))


def carmichael(n: int) -> fmpz:
    """The exponent of the group of units modulo n."""
    orders = (p ** (e - 1) * (p - 1) // (2 if p == 2 and e > 2 else 1) for p, e in ZZ.factor(fmpz(n)).factors)
    return reduce(ZZ.lcm, orders, ZZ.one)
