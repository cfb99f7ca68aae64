"""The determinant and the characteristic polynomial, each with the choice among its algorithms."""

from __future__ import annotations

from typing import Any

from bezout.categories import CommutativeRing, E, IntegralDomain
from bezout.categories.polynomials import HasTerms
from bezout.domains import univariate_polynomials
from bezout.euclid.berkowitz import berkowitz, division_free_determinant
from bezout.linear.echelon import fraction_free_echelon
from bezout.linear.entries import (
    FlintMatrix,
    Rows,
    cleared_rows,
    constant_rows,
    flint_matrix,
    has_denominators,
    has_flint_matrices,
    is_exact,
    over_common_denominator,
)
from bezout.linear.interpolation import interpolated
from bezout.linear.minors import expanded_determinant, expands_within

SMALL = 6
"""For a smaller matrix, interpolation does not repay the rewriting of the entries."""

_FEW_PRODUCTS = 2500
"""Laplace's expansion comes first if it takes no more. A full 9 x 9 matrix takes 2,304."""

_MANY_PRODUCTS = 120_000
"""Up to here, a full 14 x 14 matrix, it still beats elimination, which multiplies and divides long polynomials."""


def suits_expansion(ring: CommutativeRing[E], rows: Rows[E], products: int = _FEW_PRODUCTS) -> bool:
    """Whether this is a matrix of polynomials whose determinant Laplace's expansion finds in so many products."""
    return isinstance(ring, HasTerms) and is_exact(ring) and expands_within(rows, products)


def determinant(ring: CommutativeRing[E], rows: Rows[E]) -> E:
    """The determinant of a square matrix."""
    n = len(rows)
    found: Any
    if n < 2:
        found = rows[0][0] if rows else ring.one
    elif has_flint_matrices(ring):
        found = flint_matrix(ring, rows).det()
    elif has_denominators(ring):
        above, denominators = cleared_rows(ring, rows)
        found = ring.fraction(determinant(ring.base, above), ring.base.product(denominators))
    elif n > 3 and (constants := constant_rows(ring, rows)) and isinstance(constants[0], CommutativeRing):
        found = ring.embed(determinant(constants[0], constants[1]))
    elif suits_expansion(ring, rows, _FEW_PRODUCTS + 10 * n * n):
        found = expanded_determinant(ring, rows)
    elif n >= SMALL and (values := interpolated(ring, rows, lambda _, M: [M.det()], [n])):
        (found,) = values
    elif suits_expansion(ring, rows, _MANY_PRODUCTS):
        found = expanded_determinant(ring, rows)
    elif isinstance(ring, IntegralDomain):
        triangle, pivots, is_odd = fraction_free_echelon(ring, rows, reduced=False)
        found = ring.zero if len(pivots) < n else -triangle[-1][-1] if is_odd else triangle[-1][-1]
    else:
        found = division_free_determinant(ring, rows)
    result: E = found
    return result


def characteristic_coefficients(ring: CommutativeRing[E], rows: Rows[E]) -> list[E]:
    """The coefficients of det(t - A), from t^n down."""
    n = len(rows)
    if n < 2:
        return berkowitz(ring, rows)
    if has_flint_matrices(ring):
        return _flint_coefficients(flint_matrix(ring, rows))
    if (constants := constant_rows(ring, rows)) and isinstance(constants[0], CommutativeRing):
        return list(map(ring.embed, characteristic_coefficients(constants[0], constants[1])))
    if has_denominators(ring):
        above, d = over_common_denominator(ring, (a for row in rows for a in row))
        scaled = characteristic_coefficients(ring.base, [above[i * n : (i + 1) * n] for i in range(n)])
        return [ring.fraction(c, ring.base.power(d, k)) for k, c in enumerate(scaled)]
    if n >= SMALL and (values := interpolated(ring, rows, lambda _, M: _flint_coefficients(M), range(n + 1))):
        return values
    if isinstance(ring, HasTerms):
        line: Any = univariate_polynomials(ring, "t")
        shifted = [[line.constant(-a) for a in row] for row in rows]
        for i in range(n):
            shifted[i][i] += line.x
        if suits_expansion(line, shifted, _FEW_PRODUCTS + 10 * n * n):
            f = expanded_determinant(line, shifted)
            return [line.coefficient(f, k) for k in range(n, -1, -1)]
    return berkowitz(ring, rows)


def _flint_coefficients(matrix: FlintMatrix) -> list[Any]:
    return list(reversed(matrix.charpoly().coeffs()))
