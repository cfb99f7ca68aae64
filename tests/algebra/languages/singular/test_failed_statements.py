"""A name that a failed statement was to change is warned of at each use, until it is set again."""

import re

import pytest

from bezout.errors import BezoutError, Source
from tests.support.running import Notebook, Recorder


class Script(Recorder):
    """It goes on after an error."""

    def __init__(self):
        super().__init__()
        self.errors = []

    def fail(self, error):
        self.errors.append(error)


def warned(notebook, code, folder=None):
    """The names that the cell is warned of, and the number of its errors."""
    output = Script()
    notebook.session.run(Source(code, "", folder), output)
    return re.findall(r"`(\S+)` still has its old meaning", "\n".join(output.warnings)), len(output.errors)


@pytest.fixture
def notebook():
    notebook = Notebook()
    notebook("ring r = 0,(x,y),dp; int a, b = 1, 2; poly f = x; poly g(1) = y; list L = 1, 2; proc p() { return(1); }")
    return notebook


COMMON = "common(x2+y2-1, xy-1, x, y);"
OWN_COMMON = "proc common(poly f, poly g, poly u, poly v) { return(0); }"


@pytest.mark.parametrize(
    ("failing", "name", "use", "mending"),
    [
        ("a = 1 div 0;", "a", "b + a;", "a = 3;"),
        ("a = (1 + ;", "a", "L[a];", "int a = 2;"),
        ("a := 3;", "a", "if (a) { 1; }", "b, a = 3, 4;"),
        ('int a = "s";', "a", "for (b = 1; b < 60; b++) { if (b == 55) { b = b + a; } }", 'execute("a = 3;");'),
        ("Poly f = y;", "f", "f^2;", "f = y;"),
        ("poly f = nothing;", "f", "+".join(["x"] * 20).join(["poly h = f+", ";"]), "poly f = y;"),
        ("poly g(1) = nothing;", "g(1)", "g(2-1);", "g(a) = x;"),
        ('`"a"` = x;', "a", '`"a"` + 1;', '`"a"` = 2;'),
        ("L[2] = nothing;", "L", "size(L);", "L[2] = 3;"),
        ("L[2] = nothing;", "L", "L[1] = 0;", "L = 1, 2;"),
        ("if (1) { a = nothing; }", "a", "a;", "if (1) { a = 1; }"),
        ("if (1) { a = 1 b = ; }", "a", "a;", "a = 1;"),
        ("proc q() { a = nothing; } q();", "a", "a;", "proc s() { a = 2; } s();"),
        ("a = nothing;", "a", "proc q() { return(a); } q();", "a = 1;"),
        ("proc p(int m int n) { return(2); }", "p", "p();", "proc p() { return(2); }"),
        ("proc common(poly f poly g) { return(0); }", "common", COMMON, OWN_COMMON),
        ("proc common(poly f) { if (f) { return(0); }", "common", COMMON, "kill common;"),
        ("proc gcd(int m, int n) { return(0); }", "gcd", "gcd(4, 6);", "kill gcd;"),
        ("ring s = 0,(x,y),dq;", "basering", "x + y;", "ring s = 0,(x,y),lp;"),
        ("ring s = 0,(x,y);", "basering", "ideal I;", "setring r;"),
        ("qring s = std(nothing);", "basering", "f;", "setring r;"),
    ],
)
def test_each_use_is_warned_of_until_the_name_is_set(notebook, failing, name, use, mending):
    assert warned(notebook, use) == ([], 0)
    assert warned(notebook, failing)[1] >= 1
    assert warned(notebook, use) == warned(notebook, use) == ([name], 0)
    assert warned(notebook, mending) == ([], 0)
    assert warned(notebook, use) == ([], 0)


def test_the_warning_has_the_place_and_the_failed_statement(notebook):
    with pytest.raises(BezoutError):
        notebook("a = 1 div 0;")
    [warning] = notebook.run("b;\na;").warnings
    assert warning == "// ** line 2: `a` still has its old meaning, because this statement failed: a = 1 div 0"


def test_a_procedure_that_ran_before_the_failure_warns_after_it(notebook):
    assert warned(notebook, "proc q() { return(a); }\nq();\na = nothing;\nq();") == (["a"], 1)


def test_a_failed_ring_marks_its_name_too(notebook):
    assert warned(notebook, "ring r = 0,(x,y),dq;\nnvars(r);") == (["r"], 1)


@pytest.mark.parametrize(
    ("failing", "innocent"),
    [
        ("a = nothing;", "proc q(int a) { a = a + 1; return(a); } q(1); b; defined(a); kill a; int a; a;"),
        ("a = nothing;", "for (a = 1; a < 3; a++) { b = a; }"),
        ("int fresh = nothing;", "int fresh = 1; fresh;"),
        ("proc q() { int a = nothing; } q();", "a;"),
        ("proc q(int a) { a = nothing; } q(1);", "a;"),
        ("proc q(int) { a = 1; }", "a;"),
        ('a, b = 5, "s";', "a;"),
        ("a + nothing;", "a;"),
        ("f = nothing;", "ring s = 0,t,dp; poly f = t; f;"),
        ("ring s = 0,(x,y),dq;", "a + b; p();"),
    ],
)
def test_other_meanings_are_not_warned_of(notebook, failing, innocent):
    assert warned(notebook, failing) == ([], 1)
    assert warned(notebook, innocent) == ([], 0)


def test_a_mark_stays_with_its_ring_and_outlasts_a_local_namesake(notebook):
    warned(notebook, "f = nothing; ring s = 0,t,dp; poly f = t; setring r; proc q() { poly f = y; f = x; } q();")
    assert warned(notebook, "f;") == (["f"], 0)


def test_a_faulty_body_replaces_the_old_meaning(notebook):
    assert warned(notebook, "proc common(list #) { return(1 +); }\n" + COMMON) == ([], 1)


@pytest.mark.parametrize("spoilt", ["proc mine(int m) { } int n;\nproc common() { }", None])
def test_a_library_that_fails_to_load_marks_its_procedures(notebook, tmp_path, spoilt):
    library = tmp_path / "own.lib"
    library.write_text(good := f"proc mine() {{ return(1); }}\n{OWN_COMMON}")
    assert warned(notebook, 'LIB "own.lib"; mine();', tmp_path) == ([], 0)
    library.write_text(spoilt) if spoilt else library.unlink()
    assert warned(notebook, f'LIB "own.lib";\nmine();\n{COMMON}\np();', tmp_path) == (["mine", "common"], 1)
    library.write_text(good)
    assert warned(notebook, f'LIB "own.lib";\nmine();\n{COMMON}', tmp_path) == ([], 0)


def test_marks_are_part_of_the_saved_state():
    from tests.kernel.worker.test_journal import Saved

    saved = Saved()
    warned(saved, "ring r = 0,x,dp; poly f = x; int a; f = nothing; proc common(int) { }")
    saved.reload()
    assert warned(saved, "f;\ncommon(x);\na;")[0] == ["f", "common"]
    warned(saved, "f = 1;")
    saved.reload()
    assert warned(saved, "f;") == ([], 0)
