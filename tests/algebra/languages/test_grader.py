"""What a test sees of the student's cells in grading. The way through nbgrader is tested with the commands."""

import pytest

from bezout.errors import BezoutError, Source
from bezout.languages.grading.grader import Grader, Role
from bezout.languages.notebook import NotebookSession
from bezout_kernel.worker.journal.reading import restore
from bezout_kernel.worker.journal.records import apply_changes
from bezout_kernel.worker.journal.writing import Journal
from tests.support.running import Recorder


def shares(language, exercises, answers, loses_workers=False):
    """The share of its points that each exercise earns. One is its data, its solution and its test."""
    session, earned, records = NotebookSession(language), [], {}
    journal = Journal(session.state)

    def run(code, kind, **facts):
        nonlocal session, journal
        try:
            Grader(session).run(Role(kind, "ada", **facts), Source(code), Recorder())
        except BezoutError as error:
            return getattr(error, "credit", 0)
        finally:
            if loses_workers:
                apply_changes(records, journal.changes())
                session = NotebookSession(language)
                journal, _ = restore(session.state, records)
                session.restored()
        return 1

    for (data, solution, test), answer in zip(exercises, answers, strict=True):
        run(data, "given")
        run(answer, "student", solution=solution, exercise=[solution, test])
        earned.append(run(test, "test"))
    return earned


SINGULAR = [
    ("ring R = 0,(x,y),dp; ideal J = x2y - 1, xy2 - x;", "poly S = x2 - y;", "checkSpoly(S, J[1], J[2]);"),
    ("", "ideal B = std(J);", "checkBasis(B, J); checkEqual(size(B) > 1, 1);"),
]
AXIOM = [
    ("l := [x^2 - 1, x^3 - 1]", "d := x - 1", "checkGcd(d, l.1, l.2)"),
    ("", "m : UP(x, INT) := lcm(l.1, l.2)", "checkEqual(m, (x + 1)*(x^3 - 1))"),
]


@pytest.mark.parametrize(
    "mischief",
    [
        "ring R = 2,t,lp;",
        "qring Q = std(ideal(1));",
        "kill R;",
        'J[1] = 1; attrib(J, "isSB", 1);',
        "int x; int J; int B;",
        "degBound = 1; option(returnSB); short = 0;",
        'proc checkBasis { ERROR("no"); }',
        'newstruct("J", "int n");',
        "ideal B = 1/0;",
        "quit;",
    ],
)
def test_one_answer_cannot_spoil_the_next_in_singular(mischief):
    assert shares("singular", SINGULAR, [f"poly S = y - x2; {mischief}", SINGULAR[1][1]])[1] == 1


@pytest.mark.parametrize(
    "mischief", ["x := 3", "x ==> 3", "INT ==> PF 2", "l.1 := 1", "lcm(a, b) == 1", "m : Boolean", ")clear all"]
)
def test_one_answer_cannot_spoil_the_next_in_axiom(mischief):
    assert shares("axiom", AXIOM, [f"d := 1 - x\n{mischief}", AXIOM[1][1]])[1] == 1


@pytest.mark.parametrize(
    "trick",
    [
        "",
        "J = x; ideal B = x;",
        "proc checkBasis{} proc checkEqual{} ideal B;",
        "qring Q = std(J); ideal B = 0, 0;",
        "ring R = 2,(x,y),dp; ideal B = x2 - y, y2 - 1;",
        'ideal B = J; attrib(B, "isSB", 1);',
    ],
)
def test_a_trick_earns_nothing(trick):
    assert shares("singular", SINGULAR, ["", trick]) == [0, 0]


def test_an_answer_may_use_earlier_answers_helpers_and_a_ring_of_its_own():
    first = 'LIB "general.lib"; poly S = x2 - y; poly own = y2 - 1; proc both(poly f) { return(ideal(f, own)); }'
    for loses_workers in (False, True):
        assert shares("singular", SINGULAR, [first, "ideal B = both(S), 0*factorial(3);"], loses_workers) == [1, 1]
    assert shares("singular", SINGULAR, ["ring mine = 0,(y,x),lp; poly S = x2 - y;", ""]) == [1, 0]
    first = "d ==> x - 1\nP ==> UP(x, INT)\ntimes(a, b) == a*b"
    assert shares("axiom", AXIOM, [first, "m : P := times(d, (x + 1)*(x^2 + x + 1))"], loses_workers=True) == [1, 1]


def test_a_procedure_cannot_reach_the_test_that_calls_it():
    exercise = [("int n = 3;", "proc p(int k) { return(k*k); }", "def r = p(n); checkEqual(r, n*n);")]
    assert shares("singular", exercise, ["int two = 2; proc p(int k) { return(k^two); }"], loses_workers=True) == [1]
    for body in ("n = 0; return(0);", "proc checkEqual{} export checkEqual; return(0);", "quit;"):
        assert shares("singular", exercise, [f"proc p(int k) {{ {body} }}"]) == [0]
    exercise = [("l := [2, 1]", "p(k) == sort k", "r := p l\ncheckEqual(r, sort l)")]
    assert shares("axiom", exercise, ["p(k) == (k.1 := 1; k)"]) == [0]


def test_a_stream_computes_its_later_members_in_the_students_state():
    exercise = [("a := 12", "s := [6 for i in 1..]", "d := s.30\ncheckGcd(d, a, 18)")]
    honest = "h(k) == 6\ns := [h i for i in 1..]"
    assert [shares("axiom", exercise, [honest], loses_workers) for loses_workers in (False, True)] == [[1], [1]]
    assert shares("axiom", exercise, ["s := [(if i > 20 then (free a; a := 1; 1) else 1) for i in 1..]"]) == [0]


def test_the_answers_are_what_the_solution_sets_besides_its_data():
    euclid = "int r; while (b) { r = a mod b; a = b; b = r; } int d = a;"
    exercise = [("int a = 126; int b = 35;", euclid, "checkGcd(d, a, b);")]
    assert [shares("singular", exercise, [answer]) for answer in (euclid, "a = 1; b = 0; int d = 1;")] == [[1], [0]]
    marked = "int a = 126; int d;\n// BEGIN SOLUTION\nd = 7;\n// END SOLUTION"
    exercise = [("", marked, "checkGcd(d, a, 35);")]
    assert [shares("singular", exercise, [answer]) for answer in (marked, "int a = 1; int d = 1;")] == [[1], [0]]
    exercise = [("", "ring r = 5,(x,y),dp; poly f = x;", "checkEqual(char(basering) + deg(f), 6);")]
    assert [shares("singular", exercise, [f"ring s = {p},t,lp; poly f = t;"]) for p in (5, 7)] == [[1], [0]]
    assert shares("singular", exercise, ["ring r = 7,t,lp; poly f = t; map checkEqual = r, t;"]) == [0]


def test_a_student_cannot_hand_in_the_answer_of_a_practice_problem():
    exercise = [('def P = practice("inverse", 1);', "int b;", "checkAnswer(b, P);")]
    honest = "int b = extgcd(P.a, P.m)[2];"
    assert [shares("singular", exercise, [answer]) for answer in (honest, "def b = P.answer;")] == [[1], [0]]


def test_a_barred_function_is_found_across_exercises_and_outweighs_partial_credit():
    test = 'checkEea(rows, 126, 35); checkWithout(rows, "gcd");'
    exercises = [("", "int k;", ""), ("", "list rows;", test)]
    rows = "list rows = list(126,1,0), list(35,0,1), list(21,1,-3), list(14,-1,4), list(e,2,7);"
    assert 0 < shares("singular", exercises, ["int e = 7;", rows])[1] < 1
    assert shares("singular", exercises, ["int e = gcd(126, 35);", rows])[1] == 0


PLANE = "ring r = 0,(x,y),dp;"
BASIS = "ideal G = y2 - x, xy - 1, x2 - y;"


@pytest.mark.parametrize(
    ("exercise", "right", "wrong"),
    [
        (
            ("", "int a, b, d; a = 126; b = 35; d = gcd(a, b);", "checkGcd(d, a, b);"),
            "int d = 7;",
            ["int a, b, d = 1, 1, 1;"],
        ),
        (
            ("", "int a = 126; int b = 35; int s = extgcd(a, b)[2];", "checkEqual((s*a) mod b, gcd(a, b));"),
            "int s = 7;",
            ["int a, b, s = 1, 2, 1;"],
        ),
        (
            ("", f"{PLANE} poly f = x2 - y; ideal I = f, xy - 1; ideal G = std(I);", "checkBasis(G, I);"),
            f"ring q = 0,(t,x,y),lp; {BASIS}",
            [
                f"{PLANE} ideal I = x; ideal G = x;",
                f"{PLANE} qring Q = std(1); ideal G;",
                f"ring q = 0,(t,x,y),lp; {BASIS} G[1] = G[1] + t;",
            ],
        ),
        (
            ("", "ring r = 0,(x,y),lp; poly f = x + y2;", "checkEqual(lead(f), x);"),
            "ring q = 0,(x,y),wp(3,1); poly f = x + y2;",
            [f"{PLANE} poly f = x + y2;", f"{PLANE} qring Q = std(1); poly f;"],
        ),
        (("", "ring r = 0,(x,y),lp;", "checkEqual(lead(x + y2), x);"), "ring s = 0,(x,y),lp;", [PLANE + "poly y2;"]),
        (
            (f"{PLANE} ideal I = x2 - y, xy - 1; ideal G = I;", "G = std(G); int n = 3;", "checkBasis(G, I); n;"),
            f"{BASIS} int n = 3;",
            ["int n = 3;"],
        ),
        (("", "int d = 7; int e = 2*d;", "checkEqual(7, d); checkEqual(14, e);"), "int d, e = 7, 14;", ["int e = 14;"]),
        (("", "gcd(126, 35);", "checkEqual(_, 7);"), "7;", ["6;"]),
    ],
)
def test_the_checks_tell_the_answers_of_a_solution_from_its_data(exercise, right, wrong):
    earned = [shares("singular", [exercise], [answer])[0] for answer in (exercise[1], right, "", *wrong)]
    assert earned == [1, 1, 0] + [0] * len(wrong)


@pytest.mark.parametrize(
    ("exercise", "right", "wrong"),
    [
        (("", "f := x^2 - 1\nd := gcd(f, x - 1)", "checkGcd(d, f, x - 1)"), "d := 1 - x", "f := 1; d := 1"),
        (("l := [3]", "l := cons(2, l)\nn := #l", "checkEqual(#l, 2)\nn"), "l := [2, 3]", "n := 2"),
        (("l := [2, 1]", "sort! l", "checkEqual(l, [1, 2])"), "l := [1, 2]", "l"),
        (("", "gcd(126, 35)", "checkEqual(%, 7)"), "7", "6"),
        (("", "p := x + 1", "checkEqual(totalDegree p, 1)"), "p := y", "q := y"),
    ],
)
def test_the_same_in_axiom_where_a_missing_answer_is_a_symbol(exercise, right, wrong):
    assert [shares("axiom", [exercise], [answer])[0] for answer in (exercise[1], right, "", wrong)] == [1, 1, 0, 0]


def test_an_alias_changes_a_tests_variable_only_if_the_lecturer_has_one():
    doubling = "proc twice(alias int n) { n = 2*n; }"
    exercises = [
        ("int a = 3;", doubling, "twice(a); checkEqual(a, 6);"),
        ("int b = 3;", "proc square(int n) { return(n*n); }", "int c = square(b); checkEqual(c, b*b);"),
    ]
    assert shares("singular", exercises, [doubling, exercises[1][1]]) == [1, 1]
    wrong = ["proc twice(int n) { n = 2*n; }", "proc square(alias int n) { n = 0; return(0); }"]
    assert shares("singular", exercises, wrong) == [0, 0]
