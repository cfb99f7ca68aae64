"""Rings with other coefficients than Q and Z/p: against Singular, and where Bezout refuses."""

import pickle
import re
from random import Random

import pytest

from bezout.errors import BadValue, DivisionByZero, LimitExceeded, NotSupported, OutOfRange
from bezout_kernel.render import LATEX
from tests.support.oracles import needs, singular_prints
from tests.support.running import Notebook, singular
from tests.support.typeset import typeset

FIELDS = [
    ("(0,a)", ""),
    ("(0,a,b)", ""),
    ("(5,a)", ""),
    ("(0,a)", "a2+1"),
    ("(0,a)", "3a3-2"),
    ("(2,a)", "a2+a+1"),
    ("(7,a)", "a3+2"),
    ("(27,a)", ""),
]


def polynomial(rng, letters, terms=3):
    def term():
        return f"{rng.choice('+-')}{rng.randint(1, 9)}" + "".join(f"{v}{rng.choice([0, 0, 1, 1, 2])}" for v in letters)

    return "poly(0" + "".join(term() for _ in range(rng.randint(2, terms))) + ")"


@needs("Singular")
@pytest.mark.parametrize("seed", range(16))
def test_fields_with_parameters_agree_with_singular(seed):
    rng, (field, minpoly) = Random(seed), FIELDS[seed % len(FIELDS)]
    letters = "".join(re.findall("[ab]", field)) + "xy"
    f, g, h = (polynomial(rng, letters) for _ in range(3))
    has_factors = field != "(27,a)"  # Singular factors over no field that is given by its size.
    script = f"""
        ring r = {field},(x,y),{rng.choice(["dp", "lp"])}; minpoly = {minpoly or 0}; option(redSB); option(redTail);
        poly f = {f}/(a+1) + x3; poly g = {g} + y3; poly h = {h} + x2y3;
        f*g - h^2; (g*h)/h; diff(f*h, x); subst(f, x, g); simplify(gcd(f*h, g*h), 1);
        ideal G = std(ideal(f, g)); simplify(G, 1); reduce(x3y2+ay4, G); vdim(G);
        if ({int(has_factors)}) {{ resultant(f, g+x2, x); size(factorize(f*g*h*(x2+y2), 1)); }}
    """
    assert Notebook().run(script).text == singular_prints(script)


@needs("Singular")
@pytest.mark.parametrize("seed", range(24))
def test_strong_bases_have_singulars_leading_terms_and_ideal(seed):
    rng, coefficients = Random(seed), ["integer", "integer", "(integer,60)", "(integer,3,3)"][seed % 4]
    generators = ", ".join(polynomial(rng, "xy") for _ in range(rng.randint(2, 3)))
    start = f"ring r = {coefficients},(x,y),{rng.choice(['dp', 'lp'])}; ideal G = std(ideal({generators}));"
    theirs, leads = singular_prints(start + "string(G); string(lead(G));").split()
    assert singular(start + "string(lead(G));") == leads
    assert singular(start + f"size(reduce(ideal({theirs}), G)); matrix(std(ideal({theirs}))) == matrix(G);") == "0\n1"


RINGS = [
    "(0,a,b),(x,y),dp",
    "(0,a),(x,y),dp; minpoly = a2+1",
    "(7,a),(x,y),dp; minpoly = a2+1",
    "(9,a),(x,y),dp",
    "real,(x,y),dp",
    "(complex,20,a),(x,y),dp",
    "integer,(x,y),dp",
    "(integer,60),(x,y),dp",
    "(integer,2,10),(x,y),dp",
]


@pytest.mark.parametrize("ring", RINGS)
def test_values_survive_pickling_and_are_typeset(ring):
    notebook = Notebook()
    shown = notebook.run(f"ring r = {ring}; poly f = x/11-2y; if (npars(r)) {{ f = f/(a+2); }} r; f; leadcoef(f);")
    assert len([typeset(value) for value in shown.values]) == 3
    f = notebook.session.state.find("f").value
    copy = pickle.loads(pickle.dumps(f))
    assert copy.ring is f.ring
    assert copy == f


def test_a_factorisation_is_typeset_as_a_product():
    shown = Notebook().run("ring r = 0,(x,y),dp; factorize(-3*(x+1)^2*y);").result
    assert re.sub(r"\\left|\\right|\\,|\s", "", typeset(shown)[LATEX]) == r"$\displaystyle-3y(x+1)^{2}$"


@pytest.mark.parametrize(
    ("script", "error", "words"),
    [
        ("ring r = (6,a),x,dp;", BadValue, "not a power of a prime"),
        ("ring r = (0,x),x,dp;", BadValue, "both a parameter and a variable"),
        ("ring r = (0,a),x,dp; minpoly = a2-1;", BadValue, "irreducible"),
        ("ring r = (0,a,b),x,dp; minpoly = a2+1;", BadValue, "one parameter"),
        ("ring r = (0,a),x,dp; par(2);", OutOfRange, "no parameter 2"),
        ("ring r = (0,a),x,dp; subst(x/a, a, 0);", DivisionByZero, "denominator"),
        ("ring r = (0,a,b),x,dp; (a+b+1)^1000000;", LimitExceeded, "bits"),
        ("ring r = (integer,60),x,dp; number(1)/2;", BadValue, "does not divide"),
        ("ring r = (integer,60),x,dp; factorize(x2-1);", NotSupported, "zero divisors"),
        ("ring r = real,x,dp; factorize(x2-1);", NotSupported, "inexact"),
        ("ring r = 0,x,dp; 1.5;", BadValue, "decimal"),
    ],
)
def test_refusals(script, error, words):
    with pytest.raises(error, match=words):
        singular(script)
