"""The drawing of each record that has a picture."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import singledispatch
from itertools import cycle, pairwise
from math import dist, ulp
from typing import Any

from bezout.categories.hierarchy import CATEGORIES
from bezout.curves.real_points import Spot, crossings, spot
from bezout.layout import Notation, describe
from bezout.layout.hierarchy import POSITIONS, CategoryDiagram
from bezout.layout.nodes import Digits, Name, Node, indexed, row
from bezout.layout.shortening import abridged
from bezout.layout.structures import ordering_of
from bezout.layout.workings.curve_formulas import counted
from bezout.layout.workings.pictures import LABELLED_SIDE, staircase_caption
from bezout.polynomials import Polynomial
from bezout.teaching.workings.bases.staircase import Staircase
from bezout.teaching.workings.curves.branches import Branches
from bezout.teaching.workings.curves.grid import CurveGrid
from bezout.teaching.workings.curves.plot import CurvePlot, RealCurve
from bezout.teaching.workings.curves.view import View
from bezout.teaching.workings.euclid.remainder_sequences import GrowthPlot
from bezout_kernel.render.measuring import width
from bezout_kernel.render.pictures.drawing import (
    COLOURS,
    INK,
    Arrow,
    Axis,
    Box,
    Dots,
    Drawing,
    Label,
    Line,
    Marker,
    Note,
    Point,
    Shade,
)

_POINT, _SINGULAR = "#e8385d", "#c04fc0"
_DASHED, _DOTTED = (3.7, 1.6), (1.0, 1.5)
_TANGENT_MARKERS: tuple[Marker, ...] = ("plus", "cross", "fork", "inverted fork")
_SEQUENCE_MARKERS: tuple[Marker, ...] = ("circle", "square", "diamond", "triangle")
_NAMED_TANGENTS = 6

_LINES = 700
"""How many lines in each direction a curve is cut with: more than the picture has pixels."""

_THICKNESS = 2.0
_STRIPE, _STRIPE_CENTRE = 20, (-137, -59)
"""In those lines. Stripes are rings about a point outside the window, so that hardly any curve runs along one."""

_LEGEND_WIDTH = 30.0
_CATEGORY_COLUMNS = (0.0, 0.75, 1.8)


@singledispatch
def drawing_of(subject: object) -> Drawing:
    raise NotImplementedError(f"no picture of {type(subject).__name__}")


def _points(spots: Iterable[Sequence[Any]]) -> list[Point]:
    return [(float(a[0]), float(a[1])) for a in spots]


def _equation(f: Polynomial) -> Node:
    """With as many terms as fit."""
    attempts = [abridged(describe(f, Notation(balanced=True, limit=limit))) for limit in (16, 12, 8, 4)]
    return row(next((node for node in attempts if width(node) <= _LEGEND_WIDTH), attempts[-1]), "=", Digits("0"))


def _real_axis(low: float, high: float, name: str) -> Axis:
    """It is widened if floats cannot tell its ends apart."""
    return Axis(low, max(high, low + 64 * ulp(low), low + 1e-300), [Name(name)])


@drawing_of.register
def _(plot: CurvePlot) -> Drawing:
    left, right, bottom, top = map(float, plot.window)
    x, y = _real_axis(left, right, plot.plane.names[0]), _real_axis(bottom, top, plot.plane.names[1])
    drawing = Drawing(x, y, is_to_scale=1 / 3 <= (x.high - left) / (y.high - bottom) <= 3)
    drawing.add(Line([(left, 0), (right, 0)], INK, 0.7), Line([(0, bottom), (0, top)], INK, 0.7))
    for curve, colour in zip(plot.curves, COLOURS, strict=False):
        drawing.add(*_curve(plot, curve, colour))
        label: Label = [_equation(curve.polynomial), "  (no real points)" * (not curve.landmarks)]
        drawing.add(Line([], colour, _THICKNESS, label))

    def inside(points: Sequence[Any], words: str) -> tuple[list[Point], Label]:
        spots = [a for a in map(spot, points) if plot.window.holds(a)]
        outside = len(points) - len(spots)
        return _points(spots), [words + f", {outside} outside the window" * bool(outside)]

    if len(plot.curves) > 1:
        count = len(plot.points)
        words = f"{count or 'no'}{' other' * bool(plot.shared)} real intersection{'s' * (count != 1)}"
        points, named = inside(plot.points, words)
        drawing.add(Dots(points, _POINT, 11, named, outline=2))
    if plot.view.marks_singular:
        points, named = inside(plot.singular, counted(len(plot.singular), "real singular point"))
        drawing.add(Dots(points, _SINGULAR, 12, named, "diamond", outline=1.8))
    for k, ((a, b), (u, v)) in enumerate(map(_points, plot.tangents)):
        step = max(right - left, top - bottom) / 5 / dist((0, 0), (u, v))
        drawing.add(Line([(a + s * u, b + s * v) for s in (-step, step)], INK, 1.3, ["tangents"] * (not k), _DASHED))
    _add_line_at_infinity(drawing, plot.view)
    return drawing


def _curve(plot: CurvePlot, curve: RealCurve, colour: str) -> tuple[Dots, Dots]:
    """As dots that run together. An isolated point, or an oval too small to see, is a landmark with none beside it.

    Curves that share a component take turns along it, in stripes.
    """
    left, right, bottom, top = plot.window

    def position(a: Spot) -> Point:
        return float((a[0] - left) / (right - left)) * _LINES, float((a[1] - bottom) / (top - bottom)) * _LINES

    own, positions = [], []
    for h in curve.components:
        owners = [other for other in plot.curves if h in other.components]
        spots = [(a, position(a)) for a in crossings(h, plot.window, _LINES)]
        own += [a for a, at in spots if owners[int(dist(at, _STRIPE_CENTRE) / _STRIPE) % len(owners)] is curve]
        positions += [at for _, at in spots]
    visible = filter(plot.window.holds, curve.landmarks)
    alone = [a for a in visible for at in [position(a)] if not any(3 < dist(at, b) < 6 for b in positions)]
    return Dots(_points(own), colour, _THICKNESS), Dots(_points(alone), colour, _THICKNESS + 3.5)


def _add_line_at_infinity(drawing: Drawing, view: View) -> None:
    if view.shows_infinity:
        label: Label = ["the line at infinity, in the chart ", row(Name(str(view.unit)), "=", Digits("1"))]
        line = Line([(drawing.x.low, 0), (drawing.x.high, 0)], INK, 2.2, label, _DOTTED)
        drawing.parts.insert(0, line)
        drawing.legend.append(line)


def _lattice(columns: int, rows: int, labels: Iterable[Label], most_uneven: int = 3) -> Drawing:
    """For the points with whole coordinates below these bounds."""
    x, y = (Axis(-0.6, bound - 0.4, label, "whole") for bound, label in zip((columns, rows), labels, strict=True))
    return Drawing(x, y, is_to_scale=max(columns, rows) <= most_uneven * min(columns, rows))


def _exponents_of(names: Iterable[str]) -> list[Label]:
    return [["exponent of ", Name(name)] for name in names]


@drawing_of.register
def _(grid: CurveGrid) -> Drawing:
    """Each curve's dots are smaller than those of the one before, so that a common point shows all its curves."""
    view, p = grid.view, grid.view.plane.ring.characteristic
    drawing, size = _lattice(p, p, ([Name(name)] for name in view.plane.names)), max(min(12.0, 150 / p), 3.0)
    for k, (f, dots, colour) in enumerate(zip(view.curves, grid.dots, COLOURS, strict=False)):
        label: Label = [_equation(f), f"  ({counted(len(dots), 'point')} modulo {p})"]
        drawing.add(Dots(_points(dots), colour, size * (1 - 0.6 * k / len(view.curves)), label))
    if len(view.curves) > 1:
        drawing.add(
            Dots(_points(grid.common), _POINT, size + 7, [counted(len(grid.common), "common point")], outline=2)
        )
    if view.marks_singular:
        label = [counted(len(grid.singular), "singular point")]
        drawing.add(Dots(_points(grid.singular), _SINGULAR, size + 5, label, "diamond", outline=1.8))
    for k, ((line, dots), marker) in enumerate(zip(grid.tangents.items(), cycle(_TANGENT_MARKERS))):
        label = ["tangent ", _equation(line)] if k < _NAMED_TANGENTS else []
        drawing.add(Dots(_points(dots), INK, size, label, marker, outline=1.2))
    _add_line_at_infinity(drawing, view)
    return drawing


@drawing_of.register
def _(found: Branches) -> Drawing:
    exponents, corners = [a for a, _ in found.germ.terms()], _points(found.corners)
    columns, rows = (max(max(a[k] for a in exponents) + 2, 4) for k in (0, 1))
    drawing = _lattice(columns, rows, _exponents_of(found.plane.projective_names[i] for i in found.point.axes))
    drawing.inches, drawing.frame, drawing.legend_columns = (5.6, 3.8), "axes", 2
    inside, side = COLOURS[:2]
    drawing.parts.append(_above(corners, columns, rows, 0.15))
    drawing.add(Line(corners, side, 3, ["Newton polygon"]), Dots(_points(exponents), inside, 8, ["terms"]))
    return drawing


def _above(path: list[Point], right: float, top: float, opacity: float) -> Shade:
    """All that lies above or to the right of a falling path."""
    return Shade([(path[0][0], top), *path, (right, path[-1][1]), (right, top)], COLOURS[0], opacity)


@drawing_of.register
def _(stairs: Staircase) -> Drawing:
    ring, corners, (columns, rows) = stairs.ring, stairs.corners, stairs.extent
    side, (ideal, standard) = max(columns, rows), COLOURS[:2]
    drawing = _lattice(columns, rows, _exponents_of(ring.names), most_uneven=2)
    drawing.frame, drawing.has_grid, drawing.caption = "axes", False, ordering_of(ring, is_ranked=True)
    if corners:
        steps = _points([corners[0], *(point for a, b in pairwise(corners) for point in ((b[0], a[1]), b))])
        shade = _above(steps, columns, rows, 0.2)
        drawing.parts += [shade, Line(shade.corners[:-1], ideal, 2)]
    lattice: list[Any] = [(i, j) for i in range(columns) for j in range(rows)] if side <= 60 else []
    below, size = [a for a in lattice if stairs.is_standard(a)], min(9.0, 150 / side)
    drawing.add(
        Dots([a for a in lattice if not stairs.is_standard(a)], ideal, size / 2.5),
        Dots(_points(corners), ideal, max(size, 5), ["generators of the leading ideal"], "square"),
        Dots(below, standard, size, [staircase_caption(stairs)]),
    )
    for a in [*below, *corners] if side <= LABELLED_SIDE else []:
        label, colour = [describe(ring.monomial(a), Notation())], ideal if a in corners else standard
        drawing.parts.append(Note((a[0], a[1]), label, colour, min(16, 7 + 48 / side)))
    return drawing


@drawing_of.register
def _(plot: GrowthPlot) -> Drawing:
    digits = [[line.digits for line in sequence.rows] for sequence in plot.sequences]
    last, most = max(max(map(len, digits)) - 1, 1), max(max(map(max, digits)), 1)
    label: Label = ["digits in the largest coefficient of ", indexed("r", "i")]
    y = Axis(0.8, 1.4 * most, label, "log") if most > 100 else Axis(0, 1.05 * most, label, "whole")
    drawing = Drawing(Axis(-0.05 * last, 1.05 * last, ["row ", Name("i")], "whole"), y, legend_columns=2)
    for sequence, counts, colour, marker in zip(plot.sequences, digits, COLOURS, _SEQUENCE_MARKERS, strict=False):
        points = _points((i, max(count, y.low)) for i, count in enumerate(counts))
        drawing.add(Line(points, colour, 1.5, [sequence.kind], marker=marker))
    return drawing


@drawing_of.register
def _(diagram: CategoryDiagram) -> Drawing:
    boxes = {
        name: Box((_CATEGORY_COLUMNS[j // 2], -i), name, name in diagram.marked) for name, (i, j) in POSITIONS.items()
    }
    y = Axis(min(box.point[1] for box in boxes.values()) - 1, 1)
    drawing = Drawing(Axis(-0.25, 2.2), y, list(boxes.values()), inches=(9.6, 7.2), frame="none", has_grid=False)
    for end in boxes.values():
        for start in (boxes[parent] for parent in CATEGORIES[end.word].parents):
            has_boxes_between = end.point[0] < start.point[0] and start.point[1] - end.point[1] > 4
            drawing.parts.append(Arrow(start, end, has_boxes_between))
    return drawing
