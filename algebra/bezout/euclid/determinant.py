"""Determinants: by Bareiss's fraction-free elimination, and without any division."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.categories import CommutativeRing, E, IntegralDomain


def determinant(domain: IntegralDomain[E], rows: Sequence[Sequence[E]]) -> E:
    """The determinant of a square matrix.

    After step k every entry is a minor of size k + 1 (Sylvester's identity), so each division is exact.
    """
    a = [list(row) for row in rows]
    n, previous, swapped = len(a), domain.one, False
    for k in range(n):
        pivot = next((i for i in range(k, n) if a[i][k]), None)
        if pivot is None:
            return domain.zero
        if pivot != k:
            a[k], a[pivot], swapped = a[pivot], a[k], not swapped
        for i in range(k + 1, n):
            for j in range(k + 1, n):
                a[i][j] = domain.exact_quotient(a[k][k] * a[i][j] - a[i][k] * a[k][j], previous)
        previous = a[k][k]
    return -previous if swapped else previous


def division_free_determinant(ring: CommutativeRing[E], rows: Sequence[Sequence[E]]) -> E:
    """Bird's algorithm, for rings with zero divisors. It takes n^4 steps where Bareiss takes n^3."""
    n, x = len(rows), rows
    for _ in range(n - 1):
        diagonal = [-ring.sum(x[k][k] for k in range(i + 1, n)) for i in range(n)]
        x = [
            [diagonal[i] * rows[i][j] + ring.sum(x[i][k] * rows[k][j] for k in range(i + 1, n)) for j in range(n)]
            for i in range(n)
        ]
    return ring.one if n == 0 else x[0][0] if n % 2 else -x[0][0]
