"""Local standard bases and normal forms, against the books' algorithms."""

from itertools import product
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bezout.groebner import groebner_basis, normal_forms
from bezout.groebner.buchberger.textbook import s_polynomial
from bezout.groebner.local import bases, lazard, mora
from bezout.groebner.local.corner import highest_degree
from bezout.groebner.local.lazard import GlobalMethods
from bezout.groebner.local.textbook import weak_reductions
from bezout.polynomials import Block
from bezout.polynomials.monomials import divides
from tests.support.ideals import random_polynomial, ring_of

METHODS = GlobalMethods(groebner_basis, normal_forms)
BY_DEGREE = [Block("ds", 2), Block("Ds", 2), Block("ws", 2, (2, 3))]


def weak_remainder(f, basis):
    return [f, *(step.rest for step in weak_reductions(f, basis))][-1]


def isolated_zero(ring, rng):
    x, y = ring.generators
    return [v ** rng.randint(3, 6) + x * y * random_polynomial(ring, rng) for v in (x, y)]


@given(st.sets(st.tuples(*[st.integers(0, 3)] * 3), max_size=9), st.tuples(*[st.integers(1, 3)] * 3))
def test_the_corner_is_the_highest_standard_monomial(leads, weights):
    outside = [a for a in product(range(5), repeat=3) if not any(divides(b, a) for b in leads)]
    degrees = [sum(w * e for w, e in zip(weights, a, strict=True)) for a in outside]
    expected = None if any(4 in a for a in outside) else max(degrees, default=-1)
    assert highest_degree(frozenset(leads), weights) == expected


@pytest.mark.parametrize("block", [*BY_DEGREE, Block("ls", 2)], ids=str)
@pytest.mark.parametrize("p", [2, 32003])
def test_generators_and_s_polynomials_reduce_to_zero(p, block):
    ring, rng = ring_of(p, [block]), Random(p)
    for _ in range(4):
        generators = [ring.generators[0] * random_polynomial(ring, rng, 2, 2) for _ in range(2)]
        basis = bases.standard_basis(ring, 1, generators, METHODS)
        members = [*generators, *(s_polynomial(f, g) for f, g in product(basis, repeat=2))]
        assert not any(weak_remainder(f, basis) for f in members)


@pytest.mark.parametrize("block", BY_DEGREE, ids=str)
@pytest.mark.parametrize("p", [0, 2, 32003])
def test_whole_divisions_give_what_single_steps_give(p, block, monkeypatch):
    ring, rng = ring_of(p, [block]), Random(p)
    cases = [(isolated_zero(ring, rng), random_polynomial(ring, rng, 6, 20)) for _ in range(4)]

    def results():
        for generators, f in cases:
            basis = bases.standard_basis(ring, 1, generators, METHODS)
            yield basis, bases.normal_forms(ring, 1, [f], basis, tail=True, is_basis=True)

    whole = list(results())
    monkeypatch.setattr(mora, "_FEW_MONOMIALS", -1)
    assert list(results()) == whole


@pytest.mark.parametrize("patience", [60, 40_000])
@pytest.mark.parametrize("block", [Block("ds", 2), Block("ls", 2)], ids=str)
def test_neither_swell_nor_thinning_out_changes_a_basis(block, patience, monkeypatch):
    ring, rng = ring_of(0, [block]), Random(0)
    cases = [isolated_zero(ring, rng) for _ in range(3)]
    cases += [[ring.generators[0] * random_polynomial(ring, rng, 2, 3) for _ in range(3)] for _ in range(3)]
    monkeypatch.setattr(bases, "_PATIENCE", patience)
    expected = [bases.standard_basis(ring, 1, generators, METHODS) for generators in cases]
    monkeypatch.setattr(bases, "_SWELL", 1)
    monkeypatch.setattr(lazard, "_MANY", 0)
    assert [bases.standard_basis(ring, 1, generators, METHODS) for generators in cases] == expected
