"""A drawing as SVG, which needs no library. It has no script, no id and no font of its own. Lengths are in points."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import atan2, cos, inf, sin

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
    Point,
    Shade,
)
from bezout_kernel.render.pictures.svg_text import label_spans, label_width

_POINTS_PER_INCH, _PIXELS_PER_POINT = 72, 1.25
_WINDOW = 0.77
"""The share of a drawing's size that lies between its axes."""

_MARGIN, _TICK, _BELOW_AXIS = 8, 3.5, 44
_LEGEND_LINE, _SAMPLE, _SAMPLE_GAP = 21, 28, 11
_BOX_HEIGHT, _BOX_PADDING, _ARROW_HEAD, _BEND = 18, 3, 6, 12
_FAR = 10_000
"""A browser draws nothing of a path that goes very far outside the window."""

_STROKES: dict[str, list[list[Point]]] = {
    "square": [[(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]],
    "diamond": [[(-1.4, 0), (0, -1.4), (1.4, 0), (0, 1.4), (-1.4, 0)]],
    "triangle": [[(0, -1.2), (1.2, 1), (-1.2, 1), (0, -1.2)]],
    "plus": [[(-1, 0), (1, 0)], [(0, -1), (0, 1)]],
    "cross": [[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]],
    "fork": [[(-0.8, -0.5), (0, 0), (0.8, -0.5)], [(0, 0), (0, 1)]],
    "inverted fork": [[(-0.8, 0.5), (0, 0), (0.8, 0.5)], [(0, 0), (0, -1)]],
}
"""Of each marker but the circle, about the origin and with the radius 1."""


def to_svg(drawing: Drawing) -> str:
    """The origin is the top left corner of the window."""
    window = _Window(drawing)
    width, height = window.width, window.height
    legend, legend_width, legend_height = _legend(drawing, width / 2)
    axes, left = window.axes()
    clipped = "".join(window.part(part) for part in drawing.parts if not isinstance(part, Note | Box))
    words = "".join(window.part(part) for part in drawing.parts if isinstance(part, Note | Box))
    body = axes + _tag("svg", clipped, width=width, height=height) + words + legend
    bottom = height + _BELOW_AXIS * (drawing.frame != "none")
    if drawing.caption:
        bottom += _LEGEND_LINE
        body += _text([drawing.caption], (width / 2, bottom - _TICK), anchor="middle")
    overhang = (max(legend_width, label_width([drawing.caption], TEXT_SIZE)) - width) / 2
    left, right = max(left, overhang) + _MARGIN, width + max(overhang, _SAMPLE) + _MARGIN
    top = legend_height + _MARGIN
    across, down = left + right, top + bottom + _MARGIN
    return _tag(
        "svg",
        body,
        xmlns="http://www.w3.org/2000/svg",
        width=across * _PIXELS_PER_POINT,
        height=down * _PIXELS_PER_POINT,
        viewBox=f"{-left:.1f} {-top:.1f} {across:.1f} {down:.1f}",
        font_family="sans-serif",
    )


class _Window:
    def __init__(self, drawing: Drawing) -> None:
        self._drawing, x, y = drawing, drawing.x, drawing.y
        self.width, self.height = (inches * _POINTS_PER_INCH * _WINDOW for inches in drawing.inches)
        if drawing.is_to_scale:
            shape = (x.high - x.low) / (y.high - y.low)
            self.width, self.height = min(self.width, self.height * shape), min(self.height, self.width / shape)

    def _place(self, point: Point) -> Point:
        x, y = self._drawing.x.share(point[0]) * self.width, (1 - self._drawing.y.share(point[1])) * self.height
        return max(-_FAR, min(x, _FAR)), max(-_FAR, min(y, _FAR))

    def axes(self) -> tuple[str, float]:
        """The grid, the frame, the ticks and the labels, and how far they reach to the left."""
        drawing, width, height = self._drawing, self.width, self.height
        if drawing.frame == "none":
            return "", 0
        x, y = drawing.x, drawing.y
        xs = {x.share(a) * width: text for a, text in x.ticks().items()}
        ys = {(1 - y.share(b)) * height: text for b, text in y.ticks().items()}
        grid = [*([(a, 0), (a, height)] for a in xs), *([(0, b), (width, b)] for b in ys)] * drawing.has_grid
        frame: list[Point] = [(0, 0), (0, height), (width, height), *[(width, 0), (0, 0)] * (drawing.frame == "all")]
        ticks = [*([(a, height), (a, height + _TICK)] for a in xs), *([(0, b), (-_TICK, b)] for b in ys)]
        parts = [_stroked(grid, INK, 0.8, stroke_opacity=str(GRID_OPACITY)), _stroked([frame, *ticks], INK, 0.8)]
        parts += (_text([text], (a, height + 17), anchor="middle") for a, text in xs.items())
        parts += (_text([text], (-2 * _TICK, b + 4), anchor="end") for b, text in ys.items())
        size = LETTER_SIZE if x.is_letter else TEXT_SIZE
        parts.append(_text(x.label, (width / 2, height + _BELOW_AXIS - _MARGIN), size, anchor="middle"))
        left = max((label_width([text], TEXT_SIZE) for text in ys.values()), default=0) + 2 * _TICK + _MARGIN
        if y.is_letter:
            parts.append(_text(y.label, (-left, height / 2), LETTER_SIZE, anchor="end"))
            return "".join(parts), left + label_width(y.label, LETTER_SIZE)
        parts.append(_tag("g", _text(y.label, (-height / 2, -left), anchor="middle"), transform="rotate(-90)"))
        return "".join(parts), left + TEXT_SIZE

    def part(self, part: Dots | Line | Shade | Note | Box | Arrow) -> str:
        match part:
            case Dots(points) | Line(points):
                return _marks(replace(part, points=list(map(self._place, points))))
            case Shade(corners, colour, opacity):
                return _tag("path", d=_path([map(self._place, corners)]), fill=colour, fill_opacity=str(opacity))
            case Note(point, label, colour, size):
                x, y = self._place(point)
                return _text(label, (x + 4, y - 5), size, colour)
            case Box(point, word, is_marked):
                (x, y), width = self._place(point), _box_width(part)
                style = {"fill": part.colour, "fill_opacity": str(BOX_OPACITY), "stroke": part.colour}
                frame = _tag(
                    "rect", "", x=x - width / 2, y=y - _BOX_HEIGHT / 2, width=width, height=_BOX_HEIGHT, rx=4, **style
                )
                return frame * is_marked + _text([word], (x, y + 4), colour=part.colour, anchor="middle")
        return self._arrow(part)

    def _arrow(self, arrow: Arrow) -> str:
        a, b = self._place(arrow.start.point), self._place(arrow.end.point)
        corner = (b[0], a[1])
        start = _edge(arrow.start, a, corner if arrow.is_bent else b)
        end = _edge(arrow.end, b, corner if arrow.is_bent else a)
        bend = [(b[0] + _BEND, a[1]), (b[0] + _BEND / 3, a[1] + _BEND / 3), (b[0], a[1] + _BEND)] * arrow.is_bent
        shaft = [start, *bend, end]
        angle = atan2(shaft[-2][1] - end[1], shaft[-2][0] - end[0])
        barbs = [(end[0] + _ARROW_HEAD * cos(angle + t), end[1] + _ARROW_HEAD * sin(angle + t)) for t in (-0.45, 0.45)]
        return _stroked([shaft, [barbs[0], end, barbs[1]]], INK, 1)


def _box_width(box: Box) -> float:
    return label_width([box.word], TEXT_SIZE) + 2 * _BOX_PADDING


def _edge(box: Box, centre: Point, towards: Point) -> Point:
    """Where the way from the box's centre towards a point leaves it."""
    u, v = towards[0] - centre[0], towards[1] - centre[1]
    share = min(_box_width(box) / 2 / abs(u) if u else inf, _BOX_HEIGHT / 2 / abs(v) if v else inf)
    return centre[0] + share * u, centre[1] + share * v


def _legend(drawing: Drawing, middle: float) -> tuple[str, float, float]:
    """Centred above the window, with its width and its height. Columns are filled one after the other."""
    entries, columns = drawing.legend, drawing.legend_columns
    rows = -(-len(entries) // columns)
    column = _SAMPLE + 2 * _SAMPLE_GAP + max((label_width(entry.label, LEGEND_SIZE) for entry in entries), default=0)
    width, height = column * min(columns, len(entries)), rows * _LEGEND_LINE + _MARGIN

    def parts() -> Iterator[str]:
        for k, entry in enumerate(entries):
            x, y = middle - width / 2 + k // rows * column, (k % rows + 0.5) * _LEGEND_LINE - height
            centre = [(x + _SAMPLE / 2, y)]
            if isinstance(entry, Line):
                yield _marks(replace(entry, points=[(x, y), (x + _SAMPLE, y)], marker=None))
            yield _marks(replace(entry, points=centre))
            yield _text(entry.label, (x + _SAMPLE + _SAMPLE_GAP, y + 5), LEGEND_SIZE, entry.colour)

    return "".join(parts()), width, height


def _marks(part: Dots | Line) -> str:
    if isinstance(part, Line):
        dashes = " ".join(f"{length * part.width:.1f}" for length in part.dashes or ()) or "none"
        line = _stroked([part.points], part.colour, part.width, stroke_dasharray=dashes)
        return line + (_marks(Dots(part.points, part.colour, 7, marker=part.marker)) if part.marker else "")
    radius = part.size / 2
    if part.marker != "circle":
        shape = _STROKES[part.marker]
        strokes = [[(x + radius * u, y + radius * v) for u, v in stroke] for x, y in part.points for stroke in shape]
        return (
            _stroked(strokes, part.colour, part.outline)
            if part.outline
            else _tag("path", d=_path(strokes), fill=part.colour)
        )
    if part.outline:
        rings = "".join(_tag("circle", cx=x, cy=y, r=radius) for x, y in part.points)
        return _tag("g", rings, fill="none", stroke=part.colour, stroke_width=part.outline)
    # A stroke of no length with round ends is the shortest way to write the thousands of dots of a curve.
    dots = "".join(dict.fromkeys(f"M{x:.1f} {y:.1f}h0" for x, y in part.points))
    return _tag("path", d=dots, stroke=part.colour, stroke_width=part.size, stroke_linecap="round")


def _path(strokes: Iterable[Iterable[Point]]) -> str:
    return "".join(f"M{points}" for stroke in strokes if (points := " ".join(f"{x:.1f} {y:.1f}" for x, y in stroke)))


def _stroked(strokes: Iterable[Iterable[Point]], colour: str, width: float, **style: str) -> str:
    return _tag(
        "path", "", d=_path(strokes), fill="none", stroke=colour, stroke_width=width, stroke_linejoin="round", **style
    )


def _text(label: Label, at: Point, size: float = TEXT_SIZE, colour: str = INK, anchor: str = "start") -> str:
    return _tag("text", label_spans(label, size), x=at[0], y=at[1], font_size=size, fill=colour, text_anchor=anchor)


def _tag(name: str, content: str = "", **attributes: str | float) -> str:
    values = {key: value if isinstance(value, str) else f"{value:.1f}" for key, value in attributes.items()}
    written = "".join(f' {key.replace("_", "-")}="{value}"' for key, value in values.items())
    return f"<{name}{written}>{content}</{name}>"
