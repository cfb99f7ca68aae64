"""Invariants of singularities. Under a local ordering they are those at the origin, otherwise global sums."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from random import Random

from bezout.errors import NotSupported
from bezout.ideals import Ideal, staircase
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.linear.minors import minors
from bezout.polynomials import Ordering, Polynomial, PolynomialRing

_ATTEMPTS = 10


def colength(R: QuotientRing, basis: Module) -> int | None:
    """The dimension of the cokernel as a vector space, if it is finite."""
    n, rows = len(R.ring.names), R.leading_monomials(basis)
    if not all(staircase.is_finite(leads, n) for leads in rows):
        return None
    return sum(staircase.count_standard_monomials(leads, n) for leads in rows)


def relative_length(R: QuotientRing, larger: Module, smaller: Module) -> int | None:
    """The dimension of the quotient of two standard bases as a vector space, if it is finite."""
    rank = max(larger.rank, smaller.rank)
    first, second = (R.series(Module(m.ring, rank, m.vectors, shifts=(0,) * rank)) for m in (smaller, larger))
    difference = replace(first, first=first.first - second.first)
    return difference.multiplicity if difference.dimension <= 0 else None


def jacobian(fs: Sequence[Polynomial]) -> list[list[Polynomial]]:
    return [[f.derivative(i) for i in range(len(f.ring.names))] for f in fs]


def jacobian_minors(fs: Sequence[Polynomial], k: int) -> list[Polynomial]:
    return [minor for row in minors(fs[0].ring, jacobian(fs), k) for minor in row][::-1]


def milnor_number(R: QuotientRing, fs: Sequence[Polynomial], rng: Random) -> int | None:
    """The Milnor number of a complete intersection, or None if its singularity is not isolated.

    Lê and Greuel's formula needs each initial part of the equations to be isolated too, as generic combinations are.
    """
    mu = _le_greuel(R, fs)
    if mu is not None or len(fs) == 1 or colength(R, tjurina_module(R, fs)) is None:
        return mu
    ring = R.ring
    for _ in range(_ATTEMPTS):
        mixed = [f + ring.sum(ring.from_int(rng.randint(1, 99)) * g for g in fs[k + 1 :]) for k, f in enumerate(fs)]
        if (mu := _le_greuel(R, mixed)) is not None:
            return mu
    raise NotSupported("no combination of these equations was found whose initial parts are isolated singularities.")


def _le_greuel(R: QuotientRing, fs: Sequence[Polynomial]) -> int | None:
    """mu(f1..fk) + mu(f1..fk-1) is the colength of f1..fk-1 and the k x k minors of the Jacobian matrix of f1..fk."""
    mu = 0
    for k in range(1, len(fs) + 1):
        critical = Module.of(R.ring, ([f] for f in (*fs[: k - 1], *jacobian_minors(fs[:k], k))), 1)
        total = colength(R, R.basis(critical))
        if total is None:
            return None
        mu = total - mu
    return mu


def tjurina_presentation(ring: PolynomialRing, fs: Sequence[Polynomial]) -> Module:
    """T^1 of a complete intersection is the cokernel of the Jacobian matrix, modulo the equations."""
    equations = Module.free(ring, len(fs)).kronecker(Module.of(ring, ([f] for f in fs)))
    return Module.of(ring, jacobian(fs)).transpose().beside(equations)


def tjurina_module(R: QuotientRing, fs: Sequence[Polynomial]) -> Module:
    return R.basis(tjurina_presentation(R.ring, fs))


def singular_locus(ideal: Ideal) -> Ideal:
    """Where the Jacobian matrix of an equidimensional part drops its rank, and where two such parts meet."""
    from bezout.ideals.decomposition import equidimensional_parts
    from bezout.ideals.operations import intersection

    ring, n = ideal.ring, len(ideal.ring.names)
    R, given = QuotientRing(ring), [f for f in ideal.generators if f]
    parts = [ideal] if len(given) < 2 else equidimensional_parts(ideal)
    loci = [a + b for a, b in combinations(parts, 2)]
    for part in parts:
        equations = given if len(parts) == 1 else list(part.generators)
        codimension = n - staircase.dimension(R.basis(Module.of_ideal(part)).ideal.leading_monomials(), n)
        found = jacobian_minors(equations, codimension) if codimension else [ring.one]
        loci.append(Ideal.of(ring, filter(None, [*equations, *found])))
    return loci[0] if len(loci) == 1 else intersection(*loci) if loci else Ideal.of(ring, [ring.one])


def tangent_cone(R: QuotientRing, ideal: Ideal) -> Ideal:
    """The forms of lowest degree of a standard basis for a local degree ordering generate it."""
    local = R.with_ordering(Ordering.simple("ds", len(ideal.ring.names)))
    basis = local.basis(Module.of_ideal(ideal).in_ring(local.ring)).nonzero()
    return basis.map(lambda f: ideal.ring.adopt(f.jet(sum(f.leading_monomial))), ideal.ring).ideal
