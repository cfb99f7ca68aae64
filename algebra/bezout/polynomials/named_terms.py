"""One view of all kinds of polynomials: as terms whose variables are known by name."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from bezout import limits
from bezout.categories import UnivariatePolynomials
from bezout.categories.quotients import QuotientField
from bezout.domains.extensions.complexes import Complexes
from bezout.domains.univariate_storage import FlintStorage
from bezout.polynomials.any_variables import NamedTerm as NamedTerm
from bezout.polynomials.any_variables import PolynomialsInAnyVariables, Powers
from bezout.polynomials.ring import PolynomialRing


def is_polynomial_ring(domain: object) -> bool:
    return isinstance(domain, PolynomialsInAnyVariables | UnivariatePolynomials | PolynomialRing)


def named_terms(domain: Any, f: Any) -> list[NamedTerm]:
    """The leading term first. A complex number counts as a polynomial in the imaginary unit."""
    if isinstance(domain, PolynomialsInAnyVariables):
        return list(f.terms())
    if isinstance(domain, Complexes):
        return named_terms(domain.polynomials, f.representative)
    if isinstance(domain, UnivariatePolynomials):
        return [(((domain.variable, k),) if k else (), c) for k, c in domain.terms(f)]
    return [(tuple((x, int(e)) for x, e in zip(domain.names, a, strict=True) if e), c) for a, c in f.terms()]


def from_named_terms(domain: Any, terms: Iterable[NamedTerm]) -> Any:
    """The sum of terms with distinct monomials, in variables that the domain has."""
    if isinstance(domain, PolynomialsInAnyVariables):
        return domain.from_terms((tuple(sorted(powers, reverse=True)), c) for powers, c in terms)
    if isinstance(domain, Complexes):
        return domain.reduce(from_named_terms(domain.polynomials, terms))
    if isinstance(domain, UnivariatePolynomials):
        pairs = [(powers[0][1] if powers else 0, c) for powers, c in terms]
        if isinstance(domain, FlintStorage):
            limits.check_entries(max((k for k, _ in pairs), default=0))
        return domain.from_terms(pairs)
    return domain.from_terms((tuple(dict(powers).get(x, 0) for x in domain.names), c) for powers, c in terms if c)


def variables_in(domain: Any, f: Any) -> set[str]:
    """The variables that occur in f, also in its coefficients."""
    if isinstance(domain, QuotientField):
        return {x for part in domain.parts(f) for x in variables_in(domain.base, part)}
    if isinstance(domain, Complexes):
        return {x for part in domain.coordinates(f) for x in variables_in(domain.base, part)}
    if not is_polynomial_ring(domain):
        return set()
    return {x for powers, c in named_terms(domain, f) for x in (*dict(powers), *variables_in(domain.base, c))}


def with_exponent(powers: Powers, x: str, exponent: int) -> Powers:
    return tuple((y, e) for y, e in (dict(powers) | {x: exponent}).items() if e)


def coefficient_of(domain: Any, f: Any, x: str, k: int) -> Any:
    """The coefficient of x^k, which is a polynomial in the other variables."""
    terms = named_terms(domain, f)
    return from_named_terms(domain, ((with_exponent(m, x, 0), c) for m, c in terms if dict(m).get(x, 0) == k))


def derivative(domain: Any, f: Any, x: str) -> Any:
    """By x, wherever in the tower of the domain it is adjoined."""
    if isinstance(domain, QuotientField):
        n, d = domain.parts(f)
        return domain.fraction(derivative(domain.base, n, x) * d - n * derivative(domain.base, d, x), d * d)
    if not (is_polynomial_ring(domain) or isinstance(domain, Complexes)):
        return domain.zero
    terms, base = named_terms(domain, f), domain.base
    lowered = ((with_exponent(m, x, e - 1), base.from_int(e) * c) for m, c in terms if (e := dict(m).get(x)))
    inner = ((m, derivative(base, c, x)) for m, c in terms)
    return from_named_terms(domain, lowered) + from_named_terms(domain, inner)


def antiderivative(domain: Any, f: Any, x: str) -> Any:
    """Of a polynomial over a field of characteristic 0, in one of its own variables."""
    base = domain.base
    raised = ((m, dict(m).get(x, 0) + 1, c) for m, c in named_terms(domain, f))
    return from_named_terms(
        domain, ((with_exponent(m, x, e), c * base.reciprocal(base.from_int(e))) for m, e, c in raised)
    )
