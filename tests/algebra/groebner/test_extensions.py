"""Bases over an extension, found over its prime field, against Buchberger's algorithm over the extension itself."""

from random import Random

import pytest

from bezout.domains import QQ, residue_ring, univariate_polynomials
from bezout.domains.extensions.finite_fields import finite_field, prime_field
from bezout.groebner import eliminate, groebner_basis
from bezout.groebner.buchberger.textbook import buchberger
from bezout.modules import FreeModule
from bezout.polynomials import Block, Ordering, polynomial_ring
from bezout.polynomials.parameters import rational_functions
from tests.support.ideals import ORDERINGS, random_generators, random_vectors

pytestmark = pytest.mark.usefixtures("always_f4")

Q_a = univariate_polynomials(QQ, "a")
FIELDS = {
    "GF(8)": finite_field(2, 3),
    "GF(49)": finite_field(7, 2),
    "Q[a]/(p)": residue_ring(Q_a, 2 * Q_a.x**2 + 3),
    "Q(a)": rational_functions(QQ, ("a",)),
    "GF(3)(a, b)": rational_functions(prime_field(3), ("a", "b")),
}


def ring_over(field, blocks):
    return polynomial_ring(FIELDS[field], ("x", "y", "z"), Ordering(tuple(blocks)))


@pytest.mark.parametrize("ordering", ["dp", "lp", "wp", "a", "M"])
@pytest.mark.parametrize("field", FIELDS)
def test_ideals(field, ordering):
    ring, rng = ring_over(field, ORDERINGS[ordering]), Random(field + ordering)
    for k in range(4):
        generators = [f.jet(2) for f in random_generators(ring, rng)]
        assert groebner_basis(ring, generators, proof=not k) == buchberger(ring, generators)


@pytest.mark.parametrize("blocks", [[Block("c"), Block("dp", 3)], [Block("dp", 3), Block("C")]])
@pytest.mark.parametrize("field", FIELDS)
def test_modules(field, blocks):
    module, rng = FreeModule(ring_over(field, blocks), 2), Random(field)
    for _ in range(3):
        vectors = random_vectors(module, rng)
        expected = buchberger(module.flat_ring, vectors)
        assert groebner_basis(module.flat_ring, vectors) == expected


@pytest.mark.parametrize("field", FIELDS)
def test_elimination_gives_the_implicit_equation(field):
    ring = ring_over(field, ORDERINGS["dp"])
    (t, y, z), a = ring.generators, ring.constant(ring.base.random(Random(3)) or ring.base.one)
    assert eliminate(ring, [y - a * t**2, z - t**3], [0]) == [ring.tidy(y**3 - a**3 * z**2)]
