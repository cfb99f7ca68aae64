"""Sylvester's matrix with its determinant."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout import limits
from bezout.categories import UnivariatePolynomials
from bezout.domains import univariate_polynomials
from bezout.errors import BadValue
from bezout.euclid.sylvester import sylvester_rows
from bezout.linear import Matrix
from bezout.polynomials import Polynomial
from bezout.teaching.record import Part, Record, grid, named

LARGEST_MATRIX = 200


@dataclass(frozen=True)
class SylvesterMatrix(Record):
    """Its first `rows_of_f` rows hold the coefficients of f."""

    variable: str
    matrix: Matrix[Any]
    rows_of_f: int
    determinant: Any

    def parts(self) -> dict[str, Part]:
        ring = self.matrix.ring
        return {"matrix": grid(ring, self.matrix.rows)} | named(ring, determinant=self.determinant)


def sylvester(ring: UnivariatePolynomials[Any, Any], f: Any, g: Any) -> SylvesterMatrix:
    if not f or not g:
        raise BadValue("zero has no degree, and so no Sylvester matrix.", "Its resultant with anything is 0.")
    if ring.degree(f) == ring.degree(g) == 0:
        raise BadValue(
            f"`{ring.variable}` occurs in neither polynomial, so the Sylvester matrix is empty.",
            "Name a variable that occurs.",
        )
    limits.check(ring.degree(f) + ring.degree(g), LARGEST_MATRIX, "rows in a Sylvester matrix")
    matrix = Matrix.of(ring.base, sylvester_rows(ring, f, g))
    return SylvesterMatrix(ring.variable, matrix, ring.degree(g), matrix.determinant())


def sylvester_in(f: Polynomial, g: Polynomial, x: int) -> SylvesterMatrix:
    """For polynomials in several variables, as polynomials in the one with the index x."""
    ring = univariate_polynomials(f.ring, f.ring.names[x])
    return sylvester(ring, *(ring.from_terms(h.coefficients_in(x).items()) for h in (f, g)))
