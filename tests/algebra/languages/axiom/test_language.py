"""What FriCAS cannot be asked: Bezout's own functions, its errors, and the rules of a notebook."""

from random import Random

import pytest

from bezout.errors import BezoutError, Source
from bezout.languages.axiom.syntax.parser import Parser
from bezout.languages.notebook import NotebookSession
from bezout.layout import Notation, to_text
from bezout.layout.nodes import Picture
from bezout_kernel.render import LATEX, MATHML, mime_bundle
from tests.support.running import Notebook, Recorder, axiom


def value(code):
    return axiom(code).rpartition("\nType")[0]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("hermiteReduce(1/(x^2+1)^2, x)", "[rational=x/(2*x^2+2), integrand=1/(2*x^2+2)]"),
        ("f := (x^5+t)/(x^2-t)^3; h := hermiteReduce(f, x); D(h.rational, x) + h.integrand - f", "0"),
        ("[quo(7, 2), rem(7, 2) + 1, exquo(6, 2) :: INT]", "[3, 2, 3]"),
        ("partialFraction(1, 360) + 0", "1/360"),
        ("factor((x^17+1) :: UP(x, PF 2))", "(x+1)*(x^8+x^5+x^4+x^3+1)*(x^8+x^7+x^6+x^4+x^2+x+1)"),
        ("numberOfFactors factor reduce(*, [x^10 + i*x + 1/(i+1) for i in 1..20])", "20"),
        ("squareFree((x^3*(x+1)^6*(x+2)) :: UP(x, PF 3))", "x^3*(x+1)^6*(x+2)"),
        ("a := sqrt(2)/3; [numer a, denom a]", "[sqrt(2), 3]"),
        ("r := zeroOf(x^2-x-1); r^2 - r", "1"),
        ("[INT has canonical, POLY INT has Noetherian, SUP INT has canonicalsClosed]", "[true, false, true]"),
        ("[COMPLEX INT has canonicalsClosed, COMPLEX PF 5 has Field, Field has Ring]", "[false, false, true]"),
        ("t := eea(126, 35); [t.gcd, t.s, t.t, t.rows.2.q]", "[7, 2, -7, 3]"),
        ('eea(126, 35).rows.1.q case "failed"', "true"),
        ('eea(18*x^3-42*x^2+30*x-6, -12*x^2+10*x-2, "monic").gcd', "x-1/3"),
        ("norm(euclid(11+3*%i, 1+8*%i).gcd)", "5"),
        ("inverseSteps(x, (x^2+1) :: UP(x, PF 3)).inverse", "2*x"),
        ("longDivision(x^2 - 1, x - sqrt 2).remainder", "1"),
        ('abs ground prs(x^8+x^6-3*x^4-3*x^3+8*x^2+2*x-5, 3*x^6+5*x^4-4*x^2-9*x+21, "subresultant").last', "260708"),
        ("sylvester(x^2+y^2-1, x-y, y).determinant", "2*x^2-1"),
        ("P ==> DMP([x,y], INT); divisionSteps((x^2*y+x*y^2+y^2) :: P, [x*y-1, y^2-1]).quotients", "[x+y, 1]"),
        ("buchberger([x^3-2*x*y, x^2*y-2*y^2+x] :: List HDMP([x,y], INT)).reduced", "[2*y^2-x, x*y, x^2]"),
        ("intersectCurves((x^2+y^2)^2+3*x^2*y-y^3, (x^2+y^2)^3-4*x^2*y^2).total", "24"),
        ("[primePi(10^6), #sieve(100).primes, isFibonacci(144).index]", "[78498, 25, 12]"),
        ("f(n) == if n = 0 then 0 else 1 + f(n-1)\nf 1000", "1000"),
        ("f(0) == 0\nf(1) == 1\nf(n) == f(n-1) + f(n-2)\nf 10000 - fibonacci 10000", "0"),
        ("f(t) == w^2 where w == t + 1\nf 3", "16"),
        ("adder(n) == k +-> k + n\n[g 1 for g in [adder i for i in 1..3]]", "[2, 3, 4]"),
        ("n := 0;\ncount!() == (free n; n := n + 1)\ncount!(); count!(); n", "2"),
        ("a := 1;\nh() == (b := a + 1; a := b + a)\nh(); h(); a", "7"),
        ("f(n) ==\n  abs\n    n > 0 => 5\n    n\nf(-2) + f 2", "7"),
        ("sqrt(1 +\n    a := 3\n    a + 5\n  )", "3"),
        ("f(a, b) ==\n  a or\n    b => 1\n  2\nf(true, false)", "1"),
        ('f("a") == 1\nf(0) == 2\nf(t) == 3\n[f "a", f 0, f x, f "b"]', "[1, 2, 3, 3]"),
        ("[(1/j)$FRAC(INT) for j in 1..2].1 + 1", "2"),
        ("K := PF 5; [4 +$PF(5) 3, 4 +$K(3), 4 *$K (3)]", "[2, 2, 2]"),
        ("macro (a == 1; b == 2)\na + b", "3"),
        ("r := divide(7, 2); quotient := 5; r.'remainder := 4; elt(r, 'quotient) + r.remainder", "7"),
        ("v : ZMOD 12 := (8/4 - 9) rem 5", "10"),
        ("v : POLY ZMOD 6 := gcd [6/2, 6]", "3"),
        (")set functions cache all\nq(n) == (n < 3 => 1; q(n - q(n - 1)) + q(n - q(n - 2)))\nq 100", "56"),
        (")set functions cache 2 f\nk := 1;\nf(n) == n + k\nf 1; k := 5; [f 1, f 2, f 3, f 1]", "[6, 7, 8, 6]"),
        ("p(q : INT, n : NNI) : INT == q^n\ns := curryRight(p, 2); [(s*s) 3, (s^3) 2, twist(p)(2, 3)]", "[81, 256, 9]"),
        ("t(n : NNI, i : INT) : INT == n*i\ncurryRight(recur t, 1) 4", "24"),
        ("gcd(a, b) == 0\ngcd(4, 6) + gcd [4, 6]", "2"),
        ("degree := degree(x^2, x); degree(x^3, x) + degree", "5"),
        ("l := [matrix [[1]]]; l.1.(1,1) := 5; l", "[matrix[[5]]]"),
        ("# NBVAL_IGNORE_OUTPUT\n### BEGIN SOLUTION\nf(l) ==\n  # a remark\n  #l\n#\nf [1, 2]", "2"),
        ("  a := 1;\n  a + 1", "2"),
        ("f(x) == (\n  a := x + 1\n  a*2\n)\nf 1", "4"),
        ("(\n  x^2\n  + 1\n)", "x^2+1"),
        ("if 1 > 2\nthen 1\nelse 2", "2"),
        ("a, b : PF 5\n(a, b) := (7, 8); a*b", "1"),
        ("f : DMP([x,y], INT) := x - y^2; groebner [f, y^3 - 1]", "[x-y^2, y^3-1]"),
        ("f : HDMP([x,y], INT) := x; [leadingMonomial(f^2 + y^2), eval(f*y + f^2, y = 2)]", "[x^2, x^2+2*x]"),
        ("degree((x*z^2 + y^4) :: DMP([x,y,z], INT))", "[1, 0, 2]"),
        ("m := matrix [[1, 2], [3, 4]]; zero? eval(characteristicPolynomial(m, x), x = m)", "true"),
        ("[n for n in 1..20 | isFibonacci n]", "[1, 2, 3, 5, 8, 13]"),
        ("[euclid(12/2, 4).gcd, eea((x^2 - 1)/(x + 1), x^2 - 1).gcd]", "[2, x-1]"),
        ("[sylvester(x^2 = 1, x = 2, x).determinant, sylvester(x^2 + 1/a, x - 2, x).determinant]", "[3, (4*a+1)/a]"),
        ("[staircase([x^2]).isFinite, staircase([1]).isFinite]", "[false, true]"),
        ("plotCurves(y - x^2, x = -1..1, y = 0..2).window", "[-1, 1, 0, 2]"),
        ("g : UP(x, INT) := 2*x + 1; g - monomial(1/2, 2)*g", "-x^3-1/2*x^2+2*x+1"),
        ("K := SAE(PF 3, UP(x, PF 3), x^2 + 1); a := generator()$K; [a + x, a*x, a - x]", "[2*x, 2, 0]"),
        ("eval(factorFraction((x^2 - 1)/y), [x = 3, y = 2]) :: INT", "4"),
        ("K := SAE(PF 3, UP(x, PF 3), x^2 + 1); longDivision((y^2 + 1) :: UP(y, K), y - x).quotient", "y+x"),
        ("plotCurves(y - x^2, y - 4, y = 0..9, x = 0..3).points.1.x", '"4.000000000"'),
        ("shiftRight(3*x^3 - x + 2, 1)", "3*x^2-1"),
        ("x := 1;\n)clear all\nx", "x"),
        ("f(l) ==\r\n\tfor a in l repeat\r\n\t\ta > 1 => return a\r\n\t0\r\nf [1, 2, 3]", "2"),
    ],
)
def test_values(code, expected):
    assert value(code) == expected


@pytest.mark.parametrize(
    ("code", "name", "words"),
    [
        ("2x", "BadSyntax", "Write 2*x."),
        ("(x+1)(x-1)", "WrongType", "A product needs its `*`."),
        ("divide(x^2, x+1)", "WrongType", "Polynomial(Integer) does not have EuclideanDomain"),
        ("%i < 1", "WrongType", "Complex(Integer) and PositiveInteger: Complex(Integer) does not have OrderedSet"),
        ("(3 :: ZMOD 6)/2", "WrongType", "IntegerMod(6) does not have IntegralDomain"),
        ("(1 :: PF 3) + (1 :: PF 5)", "WrongType", "PrimeField(3) and PrimeField(5)"),
        ("factorial(3 :: PF 7)", "WrongType", "does not apply to PrimeField(7)"),
        ("divide(x :: UP(x, ZMOD 2), 1)", "WrongType", "The field is PF(2)."),
        ("operationTables((x^2 + 1) :: UP(x, ZMOD 3))", "WrongType", "The field is PF(3)."),
        ("euclid(1.5, 2)", "NotSupported", "floats"),
        ("eea(1/x, x)", "WrongType", "not rational functions"),
        ("if eea(4, 6) then 1", "WrongType", "the result of `eea`"),
        ("[1] + [2]", "WrongType", "List(PositiveInteger) does not have AbelianSemiGroup"),
        ("FRAC ZMOD 6", "WrongType", "needs a type that has IntegralDomain"),
        ("(1/2) :: INT", "WrongType", "1/2 of type Fraction(Integer) cannot be converted to Integer"),
        ("(1/7) :: PF 7", "DivisionByZero", "zero in PrimeField(7)"),
        ("n : NNI := -1", "WrongType", "cannot be converted to NonNegativeInteger"),
        ("n : INT\nn + 1", "BadValue", "has no value yet"),
        ("l := [1]; l.1 := 1/2", "WrongType", "such as List(Fraction(Integer))"),
        ("[1, 2].3", "OutOfRange", "1..2"),
        ("rootOf(x^2 - 4)", "BadValue", "not irreducible"),
        ("x := 2; eval(x^2 + y, x = 1)", "BadValue", "must be a variable"),
        ("n := 0;\nf() == n := n + 1\nf()", "BadValue", "free n"),
        ("f(0) == 1\nf 2", "BadValue", "no rule of `f` applies to 2"),
        ("f(a) == a\nf(1, 2)", "WrongType", "takes 1 argument, and was given 2"),
        ("f(a) == 1/a\nf 0", "DivisionByZero", "called from line 2"),
        ("if a == 1 then 2", "BadSyntax", "write `=`"),
        ("1 != 2", "BadSyntax", "`~=`"),
        ("a := 1\n  b := 2", "BadSyntax", "this line is indented"),
        ("f(x) ==\nx", "BadSyntax", "indent it further"),
        ("[1, 2", "BadSyntax", "never closed"),
        ("break", "BadSyntax", "not inside a loop"),
        ("factr 12", "UnknownName", "Did you mean `factor`?"),
        ("(x/y)$PF(7)", "WrongType", "in PrimeField(7)"),
        ("(x + y) :: PF ?", "WrongType", "no type was found for `?`"),
        ("l : List EXPR Float", "NotSupported", "Expression(Integer)"),
        ("checkBasis([x - y^2, y^3 - 1], [y^2 - x, x*y - 1])", "WrongAnswer", "with y > x"),
        ("plotCurves(y - x^2, u = 0..1, v = 0..1)", "WrongType", "must name the variables"),
        ("sin x", "NotSupported", "calculus"),
        ("integrate(log x, x)", "NotSupported", "rational functions"),
        ("2^x", "NotSupported", "does not apply"),
        (")library A", "NotSupported", ")compile"),
        (")system ls", "NotSupported", "not supported"),
        (")lisp (+ 1 2)", "NotSupported", "not supported"),
        ('error "no"', "UserError", "line 1: no"),
        ("2^(10^12)", "LimitExceeded", "bits"),
        ("(x+y+z)^1000000", "LimitExceeded", "entries"),
        ("(x^(10^9)) :: UP(x, INT)", "LimitExceeded", "entries"),
        ("eval(x^(10^12), x = 2)", "LimitExceeded", "bits"),
        ("[i for i in 1..10^9]", "LimitExceeded", "entries"),
        ("f(n) == f(n+1)\nf 1", "LimitExceeded", "calls"),
        ("m ==> m + 1\nm", "LimitExceeded", "macros"),
        pytest.param("(" * 5000 + "1" + ")" * 5000, "LimitExceeded", "nesting", id="brackets"),
        ("checkGcd(3, 12, 18)", "WrongAnswer", "3"),
        ("checkEqual([1, 2], [1, 3])", "WrongAnswer", "[1, 2]"),
        ("checkPoints([[0, 0]], y - x^2, y^2 - y)", "WrongAnswer", "more in common"),
    ],
)
def test_errors(code, name, words):
    with pytest.raises(BezoutError) as caught:
        axiom(code)
    assert caught.value.name == name
    assert caught.value.place
    assert words in "\n".join(caught.value.report())


@pytest.mark.parametrize(
    ("context", "gap"),
    [
        *(("{}", gap) for gap in ("", " ", "\n", " _\n  ")),
        ("2^3*z {} + z^2 :: POLY FRAC INT", " "),
        ("x := 2/3; {}", "\n  "),
        ("x := 2; y := 3; z1 := 4; {}", " "),
        ("y ==> t + 1\n{}", " "),
        ("m(x) ==> {}\nm(t - 1)", " "),
        ("f(y) ==\n  {}\n[f 1, f(1/2)]", "\n  "),
        ("{} rem 2 + 5*x^2 where (x := 2; y := 3; z1 := 4)", " "),
    ],
)
@pytest.mark.parametrize("coefficients", [["", "7*", "0*"], ["", "6/4*"]])
def test_a_long_run_of_terms_means_what_it_does_with_each_in_parentheses(context, gap, coefficients):
    rng = Random(len(context))
    monomials = ["x", "x^2*y", "y^(3) * x*x", "z1^0", "y*z1^12"]
    terms = [(rng.choice("+-"), rng.choice(coefficients) + rng.choice(monomials)) for _ in range(40)]
    plain, fenced = ("".join(form.format(sign, gap, t) for sign, t in terms) for form in ("{}{}{}", "{}{}({})"))
    start = "" if context.startswith("2^3") else "1"
    assert "terms" in [token.kind for token in Parser(Source(context.format(start + plain))).tokens]
    assert axiom(context.format(start + plain)) == axiom(context.format(start + fenced))


def test_an_error_in_a_long_run_of_terms_has_its_own_place():
    with pytest.raises(BezoutError) as caught:
        axiom("n : INT\n1" + " + x" * 20 + " - 2*n" + " + x" * 20)
    assert (caught.value.place.text, caught.value.place.line) == ("n", 2)


def test_definitions_declarations_and_silenced_statements_print_nothing():
    assert axiom("f(x) == x\nm ==> 1\nn : INT\n2;\nfor i in 1..2 repeat i\n-- nothing") == ""


def test_a_failed_assignment_loses_nothing():
    cell = Notebook("axiom")
    cell("n := 1/2")
    with pytest.raises(BezoutError):
        cell("n : INT := n")
    assert cell("n") == "1/2\nType: Fraction(Integer)"


def test_read_finds_a_file_beside_the_script(tmp_path):
    (tmp_path / "mine.input").write_text("twice(a) == 2*a\n")
    output = Recorder()
    Notebook("axiom").session.run(Source(")read mine )quiet\ntwice 4", "main.input", tmp_path), output)
    assert output.text == "8\nType: PositiveInteger\n"


def test_all_forms_show_the_type():
    bundle = mime_bundle(Notebook("axiom").run("sqrt(2)*x + %i").result)
    assert all("Polynomial(Complex(AlgebraicNumber))" in bundle[form] for form in ("text/plain", LATEX, MATHML))
    assert r"\sqrt{2}" in bundle[LATEX]
    assert "<msqrt>" in bundle[MATHML]
    assert "%" not in bundle[LATEX]
    assert isinstance(Notebook("axiom").run("staircase [x^2, y^2]").result.layout(Notation()), Picture)


def test_the_hierarchy_marks_the_categories_of_the_type():
    drawing = to_text(Notebook("axiom").run("categories(UP(x, INT))").result.layout(Notation()), Notation())
    assert "[UniqueFactorizationDomain]" in drawing
    assert " EuclideanDomain" in drawing
    assert " OrderedSet" in drawing
    assert "EuclideanDomain" in axiom(")show Integer")


def run_cell(session, code):
    output = Recorder()
    session.run(Source(code), output)
    return output.text


@pytest.mark.parametrize("kernel", ["axiom", "singular"])
def test_each_language_keeps_its_own_variables(kernel):
    session = NotebookSession(kernel)
    run_cell(session, "%%axiom\nn := 2;")
    run_cell(session, "%%singular\nint n = 3;")
    assert run_cell(session, "%%axiom\nn") == "2\nType: PositiveInteger\n"
    assert run_cell(session, "%%singular\nn;") == "3\n"
    with pytest.raises(BezoutError) as caught:
        run_cell(session, "%%axiom\n1\n1/0")
    assert caught.value.place.line == 3
    with pytest.raises(BezoutError, match="no `%%time`"):
        run_cell(session, "%%time\n1")


@pytest.mark.parametrize(
    ("kernel", "code", "advice"),
    [
        ("axiom", "ring r = 0,(x,y),dp;\npoly f = x2;", "%%singular"),
        ("axiom", 'LIB "primdec.lib";', "%%singular"),
        ("singular", "f := x^2 + 1", "%%axiom"),
        ("singular", "Integer has Field", "%%axiom"),
        ("singular", "f(n) == n + 1", "%%axiom"),
        ("singular", "int i = 1 div 0;", None),
        ("axiom", "a := 1/0", None),
    ],
)
def test_a_cell_in_the_other_language_says_so(kernel, code, advice):
    with pytest.raises(BezoutError) as caught:
        run_cell(NotebookSession(kernel), code)
    assert advice in caught.value.remedy if advice else "%%" not in caught.value.remedy
