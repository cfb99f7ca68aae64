"""Bezout in a real Python kernel."""

import os

import pytest

from bezout.languages.catalogue import LANGUAGES
from tests.support.kernels import kernel
from tests.support.typeset import assert_same_expression

CELLS = {"singular": ("int n = 6;", "n*7;", "checkGcd(5, n, 9);"), "axiom": ("n := 6;", "n*7", "checkGcd(5, n, 9)")}


@pytest.fixture(scope="module")
def python():
    with kernel("python3", env=os.environ | {"BEZOUT_MAX_SECONDS": "3"}) as running:
        assert running.run("from bezout.api import *\nx, y = Ring('x, y').variables") == []
        yield running


@pytest.mark.parametrize(
    ("code", "part"),
    [
        ("x.ring", r"\mathbb{Q}"),
        ("x**2/2", r"\frac{1}{2} x^{2}"),
        ("groebner([x**2 - y, x*y])", "Gröbner basis"),
        ("eea(126, 35)", r"\hline"),
        ("intersect_curves(x**2 - y, x - y)", "array"),
        ("Ideal(x**2, x*y).primary_decomposition()", r"\cap"),
    ],
)
def test_its_values_are_typeset_without_the_extension(python, code, part):
    [(_, content)] = python.run(code)
    assert part in content["data"]["text/latex"]
    assert_same_expression(content["data"])


@pytest.fixture(scope="module")
def extended(python):
    assert python.run("%load_ext bezout_kernel") == []
    return python


@pytest.mark.parametrize("language", LANGUAGES)
def test_cells_in_a_language_share_their_variables_and_report_their_own_errors(extended, language):
    _, [(_, value)], [(_, error)] = (extended.run(f"%%{language}\n{code}") for code in CELLS[language])
    assert "42" in value["data"]["text/latex"]
    assert error["traceback"][0].startswith("WrongAnswer: line 1: not a common divisor")
    assert error["ename"] == "WrongAnswer"


def test_values_pass_both_ways(extended):
    extended.run("f, k = x**2 - y**2, 3")
    assert extended.run("%%singular -i f, k -o g\npoly g = gcd(f, (x-y)^k);") == []
    assert extended.run("%%axiom -i g -o h\nh := g^2;") == []
    assert extended.text("h == (x - y)**2") == "True"
    for line, words in [("-i nothing", "not defined in Python"), ("-o nothing", "not defined"), ("f", "no option")]:
        assert words in str(extended.run(f"%%singular {line}\n;"))


def test_a_cell_reads_from_the_notebooks_present_folder(extended, tmp_path):
    (tmp_path / "mine.lib").write_text("proc five() { return(5); }")
    extended.run(f"import os; os.chdir({str(tmp_path)!r})")
    assert extended.run('%%singular -o found\nLIB "mine.lib"; int found = five();') == []
    assert extended.text("found") == "5"


def test_sympys_values_can_go_into_a_worker_that_is_just_starting(extended):
    extended.run("%reload_ext bezout_kernel\nimport sympy\ns = sympy.Symbol('s') / 2")
    [(_, value)] = extended.run("%%axiom -i s\n4*s")
    assert value["data"]["text/plain"].startswith("2*s")


def test_an_interrupt_and_the_loss_of_the_worker_lose_nothing(extended):
    extended.run("%%singular\nint kept = 7;")
    endless = '%%singular\n"start"; while (1) { }'
    *_, (_, error) = extended.run(endless, lambda kind, _: kind == "stream" and extended.manager.interrupt_kernel())
    assert error["ename"] == "Interrupted"
    *_, (_, error) = extended.run(endless, lambda kind, _: kind == "stream" and extended.worker().kill())
    assert error["ename"] in ("WorkerLost", "OutOfTime")
    extended.run("%%singular -o kept\n;")
    assert extended.text("kept") == "7"
