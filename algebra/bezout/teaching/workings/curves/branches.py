"""The branches of a plane curve at a point, with its Newton polygon."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from bezout import limits
from bezout.curves.plane import Plane, factors
from bezout.curves.points import Point, given_point, order
from bezout.curves.puiseux import Branch, Edge, branches, newton_polygon
from bezout.errors import BadValue
from bezout.polynomials import Polynomial
from bezout.polynomials.parameters import lex_ring
from bezout.teaching.record import Fields, Part, Record, named
from bezout.teaching.workings.curves.arguments import over_extension, plane_of_curve

TERMS, MOST_TERMS = 3, 100


@dataclass(frozen=True)
class Branches(Record):
    """The `germ` is the curve with the point moved to the origin. If it has the factor x, that line is a branch too."""

    plane: Plane
    point: Point
    germ: Polynomial
    edges: tuple[Edge, ...]
    series: tuple[Branch, ...]

    @property
    def is_vertical(self) -> bool:
        return all(i for (i, _), _ in self.germ.terms())

    @property
    def corners(self) -> list[tuple[int, ...]]:
        return [min(a for a, _ in self.germ.terms()), *(edge.end for edge in self.edges)]

    @property
    def count(self) -> int:
        return self.is_vertical + sum(branch.extension.degree for branch in self.series)

    def parts(self) -> dict[str, Part]:
        one, rational = self.plane.field.one, self.point.extension
        vertical = [Branch(rational, self.plane.field.zero, 1, ((1, one),))] * self.is_vertical
        return {
            **named(self.plane.ring, curve=self.plane.restored(self.germ)),
            "polygon": [[*corner] for corner in self.corners],
            "branches": [*map(self._fields, (*vertical, *self.series))],
            "count": self.count,
        }

    def _fields(self, branch: Branch) -> Fields:
        """The branch as a parametrisation, in x for T."""
        plane, extension = self.plane, branch.extension
        ring = lex_ring(extension.field, ("x",))
        X, Y = (
            ring.constant(extension.embed(self.point.coordinates[i])) + ring.from_terms(((k,), c) for k, c in terms)
            for i, terms in zip(self.point.axes, ([(branch.ramification, branch.scale)], branch.terms), strict=True)
        )
        return Fields(
            {
                "X": over_extension(plane, extension, X),
                "Y": over_extension(plane, extension, Y),
                **named(plane.ring, P=plane.minimal_polynomial(extension.modulus)),
                "count": extension.degree,
                "ramification": branch.ramification,
                "error": branch.error or 0,
            }
        )


def puiseux_branches(
    f: Polynomial, point: Sequence[Any], terms: int = TERMS, coordinates: Sequence[int] | None = None
) -> Branches:
    """Each series has this many terms, or more if it takes more to tell it from the other ones."""
    plane = plane_of_curve("puiseuxBranches", f, coordinates, point)
    if terms < 1:
        raise BadValue("the number of terms must be positive.")
    limits.check(terms, MOST_TERMS, "terms of a series")
    centre = given_point(plane, point)
    germ = centre.germ(plane.form(f))
    if not order(germ):
        raise BadValue("this point is not on the curve, so no branch passes through it.")
    if any(e > 1 and order(h) for h, e in factors(germ.ring, germ)):
        raise BadValue(
            "the curve is not reduced: a repeated factor of its equation vanishes at this point.",
            "Factor the equation, and take each factor once.",
        )
    return Branches(plane, centre, germ, tuple(newton_polygon(germ)), tuple(branches(germ, terms)))
