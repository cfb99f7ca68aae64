"""Tables: entries that are found by their keys."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from flint import fmpz

from bezout.errors import OutOfRange, WrongType
from bezout.languages.axiom.printing.formatting import abridged
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import position
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import Converter, convert, converter
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.shared import frozen
from bezout.languages.axiom.values.tables import Entries, EntriesByIdentity
from bezout.languages.axiom.values.types import Constructor, Field, Type, Value
from bezout.layout import Notation
from bezout.layout.describing import omitted
from bezout.layout.nodes import Fenced, Node, Words, row, separated
from bezout.layout.structures import shared_among


class _Tables(Constructor):
    def base_of(self, T: Type) -> Type:
        entries: Type = T.arguments[1 if len(T.arguments) > 1 else 0]
        return entries

    def converter(self, S: Type, T: Type) -> Converter | None:
        if not is_table(T):
            return None
        if is_table(S):
            key, entry = converter(_keys(S), _keys(T)), converter(S.base, T.base)
            return lambda table: _filled(T, ((key(k), entry(e)) for k, e in table))
        pairs = converter(S, c.List(_pair(T))) if S.constructor is c.List else None
        return pairs and (lambda members: _filled(T, pairs(members)))

    def layout(self, T: Type, a: Entries, notation: Notation) -> Node:
        each = shared_among(notation, len(a))
        pairs = notation.shortened(
            _newest_first(a),
            lambda pair: row(layout(_keys(T), pair[0], each), "=", layout(T.base, pair[1], each)),
            lambda count: omitted(count, "entries"),
        )
        return row(Words("table"), Fenced(separated(pairs)))

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return f"[{', '.join(typed(Value(_pair(value.type), Chain(pair))) for pair in value.raw)}]"

    def members(self, run: Any, value: Value) -> Iterator[Value]:
        return (Value(value.type.base, entry) for _, entry in _newest_first(value.raw))

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value | None:
        if len(indices) not in (1, 2):
            return None
        if self is ASSOCIATIONS and indices[0].type in c.INTEGERS and not contains(_keys(value.type), c.PI):
            return Value(_pair(value.type), Chain(_pair_at(value, indices[0].raw)))
        if (entry := value.raw.get(_key(value, indices[0]), _default(value.type))) is not None:
            return Value(value.type.base, entry)
        if len(indices) == 1:
            raise OutOfRange(f"the table has no key {abridged(indices[0])}.", "search(key, t) does not fail.")
        return convert(indices[1], value.type.base)

    def set_element(self, run: Any, value: Value, indices: Sequence[Value], new: Value) -> Value | None:
        if len(indices) != 1:
            return None
        value.raw[_key(value, indices[0])] = (new := convert(new, value.type.base)).raw
        if self is SPARSE and new.raw == _default(value.type):
            value.raw.pop(_key(value, indices[0]))
        return new


TABLE = _Tables("Table TABLE", "SetCategory type", doc="Entries of the second type, under keys of the first.")
ASSOCIATIONS = _Tables("AssociationList ALIST", "SetCategory type", doc="A table whose newest pair comes first.")
_Tables("StringTable STRTBL", "type", doc="A table whose keys are strings.")
BY_IDENTITY = _Tables("EqTable EQTBL", "SetCategory type", doc="A table that tells equal lists apart, as `eq?` does.")
SPARSE = _Tables(
    "SparseTable STBL", "SetCategory type element", doc="A table that has this entry under all other keys."
)


def is_table(T: Type) -> bool:
    return isinstance(T.constructor, _Tables)


def _ends_in_table(*types: Type) -> bool:
    return is_table(types[-1])


def _keys(T: Type) -> Type:
    return T.arguments[0] if len(T.arguments) > 1 else c.STRING


def _pair(T: Type) -> Type:
    return c.Record(Field("key", _keys(T)), Field("entry", T.base))


def _default(T: Type) -> Any:
    return frozen(T.arguments[2].raw) if T.constructor is SPARSE else None


def _filled(T: Type, pairs: Iterable[Any] = ()) -> Entries:
    return (EntriesByIdentity if T.constructor is BY_IDENTITY else Entries)(pairs)


def _pair_at(t: Value, i: fmpz) -> tuple[Any, Any]:
    return _newest_first(t.raw)[position(i, len(t.raw))]


def _key(table: Value, key: Value) -> Any:
    return convert(key, _keys(table.type)).raw


def _newest_first(table: Entries) -> list[tuple[Any, Any]]:
    return list(table)[::-1]


def _found(T: Type, raw: Any) -> Value:
    return Value(c.Union(T, c.FAILED), (1, c.FAILED.raw) if raw is None else (0, raw))


@builtin("table", "() -> Value", example='t : Table(String, INT) := table(); t."oak" := 31; t')
@builtin("table", "Value -> Value")
def table(target: Type | None, pairs: Value | None = None) -> Value:
    """A table that is empty, or has these records of a key and an entry."""
    if target is None and pairs and pairs.type.base.constructor is c.Record:
        fields = dict(pairs.type.base.arguments)
        target = TABLE(*fields.values()) if list(fields) == ["key", "entry"] else None
    if target is None or not is_table(target):
        raise WrongType("`table` needs to be told its type.", "Example: t : Table(String, INT) := table()")
    return convert(pairs, target) if pairs else Value(target, _filled(target))


@builtin("copy", "Value -> Value", when=is_table, special=True)
def copied(t: Value) -> Value:
    return Value(t.type, _filled(t.type, t.raw))


@builtin("indices", "Value -> Value", when=is_table)
@builtin("keys", "Value -> Value", example='keys(table([["a", 1]])$Table(String, INT))', when=is_table)
def keys(t: Value) -> Value:
    """The keys of a table, the newest first."""
    return Value(T := c.List(_keys(t.type)), c.collected(T, (key for key, _ in _newest_first(t.raw))))


@builtin("index?", "(Value, Value) -> Boolean", when=_ends_in_table)
@builtin("key?", "(Value, Value) -> Boolean", example="key?(1, table()$Table(INT, INT))", when=_ends_in_table)
def has_key(key: Value, t: Value) -> bool:
    """Whether the table has this key."""
    return _key(t, key) in t.raw


@builtin("search", "(Value, Value) -> Value", example="search(1, table()$Table(INT, INT))", when=_ends_in_table)
def search(key: Value, t: Value) -> Value:
    """The entry under this key, or "failed"."""
    return _found(t.type.base, t.raw.get(_key(t, key), _default(t.type)))


@builtin("assoc", "(Value, Value) -> Value", example="assoc(1, table()$ALIST(INT, INT))", when=_ends_in_table)
def pair_of(key: Value, t: Value) -> Value:
    """The record of this key and its entry, or "failed"."""
    k = _key(t, key)
    return _found(_pair(t.type), Chain([k, t.raw.get(k)]) if k in t.raw else None)


@builtin("remove!", "(Value, Value) -> Value", when=_ends_in_table)
def removed(key: Value, t: Value) -> Value:
    """Take a key out of a table, and give its entry or "failed"."""
    return _found(t.type.base, t.raw.pop(_key(t, key)))


@builtin("delete!", "(Value, Integer) -> Value", when=lambda T, _: T.constructor is ASSOCIATIONS)
def deleted(t: Value, i: fmpz) -> Value:
    t.raw.pop(_pair_at(t, i)[0])
    return t


@builtin("insert!", "(Value, Value) -> Value", when=_ends_in_table)
def inserted(pair: Value, t: Value) -> Value:
    key, entry = convert(pair, _pair(t.type)).raw
    t.raw[key] = entry
    return t


@builtin("map!", "(Function, Value) -> Value", when=_ends_in_table)
def mapped_in_place(f: Callable[[Value], Value], t: Value) -> Value:
    for key, entry in [(key, convert(f(Value(t.type.base, entry)), t.type.base).raw) for key, entry in t.raw]:
        t.raw[key] = entry
    return t


@builtin("fill!", "(Value, Value) -> Value", when=lambda T, _: is_table(T))
def filled(t: Value, a: Value) -> Value:
    return mapped_in_place(lambda _: a, t)


@builtin("map", "(Function, Value) -> Value", when=_ends_in_table)
def mapped(f: Callable[[Value], Value], t: Value) -> Value:
    return mapped_in_place(f, copied(t))
