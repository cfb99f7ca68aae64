"""Sylvester's matrix, whose determinant is the resultant."""

from __future__ import annotations

from bezout.categories import E, P, UnivariatePolynomials


def sylvester_rows(ring: UnivariatePolynomials[P, E], f: P, g: P) -> list[list[E]]:
    """For degrees m and n: the coefficients of x^(n-1)*f, ..., x*f, f and then those of x^(m-1)*g, ..., x*g, g."""
    m, n = ring.degree(f), ring.degree(g)
    multiples = [ring.power(ring.x, k) * h for h, count in ((f, n), (g, m)) for k in reversed(range(count))]
    return [[ring.coefficient(h, k) for k in reversed(range(m + n))] for h in multiples]
