"""Stacks, queues and heaps, whose members come out in an order of their own."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from bezout.domains.containers import heaps
from bezout.domains.containers.aggregates import lists_of
from bezout.errors import OutOfRange
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import as_member
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, convert, converter, same
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.languages.holders import Cells
from bezout.layout import Notation
from bezout.layout.nodes import Node


class Bags(Constructor):
    """The member that comes out next is the first. A conversion from a list or to one keeps the order."""

    is_container = True

    def filled(self, T: Type, members: Iterable[Any]) -> Any:
        return heaps.arranged(T.base.domain, Cells(members)) if self is HEAP else Cells(members)

    def converter(self, S: Type, T: Type) -> Converter | None:
        if {S.constructor, T.constructor} - {self, c.List}:
            return None
        member = converter(S.base, T.base)
        if T.constructor is c.List:
            return lambda a: c.collected(T, map(member, a))
        return same if member is same and S.constructor is self else lambda a: self.filled(T, map(member, a))

    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        return layout(c.List(T.base), a, notation)

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return f"[{', '.join(map(typed, c.members(value)))}]"

    def members(self, run: Any, value: Value) -> Iterator[Value]:
        return (Value(value.type.base, a) for a in value.raw)


STACK = Bags("Stack STACK", "type", lists_of, "What went in last comes out first.")
ARRAY_STACK = Bags("ArrayStack ASTACK", "type", lists_of, "The same as Stack.")
QUEUE = Bags("Queue QUEUE", "type", lists_of, "What went in first comes out first.")
DEQUEUE = Bags("Dequeue DEQUEUE", "type", lists_of, "A queue that is open at both ends.")
HEAP = Bags("Heap HEAP", "OrderedSet", lists_of, "The greatest member comes out first.")
_STACKS, _QUEUES = (STACK, ARRAY_STACK, DEQUEUE), (QUEUE, DEQUEUE)
_ALL = (*_STACKS, QUEUE, HEAP)


def _maker(kind: Bags) -> str:
    return kind.name[0].lower() + kind.name[1:]


def _making(kind: Bags) -> None:
    def made(T: Type, members: Iterable[Any]) -> Any:
        return kind.filled(kind(T), members)

    made.__doc__ = f"The {kind.name} of these members."
    builtin(_maker(kind), f"List D -> {kind.name} D", example=f"{_maker(kind)} [2, 5, 3]")(made)


for _kind in _ALL:
    _making(_kind)


def _declared(names: str, kinds: Sequence[Bags], doc: str, takes_member: bool = False) -> Callable[[Any], None]:
    def declare(function: Any) -> None:
        function.__doc__ = doc
        signature = "(Value, Value) -> Value" if takes_member else "Value -> Value"
        for name in names.split():
            example = f"{name}({'7, ' * takes_member}{_maker(kinds[0])} [2, 5, 3])"
            builtin(name, signature, example=example, when=lambda *types: types[-1].constructor in kinds)(function)

    return declare


def _reading(names: str, kinds: Sequence[Bags], end: int, doc: str) -> None:
    """A name that ends in ! takes the member out."""

    @_declared(names, kinds, doc)
    def member(bag: Value) -> Value:
        if not bag.raw:
            raise OutOfRange(f"this {bag.type.constructor.name} is empty.")
        found = Value(bag.type.base, bag.raw[end])
        if names.endswith("!") and bag.type.constructor is HEAP:
            heaps.remove_greatest(bag.type.base.domain, bag.raw)
        elif names.endswith("!"):
            del bag.raw[end % len(bag.raw)]
        return found


_reading("inspect", _ALL, 0, "The member that `extract!` would take out.")
_reading("extract!", _ALL, 0, "Take the next member out of a stack, a queue or a heap.")
_reading("top", _STACKS, 0, "The member on top of a stack.")
_reading("pop!", _STACKS, 0, "Take the member on top of a stack.")
_reading("front", _QUEUES, 0, "The first member of a queue.")
_reading("back", _QUEUES, -1, "The last member of a queue.")
_reading("dequeue!", _QUEUES, 0, "Take the first member out of a queue.")
_reading("bottom", [DEQUEUE], -1, "The last member of a Dequeue.")
_reading("extractTop!", [DEQUEUE], 0, "Take the first member out of a Dequeue.")
_reading("extractBottom!", [DEQUEUE], -1, "Take the last member out of a Dequeue.")


def _adding(names: str, kinds: Sequence[Bags], is_in_front: bool, doc: str) -> None:
    @_declared(names, kinds, doc, takes_member=True)
    def add(a: Value, bag: Value) -> Value:
        member = as_member(bag.type, a)
        if bag.type.constructor is HEAP:
            heaps.insert(bag.type.base.domain, bag.raw, member.raw)
        else:
            bag.raw.insert(0 if is_in_front else len(bag.raw), member.raw)
        return bag if names == "insert!" else member


_adding("insert!", (STACK, ARRAY_STACK), True, "")
_adding("insert!", (*_QUEUES, HEAP), False, "")
_adding("push!", _STACKS, True, "Put a member on top of a stack.")
_adding("enqueue!", _QUEUES, False, "Put a member at the end of a queue.")
_adding("insertTop!", [DEQUEUE], True, "Put a member in front of a Dequeue.")
_adding("insertBottom!", [DEQUEUE], False, "Put a member at the end of a Dequeue.")


@_declared("rotate!", _QUEUES, "Move the first member of a queue to its end.")
def rotated(queue: Value) -> Value:
    queue.raw[:] = queue.raw[1:] + queue.raw[:1]
    return queue


@builtin("merge", "(Heap D, Heap D) -> Heap D")
def merged(D: Any, one: list[Any], other: list[Any]) -> list[Any]:
    return heaps.arranged(D, Cells(one + other))


@builtin("merge!", "(Value, Value) -> Value", when=lambda S, T: S.constructor is T.constructor is HEAP, special=True)
def merged_in_place(one: Value, other: Value) -> Value:
    one.raw[:] = merged(one.type.base.domain, one.raw, convert(other, one.type).raw)
    return one
