"""A layout as aligned plain text."""

from __future__ import annotations

from itertools import zip_longest

from bezout.layout.describing import Notation
from bezout.layout.nodes import (
    Bar,
    Digits,
    Fenced,
    Fraction,
    Marked,
    Name,
    Node,
    Picture,
    Power,
    Product,
    Radical,
    Row,
    Sign,
    Spelt,
    Subscript,
    Sum,
    Table,
    Words,
)
from bezout.layout.signs import SIGNS

_JUSTIFY = {"l": str.ljust, "c": str.center, "r": str.rjust}


def to_text(node: Node, notation: Notation) -> str:
    """Formulas come out as they would be typed, so they can be copied back in."""
    return "\n".join(line.rstrip() for line in _text(node, notation.short).split("\n"))


def _text(node: Node, short: bool) -> str:
    match node:
        case Digits(text) | Name(text) | Words(text) | Spelt(_, text):
            return text
        case Sign(text):
            return SIGNS[text].text
        case Row(items):
            return _beside([f" {_text(item, short)} " if _is_plus(item) else _text(item, short) for item in items])
        case Sum():
            return "".join(_text(item, short) for item in node.spelt_out())
        case Product(factors):
            plain = short and not any(map(_needs_sign, factors))
            return ("" if plain else "*").join(_text(factor, short) for factor in factors)
        case Fraction(numerator, denominator):
            above = _grouped(numerator, short, isinstance(numerator, Sum) and len(numerator.terms) > 1)
            return f"{above}/{_grouped(denominator, short, isinstance(denominator, Sum | Product | Fraction | Row))}"
        case Power(base, exponent):
            caret = "" if short and isinstance(base, Name) and isinstance(exponent, Digits) else "^"
            return _text(base, short) + caret + _grouped(exponent, short, not isinstance(exponent, Digits | Name))
        case Radical(body):
            return node.as_text(_text(body, short))
        case Subscript(base, index):
            return f"{_text(base, short)}_{_grouped(index, short, not isinstance(index, Digits | Name))}"
        case Fenced(body, opening, closing):
            inside = _text(body, short)
            left, right = ("\n".join([SIGNS[sign].text] * (inside.count("\n") + 1)) for sign in (opening, closing))
            return _beside([left, inside, right])
        case Marked(body, "frame"):
            return f"[{_text(body, short)}]"
        case Marked(body, "phantom"):
            return " " * len(_text(body, short))
        case Bar(length):
            return "#" * max(round(2 * length), 1)
        case Marked(body):
            return _text(body, short)
        case Picture():
            return _text(node.in_words(), short)
        case Table():
            return _table(node, short)
    raise NotImplementedError(node)


def _needs_sign(factor: Node) -> bool:
    """Whether it would swallow the next factor: 1/2x is half of x, but 1/tx would be read as 1/(t*x)."""
    if isinstance(factor, Fraction):
        return not isinstance(factor.denominator, Digits)
    return isinstance(factor, Fenced | Subscript)


def _is_plus(node: Node) -> bool:
    return isinstance(node, Sign) and node.text in "+−"


def _grouped(node: Node, short: bool, needed: bool) -> str:
    return f"({_text(node, short)})" if needed else _text(node, short)


def _width(block: str) -> int:
    return max(map(len, block.split("\n")))


def _beside(blocks: list[str]) -> str:
    """Join blocks of one or more lines, with their tops level."""
    if not any("\n" in block for block in blocks):
        return "".join(blocks)
    widths = [_width(block) for block in blocks]
    levels = zip_longest(*(block.split("\n") for block in blocks), fillvalue="")
    return "\n".join("".join(map(str.ljust, level, widths)) for level in levels)


def _cell(node: Node, short: bool) -> str:
    """A sign that has a column to itself needs no space of its own."""
    return _text(node, short).strip() if isinstance(node, Sign) else _text(node, short)


def _table(table: Table, short: bool) -> str:
    cells = [[_cell(cell, short) for cell in row] for row in table.rows]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    gaps = ["" if j == 0 else " | " if j in table.column_rules else "  " for j in range(len(widths))]
    lines = []
    for i, row in enumerate(cells):
        if i in table.row_rules:
            lines.append(
                "".join(g.replace(" ", "-").replace("|", "+") + "-" * w for g, w in zip(gaps, widths, strict=True))
            )
        for level in zip_longest(*(cell.split("\n") for cell in row), fillvalue=""):
            parts = zip(gaps, table.align, level, widths, strict=True)
            lines.append("".join(gap + _JUSTIFY[align](text, width) for gap, align, text, width in parts))
    return "\n".join(lines)
