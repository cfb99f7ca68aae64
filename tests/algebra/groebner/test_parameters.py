"""Both ways to a basis with parameters, against Buchberger's algorithm on fractions."""

from random import Random

import pytest

from bezout.domains import QQ
from bezout.domains.extensions.finite_fields import prime_field
from bezout.groebner import fraction_free, groebner_basis, strategy
from bezout.groebner.buchberger.textbook import buchberger
from bezout.polynomials import Ordering, polynomial_ring
from bezout.polynomials.parameters import rational_functions


def system(p, kind, names="abc"):
    K = rational_functions(prime_field(p) if p else QQ, tuple(names))
    ring, rng = polynomial_ring(K, ("x", "y", "z"), Ordering.simple(kind, 3)), Random(p)
    (x, y, z), (a, b, c) = ring.generators, (ring.constant(K.generators[i % len(names)]) for i in range(3))
    third = ring.constant(K.inverse(K.generators[0] + K.one))
    return ring, rng.sample([a * x * y - z, (a - b) * y * z + x + c, third * x * z + b * y, c * x * y - a * z], 3)


@pytest.mark.parametrize("proof", [False, True])
@pytest.mark.parametrize("kind", ["dp", "lp"])
@pytest.mark.parametrize("p", [0, 2, 32003])
def test_three_parameters(p, kind, proof):
    ring, generators = system(p, kind)
    assert groebner_basis(ring, generators, proof) == buchberger(ring, generators)


@pytest.mark.parametrize("point", [(0, 1, 2), (3, 3, 5), (4, 7, 0)])
def test_values_that_make_a_coefficient_vanish_are_given_up(point, monkeypatch):
    field = fraction_free._large_field(32003)
    monkeypatch.setattr(fraction_free, "_random_evaluation", lambda K, rng: lambda f: field(int(f(*point))))
    ring, generators = system(32003, "dp")
    assert groebner_basis(ring, generators) == buchberger(ring, generators)


@pytest.mark.parametrize("kind", ["dp", "lp"])
@pytest.mark.parametrize("p", [0, 3])
def test_parameters_as_variables(p, kind, monkeypatch, always_f4):
    monkeypatch.setattr(strategy, "_WITH_PARAMETERS", 0)
    ring, generators = system(p, kind, "ab")
    assert groebner_basis(ring, generators) == buchberger(ring, generators)


@pytest.mark.parametrize("p", [0, 2, 32003])
def test_fglm(p):
    (ring, _), dp = system(p, "lp"), system(p, "dp")[0]
    (x, y, z), (a, b, c) = dp.generators, map(dp.constant, dp.base.generators)
    for generators in ([x * x - a * y, b * y * y + z, z * z - x + c], [(x - a) ** 2, y * y - b * z, z * z], [a]):
        expected = buchberger(ring, map(ring.adopt, generators))
        assert fraction_free.fraction_free_fglm(ring, buchberger(dp, generators)) == expected


def test_sixteen_solutions_in_lexicographic_order():
    """Two quartics without common points at infinity meet in sixteen points (Bézout)."""
    ring, _ = system(0, "lp", "ab")
    (x, y, z), (a, b) = ring.generators, map(ring.constant, ring.base.generators)
    generators = [x**4 + a * y**3 + x * y - ring.one, y**4 + b * x**3 + x * x * y - x + a, z]
    assert [g.leading_monomial for g in groebner_basis(ring, generators)] == [(0, 0, 1), (0, 16, 0), (1, 0, 0)]
