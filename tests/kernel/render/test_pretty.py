"""Two-dimensional text, and when SymPy is imported."""

import subprocess
import sys

import pytest
import sympy

from bezout.languages.catalogue import LANGUAGES
from bezout.layout.nodes import Sign, row
from bezout.layout.signs import SIGNS
from bezout_kernel.render import LATEX, MATHML, displays, pretty_text
from bezout_kernel.render.latex import to_latex
from bezout_kernel.render.mathml import to_mathml
from bezout_kernel.render.pretty import to_pretty
from tests.support.running import Notebook
from tests.support.typeset import assert_same_expression

RING = "ring r = 0,(x,y),lp; "


@pytest.fixture(autouse=True)
def eighty_columns(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")


def pretty(code):
    return pretty_text(Notebook().run(RING + code).result)


@pytest.mark.parametrize(
    ("code", "lines"),
    [
        ("y10 - 3/2x2y;", ["  3  2      10", "- ─⋅x ⋅y + y", "  2"]),
        ("matrix m[2][2] = 1/2, x, -y, 0; m;", ["⎡1    ⎤", "⎢─   x⎥", "⎢2    ⎥", "⎢     ⎥", "⎣-y  0⎦"]),
        ("ring s = 0,(x(12),xhat,mu),lp; x(12)*xhat*mu;", ["x₁₂⋅xhat⋅μ"]),
    ],
)
def test_a_formula_has_two_dimensions(code, lines):
    assert pretty(code).split("\n") == lines


def test_the_rule_of_a_table_runs_past_stacked_fractions():
    table = pretty("eea(x3+1/2, 2x2+1);").split("\n\n")[0].split("\n")
    assert {line[2] for line in table} == {"│", "┼"}
    assert any("─⋅x" in line for line in table)


def test_a_long_value_is_broken_at_the_width_of_the_terminal(monkeypatch):
    monkeypatch.setenv("COLUMNS", "50")
    text = pretty("(x+y/2+1)^6;")
    assert 40 < max(map(len, text.split("\n"))) <= 50
    assert text.count("+") == 27


def test_a_console_gets_it_as_the_text(monkeypatch):
    monkeypatch.setenv("BEZOUT_OUTPUT", "pretty")
    assert [output["data"] for output in displays(Notebook().run(RING + "x2;").result)] == [{"text/plain": " 2\nx"}]


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_worked_example_can_be_written(language):
    examples = {entry.example for entry in LANGUAGES[language].reference() if "Steps(" in entry.example}
    values = [value for example in examples for value in Notebook(language).run(example).values]
    assert values
    assert all(map(pretty_text, values))


def test_every_sign_is_written_in_every_form():
    signs = row(*map(Sign, SIGNS))
    assert_same_expression({LATEX: to_latex(signs), MATHML: to_mathml(signs)})
    assert to_pretty(signs)


def test_sympy_computes_nothing(monkeypatch):
    value = Notebook("axiom").run("primeFactor(2, 10^5)*primeFactor(3, 2)").result
    monkeypatch.setattr(sympy.Integer, "_eval_power", None)
    assert r"2^{100000} \cdot 3^{2}" in displays(value)[0]["data"][LATEX]


def test_a_script_in_text_does_not_import_sympy(tmp_path):
    (tmp_path / "a.sing").write_text(RING + "x/2; eea(126, 35);")
    program = "import sys, bezout_kernel.commands.cli as c; c.main(['run', 'a.sing']); print('sympy' in sys.modules)"
    printed = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert printed.stdout.endswith("35\nFalse\n")
