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
        ("D(exp(x^2)*log x, x)", "(2*x^2*%e^(x^2)*log(x)+%e^(x^2))/x"),
        ("[exp(%pi*%i), log(%e^2), exp log x, %pi*x*sqrt %pi]", "[-1, 2, x, %pi*x*sqrt(%pi)]"),
        ("imag(1/(x + %i) + log 2)", "-1/(x^2+1)"),
        ("%e*1.0", "2.7182818284590452354"),
        ("factor numer((log(x)^2 - 1)/y)", "(log(x)-1)*(log(x)+1)"),
        ("complexIntegrate(1/(x^2 + 1), x)", "(sqrt(-1)*log(sqrt(-1)+x)-sqrt(-1)*log(-sqrt(-1)+x))/2"),
        ("integrate(1/x, x = 1..%e)", "1"),
        ("sum(1/(k*(k + 2)), k = 1..n)", "(3*n^2+5*n)/(4*n^2+12*n+8)"),
        ("sum(k^3, k)", "(30*k^4-60*k^3+30*k^2-1)/120"),
        (
            "fullPartialFraction((36/(x^5 - 2*x^4 - 2*x^3 + 4*x^2 + x - 2)) :: FRAC UP(x, FRAC INT))",
            "4/(x-2)-4/(x+1)+sum((-3*%A-6)/(x-%A)^2, %A^2-1=0)",
        ),
        ("l := allRootsOf(x^3 - 3*x + 1); [reduce(+, l), reduce(*, l), l.3^2 - 2 - l.2]", "[0, -1, 0]"),
        ("approximate(sqrt(2)$RECLOS(FRAC INT), 1/1000)", "2897/2048"),
        (
            "positiveSolve([x^2 - 2, y^2 - 3, z - x*y])$ZDSOLVE(INT, [x, y, z], [x, y, z, t])",
            "[[sqrt(6), sqrt(3), sqrt(2)]]",
        ),
        ("[zero? eval(x^3 - y - 1, [x, y], p) for p in realSolve [x^3 - y - 1, y^2 - x]]", "[true, true]"),
        ("univariateSolve [x^2 - 2, 3*y - x]", "[[complexRoots=?^2-2, coordinates=[3*y-%A, x-%A]]]"),
        ("contract(ideal [x - t^2, y - t^3], [x, y])", "[y^2-x^3]"),
        ("generalPosition(ideal [x^2 - 1, y^2 - 1], [y, x]).genIdeal", "[y+1/12*x^3-13/12*x, x^4-10*x^2+9]"),
        ("lazyPrem(z^31 - z^6 - z - y, y*z^2 + 1)", "(-y^18-y^3)*z-y^19+y^15"),
        (
            "s := completeSmith(m := matrix [[0, 0, 4], [0, 6, 0]]); s.leftEqMat*m*s.rightEqMat",
            "matrix[[2, 0, 0], [0, 12, 0]]",
        ),
        ("linearDependenceOverZ vector [sqrt 2*sqrt 3, 1, sqrt 24]", "[-2, 0, 1]"),
        ("conditionP(matrix [[1, generator()$FF(2, 4)]])", "[%A^2+1, 1]"),
        ("(tableForDiscreteLogarithm(5)$PF(101)).87", "3"),
        ("rootsOf(x^4 + 1, x); %x0^5", "-%x0"),
        ("(1.0 + 2*%i)/(3.0 - %i)", "0.1+0.7*%i"),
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
        ("solve(sqrt(x) = 2, x)", "under a root"),
        ("integrate(1/x, x = 1..t)", "ruled out"),
        ("sum(1/k, k = 1..n)", "not a rational function"),
        ("sum(1/(k*(k - 3)), k = 1..n)", "pole"),
        ("real log x", "not known to be real"),
        ("log first allRootsOf(x^3 - 3*x + 1)", "not a radical"),
        ("[y*z - 1, y^2 - y] :: RGCHAIN(INT, [z, y])", "not regular"),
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
        "exp(x/2) + %e*%i",
        "numer(log(x)/y + 1)",
        "first allRootsOf(x^3 - 3*x + 1) + 1",
        "fullPartialFraction((1/(x^3 + x)) :: FRAC UP(x, FRAC INT))",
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
