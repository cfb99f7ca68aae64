"""The common points of two plane curves in good position, by Kalorkoti's method of resultants and extensions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from bezout.categories import GcdDomain, UnivariatePolynomials
from bezout.curves.plane import factors, plane_of
from bezout.domains import residue_ring, univariate_polynomials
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
    """Above the roots of P, a factor of the resultant: the gcd of the curves in `ring`, which is (k[x]/(P))[y].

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
    found = []
    for fibre in fibres(f, g, x, y, checked_resultant(f, g, x, y)):
        if fibre.points is None:
            raise CurveError(
                "Curves in bad position",
                f"Two common points have the same {f.ring.names[x]}-coordinate.\n{_change_coordinates(f, x, y)}",
            )
        found.append(fibre.points)
    return CommonPoints(tuple(found))


def checked_resultant(f: Polynomial, g: Polynomial, x: int, y: int) -> Polynomial:
    """Res_y(f, g). As the leading coefficients in y have no common root, its roots are the x-coordinates."""
    _check_assumptions(f, g, x, y)
    return f.ring.resultant(f, g, y) if f and g else f.ring.one  # Beside zero there is only a constant.


def fibres(f: Polynomial, g: Polynomial, x: int, y: int, resultant: Polynomial) -> Iterator[Fibre]:
    for p, exponent in factors(f.ring.univariate_ring(x), f.ring.to_univariate(resultant, x)):
        yield _fibre(p, exponent, f, g, x, y)


def _fibre(p: Any, exponent: int, f: Polynomial, g: Polynomial, x: int, y: int) -> Fibre:
    """The y-coordinates above a root a of p are the roots of gcd(f(a, y), g(a, y)), computed in (k[x]/(p))[y]."""
    ring = f.ring
    k_a = residue_ring(ring.univariate_ring(x), p)
    k_a_y = univariate_polynomials(k_a, ring.names[y])
    assert isinstance(k_a_y, GcdDomain)

    def at_root(h: Polynomial) -> Any:
        return k_a_y.from_terms((k, k_a.reduce(ring.to_univariate(c, x))) for k, c in h.coefficients_in(y).items())

    gcd = k_a_y.gcd(at_root(f), at_root(g))
    h, P, points = square_free_part(k_a_y, gcd), ring.conventional(ring.from_univariate(p, x)), None
    if k_a_y.degree(h) == 1:
        Y = ring.from_univariate(-k_a_y.coefficient(h, 0).representative, x)
        points = ConjugatePoints(ring.generators[x], ring.generators[y], Y, P)
    return Fibre(P, exponent, k_a_y, gcd, h, points)


def _check_assumptions(f: Polynomial, g: Polynomial, x: int, y: int) -> None:
    ring = plane_of("common", [f, g], (x, y)).ring
    assert isinstance(ring, GcdDomain)
    if f and g:
        f0, g0 = (h.coefficients_in(y)[h.degree_in(y)] for h in (f, g))
        if ring.gcd(f0, g0) != ring.one:
            raise CurveError(
                "Leading coefficients have a common root",
                f"Both leading coefficients in {ring.names[y]} vanish for some {ring.names[x]}.\n"
                + _change_coordinates(f, x, y),
            )
    if ring.gcd(f, g) != ring.one:
        raise CurveError(
            "The curves have infinitely many common points",
            "They share a component, their gcd. Divide both by it to find the other points.",
        )


def _change_coordinates(f: Polynomial, x: int, y: int) -> str:
    u, v = f.ring.names[x], f.ring.names[y]
    return f"Change coordinates: put {u}+c*{v} for {u} in both curves, with almost any c."
