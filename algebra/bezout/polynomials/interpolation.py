"""Interpolation in several variables."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

from bezout import limits
from bezout.categories import E, Field
from bezout.errors import BadValue
from bezout.linear.echelon import solution
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.ring import PolynomialRing


def from_values_at_powers(ring: PolynomialRing, point: Sequence[E], values: Sequence[E], degree: int) -> Polynomial:
    """The f over a field, of at most this degree in each variable, that is values[k] at the k-th power of the point.

    The coefficients solve a transposed Vandermonde system in the values of the monomials at the point (Zippel 1990).
    """
    field, n = ring.base, len(ring.names)
    assert isinstance(field, Field)
    if degree < 0 or len(point) != n or len(values) != (degree + 1) ** n:
        raise BadValue(f"a point with {n} coordinates is wanted, and a value for each of the (degree+1)^{n} monomials.")
    limits.check_entries(len(values) ** 2)
    exponents = list(product(range(degree + 1), repeat=n))
    nodes = [field.product(map(field.power, point, a)) for a in exponents]
    found = solution(field, [[field.power(c, k) for c in nodes] for k in range(len(values))], values)
    if found is None or len(set(map(ring.constant, nodes))) < len(nodes):
        raise BadValue("the monomials must have different values at the point.", "Take different primes.")
    return ring.from_terms((a, c) for a, c in zip(exponents, found, strict=True) if c)
