"""Each route through the linear algebra, against the definitions and against algorithms that take no short cut."""

from itertools import combinations, permutations
from math import prod
from random import Random

import pytest

from bezout.categories import Field, IntegralDomain
from bezout.domains import QQ, ZZ, integers_modulo, residue_ring, univariate_polynomials
from bezout.domains.fractions import fraction_field
from bezout.errors import BadValue
from bezout.euclid.berkowitz import berkowitz
from bezout.linear import Matrix
from bezout.linear.echelon import fraction_free_echelon, null_space, row_echelon, solution
from bezout.linear.eigenvalues import jordan_matrix, minimal_polynomial, primary_parts
from bezout.linear.interpolation import Grid
from bezout.linear.laplace import expanded_determinant, expanded_minors
from bezout.linear.minors import minors
from bezout.polynomials import Ordering, polynomial_ring
from bezout.polynomials.any_variables import polynomials_over

F2, F7, LARGE = map(integers_modulo, (2, 7, 2**89 - 1))


def in_xy(base, ordering="dp"):
    return polynomial_ring(base, ("x", "y"), Ordering.simple(ordering, 2))


def extension(base, *coefficients):
    line = univariate_polynomials(base, "a")
    return residue_ring(line, line.from_terms(enumerate(map(base.from_int, coefficients))))


ROOT_2, GF8, Q_T = extension(QQ, -2, 0, 1), extension(F2, 1, 1, 0, 1), fraction_field(univariate_polynomials(ZZ, "t"))
RINGS = {
    "Z": ZZ,
    "Q": QQ,
    "F2": F2,
    "large prime": LARGE,
    "Z/12": integers_modulo(12),
    "Q(sqrt 2)": ROOT_2,
    "GF(8)": GF8,
    "GF(16)": extension(F2, 1, 1, 0, 0, 1),
    "Z[a]/a^2": extension(ZZ, 0, 0, 1),
    "Q(t)": Q_T,
    "F7[t]": univariate_polynomials(F7, "t"),
    "large prime [t]": univariate_polynomials(LARGE, "t"),
    "Q[x,y]": in_xy(QQ),
    "F101[x,y], local": in_xy(integers_modulo(101), "ds"),
    "Z/4[x,y]": in_xy(integers_modulo(4)),
    "GF(8)[t]": univariate_polynomials(GF8, "t"),
    "POLY INT": polynomials_over(ZZ),
}
over_all_rings = pytest.mark.parametrize("ring", RINGS.values(), ids=RINGS)


def random_matrix(ring, height, width, seed=0):
    rng = Random(seed)
    few = [ring.random(rng) for _ in range(3)] + [ring.one]
    entries = (rng.choice(few) + ring.from_int(rng.randint(-2, 2)) for _ in range(height * width))
    return Matrix.of(ring, ([next(entries) for _ in range(width)] for _ in range(height)))


def by_leibniz(ring, rows):
    def term(p):
        sign = ring.from_int((-1) ** sum(a > b for a, b in combinations(p, 2)))
        return prod((row[j] for row, j in zip(rows, p, strict=True)), start=sign)

    return ring.sum(map(term, permutations(range(len(rows)))))


def scalar(ring, c, n):
    return Matrix.diagonal(ring, c, n, n)


@over_all_rings
def test_each_entry_of_a_product_is_a_row_times_a_column(ring):
    A, B = random_matrix(ring, 6, 8), random_matrix(ring, 8, 7, seed=1)
    for row, found in zip(A.rows, (A * B).rows, strict=True):
        assert found == tuple(ring.sum(a * b for a, b in zip(row, v, strict=True)) for v in B.transpose().rows)


@over_all_rings
def test_determinants_and_minors_are_leibnizs_sums(ring):
    for n in range(5):
        A = random_matrix(ring, n, n, seed=n)
        assert A.determinant() == by_leibniz(ring, A.rows)
    rows = random_matrix(ring, 3, 4).rows
    assert minors(ring, rows, 2) == [
        [by_leibniz(ring, [[row[j] for j in J] for row in chosen]) for J in combinations(range(4), 2)]
        for chosen in combinations(rows, 2)
    ]


@over_all_rings
@pytest.mark.parametrize("n", [3, 6])
@pytest.mark.parametrize("is_singular", [False, True])
def test_adjugate_and_characteristic_polynomial(ring, n, is_singular):
    A = random_matrix(ring, n, n, seed=2)
    if n == 6 and ring is Q_T:  # Few denominators keep the check by Berkowitz short.
        A = Matrix.of(ring, (A.rows[0], *([ring.embed(ring.parts(a)[0]) for a in row] for row in A.rows[1:])))
    if is_singular:
        A = Matrix.of(ring, (*A.rows[:-1], A.rows[0]))
    d, adjugate = expanded_determinant(ring, A.rows), A.adjugate()
    assert A.determinant() == d
    assert A * adjugate == scalar(ring, d, n)
    assert adjugate.rows[0][0] == expanded_determinant(ring, [row[1:] for row in A.rows[1:]])
    assert A.characteristic_coefficients() == berkowitz(ring, A.rows)
    if ring.is_unit(d):
        assert A * A.inverse() == scalar(ring, ring.one, n)
    else:
        assert A.inverse() is None


@pytest.mark.parametrize("ring", [ring for ring in RINGS.values() if isinstance(ring, IntegralDomain)])
def test_rank_and_null_space(ring):
    for A in random_matrix(ring, 3, 4), random_matrix(ring, 4, 2) * random_matrix(ring, 2, 4, seed=1):
        kernel = null_space(ring, A.rows)
        assert A.rank() == len(fraction_free_echelon(ring, A.rows).pivots) == 4 - len(kernel)
        assert not A * Matrix.of(ring, kernel).transpose()


@pytest.mark.parametrize("field", [ring for ring in RINGS.values() if isinstance(ring, Field)])
def test_the_reduced_form_is_the_fraction_free_one_over_its_pivot(field):
    A = random_matrix(field, 5, 3) * random_matrix(field, 3, 6, seed=1)
    rows, pivots, _ = fraction_free_echelon(field, A.rows)
    expected = [[field.quotient(a, row[j]) for a in row] for row, j in zip(rows, pivots, strict=True)]
    assert row_echelon(field, A.rows) == expected + [[field.zero] * 6] * (5 - len(rows))
    b = A * random_matrix(field, 6, 1)
    assert A * Matrix.of(field, [solution(field, A.rows, b.entries)]).transpose() == b


@pytest.mark.parametrize("base", [QQ, F2, F7, LARGE, ROOT_2])
def test_interpolation_restores_the_exponents_of_forms(base):
    ring, rng = in_xy(base), Random(0)
    rows = [[ring.from_terms(((k, 2 - k), base.random(rng)) for k in range(3)) for _ in range(4)] for _ in range(4)]
    assert Grid.of(ring, rows).interpolated(lambda M: [M.det()], [4]) == [by_leibniz(ring, rows)]


@pytest.mark.parametrize("base", [QQ, F2, integers_modulo(101), GF8])
def test_the_rank_of_a_product_of_thin_matrices(base):
    ring = univariate_polynomials(base, "t")
    A = random_matrix(ring, 6, 2) * random_matrix(ring, 2, 7, seed=1)
    assert A.rank() == len(fraction_free_echelon(ring, A.rows).pivots)


def test_denominators_in_the_coefficients():
    ring, t = in_xy(Q_T), Q_T.embed(Q_T.base.x)
    x, y = ring.generators
    rows = [[x**i + (y**j).scaled(Q_T.inverse(t + Q_T.from_int(i * j % 3))) for j in range(4)] for i in range(4)]
    assert Matrix.of(ring, rows).determinant() == by_leibniz(ring, rows)
    rows = [row[:3] for row in rows[:3]]
    assert Matrix.of(ring, rows).characteristic_coefficients() == berkowitz(ring, rows)


@pytest.mark.parametrize("shape", [(10, 10), (11, 11), (10, 12), (11, 10)])
def test_large_minors(shape):
    rows = random_matrix(ZZ, *shape).rows
    assert minors(ZZ, rows, 10) == expanded_minors(ZZ, rows, 10)


def test_a_rank_that_drops_at_every_point():
    ring = in_xy(F2)
    x, y = ring.generators
    assert Matrix.of(ring, [[x * x + x, y], [ring.zero, y * y + y]]).rank() == 2


def test_sparse_matrices_of_huge_degree_are_not_interpolated():
    ring, n = in_xy(QQ), 16
    x = ring.generators[0] ** 10**9
    A = Matrix.of(ring, ([x + ring.one if i == j else ring.one for j in range(n)] for i in range(n)))
    assert A.determinant() == x ** (n - 1) * (x + ring.from_int(n))


@pytest.mark.parametrize("field", [QQ, F7, ROOT_2])
def test_jordan_blocks_and_the_minimal_polynomial(field):
    two, line = field.from_int(2), univariate_polynomials(field, "t")
    S = random_matrix(field, 7, 7, seed=3)
    A = S * jordan_matrix(field, [(two, 3), (two, 1), (two, 2), (field.one, 1)]) * S.inverse()
    p, q = line.x - line.constant(two), line.x - line.one
    assert sorted(primary_parts(field, A, "t"), key=lambda part: len(part.blocks)) == [
        (q, {1: 1}),
        (p, {1: 1, 2: 1, 3: 1}),
    ]
    assert minimal_polynomial(line, A) == p * p * p * q


def test_only_a_square_matrix_has_an_inverse():
    with pytest.raises(BadValue, match="2 x 3"):
        random_matrix(QQ, 2, 3).inverse()
