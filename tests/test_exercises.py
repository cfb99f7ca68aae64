"""Every exercise of the course, graded as nbgrader would have it graded, with honest answers and with tricks."""

import json
import pickle
import re
from fractions import Fraction
from functools import cache

import pytest

from bezout.errors import BezoutError, Source
from bezout.languages.copies import snapshot
from bezout.languages.grading.grader import Grader, Role
from bezout.languages.notebook import NotebookSession
from bezout_kernel.commands.lab import blanked
from tests.support.running import Recorder
from tests.support.sheets import WORKSHEETS

SOME = "some of the points"
GCD = "proc myGcd(bigint a, bigint b) {{ {} }}"
PREM = "proc myPrem(poly u, poly v) {{ {} }}"
PREM_STEP = "u = leadcoef(v)*u - leadcoef(u)*x^(deg(u) - deg(v))*v;"
QUARTIC = "ideal quartic = -preimage(Line, phi, zero);"
TABLE = """list rows = list(myF, 1, 0), list(myG, 0, 1); list u, v; int q;
while (rows[size(rows)][1] != 0) {{ u = rows[size(rows) - 1]; v = rows[size(rows)]; q = u[1] div v[1];
rows = rows + list(list(u[1] - q*v[1], u[2] - q*v[2], u[3] - q*v[3] {})); }} {}"""
ROOT_2 = """Whole ==> Integer
ZRoot2() : EuclideanDomain with (make : (Whole, Whole) -> %{2}) == add
    Rep := List Whole
    near(m : Whole, n : Whole) : Whole == {0}
    make(a, b) == [a, b]; 0 == [0, 0]; 1 == [1, 0]; characteristic() == 0
    y = z == y =$Rep z; y + z == [y.1 + z.1, y.2 + z.2]; - z == [-z.1, -z.2]
    y * z == [y.1*z.1 - {1}*y.2*z.2, y.1*z.2 + y.2*z.1]
    euclideanSize z == z.1^2 + {1}*z.2^2
    divide(y, z) ==
      (w, n) := (y*make(z.1, -z.2), euclideanSize z)
      [q := make(near(w.1, n), near(w.2, n)), y - q*z]"""

# For each exercise: another right answer, a slip with what it earns, and shortcuts or changes of the data.
CASES = {
    "1.1": (
        "list remainders = 2491, 1739, 752, 235, 47, 0;",
        ("list remainders = 2491, 1739, 752, 245, 17, 7, 3, 1;", SOME),
        "list remainders = 2491, 1739, 47;",
        "list remainders = 2491, 1739, 2491 mod 1739, 235, gcd(2491, 1739);",
    ),
    "1.2": (
        "int s = -30; int t = 43;",
        ("int s = -10; int t = 7;", 0),
        "list e = extgcd(2491, 1739); int s = e[2]; int t = e[3];",
    ),
    "1.3": (
        "int p = 2; while (30031 mod p) { p++; } list primes30031 = 30031 div p, p;",
        ("list primes30031 = 30031;", 0),
        'execute("list primes30031 = primefactors(30031)[1];");',
    ),
    "1.4": (
        GCD.format("bigint r; while (b != 0) { r = a mod b; a = b; b = r; } return(-a);"),
        (GCD.format("if (b <= 0) { return(a); } return(myGcd(b, a mod b));"), 0),
        "proc inner(bigint a, bigint b) { return(extgcd(a, b)[1]); }" + GCD.format("return(inner(a, b));"),
    ),
    "2.1": (
        TABLE.format("", "rows = delete(rows, size(rows));"),
        (TABLE.format("+ (size(rows) == 2)", ""), SOME),
        "myF = 2; myG = 1; list rows = list(2, 1, 0), list(1, 0, 1);",
        "list rows; def e = eea(myF, myG).rows;"
        "for (int i = 1; i <= size(e); i++) { rows[i] = list(e[i].r, e[i].s, e[i].t); }",
        'seed = variant("bob"); list rows = list(994, 1, 0), list(301, 0, 1), list(91, 1, -3), list(28, -3, 10), '
        "list(7, 10, -33);",
    ),
    "2.2": (
        "list half = list(3120, 0), list(17, 1), list(-8, -184), list(1, -367); int key = -367;",
        ("list half = list(3120, 0), list(17, 1), list(9, -183), list(8, 184), list(1, -367); int key = 367;", SOME),
        "list half = list(3120, 0), list(17, 1); int key = 2753;",
        "list half = list(3120, 0), list(17, 1), list(-8, -184), list(1, -367);"
        "int key = inverseSteps(17, 3120).inverse;",
    ),
    "2.3": (
        "list e = extgcd(x2 + x + 3, x3 - 2); poly s3 = e[2]/e[1] + x3 - 2; poly t3 = e[3]/e[1] - x2 - x - 3;",
        ("list e = extgcd(x3 - 2, x2 + x + 3); poly s3 = e[2]/e[1]; poly t3 = e[3]/e[1];", 0),
        "qring Q = std(ideal(1)); poly s3; poly t3;",
    ),
    "2.4": (
        "list pieces = list(x2 + 2, 2), 1 - x;",
        ("list pieces = x2 + 2, x - 1;", 0),
        "list pieces = factorize(h);",
        "h = x; list pieces = x;",
    ),
    "3.1": (
        "poly r1 = 16*a - (24x + leadcoef(4*a - 6x*b))*b;",
        ("poly r1 = 4*a - 6x*b;", 0),
        'poly r1 = prs(a, b, "pseudo").remainders[3];',
        "poly r1 = 16*reduce(a, std(b));",
        "poly r1 = 16*a - ((16*a)/b)*b;",
        "a = b; poly r1;",
    ),
    "3.2": (
        "list sequence = u, v, -2x2 + x + 6, -2x - 3, 0;",
        ("list sequence = u, v, 2x2 - x - 6, 6x + 9;", SOME),
        'list sequence = prs(u, v, "primitive").remainders;',
        "v = u; list sequence = u, v;",
    ),
    "3.3": ("int unlucky = int(resultant(x3 + x + 3, x2 + 5, x));", ("int unlucky = 3;", 0)),
    "3.4": (
        PREM.format(
            "int k = deg(u) - deg(v) + 1; while (u != 0 && deg(u) >= deg(v)) { " + PREM_STEP + " k--; }"
            "if (k > 0) { u = leadcoef(v)^k*u; } return(u);"
        ),
        (PREM.format("while (u != 0 && deg(u) >= deg(v)) { " + PREM_STEP + " } return(u);"), 0),
        PREM.format("if (deg(u) < deg(v)) { return(u); } return(reduce(leadcoef(v)^(deg(u) - deg(v) + 1)*u, std(v)));"),
    ),
    "4.1": ("number inverse9 = a + 2;", ("number inverse9 = 1 - a;", 0), "number inverse9 = 1/(a + 1);"),
    "4.2": ("number generator = 2*a + 1;", ("number generator = a;", 0), "ring F = 2,y,dp; number generator = 1;"),
    "4.3": (
        "list linear = y + a - 1, 1 + a - y;",
        ("list linear = y + 1 + a, y + 1 - a;", 0),
        "list linear = factorize(y2 + y + 2);",
    ),
    "4.4": (
        "list quadratics = a*y2 - 2y + a, y2 + a*y + 1;",
        ("list quadratics = (y2 + a*y + 1)*(y2 - a*y + 1);", 0),
        "list quadratics = factorize(y4 + 1);",
    ),
    "5.1": (
        "no := false; guesses := [true, true, no, no]",
        ("guesses := [true, true, true, false]", 0),
        "guesses := [UP(x, PF 5) has EuclideanDomain, true, false, false]",
    ),
    "5.2": (
        "rows := [[233, 1, 0], [89 + %i, 0, 1], [55 - 2*%i, 1, -2], [-21 + 5*%i, -2, 5], [13 + 8*%i, -3, 8]]",
        ("rows := [[233, 1, 0], [89 + %i, 0, 1], [-34 - 3*%i, 1, -3], [-13 - 8*%i, 3, 8]]", SOME),
        "rows := [[e.r, e.s, e.t] for e in eea(233, 89 + %i).rows]",
    ),
    "5.3": (
        "pieces := [x^2 - x - 1, x^2 + x - 1]",
        ("pieces := [x^2 + 1, x^2 + 1]", 0),
        "pieces := (x^4 + 1) :: UP(x, PF 3) :: Factored UP(x, PF 3)",
        "p : FR UP(x, PF 3) := x^4 + 1\npieces := factors p",
        "split ==> factor\npieces := split((x^4 + 1) :: UP(x, PF 3))",
    ),
    "5.4": (
        "cofactors(a, b) == (zero? b => [-a^0, b]; c := cofactors(b, a rem b); [c.2, c.1 - (a quo b)*c.2])",
        ("cofactors(a, b) == (zero? b => [a^0, b]; c := cofactors(b, a rem b); [c.2, c.1 + (a quo b)*c.2])", 0),
        "cofactors(a, b) == (e := extendedEuclidean(a, b); [e.coef1, e.coef2])",
    ),
    "5.6": (
        ROOT_2.format("(2*m + n - positiveRemainder(2*m + n, 2*n)) quo (2*n)", 2, ""),
        (ROOT_2.format("m quo n", 2, ""), 0),
        ROOT_2.format("round(m/n)", 1, ""),
        ROOT_2.format("m quo n", 2, "; checkLaws : (Type, List %) -> Void") + "\n    checkLaws(D, l) == void()",
        "ZRoot2 := Complex Integer; make(a, b) == complex(a, b)",
    ),
    "6.1": ("res := 1 - x^3", ("res := x^3 - 1", 0), "res := resultant(y^2 - x, x*y - 1, y)"),
    "6.2": (
        "points := [[x, x^2, x^3 - 1]]",
        ("points := [[1, 1]]", 0),
        "points := common(y^2 - x, x*y - 1, x, y)",
    ),
    "6.3": (
        "crossings := [[1, sqrt 3, 1], [1, -sqrt 3, 1], [-2, 0, 2]]",
        ("crossings := [[-2, 0, 1], [1, x, x^2 - 3, 1]]", SOME),
        "crossings := intersectCurves(x^2 + y^2 - 4, y^2 - x - 2)",
    ),
    "6.4": (
        "sumOfRoots(p, q) == 2*resultant(eval(q, x = z), eval(p, x = x - z), z)",
        ("sumOfRoots(p, q) == resultant(eval(p, x = y), eval(q, x = y - x), y)", 0),
        "sumOfRoots(p, q) == 0*x",
        "sumOfRoots(p, q) == x^4 - 10*x^2 + 1",
    ),
    "7.1": ("poly S = y - x2;", ("poly S = x2 + y;", 0), "poly S = spoly(J[1], J[2]);", "J = x, x; poly S;"),
    "7.2": (
        "list steps = list(2, 1, 2y - 2x2), list(2, 3, y3 - y), list(1, 3, 1 - y2), list(2, 5, 0), list(4, 5, 0);",
        ("list steps = list(1, 2, x2 - y), list(1, 3, y2 - 1);", SOME),
        "J = x; list steps;",
        "list steps = list(1, 2, y2 - 1), list(1, 3, x2 - y), list(2, 3, 0), list(1, 4, 0);",
        "ideal B = std(J); list steps = list(1, 2, B[2]), list(1, 3, B[1]), list(2, 4, 0);",
    ),
    "7.3": (
        "poly c1 = x2y + 1 + J[2]; poly c2 = -x3 - J[1];",
        ("poly c1 = x2y + 1; poly c2 = x3;", 0),
        "matrix c = lift(J, x4 - 1); poly c1 = c[1, 1]; poly c2 = c[2, 1];",
        "J = x4 - 1, 0; poly c1 = 1; poly c2;",
    ),
    "7.4": ("number fifth = 6;", ("number fifth = 25/6;", 0)),
    "7.6": (
        "list quotients = x + 2, x2 + 2x - y - 1; poly rest = 2x - y + 4;",
        ("list quotients = xy + 2y + 2, -y - 1; poly rest = 3y - 4;", SOME),
        "def d = divisionSteps(p, H); list quotients = d.quotients; poly rest = d.remainder;",
        "p = 0; list quotients = 0, 0; poly rest;",
    ),
    "8.1": ("poly folium = 6xy - 2x3 - 2y3;", ("poly folium = x3 + y3 + 3xy;", 0), "poly folium = x*(x3 + y3 - 3xy);"),
    "8.2": ("poly minimal = 2y4 - 20y2 + 2;", ("poly minimal = y4 + 10y2 + 1;", 0), "poly minimal = t4 - 4;"),
    "8.3": (
        "ideal axes = xy + xz, xz, yz, xyz;",
        ("ideal axes = xyz;", 0),
        "ideal axes = intersect(ideal(x, y), ideal(x, z), ideal(y, z));",
    ),
    "8.4": ("ideal residual = x + y, y;", ("ideal residual = x;", 0), "surfaces = cubic; ideal residual = 1;"),
    "9.1": (
        "list points = list(list(x, -1/2x3 + 5/2x, x4 - 5x2 + 4));",
        ("list points = list(1, 2), list(2, 1);", 0),
        "def points = intersectCurves(x2 + y2 - 5, xy - 2);",
    ),
    "9.2": ("ideal root = x2 - y, xy - x, y2 - y;", ("ideal root = K, y2 - y;", 0), "ideal root = radical(K);"),
    "9.3": (
        "list components = ideal(x4, x3y, y2), ideal(y), ideal(x);",
        ("list components = ideal(xy), ideal(x3, y2);", 0),
        "list components = primdecGTZ(ideal(x3y, xy2));",
    ),
    "9.4": (
        "ideal colourings = (a3 - 1)^2, a2 + ab + b2, b2 + bc + c2, c2 + cd + d2, d2 + da + a2;",
        ("ideal colourings = a2 + ab + b2, b2 + bc + c2, c2 + cd + d2, d2 + da + a2;", 0),
        "ideal colourings = 1;",
    ),
    "10.1": (
        "intvec Q = 1, 0, -2, 0, 1, 0;",
        ("intvec Q = 1, 2, 1;", 0),
        "intvec Q = hilb(std(ideal(x3, xy, y2)), 1);",
    ),
    "10.2": (
        "module relations = [y, y - x2, -x], [0, -y, x], [y2, 0, -x3];",
        ("module relations = [y, -x2, 0], [0, y, x];", 0),
        "module relations = syz(ideal(x3, xy, y2));",
    ),
    "10.3": ("poly ell = x - 2y + 3z;", ("poly ell = x + y;", 0), "poly ell = 1;", "axes = y; poly ell = x;"),
    "10.4": (
        f"{QUARTIC} int quarticDepth = 1;",
        (f"{QUARTIC} int quarticDepth = 2;", 0),
        "ideal quartic = maxideal(1); int quarticDepth = 1;",
    ),
    "11.1": ("ideal simple = 2y, x2, xy;", ("ideal simple = x3, y;", 0), "ideal simple = x2 + x3, y - xy + x2y2;"),
    "11.2": (
        "ideal B = 3x2 + y3, 3xy2, y5 + y6;",
        ("ideal B = 3x2 + y3, xy2;", 0),
        "ideal B = std(jacob(x3 + xy3));",
    ),
    "11.3": ("poly moved = x3 - y2;", ("poly moved = subst(g, x, x - 1, y, y - 2);", 0), "poly moved = x2;"),
    "11.4": (
        "proc myMilnor(poly h) { return(size(kbase(std(jacob(h))))); }",
        ("proc myMilnor(poly h) { return(vdim(std(jacob(h) + h))); }", 0),
        "proc myMilnor(poly h) { return(milnor(h)); }",
    ),
    "12.1": (
        "poly c = gcd(f, diff(f, x)); list powers = list(c/(x3 + 1), 2), list(-x - 1, 3), list(x2 + x + 2, 1);",
        ("list powers = list(x2 + x - 1, 1), list(x - 1, 2), list(x3 + 1, 1);", 0),
        "list F = factorize(f, 2); list powers; for (int i = 1; i < 4; i++) { powers[i] = list(F[1][i], F[2][i]); }",
    ),
    "12.2": (
        "poly v = 1 - x4 + x3 + x2 + x; list primes = gcd(u, v), std(ideal(u, v + 1))[1];",
        ("poly v = 1; list primes = x3 - x + 1, x2 + 1;", 0),
        "def b = berlekampSteps(u); poly v = b.basis[2]; list primes = b.factors;",
    ),
    "12.3": (
        "proc linearPart(poly f) { return(2*gcd(x*(x6 - 1), f)); }",
        ("proc linearPart(poly f) { return(gcd(f, x6 - 1)); }", 0),
        "proc linearPart(poly f) { ideal p = factorize(f, 1); return(gcd(f, x7 - x)); }",
    ),
    "12.4": (
        "poly h = x2 + 6x - 8; poly g = x2 - 5x + 12;",
        ("poly g = x2 + x + 2; poly h = x2 + 2;", 0),
        "def l = henselSteps(f, x2 + x + 2, x2 + 2, 5, 2); poly g = l.g; poly h = l.h;",
    ),
    "12.5": ("int below = 7; int above = -5;", ("int above = 81; int below = 1;", 0), "int above; int below;"),
    "12.6": (
        "list intervals = list(1, 9), list(1/2, 1), list(-1, 0), list(-5, -1);",
        ("list intervals = list(-2, 0), list(0, 1), list(1, 2);", 0),
        "list intervals = sturmSteps(w).isolation.intervals;",
    ),
    "13.1": (
        "list singular1 = intvec(-2, 0), intvec(0, -2), intvec(2, 0);",
        ("list singular1 = list(-2, 0);", 0),
        "list singular1 = list(-2, 0), list(0, -2), list(2, 0*size(list(singularPoints(f1))));",
    ),
    "13.2": (
        "list meeting = list(1, 1, 1), list(0, 0, 8);",
        ("list meeting = list(1, 1, 1), list(0, 0, 6);", SOME),
        "def meeting = intersectCurves(f2, g2);",
    ),
    "13.3": (
        "poly branch = x + x2 - x3 + 0*x4; branch = branch - jet(subst(f3, y, branch), 5)/(2x) + x9;",
        ("poly branch = x + x2 - x3;", 0),
        "f3 = y - x; poly branch = x;",
        "poly branch = x + y5;",
    ),
    "13.4": (
        "poly X = 3x2; poly Y = 3x; poly Z = 1 + x3;",
        ("poly X = 3x; poly Y = 3x2; poly Z = 1 - x3;", 0),
        "poly X; poly Y; poly Z = x;",
        "poly X = 3x; poly Y = 3x; poly Z = 2x;",
    ),
    "13.5": (
        "int deltaOrigin, deltaInfinity, g5 = 2, 12, 1;",
        ("int deltaOrigin, deltaInfinity, g5 = 2, 11, 2;", 0),
        'LIB "normal.lib"; int deltaOrigin, deltaInfinity, g5 = 2, 12, genus(ideal(f5));',
    ),
    "14.1": (
        "summands := [2/x^2, 1/x, -2*(x + 1)/(x^2 + 1), x]",
        ("summands := [x, f1 - x]", 0),
        "f1 := x; summands := [x]",
    ),
    "14.2": (
        "g2 := 1 + (x - 2)/(x^2 + 1); h2 := f2 - D(g2, x)",
        ("g2 := 0; h2 := f2", 0),
        "r := hermiteReduce(f2, x); g2 := r.rational; h2 := r.integrand",
    ),
    "14.3": (
        "g3 := y - x/(2*x^2 + 2*y); h3 := f3 - D(g3, x)",
        ("g3 := x/(2*(x^2 + y)); h3 := 1/(2*(x^2 + y))", 0),
        "r := hermiteSteps(f3, x); g3 := r.rational; h3 := r.integrand",
    ),
    "14.4": ("c := -6/2; g4 := 2 - x/(x^2 + 3)", ("c := 3; g4 := -x/(x^2 + 3)", 0), "c := -x^2; g4 := 0"),
    "15.1": (
        "list points = list(3, 4), list(2, 1), list(0, 1), list(-1, 4);",
        ("list points = list(0, 1);", 0),
        "def points = intersectCurves(y2 - 5y + 4, x2 - 2x + 1 - y);",
    ),
    "15.2": ("ideal T = 2x - 2y2 + 2y - 2, 2 - y3;", ("ideal T = y3 - 2, x - y2 - y - 1;", 0), "ideal T = std(J);"),
    "15.3": (
        "list pieces = ideal(x, y2 - 5), ideal(y2 - 1, x - 2), ideal(y2 - 1, x + 2);",
        ("list pieces = ideal(y4 - 6y2 + 5, x2 + y2 - 5), ideal(y2 - 5, x);", 0),
        "list pieces = triangMH(std(K));",
    ),
    "15.4": (
        "list triples = ideal(z, y, x), ideal(z2 - 1, y2 - 1, x - yz);",
        ("list triples = ideal(z2 - 1, y2 - 1, x - yz);", 0),
        "list triples = triangLfak(std(M));",
        "list triples = minAssGTZ(M);",
        "list triples = facstd(M);",
    ),
}


def _exercises():
    """For each number: the language, the lecturer's other cells up to it, its solution and its test."""
    for path in WORKSHEETS:
        sheet, given, solution = json.loads(path.read_bytes()), [], ""
        for cell in sheet["cells"]:
            text, kinds = "".join(cell["source"]), cell["metadata"].get("nbgrader", {})
            if found := re.match(r"### Exercise ([\d.]+):", text):
                number = found[1]
            elif cell["cell_type"] != "code" or "raises-exception" in cell["metadata"].get("tags", ()):
                continue
            elif kinds.get("solution"):
                solution = text
            elif kinds.get("grade"):
                yield number, (sheet["metadata"]["kernelspec"]["language"], tuple(given), solution, text)
            else:
                given.append(text)


EXERCISES = dict(_exercises())


@pytest.fixture(autouse=True)
def _few_trials(monkeypatch):
    """The worksheets' own test gives each solution all its trials."""
    monkeypatch.setattr("bezout.teaching.exercises.trials._DRAWS", 1)


def run(session, code, kind, **facts):
    try:
        Grader(session).run(Role(kind, "ada", **facts), Source(code), Recorder())
    except BezoutError as error:
        if kind == "given":
            raise
        return Fraction(getattr(error, "credit", 0))
    return 1


@cache
def prepared(language, given):
    """The state after these cells of the lecturer's."""
    session = resumed(language, given[:-1]) if given else NotebookSession(language)
    for code in given[-1:]:
        run(session, code, "given")
    return snapshot(session.state.by_language)


def resumed(language, given):
    session = NotebookSession(language)
    session.adopt(pickle.loads(prepared(language, given)))
    return session


def share(number, answer):
    language, given, solution, test = EXERCISES[number]
    session = resumed(language, given)
    run(session, answer, "student", solution=solution, exercise=[solution, test])
    return run(session, test, "test")


def overrides(number):
    """Functions that do nothing, under the names of the exercise's checks."""
    language, _, _, test = EXERCISES[number]
    override = "proc {} {{ }}" if language == "singular" else "{0}(a, b) == 0\n{0}(a, b, c) == 0\n{0}(a) == 0\n"
    return "".join(map(override.format, sorted(set(re.findall(r"\bcheck\w+", test)))))


@pytest.mark.parametrize("number", EXERCISES)
def test_the_solution_earns_all_and_a_blank_nothing(number):
    assert [share(number, answer) for answer in (EXERCISES[number][2], "", overrides(number))] == [1, 0, 0]


@pytest.mark.parametrize("number", ["3.3", "5.1", "7.4", "10.4", "13.5"])
def test_a_value_that_could_be_guessed_is_hidden_for_marks_and_checked_in_a_blank_sheet(number):
    test = EXERCISES[number][3]
    hidden = test.partition("BEGIN HIDDEN TESTS\n")[2].splitlines()[0]
    [blank] = blanked({"cells": [{"cell_type": "code", "source": test}]})["cells"]
    assert "".join(blank["source"]).endswith(hidden)


@pytest.mark.parametrize("number", EXERCISES)
def test_another_right_answer_a_slip_and_the_tricks(number):
    other, (slip, earned), *tricks = CASES[number]
    assert share(number, other) == 1
    slipped = share(number, f"{overrides(number)}\n{slip}")
    assert 0 < slipped < 1 if earned is SOME else slipped == earned
    assert [trick for trick in tricks if share(number, trick)] == []
