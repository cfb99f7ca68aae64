"""All common points of two plane curves, with their multiplicities, in the projective plane."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from bezout.categories import GcdDomain
from bezout.curves.extensions import Extension, by_parameter
from bezout.curves.fibres import orbits_by_fibres
from bezout.curves.plane import Orbit, Selection, chart, on_the_axis
from bezout.curves.projection import orbits_by_projection
from bezout.polynomials import Polynomial

_LONGEST_REWRITTEN = 16
"""Up to this many conjugates are described by a coordinate if they can be. More are not read by eye."""


def split_common_component(f: Polynomial, g: Polynomial) -> tuple[Polynomial, Polynomial, Polynomial]:
    """The gcd d, and the coprime f/d and g/d."""
    ring = f.ring
    assert isinstance(ring, GcdDomain)
    d = ring.conventional(ring.gcd(f, g))
    return d, ring.exact_quotient(f, d), ring.exact_quotient(g, d)


def affine_orbits(f: Polynomial, g: Polynomial, wanted: Selection | None = None) -> list[Orbit]:
    """The finite common points of coprime curves in k[x, y]."""
    return (orbits_by_fibres if f.ring.base.size else orbits_by_projection)(f, g, wanted)


def orbits_at_infinity(F: Polynomial, G: Polynomial) -> list[Orbit]:
    """The points (X : Y : 0) of coprime forms. Each is a finite point of another chart, so none is inferred."""
    k_t: Any = F.ring.univariate_ring(0)

    def in_chart(i: int, among: Any) -> list[Orbit]:
        """The points that have 1 for the variable i, z = 0, and a root of `among` for the other coordinate."""
        f, g = chart(F, i), chart(G, i)
        roots = k_t.gcd_of([on_the_axis(f), on_the_axis(g), among])
        found = affine_orbits(f, g, lambda P, _: not k_t.remainder(roots, P)) if k_t.degree(roots) > 0 else []
        return [orbit for orbit in found if not orbit.Y]

    slopes = [replace(orbit, X=k_t.one, Y=k_t.remainder(k_t.x, orbit.P), D=k_t.one) for orbit in in_chart(0, k_t.zero)]
    return slopes + [replace(orbit, X=k_t.zero, Y=k_t.one, D=k_t.one) for orbit in in_chart(1, k_t.x)]


def without_denominator(k_t: Any, orbit: Orbit) -> Orbit:
    """The orbit, written with D == 1. If its points are few, the parameter is x, or else y, where that will do."""
    extension = Extension(k_t, orbit.P)
    X, Y, D = map(extension.at_root, (orbit.X, orbit.Y, orbit.D))
    # A repeated factor of the resultant is short beside the subresultants that X, Y and D come from.
    divided = extension.short_quotient if orbit.multiplicity > 1 else extension.field.quotient
    point = extension.root if extension.root * D == X else divided(X, D), divided(Y, D)
    orbit = replace(orbit, X=extension.representative(point[0]), Y=extension.representative(point[1]), D=k_t.one)
    if point[0] == extension.root or extension.degree > _LONGEST_REWRITTEN:
        return orbit
    attempts = (by_parameter(k_t, extension.field, extension.coordinates, point, t, orbit.multiplicity) for t in point)
    return next(filter(None, attempts), orbit)
