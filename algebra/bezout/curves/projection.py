"""The common points of two coprime curves over Q, by projecting them to a line from a good direction.

Suppose that the leading coefficients in y do not both vanish at x = t, and that only one common point lies above t.
Then its intersection multiplicity is the order of t as a root of Res_y(f, g). The shear that puts x - c*y for x brings
this about at every t, for all but finitely many c.
"""

from __future__ import annotations

from itertools import count
from typing import Any

from bezout.curves.plane import Orbit, coefficients_in_y, resultant_factors
from bezout.domains import univariate_polynomials
from bezout.euclid.remainder_sequences import Polynomials, regular_subresultants
from bezout.polynomials import Polynomial


def orbits_by_projection(f: Polynomial, g: Polynomial, above: Any | None = None) -> list[Orbit]:
    """All common points. With the polynomial `above`, at least those on the x-axis at its roots."""
    attempts = (_orbits(f, g, c, above) for size in count() for c in dict.fromkeys((size, -size)))
    return next(found for found in attempts if found is not None)


def _orbits(f: Polynomial, g: Polynomial, c: int, above: Any | None) -> list[Orbit] | None:
    """The points by their values t = x + c*y, or None if this c is a bad one."""
    ring = f.ring
    (x, y), k_t = ring.generators, ring.univariate_ring(0)
    f, g = sorted((h.substitute({0: x - ring.from_int(c) * y}) for h in (f, g)), key=lambda h: -h.degree_in(1))
    k_t_y = univariate_polynomials(k_t, "y")
    F, G = (k_t_y.from_terms(coefficients_in_y(h)) for h in (f, g))
    if k_t_y.leading_coefficient(F).gcd(k_t_y.leading_coefficient(G)) != 1:
        return None
    chain = [F, G, *regular_subresultants(k_t_y, F, G)][::-1]
    found = []
    for P, multiplicity in resultant_factors(f, g, above):
        # At a root of P, the gcd of F and G is the lowest subresultant that keeps its degree.
        h = next(S for S in chain if k_t_y.leading_coefficient(S) % P)
        root = _only_root(k_t_y, h, P)
        if root is None:
            return None
        Y, D = root
        found.append(Orbit(P, (k_t.x * D - c * Y) % P, Y, D, multiplicity))
    return found


def _only_root(k_t_y: Polynomials, h: Any, P: Any) -> tuple[Any, Any] | None:
    """Y and D such that, modulo P, h is a multiple of (D*y - Y)^j. That is so if (D*y - Y)*h' == j*D*h."""
    j = k_t_y.degree(h)
    Y, D = -k_t_y.coefficient(h, j - 1) % P, j * k_t_y.coefficient(h, j) % P
    difference = k_t_y.from_terms([(1, D), (0, -Y)]) * k_t_y.derivative(h) - k_t_y.constant(j * D) * h
    return None if any(c % P for _, c in k_t_y.terms(difference)) else (Y, D)
