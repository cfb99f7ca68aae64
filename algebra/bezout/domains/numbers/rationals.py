"""The rational numbers."""

from __future__ import annotations

from collections.abc import Iterable
from random import Random

from flint import fmpq, fmpz

from bezout import limits
from bezout.categories import OrderedRing
from bezout.categories.quotients import QuotientField
from bezout.domains.construction import constructor
from bezout.domains.numbers.integers import ZZ


class Rationals(QuotientField[fmpq], OrderedRing[fmpq]):
    """Q."""

    zero, one, characteristic = fmpq(0), fmpq(1), 0
    base = ZZ

    def fraction(self, n: fmpz, d: fmpz) -> fmpq:
        return fmpq(n, d)

    def parts(self, a: fmpq) -> tuple[fmpz, fmpz]:
        return a.p, a.q

    def from_int(self, n: int) -> fmpq:
        return fmpq(n)

    def random(self, rng: Random) -> fmpq:
        return fmpq(rng.randint(-9, 9), rng.randint(1, 4))

    def footprint(self, a: fmpq) -> int:
        return int(a.height_bits())

    def power(self, a: fmpq, n: int) -> fmpq:
        limits.check((a.height_bits() - 1) * n, limits.BITS, "bits")
        return a**n

    def reciprocal(self, a: fmpq) -> fmpq | None:
        return 1 / a if a else None

    def content(self, numbers: Iterable[fmpq]) -> fmpq:
        """The c >= 0 such that the numbers divided by c are integers without a common factor."""
        numerator, denominator = fmpz(0), fmpz(1)
        for a in numbers:
            numerator, denominator = numerator.gcd(a.p), denominator.lcm(a.q)
        return fmpq(numerator, denominator)


@constructor
def rationals() -> Rationals:
    return Rationals()


QQ = rationals()
