"""Intersections and quotients in one run of F4, against elimination by Buchberger's algorithm."""

from random import Random

import pytest

from bezout.domains import QQ, residue_ring, univariate_polynomials
from bezout.domains.extensions.finite_fields import finite_field, prime_field
from bezout.groebner import eliminate
from bezout.groebner.buchberger.textbook import buchberger
from bezout.groebner.certainty import proving
from bezout.groebner.strategy import colon_by_f4
from bezout.ideals import Ideal, operations
from bezout.polynomials import Block, Ordering, polynomial_ring
from tests.support.ideals import random_generators, random_polynomial

pytestmark = pytest.mark.usefixtures("always_f4")

Q_a = univariate_polynomials(QQ, "a")
FIELDS = {
    "Z/2": prime_field(2),
    "Z/32003": prime_field(32003),
    "Q": QQ,
    "GF(9)": finite_field(3, 2),
    "Q[a]/(p)": residue_ring(Q_a, 2 * Q_a.x**2 + 3),
}


def intersection(ring, first, second):
    """The part of t*I + (1 - t)*J that is free of t."""
    larger = polynomial_ring(ring.base, ("t", *ring.names), Ordering((Block("dp", 1), Block("dp", 3))))
    t = larger.generators[0]
    generators = [
        factor * larger.from_terms(((0, *a), c) for a, c in f.terms())
        for factor, ideal in ((t, first), (larger.one - t, second))
        for f in ideal
    ]
    free = [g for g in buchberger(larger, generators) if not g.leading_monomial[0]]
    return [ring.from_terms((a[1:], c) for a, c in g.terms()) for g in free]


@pytest.mark.parametrize("proof", [False, True])
@pytest.mark.parametrize("field", FIELDS)
def test_quotients_of_two_ideals_are_intersected(field, proof):
    ring, rng = polynomial_ring(FIELDS[field], ("x", "y", "z"), Ordering.simple("dp", 3)), Random(f"{field}{proof}")
    x, y, z = ring.generators
    for g in (ring.one, x + y, x * z - ring.one):
        first, second = ([f.jet(1) * rng.choice([x, y + z, g]) for f in random_generators(ring, rng)[:2]] for _ in "IJ")
        first, second = [*first, g * (x * y + z)], [*second, z**2 - y]
        quotient = [ring.exact_quotient(f, g) for f in intersection(ring, first, [g])]
        with proving(lambda: proof):
            assert colon_by_f4(ring, [(first, g), (second, ring.one)]) == intersection(ring, quotient, second)


def test_a_proved_elimination_from_the_unit_ideal():
    """The proved basis is not minimal: beside 1 it holds a power of each variable."""
    ring = polynomial_ring(QQ, ("x", "y", "z"), Ordering.simple("dp", 3))
    (x, y, z), one = ring.generators, ring.one
    assert eliminate(ring, [x**2 - y, y**2 - z, z**2 - x, x * y * z - one - one], [0], proof=True) == [one]


@pytest.mark.parametrize("field", ["Z/2", "Q"])
def test_a_homogeneous_ideal_is_divided_by_a_monomial(field, monkeypatch):
    monkeypatch.setattr(operations, "colon_by_f4", lambda ring, parts: None)
    ring, rng = polynomial_ring(FIELDS[field], ("x", "y", "z"), Ordering.simple("dp", 3)), Random(field)
    x, y, z = ring.generators
    for g in (x, y * y, x * z * z):
        given = [m * random_polynomial(ring, rng, 2, 3, homogeneous=True) for m in (x * y**3, z, x * x)]
        expected = buchberger(ring, [ring.exact_quotient(f, g) for f in intersection(ring, given, [g])])
        assert list(operations.quotient(Ideal.of(ring, given), Ideal.of(ring, [g])).generators) == expected
