"""Strong bases over Z and Z/n."""

from random import Random

import pytest

from bezout.domains import ZZ, integers_modulo
from bezout.groebner import groebner_basis, normal_form
from bezout.polynomials import Ordering, polynomial_ring
from tests.support.ideals import random_polynomial


@pytest.mark.parametrize("kind", ["dp", "lp"])
@pytest.mark.parametrize("base", [ZZ, integers_modulo(360)], ids=["Z", "Z/360"])
def test_the_basis_depends_on_the_ideal_alone(base, kind):
    ring, rng = polynomial_ring(base, ("x", "y"), Ordering.simple(kind, 2)), Random(0)
    for _ in range(5):
        f, g, u, v = (random_polynomial(ring, rng, 2, 3) for _ in range(4))
        basis = groebner_basis(ring, [f, g])
        assert not normal_form(u * f + v * g, basis)
        assert groebner_basis(ring, [g, f + u * g]) == basis
