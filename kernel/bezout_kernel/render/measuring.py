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
BRACKETS = 1.1
MATRIX_MARGINS = 2.9
"""Two tall brackets, and the space between them and the entries."""

_LETTER, _WIDE_LETTER = 0.56, 0.8
_SCRIPT, _SMALL_FRACTION = 0.72, 0.8
_LINE, _ROW_GAP = 1.25, 0.5
_SIGN = {"relation": 1.35, "operator": 1.22, "punctuation": 0.72, "bracket": 0.42, "letter": 0.9, "space": 1.0}


def width(node: Node, in_display: bool = False) -> float:
    """Fractions have their full size only in a display. In a table they are as small as in a line of text."""
    match node:
        case Digits(text) | Words(text):
            return DIGIT * len(text)
        case Name(text):
            letter, indices = spelling(text)
            letters = _LETTER if letter in GREEK else sum(_WIDE_LETTER if c in "mw" else _LETTER for c in letter)
            return letters + _SCRIPT * DIGIT * len(",".join(indices))
        case Sign("\N{THIN SPACE}"):
            return 0.17
        case Sign(text):
            return _SIGN[SIGNS[text].role]
        case Row(items) | Product(items):
            return sum(width(item, in_display) for item in items)
        case Sum(terms):
            signs = len(terms) - 1 + terms[0].negative
            return signs * _SIGN["operator"] + sum(width(term.body, in_display) for term in terms)
        case Fraction(numerator, denominator):
            return max(width(numerator), width(denominator)) * (1 if in_display else _SMALL_FRACTION) + 0.3
        case Power(base, script) | Subscript(base, script):
            return width(base, in_display) + _SCRIPT * width(script) + 0.05
        case Fenced(Table() as body):
            return width(body) + MATRIX_MARGINS
        case Fenced(body) | Radical(body):
            return width(body, in_display) + BRACKETS
        case Marked(body, "aside"):
            return _SCRIPT * width(body)
        case Marked(body, style):
            return width(body, in_display or style == "display") + 0.7 * (style in ("box", "frame"))
        case Bar(length):
            return length
        case Picture():
            return width(node.in_words())
        case Table():
            return sum(column_widths(node)) + COLUMN_GAP * (len(node.align) - 1)
    raise NotImplementedError(node)


def widest_term(node: Node) -> float:
    """The width of the widest part that is hard to read if it is broken: a number, a word or a single term."""
    match node:
        case Words(text):
            return DIGIT * max(map(len, text.split()), default=0)
        case Row(items):
            return max(map(widest_term, items), default=0)
        case Product(factors) if any(isinstance(factor, Fenced) for factor in factors):
            return max(map(widest_term, factors))
        case Sum(terms):
            return max(widest_term(term.body) for term in terms)
        case Fenced(body) | Marked(body) | Power(Fenced(body)) if not isinstance(body, Table):
            return widest_term(body) + BRACKETS
    return width(node)


def height(node: Node, in_display: bool = False) -> float:
    match node:
        case Table(rows):
            return sum(map(row_height, rows))
        case Row(items) | Product(items):
            return max((height(item, in_display) for item in items), default=_LINE)
        case Sum(terms):
            return max(height(term.body, in_display) for term in terms)
        case Fraction(numerator, denominator):
            return (height(numerator) + height(denominator)) * (0.9 if in_display else 0.55)
        case Marked(body, style):
            return height(body, style == "display")
        case Fenced(body) | Power(body):
            return height(body, in_display)
    return _LINE


def row_height(row: tuple[Node, ...]) -> float:
    return max(map(height, row), default=_LINE) + _ROW_GAP * any(map(is_tall, row))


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
