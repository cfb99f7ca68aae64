"""Determinants and their like for matrices of dense polynomials, from FLINT's at many points.

The points are the exponents that the result can have: whole numbers, with a bound on each and one on their sum. With
any point such a set holds all below it, so Newton's interpolation can be done one variable at a time. The bounds are
proved and nothing is random, so no point is unlucky.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from math import comb, prod
from typing import Any

from flint import fmpq, fmpz, fmpz_mod_poly_ctx, fmpz_poly, nmod_poly

from bezout import progress
from bezout.categories import CommutativeRing, E, Ring
from bezout.categories.polynomials import Exponents, Term
from bezout.domains import QQ, ZZ, Integers
from bezout.domains.numbers.modular import PrimeField
from bezout.linear.entries import FlintMatrix, Rows, by_monomial, flint_notation, scattered

_MOST_POINTS = 200_000
_HIGHEST_DEGREE = 2000

_POINTS_PER_TERM = 8
"""With more points than this for each term that it can have, a result is too sparse to be interpolated."""

Places = dict[Exponents, list[tuple[int, int, Any]]]


def interpolated(
    ring: Ring[E],
    rows: Rows[E],
    function: Callable[[CommutativeRing[Any], FlintMatrix], list[Any]],
    degrees: Sequence[int],
) -> list[E] | None:
    """The values of a function of a square matrix, or None if the entries do not suit this method.

    Value k must be a sum of minors of size `degrees[k]`, with signs. The function gets the matrix at one point, and
    the ring of its entries.
    """
    n, notation = len(rows), flint_notation(ring, [f for row in rows for f in row if f])
    if notation is None or not (places := by_monomial(notation, rows)):
        return None
    form_degree = _common_degree(places)
    if form_degree:  # The last variable that occurs is put to 1, and its exponents are restored at the end.
        last = max(i for a in places for i, e in enumerate(a) if e)
        places = {(*a[:last], 0, *a[last + 1 :]): found for a, found in places.items()}
    points = _points(places, n, notation.size)
    if points is None:
        return None
    base = notation.base
    scalars, denominator = _scalars(base, places, max(max(point, default=0) for point in points))
    lift = (lambda c: c) if scalars is base else (lambda c: (c * denominator).p) if base is QQ else int
    matrices = {a: scattered(scalars, n, n, ((i, j, lift(c)) for i, j, c in found)) for a, found in places.items()}

    vector, values = _vectors(scalars), {}
    for done, point in enumerate(points):
        progress.report(f"interpolating: point {done + 1} of {len(points)}")
        first, *others = (M * scalars.from_int(prod(map(pow, point, a))) for a, M in matrices.items())
        values[point] = vector(function(scalars, sum(others, first)))
    _to_coefficients(values, notation.size)

    results: list[list[Term]] = [[] for _ in degrees]
    for a, value in values.items():
        for terms, k, c in zip(results, degrees, value.coeffs(), strict=False):
            if scalars is not base:
                c = fmpq(c, denominator**k) if base is QQ else base.from_int(c)
            if c:
                terms.append(((*a[:last], k * form_degree - sum(a), *a[last + 1 :]) if form_degree else a, c))
    return list(map(notation.from_terms, results))


def _common_degree(monomials: Iterable[Exponents]) -> int:
    """The total degree that all the monomials share, and otherwise 0."""
    degrees = set(map(sum, monomials))
    return degrees.pop() if len(degrees) == 1 else 0


def _points(places: Places, n: int, size: int) -> list[Exponents] | None:
    """All exponents that a minor can have, in lexicographic order. None if they are too many."""
    in_rows: list[set[Exponents]] = [set() for _ in range(n)]
    in_columns: list[set[Exponents]] = [set() for _ in range(n)]
    for a, found in places.items():
        for i, j, _ in found:
            in_rows[i].add(a)
            in_columns[j].add(a)

    def bound(degree: Callable[[Exponents], int]) -> int:
        return min(sum(max(map(degree, line), default=0) for line in lines) for lines in (in_rows, in_columns))

    total, bounds = bound(sum), [bound(lambda a, i=i: a[i]) for i in range(size)]  # type: ignore[misc]
    if total > _HIGHEST_DEGREE:
        return None
    count = min(prod(b + 1 for b in bounds), comb(total + sum(map(bool, bounds)), total))
    most_terms = min(comb(len(places) + n - 1, n), prod(len(line) or 1 for line in in_rows))
    if count > min(_MOST_POINTS, _POINTS_PER_TERM * most_terms):
        return None
    points: list[Exponents] = [()]
    for b in bounds:
        points = [(*point, e) for point in points for e in range(min(b, total - sum(point)) + 1)]
    return points


def _scalars(base: Ring[Any], places: Places, highest: int) -> tuple[CommutativeRing[Any], fmpz]:
    """The ring to evaluate in, and the denominator that is cleared. Z serves a field that has too few points."""
    if isinstance(base, PrimeField) and highest < base.characteristic:
        return base, ZZ.one
    if base is QQ:
        return ZZ, QQ.content(c for found in places.values() for _, _, c in found).q
    return base if isinstance(base, Integers) else ZZ, ZZ.one


def _vectors(scalars: Ring[Any]) -> Callable[[list[Any]], Any]:
    """FLINT's polynomials in one variable serve as vectors, so that all values are interpolated together."""
    if not isinstance(scalars, PrimeField):
        return fmpz_poly
    p = scalars.characteristic
    return (lambda values: nmod_poly(values, p)) if scalars.fits_word else fmpz_mod_poly_ctx(p)


def _to_coefficients(values: dict[Exponents, Any], size: int) -> None:
    """Replace the value at each point by the coefficient of the monomial with those exponents."""
    lines: dict[tuple[int, Exponents], list[Exponents]] = {}
    for i in range(size):
        for point in values:
            lines.setdefault((i, point[:i] + point[i + 1 :]), []).append(point)
    for step in _divided_differences, _from_newton_basis:
        for line in lines.values():
            if len(line) > 1:
                values.update(zip(line, step([values[point] for point in line]), strict=True))


def _divided_differences(c: list[Any]) -> list[Any]:
    """From the values at 0, 1, 2, ... to the coefficients of 1, x, x(x - 1), ... Over Z the divisions are exact."""
    for k in range(1, len(c)):
        c[k:] = [(b - a) / k for a, b in zip(c[k - 1 :], c[k:], strict=False)]
    return c


def _from_newton_basis(c: list[Any]) -> list[Any]:
    """From the coefficients of 1, x, x(x - 1), ... to those of the powers of x, by Horner's rule."""
    for k in range(len(c) - 2, 0, -1):
        c[k:-1] = [a - b * k for a, b in zip(c[k:], c[k + 1 :], strict=False)]
    return c
