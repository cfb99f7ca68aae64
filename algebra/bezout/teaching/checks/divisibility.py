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
from bezout.teaching.checks.slips import FACTOR, SIGN_OF_TERM, SWAPPED, are_proportional, as_hint, with_one_sign_changed
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact, hinting


def check_gcd(domain: Ring[E], d: E, f: E, g: E) -> Right:
    """d divides f and g, and every common divisor divides d."""
    check_exact(domain)
    if not isinstance(domain, GcdDomain):
        raise NotSupported("gcds cannot be checked in this ring.")
    with hinting(lambda: as_hint(_slip_in_gcd(domain, d, domain.gcd(f, g)))):
        _check_common_divisor(domain, d, f, g, "not a common divisor: ", Element(domain, d))
    if not domain.divides(domain.gcd(f, g), d):
        u, v = (Element(domain, domain.exact_quotient(h, d)) for h in (f, g))
        words = ("a common divisor, but not a greatest one: the quotients ", u, " and ", v, " are not coprime")
        raise Mistake(*words, hint=as_hint(_slip_in_gcd(domain, d, domain.gcd(f, g))))
    return Right("Right: a greatest common divisor.")


def _slip_in_gcd(domain: GcdDomain[E], d: E, gcd: E) -> str:
    if not _is_constant(domain, d) and are_proportional(domain, d, gcd):
        return FACTOR
    if any(domain.are_associates(other, gcd) for other in with_one_sign_changed(domain, d)):
        return SIGN_OF_TERM
    is_multiple = bool(d) and isinstance(domain, EuclideanDomain) and domain.divides(gcd, d)
    return "if it is one of Euclid's remainders, it is not the last: the division can go on" * is_multiple


def check_bezout(domain: Ring[E], s: E, t: E, f: E, g: E) -> Right:
    """Every common divisor divides s*f + t*g, so that is a gcd as soon as it divides f and g."""
    check_exact(domain)
    if not isinstance(domain, IntegralDomain):
        raise NotSupported("Bézout identities cannot be checked in a ring with zero divisors.")
    d = s * f + t * g
    with hinting(lambda: as_hint(_slip_in_cofactors(domain, s, t, f, g))):
        _check_common_divisor(domain, d, f, g, "not a Bézout identity: s·f + t·g = ", Element(domain, d), ", which")
    return Right("Right: a Bézout identity.")


def _slip_in_cofactors(domain: IntegralDomain[E], s: E, t: E, f: E, g: E) -> str:
    trials = [
        (t, s, SWAPPED),
        (s, -t, "the sign of one cofactor is wrong"),
        (t, -s, f"{SWAPPED}, and a sign is wrong"),
        *((other, t, f"{SIGN_OF_TERM} in s") for other in with_one_sign_changed(domain, s)),
        *((s, other, f"{SIGN_OF_TERM} in t") for other in with_one_sign_changed(domain, t)),
    ]
    for u, v, found in trials:
        if all(domain.divides(u * f + v * g, h) for h in (f, g)):
            return found
    return ""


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
            hint = "Give the factors as a list: a product is multiplied out before the check sees it."
            words = ("not fully factored: ", Element(domain, p), " is not irreducible")
            raise Mistake(*words, hint=hint * (len(powers) == 1))
    return Right("Right: a factorization into irreducibles.")


def _divided(domain: IntegralDomain[E], rest: E, p: E, e: int, f: E) -> E:
    """rest/p^e, one p at a time: a wild exponent fails long before its power could be computed."""
    if e < 1:
        raise Mistake("the exponent of ", Element(domain, p), f" is {e}, and must be positive")
    if domain.is_unit(p):
        return domain.exact_quotient(rest, domain.power(p, e))
    if not domain.divides(p, f):
        is_near = any(domain.divides(other, f) for other in with_one_sign_changed(domain, p))
        hint = "Look at the signs of its terms." * is_near
        raise Mistake("not a factor: ", Element(domain, p), " does not divide ", Element(domain, f), hint=hint)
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
