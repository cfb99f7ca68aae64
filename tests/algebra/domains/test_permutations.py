"""Permutation groups, heaps and octonions, against their definitions."""

from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st

from bezout.domains import ZZ
from bezout.domains.containers import heaps
from bezout.domains.containers.permutations import Permutation, PermutationGroup, permutations
from bezout.domains.extensions.octonions import octonions

PERMUTATIONS = st.lists(st.integers(1, 6), unique=True).map(Permutation.cycle)


@settings(max_examples=40)
@given(st.lists(st.builds(Permutation.__mul__, PERMUTATIONS, PERMUTATIONS), max_size=3), PERMUTATIONS)
def test_the_stabilizer_chain_counts_the_products_of_the_generators(generators, p):
    group, S = PermutationGroup(generators), permutations(ZZ)
    products = set(group.elements())
    assert (group.order(), p in group) == (len(products), p in products)
    assert all(S.sign(p * q) == S.sign(p) * S.sign(q) and S.power(q, S.order(q)) == S.one for q in generators)


@given(st.lists(st.integers(0, 9)), st.lists(st.integers(0, 9)))
def test_a_heap_gives_its_members_in_decreasing_order(first, later):
    heap = heaps.arranged(ZZ, first[:])
    for a in later:
        heaps.insert(ZZ, heap, a)
    for greatest in sorted(first + later, reverse=True):
        assert heap[0] == greatest
        heaps.remove_greatest(ZZ, heap)


def test_the_octonions_are_alternative_and_their_norm_is_multiplicative():
    a, b, c = (octonions(ZZ).random(Random(seed)) for seed in range(3))
    assert (a * b).norm() == a.norm() * b.norm()
    assert (a * a) * b == a * (a * b)
    assert (a * b) * c != a * (b * c)
