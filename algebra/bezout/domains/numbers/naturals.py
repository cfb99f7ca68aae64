"""The subdomains of the integers. Their elements are integers, but they are closed under fewer operations."""

from __future__ import annotations

from random import Random

from flint import fmpz

from bezout.categories import Monoid, OrderedAbelianSemiGroup, OrderedCancellationAbelianMonoid
from bezout.domains.construction import constructor
from bezout.domains.numbers.integers import ZZ


class PositiveIntegers(OrderedAbelianSemiGroup[fmpz], Monoid[fmpz]):
    one = least = fmpz(1)
    attributes = frozenset({"canonical"})

    def random(self, rng: Random) -> fmpz:
        return self.least + rng.randint(0, 30)

    def power(self, a: fmpz, n: int) -> fmpz:
        return ZZ.power(a, n)

    def reciprocal(self, a: fmpz) -> fmpz | None:
        return a if a == 1 else None


class NonNegativeIntegers(PositiveIntegers, OrderedCancellationAbelianMonoid[fmpz]):
    zero = least = fmpz(0)

    def try_subtract(self, a: fmpz, b: fmpz) -> fmpz | None:
        return a - b if a >= b else None


@constructor
def integers_from(least: int) -> PositiveIntegers:
    return PositiveIntegers() if least else NonNegativeIntegers()


NON_NEGATIVE, POSITIVE = integers_from(0), integers_from(1)
