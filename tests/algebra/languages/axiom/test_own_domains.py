"""The user's own categories, domains and packages. The .out files hold what FriCAS 1.3.8 prints, without spaces."""

import pickle
import subprocess
import sys
from itertools import combinations, product
from pathlib import Path

import pytest

from bezout.categories import EuclideanDomain
from bezout.categories.hierarchy import CATEGORIES
from bezout.domains.supplied import supplied_domain
from bezout.errors import BezoutError
from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout.languages.axiom.spad.formal import Formal
from bezout.languages.axiom.values import constructors as c
from bezout.languages.copies import snapshot
from tests.support.running import Notebook, axiom

FOLDER = Path(__file__).parent / "definitions"
CLAIMS = FOLDER / "claims.spad"
ROOT = """Root() : EuclideanDomain with
    make : (Integer, Integer) -> %
    norm : % -> Integer
  == add
    Rep := Record(a : Integer, b : Integer)
    make(m, n) == [m, n]
    norm z == z.a^2 + 2*z.b^2
    0 == [0, 0]
    1 == [1, 0]
    y = z == y.a = z.a and y.b = z.b
    y + z == [y.a + z.a, y.b + z.b]
    - z == [-z.a, -z.b]
    y * z == [y.a*z.a - 2*y.b*z.b, y.a*z.b + y.b*z.a]
    characteristic() == 0
    euclideanSize z == norm z
    divide(y, z) ==
      w := y*make(z.a, -z.b)
      q := make(round(w.a/norm z), round(w.b/norm z))
      [q, y - q*z]
    coerce(z : %) : OutputForm == (z.a + z.b*'s)::OutputForm
"""


def with_root(old="", new=""):
    cell = Notebook("axiom")
    cell(")set message type off\n" + ROOT.replace(old, new))
    return cell


def refusal(cell, code):
    with pytest.raises(BezoutError) as caught:
        cell(code)
    return caught.value


@pytest.mark.parametrize(
    "source", [path.with_suffix(".spad") for path in sorted(FOLDER.glob("*.out"))], ids=lambda path: path.stem
)
def test_styles_of_spad_give_the_answers_of_fricas(source):
    cell = Notebook("axiom")
    assert cell(f")compile {source}") == ""
    statements, answers = (source.with_suffix(suffix).read_text().splitlines() for suffix in (".input", ".out"))
    for statement, answer in zip(statements, answers, strict=True):
        assert "".join(cell(statement).split()) == ("" if statement.endswith(";") else answer), statement


def test_the_algorithms_of_its_categories_apply():
    """3 = (1 + s)(1 - s) and 11 = (3 + s)(3 - s) split, and 5 does not."""
    cell = with_root()
    cell("s := make(0, 1); T := Root")
    assert isinstance(cell.session.state.bindings["T"].value.raw.domain, EuclideanDomain)
    assert (
        cell("[norm gcd(33, (1 + s)*(3 + s)*7), norm eea(11, 3 + s).gcd, norm euclid(3, 1 - s).gcd]") == "[33, 11, 3]"
    )
    assert cell("test(3/(1 + s) = 1 - s)") == "true"
    assert cell("((x - s)*(x + s)) :: UP(x, Root)") == "x^2+2"
    assert cell("[(t := operationTables m; [#t.elements, #t.zeroDivisors]) for m in [3, 5, 3 + s]]") == (
        "[[9, 4], [25, 0], [11, 0]]"
    )
    assert cell("gcd(4, 6)\nnorm(1 + 2*%i)") == "2\n5"


def test_any_two_categories_of_the_engine_can_be_claimed_together():
    kinds = [category.kind for category in CATEGORIES.values() if category.kind]
    for pair in combinations(kinds, 2):
        ancestors = {kind for kind in kinds if any(issubclass(each, kind) for each in pair)}
        assert all(isinstance(supplied_domain(ancestors, lambda name: None), kind) for kind in pair)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("    - z == [-z.a, -z.b]\n", "", 2, "does not define `- : % -> %`, which AbelianGroup asks for"),
        ("% -> Integer", "% -> Integer\n    trace : % -> Integer", 5, "does not define `trace : % -> Integer`"),
        ("norm z ==", "norm(z : %) : Boolean ==", 8, "fits no signature of `norm`"),
        ("make(m, n) ==", "make(m) ==", 7, "fits no signature of `make`"),
        ("norm z ==", "nrom z ==", 8, "`nrom` is not exported"),
        ("z.a^2 + 2*z.b^2", "z.a = 0", 8, "this is of type Boolean"),
        ("0 == [0, 0]", "0 == [0]", 9, "has 2 fields"),
        ("z.b^2", "z.c^2", 8, "no field `c`"),
        ("[m, n]", "[m, k]", 7, "`k` has no meaning"),
        ("make(z.a, -z.b)", "make(z.a)", 18, "`make` does not apply"),
        ("EuclideanDomain", "IntegerNumberSystem", 2, "cannot have IntegerNumberSystem"),
        (
            "Root() : EuclideanDomain with",
            "Root(R : Ring) : EuclideanDomain with\n    if R has Field then Field",
            3,
            "inv",
        ),
    ],
)
def test_a_fault_is_reported_with_its_place_when_it_is_defined(old, new, line, words):
    with pytest.raises(BezoutError) as caught:
        with_root(old, new)
    assert (caught.value.place.line, words in caught.value.message) == (line, True)


def package(category, signature, code):
    return f"Pack(R : {category}) : with (f : {signature}) == add\n    f(a, b) == {code}"


@pytest.mark.parametrize(
    ("category", "code", "place", "words"),
    [
        ("Ring", "(c := a*b + 1; inv c)", "inv c", "R have no `inv`"),
        ("EuclideanDomain", "a/b + 1", "a/b", "R have no `/`"),
        ("Ring", "if a < b then a else b", "a < b", "R have no `<`"),
        ("Monoid", "(l : List R := [a]; for x in l repeat b := b + x; b)", "b + x", "R have no `+`"),
        ("Ring", "(size()$R = 2 => a; b)", "size()", "R have no `size`"),
        ("Ring", "degree a", "degree a", "does not apply to R"),
        ("EuclideanDomain", "divide(a, b)", "divide(a, b)", "type R is wanted"),
        ("Ring", "(n : Integer := b; a)", "b", "type Integer is wanted"),
    ],
)
def test_the_code_may_use_only_what_the_category_of_a_parameter_has(category, code, place, words):
    error = refusal(Notebook("axiom"), package(category, "(R, R) -> R", code))
    assert (error.place.text, words in error.message) == (place, True), error.message


@pytest.mark.parametrize(
    ("category", "code", "answer"),
    [
        ("IntegralDomain", "numer(a/b + 1)", "5"),
        ("Ring", "if R has GcdDomain then gcd(a, b) else a", "2"),
        ("CommutativeRing", "real(complex(a, b)^2)", "20"),
        ("Ring", "leadingCoefficient(monomial(a, 2) + b::SUP(R))", "6"),
        ("IntegerNumberSystem", "if even? a then positiveRemainder(a, b) else a", "2"),
        ("Ring", 'reduce("+", [a, b, prevPrime(9)$IntegerPrimesPackage(INT)::R])', "17"),
    ],
)
def test_right_code_passes(category, code, answer):
    assert axiom(package(category, "(R, R) -> R", code) + "\nf(6, 4)$Pack(INT)").split()[0] == answer


def test_domains_cannot_descend_from_each_other():
    error = refusal(Notebook("axiom"), "A(R : Ring) : Ring == B(R) add\nB(R : Ring) : Ring == A(R) add")
    assert "descend from itself" in error.message


def test_every_built_in_can_be_asked_about_a_parameter():
    types = [R := Formal("R"), c.List(R), c.INTEGER]
    for overload in (overload for entry in BUILTINS.values() for overload in entry.overloads):
        for count in (n for n in (1, 2, 3) if overload.parameters(n)):
            assert all(overload.when(*given) is not NotImplemented for given in product(types, repeat=count))


@pytest.mark.parametrize(
    ("mine", "theirs"),
    [
        ("z := monomial(1, 1)$Dense(FRAC INT)", "z := monomial(1, 1)$SUP(FRAC INT)"),
        ("z := monomial(1, 1)$Dense(PF 3)", "z := monomial(1, 1)$SUP(PF 3)"),
    ],
)
def test_polynomials_from_four_primitives_are_those_of_the_engine(mine, theirs):
    cell = Notebook("axiom")
    cell(f")set message type off\n)compile {CLAIMS}")
    questions = """f := (z + 1)^2*(2*z^2 - 1); [gcd(f, D f), f quo (z - 2), f(z + 1), unitCanonical f]
[f 2, resultant(f, z^2 + 2), coefficient(f, 2)]
[[e.factor, e.exponent] for e in factors factor f]"""
    assert cell(f"{mine};\n{questions}") == cell(f"{theirs};\n{questions}")


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("h := (6/4)$Ratio(INT); [h^(-2) + 1, numerator h]", "[13/9, 3]"),
        ("[degree e.factor for e in factors factor((x^4 - 9/4*x^2 + x - 3/2)::UP(x, Ratio INT))]", "[1, 3]"),
        ("numberOfFactors factor((x^16 - x)::UP(x, Four))", "10"),
        ("[order omega(), discreteLog(omega()^2)]", "[3, 2]"),
        ("q := [1, 2]::Line(INT); enqueue!(5, q); [dequeue! q, #q, reduce(+, map(i +-> i^2, q))]", "[1, 2, 29]"),
        ("t := node(2, forest []); weight node(1, forest [t, t])", "5"),
        ("numberOfFactors factor((t^3 - t*x^2*y^2)::UP(t, DMP([x, y], INT)))", "3"),
    ],
)
def test_fractions_finite_fields_aggregates_and_definitions_that_need_each_other(question, answer):
    assert axiom(f")set message type off\n)compile {CLAIMS}\n{question}") == answer


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("round(", "floor(", "smaller euclideanSize than b, but for a = 1, b = s+1 it fails"),
        ("- 2*y.b*z.b", "- 2*y.b*z.a", "1*a = a = a*1, but for a = s it fails"),
        ("characteristic() == 0", "characteristic() == 2", "the characteristic"),
        ("[-z.a, -z.b]", "[-z.a, z.b quo z.b]", "for a = 0 it ends in an error: division by zero"),
    ],
)
def test_check_laws_shows_the_smallest_counterexample(old, new, words):
    error = refusal(with_root(old, new), "checkLaws(Root, [make(2, 3), make(1, 1), make(0, -1), make(0, 1)])")
    assert (error.name, words in error.message) == ("WrongAnswer", True), error.message


@pytest.mark.parametrize(
    ("definition", "words"),
    [
        (
            "Ring == add\n  Rep := INT; 0 == 0$INT; 1 == 0; a + b == 0; -a == 0; a*b == 0; a = b == true",
            "only the element",
        ),
        ("SetCategory with (make : INT -> %) == Integer add (make n == n; a = b == true)", "`=` holds between all"),
        ("Ring with (random : () -> %) == Integer add random() == 0", "the same element 24 times"),
        ("Join(Ring, CharacteristicZero) == IntegerMod 5 add", "the characteristic is 0"),
        ("Join(Monoid, Finite) == IntegerMod 5 add size() == 7", "lookup(index k) = k"),
    ],
)
def test_check_laws_is_not_deceived(definition, words):
    error = refusal(Notebook("axiom"), f"Mine() : {definition}\ncheckLaws Mine")
    assert (error.name, words in error.message) == ("WrongAnswer", True), error.message


def test_check_laws_does_not_go_by_how_elements_are_printed():
    cell = Notebook("axiom")
    cell(ROOT.replace("round(", "floor(").replace("(z.a + z.b*'s)::OutputForm", 'message "z"'))
    assert "smaller euclideanSize" in refusal(cell, "checkLaws(Root, [make(1, 1), make(2, 3)])").message


def test_check_laws_draws_from_random_and_leaves_the_sessions_numbers_alone():
    cell = with_root("  == add", "    random : () -> %\n  == add\n    random() == make(random 2, -random 2)")
    assert cell("checkLaws Root").startswith("✓")
    assert cell("random 1000") == axiom(")set message type off\nrandom 1000")


def test_a_new_definition_says_what_becomes_of_old_values():
    cell = with_root()
    cell("u : Root := make(3, 4)")
    assert "stay valid" in cell.run(ROOT).warnings[0]
    assert "`u` are kept, in the earlier Root" in cell.run(ROOT.replace("'s", "'t")).warnings[0]
    assert cell("u*u") == "24*s-23"
    assert "earlier Root and Root" in refusal(cell, "u + make(1, 1)").message
    assert cell("u := make(3, 4)") == "4*t+3"


def test_values_and_variables_of_a_domain_reach_another_process():
    cell = with_root()
    cell(f")compile {FOLDER / 'residues.spad'}\nf : UP(x, Fraction Root) := x/make(0, 1); k := loud 5; a := 3::ZN(7)")
    script = """import pickle, sys
from tests.support.running import Notebook
cell = Notebook("axiom")
cell.session.state = pickle.load(sys.stdin.buffer)
print(cell("test(-2*f^2 = x^2)\\nk*loud 2\\ncalls()\\na^2"))"""
    state, root = snapshot(cell.session.state), Path(__file__).parents[4]
    run = subprocess.run([sys.executable, "-c", script], input=state, capture_output=True, cwd=root, check=True)
    assert run.stdout.split() == [b"true", b"10!", b"2", b"2"]
    assert pickle.loads(state).bindings["a"].value.type is cell.session.state.bindings["a"].value.type


def test_a_runaway_recursion_is_stopped_and_loses_nothing():
    cell = with_root("[y.a + z.a, y.b + z.b]", "z + y")
    assert refusal(cell, "make(1, 2) + make(3, 4)").name == "LimitExceeded"
    assert cell("make(0, 1)^2") == "-2"


def test_a_runaway_recursion_through_the_engine_is_stopped():
    cell = with_root("y.a = z.a and y.b = z.b", "member?(y, [z])")
    assert refusal(cell, "test(make(1, 2) = make(3, 4))").name == "LimitExceeded"


@pytest.mark.parametrize("answer", ["f(4, 6)", "kept()", "digit(0$Hidden)"])
def test_what_a_domain_computes_with_counts_for_its_results(answer):
    cell = Notebook("axiom")
    cell("""Hidden() : with (f : (INT, INT) -> INT; 0 : %; digit : % -> INT) == add
    Rep := INT
    f(a, b) == gcd(a, b)
    0 == gcd(4, 6)
    digit a == a
Keeper() : with (kept : () -> INT) == add
    d : INT := gcd(4, 6)
    kept() == d""")
    cell(f"{answer}; d := {answer}")
    assert "found with `gcd`" in refusal(cell, 'checkWithout(d, "gcd")').message


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("Integer has Join(Ring, OrderedSet, DifferentialRing, RetractableTo Integer)", "true"),
        ("Integer has (gcd : (%, %) -> %)", "true"),
        ("Integer has (inv : % -> %)", "false"),
        ('Integer has ("/" : (%, %) -> %)', "false"),
        ("UP(x, INT) has (Ring with degree : % -> NNI)", "true"),
        ("POLY INT has DifferentialRing", "false"),
        ("FRAC POLY INT has RetractableTo FRAC INT", "true"),
        ("PF 7 has RetractableTo INT", "false"),
        ("POLY INT has PolynomialFactorizationExplicit", "true"),
        ("UP(x, ZMOD 6) has PolynomialFactorizationExplicit", "false"),
        ("Integer has PolynomialFactorizationExplicit", "true"),
        ("FRAC INT has Group", "false"),
        ("DMP([x, y], INT) has PolynomialFactorizationExplicit", "true"),
        ("Vector INT has Join(IndexedAggregate(INT, INT), shallowlyMutable)", "true"),
        ("Stream INT has finiteAggregate", "false"),
    ],
)
def test_has(question, answer):
    assert axiom(question).split()[0] == answer


def test_with_and_add_are_still_names():
    assert axiom("add(a, b) == a + b\nwith := 3;\nreduce(add, [with, add(1, 2)])").split()[0] == "6"


@pytest.mark.parametrize("kind", ["POLY M", "UP(x, UP(y, M))"])
def test_polynomials_over_matrices_keep_the_order_of_their_factors(kind):
    cell = Notebook("axiom")
    cell("M := SQMATRIX(2, INT); a : M := [[1, 2], [3, 4]]; b : M := [[0, 1], [0, 0]]")
    cell(f"f : {kind} := (a*x + b*y + 1)^3; g : {kind} := b*x^2 + a*y + x; N := SQMATRIX(2, POLY INT)")
    assert cell("[test((f*g)::N = f::N * g::N), test((g*f^2)::N = g::N * (f::N)^2), test(f*g = g*f)]").startswith(
        "[true, true, false]"
    )


def test_an_operator_that_is_a_word_can_be_defined():
    assert axiom("a mod b == positiveRemainder(a, b)\n(-7) mod 5").split()[0] == "3"
