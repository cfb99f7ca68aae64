"""The one rule for inference and conversion, and the laws of the categories, on types that are nested two deep."""

import pickle
from itertools import combinations
from random import Random

import pytest

from bezout.categories import IntegralDomain, Ring
from bezout.categories.laws import LAWS
from bezout.errors import NotSupported, WrongType
from bezout.languages.axiom.printing.formatting import text
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import contains, join
from bezout.languages.axiom.values.types import Constant, Field, Value
from tests.support.running import Notebook


def extension(R, x):
    ring = c.Univariate(x, R)
    return c.Extension(
        R, ring, Constant(f"{x}^2+{x}+2", ring.domain.from_terms(enumerate(map(R.domain.from_int, (2, 1, 1)))))
    )


RINGS = [
    lambda R, x: c.Fraction(R),
    lambda R, x: c.Complex(R),
    lambda R, x: c.Polynomial(R),
    lambda R, x: c.Univariate(x, R),
    lambda R, x: c.Distributed((x, x + "1"), R),
]
OTHERS = [
    extension,
    lambda R, x: c.Sparse(R),
    lambda R, x: c.Factored(R),
    lambda R, x: c.SquareMatrix(2, R),
    lambda R, x: c.Matrix(R),
    lambda R, x: c.List(R),
    lambda R, x: c.Set(R),
    lambda R, x: c.Equation(R),
    lambda R, x: c.Record(Field(x, R)),
    lambda R, x: c.Union(R, c.FAILED),
]


def built_on(bases, constructors, variable):
    """All that the constructors accept. None is put on itself where that would adjoin the same thing twice."""
    for R in bases:
        for build in constructors:
            try:
                T = build(R, variable)
            except WrongType:
                continue
            if T.constructor is not R.constructor or T.constructor not in (c.Fraction, c.Complex, c.Polynomial):
                yield T


def two_deep(grounds, constructors):
    once = list(built_on(grounds, constructors, "s"))
    return [*grounds, *once, *built_on(once, constructors, "t")]


@pytest.mark.parametrize("ground", [c.INTEGER, c.RATIONAL, c.PrimeField(3), c.IntegerMod(6)], ids=str)
def test_the_laws_hold_two_deep(ground):
    types = two_deep([ground], RINGS + OTHERS)
    assert len(types) > 100
    refusals = []
    for T in types:
        rng = Random(str(T))
        elements = [T.domain.random(rng) for _ in range(3)]
        assert pickle.loads(pickle.dumps((T.domain, elements[0]))) == (T.domain, elements[0])
        for law in LAWS:
            if law.applies_to(T.domain):
                try:
                    assert law.holds(T.domain, *elements[: law.count]), (T, law.statement)
                except NotSupported as error:
                    refusals.append((T.constructor, error.message))
    others = {
        (kind, words) for kind, words in refusals if "not numbered" not in words and "non-commutative" not in words
    }
    assert all(kind is c.Distributed and "infinite ring with zero divisors" in words for kind, words in others), others


def test_two_rings_meet_in_one_that_keeps_their_arithmetic():
    rng, count = Random(1), 0
    for S, T in combinations(unambiguous(two_deep([c.INTEGER], RINGS)), 2):
        common = join(S, T)
        if common is None:  # Only an integral domain has fractions.
            assert not all(isinstance(R.domain, IntegralDomain) for R in (S, T)), (S, T)
            continue
        assert contains(common, S)
        assert contains(common, T)
        for R in (S, T):
            a, b = R.domain.random(rng), R.domain.random(rng)
            u, v, w = (convert(Value(R, raw), common).raw for raw in (a, b, a * b + a))
            assert u * v + u == w, (R, common)
            assert convert(Value(common, u), R).raw == a, (R, common)
            count += 1
    assert count > 500


SHARING_VARIABLES = {
    "UP(x, FRAC INT)": "x/2 + 1",
    "UP(y, UP(x, FRAC INT))": "x*y/2 + 1",
    "UP(x, UP(y, INT))": "x*y + y",
    "UP(y, FRAC UP(x, INT))": "y/x + 1",
    "UP(z, DMP([x, y], INT))": "x*y + z",
    "POLY INT": "x - y",
    "POLY AN": "sqrt(2)*x + y",
    "COMPLEX UP(x, FRAC INT)": "%i*x + 1",
    "FRAC POLY INT": "x/(y + 1)",
    "HDMP([y, z], FRAC INT)": "y*z/2 + 1",
}


@pytest.mark.parametrize("sign", "-/")
def test_a_variable_is_the_same_at_whatever_depth_of_two_types_it_stands(sign):
    cell = Notebook("axiom")
    for (S, f), (T, g) in combinations(SHARING_VARIABLES.items(), 2):
        typed = f"(({f}) :: {S}) {sign} (({g}) :: {T})"
        assert cell(f"zero?({typed} - (({f}) {sign} ({g})))").startswith("true"), (S, T)


def unambiguous(types):
    """Polynomial takes all variables for its own, so one further in cannot be written."""
    return [T for T in types if not (T.constructor is c.Polynomial and c.has_variables(T.base))]


@pytest.mark.parametrize("T", unambiguous(two_deep([c.INTEGER, c.PrimeField(7)], RINGS)), ids=str)
def test_the_text_of_a_value_reads_back(T):
    assert isinstance(T.domain, Ring)
    cell, rng = Notebook("axiom"), Random(3)
    for _ in range(3):
        written = text(Value(T, T.domain.random(rng)))
        assert cell(f"({written}) :: {T}") == f"{written}\nType: {T}"
