"""Ranges as values."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from bezout import limits
from bezout.errors import BadValue
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection
from bezout.languages.axiom.values.types import Type, Value


@builtin("segment", "(D, D) -> Segment D", example="segment(1, 4)")
@builtin("segment", "D -> UniversalSegment D", when=lambda T: T.constructor is not c.SegmentBinding)
def segment(low: Any, high: Any = None) -> Any:
    """The range a..b, or a.. without an end."""
    return low, high, 1


@builtin("segment", "SegmentBinding D -> Segment D")
def range_of(binding: Any) -> Any:
    """The range of i = a..b."""
    return binding[1]


@builtin("variable", "SegmentBinding D -> Symbol", example="variable(i = 1..4)")
def variable_of(binding: Any) -> Any:
    """The variable of i = a..b."""
    return binding[0]


@builtin("low", "UniversalSegment D -> D")
def start(ends: Any) -> Any:
    return ends[0]


@builtin("high", "UniversalSegment D -> D")
def end(ends: Any) -> Any:
    if ends[1] is None:
        raise BadValue("this range has no end.")
    return ends[1]


@builtin("incr", "Segment D -> Integer", example="incr(1..9 by 2)")
@builtin("incr", "UniversalSegment D -> Integer")
def step(ends: Any) -> Any:
    """The step of a range."""
    return ends[2]


@builtin("hasHi", "UniversalSegment D -> Boolean", example="hasHi(1..)")
@builtin("hasHi", "Segment D -> Boolean")
def has_end(ends: Any) -> bool:
    """Whether the range has an end."""
    return ends[1] is not None


@builtin("reverse", "Segment D -> Segment D", "OrderedRing")
def backwards(ends: Any) -> Any:
    return ends[1], ends[0], -ends[2]


def _is_shifted(*types: Type) -> bool:
    return [T.constructor in c.SEGMENTS for T in types].count(True) == 1


def _shifting(kind: str) -> None:
    builtin("+", f"({kind} D, D) -> {kind} D", "AbelianSemiGroup", when=_is_shifted)(_shifted)
    builtin("+", f"(D, {kind} D) -> {kind} D", "AbelianSemiGroup", when=_is_shifted)(lambda a, ends: _shifted(ends, a))
    builtin("-", f"({kind} D, D) -> {kind} D", "AbelianGroup", when=_is_shifted)(lambda ends, a: _shifted(ends, -a))


def _shifted(ends: Any, a: Any) -> Any:
    return ends[0] + a, None if ends[1] is None else ends[1] + a, ends[2]


_shifting("Segment")
_shifting("UniversalSegment")


@builtin("map", "(Function, Value) -> Value", when=lambda f, T: T.constructor in c.SEGMENTS)
def mapped(f: Callable[[Value], Value], ends: Value) -> Value:
    images = collection([f(Value(ends.type.base, a)) for a in ends.raw[:2] if a is not None])
    return Value(ends.type.over(images.type.base), (*[*images.raw, None][:2], 1))


@builtin("expand", "Segment D -> List D", "OrderedRing", when=lambda T: T.base not in c.INTEGERS, special=True)
def expanded(D: Any, ends: Any) -> Iterator[Any]:
    a, high, count = ends[0], ends[1], 0
    while not (D.less(high, a) if ends[2] > 0 else D.less(a, high)):
        limits.check_entries(count := count + 1)
        yield a
        a += D.from_int(int(ends[2]))
