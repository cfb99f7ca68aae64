"""Applying a value that is not a function: an index into a list or a matrix, a field, or a point of a polynomial."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bezout import limits
from bezout.errors import BadValue, OutOfRange, UnknownName, WrongType
from bezout.languages.axiom.runtime.evaluation import current
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.characters import CHARACTER
from bezout.languages.axiom.values.conversion import as_ring_element, convert, converter, evaluated
from bezout.languages.axiom.values.inference import as_ring, join
from bezout.languages.axiom.values.stream_types import is_stream
from bezout.languages.axiom.values.types import Constructor, Field, Type, Value
from bezout.linear import Matrix
from bezout.polynomials.named_terms import named_terms

_INDEXED = (*c.SEQUENCES, c.Tuple, c.STRING.constructor)
_SELECTIONS = (c.Segment, c.OpenSegment, c.List)
_APPLICABLE = (*_INDEXED, *c.MATRICES, *c.UNIVARIATE, c.Record, c.Working)


def is_applicable(T: Type) -> bool:
    return T.constructor in _APPLICABLE or type(T.constructor).element is not Constructor.element


def has_part(subject: Value, name: str) -> bool:
    """Whether this name, after the value, selects a part, whatever variable of that name there may be."""
    if subject.type.constructor is c.Union and any(
        isinstance(b, Field) and b.name == name for b in subject.type.arguments
    ):
        return True
    T = c.unwrapped(subject).type
    is_linked = T.constructor is c.List or is_stream(T)
    parts = ("first", "rest", "last") if is_linked else T.constructor.parts
    return T.constructor in (c.Record, c.Working) or name in parts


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
    if name in T.constructor.parts:
        return element(subject, [c.symbol(name)])
    if is_stream(T):
        return Value(T, a.rest(1)) if name == "rest" else Value(T.base, a[0 if name == "first" else len(a.whole()) - 1])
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
        return [i for part in c.members(selection) for i in _positions(c.unwrapped(part), length)]
    ends = [
        end if end is None else convert(Value(selection.type.base, end), c.INTEGER).raw for end in selection.raw[:2]
    ]
    return [position(i, length) for i in integers_in([*ends, selection.raw[2]], length)]


def _is_slice(indices: Sequence[Value]) -> bool:
    return indices[0].type.constructor in _SELECTIONS or indices[1].type.constructor in _SELECTIONS


def _selected(rows: Sequence[Any], indices: Sequence[Value]) -> tuple[list[int], list[int]]:
    """The rows and the columns of a slice."""
    i, j = _positions(indices[0], len(rows)), _positions(indices[1], len(rows[0]) if rows else 0)
    limits.check_entries(len(i) * len(j))
    return i, j


def entry_or_slice(R: Type, rows: Sequence[Any], indices: Sequence[Value], made: Callable[[Any], Value]) -> Value:
    if not _is_slice(indices):
        row = rows[_position(indices[0], len(rows))]
        return Value(R, row[_position(indices[1], len(row))])
    heights, widths = _selected(rows, indices)
    return made([rows[i][j] for j in widths] for i in heights)


def set_entries(T: Type, rows: Sequence[Any], indices: Sequence[Value], new: Value) -> tuple[Value, list[Any]]:
    """What is stored in an entry or a slice, and each change as a row, a column and an entry."""
    if not _is_slice(indices):
        i, new = _position(indices[0], len(rows)), as_member(T, new)
        return new, [(i, _position(indices[1], len(rows[i])), new.raw)]
    heights, widths = _selected(rows, indices)
    block = convert(new, c.List(c.List(T.base))).raw
    if len(block) != len(heights) or any(len(row) != len(widths) for row in block):
        raise BadValue(f"this slice has {len(heights)} x {len(widths)} entries, and the right side has another shape.")
    changes = [(i, j, a) for i, row in zip(heights, block, strict=True) for j, a in zip(widths, row, strict=True)]
    return convert(new, c.Matrix(T.base) if T.constructor in c.MATRICES else T), changes


def element(subject: Value, arguments: Sequence[Value]) -> Value:
    T, a = subject.type, subject.raw
    if own := T.constructor.element(current.get(), subject, arguments):
        return own
    if name := _field_named(T, arguments):
        return part(subject, name)
    if T.constructor in c.MATRICES and len(arguments) == 2:
        return entry_or_slice(T.base, a.rows, arguments, lambda rows: Value(c.Matrix(T.base), Matrix.of(a.ring, rows)))
    if T.constructor in c.UNIVARIATE and len(arguments) == 1:
        return _at_point(subject, as_ring_element(arguments[0]))
    if T in (c.STRING, CHARACTER) and [argument.type for argument in arguments] in ([c.STRING], [CHARACTER]):
        return Value(c.STRING, f"{a}{arguments[0].raw}")
    if T.constructor not in _INDEXED or len(arguments) != 1:
        raise _not_applicable(T, arguments)
    if arguments[0].type.constructor in (c.Segment, c.OpenSegment):
        members = [a[i] for i in _positions(arguments[0], len(a))]
        return Value(T, "".join(members) if T is c.STRING else c.collected(T, members))
    return Value(CHARACTER if T is c.STRING else T.base, a[index_in(a, convert(arguments[0], c.INTEGER).raw)])


def _field_named(T: Type, indices: Sequence[Value]) -> str:
    """As in r.'a and elt(r, a), a symbol selects from a record."""
    is_field = T.constructor is c.Record and len(indices) == 1 and indices[0].type.constructor in c.SYMBOLIC
    return str(indices[0].raw) if is_field else ""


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
    if not isinstance(indices, str):
        indices = _field_named(T, indices) or indices
    if isinstance(indices, str) and indices in T.constructor.parts:
        indices = [c.symbol(indices)]
    if isinstance(indices, str):
        if T.constructor is c.Record:
            value = convert(value, T.arguments[_field(T, indices)].type)
            a[_field(T, indices)] = value.raw
            return value
        if is_stream(T) and indices == "first":
            return set_element(subject, [c.integer(1)], value)
        if T.constructor not in c.SEQUENCES or (T.constructor is not c.List and indices == "rest"):
            raise WrongType(f"the part `{indices}` of a value of type {T} cannot be changed.")
        if not a:
            raise OutOfRange(f"an empty list has no {indices}.")
        if indices == "rest":
            a.link(1, (value := convert(value, T)).raw)
            return value
        indices = [c.integer(1 if indices == "first" else len(a))]
    if own := T.constructor.set_element(current.get(), subject, indices, value):
        return own
    if T.constructor in c.MATRICES and len(indices) == 2:
        value, changes = set_entries(T, a.rows, indices, value)
        rows = list(a.rows)
        for i, j, entry in changes:
            rows[i] = (*rows[i][:j], entry, *rows[i][j + 1 :])
        a.replace(Matrix(a.ring, tuple(rows)))
    elif T is c.STRING and len(indices) == 1:
        value, places = convert(value, CHARACTER), set(_positions(indices[0], len(a)))
        a.characters = "".join([value.raw if i in places else b for i, b in enumerate(a)])
    elif T.constructor in c.SEQUENCES and len(indices) == 1:
        value, (index,) = as_member(T, value), indices
        is_range = index.type.constructor in c.SEGMENTS
        for i in _positions(index, len(a)) if is_range else [index_in(a, convert(index, c.INTEGER).raw)]:
            a[i] = value.raw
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
