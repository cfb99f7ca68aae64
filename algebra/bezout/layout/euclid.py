"""The working of Euclid's algorithm."""

from __future__ import annotations

from typing import Any

from bezout.euclid.eea import Row
from bezout.layout.describing import Notation, describe, omitted
from bezout.layout.formulas import formula, integer
from bezout.layout.nodes import BLANK, Marked, Name, Node, Sign, Words, as_factor, indexed, lines, row, table
from bezout.layout.structures import shared_among
from bezout.teaching.eea_table import EeaRow, EeaTable


def _header(columns: tuple[str, ...]) -> list[Node]:
    return [Name("i"), *(indexed(name, "i") for name in columns)]


def _cells(line: EeaRow[Any], notation: Notation) -> dict[str, Node]:
    entries = {name: getattr(line.row, name) for name in line.columns}
    cells = {name: BLANK if a is None else formula(line.domain, a, notation) for name, a in entries.items()}
    return {"i": integer(line.i)} | cells


@describe.register(EeaRow)
def _(line: EeaRow[Any], notation: Notation) -> Node:
    header = _header(line.columns)
    return table([header, _cells(line, notation).values()], "r" * len(header), [1], [1])


@describe.register(EeaTable)
def _(eea: EeaTable[Any], notation: Notation) -> Node:
    each = shared_among(notation, len(eea.rows))
    header = _header(eea.columns)

    def line(entry: tuple[int, Row[Any]]) -> list[Node]:
        i, values = entry
        cells = _cells(EeaRow(eea.domain, i, values, eea.columns), each)
        if i != eea.l:
            return [*cells.values(), BLANK]
        cells["r"] = Marked(cells["r"], "box")
        return [*cells.values(), row("←", Words("gcd"))]

    def gap(count: int) -> list[Node]:
        return [*[Sign("⋮")] * len(header), omitted(count, "rows")]

    rows = notation.shortened(list(enumerate(eea.rows)), line, gap)
    last = eea.rows[eea.l]
    r, s, f, t, g = (formula(eea.domain, a, notation) for a in (last.r, last.s, eea.f, last.t, eea.g))
    identity = row(r, "=", row(as_factor(s), "·", as_factor(f)), "+", row(as_factor(t), "·", as_factor(g)))
    return lines(table([[*header, BLANK], *rows], "r" * len(header) + "l", [1], [1]), identity)
