"""All minors of one size, and the choice among the ways to find them."""

from __future__ import annotations

from itertools import combinations

from bezout import limits
from bezout.categories import CommutativeRing, E
from bezout.linear.determinant import determinant
from bezout.linear.entries import Rows, is_exact
from bezout.linear.inverse import adjugate
from bezout.linear.laplace import expanded_minors

_LARGE = 10
"""From this size on, the smaller minors that Laplace's expansion shares may far outnumber those that are wanted."""


def minors(ring: CommutativeRing[E], rows: Rows[E], k: int) -> list[list[E]]:
    """The k x k minors, with the choices of rows and of columns in lexicographic order."""
    height, width = len(rows), len(rows[0]) if rows else 0
    if not (_LARGE <= k <= min(height, width) and is_exact(ring)):
        return expanded_minors(ring, rows, k)
    if height == width == k + 1:
        A = adjugate(ring, rows)
        return [[-A[j][i] if (i + j) % 2 else A[j][i] for j in range(k, -1, -1)] for i in range(k, -1, -1)]
    if width > k + 2:
        return expanded_minors(ring, rows, k)
    limits.check_entries(limits.choose(height, k) * limits.choose(width, k) * k * k)
    return [
        [determinant(ring, [[row[j] for j in J] for row in chosen]) for J in combinations(range(width), k)]
        for chosen in combinations(rows, k)
    ]
