"""Statements on expressions, ideals, solving and finite fields, with values from FriCAS, a law or the literature."""

import pickle

import pytest

from bezout.errors import BezoutError
from tests.support.running import Notebook, axiom

IDEAL = "I := ideal([x^2, x*y] :: List DMP([x, y, z], FRAC INT)); "
RESIDUES = "R := ResidueRing(FRAC INT, DIRPROD(2, NNI), OVAR [x, y], DMP([x, y], FRAC INT), [x*y - 1, x^2 - y]); "


@pytest.mark.parametrize(
    ("code", "printed"),
    [
        ("integrate(1/(x^2 - 2), x)", "log(((x^2+2)*sqrt(2)-4*x)/(x^2-2))/(2*sqrt(2))"),
        (
            "integrate(1/(x^2 + a), x)",
            "[log(((x^2-a)*sqrt(-a)+2*a*x)/(x^2+a))/(2*sqrt(-a)), atan((x*sqrt(a))/a)/sqrt(a)]",
        ),
        ("integrate(1/(x^2 + 1), x = 0..1)", "%pi/4"),
        ("integrate(1/x, x = -2..-1)", "-log(2)"),
        ("radicalSolve(a*x^2 + b*x + c, x)", "[x=(-sqrt(-4*a*c+b^2)-b)/(2*a), x=(sqrt(-4*a*c+b^2)-b)/(2*a)]"),
        ("radicalSolve([x^2 + y^2 = 1, x = y], [x, y])", "[[x=1/sqrt(2), y=1/sqrt(2)], [x=-1/sqrt(2), y=-1/sqrt(2)]]"),
        ("r := rootOf(t^2 - 7); subst(3 + r, r = -r)", "-t+3"),
        ("factor((x + 10^12)*(x + 10^20)*(2*y + 1))", "(x+1000000000000)*(x+100000000000000000000)*(2*y+1)"),
        ("normalize(log(6*x) - log(2*x) + sqrt 2 * sqrt 3 * x - sqrt 6 * x)", "log(3)"),
        ("euclideanGroebner([2*x, 3*y] :: List DMP([x, y], INT))", "[x*y, 2*x, 3*y]"),
        ("groebnerFactorize([x^2 - 1, x*y], [x - 1])", "[[y, x+1]]"),
        ("p : UP(x, EXPR INT) := log(a)*x^2; D(p, a)", "1/a*x^2"),
        ("solve([x/(y - 1) = 1, x^2 = y - 1], 1/100)", "[[y=2, x=1]]"),
        ("complexRoots(x^2 - 2*%i, 1/100)", "[-1-%i, 1+%i]"),
        (IDEAL + "primaryDecomp I", "[[x^2, y], [x]]"),
        (IDEAL + "[dimension I, dimension(I, [x, y]), dimension(I, [x])]", "[2, 1, 0]"),
        (IDEAL + "[inRadical?(x, I), element?(x, I), test(I + I = I), prime? radical I]", "[true, false, true, true]"),
        ("relationsIdeal [x^2, x*y, y^2]", "[%A*%C-%B^2] | [%A=x^2, %B=x*y, %C=y^2]"),
        (RESIDUES + "u : R := x + 2; [u^3, u * recip u]", "[12*y^2+6*y+9, 1]"),
        ("zeroSetSplit([x*y^2 + y + x], false)", "[set[x*y^2+y+x], set[x, y]]"),
        ("(x*z + y^3 + x) :: GDMP([x, y, z], INT, SHDP(3, 1, NNI))", "x*z+x+y^3"),
        ("eigenvalues matrix [[1, 2, 1], [2, 1, -2], [1, -2, 4]]", "[5, %A | %A^2-%A-5]"),
        ("m := matrix [[1, 2], [3, 4]]; P := eigenMatrix m; diagonal?(inverse P * m * P)", "true"),
        (
            "m := matrix [[2,1,1], [1,2,1], [1,1,2]]; P := horizConcat orthonormalBasis m; diagonal?(transpose P*m*P)",
            "true",
        ),
        ("m := matrix(6, 6, (i, j) +-> i^2*j^3 - j^2*i^3 + i - j); Pfaffian(m)^2 - determinant m", "0"),
        ("[generator()$FFNB(2, 4)^i for i in 1..3]", "[%A, %A^q, %A^(q^3)]"),
        ("generator()$FFCG(3, 2) + 1", "%A^7"),
        ("a := generator()$FF(2, 60) + 1; test(primitiveElement()$FF(2, 60)^discreteLog a = a)", "true"),
        (
            "K := FFNB(3, 4); a := index(6)$FFCG(3, 2); test((a^2 + a)::K = (a::K)^2 + a::K)",
            "true",
        ),
        ("f := createNormalPoly(4)$FFPOLY(PF 5); nextNormalPoly(f)$FFPOLY(PF 5)", "?^4+4*?^3+3*?+4"),
    ],
)
def test_values(code, printed):
    assert axiom(code).split("\n")[0] == printed


@pytest.mark.parametrize("kind", ["Irreducible", "Primitive", "Normal"])
def test_the_polynomials_one_after_another_are_as_many_as_their_formula_says(kind):
    counting = f"""f := monomial(1, 4)$SUP(PF 3); n := 0;
while (g := next{kind}Poly f) case SUP PF 3 repeat (f := g; n := n + 1)
n - numberOf{kind}Poly(4)$FFPOLY(PF 3)"""
    assert axiom(counting).startswith("0\n")


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("integrate(1/(x^2 - 2), x = 1..3/2)", "pole in the path"),
        ("integrate(1/(x - a), x = 0..1)", "ruled out"),
        ("radicalSolve(x^5 - x + 1)", "degree 5"),
        ("solve(sqrt(x) = 2, x)", "inside a root"),
        ("partialFraction(log(x)/x, x)", "cannot be converted"),
        ("rank matrix [[log(x*y), 1], [log x + log y, 1]]", "cannot be decided"),
        (RESIDUES + "D(x :: R, x)", "member of its class"),
        ("FFNBP(PF 2, x^3 + x + 1)", "not normal"),
    ],
)
def test_refusals(code, words):
    with pytest.raises(BezoutError, match=words):
        axiom(code)


@pytest.mark.parametrize(
    "code",
    [
        "integrate(1/(x^3 + a*x + 1), x) :: EXPR INT",
        "rootOf(y^3 + x*y + 1, y) + atan(sqrt x)/log 2",
        IDEAL + "I",
        RESIDUES + "(x + 2) :: R",
        "index(11)$FFNB(2, 4)",
        "index(7)$FFCGX(FF(2, 2), 2)",
        "(x + y^2) :: GDMP([x, y], INT, HDP(2, NNI))",
        "(x + y^2) :: NSMP(INT, OVAR [y, x])",
    ],
)
def test_a_value_survives_pickling_and_being_copied_as_input(code):
    cell = Notebook("axiom")
    shown = cell.run(code).result
    cell("kept := %;")
    value = cell.session.state.bindings["kept"].value
    assert pickle.loads(pickle.dumps(value)).raw == value.raw
    assert cell(shown.as_input()) == shown.text
