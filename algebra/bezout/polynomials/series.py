"""Polynomials as truncated power series, and as differential operators."""

from __future__ import annotations

from collections.abc import Callable
from math import prod

from bezout import limits
from bezout.errors import BadValue
from bezout.polynomials import monomials
from bezout.polynomials.polynomial import Polynomial


def series_quotient(f: Polynomial, u: Polynomial, degree: int) -> Polynomial:
    """f/u up to this degree. Each step of Newton's iteration doubles the number of degrees that are right.

    See (von zur Gathen and Gerhard 2013, section 9.1).
    """
    ring, n = f.ring, len(u.variables())
    inverse = ring.reciprocal(u.jet(0))
    if inverse is None:
        raise BadValue("only a series with an invertible constant term can be divided by.")
    limits.check(limits.choose(n + max(degree, 0), n), limits.ENTRIES, "terms")
    right = 0
    while right < degree:
        right = min(2 * right + 1, degree)
        inverse = (inverse * (ring.from_int(2) - (u * inverse).jet(right))).jet(right)
    return (f * inverse).jet(degree)


def operate(d: Polynomial, f: Polynomial, factor: Callable[[int, int], int]) -> Polynomial:
    """Let x^k take x^n to factor(n, k) * x^(n-k), and to zero if n < k."""
    ring, terms = f.ring, f.terms()
    return ring.sum(
        ring.from_terms(
            (monomials.quotient(a, b), c * e * ring.base.from_int(prod(map(factor, a, b))))
            for a, c in terms
            if monomials.divides(b, a)
        )
        for b, e in d.terms()
    )
