"""k[x]/I for a zero-dimensional ideal over Q or a prime field, as a vector space on which polynomials act."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout import limits
from bezout.domains import QQ
from bezout.domains.numbers.modular import PrimeField
from bezout.ideals import staircase
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import remainders
from bezout.linear.entries import FlintMatrix, Rows, flint_matrix, scattered
from bezout.polynomials import Polynomial, PolynomialRing


def has_matrices(ring: PolynomialRing) -> bool:
    """Whether the coefficients are Q or a prime field whose elements fit a machine word."""
    return ring.base is QQ or (isinstance(ring.base, PrimeField) and ring.base.fits_word)


class QuotientAlgebra:
    """Elements are rows of coordinates with respect to the standard monomials, upwards. The ideal is a basis."""

    def __init__(self, ideal: Ideal) -> None:
        self.ideal, self.ring = ideal, ideal.ring
        leads, n = ideal.leading_monomials(), len(self.ring.names)
        self.dimension = staircase.count_standard_monomials(leads, n)
        limits.check_entries(self.dimension**2)
        self.leads, self.monomials = leads, sorted(staircase.standard_monomials(leads, n), key=self.ring.ordering.key)
        self._columns = {a: j for j, a in enumerate(self.monomials)}

    def matrix(self, rows: Rows[Any]) -> FlintMatrix:
        """FLINT's matrix with these coefficients."""
        return flint_matrix(self.ring.base, rows)

    def coordinates(self, polynomials: Sequence[Polynomial]) -> FlintMatrix:
        """The matrix with a row for each polynomial."""
        forms = enumerate(remainders(self.ideal, polynomials))
        places = ((i, self._columns[a], c) for i, f in forms for a, c in f.terms())
        return scattered(self.ring.base, len(polynomials), self.dimension, places)

    def multiplication(self, a: Polynomial) -> FlintMatrix:
        """The matrix M such that v*M is the product of v and a.

        Its eigenvalues are the values of a at the solutions, counted with their multiplicities (Stickelberger).
        """
        return self.coordinates([a * self.ring.monomial(b) for b in self._columns])

    def values(self, polynomials: Sequence[Any], multiplication: FlintMatrix) -> list[Polynomial]:
        """The normal form of f(a) for each of FLINT's univariate polynomials f, from the matrix of a."""
        power = self.coordinates([self.ring.one])
        sums = [power * f[0] for f in polynomials]
        for k in range(1, max(f.degree() for f in polynomials) + 1):
            power = power * multiplication
            sums = [v + power * f[k] if f[k] else v for v, f in zip(sums, polynomials, strict=True)]
        return [self.ring.from_terms(zip(self._columns, v.entries(), strict=True)) for v in sums]
