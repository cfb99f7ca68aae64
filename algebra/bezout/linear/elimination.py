"""Gauss's elimination over a field, as a factorisation of the matrix, and what follows from it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Generic, NamedTuple

from bezout.categories import E, Field, Ring
from bezout.linear.echelon import rank, row_echelon
from bezout.linear.entries import Rows, constant_rows, diagonal_rows, embedded_rows, is_exact, pivot_row


class LU(NamedTuple, Generic[E]):
    """P*A == L*U, where P permutes rows, L is lower triangular with ones on its diagonal, and U is in echelon form."""

    P: list[list[E]]
    L: list[list[E]]
    U: list[list[E]]


def lu_decomposition(field: Field[E], A: Rows[E], merit: Callable[[E], Any] | None = None) -> LU[E]:
    """The factors of A. In each column, the pivot is that of `pivot_row`, or the first of the greatest merit."""
    n, U, k = len(A), [list(row) for row in A], 0
    P, L = diagonal_rows(field, [field.one] * n), [[field.zero] * n for _ in range(n)]
    for j in range(len(U[0])):
        if (pivot := pivot_row(field, U, k, j)) is None:
            continue
        if merit:
            pivot = max((i for i in range(k, n) if U[i][j]), key=lambda i: merit(U[i][j]))
        for M in (P, L, U):
            M[k], M[pivot] = M[pivot], M[k]
        for i in range(k + 1, n):
            q = L[i][k] = field.quotient(U[i][j], U[k][j])
            U[i] = [a - q * b if b else a for a, b in zip(U[i], U[k], strict=True)]
            U[i][j] = field.zero  # With floats, rounding may leave something.
        k += 1
    for i in range(n):
        L[i][i] = field.one
    return LU(P, L, U)


def ldu_decomposition(field: Field[E], A: Rows[E]) -> tuple[Rows[E], Rows[E], Rows[E], Rows[E]] | None:
    """P, L, D and U with P*A == L*D*U, where D is diagonal and L and U have ones there. None if A has no inverse."""
    P, L, U = lu_decomposition(field, A)
    if len(A[0]) != len(A) or not U[-1][-1]:
        return None
    pivots = [row[i] for i, row in enumerate(U)]
    scaled = [[field.quotient(a, pivot) for a in row] for row, pivot in zip(U, pivots, strict=True)]
    return P, L, diagonal_rows(field, pivots), scaled


def reduced_by_units(ring: Ring[E], rows: Rows[E], width: int) -> list[list[E]]:
    """Each unit that is found in the first `width` columns becomes a 1, and clears its column.

    Over a field, this gives the reduced row echelon form.
    """
    if constants := constant_rows(ring, rows):
        return embedded_rows(ring, reduced_by_units(*constants, width))
    if isinstance(ring, Field) and is_exact(ring) and rank(ring, [row[:width] for row in rows]) == len(rows):
        return row_echelon(ring, rows)
    a = [list(row) for row in rows]
    for k in range(len(a)):
        places = (
            (i, j, ring.reciprocal(a[i][j]))
            for j in range(width)
            for i in range(pivot_row(ring, a, k, j) or k, len(a))
            if a[i][j]
        )
        i, j, inverse = next((place for place in places if place[2] is not None), (k, 0, None))
        if inverse is None:
            break
        pivot = [inverse * u for u in a.pop(i)]
        a = [[u - row[j] * v if v else u for u, v in zip(row, pivot, strict=True)] for row in a]
        a.insert(k, pivot)
    return a


def orthogonalised(field: Field[E], vectors: Rows[E]) -> list[list[E]] | None:
    """Gram and Schmidt's process, without scaling. None if it meets a vector that is orthogonal to itself."""
    done: list[list[E]] = []

    def dot(u: Sequence[E], v: Sequence[E]) -> E:
        return field.sum(a * b for a, b in zip(u, v, strict=True))

    for v in map(list, vectors):
        for u in done:
            c = field.quotient(dot(u, v), dot(u, u))
            v = [b - c * a for a, b in zip(u, v, strict=True)]
        if any(v):
            if not dot(v, v):
                return None
            done.append(v)
    return done


def congruent_diagonal(field: Field[E], A: Rows[E]) -> list[E] | None:
    """The diagonal that a symmetric matrix takes when each row operation is also done on the columns.

    In characteristic 2 there may be none.
    """
    a, n = [list(row) for row in A], len(A)

    def add(source: int, c: E, target: int) -> None:
        a[target] = [u + c * v for u, v in zip(a[target], a[source], strict=True)]
        for row in a:
            row[target] += c * row[source]

    for k in range(n):
        partners = [i for i in range(k + 1, n) if a[i][k]]
        if partners and not a[k][k]:
            i = partners[0]
            add(i, field.one if a[i][i] + a[i][k] + a[i][k] else -field.one, k)
            if not a[k][k]:
                return None
        for i in (i for i in range(k + 1, n) if a[i][k]):
            add(k, -field.quotient(a[i][k], a[k][k]), i)
    return [a[k][k] for k in range(n)]
