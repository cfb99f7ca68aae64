"""Published examples and refusals of the workings of a first course, in both languages."""

import pytest

from bezout.errors import BezoutError
from tests.support.running import axiom, singular

Q = "ring r = 0,(x,y),dp; "


def test_knuths_polynomial_by_berlekamps_method():
    """The example of The Art of Computer Programming, section 4.6.2."""
    code = "ring r = 13,x,dp; def w = berlekampSteps(x8+x6+10x4+10x3+8x2+2x+8); list F = w.factors;"
    code += (
        "F[1] == x+3, F[2] == x3+8x2+4x+12, F[3] == x4+2x3+3x2+4x+6, w.powers[2] == 2+x+7x2+11x3+10x4+12x5+5x6+11x7;"
    )
    assert singular(code) == "1 1 1 1"


def test_bronsteins_integral():
    """The example of Hermite's reduction in Symbolic Integration I, section 2.2."""
    code = "w := hermiteSteps((x^7 - 24*x^4 - 4*x^2 + 8*x - 8)/(x^8 + 6*x^6 + 12*x^4 + 8*x^2));\n"
    code += "[w.rational - (1/x + 6*x/(x^2 + 2)^2 - (x - 3)/(x^2 + 2)), w.integrand - 1/x]"
    assert "[0, 0]" in axiom(code)


@pytest.mark.parametrize(
    ("code", "value"),
    [
        ("chineseRemainderSteps(list(2, 3, 2), intvec(3, 5, 7)).solution;", "23"),
        (Q + "henselSteps(x2-1-y, x-1, x+1, y, 3).h == x+1+1/2y-1/8y2;", "1"),
        (Q + "henselSteps(6x2+x-35, 6x, x+6, 7, 3).factor == 2x+5;", "1"),
        (Q + 'def w = henselSteps(x4-1, x3+2x2-x-2, x-2, 5, 4, "quadratic"); w.h, size(w.lifts);', "x-182 3"),
        ("ring r = (0,a),x,dp; minpoly = a2-2; sturmSteps(x2-a).count, sturmSteps(x2+a).count;", "2 0"),
        ("ring r = (0,a),x,dp; minpoly = a3+2; sturmSteps(x2+a, a, 0).count;", "1"),
        ("ring r = (0,a),x,dp; minpoly = a2-2; sturmSteps(x2+(a-1)^99).count, sturmSteps(x2+(1-a)^99).count;", "0 2"),
        (Q + "def w = reconstructionSteps(1+x+2x2+3x3+5x4, x5); w.numerator, w.denominator;", "-1 x2+x-1"),
        ("ring r = (0,a),x,dp; list L = hermiteSteps(1, (x2+a)^2).rational; L[1]*2*a == x, L[2] == x2+a;", "1 1"),
        ("ring r = (2,t),x,dp; def w = squareFreeSteps((x2+t)^2*(x+1)^3); w.factors[1] == x2+t;", "1"),
        ("ring r = integer,x,dp; squareFreeSteps(-12*(2x+1)^2*(x-3)).constant;", "-12"),
    ],
)
def test_parts_in_singular(code, value):
    assert singular(code) == value


@pytest.mark.parametrize(
    ("code", "value"),
    [
        ("henselSteps(x^2 - 1 - y, x - 1, x + 1, y, 2).h - x - y/2", "1"),
        ("henselSteps(x^2 + 1, x - 2, x + 2, 2 + %i, 3).factor", "x-%i"),
        ("hermiteSteps(1/(x^2 + y)^2, x).rational - x/(2*y*(x^2 + y))", "0"),
        ("partialFractionSteps(1/(x^2 - y^2), x).factors", "[x-y, x+y]"),
        ("sturmSteps((x - sqrt(2))^2*(x - sqrt(3))*(x^2 + 1), sqrt(2), sqrt(3)).count", "1"),
        ('henselSteps(x^2 - 1 - y, x - 1, x + 1, y, 3, "quadratic").h - x - y/2 + y^2/8', "1"),
        ("sturmSteps(x^3 - 3*x + 1, 0, 1/2).count", "1"),
        ('buchberger([2*x^2 - 1], "full", "monic").reduced', "[x^2-1/2]"),
    ],
)
def test_parts_in_axiom(code, value):
    assert axiom(code).splitlines()[0] == value


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        (Q + "berlekampSteps(x2+1);", "finite field"),
        ("ring r = 3,x,dp; distinctDegreeSteps(x3+1);", "square-free"),
        ("ring r = 3,x,dp; hermiteSteps(1, x3);", "characteristic 0"),
        ("ring r = (0,a),x,dp; minpoly = a2+2; sturmSteps(x-a);", "ordered field"),
        ("ring r = real,x,dp; squareFreeSteps(x2);", "floats"),
        (Q + "sturmSteps(x2-2, 1);", "two numbers"),
        (Q + "sturmSteps(x2-2, 1, 0);", "less than"),
        (Q + "henselSteps(x2+1, x+1, x+1, 2, 3);", "not coprime"),
        (Q + "henselSteps(x2+1, x+1, x+2, 5, 3);", "nothing to lift"),
        (Q + "henselSteps(5x3+x2+1, x-2, x+2, 5, 3);", "leading coefficients"),
        (Q + "henselSteps(x2+1/2, x, x+1, 5, 3);", "integer coefficients"),
        (Q + 'buchberger(ideal(x), "ful");', "no variant"),
        ("chineseRemainderSteps(list(1, 2), list(3));", "needs its modulus"),
        ("reconstructionSteps(3, 10, 5);", "from 0 to 4"),
    ],
)
def test_refusals_name_their_cause(code, reason):
    with pytest.raises(BezoutError, match=reason):
        singular(code)
