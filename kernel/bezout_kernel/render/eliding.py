"""Bounding what is typeset of one value, so that no result freezes the browser."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from bezout.languages.session import Shown
from bezout.layout.describing import Omission
from bezout.layout.nodes import Digits, Node, Picture, Product, Sum, Words, lines
from bezout.layout.shortening import LONGEST_NUMBER, Text, abridged, ends, replaced

ITEM_LIMIT = 200
"""How many terms, rows or items of one value are typeset. The browser needs about a second for a thousand terms."""

_FEWER_ITEMS = (48, 8)
"""For values that are large at several levels at once, such as lists of lists of matrices."""

_SYMBOLS = 25_000
_CHARACTERS = 10_000
"""Shared among the long numbers and strings of a value."""

_SHORT = 100


def elided(value: Shown) -> Node:
    """The value's layout. If that leaves out something which its text has, it says how to get the text."""
    advice = Words(f"To see it all: {value.in_full}")
    for limit in (ITEM_LIMIT, *_FEWER_ITEMS):
        layout = value.layout(replace(value.notation, limit=limit))
        if isinstance(layout, Picture):
            return layout
        if len(texts := list(_texts(layout))) <= _SYMBOLS:
            break
    else:
        return lines(Words("This value is too large to typeset."), advice)
    if any(isinstance(node, Digits) and len(node.text) > LONGEST_NUMBER for node in texts):
        layout = replaced(layout, _with_short_coefficients)
        texts = list(_texts(layout))
    long = [len(node.text) for node in texts if len(node.text) > _SHORT]
    room = max(_CHARACTERS // max(len(long), 1), _SHORT)
    if sum(long) > _CHARACTERS and max(long) > room:
        return lines(replaced(layout, lambda node: ends(node, room, min(room // 3, 300))), advice)
    is_cut = any(isinstance(node, Omission) and node.text not in value.text for node in texts)
    return lines(layout, advice) if is_cut else layout


def _with_short_coefficients(node: Node) -> Node | None:
    """A number that stands alone is left whole, since it is broken into lines."""
    has_coefficients = isinstance(node, Product) or (isinstance(node, Sum) and len(node.terms) > 1)
    return abridged(node, kept=6) if has_coefficients else None


def _texts(layout: Node) -> Iterator[Text]:
    waiting: list[Any] = [layout]
    while waiting:
        part = waiting.pop()
        if isinstance(part, Text):
            yield part
        elif isinstance(part, tuple):
            waiting += part
        elif isinstance(part, Node):
            waiting += (getattr(part, name) for name in part.__match_args__)  # type: ignore[attr-defined]
