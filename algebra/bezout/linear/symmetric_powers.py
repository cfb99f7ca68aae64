"""The map that a matrix induces on symmetric powers."""

from __future__ import annotations

from itertools import combinations_with_replacement

from bezout import limits
from bezout.categories import E
from bezout.linear.matrix import Matrix


def symmetric_basis(n: int, k: int) -> list[tuple[int, ...]]:
    """The products of k among n unit vectors, as their sorted indices, in reverse lexicographic order."""
    limits.check_entries(limits.choose(n + k - 1, k) * k)
    return list(combinations_with_replacement(range(n), k))[::-1]


def symmetric_power(A: Matrix[E], k: int) -> Matrix[E]:
    """A product of unit vectors goes to the product of their columns, which are read as linear forms."""
    ring, rows, columns = A.ring, symmetric_basis(A.height, k), symmetric_basis(A.width, k)
    limits.check_entries(len(rows) * len(columns))

    def image(factors: tuple[int, ...]) -> list[E]:
        product: dict[tuple[int, ...], E] = {(): ring.one}
        for j in factors:
            terms = [(tuple(sorted((*a, i))), c * row[j]) for a, c in product.items() for i, row in enumerate(A.rows)]
            product = {}
            for a, c in terms:
                product[a] = product.get(a, ring.zero) + c
        return [product[a] for a in rows]

    return Matrix.of(ring, map(image, columns)).transpose()
