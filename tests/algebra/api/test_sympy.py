"""SymPy's own `groebner` is the oracle."""

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import QQ, Eq, I, Poly, Rational, sin, sqrt
from sympy.polys.orderings import ProductOrder, grevlex, grlex

from bezout import api
from bezout.api import BezoutError, Ideal, groebner, steps

x, y, z, a, b = sympy.symbols("x y z a b")
real_x, X = sympy.Symbol("x", real=True), sympy.IndexedBase("X")
F = [2 * x**2 - y, 3 * x * y - 1]
BLOCKS = ProductOrder((grevlex, lambda m: m[:1]), (grlex, lambda m: m[1:]))


@pytest.mark.parametrize(
    ("polynomials", "gens", "options"),
    [
        (F, [[y, x]], {}),
        (F, [], {"wrt": y, "polys": True}),
        (F, [], {"domain": "QQ"}),
        (F, [], {"domain": sympy.GF(7)}),
        (F, [], {"modulus": 7, "symmetric": False}),
        (F, [], {"modulus": 2**61 - 1, "order": grevlex}),
        (F, [], {"gaussian": True}),
        (sympy.Matrix(F), [x, y], {"field": True}),
        ([Eq(x**2, y / 2), Eq(x * y, 1)], [], {}),
        ([(1 - a) * x - 1, (2 * a - 4) * y - 2 * b], [x, y], {}),
        ([(2 * a + 3 * b) * x**2 / 2 - y, 3 * x * y - b], [x, y], {}),
        ([x**2 / a - y, 3 * x * y - 1], [x, y], {}),
        ([2 * x - a], [x], {"domain": "QQ[a]"}),
        ([(1 + I) * x - 1, (2 * I - 4) * y - 3], [x, y], {}),
        ([2 * x**2 - sqrt(2) * y, 3 * x * y - sqrt(6)], [x, y], {}),
        ([2.5 * x**2 - y, 3 * x * y - 1], [x, y], {"domain": QQ}),
        ([Poly(2 * y**2 - x, y, x, domain=QQ), Poly(x * y - 1, y, x)], [], {}),
        ([Poly(2 * y**2 - x, y, x, modulus=5), Poly(x * y - 1, y, x, modulus=5)], [], {}),
        ([Poly(2 * y**2 - x, y, x), Poly(x * y - 1, y, x), z - x], [], {}),
        ([real_x**2 - x, real_x * x - 1], [real_x, x], {}),
        ([X[1] ** 2 - X[2], X[1] * X[2] - 1], [], {}),
        ([sum(sympy.symbols("a z x10 x2 x t A"))], [], {}),
        ([2 * sin(x) ** 2 - y, y * sin(x) - 1], [y, sin(x)], {}),
        ([x**2 - y * z, x * y - z, z**3 - x - 1], [x, y, z], {"order": BLOCKS}),
        ([0], [x], {}),
        ([2], [x], {}),
    ],
)
def test_the_same_basis(polynomials, gens, options):
    ours, theirs = (function(polynomials, *gens, **options) for function in (groebner, sympy.groebner))
    assert (str(ours), list(ours), ours.polys) == (str(theirs), list(theirs), theirs.polys)
    assert ours == theirs == ours


terms = st.builds(
    lambda c, i, j: c * x**i * y**j, st.sampled_from([-3, -1, 2, Rational(1, 2)]), *[st.integers(0, 2)] * 2
)
polynomials = st.lists(terms, min_size=1, max_size=3).map(sum)


@settings(max_examples=15)
@given(st.lists(polynomials, min_size=1, max_size=3), polynomials, st.sampled_from(["lex", "grlex", "grevlex"]))
def test_the_same_uses_of_the_result(generators, f, order):
    ours, theirs = (function(generators, x, y, order=order) for function in (groebner, sympy.groebner))
    assert ours.exprs == theirs.exprs
    assert ours.is_zero_dimensional == theirs.is_zero_dimensional
    assert ours.fglm("lex") == sympy.groebner(generators, x, y)
    if len(theirs):
        assert ours.reduce(2 * f) == theirs.reduce(2 * f)
        assert ours.contains(2 * f) == theirs.contains(2 * f)


def test_floats_are_taken_as_the_decimals_that_they_show():
    assert str(groebner([0.1 * x - 0.3 * y, x - 3 * y], x, y).exprs) == "[1.0*x - 3.0*y]"


def test_values_go_to_sympy_and_come_back():
    R = api.Ring([real_x, y])
    f = R((real_x + y / 2) ** 2)
    assert sympy.sympify(f) == real_x**2 + real_x * y + y**2 / 4
    assert R(Poly(real_x * y, y)) == y * R(real_x) == R(y) * real_x
    assert isinstance(Rational(1, 2) * f, api.Polynomial)
    assert sympy.solve(api.Ideal(x**2 - 1, y - x), [x, y]) == [(-1, -1), (1, 1)]


@pytest.mark.parametrize(
    ("action", "words"),
    [
        (lambda: groebner([sin(x) - y]), "`sin(x)` is not a polynomial"),
        (lambda: groebner([1 / x - y], x, y), "`1/x` is not a polynomial"),
        (lambda: groebner([sqrt(x)], x), "not a polynomial"),
        (lambda: groebner([x**a], x), "not a polynomial"),
        (lambda: groebner([x - sqrt(a)], x), "under a root"),
        (lambda: groebner([x > 1], x), "not a polynomial"),
        (lambda: groebner([x - sympy.oo], x), "not a polynomial"),
        (lambda: groebner([x * sympy.Symbol("A", commutative=False)], x), "does not commute"),
        (lambda: groebner(["x**2"], x), "str"),
        (lambda: groebner(F, x + y), "symbol"),
        (lambda: groebner(F, modulus=6), "not prime"),
        (lambda: groebner(F, x, domain=QQ), "not in the domain"),
        (lambda: groebner(F, domain="QQ<sqrt(2)>"), "not supported"),
        (lambda: groebner(F, order="ilex"), "not supported"),
        (lambda: groebner(F, oder="lex"), "`oder`"),
        (lambda: api.Ring("x")(x + real_x), "two different symbols"),
        (lambda: api.Ring("x")(y), "lacks `y`"),
        (lambda: api.Ring("x")(0.5 * x), "float"),
        (lambda: api.Ring("x")(sqrt(2) * x), "radical"),
        (lambda: api.Ring("x")(Poly(x, modulus=5)), "modulo 5"),
    ],
)
def test_what_is_no_polynomial_is_explained(action, words):
    with pytest.raises(BezoutError) as caught:
        action()
    assert words in str(caught.value)


def test_the_ring_for_sympys_expressions_has_their_coefficients():
    s, t = sympy.symbols("s t")
    assert steps.sturm(s**2 - sympy.sqrt(2)).count == 2
    assert len(steps.berlekamp(sympy.Poly(s**4 - 1, modulus=5)).factors) == 4
    assert len(Ideal(s**2 + 1, t - sympy.I).minimal_primes()) == 2


def test_sympy_typesets_a_basis_as_its_polynomials():
    s = sympy.Symbol("s")
    assert sympy.latex(groebner([s**2 - 1], s)) == sympy.latex([s**2 - 1])
