"""What strings, matrices, tables, streams and the like do as the lists of their members would."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from operator import eq, gt, lt
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.languages.axiom.builtins import multisets, streams, text  # noqa: F401  (their own signatures come first)
from bezout.languages.axiom.builtins.bags import HEAP, Bags
from bezout.languages.axiom.builtins.plain_arrays import BITS, PRIMITIVE
from bezout.languages.axiom.builtins.tables import is_table
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import element, set_element
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.characters import CHARACTER
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.polynomial_types import DIRECT_PRODUCTS
from bezout.languages.axiom.values.shared import Text
from bezout.languages.axiom.values.stream_types import is_stream
from bezout.languages.axiom.values.types import Constructor, Type, Value


def _has_members(T: Type) -> bool:
    return T is c.STRING or T.constructor in c.MATRICES or type(T.constructor).members is not Constructor.members


def _members(run: Evaluator, a: Value) -> Iterator[Any]:
    if (own := a.type.constructor.members(run, a)) is not None:
        return (member.raw for member in own)
    members: Iterable[Any] = a.raw.entries if a.type.constructor in c.MATRICES else a.raw
    return iter(members)


def _listed(run: Evaluator, a: Value) -> Value:
    members = a.raw.whole() if is_stream(a.type) else _members(run, a)
    return Value(c.List(CHARACTER if a.type is c.STRING else a.type.base), Chain(members))


def _is_indexed(T: Type) -> bool:
    return T in (c.STRING, BITS) or T.constructor in DIRECT_PRODUCTS


def _can_be_rebuilt(T: Type) -> bool:
    return T is c.STRING or isinstance(T.constructor, Bags) or T.constructor is multisets.Multiset


def _is_linear(T: Type) -> bool:
    return _can_be_rebuilt(T) and T.constructor not in (HEAP, PRIMITIVE, multisets.Multiset)


def _rebuilt(T: Type, members: Value) -> Value:
    if T is c.STRING:
        return Value(T, "".join(convert(members, c.List(CHARACTER)).raw))
    return convert(members, T.over(members.type.base) if members.raw else T)


_WHOSE: dict[Callable[[Type], bool], str] = {
    _has_members: "any other aggregate",
    _is_indexed: "a string, Bits or a DirectProduct",
    _can_be_rebuilt: "a string, a multiset, a stack, a queue or a heap",
    _is_linear: "a string, a stack or a queue",
}


def _as_for_lists(names: str, shape: str, applies: Callable[[Type], bool]) -> None:
    """The shape has a letter for each argument, and an A for those that are taken as lists."""
    place = shape.index("A")

    def declare(name: str) -> None:
        def on_members(run: Evaluator, *arguments: Value) -> Value:
            T = arguments[place].type
            listed = (_listed(run, a) if x == "A" else _as_member(a, T) for x, a in zip(shape, arguments, strict=True))
            found = run.builtin(name, *listed)
            return _rebuilt(T, found) if applies in (_can_be_rebuilt, _is_linear) else found

        def fits(*types: Type) -> bool:
            return all(applies(T) and T is types[place] for x, T in zip(shape, types, strict=True) if x == "A")

        on_members.__doc__ = f"For {_WHOSE[applies]}, as for the list of its members."
        builtin(name, f"({', '.join(['Value'] * len(shape))}) -> Value", when=fits)(on_members)

    for name in names.split():
        declare(name)


def _as_member(a: Value, T: Type) -> Value:
    """What is looked for among the characters of a string must be one."""
    return convert(a, CHARACTER) if a.type is c.STRING is T else a


@builtin("#", "Value -> NonNegativeInteger", when=lambda T: isinstance(T.constructor, Bags) or is_table(T))
def count(a: Value) -> int:
    return len(a.raw)


@builtin("empty?", "Value -> Boolean", when=_has_members)
def is_empty(run: Evaluator, a: Value) -> bool:
    return not list(islice(_members(run, a), 1))


_as_for_lists("# members parts entries max min", "A", _has_members)
_as_for_lists("count any? every? member? entry? find reduce", "fA", _has_members)
_as_for_lists("reduce", "fAa", _has_members)
_as_for_lists("reduce", "fAab", _has_members)
_as_for_lists("first last minIndex maxIndex indices sorted?", "A", _is_indexed)
_as_for_lists("position index?", "aA", _is_indexed)
_as_for_lists("removeDuplicates", "A", _can_be_rebuilt)
_as_for_lists("map select remove", "fA", _can_be_rebuilt)
_as_for_lists("sort reverse", "A", _is_linear)
_as_for_lists("sort", "fA", _is_linear)
_as_for_lists("first delete", "Ai", _is_linear)
_as_for_lists("merge concat", "AA", _is_linear)


@builtin("copy", "Value -> Value", when=lambda T: isinstance(T.constructor, Bags), special=True)
def copied(run: Evaluator, bag: Value) -> Value:
    return convert(_listed(run, bag), bag.type)


def _in_place(names: str, signature: str, applies: Callable[[Type], bool]) -> None:
    def declare(name: str) -> None:
        def change(run: Evaluator, *arguments: Value) -> Value:
            subject = arguments[-1]
            old, new = subject.raw, convert(run.builtin(name, *arguments), subject.type).raw
            if isinstance(old, Text):
                old.characters = str(new)
            elif isinstance(old, list):
                old[:] = new
            else:
                old.become(new)
            return subject

        change.__doc__ = f"Change {_WHOSE.get(applies, 'a string')} to what `{name}` gives."
        example = f's := "Ab"; {name}! s; s'
        builtin(name + "!", signature, example=example, when=lambda *types: applies(types[-1]), special=True)(change)

    for name in names.split():
        declare(name)


_in_place("upperCase lowerCase", "Value -> Value", lambda T: T is c.STRING)
_in_place("sort reverse", "Values -> Value", _is_linear)
_in_place("map select removeDuplicates", "Values -> Value", _can_be_rebuilt)


@builtin("fill!", "(Value, Value) -> Value", when=lambda T, _: T in (c.STRING, BITS) or T.constructor is PRIMITIVE)
def filled(subject: Value, a: Value) -> Value:
    for i in range(len(subject.raw)):
        set_element(subject, [c.integer(i + (subject.type.constructor is not PRIMITIVE))], a)
    return subject


def _has_indices(T: Type, *others: Type) -> bool:
    return _is_indexed(T) or is_stream(T) or T.constructor in c.SEQUENCES


@builtin("elt", "(Value, Integer, Value) -> Value", when=_has_indices, special=True)
def member_or(subject: Value, i: fmpz, default: Value) -> Value:
    """The member at an index, or the last argument if there is none."""
    is_there = i > 0 and (subject.raw.at(int(i) - 1) if is_stream(subject.type) else i <= len(subject.raw))
    return element(subject, [c.integer(i)]) if is_there else default


def _size_test(name: str, compare: Callable[[int, int], bool], word: str) -> None:
    def test(run: Evaluator, a: Value, n: int) -> bool:
        limits.check_entries(n if is_stream(a.type) else 0)
        return compare(sum(1 for _ in islice(_members(run, a), min(n, limits.CHARACTERS) + 1)), n)

    test.__doc__ = f"Whether it has {word} n members."
    builtin(
        name,
        "(Value, NonNegativeInteger) -> Boolean",
        example=f"{name}([2, 3], 2)",
        when=lambda T, _: _has_members(T) or T.constructor in c.COLLECTIONS,
    )(test)


_size_test("less?", lt, "fewer than")
_size_test("more?", gt, "more than")
_size_test("size?", eq, "exactly")
