"""Kronecker's product and sum, the permanent and the Pfaffian."""

from __future__ import annotations

from functools import cache
from typing import Any

from bezout import limits
from bezout.categories import E
from bezout.errors import BadValue
from bezout.linear.matrix import Matrix


def kronecker_product(A: Matrix[E], B: Matrix[E]) -> Matrix[E]:
    limits.check_entries(A.height * A.width * B.height * B.width)
    return Matrix.of(A.ring, ((a * b for a in left for b in right) for left in A.rows for right in B.rows))


def kronecker_sum(A: Matrix[E], B: Matrix[E]) -> Matrix[E]:
    if A.height != A.width or B.height != B.width:
        raise BadValue("Kronecker's sum needs square matrices.")
    one_a, one_b = (Matrix.diagonal(M.ring, M.ring.one, M.height, M.height) for M in (A, B))
    return kronecker_product(A, one_b) + kronecker_product(one_a, B)


def permanent(A: Matrix[E]) -> E:
    """By expansion along the rows, with one value for each set of columns that is left."""
    limits.check_entries(2**A.width)

    @cache
    def rest(columns: frozenset[int]) -> Any:
        row = A.rows[-len(columns)]
        return A.ring.sum(row[j] * rest(columns - {j}) for j in columns if row[j]) if columns else A.ring.one

    return rest(frozenset(range(A.width)))  # type: ignore[no-any-return]


def pfaffian(A: Matrix[E]) -> E:
    """By expansion along the first row, which needs no division."""
    if -A.transpose() != A or any(row[i] for i, row in enumerate(A.rows)):
        raise BadValue("the Pfaffian needs an antisymmetric matrix, with zeros on its diagonal.")
    limits.check_entries(1.62**A.width)  # The sets of indices that occur are counted by a Fibonacci number.

    @cache
    def rest(indices: tuple[int, ...]) -> Any:
        if not indices:
            return A.ring.one
        i, *others = indices
        terms = (A.rows[i][j] * rest((*others[:k], *others[k + 1 :])) for k, j in enumerate(others))
        return A.ring.sum(-term if k % 2 else term for k, term in enumerate(terms))

    return rest(tuple(range(A.width)))  # type: ignore[no-any-return]
