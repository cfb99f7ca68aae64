"""Rational numbers as repeating decimals, and in any other radix."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from string import ascii_uppercase, digits
from typing import Any

from flint import fmpq, fmpz

from bezout.domains import QQ
from bezout.domains.numbers.expansions import Expansion, Expansions, expansions
from bezout.errors import WrongType
from bezout.languages.axiom.builtins.delegation import delegate
from bezout.languages.axiom.printing.layouts import overlined
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, converter
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.streams import Stream
from bezout.languages.axiom.values.types import CONSTRUCTORS, Constructor, Type, Value
from bezout.layout import Notation, formula
from bezout.layout.nodes import Digits, Node, Spelt, Sum, Summand, Words, row
from bezout.layout.text import to_text

_DIGITS = digits + ascii_uppercase


class _Expansions(Constructor):
    def base_of(self, T: Type) -> Type:
        return c.INTEGER

    def join(self, S: Type, T: Type) -> Type | None:
        return c.RATIONAL if _is_expansion(S) and _is_expansion(T) else None

    def contains(self, T: Type, S: Type) -> bool | None:
        return contains(T, c.RATIONAL) if {c.FLOAT, c.ALGEBRAIC} & {*T.tower()} and _is_expansion(S) else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        if _is_expansion(S) and not any(level is S for level in T.tower()):
            return converter(c.RATIONAL, T)
        return converter(S, c.RATIONAL) if _is_expansion(T) else None


Radix = _Expansions("RadixExpansion RADIX", "number", expansions, "The rationals, as repeating expansions in a radix.")


def _is_expansion(T: Type, *others: Type) -> bool:
    return isinstance(T.constructor, _Expansions)


@formula.register
def _(domain: Expansions, a: fmpq, notation: Notation) -> Node:
    """Beyond the radix 36 each digit is a decimal number, with spaces between."""
    if notation.is_input:
        return formula(QQ, a, notation)
    gap = " " * (domain.radix > len(_DIGITS))
    whole, prefix, cycle = (gap.join(str(d) if gap else _DIGITS[d] for d in part) for part in domain.expansion(abs(a)))
    text = gap.join(filter(None, [whole or "0", "." * bool(prefix or cycle), prefix])) + gap * bool(cycle)
    kind = Digits if domain.radix <= len(digits) else Words
    body: Node = kind(text)
    if cycle:
        parts = row(body, overlined(kind(cycle)))
        body = Spelt(parts.items, to_text(parts, notation))
    return Sum((Summand(True, body),)) if a < 0 else body


def _named(function: str, names: str, radix: int) -> None:
    doc = f"The rationals, as repeating expansions in the radix {radix}."
    T = _Expansions(names, "", lambda: expansions(radix), doc)()

    def expanded(a: fmpq) -> fmpq:
        return a

    expanded.__doc__ = f"The number as a repeating expansion in the radix {radix}."
    builtin(function, f"Fraction Integer -> {T}", example=f"{function}(22/7)")(expanded)


_named("decimal", "DecimalExpansion DECIMAL", 10)
_named("binary", "BinaryExpansion BINARY", 2)
_named("hex", "HexadecimalExpansion HEXADEC", 16)


@builtin("radix", "(Fraction Integer, PositiveInteger) -> Value", example="radix(5/24, 2)")
def in_radix(a: fmpq, radix: int) -> Value:
    """The number as a repeating expansion in this radix."""
    return Value(Radix(radix), a)


def _digits(name: str, result: str, doc: str, part: Callable[[Expansion], Any]) -> None:
    def of_expansion(a: Value) -> Any:
        return part(a.type.domain.expansion(a.raw))

    of_expansion.__doc__ = doc
    builtin(name, f"Value -> {result} Integer", example=f"{name} decimal(43/6)", when=_is_expansion)(of_expansion)


_digits("wholeRagits", "List", "The digits before the point.", lambda e: e.whole)
_digits("prefixRagits", "List", "The digits between the point and the cycle.", lambda e: e.prefix)
_digits("cycleRagits", "List", "The digits that repeat.", lambda e: e.cycle)
_digits(
    "fractRagits",
    "Stream",
    "The digits after the point.",
    lambda e: Stream.repeating(*([*map(fmpz, d)] for d in e[1:])),
)


def _from_digits(T: Type | None, expansion: Expansion) -> Value:
    if T is None or not _is_expansion(T):
        raise WrongType("nothing says in which radix these digits are.", "Write $RadixExpansion(8) after the call.")
    return Value(T, T.domain.value(expansion))


@builtin("wholeRadix", "List Integer -> Value", example="wholeRadix([1, 2])$RadixExpansion(8)")
def from_whole_digits(target: Type | None, whole: Sequence[int]) -> Value:
    """The integer that has these digits."""
    return _from_digits(target, Expansion(whole, (), ()))


@builtin("fractRadix", "(List Integer, List Integer) -> Value", example="fractRadix([1], [6])$RadixExpansion(10)")
def from_fraction_digits(target: Type | None, prefix: Sequence[int], cycle: Sequence[int]) -> Value:
    """The number that has these digits after the point, and then those over and over."""
    return _from_digits(target, Expansion((), prefix, cycle))


_KINDS = [kind for kind in dict.fromkeys(CONSTRUCTORS.values()) if isinstance(kind, _Expansions)]
delegate("floor ceiling round truncate wholePart fractionPart numerator denominator", _KINDS, lambda T: c.RATIONAL)
