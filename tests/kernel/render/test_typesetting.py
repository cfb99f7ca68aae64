import json
import re
from pathlib import Path

import pytest

from bezout.languages.singular.runtime.dispatch import BUILTINS
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied
from bezout_kernel.render import LATEX, MATHML, PAGE_WIDTH, page_layout
from bezout_kernel.render.measuring import width
from tests.support.running import Notebook
from tests.support.typeset import assert_same_expression, typeset

ROOT = Path(__file__).parents[3]
RING = "ring r = 0,(x,y,z),dp; "


def latex(code):
    """Without the spaces, which TeX ignores."""
    return typeset(Notebook().run(code).result)[LATEX].removeprefix(r"$\displaystyle ")[:-1].replace(" ", "")


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (RING + "1 - 3/2x2y + z4;", r"z^{4}-\frac{3}{2}x^{2}y+1"),
        ("ring r = 0,(x,y,z),lp; z4 - x;", "-x+z^{4}"),
        ("ring r = 7,x,dp; 5x;", "-2x"),
        ("ring r = 0,(x(1),x2,x_3,mu,a(1)(2)),lp; x(1)^2*x2*x_3*mu*a(1)(2);", r"x_{1}^{2}x_{2}x_{3}\mua_{1,\,2}"),
        ("ring r = 0,(xbar,y),lp; xbar*y;", r"\mathit{xbar}\,y"),
        (RING + "ideal(x, y2);", r"\left\langlex,\,y^{2}\right\rangle"),
        (RING + "list(1, list(x));", r"\left\lbrack1,\,\left\lbrackx\right\rbrack\right\rbrack"),
        ("intmat m[2][2] = 1,2,3,-4; m;", r"\left(\begin{array}{cc}1&2\\3&-4\end{array}\right)"),
    ],
)
def test_a_value_looks_as_in_a_book(code, expected):
    assert latex(code) == expected


@pytest.mark.parametrize(
    ("code", "parts"),
    [
        (RING + "r;", [r"\mathbb{Q}{\left\lbrackx,\,y,\,z\right\rbrack", "degreereverselexicographic"]),
        ("ring r = 7,(x,y),(lp(1),wp(2)); r;", [r"\mathbb{F}_{7}", "lp(1),wp(2)"]),
        (
            "ring r = 0,(x,y),lp; std(ideal(2x-y, y2-1));",
            ["lexicographic", r"\underline{y^{2}}-1\\", r"\underline{2x}-y"],
        ),
        (
            "eea(126, 35);",
            ["i&q_{i}&r_{i}&s_{i}&t_{i}", r"4&2&\boxed{\textstyle7}&2&-7", r"7=2\cdot126+\left(-7\right)"],
        ),
        ('eea(126, 35, "monic");', [r"q_{i}&\rho_{i}&r_{i}"]),
        (RING + "common(x2+y2-1, xy-1, x, y);", [r"y=-x^{3}+x\quad\text{where}\quadx^{4}-x^{2}+1=0"]),
    ],
)
def test_a_structure_shows_its_parts(code, parts):
    assert [part for part in parts if part not in latex(code)] == []


@pytest.mark.parametrize(
    "code",
    [
        "(x+y+z+1)^6",
        "3^1000",
        "(number(2)^300)/(3^200)*x + 1",
        "maxideal(9)",
        "std(ideal((x+y+z)^5-1, (x-y)^3+z))",
        "eea((x+2)^6+1, (3x-1)^5)",
        "matrix(ideal((x+y+1)^4, 1, x, (x-z+1)^5), 2, 2)",
        "1..150",
        "longDivision(3x7-2x6+5x5+x4-7x3+x2-4x+9, 7x3+3x2-5x+2)",
        "sylvester((x+2)^10, (x-3)^9)",
        "partialFractionSteps(1, x12-1)",
        "sylvester((x+y+1)^4+x, (x-2y+3)^3+y, y)",
        "syz(maxideal(2))*x10",
        "ring s = 2,t,dp; operationTables(t4+t+1)",
        'list("word " + string(3^200), (x+1)^30, std(ideal(x, y)))',
    ],
)
def test_a_wide_value_wraps(code):
    value = Notebook().run(RING + code).result
    typeset(value)
    assert width(value.layout(value.notation), in_display=True) > PAGE_WIDTH >= width(page_layout(value))


def test_a_wide_matrix_is_cut_into_blocks_that_keep_every_entry():
    shown = latex("intmat(100001..100040, 2, 20);")
    assert re.findall(r"columns(\d+)to(\d+)of20", shown) == [("1", "7"), ("8", "14"), ("15", "20")]
    assert sorted(map(int, re.findall(r"\d{6}", shown))) == list(range(100001, 100041))


def test_each_block_of_a_table_has_the_labels_of_the_rows():
    assert latex("ring r = 2,x,dp; operationTables(x4+x+1);").count(r"\\1111&") == 4


KNUTH = "x8+x6-3x4-3x3+8x2+2x-5, 3x6+5x4-4x2-9x+21"


@pytest.mark.parametrize(
    "code",
    [f"eea({KNUTH})", f'eea({KNUTH}, "monic")', "eea(bigint(2)^130+1, bigint(3)^80)", f"eea({KNUTH}).matrices"],
)
def test_no_number_is_broken_to_fit_a_column(code):
    value = Notebook().run(RING + code).result
    numbers = set(re.findall(r"(?<![a-z\d])\d{5,}", value.text))
    assert numbers
    assert numbers == set(re.findall(r"\d{5,}", typeset(value)[LATEX]))


def test_a_sign_stands_beside_the_first_line_of_a_broken_cell():
    shown = latex(RING + f"euclid({KNUTH});")
    assert r"\\[4pt]{}&{}&\quad" in shown
    assert r"&=&\begin{array}" not in shown


def test_the_columns_of_an_abridged_matrix_are_not_miscounted():
    shown = latex("intmat(1..1600, 40, 40);")
    assert "40rowsand40columns" in shown
    assert not re.search(r"columns\d", shown)


def test_an_unexpected_rank_of_the_variables_is_named():
    assert "lp(y}{>}\\text{x)" in latex("ring r = 0,(y,x),lp; buchberger(ideal(x, y));")
    assert "{>}" not in latex("ring r = 0,(x,y),lp; buchberger(ideal(x, y));")


def test_a_division_shows_the_terms_that_move_to_the_remainder():
    shown = latex("ring r = 0,(x,y),lp; divisionSteps(x2y+xy2+y2, ideal(xy-1, y2-1));")
    assert re.findall(r"&([^&]*)&\\text\{nodivisorfits", shown) == [r"\underline{x}+y^{2}+y", r"\underline{y}+1"]


def test_small_operation_tables_stand_side_by_side():
    assert r"\\3&3&0&1&2&\quad&3&0&3&2&1" in latex("operationTables(4);").replace("[4pt]", "")


def test_a_long_division_is_not_cut_between_its_columns():
    shown = latex(RING + "longDivision(3x7-2x6+5x5+x4-7x3+x2-4x+9, 7x3+3x2-5x+2);")
    assert "columns" not in shown
    assert "g=7x^{3}+3x^{2}-5x+2" in shown


def test_a_long_division_with_fractions_has_a_column_for_each_power():
    assert r"&x^{5}&{}&{}&{}-2x^{2}&{}&{}-4" in latex(RING + "longDivision(x5-2x2-4, 2x2-3x+1);")


def test_a_long_division_with_many_powers_keeps_its_columns():
    shown = latex(RING + "longDivision(x14-1, x7-x6+1);")
    assert "&".join(f"x^{{{k}}}" for k in range(14, 1, -1)) + "&x&1" in shown
    assert "&1&-1&{}&{}&{}&{}&{}&1&" in shown


def test_a_display_that_is_broken_keeps_its_size_and_its_commas():
    shown = latex(RING + "partialFractionSteps(1, x12-1);")
    assert not re.search(r"(\\\\|pt\]|\\quad\{\}=?)(\\frac\{-?\\frac|\\text\{,)", shown)
    assert r"{\displaystyle\frac{1}{\left(x-1\right)" in shown


def test_the_letters_of_a_problem_are_mathematics():
    shown = latex('practice("inverse", 1);')
    assert r"\text{Findtheinverse}b\text{of}a\text{modulo}m" in shown
    assert r"s\cdota=r" in shown
    assert "tutor(P)" in shown


def test_a_long_coefficient_shows_its_ends_and_how_to_see_it_whole():
    n = str(3**200)
    shown = latex(RING + "std(ideal(bigint(3)^200*x+1));")
    assert re.search(rf"underline\{{{n[:6]}\D*{len(n) - 12}moredigits\D*{n[-6:]}x\}}\+1.*print", shown)
    axiom = Notebook("axiom")
    advice = axiom.run("3^200*x").result.in_full
    assert (axiom.run(advice).values, axiom(advice)) == ([], f"{n}*x")


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("1.5e-30", r"1.5 \cdot 10^{- 30}"),
        ("α1*xhat*yabs", r"\mathit{xhat} \, \mathit{yabs} \, \alpha_{1}"),
        ('"a--b≤β"', r"\text{a-}\text{-b}{\leq}{\beta}"),
    ],
)
def test_floats_names_and_strings_of_axiom(code, expected):
    assert expected in typeset(Notebook("axiom").run(code).result)[LATEX]


def test_a_hilbert_series_is_in_full_size():
    shown = latex("ring r = 0,(x,y),dp; hilb(std(ideal(xy)));")
    assert re.search(r"\{\\displaystyleH.*=\\frac\{1\+t\}\{1-t\}\}", shown)


def test_wrapping_loses_no_digit():
    assert "".join(re.findall(r"\d", latex("3^1000;"))) == str(3**1000)


def test_a_huge_value_shows_its_ends_and_counts_the_rest():
    shown = latex(RING + "(x^1000-1)/(x-1);")
    assert re.search(r"x\^\{999\}.*800moreterms.*\+x.*\+1", shown)


def test_the_users_text_stays_text():
    bundle = typeset(Notebook().run(r'list("$ \\input{x} _ % & # <script> ^ ~ ' + '\x01");').result)
    assert r"\input" not in bundle[LATEX]
    assert re.findall(r"(?<!\\)[$%&#_]", bundle[LATEX]) == ["$", "$"]
    assert "<script" not in bundle[MATHML]


def test_the_comparison_of_the_two_forms_can_fail():
    bundle = typeset(Notebook().run(RING + "x2;").result)
    with pytest.raises(AssertionError):
        assert_same_expression(bundle | {LATEX: bundle[LATEX].replace("^", "_")})


@pytest.mark.parametrize("script", sorted(ROOT.glob("tests/**/*.sing")), ids=lambda path: path.stem)
def test_both_forms_agree_on_every_value_of_the_test_scripts(script):
    assert [typeset(value) for value in Notebook().run(script.read_text()).values]


def test_both_forms_agree_on_every_example():
    import_supplied(*SUPPLIED["all"])
    assert [typeset(value) for entry in BUILTINS.values() for value in Notebook().run(entry.example).values]


@pytest.mark.parametrize("sheet", sorted(ROOT.glob("notebooks/*.ipynb")), ids=lambda path: path.stem)
def test_both_forms_agree_in_the_worksheets(sheet):
    outputs = [output for cell in json.loads(sheet.read_text())["cells"] for output in cell.get("outputs", [])]
    bundles = [{mime: "".join(text) for mime, text in o["data"].items()} for o in outputs if LATEX in o.get("data", {})]
    assert bundles
    for bundle in bundles:
        assert_same_expression(bundle)
