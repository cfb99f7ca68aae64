"""A layout as LaTeX, using only what MathJax, KaTeX and XeLaTeX with amsmath and amssymb all accept."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from sympy import Expr, Symbol
from sympy.printing.latex import LatexPrinter

from bezout.layout.nodes import BLANK, Bar, Fenced, Marked, Node, Sign, Subscript, Table, Words
from bezout.layout.signs import SIGNS
from bezout_kernel.render.expressions import FormulaPrinter, Held, is_small
from bezout_kernel.render.measuring import height, is_tall, printable
from bezout_kernel.render.names import GREEK, GREEK_NAMES

# MathJax expands no commands inside \text, so these characters are written between two of them, as mathematics.
# So are Greek letters and signs, which TeX's text fonts lack.
_SPECIAL = {
    **{sign: f"{{{forms.latex}}}" for sign, forms in SIGNS.items() if not sign.isascii()},
    **{letter: rf"{{\{name}}}" for letter, name in GREEK_NAMES.items()},
    **{character: "\\" + character for character in "$&#_%"},
    "\\": r"\backslash ",
    "{": r"\lbrace ",
    "}": r"\rbrace ",
    "^": r"{\wedge}",
    "~": r"{\sim}",
    "<": "{<}",
    ">": "{>}",
    "|": r"{\vert}",
    '"': r'\texttt{"}',  # The text font has only a closing quotation mark.
}
_INSIDE_LIGATURE = r"(?<=-)(?=-)|(?<=')(?=')|(?<=,)(?=,)|(?<=[`!?])(?=`)"
_SPLIT_WORDS = re.compile(f"([{re.escape(''.join(_SPECIAL))}])|{_INSIDE_LIGATURE}")
_AXIS, _ABOVE_RULED, _BELOW_BLOCK = 0.25, 0.2, 0.5
_BOX = r"\boxed{\textstyle %s}"
_MARKS = {
    "display": r"{\displaystyle %s}",
    "underline": r"\underline{%s}",
    "overline": r"\overline{%s}",
    "aside": r"{\scriptstyle %s}",
    "box": _BOX,
    "frame": _BOX,
    "phantom": r"\phantom{%s}",
}


@dataclass(frozen=True, slots=True)
class TallEntry(Node):
    """SymPy leaves no room between the rows of a matrix, so that fractions would touch."""

    body: Node


class _Printer(FormulaPrinter, LatexPrinter):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__({"order": "none", "mat_delim": "(", "mat_str": "array", "symbol_names": {}})

    def _needs_mul_brackets(self, expr: Expr, first: bool = False, last: bool = False) -> bool:
        """The layout has all the brackets that it needs."""
        return False

    _needs_add_brackets = _needs_mul_brackets

    def _print_Held(self, held: Held) -> str:
        return _small(held.node) if is_small(held.node) else str(self._print(held.node))

    def symbol(self, letter: str) -> Symbol:
        symbol = Symbol(letter, commutative=False)
        self._settings["symbol_names"][symbol] = _letter(letter)
        return symbol

    def numeral(self, text: str) -> str:
        return text

    def side_by_side(self, items: tuple[Node, ...]) -> str:
        return " ".join(map(self._after, (BLANK, *items), items)) or "{}"

    def _after(self, previous: Node, node: Node) -> str:
        """Without the braces, TeX would part gcd from its arguments, and ℚ from its variables.

        It would also take a minus after words for a difference.
        """
        written: str = self._print(node)
        if isinstance(previous, Words) and written.startswith("-") and not isinstance(node, Sign):
            return f"{{{written}}}"
        if not isinstance(node, Fenced) or previous == BLANK:
            return written
        is_spaced = isinstance(previous, Sign) and SIGNS[previous.text].role not in ("letter", "bracket")
        return written if is_spaced else f"{{{written}}}"

    def bracketed(self, body: Held, opening: str, closing: str) -> str:
        if opening + closing == "()":
            return str(self._add_parens(self._print(body)))
        return rf"\left{SIGNS[opening].latex} {self._print(body)} \right{SIGNS[closing].latex}"

    def entry(self, cell: Node) -> Node:
        return TallEntry(cell) if is_tall(cell) else cell

    def _print_TallEntry(self, entry: TallEntry) -> str:
        extent = height(entry.body) + 2 * _ABOVE_RULED
        return rf"{self._print(entry.body)} \rule[{_AXIS - extent / 2:.1f}em]{{0em}}{{{extent:.1f}em}}"

    def _print_Sign(self, sign: Sign) -> str:
        return SIGNS[sign.text].latex

    def _print_Words(self, words: Words) -> str:
        return _words(words.text)

    def _print_Subscript(self, node: Subscript) -> str:
        return f"{self._print(node.base)}_{{{self._print(node.index)}}}"

    def _print_Marked(self, marked: Marked) -> str:
        return _MARKS[marked.style] % str(self._print(marked.body))

    def _print_Bar(self, bar: Bar) -> str:
        return rf"\rule{{{bar.length:.2f}em}}{{0.65em}}"

    def _print_Table(self, table: Table) -> str:
        columns = "".join("|" * (j in table.column_rules) + align for j, align in enumerate(table.align))
        tall = [any(map(is_tall, row)) for row in table.rows]
        body = ""
        for i, row in enumerate(table.rows):
            is_ruled, follows_block = i in table.row_rules, i > 0 and _is_block(table.rows[i - 1])
            if i:
                is_spaced = _is_block(row) if follows_block else tall[i - 1] or tall[i]
                body += r" \\[4pt] " if is_spaced else r" \\ "
            body += r"\hline " * is_ruled + " & ".join(map(self._print, row))
            if is_ruled or follows_block:
                body += _strut(row, _ABOVE_RULED if is_ruled else _BELOW_BLOCK)
        return rf"\begin{{array}}{{{columns}}} {body} \end{{array}}"


_PRINTER = _Printer()


def to_latex(node: Node) -> str:
    return str(_PRINTER.doprint(node))


_small = lru_cache(maxsize=4096)(to_latex)


def _letter(text: str) -> str:
    if text in GREEK or text in GREEK_NAMES:
        return "\\" + GREEK_NAMES.get(text, text)
    if text.isascii() and text.isalnum():
        return text if len(text) == 1 else rf"\mathit{{{text}}}"
    return f"{{{_words(text)}}}"


def _words(text: str) -> str:
    pieces = filter(None, _SPLIT_WORDS.split(printable(text)))
    return "".join(_SPECIAL.get(piece) or rf"\text{{{piece}}}" for piece in pieces)


def _is_block(row: tuple[Node, ...]) -> bool:
    return max(map(height, row)) > 2


def _strut(row: tuple[Node, ...], space: float) -> str:
    """Room above a row. TeX leaves none under a rule, and after a deep row it ignores the space that is asked for."""
    return rf" \rule{{0em}}{{{max(map(height, row)) / 2 + _AXIS + space:.1f}em}}"
