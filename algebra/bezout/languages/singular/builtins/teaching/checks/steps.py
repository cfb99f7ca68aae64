"""Reading a student's working: tables, lists of steps, and points with multiplicities."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bezout.categories import Ring
from bezout.domains import ZZ
from bezout.errors import NotSupported
from bezout.ideals import Ideal
from bezout.languages.singular.builtins.teaching.checks.answers import (
    as_integer,
    as_polynomial,
    check_no_relations,
    generated,
    is_whole,
    items_of,
    point_items,
)
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import IntMat, IntVec, List, Value
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial
from bezout.teaching.checks.buchberger import Step
from bezout.teaching.checks.marking import check_widths
from bezout.teaching.checks.verdicts import Mistake

Reader = Callable[[Value], Any]


def euclidean_reader(state: State, *data: Value) -> tuple[Ring[Any], Reader]:
    """Z if the data are integers, and otherwise the polynomials in their one variable; and the way into that ring."""
    if all(map(is_whole, data)):
        return ZZ, lambda value: as_integer(state, value)
    check_no_relations(state)
    ring = state.algebra()
    i, *others = sorted({i for value in data for i in as_polynomial(state, value).variables()}) or [0]
    if others:
        raise NotSupported("this is checked only for integers, or for polynomials in one variable.")

    def read(value: Value) -> Any:
        f = as_polynomial(state, value)
        if set(f.variables()) - {i}:
            raise Mistake(f, f" is not a polynomial in {ring.names[i]} alone")
        return ring.to_univariate(f, i)

    return ring.univariate_ring(i), read


def rows_of(table: Value, form: str) -> list[list[Value]]:
    """A list of lists, or the rows of a matrix."""
    match table:
        case (Matrix() as matrix) | IntMat(matrix):
            return [list(row) for row in matrix.rows]
    hint = f"Write list(list({form}), list({form}), ...)."
    return [items_of(row, f"a list({form})", hint) for row in items_of(table, "a list of lists", hint)]


def polynomials_of(state: State, answer: Value) -> list[Polynomial]:
    """A list, an ideal, or a single row or column, such as `division` and `lift` give."""
    check_no_relations(state)
    if isinstance(answer, Matrix) and 1 in (answer.height, answer.width):
        return list(answer.entries)
    items = answer.entries if isinstance(answer, Vector) else items_of(answer, "a list of polynomials")
    return [as_polynomial(state, item) for item in items]


def ideal_of(state: State, answer: Value) -> Ideal:
    check_no_relations(state)
    m = generated(state, answer)
    if m.rank > 1:
        raise Mistake("an ideal is wanted, and this is a module")
    return Ideal.of(m.ring, m.ideal.generators)


def ideals_of(state: State, answer: Value) -> list[Ideal]:
    """A pair of ideals stands for its first, as `primdecGTZ` lists a component with its prime."""
    items: Sequence[Value] = [answer] if isinstance(answer, Ideal | IntVec) else items_of(answer, "a list of ideals")
    is_pair = [isinstance(item, List) and list(map(type, item.items)) == [Ideal, Ideal] for item in items]
    return [ideal_of(state, item.items[0] if pair else item) for item, pair in zip(items, is_pair, strict=True)]


def pair_steps(state: State, steps: Value) -> list[Step]:
    check_no_relations(state)
    rows = rows_of(steps, "i, j, remainder")
    check_widths(rows, [3], "step", "i, j, remainder")
    return [(int(as_integer(state, i)), int(as_integer(state, j)), as_polynomial(state, h)) for i, j, h in rows]


def counted_points(state: State, points: Value) -> list[tuple[list[Polynomial], int]]:
    items = point_items(points, ("X", "Y", "P", "multiplicity"))
    check_widths(items, [3, 4], "item", "a, b, multiplicity or X, Y, P, multiplicity")
    return [(polynomials_of(state, List(item[:-1])), int(as_integer(state, item[-1]))) for item in items]
