"""Radicals in characteristic p, where square-free parts over k(u) are not enough."""

from __future__ import annotations

from collections.abc import Sequence
from operator import mul

from bezout.errors import NotSupported
from bezout.ideals.decomposition.extension import Extension
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import contains, eliminated, graded
from bezout.ideals.rings import block_ring, moved
from bezout.polynomials import Polynomial


def inflated(ideal: Ideal, powers: Sequence[int]) -> list[Polynomial]:
    """The generators, with x_i^powers[i] put for x_i."""
    return [ideal.ring.from_terms((tuple(map(mul, a, powers)), c) for a, c in g.terms()) for g in ideal.generators]


def relations_of_powers(ideal: Ideal, powers: Sequence[int]) -> Ideal:
    """All f that lie in the ideal once x_i^powers[i] is put for x_i."""
    n = len(powers)
    raised = [i for i in range(n) if powers[i] > 1]
    larger = block_ring(ideal.ring, len(raised), n)
    x, y = larger.generators[: len(raised)], larger.generators[len(raised) :]
    sources = [*raised, *(None if i in raised else i for i in range(n))]
    graph = [x[j] ** powers[i] - y[i] for j, i in enumerate(raised)]
    return eliminated(ideal.ring, [*(moved(g, larger, sources) for g in ideal.generators), *graph])


def frobenius_radical(ideal: Ideal) -> Ideal:
    """Replace I by the ideal of all f with f^p in I, until that changes nothing (Matsumoto 2001).

    In a field of q elements c^(q/p) is the p-th root of c, and f^p is f(x^p) with its coefficients raised to the p.
    """
    ring = ideal.ring
    p, q = ring.characteristic, ring.base.size
    if q is None:
        return _radical_over_parameters(ideal)
    while True:
        relations = relations_of_powers(ideal, [p] * len(ring.names)).generators
        roots = [ring.from_terms((a, ring.base.power(c, q // p)) for a, c in g.terms()) for g in relations]
        if contains(ideal, roots):
            return ideal
        ideal = Ideal.of(ring, roots, is_basis=True)  # An automorphism of the field keeps a basis reduced.


def _radical_over_parameters(ideal: Ideal) -> Ideal:
    """k(a)[x] is a localization of k[x, a], and taking radicals commutes with localizing."""
    from bezout.polynomials.field_algorithms import OverParameters

    ring = ideal.ring
    if not isinstance(ring, OverParameters):
        raise NotSupported("inseparable components over this infinite field of coefficients are not supported.")
    generators = [ring.flattened(g)[1] for g in ideal.generators]
    flat, n = graded(Ideal.of(generators[0].ring, generators)), len(ring.names)
    contraction = Extension(flat, range(n, len(flat.ring.names))).contraction
    return Ideal.of(ring, map(ring.gathered, frobenius_radical(contraction).generators)).basis()
