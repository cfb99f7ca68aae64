"""Applying a value that is not a function: an index into a list or a matrix, a field, or a point of a polynomial."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout import limits
from bezout.errors import BadValue, OutOfRange, UnknownName, WrongType
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import as_ring_element, convert, converter, evaluated
from bezout.languages.axiom.values.inference import as_ring, join
from bezout.languages.axiom.values.types import Field, Type, Value
from bezout.linear import Matrix
from bezout.polynomials.named_terms import named_terms

_INDEXED = (c.List, c.Vector, c.Tuple, c.STRING.constructor)
_SELECTIONS = (c.Segment, c.OpenSegment, c.List)
_APPLICABLE = (*_INDEXED, *c.MATRICES, *c.UNIVARIATE, c.Record, c.Working)


def is_applicable(T: Type) -> bool:
    return T.constructor in _APPLICABLE


def has_part(subject: Value, name: str) -> bool:
    """Whether this name, after the value, selects a part, whatever variable of that name there may be."""
    if subject.type.constructor is c.Union and any(
        isinstance(b, Field) and b.name == name for b in subject.type.arguments
    ):
        return True
    T = c.unwrapped(subject).type
    return T.constructor in (c.Record, c.Working) or (T.constructor is c.List and name in ("first", "rest", "last"))


def part(subject: Value, name: str) -> Value:
    if subject.type.constructor is c.Union and isinstance(branch := subject.type.arguments[subject.raw[0]], Field):
        if branch.name != name:
            raise BadValue(f"this value is in the branch `{branch.name}`, and not in `{name}`.")
        return c.unwrapped(subject)
    subject = c.unwrapped(subject)
    T, a = subject.type, subject.raw
    if T.constructor is c.Working:
        found: Value = a.part(name)
        return found
    if T.constructor is c.Record:
        i = _field(T, name)
        return Value(T.arguments[i].type, a[i])
    if not a:
        raise OutOfRange(f"an empty list has no {name}.")
    return Value(T, a.rest()) if name == "rest" else Value(T.base, a[0 if name == "first" else -1])


def _field(T: Type, name: str) -> int:
    names = [field.name for field in T.arguments]
    if name not in names:
        raise UnknownName(f"there is no field `{name}`.", f"The fields are {', '.join(names)}.")
    return names.index(name)


def position(index: Any, length: int) -> int:
    """From Axiom's index to Python's."""
    if not 1 <= index <= length:
        raise OutOfRange(f"the index {index} is not in the range 1..{length}.")
    return int(index) - 1


def index_in(members: Any, index: Any) -> int:
    """From Axiom's index into a collection or a string to Python's. A list is walked no further than the index."""
    is_near = isinstance(members, Chain) and 1 <= index <= members.length_up_to(index)
    return int(index) - 1 if is_near else position(index, len(members))


def _position(index: Value, length: int) -> int:
    return position(convert(index, c.INTEGER).raw, length)


def integers_in(segment: Sequence[Any], end: int = 0) -> range:
    """`end` closes a segment that is open."""
    low, high, step = int(segment[0]), end if segment[1] is None else int(segment[1]), int(segment[2])
    return range(low, high + (1 if step > 0 else -1), step)


def _positions(selection: Value, length: int) -> list[int]:
    if selection.type.constructor not in _SELECTIONS:
        return [_position(selection, length)]
    if selection.type.constructor is c.List:
        return [position(i, length) for i in convert(selection, c.List(c.INTEGER)).raw]
    ends = [
        end if end is None else convert(Value(selection.type.base, end), c.INTEGER).raw for end in selection.raw[:2]
    ]
    return [position(i, length) for i in integers_in([*ends, selection.raw[2]], length)]


def element(subject: Value, arguments: Sequence[Value]) -> Value:
    T, a = subject.type, subject.raw
    if T.constructor in c.MATRICES and len(arguments) == 2:
        i, j = arguments
        if i.type.constructor in _SELECTIONS or j.type.constructor in _SELECTIONS:
            rows, columns = _positions(i, a.height), _positions(j, a.width)
            limits.check_entries(len(rows) * len(columns))
            return Value(c.Matrix(T.base), Matrix.of(a.ring, ([a.rows[r][k] for k in columns] for r in rows)))
        return Value(T.base, a.rows[_position(i, a.height)][_position(j, a.width)])
    if T.constructor in c.UNIVARIATE and len(arguments) == 1:
        return _at_point(subject, as_ring_element(arguments[0]))
    if T is c.STRING and [argument.type for argument in arguments] == [T]:
        return Value(T, a + arguments[0].raw)
    if T.constructor not in _INDEXED or len(arguments) != 1:
        raise _not_applicable(T, arguments)
    if arguments[0].type.constructor in (c.Segment, c.OpenSegment):
        members = [a[i] for i in _positions(arguments[0], len(a))]
        return Value(T, "".join(members) if T is c.STRING else c.collected(T, members))
    return Value(T.base, a[index_in(a, convert(arguments[0], c.INTEGER).raw)])


def _at_point(f: Value, point: Value) -> Value:
    T = join(f.type.base, point.type)
    if T is None or not c.is_ring(T):
        raise WrongType(f"a polynomial over {f.type.base} cannot be evaluated at a value of type {point.type}.")
    images = {f.type.domain.variable: convert(point, T).raw}
    return Value(T, evaluated(T, named_terms(f.type.domain, f.raw), converter(f.type.base, T), images))


def _not_applicable(T: Type, arguments: Sequence[Value]) -> WrongType:
    given = " and ".join(str(argument.type) for argument in arguments) or "no arguments"
    remedy = ""
    if T.constructor in c.MATRICES:
        remedy = "An entry is m(i, j), and a row is row(m, i)."
    elif c.is_ring(as_ring(T)):
        remedy = "A product needs its `*`." + " To put a value for x, write eval(p, x = a)." * c.has_variables(T)
    return WrongType(f"a value of type {T} cannot be applied to {given}.", remedy)


def set_element(subject: Value, indices: Sequence[Value] | str, value: Value) -> Value:
    """Change a part in place, and give what was stored."""
    T, a = subject.type, subject.raw
    if isinstance(indices, str):
        if T.constructor is c.Record:
            value = convert(value, T.arguments[_field(T, indices)].type)
            a[_field(T, indices)] = value.raw
            return value
        if T.constructor not in (c.List, c.Vector) or (T.constructor is c.Vector and indices == "rest"):
            raise WrongType(f"the part `{indices}` of a value of type {T} cannot be changed.")
        if not a:
            raise OutOfRange(f"an empty list has no {indices}.")
        if indices == "rest":
            a.link(1, (value := convert(value, T)).raw)
            return value
        indices = [c.integer(1 if indices == "first" else len(a))]
    if T.constructor in c.MATRICES and len(indices) == 2:
        i, j, value = _position(indices[0], a.height), _position(indices[1], a.width), as_member(T, value)
        changed = (*a.rows[i][:j], value.raw, *a.rows[i][j + 1 :])
        a.replace(Matrix(a.ring, (*a.rows[:i], changed, *a.rows[i + 1 :])))
    elif T.constructor in (c.List, c.Vector) and len(indices) == 1:
        value = as_member(T, value)
        a[index_in(a, convert(indices[0], c.INTEGER).raw)] = value.raw
    else:
        raise WrongType(f"a value of type {T} has no such part to change.", "A function is defined with `==`.")
    return value


def as_member(T: Type, value: Value) -> Value:
    """The value in the type of the members of T."""
    try:
        return convert(value, T.base)
    except WrongType as error:
        wider = join(T.base, value.type)
        error.remedy = (
            f"Declare the variable with a type that has room for it, such as {T.over(wider)}." if wider else ""
        )
        raise
