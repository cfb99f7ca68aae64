"""Local standard bases from Gröbner bases under global orderings, which F4 finds much faster than Mora's algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count

from bezout.ideals import global_bases, staircase
from bezout.ideals.module import Column, ColumnTerm, Module, column_key, leading_term, tidy_column
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing, monomials, polynomial_ring
from bezout.polynomials.polynomial import weighted_degree

_TRIALS = 3
"""Of ever higher powers, where it is not known that the origin is an isolated zero. A module, whose trials
cost more and mostly fail, has one."""


def lazard_basis(m: Module, weights: Sequence[int], proof: bool) -> list[Column]:
    """A minimal standard basis. For an isolated zero under a local ordering it is the reduced one.

    A Gröbner basis of the homogenised module, with the given ordering in each degree, is a standard basis once the
    homogenising variable t is set to 1.
    """
    ring, n = m.ring, len(m.ring.names)
    graded = Block("dp", n) if set(weights) == {1} else Block("wp", n, tuple(weights))
    affine = m.in_ring(ring.with_ordering(Ordering((graded, Block("C")))))
    isolated = _part_at_origin(affine, proof) if ring.ordering.is_local and len(m.columns) >= n else None

    by_degree = Ordering((Block("a", n + 1, (*weights, 1)), *ring.ordering.blocks, Block("lp", 1)))
    projective = polynomial_ring(ring.base, (*ring.names, "<t>"), by_degree)
    start = [_homogenised(projective, column, weights) for column in (isolated or affine).columns]
    basis = global_bases.standard_basis(projective, m.rank, start, proof)
    minimal = _minimal(projective, basis)
    if isolated:
        minimal = _with_reduced_tails(projective, minimal, basis, weights)
    found = (tuple(ring.from_terms((a[:n], c) for a, c in f.terms()) for f in column) for column in minimal)
    return sorted((tidy_column(ring, column) for column in found), key=lambda c: column_key(ring, c), reverse=True)


def _part_at_origin(m: Module, proof: bool) -> Module | None:
    """A Gröbner basis of the component at the origin, if that is found to be an isolated zero.

    Adding the k-th powers of the variables removes all other zeros. If the sum holds the (k-1)-th powers too, then by
    Nakayama's lemma so does the localised module, and nothing has been added to it.
    """
    ring, n = m.ring, len(m.ring.names)

    def basis(of: Module) -> Module:
        return Module(ring, m.rank, global_bases.basis(of, proof))

    def powers(k: int) -> Module:
        return Module.free(ring, m.rank).kronecker(Module.of(ring, ([x**k] for x in ring.generators)))

    degrees = [[sum(a) for f in column for a, _ in f.terms()] for column in m.columns]
    k = 2 + 2 * min(max(map(max, degrees)), 3 * max(map(min, degrees)))
    for trial in count(1):
        cut = basis(m.beside(powers(k)))
        if not any(map(any, global_bases.normal_forms(ring, m.rank, powers(k - 1).columns, cut.columns, True, True))):
            return cut
        is_last = trial == (_TRIALS if m.rank == 1 else 1)
        if is_last and not all(staircase.is_finite(leads, n) for leads in basis(m).leading_monomials()):
            break
        k += k // 2
    return None


def _homogenised(projective: PolynomialRing, column: Column, weights: Sequence[int]) -> Column:
    """The column's ordering compares these degrees first."""
    top = max((weighted_degree(f.leading_monomial, weights) for f in column if f), default=0)

    def raised(f: Polynomial) -> Polynomial:
        if f.listed and (listed := f.listed.homogenised(weights, top, projective.ordering)):
            return Polynomial(projective, None, listed)
        return projective.from_terms(((*a, top - weighted_degree(a, weights)), c) for a, c in f.terms())

    return tuple(map(raised, column))


def _minimal(projective: PolynomialRing, basis: list[Column]) -> list[Column]:
    """Those whose leading terms are still needed without t."""
    kept: list[tuple[ColumnTerm, Column]] = []
    for lead, column in sorted(
        ((leading_term(projective, c), c) for c in basis), key=lambda e: sum(e[0].monomial[:-1])
    ):
        if not any(
            other.row == lead.row and monomials.divides(other.monomial[:-1], lead.monomial) for other, _ in kept
        ):
            kept.append((lead, column))
    return [column for _, column in kept]


def _with_reduced_tails(
    projective: PolynomialRing, minimal: list[Column], basis: list[Column], weights: Sequence[int]
) -> list[Column]:
    """The standard monomials are finitely many, so in a high enough degree t obstructs no reduction."""
    rank, t, all_weights = len(basis[0]), projective.generators[-1], (*weights, 1)
    leads = [leading_term(projective, column) for column in minimal]
    top = max(weighted_degree(leading_term(projective, column).monomial, all_weights) for column in basis)
    while True:
        raised = [
            tuple(
                projective.monomial(a) * t ** (top - weighted_degree(a, all_weights)) if i == row else projective.zero
                for i in range(rank)
            )
            for row, a, _ in leads
        ]
        tails = global_bases.normal_forms(projective, rank, raised, basis, True, True)
        terms = {(i, a[:-1]) for tail in tails for i, f in enumerate(tail) for a, _ in f.terms()}
        if not any(i == row and monomials.divides(b[:-1], a) for i, a in terms for row, b, _ in leads):
            return [tuple(f - g for f, g in zip(u, v, strict=True)) for u, v in zip(raised, tails, strict=True)]
        top *= 2
