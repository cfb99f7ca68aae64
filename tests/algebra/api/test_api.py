import pickle
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bezout.api import BezoutError, Ideal, Ring, eea, groebner, intersect_curves

R = Ring("x, y")
x, y = R.variables


def test_arithmetic_with_pythons_numbers():
    assert (1 - x) * (Fraction(1, 2) + y) == (1 + 2 * y - x - 2 * x * y) / 2
    assert ((x + y) ** 2 / 4).terms() == [((2, 0), Fraction(1, 4)), ((1, 1), Fraction(1, 2)), ((0, 2), Fraction(1, 4))]
    assert sum([x, y, -x]) == +y
    assert {R(3): "three"}[3] == "three"
    assert (x**2 * y).derivative(x).substitute({x: y, y: x + 1}) == 2 * y * (x + 1)
    assert (2 * x**2 - 2 * y**2).gcd(3 * x + 3 * y) == x + y
    assert pickle.loads(pickle.dumps(Ideal(x / 3))) == Ideal(x)


def test_a_prime_field():
    [z] = Ring(["z"], characteristic=7).variables
    assert ((z + 1) ** 7 / 2).terms() == [((7,), 4), ((0,), 4)]
    assert [p.degree() for p, _ in (z**7 - z).factor()[1]] == [1] * 7


@pytest.mark.parametrize(
    ("ordering", "leads"),
    [("lex", [(1, 0, 2), (1, 0, 0)]), ("deglex", [(1, 0, 2), (0, 3, 0)]), ("degrevlex", [(0, 3, 0), (1, 0, 2)])],
)
def test_the_orderings(ordering, leads):
    a, b, c = Ring("a b c", ordering=ordering).variables
    assert [exponents for exponents, _ in (a * c**2 + b**3 + a).terms()][:2] == leads


def test_ideals_are_sets():
    assert Ideal(x + y, x - y) == Ideal(x) + Ideal(y) != Ideal(x, y) * Ideal(x, y)
    assert x**3 - 1 in Ideal(x**2 - y, x * y - 1)
    assert x not in Ideal(x**2)
    assert [ideal.dimension() for ideal in (Ideal(R(0)), Ideal(x * y), Ideal(x, y), Ideal(x, 1))] == [2, 1, 0, -1]
    assert groebner([R(0)]).generators == ()
    assert Ideal(R(0)).reduce(x) == x


def test_a_basis_under_another_ordering():
    """Cox, Little and O'Shea, chapter 2, section 7."""
    S = Ring("x, y", ordering="deglex")
    basis = groebner(map(S, [x**3 - 2 * x * y, x**2 * y - 2 * y**2 + x]))
    assert basis.generators == tuple(map(S, [2 * y**2 - x, x * y, x**2]))
    assert Ring("y, z, x")(x * y**2).terms() == [((2, 0, 1), 1)]


@given(st.integers(-999, 999), st.integers(-999, 999), st.booleans())
def test_each_row_is_a_combination(a, b, monic):
    for f, g in [(a, b), (y**3 + a, b * y**2 - 1)]:
        table = eea(f, g, monic=monic)
        assert all(row.s * f + row.t * g == row.r for row in table.rows)
        assert table.s * f + table.t * g == table.gcd


def test_a_tangent_and_a_point_at_infinity():
    [touching] = intersect_curves(y - x**2, y - 2 * x + 1).points
    assert (touching.X, touching.Y, touching.multiplicity, touching.approximations) == (1, 1, 2, ((1, 1),))
    parallel = intersect_curves(x * (x - y), x * (x - y + 1))
    assert (parallel.points, parallel.component, parallel.total, len(parallel.at_infinity)) == ((), x, 1, 1)


@pytest.mark.parametrize(
    ("action", "words"),
    [
        (lambda: x ^ 2, "x**2"),
        (lambda: 1 / 2 * x, "Fraction"),
        (lambda: x / y, "remainder"),
        (lambda: x / 0, "zero"),
        (lambda: x**-1, "negative"),
        (lambda: (x + y + 1) ** 10**6, "limit"),
        (lambda: x + Ring("x").variables[0], "different rings"),
        (lambda: Ideal(x) * Ideal(*Ring("x").variables), "different rings"),
        (lambda: Ring("x")(y), "lacks"),
        (lambda: Ring("x", characteristic=6), "prime"),
        (lambda: Ring("x", characteristic=-7), "prime"),
        (lambda: Ring("x", characteristic=7)(Fraction(1, 7)), "zero"),
        (lambda: Ring("x", ordering="dp"), "no ordering"),
        (lambda: Ring("x, 2y"), "names"),
        (lambda: Ring("x, x"), "twice"),
        (lambda: Ideal(1, 2), "ring is unknown"),
        (lambda: x.derivative(2 * x), "variable"),
        (lambda: eea(x, y), "one variable"),
    ],
)
def test_bad_input_is_explained(action, words):
    with pytest.raises(BezoutError) as caught:
        action()
    assert words in str(caught.value)
