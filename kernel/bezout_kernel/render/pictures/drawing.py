"""A picture as plain data. Places are in the units of its axes, and sizes in points.

Pictures are transparent, in colours of middle lightness, to read well on light and on dark pages.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import ceil, floor, log10
from typing import Literal

from bezout.layout.nodes import Node

INK = "#7f848c"
COLOURS = ("#2f86d6", "#dd7012", "#1f9e6e", "#b564cf", "#a89010", "#159fb3", "#a9745a", "#7f7fe0")
GRID_OPACITY, BOX_OPACITY = 0.18, 0.14
TEXT_SIZE, LEGEND_SIZE, LETTER_SIZE = 12, 14, 15

Point = tuple[float, float]
Label = Sequence[str | Node]
"""Words and formulas, side by side."""

Marker = Literal["circle", "square", "diamond", "triangle", "plus", "cross", "fork", "inverted fork"]

_MOST_TICKS, _TICK_CHARACTERS = 10, 40


@dataclass(frozen=True)
class Dots:
    """They are filled, unless they have an `outline` of some width."""

    points: Sequence[Point]
    colour: str
    size: float
    label: Label = ()
    marker: Marker = "circle"
    outline: float = 0


@dataclass(frozen=True)
class Line:
    """`dashes` are the lengths of a dash and of a gap, as multiples of the width. A `marker` stands at each point."""

    points: Sequence[Point]
    colour: str
    width: float
    label: Label = ()
    dashes: tuple[float, float] | None = None
    marker: Marker | None = None


@dataclass(frozen=True)
class Shade:
    corners: Sequence[Point]
    colour: str
    opacity: float


@dataclass(frozen=True)
class Note:
    """A label above and to the right of a point."""

    point: Point
    label: Label
    colour: str
    size: float


@dataclass(frozen=True)
class Box:
    """A word that is centred on a point. Its frame shows only if it is marked."""

    point: Point
    word: str
    is_marked: bool

    @property
    def colour(self) -> str:
        return COLOURS[0] if self.is_marked else INK


@dataclass(frozen=True)
class Arrow:
    """One that is bent leaves its start sideways, and reaches its end from above."""

    start: Box
    end: Box
    is_bent: bool


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    label: Label = ()
    scale: Literal["real", "whole", "log"] = "real"

    @property
    def is_letter(self) -> bool:
        """Whether its label is a variable alone, which stands upright and in larger type."""
        return len(self.label) == 1 and isinstance(self.label[0], Node)

    def share(self, a: float) -> float:
        """How far along it a value lies, from 0 to 1."""
        low, high, a = map(log10 if self.scale == "log" else float, (self.low, self.high, a))
        return (a - low) / (high - low)

    def ticks(self) -> dict[float, str]:
        """Round values with their texts, and fewer of them if the texts are long."""
        if self.scale == "log":
            return {10.0**k: f"{10**k:,}" for k in range(ceil(log10(self.low)), floor(log10(self.high)) + 1)}
        least = floor(log10((self.high - self.low) / _MOST_TICKS))
        least = max(least, 0) if self.scale == "whole" else least
        for exponent in range(least, least + 3):
            for step in (10.0**exponent * factor for factor in (1, 2, 5)):
                values = [k * step for k in range(ceil(self.low / step), floor(self.high / step) + 1)]
                ticks = {a: _tick_text(a, exponent) for a in values}
                if len(ticks) <= _MOST_TICKS + 1 and sum(map(len, ticks.values())) <= _TICK_CHARACTERS:
                    return ticks
        return {}


def _tick_text(a: float, exponent: int) -> str:
    """The last digit that counts is that of 10^exponent."""
    if -6 < exponent < 6:
        return f"{a:.{max(-exponent, 0)}f}".replace("-", "−")
    return (f"{a:.{max(floor(log10(abs(a))) - exponent, 0)}e}" if a else "0").replace("-", "−")


@dataclass
class Drawing:
    """Later `parts` lie over earlier ones. The `legend` names dots and lines, and stands above the window."""

    x: Axis
    y: Axis
    parts: list[Dots | Line | Shade | Note | Box | Arrow] = field(default_factory=list)
    legend: list[Dots | Line] = field(default_factory=list)
    legend_columns: int = 1
    caption: str = ""
    inches: tuple[float, float] = (6.4, 5.2)
    frame: Literal["all", "axes", "none"] = "all"
    has_grid: bool = True
    is_to_scale: bool = False
    """Whether a unit is as long on one axis as on the other."""

    def add(self, *parts: Dots | Line) -> None:
        """Those with a label go into the legend too."""
        self.parts += parts
        self.legend += [part for part in parts if part.label]
