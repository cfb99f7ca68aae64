"""Every domain must pass the laws of its categories, alone and inside the other constructors."""

import pickle
from contextlib import nullcontext, suppress

import pytest
from hypothesis import given, settings

from bezout.calculus.expressions import EXPR
from bezout.categories import (
    CommutativeRing,
    EuclideanDomain,
    Field,
    IntegralDomain,
    Ring,
    UniqueFactorizationDomain,
)
from bezout.categories.laws import LAWS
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
from bezout.errors import DivisionByZero, NotSupported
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
    polynomials_over(aggregate(SquareMatrices, 2, ZZ)),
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


@pytest.mark.parametrize("R", DOMAINS, ids=repr)
@settings(max_examples=4)
@given(rng=rngs)
def test_the_laws_of_its_categories(R, rng):
    a, b, c = (R.random(rng) for _ in range(3))
    assert pickle.loads(pickle.dumps((R, a))) == (R, a)
    for law in LAWS:
        with (
            suppress(NotSupported) if not isinstance(R, CommutativeRing) or "index" in law.statement else nullcontext()
        ):
            assert not law.applies_to(R) or law.holds(R, *[a, b, c][: law.count]), law.statement
    if isinstance(R, IntegralDomain):
        with pytest.raises(DivisionByZero):
            R.try_divide(a, R.zero)
    if isinstance(R, EuclideanDomain):
        for monic in (False, True):
            assert all(row.s * a + row.t * b == row.r for row in euclidean_rows(R, a, b, monic))
        d, s, t = extended_gcd(R, a * c, b * c)
        assert d == R.gcd(a * c, b * c) == s * a * c + t * b * c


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
