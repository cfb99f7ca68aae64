from itertools import combinations

from flint import fmpz_poly
from hypothesis import given
from hypothesis import strategies as st

from bezout.ideals import staircase
from bezout.ideals.hilbert import HilbertSeries, numerator

N = 5


@given(st.lists(st.tuples(*[st.sampled_from([0, 0, 1, 2, 5])] * N), max_size=7), st.tuples(*[st.integers(1, 3)] * N))
def test_the_numerator_is_the_alternating_sum_over_the_lcms(leads, weights):
    expected = fmpz_poly([1])
    for k in range(1, len(leads) + 1):
        for chosen in combinations(leads, k):
            degree = sum(w * max(a[i] for a in chosen) for i, w in enumerate(weights))
            expected += fmpz_poly([(-1) ** k]).left_shift(degree)
    assert numerator(leads, weights) == expected


def test_the_edge_ideal_of_a_cycle():
    """A cycle on 2k + 1 vertices has 2k + 1 largest independent sets, of k vertices each."""
    n = 41
    edges = [tuple(int(j in (i, (i + 1) % n)) for j in range(n)) for i in range(n)]
    series = HilbertSeries.of([(0, edges)], [1] * n)
    assert (series.dimension, staircase.dimension(edges, n), series.multiplicity) == (20, 20, n)
