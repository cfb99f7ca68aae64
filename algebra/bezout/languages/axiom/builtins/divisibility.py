"""The operations of the categories from integral domains to Euclidean domains."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import cast

from flint import fmpz

from bezout.categories import (
    E,
    EuclideanDomain,
    GcdDomain,
    IntegralDomain,
)
from bezout.domains import ZZ
from bezout.domains.numbers.integers import integers_towards_zero
from bezout.errors import BadValue
from bezout.euclid import combinations
from bezout.euclid.eea import extended_gcd
from bezout.euclid.partial_fractions import solve_bezout
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c


def euclidean(D: EuclideanDomain[E]) -> EuclideanDomain[E]:
    """Axiom rounds a quotient of integers towards zero."""
    return cast(EuclideanDomain[E], integers_towards_zero()) if D is ZZ else D


@builtin("exquo", '(D, D) -> Union(D, "failed")', "IntegralDomain", example="(x^2 - 1) exquo (x - 1)")
def exact_quotient(D: IntegralDomain[E], a: E, b: E) -> E | None:
    """The c with b*c = a, if there is just one."""
    return D.try_divide(a, b) if b else None


@builtin("unit?", "D -> Boolean", "IntegralDomain", example="unit?(%i)")
def is_unit(D: IntegralDomain[E], a: E) -> bool:
    """Whether it has an inverse."""
    return D.is_unit(a)


@builtin("associates?", "(D, D) -> Boolean", "IntegralDomain", example="associates?(1 + %i, 1 - %i)")
def are_associates(D: IntegralDomain[E], a: E, b: E) -> bool:
    """Whether each divides the other."""
    return D.are_associates(a, b)


@builtin("unitCanonical canonical", "D -> D", "IntegralDomain", example="unitCanonical(-6); canonical(1 - x)")
def normal_form(D: IntegralDomain[E], a: E) -> E:
    """The chosen one among the associates: positive for an integer, monic over a field."""
    return D.normal(a)


@builtin("unitNormal", "D -> Record(unit: D, canonical: D, associate: D)", "IntegralDomain", "unitNormal(-6)")
def unit_normal(D: IntegralDomain[E], a: E) -> tuple[E, E, E | None]:
    """a = unit*canonical, and canonical = associate*a."""
    return D.leading_unit(a), D.normal(a), D.reciprocal(D.leading_unit(a))


@builtin(
    "gcd",
    "(PositiveInteger, PositiveInteger) -> PositiveInteger",
    example="gcd(x^2 - 1, x^2 + 2*x + 1)",
    when=lambda *types: c.INTEGER not in types,
)
def gcd_of_positives(a: int, b: int) -> fmpz | int:
    return ZZ.gcd(ZZ.from_int(a), ZZ.from_int(b))


@builtin("gcd", "(D, D) -> D", "GcdDomain")
def gcd(D: GcdDomain[E], a: E, b: E) -> E:
    """The greatest common divisor, in its canonical form."""
    return D.gcd(a, b)


@builtin("gcd", "List D -> D", "GcdDomain")
def gcd_of_all(D: GcdDomain[E], members: Sequence[E]) -> E:
    return D.gcd_of(members)


@builtin("lcm", "(D, D) -> D", "GcdDomain", example="lcm(36, 15)")
def lcm(D: GcdDomain[E], a: E, b: E) -> E:
    """The least common multiple a*b/gcd(a, b), with whatever sign or unit that has."""
    return a * D.exact_quotient(b, D.gcd(a, b)) if a and b else D.zero


@builtin("lcm", "List D -> D", "GcdDomain")
def lcm_of_all(D: GcdDomain[E], members: Sequence[E]) -> E:
    return reduce(lambda a, b: lcm(D, a, b), members, D.one)


@builtin("divide", "(D, D) -> Record(quotient: D, remainder: D)", "EuclideanDomain", example="divide(17, 5)")
def divide(D: EuclideanDomain[E], a: E, b: E) -> tuple[E, E]:
    """Division with remainder. A quotient of integers is rounded towards zero."""
    return euclidean(D).divide(a, b)


@builtin("quo", "(D, D) -> D", "EuclideanDomain", example="17 quo 5")
def quotient(D: EuclideanDomain[E], a: E, b: E) -> E:
    """The quotient of `divide`."""
    return euclidean(D).quotient(a, b)


@builtin("rem", "(D, D) -> D", "EuclideanDomain", example="17 rem 5")
def remainder(D: EuclideanDomain[E], a: E, b: E) -> E:
    """The remainder of `divide`."""
    return euclidean(D).remainder(a, b)


@builtin("euclideanSize", "D -> NonNegativeInteger", "EuclideanDomain", example="euclideanSize(2 + %i)")
def euclidean_size(D: EuclideanDomain[E], a: E) -> fmpz | int:
    """The measure that remainders decrease."""
    if not a and D is not ZZ:
        raise BadValue("zero has no Euclidean size.")
    return D.euclidean_size(a)


@builtin("sizeLess?", "(D, D) -> Boolean", "EuclideanDomain", example="sizeLess?(2, -3)")
def is_smaller(D: EuclideanDomain[E], a: E, b: E) -> bool:
    """Whether the first has the smaller Euclidean size. Zero is smaller than all else."""
    return bool(b) and (not a or D.euclidean_size(a) < D.euclidean_size(b))


@builtin(
    "extendedEuclidean",
    "(D, D) -> Record(coef1: D, coef2: D, generator: D)",
    "EuclideanDomain",
    example="extendedEuclidean(126, 35)",
)
def extended_euclidean(D: EuclideanDomain[E], a: E, b: E) -> tuple[E, E, E]:
    """coef1*a + coef2*b = generator, which is the gcd."""
    d, s, t = extended_gcd(euclidean(D), a, b)
    return s, t, d


@builtin("extendedEuclidean", '(D, D, D) -> Union(Record(coef1: D, coef2: D), "failed")', "EuclideanDomain")
def bezout_equation(D: EuclideanDomain[E], a: E, b: E, c: E) -> tuple[E, E] | None:
    """A solution of coef1*a + coef2*b = c, if there is one."""
    if b:
        return solve_bezout(euclidean(D), a, b, c)
    s = D.try_divide(c, a) if a else None if c else c
    return None if s is None else (s, D.zero)


@builtin(
    "principalIdeal", "List D -> Record(coef: List D, generator: D)", "EuclideanDomain", "principalIdeal [12, 18, 27]"
)
def principal_ideal(D: EuclideanDomain[E], members: Sequence[E]) -> tuple[Iterable[E], E]:
    """The generator of the ideal, with the coefficients that combine the members to it."""
    return combinations.principal_ideal(euclidean(D), list(members))


@builtin(
    "expressIdealMember", '(List D, D) -> Union(List D, "failed")', "EuclideanDomain", "expressIdealMember([4, 6], 10)"
)
def express_member(D: EuclideanDomain[E], members: Sequence[E], a: E) -> Iterable[E] | None:
    """The coefficients that combine the members to a, if there are any."""
    return combinations.combination(euclidean(D), list(members), a)


@builtin("multiEuclidean", '(List D, D) -> Union(List D, "failed")', "EuclideanDomain", "multiEuclidean([3, 5], 7)")
def numerators_over(D: EuclideanDomain[E], moduli: Sequence[E], a: E) -> Iterable[E] | None:
    """The numerators with which a over the product of coprime members is a sum of fractions over each."""
    if not moduli or not all(moduli):
        raise BadValue("the list must not be empty, nor have a zero.")
    return combinations.numerators_over(euclidean(D), list(moduli), a)
