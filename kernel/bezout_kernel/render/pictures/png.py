"""A drawing as PNG, by matplotlib."""

from __future__ import annotations

import warnings
from io import BytesIO
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.mathtext import MathTextParser
from matplotlib.patches import Polygon

from bezout.layout import Notation, to_text
from bezout.layout.nodes import Node
from bezout_kernel.render.latex import to_latex
from bezout_kernel.render.measuring import printable
from bezout_kernel.render.pictures.drawing import (
    BOX_OPACITY,
    GRID_OPACITY,
    INK,
    LEGEND_SIZE,
    LETTER_SIZE,
    TEXT_SIZE,
    Arrow,
    Box,
    Dots,
    Drawing,
    Label,
    Line,
    Note,
    Shade,
)

_STYLE: dict[str, Any] = {
    **dict.fromkeys(("text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color"), INK),
    "font.size": TEXT_SIZE,
    "mathtext.fontset": "dejavusans",
    "legend.frameon": False,
    "legend.fontsize": LEGEND_SIZE,
    "grid.color": INK,
    "grid.alpha": GRID_OPACITY,
    "axes.axisbelow": True,
}
_MARKERS = {
    "circle": "o",
    "square": "s",
    "diamond": "D",
    "triangle": "^",
    "plus": "+",
    "cross": "x",
    "fork": "1",
    "inverted fork": "2",
}
_DPI, _PRINTED_DPI = 90, 130
"""Paper is read from nearer than a screen, so a picture is printed smaller."""


def to_png(drawing: Drawing, pixel_ratio: int) -> bytes:
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # A name may have a letter that the font lacks.
        figure = Figure(figsize=drawing.inches)
        axes = figure.add_subplot()
        _set_window(axes, drawing)
        _add_parts(axes, drawing)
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


def _set_window(axes: Axes, drawing: Drawing) -> None:
    x, y = drawing.x, drawing.y
    axes.set_yscale("log" if y.scale == "log" else "linear")
    for shown, axis in ((axes.xaxis, x), (axes.yaxis, y)):
        ticks = axis.ticks()
        shown.set_ticks(list(ticks), list(ticks.values()))
        shown.set_label_text(_text(axis.label), fontsize=LETTER_SIZE if axis.is_letter else TEXT_SIZE)
    if y.is_letter:
        axes.set_ylabel(_text(y.label), rotation=0, labelpad=10)
    axes.set(xlim=(x.low, x.high), ylim=(y.low, y.high), aspect="equal" if drawing.is_to_scale else "auto")
    axes.grid(drawing.has_grid)
    axes.spines[["top", "right"]].set_visible(drawing.frame == "all")
    if drawing.frame == "none":
        axes.set_axis_off()
    if drawing.legend:
        place: dict[str, Any] = {"loc": "lower center", "bbox_to_anchor": (0.5, 1.0), "ncols": drawing.legend_columns}
        axes.legend(handles=list(map(_artist, drawing.legend)), labelcolor="linecolor", **place)
    if drawing.caption:
        axes.annotate(_text([drawing.caption]), (0.5, 0), (0, -54), "axes fraction", "offset points", ha="center")


def _add_parts(axes: Axes, drawing: Drawing) -> None:
    frames = {}
    for part in drawing.parts:
        match part:
            case Dots() | Line():
                axes.add_line(_artist(part))
            case Shade(corners, colour, opacity):
                axes.add_patch(Polygon(corners, color=colour, alpha=opacity, linewidth=0))
            case Note(point, label, colour, size):
                axes.annotate(_text(label), point, (4, 5), textcoords="offset points", color=colour, fontsize=size)
            case Box(point, word, is_marked):
                frame = {
                    "boxstyle": "round",
                    "fc": (part.colour, BOX_OPACITY * is_marked),
                    "ec": (part.colour, float(is_marked)),
                }
                text = axes.text(*point, word, ha="center", va="center", color=part.colour, bbox=frame)
                frames[part] = text.get_bbox_patch()
            case Arrow(start, end, is_bent):
                style = {"arrowstyle": "->", "color": INK, "patchA": frames[start], "patchB": frames[end]}
                bend = "angle,angleA=180,angleB=90,rad=12" if is_bent else "arc3"
                axes.annotate("", end.point, start.point, arrowprops=style | {"connectionstyle": bend}, zorder=4)


def _artist(part: Dots | Line) -> Line2D:
    style: dict[str, Any] = {
        "color": part.colour,
        "label": _text(part.label),
        "marker": _MARKERS.get(part.marker or ""),
    }
    if isinstance(part, Line):
        style |= {"linewidth": part.width, "linestyle": (0, part.dashes) if part.dashes else "-"}
    else:
        style |= {"linestyle": "", "markersize": part.size, "markeredgewidth": part.outline, "snap": False}
        style["fillstyle"] = "none" if part.outline else "full"
    return Line2D([a for a, _ in part.points], [b for _, b in part.points], **style)


def _text(label: Label) -> str:
    return "".join(_formula(piece) if isinstance(piece, Node) else _words(piece) for piece in label)


def _words(text: str) -> str:
    return printable(text).replace("$", r"\$")


def _formula(node: Node) -> str:
    """What matplotlib's small TeX cannot read is shown as text."""
    typeset = f"${to_latex(node)}$"
    try:
        MathTextParser("path").parse(typeset)
    except ValueError:
        return _words(to_text(node, Notation()))
    return typeset
