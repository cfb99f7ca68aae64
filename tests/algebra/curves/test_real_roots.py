from flint import fmpq, fmpq_poly
from hypothesis import given
from hypothesis import strategies as st

from bezout.curves.decimals import decimal_points, real_decimal_points
from bezout.curves.plane import Orbit
from bezout.curves.real_roots import real_roots, root_bound

x = fmpq_poly([0, 1])
ERROR = fmpq(1, 10**6)


@given(st.lists(st.builds(fmpq, st.integers(-9, 9), st.integers(1, 4)), max_size=7))
def test_repeated_roots_and_those_at_ends_and_midpoints_are_found_once(roots):
    f = x**2 + fmpq(1, 1000)
    for root in roots:
        f *= x - root
    expected = sorted({root for root in roots if abs(root) <= 4})
    found = real_roots(f, fmpq(-4), fmpq(4), ERROR)
    assert all(abs(a - b) <= ERROR for a, b in zip(found, expected, strict=True))
    assert all(abs(root) <= root_bound(f) for root in roots)


def test_mignottes_two_close_roots_are_told_apart():
    f = x**20 - 2 * (100 * x - 1) ** 2
    assert len(real_roots(f, fmpq(0), fmpq(1), ERROR)) == 2


@given(st.lists(st.integers(-99, 99), min_size=1, max_size=8))
def test_the_real_points_are_those_that_flint_finds_real(coefficients):
    for P, _ in fmpq_poly([*coefficients, 7]).factor()[1]:
        orbit = Orbit(P, x % P, (x**3 - 5) % P, x**0, 1)
        assert real_decimal_points(orbit, 10) == [point for point in decimal_points(orbit) if point.is_real]
