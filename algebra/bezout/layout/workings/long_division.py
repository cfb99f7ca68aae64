"""Long division as on paper: the quotient on top, the divisor at the left, and equal places under each other."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from flint import fmpz

from bezout.categories import UnivariatePolynomials
from bezout.domains import ZZ
from bezout.layout.describing import Notation, describe
from bezout.layout.nodes import (
    BLANK,
    Digits,
    Fraction,
    Marked,
    Name,
    Node,
    Power,
    Product,
    Row,
    Sign,
    Sum,
    Words,
    as_factor,
    lines,
    row,
    table,
)
from bezout.layout.text import to_text
from bezout.layout.workings.traces import Writer, ends, left_out, pointer, times, writer
from bezout.teaching.workings.euclid.long_division import LongDivision

_STEPS, _DIGITS = 16, 40
_COLUMNS = 9
"""Plain text has a column for each power only up to so many."""

_LINE, _REMARKS = 76, 14
"""About so many characters fit on a typeset line, and the remarks at its right take so many of them."""

Cells = Callable[[Any, int], list[Node]]
"""The cells of a value, of which so many decimal places are not yet brought down."""


@describe.register
def _(division: LongDivision, notation: Notation) -> Node:
    domain, steps = division.domain, division.steps
    write = writer(domain, notation, 4 * len(steps))
    a, b, quotient = division.a, division.b, domain.sum(step.term for step in steps)
    cells: Cells = lambda value, _: [write(value)]  # noqa: E731
    needed, side = 0, "r"
    heading: list[list[Node]] = []
    if domain is ZZ:
        a, b = abs(a), abs(b)
        cells = _in_places if len(str(a)) <= _DIGITS else cells
    elif isinstance(domain, UnivariatePolynomials):
        values = [a, quotient, *(value for step in steps[:_STEPS] for value in (step.product, step.rest))]
        powers = sorted({k for f in values for k, _ in domain.terms(f)} | {0}, reverse=True)
        if notation.is_typeset:
            cells, heading, needed = _widest_that_fits(domain, powers, values, write) or (cells, [], _LINE + 1)
            side = "r" if needed <= _LINE else "l"
        elif len(powers) <= _COLUMNS:
            cells = _by_powers(domain, powers, write)
    is_crowded = bool(needed) and needed + _characters([[write(b)]]) + _REMARKS > _LINE
    has_remarks = side == "l" or needed + _REMARKS <= _LINE
    width = len(cells(a, 0))
    letter = next((letter for letter in "gbd" if letter not in to_text(row(write(a), write(b)), Notation())), "divisor")

    def subtraction(i: int) -> list[list[Node]]:
        term, product, rest, place = steps[i]
        is_last = i == len(steps) - 1
        factor = write(term // fmpz(10) ** place if cells is _in_places else term)
        return [
            [Sign("−"), *cells(product, place), row("←", times(factor, write(b) if domain is ZZ else Name(letter)))],
            [BLANK, *cells(rest, 0 if is_last else steps[i + 1].place), pointer("remainder") if is_last else BLANK],
        ]

    divisor = write(b) if domain is ZZ else row(Name(letter), "=", write(b))
    rows = [
        *([BLANK, *line, BLANK] for line in heading),
        [BLANK, *cells(quotient, 0), pointer("quotient")],
        [Name(letter) if is_crowded else divisor, *cells(a, 0), BLANK if steps else pointer("remainder")],
    ]
    rules = list(range(1, len(rows)))
    for group in ends(range(len(steps)), subtraction, lambda _: [[BLANK, *[Sign("⋮")] * width, BLANK]], _STEPS):
        rules += [len(rows) + 1] * (len(group) > 1)
        rows += group
    align = "r" + side * width + "l" * has_remarks
    shown: list[Node] = [*[divisor] * is_crowded, table((line[: len(align)] for line in rows), align, rules, [1])]
    if len(steps) > _STEPS:
        shown.append(left_out(len(steps) - _STEPS, "steps", "steps"))
    if (a, b) != (division.a, division.b):
        shown.append(Words("With the signs, and a remainder that is not negative:"))
    identity = row(times(write(division.quotient), write(division.b)), "+", as_factor(write(division.remainder)))
    return lines(*shown, row(write(division.a), "=", identity))


def _characters(rows: list[list[Node]]) -> int:
    """The width of these cells in print, with a gap after each column."""
    return sum(2 + max(map(_length, column)) for column in zip(*rows, strict=True))


def _length(node: Node) -> int:
    match node:
        case Row(items) | Product(items):
            return sum(map(_length, items))
        case Sum():
            return sum(map(_length, node.spelt_out()))
        case Fraction(numerator, denominator):
            return max(_length(numerator), _length(denominator))
        case Power(base, exponent):
            return _length(base) + _length(exponent)
        case Sign():
            return 2
    return len(to_text(node, Notation(short=True)))


def _in_places(value: fmpz, place: int) -> list[Node]:
    digits = Digits(str(value // fmpz(10) ** place))
    return [row(digits, Marked(Digits("0" * place), "phantom")) if place else digits]


def _widest_that_fits(
    ring: UnivariatePolynomials[Any, Any], powers: list[int], values: list[Any], write: Writer
) -> tuple[Cells, list[list[Node]], int] | None:
    """The cells, their heading and their width: whole terms, or else the coefficients alone under their powers."""

    def coefficients(f: Any, _: int) -> list[Node]:
        return [write(ring.constant(c)) if (c := ring.coefficient(f, k)) or not (f or k) else BLANK for k in powers]

    if len(powers) > _LINE:
        return None
    monomials = [write(ring.monomial(ring.base.one, k)) for k in powers]
    for cells, heading in ((_by_powers(ring, powers, write), []), (coefficients, [monomials])):
        if (needed := _characters([*heading, *(cells(value, 0) for value in values)])) <= _LINE:
            return cells, heading, needed
    return None


def _by_powers(ring: UnivariatePolynomials[Any, Any], powers: list[int], write: Writer) -> Cells:
    """A column for each of the powers, in which the terms have their signs."""

    def term(f: Any, k: int) -> Node:
        if not (c := ring.coefficient(f, k)):
            return Digits("0") if not f and not k else BLANK
        node = write(ring.monomial(c, k))
        if k == ring.degree(f):
            return node
        items = node.spelt_out() if isinstance(node, Sum) else [node]
        return Row((BLANK, *(items if items[0] == Sign("−") else [Sign("+"), *items])))

    return lambda f, _: [term(f, k) for k in powers]
