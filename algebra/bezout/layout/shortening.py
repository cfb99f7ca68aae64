"""Leaving out the middle of long numbers and strings in a layout."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import fields, replace
from typing import Any

from bezout.layout.describing import omitted
from bezout.layout.nodes import Digits, Marked, Name, Node, Picture, Summand, Words, row

LONGEST_NUMBER = 70
"""A longer one would not fit on a line beside its monomial."""

Text = Digits | Name | Words


def abridged(layout: Node, kept: int = 12) -> Node:
    """The layout with only so many digits at each end of each very long number."""
    return replaced(layout, lambda node: ends(node, LONGEST_NUMBER, kept) if isinstance(node, Digits) else None)


def ends(node: Node, room: int, kept: int) -> Node | None:
    """The two ends of a number or a text that is longer than the room, and None for any other node."""
    if not isinstance(node, Text) or len(node.text) <= room:
        return None
    gap = omitted(len(node.text) - 2 * kept, "digits" if isinstance(node, Digits) else "characters")
    return row(replace(node, text=node.text[:kept]), Marked(gap, "aside"), replace(node, text=node.text[-kept:]))


def replaced(layout: Node, change: Callable[[Node], Node | None]) -> Node:
    """The layout with each node replaced for which `change` has a replacement. That is not searched again."""

    def walk(part: Any) -> Any:
        if isinstance(part, Node) and (changed := change(part)):
            return changed
        if isinstance(part, tuple):
            items = [walk(item) for item in part]
            return Summand(*items) if isinstance(part, Summand) else tuple(items)
        if hasattr(part, "__dataclass_fields__") and not isinstance(part, Picture | Text):
            return type(part)(*(walk(getattr(part, field.name)) for field in fields(part)))
        return part

    result: Node = walk(layout)
    return result
