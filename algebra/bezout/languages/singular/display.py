"""Sending values to the user, each with its text and its layout."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.languages.session import Shown
from bezout.languages.singular.printing import display_text, notation
from bezout.languages.singular.state import State
from bezout.languages.singular.values import BigInt, IntMat, IntVec, List, Number, Proc, Ring, Value, Working
from bezout.layout import Notation, describe, formula
from bezout.layout.describing import omitted
from bezout.layout.formulas import integer
from bezout.layout.nodes import BLANK, Fenced, Node, Sign, Table, Words, lines, row, separated, table
from bezout.layout.structures import shared_among


def show(state: State, named: Sequence[tuple[str, Value]], last: bool) -> None:
    """The values of one statement, each with its variable's name. With a string among them, they are plain text."""
    text = "".join(display_text(state, name, v) + ("\n" if isinstance(v, List) else " ") for name, v in named)[:-1]
    values = [value for _, value in named]
    if any(isinstance(value, str | Proc) for value in values):
        state.output.write(text + "\n")
        return

    def layout(notation: Notation) -> Node:
        return separated(_items(values, notation), " ") if len(values) > 1 else _layout(values[0], notation)

    state.output.show(Shown(text, layout, notation(state)), last)


def _items(values: Sequence[Value], notation: Notation) -> list[Node]:
    each = shared_among(notation, len(values))
    return notation.shortened(values, lambda value: _layout(value, each), lambda count: omitted(count, "entries"))


def _layout(value: Value, notation: Notation) -> Node:
    match value:
        case None:
            return Words("none")
        case str():
            return lines(*map(Words, value.split("\n"))) if "\n" in value else Words(f"“{value}”")
        case int() | BigInt():
            return integer(value)
        case Number(ring, c):
            return formula(ring.base, c, notation)
        case IntVec(items):
            return Fenced(separated(_items(items, notation)))
        case List(items, None):
            return _list(items, notation)
        case Proc():
            return Words(f"proc {value.name}")
        case IntMat(inner) | List(_, inner) | Working(inner) | Ring(algebra=inner):
            return describe(inner, notation)
    return describe(value, notation)


def _list(items: list[Value], notation: Notation) -> Node:
    """In brackets; but items that take several lines stand under each other, with their indices."""
    shown = _items(items, notation)
    if not any(isinstance(node, Table) for node in shown):
        return Fenced(separated(shown), "[", "]")
    labels = notation.shortened(range(1, len(items) + 1), _label, lambda _: BLANK)
    return table(zip(labels, shown, strict=True), "rl")


def _label(i: int) -> Node:
    return row("[", integer(i), "]", Sign(":"))
