"""Where two plane curves meet, checked against Bézout's theorem."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from bezout import limits
from bezout.curves.decimals import DecimalPoint, decimal_points
from bezout.curves.extensions import mapped
from bezout.curves.families import Specialisation, suspect_values
from bezout.curves.fields import sort_key
from bezout.curves.intersection import affine_orbits, orbits_at_infinity, split_common_component, without_denominator
from bezout.curves.plane import Orbit, Plane, chart, check_not_zero, plane_of
from bezout.domains import QQ
from bezout.errors import DivisionByZero
from bezout.polynomials import Polynomial
from bezout.teaching.record import Fields, Part, Record, named

MOST_POINTS = 2500
"""The product of the degrees."""


@dataclass(frozen=True)
class Points(Record):
    """(X(t), Y(t)), or at infinity (X(t) : Y(t) : 0), for each root t of the irreducible P.

    The three are written as polynomials in the plane's x. Only over Q are there decimals.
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

    plane: Plane
    component: Polynomial
    degrees: tuple[int, int]
    finite: tuple[Points, ...]
    infinite: tuple[Points, ...]
    special: tuple[SpecialValues, ...] = ()

    @property
    def multiplicities(self) -> tuple[list[int], list[int]]:
        """That of each finite point and that of each point at infinity, the highest first."""
        finite, infinite = (
            sorted((p.multiplicity for p in points for _ in range(p.count)), reverse=True)
            for points in (self.finite, self.infinite)
        )
        return finite, infinite

    @property
    def totals(self) -> tuple[int, int]:
        """The sums of the multiplicities of the finite points and of those at infinity."""
        finite, infinite = self.multiplicities
        return sum(finite), sum(infinite)

    def parts(self) -> dict[str, Part]:
        return {
            "points": [*self.finite],
            "atInfinity": [*self.infinite],
            **named(self.component.ring, component=self.component),
            "total": sum(self.totals),
            "degrees": [*self.degrees],
            "special": [*self.special],
        }


@dataclass(frozen=True)
class SpecialValues(Record):
    """The values of the parameters at which the irreducible `condition` vanishes, and how the curves meet there.

    The `intersection` is over the field that these values generate. There is none if a curve is not defined there.
    """

    plane: Plane
    condition: Any
    value: Any | None
    changes: tuple[str, ...]
    intersection: CurveIntersection | None

    def parts(self) -> dict[str, Part]:
        finite, infinite = self.intersection.multiplicities if self.intersection else ([], [])
        return named(self.plane.ring.base, condition=self.condition, value=self.value) | {
            "change": ", ".join(self.changes),
            "multiplicities": [*finite],
            "atInfinity": [*infinite],
        }


def check_degrees(m: int, n: int) -> None:
    limits.check(max(m * n, m, n), MOST_POINTS, "common points")


def intersect_curves(f: Polynomial, g: Polynomial, coordinates: Sequence[int] | None = None) -> CurveIntersection:
    """Conjugate points come by their number, then by the coefficients of P, X and Y."""
    plane = plane_of("intersectCurves", [f, g], coordinates)
    generic = intersection_in(plane, f, g)
    if not plane.coefficients.parameters:
        return generic
    suspects = suspect_values(plane.form(f), plane.form(g))
    return replace(generic, special=tuple(filter(None, (_special(generic, f, g, values) for values in suspects))))


def intersection_in(plane: Plane, f: Polynomial, g: Polynomial) -> CurveIntersection:
    check_not_zero([f, g])
    check_degrees(f.degree(), g.degree())
    component, f, g = split_common_component(f, g)
    F, G = plane.form(f), plane.form(g)
    finite = sorted((points_of(plane, orbit, False) for orbit in affine_orbits(chart(F, 2), chart(G, 2))), key=rank)
    infinite = sorted((points_of(plane, orbit, True) for orbit in orbits_at_infinity(F, G)), key=rank)
    found = CurveIntersection(plane, component, (f.degree(), g.degree()), tuple(finite), tuple(infinite))
    if sum(found.totals) != f.degree() * g.degree():
        raise ArithmeticError(f"the multiplicities add up to {sum(found.totals)}, against Bézout's theorem")
    return found


def _special(generic: CurveIntersection, f: Polynomial, g: Polynomial, values: Specialisation) -> SpecialValues | None:
    """None if the curves meet at these values as they do in general."""
    plane, found = generic.plane, None
    into, back = plane.coefficients.into, plane.coefficients.back
    try:
        f, g = (mapped(h, values.field, lambda c: values.of(into(c))) for h in (f, g))
    except DivisionByZero:
        changes = ["a denominator vanishes"]
    else:
        found = intersection_in(plane.over(values.field), f, g) if f and g else None
        changes = _changes(generic, found) if found else ["an equation vanishes"]
    value = None if values.value is None else back(values.value)
    return SpecialValues(plane, back(values.condition), value, tuple(changes), found) if changes else None


def _changes(generic: CurveIntersection, special: CurveIntersection) -> list[str]:
    """While the curves keep their degrees and share nothing more, their common points move continuously."""
    before, after = generic.component.degree(), special.component.degree()
    changes = {
        "the curves share a component": after > before,
        "a degree falls": sum(special.degrees) + 2 * after < sum(generic.degrees) + 2 * before,
    }
    if not any(changes.values()):
        changes = {
            "points come together": sum(map(len, special.multiplicities)) < sum(map(len, generic.multiplicities)),
            "points go to infinity": special.totals[0] < generic.totals[0],
        }
    return [change for change, happens in changes.items() if happens]


def points_of(plane: Plane, orbit: Orbit, at_infinity: bool, exact: Orbit | None = None) -> Points:
    """`exact` is the same orbit without a denominator, if that is known."""
    exact = exact or (orbit if at_infinity else without_denominator(plane.k_t, orbit))
    X, Y, P = plane.in_x(exact.X), plane.in_x(exact.Y), plane.minimal_polynomial(exact.P)
    decimals = tuple(decimal_points(orbit)) if plane.field is QQ else ()
    return Points(plane, X, Y, P, orbit.multiplicity, at_infinity, decimals)


def rank(points: Points) -> tuple[int, list[Any]]:
    """Single points come by their coordinates alone."""
    plane, n = points.plane, points.count
    polynomials = [dict(plane.curve(h).terms()) for h in (points.P, points.X, points.Y)[n == 1 :]]
    return n, [sort_key(plane.field, h.get((k, 0), plane.field.zero)) for h in polynomials for k in range(n, -1, -1)]
