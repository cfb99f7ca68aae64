"""Every right answer passes and no wrong one does, seen through the Singular language."""

import math
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bezout.errors import BadValue, NotSupported
from bezout.layout.verdicts import WrongAnswer
from tests.support.running import Notebook, singular
from tests.support.typeset import typeset

X, XY, LEX = "ring r = 0,x,dp;", "ring r = 0,(x,y),dp;", "ring r = 0,(x,y),lp;"
LOCAL, QUOTIENT = "ring r = 0,(x,y),ds;", "ring s = 0,(x,y),dp; qring r = std(x2-y);"
ROOT_2 = "ring r = (0,a),(x,y),dp; minpoly = a2-2;"
INTEGERS = "ring r = integer,(x,y),dp;"


def passes(notebook, call):
    try:
        return notebook(call).startswith("✓ Right")
    except WrongAnswer:
        return False


@pytest.mark.parametrize(
    ("ring", "call"),
    [
        ("", "checkEqual(2^70, bigint(4)^35)"),
        ("", "checkEqual(list(1, 2), intvec(1, 2))"),
        ("", 'checkEqual(list("a", list(3)), list("a", list(3)))'),
        ("", "checkEqual(eea(126, 35), eea(126, 35))"),
        (XY, "checkEqual(number(6)/2, 3)"),
        (XY, "checkEqual(ideal(x+y, x-y), ideal(x, y))"),
        (XY, "checkEqual(list(x, 0), [x])"),
        (XY, "checkEqual(intmat(intvec(1, 0, 0, 1), 2, 2), matrix(freemodule(2)))"),
        (QUOTIENT, "checkEqual(x4, y2)"),
        ("", "checkGcd(0, 0, 0)"),
        (X, "checkGcd(poly(-6), 12, 18)"),
        (X, "checkGcd(1/3-x/3, x2-1, x3-1)"),
        (X, "checkGcd(5, x, x+1)"),
        (XY, "checkGcd(2x+2y, x2-y2, x2+2xy+y2)"),
        ("ring r = 2,x,dp;", "checkGcd(x+1, x2+1, x2+x)"),
        (ROOT_2, "checkGcd(ax-2, x2-2, x2-2ax+2)"),
        (X, "checkBezout(-x+(x2+x+1)*x5, 1-(x+1)*x5, x2-1, x3-1)"),
        (XY, "checkBezout(1, -y, xy+1, x)"),
        ("", "checkFactors(intvec(-3, 2, -2), 12)"),
        ("", "checkFactors(list(list(2, 3), list(3, 2)), 72)"),
        ("", "checkFactors(primefactors(-360), -360)"),
        ("", "checkFactors(primefactors(12), 12)"),
        ("", "checkFactors(list(list(2, 2), list(3, 1), 5), 60)"),
        ("", "checkFactors(list(), 1)"),
        (X, "checkFactors(x2+1, 3x2+3)"),
        (X, "checkFactors(ideal(1/2, 2x-2, x+1), x2-1)"),
        (XY, "checkFactors(list(list(y-x, 2), x), x*(x-y)^2)"),
        (XY, "checkFactors(factorize(6x3y-6xy3), 6x3y-6xy3)"),
        (XY, "checkFactors(factorize(6x3y2, 2), 6x3y2)"),
        (ROOT_2, "checkFactors(list(x-a, x+a), x2-2)"),
        (INTEGERS, "checkFactors(list(4, x-1), 4x-4)"),
        (LEX, "checkBasis(list(x2-y, 0, 2y3-2, x-y2+y3-1), ideal(x2-y, xy-1))"),
        (LEX, "checkBasis(list(x, 3), ideal(x, x+1))"),
        (LEX, "checkBasis(0, ideal(0))"),
        (LOCAL, "checkBasis(ideal(x, y), ideal(x+x2, y-xy3))"),
        (QUOTIENT, "checkBasis(ideal(x, y), ideal(x))"),
        (INTEGERS, "checkBasis(ideal(2x, 3x), ideal(x))"),
        (XY, "module M = [x, y], [y, x]; checkBasis(std(M), M)"),
        (LOCAL, "checkIdeal(x, ideal(x-x2))"),
        (QUOTIENT, "checkIdeal(y, ideal(x2))"),
        (XY, "checkIdeal(list([1, 1], [1, -1]), freemodule(2))"),
        (XY, "checkPoints(list(list(x, -x3+x, x4-x2+1)), x2+y2-1, xy-1)"),
        (XY, "checkPoints(common(y-x2, y2-x, y, x), y-x2, y2-x)"),
        (XY, "checkPoints(common(y-x3, x-2y2, y, x), y-x3, x-2y2)"),
        (XY, "checkPoints(intersectCurves(x2+y2-1, x2-y2), x2+y2-1, x2-y2)"),
        (XY, "checkPoints(list(intvec(1, 1), [0, 0], list(-1, 1), list(1, 1)), y-x2, y2-y)"),
        (XY, "checkPoints(list(list(x, x2, (x3-x)^2)), y-x2, y2-y)"),
        (XY, "checkPoints(list(list(2x+1, 0, 4x2+4x-1)), y, x2-2)"),
        (XY, "checkPoints(list(), x+y, x+y+1)"),
        (XY, "checkPoints(list(1/2, 1/2), x-y, x+y-1)"),
        ("ring r = 2,(x,y),dp;", "checkPoints(list(list(x, 0, x2+x), list(x, 1, x2+x)), x2+x, y2+y)"),
        (ROOT_2, "checkPoints(list(list(a, a), list(-a, -a)), x2+y2-4, x-y)"),
    ],
)
def test_a_right_answer_in_any_form_gets_a_tick(ring, call):
    assert singular(f"{ring} {call};").startswith("✓ Right")


@pytest.mark.parametrize(
    ("ring", "call", "lesson"),
    [
        ("", "checkEqual(3, 4)", "the answer is 3, which is not"),
        ("", 'checkEqual("4", 4)', "an integer is wanted, and this is a `string`"),
        ("", "checkEqual(list(1, 2), list(1, 2, 0))", "has the length 2"),
        ("", "checkEqual(list(1, 3), list(1, 2))", "entry 2 of the answer is 3"),
        ("", "checkEqual(eea(126, 35), eea(35, 126))", "not the expected value"),
        (XY, "checkEqual(-1/2x2y+1, x)", "is -(1/2)x²y + 1,"),
        (XY, "checkEqual([x, y], [x])", "entry 2"),
        (XY, "checkEqual(matrix(ideal(1, 2), 1, 2), matrix(ideal(1, 2), 2, 1))", "shape 1 x 2"),
        (QUOTIENT, "checkEqual(x3, y2)", "x³"),
        ("", "checkGcd(5, 12, 18)", "5 does not divide 12: the remainder is 2"),
        ("", "checkGcd(3, 12, 18)", "the quotients 4 and 6 are not coprime"),
        (X, "checkGcd(number(5), 12, 18)", "5 does not divide 12"),
        (X, "checkGcd(0, x, x)", "0 does not divide x"),
        (X, "checkGcd(1, x2-1, x3-1)", "not a greatest one"),
        ("ring r = 7,x,dp;", "checkGcd(number(13), 12, 18)", "an integer is wanted"),
        (INTEGERS, "checkGcd(x, 2x, 4x)", "not a greatest one"),
        (X, "checkBezout(1/2, 0, 4, 6)", "1/2 is not an integer"),
        (X, "checkBezout(1, 1, x2-1, x-1)", "s·f + t·g = x² + x - 2, which does not divide x² - 1"),
        ("", "checkFactors(list(4, 3), 12)", "4 is not irreducible"),
        ("", "checkFactors(list(2, 3), 12)", "a factor is missing: the product is 6"),
        ("", "checkFactors(list(list(2, 2000000000), 3), 12)", "too many factors"),
        ("", "checkFactors(list(list(2, 3), list(2, -1), 3), 12)", "too many factors"),
        ("", "checkFactors(list(list(5, 0), 3), 3)", "must be positive"),
        ("", "checkFactors(list(0), 12)", "0 does not divide 12"),
        ("", "checkFactors(primefactors(2*101*103, 10), 2*101*103)", "10403 is not irreducible"),
        (X, "checkFactors(list(3, x-1, x+1), 2x2-2)", "the constant factor is wrong"),
        (X, "checkFactors(x4+4, x4+4)", "x^4 + 4 is not irreducible"),
        (X, "checkFactors(factorize(x3-x2, 1), x3-x2)", "a factor is missing"),
        (ROOT_2, "checkFactors(x2-2, x2-2)", "not irreducible"),
        (INTEGERS, "checkFactors(2x-2, 2x-2)", "not irreducible"),
        (LEX, "checkBasis(ideal(x-y2, xy-1), ideal(x2-y, xy-1))", "S(g₁, g₂) leaves the remainder -y³ + 1"),
        (LEX, 'ideal I = x2-y, xy-1; attrib(I, "isSB", 1); checkBasis(I, I)', "not a Gröbner basis"),
        (LEX, "checkBasis(ideal(1), ideal(x2-y, xy-1))", "g₁ = 1 is not in the ideal"),
        (LEX, "checkBasis(ideal(y3-1), ideal(x2-y, xy-1))", "generate only a part"),
        (LEX, "checkBasis(list(), ideal(x))", "generate only a part"),
        (
            LOCAL,
            "checkBasis(ideal(x2+y3, xy), ideal(x2+y3, xy))",
            "not a standard basis: an element of the ideal leads with y^4",
        ),
        (QUOTIENT, "checkBasis(ideal(x), ideal(x))", "leads with y"),
        (INTEGERS, "checkBasis(ideal(2x+1, 2y), ideal(2x+1, 2y))", "leads with y"),
        (XY, "module M = [x, y], [x, 1], [y, x]; checkBasis(M, M)", "an element of the module"),
        (XY, "checkIdeal(x, ideal(x-x2))", "g₁ = x is not in the ideal"),
        (XY, "checkIdeal(ideal(x2, y), ideal(x, y))", "generate only a part"),
        (XY, 'checkIdeal("x", ideal(x))', "this is a `string`"),
        (XY, "checkPoints(list(list(0, 0), list(1, 2)), y-x2, y2-y)", "(1, 2) is not on the curve -x² + y = 0"),
        (XY, "checkPoints(list(list(0, 0), list(1, 1), list(x, x, x-1)), y-x2, y2-y)", "these 2 points"),
        (XY, "checkPoints(list(list(x, x, x2-2), list(-x, -x, x2-2)), x2-2, y2-2)", "these 2 points"),
        (XY, "checkPoints(list(list(x, x, x2-2), list(2x, 2x, 2x2-1)), x2-2, y2-2)", "these 2 points"),
        (XY, "checkPoints(list(list(0, 0), list(1, 1)), y-x2, y2-x)", "have more in common"),
        (XY, "checkPoints(list(list(x, x2, x4-x2+x-1)), y-x2, y2-y)", "where x³ + x² + 1 = 0"),
        (XY, "checkPoints(list(list(x, x2, 0)), y-x2, y2-y)", "does not describe points"),
        (XY, "checkPoints(list(list(x, y)), y-x2, y2-y)", "does not describe points"),
        (XY, "checkPoints(list(ideal(x, y)), x, y)", "a list of points is wanted"),
        (XY, "checkPoints(list(), x, y)", "no point is given"),
        (ROOT_2, "checkPoints(list(a, a), x2+y2-4, x-y)", "this point is on both curves"),
    ],
)
def test_a_wrong_answer_is_an_error_that_teaches(ring, call, lesson):
    with pytest.raises(WrongAnswer) as caught:
        singular(f"{ring} {call};")
    assert lesson in caught.value.message


@pytest.mark.parametrize(
    "code",
    [
        "ring r = real,x,dp; checkGcd(1, x, x+1);",
        "ring r = real,x,dp; checkIdeal(x, ideal(x));",
        QUOTIENT + "checkGcd(1, x, y);",
        XY + "checkPoints(list(), xy, x);",
        XY + "checkEqual(r, r);",
        "checkFactors(list(0), 0);",
    ],
)
def test_what_cannot_be_decided_does_not_pass(code):
    with pytest.raises((BadValue, NotSupported)):
        singular(code)


def test_every_small_case_over_the_integers():
    notebook = Notebook()
    for f, g in [(12, -18), (0, 5), (0, 0), (7, 9)]:
        for d in range(-9, 10):
            assert passes(notebook, f"checkGcd({d}, {f}, {g});") == (abs(d) == math.gcd(f, g))
        for s, t in product(range(-4, 5), repeat=2):
            assert passes(notebook, f"checkBezout({s}, {t}, {f}, {g});") == (abs(s * f + t * g) == math.gcd(f, g))


_POLYNOMIALS = st.lists(st.sampled_from(["1", "x", "y", "x2", "xy", "y2", "-x2y", "2y3"]), min_size=1, max_size=3)


@given(st.lists(_POLYNOMIALS.map("+".join), min_size=2, max_size=3))
def test_a_basis_passes_exactly_when_it_meets_buchbergers_criterion(generators):
    notebook = Notebook()
    notebook(f"{XY} ideal I = {', '.join(generators)};")
    pairs = product(generators, repeat=2)
    criterion = all(notebook(f"divisionSteps(spoly({f}, {g}), I).remainder;") == "0" for f, g in pairs)
    assert passes(notebook, "checkBasis(I, I);") == criterion
    assert passes(notebook, "checkBasis(I + std(I), I);")


def test_the_tick_is_typeset_and_is_no_number():
    """nbgrader would read a number as partial credit."""
    bundle = typeset(Notebook().run("checkGcd(6, 12, 18);").result)
    assert bundle["text/plain"] == "✓ Right: a greatest common divisor."
    assert r"\checkmark" in bundle["text/latex"]


def test_a_quotient_that_comes_out_even_is_an_integer():
    notebook = Notebook()
    assert "Right" in notebook("ring r = 0,x,dp; checkGcd(-2, 12/2, 4);")
    with pytest.raises(WrongAnswer, match="not a greatest one"):
        notebook("checkGcd(1, 12/2, 4);")


def test_the_answer_to_a_question_is_compared_as_a_truth_value():
    notebook = Notebook()
    assert notebook("checkEqual(1, isFibonacci(8)); checkEqual(isFibonacci(9), 0);").count("Right") == 2
    with pytest.raises(WrongAnswer, match="not the expected value"):
        notebook("checkEqual(1, isFibonacci(9));")
