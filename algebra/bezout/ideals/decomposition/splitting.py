"""Splitting a zero-dimensional ideal by linear algebra alone, over Q or a prime field.

If an element a of A = k[x]/I has the characteristic polynomial g1^e1 * g2^e2 * ..., then I is the intersection of the
I + <g(a)^e>. The linear functionals that vanish on such a piece are the images of all functionals under h(a), where h
is the product of the other factors, and they give its basis by one echelon form.
"""

from __future__ import annotations

from random import Random
from typing import Any, NamedTuple

from flint import fmpq_mat, nmod_mat

from bezout.ideals.decomposition.algebra import QuotientAlgebra
from bezout.ideals.ideal import Ideal
from bezout.linear.entries import FlintMatrix

_MOST_FUNCTIONALS = 12
"""Each one generates a cyclic subspace. A point that needs more is left to Gröbner bases."""

_MOST_REPEATED = 40
"""Over Q the echelon forms of fatter points have huge entries, so these too are left to Gröbner bases."""


class Piece(NamedTuple):
    ideal: Ideal
    is_maximal: bool
    """True is a proof. False proves nothing."""


def pieces(basis: Ideal) -> list[Piece]:
    """Reduced bases of coprime ideals whose intersection is the given one. Mostly they are primary."""
    algebra, ring, rng = QuotientAlgebra(basis), basis.ring, Random(0)
    bound = algebra.dimension**2 if ring.characteristic else algebra.dimension
    matrix = algebra.multiplication(ring.sum(ring.from_int(rng.randint(-bound, bound)) * x for x in ring.generators))
    if not ring.characteristic and _repeated_eigenvalues(matrix) > _MOST_REPEATED:
        return [Piece(basis, False)]
    characteristic = matrix.charpoly()
    factors = characteristic.factor()[1]
    if len(factors) == 1:
        return [Piece(basis, factors[0][1] == 1)]
    orbits: list[FlintMatrix] = []
    tails = algebra.coordinates(list(map(ring.monomial, algebra.leads)))
    found = []
    for g, e in factors:
        k, h = g.degree() * e, (characteristic // g**e).coeffs()
        multiples = algebra.matrix([[0] * j + h + [0] * (k - 1 - j) for j in range(k)])
        rows: list[Any] = []
        for attempt in range(_MOST_FUNCTIONALS):
            if attempt == len(orbits):
                orbits.append(_orbit(algebra, matrix, rng))
            echelon, rank = algebra.matrix(rows + (multiples * orbits[attempt]).tolist()).rref()
            rows = echelon.tolist()[:rank]
            if rank == k:
                break
        else:
            return [Piece(basis, False)]
        found.append(Piece(_annihilated(algebra, rows, tails), e == 1))
    return found


def _repeated_eigenvalues(matrix: fmpq_mat) -> int:
    """The greatest number of eigenvalues, counted with repetition, that share a multiplicity above 1.

    It is a guess, made modulo a prime.
    """
    factors = nmod_mat(matrix.numer_denom()[0], 2**31 - 1).charpoly().factor_squarefree()[1]
    return max((g.degree() * e for g, e in factors if e > 1), default=0)


def _orbit(algebra: QuotientAlgebra, matrix: FlintMatrix, rng: Random) -> FlintMatrix:
    """Row j is the functional v -> w(a^j * v), for one random w."""
    functional, rows = algebra.matrix([[rng.randint(-99, 99)] for _ in range(algebra.dimension)]), []
    for _ in range(algebra.dimension):
        rows.append(functional.entries())
        functional = matrix * functional
    return algebra.matrix(rows)


def _annihilated(algebra: QuotientAlgebra, echelon: list[Any], tails: FlintMatrix) -> Ideal:
    """The ideal on which the rows vanish. The pivots are its standard monomials, and each column is a normal form."""
    ring, old = algebra.ring, algebra.monomials
    standard = [old[next(j for j, c in enumerate(row) if c)] for row in echelon]
    columns = algebra.matrix(echelon).transpose()
    forms = dict(zip([*old, *algebra.leads], columns.tolist() + (tails * columns).tolist(), strict=True))
    leads = ring.ordering.corners(forms.keys() - standard)
    basis = (ring.monomial(a) - ring.from_terms(zip(standard, forms[a], strict=True)) for a in leads)
    return Ideal.of(ring, map(ring.conventional, basis), is_basis=True)
