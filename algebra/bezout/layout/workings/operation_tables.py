"""The addition and multiplication tables of a finite ring."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from bezout.categories import UnivariatePolynomials
from bezout.domains import ZZ
from bezout.euclid.residue_classes import Table
from bezout.layout import nodes
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import formula
from bezout.layout.nodes import BLANK, GAP, Digits, Marked, Node, Sign, Words, lines, sentence, table
from bezout.layout.text import to_text
from bezout.layout.workings.traces import ends, listed
from bezout.teaching.workings.residues.operation_tables import OperationTables

_SIDE = 16
_HALF_LINE = 36
"""In characters."""


@describe.register
def _(tables: OperationTables, notation: Notation) -> Node:
    notation = replace(notation, balanced=False)  # Residues are counted from 0 here, as in the books.
    domain, zero_divisors, size = tables.domain, tables.zero_divisors, len(tables.residues)
    names = [formula(domain, a, notation) for a in tables.residues]
    key: list[Node] = []
    if isinstance(domain, UnivariatePolynomials) and size > 9 and domain.base.size == domain.characteristic < 10:
        words = _words(domain, tables)
        key, names = [sentence("Each is written as its coefficients: ", words[-2], " is ", names[-2])], words
    side = (size if size <= _SIDE + 11 else _SIDE) if key or domain is ZZ else size if size <= _SIDE else _SIDE // 2
    shown: list[int | None] = ends(range(size), lambda i: i, lambda _: None, side)

    def grid(sign: str, values: Table, marked: list[int]) -> nodes.Table:
        def label(i: int | None, dots: str) -> Node:
            return Sign(dots) if i is None else Marked(names[i], "frame") if i in marked else names[i]

        def entry(i: int | None, j: int | None) -> Node:
            if i is None or j is None:
                return BLANK if i == j else Sign("⋮" if i is None else "⋯")
            is_witness = i in marked and j in marked and not values[i][j]
            return Marked(names[0], "frame") if is_witness else names[values[i][j]]

        header = [Sign(sign), *(label(j, "⋯") for j in shown)]
        rows = ([label(i, "⋮"), *(entry(i, j) for j in shown)] for i in shown)
        return table([header, *rows], "c" * len(header), [1], [1])

    title: list[Node | str] = [f"The {size} residues modulo ", formula(domain, tables.modulus, notation)]
    if isinstance(domain, UnivariatePolynomials):
        title.append(f", over the field of {domain.base.size} elements")
    verdict = sentence("There are no zero divisors: this is a field.")
    if zero_divisors:
        framed = listed(zero_divisors, names.__getitem__, "zero divisors", _SIDE)
        verdict = sentence("This is not a field. Its zero divisors are framed: ", framed)
    cut = [Words("The whole tables are the parts .sums and .products of this result.")] * (side < size)
    sums, products = grid("+", tables.sums, []), grid("×", tables.products, zero_divisors)
    is_small = notation.is_typeset and len(to_text(products, notation).split("\n")[1]) <= _HALF_LINE
    both = [_side_by_side(sums, products)] if is_small else [sums, BLANK, products]
    return lines(sentence(*title), *key, *both, *cut, verdict)


def _side_by_side(sums: nodes.Table, products: nodes.Table) -> Node:
    rows = ([*left, GAP, *right] for left, right in zip(sums.rows, products.rows, strict=True))
    return table(rows, f"{sums.align}c{products.align}", [1], [1, len(sums.align) + 2])


def _words(ring: UnivariatePolynomials[Any, Any], tables: OperationTables) -> list[Node]:
    """Polynomials would make a table of this size several pages wide."""
    powers = range(ring.degree(tables.modulus))[::-1]
    return [Digits("".join(str(int(ring.coefficient(a, k))) for k in powers)) for a in tables.residues]
