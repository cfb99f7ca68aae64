"""Square matrices whose determinants are multiples of the resultant of several polynomials.

Rows and columns belong to the same monomials. Each row holds the coefficients of a monomial multiple of one polynomial.
The first polynomial gets as few rows as it can, so the determinant has the resultant's degree in its coefficients.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import product
from math import prod
from random import Random

from flint import fmpq, fmpz_mat

from bezout import limits
from bezout.errors import BadValue
from bezout.ideals import staircase
from bezout.linear import Matrix
from bezout.linear.simplex import Outcome, Tableau
from bezout.polynomials import Monomial, Polynomial, PolynomialRing
from bezout.progress import report

Coefficients = Mapping[Monomial, Polynomial]
Content = tuple[int, Monomial]
"""Which polynomial a row is a multiple of, and the term of that which falls on the diagonal."""


def coefficients_of(f: Polynomial) -> Coefficients:
    return {a: f.ring.constant(c) for a, c in f.terms()}


def _matrix(
    ring: PolynomialRing, system: Sequence[Coefficients], contents: Mapping[Monomial, Content]
) -> Matrix[Polynomial]:
    limits.check_entries(len(contents) ** 2)
    columns = {p: j for j, p in enumerate(contents)}
    rows = [[ring.zero] * len(columns) for _ in columns]
    for row, (p, (i, a)) in zip(rows, contents.items(), strict=True):
        for b, c in system[i].items():
            row[columns[tuple(x - y + z for x, y, z in zip(p, a, b, strict=True))]] = c
    return Matrix.of(ring, rows)


def macaulay_matrix(ring: PolynomialRing, forms: Sequence[Coefficients]) -> Matrix[Polynomial]:
    """For n forms in n variables (Macaulay 1902). The i-th is matched with the i-th variable."""
    n, degrees = len(ring.names), [set(map(sum, f)) for f in forms]
    if len(forms) != n or any(len(found) != 1 or 0 in found for found in degrees):
        raise BadValue(f"Macaulay's matrix needs {n} homogeneous polynomials that are not constant.")
    d = [min(found) for found in degrees]
    limits.check_entries(limits.choose(sum(d), n - 1) ** 2)
    contents = {}
    for p in sorted(staircase.of_weighted_degree([], [1] * n, sum(d) - n + 1), reverse=True):
        i = next(i for i in (*range(1, n), 0) if p[i] >= d[i])
        contents[p] = i, tuple(d[i] * (k == i) for k in range(n))
    return _matrix(ring, forms, contents)


def sparse_matrix(ring: PolynomialRing, system: Sequence[Coefficients]) -> Matrix[Polynomial]:
    """For n + 1 polynomials in n variables (Canny and Emiris 1993).

    The monomials are the lattice points in the sum of the Newton polytopes, moved a little. Random heights subdivide
    that sum, and a linear program finds the cell of each point, which is a sum of faces. One of those is a vertex.
    """
    n, rng = len(ring.names), Random(0)
    points = [(i, a) for i, f in enumerate(system) for a in f]
    edges = [[x - y for x, y in zip(a, min(system[i]), strict=True)] for i, a in points]
    if len(system) != n + 1 or not all(system) or fmpz_mat(edges).rank() < n:
        raise BadValue(f"the sparse matrix needs {n + 1} polynomials whose Newton polytopes span the space.")
    objective = [fmpq(), *(fmpq(-rng.getrandbits(48)) for _ in points)]
    shift = [fmpq(rng.getrandbits(48) + 1, 2**80) for _ in range(n)]
    convex = [[fmpq(-1), *(fmpq(int(i == k)) for i, _ in points)] for k in range(n + 1)]
    box = [range(*(sum(end(a[k] for a in f) for f in system) + 1 for end in (min, max))) for k in range(n)]
    limits.check_entries(prod(map(len, box)))
    contents: dict[Monomial, Content] = {}
    for p in product(*box):
        report(f"{len(contents)} rows")
        summing = [[shift[k] - p[k], *(fmpq(a[k]) for _, a in points)] for k in range(n)]
        program = Tableau(objective, [], convex + summing)
        if program.maximise() is Outcome.OPTIMAL:
            contents[p] = max(point for k, point in enumerate(points, 1) if program.value(k) == 1)
    return _matrix(ring, system, contents)
