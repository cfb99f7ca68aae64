"""Cutting a tall layout into parts that each fit on a page. TeX breaks no formula: it lets it run off the paper."""

from __future__ import annotations

from dataclasses import replace
from itertools import zip_longest

from bezout.layout.nodes import BLANK, Fenced, Fraction, Marked, Node, Power, Product, Row, Sum, Table
from bezout_kernel.render.measuring import is_tall

_LINE, _ROW_GAP = 1.25, 0.4
_ROOM_FOR_HEADINGS = 6.0


def height(node: Node) -> float:
    """An estimate, in ems."""
    match node:
        case Table(rows):
            return sum(map(_row_height, rows))
        case Row(items) | Product(items):
            return max(map(height, items), default=_LINE)
        case Sum(terms):
            return max(height(term.body) for term in terms)
        case Fraction(numerator, denominator):
            return height(numerator) + height(denominator) - 0.5
        case Fenced(body) | Marked(body) | Power(body):
            return height(body)
    return _LINE


def _row_height(row: tuple[Node, ...]) -> float:
    return max(map(height, row), default=_LINE) + _ROW_GAP * any(map(is_tall, row))


def pages(node: Node, room: float) -> list[Node]:
    """Tables are cut between their rows, and each part repeats the heading."""
    if not isinstance(node, Table) or height(node) <= room:
        return [node]
    heading = node.rows[: 1 in node.row_rules]
    room -= sum(map(_row_height, heading))
    parts = [replace(node, rows=heading, row_rules=(1,) * len(heading))]
    used = 0.0
    for i, row in list(enumerate(node.rows))[len(heading) :]:
        cells = (pages(cell, max(room - _ROOM_FOR_HEADINGS, _ROOM_FOR_HEADINGS)) for cell in row)
        for k, piece in enumerate(zip_longest(*cells, fillvalue=BLANK)):
            if used and (k or used + _row_height(piece) > room):
                parts.append(replace(node, rows=heading, row_rules=(1,) * len(heading)))
                used = 0.0
            last = parts[-1]
            rule = (len(last.rows),) if used and i in node.row_rules else ()
            parts[-1] = replace(last, rows=(*last.rows, piece), row_rules=last.row_rules + rule)
            used += _row_height(piece)
    return list(parts)
