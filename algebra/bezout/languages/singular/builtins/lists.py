"""`list`."""

from __future__ import annotations

from bezout import limits
from bezout.errors import OutOfRange
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.values.entries import as_module, like
from bezout.languages.singular.values.types import IntVec, List, Resolution, Value, Working, bare


@operator("+")
def joined(a: List, b: List) -> List:
    limits.check_entries(len(a.items) + len(b.items))
    return List(a.items + b.items)


@builtin("list", example='list l = 1, "two", 1..3; l[4] = 4; l;')
def to_list(*items: Value) -> List:
    """The type of lists of any values. `+` joins two."""
    single = bare(items[0]) if len(items) == 1 else None
    return single.as_list() if isinstance(single, Resolution) else List(list(items))


@builtin("size")
def size(l: List) -> int:
    """The index of the last entry that has a value."""
    return next((i for i in range(len(l.items), 0, -1) if l.items[i - 1] is not None), 0)


@builtin("size")
def number_of_parts(working: Working) -> int:
    return len(working.record.parts())


@builtin("insert", example="insert(list(1, 2), 5, 1);")
def insert(l: List, item: Value, after: int = 0) -> List:
    """The list with one more item, after the given index or at the front."""
    if after < 0:
        raise OutOfRange(f"nothing can be inserted after the index {after}.")
    limits.check_entries(after)
    items = l.attributed_items
    return List([*items[:after], *[None] * (after - len(items)), item, *items[after:]])


@builtin("delete", example="delete(list(1, 2, 3), 2);")
def delete(l: List, indices: IntVec) -> List:
    """The list without the items at these indices."""
    gone = set(indices.items)
    if outside := [i for i in gone if not 1 <= i <= len(l.items)]:
        raise OutOfRange(f"there is no entry {min(outside)} among these {len(l.items)}.")
    return List([item for i, item in enumerate(l.attributed_items, 1) if i not in gone])


@builtin("delete")
def delete_integers(v: IntVec, indices: IntVec) -> IntVec:
    return IntVec(delete(List(list(v.items)), indices).items)


@builtin("delete")
def delete_generators(given: Ideal | Module, indices: IntVec) -> Value:
    m = as_module(given)
    return like(given, Module(m.ring, m.rank, tuple(delete(List(list(m.vectors)), indices).items)))
