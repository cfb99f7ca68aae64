"""The structure of a square matrix: its minimal polynomial, and its Jordan blocks."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from operator import mul
from typing import Any, NamedTuple

from bezout.categories import E, Field, IntegralDomain, P, Ring, UniqueFactorizationDomain, UnivariatePolynomials
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import NotSupported
from bezout.linear.echelon import null_space, pivot_columns
from bezout.linear.entries import diagonal_rows, flint_matrix, has_flint_matrices
from bezout.linear.matrix import Matrix


def minimal_polynomial(line: UnivariatePolynomials[P, E], A: Matrix[E]) -> P:
    """The first linear relation between 1, A, A^2, ..., in a ring of polynomials over the domain of the entries."""
    domain = A.ring
    assert isinstance(domain, IntegralDomain)
    if has_flint_matrices(domain):
        return line.from_terms(enumerate(flint_matrix(domain, A.rows).minpoly().coeffs()))
    powers = [Matrix.diagonal(domain, domain.one, A.height, A.width)]
    for _ in range(A.height):
        powers.append(powers[-1] * A)
    relations = null_space(domain, list(zip(*(power.entries for power in powers), strict=True)))
    return line.from_terms(enumerate(relations[0]))


class PrimaryPart(NamedTuple):
    """A monic prime of k[t] that divides the characteristic polynomial, and how many blocks of each size it has."""

    prime: Any
    blocks: dict[int, int]


def primary_parts(field: Field[E], A: Matrix[E], variable: str) -> list[PrimaryPart]:
    """The blocks of A, for each prime factor p of its characteristic polynomial.

    The rank of p(A)^k falls short of that of p(A)^(k-1) by deg p for each block of size k or more.
    """
    line, n = univariate_polynomials(field, variable), A.height
    if not isinstance(line, UniqueFactorizationDomain):
        raise NotSupported("eigenvalues over these coefficients are not supported.")
    parts = []
    for p, multiplicity in line.factor(A.characteristic_polynomial(line)).factors:
        if multiplicity == 1:
            parts.append(PrimaryPart(p, {1: 1}))
            continue
        d, B = line.degree(p), Matrix.diagonal(field, field.zero, n, n)
        for k in range(d, -1, -1):
            B = B * A + Matrix.diagonal(field, line.coefficient(p, k), n, n)
        power, ranks = B, [n, B.rank()]
        while ranks[-1] > n - d * multiplicity:
            power = power * B
            ranks.append(power.rank())
        ranks.append(ranks[-1])
        counts = {k: (ranks[k - 1] - 2 * ranks[k] + ranks[k + 1]) // d for k in range(1, len(ranks) - 1)}
        parts.append(PrimaryPart(p, {size: count for size, count in counts.items() if count}))
    return parts


def jordan_matrix(ring: Ring[E], blocks: Sequence[tuple[E, int]]) -> Matrix[E]:
    """The matrix with a Jordan block for each pair of an eigenvalue and a size. Its ones are below the diagonal."""
    rows = diagonal_rows(ring, [value for value, size in blocks for _ in range(size)])
    for i, k in enumerate(k for _, size in blocks for k in range(size)):
        if k:
            rows[i][i - 1] = ring.one
    return Matrix.of(ring, rows)


def jordan_chains(field: Field[E], A: Matrix[E], value: E) -> list[list[list[E]]]:
    """Chains v, Nv, N^2 v, ... for N = A - value, that together are a basis of the generalised eigenspace.

    A chain of length k starts in the kernel of N^k, outside what the kernel of N^(k-1) and the longer chains span.
    The short chains come first.
    """
    N = A - Matrix.diagonal(field, value, A.height, A.width)
    kernels: list[list[list[E]]] = [[]]
    power = N
    while len(kernel := null_space(field, power.rows)) > len(kernels[-1]):
        kernels.append(kernel)
        power = power * N
    chains: list[list[list[E]]] = []
    for lower, kernel in reversed(list(pairwise(kernels))):
        for chain in chains:
            chain.append([field.sum(map(mul, row, chain[-1])) for row in N.rows])
        known = lower + [chain[-1] for chain in chains]
        pivots = pivot_columns(field, list(zip(*known, *kernel, strict=True)))
        chains[:0] = ([kernel[j - len(known)]] for j in pivots if j >= len(known))
    return chains
