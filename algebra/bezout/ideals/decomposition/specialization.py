"""A quick proof that k(u)[x]/I is a field, from putting numbers for the parameters.

If the algebra has a quotient of dimension d, the characteristic polynomial of each element has a factor of degree d.
Its coefficients are integral over k[u, 1/h], where h is the product of the denominators, and so lie in that ring: the
factor survives at every point where h is not zero. Hence a few factorizations over k can rule out every proper d.
"""

from __future__ import annotations

from random import Random
from typing import Any

from bezout.ideals.decomposition.algebra import QuotientAlgebra, has_matrices
from bezout.ideals.decomposition.extension import Extension
from bezout.ideals.ideal import Ideal
from bezout.ideals.rings import block_ring
from bezout.polynomials import Monomial

_POINTS_OVER_Q = 3
"""By Hilbert's irreducibility theorem most points will do."""

_POINTS_MODULO_P = 12


def is_field_by_specialization(extension: Extension) -> bool:
    """True is a proof. False proves nothing."""
    ring, rng = extension.ring, Random(0)
    if not extension.parameters or not has_matrices(ring):
        return False
    possible = set(range(1, extension.degree))
    for _ in range(_POINTS_MODULO_P if ring.characteristic else _POINTS_OVER_Q):
        fibre = _fibre(extension, {i: ring.base.from_int(rng.randint(-99, 99)) for i in extension.parameters})
        if fibre is None:
            continue
        a = fibre.ring.sum(fibre.ring.from_int(rng.randint(-9, 9)) * x for x in fibre.ring.generators)
        degrees = {0}
        for g, exponent in QuotientAlgebra(fibre).multiplication(a).charpoly().factor()[1]:
            degrees = {d + k * g.degree() for d in degrees for k in range(exponent + 1)}
        possible &= degrees
        if not possible:
            return True
    return False


def _fibre(extension: Extension, point: dict[int, Any]) -> Ideal | None:
    """The basis at the point, unless a leading coefficient vanishes there."""
    ring = block_ring(extension.ring, len(extension.unknowns))
    basis = []
    for lead, g in extension.basis.items():
        terms: dict[Monomial, Any] = {}
        for a, c in g.terms():
            for i, value in point.items():
                if a[i]:
                    c = c * value ** a[i]
            m = extension.in_unknowns(a)
            terms[m] = terms.get(m, ring.base.zero) + c
        if not terms[lead]:
            return None
        basis.append(ring.from_terms(terms.items()))
    return Ideal.of(ring, basis, is_basis=True)
