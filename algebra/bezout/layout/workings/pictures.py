"""Staircases and real curves: what stands for their pictures where none can be shown."""

from __future__ import annotations

from bezout.domains import QQ
from bezout.layout.describing import Notation, describe
from bezout.layout.nodes import Digits, Fenced, Marked, Name, Node, Picture, Sign, Words, lines, row, sentence, table
from bezout.layout.structures import ordering_of
from bezout.layout.workings.curves import approximately
from bezout.layout.workings.traces import listed, trace, writer
from bezout.teaching.workings.curve_plot import CurvePlot
from bezout.teaching.workings.staircase import Staircase

LABELLED_SIDE = 12
"""Up to this extent, a staircase names each of its monomials."""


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
    shown: list[Node] = [
        sentence("Real curves for ", row(left, "≤", x, "≤", right), " and ", row(bottom, "≤", y, "≤", top), ":")
    ]
    for curve in plot.curves:
        equation = row(" ", write(curve.polynomial), "=", Digits("0"))
        shown.append(equation if curve.landmarks else sentence(equation, " (no real points)"))
    shown += [sentence("A shared component: ", row(write(d), "=", Digits("0"))) for d in plot.shared]
    if len(plot.curves) > 1:
        count, other = len(plot.points), " other" * bool(plot.shared)
        shown.append(Words(f"{count or 'No'}{other} real intersection{'s' * (count != 1)}{':' if count else '.'}"))
    if plot.points:
        shown.append(trace(plot.points, lambda point: [row(" ", approximately(point))], "l", "points"))
    return Picture(plot, lines(*shown))
