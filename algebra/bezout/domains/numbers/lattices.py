"""Reduced bases of lattices (Lenstra, Lenstra and Lovász 1982)."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from operator import mul

from flint import fmpz, fmpz_mat


def reduced_basis(rows: Sequence[Sequence[fmpz | int]]) -> fmpz_mat:
    """An LLL-reduced basis of the lattice of these independent rows.

    In WebAssembly, FLINT's reduction ends the process once the entries have a few hundred bits.
    """
    b = [list(map(int, row)) for row in rows]
    basis: fmpz_mat = fmpz_mat(integral_lll(b)) if sys.platform == "emscripten" else fmpz_mat(b).lll()
    return basis


def integral_lll(b: list[list[int]]) -> list[list[int]]:
    """Reduce the independent rows b in place, without fractions (Cohen 1993, algorithm 2.6.7).

    d[i] is the Gram determinant of the first i rows, and lam[k][j]/d[j + 1] is a coefficient of Gram and Schmidt.
    """
    n, d = len(b), [1]
    lam = [[0] * (k + 1) for k in range(n)]
    for k in range(n):
        for j in range(k + 1):
            u = sum(map(mul, b[k], b[j]))
            for i in range(j):
                u = (d[i + 1] * u - lam[k][i] * lam[j][i]) // d[i]
            lam[k][j] = u
        d.append(lam[k].pop())

    def shorten(k: int, j: int) -> None:
        if q := (2 * lam[k][j] + d[j + 1]) // (2 * d[j + 1]):
            b[k] = [x - q * y for x, y in zip(b[k], b[j], strict=True)]
            lam[k][: j + 1] = [x - q * y for x, y in zip(lam[k], [*lam[j], d[j + 1]], strict=False)]

    k = 1
    while k < n:
        shorten(k, k - 1)
        m = lam[k][k - 1]
        swapped = (d[k - 1] * d[k + 1] + m * m) // d[k]
        if 4 * swapped < 3 * d[k]:
            b[k - 1], b[k] = b[k], b[k - 1]
            lam[k - 1], lam[k] = lam[k][:-1], [*lam[k - 1], m]
            for row in lam[k + 1 :]:
                t = row[k]
                row[k] = (d[k + 1] * row[k - 1] - m * t) // d[k]
                row[k - 1] = (swapped * t + m * row[k]) // d[k + 1]
            d[k], k = swapped, max(k - 1, 1)
        else:
            for j in reversed(range(k - 1)):
                shorten(k, j)
            k += 1
    return b
