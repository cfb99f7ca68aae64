"""Staircases and curves: what stands for their pictures where none can be shown."""

from __future__ import annotations

from bezout.domains import QQ
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer
from bezout.layout.nodes import (
    ONE,
    Digits,
    Fenced,
    Marked,
    Name,
    Node,
    Picture,
    Sign,
    Words,
    lines,
    row,
    sentence,
    separated,
    table,
)
from bezout.layout.structures import ordering_of
from bezout.layout.workings.curve_formulas import counted, is_zero
from bezout.layout.workings.curves import approximately
from bezout.layout.workings.traces import listed, trace, writer
from bezout.teaching.workings.bases.staircase import Staircase
from bezout.teaching.workings.curves.grid import CurveGrid, Dot
from bezout.teaching.workings.curves.plot import CurvePlot
from bezout.teaching.workings.curves.view import View

LABELLED_SIDE = 12
"""Up to this extent, a staircase names each of its monomials."""

_WRITTEN_PRIME = 23
"""Up to this prime, text shows the grid of points."""


def staircase_caption(stairs: Staircase) -> str:
    count = stairs.count
    return f"{'infinitely many' if count is None else count} standard monomial{'s' * (count != 1)}"


@describe.register
def _(stairs: Staircase, notation: Notation) -> Node:
    ring, (columns, rows) = stairs.ring, stairs.extent
    write = writer(ring, notation)

    def cell(a: tuple[int, int]) -> Node:
        name = write(ring.monomial(a))
        return Marked(name, "frame") if a in stairs.corners else name if stairs.is_standard(a) else Sign("∙")

    corners = listed(stairs.corners, lambda a: write(ring.monomial(a)), "generators") if stairs.corners else Digits("0")
    ordering = ordering_of(ring, notation.is_typeset)
    shown: list[Node] = [sentence(f"Leading ideal in the {ordering}: ", Fenced(corners, "⟨", "⟩"))]
    if max(columns, rows) <= LABELLED_SIDE:
        shown.append(table(([cell((i, j)) for i in range(columns)] for j in reversed(range(rows))), "c" * columns))
    return Picture(stairs, lines(*shown, Words(staircase_caption(stairs))))


@describe.register
def _(plot: CurvePlot, notation: Notation) -> Node:
    write, (x, y) = writer(plot.plane.ring, notation), map(Name, plot.plane.names)
    left, right, bottom, top = map(writer(QQ, notation), plot.window)
    shown = _chart(plot.view)
    shown.append(
        sentence("Real curves for ", row(left, "≤", x, "≤", right), " and ", row(bottom, "≤", y, "≤", top), ":")
    )
    for curve in plot.curves:
        equation = row(" ", write(curve.polynomial), "=", Digits("0"))
        shown.append(equation if curve.landmarks else sentence(equation, " (no real points)"))
    shown += [sentence("A shared component: ", row(write(d), "=", Digits("0"))) for d in plot.shared]
    if len(plot.curves) > 1:
        count, other = len(plot.points), " other" * bool(plot.shared)
        shown.append(Words(f"{count or 'No'}{other} real intersection{'s' * (count != 1)}{':' if count else '.'}"))
    if plot.points:
        shown.append(trace(plot.points, lambda point: [row(" ", approximately(point))], "l", "points"))
    if plot.view.marks_singular:
        shown.append(Words(counted(len(plot.singular), "real singular point")))
        shown += [row(" ", approximately(point)) for point in plot.singular]
    if plot.view.marks_tangents:
        shown.append(Words(counted(len(plot.tangents), "real tangent")))
    return Picture(plot, lines(*shown))


def _chart(view: View) -> list[Node]:
    if view.unit is None:
        return []
    infinity = [", where the line at infinity is ", is_zero(Name(view.plane.names[1]))] if view.shows_infinity else []
    return [sentence("In the chart ", row(Name(view.unit), "=", ONE), *infinity, ".")]  # type: ignore[arg-type]


@describe.register
def _(grid: CurveGrid, notation: Notation) -> Node:
    view, p = grid.view, grid.view.plane.ring.characteristic
    write = writer(view.plane.ring, notation)

    def points(dots: list[Dot], kind: str) -> Node:
        each = listed(dots, lambda dot: Fenced(separated(map(integer, dot))), "points")
        return sentence(counted(len(dots), kind), ": ", each) if dots else Words(f"No {kind}s.")

    def cell(dot: Dot) -> Node:
        owners = [k for k, dots in enumerate(grid.dots, 1) if dot in dots]
        return Sign("∙") if owners[1:] else integer(owners[0]) if owners else Words(".")

    shown = [*_chart(view), sentence("Curves over ", describe(view.plane.field, notation), ":")]
    for k, (f, dots) in enumerate(zip(view.curves, grid.dots, strict=True), 1):
        shown.append(sentence(row(" ", integer(k), ":", is_zero(write(f))), f", with {counted(len(dots), 'point')}"))
    if p <= _WRITTEN_PRIME:
        rows = [[integer(b), *(cell((a, b)) for a in range(p))] for b in reversed(range(p))]
        shown.append(table([*rows, [Words(""), *map(integer, range(p))]], "r" * (p + 1), [p], [1]))
    shown += [points(grid.common, "common point")] * (len(view.curves) > 1)
    shown += [points(grid.singular, "singular point")] * view.marks_singular
    if grid.tangents:
        shown.append(sentence("Tangents: ", listed(list(grid.tangents), lambda line: is_zero(write(line)), "lines")))
    return Picture(grid, lines(*shown))
