"""The axioms of the categories, and what the operations that they derive must satisfy.

A law takes a domain and some of its elements. The laws stand in an order in which each may rely on those before it:
a gcd is not asked for until Euclid's algorithm is seen to end. An operation that is asked for with `hasattr` is one
that only a supplied domain may have.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from random import Random
from typing import Any

from bezout.categories.divisibility import Field
from bezout.categories.hierarchy import CATEGORIES
from bezout.categories.rings import CommutativeRing, LeftModule, Rng
from bezout.categories.sets import multiple

_SEEDS = ((1, 5), (2, 7))


@dataclass(frozen=True)
class Law:
    category: str
    """A category or an attribute."""
    statement: str
    holds: Callable[..., object]
    within: str = "SetCategory"
    """The category that has the operations of the law, if `category` is an attribute."""

    @property
    def count(self) -> int:
        """The number of elements that it speaks of."""
        return self.holds.__code__.co_argcount - 1

    def applies_to(self, domain: Any) -> bool:
        if self.category in getattr(domain, "claims", ()):
            return CATEGORIES[self.within].holds(domain)
        if self.category == "LeftModule":
            return isinstance(domain, LeftModule)
        if self.category in CATEGORIES:
            return CATEGORIES[self.category].holds(domain)
        return self.category in domain.attributes and CATEGORIES[self.within].holds(domain)


def _for_scalars(M: Any, law: Callable[[Callable[[Any, Any], Any], Any, Any, Any], bool]) -> bool:
    return all(
        law(lambda r, a, R=R: M.scale(R, r, a), R, *(R.random(Random(seed)) for seed in seeds))  # type: ignore[misc]
        for R in M.scalars()
        for seeds in _SEEDS
    )


def _is_inverse(R: Any, a: Any, b: Any) -> bool:
    return bool(a * b == R.one == b * a)


def _shrinks(R: Any, b: Any, r: Any) -> bool:
    return not r or R.euclidean_size(r) < R.euclidean_size(b)


def _euclid_ends(R: Any, a: Any, b: Any) -> bool:
    while b:
        a, b = b, R.remainder(a, b)
        if not _shrinks(R, a, b):
            return False
    return True


def _are_extremes(R: Any, a: Any, b: Any) -> bool:
    pairs = zip(("smaller", "larger"), R.sorted([a, b]), strict=True)
    return all(not hasattr(R, name) or getattr(R, name)(a, b) == right for name, right in pairs)


def _is_bezout(R: Any, a: Any, b: Any) -> bool:
    if not hasattr(R, "extended_gcd"):
        return True
    s, t, d = R.extended_gcd(a, b)
    return bool(s * a + t * b == d and R.are_associates(d, R.gcd(a, b)))


def _is_numbered(R: Any) -> bool:
    return all(R.index_of(R.element(k)) == k for k in {*range(min(R.size, 30)), R.size - 1})


def _expanded(R: Any, found: Any) -> Any:
    return found.unit * R.product(R.power(p, e) for p, e in found.factors)


def _prime_count(R: Any, a: Any) -> int:
    return sum(e for _, e in R.factor(a).factors)


def _is_square_free(R: Any, a: Any) -> bool:
    return all(e == 1 for _, e in R.factor(a).factors)


def _has_characteristic(R: Any) -> bool:
    n = R.characteristic
    return not multiple(R, n, R.one) and all(multiple(R, k, R.one) for k in range(1, min(n or 30, 30)))


LAWS = [
    Law("SetCategory", "a = a", lambda R, a: a == a),
    Law("SetCategory", "if a = b, then b = a", lambda R, a, b: (a == b) == (b == a)),
    Law("SetCategory", "if a = b and b = c, then a = c", lambda R, a, b, c: a != b or b != c or a == c),
    Law(
        "OrderedSet",
        "exactly one of a < b, a = b and b < a holds",
        lambda R, a, b: [R.less(a, b), a == b, R.less(b, a)].count(True) == 1,
    ),
    Law(
        "OrderedSet",
        "if a < b and b < c, then a < c",
        lambda R, a, b, c: R.less(a, c) or not (R.less(a, b) and R.less(b, c)),
    ),
    Law("OrderedSet", "min(a, b) and max(a, b) are a and b in their order", _are_extremes),
    Law("AbelianSemiGroup", "if a = b, then a + c = b + c", lambda R, a, b, c: a != b or a + c == b + c),
    Law("SemiGroup", "if a = b, then a*c = b*c", lambda R, a, b, c: a != b or a * c == b * c),
    Law("AbelianSemiGroup", "a + b = b + a", lambda R, a, b: a + b == b + a),
    Law("AbelianSemiGroup", "(a + b) + c = a + (b + c)", lambda R, a, b, c: (a + b) + c == a + (b + c)),
    Law("AbelianMonoid", "a + 0 = a", lambda R, a: a + R.zero == a),
    Law("AbelianMonoid", "zero? a says whether a = 0", lambda R, a: bool(a) != (a == R.zero)),
    Law("AbelianMonoid", "3*a = a + a + a", lambda R, a: R.times(3, a) == a + a + a == R.sum([a, a, a])),
    Law("AbelianGroup", "a + (-a) = 0", lambda R, a: a + -a == R.zero),
    Law("AbelianGroup", "a - b = a + (-b)", lambda R, a, b: a - b == a + -b),
    Law("AbelianGroup", "(-2)*a = -(a + a)", lambda R, a: R.times(-2, a) == -(a + a)),
    Law("CancellationAbelianMonoid", "subtractIfCan(a + b, b) = a", lambda R, a, b: R.try_subtract(a + b, b) == a),
    Law(
        "OrderedAbelianSemiGroup",
        "a < b exactly if a + c < b + c",
        lambda R, a, b, c: R.less(a, b) == R.less(a + c, b + c),
    ),
    Law("Monoid", "1*a = a = a*1", lambda R, a: R.one * a == a == a * R.one),
    Law("SemiGroup", "(a*b)*c = a*(b*c)", lambda R, a, b, c: (a * b) * c == a * (b * c)),
    Law("Monoid", "a^0 = 1 and a^3 = a*a*a", lambda R, a: R.power(a, 0) == R.one and R.power(a, 3) == a * a * a),
    Law("Group", "a*inv(a) = 1 = inv(a)*a", lambda R, a: _is_inverse(R, a, R.inverse(a))),
    Law("CommutativeRing", "a*b = b*a", lambda R, a, b: a * b == b * a),
    Law("CommutativeStar", "a*b = b*a", lambda R, a, b: isinstance(R, CommutativeRing) or a * b == b * a, "SemiGroup"),
    Law("Rng", "a*(b + c) = a*b + a*c", lambda R, a, b, c: a * (b + c) == a * b + a * c),
    Law("Rng", "(b + c)*a = b*a + c*a", lambda R, a, b, c: (b + c) * a == b * a + c * a),
    Law(
        "SemiRing",
        "a*(b + c) = a*b + a*c and (b + c)*a = b*a + c*a",
        lambda R, a, b, c: isinstance(R, Rng) or (a * (b + c) == a * b + a * c and (b + c) * a == b * a + c * a),
    ),
    Law("SemiRing", "0*a = 0 = a*0", lambda R, a: not (R.zero * a or a * R.zero)),
    Law(
        "OrderedSemiGroup",
        "if a < b, then a*c < b*c and c*a < c*b",
        lambda R, a, b, c: not R.less(a, b) or (R.less(a * c, b * c) and R.less(c * a, c * b)),
    ),
    Law(
        "Ring",
        "the integer n stands for the sum of n ones",
        lambda R: all(R.from_int(n) == multiple(R, n, R.one) for n in (0, 1, -2, 11)),
    ),
    Law("Ring", "the characteristic is the least number of ones whose sum is 0, or else 0", _has_characteristic),
    Law("CharacteristicZero", "the characteristic is 0", lambda R: not R.characteristic),
    Law("CharacteristicNonZero", "the characteristic is not 0", lambda R: R.characteristic),
    Law(
        "LeftModule",
        "1*a = a, (r*s)*a = r*(s*a) and (r + s)*a = r*a + s*a for scalars r and s",
        lambda M, a: _for_scalars(
            M,
            lambda act, R, r, s: (
                act(R.one, a) == a and act(r * s, a) == act(r, act(s, a)) and act(r + s, a) == act(r, a) + act(s, a)
            ),
        ),
    ),
    Law(
        "LeftModule",
        "r*(a + b) = r*a + r*b for scalars r",
        lambda M, a, b: _for_scalars(M, lambda act, R, r, s: act(r, a + b) == act(r, a) + act(r, b)),
    ),
    Law(
        "Algebra",
        "r*(a*b) = (r*a)*b = a*(r*b) for scalars r",
        lambda M, a, b: _for_scalars(M, lambda act, R, r, s: act(r, a * b) == act(r, a) * b == a * act(r, b)),
    ),
    Law("OrderedRing", "abs(a*b) = abs(a)*abs(b)", lambda R, a, b: R.absolute(a * b) == R.absolute(a) * R.absolute(b)),
    Law(
        "DifferentialRing",
        "D(a + b) = D(a) + D(b)",
        lambda R, a, b: R.derivative(a + b) == R.derivative(a) + R.derivative(b),
    ),
    Law(
        "DifferentialRing",
        "D(a*b) = D(a)*b + a*D(b)",
        lambda R, a, b: R.derivative(a * b) == R.derivative(a) * b + a * R.derivative(b),
    ),
    Law("EntireRing", "1 is not 0", lambda R: R.one != R.zero),
    Law("noZeroDivisors", "a*b = 0 only if a = 0 or b = 0", lambda R, a, b: bool(a * b) == bool(a and b), "Rng"),
    Law("Field", "a*inv(a) = 1, unless a = 0", lambda R, a: not a or a * R.inverse(a) == R.one),
    Law(
        "DivisionRing",
        "a*inv(a) = 1, unless a = 0",
        lambda R, a: isinstance(R, Field) or not a or _is_inverse(R, a, R.inverse(a)),
    ),
    Law("Field", "(a/b)*b = a", lambda R, a, b: not (b and hasattr(R, "ratio")) or R.ratio(a, b) * b == a),
    Law(
        "EuclideanDomain",
        "a = q*b + r for the quotient q and the remainder r of divide(a, b)",
        lambda R, a, b: not b or a == (d := R.divide(a, b))[0] * b + d[1],
    ),
    Law(
        "EuclideanDomain",
        "the remainder of divide(a, b) is 0, or has a smaller euclideanSize than b",
        lambda R, a, b: not b or _shrinks(R, b, R.divide(a, b)[1]),
    ),
    Law(
        "EuclideanDomain",
        "`quo` and `rem` agree with `divide`",
        lambda R, a, b: not b or (R.quotient(a, b), R.remainder(a, b)) == tuple(R.divide(a, b)),
    ),
    Law(
        "EuclideanDomain",
        "euclideanSize(a*b) is at least euclideanSize(a), unless a*b = 0",
        lambda R, a, b: not (a and b) or R.euclidean_size(a * b) >= R.euclidean_size(a),
    ),
    Law("EuclideanDomain", "all remainders shrink in Euclid's algorithm on a and b", _euclid_ends),
    Law("IntegralDomain", "(a*b) exquo b = a", lambda R, a, b: not b or R.try_divide(a * b, b) == a),
    Law(
        "IntegralDomain",
        "b*(a exquo b) = a, unless it fails",
        lambda R, a, b: not b or (c := R.try_divide(a, b)) is None or b * c == a,
    ),
    Law(
        "IntegralDomain",
        "b divides a*b + 1 exactly if it is a unit",
        lambda R, a, b: not b or R.divides(b, a * b + R.one) == R.is_unit(b),
    ),
    Law("Monoid", "a*recip(a) = 1, unless it fails", lambda R, a: (b := R.reciprocal(a)) is None or a * b == R.one),
    Law(
        "IntegralDomain",
        "a is a unit times unitCanonical(a)",
        lambda R, a: R.is_unit(u := R.leading_unit(a)) and u * R.normal(a) == a,
    ),
    Law(
        "canonicalUnitNormal",
        "a, -a and a times the unit of b have the same unitCanonical",
        lambda R, a, b: R.normal(a * R.leading_unit(b)) == R.normal(-a) == R.normal(a),
        "IntegralDomain",
    ),
    Law(
        "canonicalsClosed",
        "unitCanonical(a)*unitCanonical(b) is canonical",
        lambda R, a, b: R.normal(c := R.normal(a) * R.normal(b)) == c,
        "IntegralDomain",
    ),
    Law("GcdDomain", "gcd(a, b) divides a and b", lambda R, a, b: R.divides(d := R.gcd(a, b), a) and R.divides(d, b)),
    Law("GcdDomain", "c divides gcd(a*c, b*c)", lambda R, a, b, c: R.divides(c, R.gcd(a * c, b * c))),
    Law("EuclideanDomain", "coef1*a + coef2*b is the generator of extendedEuclidean(a, b), and a gcd", _is_bezout),
    Law(
        "canonicalUnitNormal",
        "gcd(a*c, b*c) is canonical, and equals gcd(b*c, a*c)",
        lambda R, a, b, c: (d := R.gcd(a * c, b * c)) == R.normal(d) == R.gcd(b * c, a * c),
        "GcdDomain",
    ),
    Law(
        "GcdDomain",
        "gcd(a, b)*lcm(a, b) is an associate of a*b",
        lambda R, a, b: R.are_associates(R.gcd(a, b) * R.lcm(a, b), a * b),
    ),
    Law(
        "UniqueFactorizationDomain",
        "factor(a*b^2) is a product of canonical primes that equals a*b^2",
        lambda R, a, b: (
            _expanded(R, found := R.factor(a * b * b)) == a * b * b
            and all(R.is_prime(p) and p == R.normal(p) for p, _ in found.factors)
        ),
    ),
    Law(
        "UniqueFactorizationDomain",
        "squareFree(a*b^2) is a product of coprime, square-free factors that equals a*b^2",
        lambda R, a, b: (
            _expanded(R, found := R.square_free(a * b * b)) == a * b * b
            and _is_square_free(R, R.product(p for p, _ in found.factors))
        ),
    ),
    Law(
        "UniqueFactorizationDomain",
        "a*b has as many prime factors as a and b together",
        lambda R, a, b: not (a and b) or _prime_count(R, a * b) == _prime_count(R, a) + _prime_count(R, b),
    ),
    Law("Finite", "index(lookup a) = a", lambda R, a: R.element(R.index_of(a)) == a),
    Law("Finite", "lookup(index k) = k for each k up to the size", _is_numbered),
    Law(
        "UnivariatePolynomialCategory",
        "a is the sum of its monomials, whose degrees fall",
        lambda R, a: R.from_terms(terms := R.terms(a)) == a and all(j > k for (j, _), (k, _) in pairwise(terms)),
    ),
    Law("QuotientFieldCategory", "numer(a)/denom(a) = a", lambda R, a: R.fraction(*R.parts(a)) == a),
]
