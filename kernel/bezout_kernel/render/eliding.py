"""Bounding what is typeset of one value, so that no result freezes the browser."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import fields, replace
from typing import Any

from bezout.languages.session import Shown
from bezout.layout.describing import Omission, omitted
from bezout.layout.nodes import Digits, Marked, Name, Node, Picture, Product, Sum, Summand, Words, lines, row

ITEM_LIMIT = 200
"""How many terms, rows or items of one value are typeset. The browser needs about a second for a thousand terms."""

_FEWER_ITEMS = (48, 8)
"""For values that are large at several levels at once, such as lists of lists of matrices."""

_SYMBOLS = 25_000
_CHARACTERS = 10_000
"""Shared among the long numbers and strings of a value."""

_SHORT = 100

_LONGEST_COEFFICIENT, _KEPT_DIGITS = 70, 6
"""A longer one would not fit on a line beside its monomial. A number that stands alone is broken into lines."""

_Text = Digits | Name | Words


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
    if any(isinstance(node, Digits) and len(node.text) > _LONGEST_COEFFICIENT for node in texts):
        layout = _mapped(layout, _with_short_coefficients)
        texts = list(_texts(layout))
    long = [len(node.text) for node in texts if len(node.text) > _SHORT]
    room = max(_CHARACTERS // max(len(long), 1), _SHORT)
    if sum(long) > _CHARACTERS and max(long) > room:
        return lines(_mapped(layout, lambda node: _ends(node, room, min(room // 3, 300))), advice)
    is_cut = any(isinstance(node, Omission) and node.text not in value.text for node in texts)
    return lines(layout, advice) if is_cut else layout


def _with_short_coefficients(node: Node) -> Node | None:
    def short(part: Node) -> Node | None:
        return _ends(part, _LONGEST_COEFFICIENT, _KEPT_DIGITS) if isinstance(part, Digits) else None

    has_coefficients = isinstance(node, Product) or (isinstance(node, Sum) and len(node.terms) > 1)
    return _mapped(node, short) if has_coefficients else None


def _ends(node: Node, room: int, kept: int) -> Node | None:
    if not isinstance(node, _Text) or len(node.text) <= room:
        return None
    gap = omitted(len(node.text) - 2 * kept, "digits" if isinstance(node, Digits) else "characters")
    return row(replace(node, text=node.text[:kept]), Marked(gap, "aside"), replace(node, text=node.text[-kept:]))


def _texts(layout: Node) -> Iterator[_Text]:
    waiting: list[Any] = [layout]
    while waiting:
        part = waiting.pop()
        if isinstance(part, _Text):
            yield part
        elif isinstance(part, tuple):
            waiting += part
        elif isinstance(part, Node):
            waiting += (getattr(part, name) for name in part.__match_args__)  # type: ignore[attr-defined]


def _mapped(part: Any, change: Callable[[Node], Node | None]) -> Any:
    """The part, with each node replaced for which `change` has a replacement. That is not searched again."""
    if isinstance(part, Node) and (changed := change(part)):
        return changed
    if isinstance(part, tuple):
        items = [_mapped(item, change) for item in part]
        return Summand(*items) if isinstance(part, Summand) else tuple(items)
    if hasattr(part, "__dataclass_fields__") and not isinstance(part, Picture):
        return type(part)(*(_mapped(getattr(part, field.name), change) for field in fields(part)))
    return part
