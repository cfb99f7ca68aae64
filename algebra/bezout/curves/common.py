"""The common points of two plane curves in good position, by Kalorkoti's method of resultants and extensions."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout.categories import Field, GcdDomain, UniqueFactorizationDomain
from bezout.domains import residue_ring, univariate_polynomials
from bezout.errors import BadValue, BezoutError, NotSupported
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


def common(f: Polynomial, g: Polynomial, x: int, y: int) -> CommonPoints:
    """All points, over the algebraic closure, at which f and g vanish. x and y are the indices of the variables.

    If the leading coefficients in y have no common root, the x-coordinates are the roots of Res_y(f, g).
    """
    _check_assumptions(f, g, x, y)
    if not f or not g:  # The other is a nonzero constant.
        return CommonPoints(())
    ring, k_x = f.ring, f.ring.univariate_ring(x)
    assert isinstance(k_x, UniqueFactorizationDomain)
    resultant = ring.to_univariate(ring.resultant(f, g, y), x)
    return CommonPoints(tuple(_points_above(p, f, g, x, y) for p, _ in k_x.factor(resultant).factors))


def _points_above(p: Any, f: Polynomial, g: Polynomial, x: int, y: int) -> ConjugatePoints:
    """The y-coordinates above a root a of p are the roots of gcd(f(a, y), g(a, y)), computed in (k[x]/(p))[y]."""
    ring = f.ring
    k_a = residue_ring(ring.univariate_ring(x), p)
    k_a_y = univariate_polynomials(k_a, ring.names[y])
    assert isinstance(k_a_y, GcdDomain)

    def at_root(h: Polynomial) -> Any:
        return k_a_y.from_terms((k, k_a.reduce(ring.to_univariate(c, x))) for k, c in h.coefficients_in(y).items())

    h = square_free_part(k_a_y, k_a_y.gcd(at_root(f), at_root(g)))
    if k_a_y.degree(h) != 1:
        raise CurveError(
            "Curves in bad position",
            f"Two common points have the same {ring.names[x]}-coordinate.\n{_change_coordinates(f, x, y)}",
        )
    Y = ring.from_univariate(-k_a_y.coefficient(h, 0).representative, x)
    return ConjugatePoints(ring.generators[x], ring.generators[y], Y, ring.tidy(ring.from_univariate(p, x)))


def _check_assumptions(f: Polynomial, g: Polynomial, x: int, y: int) -> None:
    ring = f.ring
    if not (isinstance(ring.base, Field) and isinstance(ring, UniqueFactorizationDomain)):
        raise NotSupported("`common` is supported only over the rationals and prime fields.")
    if x == y:
        raise BadValue("the two coordinates must be different variables.")
    if others := {*f.variables(), *g.variables()} - {x, y}:
        raise BadValue(
            f"plane curves in {ring.names[x]} and {ring.names[y]} cannot involve `{ring.names[min(others)]}`."
        )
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
    return f"Change coordinates: for almost every c, putting {u}+c*{v} for {u} in both curves mends this."
