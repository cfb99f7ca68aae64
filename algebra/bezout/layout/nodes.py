"""The parts that a layout is made of."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple


class Node:
    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Digits(Node):
    """A number without a sign."""

    text: str


@dataclass(frozen=True, slots=True)
class Name(Node):
    """A variable as the user spells it. The typeset forms subscript `x1` and make `mu` Greek."""

    text: str


@dataclass(frozen=True, slots=True)
class Sign(Node):
    """A symbol out of `signs.SIGNS`."""

    text: str


@dataclass(frozen=True, slots=True)
class Words(Node):
    """Upright text, which may be the user's and hold any character."""

    text: str


class Letters(Words):
    """A number that is written in letters."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Row(Node):
    """Items side by side."""

    items: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Spelt(Row):
    """Items that are typeset side by side, and have another form as text. `name` is set if they are one variable."""

    text: str
    name: str = ""


class Summand(NamedTuple):
    negative: bool
    body: Node


@dataclass(frozen=True, slots=True)
class Sum(Node):
    """One or more signed terms. A negative number is a sum of one term."""

    terms: tuple[Summand, ...]

    def spelt_out(self) -> list[Node]:
        """The terms with the signs between them."""
        items = [item for negative, body in self.terms for item in (Sign("−" if negative else "+"), body)]
        return items if self.terms[0].negative else items[1:]


@dataclass(frozen=True, slots=True)
class Product(Node):
    """Factors that a book writes with no sign between them."""

    factors: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Fraction(Node):
    numerator: Node
    denominator: Node


@dataclass(frozen=True, slots=True)
class Power(Node):
    base: Node
    exponent: Node


@dataclass(frozen=True, slots=True)
class Radical(Node):
    body: Node
    index: int = 2

    def as_text(self, body: str) -> str:
        return f"sqrt({body})" if self.index == 2 else f"nthRoot({body},{self.index})"


@dataclass(frozen=True, slots=True)
class Subscript(Node):
    base: Node
    index: Node


@dataclass(frozen=True, slots=True)
class Fenced(Node):
    """Brackets that grow with what they hold."""

    body: Node
    opening: str = "("
    closing: str = ")"


@dataclass(frozen=True, slots=True)
class Marked(Node):
    """Emphasis that needs no colour, and so survives printing and dark themes.

    A frame is a box that text shows too, as brackets. A phantom is the opposite of emphasis: it only takes up room.
    A display keeps its fractions at full size inside a table, as long as it fits on one line.
    An aside is in small print.
    """

    body: Node
    style: Literal["underline", "overline", "box", "frame", "phantom", "display", "aside"]


@dataclass(frozen=True, slots=True)
class Bar(Node):
    """A bar of a chart, so many ems long."""

    length: float


@dataclass(frozen=True, slots=True)
class Picture(Node):
    """A record that is drawn where pictures can be shown. Anywhere else, its `alternative` stands for it.

    A `caption` is typeset under it in both cases.
    """

    subject: object
    alternative: Node
    caption: Node | None = None

    def in_words(self) -> Node:
        return lines(self.alternative, BLANK, self.caption) if self.caption else self.alternative


@dataclass(frozen=True, slots=True)
class Table(Node):
    """`align` has one of l, c, r for each column. A rule is drawn before each row and column that is listed."""

    rows: tuple[tuple[Node, ...], ...]
    align: str
    row_rules: tuple[int, ...] = ()
    column_rules: tuple[int, ...] = ()
    is_headed: bool = False
    """Whether the first row names the columns, so that the table can also be shown on its side."""


BLANK = Row(())
ONE = Digits("1")
ONES = (ONE, Letters("I"))
GAP = Sign(" ")


def row(*items: Node | str) -> Row:
    """A row in which a plain string stands for a sign."""
    return Row(tuple(Sign(item) if isinstance(item, str) else item for item in items))


def sentence(*items: Node | str) -> Row:
    """A row in which a plain string stands for words."""
    return Row(tuple(Words(item) if isinstance(item, str) else item for item in items))


def separated(items: Iterable[Node], separator: str = ",") -> Row:
    return Row(tuple(part for item in items for part in (Sign(separator), item))[1:])


def table(
    rows: Iterable[Iterable[Node]], align: str, row_rules: Iterable[int] = (), column_rules: Iterable[int] = ()
) -> Table:
    return Table(tuple(map(tuple, rows)), align, tuple(row_rules), tuple(column_rules))


def headed(heading: Iterable[Node], rows: Iterable[Iterable[Node]], align: str, column_rules: Iterable[int]) -> Table:
    cells = tuple(map(tuple, (heading, *rows)))
    return Table(cells, align, (1,) * (len(cells) > 1), tuple(column_rules), is_headed=True)


def on_its_side(upright: Table) -> Table:
    """Each row as a block of lines, in which every cell stands beside the heading of its column."""
    heading, *body = upright.rows
    rows: list[tuple[Node, Node]] = []
    rules = []
    for cells in body:
        rules.append(len(rows))
        block = [(title, cell) for title, cell in zip(heading, cells, strict=True) if cell != BLANK]
        (title, first), (_, last) = block[0], block[-1]
        if first == Sign("⋮"):
            block = [(BLANK, last)]
        elif isinstance(last, Row) and last.items[0] == Sign("←"):  # It points at the whole row.
            block = [(title, row(first, GAP, last)), *block[1:-1]]
        rows += block
    return table(rows, "rl", rules[1:], [1])


def lines(*items: Node) -> Table:
    """Items one under another."""
    return table(([item] for item in items), "l")


def indexed(letter: str, index: int | str) -> Subscript:
    return Subscript(Name(letter), Digits(str(index)) if isinstance(index, int) else Name(index))


def as_factor(node: Node) -> Node:
    """In parentheses, if it has a sign of its own."""
    return Fenced(node) if isinstance(node, Sum) else node
