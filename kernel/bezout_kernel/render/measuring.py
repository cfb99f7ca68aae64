"""Estimates of how large a layout will be in TeX's fonts, in ems."""

from __future__ import annotations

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
    Subscript,
    Sum,
    Table,
    Words,
)
from bezout.layout.signs import SIGNS
from bezout_kernel.render.names import GREEK, spelling

DIGIT = 0.5
COLUMN_GAP = 1.0
MATRIX_MARGINS = 2.9
"""Two tall brackets, and the space between them and the entries."""

_LETTER, _SCRIPT = 0.56, 0.72
_SIGN = {"relation": 1.35, "operator": 1.22, "punctuation": 0.72, "bracket": 0.42, "letter": 0.9, "space": 1.0}


def width(node: Node) -> float:
    match node:
        case Digits(text) | Words(text):
            return DIGIT * len(text)
        case Name(text):
            letter, indices = spelling(text)
            return _LETTER * (1 if letter in GREEK else len(letter)) + _SCRIPT * DIGIT * len(",".join(indices))
        case Sign(text):
            return _SIGN[SIGNS[text].role]
        case Row(items) | Product(items):
            return sum(map(width, items))
        case Sum():
            return sum(map(width, node.spelt_out()))
        case Fraction(numerator, denominator):
            return max(width(numerator), width(denominator)) + 0.3
        case Power(base, script) | Subscript(base, script):
            return width(base) + _SCRIPT * width(script) + 0.05
        case Fenced(Table() as body):
            return width(body) + MATRIX_MARGINS
        case Fenced(body) | Radical(body):
            return width(body) + 1.1
        case Marked(body, "aside"):
            return _SCRIPT * width(body)
        case Marked(body, style):
            return width(body) + 0.7 * (style in ("box", "frame"))
        case Bar(length):
            return length
        case Picture():
            return width(node.in_words())
        case Table():
            return sum(column_widths(node)) + COLUMN_GAP * (len(node.align) - 1)
    raise NotImplementedError(node)


def column_widths(table: Table) -> list[float]:
    return [max(map(width, column)) for column in zip(*table.rows, strict=True)]


def is_tall(node: Node) -> bool:
    """Whether it needs more room than a line of text."""
    match node:
        case Fraction() | Table() | Marked(style="box" | "frame"):
            return True
        case Row(items) | Product(items):
            return any(map(is_tall, items))
        case Sum(terms):
            return any(is_tall(term.body) for term in terms)
        case Fenced(body) | Marked(body) | Power(body) | Radical(body):
            return is_tall(body)
    return False


def is_word(factor: Node) -> bool:
    """Whether it is a name of several letters, or a power of one, which must not run into its neighbours."""
    name = factor.base if isinstance(factor, Power) else factor
    if not isinstance(name, Name):
        return False
    letter = spelling(name.text).letter
    return len(letter) > 1 and letter not in GREEK


def printable(text: str) -> str:
    """Neither XML nor TeX can hold control characters."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "\N{REPLACEMENT CHARACTER}" for c in text)
