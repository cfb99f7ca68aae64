"""Modules, quotient rings, maps, resolutions and Hilbert series."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpq_poly, fmpz_poly

from bezout.domains import QQ, ZZ
from bezout.homology.complexes import FreeResolution
from bezout.homology.resolutions import BettiTable
from bezout.ideals import Ideal
from bezout.ideals.hilbert import HilbertSeries
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.layout.describing import Notation, describe, omitted
from bezout.layout.formulas import integer, polynomial, power_product, raised
from bezout.layout.nodes import (
    BLANK,
    GAP,
    Digits,
    Fenced,
    Fraction,
    Marked,
    Name,
    Node,
    Power,
    Product,
    Sign,
    Words,
    lines,
    row,
    separated,
    table,
)
from bezout.layout.structures import basis_title, ordering_name, shared_among
from bezout.linear import Matrix
from bezout.polynomials import Polynomial


@dataclass(frozen=True)
class RingMap:
    names: tuple[str, ...]
    images: tuple[Polynomial, ...]


@dataclass(frozen=True)
class Graded:
    """A resolution, with the weights of the variables."""

    resolution: FreeResolution
    weights: Sequence[int]


@describe.register
def _(m: Module, notation: Notation) -> Node:
    if not m:
        return Fenced(Digits("0"), "⟨", "⟩")
    each = shared_among(notation, len(m.columns))
    columns = notation.shortened(
        m.columns, lambda c: describe(Matrix.of(m.ring, ([f] for f in c)), each), lambda n: omitted(n, "generators")
    )
    span = Fenced(separated(columns), "⟨", "⟩")
    return lines(basis_title(m.ring), span) if m.is_basis else span


@describe.register
def _(R: QuotientRing, notation: Notation) -> Node:
    ring = R.ring
    names = Fenced(separated(map(Name, ring.names)), "[", "]")
    relations = describe(Ideal(ring, R.relations), notation)
    return row(describe(ring.base, notation), names, "/", relations, GAP, Words(ordering_name(ring.ordering)))


@describe.register
def _(phi: RingMap, notation: Notation) -> Node:
    pairs = zip(phi.names, phi.images, strict=True)
    return table(([Name(name), row("↦", describe(f, notation))] for name, f in pairs), "rl")


@describe.register
def _(graded: Graded, notation: Notation) -> Node:
    """With the shifts, if every map respects them."""
    free, weights = graded.resolution, graded.weights
    levels = free.degrees(weights) if free.is_graded(weights) else [[0] * rank for rank in free.ranks]
    return separated([*map(_free_module, levels), Digits("0") if free.is_complete else Sign("⋯")], "←")


def _free_module(degrees: list[int]) -> Node:
    def summand(degree: int, count: int) -> Node:
        shifted = row(Name("R"), "(", integer(-degree)) if degree else BLANK
        last = Sign(")") if degree else Name("R")
        return row(shifted, Power(last, integer(count)) if count > 1 else last)

    return separated((summand(*entry) for entry in sorted(Counter(degrees).items())), "⊕") if degrees else Digits("0")


@describe.register
def _(betti: BettiTable, notation: Notation) -> Node:
    width = len(betti.totals)
    body = [
        [integer(r), *(integer(n) if n else Sign("·") for n in counts)]
        for r, counts in enumerate(betti.rows, betti.first_row)
    ]
    rows = [[BLANK, *map(integer, range(width))], *body, [Words("total"), *map(integer, betti.totals)]]
    return table(rows, "r" * (width + 1), [1, len(rows) - 1], [1])


@describe.register
def _(series: HilbertSeries, notation: Notation) -> Node:
    def in_powers(f: fmpz_poly | fmpq_poly, letter: str, upwards: bool, lowest: int = 0) -> Node:
        terms = [(k, c) for k, c in enumerate(f.coeffs(), lowest) if c][:: 1 if upwards else -1]
        base = ZZ if isinstance(f, fmpz_poly) else QQ
        return polynomial(base, terms, lambda k: power_product([(letter, k)]), notation)

    def over(numerator: fmpz_poly, weights: Sequence[int]) -> Node:
        factors = [(in_powers(1 - fmpz_poly([0, 1]) ** w, "t", True), n) for w, n in sorted(Counter(weights).items())]
        below = factors[0][0] if len(weights) == 1 else Product(tuple(raised(*power) for power in factors))
        above = in_powers(numerator, "t", True, series.lowest)
        return Fraction(above, below) if factors else above

    h, p = (row(Name(function), "(", Name(argument), ")") for function, argument in ("Ht", "Pn"))
    first = over(series.first, series.weights)
    if set(series.weights) != {1}:
        return row(h, "=", first)
    cancelled = [Sign("="), over(series.second, [1] * series.dimension)] * (series.dimension < len(series.weights))
    word = "multiplicity" if series.is_local else "degree"
    return lines(
        Marked(row(h, "=", first, *cancelled), "display"),
        row(Words("Hilbert polynomial"), GAP, p, "=", in_powers(series.polynomial, "n", False)),
        Words(f"Krull dimension {series.dimension}, {word} {series.multiplicity}"),
    )
