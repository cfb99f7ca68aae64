from itertools import combinations, product

from hypothesis import given
from hypothesis import strategies as st

from bezout.ideals import staircase
from bezout.polynomials.monomials import divides

N = 4
leads = st.lists(st.tuples(*[st.integers(0, 3)] * N), max_size=6)


@given(leads)
def test_standard_monomials_are_those_that_no_generator_divides(generators):
    generators += [tuple(4 * (i == j) for j in range(N)) for i in range(N)]
    expected = [a for a in product(range(4), repeat=N) if not any(divides(b, a) for b in generators)]
    assert sorted(staircase.standard_monomials(generators, N)) == expected
    assert sorted(staircase.standard_monomials(generators, N, 3)) == [a for a in expected if sum(a) == 3]
    assert staircase.count_standard_monomials(generators, N) == len(expected)


@given(leads)
def test_the_dimension_is_the_size_of_a_largest_independent_set(generators):
    subsets = [set(chosen) for k in range(N + 1) for chosen in combinations(range(N), k)]
    independent = [s for s in subsets if not any({i for i, e in enumerate(a) if e} <= s for a in generators)]
    assert staircase.dimension(generators, N) == max(map(len, independent), default=-1)
