"""Characters, and classes of them. A character counts as a string of length 1 wherever a string is needed."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from bezout.domains.containers.aggregates import FiniteSet, atoms
from bezout.languages.axiom.printing.layouts import layout, one_line
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, Inconvertible
from bezout.languages.axiom.values.shared import SharedSet, Text
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation
from bezout.layout.nodes import Node, Words


def _single(text: Text) -> str:
    if len(text) != 1:
        raise Inconvertible
    return str(text)


def class_of(characters: Any) -> SharedSet:
    return SharedSet(FiniteSet(sorted(set(characters))))


class _Characters(Constructor):
    def contains(self, T: Type, S: Type) -> bool | None:
        return True if T is c.STRING else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        return Text if T is c.STRING else _single if S is c.STRING else None

    def layout(self, T: Type, a: str, notation: Notation) -> Node:
        return Words(a)

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return f"char {typed(Value(c.STRING, value.raw)) if value.raw.isprintable() else ord(value.raw)}"


class _Classes(Constructor):
    def base_of(self, T: Type) -> Type:
        return CHARACTER

    def converter(self, S: Type, T: Type) -> Converter | None:
        if S in (c.STRING, c.List(CHARACTER), c.Set(CHARACTER), c.List(c.NONE)):
            return class_of
        if T is c.STRING:
            return lambda a: Text("".join(a))
        return (lambda a: c.collected(T, a)) if T in (c.List(CHARACTER), c.Set(CHARACTER)) else None

    def layout(self, T: Type, a: SharedSet, notation: Notation) -> Node:
        return layout(c.STRING, "".join(a), notation)

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return one_line(self.layout(value.type, value.raw, Notation()))

    def members(self, run: Any, value: Value) -> Iterator[Value]:
        return (Value(CHARACTER, a) for a in value.raw)


CHARACTER = _Characters("Character CHAR", "", lambda: atoms("a", "b"), "Letters, digits and other signs.")()
CHARACTER_CLASS = _Classes("CharacterClass CCLASS", doc="Sets of characters.")()
