"""A long sum is read in bulk, and means what it would mean term by term."""

from random import Random

import pytest

from bezout.errors import DivisionByZero, UnknownName
from bezout.languages.singular.runtime import plain_sums
from tests.support.oracles import needs, singular_prints
from tests.support.running import singular

PLAIN = ["x", "a", "x^2", "y^(3)", "x^0", "z(1)", "z(2)^2", "3", "0", "7", "123456789012345", "1/2", "3xy2", "2/3x"]
TRAPS = ["3x^2", "2^3", "x2^2", "2/3^2", "n", "n^2", "f", "a^2"]
SETUP = "int n = 4; poly f = x + 1; poly g;"


def long_sum(rng, factors):
    products = [rng.choice(["*", " * "]).join(rng.choices(factors, k=rng.randint(1, 3))) for _ in range(20)]
    return rng.choice(["", "-"]) + "x" + "".join(rng.choice(["+", "-", " + ", "\n- "]) + term for term in products)


@needs("Singular")
@pytest.mark.parametrize("ring", ["0,(x,y,z(1..2),a),dp", "7,(a,x,y,z(1..2)),ds", "(0,a),(x,y,z(1..2)),lp"])
def test_singular_agrees(ring):
    rng = Random(ring)
    sums = [long_sum(rng, factors) for factors in [PLAIN] * 10 + [[*PLAIN, trap] for trap in TRAPS]]
    script = f"ring r = {ring}; {SETUP}" + "".join(f"g = {text};\ng;\n" for text in sums)
    assert singular(script) + "\n" == singular_prints(script)


def test_plain_terms_are_not_parsed_one_by_one(monkeypatch):
    monkeypatch.setattr(plain_sums, "ExpressionParser", None)
    terms = " − ".join(f"{k}·x²y^{k}" for k in range(1, 21))
    assert singular(f"ring r = 0,(x,y),dp; ideal I = x, {terms}; subst(I[2], y, 1);") == "-208x2"


@pytest.mark.parametrize(("term", "kind"), [("1", "int"), ("1/2", "number"), ("x", "poly"), ("I", "ideal")])
def test_the_type_is_that_of_the_terms(term, kind):
    assert singular(f"ring r = 0,x,dp; ideal I = x; typeof({'+'.join([term] * 20)});") == kind


@pytest.mark.parametrize(("term", "fault"), [("w", UnknownName), ("1/7", DivisionByZero)])
def test_an_error_points_at_its_term(term, fault):
    with pytest.raises(fault) as raised:
        singular(f"ring r = 7,x,dp; poly f = {'x + ' * 20}{term} + x;")
    assert raised.value.place.text == term


def test_a_variable_goes_before_a_term_of_its_spelling():
    assert singular(f"ring r = 0,(x,y),dp; poly x2 = y; poly f = {'+'.join(['x2'] * 20)}; f;") == "20y"
