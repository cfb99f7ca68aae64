"""The extended Euclidean algorithm, and the intersection of plane curves."""

from __future__ import annotations

import numbers
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Generic, Literal, TypeVar, overload

from bezout.api.polynomials import Operand, Polynomial, in_one_ring
from bezout.api.showing import Wrapper
from bezout.domains import ZZ
from bezout.polynomials import PolynomialRing
from bezout.polynomials.guards import only_variable
from bezout.teaching.workings import curve_intersection, eea_table

V = TypeVar("V", int, Polynomial)


@dataclass(frozen=True, kw_only=True)
class EeaRow(Generic[V]):
    """s*f + t*g == r. The first row and the last have no quotient q."""

    q: V | None
    r: V
    s: V
    t: V


class EeaTable(Wrapper[eea_table.EeaTable[Any]], Generic[V]):
    """The rows of the algorithm on f and g. The last but one gives s*f + t*g == gcd."""

    rows: tuple[EeaRow[V], ...]

    @property
    def gcd(self) -> V:
        return self.rows[-2].r

    @property
    def s(self) -> V:
        return self.rows[-2].s

    @property
    def t(self) -> V:
        return self.rows[-2].t


@overload
def eea(f: int, g: int, *, monic: bool = False) -> EeaTable[int]: ...
@overload
def eea(f: Polynomial, g: Operand, *, monic: bool = False) -> EeaTable[Polynomial]: ...
@overload
def eea(f: int | Fraction, g: Polynomial, *, monic: bool = False) -> EeaTable[Polynomial]: ...
def eea(f: Operand, g: Operand, *, monic: bool = False) -> EeaTable[Any]:
    """The extended Euclidean algorithm, for integers or for polynomials in one variable.

    With `monic`, each remainder is made monic, or positive.
    """
    variant: Literal["monic", "traditional"] = "monic" if monic else "traditional"
    if isinstance(f, numbers.Integral) and isinstance(g, numbers.Integral):
        return _table(eea_table.eea_table(ZZ, ZZ.from_int(int(f)), ZZ.from_int(int(g)), variant), int)
    given = in_one_ring([f, g])
    ring: PolynomialRing = given[0].ring
    k_x: Any = ring.univariate_ring(i := only_variable(*given))
    found = eea_table.eea_table(k_x, ring.to_univariate(given[0], i), ring.to_univariate(given[1], i), variant)
    return _table(found, lambda h: Polynomial._of(ring.from_univariate(h, i)))


def _table(found: eea_table.EeaTable[Any], value: Callable[[Any], V]) -> EeaTable[V]:
    table: EeaTable[V] = EeaTable._of(found)
    table.rows = tuple(
        EeaRow(q=None if row.q is None else value(row.q), r=value(row.r), s=value(row.s), t=value(row.t))
        for row in found.rows
    )
    return table


@dataclass(frozen=True, kw_only=True)
class Points:
    """The points (X(t), Y(t)), or at infinity (X(t) : Y(t) : 0), one for each root t of the irreducible P.

    The three are written in the curves' first variable. Modulo a prime there are no `approximations`.
    """

    X: Polynomial
    Y: Polynomial
    P: Polynomial
    multiplicity: int
    approximations: tuple[tuple[complex, complex], ...]


class Intersection(Wrapper[curve_intersection.CurveIntersection]):
    """Where two curves meet, after their common `component` has been divided out."""

    @property
    def points(self) -> tuple[Points, ...]:
        return tuple(map(_points, self._inner.finite))

    @property
    def at_infinity(self) -> tuple[Points, ...]:
        return tuple(map(_points, self._inner.infinite))

    @property
    def component(self) -> Polynomial:
        """The gcd of the curves: 1, unless they have infinitely many points in common."""
        return Polynomial._of(self._inner.component)

    @property
    def total(self) -> int:
        """The sum of the multiplicities of all points. By Bézout's theorem it is the product of the degrees."""
        return int(sum(self._inner.totals))


def _points(found: curve_intersection.Points) -> Points:
    X, Y, P = map(Polynomial._of, (found.X, found.Y, found.P))
    decimals = tuple((complex(*map(float, point.x)), complex(*map(float, point.y))) for point in found.decimals)
    return Points(X=X, Y=Y, P=P, multiplicity=int(found.multiplicity), approximations=decimals)


def intersect_curves(f: Polynomial, g: Polynomial) -> Intersection:
    """All common points of the curves f = 0 and g = 0 in the projective plane, over the algebraic closure."""
    first, second = in_one_ring([f, g])
    return Intersection._of(curve_intersection.intersect_curves(first, second))
