"""The integers."""

from __future__ import annotations

from random import Random

from flint import fmpz

from bezout import limits
from bezout.categories import (
    ATTRIBUTES,
    Division,
    EuclideanDomain,
    Factorization,
    OrderedRing,
    UniqueFactorizationDomain,
)
from bezout.domains.construction import constructor
from bezout.errors import DivisionByZero


class Integers(EuclideanDomain[fmpz], UniqueFactorizationDomain[fmpz], OrderedRing[fmpz]):
    """Z, in which remainders satisfy 0 <= r < |b|."""

    zero, one, characteristic = fmpz(0), fmpz(1), 0
    attributes = frozenset(ATTRIBUTES)

    def from_int(self, n: int) -> fmpz:
        return fmpz(n)

    def random(self, rng: Random) -> fmpz:
        return fmpz(rng.randint(-30, 30))

    def footprint(self, a: fmpz) -> int:
        return int(a.bit_length())

    def power(self, a: fmpz, n: int) -> fmpz:
        limits.check((a.bit_length() - 1) * n, limits.BITS, "bits")
        return a**n

    def leading_unit(self, a: fmpz) -> fmpz:
        return fmpz(-1 if a < 0 else 1)

    def euclidean_size(self, a: fmpz) -> int:
        return int(abs(a))

    def divide(self, a: fmpz, b: fmpz) -> Division[fmpz]:
        if not b:
            raise DivisionByZero
        q, r = divmod(a, abs(b))
        return Division(-q if b < 0 else q, r)

    def gcd(self, a: fmpz, b: fmpz) -> fmpz:
        return a.gcd(b)

    def factor(self, a: fmpz) -> Factorization[fmpz]:
        """Primes come in increasing order."""
        if not a:
            return Factorization(a, ())
        exponents: dict[fmpz, int] = {}
        for p, e in a.factor():  # FLINT may list a prime more than once.
            exponents[p] = exponents.get(p, 0) + e
        return Factorization(self.leading_unit(a), tuple(sorted(exponents.items())))

    def is_prime(self, a: fmpz) -> bool:
        return bool(abs(a).is_prime())


class TowardsZero(Integers):
    def divide(self, a: fmpz, b: fmpz) -> Division[fmpz]:
        q, r = super().divide(abs(a), b)
        return Division(-q, -r) if a < 0 else Division(q, r)


@constructor
def integers_towards_zero() -> Integers:
    """Z again, with quotients rounded towards zero, so that a remainder has the sign of the dividend."""
    return TowardsZero()


@constructor
def integers() -> Integers:
    return Integers()


ZZ = integers()
