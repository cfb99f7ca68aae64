"""Plane curves and their intersections."""

from __future__ import annotations

from bezout.languages.singular.builtins.polynomials import variable_index
from bezout.languages.singular.builtins.teaching.rings import plain_ring
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import polynomial_entries
from bezout.languages.singular.values.types import IntVec, List, Value, Working
from bezout.polynomials import Polynomial


@builtin("common", example='ring r = 0,(x,y),dp; common(x2+y2-1, xy-1, x, y); common(x2+y2-1, x-y, x, y, "steps");')
def common_points(state: State, f: Polynomial, g: Polynomial, x: Polynomial, y: Polynomial) -> List:
    """The common points of two curves in good position. An item [x, Y, P] is (a, Y(a)) for all roots a of P."""
    from bezout.curves.common import common

    plain_ring(state)
    found = common(f, g, variable_index(x), variable_index(y))
    return List([List([points.x, points.Y, points.P], meaning=points) for points in found.points], meaning=found)


@builtin("common")
def common_with_steps(
    state: State, f: Polynomial, g: Polynomial, x: Polynomial, y: Polynomial, variant: str
) -> Working:
    """With "steps", the working. Its parts are .resultant, .factors, .inGoodPosition and .points."""
    from bezout.teaching.workings.common_steps import common_steps

    ring = plain_ring(state)
    return Working(common_steps(f, g, variable_index(x), variable_index(y), variant), ring)


@builtin("intersectCurves", example="ring r = 0,(x,y),dp; intersectCurves(x2+y2-1, x2-y2);")
def intersect(state: State, f: Polynomial, g: Polynomial) -> Working:
    """All common points, with multiplicities. Its parts are .points, .atInfinity, .component, .total and .degrees."""
    from bezout.teaching.workings.curve_intersection import intersect_curves

    ring = plain_ring(state)
    return Working(intersect_curves(f, g), ring)


@builtin("intersectCurves")
def intersect_in(state: State, f: Polynomial, g: Polynomial, x: Polynomial, y: Polynomial) -> Working:
    """With x and y as the coordinates."""
    from bezout.teaching.workings.curve_intersection import intersect_curves

    ring = plain_ring(state)
    return Working(intersect_curves(f, g, (variable_index(x), variable_index(y))), ring)


@builtin("plotCurves", example="ring r = 0,(x,y),dp; def picture = plotCurves(x2+y2-1, y-x2); picture.window;")
def plot(state: State, *curves: Value) -> Working:
    """A picture of real curves and their intersections. Its parts are .curves, .points and .window.

    Four numbers after the curves are the window: the least and the greatest x, then those of y.
    """
    from bezout.teaching.workings.curve_plot import plot_curves

    ring = plain_ring(state)
    values = [item for value in curves for item in (value.items if isinstance(value, List | IntVec) else [value])]
    return Working(plot_curves(polynomial_entries(state, values)), ring)
