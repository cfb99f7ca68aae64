"""Plane curves as the algorithms take them, and points as they find them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from bezout.categories import Field, UniqueFactorizationDomain
from bezout.errors import BadValue, NotSupported
from bezout.polynomials import Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.storage import flint_knows


@dataclass(frozen=True)
class Orbit:
    """The conjugate points (X(t)/D(t), Y(t)/D(t)), one for each root t of the irreducible P.

    X, Y and D are reduced modulo P. Over Q the common denominator D keeps the coefficients far shorter.
    """

    P: Any
    X: Any
    Y: Any
    D: Any
    multiplicity: int


@dataclass(frozen=True)
class Plane:
    """The variables with the indices x and y of a user's ring, as coordinates."""

    ring: PolynomialRing
    x: int
    y: int

    @property
    def names(self) -> tuple[str, str]:
        return self.ring.names[self.x], self.ring.names[self.y]

    def curve(self, f: Polynomial) -> Polynomial:
        """f in the ring that has only these two variables, x with the index 0 and y with the index 1."""
        ring = polynomial_ring(self.ring.base, ("x", "y"), Ordering.simple("lp", 2))
        return ring.from_terms(((a[self.x], a[self.y]), c) for a, c in f.terms())


def plane_of(function: str, curves: Sequence[Polynomial], coordinates: tuple[int, int] | None = None) -> Plane:
    """The plane of curves over a field that the algorithms here can work in."""
    base = curves[0].ring.base
    if not (isinstance(base, Field) and flint_knows(base)):
        raise NotSupported(f"`{function}` is supported only over the rationals and prime fields below 2^63.")
    return plane_around(curves, coordinates)


def plane_around(curves: Sequence[Polynomial], coordinates: tuple[int, int] | None = None) -> Plane:
    """Unless they are given, the coordinates are the variables that occur, made up to two with the ring's first."""
    ring = curves[0].ring
    if len(ring.names) < 2:
        raise BadValue("plane curves need two variables, and the ring has only one.", "Work in a ring with two.")
    occurring = sorted({i for f in curves for i in f.variables()})
    x, y = coordinates or sorted(list(dict.fromkeys([*occurring, 0, 1]))[:2])
    if x == y:
        raise BadValue("the two coordinates must be different variables.")
    if others := set(occurring) - {x, y}:
        raise BadValue(
            f"plane curves in {ring.names[x]} and {ring.names[y]} cannot involve `{ring.names[min(others)]}`.",
            "Put a number for it first.",
        )
    return Plane(ring, x, y)


def check_not_zero(curves: Sequence[Polynomial]) -> None:
    if not all(curves):
        raise BadValue(
            "the zero polynomial vanishes on the whole plane, and is not a curve.",
            "Write the curve p = q as the polynomial p - q, which must not cancel to 0.",
        )


def factors(ring: Any, f: Any) -> tuple[tuple[Any, int], ...]:
    assert isinstance(ring, UniqueFactorizationDomain)
    return ring.factor(f).factors


def coefficients_in_y(f: Polynomial) -> list[tuple[int, Any]]:
    """The pairs (k, c) with f = sum of c(x)*y^k, highest k first."""
    return [(k, f.ring.to_univariate(c, 0)) for k, c in sorted(f.coefficients_in(1).items(), reverse=True)]


def resultant_factors(f: Polynomial, g: Polynomial, above: Any | None) -> list[tuple[Any, int]]:
    """The irreducible factors of Res_y(f, g) with their exponents: all, or those that divide `above`."""
    ring = f.ring
    found = factors(ring.univariate_ring(0), ring.to_univariate(ring.resultant(f, g, 1), 0))
    return [(P, e) for P, e in found if above is None or not above % P]
