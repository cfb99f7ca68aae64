"""Primary decompositions, and tables of solutions."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from bezout.categories import Field
from bezout.ideals import Ideal
from bezout.layout.describing import Notation, describe, omitted
from bezout.layout.formulas import formula, integer
from bezout.layout.nodes import BLANK, Name, Node, Sign, Words, headed, indexed, lines, row, separated, table
from bezout.layout.structures import shared_among


@dataclass(frozen=True)
class PrimaryDecomposition:
    """Pairs of a primary ideal and its prime."""

    components: tuple[tuple[Ideal, Ideal], ...]


@dataclass(frozen=True)
class Intersection:
    ideals: tuple[Ideal, ...]


@dataclass(frozen=True)
class SolutionTable:
    """Each row is a point with its multiplicity."""

    field: Field[Any]
    names: tuple[str, ...]
    rows: tuple[tuple[tuple[Any, ...], int], ...]


def _span(ideal: Ideal, notation: Notation) -> Node:
    return describe(replace(ideal, is_basis=False), notation)


@describe.register
def _(found: PrimaryDecomposition, notation: Notation) -> Node:
    each = shared_among(notation, len(found.components))
    numbered = list(enumerate(found.components, 1))

    def line(entry: tuple[int, tuple[Ideal, Ideal]]) -> list[Node]:
        i, (primary, prime) = entry
        beside = Words("prime") if primary == prime else row(indexed("P", i), "=", _span(prime, each))
        return [row(indexed("Q", i), "=", _span(primary, each)), beside]

    names: list[Node] = notation.shortened(numbered, lambda entry: indexed("Q", entry[0]), lambda _: Sign("⋯"))
    return lines(
        separated(names, "∩"),
        table(notation.shortened(numbered, line, lambda n: [omitted(n, "components"), BLANK]), "ll"),
    )


@describe.register
def _(found: Intersection, notation: Notation) -> Node:
    each = shared_among(notation, len(found.ideals))
    return separated(notation.shortened(found.ideals, lambda i: _span(i, each), lambda n: omitted(n, "primes")), "∩")


@describe.register
def _(found: SolutionTable, notation: Notation) -> Node:
    if not found.rows:
        return Words("no solutions")
    n = len(found.names)
    rows = notation.shortened(
        found.rows,
        lambda entry: [*(formula(found.field, c, notation) for c in entry[0]), integer(entry[1])],
        lambda count: [*[Sign("⋮")] * n, omitted(count, "solutions")],
    )
    return headed([*map(Name, found.names), Words("multiplicity")], rows, "r" * n + "c", [n])
