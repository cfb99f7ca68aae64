"""The common points of two coprime curves over a prime field, one vertical line at a time.

A small field may have no change of coordinates that keeps the points apart: four points with coordinates in F_2 have
only two values of x between them. So the points on each line are told apart by factoring, in a tower of extensions.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from typing import Any

from bezout.categories import GcdDomain
from bezout.curves.extensions import Extension, by_parameter
from bezout.curves.multiplicity import multiplicity_at
from bezout.curves.plane import Orbit, coefficients_in_y, factors, resultant_factors
from bezout.domains import univariate_polynomials
from bezout.polynomials import Polynomial, polynomial_ring


def orbits_by_fibres(f: Polynomial, g: Polynomial, above: Any | None = None) -> list[Orbit]:
    """All common points, or those whose x is a root of the polynomial `above`."""
    return [orbit for P, e in resultant_factors(f, g, above) for orbit in _fibre(f, g, P, e)]


def _fibre(f: Polynomial, g: Polynomial, P: Any, exponent: int) -> Iterator[Orbit]:
    """The points above the roots of P, which divides the resultant `exponent` times."""
    k_x = f.ring.univariate_ring(0)
    lower = Extension(k_x, P)
    K_y = univariate_polynomials(lower.field, "y")
    assert isinstance(K_y, GcdDomain)
    F, G = (K_y.from_terms((k, lower.at_root(c)) for k, c in coefficients_in_y(h)) for h in (f, g))
    h = K_y.gcd(F, G)
    primes = [h] if K_y.degree(h) == 1 else [q for q, _ in factors(K_y, h)]
    # The exponent is the sum of all multiplicities on the line, unless some of it belongs to its point at infinity.
    is_alone = len(primes) == 1 and (K_y.degree(F) == f.degree_in(1) or K_y.degree(G) == g.degree_in(1))
    for q in primes:
        upper = Extension(K_y, q)
        multiplicity = exponent // upper.degree if is_alone else _multiplicity(f, g, lower, upper)
        if upper.degree == 1:
            Y = k_x.from_terms(enumerate(lower.coordinates(upper.root)))
            yield Orbit(P, k_x.x % P, Y, k_x.one, multiplicity)
        else:
            yield _with_one_parameter(k_x, lower, upper, multiplicity)


def _multiplicity(f: Polynomial, g: Polynomial, lower: Extension, upper: Extension) -> int:
    ring = polynomial_ring(upper.field, f.ring.names, f.ring.ordering)
    f, g = (ring.from_terms((a, upper.embed(lower.embed(c))) for a, c in h.terms()) for h in (f, g))
    return multiplicity_at(f, g, upper.embed(lower.root), upper.root)


def _with_one_parameter(k_x: Any, lower: Extension, upper: Extension, multiplicity: int) -> Orbit:
    """Some y + c(x) generates k(x, y): each maximal subfield holds it for the c of only one coset in k(x)."""
    p, point = k_x.characteristic, (upper.embed(lower.root), upper.root)

    def coordinates(element: Any) -> list[Any]:
        return [c for a in upper.coordinates(element) for c in lower.coordinates(a)]

    def attempt(n: int) -> Orbit | None:
        c = k_x.from_terms((k + 1, k_x.base.from_int(n // p**k)) for k in range(n.bit_length()))  # The digits of n.
        t = upper.root + upper.embed(lower.at_root(c))
        return by_parameter(k_x, upper.field, coordinates, point, t, multiplicity)

    return next(filter(None, map(attempt, count())))
