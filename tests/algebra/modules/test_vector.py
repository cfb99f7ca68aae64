"""Sparse vectors and matrices obey the laws of the dense ones, and come back unchanged from their flat forms."""

import pickle
from random import Random

import pytest

from bezout.ideals.module import Module
from bezout.linear import Matrix
from bezout.modules import EliminatingModule, FreeModule, Vector
from bezout.polynomials import Block
from tests.support.ideals import random_polynomial, ring_of

ORDERINGS = {
    "dp,C": [Block("dp", 3), Block("C")],
    "c,lp": [Block("c"), Block("lp", 3)],
    "dp,c,dp": [Block("dp", 1), Block("c"), Block("dp", 2)],
    "ds": [Block("ds", 3)],
}


def random_entries(ring, rng, count):
    return [random_polynomial(ring, rng, 2, rng.randint(0, 2)) for _ in range(count)]


@pytest.mark.parametrize("ordering", ORDERINGS)
def test_a_flat_vector_has_the_same_terms_in_the_same_order(ordering):
    ring, rng = ring_of(7, ORDERINGS[ordering]), Random(ordering)
    free, eliminating = FreeModule(ring, 4), EliminatingModule(ring, Block("dp", 3), [0, 2, -1, 3], 2, is_graded=False)
    for _ in range(20):
        v = Vector.of(ring, random_entries(ring, rng, 4))
        assert [(free.row(a), c) for a, c in free.flat(v).terms()] == [(i, c) for i, _, c in v.terms()]
        assert free.vector(free.flat(v)) == eliminating.vector(eliminating.flat(v)) == v
        assert not v or eliminating.is_cleared(eliminating.flat(v)) == (not v.part(0, 2))


def test_sums_store_no_zeros():
    ring, rng = ring_of(2, ORDERINGS["dp,C"]), Random(1)
    for _ in range(30):
        a, b = random_entries(ring, rng, 5), random_entries(ring, rng, 5)
        v, w = Vector.of(ring, a), Vector.of(ring, b)
        assert (v + w).padded(5) == tuple(f + g for f, g in zip(a, b, strict=True))
        assert hash(v + w - w) == hash(v)
        assert (v - v).components == {}


def test_matrices_multiply_as_dense_ones_do():
    ring, rng = ring_of(0, ORDERINGS["dp,C"]), Random(2)
    A, B = (Matrix.of(ring, [random_entries(ring, rng, w) for _ in range(h)]) for h, w in [(3, 4), (4, 2)])
    m, n = Module.of_matrix(ring, A), Module.of_matrix(ring, B)
    assert m.times(n).rows == (A * B).rows
    assert m.transpose().rows == A.transpose().rows
    assert m.kronecker(n).rows == tuple(tuple(a * b for a in u for b in v) for u in A.rows for v in B.rows)
    assert pickle.loads(pickle.dumps(m)) == m
