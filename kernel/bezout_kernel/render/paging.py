"""Cutting a tall layout into parts that each fit on a page. TeX breaks no formula: it lets it run off the paper."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise, zip_longest

from bezout.layout.nodes import BLANK, Node, Table
from bezout_kernel.render.measuring import height, row_height

_ROOM_FOR_HEADINGS = 6.0


def pages(node: Node, room: float) -> list[Node]:
    """Tables are cut between their rows, at a rule if one is near, and each part repeats the heading."""
    if not isinstance(node, Table) or height(node) <= room:
        return [node]
    heading = node.rows[: 1 in node.row_rules]
    room -= sum(map(row_height, heading))
    parts = [replace(node, rows=heading, row_rules=(1,) * len(heading))]
    blocks = {i: sum(map(row_height, node.rows[i:j])) for i, j in pairwise((*node.row_rules, len(node.rows)))}
    used = 0.0
    for i, row in list(enumerate(node.rows))[len(heading) :]:
        cells = (pages(cell, max(room - _ROOM_FOR_HEADINGS, _ROOM_FOR_HEADINGS)) for cell in row)
        kept_together = blocks[i] if blocks.get(i, room) < room / 2 else 0
        for k, piece in enumerate(zip_longest(*cells, fillvalue=BLANK)):
            if used and (k or used + max(row_height(piece), kept_together) > room):
                parts.append(replace(node, rows=heading, row_rules=(1,) * len(heading)))
                used = 0.0
            last = parts[-1]
            rule = (len(last.rows),) if used and i in node.row_rules else ()
            parts[-1] = replace(last, rows=(*last.rows, piece), row_rules=last.row_rules + rule)
            used += row_height(piece)
    return list(parts)
