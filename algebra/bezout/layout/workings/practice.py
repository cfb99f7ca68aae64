"""Practice problems, their hints, and the table of a lesson."""

from __future__ import annotations

from bezout.layout.describing import Notation, describe
from bezout.layout.nodes import BLANK, Node, Words, headed, lines, sentence
from bezout.teaching.checks.verdicts import Piece
from bezout.teaching.practice.pages import Grown, Page
from bezout.teaching.practice.problem import Problem


def _piece(piece: Piece, notation: Notation) -> Node:
    if isinstance(piece, str):
        return Words(piece) if piece else BLANK
    return describe(piece, notation)


@describe.register
def _(page: Page, notation: Notation) -> Node:
    return lines(
        *(
            sentence(*(_piece(piece, notation) for piece in item))
            if isinstance(item, tuple)
            else describe(item, notation)
            for item in page.items
        )
    )


@describe.register
def _(table: Grown, notation: Notation) -> Node:
    n = len(table.heading)
    rows = ([_piece(piece, notation) for piece in (*row, *[""] * (n - len(row)))] for row in table.rows)
    return headed(map(Words, table.heading), rows, "r" * n, range(1, n))


@describe.register
def _(problem: Problem, notation: Notation) -> Node:
    return describe(Page((*problem.statement(), *problem.usage())), notation)
