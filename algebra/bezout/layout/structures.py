"""Rings, ideals, Gröbner bases and matrices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import isqrt
from typing import Any

from bezout.domains import Integers, IntegersModulo, Rationals
from bezout.domains.numbers.modular import PrimeField
from bezout.ideals import Ideal
from bezout.layout.describing import Notation, Omission, describe, omitted
from bezout.layout.formulas import formula, integer, with_marked_lead
from bezout.layout.nodes import (
    BLANK,
    GAP,
    Fenced,
    Name,
    Node,
    Sign,
    Subscript,
    Words,
    indexed,
    lines,
    row,
    separated,
    table,
)
from bezout.linear import Matrix
from bezout.linear.spaces import SquareMatrices
from bezout.polynomials import Ordering, Polynomial, PolynomialRing

_ORDERING_NAMES = {
    "lp": "lexicographic",
    "rp": "inverse lexicographic",
    "dp": "degree reverse lexicographic",
    "Dp": "degree lexicographic",
    "Ip": "degree inverse lexicographic",
    "wp": "weighted reverse lexicographic",
    "Wp": "weighted lexicographic",
    "ls": "negative lexicographic",
    "rs": "negative inverse lexicographic",
    "ds": "negative degree reverse lexicographic",
    "Ds": "negative degree lexicographic",
    "ws": "negative weighted reverse lexicographic",
    "Ws": "negative weighted lexicographic",
    "M": "matrix",
}
_MOST_RANKED = 6


def ordering_name(ordering: Ordering) -> str:
    """For example "lexicographic ordering lp"."""
    first, *others = ordering.monomial_blocks
    if others:
        return f"block ordering ({', '.join(map(str, ordering.monomial_blocks))})"
    return f"{_ORDERING_NAMES[first.kind]} ordering {first if first.weights else first.kind}"


def ordering_of(ring: PolynomialRing, is_ranked: bool) -> str:
    """Its name, and the rank of a few variables, unless that is the alphabet's as a reader would assume."""
    name = ordering_name(ring.ordering)
    if not (is_ranked and 1 < len(ring.names) <= _MOST_RANKED):
        return name
    keys = {x: ring.ordering.key(v.leading_monomial) for x, v in zip(ring.names, ring.generators, strict=True)}
    ranked = sorted(keys, key=keys.__getitem__, reverse=True)
    return name if ranked == sorted(ranked) else f"{name} ({' > '.join(ranked)})"


def basis_title(ring: PolynomialRing) -> Node:
    return Words(f"{'Gröbner' if ring.ordering.is_global else 'Standard'} basis, {ordering_name(ring.ordering)}")


def shared_among(notation: Notation, count: int) -> Notation:
    """The notation for each of `count` parts of one value, so that together they stay near its limit."""
    return notation if notation.limit is None else replace(notation, limit=max(8, 4 * notation.limit // max(count, 4)))


@describe.register
def _(domain: Integers, notation: Notation) -> Node:
    return Sign("ℤ")


@describe.register
def _(domain: Rationals, notation: Notation) -> Node:
    return Sign("ℚ")


@describe.register
def _(domain: IntegersModulo, notation: Notation) -> Node:
    return Subscript(Sign("𝔽" if isinstance(domain, PrimeField) else "ℤ"), integer(domain.characteristic))


@describe.register
def _(ring: PolynomialRing, notation: Notation) -> Node:
    names = notation.shortened(ring.names, Name, lambda count: omitted(count, "variables"))
    return row(
        describe(ring.base, notation), Fenced(separated(names), "[", "]"), GAP, Words(ordering_name(ring.ordering))
    )


@describe.register
def _(ideal: Ideal, notation: Notation) -> Node:
    if ideal.is_basis and any(ideal.generators):
        return _basis(ideal, notation)
    each = shared_among(notation, len(ideal.generators))
    generators = notation.shortened(ideal.generators, lambda f: describe(f, each), lambda n: omitted(n, "generators"))
    return Fenced(separated(generators), *("[]" if ideal.is_listing else "⟨⟩"))


def _basis(ideal: Ideal, notation: Notation) -> Node:
    each = shared_among(notation, len(ideal.generators))

    def line(entry: tuple[int, Polynomial]) -> Node:
        i, g = entry
        return row(indexed("g", i), "=", with_marked_lead(describe(g, each)))

    rows = notation.shortened(list(enumerate(ideal.generators, 1)), line, lambda n: omitted(n, "elements"))
    return lines(basis_title(ideal.ring), *rows)


@formula.register(SquareMatrices)
def _(domain: SquareMatrices, a: Matrix[Any], notation: Notation) -> Node:
    return describe(a, notation)


@describe.register(Matrix)
def _(matrix: Matrix[Any], notation: Notation) -> Node:
    side = replace(notation, limit=notation.limit and 2 * isqrt(notation.limit))
    each = shared_among(notation, matrix.height * matrix.width)

    def entries(values: Sequence[Any]) -> list[Node]:
        return side.shortened(values, lambda a: formula(matrix.ring, a, each), lambda _: Sign("⋯"))

    width = len(entries(matrix.rows[0])) if matrix.rows else 0
    dots: list[Node] = [Sign("⋮")] * width
    rows = side.shortened(matrix.rows, entries, lambda _: dots)
    shown = Fenced(table(rows, "c" * width) if width else BLANK)
    if side.limit and max(matrix.height, matrix.width) > side.limit:
        height, columns = (
            f"{n} {word}{'s' * (n != 1)}" for n, word in ((matrix.height, "row"), (matrix.width, "column"))
        )
        return lines(shown, Omission(f"{height} and {columns} in all"))
    return shown
