"""A point of the projective plane, and the equation of a curve in coordinates that are centred there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from math import comb
from typing import Any

from bezout.curves.extensions import Extension
from bezout.curves.plane import Orbit, Plane, chart
from bezout.domains import QQ
from bezout.errors import BadValue
from bezout.polynomials import Polynomial
from bezout.polynomials.parameters import lex_ring


@dataclass(frozen=True)
class Point:
    """(a : b : 1), (1 : b : 0) or (0 : 1 : 0), over an extension of the field. It stands for its conjugates."""

    extension: Extension
    coordinates: tuple[Any, ...]

    @classmethod
    def of(cls, extension: Extension, coordinates: Sequence[Any]) -> Point:
        """From any homogeneous coordinates."""
        inverse = extension.field.inverse(next(coordinates[i] for i in (2, 0, 1) if coordinates[i]))
        return cls(extension, tuple(c * inverse for c in coordinates))

    @classmethod
    def of_orbit(cls, k_t: Any, orbit: Orbit, at_infinity: bool = False) -> Point:
        """From an orbit without a denominator."""
        extension = Extension(k_t, orbit.P)
        return cls(extension, tuple(map(extension.at_root, (orbit.X, orbit.Y, k_t.from_int(int(not at_infinity))))))

    @property
    def chart(self) -> int:
        """The index of the coordinate that is 1."""
        return next(i for i in (2, 0, 1) if self.coordinates[i])

    @property
    def axes(self) -> list[int]:
        """The indices of the other two."""
        return [i for i in range(3) if i != self.chart]

    def germ(self, F: Polynomial) -> Polynomial:
        """The form in the point's chart, moved so that the point is the origin."""
        return translated(self.extension.extended(chart(F, self.chart)), *(self.coordinates[i] for i in self.axes))

    def cone(self, h: Polynomial) -> Polynomial:
        """Lines through the point, as a form in x, y and z, from their equation h in the coordinates of a germ."""
        ring = lex_ring(self.extension.field, ("x", "y", "z"))
        u, v = (ring.generators[i] - ring.generators[self.chart].scaled(self.coordinates[i]) for i in self.axes)
        form = ring.sum((u**i * v**j).scaled(c) for (i, j), c in h.terms())
        return ring.conventional(form) if ring.base is QQ else form


def given_point(plane: Plane, coordinates: Sequence[Any]) -> Point:
    """From a user's two affine or three homogeneous coordinates."""
    if len(coordinates) not in (2, 3):
        raise BadValue("a point has two coordinates, or three homogeneous ones.")
    if len(coordinates) == 3 and not any(coordinates):
        raise BadValue("(0 : 0 : 0) is not a point of the projective plane.")
    return Point.of(
        Extension(plane.k_t, plane.k_t.x), [*map(plane.coefficients.into, coordinates), plane.field.one][:3]
    )


def translated(f: Polynomial, a: Any, b: Any) -> Polynomial:
    """f(x + a, y + b). Each a^i * b^j is formed once, since these are the costly products in a large field."""
    K = f.ring.base

    @cache
    def power(i: int, j: int) -> Any:
        return power(i, j - 1) * b if j else K.power(a, i)

    terms: dict[tuple[int, ...], Any] = {}
    for (m, n), c in f.terms():
        for i in range(m + 1 if a else 1):
            for j in range(n + 1 if b else 1):
                term = K.from_int(comb(m, i) * comb(n, j)) * c * power(i, j)
                terms[m - i, n - j] = terms.get((m - i, n - j), K.zero) + term
    return f.ring.from_terms(terms.items())


def order(f: Polynomial) -> int:
    """The lowest degree of a term, which is the multiplicity of the curve at the origin."""
    return min(sum(a) for a, _ in f.terms())


def tangent_cone(f: Polynomial) -> Polynomial:
    return f.jet(order(f))
