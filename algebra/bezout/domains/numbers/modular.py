"""The integers modulo n, and the prime fields among them."""

from __future__ import annotations

import sys
from random import Random
from typing import Any

from flint import fmpz, fmpz_mod_ctx, nmod

from bezout.categories import CommutativeRing, Field
from bezout.domains.construction import constructor
from bezout.errors import BadValue

_WORD = sys.maxsize + 1


class IntegersModulo(CommutativeRing[Any]):
    """Z/n. Elements are FLINT's `nmod` if n fits a machine word, and its `fmpz_mod` otherwise."""

    attributes = frozenset({"canonical", "Noetherian"})

    def __init__(self, n: int) -> None:
        if n < 2:
            raise BadValue(f"a modulus must be at least 2, and this one is {n}.")
        self.characteristic = self.size = n
        self.fits_word = n < _WORD
        self._large = None if self.fits_word else fmpz_mod_ctx(n)
        self.zero, self.one = self.from_int(0), self.from_int(1)

    def from_int(self, n: int) -> Any:
        return nmod(n, self.characteristic) if self._large is None else self._large(n)

    def random(self, rng: Random) -> Any:
        return self.from_int(rng.randrange(self.characteristic))

    def element(self, index: int) -> Any:
        return self.from_int(index)

    def index_of(self, a: Any) -> int:
        return int(a)

    def power(self, a: Any, n: int) -> Any:
        return a**n

    def reciprocal(self, a: Any) -> Any | None:
        return 1 / a if fmpz(int(a)).gcd(self.characteristic) == 1 else None

    def balanced(self, a: Any) -> int:
        """The representative r of a with -n/2 < r <= n/2."""
        r = int(a)
        return r - self.characteristic if 2 * r > self.characteristic else r


class PrimeField(IntegersModulo, Field[Any]):
    """Z/p."""

    attributes = Field.attributes


@constructor
def integers_modulo(n: int) -> IntegersModulo:
    """Z/n, which is a field exactly when n is prime."""
    return PrimeField(n) if fmpz(n).is_prime() else IntegersModulo(n)


@constructor
def ring_modulo(n: int) -> IntegersModulo:
    """Z/n as a commutative ring and no more, whether or not n is prime."""
    return IntegersModulo(n)
