import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from bezout.curves.common import CurveError, common
from bezout.domains import QQ, integers_modulo
from bezout.errors import BadValue
from bezout.groebner import groebner_basis, normal_form
from bezout.polynomials import Ordering, polynomial_ring
from tests.support.randomness import rngs
from tests.support.running import singular


def points(f, g, characteristic=0):
    return singular(f"ring r = {characteristic},(x,y,z),dp; string(common({f}, {g}, x, y));")


@pytest.mark.parametrize(
    ("f", "g", "expected"),
    [
        ("x2+y2-1", "xy-1", "x,-x3+x,x4-x2+1"),
        ("x2+y2-1", "x-y", "x,x,2x2-1"),
        (
            "y3-2xy+3x-1",
            "xy2+x2+y+1",
            "x,-18/25x5-54/25x4-81/25x3-3x2-7/25x-23/25,9x6+9x5+24x4-6x3+16x2-8x+2",
        ),
        ("y2-x", "y+1", "x,-1,x-1"),
        ("x+y+1", "x-y-1", "x,-1,x"),
    ],
)
def test_the_run_in_kalorkotis_text(f, g, expected):
    assert points(f, g) == expected


@pytest.mark.parametrize(
    ("f", "g", "message"),
    [
        ("x2+y2-1", "x2-y2", "Curves in bad position"),
        ("xy-x-y+1", "y-1", "The curves have infinitely many common points"),
        ("0", "y", "The curves have infinitely many common points"),
        ("xy-1", "xy2+y", "Leading coefficients have a common root"),
    ],
)
def test_the_three_errors(f, g, message):
    with pytest.raises(CurveError) as caught:
        points(f, g)
    assert caught.value.message == message


@pytest.mark.parametrize(("f", "g"), [("y-x", "y-x-1"), ("x", "x-1"), ("1", "y"), ("0", "3")])
def test_curves_that_do_not_meet(f, g):
    assert points(f, g) == ""


def test_a_vertical_line_and_a_repeated_root_in_small_characteristic():
    assert points("x-2", "y-x2") == "x,4,x-2"
    assert points("x2+1", "y3-x", 3) == "x,-x,x2+1"  # In GF(9), (-i)^3 == i.


def test_a_third_variable_is_refused():
    with pytest.raises(BadValue, match="`z`"):
        points("x+z", "y")


@given(rngs, st.sampled_from([QQ, integers_modulo(5)]))
def test_the_points_lie_on_both_curves_and_are_all_that_do(rng, field):
    ring = polynomial_ring(field, ("x", "y"), Ordering.simple("dp", 2))
    x, y = ring.generators
    f, g = y**3 + ring.random(rng), y + x**3 + ring.random(rng)
    try:
        found = common(f, g, 0, 1).points
    except CurveError:
        assume(False)
    for point in found:
        assert not any(normal_form(h.substitute({1: point.Y}), [point.P]) for h in (f, g))
    vanishing = ring.product(point.P for point in found)
    assert not normal_form(vanishing**16, groebner_basis(ring, [f, g]))
