"""Pictures as PNG. They are transparent, in colours of middle lightness, to read well on light and on dark pages."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from functools import singledispatch
from io import BytesIO
from itertools import cycle
from math import dist
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.mathtext import MathTextParser
from matplotlib.ticker import MaxNLocator, NullFormatter, StrMethodFormatter

from bezout.categories.hierarchy import CATEGORIES
from bezout.curves.real_points import Spot, crossings, spot
from bezout.layout import Notation, describe, to_text
from bezout.layout.hierarchy import POSITIONS, CategoryDiagram
from bezout.layout.nodes import Digits, Name, Node, row
from bezout.layout.structures import ordering_of
from bezout.layout.workings.curve_formulas import counted
from bezout.layout.workings.pictures import LABELLED_SIDE, staircase_caption
from bezout.layout.workings.traces import abridged
from bezout.polynomials import Polynomial
from bezout.teaching.workings.curve_branches import Branches
from bezout.teaching.workings.curve_grid import CurveGrid
from bezout.teaching.workings.curve_plot import CurvePlot, RealCurve
from bezout.teaching.workings.curve_view import View
from bezout.teaching.workings.remainder_sequences import GrowthPlot
from bezout.teaching.workings.staircase import Staircase
from bezout_kernel.render.latex import to_latex
from bezout_kernel.render.measuring import printable, width

_INK = "#7f848c"
_COLOURS = ("#2f86d6", "#dd7012", "#1f9e6e", "#b564cf", "#a89010", "#159fb3", "#a9745a", "#7f7fe0")
_POINT, _SINGULAR = "#e8385d", "#c04fc0"
_TANGENT: dict[str, Any] = {"color": _INK, "linewidth": 1.3, "linestyle": "--", "zorder": 3}
_NAMED_TANGENTS = 6
_STYLE: dict[str, Any] = {
    **dict.fromkeys(("text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color"), _INK),
    "font.size": 12,
    "mathtext.fontset": "dejavusans",
    "legend.frameon": False,
    "legend.fontsize": 14,
    "grid.color": _INK,
    "grid.alpha": 0.18,
    "axes.labelsize": 15,
    "axes.titlesize": 13,
    "axes.axisbelow": True,
}
_DPI, _PRINTED_DPI = 90, 130
"""Paper is read from nearer than a screen, so a picture is printed smaller."""

_LINES = 700
"""How many lines in each direction a curve is cut with: more than the picture has pixels."""

_THICKNESS = 2.0
_STRIPE, _STRIPE_CENTRE = 20, (-137, -59)
"""In those lines. Stripes are rings about a point outside the window, so that hardly any curve runs along one."""

_LEGEND_WIDTH = 30.0
_CATEGORY_COLUMNS = (0.0, 0.75, 1.8)


def to_png(subject: object, pixel_ratio: int) -> bytes:
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # A name may have a letter that the font lacks.
        figure = Figure(figsize=(6.4, 5.2))
        _draw(subject, figure.add_subplot())
        buffer = BytesIO()
        figure.savefig(
            buffer,
            format="png",
            dpi=_DPI * pixel_ratio,
            transparent=True,
            bbox_inches="tight",
            metadata={"Software": None},
            pil_kwargs={"dpi": (_PRINTED_DPI * pixel_ratio,) * 2},
        )
    return buffer.getvalue()


def _label(node: Node) -> str:
    """Typeset, with names escaped as for LaTeX. What matplotlib's small TeX cannot read is shown as text."""
    typeset = f"${to_latex(node)}$"
    try:
        MathTextParser("path").parse(typeset)
    except ValueError:
        return printable(to_text(node, Notation())).replace("$", r"\$")
    return typeset


def _equation(f: Polynomial) -> str:
    """With as many terms as fit."""
    attempts = [abridged(describe(f, Notation(balanced=True, limit=limit))) for limit in (16, 12, 8, 4)]
    return _label(
        row(next((node for node in attempts if width(node) <= _LEGEND_WIDTH), attempts[-1]), "=", Digits("0"))
    )


def _legend(axes: Axes, handles: list[Line2D], columns: int = 1) -> None:
    axes.legend(handles=handles, loc="lower center", bbox_to_anchor=(0.5, 1.0), ncols=columns, labelcolor="linecolor")


@singledispatch
def _draw(subject: object, axes: Axes) -> None:
    raise NotImplementedError(f"no picture of {type(subject).__name__}")


@_draw.register
def _(plot: CurvePlot, axes: Axes) -> None:
    left, right, bottom, top = map(float, plot.window)
    x, y = (_label(Name(name)) for name in plot.plane.names)
    axes.set(xlim=(left, right), ylim=(bottom, top), xlabel=x)
    axes.set_ylabel(y, rotation=0, labelpad=10)
    axes.set_aspect("equal" if 1 / 3 <= (right - left) / (top - bottom) <= 3 else "auto")
    axes.grid()
    axes.axhline(0, color=_INK, linewidth=0.7, zorder=1)
    axes.axvline(0, color=_INK, linewidth=0.7, zorder=1)
    handles = []
    for curve, colour in zip(plot.curves, _COLOURS, strict=False):
        _draw_curve(axes, plot, curve, colour)
        label = _equation(curve.polynomial) + "  (no real points)" * (not curve.landmarks)
        handles.append(Line2D([], [], color=colour, linewidth=_THICKNESS, label=label))
    if len(plot.curves) > 1:
        inside = [a for a in map(spot, plot.points) if plot.window.holds(a)]
        count, outside = len(plot.points), len(plot.points) - len(inside)
        label = f"{count or 'no'}{' other' * bool(plot.shared)} real intersection{'s' * (count != 1)}"
        label += f", {outside} outside the window" * bool(outside)
        handles.append(_dots(axes, inside, _POINT, 11, label=label, fillstyle="none", markeredgewidth=2, zorder=4))
    if plot.view.marks_singular:
        inside = [a for a in map(spot, plot.singular) if plot.window.holds(a)]
        outside = len(plot.singular) - len(inside)
        label = counted(len(plot.singular), "real singular point") + f", {outside} outside the window" * bool(outside)
        handles.append(_singular_marks(axes, inside, 12, label))
    reach = max(right - left, top - bottom) / 5
    for (a, b), (u, v) in plot.tangents:
        steps = [side * reach / dist((0, 0), (float(u), float(v))) for side in (-1, 1)]
        axes.plot([float(a) + s * float(u) for s in steps], [float(b) + s * float(v) for s in steps], **_TANGENT)
    handles += [Line2D([], [], label="tangents", **_TANGENT)] * bool(plot.tangents)
    _legend(axes, handles + _line_at_infinity(axes, plot.view))


def _singular_marks(axes: Axes, spots: Sequence[Sequence[Any]], size: float, label: str) -> Line2D:
    marks = _dots(axes, spots, _SINGULAR, size, label=label, fillstyle="none", markeredgewidth=1.8, zorder=5)
    marks.set_marker("D")
    return marks


def _line_at_infinity(axes: Axes, view: View) -> list[Line2D]:
    if not view.shows_infinity:
        return []
    label = f"the line at infinity, in the chart {_label(row(Name(str(view.unit)), '=', Digits('1')))}"
    return [axes.axhline(0, color=_INK, linewidth=2.2, linestyle=(0, (1, 1.5)), label=label, zorder=1.5)]


def _lattice(axes: Axes, columns: int, rows: int) -> None:
    """Axes for the points with whole coordinates below these bounds."""
    axes.set(xlim=(-0.6, columns - 0.4), ylim=(-0.6, rows - 0.4))
    axes.set_aspect("equal" if max(columns, rows) <= 3 * min(columns, rows) else "auto")
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(14, integer=True, steps=[1, 2, 5, 10]))
    axes.grid()


@_draw.register
def _(grid: CurveGrid, axes: Axes) -> None:
    """Each curve's dots are smaller than those of the one before, so that a common point shows all its curves."""
    view, p = grid.view, grid.view.plane.ring.characteristic
    x, y = (_label(Name(name)) for name in view.plane.names)
    _lattice(axes, p, p)
    axes.set_xlabel(x)
    axes.set_ylabel(y, rotation=0, labelpad=10)
    size, handles = max(min(12.0, 150 / p), 3.0), []
    for k, (f, dots, colour) in enumerate(zip(view.curves, grid.dots, _COLOURS, strict=False)):
        label = f"{_equation(f)}  ({counted(len(dots), 'point')} modulo {p})"
        handles.append(_dots(axes, dots, colour, size * (1 - 0.6 * k / len(view.curves)), label=label, zorder=3))
    if len(view.curves) > 1:
        label = counted(len(grid.common), "common point")
        handles.append(_dots(axes, grid.common, _POINT, size + 7, label=label, fillstyle="none", markeredgewidth=2))
    if view.marks_singular:
        handles.append(_singular_marks(axes, grid.singular, size + 5, counted(len(grid.singular), "singular point")))
    for k, ((line, dots), marker) in enumerate(zip(grid.tangents.items(), cycle("+x1234"))):
        marks = _dots(axes, dots, _INK, size, label=f"tangent {_equation(line)}", markeredgewidth=1.2, zorder=4)
        marks.set_marker(marker)
        handles += [marks] * (k < _NAMED_TANGENTS)
    _legend(axes, handles + _line_at_infinity(axes, view))


@_draw.register
def _(found: Branches, axes: Axes) -> None:
    exponents, corners = [a for a, _ in found.germ.terms()], found.corners
    columns, rows = (max(max(a[k] for a in exponents) + 2, 4) for k in (0, 1))
    axes.figure.set_size_inches(5.6, 3.8)  # type: ignore[union-attr]
    _lattice(axes, columns, rows)
    x, y = (_label(Name(found.plane.projective_names[i])) for i in found.point.axes)
    axes.set_xlabel(f"exponent of {x}", fontsize=12)
    axes.set_ylabel(f"exponent of {y}", fontsize=12)
    axes.spines[["top", "right"]].set_visible(False)
    xs, ys = ([a[k] for a in corners] for k in (0, 1))
    inside, side = _COLOURS[:2]
    axes.fill_between([*xs, columns], [*ys, ys[-1]], rows, color=inside, alpha=0.15, linewidth=0)
    polygon = axes.plot(xs, ys, color=side, linewidth=3, label="Newton polygon")
    _legend(axes, [*polygon, _dots(axes, exponents, inside, 8, label="terms", zorder=3)], columns=2)


def _dots(axes: Axes, spots: Sequence[Sequence[Any]], colour: str, size: float, **style: Any) -> Line2D:
    xs, ys = ([float(a[i]) for a in spots] for i in (0, 1))
    style.setdefault("markeredgewidth", 0)
    return axes.plot(xs, ys, "o", color=colour, markersize=size, snap=False, **style)[0]


def _draw_curve(axes: Axes, plot: CurvePlot, curve: RealCurve, colour: str) -> None:
    """As dots that run together. An isolated point, or an oval too small to see, is a landmark with none beside it.

    Curves that share a component take turns along it, in stripes.
    """
    left, right, bottom, top = plot.window

    def position(a: Spot) -> tuple[float, float]:
        return float((a[0] - left) / (right - left)) * _LINES, float((a[1] - bottom) / (top - bottom)) * _LINES

    positions = []
    for h in curve.components:
        owners = [other for other in plot.curves if h in other.components]
        spots = [(a, position(a)) for a in crossings(h, plot.window, _LINES)]
        own = [a for a, at in spots if owners[int(dist(at, _STRIPE_CENTRE) / _STRIPE) % len(owners)] is curve]
        _dots(axes, own, colour, _THICKNESS)
        positions += [at for _, at in spots]
    visible = filter(plot.window.holds, curve.landmarks)
    alone = [a for a in visible for at in [position(a)] if not any(3 < dist(at, b) < 6 for b in positions)]
    _dots(axes, alone, colour, _THICKNESS + 3.5)


@_draw.register
def _(stairs: Staircase, axes: Axes) -> None:
    ring, corners, (columns, rows) = stairs.ring, stairs.corners, stairs.extent
    side, margin = max(columns, rows), 0.5
    x, y = (_label(Name(name)) for name in ring.names)
    axes.set(xlim=(-margin, columns - margin), ylim=(-margin, rows - margin))
    axes.set_xlabel(f"exponent of {x}", fontsize=12)
    axes.set_ylabel(f"exponent of {y}", fontsize=12)
    axes.set_aspect("equal" if side <= 2 * min(columns, rows) else "auto")
    axes.spines[["top", "right"]].set_visible(False)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(integer=True))
    ideal, standard = _COLOURS[:2]
    if corners:
        xs, ys = [a[0] for a in corners] + [columns], [a[1] for a in corners] + [corners[-1][1]]
        axes.fill_between(xs, ys, rows, step="post", color=ideal, alpha=0.2, linewidth=0)
        axes.step([xs[0], *xs], [rows, *ys], where="post", color=ideal, linewidth=2)
    lattice: list[Any] = [(i, j) for i in range(columns) for j in range(rows)] if side <= 60 else []
    below, size = [a for a in lattice if stairs.is_standard(a)], min(9.0, 150 / side)
    _dots(axes, [a for a in lattice if not stairs.is_standard(a)], ideal, size / 2.5)
    generators = _dots(axes, list(corners), ideal, max(size, 5), label="generators of the leading ideal")
    generators.set_marker("s")
    if side <= LABELLED_SIDE:
        for a in [*below, *corners]:
            i, j = a
            name, colour = _label(describe(ring.monomial(a), Notation())), ideal if a in corners else standard
            axes.annotate(
                name, (i, j), (4, 5), textcoords="offset points", color=colour, fontsize=min(16, 7 + 48 / side)
            )
    _legend(axes, [generators, _dots(axes, below, standard, size, label=staircase_caption(stairs))])
    axes.annotate(ordering_of(ring, is_ranked=True), (0.5, 0), (0, -54), "axes fraction", "offset points", ha="center")


@_draw.register
def _(plot: GrowthPlot, axes: Axes) -> None:
    handles = []
    for sequence, colour, marker in zip(plot.sequences, _COLOURS, "osD^", strict=False):
        handles += axes.plot([line.digits for line in sequence.rows], color=colour, marker=marker, label=sequence.kind)
    if max(line.digits for sequence in plot.sequences for line in sequence.rows) > 100:
        axes.set_yscale("log")
        axes.yaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
        axes.yaxis.set_minor_formatter(NullFormatter())
    else:
        axes.set_ylim(bottom=0)
        axes.yaxis.set_major_locator(MaxNLocator(integer=True))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set_xlabel("row $i$", fontsize=12)
    axes.set_ylabel("digits in the largest coefficient of $r_i$", fontsize=12)
    axes.grid()
    _legend(axes, handles, columns=2)


@_draw.register
def _(diagram: CategoryDiagram, axes: Axes) -> None:
    axes.figure.set_size_inches(9.6, 7.2)  # type: ignore[union-attr]
    places = {name: (_CATEGORY_COLUMNS[j // 2], -i) for name, (i, j) in POSITIONS.items()}
    axes.set(xlim=(-0.2, 2.2), ylim=(min(y for _, y in places.values()) - 1, 1))
    axes.set_axis_off()
    boxes = {}
    for name, place in places.items():
        is_marked = name in diagram.marked
        frame = {"boxstyle": "round", "fc": (_COLOURS[0], 0.14 * is_marked), "ec": (_COLOURS[0], float(is_marked))}
        colour = _COLOURS[0] if is_marked else _INK
        boxes[name] = axes.text(*place, name, ha="center", va="center", color=colour, bbox=frame).get_bbox_patch()
    for name, place in places.items():
        for parent in CATEGORIES[name].parents:
            ends: dict[str, Any] = {"patchA": boxes[parent], "patchB": boxes[name], "shrinkA": 1, "shrinkB": 1}
            if place[0] < places[parent][0] and places[parent][1] - place[1] > 4:  # Around the boxes between them.
                ends["connectionstyle"] = "angle,angleA=180,angleB=90,rad=12"
            axes.annotate("", place, places[parent], arrowprops={"arrowstyle": "->", "color": _INK, **ends}, zorder=4)
