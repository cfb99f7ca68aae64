"""FLINT's storage gives what tables of terms give."""

import pickle
from random import Random

import pytest

from bezout.polynomials import Block, Polynomial
from bezout.polynomials.monomials import with_exponent
from bezout.polynomials.storage import SparseStorage
from tests.support.ideals import ORDERINGS, random_polynomial, ring_of

LOCAL = [[Block(kind, 3)] for kind in ("ds", "Ds", "ls", "rs")]
LOCAL += [[Block("ws", 3, (2, 1, 3))], [Block("ds", 1), Block("ls", 2)], [Block("a", 2, (-1, -2)), Block("ds", 3)]]


@pytest.mark.parametrize("blocks", [*LOCAL, *ORDERINGS.values()], ids=lambda blocks: ",".join(map(str, blocks)))
@pytest.mark.parametrize("p", [0, 3])
def test_products_and_derivatives(p, blocks):
    ring, rng = ring_of(p, blocks), Random(p)
    tables, (f, g) = SparseStorage(ring.ordering), (random_polynomial(ring, rng, 4, 9) for _ in range(2))
    terms = tables.terms(tables.from_terms(f.terms()) * tables.from_terms(g.terms()))
    assert (f * g).terms() == [(f * g).term(i) for i in range(len(terms))] == terms
    assert pickle.loads(pickle.dumps(Polynomial.of_sorted(ring, f.terms()))) == f
    for i in range(3):
        assert (f * g).degree_in(i) == max(a[i] for a, _ in terms)
        lowered = [(with_exponent(a, i, a[i] - 1), c * a[i]) for a, c in terms if a[i]]
        assert (f * g).derivative(i) == ring.from_terms(lowered)
