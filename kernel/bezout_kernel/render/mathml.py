"""A layout as MathML Core, which browsers draw without JavaScript."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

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
from bezout_kernel.render.measuring import is_word, printable
from bezout_kernel.render.names import GREEK, spelling

_INVISIBLE_TIMES = "<mo>&#x2062;</mo>"
_SPACED_TIMES = '<mo rspace="0.17em">&#x2062;</mo>'
_BOX = "border:1px solid;padding:0.2em"
_MARKS = {
    "display": "math-style:normal",
    "underline": "border-bottom:1px solid;padding-bottom:0.1em",
    "aside": "font-size:75%",
    "box": _BOX,
    "frame": _BOX,
}
_ALIGN = {"l": "left", "c": "center", "r": "right"}


def to_mathml(node: Node) -> str:
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML" display="block">{_element(node)}</math>'


def _element(node: Node) -> str:
    match node:
        case Digits(text):
            return f"<mn>{text}</mn>"
        case Name(text):
            return _name(text)
        case Sign(text):
            return _sign(text)
        case Words(text):
            return f"<mtext>{escape(printable(text)).replace(' ', '&#xA0;')}</mtext>"
        case Row(items):
            return _row(items)
        case Sum():
            return _row(node.spelt_out())
        case Product(factors):
            times = _SPACED_TIMES if any(map(is_word, factors)) else _INVISIBLE_TIMES
            return f"<mrow>{times.join(map(_element, factors))}</mrow>"
        case Fraction(numerator, denominator):
            return f"<mfrac>{_element(numerator)}{_element(denominator)}</mfrac>"
        case Power(base, exponent):
            return f"<msup>{_element(base)}{_element(exponent)}</msup>"
        case Radical(body, n):
            return f"<mroot>{_element(body)}<mn>{n}</mn></mroot>" if n > 2 else f"<msqrt>{_element(body)}</msqrt>"
        case Subscript(base, index):
            return f"<msub>{_element(base)}{_element(index)}</msub>"
        case Fenced(body, opening, closing):
            return f"<mrow><mo>{opening}</mo>{_element(body)}<mo>{closing}</mo></mrow>"
        case Bar(length):
            return f'<mspace width="{length:.2f}em" height="0.65em" style="background:currentColor"></mspace>'
        case Picture():
            return _element(node.in_words())
        case Marked(body, "phantom"):
            return f"<mphantom>{_element(body)}</mphantom>"
        case Marked(body, style):
            return f'<mrow style="{_MARKS[style]}">{_element(body)}</mrow>'
        case Table():
            return _table(node)
    raise NotImplementedError(node)


def _row(items: Iterable[Node]) -> str:
    return f"<mrow>{''.join(map(_element, items))}</mrow>"


def _sign(text: str) -> str:
    match SIGNS[text].role:
        case "space":
            return '<mspace width="1em"></mspace>'
        case "letter":
            return f"<mi>{text}</mi>"
        case "bracket":
            return f'<mo stretchy="false">{text}</mo>'
    return f"<mo>{escape(text)}</mo>"


def _name(text: str) -> str:
    letter, indices = spelling(text)
    if not indices:
        return _letter(letter)
    return f"<msub>{_letter(letter)}<mrow>{'<mo>,</mo>'.join(map(_letter, indices))}</mrow></msub>"


def _letter(text: str) -> str:
    if text.lstrip("-").isdigit():
        return f"<mn>{text.replace('-', '−')}</mn>"
    return f"<mi>{escape(GREEK.get(text) or printable(text))}</mi>"


def _table(table: Table) -> str:
    def cell(i: int, j: int, node: Node) -> str:
        side = _ALIGN[table.align[j]]
        # Chromium aligns a cell's content only under the prefixed value.
        style = f"text-align:{side};text-align:-webkit-{side}"
        style += ";border-top:1px solid" * (i in table.row_rules) + ";border-left:1px solid" * (j in table.column_rules)
        return f'<mtd columnalign="{side}" style="{style}">{_element(node)}</mtd>'

    rows = ("".join(cell(i, j, node) for j, node in enumerate(row)) for i, row in enumerate(table.rows))
    return f"<mtable>{''.join(f'<mtr>{row}</mtr>' for row in rows)}</mtable>"
