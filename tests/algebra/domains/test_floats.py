"""Floats agree with exact arithmetic in the digits that count."""

import pickle
from decimal import Decimal

import pytest
from flint import acb, arb, ctx, fmpq
from hypothesis import given
from hypothesis import strategies as st

from bezout.domains.numbers.floats import complex_floats, real_floats
from bezout.errors import BadValue

R, C = real_floats(20, 20), complex_floats(20, 20, "i")
rationals = st.builds(fmpq, st.integers(-999, 999), st.integers(1, 999))


@given(rationals, rationals, rationals)
def test_rounding_commutes_with_arithmetic(a, b, c):
    x, y, z = map(R.from_rational, (a, b, c))
    assert x * y - z == R.from_rational(a * b - c)
    assert bool(x * y - z) == bool(a * b - c)


@given(rationals, rationals)
def test_a_complex_number_times_its_inverse_is_one(a, b):
    z = C.from_rational(a) + C.i * C.from_rational(b)
    assert z * C.inverse(z) == C.one if z else C.reciprocal(z) is None


def test_a_ball_gives_its_midpoint_and_a_part_that_may_be_zero_is_zero():
    with ctx.workprec(200):
        z = C.from_ball(acb(arb(1e-50, 1e-40), arb(2).sqrt()))
    assert C.significant_parts(z) == (0, Decimal("1.4142135623730950488"))
    assert z * z == C.from_int(-2)
    assert pickle.loads(pickle.dumps(z)) == z
    with pytest.raises(BadValue):
        R.from_ball(acb(1, 1))
