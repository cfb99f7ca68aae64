"""Triangular sets: the i-th polynomial is monic in the i-th variable from the end, and has no earlier variable."""

from __future__ import annotations

from collections.abc import Iterator

from bezout.ideals.decomposition.primes import graded_primes
from bezout.ideals.decomposition.results import delivered
from bezout.ideals.decomposition.univariate import finite_basis
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import contains, extended, graded, in_ring, is_unit, saturation_by
from bezout.ideals.rings import block_ring, check_factoring, moved, moved_back, ordered_by
from bezout.polynomials import Ordering, Polynomial


def triangular_sets(ideal: Ideal, irreducible: bool = False) -> list[Ideal]:
    """Triangular sets with disjoint zeros, which together are those of a zero-dimensional ideal.

    Each is a reduced basis under lp, whatever the ring's ordering. Multiplicities may change. If they are to be
    `irreducible`, they are the maximal ideals that contain the ideal.
    """
    ring, lex = ideal.ring, ordered_by(ideal.ring, "lp")
    basis = finite_basis(ideal, "triangular decomposition")
    if irreducible:
        check_factoring(ring, "decomposition into irreducible triangular sets")
        found = graded_primes(basis)
    else:
        found = list(_moeller(in_ring(lex, ideal if ring is lex and ideal.is_basis else basis)))
    return [Ideal.of(ring, map(ring.adopt, t.generators), is_basis=ring is lex) for t in delivered(lex, found)]


def _moeller(basis: Ideal) -> Iterator[Ideal]:
    """Möller's algorithm, on a reduced basis g_1 < ... < g_r under lp.

    Let h_i be the leading coefficient of g_i in the first variable. Where h_1, ..., h_(r-1) all vanish, so do
    g_1, ..., g_(r-1) (Gianni 1989; Kalkbrener 1989), and only g_r is left. The other zeros are sorted by the first h_i
    that does not vanish.
    """
    ring, n = basis.ring, len(basis.ring.names)
    if is_unit(basis):
        return
    if len(basis.generators) == n:
        yield basis
        return
    *others, last = basis.generators
    coefficients = [g.coefficients_in(0)[g.degree_in(0)] for g in others]
    smaller, sources = ordered_by(block_ring(ring, n - 1), "lp"), range(1, n)
    for below in _moeller(Ideal.of(smaller, (moved(h, smaller, sources) for h in coefficients)).basis()):
        yield Ideal.of(ring, [*(moved_back(g, ring, sources) for g in below.generators), last]).basis()
    rest = graded(basis)
    for h in map(rest.ring.adopt, coefficients):
        if not contains(rest, [h]):
            yield from _moeller(in_ring(ring, saturation_by(rest, [h])))
            rest = extended(rest, h)


def characteristic_set(prime: Ideal) -> list[Polynomial]:
    """Ritt's, where later variables rank higher: for each main variable, the least element of the lex basis."""
    ring = prime.ring
    basis = in_ring(ring.with_ordering(Ordering.simple("rp", len(ring.names))), prime)
    least = {g.variables()[-1]: g for g in reversed(basis.generators) if g}
    return [ring.adopt(least[i]) for i in sorted(least)]
