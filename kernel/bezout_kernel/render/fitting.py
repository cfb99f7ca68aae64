"""Breaking a layout into lines that fit the page, which no LaTeX renderer of Jupyter does by itself."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from math import ceil

from bezout.layout.nodes import (
    BLANK,
    GAP,
    Digits,
    Fenced,
    Fraction,
    Marked,
    Node,
    Picture,
    Power,
    Product,
    Row,
    Sign,
    Sum,
    Table,
    Words,
    as_factor,
    lines,
    on_its_side,
)
from bezout.layout.signs import SIGNS
from bezout_kernel.render.measuring import (
    BRACKETS,
    COLUMN_GAP,
    DIGIT,
    MATRIX_MARGINS,
    column_widths,
    is_tall,
    widest_term,
    width,
)

_NARROWEST_COLUMN = 7.0
_INDENT = 1.0
_CONTINUATION = _INDENT + 2
"""What a later line needs beside a term: the indentation, a sign, and perhaps a comma."""

_FEWEST_TO_CUT, _MOST_TO_TURN = 5, 7
"""Columns."""

_ROUNDING = 0.01
_STOPS = (", ", ". ", ": ", ".", ":")


def fitted(node: Node, room: float) -> Node:
    """The layout, made no wider than `room` ems if that is possible. What fits on a line is never broken."""
    if width(node) <= room:
        return node
    match node:
        case Table():
            return _in_blocks(node, room, lambda block: block)
        case Fenced(Table() as body):
            return _in_blocks(body, room - MATRIX_MARGINS, lambda block: replace(node, body=block))
        case Row((*head, Fenced(Table()) as matrix)) if (taken := sum(map(width, head))) < _NARROWEST_COLUMN:
            body = fitted(matrix, room - taken)
            return (
                lines(Row(tuple(head)), *(line for (line,) in body.rows))
                if isinstance(body, Table)
                else Row((*head, body))
            )
        case Picture():
            return fitted(node.in_words(), room)
        case Marked(body, style) if style not in ("underline", "display"):
            return replace(node, body=fitted(body, room - BRACKETS))
    broken: list[list[Node]] = [[]]
    used = 0.0
    for group in _unbreakable_groups(list(_pieces(node, room - _CONTINUATION))):
        needed = sum(map(width, group))
        if broken[-1] and used + needed > room:
            broken.append([GAP, BLANK])  # After the blank, TeX spaces a leading + or - as a binary sign.
            used = _INDENT
            group = group[group[0] == GAP :]
        broken[-1] += group
        used += needed
    return lines(*(Row(tuple(line)) for line in broken))


def _in_blocks(table: Table, room: float, enclosed: Callable[[Table], Node]) -> Node:
    """If breaking its cells is not enough, a table is cut between its columns. Each block repeats the rows' labels."""
    narrow = _fitted_table(table, room)
    labels = [0] * (1 in narrow.column_rules)
    columns = range(len(labels), len(narrow.align))
    if width(narrow) <= room or len(columns) < _FEWEST_TO_CUT:
        return enclosed(narrow)
    if max(column_widths(table)) < room / 2:
        narrow = table
    widths = [w + COLUMN_GAP for w in column_widths(narrow)]
    for count in range(2, len(columns) + 1):
        size = ceil(len(columns) / count)
        blocks = [columns[j : j + size] for j in range(0, len(columns), size)]
        if all(sum(widths[j] for j in (*labels, *block)) <= room for block in blocks):
            break
    parts: list[Node] = []
    for k, block in enumerate(blocks, 1):
        first, last = (j + 1 - len(labels) for j in (block[0], block[-1]))
        title = (f"columns {first} to {last}" if first < last else f"column {first}") + f" of {len(columns)}"
        if Sign("⋯") in table.rows[0]:  # Columns are left out, so those that are shown cannot be counted off.
            title = f"part {k} of {len(blocks)}, from left to right"
        parts += [Words(title), enclosed(_columns_of(narrow, [*labels, *block]))]
    return lines(*parts)


def _columns_of(table: Table, kept: list[int]) -> Table:
    rules = [k for k, j in enumerate(kept) if k and kept[k - 1] + 1 in table.column_rules]
    rows = tuple(tuple(row[j] for j in kept) for row in table.rows)
    return Table(rows, "".join(table.align[j] for j in kept), table.row_rules, tuple(rules))


def _shares(widths: list[float], room: float, least: list[float]) -> list[float]:
    """Narrow columns keep their width, and the wide ones share what is left. None gets less than its `least`."""
    shares = widths.copy()
    left = room - COLUMN_GAP * (len(shares) - 1)
    waiting = list(range(len(shares)))
    while waiting:
        even = left / len(waiting)
        j = min(waiting, key=lambda j: shares[j])
        if shares[j] > even:
            j = max(waiting, key=lambda j: least[j])
            shares[j] = min(shares[j], max(even, least[j]))
        waiting.remove(j)
        left -= shares[j]
    return shares


def _fitted_table(table: Table, room: float) -> Table:
    """With its cells broken between their terms, or failing that on its side, or else with the terms broken too."""
    if table.align == "l":
        return replace(table, rows=tuple((fitted(line, room),) for (line,) in table.rows))
    columns = zip(zip(*table.rows, strict=True), table.align, strict=True)
    terms = [max(map(widest_term, column)) + _CONTINUATION + _margins(align) for column, align in columns]
    widths = column_widths(table)
    shares = _shares(widths, room, terms)
    if sum(shares) + COLUMN_GAP * (len(shares) - 1) > room + _ROUNDING:
        shares = _shares(widths, room, [_NARROWEST_COLUMN] * len(terms))
        if table.is_headed and max(shares) < room * 2 / 3 and 2 < len(shares) <= _MOST_TO_TURN:
            return _fitted_table(on_its_side(table), room)

    def cell(node: Node, share: float, align: str) -> Node:
        return node if width(node) <= share else fitted(node, share - _margins(align))

    return replace(table, rows=tuple(tuple(map(cell, row, shares, table.align)) for row in table.rows))


def _margins(align: str) -> float:
    """In a matrix, a broken cell stays a table of its own."""
    return COLUMN_GAP * (align == "c")


def _pieces(node: Node, room: float) -> Iterator[Node]:
    """Take apart what is wider than `room`, as far as is needed. Punctuation stays with what it follows."""
    if isinstance(node, Words) and node.text[:2] in _STOPS and node.text[2:]:
        yield Words(node.text[:2])
        node = Words(node.text[2:])
    if width(node) <= room:
        yield node
        return
    parts: Sequence[Node]
    match node:
        case Row(items) | Product(items):
            parts = items
        case Sum():
            parts = node.spelt_out()
        case Fenced(body, opening, closing) if not isinstance(body, Table):
            parts, room = [Sign(opening), body, Sign(closing)], room - BRACKETS
        case Fraction(numerator, denominator):
            below = denominator if isinstance(denominator, Digits) else Fenced(denominator)
            parts = [Fenced(Row((as_factor(numerator), Sign("/"), below)))]
        case Power(Fenced(body, opening, closing), exponent):
            parts = [Sign(opening), body, Power(Sign(closing), exponent)]
        case Digits(text):
            step = max(int(room / DIGIT), 1)
            yield from (Digits(text[i : i + step]) for i in range(0, len(text), step))
            return
        case Words(text):
            yield from map(Words, re.findall(rf"\S{{1,{max(int(room / DIGIT), 1)}}}\s*|\s+", text))
            return
        case Marked(Product((coefficient, *powers)), "underline") if powers:
            # Under several lines, the mark would look like the bar of a fraction.
            parts = [coefficient, Marked(Product(tuple(powers)), "underline")]
        case Marked(body, "underline"):
            yield from (Marked(piece, "underline") for piece in _pieces(body, room))
            return
        case Marked(Row(items), "display"):
            parts = _at_full_size(items)
        case Marked(Sum() as body, "display"):
            parts = _at_full_size(body.spelt_out())
        case Marked(body, "display"):
            parts = [body]
        case Table() | Fenced() | Marked() | Picture():
            yield fitted(node, room)
            return
        case _:
            yield node
            return
    for part in parts:
        yield from _pieces(part, room)


def _at_full_size(parts: Sequence[Node]) -> list[Node]:
    """The parts of a display that is broken are displays too, so that their fractions do not shrink."""
    return [Marked(part, "display") if is_tall(part) else part for part in parts]


def _unbreakable_groups(pieces: list[Node]) -> list[list[Node]]:
    """A line may end anywhere but after a sign that awaits its operand, or before a comma or a closing bracket."""
    groups: list[list[Node]] = []
    for piece in pieces:
        if groups and (_holds_next(groups[-1][-1]) or _holds_previous(piece)):
            groups[-1].append(piece)
        else:
            groups.append([piece])
    return groups


def _holds_next(piece: Node) -> bool:
    return isinstance(piece, Sign) and (
        SIGNS[piece.text].role in ("relation", "operator", "space") or piece.text in "([⟨"
    )


def _holds_previous(piece: Node) -> bool:
    if isinstance(piece, Words):
        return piece.text in _STOPS
    sign = piece.base if isinstance(piece, Power) else piece
    return isinstance(sign, Sign) and (SIGNS[sign.text].role == "punctuation" or sign.text in ")]⟩")
