"""The types of streams, and how a stream that is computed by the user's code gets one."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from flint import fmpz

from bezout.errors import BezoutError, OutOfRange, WrongType
from bezout.languages.axiom.printing.layouts import layout, overlined
from bezout.languages.axiom.runtime.evaluation import current
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, convert, converter
from bezout.languages.axiom.values.inference import contains, join_all
from bezout.languages.axiom.values.settings import setting
from bezout.languages.axiom.values.streams import Known, Stepped, Stream, counting, taking
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation
from bezout.layout.describing import omitted
from bezout.layout.nodes import Fenced, Node, Sign, separated
from bezout.layout.structures import shared_among

_SEARCHED = 1000
"""The steps that are taken to find a first member, whose type is needed."""


class _Streams(Constructor):
    is_container = True

    def contains(self, T: Type, S: Type) -> bool | None:
        return contains(T.base, S.base) if T.constructor is Streams and is_stream(S) else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        if is_stream(S) and is_stream(T):
            is_same = S.base is T.base or (S.base in c.INTEGERS and T.base in c.INTEGERS and contains(T.base, S.base))
            return lambda s: s if is_same else Stream.computed(_converting, s, S.base, T.base, 0)
        if T.constructor is Streams and S.constructor is c.List:
            return lambda members: Stream(map(converter(S.base, T.base), members))
        return None

    def layout(self, T: Type, a: Stream, notation: Notation) -> Node:
        members, cycle, is_open = shown_part(a)
        each = shared_among(notation, len(members) + len(cycle))

        def nodes(part: list[Any]) -> list[Node]:
            return notation.shortened(part, lambda b: layout(T.base, b, each), lambda n: omitted(n, "entries"))

        end = [overlined(separated(nodes(cycle)))] if cycle else [Sign("⋯")] * is_open
        return Fenced(separated([*nodes(members), *end]), "[", "]")

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        members, cycle, is_open = value.raw.known()
        front, back = (", ".join(typed(Value(value.type.base, a)) for a in part) for part in (members, cycle))
        if is_open or (front and back):
            return "" if is_open else f"concat([{front}]::{value.type}, repeating [{back}])"
        return f"repeating [{back}]" if back else f"[{front}]"

    def members(self, run: Any, value: Value) -> Iterator[Value]:
        return (Value(value.type.base, a) for a in value.raw)

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value | None:
        if len(indices) != 1:
            return None
        if indices[0].type.constructor not in c.SEGMENTS:
            return Value(value.type.base, value.raw[int(convert(indices[0], c.INTEGER).raw) - 1])
        low, high, step = convert(indices[0], c.OpenSegment(c.INTEGER)).raw
        if step < 0 or low < 1:
            raise OutOfRange("a range of indices into a stream must rise from 1 or more.")
        return Value(value.type, Stream.computed(taking, value.raw, Stream.computed(counting, low, step, high)))

    def set_element(self, run: Any, value: Value, indices: Sequence[Value], new: Value) -> Value | None:
        if len(indices) != 1:
            return None
        value.raw[int(convert(indices[0], c.INTEGER).raw) - 1] = (new := convert(new, value.type.base)).raw
        return new


Streams = _Streams("Stream STREAM", "type", doc="Sequences that may be endless, and are computed as far as needed.")
InfiniteTuple = _Streams("InfiniteTuple ITUPLE", "type", doc="Streams that are known to have no end.")


def is_stream(T: Type) -> bool:
    return isinstance(T.constructor, _Streams)


def shown_part(stream: Stream) -> Known:
    """What is printed of a stream. It is computed now, if a statement is running."""
    count = setting("streams")
    if current.get():
        stream.at(count - 1)
    members, cycle, _ = whole = stream.known()
    if setting("showall") or len(members) + len(cycle) <= count:
        return whole
    return Known((members + cycle)[:count], [], True)


def _converting(stream: Stream, S: Type | None, T: Type, i: int) -> Stepped:
    """Without S, the members carry their own types."""
    if not (found := stream.at(i)):
        return None
    try:
        return [convert(Value(S, found[0]) if S else found[0], T).raw], (stream, S, T, i + 1)
    except WrongType as error:
        if not S:
            error.remedy = "The first members of a stream give it its type. Name a wider one: [e :: T for ...]"
        raise


def inferred(values: Stream, if_empty: Type, kind: Constructor = Streams) -> Value:
    """A stream of values as one of the common type of its first few. An error in those waits until they are needed."""
    for _ in range(_SEARCHED):
        if values.known().members or not values.advance():
            break
    with suppress(BezoutError):
        for _ in range(setting("streams") - 1):
            values.advance()
    types = [value.type for value in values.known().members]
    T = (join_all(types) or c.ANY) if types else if_empty
    return Value(kind(T), Stream.computed(_converting, values, None, T, 0))


def as_stream(source: Value) -> Value | None:
    """The members that `for` would run through, if it is a stream, a range or a collection."""
    T = source.type
    if is_stream(T):
        return source
    if T.constructor in c.COLLECTIONS:
        return Value(Streams(T.base), Stream(source.raw))
    if T.constructor not in c.SEGMENTS:
        return None
    low, high, step = convert(source, c.OpenSegment(c.INTEGER)).raw
    U = T.base if T.base in c.INTEGERS and step > 0 and high is None else c.INTEGER
    return Value(Streams(U), Stream.computed(counting, low, fmpz(step), high))
