"""Inverses and adjugates of square matrices."""

from __future__ import annotations

from functools import partial
from operator import add
from typing import Any

from bezout.categories import CommutativeRing, E, Field
from bezout.categories.polynomials import HasTerms
from bezout.categories.quotients import QuotientField
from bezout.linear.characteristic import characteristic_coefficients
from bezout.linear.determinant import SMALL, determinant
from bezout.linear.echelon import row_echelon
from bezout.linear.entries import (
    FlintMatrix,
    Rows,
    cleared_rows,
    constant_rows,
    diagonal_rows,
    embedded_rows,
    flint_matrix,
    has_denominators,
    has_flint_matrices,
    is_exact,
)
from bezout.linear.interpolation import Grid
from bezout.linear.laplace import expanded_minors
from bezout.linear.product import product

_LARGEST_EXPANDED = 12
"""All cofactors together take about n/2 times the products of the determinant, and keep up to 2^n minors for each."""


def inverse(ring: CommutativeRing[E], rows: Rows[E]) -> Rows[E] | None:
    """The inverse, if the determinant is a unit."""
    n = len(rows)
    if (constants := constant_rows(ring, rows)) and isinstance(constants[0], Field):
        found = inverse(*constants)
        return found and embedded_rows(ring, found)
    if has_denominators(ring):
        above, denominators = cleared_rows(ring, rows)
        d = determinant(ring.base, above)
        return _with_fractions(ring, adjugate(ring.base, above), denominators, d) if d else None
    if isinstance(ring, Field) and (is_exact(ring) or determinant(ring, rows)):
        unit = diagonal_rows(ring, [ring.one] * n)
        reduced = row_echelon(ring, [[*a, *b] for a, b in zip(rows, unit, strict=True)])
        return [row[n:] for row in reduced] if not rows or reduced[-1][n - 1] or not is_exact(ring) else None
    scale = ring.reciprocal(determinant(ring, rows))
    return None if scale is None else [[scale * a for a in row] for row in adjugate(ring, rows)]


def adjugate(ring: CommutativeRing[E], rows: Rows[E]) -> Rows[E]:
    """The transposed matrix of the cofactors. Its product with the matrix is the determinant."""
    n, entries = len(rows), None
    if n < 2:
        return [[ring.one]] * n
    if has_flint_matrices(ring):
        entries = _flint_adjugate(ring, flint_matrix(ring, rows))
    elif constants := constant_rows(ring, rows):
        return embedded_rows(ring, adjugate(*constants))
    elif has_denominators(ring):
        above, denominators = cleared_rows(ring, rows)
        return _with_fractions(ring, adjugate(ring.base, above), denominators, ring.base.product(denominators))
    elif n >= SMALL and not (isinstance(ring, Field) and ring.size) and (grid := Grid.of(ring, rows)):
        entries = grid.interpolated(partial(_flint_adjugate, grid.scalars), [n - 1] * n * n)
    if entries:
        return [entries[i * n : (i + 1) * n] for i in range(n)]
    if n < SMALL or (n <= _LARGEST_EXPANDED and isinstance(ring, HasTerms)):
        without = [row[::-1] for row in expanded_minors(ring, rows, n - 1)[::-1]]
        return [[-without[j][i] if (i + j) % 2 else without[j][i] for j in range(n)] for i in range(n)]
    if isinstance(ring, Field) and (d := determinant(ring, rows)):
        return [[d * a for a in row] for row in inverse(ring, rows) or ()]
    return _by_cayley_hamilton(ring, rows)


def _with_fractions(field: QuotientField[E], rows: Rows[Any], scales: list[Any], d: Any) -> Rows[E]:
    """Each column times its scale, over the denominator d."""
    return [[field.fraction(a * e, d) for a, e in zip(row, scales, strict=True)] for row in rows]


def _flint_adjugate(ring: CommutativeRing[E], matrix: FlintMatrix) -> list[E]:
    """The entries of the adjugate, row by row."""
    n = matrix.nrows()
    if (d := matrix.det()) and isinstance(ring, Field):
        return list((matrix.inv() * d).entries())
    if d:  # Over Z, the fraction-free form of (A | 1) spares the gcds of an inverse over Q.
        unit = diagonal_rows(ring, [ring.one] * n)
        reduced, denominator, _ = flint_matrix(ring, list(map(add, matrix.tolist(), unit))).rref()
        return [a * d // denominator for row in reduced.tolist() for a in row[n:]]
    if matrix.rank() < n - 1:
        return [ring.zero for _ in range(n * n)]
    return [a for row in _by_cayley_hamilton(ring, matrix.tolist()) for a in row]


def _by_cayley_hamilton(ring: CommutativeRing[E], rows: Rows[E]) -> Rows[E]:
    last = resolvent_coefficients(ring, rows, characteristic_coefficients(ring, rows))[-1]
    return last if len(rows) % 2 else [[-a for a in row] for row in last]


def resolvent_coefficients(ring: CommutativeRing[E], rows: Rows[E], characteristic: list[E]) -> list[Rows[E]]:
    """The coefficients of the adjugate of t - A from t^(n-1) down, given those of det(t - A).

    They are the steps of Horner's rule for the characteristic polynomial at A, by Cayley and Hamilton's theorem.
    """
    found: list[Rows[E]] = [diagonal_rows(ring, [ring.one] * len(rows))]
    for c in characteristic[1:-1]:
        step = product(ring, found[-1], rows)
        found.append([[a + c if i == j else a for j, a in enumerate(row)] for i, row in enumerate(step)])
    return found
