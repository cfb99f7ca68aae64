"""A layout as two-dimensional Unicode text, for terminals."""

from __future__ import annotations

from collections.abc import Iterable

from sympy import Symbol
from sympy.printing.pretty.pretty import PrettyPrinter
from sympy.printing.pretty.pretty_symbology import line_width, pretty_use_unicode, sub
from sympy.printing.pretty.stringpict import prettyForm, stringPict

from bezout.layout.nodes import Bar, Marked, Node, Sign, Subscript, Table, Words
from bezout.layout.signs import SIGNS
from bezout_kernel.render.expressions import FormulaPrinter, Held
from bezout_kernel.render.measuring import printable
from bezout_kernel.render.names import GREEK

_SPACING = {"relation": " {} ", "operator": " {} ", "punctuation": "{} "}
_LOWERED = {plain: low for plain, low in sub.items() if low and len(plain) == 1} | {",": ",", " ": ""}
_SHARE_AT_LEFT = {"l": 0, "c": 0.5, "r": 1}


class _Printer(FormulaPrinter, PrettyPrinter):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__({"order": "none", "use_unicode": True, "wrap_line": False})

    def symbol(self, letter: str) -> Symbol:
        return Symbol(GREEK.get(letter) or printable(letter), commutative=False)

    def _print_Symbol(self, symbol: Symbol) -> prettyForm:
        """This printer has no setting for the spelling of names."""
        return prettyForm(symbol.name)

    def _print_Held(self, held: Held) -> prettyForm:
        """As an atom, since the layout has all the brackets that it needs."""
        form = self._print(held.node)
        return _block(form.picture, form.baseline)

    def numeral(self, text: str) -> prettyForm:
        return prettyForm(text)

    def side_by_side(self, items: tuple[Node, ...]) -> prettyForm:
        return _beside(map(self._print, items))

    def bracketed(self, body: Held, opening: str, closing: str) -> prettyForm:
        inside = self._print(body)
        if isinstance(body.node, Table):
            inside.baseline = inside.height() // 2
        if {opening, closing} <= set("()[]{}"):
            if "{" in opening and inside.height() % 2 == 0:  # A brace needs a middle line.
                inside = _block([*inside.picture, ""], inside.baseline)
            return prettyForm(*inside.parens(opening, closing))
        return _beside([opening, inside, closing])

    def _print_Sign(self, sign: Sign) -> prettyForm:
        role, _, text = SIGNS[sign.text]
        if role == "space":
            return prettyForm(text)
        return prettyForm("⋅" if sign.text == "·" else _SPACING.get(role, "{}").format(sign.text.replace("−", "-")))

    def _print_Words(self, words: Words) -> prettyForm:
        return prettyForm(printable(words.text))

    def _print_Subscript(self, node: Subscript) -> prettyForm:
        base, index = self._print(node.base), self._print(node.index)
        if index.height() == 1 and all(character in _LOWERED for character in index.picture[0]):
            return _beside([base, "".join(_LOWERED[character] for character in index.picture[0])])
        return _beside([base, _block(["", *index.picture], 0)])

    def _print_Marked(self, marked: Marked) -> prettyForm:
        body = self._print(marked.body)
        lines, rule = body.picture, "─" * body.width()
        match marked.style:
            case "underline":
                return _block([*lines, "~" * body.width()], body.baseline)  # A straight line would be a fraction bar.
            case "overline":
                return _block(["_" * body.width(), *lines], body.baseline + 1)
            case "box" | "frame":
                return _block([f"┌{rule}┐", *(f"│{line}│" for line in lines), f"└{rule}┘"], body.baseline + 1)
            case "phantom":
                return prettyForm(" " * body.width())
        return body

    def _print_Bar(self, bar: Bar) -> prettyForm:
        return prettyForm("█" * max(round(2 * bar.length), 1))

    def _print_Table(self, table: Table) -> prettyForm:
        cells = [[self._cell(cell) for cell in row] for row in table.rows]
        widths = [max(cell.width() for cell in column) for column in zip(*cells, strict=True)]
        gaps = ["" if j == 0 else " │ " if j in table.column_rules else "  " for j in range(len(widths))]
        spacer = "".join(gap + " " * width for gap, width in zip(gaps, widths, strict=True))
        lines: list[str] = []
        baseline, was_tall = 0, False
        for i, row in enumerate(cells):
            padded = list(map(_padded, row, widths, table.align))
            above = max(cell.baseline for cell in row)
            depth = above + max(cell.height() - cell.baseline for cell in row)
            if i in table.row_rules:
                lines.append(spacer.replace(" ", "─").replace("│", "┼"))
            elif was_tall:
                lines.append(spacer)
            baseline = baseline if i else len(lines) + above
            parts = ((_block([gap] * depth, above), cell) for gap, cell in zip(gaps, padded, strict=True))
            lines += _beside(part for pair in parts for part in pair).picture
            was_tall = depth > above + 1 and "~" not in lines[-1]
        return _block(lines, baseline)

    def _cell(self, node: Node) -> prettyForm:
        """A sign that has a column to itself needs no space of its own."""
        form = self._print(node)
        return prettyForm(form.picture[0].strip()) if isinstance(node, Sign) else form


def _block(lines: list[str], baseline: int) -> prettyForm:
    """Flush left. SymPy would centre the shorter lines."""
    width = max(map(line_width, lines), default=0)
    return prettyForm("".join(line + " " * (width - line_width(line)) + "\n" for line in lines), baseline)


def _beside(forms: Iterable[prettyForm | str]) -> prettyForm:
    return prettyForm(*stringPict.next("", *forms))


def _padded(form: prettyForm, width: int, align: str) -> prettyForm:
    spare = width - form.width()
    left = int(spare * _SHARE_AT_LEFT[align])
    return _beside([" " * left, form, " " * (spare - left)])


def to_pretty(node: Node) -> str:
    was_unicode = pretty_use_unicode(True)
    try:
        return "\n".join(line.rstrip() for line in _Printer()._print(node).picture)
    finally:
        pretty_use_unicode(was_unicode)
