"""Polynomial remainder sequences: Euclid's algorithm in R[x], with each remainder scaled in some way."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, cast

from bezout import limits
from bezout.categories import (
    E,
    EuclideanDomain,
    IntegralDomain,
    P,
    UnivariatePolynomials,
)

Polynomials = UnivariatePolynomials[Any, Any]


class Remainder(NamedTuple):
    """r_(i+1), where alpha * r_(i-1) == q * r_i + beta * r_(i+1) for some q."""

    r: Any
    alpha: Any
    beta: Any


def pseudo_remainder(ring: UnivariatePolynomials[P, E], f: P, g: P) -> tuple[E, P]:
    """alpha = lc(g)^(deg f - deg g + 1), and the remainder of alpha*f by g, which needs no fractions."""
    b, m = ring.leading_coefficient(g), ring.degree(g)
    limits.check_degree(ring.degree(f) - m)
    alpha = ring.base.one
    for n in range(ring.degree(f), m - 1, -1):
        alpha, f = alpha * b, ring.constant(b) * f - ring.monomial(ring.coefficient(f, n), n - m) * g
    return alpha, f


def euclidean_sequence(ring: UnivariatePolynomials[P, E], f: P, g: P) -> Iterator[Remainder]:
    """The nonzero remainders after f and g, over a field. Here and below, deg f >= deg g."""
    assert isinstance(ring, EuclideanDomain)
    while g and (r := ring.remainder(f, g)):
        yield Remainder(r, ring.base.one, ring.base.one)
        f, g = g, r


def pseudo_sequence(ring: UnivariatePolynomials[P, E], f: P, g: P) -> Iterator[Remainder]:
    """Nothing is divided out, and the length of the coefficients grows exponentially."""
    return primitive_sequence(ring, f, g, lambda _: ring.base.one)


def primitive_sequence(ring: UnivariatePolynomials[P, E], f: P, g: P, content: Callable[[P], E]) -> Iterator[Remainder]:
    """Each pseudo-remainder is divided by its content: the smallest coefficients, for the price of their gcd."""
    while g:
        alpha, r = pseudo_remainder(ring, f, g)
        if not r:
            return
        beta = content(r)
        f, g = g, _divided(ring, r, beta)
        yield Remainder(g, alpha, beta)


def subresultant_sequence(ring: UnivariatePolynomials[P, E], f: P, g: P) -> Iterator[Remainder]:
    """Each pseudo-remainder is divided by a factor that it is known to have (Collins 1967; Brown 1971)."""
    return (remainder for remainder, _ in _subresultant_steps(ring, f, g))


def regular_subresultants(ring: UnivariatePolynomials[P, E], f: P, g: P) -> Iterator[P]:
    """Up to sign, the subresultants S_j that have the full degree j, for falling j < deg g.

    They are determinants in the coefficients of f and g, so unlike remainders they commute with putting in values.
    """
    for (r, _, _), psi in _subresultant_steps(ring, f, g):
        lead = ring.leading_coefficient(r)
        yield r if psi in (lead, -lead) else _divided(ring, ring.constant(psi) * r, lead)


def _subresultant_steps(ring: UnivariatePolynomials[P, E], f: P, g: P) -> Iterator[tuple[Remainder, E]]:
    """Each remainder with its psi: up to sign, the leading coefficient of the regular subresultant of its degree."""
    base = cast(IntegralDomain[E], ring.base)

    def next_psi(psi: E, f: P, g: P) -> E:
        delta = ring.degree(f) - ring.degree(g)
        if delta == 0:
            return psi
        return base.exact_quotient(base.power(-ring.leading_coefficient(g), delta), base.power(psi, delta - 1))

    if not g:
        return
    beta, psi = base.power(-base.one, ring.degree(f) - ring.degree(g) + 1), next_psi(-base.one, f, g)
    while True:
        alpha, r = pseudo_remainder(ring, f, g)
        if not r:
            return
        f, g = g, _divided(ring, r, beta)
        remainder = Remainder(g, alpha, beta)
        beta, psi = -ring.leading_coefficient(f) * base.power(psi, ring.degree(f) - ring.degree(g)), next_psi(psi, f, g)
        yield remainder, psi


def _divided(ring: UnivariatePolynomials[P, E], f: P, c: E) -> P:
    assert isinstance(ring.base, IntegralDomain)
    return ring.from_terms((k, ring.base.exact_quotient(a, c)) for k, a in ring.terms(f))
