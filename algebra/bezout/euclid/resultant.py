"""Pseudo-division, resultants and discriminants."""

from __future__ import annotations

from typing import cast

from bezout import limits
from bezout.categories import (
    CommutativeRing,
    Division,
    E,
    IntegralDomain,
    P,
    PolynomialsOverDomain,
    UnivariatePolynomials,
)
from bezout.euclid.berkowitz import division_free_determinant


def pseudo_division(ring: UnivariatePolynomials[P, E], f: P, g: P) -> Division[P]:
    """q and r with lc(g)^(deg f - deg g + 1) * f == q*g + r, over an integral domain."""
    scale = ring.base.power(ring.leading_coefficient(g), max(ring.degree(f) - ring.degree(g) + 1, 0))
    return ring.long_division(ring.constant(scale) * f, g)


def lazy_pseudo_division(ring: UnivariatePolynomials[P, E], f: P, g: P) -> tuple[int, P, P]:
    """n, q and r with lc(g)^n * f == q*g + r, where n counts only the steps that have a term to remove."""
    n, q, lead = 0, ring.zero, ring.constant(ring.leading_coefficient(g))
    while f and (k := ring.degree(f) - ring.degree(g)) >= 0:
        term = ring.monomial(ring.leading_coefficient(f), k)
        n, q, f = n + 1, q * lead + term, f * lead - term * g
    return n, q, f


def resultant(ring: UnivariatePolynomials[P, E], f: P, g: P) -> E:
    """The determinant of Sylvester's matrix. Over an integral domain it ends the subresultants (Collins 1967)."""
    R, m, n = ring.base, ring.degree(f), ring.degree(g)
    if not f or not g:
        return R.zero
    if not isinstance(R, IntegralDomain):
        limits.check_entries((m + n) ** 2)
        shifts = [h * ring.monomial(R.one, k) for h, count in ((f, n), (g, m)) for k in reversed(range(count))]
        rows = [[ring.coefficient(h, k) for k in reversed(range(m + n))] for h in shifts]
        return division_free_determinant(cast(CommutativeRing[E], R), rows)
    return _by_subresultants(cast(PolynomialsOverDomain[P, E], ring), f, g)


def _by_subresultants(ring: PolynomialsOverDomain[P, E], f: P, g: P) -> E:
    R, m, n = ring.base, ring.degree(f), ring.degree(g)
    negative, a, h = False, R.one, R.one
    if m < n:
        f, g, m, n, negative = g, f, n, m, m * n % 2 == 1
    while n > 0:
        negative ^= m * n % 2 == 1
        divisor = ring.constant(a * R.power(h, m - n))
        f, g = g, ring.exact_quotient(pseudo_division(ring, f, g).remainder, divisor)
        a = ring.leading_coefficient(f)
        h = R.exact_quotient(R.power(a, m - n) * h, R.power(h, m - n))
        m, n = n, ring.degree(g)
    value = R.exact_quotient(R.power(ring.leading_coefficient(g), m) * h, R.power(h, m))
    return -value if negative else value


def discriminant(ring: UnivariatePolynomials[P, E], f: P) -> E:
    """(-1)^(n(n-1)/2) * Res(f, f') / lc(f), with f' taken to have degree n - 1."""
    R, n, derivative = cast(IntegralDomain[E], ring.base), ring.degree(f), ring.derivative(f)
    if not derivative:
        return R.zero
    lead = ring.leading_coefficient(f)
    value = R.exact_quotient(resultant(ring, f, derivative) * R.power(lead, n - 1 - ring.degree(derivative)), lead)
    return -value if n * (n - 1) // 2 % 2 else value
