"""The common points of two coprime curves over a finite field, one vertical line at a time.

A small field may have no change of coordinates that keeps the points apart: four points with coordinates in F_2 have
only two values of x between them. So the points on each line are told apart by factoring, in a tower of extensions.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from bezout.categories import GcdDomain
from bezout.curves.extensions import Extension, with_one_parameter
from bezout.curves.multiplicity import multiplicity_at
from bezout.curves.plane import Orbit, Selection, coefficients_in_y, factors, resultant_factors
from bezout.domains import univariate_polynomials
from bezout.polynomials import Polynomial


def orbits_by_fibres(f: Polynomial, g: Polynomial, wanted: Selection | None = None) -> list[Orbit]:
    """All common points, or those above the factors of the resultant that are wanted."""
    return [orbit for P, e in resultant_factors(f, g, wanted) for orbit in _fibre(f, g, P, e)]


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
            yield Orbit(P, lower.representative(lower.root), lower.representative(upper.root), k_x.one, multiplicity)
        else:
            yield with_one_parameter(lower, upper, multiplicity)


def _multiplicity(f: Polynomial, g: Polynomial, lower: Extension, upper: Extension) -> int:
    f, g = (upper.extended(lower.extended(h)) for h in (f, g))
    return multiplicity_at(f, g, upper.embed(lower.root), upper.root)
