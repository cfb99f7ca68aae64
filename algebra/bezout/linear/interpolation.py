"""Determinants and their like for matrices of dense polynomials, from FLINT's at many points.

The points are the exponents that the result can have: whole numbers, with a bound on each and one on their sum. With
any point such a set holds all below it, so Newton's interpolation can be done one variable at a time. The bounds are
proved and nothing is random, so no point is unlucky.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import comb, prod
from operator import itemgetter
from typing import Any

from flint import fmpq, fmpz, fmpz_mod_poly_ctx, fmpz_poly, nmod_poly

from bezout import progress
from bezout.categories import CommutativeRing, E, Ring
from bezout.categories.polynomials import Exponents, Notation, Term
from bezout.domains import QQ, ZZ, Integers, ResidueRing
from bezout.domains.numbers.modular import PrimeField
from bezout.linear.entries import FlintMatrix, Rows, by_monomial, flint_notation, scattered

_MOST_POINTS = 200_000
_HIGHEST_DEGREE = 2000

_POINTS_PER_TERM = 8
"""With more points than this for each term that it can have, a result is too sparse to be interpolated."""

Places = dict[Exponents, list[tuple[int, int, Any]]]


class Grid:
    """A matrix of polynomials at enough points to determine all its minors. Its values there lie in `scalars`."""

    def __init__(self, ring: Ring[Any], notation: Notation, rows: Rows[Any]) -> None:
        self._notation, self._shape = notation, (len(rows), len(rows[0]))
        places = by_monomial(notation, rows)
        self._form_degree = _common_degree(places)
        if self._form_degree:  # The last variable that occurs is put to 1, and its exponents are restored at the end.
            self._last = max(i for a in places for i, e in enumerate(a) if e)
            places = {self._with_last(a, 0): found for a, found in places.items()}
        self._places = places
        self._total, self._bounds, self._most_terms = _bounds(places, *self._shape, notation.size)
        self.scalars, self._denominator = _scalars(notation.base, places, max(self._bounds, default=0))
        self.is_faithful = self.scalars.characteristic == ring.characteristic and not _has_relations(ring)
        """Whether a minor that is zero in the ring is zero at the points. Lifting a residue can spoil that."""

    @classmethod
    def of(cls, ring: Ring[E], rows: Rows[E], most_points: float = _MOST_POINTS) -> Grid | None:
        """None if FLINT does not know the coefficients, or if the minors are too sparse or too long."""
        entries = [f for row in rows for f in row if f]
        if not entries or (notation := flint_notation(ring, entries)) is None:
            return None
        grid = cls(ring, notation, rows)
        if grid._total > _HIGHEST_DEGREE:
            return None
        count = min(prod(b + 1 for b in grid._bounds), comb(grid._total + sum(map(bool, grid._bounds)), grid._total))
        return grid if count <= min(most_points, _MOST_POINTS, _POINTS_PER_TERM * grid._most_terms) else None

    def _with_last(self, a: Exponents, e: int) -> Exponents:
        return (*a[: self._last], e, *a[self._last + 1 :])

    def values(self) -> Iterator[tuple[Exponents, FlintMatrix]]:
        """Each point, in lexicographic order, with the matrix there."""
        points: list[Exponents] = [()]
        for b in self._bounds:
            points = [(*point, e) for point in points for e in range(min(b, self._total - sum(point)) + 1)]
        base, scalars, d = self._notation.base, self.scalars, self._denominator
        lift = (lambda c: c) if scalars is base else (lambda c: (c * d).p) if base is QQ else int
        matrices = {
            a: scattered(scalars, *self._shape, ((i, j, lift(c)) for i, j, c in found))
            for a, found in self._places.items()
        }
        for done, point in enumerate(points):
            progress.report(f"evaluating a matrix: point {done + 1} of {len(points)}")
            first, *others = (M * scalars.from_int(prod(map(pow, point, a))) for a, M in matrices.items())
            yield point, sum(others, first)

    def interpolated(self, function: Callable[[FlintMatrix], list[Any]], sizes: Sequence[int]) -> list[Any]:
        """The results of a function for the matrix itself. Result k must be a signed sum of minors of `sizes[k]`."""
        base, vector = self._notation.base, _vectors(self.scalars)
        values = {point: vector(function(M)) for point, M in self.values()}
        _to_coefficients(values, [i for i, b in enumerate(self._bounds) if b])
        results: list[list[Term]] = [[] for _ in sizes]
        for a, value in values.items():
            for terms, k, c in zip(results, sizes, value.coeffs(), strict=False):
                if self.scalars is not base:
                    c = fmpq(c, self._denominator**k) if base is QQ else base.from_int(c)
                if c:
                    terms.append((self._with_last(a, k * self._form_degree - sum(a)) if self._form_degree else a, c))
        return list(map(self._notation.from_terms, results))


def _has_relations(ring: Ring[Any]) -> bool:
    base = getattr(ring, "base", None)
    return isinstance(ring, ResidueRing) or (base is not None and _has_relations(base))


def _common_degree(monomials: Iterable[Exponents]) -> int:
    """The total degree that all the monomials share, and otherwise 0."""
    degrees = set(map(sum, monomials))
    return degrees.pop() if len(degrees) == 1 else 0


def _bounds(places: Places, height: int, width: int, size: int) -> tuple[int, list[int], int]:
    """Upper bounds for a minor: on its total degree, on its degree in each variable, and on its number of terms."""
    in_rows: list[set[Exponents]] = [set() for _ in range(height)]
    in_columns: list[set[Exponents]] = [set() for _ in range(width)]
    for a, found in places.items():
        for i, j, _ in found:
            in_rows[i].add(a)
            in_columns[j].add(a)

    def bound(degree: Callable[[Exponents], int]) -> int:
        return min(sum(max(map(degree, line), default=0) for line in lines) for lines in (in_rows, in_columns))

    n = min(height, width)
    most_terms = min(comb(len(places) + n - 1, n), prod(len(line) or 1 for line in in_rows))
    return bound(sum), [bound(itemgetter(i)) for i in range(size)], most_terms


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


def _to_coefficients(values: dict[Exponents, Any], variables: list[int]) -> None:
    """Replace the value at each point by the coefficient of the monomial with those exponents."""
    lines: dict[tuple[int, Exponents], list[Exponents]] = {}
    for i in variables:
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
