"""What the layouts of all workings share: leaving out the middle of what is long, and writing sums of products."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any, TypeVar

from bezout.categories import SetCategory
from bezout.layout.describing import Notation, describe, omitted
from bezout.layout.formulas import formula, integer, raised, sign_apart
from bezout.layout.nodes import (
    BLANK,
    ONE,
    Fenced,
    Fraction,
    Marked,
    Name,
    Node,
    Row,
    Sign,
    Subscript,
    Sum,
    Summand,
    Words,
    as_factor,
    headed,
    lines,
    row,
    separated,
    table,
)
from bezout.layout.shortening import abridged
from bezout.layout.structures import shared_among
from bezout.teaching.record import Fields, Part

T = TypeVar("T")
Writer = Callable[[Any], Node]

ROWS = 40
"""How many lines of a trace are shown, in every form. The record has them all."""


def writer(domain: SetCategory[Any], notation: Notation, count: int = 1) -> Writer:
    """The formulas of a trace of `count` lines. Typeset ones are abridged, and text has them in full."""
    each = shared_among(notation, min(count, ROWS))
    return lambda a: abridged(formula(domain, a, each)) if notation.is_typeset else formula(domain, a, each)


def ends(items: Sequence[T], show: Callable[[T], Any], gap: Callable[[int], Any], limit: int = ROWS) -> list[Any]:
    return Notation(limit=limit).shortened(items, show, gap)


def listed(items: Sequence[T], show: Callable[[T], Node], things: str, limit: int = ROWS) -> Row:
    return separated(ends(items, show, lambda count: omitted(count, things), limit))


def left_out(count: int, things: str, part: str) -> Node:
    return Words(f"{count} more {things} are left out. All are in the part .{part} of this result.")


def trace(
    items: Sequence[T],
    line: Callable[[T], Sequence[Node]],
    align: str,
    part: str,
    header: Sequence[Node] = (),
    column_rules: Iterable[int] = (),
) -> Node:
    """A table with a line for each item. If they are many: its beginning, its end, and where to find the rest."""
    dots = [BLANK if header and header[j] == BLANK else Sign("⋮") for j in range(len(align))]
    rows = ends(items, line, lambda _: dots)
    shown = headed(header, rows, align, column_rules) if header else table(rows, align, (), column_rules)
    return lines(shown, left_out(len(items) - ROWS, "lines", part)) if len(items) > ROWS else shown


def times(*factors: Node) -> Node:
    return separated(map(as_factor, factors), "·")


def plus(*summands: Node) -> Row:
    return separated(map(as_factor, summands), "+")


def applied(function: str, *arguments: Node) -> Row:
    return row(Words(function), Fenced(separated(arguments)))


def resultant_of_f_and_g(variable: str) -> Row:
    return row(Subscript(Words("Res"), Name(variable)), Fenced(separated([Name("f"), Name("g")])))


def congruence(a: Node, b: Node, modulus: Node) -> Row:
    return row(a, "≡", b, " ", Fenced(row(Words("mod "), modulus)))


def boxed(node: Node) -> Node:
    return Marked(node, "box")


def pointer(text: str) -> Node:
    return row("←", Words(text))


def _part(part: Part, notation: Notation) -> Node:
    match part:
        case bool():
            return Words("yes" if part else "no")
        case int():
            return integer(part)
        case str() | None:
            return Words(part) if part else BLANK
        case list():
            return listed(part, lambda item: _part(item, notation), "items")
    return describe(part, notation)


@describe.register
def _(record: Fields, notation: Notation) -> Node:
    return table(([Words(name), _part(part, notation)] for name, part in record.fields.items()), "rl", (), [1])


def letters(domain: object, wanted: str) -> list[Node]:
    """Names for the quantities of a working. One that is taken by a variable or a parameter becomes a capital."""
    taken: set[str | None] = set()
    while domain is not None:
        taken |= {getattr(domain, "variable", None), *getattr(domain, "names", ())}
        domain = getattr(domain, "polynomials", None) or getattr(domain, "base", None)
    return [Name(letter.upper() if letter in taken else letter) for letter in wanted]


def equation(*sides: Node) -> Row:
    """A side that only repeats the one before it is left out of a chain."""
    distinct = [side for side, _ in groupby(sides)]
    return separated(distinct if len(distinct) > 1 else sides, "=")


def derivative(node: Node) -> Row:
    return row(node, "′")


def product_of_powers(write: Writer, factors: Sequence[tuple[Any, int]], constant: Node = ONE) -> Node:
    shown = ends(factors, lambda factor: raised(write(factor[0]), factor[1]), lambda n: omitted(n, "factors"))
    if constant == ONE and len(factors) == 1 and factors[0][1] == 1:
        return write(factors[0][0])
    shown = [constant] * (constant != ONE or not shown) + shown
    return times(*shown) if len(shown) > 1 else shown[0]


def blocks(items: Sequence[T], show: Callable[[T], Sequence[Node]], part: str) -> list[Node]:
    """A few lines for each item. If the items are many: the first, the last, and where to find the rest."""
    return [line for block in ends(items, show, lambda n: [left_out(n, "steps", part)], ROWS // 2) for line in block]


def over(above: Node, below: Node) -> Node:
    """A fraction, with the minus of a single term in front of it."""
    if below == ONE:
        return above
    negative, body = sign_apart(above)
    return Sum((Summand(True, Fraction(body, below)),)) if negative else Fraction(body, below)
