"""The extended Euclidean algorithm, and the intersection of plane curves."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Literal, TypeVar, overload

from bezout.api.polynomials import Expression, InRing, Operand, Polynomial, Ring, ring_among
from bezout.api.records import Working, element_value, in_euclidean_domain, working
from bezout.api.showing import Wrapper
from bezout.teaching.workings.curves import intersection as curve_intersection
from bezout.teaching.workings.euclid import eea_table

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
def eea(f: Polynomial | Expression, g: Operand, *, monic: bool = False) -> EeaTable[Polynomial]: ...
@overload
def eea(f: Operand, g: Polynomial | Expression, *, monic: bool = False) -> EeaTable[Polynomial]: ...
def eea(f: Operand, g: Operand, *, monic: bool = False) -> EeaTable[Any]:
    """The extended Euclidean algorithm, for integers or for polynomials in one variable.

    With `monic`, each remainder is made monic, or positive.
    """
    variant: Literal["monic", "traditional"] = "monic" if monic else "traditional"
    ring, domain, (a, b) = in_euclidean_domain([f, g], "showing this working")
    return _table(eea_table.eea_table(domain, a, b, variant), lambda r: element_value(domain, r, ring))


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


class Intersection(InRing[curve_intersection.CurveIntersection]):
    """Where two curves meet, after their common `component` has been divided out."""

    @property
    def points(self) -> tuple[Points, ...]:
        return tuple(_points(self._ring, found) for found in self._inner.finite)

    @property
    def at_infinity(self) -> tuple[Points, ...]:
        return tuple(_points(self._ring, found) for found in self._inner.infinite)

    @property
    def component(self) -> Polynomial:
        """The gcd of the curves: 1, unless they have infinitely many points in common."""
        return self._ring._value(self._inner.component)

    @property
    def total(self) -> int:
        """The sum of the multiplicities of all points. By Bézout's theorem it is the product of the degrees."""
        return int(sum(self._inner.totals))

    @property
    def special(self) -> tuple[Working, ...]:
        """Where the parameters change the answer: `condition`, `value`, `change`, `multiplicities`, `at_infinity`."""
        found: tuple[Working, ...] = working(self._inner, self._ring).special
        return found


def _points(ring: Ring, found: curve_intersection.Points) -> Points:
    X, Y, P = map(ring._value, (found.X, found.Y, found.P))
    decimals = tuple((complex(*map(float, point.x)), complex(*map(float, point.y))) for point in found.decimals)
    return Points(X=X, Y=Y, P=P, multiplicity=int(found.multiplicity), approximations=decimals)


def intersect_curves(f: Operand, g: Operand) -> Intersection:
    """All common points of the curves f = 0 and g = 0 in the projective plane, over the algebraic closure."""
    ring = ring_among([f, g])
    ring._plain("intersecting curves")
    return Intersection._in(ring, curve_intersection.intersect_curves(ring._element(f), ring._element(g)))
