"""Reading and replacing the entries of values. Indices start at 1, and a vector of indices selects several."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from math import prod
from typing import Any

from bezout import limits
from bezout.errors import OutOfRange, WrongType
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import as_matrix, as_module
from bezout.languages.singular.values.records import parts_of
from bezout.languages.singular.values.types import (
    BigInt,
    BigIntMat,
    BigIntVec,
    IntMat,
    IntVec,
    List,
    Map,
    Number,
    Resolution,
    SparseMatrix,
    Value,
    Working,
    a_type,
    attributed,
    gathered,
    type_name,
)
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial, PolynomialRing


def positions(indices: Sequence[Value]) -> list[tuple[int, ...]]:
    """Each single position that the indices select, row by row."""
    for index in indices:
        if not isinstance(index, int | BigInt | IntVec):
            raise WrongType(f"an index is an `int` or an `intvec`, and this is {a_type(type_name(index))}.")
    limits.check_entries(prod(len(index.items) for index in indices if isinstance(index, IntVec)))
    return list(product(*(index.items if isinstance(index, IntVec) else [int(index)] for index in indices)))


def stored_entry(container: Value, indices: Sequence[Value]) -> Value:
    """The entry that plain indices select in a list, an intvec, an ideal or a matrix. Otherwise None."""
    kind = type(container)
    if len(indices) == 1:
        items = container.items if kind is List or kind is IntVec else container.generators if kind is Ideal else ()
        return items[i - 1] if type(i := indices[0]) is int and 0 < i <= len(items) else None
    if len(indices) == 2 and (kind is Matrix or kind is IntMat or kind is BigIntMat):
        (i, j), rows = indices, (container if kind is Matrix else container.matrix).rows
        if type(i) is type(j) is int and 0 < i <= len(rows) and 0 < j <= len(row := rows[i - 1]):
            return int(row[j - 1]) if kind is IntMat else row[j - 1]
    return None


def select(container: Value, indices: Sequence[Value]) -> Value:
    container = _as_indexable(container) if len(indices) == 1 else container
    if isinstance(container, Polynomial) and len(indices) == 1:
        chosen = {i for (i,) in positions(indices) if 1 <= i <= len(container)}
        return container.ring.from_terms(container.term(i - 1) for i in chosen)
    if isinstance(container, Vector) and len(indices) == 1 and isinstance(indices[0], IntVec):
        return Vector(container.ring, {i: f for i, f in container.components.items() if i + 1 in indices[0].items})
    return gathered([entry(container, position) for position in positions(indices)])


def select_with_attributes(container: Value, indices: Sequence[Value]) -> Value:
    if type(container) is List and (own := container.attributes):
        return gathered([attributed(entry(container, at), own.get(at[0] - 1)) for at in positions(indices)])
    return select(container, indices)


def _as_indexable(value: Value) -> Value:
    """A number is indexed as a polynomial is, and an `int` as an `intvec`."""
    if isinstance(value, Number):
        return value.ring.constant(value.value)
    return IntVec([value]) if type(value) is int else value


def _matrix_of(value: Module | Ideal | Vector) -> Matrix[Polynomial]:
    return as_matrix(as_module(value))


def entry(container: Value, position: tuple[int, ...]) -> Value:
    match container, position:
        case BigIntVec(items), (i,):
            return BigInt(items[_checked(i, len(items), container)])
        case ((List(items) | IntVec(items)), (i,)):
            return items[_checked(i, len(items), container)]
        case Ideal(generators=generators), (i,):
            return generators[_checked(i, len(generators), container)]
        case str(), (i,):
            return container[i - 1 : i] if i > 0 else ""
        case str(), (start, length):
            if length < 0:
                raise OutOfRange(f"a part of a string cannot have the length {length}.")
            limits.check_entries(length)
            return container[_checked(start, len(container), container) :][:length].ljust(length)
        case IntMat(matrix), (i, j):
            return _cell(matrix, i, j) if isinstance(container, BigIntMat) else int(_cell(matrix, i, j))
        case IntVec(items), (i, 1):
            return items[_checked(i, len(items), container)]
        case Matrix(), (i, j):
            return _cell(container, i, j)
        case Matrix(PolynomialRing() as ring), (_,):
            return entry(Module.of_matrix(ring, container), position)
        case Module(vectors=vectors), (j,):
            return vectors[_checked(j, len(vectors), container)]
        case Module(), (i, j) if i > 0:
            return entry(entry(container, (j,)), (i,))
        case ((Module() | Ideal() | Vector()), (i, j)):
            return _cell(_matrix_of(container), i, j)
        case Vector(), (i,):
            return container.entry(i - 1)
        case Map(images=images), (_,):
            return entry(images, position)
        case Resolution(), (_,):
            return entry(container.as_list(), position)
        case Working(), (i,):
            parts = list(parts_of(container).values())
            return parts[_checked(i, len(parts), container)]
    raise _not_indexable(container, position)


def replaced(state: State, container: Value, position: tuple[int, ...], value: Value) -> Value:
    """The container with a new entry. Lists, vectors and ideals grow as far as is needed."""
    match container, position:
        case SparseMatrix(), _:
            return SparseMatrix.holding(replaced(state, container.widened(0), position, value))
        case List(attributed_items=items), (i,):
            return List(_with_item(items[:], i, value, None))
        case IntVec(items), (i,):
            return type(container)(_with_item(items[:], i, coerced(state, "int", [value]), 0))
        case Ideal(ring, generators), (i,):
            return Ideal.of(ring, _with_item(list(generators), i, coerced(state, "poly", [value]), ring.zero))
        case str(), (i,):
            k = _checked(i, len(container), container)
            return container[:k] + coerced(state, "string", [value])[:1] + container[k + 1 :]
        case IntMat(matrix), (i, j):
            return type(container)(_with_cell(matrix, i, j, BigInt(coerced(state, "int", [value]))))
        case Matrix(), (i, j):
            return _with_cell(container, i, j, coerced(state, "poly", [value]))
        case Module(ring, rank, vectors), (j,):
            changed = _with_item(list(vectors), j, coerced(state, "vector", [value]), Vector(ring, {}))
            return Module.spanned_by(ring, changed, rank)
        case Module(ring), (_, _):
            return Module.of_matrix(ring, replaced(state, as_matrix(container), position, value))
        case Map(source, images), (_,):
            return Map(source, replaced(state, images, position, value))
        case Vector(), (i,) if i > 0 and not container and not coerced(state, "poly", [value]):
            return container  # Singular's libraries clear a new vector in this way.
        case ((Polynomial() | Vector() | Resolution() | Working()), _):
            raise WrongType(f"the parts of {a_type(type_name(container))} cannot be assigned to.")
    raise _not_indexable(container, position)


def _checked(i: int, size: int, container: Value) -> int:
    if not 1 <= i <= size:
        raise OutOfRange(f"there is no entry {i} in this `{type_name(container)}` of size {size}.", _from_one(i))
    return i - 1


def _from_one(*indices: int) -> str:
    return "Indices start at 1." if min(indices) < 1 else ""


def _with_item(items: list[Any], i: int, value: Value, filler: Value) -> list[Any]:
    if i < 1:
        raise OutOfRange(f"there is no entry {i}.", _from_one(i))
    limits.check_entries(i)
    items += [filler] * (i - len(items))
    items[i - 1] = value
    return items


def _cell(matrix: Matrix[Any], i: int, j: int) -> Value:
    if not (1 <= i <= matrix.height and 1 <= j <= matrix.width):
        raise OutOfRange(
            f"there is no entry [{i},{j}] in this {matrix.height} x {matrix.width} matrix.", _from_one(i, j)
        )
    return matrix.rows[i - 1][j - 1]


def _with_cell(matrix: Matrix[Any], i: int, j: int, value: Value) -> Matrix[Any]:
    _cell(matrix, i, j)
    row = matrix.rows[i - 1]
    return Matrix(matrix.ring, (*matrix.rows[: i - 1], (*row[: j - 1], value, *row[j:]), *matrix.rows[i:]))


def _not_indexable(container: Value, position: tuple[int, ...]) -> WrongType:
    count = "one index" if len(position) == 1 else f"{len(position)} indices"
    return WrongType(f"{a_type(type_name(container))} cannot be taken apart with {count}.")
