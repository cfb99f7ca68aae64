"""The structure of a square matrix over a field, read off the ranks of polynomials in it."""

from __future__ import annotations

from typing import Any, NamedTuple

from bezout.categories import Field, UniqueFactorizationDomain
from bezout.domains.matrices import Matrix
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import NotSupported
from bezout.euclid.minors import characteristic_coefficients, fraction_free_echelon


class PrimaryPart(NamedTuple):
    """A monic prime of k[t] that divides the characteristic polynomial, and how many blocks of each size it has."""

    prime: Any
    blocks: dict[int, int]


def primary_parts(field: Field[Any], A: Matrix[Any], variable: str) -> list[PrimaryPart]:
    """The rank of p(A)^k falls short of that of p(A)^(k-1) by deg p for each block of size k or more."""
    line, n = univariate_polynomials(field, variable), A.height
    if not isinstance(line, UniqueFactorizationDomain):
        raise NotSupported("eigenvalues over these coefficients are not supported.")
    characteristic = line.from_terms(enumerate(reversed(characteristic_coefficients(field, A.rows))))
    parts = []
    for p, multiplicity in line.factor(characteristic).factors:
        B = power = Matrix.diagonal(field, field.zero, n, n)
        for k in range(line.degree(p), -1, -1):
            B = power = B * A + Matrix.diagonal(field, line.coefficient(p, k), n, n)
        ranks = [n]
        for _ in range(multiplicity + 1):
            ranks.append(len(fraction_free_echelon(field, power.rows)[1]))
            power = power * B
        counts = {k: (ranks[k - 1] - 2 * ranks[k] + ranks[k + 1]) // line.degree(p) for k in range(1, multiplicity + 1)}
        parts.append(PrimaryPart(p, {size: count for size, count in counts.items() if count}))
    return parts
