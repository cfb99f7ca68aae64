"""Radicals that depend on each other, the roots of polynomials, and solving."""

import pickle
from random import Random

import pytest

from bezout.errors import BezoutError
from bezout_kernel.render import LATEX, MATHML, mime_bundle
from tests.support.running import Notebook, axiom


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ("sqrt 2 * sqrt 3", "sqrt 6"),
        ("sqrt 6 * sqrt 10", "2 * sqrt 15"),
        ("sqrt(-2) * sqrt(-3)", "-sqrt 6"),
        ("sqrt(-1) * sqrt 3", "sqrt(-3)"),
        ("sqrt(3 - 2*sqrt 2)", "sqrt 2 - 1"),
        ("sqrt(5 + 2*sqrt 6)", "sqrt 2 + sqrt 3"),
        ("sqrt(2 + sqrt 2) * sqrt(2 - sqrt 2)", "sqrt 2"),
        ("2^(1/6) * 2^(1/3)", "sqrt 2"),
        ("(2 + sqrt 5)^(1/3) + (2 - sqrt 5)^(1/3)", "1"),
        ("3 * sqrt(2^(1/3) * 2^(1/3))", "54^(1/3)"),
        ("sqrt(-3)", "sqrt 3 * %i"),
        ("[real sqrt(-1), imag(sqrt(-4) + %i), abs(3 + 4*%i), abs(1 - sqrt 2)]", "[0, 3, 5, sqrt 2 - 1]"),
        ("conjugate((1 + sqrt(-3))/2)", "(1 - sqrt(-3))/2"),
        ("reduce(*, [x - t for t in zerosOf((x^4 - 10*x^2 + 1)*(x - 1)^2)])", "(x^4 - 10*x^2 + 1)*(x - 1)^2"),
        ("reduce(+, rootsOf(x^5 - x - 1))", "0"),
        ("reduce(*, [x - t for t in rootsOf((x^2 - 2)^2*(x^2 - 8))])", "(x^2 - 2)^2*(x^2 - 8)"),
        ("reduce(*, [x - t for t in rootsOf((x^3 - 2)*(x^2 + 3))])", "(x^3 - 2)*(x^2 + 3)"),
        ("[rhs(e)^2 - rhs e for e in radicalSolve((x^2 - x - 1)^2)]", "[1, 1]"),
        ("[abs(rhs(e)^2 - 2) < 3/10^30 for e in solve(x^2 = 2, 1/10^30)]", "[true, true]"),
        ("[norm(rhs(e)^3 - 2) < 1/10^8 for e in complexSolve(x^3 = 2, 1/10^6)]", "[true, true, true]"),
        ("[rhs e for e in first solve([x + y + z = 1, x = y], [x, y, z])]", "[(1 - %A)/2, (1 - %A)/2, %A]"),
        ("[#solve([x = a, x = b], [x]), #solve([x*(x - a)/(x - a)^2, y], [x, y])]", "[0, 1]"),
        ("set groebnerFactorize [x^2 - 1, x*y]", "set [[y, x - 1], [y, x + 1]]"),
    ],
)
def test_identities(left, right):
    assert axiom(f"test({left} = {right})") == "true\nType: Boolean"


def test_square_roots_multiply_as_their_floats_do():
    rng, cell = Random(1), Notebook("axiom")
    for _ in range(15):
        roots = [f"(sqrt({rng.randint(-15, 30)}) + {rng.randint(1, 3)})" for _ in range(4)]
        exact, rounded = "*".join(roots), "*".join(f"complexNumeric{root}" for root in roots)
        assert cell(f"norm(complexNumeric({exact}) - {rounded}) < 1.0e-20").startswith("true")


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("a := rootOf(a^2 - 2); a + sqrt 2", "nothing says which factor"),
        ("a := rootOf(a^2 - 2); sqrt((a + 1)^2)", "nothing says which factor"),
        ("real rootOf(a^2 + 1)", "parts are not known"),
        ("sqrt(-2) :: Float", "cannot be converted"),
        ("zerosOf(x^5 - x - 1)", "not written by radicals"),
        ("solve([x^2 + y^2 = 1], [x, y])", "infinitely many"),
        ("solve((x^2 - 2) :: POLY PF 7, 0.001)", "characteristic 0"),
        ("m := matrix [[1, 2], [3, 4]]; eval(x*y, [x = m, y = transpose m])", "do not commute"),
        ("sqrt(3 :: PF 7)", "not a square"),
        ("FFP(PF 2, x^2 + 1)", "not irreducible"),
    ],
)
def test_what_is_not_known_is_refused(code, words):
    with pytest.raises(BezoutError, match=words):
        axiom(code)


def test_radicals_survive_the_worker():
    cell = Notebook("axiom")
    cell("a := sqrt(5 + 2*sqrt 6) + sqrt 2; b := generator()$FFP(PF 3, x^2 + 1);")
    cell.session.state = pickle.loads(pickle.dumps(cell.session.state))
    assert cell("a - sqrt 8 - sqrt 3").startswith("0\n")
    assert cell("b^2").startswith("2\n")


def test_radicals_are_typeset():
    bundle = mime_bundle(Notebook("axiom").run("sqrt(1 + 2^(1/3))").result)
    assert r"\sqrt{\sqrt[3]{2} + 1}" in bundle[LATEX]
    assert "<mroot><mn>2</mn><mn>3</mn></mroot>" in bundle[MATHML]
