"""Sending values to the user, each with its text and its layout."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.ideals import Ideal
from bezout.ideals.quotient_ring import QuotientRing
from bezout.languages.session import Shown
from bezout.languages.singular.printing.texts import display_text, notation
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_matrix
from bezout.languages.singular.values.grading import degree_weights
from bezout.languages.singular.values.transfer import padded
from bezout.languages.singular.values.types import (
    BigInt,
    Captioned,
    Coefficients,
    Database,
    IntMat,
    IntVec,
    List,
    Map,
    Number,
    Package,
    Proc,
    Reference,
    Resolution,
    Ring,
    Screen,
    SparseMatrix,
    Struct,
    Value,
    Working,
)
from bezout.layout import Notation, describe, formula
from bezout.layout.commutative import Graded, RingMap
from bezout.layout.describing import omitted
from bezout.layout.formulas import integer
from bezout.layout.nodes import BLANK, Fenced, Node, Sign, Table, Words, lines, row, separated, table
from bezout.layout.structures import shared_among
from bezout.linear import Matrix
from bezout.modules import Vector


def show(state: State, named: Sequence[tuple[str, Value]], last: bool) -> None:
    """The values of one statement, each with its variable's name. With a string among them, they are plain text."""
    text = "".join(display_text(state, name, v) + ("\n" if isinstance(v, List) else " ") for name, v in named)[:-1]
    values = [value for _, value in named]
    if any(type(value) in (str, Proc, Package, Reference, Screen, Database, Struct, Coefficients) for value in values):
        state.output.write(text + "\n")
        return

    def layout(notation: Notation) -> Node:
        return (
            separated(_items(state, values, notation), " ") if len(values) > 1 else _layout(state, values[0], notation)
        )

    def as_input() -> str | None:
        from bezout.languages.singular.printing.inputs import input_text  # A script starts faster without it.

        return input_text(named)

    # `print` leaves out the long entries of a matrix, and `string` the lines of a working.
    command = "print" if all(isinstance(value, Working | List | Ideal) for value in values) else "string"
    in_full = f"{command}({named[0][0] if len(named) == 1 else '...'});"
    state.output.show(Shown(text, layout, notation(state), in_full, as_input), last)


def _items(state: State, values: Sequence[Value], notation: Notation) -> list[Node]:
    each = shared_among(notation, len(values))
    return notation.shortened(
        values, lambda value: _layout(state, value, each), lambda count: omitted(count, "entries")
    )


def _layout(state: State, value: Value, notation: Notation) -> Node:
    match value:
        case None:
            return Words("none")
        case Captioned(meaning=meaning) | IntMat(_, meaning) if meaning is not None:
            return describe(meaning, notation)
        case Vector(ring, entries=entries):
            return describe(Matrix.of(ring, ([f] for f in entries or [ring.zero])), notation)
        case SparseMatrix():
            return describe(as_matrix(value), notation)
        case Map(source, images):
            return _map(state, source, images, notation)
        case Resolution(free):
            return describe(Graded(free, degree_weights(value.ring)), notation)
        case Ring(algebra=ring, relations=relations) if relations:
            return describe(QuotientRing(ring, relations), notation)
        case Package(name):
            return Words(f"package {name}")
        case str():
            return lines(*map(Words, value.split("\n"))) if "\n" in value else Words(f"“{value}”")
        case int() | BigInt():
            return integer(value)
        case Number(ring, c):
            return formula(ring.base, c, notation)
        case IntVec(items):
            return Fenced(separated(_items(state, items, notation)))
        case List(items, None):
            return _list(state, items, notation)
        case Struct() | Reference() | Screen() | Database() | Coefficients():
            return lines(*map(Words, display_text(state, "_", value).rstrip("\n").split("\n")))
        case Proc():
            return Words(f"proc {value.name}")
        case IntMat(inner) | List(_, inner) | Working(inner) | Ring(algebra=inner):
            return describe(inner, notation)
    return describe(value, notation)


def _list(state: State, items: list[Value], notation: Notation) -> Node:
    """In brackets; but items that take several lines stand under each other, with their indices."""
    shown = _items(state, items, notation)
    if not any(isinstance(node, Table) for node in shown):
        return Fenced(separated(shown), "[", "]")
    labels = notation.shortened(range(1, len(items) + 1), _label, lambda _: BLANK)
    return table(zip(labels, shown, strict=True), "rl")


def _map(state: State, source: str, images: Ideal, notation: Notation) -> Node:
    variable = state.find(source)
    if variable is None or not isinstance(variable.value, Ring):
        return describe(images, notation)
    start = variable.value.algebra
    return describe(RingMap(start.names, tuple(padded(images.generators, start, images.ring))), notation)


def _label(i: int) -> Node:
    return row("[", integer(i), "]", Sign(":"))
