"""A layout as MathML Core, which browsers draw without JavaScript."""

from __future__ import annotations

from functools import lru_cache
from html import escape
from xml.dom.minidom import Element, Text

from sympy import Basic, Mul, Symbol
from sympy.printing.mathml import MathMLPresentationPrinter
from sympy.printing.precedence import PRECEDENCE

from bezout.layout.nodes import Bar, Marked, Node, Sign, Subscript, Table, Words
from bezout.layout.signs import SIGNS
from bezout_kernel.render.expressions import THIN_SPACE, FormulaPrinter, Held, is_small
from bezout_kernel.render.measuring import printable
from bezout_kernel.render.names import GREEK

_BOX = "border:1px solid;padding:0.2em"
_MARKS = {
    "display": "math-style:normal",
    "underline": "border-bottom:1px solid;padding-bottom:0.1em",
    "overline": "border-top:1px solid;padding-top:0.1em",
    "aside": "font-size:75%",
    "box": _BOX,
    "frame": _BOX,
}
_ALIGN = {"l": "left", "c": "center", "r": "right"}


class _Printer(FormulaPrinter, MathMLPresentationPrinter):  # type: ignore[misc]
    """SymPy writes the text of an element as it is given, so all text is escaped first."""

    def __init__(self) -> None:
        super().__init__({"order": "none", "mat_delim": "(", "disable_split_super_sub": True})

    def mathml_tag(self, expr: Basic | int) -> str:
        """SymPy's `&InvisibleTimes;` and its bare `<` are not well-formed XML."""
        if isinstance(expr, int):
            return "mn"  # SymPy builds its whole table of tags at each call.
        return "&#x2062;" if isinstance(expr, Mul) else str(super().mathml_tag(expr)).replace("<", "&lt;")

    def _print_Held(self, held: Held) -> Element | Text:
        written: Element | Text = (
            self.dom.createTextNode(_small(held.node)) if is_small(held.node) else self._print(held.node)
        )
        return written

    def symbol(self, letter: str) -> Symbol:
        return Symbol(escape(GREEK.get(letter) or printable(letter)), commutative=False)

    def numeral(self, text: str) -> Element:
        return self._element("mn", text)

    def side_by_side(self, items: tuple[Node, ...]) -> Element:
        return self._element("mrow", *items)

    def bracketed(self, body: Held, opening: str, closing: str) -> Element:
        if opening + closing == "()":
            return self.parenthesize(body, PRECEDENCE["Atom"])  # type: ignore[no-any-return]
        return self._element("mrow", self._element("mo", opening), body.node, self._element("mo", closing))

    def _print_Sign(self, sign: Sign) -> Element:
        match SIGNS[sign.text].role:
            case "space":
                return self._element("mspace", width="0.17em" if sign == THIN_SPACE else "1em")
            case "letter":
                return self._element("mi", sign.text)
            case "bracket":
                return self._element("mo", sign.text, stretchy="false")
        return self._element("mo", sign.text)

    def _print_Words(self, words: Words) -> Element:
        return self._element("mtext", printable(words.text).replace(" ", "\N{NO-BREAK SPACE}"))

    def _print_Subscript(self, node: Subscript) -> Element:
        return self._element("msub", node.base, node.index)

    def _print_Marked(self, marked: Marked) -> Element:
        if marked.style == "phantom":
            return self._element("mphantom", marked.body)
        return self._element("mrow", marked.body, style=_MARKS[marked.style])

    def _print_Bar(self, bar: Bar) -> Element:
        return self._element("mspace", width=f"{bar.length:.2f}em", height="0.65em", style="background:currentColor")

    def _print_Table(self, table: Table) -> Element:
        def cell(i: int, j: int, node: Node) -> Element:
            side = _ALIGN[table.align[j]]
            # Chromium aligns a cell's content only under the prefixed value.
            style = f"text-align:{side};text-align:-webkit-{side}"
            style += ";border-top:1px solid" * (i in table.row_rules)
            style += ";border-left:1px solid" * (j in table.column_rules)
            return self._element("mtd", node, columnalign=side, style=style)

        rows = ([cell(i, j, node) for j, node in enumerate(row)] for i, row in enumerate(table.rows))
        return self._element("mtable", *(self._element("mtr", *row) for row in rows))

    def _element(self, tag: str, *children: Element | Node | str, **attributes: str) -> Element:
        element: Element = self.dom.createElement(tag)
        for name, value in attributes.items():
            element.setAttribute(name, value)
        for child in children:
            if isinstance(child, str):
                element.appendChild(self.dom.createTextNode(escape(child)))
            else:
                element.appendChild(self._print(child) if isinstance(child, Node) else child)
        return element


_PRINTER = _Printer()


def _markup(node: Node) -> str:
    return str(_PRINTER._print(node).toxml()).replace("<mo>-</mo>", "<mo>−</mo>")  # A browser would draw a hyphen.


_small = lru_cache(maxsize=4096)(_markup)


def to_mathml(node: Node) -> str:
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML" display="block">{_markup(node)}</math>'
