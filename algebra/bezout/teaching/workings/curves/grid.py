"""What a picture of plane curves over a prime field shows."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations
from typing import Any

from bezout import limits
from bezout.curves.extensions import Extension
from bezout.curves.plane import chart, coefficients_in_y, homogenised
from bezout.curves.points import Point, order
from bezout.curves.real_points import components
from bezout.curves.singularities import tangents
from bezout.polynomials import Polynomial
from bezout.teaching.record import Part, Record, elements
from bezout.teaching.workings.curves.view import View

LARGEST_PRIME = 257

Dot = tuple[int, int]


@dataclass(frozen=True)
class CurveGrid(Record):
    """`dots` has the points of each curve, and `common` those on several. A tangent is a line with its points."""

    view: View
    dots: tuple[list[Dot], ...]
    common: list[Dot]
    singular: list[Dot]
    tangents: dict[Polynomial, list[Dot]]

    def parts(self) -> dict[str, Part]:
        def listed(dots: list[Dot]) -> list[Part]:
            return [[*dot] for dot in dots]

        return {
            "curves": elements(self.view.given[0].ring, self.view.given),
            "onCurves": [*map(listed, self.dots)],
            "points": listed(self.common),
            "singular": listed(self.singular),
        }


def curve_grid(view: View) -> CurveGrid:
    """Coordinates are the integers from 0 to p - 1. A repeated factor makes no point singular."""
    plane = view.plane
    limits.check(plane.field.size, LARGEST_PRIME, "for the prime of a picture")
    curves = [h.ring.product(components(h)) for h in map(plane.curve, view.curves)]
    dots = tuple(map(_dots, curves))
    common = {dot for first, second in combinations(dots, 2) for dot in set(first) & set(second)}
    singular = set()
    lines: dict[Polynomial, list[Dot]] = {}
    for f, on_curve in zip(curves, dots if view.marks_singular else (), strict=False):
        F = homogenised(f, f.degree())
        for dot in on_curve:
            point = Point(Extension(plane.k_t, plane.k_t.x), tuple(map(plane.field.from_int, (*dot, 1))))
            germ = point.germ(F)
            if order(germ) > 1:
                singular.add(dot)
            if view.marks_tangents and f.degree() > 1 and (order(germ) > 1 or dot in common):
                rational = (chart(point.cone(h), 2) for h, _ in tangents(germ, point) if h.degree() == 1)
                lines |= {plane.ring.conventional(plane.restored(line)): _dots(line) for line in rational}
    return CurveGrid(view, dots, sorted(common), sorted(singular), lines)


def _dots(f: Polynomial) -> list[Dot]:
    k_y: Any = f.ring.univariate_ring(0)
    values, coefficients = range(f.ring.characteristic), coefficients_in_y(f)
    fibres = (k_y.from_terms((j, c(a)) for j, c in coefficients) for a in values)
    return [(a, b) for a, fibre in enumerate(fibres) for b in values if not fibre(b)]
