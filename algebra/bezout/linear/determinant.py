"""The determinant, and the choice among its algorithms."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, cast

from bezout.categories import CommutativeRing, E, Field, IntegralDomain
from bezout.categories.polynomials import HasTerms
from bezout.domains import ResidueRing
from bezout.euclid.berkowitz import division_free_determinant
from bezout.linear.echelon import fraction_free_echelon
from bezout.linear.entries import (
    Rows,
    cleared_rows,
    constant_rows,
    flint_matrix,
    has_denominators,
    has_flint_matrices,
    is_exact,
    over_common_denominator,
)
from bezout.linear.interpolation import Grid
from bezout.linear.laplace import expanded_determinant, expansion_cost

SMALL = 6
"""For a smaller matrix, interpolation does not repay the rewriting of the entries."""

FEW_PRODUCTS = 6000
"""Up to here, a full 10 x 10 matrix, Laplace's expansion may be faster than interpolation."""

_MANY_PRODUCTS = 120_000
"""Up to here, a full 14 x 14 matrix, it beats elimination, which multiplies and divides long polynomials."""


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
    elif n > 3 and (constants := constant_rows(ring, rows)):
        found = ring.embed(determinant(*constants))
    elif n > 3 and (scales := [clearing_factor(ring, row) for row in rows]) != [ring.one] * n:
        above = [[scale * a for a in row] for row, scale in zip(rows, scales, strict=True)]
        found = determinant(ring, above) * cast(E, ring.reciprocal(ring.product(scales)))
    elif n >= SMALL and (grid := _grid(ring, rows)):
        (found,) = grid.interpolated(lambda M: [M.det()], [n])
    elif isinstance(ring, HasTerms) and expansion_cost(rows, _MANY_PRODUCTS) is not None:
        found = expanded_determinant(ring, rows)
    elif isinstance(ring, Field) or (isinstance(ring, IntegralDomain) and is_exact(ring)):  # Floats leave remainders.
        triangle, pivots, is_odd = fraction_free_echelon(ring, rows, reduced=False)
        found = ring.zero if len(pivots) < n else -triangle[-1][-1] if is_odd else triangle[-1][-1]
    else:
        found = division_free_determinant(ring, rows)
    result: E = found
    return result


def _grid(ring: CommutativeRing[E], rows: Rows[E]) -> Grid | None:
    """The points to interpolate a determinant from, unless another way is faster."""
    if is_large_finite_extension(ring):
        return None
    products = expansion_cost(rows, FEW_PRODUCTS) if isinstance(ring, HasTerms) else None
    if products is None:
        return Grid.of(ring, rows)
    return Grid.of(ring, rows, most_points=products / (4 + len(rows) ** 3 / 1000))


def is_large_finite_extension(ring: CommutativeRing[E]) -> bool:
    """Whether this is a finite field of so high a degree that eliminating in it beats lifting to polynomials."""
    return isinstance(ring, ResidueRing) and isinstance(ring, Field) and bool(ring.size) and ring.degree > 3


def clearing_factor(ring: CommutativeRing[E], entries: Sequence[E]) -> E:
    """For polynomials whose coefficients have denominators, the constant that clears them. Otherwise 1."""
    if not isinstance(ring, HasTerms) or not has_denominators(field := (notation := ring.notation(entries)).base):
        return ring.one
    _, d = over_common_denominator(field, (c for f in entries for _, c in notation.terms(f)))
    return ring.embed(field.embed(d))
