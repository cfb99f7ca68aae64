"""Row reduction."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.categories import E, EuclideanDomain, Field


def row_echelon(domain: EuclideanDomain[E], rows: Sequence[Sequence[E]]) -> list[list[E]]:
    """The Hermite normal form, which over a field is the reduced row echelon form."""
    a, top = [list(row) for row in rows], 0

    def reduce(i: int, j: int) -> None:
        q = domain.quotient(a[i][j], a[top][j])
        a[i] = [u - q * v for u, v in zip(a[i], a[top], strict=True)]

    for j in range(len(a[0]) if a else 0):
        for i in range(top + 1, len(a)):
            while a[i][j]:  # Euclid's algorithm on two rows.
                a[top], a[i] = a[i], a[top]
                reduce(i, j)
        if top < len(a) and a[top][j]:
            unit = domain.leading_unit(a[top][j])
            a[top] = [domain.exact_quotient(u, unit) for u in a[top]]
            for i in range(top):
                reduce(i, j)
            top += 1
    return a


def null_space(field: Field[E], rows: Sequence[Sequence[E]]) -> list[list[E]]:
    """A basis of the solutions of A*v == 0, with one vector for each column that has no pivot."""
    width = len(rows[0]) if rows else 0
    pivots = {next(j for j, a in enumerate(row) if a): row for row in row_echelon(field, rows) if any(row)}
    return [
        [-pivots[j][free] if j in pivots else field.one if j == free else field.zero for j in range(width)]
        for free in range(width)
        if free not in pivots
    ]
