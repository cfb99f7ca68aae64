"""The normal forms of Hermite and Smith over a Euclidean domain, with the unimodular matrices that give them."""

from __future__ import annotations

from itertools import pairwise

from bezout.categories import E, EuclideanDomain
from bezout.linear.echelon import row_echelon
from bezout.linear.matrix import Matrix


def hermite_form(D: EuclideanDomain[E], A: Matrix[E]) -> tuple[Matrix[E], Matrix[E]]:
    """H and U with H == U*A. They stand side by side in the echelon form of A beside the identity."""
    identity = Matrix.diagonal(D, D.one, A.height, A.height)
    rows = row_echelon(D, [[*left, *right] for left, right in zip(A.rows, identity.rows, strict=True)])
    return Matrix.of(D, (row[: A.width] for row in rows)), Matrix.of(D, (row[A.width :] for row in rows))


def smith_form(D: EuclideanDomain[E], A: Matrix[E]) -> tuple[Matrix[E], Matrix[E], Matrix[E]]:
    """S, U and V with S == U*A*V, where S is diagonal and each entry divides the next (Kannan and Bachem 1979)."""
    U, V = (Matrix.diagonal(D, D.one, n, n) for n in (A.height, A.width))
    while A:
        A, left = hermite_form(D, A)
        A, right = (B.transpose() for B in hermite_form(D, A.transpose()))
        U, V = left * U, V * right
        if any(a for i, row in enumerate(A.rows) for j, a in enumerate(row) if i != j):
            continue
        diagonal = [row[i] for i, row in enumerate(A.rows[: A.width])]
        k = next((k for k, (a, b) in enumerate(pairwise(diagonal)) if b and D.remainder(b, a)), None)
        if k is None:
            break
        A, V = (Matrix.of(D, ([*row[:k], row[k] + row[k + 1], *row[k + 1 :]] for row in B.rows)) for B in (A, V))
    return A, U, V
