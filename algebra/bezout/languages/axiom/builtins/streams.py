"""Making streams, and taking them apart."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from itertools import islice
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.errors import BadValue
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluation import running
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.stream_types import InfiniteTuple, Streams, inferred, is_stream
from bezout.languages.axiom.values.streams import Stepped, Stream, chaining, counting, taking
from bezout.languages.axiom.values.types import Member, Type, Value

_SQUARES = "[i^2 for i in 1..]"


def _ends_in_stream(*types: Type) -> bool:
    return is_stream(types[-1])


def _starts_with_function(*types: Type) -> bool:
    return types[0].constructor in (*c.FUNCTIONS, c.Variable)


@builtin("repeating", "List D -> Stream D", example="repeating [1, 2]")
def repeating(cycle: Sequence[Member]) -> Stream:
    """The members of the list, over and over."""
    if not cycle:
        raise BadValue("an empty list cannot be repeated.")
    return Stream.repeating([], list(cycle))


def _iterating(f: Value, last: Value, is_first: bool) -> Stepped:
    member = last if is_first else running().call_value(f, last)
    return [member], (f, member, False)


@builtin("stream", "(Value, Value) -> Value", example="stream(n +-> 2*n, 1)", when=_starts_with_function)
def iterated(target: Type | None, f: Value, start: Value) -> Value:
    """x, f(x), f(f(x)), ..."""
    kind = Streams if target and target.constructor is Streams else InfiniteTuple
    if target and is_stream(target):
        start = convert(start, target.base)
    return inferred(Stream.computed(_iterating, f, start, True), start.type, kind)


def _calling(f: Value) -> Stepped:
    return [running().call_value(f)], (f,)


@builtin("stream", "Value -> Value", when=_starts_with_function)
def called_again(f: Value) -> Value:
    """f(), f(), f(), ..."""
    return inferred(Stream.computed(_calling, f), c.ANY)


@builtin("construct", "Value -> Value", when=_ends_in_stream, special=True)
def as_plain_stream(s: Value) -> Value:
    return Value(Streams(s.type.base), s.raw)


@builtin("expand", "UniversalSegment Integer -> Stream Integer")
def expand_range(segment: Any) -> Stream:
    return Stream.computed(counting, segment[0], fmpz(segment[2]), segment[1])


@builtin("expand", "List UniversalSegment Integer -> Stream Integer")
def expand_ranges(segments: Any) -> Stream:
    return Stream.computed(chaining, tuple(map(expand_range, segments)))


@builtin("first frst value", "Stream D -> D", example=f"frst {_SQUARES}; value {_SQUARES}")
def first(s: Stream) -> Any:
    """The first member of a stream."""
    return s[0]


@builtin("second", "Stream D -> D")
def second(s: Stream) -> Any:
    return s[1]


@builtin("third", "Stream D -> D")
def third(s: Stream) -> Any:
    return s[2]


@builtin("last", "Stream D -> D")
def last(s: Stream) -> Any:
    return s[max(len(s.whole()) - 1, 0)]


@builtin("first", "(Stream D, NonNegativeInteger) -> Stream D")
def first_few(s: Stream, n: int) -> Stream:
    return Stream.computed(taking, s, Stream.computed(counting, 1, 1, n))


@builtin("rest rst", "Stream D -> Stream D", example=f"rst {_SQUARES}")
@builtin("rest", "(Stream D, NonNegativeInteger) -> Stream D")
def rest(s: Stream, n: int = 1) -> Stream:
    """The stream without its first member, or its first n."""
    limits.check_entries(n if s.known().is_open else 0)
    return s.rest(n)


@builtin("cons concat", "(D, Stream D) -> Stream D")
def cons(a: Any, s: Stream) -> Stream:
    return Stream([a], (s, 0))


@builtin("concat", "(Stream D, Stream D) -> Stream D", special=True)
def one_after_the_other(front: Stream, back: Stream) -> Stream:
    members, cycle, is_open = front.known()
    return Stream.computed(chaining, (front, back)) if is_open or cycle else Stream(members, (back, 0))


@builtin("concat", "(Stream D, D) -> Stream D")
def extended(s: Stream, a: Any) -> Stream:
    return one_after_the_other(s, Stream([a]))


@builtin("concat", "List Stream D -> Stream D", when=lambda T: is_stream(T.base), special=True)
def all_chained(streams: Sequence[Stream]) -> Stream:
    return reduce(lambda back, front: one_after_the_other(front, back), reversed(list(streams)), Stream())


@builtin("insert", "(Stream D, Stream D, PositiveInteger) -> Stream D", special=True)
def with_members(new: Stream, s: Stream, i: int) -> Stream:
    return all_chained([first_few(s, i - 1), new, rest(s, i - 1)])


@builtin("insert", "(D, Stream D, PositiveInteger) -> Stream D")
def with_member(a: Any, s: Stream, i: int) -> Stream:
    return with_members(Stream([a]), s, i)


@builtin("delete", "(Stream D, PositiveInteger) -> Stream D")
def without_member(s: Stream, i: int) -> Stream:
    return without_members(s, (i, i, 1))


@builtin("delete", "(Stream D, UniversalSegment PositiveInteger) -> Stream D")
def without_members(s: Stream, ends: Any) -> Stream:
    low, high, step = ends
    if step != 1:
        raise BadValue("the range must have the step 1.")
    back = Stream() if high is None else rest(s, int(max(high, low - 1)))
    return one_after_the_other(first_few(s, int(low) - 1), back)


@builtin("index?", "(Integer, Stream D) -> Boolean")
def is_index(i: fmpz, s: Stream) -> bool:
    return i > 0 and bool(s.at(int(i) - 1))


builtin("minIndex", "Stream D -> Integer")(lambda s: 1)
builtin("maxIndex", "Stream D -> Integer")(lambda s: len(s.whole()))


@builtin("copy", "Stream D -> Stream D", special=True)
def copied(s: Stream) -> Stream:
    members, cycle, is_open = s.known()
    later = Stream.computed(taking, s, Stream.computed(counting, len(members) + 1, 1))
    return Stream(members, (later, 0)) if is_open else Stream.repeating(members, cycle)


@builtin("extend", "(Stream D, NonNegativeInteger) -> Stream D", example=f"extend({_SQUARES}, 20)")
def computed_up_to(s: Stream, n: int) -> Stream:
    """The stream, after n of its members have been computed."""
    limits.check_entries(n)
    s.at(max(n - 1, 0))
    return s


@builtin("complete", "Stream D -> Stream D", example=f"complete first({_SQUARES}, 3)")
def completed(s: Stream) -> Stream:
    """The stream, after all its members have been computed."""
    if s.known().is_open:
        s.whole()
    return s


@builtin("entries members parts", "Stream D -> List D")
def as_list(s: Stream) -> list[Any]:
    return s.whole()


@builtin("numberOfComputedEntries", "Stream D -> NonNegativeInteger", example=f"numberOfComputedEntries {_SQUARES}")
def count_computed(s: Stream) -> int:
    """How many members have been computed."""
    members, cycle, _ = s.known()
    return len(members) + len(cycle)


def _question(name: str, doc: str, answer: Callable[[Stream], bool], of_list: Callable[[Any], bool]) -> None:
    def of_stream(s: Stream) -> bool:
        return answer(s)

    of_stream.__doc__ = doc
    builtin(name, "Stream D -> Boolean", example=f"{name} repeating [1]")(of_stream)
    builtin(name, "List D -> Boolean")(lambda members: of_list(members))


def _is_finite(s: Stream) -> bool:
    return not any(s.known()[1:])


_question("explicitlyFinite?", "Whether its end has been reached.", _is_finite, lambda members: True)
_question("possiblyInfinite?", "Whether no end has been reached.", lambda s: not _is_finite(s), lambda members: False)
_question("explicitEntries?", "Whether a member has been computed.", lambda s: count_computed(s) > 0, bool)
_question(
    "explicitlyEmpty?", "Whether it is known to be empty.", lambda s: not any(s.known()), lambda members: not members
)
_question("cyclic?", "Whether it is known to repeat.", lambda s: bool(s.known().cycle), lambda members: False)


@builtin("cycleLength", "Stream D -> NonNegativeInteger", example="cycleLength repeating [1, 2]")
def cycle_length(s: Stream) -> int:
    """The number of members that are known to repeat."""
    return len(s.known().cycle)


@builtin("cycleEntry", "Stream D -> Stream D", example="cycleEntry cons(3, repeating [1, 2])")
def cycle_entry(s: Stream) -> Stream:
    """The part that is known to repeat."""
    members, cycle, _ = s.known()
    return s.rest(len(members)) if cycle else Stream()


@builtin("repeating?", "(List D, Stream D) -> Boolean", example="repeating?([1, 2], repeating [1, 2])")
def is_repeating(cycle: Sequence[Member], s: Stream) -> bool:
    """Whether the stream is known to be the list, over and over."""
    return bool(s.known().cycle) and s == repeating(cycle)


def _mapping(f: Value, sources: tuple[Value, ...], i: int) -> Stepped:
    members = [Value(s.type.base, a) for s in sources for a in s.raw.at(i)]
    return ([running().call_value(f, *members)], (f, sources, i + 1)) if len(members) == len(sources) else None


@builtin("map", "(Value, Values) -> Value", when=lambda f, *others: all(map(is_stream, others)))
def mapped(f: Value, *sources: Value) -> Value:
    return inferred(Stream.computed(_mapping, f, sources, 0), sources[0].type.base, sources[0].type.constructor)


def _filtering(name: str, test: Value, s: Value, i: int) -> Stepped:
    if not (found := s.raw.at(i)):
        return None
    passes = convert(running().call_value(test, Value(s.type.base, found[0])), c.BOOLEAN).raw
    is_kept = name == "filterUntil" or passes != (name == "remove")
    is_last = name == ("filterUntil" if passes else "filterWhile")
    return found * is_kept, None if is_last else (name, test, s, i + 1)


def _filter(name: str, doc: str) -> None:
    def filtered(test: Value, s: Value) -> Value | Declined:
        if not _starts_with_function(test.type):
            return DECLINED
        T = Streams(s.type.base) if name.startswith("filter") else s.type
        return Value(T, Stream.computed(_filtering, name, test, s, 0))

    filtered.__doc__ = doc
    builtin(name, "(Value, Value) -> Value", example=f"{name}(odd?, {_SQUARES})", when=_ends_in_stream)(filtered)


_filter("select", "")
_filter("remove", "")
_filter("filterWhile", "The members of a stream before the first that fails the test.")
_filter("filterUntil", "The members of a stream up to the first that passes the test.")


def _scanning(f: Value, total: Value, s: Value, i: int) -> Stepped:
    if not (found := s.raw.at(i)):
        return None
    total = running().call_value(f, Value(s.type.base, found[0]), total)
    return [total], (f, total, s, i + 1)


@builtin("scan", "(Value, Value, Value) -> Value", example=f"scan(0, +, {_SQUARES})", when=_ends_in_stream)
def running_totals(start: Value, f: Value, s: Value) -> Value:
    """For a start b and the members x, y, ..., the stream f(x, b), f(y, f(x, b)), ..."""
    return inferred(Stream.computed(_scanning, f, start, s, 0), start.type)


@builtin("reduce", "(Value, Function, Stream D) -> Value")
def folded(T: Type, start: Value, f: Callable[..., Value], s: Stream) -> Value:
    """The last member of `scan`."""
    return reduce(lambda total, a: f(Value(T, a), total), s.whole(), start)


@builtin("empty?", "Stream D -> Boolean")
def is_empty(s: Stream) -> bool:
    return not list(islice(s, 1))
