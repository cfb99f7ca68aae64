"""The parametrisation of a curve by a pencil of lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from bezout.curves.conics import Finding
from bezout.curves.pencil import Pencil, centre_of_pencil, pencil
from bezout.curves.plane import Plane
from bezout.curves.points import Point, given_point
from bezout.polynomials import Polynomial
from bezout.polynomials.parameters import lex_ring
from bezout.teaching.record import Part, Record, named
from bezout.teaching.workings.curves.arguments import over_extension, plane_of_curve


@dataclass(frozen=True)
class Parametrisation(Record):
    """`finding` says how the centre of the pencil was found, and is None if it was given."""

    plane: Plane
    degree: int
    point: Point
    finding: Finding | None
    pencil: Pencil

    def parts(self) -> dict[str, Part]:
        plane, extension = self.plane, self.point.extension
        ring = lex_ring(extension.field, ("x",))
        X, Y, Z = (over_extension(plane, extension, ring.from_univariate(h, 0)) for h in self.pencil.image)
        return {
            "X": X,
            "Y": Y,
            "Z": Z,
            "point": [over_extension(plane, extension, ring.constant(c)) for c in self.point.coordinates],
            "needsRoot": extension.degree > 1,
            **named(plane.ring, P=plane.minimal_polynomial(extension.modulus)),
        }


def parametrise(
    f: Polynomial, point: Sequence[Any] | None = None, coordinates: Sequence[int] | None = None
) -> Parametrisation:
    """For a conic, or a curve of degree d with a point of multiplicity d - 1."""
    plane = plane_of_curve("parametrise", f, coordinates, point or ())
    F = plane.form(f)
    centre, finding = centre_of_pencil(F) if point is None else (given_point(plane, point), None)
    return Parametrisation(plane, f.degree(), centre, finding, pencil(F, centre))
