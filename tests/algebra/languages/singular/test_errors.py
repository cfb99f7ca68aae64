"""Every error has a name, a place and, where there is one, a remedy; and it costs nothing that was defined."""

import pytest

from bezout.errors import BezoutError
from bezout.languages.singular.syntax.reserved import KEYWORDS, PRELOADED, RESERVED
from tests.support.running import Notebook

RING = "ring r = 0,(x,y),dp; "


def error_of(code, notebook=None):
    with pytest.raises(BezoutError) as caught:
        (notebook or Notebook())(code)
    return caught.value


def test_a_report_says_where_what_and_what_to_do():
    assert error_of("poly f = x2+1;").report() == [
        "NoRing: line 1: `poly` needs a ring, and none is active.",
        "    poly f = x2+1;",
        "    ^^^^",
        "Declare one first, for example: ring r = 0,(x,y),dp;",
    ]


@pytest.mark.parametrize(
    ("code", "name", "marked", "words"),
    [
        ("int a = 1\nint b = 2;", "BadSyntax", "", "`;` is missing"),
        ("if (1) { 2;", "BadSyntax", "{", "never closed"),
        ("proc f() { if (1) { 2; }", "BadSyntax", "{", "never closed"),
        ('1; "open', "BadSyntax", '"open', "never closed"),
        ("/* open", "BadSyntax", "/* open", "never closed"),
        ("(1 + 2;", "BadSyntax", "(", "never closed"),
        ("1; }", "BadSyntax", "}", "closes no"),
        ("int a; if (a = 1) { 2; }", "BadSyntax", "=", "`==`"),
        ("int a; a += 1;", "BadSyntax", "=", "a = a + b"),
        ("int a = 1, b = 2;", "BadSyntax", "=", "a, b = 1, 2"),
        ("radical(0);", "UnknownName", "radical", 'LIB "primdec.lib"'),
        ('LIB "nothing.lib";', "UnreadableFile", 'LIB "nothing.lib"', "primdec.lib"),
        ("if (1) 2;", "BadSyntax", "2", "braces"),
        ("2 § 3;", "BadSyntax", "§", "section sign"),
        ("break;", "BadSyntax", "break", "outside any loop"),
        ("ring r = 0,(x,y);", "BadSyntax", "ring r = 0,(x,y)", "three things"),
        ("1/3;", "NoRing", "1/3", "1 div 3"),
        ("std(1);", "NoRing", "std(1)", "Declare one"),
        ("x2+1;", "UnknownName", "x2", "need a ring"),
        ("int total; totl + 1;", "UnknownName", "totl", "`total`"),
        ("k = 5;", "UnknownName", "k = 5", "int k = "),
        (RING + "poly f = x; ring s = 0,t,dp; f;", "UnknownName", "f", "setring r"),
        (RING + "grobner(x);", "UnknownName", "grobner", "`groebner`"),
        ("ring r = 0,(x(1..2)),dp; x(3);", "UnknownName", "x(3)", "x(3)"),
        ("eea(4, 6).u;", "UnknownName", "eea(4, 6).u", "gcd, s, t, rows"),
        (RING + "1.5*x;", "BadValue", "1.5", "fraction"),
        (RING + "eea(x, y);", "BadValue", "eea(x, y)", "one variable"),
        ('eea(4, 6, "fast");', "BadValue", 'eea(4, 6, "fast")', '"monic"'),
        ("ring r = 0,(x,x),dp;", "BadValue", "ring r = 0,(x,x),dp", "twice"),
        ("ring r = 0,(x,y),M(1,1,1,1);", "BadValue", "ring r = 0,(x,y),M(1,1,1,1)", "invertible"),
        ("ring r = 0,(x,y),lex;", "BadValue", "lex", "lp"),
        (RING + "x^4/2;", "WrongType", "^", "(x^4)/2"),
        (RING + "x(y+1);", "WrongType", "x(y+1)", "`*`"),
        (RING + "x = 1;", "WrongType", "x = 1", "subst"),
        (RING + "ideal(x) == ideal(2x);", "WrongType", "==", "reduced bases"),
        ('gcd(1, "a");', "WrongType", 'gcd(1, "a")', "gcd(int a, int b)"),
        ('proc f(int n) { n; } f("a");', "WrongType", 'f("a")', "parameter `n`"),
        ("int a, b = 1, 2, 3;", "WrongType", "int a, b = 1, 2, 3", "3 values"),
        ("list l = 1; l[0];", "OutOfRange", "l[0]", "start at 1"),
        ("intmat m[2][2]; m[3,1] = 1;", "OutOfRange", "m[3,1] = 1", "2 x 2"),
        ("1 div 0;", "DivisionByZero", "div", "zero"),
        ("ring r = 7,x,dp; 1/7;", "DivisionByZero", "1/7", "zero"),
        ("int size;", "NameInUse", "int size", "reserved"),
        ("int a; string a;", "NameInUse", "string a", "kill a"),
        ("proc f() { ring s; return(x); } f();", "RingChanged", "f()", "return the ring"),
        ('ERROR("mine");', "UserError", 'ERROR("mine")', "mine"),
        ('system("sh", "ls");', "NotSupported", 'system("sh", "ls")', "`system`"),
        ("TRACE = 3;", "NotSupported", "TRACE = 3", "`TRACE`"),
        ("2^(10^12);", "LimitExceeded", "^", "bits"),
        (RING + "(x+y+1)^1000000;", "LimitExceeded", "^", "terms"),
        ("ring r = 0,(x(1..10^9)),dp;", "LimitExceeded", "..", "entries"),
        ("intmat m[10^6][10^6];", "LimitExceeded", "intmat m[10^6][10^6]", "entries"),
        pytest.param("(" * 100_000, "LimitExceeded", "(", "nested", id="brackets"),
        ("proc f() { f(); } f();", "LimitExceeded", "f()", "recursion"),
    ],
)
def test_error(code, name, marked, words):
    error = error_of(code)
    assert (error.name, error.place.text) == (name, marked)
    assert words in error.message + error.remedy


def test_an_error_in_a_procedure_shows_its_own_line_and_the_call():
    notebook = Notebook()
    notebook("proc f(int n)\n{\n  return(1 div n);\n}")
    report = error_of("1;\nf(0);", notebook).report()
    assert report[0].startswith("DivisionByZero: line 3")
    assert report[3:5] == ["called from line 2:", "    f(0);"]


@pytest.mark.parametrize("fault", ["1 div 0;", "2 +* 3;", "int a = nothing;", "if (1) { 2;", '"open', "f();"])
def test_an_error_stops_the_cell_and_keeps_what_came_before(fault):
    notebook = Notebook()
    notebook(RING + "int a = 1; proc f() { ring s; int b; 1 div 0; }")
    error_of(f"poly before = x; {fault} int after;", notebook)
    assert notebook("before, a, defined(after), defined(b), nameof(basering)") == "x 1 0 0 r"


@pytest.mark.parametrize("name", sorted((RESERVED | PRELOADED) - KEYWORDS))
def test_no_name_of_singular_is_merely_unknown(name):
    try:
        Notebook()(f"{RING}{name}(x);")
    except BezoutError as error:
        assert error.name not in ("UnknownName", "InternalError")  # noqa: PT017
