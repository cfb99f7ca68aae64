"""Arrays of any values, in one dimension and in two."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.errors import BadValue
from bezout.languages.axiom.builtins.delegation import delegate
from bezout.languages.axiom.builtins.vectors import paired
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import as_member, entry_or_slice, position, set_entries
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, collection, convert, converter
from bezout.languages.axiom.values.inference import as_ring
from bezout.languages.axiom.values.types import Constructor, Member, Type, Value
from bezout.layout import Notation
from bezout.layout.nodes import BLANK, Fenced, Node, Sign, table


def _grid(rows: Iterable[Iterable[Any]]) -> Chain:
    return Chain(map(Chain, rows))


def _rows_of(T: Type) -> Type:
    return c.List(c.List(T.base))


class _Grids(Constructor):
    """A value is a chain of rows."""

    is_container = True

    def converter(self, S: Type, T: Type) -> Converter | None:
        def rectangular(rows: Chain) -> Chain:
            if len(set(map(len, rows))) > 1:
                raise Inconvertible
            return _grid(rows)

        if T.constructor is not self:
            is_table = T.constructor in (c.List, *c.MATRICES)
            return (lambda rows: converter(_rows_of(S), T)(_grid(rows))) if is_table else None
        rows = converter(_rows_of(S) if S.constructor is self else S, _rows_of(T))
        return lambda a: rectangular(rows(a))

    def layout(self, T: Type, a: Chain, notation: Notation) -> Node:
        def cells(row: Chain) -> list[Node]:
            return notation.shortened(row[:], lambda entry: layout(T.base, entry, notation), lambda n: Sign("⋯"))

        rows: list[list[Node]] = notation.shortened(a[:], cells, lambda n: [Sign("⋮") for _ in cells(a[0])])
        return Fenced(table(rows, "c" * len(rows[0])) if rows and rows[0] else BLANK, "[", "]")

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return typed(Value(_rows_of(value.type), value.raw))

    def members(self, run: Any, value: Value) -> Iterator[Value]:
        return (Value(value.type.base, a) for row in value.raw for a in row)

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value | None:
        if len(indices) != 2:
            return None
        return entry_or_slice(value.type.base, value.raw, indices, lambda rows: Value(value.type, _grid(rows)))

    def set_element(self, run: Any, value: Value, indices: Sequence[Value], new: Value) -> Value | None:
        if len(indices) != 2:
            return None
        new, changes = set_entries(value.type, value.raw, indices, new)
        for i, j, entry in changes:
            value.raw[i][j] = entry
        return new


Grid = _Grids("TwoDimensionalArray ARRAY2", "type", doc="Rows and columns of values, which need no arithmetic.")


def _is_grid(T: Type, *others: Type) -> bool:
    return T.constructor is Grid


@builtin("oneDimensionalArray", "Collection D -> OneDimensionalArray D", example="oneDimensionalArray [3, 1]")
@builtin("flexibleArray", "Collection D -> FlexibleArray D", example="flexibleArray [3, 1]")
def array(members: Iterable[Member]) -> Iterator[Member]:
    """An array of these members."""
    return iter(members)


@builtin("oneDimensionalArray", "(NonNegativeInteger, D) -> OneDimensionalArray D")
def constant_array(n: int, a: Member) -> list[Member]:
    limits.check_entries(n)
    return [a] * n


@builtin("new", "(NonNegativeInteger, NonNegativeInteger, Value) -> Value", special=True)
def constant_grid(target: Type | None, height: int, width: int, a: Value) -> Value | Declined:
    if not (target and _is_grid(target)):
        return DECLINED
    limits.check_entries(height * max(width, 1))
    return Value(target, _grid([[as_member(target, a).raw] * width] * height))


@builtin("nrows maxRowIndex", "TwoDimensionalArray D -> NonNegativeInteger")
def height(rows: Chain) -> int:
    return len(rows)


@builtin("ncols maxColIndex", "TwoDimensionalArray D -> NonNegativeInteger")
def width(rows: Chain) -> int:
    return len(rows[0]) if rows else 0


@builtin("row", "(TwoDimensionalArray D, Integer) -> OneDimensionalArray D")
def row(rows: Chain, i: fmpz) -> list[Any]:
    return list(rows[position(i, len(rows))])


@builtin("column", "(TwoDimensionalArray D, Integer) -> OneDimensionalArray D")
def column(rows: Chain, j: fmpz) -> list[Any]:
    k = position(j, width(rows))
    return [row[k] for row in rows]


@builtin("transpose", "TwoDimensionalArray D -> TwoDimensionalArray D")
def transposed(rows: Chain) -> Chain:
    return _grid(zip(*rows, strict=True))


@builtin("copy", "TwoDimensionalArray D -> TwoDimensionalArray D", special=True)
def copied(rows: Chain) -> Chain:
    return _grid(rows)


@builtin("setRow!", "(Value, Integer, Value) -> Value", when=_is_grid)
def set_row(grid: Value, i: fmpz, new: Value) -> Value:
    k = position(i, len(grid.raw))
    grid.raw[k] = Chain(b for _, b in paired(grid.raw[k], convert(new, c.List(grid.type.base)).raw))
    return grid


@builtin("setColumn!", "(Value, Integer, Value) -> Value", when=_is_grid)
def set_column(grid: Value, j: fmpz, new: Value) -> Value:
    k = position(j, width(grid.raw))
    for row, entry in list(paired(grid.raw[:], convert(new, c.List(grid.type.base)).raw)):
        row[k] = entry
    return grid


def _are_rectangles(f: Type, *types: Type) -> bool:
    return all(map(_is_grid, types)) or (len(types) == 2 and all(T.constructor in c.MATRICES for T in types))


@builtin("map", "(Function, Values) -> Value", when=_are_rectangles)
def mapped(run: Any, f: Callable[..., Value], *grids: Value) -> Value:
    tables = [convert(grid, _rows_of(grid.type)) for grid in grids]
    if len({tuple(map(len, rows.raw)) for rows in tables}) > 1:
        raise BadValue("the two differ in their numbers of rows or columns.")
    lines = zip(*map(c.members, tables), strict=True)
    images = collection([collection(list(map(f, *map(c.members, rows)))) for rows in lines])
    result: Value = (
        convert(images, Grid(images.type.base.base)) if _is_grid(grids[0].type) else run.builtin("matrix", images)
    )
    return result


@builtin("map!", "(Function, Value) -> Value", when=lambda f, T: _is_grid(T))
def mapped_in_place(run: Any, f: Callable[..., Value], grid: Value) -> Value:
    grid.raw.become(convert(mapped(run, f, grid), grid.type).raw)
    return grid


@builtin("fill!", "(Value, Value) -> Value", when=_is_grid)
def filled(run: Any, grid: Value, a: Value) -> Value:
    return mapped_in_place(run, lambda _: a, grid)


delegate(
    "horizConcat vertConcat subMatrix squareTop listOfLists minRowIndex minColIndex",
    [Grid],
    lambda T: c.Matrix(as_ring(T.base)),
    lambda T, *others: c.is_ring(as_ring(T.base)),
)
