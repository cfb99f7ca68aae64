"""Bases over an extension, found over its prime field, against Buchberger's algorithm over the extension itself."""

from random import Random

import pytest

from bezout.domains import QQ, residue_ring, univariate_polynomials
from bezout.domains.extensions.finite_fields import finite_field, prime_field
from bezout.groebner import eliminate, groebner_basis, normal_form, normal_forms
from bezout.groebner.buchberger.small import small_basis
from bezout.groebner.buchberger.textbook import buchberger
from bezout.groebner.budget import Budget, OverBudget
from bezout.modules import FreeModule
from bezout.polynomials import Block, Ordering, polynomial_ring
from bezout.polynomials.parameters import rational_functions
from tests.support.ideals import ORDERINGS, random_generators, random_polynomial, random_vectors

pytestmark = pytest.mark.usefixtures("always_f4")

Q_a = univariate_polynomials(QQ, "a")
FIELDS = {
    "GF(8)": finite_field(2, 3),
    "GF(49)": finite_field(7, 2),
    "Q[a]/(p)": residue_ring(Q_a, 2 * Q_a.x**2 + 3),
    "Q[a]/(cubic)": residue_ring(Q_a, Q_a.x**3 - Q_a.x / 2 - 2),
    "GF(3^10)": finite_field(3, 10),
    "GF(2^16)": finite_field(2, 16),
    "GF(p^2)": finite_field(2**31 - 1, 2),
    "Q(a)": rational_functions(QQ, ("a",)),
    "GF(2)(a, b, c)": rational_functions(prime_field(2), ("a", "b", "c")),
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
    assert eliminate(ring, [y - a * t**2, z - t**3], [0]) == [ring.conventional(y**3 - a**3 * z**2)]


@pytest.mark.parametrize("field", FIELDS)
def test_elimination_may_leave_nothing(field):
    ring = ring_over(field, ORDERINGS["dp"])
    (t, y, z), a = ring.generators, ring.constant(ring.base.random(Random(3)) or ring.base.one)
    assert eliminate(ring, [y * z - a * t**3], [0]) == eliminate(ring, [y * z - a * t**2], [0]) == []


@pytest.mark.parametrize("field", FIELDS)
def test_finitely_many_solutions_in_lexicographic_order(field):
    ring, rng = ring_over(field, ORDERINGS["lp"]), Random(field)
    (x, y, z), (a, b) = ring.generators, (ring.constant(ring.base.random(rng)) for _ in "ab")
    generators = [y**2 - a * x - z, z**2 - b * y, x**2 - z - a]
    expected = buchberger(ring, generators)
    assert groebner_basis(ring, generators) == expected
    assert eliminate(ring, generators, [0, 1]) == expected[:1]
    assert groebner_basis(ring, [*generators, generators[0] + ring.one]) == [ring.one]


@pytest.mark.parametrize("field", FIELDS)
def test_normal_forms_by_a_basis_that_is_not_monic(field):
    ring, rng = ring_over(field, ORDERINGS["dp"]), Random(field)
    basis = buchberger(ring, [f.jet(2) for f in random_generators(ring, rng)[:2]])
    basis = [g.scaled(ring.base.random(rng) or ring.base.one) for g in basis]
    given = [*basis, ring.zero, *(ring.random(rng) for _ in range(4))]
    assert normal_forms(given, basis) == [normal_form(f, basis) for f in given]


@pytest.mark.parametrize(("p", "d"), [(2, 2), (2, 9), (3, 7), (5, 6), (251, 2)])
def test_tables_agree_with_the_module_over_the_prime_field(p, d, monkeypatch):
    """The matrices are tall enough for random combinations of their rows."""
    ring, rng = polynomial_ring(finite_field(p, d), tuple("uvwxyz"), Ordering.simple("dp", 6)), Random(p)
    generators = [random_polynomial(ring, rng, 2, 12) + x**2 for x in ring.generators]
    by_tables = groebner_basis(ring, generators)
    monkeypatch.setattr("bezout.groebner.routes.MOST_TABLED", 0)
    assert by_tables == groebner_basis(ring, generators)


@pytest.mark.parametrize("field", [name for name in FIELDS if "(a" not in name])
def test_the_generator_as_a_variable(field):
    rng = Random(field)
    module = FreeModule(ring_over(field, ORDERINGS["dp"]), 2)
    rings = [ring_over(field, ORDERINGS[name]) for name in ("dp", "Dp", "wp")]
    cases = [(ring, [f.jet(2) for f in random_generators(ring, rng)]) for ring in rings]
    for ring, generators in [*cases, (module.flat_ring, random_vectors(module, rng))]:
        assert small_basis(ring, generators, Budget(10**7)) == buchberger(ring, generators)


def test_a_division_that_would_pile_up_powers_of_the_generator_is_not_begun():
    ring = ring_over("Q[a]/(p)", ORDERINGS["lp"])
    x, c = ring.generators[0], ring.constant(ring.base.generator)
    with pytest.raises(OverBudget):
        small_basis(ring, [x - c - ring.one, x**30000], Budget(10**7))
