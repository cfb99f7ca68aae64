"""Laws of integrals and of roots by radicals, and the three answers of the test for zero."""

import pickle
from random import Random

import pytest
from flint import acb

from bezout.calculus.balls import approximation
from bezout.calculus.expressions import EXPR
from bezout.calculus.integration import definite_integrals, integrals
from bezout.calculus.operations import LINE, derivative, in_powers_of, substituted
from bezout.calculus.radicals import roots
from bezout.errors import NotSupported

x, y, a, b = map(EXPR.variable, "xyab")
n, log = EXPR.from_int, EXPR.log


def sqrt(e):
    return EXPR.radical(e, 2)


def monic(rng, degree, coefficients):
    return x**degree + EXPR.sum(rng.choice(coefficients) * x ** rng.randrange(degree) for _ in range(3))


def seeded_integrand(seed):
    rng = Random(seed)
    coefficients = [n(1), n(-2), n(3), *[[], [a], [a, b], [sqrt(n(2))]][seed % 4]]
    degrees = [rng.choice([1, 2]), rng.choice([2, 3, 4, 5] if seed % 4 else [7, 11, 16])]
    below = monic(rng, degrees[0], coefficients) ** rng.randint(1, 2) * monic(rng, degrees[1], coefficients)
    return monic(rng, rng.randint(1, 6), coefficients) / below


CHOSEN = [n(1) / (x**k + c) for k, c in [(3, a), (4, n(1)), (4, n(-2)), (5, n(1)), (8, n(1)), (7, n(2))]]
CHOSEN += [(x + b) / (x**5 + a * x + b) ** 2, n(1) / (x**31 + x**3 + n(3)), n(1) / (x * x - sqrt(n(8)) * x + n(2))]


@pytest.mark.parametrize("f", [*map(seeded_integrand, range(12)), *CHOSEN], ids=lambda f: "")
def test_the_derivative_of_each_integral_is_the_integrand(f):
    forms = integrals(f, "x")
    assert forms
    assert all(derivative(pickle.loads(pickle.dumps(F)), "x") == f for F in forms)


def test_rioboos_form_has_no_jumps():
    """Example 2.8.1 of Bronstein (2005)."""
    (F,) = integrals((x**4 - x * x * 3 + n(6)) / (x**6 - x**4 * 5 + x * x * 5 + n(4)), "x")
    assert EXPR.atan((x**5 - x**3 * 3 + x) / 2) + EXPR.atan(x**3) + EXPR.atan(x) == F


def test_a_definite_integral_does_not_jump_at_the_cut_of_a_complex_logarithm():
    i = sqrt(n(-1))
    (value,) = definite_integrals(i / (x * x + n(1)) + i * 2 / (x * x + n(4)), "x", n(-5), n(5), False)
    assert approximation(value.quotient, 40).overlaps(2j * (acb(5).atan() + acb(2.5).atan()))


def test_the_roots_of_a_quartic_whose_resolvent_has_three_real_roots_have_values():
    found = roots(in_powers_of(x**4 - x**3 + x * x + x * 2 + n(1), "x")[0])
    values = [approximation(root.quotient, 40) for root in found]
    assert [(z**4 - z**3 + z * z + 2 * z + 1).contains(0) for z in values] == [True] * 4


def test_a_sum_over_roots_commutes_with_derivatives_and_values_of_a_parameter():
    f = n(1) / (x**3 + a * x + n(1))
    (F,) = integrals(f, "x")
    assert derivative(derivative(F, "a"), "x") == derivative(f, "a")
    assert derivative(substituted(F, {"a": n(-2)}), "x") == substituted(f, {"a": n(-2)})


@pytest.mark.parametrize(
    "f",
    [a * x * x + b * x + y, x**3 + a * x + b, x**4 + x + n(1), x**5 - n(2), x**7 - n(1), (x**6 + x**3 + a) * x * x],
    ids=lambda f: "",
)
def test_the_roots_by_radicals_are_roots_and_have_the_right_sum(f):
    p = LINE.normal(in_powers_of(f, "x")[0])
    found = roots(p)
    assert len(found) == LINE.degree(p)
    assert not any(LINE.evaluate(p, root) for root in found)
    assert EXPR.sum(found) == -LINE.coefficient(p, len(found) - 1)


def test_the_three_answers_of_the_test_for_zero():
    assert not sqrt(n(2)) * sqrt(n(3)) * log(x) - sqrt(n(6)) * log(x)
    assert not log(x * 6) - log(n(2)) - log(x * 3)
    assert not EXPR.exp(x / 2) ** 2 * EXPR.exp(y + n(1)) - EXPR.exp(x + y) * EXPR.exp(n(1))
    assert log(x + y) - log(x) - log(y)
    for doubtful in (log(x * y) - log(x) - log(y), sqrt(x * x) - x, sqrt(x * x) + x, log(EXPR.exp(x)) - x):
        with pytest.raises(NotSupported, match="cannot be decided"):
            bool(doubtful)
