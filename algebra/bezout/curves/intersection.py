"""All common points of two plane curves, with their multiplicities, in the projective plane."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from bezout.categories import GcdDomain
from bezout.curves.extensions import Extension, by_parameter
from bezout.curves.fibres import orbits_by_fibres
from bezout.curves.plane import Orbit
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


def affine_orbits(f: Polynomial, g: Polynomial, above: Any | None = None) -> list[Orbit]:
    """The finite common points of coprime curves in k[x, y]."""
    return (orbits_by_fibres if f.ring.characteristic else orbits_by_projection)(f, g, above)


def orbits_at_infinity(f: Polynomial, g: Polynomial) -> list[Orbit]:
    """The points (X : Y : 0). Each is found as a finite point of another chart, so nothing is inferred from a total."""
    ring = f.ring
    k_t = ring.univariate_ring(0)

    def on_the_axis(kept: int, among: Any) -> list[Orbit]:
        """The points of a chart that have z = 0, and a root of `among` for the other coordinate."""
        F, G = (_chart(h, kept) for h in (f, g))
        on_F, on_G = (ring.to_univariate(H.coefficients_in(1)[0], 0) for H in (F, G))
        roots = on_F.gcd(on_G).gcd(among)
        return [orbit for orbit in affine_orbits(F, G, roots) if not orbit.Y] if roots.degree() > 0 else []

    slopes = [replace(orbit, X=k_t.one, Y=k_t.x % orbit.P, D=k_t.one) for orbit in on_the_axis(1, k_t.zero)]
    vertical = [replace(orbit, X=k_t.zero, Y=k_t.one, D=k_t.one) for orbit in on_the_axis(0, k_t.x)]
    return slopes + vertical


def _chart(f: Polynomial, kept: int) -> Polynomial:
    """Homogenise with z, and put 1 for the variable that is not kept. The coordinates are the kept one and z."""
    degree = f.degree()
    return f.ring.from_terms(((a[kept], degree - sum(a)), c) for a, c in f.terms())


def without_denominator(k_t: Any, orbit: Orbit) -> Orbit:
    """The orbit, written with D == 1. If its points are few, the parameter is x, or else y, where that will do."""
    P = orbit.P
    if orbit.D != 1:
        inverse = orbit.D.xgcd(P)[1]
        Y = orbit.Y * inverse % P
        X = k_t.x % P if k_t.x * orbit.D % P == orbit.X else orbit.X * inverse % P
        orbit = replace(orbit, X=X, Y=Y, D=k_t.one)
    if k_t.x % P == orbit.X or P.degree() > _LONGEST_REWRITTEN:
        return orbit
    extension = Extension(k_t, P)
    point = extension.at_root(orbit.X), extension.at_root(orbit.Y)
    attempts = (by_parameter(k_t, extension.field, extension.coordinates, point, t, orbit.multiplicity) for t in point)
    return next(filter(None, attempts), orbit)
