from decimal import Decimal, localcontext
from random import Random

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from bezout.curves.multiplicity import multiplicity_at
from bezout.domains import QQ, integers_modulo
from bezout.groebner import groebner_basis, normal_form
from bezout.ideals import Ideal
from bezout.layout import Notation, describe, to_text
from bezout.polynomials import Ordering, polynomial_ring
from bezout.teaching.workings.bases.staircase import staircase
from bezout.teaching.workings.curves.intersection import intersect_curves
from tests.support.oracles import needs, singular_prints
from tests.support.randomness import rngs


def plane(characteristic=0):
    return polynomial_ring(
        integers_modulo(characteristic) if characteristic else QQ, ("x", "y"), Ordering.simple("dp", 2)
    )


R = plane()
x, y = R.generators
one, two, three, four = map(R.from_int, (1, 2, 3, 4))


def text(f):
    return to_text(describe(f, Notation()), Notation())


def summary(orbits):
    return [(text(p.X), text(p.Y), text(p.P) if p.count > 1 else None, p.multiplicity) for p in orbits]


@pytest.mark.parametrize(
    ("f", "g", "finite", "infinite"),
    [
        (x**2 + y**2 - one, x**2 - y**2, [("x", "-x", "2*x^2-1", 1), ("x", "x", "2*x^2-1", 1)], []),
        (y - x**2, y, [("0", "0", None, 2)], []),
        (x**2 + y**2 - one, x**2 + y**2 - four, [], [("1", "x", "x^2+1", 2)]),
        (x, x - one, [], [("0", "1", None, 1)]),
        (x - two, y - x**2, [("2", "4", None, 1)], [("0", "1", None, 1)]),
        (x, y**2 - two, [("0", "x", "x^2-2", 1)], []),
        (x**2, y**3, [("0", "0", None, 6)], []),
        (x * y - one, y, [], [("1", "0", None, 2)]),
        (three, x * y, [], []),
    ],
)
def test_points_that_can_be_found_by_hand(f, g, finite, infinite):
    found = intersect_curves(f, g)
    assert (summary(found.finite), summary(found.infinite)) == (finite, infinite)


def test_fultons_two_roses():
    found = intersect_curves((x**2 + y**2) ** 2 + three * x**2 * y - y**3, (x**2 + y**2) ** 3 - four * x**2 * y**2)
    assert summary(found.finite)[0] == ("0", "0", None, 14)
    assert found.totals == (18, 6)


def test_a_common_component_is_split_off():
    found = intersect_curves((x - y) ** 2 * (x - one), (x - y) * (y - two))
    assert (found.component, found.degrees) == (x - y, (2, 1))
    assert summary(found.finite) == [("1", "2", None, 1), ("2", "2", None, 1)]


def test_all_four_points_of_the_smallest_plane():
    u, v = plane(2).generators
    assert summary(intersect_curves(u**2 + u, v**2 + v).finite) == [(a, b, None, 1) for a in "01" for b in "01"]


@pytest.mark.parametrize("exponent", [-40, 0, 41])
def test_each_decimal_is_right_to_its_last_place(exponent):
    c = R.constant(QQ.from_int(10) ** exponent)
    [points] = intersect_curves(x**2 - two * c, y - x - one).finite
    with localcontext(prec=100):
        root = (2 * Decimal(10) ** exponent).sqrt()
        for point, sign in zip(points.decimals, (-1, 1), strict=True):
            for shown, true in ((point.x.real, sign * root), (point.y.real, sign * root + 1)):
                assert len(shown.as_tuple().digits) >= 10
                assert abs(shown - true) < Decimal(1).scaleb(shown.as_tuple().exponent)


@pytest.mark.parametrize(("sign", "is_real"), [(1, True), (-1, False)])
def test_whether_a_point_is_real_does_not_depend_on_its_digits(sign, is_real):
    gap = R.constant(2 * sign * QQ.from_int(10) ** -60)
    [points] = intersect_curves(y - (x - one) ** 2, y - gap).finite
    assert [point.is_real for point in points.decimals] == [is_real] * 2


def form(ring, rng, low, high):
    terms = [(i, d - i) for d in range(low, high + 1) for i in range(d + 1)]
    return ring.from_terms((a, ring.base.from_int(rng.choice([0, 0, 1, -1, 2, 3]))) for a in terms)


def awkward_pair(ring, rng):
    """In general position, singular at the origin, tangent along a line or a conic, reducible, or symmetric."""
    u, v = ring.generators
    f, g, h = form(ring, rng, 0, 3), form(ring, rng, 0, 2), form(ring, rng, 0, 1)
    return rng.choice(
        [
            (f, g),
            (form(ring, rng, 2, 4), form(ring, rng, rng.randint(1, 3), 3)),
            (f, f + h**2),
            (f, f * h + g**2),
            (f * h, g * form(ring, rng, 0, 1) ** 2),
            (g.substitute({1: v**2}), f.substitute({1: v**2})),
            (u * g + h, u * f + ring.one),
        ]
    )


@pytest.mark.parametrize("characteristic", [0, 2, 3, 101])
@given(rngs)
def test_the_points_are_on_the_curves_and_their_multiplicities_add_up(characteristic, rng):
    ring = plane(characteristic)
    f, g = awkward_pair(ring, rng)
    assume(f and g)
    found = intersect_curves(f, g)
    f, g = (ring.exact_quotient(h, found.component) for h in (f, g))
    assert sum(found.totals) == f.degree() * g.degree()
    assert found.totals[0] == staircase(Ideal.of(ring, [f, g])).count
    tops = [h - h.jet(h.degree() - 1) for h in (f, g)]
    for curves, orbits in (((f, g), found.finite), (tops, found.infinite)):
        for p in orbits:
            assert not any(normal_form(h.substitute({0: p.X, 1: p.Y}), [p.P]) for h in curves)
            assert len(p.decimals) == (0 if characteristic else p.count)
    for p in found.finite:
        if p.count == 1:
            a, b = (h.leading_coefficient if h else ring.base.zero for h in (p.X, p.Y))
            assert p.multiplicity == multiplicity_at(f, g, a, b)


@given(rngs, st.sampled_from([0, 2, 5]))
def test_the_multiplicity_of_conjugate_points_is_the_length_of_their_local_rings(rng, characteristic):
    """The points of an orbit are cut out by a maximal ideal m. Adding m^N, for N large enough, keeps only them."""
    ring = plane(characteristic)
    g, h = form(ring, rng, 0, 2), form(ring, rng, 0, 2)
    assume(g and h and not (g + h**2).is_constant)
    found = intersect_curves(g, g + h**2)
    assume(found.component.is_constant)
    space = polynomial_ring(ring.base, ("t", "x", "y"), Ordering.simple("lp", 3))
    for p in found.finite:
        X, Y, P = (space.from_terms(((a[0], 0, 0), c) for a, c in f.terms()) for f in (p.X, p.Y, p.P))
        basis = groebner_basis(space, [space.generators[1] - X, space.generators[2] - Y, P])
        m = [ring.from_terms((a[1:], c) for a, c in f.terms()) for f in basis if not f.degree_in(0)]
        local = Ideal.of(ring, [g, h**2, *(f ** (p.multiplicity + 1) for f in m)])
        assert staircase(local).count == p.count * p.multiplicity


@needs("Singular")
@pytest.mark.parametrize("characteristic", [0, 3])
def test_multiplicities_at_the_origin_agree_with_singular(characteristic):
    ring, rng = plane(characteristic), Random(1)
    candidates = [(form(ring, rng, 2, 4), form(ring, rng, rng.randint(1, 3), 4)) for _ in range(25)]
    pairs = [(f, g) for f, g in candidates if f and g and ring.gcd(f, g).is_constant]
    script = "".join(f"vdim(std(ideal({text(f)}, {text(g)})));" for f, g in pairs)
    expected = singular_prints(f"ring r = {characteristic},(x,y),ds; {script} quit;").split()
    origins = [p for f, g in pairs for p in intersect_curves(f, g).finite if not p.X and not p.Y]
    assert len(expected) > 15
    assert [str(p.multiplicity) for p in origins] == expected
