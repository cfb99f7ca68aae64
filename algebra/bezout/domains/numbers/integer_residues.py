"""Z/n as a ring of coefficients in which one divides by zero divisors where one can."""

from __future__ import annotations

from math import gcd
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.domains.construction import constructor
from bezout.domains.numbers.modular import IntegersModulo, PrimeField
from bezout.errors import BadValue, DivisionByZero


class IntegerResidues(IntegersModulo):
    """Z/(radix^exponent), which remembers how its modulus was given."""

    def __init__(self, radix: int, exponent: int) -> None:
        super().__init__(radix**exponent)
        self.radix, self.exponent = radix, exponent
        self.is_signed = radix == 2 and 1 < exponent < 64

    def representative(self, a: Any) -> int:
        """The least one that is not negative; but modulo a power of 2 that fits a machine word, the nearest to 0."""
        return self.balanced(a) if self.is_signed else int(a)


class _PrimeResidues(IntegerResidues, PrimeField):
    attributes = PrimeField.attributes


@constructor
def integer_residues(radix: int, exponent: int) -> IntegerResidues:
    if radix < 2 or exponent < 1:
        raise BadValue("a modulus must be at least 2, and its exponent at least 1.")
    limits.check(radix.bit_length() * exponent, limits.BITS, "bits")
    is_prime = exponent == 1 and fmpz(radix).is_prime()
    return (_PrimeResidues if is_prime else IntegerResidues)(radix, exponent)


def least_quotient(ring: IntegersModulo, a: Any, b: Any) -> Any | None:
    """The least c with b*c == a, if there is one. That is so when gcd(b, n) divides a."""
    if not b:
        raise DivisionByZero
    d = gcd(int(b), ring.characteristic)
    if int(a) % d:
        return None
    n = ring.characteristic // d
    return ring.from_int(int(a) // d * pow(int(b) // d, -1, n) % n)


def normalising_unit(ring: IntegersModulo, a: Any) -> Any:
    """The least unit u for which u*a is a divisor of n, namely gcd(a, n). Here a != 0."""
    n = ring.characteristic
    step = n // gcd(int(a), n)
    first = pow(int(a) * step // n, -1, step)
    return ring.from_int(next(u for u in range(first, n, step) if gcd(u, n) == 1))
