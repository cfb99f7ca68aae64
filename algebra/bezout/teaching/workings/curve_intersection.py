"""Where two plane curves meet, checked against Bézout's theorem."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout import limits
from bezout.curves.decimals import DecimalPoint, decimal_points
from bezout.curves.intersection import affine_orbits, orbits_at_infinity, split_common_component, without_denominator
from bezout.curves.plane import Orbit, Plane, check_not_zero, plane_of
from bezout.polynomials import Polynomial
from bezout.teaching.record import Fields, Part, Record, named

MOST_POINTS = 2500
"""The product of the degrees."""


@dataclass(frozen=True)
class Points(Record):
    """(X(t), Y(t)), or at infinity (X(t) : Y(t) : 0), for each root t of the irreducible P.

    The three are written as polynomials in the plane's x. Over a prime field there are no decimals.
    """

    plane: Plane
    X: Polynomial
    Y: Polynomial
    P: Polynomial
    multiplicity: int
    at_infinity: bool
    decimals: tuple[DecimalPoint, ...]

    @property
    def count(self) -> int:
        return self.P.degree()

    def parts(self) -> dict[str, Part]:
        return named(self.plane.ring, X=self.X, Y=self.Y, P=self.P) | {
            "count": self.count,
            "multiplicity": self.multiplicity,
            "decimals": [Fields({"x": str(x), "y": str(y), "isReal": real}) for x, y, real in self.decimals],
        }


@dataclass(frozen=True)
class CurveIntersection(Record):
    """The points, and the two `degrees`, are those of the curves after their common `component` is divided out."""

    component: Polynomial
    degrees: tuple[int, int]
    finite: tuple[Points, ...]
    infinite: tuple[Points, ...]

    @property
    def totals(self) -> tuple[int, int]:
        """The sums of the multiplicities of the finite points and of those at infinity."""
        finite, infinite = (sum(p.count * p.multiplicity for p in points) for points in (self.finite, self.infinite))
        return finite, infinite

    def parts(self) -> dict[str, Part]:
        return {
            "points": [*self.finite],
            "atInfinity": [*self.infinite],
            **named(self.component.ring, component=self.component),
            "total": sum(self.totals),
            "degrees": [*self.degrees],
        }


def check_degrees(m: int, n: int) -> None:
    limits.check(max(m * n, m, n), MOST_POINTS, "common points")


def intersect_curves(f: Polynomial, g: Polynomial, coordinates: tuple[int, int] | None = None) -> CurveIntersection:
    """Conjugate points come by their number, then by the coefficients of P, X and Y."""
    plane = plane_of("intersectCurves", [f, g], coordinates)
    check_not_zero([f, g])
    check_degrees(f.degree(), g.degree())
    component, f, g = split_common_component(f, g)
    F, G = plane.curve(f), plane.curve(g)
    finite = sorted((_points(plane, orbit, False) for orbit in affine_orbits(F, G)), key=_rank)
    infinite = sorted((_points(plane, orbit, True) for orbit in orbits_at_infinity(F, G)), key=_rank)
    found = CurveIntersection(component, (f.degree(), g.degree()), tuple(finite), tuple(infinite))
    if sum(found.totals) != f.degree() * g.degree():
        raise ArithmeticError(f"the multiplicities add up to {sum(found.totals)}, against Bézout's theorem")
    return found


def _points(plane: Plane, orbit: Orbit, at_infinity: bool) -> Points:
    ring = plane.ring
    exact = orbit if at_infinity else without_denominator(ring.univariate_ring(plane.x), orbit)
    X, Y, P = (ring.from_univariate(h, plane.x) for h in (exact.X, exact.Y, exact.P))
    decimals = () if ring.characteristic else tuple(decimal_points(orbit))
    return Points(plane, X, Y, ring.conventional(P), orbit.multiplicity, at_infinity, decimals)


def _rank(points: Points) -> tuple[int, list[Any]]:
    """Single points come by their coordinates alone."""
    ring, n = points.plane.ring, points.count
    polynomials = [ring.to_univariate(h, points.plane.x) for h in (points.P, points.X, points.Y)[n == 1 :]]
    return n, [int(h[k]) if ring.characteristic else h[k] for h in polynomials for k in range(n, -1, -1)]
