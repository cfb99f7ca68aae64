"""The singular points of a plane curve, and the genus formula."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from bezout.curves.genus import absolute_components, genus_formula, plane_genus
from bezout.curves.plane import Plane
from bezout.curves.points import Point
from bezout.curves.singularities import Singularity, Tangents, reduced_components, singularities, tangents
from bezout.polynomials import Polynomial
from bezout.teaching.record import Fields, Part, Record
from bezout.teaching.workings.curves.arguments import over_extension, plane_of_curve
from bezout.teaching.workings.curves.intersection import Points, points_of, rank


@dataclass(frozen=True)
class SingularPoint(Record):
    """Conjugate points, which share all their numbers. An infinite Milnor number is None, and -1 as a part."""

    points: Points
    point: Point
    tangents: tuple[Tangents, ...]
    milnor: int | None
    delta: int
    branches: int
    type: tuple[str, int] | None

    def parts(self) -> dict[str, Part]:
        def lines(found: Tangents) -> Fields:
            equation = over_extension(self.points.plane, self.point.extension, self.point.cone(found.form))
            return Fields({"equation": equation, "count": found.form.degree(), "multiplicity": found.multiplicity})

        return self.points.parts() | {
            "isAtInfinity": self.points.at_infinity,
            "tangents": [*map(lines, self.tangents)],
            "milnor": -1 if self.milnor is None else self.milnor,
            "delta": self.delta,
            "branches": self.branches,
            "name": "".join(map(str, self.type or ())),
        }


@dataclass(frozen=True)
class SingularPoints(Record):
    """`components` counts those over the algebraic closure. `genus` is the sum of their genera, less components - 1."""

    plane: Plane
    degree: int
    points: tuple[SingularPoint, ...]
    components: int
    genus: int

    def parts(self) -> dict[str, Part]:
        return {
            "points": [*self.points],
            "count": sum(p.points.count for p in self.points),
            "degree": self.degree,
            "delta": sum(p.points.count * p.delta for p in self.points),
            "components": self.components,
            "genus": self.genus,
        }


def singular_points(f: Polynomial, coordinates: Sequence[int] | None = None) -> SingularPoints:
    """The finite points come first, in the order of `intersect_curves`."""
    plane = plane_of_curve("singularPoints", f, coordinates)
    components = reduced_components(plane.form(f))
    found = singularities(components)
    genus = genus_formula(f.degree(), found)
    count = sum(absolute_components(H, plane_genus(H) if components[1:] else genus) for H in components)
    points = sorted((_described(plane, s) for s in found), key=lambda p: (p.points.at_infinity, rank(p.points)))
    return SingularPoints(plane, f.degree(), tuple(points), count, genus)


def _described(plane: Plane, s: Singularity) -> SingularPoint:
    points = points_of(plane, s.orbit, s.point.chart != 2, s.exact)
    lines = tuple(tangents(s.germ, s.point))
    return SingularPoint(points, s.point, lines, s.milnor_number(), s.delta, s.branches, s.simple_type())
