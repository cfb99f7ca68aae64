"""DoubleFloat, SingleInteger and RomanNumeral."""

from __future__ import annotations

import operator
import sys
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.domains.numbers import elementary
from bezout.domains.numbers.integers import integers_towards_zero
from bezout.domains.numbers.machine import Doubles, RomanNumerals, doubles, finite, roman_numerals
from bezout.errors import BadValue
from bezout.languages.axiom.builtins.delegation import delegate
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, convert, converter
from bezout.languages.axiom.values.inference import contains, join
from bezout.languages.axiom.values.settings import temporarily
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation, formula
from bezout.layout.formulas import integer
from bezout.layout.nodes import Digits, Letters, Node, Power, Spelt, Sum, Summand, Words, row

_WORD = 2**63
_DOUBLE_DIGITS = 20


class _Doubles(Constructor):
    """It counts as built on Float. So it takes whatever converts to a Float, and a Float beside it is rounded."""

    def base_of(self, T: Type) -> Type:
        return c.FLOAT

    def converter(self, S: Type, T: Type) -> Converter | None:
        def rounded(a: Any) -> Any:
            with temporarily(digits=_DOUBLE_DIGITS):
                return T.domain.embed(converter(S, c.FLOAT)(a))

        if S is c.RATIONAL:
            return lambda a: T.domain.from_ratio(int(a.p), int(a.q))
        if T is DOUBLE:
            return None if S in c.INTEGERS or DOUBLE in S.tower() else rounded
        if DOUBLE in T.tower():
            return None
        exact = (lambda a: a) if c.FLOAT in T.tower() else repr
        return lambda a: converter(c.FLOAT, T)(c.FLOAT.domain.from_parts(Decimal(exact(finite(a)))))


class _RomanNumerals(Constructor):
    def converter(self, S: Type, T: Type) -> Converter | None:
        return converter(c.INTEGER, T) if S.constructor is self and S not in T.tower() else None


class _SingleIntegers(_RomanNumerals):
    """Beside any other number, one of these is an Integer."""

    def contains(self, T: Type, S: Type) -> bool | None:
        return (
            S is SINGLE and contains(T, c.INTEGER) if SINGLE in (S, T) and SINGLE not in list(T.tower())[1:] else None
        )

    def join(self, S: Type, T: Type) -> Type | None:
        return join(c.INTEGER, T if S is SINGLE else S)

    def converter(self, S: Type, T: Type) -> Converter | None:
        def in_word(a: Any) -> Any:
            if not -_WORD <= (n := converter(S, c.INTEGER)(a)) < _WORD:
                raise Inconvertible
            return n

        return in_word if T is SINGLE and SINGLE not in S.tower() else super().converter(S, T)


DOUBLE = _Doubles("DoubleFloat DFLOAT", "", lambda: doubles(c.FLOAT.domain), "The floats of the machine, of 53 bits.")()
SINGLE = _SingleIntegers("SingleInteger SINT", "", integers_towards_zero, "The integers that fit into 64 bits.")()
ROMAN = _RomanNumerals("RomanNumeral ROMAN", "", roman_numerals, "The integers, written as Roman numerals.")()


@formula.register
def _(domain: Doubles, a: float, notation: Notation) -> Node:
    """With the fewest digits that tell it from all others."""
    if a < 0:
        return Sum((Summand(True, formula(domain, -a, notation)),))
    if a != a or a > sys.float_info.max:
        return Words("NaN" if a != a else "Infinity")
    if not a or 1e-3 <= a < 1e7:
        return Digits(repr(abs(a)))
    written = Decimal(repr(a)).normalize()
    first, *others = map(str, written.as_tuple().digits)
    mantissa, exponent = f"{first}.{''.join(others) or 0}", written.adjusted()
    return Spelt(row(Digits(mantissa), "·", Power(Digits("10"), integer(exponent))).items, f"{mantissa}E{exponent}")


@formula.register
def _(domain: RomanNumerals, a: fmpz, notation: Notation) -> Node:
    if not a or notation.is_input:
        return integer(a)
    limits.check(a.bit_length() ** 2, limits.CHARACTERS, "characters")
    letters = Letters(domain.letters(abs(int(a))))
    return Sum((Summand(True, letters),)) if a < 0 else letters


@builtin("roman", "Integer -> RomanNumeral", example="roman 1978 + 13")
def roman(n: fmpz) -> fmpz:
    """The integer as a Roman numeral."""
    return n


@builtin("roman", "Symbol -> RomanNumeral")
def read_roman(letters: str) -> fmpz:
    """A letter is subtracted if a greater one follows it."""
    worth = dict(zip("IVXLCDM", (1, 5, 10, 50, 100, 500, 1000), strict=True))
    if not worth.keys() >= {*letters}:
        raise BadValue(f"a Roman numeral has only the letters {', '.join(worth)}.")
    values = [worth[letter] for letter in letters]
    return fmpz(sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True)))


delegate(
    """shift mask length inc dec factorial binomial permutation mulmod addmod submod powmod invmod positiveRemainder
    symmetricRemainder""",
    [SINGLE.constructor, ROMAN.constructor],
    lambda T: c.INTEGER,
)
delegate("+ - * lcm abs", [SINGLE.constructor], lambda T: c.INTEGER, lambda *types: {*types} == {SINGLE})
delegate("^", [SINGLE.constructor], lambda T: c.INTEGER)


def _bitwise(names: str, count: int, operate: Callable[..., int], doc: str) -> None:
    def bit_by_bit(*numbers: fmpz) -> fmpz:
        return fmpz(operate(*map(int, numbers)))

    bit_by_bit.__doc__ = f"The integer with the bits that {doc}."
    example = f"{names.split()[0]}({', '.join(['6', '3'][:count])})$SingleInteger"
    builtin(names, f"({', '.join(['SingleInteger'] * count)}) -> SingleInteger", example=example)(bit_by_bit)


_bitwise("And", 2, operator.and_, "both have")
_bitwise("Or", 2, operator.or_, "either has")
_bitwise("xor", 2, operator.xor, "just one of the two has")
_bitwise("Not", 1, operator.invert, "this one lacks")


def _bound(name: str, single: int, double: float) -> None:
    @builtin(name, "() -> Value")
    def bound(target: Type | None) -> Value | Declined:
        """After it, $SingleInteger or $DoubleFloat asks for the end of that type."""
        return (
            Value(SINGLE, fmpz(single)) if target is SINGLE else Value(DOUBLE, double) if target is DOUBLE else DECLINED
        )


_bound("min", -_WORD, -sys.float_info.max)
_bound("max", _WORD - 1, sys.float_info.max)


def _as_for_floats(name: str, when: Callable[..., bool] = lambda *types: True) -> None:
    def is_double(*types: Type) -> bool:
        return any(T is DOUBLE or T is c.Complex(DOUBLE) for T in types) and when(*types)

    @builtin(name, "Values -> Value", when=is_double, special=True)
    def rounded(run: Evaluator, *arguments: Value) -> Value:
        """Of a DoubleFloat, the nearest to the value for a Float."""
        floats = {DOUBLE: c.FLOAT, c.Complex(DOUBLE): c.Complex(c.FLOAT)}
        with temporarily(digits=_DOUBLE_DIGITS):
            found = run.builtin(name, *(convert(a, floats.get(a.type, a.type)) for a in arguments))
            return convert(found, next((S for S, T in floats.items() if T is found.type), found.type))


for _name in (
    *elementary.FUNCTIONS,
    *"nthRoot floor ceiling round truncate fractionPart argument abs continuedFraction".split(),
):
    _as_for_floats(_name)
_as_for_floats("^", lambda *types: types[-1] not in c.INTEGERS)
