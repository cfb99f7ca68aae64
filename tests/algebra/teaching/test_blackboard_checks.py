"""The checks of square-free factors, liftings, real roots, rational functions and triangular sets."""

import pytest

from bezout.layout.verdicts import WrongAnswer
from tests.support.running import axiom, singular

R = "ring r = 0,(x,y),lp; ideal I = y2-y, xy, x3-x2; "
RIGHT = "Right"


def verdict(run, code):
    try:
        return run(code)
    except WrongAnswer as wrong:
        return str(wrong)


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("checkSquareFree(list(list(2x-2, 1), list(x+1, 1), list(x, 2), list(7, 1)), x4-x2);", RIGHT),
        ("checkSquareFree(list(list(x2-1, 1), list(x2, 1)), x4-x2);", "not square-free"),
        ("checkSquareFree(list(list(x3-x, 1), list(x, 1)), x4-x2);", "common factor"),
        ("checkSquareFree(list(list(x2-1, 1)), x4-x2);", "degree"),
        ("checkSquareFree(list(list(x2+1, 1), list(x, 2)), x4-x2);", "does not divide"),
        ("checkSquareFree(list(x, x), x2);", "is wanted"),
        ("checkLifting(x+18, x+7, x2+1, 25);", RIGHT),
        ("checkLifting(x-2, x+2, x2+1, 25);", "not a multiple"),
        ("checkLifting(25x+1, x2+1, x2+1, 25);", "add up"),
        ("checkLifting(1, x2+1, x2+1, 25);", "positive degree"),
        ("checkLifting(x/2, 2x, x2, 25);", "integer coefficients"),
        ("checkIsolation(list(list(0, 1), list(-1, 0)), x2-x);", RIGHT),
        ("checkIsolation(list(list(0, 2), list(1, 3)), x2-2);", "overlap"),
        ("checkIsolation(list(list(-2, 2)), x2-2);", "more than one"),
        ("checkIsolation(list(list(0, 2)), x2-2);", "none of the intervals"),
        ("checkPartialFractions(list(x, list(2, 2x), list(-1, x+1)), x3+x2+1, x2+x);", RIGHT),
        ("checkPartialFractions(list(list(1, x2+x)), 1, x2+x);", "several prime factors"),
        ("checkPartialFractions(list(list(x+1, x2)), x+1, x2);", "can still be divided"),
        ("checkPartialFractions(list(list(1, x), list(1, x)), 2, x);", "two terms"),
        ("checkPartialFractions(list(list(1, x), list(1, x+1)), 1, x2+x);", "add up"),
        ("checkPartialFractions(list(list(1, 0)), 1, x);", "zero"),
        ("checkHermite(list(5x-1, x), list(1, x), x+1, x2);", RIGHT),
        ("checkHermite(0, list(x+1, x2), x+1, x2);", "not yet square-free"),
        ("checkHermite(0, list(x+1, x), x+1, x);", "polynomial part"),
        ("checkHermite(list(1, x), list(1, x), x+1, x2);", "g' + h is"),
        ("checkHermite(y, 0, 0, x);", "in x alone"),
        ("checkTriangular(list(ideal(x2-x, y), ideal(y-1, x)), I);", RIGHT),
        ("checkTriangular(list(ideal(y2-y, x), ideal(2y, x-1+y)), I);", RIGHT),
        ("checkTriangular(list(I), I);", "not triangular"),
        ("checkTriangular(list(ideal(y-1, xy)), I);", "leading coefficient"),
        ("checkTriangular(list(ideal(y2-y, x2-x)), I);", "does not solve"),
        ("checkTriangular(list(ideal(y2-y, x), ideal(y, x2-x)), I);", "in common"),
        ("checkTriangular(list(ideal(y2-y, x)), I);", "none of the sets"),
        ("checkTriangular(list(), I);", "none of the sets"),
    ],
)
def test_in_singular(code, words):
    assert words in verdict(singular, R + code)


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("checkSquareFree([[x + 1, 3]], (x^3 + 1) :: UP(x, PF 3))", RIGHT),
        ("checkSquareFree([[x^3 + 1, 1]], (x^3 + 1) :: UP(x, PF 3))", "not square-free"),
        ("checkLifting(x - 2, x + 2, x^2 + 1, 25)", "not a multiple"),
        ("checkIsolation([[0, 2]], x^2 - 2)", "none of the intervals"),
        ("checkPartialFractions([1/(2*y*(x - y)), -1/(2*y*(x + y))], 1/(x^2 - y^2), x)", RIGHT),
        ("checkPartialFractions([1/(x^2 - y^2)], 1/(x^2 - y^2), x)", "several prime factors"),
        ("checkHermite(x/(2*y*(x^2 + y)) + y, 1/(2*y*(x^2 + y)), 1/(x^2 + y)^2, x)", RIGHT),
        ("checkHermite(0, 1/x^2, 1/x^2, x)", "not yet square-free"),
        ("checkTriangular([[x, y^2 - y]], [x^2 - x, x*y, y^2 - y])", "none of the sets"),
    ],
)
def test_in_axiom(code, words):
    assert words in verdict(axiom, code)
