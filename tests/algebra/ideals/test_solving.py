from random import Random

import pytest
from flint import acb, arb, ctx, fmpq

from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal, staircase
from bezout.ideals.decomposition import radical, roots, solutions, triangular_sets, univariate_polynomials_in
from bezout.ideals.operations import contains, dimension, intersection, is_unit
from tests.algebra.ideals.test_decomposition import bases, parse, ring_of

SPHERES = "x^2+y+z-1, x+y^2+z-1, x+y+z^2-1"


def finite_ideals(ring, count):
    """Products of quadrics and lines, some of them repeated."""
    rng = Random(ring.characteristic)

    def factor(v):
        return f"({v}^{rng.randint(1, 2)}+{rng.randint(0, 2)}*{rng.choice('xyz')}-{rng.randint(0, 2)})"

    while count:
        ideal = parse(ring, ",".join(f"{factor(v)}*{rng.choice([factor(v), '1', v, f'{v}^2'])}" for v in "xyz"))
        if dimension(ideal) == 0:
            count -= 1
            yield ideal


def value(f, point):
    total = acb(0)
    for a, c in f.terms():
        term = acb(c)
        for z, e in zip(point, a, strict=True):
            term *= z**e
        total += term
    return total


def test_the_three_quadrics_of_cox_little_and_oshea():
    found = solutions(parse(ring_of(0, "xyz", "lp"), SPHERES), 40)
    with ctx.workprec(300):
        low, high = -1 - arb(2).sqrt(), -1 + arb(2).sqrt()
        expected = [(low,) * 3, (0, 0, 1), (0, 1, 0), (high,) * 3, (1, 0, 0)]
        assert [s.multiplicity for s in found] == [1, 2, 2, 1, 2]
        for s, point in zip(found, expected, strict=True):
            assert all(z.imag.is_zero() and abs(z - c) < 1e-40 for z, c in zip(s.coordinates, point, strict=True))


def test_solutions_satisfy_the_equations_and_count_the_dimension():
    for ideal in finite_ideals(ring_of(0, "xyz"), 12):
        found = solutions(ideal, 20)
        with ctx.workprec(200):
            assert all(0 in value(f, s.coordinates) for s in found for f in ideal.generators)
        assert sum(s.multiplicity for s in found) == staircase.count_standard_monomials(
            ideal.basis().leading_monomials(), 3
        )
        for k, s in enumerate(found):
            assert not any(all(map(acb.overlaps, s.coordinates, t.coordinates)) for t in found[:k])
            parts = [part for z in s.coordinates for part in (z.real, z.imag)]
            assert all(part.is_zero() or part.rel_accuracy_bits() > 66 for part in parts)


def test_multiplicities_where_no_variable_separates():
    ring = ring_of(0, "xy")
    ideal = intersection(*bases(ring, "x^2, x*y, y^2", "x, (y-1)^2", "x-1, y", "(x-1)^2, (y-1)^2"))
    assert [(s.coordinates, s.multiplicity) for s in solutions(ideal, 5)] == [
        ((0, 0), 3),
        ((0, 1), 2),
        ((1, 0), 1),
        ((1, 1), 4),
    ]


def test_solutions_closer_than_the_digits_stay_apart():
    found = solutions(parse(ring_of(0, "xy"), f"({10**40}*(x-1))^2-2, y-{10**40}*(x-1)"), 3)
    assert [round(float(s.coordinates[1].real), 3) for s in found] == [-1.414, 1.414]


def test_zero_parts_are_exact_and_tiny_parts_are_not_zero():
    ring = ring_of(0, "x")
    found = roots(parse(ring, "(x^4-2)*x^3*(3*x-1)^2").generators[0], 10)
    kinds = [(r.value.real.is_zero(), r.value.imag.is_zero(), r.multiplicity) for r in found]
    assert kinds == [(0, 1, 1), (1, 1, 3), (0, 1, 2), (0, 1, 1), (1, 0, 1), (1, 0, 1)]
    assert found[4].value.imag < 0 < found[5].value.imag
    for root in roots(parse(ring, f"({10**60}*x-1)^2+{2 * 10**120}").generators[0], 10):
        assert abs(root.value.real / arb(fmpq(1, 10**60)) - 1) < 1e-10


def test_what_has_no_finite_list_of_solutions_is_refused():
    ring = ring_of(0, "xy")
    assert solutions(parse(ring, "x, x-1"), 5) == triangular_sets(parse(ring, "x, x-1")) == roots(ring.one, 5) == []
    for function in (lambda ideal: solutions(ideal, 5), triangular_sets, univariate_polynomials_in):
        with pytest.raises(BadValue, match="dimension 1"):
            function(parse(ring, "x*y"))
    for f in parse(ring, "0, x*y").generators:
        with pytest.raises(BadValue):
            roots(f, 5)
    with pytest.raises(NotSupported, match="rational"):
        solutions(parse(ring_of(7, "x"), "x"), 5)


def test_the_triangular_sets_that_singular_finds():
    ring = ring_of(0, "xyz", "lp")
    assert triangular_sets(parse(ring, SPHERES)) == bases(
        ring, "z^2, y^2-y+z, x+y-1", "z^4-4*z^2+4*z-1, 2*y+z^2-1, 2*x+z^2-1"
    )
    assert set(triangular_sets(parse(ring, SPHERES), irreducible=True)) == set(
        bases(ring, "z, y, x-1", "z, y-1, x", "z-1, y, x", "z^2+2*z-1, y-z, x-z")
    )


@pytest.mark.parametrize("p", [0, 2, 7])
def test_triangular_sets_share_out_the_zeros(p):
    for ideal in finite_ideals(ring_of(p, "xyz", "lp"), 4):
        sets = triangular_sets(ideal)
        for k, t in enumerate(sets):
            assert [[i for i, e in enumerate(a) if e] for a in t.leading_monomials()] == [[2], [1], [0]]
            assert all(is_unit(t + other) for other in sets[:k])
        assert radical(intersection(*sets)) == radical(ideal)


@pytest.mark.parametrize("p", [0, 2, 2**89 - 1])
def test_univariate_polynomials_are_the_first_of_a_lex_basis(p):
    ring = ring_of(p, "xyz")
    for ideal in finite_ideals(ring, 4):
        found = univariate_polynomials_in(ideal)
        assert [f.variables() for f in found] == [[0], [1], [2]]
        assert contains(ideal, found)
        lex = ring_of(p, "xyz", "lp")
        assert lex.adopt(found[2]) == Ideal.of(lex, map(lex.adopt, ideal.generators)).basis().generators[0]
