"""Bezout in a real Python kernel."""

import pytest

from bezout.languages.catalogue import LANGUAGES
from tests.support.kernels import kernel
from tests.support.typeset import assert_same_expression

CELLS = {"singular": ("int n = 6;", "n*7;", "checkGcd(5, n, 9);"), "axiom": ("n := 6;", "n*7", "checkGcd(5, n, 9)")}


@pytest.fixture(scope="module")
def python():
    with kernel("python3") as running:
        assert running.run("%load_ext bezout_kernel\nfrom bezout.api import *\nx, y = Ring('x, y').variables") == []
        yield running


@pytest.mark.parametrize(
    ("code", "part"),
    [
        ("x.ring", r"\mathbb{Q}"),
        ("x**2/2", r"\frac{1}{2} x^{2}"),
        ("groebner([x**2 - y, x*y])", "Gröbner basis"),
        ("eea(126, 35)", r"\hline"),
        ("intersect_curves(x**2 - y, x - y)", "array"),
    ],
)
def test_its_values_are_typeset(python, code, part):
    [(_, content)] = python.run(code)
    assert part in content["data"]["text/latex"]
    assert_same_expression(content["data"])


@pytest.mark.parametrize("language", LANGUAGES)
def test_cells_in_a_language_share_their_variables_and_report_their_own_errors(python, language):
    limit = python.text("import sys; sys.getrecursionlimit()")
    _, [(_, value)], [(_, error)] = (python.run(f"%%{language}\n{code}") for code in CELLS[language])
    assert "42" in value["data"]["text/latex"]
    assert error["traceback"][0].startswith("WrongAnswer: line 1: not a common divisor")
    assert python.text("sys.getrecursionlimit()") == limit
