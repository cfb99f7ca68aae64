"""A layout as LaTeX, using only what MathJax, KaTeX and XeLaTeX with amsmath and amssymb all accept."""

from __future__ import annotations

import re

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
from bezout_kernel.render.measuring import is_tall, is_word, printable
from bezout_kernel.render.names import GREEK, spelling

# MathJax expands no commands inside \text, so these characters are written between two of them, as mathematics.
_SPECIAL = {
    "\\": r"\backslash ",
    "{": r"\lbrace ",
    "}": r"\rbrace ",
    "^": r"{\wedge}",
    "~": r"{\sim}",
    "<": "{<}",
    ">": "{>}",
    "|": r"{\vert}",
    '"': r'\texttt{"}',  # The text font has only a closing quotation mark.
} | {character: "\\" + character for character in "$&#_%"}
_SPLIT_AT_SPECIAL = re.compile(f"([{re.escape(''.join(_SPECIAL))}])")
_BOX = r"\boxed{\textstyle %s}"
_MARKS = {
    "display": r"{\displaystyle %s}",
    "underline": r"\underline{%s}",
    "aside": r"{\scriptstyle %s}",
    "box": _BOX,
    "frame": _BOX,
    "phantom": r"\phantom{%s}",
}


def to_latex(node: Node) -> str:
    match node:
        case Digits(text):
            return text
        case Name(text):
            return _name(text)
        case Sign(text):
            return SIGNS[text].latex
        case Words(text):
            return _words(text)
        case Row(items):
            return " ".join(map(to_latex, items)) or "{}"
        case Sum():
            return " ".join(map(to_latex, node.spelt_out()))
        case Product(factors):
            return (r" \, " if any(map(is_word, factors)) else " ").join(map(to_latex, factors))
        case Fraction(numerator, denominator):
            return rf"\frac{{{to_latex(numerator)}}}{{{to_latex(denominator)}}}"
        case Power(base, exponent):
            return f"{to_latex(base)}^{{{to_latex(exponent)}}}"
        case Radical(body, n):
            return rf"\sqrt{f'[{n}]' * (n > 2)}{{{to_latex(body)}}}"
        case Subscript(base, index):
            return f"{to_latex(base)}_{{{to_latex(index)}}}"
        case Fenced(body, opening, closing):
            return rf"\left{SIGNS[opening].latex} {to_latex(body)} \right{SIGNS[closing].latex}"
        case Marked(body, style):
            return _MARKS[style] % to_latex(body)
        case Bar(length):
            return rf"\rule{{{length:.2f}em}}{{0.65em}}"
        case Picture():
            return to_latex(node.in_words())
        case Table():
            return _table(node)
    raise NotImplementedError(node)


def _name(text: str) -> str:
    letter, indices = spelling(text)
    return f"{_letter(letter)}_{{{','.join(map(_letter, indices))}}}" if indices else _letter(letter)


def _letter(text: str) -> str:
    if text in GREEK:
        return "\\" + text
    if text.isascii() and text.isalnum():
        return text if len(text) == 1 or text.isdigit() else rf"\mathit{{{text}}}"
    return text if re.fullmatch(r"-\d+", text) else f"{{{_words(text)}}}"


def _words(text: str) -> str:
    pieces = filter(None, _SPLIT_AT_SPECIAL.split(printable(text)))
    return "".join(_SPECIAL.get(piece) or rf"\text{{{piece}}}" for piece in pieces)


def _table(table: Table) -> str:
    columns = "".join("|" * (j in table.column_rules) + align for j, align in enumerate(table.align))
    tall = [any(map(is_tall, row)) for row in table.rows]
    body = ""
    for i, row in enumerate(table.rows):
        if i:
            body += r" \\[4pt] " if tall[i - 1] or tall[i] else r" \\ "
        if i in table.row_rules:
            body += r"\hline "
        body += " & ".join(map(to_latex, row))
    return rf"\begin{{array}}{{{columns}}} {body} \end{{array}}"
