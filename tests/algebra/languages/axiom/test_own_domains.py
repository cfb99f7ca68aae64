"""The user's own categories, domains and packages. The .out files hold what FriCAS 1.3.8 prints, without spaces."""

import pickle
import subprocess
import sys
from itertools import combinations
from pathlib import Path

import pytest

from bezout.categories import EuclideanDomain
from bezout.categories.hierarchy import CATEGORIES
from bezout.domains.supplied import supplied_domain
from bezout.errors import BezoutError
from bezout.languages.copies import snapshot
from tests.support.running import Notebook, axiom

FOLDER = Path(__file__).parent / "definitions"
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


@pytest.mark.parametrize("source", sorted(FOLDER.glob("*.spad")), ids=lambda path: path.stem)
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
    kinds = [kind for kind in kinds if "Polynomial" not in kind.__name__ and "Quotient" not in kind.__name__]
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
