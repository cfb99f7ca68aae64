"""Graded resolutions over quotient rings: known Betti numbers, and the maps that plain pruning gives."""

import pickle
from random import Random

import pytest

from bezout.homology.pruning import minimal_generators, starting_generators
from bezout.homology.resolutions import betti_table, resolution
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.polynomials import Block
from tests.support.ideals import random_polynomial, ring_of


def ideal(ring, generators):
    return Module.of(ring, ([f] for f in generators))


def quotient(ring, relations):
    return QuotientRing(ring, QuotientRing(ring).basis(ideal(ring, relations)).ideal.generators)


@pytest.mark.parametrize(("p", "kind"), [(0, "dp"), (2, "lp"), (32003, "ds")])
def test_the_residue_field_of_a_complete_intersection(p, kind):
    """By Tate, with relations of the degrees 2 and 3, its series is (1 + st)^3 / ((1 - s^2 t^2)(1 - s^3 t^2))."""
    ring = ring_of(p, [Block(kind, 3)])
    x, y, z = ring.generators
    free = resolution(quotient(ring, [x * x + y * z, y**3 + z**3]), ideal(ring, [x, y, z]), 4)
    assert betti_table(free, [1, 1, 1]).rows == ((1, 3, 4, 4, 4), (0, 0, 1, 3, 4), (0, 0, 0, 0, 1))
    assert not free.is_complete
    assert pickle.loads(pickle.dumps(free)).maps == free.maps


@pytest.mark.parametrize("length", [2, 3])
def test_a_regular_sequence_has_a_finite_resolution(length):
    ring = ring_of(7, [Block("dp", 3)])
    x, y, z = ring.generators
    free = resolution(quotient(ring, [x * y - z * z]), ideal(ring, [x, y]), length)
    assert (free.ranks, free.is_complete) == ([1, 2, 1], True)


@pytest.mark.parametrize(("p", "kind"), [(0, "dp"), (3, "dp"), (32003, "dp"), (7, "lp"), (7, "ds")])
def test_the_maps_are_those_of_pruning_every_kernel(p, kind):
    ring, rng = ring_of(p, [Block(kind, 3)]), Random(p)

    def forms(*degrees):
        return [random_polynomial(ring, rng, d, 2, homogeneous=True) for d in degrees]

    for _ in range(3):
        R, m = quotient(ring, forms(2, 3)), ideal(ring, forms(1, 2))
        following = starting_generators(R, m)
        for found in resolution(R, m, 3).maps:
            expected, following = minimal_generators(R, following)
            assert found == expected
