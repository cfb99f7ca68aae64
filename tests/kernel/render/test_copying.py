"""What is copied as input reads back as the same value, and what is copied off the page is not misread."""

import re

import pytest

from bezout.errors import BadSyntax
from bezout_kernel.render import displays
from tests.support.running import Notebook


def copied(notebook, code):
    value = notebook.run(code).result
    typed = displays(value)[-1]["metadata"]["input"]
    return value.text, value.text if typed is True else typed


@pytest.mark.parametrize(
    ("coefficients", "c"),
    [
        ("0", "number(-2)/3"),
        ("7", "number(5)"),
        ("(0,a,b)", "(a-1)/(2*b)"),
        ("(0,a)", "1/(2*a)"),
        ("(5,a)", "-1/a"),
        ("(0,a)", "(a+1)/3; minpoly = a2+1; number c = (a+1)/3"),
        ("(9,a)", "a^3"),
        ("integer", "number(-6)"),
        ("(integer,12)", "number(5)"),
        ("real", "1.0/7.0e20"),
        ("(real,30)", "-1.0/7"),
        ("(complex,10,i)", "1/3-i/7"),
    ],
)
def test_singular_reads_its_values_back(coefficients, c):
    notebook = Notebook()
    notebook(f"ring r = {coefficients},(x,y),(c,ds); number c = {c}; int x2 = 5; poly f = (c*x-y+c)^2;")
    for code in ("c", "poly(c)", "f", "[f,0,c]", "ideal(f,0,c)", "module(matrix(ideal(f,0),2,1))", "jacob(ideal(f))"):
        _, typed = copied(notebook, f"def v = {code}; v;")
        same = "matrix(v) == matrix(w)" if code[0] in "im" else "v == w"
        assert notebook(f"def w = {typed}; typeof(v) == typeof(w) && {same}; kill v, w;") == "1", typed
    text, declaration = copied(notebook, "r;")
    assert Notebook()(declaration + "r;") == text


@pytest.mark.parametrize(
    "code",
    [
        "(x+y/2+1)^30;",
        "bigint(3)^200*x+1;",
        r'list(1, "a\"\\", list(), 1..3, intmat(1..4,2,2), list(bigint(2)^70));',
        "bigintmat m[1][2] = bigint(2)^70, 1; m;",
        "map m = r, y, x2; m;",
        "qring m = std(x2-y); m;",
    ],
)
def test_singular_copies_what_the_page_leaves_out_or_needs_a_declaration(code):
    notebook = Notebook()
    notebook("ring r = 0,(x,y),dp;")
    text, typed = copied(notebook, code)
    assert notebook(typed + ("m;" if typed.endswith(";") else ";")) == text


@pytest.mark.parametrize(
    "code",
    [
        "x^3 + y^2 - 7",
        "p := (x + y/2 + 1)^3; x := 5; p",
        "(x^2 - 1)/(2*y)",
        "(x^2 + 5)::UP(x, PF 7)",
        "[1.5e-30, -2.0e40, 100.0, 1.0/3]",
        "g := generator()$FF(2, 3); g^2*x + g",
        "K := SAE(FRAC INT, UP(a, FRAC INT), a^2 - 2); a := generator()$K; 1/(a + 3)",
        "q := monomial(1, 1)$SUP(PF 2); generator()$FFP(PF 2, q^2 + q + 1) + 1",
        "a := rootOf(a^3 - 2); b := rootOf(b^2 - a); (a + b)/3",
        "rootsOf(x^3 - 2)",
        "(1 + sqrt 2)/3",
        "factor(x^4 - 1)",
        "partialFraction(5, 6)",
        "matrix [[1/2, %i], [x, 0]]",
        "solve([x + y = 1, x - y = 2], [x, y])",
        "[divide(7, 2)]",
        "set [1, 2]",
        'x_+y + 1 = 2; ["a_"b"]',
        "x_+y + _if",
    ],
)
def test_axiom_reads_its_values_back(code):
    notebook = Notebook("axiom")
    text, typed = copied(notebook, code)
    assert notebook(typed) == text


def test_a_plain_value_is_copied_as_it_would_be_typed():
    assert copied(Notebook("axiom"), "x^3 + y^2 - 7")[1] == "y^2+x^3-7"
    assert copied(Notebook(), "ring r = 0,(x,y),dp; x2/2 - y;")[1] == "1/2*x^2-y"


def test_a_worked_table_has_no_input():
    assert "input" not in displays(Notebook().run("list(eea(126, 35));").result)[-1]["metadata"]


@pytest.mark.parametrize(("language", "before"), [("axiom", "f := "), ("singular", "ring r = 0,(x,y),dp; poly f = ")])
@pytest.mark.parametrize("pasted", ["𝑦2+𝑥3−7", "𝑥+12", "32𝑥", "3\n2\n𝑥\n2\n+\n𝑦", "𝑥\n2", "1+\n3\n2\n𝑦", "(𝑥+1)2"])
def test_text_from_a_typeset_formula_is_refused_if_it_is_ambiguous(language, before, pasted):
    with pytest.raises(BadSyntax, match="typeset formula") as caught:
        Notebook(language).run(before + pasted + ";")
    assert re.search("Copy as input", "\n".join(caught.value.report()))


def test_letters_side_by_side_are_a_product_in_singular_and_ambiguous_in_axiom():
    assert Notebook()("ring r = 0,(x,y),dp; 𝑥𝑦+12*𝑥^10;") == "12x10+xy"
    assert Notebook("axiom")("𝑔𝑐𝑑(𝑥², 𝑥)").startswith("x\n")
    with pytest.raises(BadSyntax, match="typeset formula"):
        Notebook("axiom").run("𝑥𝑦+1")
