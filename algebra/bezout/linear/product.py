"""The product of matrices."""

from __future__ import annotations

from operator import add, mul

from bezout.categories import E, Ring
from bezout.categories.polynomials import Exponents, Term
from bezout.linear.entries import (
    FlintMatrix,
    Rows,
    by_monomial,
    cleared_rows,
    constant_rows,
    embedded_rows,
    flint_matrix,
    flint_notation,
    has_denominators,
    has_flint_matrices,
    is_exact,
    scattered,
)

_SMALL = 6
"""If a side is shorter, rewriting the entries takes longer than multiplying them."""


def product(ring: Ring[E], A: Rows[E], B: Rows[E]) -> Rows[E]:
    """A*B, where A has as many columns as B has rows."""
    shortest = min(len(A), len(B), len(B[0]) if B else 0)
    if shortest and has_flint_matrices(ring):
        rows: Rows[E] = (flint_matrix(ring, A) * flint_matrix(ring, B)).tolist()
        return rows
    columns = list(zip(*B, strict=True))
    if shortest >= _SMALL and has_denominators(ring):
        (left, ds), (right, es) = cleared_rows(ring, A), cleared_rows(ring, columns)
        above = product(ring.base, left, list(zip(*right, strict=True)))
        return [
            [ring.fraction(a, d * e) for a, e in zip(row, es, strict=True)] for row, d in zip(above, ds, strict=True)
        ]
    if shortest >= _SMALL and (found := _by_coefficients(ring, A, B)):
        return found
    if not is_exact(ring):
        if shortest >= _SMALL and (constants := constant_rows(ring, [*A, *B])):
            base, both = constants
            return embedded_rows(ring, product(base, both[: len(A)], both[len(A) :]))
        return [[ring.sum(map(mul, row, column)) for column in columns] for row in A]
    sparse_rows, sparse_columns = ([{k: a for k, a in enumerate(line) if a} for line in M] for M in (A, columns))
    return [[ring.sum([a * v[k] for k, a in u.items() if k in v]) for v in sparse_columns] for u in sparse_rows]


def _by_coefficients(ring: Ring[E], A: Rows[E], B: Rows[E]) -> Rows[E] | None:
    """Multiply as polynomials whose coefficients are FLINT's matrices. None if too many monomials make that slower."""
    notation = flint_notation(ring, [f for row in (*A, *B) for f in row if f])
    if notation is None:
        return None
    height, inner, width = len(A), len(B), len(B[0])
    left, right = by_monomial(notation, A), by_monomial(notation, B)

    # The costs are in microseconds, roughly.
    pairs = sum(sum(1 for row in A if row[k]) * sum(map(bool, B[k])) for k in range(inner))
    pairs_of_terms = sum(map(len, left.values())) * sum(map(len, right.values())) / inner
    saved = 3 * pairs + pairs_of_terms / 30 - len(left) * len(right) * (3 + height * width * (inner + 10) / 300)
    if saved < 0 or saved < height * width * len({tuple(map(add, a, b)) for a in left for b in right}):
        return None

    sums: dict[Exponents, FlintMatrix] = {}
    factors = {b: scattered(notation.base, inner, width, places) for b, places in right.items()}
    for a, places in left.items():
        M = scattered(notation.base, height, inner, places)
        for b, N in factors.items():
            c = tuple(map(add, a, b))
            sums[c] = sums[c] + M * N if c in sums else M * N
    terms: list[list[Term]] = [[] for _ in range(height * width)]
    for c, M in sums.items():
        for entry, coefficient in zip(terms, M.entries(), strict=True):
            if coefficient:
                entry.append((c, coefficient))
    return [list(map(notation.from_terms, terms[i * width : (i + 1) * width])) for i in range(height)]
