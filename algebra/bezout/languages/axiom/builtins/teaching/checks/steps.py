"""Reading a student's working: tables, lists of steps, and points with multiplicities."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bezout.categories import Ring
from bezout.errors import NotSupported, WrongType
from bezout.languages.axiom.builtins.teaching.arguments import euclidean_type
from bezout.languages.axiom.builtins.teaching.checks.answers import as_points, in_type, items_of, point_items
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert, try_convert
from bezout.languages.axiom.values.inference import as_ring
from bezout.languages.axiom.values.rings import polynomials_in, without_denominators
from bezout.languages.axiom.values.types import Value
from bezout.teaching.checks.marking import check_widths
from bezout.teaching.checks.points import check_multiplicities
from bezout.teaching.checks.verdicts import Mistake, Right

Reader = Callable[[Value], Any]


def euclidean_reader(name: str, data: Sequence[Value]) -> tuple[Ring[Any], Reader, list[Any]]:
    """The Euclidean domain that the data choose, the way into it, and the data in it."""
    given = without_denominators(polynomials_in(data))
    if len(given) != len(data):
        raise WrongType(f"the data of `{name}` must not be lists.")
    T = euclidean_type(name, given)
    return T.domain, lambda value: in_type(value, T), [convert(a, T).raw for a in given]


def rows_of(table: Value, form: str) -> list[list[Value]]:
    """A list of lists or of records, or the rows of a matrix."""
    if table.type.constructor in c.MATRICES:
        table = convert(table, c.List(c.List(table.type.base)))
    return [items_of(row, f"a list [{form}]") for row in items_of(table, f"a list of lists [{form}]")]


def count_in(value: Value, most: int) -> int:
    """An index or a multiplicity. In a list with polynomials modulo p it has become a residue, and is read back."""
    T = as_ring(value.type)
    p = T.domain.characteristic if c.is_ring(T) else 0
    if not p:
        return int(in_type(value, c.INTEGER))
    if p <= most:
        remedy = "Write the entries with integer coefficients: they are read modulo the prime."
        raise NotSupported(f"a list has turned a count into a residue modulo {p}, which may stand for several.", remedy)
    for n in range(most + 1):
        if (found := try_convert(c.integer(n), T)) and found.raw == value.raw:
            return n
    raise Mistake(f"an integer from 1 to {most} is wanted")


def pair_steps(steps: Value, generators: int) -> list[tuple[int, int, Value]]:
    rows = rows_of(steps, "i, j, remainder")
    check_widths(rows, [3], "step", "i, j, remainder")
    return [(count_in(i, generators + n), count_in(j, generators + n), h) for n, (i, j, h) in enumerate(rows)]


def check_counted_points(points: Value, f: Value, g: Value) -> Right:
    items = point_items(points, ("X", "Y", "P", "multiplicity"))
    check_widths(items, [3, 4], "item", "a, b, multiplicity or X, Y, P, multiplicity")
    places, a, b = as_points([item[:-1] for item in items], f, g)
    counts = [count_in(item[-1], a.degree() * b.degree()) for item in items]
    return check_multiplicities(zip(places, counts, strict=True), a, b)
