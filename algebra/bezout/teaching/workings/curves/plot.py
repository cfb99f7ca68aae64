"""What a picture of real plane curves shows, and in which window."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from flint import fmpq

from bezout import limits
from bezout.curves.decimals import DIGITS, DecimalPoint, real_decimal_points
from bezout.curves.intersection import affine_orbits, split_common_component, without_denominator
from bezout.curves.plane import Plane, check_not_zero, homogenised
from bezout.curves.points import Point
from bezout.curves.real_points import (
    Spot,
    Window,
    components,
    crossings,
    landmarks,
    real_intersections,
    real_tangents,
    spot,
)
from bezout.curves.singularities import singularities
from bezout.domains import QQ
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import BadValue
from bezout.polynomials import Polynomial
from bezout.teaching.record import Fields, Part, Record, elements
from bezout.teaching.workings.curves.grid import CurveGrid, curve_grid
from bezout.teaching.workings.curves.view import View, view_of

MOST_CURVES = 8
HIGHEST_DEGREE = 24
_LARGEST, _FINEST = fmpq(10) ** 100, fmpq(1, 10**9)


class RealCurve(NamedTuple):
    """`components` and `landmarks` are in the plane's own coordinates. Without landmarks it has no real point."""

    polynomial: Polynomial
    components: list[Polynomial]
    landmarks: list[Spot]


@dataclass(frozen=True)
class CurvePlot(Record):
    """`points` are the real points in which two of the curves meet, apart from the components that are `shared`.

    A tangent is a point with a direction.
    """

    view: View
    curves: tuple[RealCurve, ...]
    points: tuple[DecimalPoint, ...]
    shared: tuple[Polynomial, ...]
    window: Window
    singular: tuple[DecimalPoint, ...]
    tangents: tuple[tuple[Spot, Spot], ...]

    @property
    def plane(self) -> Plane:
        return self.view.plane

    def parts(self) -> dict[str, Part]:
        def listed(points: Sequence[DecimalPoint]) -> list[Part]:
            return [Fields({"x": str(x), "y": str(y)}) for x, y, _ in points]

        return {
            "curves": elements(self.view.given[0].ring, self.view.given),
            "points": listed(self.points),
            "window": elements(QQ, self.window),
            "singular": listed(self.singular),
        }


def plot_curves(arguments: Sequence[Polynomial], options: Sequence[str] = ()) -> CurvePlot | CurveGrid:
    """The curves, which over Q may be followed by four constants: the least and the greatest x, and then those of y."""
    count = max((i + 1 for i, f in enumerate(arguments) if not f.is_constant), default=0)
    polynomials, bounds = arguments[:count], [c.leading_coefficient for c in arguments[count:]]
    if not polynomials:
        raise BadValue("there is no curve to draw.", "Give one or more polynomials in two variables.")
    base = polynomials[0].ring.base
    if base is not QQ and not isinstance(base, PrimeField):
        raise BadValue(
            "only curves with rational coefficients, or over a prime field, can be drawn.",
            "Work over the rationals, with 3/2 for 1.5.",
        )
    check_not_zero(polynomials)
    if any(f.is_constant for f in polynomials):
        raise BadValue(
            "a constant is not a curve.", "A window is four numbers after the curves: the bounds of x, then those of y."
        )
    limits.check(len(polynomials), MOST_CURVES, "curves in one picture")
    limits.check(max(f.degree() for f in polynomials), HIGHEST_DEGREE, "for the degree of a curve in a picture")
    view = view_of(polynomials, options)
    if base is QQ:
        return _real_plot(view, _given_window(bounds) if bounds else None)
    if bounds:
        raise BadValue("a picture over a prime field shows the whole plane, and takes no window.")
    return curve_grid(view)


def _real_plot(view: View, given: Window | None) -> CurvePlot:
    plane, pairs = view.plane, list(combinations(view.curves, 2))
    points = sorted({point for f, g in pairs for point in real_intersections(plane.curve(f), plane.curve(g), DIGITS)})
    shared = dict.fromkeys(d for f, g in pairs if not (d := split_common_component(f, g)[0]).is_constant)
    singular, tangents = _marks(view) if view.marks_singular else ((), ())
    spots = [spot(point) for point in (*points, *singular)]
    if view.shows_infinity:
        spots += [spot(a) for f in map(plane.curve, view.curves) for a in real_intersections(f, f.ring.generators[1])]
    centre, _ = _centre_and_radii(spots or [(fmpq(), fmpq())])
    curves = tuple(_real_curve(plane, f, centre) for f in view.curves)
    if view.shows_infinity:
        spots.append((centre[0], fmpq()))
    window = given or _chosen_window(spots, curves)
    _check_drawable(window)
    return CurvePlot(view, curves, tuple(points), tuple(shared), window, singular, tangents)


def _marks(view: View) -> tuple[tuple[DecimalPoint, ...], tuple[tuple[Spot, Spot], ...]]:
    """The real singular points of each reduced curve, and the tangents there and where two curves meet."""
    k_t, singular, marked = view.plane.k_t, set(), []
    parts = [components(view.plane.curve(f)) for f in view.curves]
    curves = [factors[0].ring.product(factors) for factors in parts]
    for f, factors in zip(curves, parts, strict=True):
        finite = [s for s in singularities([homogenised(h, h.degree()) for h in factors]) if s.point.chart == 2]
        singular |= {a for s in finite for a in real_decimal_points(s.orbit, DIGITS)}
        marked += [(f, s.point) for s in finite]
    if not view.marks_tangents:
        return tuple(sorted(singular)), ()
    for pair in combinations(curves, 2):
        orbits = affine_orbits(*split_common_component(*pair)[1:])
        points = [Point.of_orbit(k_t, without_denominator(k_t, orbit)) for orbit in orbits]
        marked += [(f, point) for f in pair for point in points if f.degree() > 1]
    return tuple(sorted(singular)), tuple(
        dict.fromkeys(line for f, point in marked for line in real_tangents(f, point))
    )


def _real_curve(plane: Plane, f: Polynomial, centre: Spot) -> RealCurve:
    parts = components(plane.curve(f))
    return RealCurve(f, parts, [found for h in parts for found in landmarks(h, centre)])


def _given_window(bounds: Sequence[fmpq]) -> Window:
    if len(bounds) != 4 or bounds[0] >= bounds[1] or bounds[2] >= bounds[3]:
        raise BadValue(
            "the numbers after the curves are not a window.",
            "A window is four numbers, such as -2, 2, -1, 1: the least and the greatest x, then those of y.",
        )
    return Window(*bounds)


def _check_drawable(window: Window) -> None:
    for low, high in (window[:2], window[2:]):
        reach = max(abs(low), abs(high))
        if not 1 / _LARGEST < reach < _LARGEST or high - low < _FINEST * reach:
            raise BadValue(
                "the window is too large, or too small for where it lies, to be drawn.",
                "Shift or scale the coordinates, or give another window.",
            )


def _chosen_window(points: list[Spot], curves: Sequence[RealCurve]) -> Window:
    """Around all intersections, the nearest landmark of each curve, and the other landmarks that are not far off."""
    shown = points or [min(curve.landmarks, key=_reach) for curve in curves if curve.landmarks] or [(fmpq(), fmpq())]
    (x, y), _ = _centre_and_radii(shown)
    nearest = [sorted(c.landmarks, key=lambda a: _reach((a[0] - x, a[1] - y))) for c in curves if c.landmarks]
    # Far off is measured against the intersections, and against the first turns that a curve takes around them.
    scale = max(_reach((a - x, b - y)) for a, b in shown + [found for marks in nearest for found in marks[:3]])
    shown += [(a, b) for marks in nearest for a, b in marks if _reach((a - x, b - y)) <= 8 * scale]
    (x, y), (across, up) = _centre_and_radii(shown)
    larger = max(across, up)
    if larger <= _FINEST * _reach((x, y)):  # It is one point, which gives no scale.
        across = up = max(fmpq(3, 2), _reach((x, y)) / 1000)
    elif min(across, up) * 6 > larger or min(across, up) < _FINEST * larger:
        across, up = max(across, larger * 3 / 4), max(up, larger * 3 / 4)
    tight = Window(*_interval(x, across * 7 / 5), *_interval(y, up * 7 / 5))
    # Where a branch leaves the window, it is followed further to show its shape. A line has none to show.
    exits = [a for curve in curves for h in curve.components if h.degree() > 1 for a in crossings(h, tight, 1)]
    left, right, bottom, top = (int(any(a[k // 2] == edge for a in exits)) for k, edge in enumerate(tight))
    x, y = x + across * (right - left) / 3, y + up * (top - bottom) / 3
    across, up = across * 7 / 5 + across * (right + left) / 3, up * 7 / 5 + up * (top + bottom) / 3
    if across < up < 3 * across:  # A page has more room across.
        across = up
    return Window(*_interval(x, across), *_interval(y, up))


def _reach(a: Spot) -> fmpq:
    return max(abs(a[0]), abs(a[1]))


def _centre_and_radii(spots: list[Spot]) -> tuple[Spot, Spot]:
    (left, right), (bottom, top) = ((min(values), max(values)) for values in zip(*spots, strict=True))
    return ((left + right) / 2, (bottom + top) / 2), ((right - left) / 2, (top - bottom) / 2)


def _interval(centre: fmpq, radius: fmpq) -> tuple[fmpq, fmpq]:
    """Widened to round numbers."""
    step = fmpq(10) ** (len(str(radius.p)) - len(str(radius.q)))
    while step * 6 > radius:
        step /= 10
    return ((centre - radius) / step).floor() * step, ((centre + radius) / step).ceil() * step
