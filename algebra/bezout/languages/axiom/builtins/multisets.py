"""Multisets: sets that count how often they have each member."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from bezout import limits
from bezout.errors import BadValue
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, convert, converter
from bezout.languages.axiom.values.tables import Entries
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation
from bezout.layout.describing import omitted
from bezout.layout.formulas import integer
from bezout.layout.nodes import Fenced, Node, Words, row, separated


def _counted(pairs: Iterable[tuple[Any, int]]) -> Entries:
    counts = Entries()
    for a, n in pairs:
        counts[a] = counts.get(a, 0) + n
    return counts


class _Multisets(Constructor):
    is_container = True

    def converter(self, S: Type, T: Type) -> Converter | None:
        if T.constructor is not self or S.constructor not in (self, *c.COLLECTIONS):
            return None
        member = converter(S.base, T.base)
        return lambda m: _counted((member(a), n) for a, n in (m if S.constructor is self else multiset(m)))

    def layout(self, T: Type, a: Entries, notation: Notation) -> Node:
        def counted(pair: tuple[Any, int]) -> Node:
            member = layout(T.base, pair[0], notation)
            return member if pair[1] == 1 else row(integer(pair[1]), Words(" : "), member)

        return Fenced(separated(notation.shortened(list(a), counted, lambda n: omitted(n, "entries"))), "{", "}")

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return f"[{', '.join(map(typed, self.members(None, value)))}]"

    def members(self, run: Any, value: Value) -> Iterator[Value]:
        limits.check_entries(size(value.raw))
        return (Value(value.type.base, a) for a, n in value.raw for _ in range(n))


Multiset = _Multisets("Multiset MSET", "SetCategory", doc="Finite sets whose members may occur several times.")


def _is_second(a: Type, m: Type, *others: Type) -> bool:
    return m.constructor is Multiset


@builtin("multiset", "Collection D -> Multiset D", "SetCategory", example="multiset [1, 2, 2]")
@builtin("multiset", "() -> Multiset D", "SetCategory")
def multiset(members: Iterable[Any] = ()) -> Entries:
    """The members with their counts, which stand before the colons."""
    return _counted((a, 1) for a in members)


@builtin("#", "Multiset D -> NonNegativeInteger")
def size(m: Entries) -> int:
    return sum(n for _, n in m)


@builtin("count", "(Function, Multiset D) -> NonNegativeInteger")
def count_passing(T: Type, test: Callable[[Value], Value], m: Entries) -> int:
    return sum(n for a, n in m if convert(test(Value(T, a)), c.BOOLEAN).raw)


@builtin("count", "(D, Multiset D) -> NonNegativeInteger")
def count(a: Any, m: Entries) -> Any:
    return m.get(a, 0)


@builtin("members", "Multiset D -> List D")
def distinct_members(m: Entries) -> list[Any]:
    """Of a multiset, each member once."""
    return [a for a, _ in m]


@builtin("copy", "Multiset D -> Multiset D", special=True)
def copied(m: Entries) -> Entries:
    return Entries(m)


@builtin(
    "duplicates", "Multiset D -> List Record(entry: D, count: NonNegativeInteger)", example="duplicates multiset [2, 2]"
)
def duplicates(m: Entries) -> list[tuple[Any, int]]:
    """The members that occur more than once, with their counts."""
    return [(a, n) for a, n in m if n > 1]


@builtin("insert!", "(Value, Value) -> Value", when=_is_second)
@builtin("insert!", "(Value, Value, NonNegativeInteger) -> Value", when=_is_second)
def inserted(a: Value, m: Value, times: int = 1) -> Value:
    """Put a member into a multiset, once or so many times."""
    member = convert(a, m.type.base).raw
    if times:
        m.raw[member] = m.raw.get(member, 0) + times
    return m


@builtin("remove!", "(Value, Value) -> Value", when=_is_second)
@builtin("remove!", "(Value, Value, NonNegativeInteger) -> Value", when=_is_second)
def removed_in_place(run: Any, what: Value, m: Value, most: int = 0) -> Value:
    """Take a member out of a multiset, or those that pass a test: all copies, or so many unless that is 0."""
    T = m.type.base
    is_test = what.type.constructor in c.FUNCTIONS or (what.type.constructor is c.Variable and not c.has_variables(T))
    chosen = [a for a, _ in m.raw if convert(run.call_value(what, Value(T, a)), c.BOOLEAN).raw] if is_test else None
    for a in [convert(what, T).raw] if chosen is None else chosen:
        if 0 < most < m.raw.get(a, 0):
            m.raw[a] = m.raw.get(a) - most
        else:
            m.raw.pop(a)
    return m


@builtin("remove", "(Value, Value) -> Value", when=_is_second)
@builtin("remove", "(Value, Value, NonNegativeInteger) -> Value", when=_is_second)
def removed(run: Any, what: Value, m: Value, most: int = 0) -> Value:
    return removed_in_place(run, what, Value(m.type, copied(m.raw)), most)


_BINARY = "(Multiset D, Multiset D) -> Multiset D"


@builtin("union", _BINARY)
def union(one: Entries, other: Entries) -> Entries:
    """The counts are added."""
    return _counted([*one, *other])


@builtin("union", "(Multiset D, D) -> Multiset D", when=lambda S, T: T.constructor is not Multiset)
def with_member(m: Entries, a: Any) -> Entries:
    return union(m, multiset([a]))


@builtin("inspect", "Multiset D -> D")
def some_member(m: Entries) -> Any:
    if not m:
        raise BadValue("the multiset is empty.")
    return distinct_members(m)[0]


@builtin("extract!", "Multiset D -> D")
def extracted(run: Any, T: Type, m: Entries) -> Any:
    removed_in_place(run, Value(T, a := some_member(m)), Value(Multiset(T), m), 1)
    return a


@builtin("intersect", _BINARY)
def intersection(one: Entries, other: Entries) -> Entries:
    """The members of both. As in FriCAS, their counts are added."""
    return Entries((a, n + other.get(a)) for a, n in one if a in other)


@builtin("difference", _BINARY)
def difference(one: Entries, other: Entries) -> Entries:
    """The members of the first that are not in the second at all."""
    return Entries((a, n) for a, n in one if a not in other)


@builtin("symmetricDifference", _BINARY)
def symmetric_difference(one: Entries, other: Entries) -> Entries:
    return union(difference(one, other), difference(other, one))


@builtin("subset? <=", "(Multiset D, Multiset D) -> Boolean")
def is_subset(one: Entries, other: Entries) -> bool:
    """Whether the second has each member at least as often as the first."""
    return all(n <= other.get(a, 0) for a, n in one)


@builtin("<", "(Multiset D, Multiset D) -> Boolean")
def is_proper_subset(one: Entries, other: Entries) -> bool:
    return is_subset(one, other) and one != other
