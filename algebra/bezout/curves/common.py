"""The common points of two plane curves in good position, by Kalorkoti's method of resultants and extensions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from bezout.categories import GcdDomain, UnivariatePolynomials
from bezout.curves.extensions import Extension
from bezout.curves.fields import check_perfect
from bezout.curves.plane import Plane, coefficients_in_y, factors, plane_of
from bezout.domains import univariate_polynomials
from bezout.errors import BezoutError
from bezout.euclid.square_free import square_free_part
from bezout.polynomials import Polynomial


class CurveError(BezoutError):
    """The curves break one of the three assumptions of `common`."""


@dataclass(frozen=True)
class ConjugatePoints:
    """The points (a, Y(a)) for all roots a of the irreducible P. Y and P are polynomials in x."""

    x: Polynomial
    y: Polynomial
    Y: Polynomial
    P: Polynomial


@dataclass(frozen=True)
class CommonPoints:
    """Sorted by the degree of P, then by the coefficients of the monic P from the leading one down."""

    points: tuple[ConjugatePoints, ...]


@dataclass(frozen=True)
class Fibre:
    """The gcd of the curves over k[x]/(P), for a factor P of the resultant. It is written in `ring`, which is k[x][y].

    `points` is None if its square-free part is not linear.
    """

    P: Polynomial
    exponent: int
    ring: UnivariatePolynomials[Any, Any]
    gcd: Any
    square_free: Any
    points: ConjugatePoints | None


def common(f: Polynomial, g: Polynomial, x: int, y: int) -> CommonPoints:
    """All points, over the algebraic closure, at which f and g vanish. x and y are the indices of the variables."""
    plane, f, g = checked_curves(f, g, x, y)
    found = []
    for fibre in fibres(plane, f, g, resultant_in_y(f, g)):
        if fibre.points is None:
            raise CurveError(
                "Curves in bad position",
                f"Two common points have the same {plane.names[0]}-coordinate.\n{_change_coordinates(plane)}",
            )
        found.append(fibre.points)
    return CommonPoints(tuple(found))


def checked_curves(f: Polynomial, g: Polynomial, x: int, y: int) -> tuple[Plane, Polynomial, Polynomial]:
    """The plane and the curves in k[x, y], once they are seen to meet the assumptions that can be checked at once."""
    plane = plane_of("common", [f, g], (x, y))
    check_perfect("common", plane.field)
    f, g = plane.curve(f), plane.curve(g)
    assert isinstance(f.ring, GcdDomain)
    if f and g and leading_coefficients_meet(f, g):
        raise CurveError(
            "Leading coefficients have a common root",
            f"Both leading coefficients in {plane.names[1]} vanish for some {plane.names[0]}.\n"
            + _change_coordinates(plane),
        )
    if f.ring.gcd(f, g) != f.ring.one:
        raise CurveError(
            "The curves have infinitely many common points",
            "They share a component, their gcd. Divide both by it to find the other points.",
        )
    return plane, f, g


def leading_coefficients_meet(f: Polynomial, g: Polynomial) -> bool:
    """Whether those in y have a common root. If they have none, the resultant's roots are the x-coordinates."""
    k_x: Any = f.ring.univariate_ring(0)
    return bool(k_x.gcd(coefficients_in_y(f)[0][1], coefficients_in_y(g)[0][1]) != k_x.one)


def resultant_in_y(f: Polynomial, g: Polynomial) -> Polynomial:
    return f.ring.resultant(f, g, 1) if f and g else f.ring.one  # Beside zero there is only a constant.


def fibres(plane: Plane, f: Polynomial, g: Polynomial, resultant: Polynomial) -> Iterator[Fibre]:
    for p, exponent in factors(plane.k_t, f.ring.to_univariate(resultant, 0)):
        yield _fibre(plane, p, exponent, f, g)


def _fibre(plane: Plane, p: Any, exponent: int, f: Polynomial, g: Polynomial) -> Fibre:
    """The y-coordinates above a root a of p are the roots of gcd(f(a, y), g(a, y)), computed in (k[x]/(p))[y]."""
    ring, k_a = plane.ring, Extension(plane.k_t, p)
    k_a_y = univariate_polynomials(k_a.field, "y")
    assert isinstance(k_a_y, GcdDomain)
    gcd = k_a_y.gcd(*(k_a_y.from_terms((k, k_a.at_root(c)) for k, c in coefficients_in_y(h)) for h in (f, g)))
    h, P, points = square_free_part(k_a_y, gcd), plane.minimal_polynomial(p), None
    if k_a_y.degree(h) == 1:
        Y = plane.in_x(k_a.representative(-k_a_y.coefficient(h, 0)))
        points = ConjugatePoints(ring.generators[plane.x], ring.generators[plane.y], Y, P)
    k_x_y = univariate_polynomials(ring.univariate_ring(plane.x), plane.names[1])

    def lifted(c: Any) -> Any:
        return ring.to_univariate(plane.in_x(k_a.representative(c)), plane.x)

    return Fibre(P, exponent, k_x_y, k_x_y.mapped(k_a_y, gcd, lifted), k_x_y.mapped(k_a_y, h, lifted), points)


def _change_coordinates(plane: Plane) -> str:
    u, v = plane.names
    return f"Change coordinates: put {u}+c*{v} for {u} in both curves, with almost any c."
