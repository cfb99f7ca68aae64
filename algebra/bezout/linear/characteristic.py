"""The characteristic polynomial, and the choice among its algorithms."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.categories import CommutativeRing, E, Field
from bezout.categories.polynomials import HasTerms
from bezout.categories.quotients import QuotientField
from bezout.domains import univariate_polynomials
from bezout.euclid.berkowitz import berkowitz
from bezout.linear.determinant import FEW_PRODUCTS, SMALL, clearing_factor, determinant, is_large_finite_extension
from bezout.linear.entries import (
    FlintMatrix,
    Rows,
    cleared_rows,
    constant_rows,
    flint_matrix,
    has_denominators,
    has_flint_matrices,
    is_exact,
    pivot_row,
)
from bezout.linear.interpolation import Grid
from bezout.linear.laplace import expanded_determinant, expansion_cost


def characteristic_coefficients(ring: CommutativeRing[E], rows: Rows[E]) -> list[E]:
    """The coefficients of det(t - A), from t^n down."""
    n = len(rows)
    if n < 2:
        return berkowitz(ring, rows)
    if has_flint_matrices(ring):
        return _flint_coefficients(flint_matrix(ring, rows))
    if constants := constant_rows(ring, rows):
        return list(map(ring.embed, characteristic_coefficients(*constants)))
    if has_denominators(ring):
        return _over_denominators(ring, rows)
    scale = clearing_factor(ring, [a for row in rows for a in row])
    if scale != ring.one and scale in (clearing_factor(ring, row) for row in rows):
        back: Any = ring.reciprocal(scale)
        scaled = characteristic_coefficients(ring, [[scale * a for a in row] for row in rows])
        return [c * ring.power(back, k) for k, c in enumerate(scaled)]
    if isinstance(ring, Field) and is_large_finite_extension(ring):
        return _by_hessenberg_form(ring, rows)
    if n >= SMALL and (grid := Grid.of(ring, rows)):
        return grid.interpolated(_flint_coefficients, range(n + 1))
    if isinstance(ring, HasTerms) and is_exact(ring):
        line, shifted = _pencil(ring, [ring.one] * n, rows)
        if expansion_cost(shifted, FEW_PRODUCTS):
            f = expanded_determinant(line, shifted)
            return [line.coefficient(f, k) for k in range(n, -1, -1)]
    return berkowitz(ring, rows)


def _pencil(ring: CommutativeRing[E], diagonal: Sequence[E], rows: Rows[E]) -> tuple[Any, Rows[Any]]:
    """The ring of polynomials in t, and in it the matrix t*D - A, for the matrix D that has this diagonal."""
    line = univariate_polynomials(ring, "t")
    shifted = [[line.constant(-a) for a in row] for row in rows]
    for i, d in enumerate(diagonal):
        shifted[i][i] += line.monomial(d, 1)
    return line, shifted


def _over_denominators(field: QuotientField[E], rows: Rows[E]) -> list[E]:
    """With the denominators of the rows on the diagonal of D, det(t - A) is det(t*D - D*A) / det(D)."""
    R, (above, denominators) = field.base, cleared_rows(field, rows)
    if all(d == denominators[0] for d in denominators):
        scaled = characteristic_coefficients(R, above)
        return [field.fraction(c, R.power(denominators[0], k)) for k, c in enumerate(scaled)]
    line, shifted = _pencil(R, denominators, above)
    f, d = determinant(line, shifted), R.product(denominators)
    return [field.fraction(line.coefficient(f, k), d) for k in range(len(rows), -1, -1)]


def hessenberg_form(field: Field[E], rows: Rows[E]) -> list[list[E]]:
    """A similar matrix with only zeros below its subdiagonal (Cohen 1993)."""
    H, n = [list(row) for row in rows], len(rows)
    for m in range(1, n - 1):
        k = pivot_row(field, H, m, m - 1)
        if k is None:
            continue
        H[m], H[k] = H[k], H[m]
        inverse = field.inverse(H[m][m - 1])
        multipliers = {i: H[i][m - 1] * inverse for i in range(m + 1, n) if H[i][m - 1]}
        for i, u in multipliers.items():
            H[i] = [a - u * b if b else a for a, b in zip(H[i], H[m], strict=True)]
        for row in H:
            row[m], row[k] = row[k], row[m]
            row[m] += field.sum(u * row[i] for i, u in multipliers.items())
    return H


def _by_hessenberg_form(field: Field[E], rows: Rows[E]) -> list[E]:
    """In about n^3 products."""
    H, n = hessenberg_form(field, rows), len(rows)
    leading = [[field.one]]  # The characteristic polynomials of the leading blocks, from the constant term up.
    for m in range(n):
        f, subdiagonal = [field.zero, *leading[m]], field.one
        for i in range(m, -1, -1):
            c = subdiagonal * H[i][m]
            f[: i + 1] = [a - c * b for a, b in zip(f, leading[i], strict=False)]
            subdiagonal *= H[i][i - 1]
        leading.append(f)
    return leading[n][::-1]


def _flint_coefficients(matrix: FlintMatrix) -> list[Any]:
    return list(reversed(matrix.charpoly().coeffs()))
