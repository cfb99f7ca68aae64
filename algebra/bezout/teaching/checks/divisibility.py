"""Checks of greatest common divisors, Bézout identities and factorizations, in any domain that has them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from bezout.categories import (
    E,
    Element,
    EuclideanDomain,
    GcdDomain,
    IntegralDomain,
    Ring,
    UniqueFactorizationDomain,
    UnivariatePolynomials,
)
from bezout.errors import BadValue, NotSupported
from bezout.polynomials import Polynomial
from bezout.polynomials.any_variables import NamedPolynomial
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact


def check_gcd(domain: Ring[E], d: E, f: E, g: E) -> Right:
    """d divides f and g, and every common divisor divides d."""
    check_exact(domain)
    if not isinstance(domain, GcdDomain):
        raise NotSupported("gcds cannot be checked in this ring.")
    _check_common_divisor(domain, d, f, g, "not a common divisor: ", Element(domain, d))
    if not domain.divides(domain.gcd(f, g), d):
        u, v = (Element(domain, domain.exact_quotient(h, d)) for h in (f, g))
        raise Mistake("a common divisor, but not a greatest one: the quotients ", u, " and ", v, " are not coprime")
    return Right("Right: a greatest common divisor.")


def check_bezout(domain: Ring[E], s: E, t: E, f: E, g: E) -> Right:
    """Every common divisor divides s*f + t*g, so that is a gcd as soon as it divides f and g."""
    check_exact(domain)
    if not isinstance(domain, IntegralDomain):
        raise NotSupported("Bézout identities cannot be checked in a ring with zero divisors.")
    d = s * f + t * g
    _check_common_divisor(domain, d, f, g, "not a Bézout identity: s·f + t·g = ", Element(domain, d), ", which")
    return Right("Right: a Bézout identity.")


def _check_common_divisor(domain: IntegralDomain[E], d: E, f: E, g: E, *opening: str | Element) -> None:
    for h in (f, g):
        if not domain.divides(d, h):
            raise Mistake(*opening, " does not divide ", Element(domain, h), *_remainder(domain, h, d))


def _remainder(domain: IntegralDomain[E], a: E, b: E) -> list[str | Element]:
    if b and isinstance(domain, EuclideanDomain):
        return [": the remainder is ", Element(domain, domain.remainder(a, b))]
    return []


def check_factors(domain: Ring[E], powers: Iterable[tuple[E, int]], f: E) -> Right:
    """The factors are irreducible, and their product is f up to a unit. If a unit is among them, it is f exactly.

    The content of a polynomial over the integers need not be factored.
    """
    check_exact(domain)
    if not isinstance(domain, UniqueFactorizationDomain):
        raise NotSupported("factorizations cannot be checked in this ring.")
    if not f:
        raise BadValue("zero has no factorization.")
    powers, rest = list(powers), f
    for p, e in powers:
        rest = _divided(domain, rest, p, e, f)
    if not domain.is_unit(rest):
        product = Element(domain, domain.exact_quotient(f, rest))
        raise Mistake("a factor is missing: the product is ", product, ", and not ", Element(domain, f))
    proper = [p for p, _ in powers if not domain.is_unit(p)]
    if len(proper) < len(powers) and rest != domain.one:
        product = Element(domain, domain.exact_quotient(f, rest))
        raise Mistake("the constant factor is wrong: the product is ", product, ", and not ", Element(domain, f))
    for p in proper:
        is_content = _is_constant(domain, p) and not _is_constant(domain, f)
        if not (is_content or domain.is_prime(p)):
            raise Mistake("not fully factored: ", Element(domain, p), " is not irreducible")
    return Right("Right: a factorization into irreducibles.")


def _divided(domain: IntegralDomain[E], rest: E, p: E, e: int, f: E) -> E:
    """rest/p^e, one p at a time: a wild exponent fails long before its power could be computed."""
    if e < 1:
        raise Mistake("the exponent of ", Element(domain, p), f" is {e}, and must be positive")
    if domain.is_unit(p):
        return domain.exact_quotient(rest, domain.power(p, e))
    if not domain.divides(p, f):
        raise Mistake("not a factor: ", Element(domain, p), " does not divide ", Element(domain, f))
    for _ in range(e):
        quotient = domain.try_divide(rest, p)
        if quotient is None:
            raise Mistake(
                "too many factors: with ", Element(domain, p), " their product does not divide ", Element(domain, f)
            )
        rest = quotient
    return rest


def _is_constant(domain: Ring[Any], a: Any) -> bool:
    if isinstance(a, Polynomial | NamedPolynomial):
        return not a.variables()
    if isinstance(domain, UnivariatePolynomials):
        return domain.degree(a) < 1 and _is_constant(domain.base, domain.coefficient(a, 0))
    return True
