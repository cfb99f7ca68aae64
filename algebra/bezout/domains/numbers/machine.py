"""The floats of the machine, and Roman numerals."""

from __future__ import annotations

from random import Random

from bezout.categories import Division, Field, OrderedRing
from bezout.domains.construction import constructor
from bezout.domains.numbers.floats import Float, RealFloats
from bezout.domains.numbers.integers import TowardsZero
from bezout.errors import DivisionByZero, LimitExceeded

_LARGEST = 1.7976931348623157e308


class Doubles(Field[float], OrderedRing[float]):
    """The floats of 53 bits of IEEE 754. They are rounded from the decimal floats of `base`."""

    zero, one, characteristic = 0.0, 1.0, 0

    def __init__(self, base: RealFloats) -> None:
        self.base = base

    def from_int(self, n: int) -> float:
        return self.from_ratio(n, 1)

    def from_ratio(self, n: int, d: int) -> float:
        return finite(n / d if abs(n) <= int(_LARGEST) * d else float("inf"))

    def embed(self, r: Float) -> float:
        return finite(float(r.real))

    def random(self, rng: Random) -> float:
        return rng.randint(-9, 9) / 4

    def reciprocal(self, a: float) -> float | None:
        return 1 / a if a else None

    def divide(self, a: float, b: float) -> Division[float]:
        if not b:
            raise DivisionByZero
        return Division(a / b, 0.0)


def finite(a: float) -> float:
    if not abs(a) <= _LARGEST:
        raise LimitExceeded("this number is beyond the range of a DoubleFloat.", "A Float has room for it.")
    return a


class RomanNumerals(TowardsZero):
    """Z, written in letters."""

    @staticmethod
    def letters(n: int) -> str:
        """For n > 0. From ten thousand on, each pair of parentheses around I multiplies by ten: ((I)) is 10,000."""
        digits = [*map(int, reversed(str(n)))]
        shapes = ("", "a", "aa", "aaa", "ab", "b", "ba", "baa", "baaa", "ac")
        places = zip(digits, ("IVX", "XLC", "CDM"), strict=False)
        low = [shapes[d].translate(str.maketrans("abc", letters)) for d, letters in places]
        high = [d * (f"{'(' * k}I{')' * k}" if k > 1 else "M") for k, d in enumerate(digits[3:], 1)]
        return "".join(reversed(low + high))


@constructor
def doubles(base: RealFloats) -> Doubles:
    return Doubles(base)


@constructor
def roman_numerals() -> RomanNumerals:
    return RomanNumerals()
