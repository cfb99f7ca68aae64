"""The algorithm for small inputs gives what the plain one gives."""

from random import Random

import pytest

from bezout.domains import QQ, univariate_polynomials
from bezout.domains.extensions.residues import number_field
from bezout.groebner import groebner_basis, normal_form, normal_forms
from bezout.groebner.buchberger.small import small_basis
from bezout.groebner.buchberger.textbook import buchberger
from bezout.groebner.budget import Budget, OverBudget
from bezout.groebner.remainders import remainder_modulo, remainders
from bezout.modules import FreeModule, Vector
from bezout.polynomials import Block, Ordering, polynomial_ring
from tests.support.ideals import (
    ORDERINGS,
    random_generators,
    random_polynomial,
    random_vectors,
    ring_of,
    standard_system,
)

AMPLE = 10**7
LEX = Ordering.simple("lp", 3)


@pytest.mark.parametrize("ordering", ORDERINGS)
@pytest.mark.parametrize("p", [0, 2, 2**31 - 1])
def test_ideals(p, ordering):
    ring, rng = ring_of(p, ORDERINGS[ordering]), Random(p)
    for _ in range(4):
        generators = [f.jet(2) for f in random_generators(ring, rng)]
        basis, f = small_basis(ring, generators, Budget(AMPLE)), random_polynomial(ring, rng, 4)
        assert basis == buchberger(ring, generators) == small_basis(ring, generators, Budget(AMPLE), by_sugar=False)
        assert remainder_modulo(ring, basis)(f) == normal_form(f, basis)


@pytest.mark.parametrize("blocks", [[Block("c"), Block("dp", 2)], [Block("dp", 2), Block("C")]])
@pytest.mark.parametrize("p", [0, 3])
def test_modules(p, blocks):
    module, rng = FreeModule(ring_of(p, blocks), 2), Random(p)
    for _ in range(4):
        flat = random_vectors(module, rng)
        assert small_basis(module.flat_ring, flat, Budget(AMPLE)) == buchberger(module.flat_ring, flat)


@pytest.mark.parametrize("ordering", ORDERINGS)
def test_terms_are_thinned_out(ordering):
    ring, rng = ring_of(0, ORDERINGS[ordering]), Random(ordering)
    module = FreeModule(ring, 2)
    terms = [ring.from_int(rng.randint(-3, 3)) * ring.monomial(tuple(rng.choices(range(5), k=3))) for _ in range(20)]
    vectors = [module.flat(Vector.of(ring, rng.sample([f, ring.zero], 2))) for f in terms]
    assert groebner_basis(ring, terms) == buchberger(ring, terms)
    assert groebner_basis(module.flat_ring, vectors) == buchberger(module.flat_ring, vectors)


@pytest.mark.parametrize("p", [0, 32003])
def test_normal_forms_of_long_polynomials(p):
    (ring, generators), rng = standard_system("katsura-4", p), Random(p)
    basis, given = buchberger(ring, generators), [ring.zero, *(random_polynomial(ring, rng, 5, 30) for _ in range(2))]
    assert normal_forms(given, basis) == [normal_form(f, basis) for f in given]


def test_exponents_beyond_its_words_are_left_to_others():
    ring = ring_of(7, ORDERINGS["lp"])
    x, y, _ = ring.generators
    for generators in ([x**40000 - y], [x - y**20000, x**2 - y]):
        with pytest.raises(OverBudget):
            small_basis(ring, generators, Budget(AMPLE))


@pytest.mark.parametrize("ordering", ["dp", "Dp"])
def test_fraction_free_remainders_keep_their_scale(ordering):
    ring, rng = ring_of(0, ORDERINGS[ordering]), Random(1)
    for _ in range(8):
        basis = buchberger(ring, [f.jet(2) for f in random_generators(ring, rng)])
        given = [ring.zero, ring.one, *basis, *(random_polynomial(ring, rng, 5) for _ in range(3))]
        assert remainders(ring, given, basis) == [normal_form(f, basis) for f in given]


def test_waiting_pairs_survive_wider_exponents():
    ring = ring_of(7, ORDERINGS["dp"])
    x, y, z = ring.generators
    assert buchberger(ring, [x * y, x * z - y, x ** (2**70)]) == [x * z - y, y * y, x * y, x ** (2**70)]


def test_a_lexicographic_basis_over_a_number_field_does_not_stall():
    """The degrees allow 3*3*2 solutions, and Singular counts that many."""
    ring = polynomial_ring(number_field(Q_i := univariate_polynomials(QQ, "i"), Q_i.x**2 + 1), tuple("xyz"), LEX)
    (x, y, z), i = ring.generators, ring.constant(ring.base.generator)
    generators = [x**3 + i * y * z - ring.one, y**3 - x * z + i * x, z * z + x * y - y - i * y]
    assert [g.leading_monomial for g in groebner_basis(ring, generators)] == [(0, 0, 18), (0, 1, 0), (1, 0, 0)]


def test_it_gives_up_before_a_division_explodes():
    """No budget can stop one division in FLINT, so it must give up whatever the budget is."""
    ring = polynomial_ring(ring_of(32003, ORDERINGS["lp"]).base, tuple("abcd"), Ordering.simple("lp", 4))
    (a, b, c, d), one = ring.generators, ring.one
    generators = [
        a * b**2 - b**2 * c - a * c - one,
        a**3 + b * c * d + one,
        a * b * c - a**2 + b + c**2,
        a * d**2 - b * c + d,
    ]
    with pytest.raises(OverBudget):
        small_basis(ring, generators, Budget(10**18))
