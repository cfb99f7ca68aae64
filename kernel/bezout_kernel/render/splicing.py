"""Making the lines of a cell rows of its table. TeX would centre them, and leave a label or a = beside the middle."""

from __future__ import annotations

from dataclasses import replace
from itertools import zip_longest

from bezout.layout.nodes import BLANK, Node, Table


def spliced(node: Node) -> Node:
    """Where several cells of a row take several lines, rules tell the rows of a table with a heading apart."""
    if not isinstance(node, Table):
        return node
    cells = [[_lines(spliced(cell)) for cell in row] for row in node.rows]
    is_crowded = node.is_headed and any(sum(len(cell) > 1 for cell in row) > 1 for row in cells)
    rows: list[tuple[Node, ...]] = []
    rules = []
    for i, row in enumerate(cells):
        if i in node.row_rules or (i and is_crowded):
            rules.append(len(rows))
        rows += zip_longest(*row, fillvalue=BLANK)
    if len(rows) == len(node.align) == 1 and isinstance(rows[0][0], Table):
        return rows[0][0]
    return replace(node, rows=tuple(rows), row_rules=tuple(rules))


def _lines(cell: Node) -> list[Node]:
    if isinstance(cell, Table) and cell.align == "l" and not cell.row_rules:
        return [line for (line,) in cell.rows]
    return [cell]
