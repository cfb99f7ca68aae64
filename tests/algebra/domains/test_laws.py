"""One suite of laws for each category, which every domain in it must pass."""

import pickle
from random import Random

import pytest
from hypothesis import given, settings

from bezout.calculus.expressions import EXPR
from bezout.categories import (
    AbelianMonoid,
    AbelianSemiGroup,
    CancellationAbelianMonoid,
    CommutativeRing,
    EuclideanDomain,
    Field,
    GcdDomain,
    IntegralDomain,
    LeftModule,
    Monoid,
    OrderedAbelianSemiGroup,
    OrderedRing,
    OrderedSet,
    Ring,
    SetCategory,
    UniqueFactorizationDomain,
)
from bezout.domains import QQ, ZZ, integers_modulo, residue_ring, univariate_polynomials
from bezout.domains.containers.aggregates import (
    Products,
    Sets,
    Unions,
    aggregate,
    atoms,
    lists_of,
)
from bezout.domains.containers.direct_products import DirectProducts
from bezout.domains.containers.factored import factored
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.complexes import ZI, complexes
from bezout.domains.extensions.field_polynomials import first_normal
from bezout.domains.extensions.finite_fields import finite_field, first_primitive
from bezout.domains.extensions.quaternions import quaternions
from bezout.domains.fractions import fraction_field
from bezout.domains.numbers.expansions import expansions
from bezout.domains.numbers.naturals import NON_NEGATIVE, POSITIVE
from bezout.errors import DivisionByZero
from bezout.euclid.eea import euclidean_rows, extended_gcd
from bezout.ideals.named import cosets, ideals_of
from bezout.linear.field_bases import field_in_basis
from bezout.linear.spaces import Matrices, SquareMatrices
from bezout.polynomials import Block, Ordering, polynomial_ring
from bezout.polynomials.any_variables import polynomials_over
from tests.support.randomness import rngs


def modulo(base, *coefficients):
    ring = univariate_polynomials(base, "a")
    return residue_ring(ring, ring.from_terms((k, base.from_int(c)) for k, c in enumerate(coefficients)))


SCALARS = [
    ZZ,
    QQ,
    *map(integers_modulo, [2, 7, 12, 2**89 - 1, 2**70]),
    modulo(QQ, -2, 0, 1),
    modulo(QQ, -1, 0, 1),
    modulo(integers_modulo(3), 1, 0, 1),
]
ORDERINGS = [Ordering.simple("dp", 2), Ordering((Block("wp", 2, (1, 3)),)), Ordering((Block("M", 2, (-1, 0, 0, 1)),))]
GF4, GF9, POLY = finite_field(2, 2), finite_field(3, 2), polynomials_over(ZZ)
PLANE = polynomial_ring(QQ, ("x", "y"), ORDERINGS[0])
CONSTRUCTORS = [
    (Ring, lambda R: univariate_polynomials(R, "z")),
    (CommutativeRing, polynomials_over),
    (CommutativeRing, complexes),
    (IntegralDomain, fraction_field),
]


def built_on(bases):
    return [build(R) for R in bases for category, build in CONSTRUCTORS if isinstance(R, category)]


def tower(base):
    """Adjoin a root of b^2 + b + a."""
    ring = univariate_polynomials(base, "b")
    return residue_ring(ring, ring.x * ring.x + ring.x + ring.constant(base.generator))


NESTED = [
    *built_on([ZZ, integers_modulo(3), integers_modulo(6)]),
    *built_on(built_on([ZZ, integers_modulo(3)])),
    *(univariate_polynomials(R, "z") for R in (GF4, tower(GF4), tower(SCALARS[7]))),
    polynomials_over(GF9),
    modulo(ZZ, -2, 0, 0, 1),
    finite_field(2**89 - 1, 2),
    AN,
    EXPR,
    field_in_basis(GF4.base, first_normal(GF4.base, 3), "a", True),
    field_in_basis(GF9.base, first_primitive(GF9.base, 2), "a", False),
    ideals_of(polynomials_over(QQ)),
    cosets(PLANE, (PLANE.generators[0] ** 2, PLANE.generators[1] ** 2 - PLANE.one)),
    aggregate(DirectProducts, ZZ, (("dp", 2),)),
    *map(quaternions, (QQ, integers_modulo(3), POLY)),
    expansions(7),
    NON_NEGATIVE,
    POSITIVE,
    aggregate(SquareMatrices, 2, ZZ),
    univariate_polynomials(aggregate(SquareMatrices, 2, ZZ), "z"),
    lists_of(lists_of(QQ)),
    aggregate(Sets, ZI),
    aggregate(Products, (ZZ, POLY)),
    aggregate(Unions, (ZZ, atoms("failed"))),
    aggregate(Matrices, QQ),
    factored(ZZ),
    factored(POLY),
]
DOMAINS = [
    *dict.fromkeys(NESTED),
    *SCALARS,
    *(univariate_polynomials(base, "x") for base in SCALARS),
    univariate_polynomials(univariate_polynomials(ZZ, "x"), "y"),
    *(
        polynomial_ring(base, ("x", "y"), o)
        for base in (ZZ, QQ, *SCALARS[2:4], SCALARS[5], SCALARS[-1])
        for o in ORDERINGS
    ),
]


LAWS = []


def law_of(category):
    def decorate(law):
        LAWS.append((category, law))
        domains = [domain for domain in DOMAINS if isinstance(domain, category)]

        @pytest.mark.parametrize("domain", domains, ids=repr)
        @settings(max_examples=4)
        @given(rng=rngs)
        def test(domain, rng):
            law(domain, *(domain.random(rng) for _ in range(3)))

        return test

    return decorate


@law_of(OrderedSet)
def test_ordered_set(R, a, b, c):
    assert [R.less(a, b), a == b, R.less(b, a)].count(True) == 1
    assert R.less(a, c) or not (R.less(a, b) and R.less(b, c))
    if isinstance(R, OrderedAbelianSemiGroup):
        assert R.less(a, b) == R.less(a + c, b + c)
    if isinstance(R, OrderedRing):
        assert R.absolute(a * b) == R.absolute(a) * R.absolute(b)


@law_of(AbelianSemiGroup)
def test_abelian_semigroups_and_monoids(R, a, b, c):
    assert (a + b) + c == a + (b + c)
    assert a + b == b + a
    if isinstance(R, AbelianMonoid):
        assert a + R.zero == a
    if isinstance(R, CancellationAbelianMonoid):
        assert R.try_subtract(a + b, b) == a


@law_of(Monoid)
def test_monoid(R, a, b, c):
    assert (a * b) * c == a * (b * c)
    assert R.one * a == a == a * R.one
    assert R.power(a, 3) == a * a * a
    assert R.power(a, 0) == R.one


@law_of(LeftModule)
def test_module(M, a, b, c):
    for R in M.scalars():
        r, s = R.random(Random(1)), R.random(Random(5))
        assert M.scale(R, r * s, a) == M.scale(R, r, M.scale(R, s, a))
        assert M.scale(R, r + s, a) == M.scale(R, r, a) + M.scale(R, s, a)
        assert M.scale(R, r, a + b) == M.scale(R, r, a) + M.scale(R, r, b)


@law_of(Ring)
def test_ring(R, a, b, c):
    assert a - b == a + -b
    assert not a - a
    assert a * (b + c) == a * b + a * c
    assert (b + c) * a == b * a + c * a
    assert "noZeroDivisors" not in R.attributes or bool(a * b) == bool(a and b)
    assert R.sum([a, b, c]) == a + b + c
    assert R.from_int(-2) == -R.one - R.one
    assert not R.from_int(R.characteristic)


@law_of(SetCategory)
def test_values_survive_pickling(R, a, b, c):
    assert pickle.loads(pickle.dumps((R, a))) == (R, a)


@law_of(CommutativeRing)
def test_commutative_ring(R, a, b, c):
    assert a * b == b * a
    inverse = R.reciprocal(a)
    assert inverse is None or a * inverse == R.one


@law_of(IntegralDomain)
def test_integral_domain(R, a, b, c):
    assert R.is_unit(R.leading_unit(a))
    assert R.leading_unit(a) * R.normal(a) == a
    if "canonicalUnitNormal" in R.attributes:
        assert R.normal(a * R.leading_unit(b)) == R.normal(-a) == R.normal(a)
    if "canonicalsClosed" in R.attributes:
        assert R.normal(R.normal(a) * R.normal(b)) == R.normal(a) * R.normal(b)
    if b:
        assert R.try_divide(a * b, b) == a
        assert (R.try_divide(a * b + R.one, b) is not None) == R.is_unit(b)
    with pytest.raises(DivisionByZero):
        R.try_divide(a, R.zero)


@law_of(GcdDomain)
def test_gcd_domain(R, a, b, c):
    d = R.gcd(a * c, b * c)
    assert d == R.normal(d) == R.gcd(b * c, a * c)
    assert R.divides(d, a * c)
    assert R.divides(d, b * c)
    assert R.divides(c, d)
    assert R.are_associates(R.gcd(a, b) * R.lcm(a, b), a * b)


@law_of(UniqueFactorizationDomain)
def test_unique_factorization_domain(R, a, b, c):
    found = R.factor(a * b * b)
    assert found.unit * R.product(R.power(p, e) for p, e in found.factors) == a * b * b
    assert all(R.is_prime(p) and p == R.normal(p) for p, _ in found.factors)
    parts = R.square_free(a * b * b)
    assert parts.unit * R.product(R.power(p, e) for p, e in parts.factors) == a * b * b
    assert all(e == 1 for _, e in R.factor(R.product(p for p, _ in parts.factors)).factors)
    if a and b:
        count = lambda f: sum(e for _, e in R.factor(f).factors)  # noqa: E731
        assert count(a * b) == count(a) + count(b)


@law_of(EuclideanDomain)
def test_euclidean_domain(R, a, b, c):
    if b:
        q, r = R.divide(a, b)
        assert a == q * b + r
        assert not r or R.euclidean_size(r) < R.euclidean_size(b)
    for monic in (False, True):
        assert all(row.s * a + row.t * b == row.r for row in euclidean_rows(R, a, b, monic))
    d, s, t = extended_gcd(R, a * c, b * c)
    assert d == R.gcd(a * c, b * c) == s * a * c + t * b * c


@law_of(Field)
def test_field(R, a, b, c):
    assert not a or a * R.inverse(a) == R.one


def test_membership_is_conditional():
    assert isinstance(integers_modulo(7), Field)
    assert not isinstance(integers_modulo(6), IntegralDomain)
    assert isinstance(univariate_polynomials(QQ, "x"), EuclideanDomain)
    assert not isinstance(univariate_polynomials(ZZ, "x"), EuclideanDomain)
    assert isinstance(univariate_polynomials(ZZ, "x"), UniqueFactorizationDomain)
    assert isinstance(modulo(integers_modulo(3), 1, 0, 1), Field)
    assert not isinstance(modulo(integers_modulo(5), 1, 0, 1), IntegralDomain)


def test_a_polynomial_with_nilpotent_coefficients_can_be_a_unit():
    ring = univariate_polynomials(integers_modulo(4), "x")
    f = ring.one + ring.from_int(2) * ring.x
    assert ring.reciprocal(f) == f
