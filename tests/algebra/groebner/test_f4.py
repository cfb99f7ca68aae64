"""F4, FGLM and lifting against Buchberger's algorithm, and against published numbers of solutions."""

import pickle
from random import Random

import pytest

from bezout.groebner import DegreeBound, eliminate, groebner_basis, normal_form, normal_forms, truncated_basis
from bezout.groebner.buchberger.textbook import buchberger
from bezout.ideals.staircase import count_standard_monomials
from bezout.modules import FreeModule
from bezout.polynomials import Block
from bezout.progress import listening
from tests.support.ideals import (
    CHARACTERISTICS,
    ORDERINGS,
    random_generators,
    random_polynomial,
    random_vectors,
    ring_of,
    standard_system,
)

pytestmark = pytest.mark.usefixtures("always_f4")


def solutions(ring, basis):
    return count_standard_monomials([g.leading_monomial for g in basis], len(ring.names))


@pytest.mark.parametrize("ordering", ORDERINGS)
@pytest.mark.parametrize("p", CHARACTERISTICS)
def test_f4_equals_buchberger_on_ideals(p, ordering):
    ring, rng = ring_of(p, ORDERINGS[ordering]), Random(f"{p} {ordering}")
    for k in range(8):
        generators = random_generators(ring, rng)
        assert groebner_basis(ring, generators, proof=k % 3 == 0) == buchberger(ring, generators)


@pytest.mark.parametrize("ordering", ["dp", "lp", "blocks"])
@pytest.mark.parametrize("p", [32003, 2**61 - 1, 0])
def test_a_truncated_basis_is_the_lower_part_and_shows_whether_there_is_more(p, ordering):
    ring = ring_of(p, ORDERINGS[ordering])
    x, y, z, *_ = ring.generators
    generators = [x**2 * y - z**3, x * y**2 - x**3 + y * z**2, y**5 - x * z**4]
    whole = groebner_basis(ring, generators)
    for d in range(2, max(g.degree() for g in whole) + 1):
        found = truncated_basis(ring, generators, DegreeBound((1,) * len(ring.names), d))
        assert [g for g in found if g.degree() <= d] == [g for g in whole if g.degree() <= d]
        assert any(g.degree() > d for g in found) == any(g.degree() > d for g in whole)


@pytest.mark.parametrize("ordering", ["dp", "lp", "wp", "blocks", "a"])
@pytest.mark.parametrize("p", [2, 32003, 2**31 - 1, 0])
def test_f4_equals_buchberger_on_modules(p, ordering):
    rng = Random(f"{p} {ordering}")
    for k in range(6):
        blocks = list(ORDERINGS[ordering])
        blocks.insert(rng.randint(0, len(blocks)), Block(rng.choice("cC")))
        module = FreeModule(ring_of(p, blocks), rng.randint(1, 3))
        vectors = random_vectors(module, rng)
        expected = buchberger(module.flat_ring, vectors)
        assert groebner_basis(module.flat_ring, vectors, proof=k % 3 == 0) == expected


@pytest.mark.parametrize("ordering", ["dp", "lp", "wp"])
@pytest.mark.parametrize("p", [3, 32003, 0])
def test_elimination_is_the_part_of_a_lex_basis_without_the_variable(p, ordering):
    ring, lex, rng = ring_of(p, ORDERINGS[ordering]), ring_of(p, ORDERINGS["lp"]), Random(f"{p} {ordering}")
    for k in range(8):
        generators, count = random_generators(ring, rng), rng.randint(1, 3)
        free = [g for g in buchberger(lex, map(lex.adopt, generators)) if not any(g.leading_monomial[:count])]
        assert eliminate(ring, generators, range(count), proof=k == 0) == buchberger(ring, map(ring.adopt, free))


@pytest.mark.parametrize("ordering", ["dp", "lp", "blocks"])
@pytest.mark.parametrize("p", [2, 32003, 2**31 - 1, 0])
def test_many_normal_forms_equal_those_of_division(p, ordering):
    ring, rng = ring_of(p, ORDERINGS[ordering]), Random(f"{p} {ordering}")
    for _ in range(3):
        basis = [g.scaled(ring.base.from_int(7)) for g in buchberger(ring, random_generators(ring, rng))]
        given = [ring.zero, *basis, *(random_polynomial(ring, rng, 4, 6) for _ in range(20))]
        assert normal_forms(given, basis) == [normal_form(f, basis) for f in given]


# Katsura's system has 2^(n-1) solutions, eco 2^(n-2), Noonburg's 3^n - 2n, and cyclic-7 has 924 (Backelin and Fröberg).
@pytest.mark.parametrize(
    ("name", "p", "expected"),
    [
        ("katsura-9", 32003, 256),
        ("eco-10", 2**31 - 1, 256),
        ("noon-6", 65521, 717),
        ("cyclic-7", 65537, 924),
        ("katsura-8", 0, 128),
        ("cyclic-6", 0, 156),
    ],
)
def test_published_numbers_of_solutions(name, p, expected):
    ring, generators = standard_system(name, p)
    basis = groebner_basis(ring, generators)
    assert solutions(ring, basis) == expected
    assert not any(normal_forms(generators, basis))


@pytest.mark.parametrize(("name", "p"), [("katsura-7", 32003), ("noon-4", 2**31 - 1), ("cyclic-6", 0)])
def test_a_lex_basis_by_fglm_generates_the_same_ideal(name, p):
    (ring, generators), (lex, same) = standard_system(name, p), standard_system(name, p, "lp")
    graded, lines = groebner_basis(ring, generators), []
    with listening(lines.append):
        basis = groebner_basis(lex, same)
    assert any(line.startswith("changing the ordering") for line in lines)
    assert solutions(lex, basis) == solutions(ring, graded)
    assert not any(normal_forms(map(ring.adopt, basis), graded))


@pytest.mark.parametrize("p", [2, 3, 32003, 2**31 - 1])
def test_random_combinations_and_threads_change_nothing(p, monkeypatch):
    ring, generators = standard_system("quadrics-8", p)
    monkeypatch.setenv("BEZOUT_THREADS", "1")
    certain = [g.terms() for g in groebner_basis(ring, generators, proof=True)]
    for threads in "1", "3":
        monkeypatch.setenv("BEZOUT_THREADS", threads)
        assert [g.terms() for g in groebner_basis(ring, generators)] == certain


@pytest.mark.parametrize("p", [2, 32003, 0])
def test_threads_that_share_even_the_smallest_matrix(p, monkeypatch):
    monkeypatch.setenv("BEZOUT_THREADS", "3")
    monkeypatch.setattr("bezout.groebner.f4.echelon._THREADED_ENTRIES", 1)
    ring, rng = ring_of(p, ORDERINGS["dp"]), Random(p)
    x, y, *_ = ring.generators
    for generators in ([x**100 * y - y**90, x * y**120 - x], *(random_generators(ring, rng) for _ in range(5))):
        assert groebner_basis(ring, generators) == buchberger(ring, generators)


def test_a_large_sparse_matrix_of_full_rank():
    """x^a*y^(n-a)*(x + 2y) for each a leave one monomial of degree n + 1, and x = -2y turns every other into it."""
    ring, n = ring_of(32003, [Block("dp", 2)]), 600
    x, y = ring.generators
    factor = (x + ring.from_int(2) * y) ** 9
    generators = [ring.monomial((a, n - a)) * factor for a in range(n + 1)]
    basis = groebner_basis(ring, generators)
    assert [g.leading_monomial for g in basis] == [(a + 9, n - a) for a in range(n + 1)]
    assert not any(normal_form(g, [factor]) for g in basis[:: n // 4])


@pytest.mark.parametrize("e", [60, 127, 128, 20_000, 2**15, 2**29, 2**31, 2**70])
@pytest.mark.parametrize("p", [32003, 0])
@pytest.mark.parametrize("kind", ["dp", "lp"])
def test_exponents_widen_and_never_wrap(kind, p, e):
    ring = ring_of(p, [Block(kind, 3)])
    x, y, z = (v**e for v in ring.generators)
    generators = [x * y - z, y * z - x - ring.one]
    assert groebner_basis(ring, generators) == buchberger(ring, generators)


def test_many_variables():
    ring = ring_of(32003, [Block("dp", 90)])
    x = ring.generators
    generators = [x[i] - x[i + 1] * ring.from_int(i + 2) for i in range(80)]
    generators += [x[i] * x[i + 1] - x[i + 2] - x[0] for i in range(83, 87)]
    assert groebner_basis(ring, generators) == buchberger(ring, generators)


def test_a_prime_beyond_31_bits_is_left_to_buchberger():
    ring, generators = standard_system("cyclic-5", 2**31 + 11)
    assert solutions(ring, groebner_basis(ring, generators)) == 70


@pytest.mark.parametrize("p", [32003, 0])
def test_results_behave_as_other_polynomials_do(p):
    ring, generators = standard_system("katsura-4", p)
    basis, expected = groebner_basis(ring, generators), buchberger(ring, generators)
    assert [(len(g), g.term(1), g.terms(), hash(g)) for g in basis] == [
        (len(g), g.term(1), g.terms(), hash(g)) for g in expected
    ]
    assert pickle.loads(pickle.dumps(basis)) == expected
    assert groebner_basis(ring, basis + generators) == expected
    assert basis[1] * basis[2] - basis[0] == expected[1] * expected[2] - expected[0]
