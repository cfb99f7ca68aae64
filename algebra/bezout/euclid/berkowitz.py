"""The characteristic polynomial without any division, which resultants and residues need beside zero divisors."""

from __future__ import annotations

from collections.abc import Sequence
from operator import mul

from bezout.categories import CommutativeRing, E


def berkowitz(ring: CommutativeRing[E], rows: Sequence[Sequence[E]]) -> list[E]:
    """The coefficients of det(t - A) from t^n down, in about n^4/4 products (Berkowitz 1984)."""
    coefficients = [ring.one]
    for k, row in enumerate(rows):
        column, toeplitz = [rows[i][k] for i in range(k)], [ring.one, -row[k]]
        for _ in range(k):
            toeplitz.append(-ring.sum(map(mul, row, column)))
            column = [ring.sum(map(mul, rows[i], column)) for i in range(k)]
        coefficients = [
            ring.sum(toeplitz[i - j] * c for j, c in enumerate(coefficients[: i + 1])) for i in range(k + 2)
        ]
    return coefficients


def division_free_determinant(ring: CommutativeRing[E], rows: Sequence[Sequence[E]]) -> E:
    """The determinant, as the constant coefficient of the characteristic polynomial."""
    c = berkowitz(ring, rows)[-1]
    return -c if len(rows) % 2 else c
