"""Characters, their classes, and searching in strings."""

from __future__ import annotations

import re
import string
from collections.abc import Callable, Iterable
from itertools import groupby
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.errors import BadValue, OutOfRange
from bezout.languages.axiom.builtins.delegation import delegate
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import position
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.characters import CHARACTER, CHARACTER_CLASS, class_of
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.shared import SharedSet
from bezout.languages.axiom.values.types import Type, Value

_SURROGATES = range(0xD800, 0xE000)


@builtin("char", "String -> Character", example='char "a"; char 97')
def character(text: str) -> str:
    """The character that a string consists of, or the one with this code."""
    if len(text) != 1:
        raise BadValue(f"a string of one character is needed here, and this has {len(text)}.")
    return text


@builtin("char", "NonNegativeInteger -> Character")
def character_with_code(n: int) -> str:
    if n > 0x10FFFF or n in _SURROGATES:
        raise OutOfRange("no character has this code.")
    return chr(n)


@builtin("ord", "Character -> Integer", example='ord char "a"')
def code(a: str) -> int:
    """The code of a character."""
    return ord(a)


@builtin("upperCase", "Character -> Character", special=True)
def capital(a: str) -> str:
    return a.upper() if len(a.upper()) == 1 else a


@builtin("lowerCase", "Character -> Character", special=True)
def small_letter(a: str) -> str:
    return a.lower() if len(a.lower()) == 1 else a


def _constant(name: str, T: Type, make: Callable[[], Any], doc: str) -> None:
    make.__doc__ = doc
    builtin(name, f"() -> {T}", example=f"{name}()")(make)


def _class(name: str, characters: str, doc: str) -> None:
    def is_in_class(a: str) -> bool:
        return a in characters

    is_in_class.__doc__ = f"Whether the character is one of the {doc}."
    builtin(name + "?", "Character -> Boolean", example=f'{name}? char "a"')(is_in_class)
    _constant(name, CHARACTER_CLASS, lambda: class_of(characters), f"The class of the {doc}.")


_constant("space", CHARACTER, lambda: " ", "The blank.")
_constant("quote", CHARACTER, lambda: '"', "The quotation mark.")
_constant("escape", CHARACTER, lambda: "_", "The underscore.")
_constant("newline", CHARACTER, lambda: "\n", "The end of a line.")
_class("digit", string.digits, "ten digits")
_class("hexDigit", string.hexdigits, "hexadecimal digits")
_class("upperCase", string.ascii_uppercase, "capitals from A to Z")
_class("lowerCase", string.ascii_lowercase, "letters from a to z")
_class("alphabetic", string.ascii_letters, "letters of the English alphabet")
_class("alphanumeric", string.ascii_letters + string.digits, "digits and the letters of the English alphabet")


@builtin("charClass", "String -> CharacterClass", example='charClass "hello"')
@builtin("charClass", "List Character -> CharacterClass")
@builtin("copy", "CharacterClass -> CharacterClass", special=True)
def character_class(characters: Iterable[str]) -> SharedSet:
    """The set of these characters."""
    return class_of(characters)


delegate(
    "union intersect difference symmetricDifference subset? < <= > >= select remove inspect",
    [CHARACTER_CLASS.constructor],
    lambda T: c.Set(CHARACTER),
)


@builtin("complement", "CharacterClass -> CharacterClass", example="#complement digit()")
def complement(characters: SharedSet) -> SharedSet:
    """The other characters among those with codes below 256."""
    return class_of(set(map(chr, range(256))).difference(characters))


@builtin("insert!", "(Character, CharacterClass) -> CharacterClass")
def inserted(a: str, characters: SharedSet) -> SharedSet:
    characters.members = class_of([a, *characters]).members
    return characters


@builtin("remove!", "(Character, CharacterClass) -> CharacterClass")
def removed(a: str, characters: SharedSet) -> SharedSet:
    characters.members = class_of(b for b in characters if b != a).members
    return characters


def _of_characters(name: str, signature: str, example: str) -> Callable[[Any], Any]:
    """Declare it for one character, and for a class of them."""
    one, several = (builtin(name, signature.format(T), example=example) for T in (CHARACTER, CHARACTER_CLASS))
    return lambda function: several(one(function))


@_of_characters("split", "(String, {}) -> List String", 'split("red green", char " ")')
def split(text: str, separators: Iterable[str]) -> list[str]:
    """The pieces between these characters. None is empty."""
    return ["".join(piece) for is_gap, piece in groupby(text, set(separators).__contains__) if not is_gap]


@_of_characters("trim", "(String, {}) -> String", 'trim(" a ", space())')
def trim(text: str, characters: Iterable[str]) -> str:
    """Without these characters at either end."""
    return text.strip("".join(characters))


@_of_characters("leftTrim", "(String, {}) -> String", 'leftTrim("12ab", digit())')
def trim_start(text: str, characters: Iterable[str]) -> str:
    """Without these characters at its start."""
    return text.lstrip("".join(characters))


@_of_characters("rightTrim", "(String, {}) -> String", 'rightTrim("ab12", digit())')
def trim_end(text: str, characters: Iterable[str]) -> str:
    """Without these characters at its end."""
    return text.rstrip("".join(characters))


def _start(i: fmpz, text: str) -> int:
    if i < 1:
        raise OutOfRange("the indices of a string start at 1.")
    return min(int(i) - 1, len(text) + 1)


@builtin("position", "(String, String, Integer) -> Integer")
def position_of_text(part: str, text: str, i: fmpz) -> int:
    """Where the first string next occurs in the second, from this index on. It is 0 if it does not."""
    return text.find(part, _start(i, text)) + 1


@builtin("position", "(CharacterClass, String, Integer) -> Integer")
def position_in_class(characters: SharedSet, text: str, i: fmpz) -> int:
    return next((k + 1 for k in range(_start(i, text), len(text)) if text[k] in characters.members), 0)


@builtin("prefix?", "(String, String) -> Boolean", example='prefix?("gr", "green")')
def is_prefix(part: str, text: str) -> bool:
    """Whether the second string starts with the first."""
    return text.startswith(part)


@builtin("suffix?", "(String, String) -> Boolean", example='suffix?("en", "green")')
def is_suffix(part: str, text: str) -> bool:
    """Whether the second string ends with the first."""
    return text.endswith(part)


@builtin("substring?", "(String, String, Integer) -> Boolean", example='substring?("re", "green", 2)')
def is_at(part: str, text: str, i: fmpz) -> bool:
    """Whether the first string stands in the second at this index."""
    return text.startswith(part, _start(i, text))


@builtin("match?", "(String, String, Character) -> Boolean", example='match?("g*n", "green", char "*")')
def matches(pattern: str, text: str, wildcard: str) -> bool:
    """Whether the second string fits the first, in which the character stands for any text."""
    first, *others = map(re.escape, pattern.split(wildcard))
    middle = "".join(f"(?>.*?{piece})" for piece in others[:-1])  # The first fit is as good as any later one.
    return bool(re.fullmatch(first + middle + (".*" + others[-1] if others else ""), text, re.DOTALL))


@builtin("replace", "(String, Value, String) -> String", example='replace("green", 2..3, "")')
def replaced(text: str, where: Value, new: str) -> str | Declined:
    """With another string in place of the characters in a range."""
    if where.type.constructor not in c.SEGMENTS:
        return DECLINED
    low, high, step = convert(where, c.OpenSegment(c.INTEGER)).raw
    start, stop = position(low, len(text) + 1), len(text) if high is None else int(high)
    if step != 1 or not start <= stop <= len(text):
        raise OutOfRange(f"the range must run through the indices 1..{len(text)} in steps of 1.")
    return text[:start] + new + text[stop:]


@builtin("insert", "(String, String, Integer) -> String")
def with_text(text: str, new: str, i: fmpz) -> str:
    """With the second string put into the first, at this index."""
    k = position(i, len(text) + 1)
    return text[:k] + new + text[k:]


@builtin("new", "(NonNegativeInteger, Value) -> Value", when=lambda _, T: T is CHARACTER, special=True)
def repeated(target: Type | None, n: int, a: Value) -> Value | Declined:
    limits.check(n, limits.CHARACTERS, "characters")
    return Value(c.STRING, a.raw * n) if target in (None, c.STRING) else DECLINED
