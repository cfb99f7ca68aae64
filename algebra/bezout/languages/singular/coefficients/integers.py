"""The conventions for `integer` coefficients, with a modulus or without."""

from __future__ import annotations

from math import gcd
from typing import Any

from flint import fmpz

from bezout.domains import ZZ
from bezout.domains.numbers.integer_residues import IntegerResidues, least_quotient
from bezout.errors import DivisionByZero
from bezout.languages.singular.coefficients.conventions import Kind


class _Integers(Kind):
    declaration = "ZZ"
    class_number = 11

    def to_int(self, c: fmpz) -> int:
        return int(c)

    def quotient(self, a: fmpz, b: fmpz) -> fmpz:
        """Rounded towards zero."""
        q = ZZ.quotient(abs(a), b)
        return -q if a < 0 else q

    def remainder(self, a: fmpz, b: fmpz) -> fmpz:
        return a - b * self.quotient(a, b)

    def bits_of_power(self, c: fmpz, n: int) -> float:
        return int(c.bit_length() - 1) * n


class _Residues(Kind):
    base: IntegerResidues
    clears_denominators = True

    @property
    def class_number(self) -> int:
        return 14 if self.base.is_signed else 13 if self.base.exponent > 1 else 12

    @property
    def declaration(self) -> str:
        radix, exponent = fmpz(self.base.radix), self.base.exponent
        if exponent == 1:
            return f"ZZ/{'bigint' * (radix >= 2**63)}({radix})"
        return f"ZZ/(2^{exponent})" if self.base.is_signed else f"ZZ/(bigint({radix})^{exponent})"

    def text(self, c: Any, short: bool) -> str:
        return str(fmpz(self.to_int(c)))

    def to_int(self, c: Any) -> int:
        return self.base.representative(c)

    def compared(self, a: Any, b: Any) -> tuple[Any, Any]:
        return self.to_int(a), self.to_int(b)

    def try_divide(self, a: Any, b: Any) -> Any | None:
        return least_quotient(self.base, a, b)

    def remainder(self, a: Any, b: Any) -> Any:
        """The least number that differs from a by a multiple of b."""
        if not b:
            raise DivisionByZero
        return self.base.from_int(int(a) % gcd(int(b), self.base.characteristic))

    def gcd(self, a: Any, b: Any) -> Any:
        return self.base.from_int(gcd(int(a), int(b), self.base.characteristic))


def kind_of(base: Any) -> Kind | None:
    return _Integers(base) if base is ZZ else _Residues(base) if isinstance(base, IntegerResidues) else None
