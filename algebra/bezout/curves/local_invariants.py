"""The invariants of an affine plane curve at the points of a maximal ideal."""

from __future__ import annotations

from bezout.curves.extensions import Extension
from bezout.curves.points import translated
from bezout.curves.singularities import resolved
from bezout.errors import BadValue
from bezout.homology.operations import saturation
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.primitive_elements import primitive_element
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.rings import irreducible_factors
from bezout.ideals.singularities import relative_length
from bezout.polynomials import Polynomial


def local_invariants(f: Polynomial, maximal: Ideal) -> tuple[int, int, int]:
    """Delta, the Tjurina number and the number of branches, each summed over the points. The ordering is global."""
    R, J = QuotientRing(f.ring), Module.of_ideal(maximal)
    minimal, images = primitive_element(maximal)
    is_prime = [p.degree() for p in irreducible_factors(minimal)] == [minimal.degree()]
    if not is_prime or R.normal_forms(Module.of(f.ring, [[f]]), R.basis(J)):
        raise BadValue("a prime ideal of points on the curve is wanted.")
    locus = R.basis(Module.of(f.ring, [[f], [f.derivative(0)], [f.derivative(1)]]))
    elsewhere, _ = saturation(R, locus, maximal)
    if R.dimension(R.basis(elsewhere.beside(J))) >= 0:
        raise BadValue("the curve is not reduced at these points.")
    line = minimal.ring
    field = Extension(line.univariate_ring(0), line.to_univariate(minimal, 0))
    point = (field.at_root(line.to_univariate(g, 0)) for g in images)
    delta, branches = resolved(translated(field.extended(f), *point))
    return field.degree * delta, relative_length(R, elsewhere, locus) or 0, field.degree * branches
