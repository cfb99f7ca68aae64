"""What strings, matrices, tables, streams and the like do as the lists of their members would."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from operator import eq, gt, lt
from typing import Any

from bezout import limits
from bezout.languages.axiom.builtins import multisets, streams, text  # noqa: F401  (their own signatures come first)
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.characters import CHARACTER
from bezout.languages.axiom.values.conversion import convert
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


def _as_for_lists(
    names: str, count: int, place: int, applies: Callable[[Type], bool], gives_string: bool = False
) -> None:
    """With so many arguments, the one at this place is taken as a list."""

    def declare(name: str) -> None:
        def on_members(run: Evaluator, *arguments: Value) -> Value:
            listed = [
                _listed(run, a) if i == place else _as_character(a, arguments[place]) for i, a in enumerate(arguments)
            ]
            found = run.builtin(name, *listed)
            return Value(c.STRING, "".join(convert(found, c.List(CHARACTER)).raw)) if gives_string else found

        whose = "a string" if applies is _is_string else "a string, a matrix, an array, a table, a multiset or a stream"
        on_members.__doc__ = f"For {whose}, as for the list of its members."
        builtin(name, f"({', '.join(['Value'] * count)}) -> Value", when=lambda *types: applies(types[place]))(
            on_members
        )

    for name in names.split():
        declare(name)


def _as_character(a: Value, subject: Value) -> Value:
    """What is looked for among the characters of a string must be one."""
    return convert(a, CHARACTER) if a.type is c.STRING is subject.type else a


def _is_string(T: Type) -> bool:
    return T is c.STRING


_as_for_lists("# members parts entries empty?", 1, 0, _has_members)
_as_for_lists("count any? every? member? find reduce", 2, 1, _has_members)
_as_for_lists("first last minIndex maxIndex", 1, 0, _is_string)
_as_for_lists("position", 2, 1, _is_string)
_as_for_lists("sort removeDuplicates", 1, 0, _is_string, gives_string=True)
_as_for_lists("first delete", 2, 0, _is_string, gives_string=True)
_as_for_lists("map select remove sort", 2, 1, _is_string, gives_string=True)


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
