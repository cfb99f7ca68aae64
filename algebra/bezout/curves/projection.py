"""The common points of two coprime curves over an infinite field, by projecting them to a line from a good direction.

Suppose that the leading coefficients in y do not both vanish at x = t, and that only one common point lies above t.
Then its intersection multiplicity is the order of t as a root of Res_y(f, g). The shear that puts x - c*y for x brings
this about at every t, for all but finitely many c.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

from bezout.curves.fields import small_elements
from bezout.curves.plane import Orbit, Selection, coefficients_in_y, resultant_factors, sheared
from bezout.domains import univariate_polynomials
from bezout.errors import NotSupported
from bezout.euclid.remainder_sequences import Polynomials, regular_subresultants
from bezout.polynomials import Polynomial

_IMPERFECT_ATTEMPTS = 16


def orbits_by_projection(f: Polynomial, g: Polynomial, wanted: Selection | None = None) -> list[Orbit]:
    """All common points, or those above the factors of the resultant that are wanted. A shear fixes the x-axis."""
    return next(good_projections(f, g, wanted))[1]


def good_projections(
    f: Polynomial, g: Polynomial, wanted: Selection | None = None
) -> Iterator[tuple[Any, list[Orbit]]]:
    """Each c for which t = x + c*y tells the common points apart, with the points by their values of t."""
    k = f.ring.base
    for c in islice(small_elements(k), _IMPERFECT_ATTEMPTS if k.characteristic else None):
        if (found := _orbits(f, g, c, wanted)) is not None:
            yield c, found
    raise NotSupported(
        f"with a parameter in characteristic {k.characteristic}, common points are not supported whose coordinates "
        "are inseparable, or at which both curves are singular with high multiplicity.",
        "Put a number for the parameter, or work in characteristic 0.",
    )


def _orbits(f: Polynomial, g: Polynomial, c: Any, wanted: Selection | None) -> list[Orbit] | None:
    """The points by their values t = x + c*y, or None if this c is a bad one."""
    k_t: Any = f.ring.univariate_ring(0)
    f, g = sorted((sheared(h, -c) for h in (f, g)), key=lambda h: -h.degree_in(1))
    k_t_y = univariate_polynomials(k_t, "y")
    F, G = (k_t_y.from_terms(coefficients_in_y(h)) for h in (f, g))
    if k_t.gcd(k_t_y.leading_coefficient(F), k_t_y.leading_coefficient(G)) != k_t.one:
        return None
    primes = resultant_factors(f, g, wanted)
    chain = [F, G, *regular_subresultants(k_t_y, F, G)][::-1] if primes else []
    found = []
    for P, multiplicity in primes:
        # At a root of P, the gcd of F and G is the lowest subresultant that keeps its degree.
        h = next(S for S in chain if k_t.remainder(k_t_y.leading_coefficient(S), P))
        root = _only_root(k_t_y, h, P)
        if root is None or not k_t.derivative(P):
            return None
        Y, D = root
        found.append(Orbit(P, k_t.remainder(k_t.x * D - k_t.constant(c) * Y, P), Y, D, multiplicity))
    return found


def _only_root(k_t_y: Polynomials, h: Any, P: Any) -> tuple[Any, Any] | None:
    """Y and D such that, modulo P, h is a multiple of (D*y - Y)^j. That is so if (D*y - Y)*h' == j*D*h.

    The test holds only where j! is not zero.
    """
    k_t: Any = k_t_y.base
    j = k_t_y.degree(h)
    if 0 < k_t.characteristic <= j:
        return None
    Y, D = (k_t.remainder(a, P) for a in (-k_t_y.coefficient(h, j - 1), k_t.from_int(j) * k_t_y.coefficient(h, j)))
    if j == 1:
        return Y, D
    difference = k_t_y.from_terms([(1, D), (0, -Y)]) * k_t_y.derivative(h) - k_t_y.constant(k_t.from_int(j) * D) * h
    return None if any(k_t.remainder(c, P) for _, c in k_t_y.terms(difference)) else (Y, D)
