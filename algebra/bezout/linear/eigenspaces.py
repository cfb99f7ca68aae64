"""Eigenvectors over the field of the entries, and for an irreducible factor over the field of one of its roots."""

from __future__ import annotations

from typing import Any

from bezout.domains import residue_ring
from bezout.linear import echelon
from bezout.linear.matrix import Matrix


def eigenvectors(line: Any, A: Matrix[Any], p: Any, power: int = 1) -> list[list[Any]]:
    """A basis of the kernel of (A - t)^power, for a root t of the irreducible p, as polynomials in t."""
    L = residue_ring(line, line.normal(p))
    shifted = Matrix.of(L, (map(L.embed, row) for row in A.rows)) - Matrix.diagonal(L, L.generator, A.height, A.width)
    product = shifted
    for _ in range(power - 1):
        product = product * shifted
    return [[a.representative for a in v] for v in echelon.null_space(L, product.rows)]  # type: ignore[arg-type]


def orthogonalized(K: Any, vectors: list[list[Any]]) -> list[list[Any]]:
    """Gram and Schmidt's process for the form sum of u_i*v_i. Vectors that depend on earlier ones are left out."""
    found: list[list[Any]] = []
    for v in vectors:
        for u in found:
            c = K.sum(a * b for a, b in zip(u, v, strict=True)) * K.inverse(K.sum(a * a for a in u))
            v = [b - c * a for a, b in zip(u, v, strict=True)]
        found += [v] if any(v) else []
    return found
