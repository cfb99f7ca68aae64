"""Every domain of coefficients and every kind of ordering, and the algebra over them."""

import pickle
from fractions import Fraction

import pytest
import sympy

from bezout import api
from bezout.api import CC, GF, QQ, RR, ZZ, BezoutError, Ideal, Matrix, Module, Ordering, QQbar, Ring, Zmod, groebner
from tests.support.typeset import assert_same_expression

R = Ring("x, y")
x, y = R.variables
a, b = Ring("a, b").variables
TOWER = QQ.extension(a**2 - 2).extension(b**2 - a)
CIRCLE = R / [x**2 + y**2 - 1]
LOCAL = Ring("x, y", ordering="negdegrevlex")
FIELDS = [GF(2**127 - 1), GF(9), GF(2**20), TOWER, QQ.gaussian(), QQ.with_parameters("s, t"), RR(), CC(10), QQbar]


@pytest.mark.parametrize("K", [*FIELDS, TOWER.with_parameters("s"), ZZ, Zmod(12), ZZ.gaussian(), Ring("t")], ids=repr)
def test_a_ring_over_each_domain(K):
    S = Ring("x, y", coefficients=K)
    (u, v), c = S.variables, (S.parameters or [S(5)])[-1]
    f = (c * u - v) * (u + 1 - c)
    assert f.substitute({v: c * u}) == 0 != f
    assert sum(c * u**i * v**j for (i, j), c in f.terms()) == f
    assert S(sympy.sympify(f)) == f == pickle.loads(pickle.dumps(f))
    assert eval(repr(S), vars(api) | {"a": a, "b": b}) == S
    assert S.coefficients == K
    assert Matrix([[c, 1], [1, 0]]).inverse() == Matrix([[0, 1], [1, -c]])
    for value in (S, f):
        assert_same_expression(value._repr_mimebundle_()[0])
    if K in FIELDS:
        assert Ideal(u * v - c, u - v).eliminate(u) == Ideal(v**2 - c)


def test_the_coefficients_decide():
    (r, s), [i], [z] = TOWER.parameters, ZZ.gaussian().parameters, Ring("z", coefficients=TOWER).variables
    assert (s**4, s * s, 1 / r) == (2, r, r / 2)
    assert [p.degree() for p, _ in (z**4 - 2).factor()[1]] == [1, 1, 2]
    assert (2 + i) * (2 - i) == 5 == {5: 5}[i * i + 6]
    assert Ideal(4, 6, ring=Ring("x", coefficients=ZZ)) == Ideal(2, ring=Ring("x", coefficients=ZZ))
    assert Ring("x", characteristic=7).image(x / 2).terms() == [((1,), 4)]
    assert float(QQbar(2) ** Fraction(1, 2)) == 2**0.5
    assert complex(CC()(1 + 2j) ** 2) == -3 + 4j


@pytest.mark.parametrize(
    ("ordering", "expected"),
    [
        (Ordering.weighted([1, 2, 5]), "z y2 x3 1"),
        (Ordering.matrix([[0, 1, 0], [0, 0, 1], [1, 0, 0]]), "y2 z x3 1"),
        (Ordering.block(Ordering("neglex", 1), Ordering("lex", 2)), "y2 z 1 x3"),
        (Ordering("lex", 3).after([0, 1]), "y2 x3 z 1"),
        ("negdegrevlex", "1 z y2 x3"),
        ("invlex", "z y2 x3 1"),
    ],
)
def test_the_orderings(ordering, expected):
    S = Ring("x, y, z", ordering=ordering)
    u, v, w = S.variables
    exponents = {"x3": (3, 0, 0), "y2": (0, 2, 0), "z": (0, 0, 1), "1": (0, 0, 0)}
    assert [e for e, _ in (u**3 + v**2 + w + 1).terms()] == [exponents[m] for m in expected.split()]
    assert eval(repr(S), vars(api)) == S


def test_a_quotient_ring():
    u, v = CIRCLE.variables
    assert u**2 + v**2 == 1
    assert len(Ideal(u * v).minimal_primes()) == Ideal(u * v).colength() == len(Ideal(u * v).solve()) == 4
    assert Matrix([[u, -v], [v, u]]) ** -1 == Matrix([[u, v], [-v, u]])
    [t] = (Ring("t") / [Ring("t").variables[0] ** 2]).variables
    assert (1 + t) ** 10**9 == 1 + 10**9 * t
    assert Ideal(t).resolution(3).ranks == (1, 1, 1, 1)


def test_a_local_ring():
    """x^5 + y^5 + x^2 y^2 is the singularity T(2,5,5), with the Milnor number 11 and the Tjurina number 10."""
    u, v = LOCAL.variables
    assert Ideal(u + u**2) == Ideal(u)
    assert hash(Ideal(u + u**2)) == hash(Ideal(u))
    assert Ideal(u * (u - 1)).minimal_primes() == (Ideal(u),)
    singularity = Ideal(u**5 + v**5 + u**2 * v**2)
    assert (singularity.milnor_number(), singularity.tjurina_number(), singularity.degree()) == (11, 10, 4)
    assert (LOCAL / [u + u**2]).variables[0] == 0


def test_operations_on_a_line_with_an_embedded_point():
    I = Ideal(x**2, x * y)
    line, point = I.primary_decomposition()
    assert line.primary & point.primary == I < I.radical() == I.saturation(Ideal(x, y)) == line.prime == Ideal(x)
    assert I.quotient(x) == point.prime == Ideal(x, y)
    assert Ideal(x, y) ** 2 == I + Ideal(y**2)
    assert sum(c * g for c, g in zip(I.lift(x**3 - x * y), I, strict=True)) == x**3 - x * y
    assert I.standard_monomials(3) == (y**3,)
    assert I.ext(2, Ideal(R(0))).colength() == 1


def test_the_twisted_cubic():
    s, t, u, v = Ring("s, t, u, v").variables
    I = Ideal(*Matrix([[s, t, u], [t, u, v]]).minors(2))
    F, [n] = I.resolution(), Ring("n").variables
    assert F.betti().numbers == {(0, 0): 1, (1, 2): 3, (2, 3): 2}
    assert F.maps[0] @ F.maps[1] == Matrix([[0, 0]], ring=I.ring)
    assert (I.hilbert_series().polynomial, I.degree(), I.dimension()) == (3 * n + 1, 3, 2)
    z = sympy.Symbol("t")
    assert sympy.cancel(sympy.sympify(I.hilbert_series()) - (1 + 2 * z) / (1 - z) ** 2) == 0
    assert I.syzygies() == Module(*I.matrix().kernel())


def test_solutions_have_all_their_digits():
    negative, positive = Ideal((x**2 - 2) ** 2, y - 1).solve(digits=25)
    assert str(positive.decimals[0][0]) == "1.414213562373095048801689"
    assert (negative.point, negative.multiplicity) == ((-(2**0.5), 1), 2)


def test_modules_and_matrices():
    M, A = Module([x, y], [y, x]), Matrix([[1, 2], [3, 4]])
    assert M.annihilator() == Ideal(M.matrix().determinant())
    assert [x + y, x + y] in M
    assert [x, 0] not in M
    assert groebner(M) == M
    assert M.matrix().solve([x + y, x + y]) == (1, 1)
    assert Matrix([[2, 0], [0, 2]]) == A**2 - 5 * A
    assert [c for _, c in A.characteristic_polynomial().terms()] == [1, -5, -2]
    assert (A + x * A)[1, 0] == 3 + 3 * x
    assert (A.solve([1, 1]), A.kernel(), A.rank()) == ((-1, 1), (), 2)
    assert Matrix([[2, 4]], ring=ZZ).solve([3]) is None
    assert Matrix(sympy.sympify(M)) == M.matrix()


@pytest.mark.parametrize(
    ("action", "words"),
    [
        (lambda: GF(6), "power of a prime"),
        (lambda: QQ.extension(a**2 - 1), "irreducible"),
        (lambda: QQ.extension(a * b), "one new variable"),
        (lambda: Ring("a", coefficients=GF(9)), "already"),
        (lambda: Ring("x", coefficients=sympy.QQ), "a Ring is wanted"),
        (lambda: Ring("x", coefficients=GF(9), characteristic=5), "characteristic 3"),
        (lambda: Ring("x", characteristic=7)(x), "lacks"),
        (lambda: R.image(GF(7)(1)), "no image"),
        (lambda: QQ.extension(a**2 - 3)(TOWER.parameters[0]), "root"),
        (lambda: R("x + 1"), "str"),
        (lambda: Ordering.matrix([[1, 1], [1, 1]]), "invertible"),
        (lambda: Ring("x", ordering=Ordering("lex", 2)), "2 variables"),
        (lambda: (Ring("z", coefficients=QQbar).variables[0] ** 2 - 2).factor(), "QQbar"),
        (lambda: CIRCLE(x).factor(), "quotient ring"),
        (lambda: Ideal(CIRCLE(x)).resolution(), "length"),
        (lambda: Ideal(LOCAL(x), LOCAL(y)).solve(), "local"),
        (lambda: Ideal(x).solve(), "dimension"),
        (lambda: Ideal(x).lift(y), "no combination"),
        (lambda: Ideal(x**2 - y).resolution().betti(), "graded"),
        (lambda: Module([x], [x, y]), "same length"),
        (lambda: Module([x]) + Module([x, y]), "same free module"),
        (lambda: Matrix([[x]]).inverse(), "no inverse"),
        (lambda: groebner([x], order="lex"), "have a ring"),
    ],
)
def test_bad_input_is_explained(action, words):
    with pytest.raises(BezoutError) as caught:
        action()
    assert words in str(caught.value)
