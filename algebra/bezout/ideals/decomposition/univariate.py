"""The polynomials in one variable that a zero-dimensional ideal contains."""

from __future__ import annotations

from math import prod
from typing import Any

from bezout.errors import BadValue
from bezout.ideals.decomposition.algebra import QuotientAlgebra, has_matrices
from bezout.ideals.decomposition.eliminants import Eliminants
from bezout.ideals.decomposition.extension import Extension
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import dimension, extended, graded, remainders
from bezout.ideals.rings import check_global, irreducible_factors, moved_back
from bezout.polynomials import Polynomial


def finite_basis(ideal: Ideal, job: str) -> Ideal:
    """The basis under dp, after checking that there are only finitely many solutions."""
    check_global(ideal.ring, job)
    basis = graded(ideal)
    if (d := dimension(basis)) > 0:
        raise BadValue(f"{job} needs an ideal of dimension 0, and this one has dimension {d}.")
    return basis


def univariate_polynomials_in(ideal: Ideal) -> list[Polynomial]:
    """The generator of I ∩ k[x_i] for each variable in turn, scaled by `ring.conventional`."""
    ring, basis = ideal.ring, finite_basis(ideal, "finding univariate polynomials")
    return [ring.conventional(ring.adopt(_minimal_polynomial(basis, i))) for i in range(len(ring.names))]


def _minimal_polynomial(basis: Ideal, i: int) -> Polynomial:
    ring = basis.ring
    for g in basis.generators:
        if set(g.variables()) <= {i}:
            return g
    if not has_matrices(ring):
        return moved_back(Eliminants(Extension(basis, ())).minimal_polynomial(ring.generators[i]), ring, [i])
    f = QuotientAlgebra(basis).multiplication(ring.generators[i]).minpoly()
    return ring.sum((ring.generators[i] ** k).scaled(c) for k, c in enumerate(f.coeffs()))


def square_free(f: Any) -> Any:
    """The product of the distinct factors of one of FLINT's univariate polynomials."""
    return prod((g for g, _ in f.factor_squarefree()[1]), start=f**0)


def zero_dimensional_radical(basis: Ideal) -> Ideal:
    """Over a perfect field, an ideal with a square-free polynomial in each variable is radical (Seidenberg 1974)."""
    ring = basis.ring
    for i in reversed(range(len(ring.names))):
        if has_matrices(ring):
            algebra = QuotientAlgebra(basis)
            matrix = algebra.multiplication(ring.generators[i])
            f = square_free(matrix.charpoly())
            if f.degree() == algebra.dimension:
                break
            (value,) = algebra.values([f], matrix)
        else:
            (value,) = remainders(basis, [ring.product(irreducible_factors(_minimal_polynomial(basis, i)))])
        if value:
            basis = extended(basis, value)
    return basis
