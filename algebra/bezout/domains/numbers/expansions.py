"""Rational numbers as repeating expansions in a radix."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from flint import fmpq, fmpz

from bezout import limits
from bezout.domains.construction import constructor
from bezout.domains.numbers.rationals import Rationals
from bezout.errors import BadValue

_LONGEST_CYCLE = 10**6


class Expansion(NamedTuple):
    """The digits before the point, those after it that do not repeat, and those that do."""

    whole: Sequence[int]
    prefix: Sequence[int]
    cycle: Sequence[int]


class Expansions(Rationals):
    """Q. Its arithmetic is that of fractions, and the digits are found when they are asked for."""

    def __init__(self, radix: int) -> None:
        if radix < 2:
            raise BadValue("a radix must be at least 2.")
        self.radix = radix

    def expansion(self, a: fmpq) -> Expansion:
        """The digits of |a|, by long division. They repeat from the first remainder that comes a second time."""
        whole, r = divmod(abs(a.p), a.q)
        digits, seen = list[int](), dict[fmpz, int]()
        while r and r not in seen:
            limits.check(len(digits) + 1, _LONGEST_CYCLE, "digits")
            seen[r] = len(digits)
            digit, r = divmod(r * self.radix, a.q)
            digits.append(int(digit))
        start = seen.get(r, len(digits))
        return Expansion(self.whole_digits(whole), digits[:start], digits[start:])

    def whole_digits(self, n: fmpz) -> list[int]:
        """Those of n >= 0, by halves. Zero has none."""
        if n < self.radix:
            return [int(n)] if n else []
        half = max(n.bit_length() // self.radix.bit_length() // 2, 1)
        high, low = map(self.whole_digits, divmod(n, fmpz(self.radix) ** half))
        return high + [0] * (half - len(low)) + low

    def value(self, expansion: Expansion) -> fmpq:
        """The number that has these digits. The cycle is a geometric series."""
        whole, prefix, cycle = map(self._integer, expansion)
        repeating = fmpq(cycle, fmpz(self.radix) ** len(expansion.cycle) - 1) if cycle else self.zero
        return whole + (prefix + repeating) / fmpz(self.radix) ** len(expansion.prefix)

    def _integer(self, digits: Sequence[int]) -> fmpz:
        n = fmpz(0)
        for digit in digits:
            if not 0 <= digit < self.radix:
                raise BadValue(f"{digit} is no digit in the radix {self.radix}.")
            n = n * self.radix + digit
        return n


@constructor
def expansions(radix: int) -> Expansions:
    return Expansions(radix)
