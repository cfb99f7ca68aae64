"""The real points of curves over Q: those that a picture must show, and enough of the others to draw them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from flint import fmpq, fmpq_poly

from bezout.curves.decimals import DecimalPoint, real_decimal_points, real_values
from bezout.curves.intersection import affine_orbits, split_common_component
from bezout.curves.plane import factors, homogenised
from bezout.curves.points import Point
from bezout.curves.real_roots import real_roots, root_bound
from bezout.curves.singularities import tangents
from bezout.polynomials import Polynomial

Spot = tuple[fmpq, fmpq]

_DIGITS = 20
_FINENESS = fmpq(1, 2**14)
"""Of a crossing, as a share of the window: a small part of a pixel."""


class Window(NamedTuple):
    left: fmpq
    right: fmpq
    bottom: fmpq
    top: fmpq

    def holds(self, spot: Spot) -> bool:
        return bool(self.left <= spot[0] <= self.right and self.bottom <= spot[1] <= self.top)


def components(f: Polynomial) -> list[Polynomial]:
    """The irreducible factors, each once: a repeated factor changes no point."""
    return [h for h, _ in factors(f.ring, f)]


def real_intersections(f: Polynomial, g: Polynomial, digits: int = _DIGITS) -> list[DecimalPoint]:
    """The real common points that are left when the common component is divided out."""
    _, f, g = split_common_component(f, g)
    return sorted(point for orbit in affine_orbits(f, g) for point in real_decimal_points(orbit, digits))


def real_tangents(f: Polynomial, point: Point) -> Iterator[tuple[Spot, Spot]]:
    """Each real one of these conjugate finite points, with the direction of each real tangent of the curve there."""
    extension = point.extension
    for form, _ in tangents(point.germ(homogenised(f, f.degree())), point):
        terms, m = dict(form.terms()), form.degree()
        numbers = [*point.coordinates[:2], *(terms.get((m - j, j), extension.field.zero) for j in range(m + 1))]
        for a, b, *coefficients in real_values(extension.modulus, list(map(extension.representative, numbers))):
            slopes = fmpq_poly(coefficients)
            bound = root_bound(slopes) if slopes.degree() > 0 else fmpq()
            yield from (((a, b), (fmpq(1), slope)) for slope in real_roots(slopes, -bound, bound, fmpq(1, 2**60)))
            yield from [((a, b), (fmpq(), fmpq(1)))] * (slopes.degree() < m)


def spot(point: DecimalPoint) -> Spot:
    return fmpq(*point.x.real.as_integer_ratio()), fmpq(*point.y.real.as_integer_ratio())


def landmarks(h: Polynomial, centre: Spot) -> list[Spot]:
    """Points of an irreducible curve, at least one on each of its bounded pieces and at least one if it has any.

    They are where its tangent is vertical or horizontal, or where it has none. Isolated points are among the last.
    If there are no such points, those nearest to the centre stand in.
    """
    x, y = (v - h.ring.constant(c) for v, c in zip(h.ring.generators, centre, strict=True))
    h_x, h_y = h.derivative(0), h.derivative(1)
    for conditions in ((h_x, h_y), (x * h_y - y * h_x,)):
        if found := [spot(point) for g in conditions if g for point in real_intersections(h, g)]:
            return found
    return []


def crossings(h: Polynomial, window: Window, count: int) -> Iterator[Spot]:
    """Where the curve meets `count` vertical and `count` horizontal lines across the window.

    Exact roots, unlike changes of sign on a grid, miss neither a cusp nor two branches that run close together.
    """
    ring, sides = h.ring, (window[:2], window[2:])
    for across, along in ((0, 1), (1, 0)):
        (low, high), (start, end) = sides[across], sides[along]
        coefficients = h.coefficients_in(along)
        polynomials = [ring.to_univariate(coefficients.get(k, ring.zero), across) for k in range(max(coefficients) + 1)]
        for i in range(count + 1):
            value = low + (high - low) * fmpq(i, count)
            for root in real_roots(fmpq_poly([c(value) for c in polynomials]), start, end, (end - start) * _FINENESS):
                yield (root, value) if across else (value, root)
