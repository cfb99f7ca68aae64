"""A layout as LaTeX, using only what MathJax, KaTeX and XeLaTeX with amsmath and amssymb all accept."""

from __future__ import annotations

import re

from bezout.layout.nodes import (
    BLANK,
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
from bezout_kernel.render.measuring import height, is_tall, is_word, printable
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
_AXIS, _ABOVE_RULED, _BELOW_BLOCK = 0.25, 0.2, 0.5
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
            return " ".join(map(_after, (BLANK, *items), items)) or "{}"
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


def _after(previous: Node, node: Node) -> str:
    """Without the braces, TeX would part gcd from its arguments, and ℚ from its variables."""
    is_spaced = previous == BLANK or (
        isinstance(previous, Sign) and SIGNS[previous.text].role not in ("letter", "bracket")
    )
    return f"{{{to_latex(node)}}}" if isinstance(node, Fenced) and not is_spaced else to_latex(node)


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
        is_ruled, follows_block = i in table.row_rules, i > 0 and _is_block(table.rows[i - 1])
        if i:
            is_spaced = _is_block(row) if follows_block else tall[i - 1] or tall[i]
            body += r" \\[4pt] " if is_spaced else r" \\ "
        body += r"\hline " * is_ruled + " & ".join(map(to_latex, row))
        if is_ruled or follows_block:
            body += _strut(row, _ABOVE_RULED if is_ruled else _BELOW_BLOCK)
    return rf"\begin{{array}}{{{columns}}} {body} \end{{array}}"


def _is_block(row: tuple[Node, ...]) -> bool:
    return max(map(height, row)) > 2


def _strut(row: tuple[Node, ...], space: float) -> str:
    """Room above a row. TeX leaves none under a rule, and after a deep row it ignores the space that is asked for."""
    return rf" \rule{{0em}}{{{max(map(height, row)) / 2 + _AXIS + space:.1f}em}}"
