"""Practice problems, their hints, and the table of a lesson."""

from __future__ import annotations

import re

from bezout.layout.describing import Notation, describe
from bezout.layout.nodes import BLANK, Digits, Name, Node, Row, Sign, Words, headed, lines, sentence
from bezout.teaching.checks.verdicts import Piece
from bezout.teaching.practice.pages import Grown, Page
from bezout.teaching.practice.problem import Problem

_PLAIN_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_SIGNS = {" = ": "=", " > ": ">", " + ": "+", " - ": "−", "·": "·"}
_SIGN = "|".join(map(re.escape, _SIGNS))
_ARTICLE = r"[aA] (?!and |by |is |modulo )[A-Za-z]"
_LETTER = rf"(?!{_ARTICLE})[A-Za-z][0-9₀-₉]*"
_FORMULA = re.compile(rf"(?<![\w'^*])({_LETTER}(?:(?:{_SIGN})(?:{_LETTER}|[0-9]+))*(?: = $|(?![\w^*])))")
"""Single letters among words, with the signs and numbers that join them."""

_CODE = re.compile(r"\w\w\(|\.[a-z]|;$|:=")
"""A call, a part or a statement. What is to be typed stays upright."""


def _piece(piece: Piece, notation: Notation) -> Node:
    if not isinstance(piece, str):
        return describe(piece, notation)
    if not piece or not notation.is_typeset or _CODE.search(piece):
        return Words(piece) if piece else BLANK
    parts = enumerate(_FORMULA.split(piece))
    return Row(tuple(_formula(text) if k % 2 else Words(text) for k, text in parts if text))


def _formula(text: str) -> Node:
    tokens = filter(None, re.split(f"({_SIGN})", text.translate(_PLAIN_DIGITS)))
    return Row(tuple(Sign(_SIGNS[x]) if x in _SIGNS else Digits(x) if x.isdigit() else Name(x) for x in tokens))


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
    return headed((_piece(title, notation) for title in table.heading), rows, "r" * n, range(1, n))


@describe.register
def _(problem: Problem, notation: Notation) -> Node:
    return describe(Page((*problem.statement(), *problem.usage())), notation)
