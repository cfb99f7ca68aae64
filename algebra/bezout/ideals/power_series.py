"""Division and standard bases for power series that are known only up to some order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from bezout import limits
from bezout.categories import Field
from bezout.errors import NotSupported
from bezout.ideals import staircase
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.modules import Vector
from bezout.polynomials import Monomial, Polynomial, PolynomialRing, monomials
from bezout.polynomials.polynomial import weighted_degree


def truncated_division(
    dividends: Module, divisors: Module, degree: int, weights: Sequence[int] | None
) -> tuple[Module, Module]:
    """The quotients and the remainders, where terms beyond the degree are dropped as they arise.

    The others are finitely many, and so the division ends under every ordering.
    """
    ring, field, rank = dividends.ring, dividends.ring.base, max(dividends.rank, divisors.rank)
    if not isinstance(field, Field):
        raise NotSupported("division up to a degree is not supported over coefficients that are not a field.")
    limits.check_entries(degree)
    columns = Module.of(ring, divisors.columns, rank).columns
    leads = [(k, Vector.of(ring, g).lead) for k, g in enumerate(columns) if any(g)][::-1]
    quotients, remainders = [], []
    for column in Module.of(ring, dividends.columns, rank).columns:
        h, q, r = [f.jet(degree, weights) for f in column], [ring.zero] * len(columns), [ring.zero] * rank
        while any(h):
            i, a, c = Vector.of(ring, h).lead
            for k, (row, b, d) in leads:
                if row == i and monomials.divides(b, a):
                    factor = ring.from_terms([(monomials.quotient(a, b), field.quotient(c, d))])
                    q[k] += factor
                    h = [f - (factor * g).jet(degree, weights) for f, g in zip(h, columns[k], strict=True)]
                    break
            else:
                r[i], h[i] = r[i] + h[i].leading_term, h[i] - h[i].leading_term
        quotients.append(q)
        remainders.append(r)
    return Module.of(ring, quotients, len(columns)), Module.of(ring, remainders, rank)


def _below(ring: PolynomialRing, rank: int, corner: Monomial) -> Module:
    """What the monomials that are less than the corner generate in each row."""
    weights, key = [-w for w in ring.ordering.matrix[0]], ring.ordering.key
    if min(weights) < 1:
        raise NotSupported("a given highest corner is supported only under a local degree ordering, such as ds.")
    d = weighted_degree(corner, weights)
    near = (a for k in range(max(weights) + 1) for a in staircase.of_weighted_degree([], weights, d + k))
    generators = monomials.minimal(a for a in near if key(a) < key(corner))
    return Module.free(ring, rank).kronecker(Module.of(ring, ([ring.monomial(a)] for a in generators)))


def basis_above(R: QuotientRing, m: Module, corner: Monomial) -> Module:
    """The standard basis modulo the monomials that are less than the corner, and without them."""
    ring, key = m.ring, m.ring.ordering.key
    basis = R.basis(m.beside(_below(ring, m.rank, corner)))
    kept = basis.map(lambda f: ring.from_terms((a, c) for a, c in f.terms() if key(a) >= key(corner)))
    return replace(kept.nonzero(), is_basis=True, shifts=m.shifts)


def normal_forms_above(R: QuotientRing, m: Module, basis: Module, corner: Monomial, tail: bool) -> Module:
    """The remainders modulo the basis and those monomials."""
    return R.normal_forms(m, basis.beside(_below(m.ring, max(m.rank, basis.rank), corner)), tail)


def lifted_factors(
    h: Polynomial, x: int, degree: int, factors: Sequence[Polynomial], cofactors: Sequence[Polynomial]
) -> list[Polynomial]:
    """Hensel's lemma: f and g with h == f*g up to this degree in the variable x.

    They start as the two monic `factors` of h at x = 0, whose combination with the `cofactors` is 1.
    """
    ring, lifted = h.ring, list(factors)
    R, weights = QuotientRing(ring), [int(i == x) for i in range(len(ring.names))]
    limits.check_entries(degree)
    for k in range(1, degree + 1):
        error = (h - lifted[0] * lifted[1]).jet(k, weights)
        for i in (0, 1):
            correction = R.normal_forms(Module.of(ring, [[error * cofactors[1 - i]]]), Module.of(ring, [[factors[i]]]))
            lifted[i] += correction.vectors[0].entry(0)
    return lifted
