"""Minors, ranks and adjugates, over any integral domain."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import combinations

from bezout import limits
from bezout.categories import CommutativeRing, E, IntegralDomain

Rows = Sequence[Sequence[E]]


def minors(ring: CommutativeRing[E], rows: Rows[E], k: int) -> list[list[E]]:
    """The k x k minors, with the choices of rows and of columns in lexicographic order.

    Laplace's expansion needs no division, and here shares its smaller minors among all the larger ones.
    """
    height, width = len(rows), len(rows[0]) if rows else 0
    k = min(k, max(height, width) + 1)
    limits.check_entries(limits.choose(height, k) * limits.choose(width, min(k, width // 2)))

    @cache
    def minor(I: tuple[int, ...], J: tuple[int, ...]) -> E:
        if not I:
            return ring.one
        terms = ((n, rows[I[0]][j] * minor(I[1:], J[:n] + J[n + 1 :])) for n, j in enumerate(J) if rows[I[0]][j])
        return ring.sum(-term if n % 2 else term for n, term in terms)

    return [[minor(I, J) for J in combinations(range(width), k)] for I in combinations(range(height), k)]


def fraction_free_echelon(
    domain: IntegralDomain[E], rows: Rows[E], reduced: bool = True
) -> tuple[list[list[E]], list[int]]:
    """The nonzero rows of d times the reduced row echelon form, where d is a maximal minor; and the pivots' columns.

    Unless it is `reduced`, rows are cleared only downwards, and the k-th has k x k minors as its entries.
    """
    a, previous = [list(row) for row in rows], domain.one
    pivots: list[int] = []
    for j in range(len(a[0])):
        k = len(pivots)
        found = next((i for i in range(k, len(a)) if a[i][j]), None)
        if found is None:
            continue
        a[k], a[found] = a[found], a[k]
        pivot = a[k][j]
        for i in (i for i in range(0 if reduced else k, len(a)) if i != k):
            a[i] = [domain.exact_quotient(pivot * x - a[i][j] * y, previous) for x, y in zip(a[i], a[k], strict=True)]
        previous = pivot
        pivots.append(j)
    return a[: len(pivots)], pivots


def characteristic_coefficients(ring: CommutativeRing[E], rows: Rows[E]) -> list[E]:
    """The coefficients of det(t - A) from t^n down, by Berkowitz's algorithm, which needs no division."""
    coefficients = [ring.one]
    for k, row in enumerate(rows):
        column, toeplitz = [rows[i][k] for i in range(k)], [ring.one, -row[k]]
        for _ in range(k):
            toeplitz.append(-ring.sum(a * b for a, b in zip(row, column, strict=False)))
            column = [ring.sum(a * b for a, b in zip(rows[i], column, strict=False)) for i in range(k)]
        coefficients = [
            ring.sum(toeplitz[i - j] * c for j, c in enumerate(coefficients[: i + 1])) for i in range(k + 2)
        ]
    return coefficients
