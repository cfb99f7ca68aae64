"""Values between Python and the variables of the languages."""

import os
import pickle
from fractions import Fraction

import pytest
import sympy

from bezout.api import CC, GF, QQ, RR, ZZ, BezoutError, Ideal, Matrix, Module, Ordering, Ring, Zmod
from bezout.api.exchange import Task, serve
from bezout.languages.catalogue import LANGUAGES
from tests.support.running import Notebook

R = Ring("x, y")
x, y = R.variables
a, b = Ring("a, b").variables
SQRT2 = QQ.extension(a**2 - 2)


def passed(language, code, wanted="result", **given):
    notebook = Notebook(language)

    def exchange(given, wanted):
        task = Task(language, os.getcwd(), given, wanted).pickled()
        return pickle.loads(serve({language: notebook.session.state}, task))

    exchange(given, [])
    notebook(code)
    found = exchange({}, wanted.split())
    return found.get(wanted, found)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("K", [QQ, ZZ, Zmod(6), GF(7), GF(9), SQRT2, QQ.with_parameters("s"), RR(), CC()], ids=repr)
def test_a_polynomial_goes_there_and_back(language, K):
    S = Ring("x, y", coefficients=K)
    f = S.variables[0] * (S.parameters or [2])[0] - 1
    code = {"singular": "poly result = f*f;", "axiom": "result := f*f"}[language]
    assert S(passed(language, code, f=f)) == f * f


def test_the_values_of_singular():
    weighted = Ring("x, y", ordering=Ordering.weighted([2, 3], "negdegrevlex"))
    local = weighted / [weighted(x**3)]
    for value in [Ideal(x, y), Module([x, 1]), Matrix([[x, 1]]), R, local, local(y), [1, "two", [x]], 10**30]:
        assert passed("singular", "def result = value;", value=value) == value
    assert passed("singular", "ring r = 0,x,dp; number result = 1/2;") == Fraction(1, 2)
    assert passed("singular", "def result = eea(126, 35);").gcd == 7
    assert passed("singular", "def result = mres(I, 0);", I=Ideal(x, y)).ranks == (1, 2, 1)
    assert passed("singular", "poly result = f + c;", f=sympy.Symbol("x") ** 2, c=Fraction(1, 2)).terms()[1][1] == 0.5
    assert passed("singular", 'ideal result = x+y, x; attrib(result, "isSB", 1);', R=R).dimension() == 0


def test_the_values_of_axiom():
    for value in [Matrix([[x, 1]]), R, [1, -2], "two", True, Fraction(1, 2), ZZ.gaussian().parameters[0]]:
        assert passed("axiom", "result := value", value=value) == value
    assert passed("axiom", "f := x^2; g := [y + 1]", "f g") == {"f": x**2, "g": [y + 1]}
    assert passed("axiom", "result := divide(7, 2)") == {"quotient": 3, "remainder": 1}
    assert passed("axiom", "result := factor(f)", f=2 * sympy.Symbol("x") ** 2) == (2, [(Ring("x")(x), 2)])
    assert passed("axiom", "result := 1/(s + 1)") == 1 / (QQ.with_parameters("s").parameters[0] + 1)
    assert passed("axiom", "result := euclid(36, 15)").gcd == 3
    tower = SQRT2.extension(b**2 - a)
    assert passed("axiom", "result := b^4", b=tower.parameters[1]) == 2


@pytest.mark.parametrize(
    ("language", "code", "given", "words"),
    [
        ("singular", "", {"f": Ring("x", coefficients=ZZ.gaussian())}, "no ring such as"),
        ("singular", "", {"d": [{}]}, "no form for a dict"),
        ("singular", "", {"ring": 1}, "no such names"),
        ("singular", "", {"c": Fraction(1, 2)}, "needs a ring"),
        ("singular", "proc result() {}", {}, "no form for a `proc`"),
        ("axiom", "", {"f": Ring("x", ordering="neglex").variables[0]}, "orderings"),
        ("axiom", "result(n) == n", {}, "no form"),
        ("axiom", "", {}, "`result` cannot be passed: it has no value"),
    ],
)
def test_what_cannot_pass_says_why(language, code, given, words):
    with pytest.raises(BezoutError) as caught:
        passed(language, code, **given)
    assert words in caught.value.message
