"""Arrays of bits, arrays that are indexed from 0, and references to one value."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from bezout import limits
from bezout.domains.containers.aggregates import lists_of
from bezout.errors import OutOfRange
from bezout.languages.axiom.builtins.bags import Bags
from bezout.languages.axiom.builtins.vectors import paired
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import as_member, element, set_element
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import Converter, convert, converter
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation
from bezout.layout.nodes import Fenced, Node, Words, row


class _Arrays(Bags):
    def filled(self, T: Type, members: Iterable[Any]) -> Chain:
        return Chain(members)


class _PrimitiveArrays(_Arrays):
    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value | None:
        return Value(value.type.base, value.raw[_from_zero(value, *indices)]) if len(indices) == 1 else None

    def set_element(self, run: Any, value: Value, indices: Sequence[Value], new: Value) -> Value | None:
        if len(indices) != 1:
            return None
        value.raw[_from_zero(value, *indices)] = (new := as_member(value.type, new)).raw
        return new


def _from_zero(array: Value, index: Value) -> int:
    if not 0 <= (i := int(convert(index, c.INTEGER).raw)) < len(array.raw):
        raise OutOfRange(f"the index {i} is not in the range 0..{len(array.raw) - 1}.")
    return i


class _Bits(_Arrays):
    is_container = False

    def base_of(self, T: Type) -> Type:
        return c.BOOLEAN

    def layout(self, T: Type, a: Chain, notation: Notation) -> Node:
        return layout(c.STRING, "".join("01"[bit] for bit in a), notation)

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value:
        found = element(Value(c.Array(c.BOOLEAN), value.raw), indices)
        return found if found.type is c.BOOLEAN else Value(BITS, found.raw)

    def set_element(self, run: Any, value: Value, indices: Sequence[Value], new: Value) -> Value:
        return set_element(Value(c.Array(c.BOOLEAN), value.raw), indices, new)


class _References(Constructor):
    is_container = True

    def converter(self, S: Type, T: Type) -> Converter | None:
        return converter(c.List(S.base), c.List(T.base)) if S.constructor is T.constructor else None

    def layout(self, T: Type, a: Chain, notation: Notation) -> Node:
        return row(Words("ref"), Fenced(layout(T.base, a[0], notation)))

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return f"ref({typed(*c.members(value))})"

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value | None:
        return None if indices else Value(value.type.base, value.raw[0])


BITS = _Bits("Bits BITS", "", lambda: lists_of(c.BOOLEAN.domain), "Arrays of truth values, written as 0 and 1.")()
PRIMITIVE = _PrimitiveArrays("PrimitiveArray PRIMARR", "type", lists_of, "Arrays that are indexed from 0.")
REFERENCE = _References("Reference REF", "type", lists_of, "One value, which can be replaced for all who share it.")


@builtin("new", "(NonNegativeInteger, Value) -> Value", special=True)
def repeated(target: Type | None, n: int, a: Value) -> Value | Declined:
    if not (target and isinstance(target.constructor, _Arrays)):
        return DECLINED
    limits.check_entries(n)
    return Value(target, Chain([as_member(target, a).raw] * n))


builtin("minIndex", "PrimitiveArray D -> Integer")(lambda members: 0)
builtin("maxIndex", "PrimitiveArray D -> Integer")(lambda members: len(members) - 1)


@builtin("ref", "D -> Reference D", example="r := ref 3; setref(r, 4); deref r")
def reference(a: Any) -> Chain:
    """A new reference to a value."""
    return Chain([a])


builtin("copy", "Reference D -> Reference D", special=True)(lambda r: Chain(r))


@builtin("deref elt", "Reference D -> D", example="deref ref 3")
def referred_to(r: Chain) -> Any:
    """The value that a reference holds."""
    return r[0]


@builtin("setref setelt!", "(Value, Value) -> Value", "", "setref(ref 3, 4)", lambda T, _: T.constructor is REFERENCE)
def set_reference(r: Value, a: Value) -> Value:
    """Let a reference hold another value."""
    r.raw[0] = (a := as_member(r.type, a)).raw
    return a


@builtin("bits", "(NonNegativeInteger, Boolean) -> Bits")
def bits(n: int, bit: bool) -> Chain:
    """So many equal bits."""
    limits.check_entries(n)
    return Chain([bit] * n)


def _bitwise(names: str, operate: Callable[[bool, bool], bool]) -> None:
    builtin(names, "(Bits, Bits) -> Bits", when=lambda S, T: S is T)(
        lambda a, b: Chain(operate(*z) for z in paired(a, b))
    )


_bitwise("and And", operator.and_)
_bitwise("or Or", operator.or_)
_bitwise("xor", operator.xor)
builtin("not Not", "Bits -> Bits", when=lambda T: T is BITS)(lambda bits: Chain(map(operator.not_, bits)))
