"""The checks take each form of an answer that is natural in Axiom, and pass no wrong one."""

import pytest

from bezout.errors import NotSupported
from bezout.layout.verdicts import WrongAnswer
from tests.support.running import Notebook

IN_Z_X = "f : UP(x, INT) := 2*x^2 - 2; "
NINE = "K := SAE(PF 3, UP(x, PF 3), x^2 + 1); a := generator()$K; "
GRADED = "I : List HDMP([x, y], INT) := [x^2 - y, x*y - 1]; "


@pytest.mark.parametrize(
    "code",
    [
        "checkEqual(factor(x^2 - 1), x^2 - 1)",
        "checkEqual([4/2, 1], [2, 1])",
        "checkEqual(3 :: PF 7, 10)",
        "checkEqual(Integer has Field, false)",
        "checkGcd(-6, 12, 18)",
        "checkGcd(x - 1/3, 3*x^2 - x, 9*x^2 - 1)",
        "checkGcd(%i - 1, 2, 1 + 3*%i)",
        "checkGcd(2*x + 2, (x^2 + 2) :: UP(x, PF 3), x + 1)",
        "checkGcd(2*(x + y), x^2 - y^2, (x + y)^2)",
        "checkBezout(1/2, -(x + 1)/2, x^2 + 1, x - 1)",
        "checkFactors(factor(-360), -360)",
        "checkFactors(factor(6*x^3*y - 6*x*y^3), 6*x^3*y - 6*x*y^3)",
        "checkFactors(factors factor 360, 360)",
        "checkFactors([[x, 2], [1 - x, 1]], x^3 - x^2)",
        "checkFactors([2 + %i, 2 - %i], 5 :: Complex Integer)",
        "checkFactors([x - sqrt 2, x + sqrt 2], (x^2 - 2) :: UP(x, AN))",
        IN_Z_X + "checkFactors([2, x - 1, x + 1], f)",
        GRADED + "checkBasis([x^2 - y, x*y - 1, 2*x - 2*y^2], I)",
        GRADED + "checkBasis(groebner I, I)",
        "checkBasis([x^3 - 1, y - x^2], [x^2 - y, x*y - 1])",
        "checkIdeal([x + y, x - y, 0], [x, y])",
        "checkIdeal([1], [x, x + 1])",
        "checkPoints(common(x^2 + y^2 - 1, x*y - 1, x, y), x^2 + y^2 - 1, x*y - 1)",
        "checkPoints(common(y - x^3, x - 2*y^2, y, x), y - x^3, x - 2*y^2)",
        "checkPoints(intersectCurves(x^2 + y^2 - 1, x^2 - y^2), x^2 + y^2 - 1, x^2 - y^2)",
        "checkPoints([[t, t, t^2 - 2]], x^2 + y^2 - 4, x - y)",
        "checkPoints([[sqrt 2, sqrt 2], [-sqrt 2, -sqrt 2]], x^2 + y^2 - 4, x - y)",
        "checkPoints([[0, 0], [sqrt 2, sqrt 3], [sqrt 2, -sqrt 3]], x*(x - sqrt 2), sqrt 2*y^2 - 3*x)",
        "checkPoints([[%i, 0], [-%i, 0]], x^2 + 1, y)",
        "checkPoints([[sqrt 2, 0], [-sqrt 2, 0], [x, 0, x^2 + 3]], (x^2 - 2)*(x^2 + 3), y)",
        "checkPoints([[1/2, 1/2]], x - y, x + y - 1)",
        "checkPoints([1/2, 1/2], x - y, x + y - 1)",
        "checkPoints([], x + y, x + y + 1)",
        "checkEqual([1, 2], vector [1, 2])",
        "checkEqual([2, 1, 2], set [1, 2])",
        "checkEqual([[1, 2], [3, 4]], matrix [[1, 2], [3, 4]])",
        "checkEqual([3, 1], divide(7, 2))",
        'checkEqual([1, "a"], [1, "a"])',
        "checkEqual(true, 2 + 2 = 4)",
        "checkEqual(false, isFibonacci 4)",
        NINE + "checkEqual(2*x, inv a)",
        NINE + "checkEqual(y^2 + 1, (y - a) :: UP(y, K) * (y + a) :: UP(y, K))",
        "a := rootOf(x^4 - x^2 + 1); checkEqual([[x, 1/a, x^4 - x^2 + 1]], common(x^2 + y^2 - 1, x*y - 1, x, y))",
        "checkGcd(x + 1, (x^4 - 1)/(x - 1), x^2 - 1)",
        "checkFactors([x + 1, x^2 + 1], (x^4 - 1)/(x - 1))",
        "checkFactors(factorList factor 12, 12)",
        "checkFactors([x - sqrt 2, x^2 + 1], (x - sqrt 2)*(x^2 + 1))",
        "checkBasis([y = x^2, x^3 = 1], [y^2 = x, x*y = 1])",
        "checkIdeal([-6], [12, 18])",
        "checkIdeal([x + 2, 2], [2, x] :: List UP(x, INT))",
        "checkIdeal([x - y], [x^2 - y^2, y*x - y^2] :: List UP(x, FRAC POLY INT))",
        "checkPoints([[y = 2, x = 1]], x - 1, y - 2)",
        "checkPoints(solve([y - x^2, x - y^2], [x, y]), y - x^2, x - y^2)",
        "checkPoints(solve([y - x^2, x - y^2], [y, x]), y - x^2, x - y^2)",
        "checkPoints([[x, sqrt 2, x^2 - 2], [x, -sqrt 2, x^2 - 2]], x^2 + y^2 - 4, x^2 - y^2)",
        "a := rootOf(x^4 - x^2 + 1); checkPoints([[x, 1/a, x^4 - x^2 + 1]], x^2 + y^2 - 1, x*y - 1)",
    ],
)
def test_a_right_answer_gets_a_tick(code):
    assert Notebook("axiom")(code).startswith("✓ Right")


@pytest.mark.parametrize(
    "code",
    [
        "checkEqual(unanswered, 4)",
        'checkEqual("4", 4)',
        "checkEqual([1, 2], [2, 1])",
        "checkEqual(0.1 + 0.0, 1/10 + 1/10^40)",
        "checkGcd(unanswered, 12, 18)",
        "checkGcd(unanswered, x, x + 1)",
        "checkGcd(1/2, 4, 6)",
        "checkGcd(2 :: PF 3, 4, 6)",
        "checkGcd(1, x^2 - 1, x - 1)",
        "checkGcd(1/x, x, x + 1)",
        IN_Z_X + "checkGcd(x - 1, f, 2*x - 2)",
        "checkBezout(1/2, 0, 4, 6)",
        "checkBezout(1/x, 0, x, x + 1)",
        "checkFactors(squareFree(x^2 - 1), x^2 - 1)",
        "checkFactors([4, 3], 12)",
        "checkFactors([x - sqrt 2, x + sqrt 2], x^2 - 2)",
        "checkFactors(factor(2*x^2 - 2), x^2 - 1)",
        GRADED + "checkBasis([x^3 - 1, y - x^2], I)",
        "checkBasis([x^2 - y, x*y - 1], [x^3 - 1, y^2 - x])",
        "checkBasis([1], [x, y])",
        "checkBasis([], [x, y])",
        "checkIdeal([x, y, z], [x, y])",
        "checkIdeal(unanswered, [x, y])",
        "checkPoints([[sqrt 2, sqrt 2]], x^2 + y^2 - 4, x - y)",
        "checkPoints([[sqrt 2, sqrt 2], [sqrt 3, sqrt 3]], x^2 + y^2 - 4, x - y)",
        "checkPoints([[%i, 0]], x^2 + 1, y)",
        "checkPoints([[x, y]], x, y)",
        "checkPoints(eea(4, 6), x, y)",
        "checkPoints([], x, y)",
        "checkPoints(unanswered, x, y)",
        "checkEqual([1], set [1, 2])",
        "checkEqual([1, 2, 3], set [1, 2])",
        "checkEqual(set [1, 2], [1, 2])",
        "checkEqual([1, 2, 3, 4], matrix [[1, 2], [3, 4]])",
        "checkEqual([0.5], [1/2])",
        "checkEqual(rootOf(z^2 - 2), z + 1)",
        NINE + "checkEqual(x + 1, inv a)",
        "checkGcd(1, 12/2, 4)",
        "checkGcd(1, (x^4 - 1)/(x - 1), x^2 - 1)",
        "checkFactors([x - sqrt 2, x^2 - 2], (x - sqrt 2)*(x^2 - 2))",
        "checkIdeal([1], [12, 18])",
        "checkIdeal([1], [2, x] :: List UP(x, INT))",
        "checkPoints([[x = 2, y = 1]], x - 1, y - 2)",
        "checkPoints([[x = 1]], x - 1, y - 2)",
        "checkPoints([[x = 3, x = 1, y = 2]], x - 1, y - 2)",
        "checkPoints([[y - x^2 = 0, x - y^2 = 0]], y - x^2, x - y^2)",
        "checkPoints([[x, sqrt 2, x^2 - 2]], x^2 + y^2 - 4, x^2 - y^2)",
    ],
)
def test_a_wrong_answer_is_an_error(code):
    with pytest.raises(WrongAnswer):
        Notebook("axiom")(code)


@pytest.mark.parametrize("code", ["checkGcd(1, x + 0.5, x)", "checkIdeal([1], [2, 3 + %i])"])
def test_what_cannot_be_decided_does_not_pass(code):
    with pytest.raises(NotSupported):
        Notebook("axiom")(code)
