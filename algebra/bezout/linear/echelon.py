"""Row reduction, and what it tells: ranks, null spaces and solutions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import prod
from random import Random
from typing import Any, Generic, NamedTuple

from bezout import progress
from bezout.categories import E, EuclideanDomain, Field, IntegralDomain
from bezout.categories.polynomials import HasTerms
from bezout.domains import QQ, ZZ, Integers, Residue, ResidueRing
from bezout.domains.fractions import fraction_field
from bezout.errors import NotSupported
from bezout.linear.entries import (
    Rows,
    cleared_rows,
    constant_rows,
    embedded_rows,
    flint_matrix,
    has_denominators,
    has_flint_matrices,
    is_exact,
    over_common_denominator,
    pivot_row,
)
from bezout.linear.interpolation import Grid

_FEW_ROWS = 5

_HIGHEST_EVALUATED = 1000
"""The degree beyond which the value of an entry at a point may be far longer than the entry."""


class Echelon(NamedTuple, Generic[E]):
    """The nonzero rows, the columns of their pivots, and whether an odd number of exchanges led there."""

    rows: list[list[E]]
    pivots: list[int]
    is_odd: bool


def fraction_free_echelon(
    domain: IntegralDomain[E], rows: Rows[E], reduced: bool = True, width: int | None = None, steps: int | None = None
) -> Echelon[E]:
    """d times the reduced row echelon form, where d is a maximal minor (Bareiss 1968).

    After step k every entry is a minor of size k + 1, by Sylvester's identity, so each division is exact. Unless the
    form is `reduced`, rows are cleared only downwards, and the k-th has k x k minors as its entries. Pivots are sought
    in the first `width` columns only, and there are at most `steps` of them.
    """
    if constants := constant_rows(domain, rows):
        below = fraction_free_echelon(*constants, reduced, width, steps)
        return Echelon(embedded_rows(domain, below.rows), below.pivots, below.is_odd)
    a, previous, is_odd = [list(row) for row in rows], domain.one, False
    pivots: list[int] = []
    for j in range(len(a[0]) if a else 0)[:width]:
        if (k := len(pivots)) == steps:
            break
        found = pivot_row(domain, a, k, j)
        if found is None:
            continue
        progress.report(f"eliminating: row {k + 1} of {len(a)}")
        a[k], a[found], is_odd = a[found], a[k], is_odd ^ (found != k)
        pivot, divided = a[k][j], _division_by(domain, previous)
        for i in (i for i in range(0 if reduced else k, len(a)) if i != k):
            c, a[i][j] = a[i][j], domain.zero
            for m, (x, y) in enumerate(zip(a[i], a[k], strict=True)):
                if m != j and (x or (c and y)):
                    a[i][m] = divided(pivot * x - c * y)
        previous = pivot
        pivots.append(j)
    return Echelon(list(filter(any, a)), pivots, is_odd)


def _division_by(domain: IntegralDomain[E], d: E) -> Callable[[E], E]:
    if isinstance(domain, Field):
        inverse = domain.inverse(d)
        return lambda a: a * inverse

    def divided(a: E) -> E:
        if (q := domain.try_divide(a, d)) is None:
            raise NotSupported("eliminating without fractions is not supported where rounding leaves remainders.")
        return q

    return (lambda a: domain.exact_quotient(a, d)) if is_exact(domain) else divided


def row_echelon(domain: EuclideanDomain[E], rows: Rows[Any]) -> list[list[E]]:
    """The Hermite normal form, which over a field is the reduced row echelon form."""
    if not (rows and rows[0]):
        return [[] for _ in rows]
    found: list[list[Any]]
    if domain is ZZ:
        found = flint_matrix(domain, rows).hnf().tolist()
    elif isinstance(domain, Field) and has_flint_matrices(domain):
        found = flint_matrix(domain, rows).rref()[0].tolist()
    elif has_denominators(domain):
        above, pivots, _ = fraction_free_echelon(domain.base, cleared_rows(domain, rows)[0])
        found = [[domain.fraction(a, row[j]) for a in row] for row, j in zip(above, pivots, strict=True)]
    elif isinstance(domain, ResidueRing) and _reduces_over_base(domain, len(rows)):
        found = _echelon_over_base(domain, rows)
    else:
        found = _euclidean_echelon(domain, rows)
    return found + [[domain.zero] * len(rows[0]) for _ in range(len(rows) - len(found))]


def _euclidean_echelon(domain: EuclideanDomain[E], rows: Rows[E]) -> list[list[E]]:
    a, top = [list(row) for row in rows], 0

    def reduce(i: int, j: int) -> None:
        if q := domain.quotient(a[i][j], a[top][j]):
            a[i] = [u - q * v if v else u for u, v in zip(a[i], a[top], strict=True)]

    for j in range(len(a[0])):
        progress.report(f"eliminating: column {j + 1} of {len(a[0])}")
        if not is_exact(domain) and isinstance(domain, Field) and (k := pivot_row(domain, a, top, j)) is not None:
            a[top], a[k] = a[k], a[top]
            for i in range(top + 1, len(a)):
                reduce(i, j)
                a[i][j] = domain.zero
        for i in range(top + 1, len(a)):
            while a[i][j]:  # Euclid's algorithm on two rows.
                a[top], a[i] = a[i], a[top]
                reduce(i, j)
        if top < len(a) and a[top][j]:
            a[top] = list(map(_division_by(domain, domain.leading_unit(a[top][j])), a[top]))
            for i in range(top):
                reduce(i, j)
            top += 1
    return a


def _reduces_over_base(ring: ResidueRing, height: int) -> bool:
    """Over the base, a matrix has degree^2 times as many entries. FLINT's speed must make up for that."""
    return isinstance(ring.base, Field) and has_flint_matrices(ring.base) and ring.degree <= height


def _echelon_over_base(field: ResidueRing, rows: Rows[Residue]) -> list[list[Residue]]:
    """The reduced form over k(α) of degree d, as every d-th row of that over k of the rows times 1, α, ..., α^(d-1)."""
    d, multiples = field.degree, []
    powers = [field.power(field.generator, k) for k in range(d)]
    for row in rows:
        multiples += [[c for a in row for c in field.coordinates(a * power)] for power in powers]
    reduced, rank = flint_matrix(field.base, multiples).rref()
    return [
        [
            field.reduce(field.polynomials.from_terms((k, reduced[i, j * d + k]) for k in range(d)))
            for j in range(len(rows[0]))
        ]
        for i in range(0, rank, d)
    ]


def _first_nonzero(row: Sequence[E]) -> int:
    return next(j for j, a in enumerate(row) if a)


def pivot_columns(domain: IntegralDomain[Any], rows: Rows[Any]) -> list[int]:
    """The columns that are independent of those before them, over the field of fractions."""
    if isinstance(domain, Integers):
        return pivot_columns(QQ, rows)
    if has_denominators(domain):
        return pivot_columns(domain.base, cleared_rows(domain, rows)[0])
    if isinstance(domain, Field):
        return [_first_nonzero(row) for row in row_echelon(domain, rows) if any(row)]
    return fraction_free_echelon(domain, rows, reduced=False).pivots


def rank(domain: IntegralDomain[E], rows: Rows[E]) -> int:
    """The rank over the field of fractions."""
    if not (rows and rows[0]):
        return 0
    if has_flint_matrices(domain):
        return int(flint_matrix(domain, rows).rank())
    if has_denominators(domain):
        return rank(domain.base, cleared_rows(domain, rows)[0])
    if isinstance(domain, HasTerms):
        if constants := constant_rows(domain, rows):
            return rank(*constants)
        if not is_exact(domain) and (found := _rank_at_a_point(domain, rows)) is not None:
            return found  # With floats no division is exact, and only a special point lowers the rank.
        # Putting numbers for the variables cannot raise the rank, so a full rank at one point is a proof.
        if (full := min(sum(map(any, rows)), sum(map(any, zip(*rows, strict=True))))) == _rank_at_a_point(domain, rows):
            return full
        if full > _FEW_ROWS and (grid := Grid.of(domain, rows)) and grid.is_faithful:
            return max(int(M.rank()) for _, M in grid.values())  # A minor that vanishes on the whole grid is zero.
    return len(pivot_columns(domain, rows))


def _rank_at_a_point(domain: HasTerms, rows: Rows[E]) -> int | None:
    notation, rng = domain.notation(f for row in rows for f in row), Random(0)
    base: Any = notation.base
    point, terms = [rng.randrange(1, 2**15) for _ in range(notation.size)], [list(map(notation.terms, r)) for r in rows]
    monomials = {a for row in terms for f in row for a, _ in f}
    if max(map(sum, monomials)) > _HIGHEST_EVALUATED:
        return None
    values = {a: base.from_int(prod(map(pow, point, a))) for a in monomials}
    if not is_exact(base):  # Floats keep their digits at a point of the size 1.
        values = {a: base.quotient(c, base.from_int(2 ** (14 * sum(a)))) for a, c in values.items()}
    return rank(base, [[base.sum(c * values[a] for a, c in f) for f in row] for row in terms])


def null_space(domain: IntegralDomain[E], rows: Rows[E]) -> list[list[E]]:
    """A basis of the solutions of A*v == 0, with one vector for each column that has no pivot.

    Over a domain that is no field, it is the basis over the fractions, with the denominators cleared.
    """
    if not isinstance(domain, Field):
        K = QQ if isinstance(domain, Integers) else fraction_field(domain)
        return [over_common_denominator(K, v)[0] for v in null_space(K, [list(map(K.embed, row)) for row in rows])]
    width = len(rows[0]) if rows else 0
    pivots = {_first_nonzero(row): row for row in row_echelon(domain, rows) if any(row)}
    return [
        [-pivots[j][free] if j in pivots else domain.one if j == free else domain.zero for j in range(width)]
        for free in range(width)
        if free not in pivots
    ]


def solution(field: Field[E], A: Rows[E], b: Sequence[E]) -> list[E] | None:
    """The x with A*x == b whose free unknowns are zero, if there is one."""
    n = len(A[0]) if A else 0
    x = [field.zero] * n
    for row in filter(any, row_echelon(field, [[*row, c] for row, c in zip(A, b, strict=True)])):
        if (j := _first_nonzero(row)) == n:
            return None
        x[j] = row[n]
    return x
