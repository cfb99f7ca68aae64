"""Plane curves, their intersections and their pictures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.categories import Field
from bezout.errors import WrongType
from bezout.languages.axiom.builtins.teaching.arguments import single_polynomial
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.inference import fractions_of
from bezout.languages.axiom.values.records import Working
from bezout.languages.axiom.values.rings import (
    common_ring,
    names_in,
    ordered,
    plane_coordinates,
    polynomials_in,
)
from bezout.languages.axiom.values.types import Type, Value


def _curves(values: Sequence[Value], coordinates: Sequence[str] = ()) -> tuple[Type, Type, list[Any]]:
    """In a ring whose first two variables are the coordinates. Unless they are given, they go by the alphabet."""
    if len(set(coordinates)) < len(coordinates):
        raise WrongType("the two coordinates must be different variables.")
    given = polynomials_in(values)
    names = names_in(given)
    first = coordinates or plane_coordinates(names)
    T = c.Polynomial(common_ring(given).base)
    T = T if isinstance(T.base.domain, Field) else T.over(fractions_of(T.base))
    return ordered([convert(f, T) for f in given], [*first, *names])


@builtin("common", "(Value, Value, Symbol, Symbol) -> Value", example="common(x^2 + y^2 - 1, x*y - 1, x, y)")
def common_points(f: Value, g: Value, x: str, y: str) -> Value:
    """The common points of two curves in good position. An item [x, Y, P] is (a, Y(a)) for all roots a of P."""
    from bezout.curves.common import common

    T, ring, (a, b) = _curves([single_polynomial(f), single_polynomial(g)], [x, y])
    found = [collection([Value(ring, h) for h in (p.x, p.Y, p.P)]) for p in common(a, b, 0, 1).points]
    return convert(collection(found), c.List(c.List(T)))


@builtin("common", "(Value, Value, Symbol, Symbol, String) -> Value")
def common_with_steps(f: Value, g: Value, x: str, y: str, variant: str) -> Value:
    """With "steps", the working. Its parts are .resultant, .factors, .inGoodPosition and .points."""
    from bezout.teaching.workings.common_steps import common_steps

    T, ring, (a, b) = _curves([single_polynomial(f), single_polynomial(g)], [x, y])
    return Working("common", common_steps(a, b, 0, 1, variant), ring, T).value()


@builtin("intersectCurves", "(Value, Value, Symbol, Symbol) -> Value")
@builtin("intersectCurves", "(Value, Value) -> Value", example="intersectCurves(x^2 + y^2 - 1, x^2 - y^2)")
def intersect(f: Value, g: Value, *coordinates: str) -> Value:
    """All common points, with multiplicities. Its parts are .points, .atInfinity, .component, .total and .degrees."""
    from bezout.teaching.workings.curve_intersection import intersect_curves

    T, ring, (a, b) = _curves([single_polynomial(f), single_polynomial(g)], coordinates)
    return Working("intersectCurves", intersect_curves(a, b, (0, 1)), ring, T).value()


@builtin("plotCurves", "Values -> Value", example="plotCurves(x^2 + y^2 = 1, y = x^2, -2..2, -2..2).window")
def plot(*arguments: Value) -> Value:
    """A picture of real curves and their intersections. Its parts are .curves, .points and .window.

    Two ranges or four numbers after the curves are the window: the least and the greatest x, then those of y. With
    ranges such as x = -2..2, the variable that is named first runs across.
    """
    from bezout.teaching.workings.curve_plot import plot_curves

    values, coordinates = [], []
    for argument in arguments:
        if argument.type.constructor is c.SegmentBinding:
            coordinates.append(argument.raw[0])
            argument = Value(c.Segment(argument.type.base), argument.raw[1])
        is_range = argument.type.constructor is c.Segment
        values += [Value(argument.type.base, end) for end in argument.raw[:2]] if is_range else [argument]
    if coordinates and (len(coordinates) != 2 or not set(names_in(polynomials_in(values))) <= set(coordinates)):
        raise WrongType("the two ranges must name the variables of the curves.", "For example: x = -2..2, y = -1..1")
    T, ring, polynomials = _curves([convert(a, c.RATIONAL) if a.type is c.FLOAT else a for a in values], coordinates)
    return Working("plotCurves", plot_curves(polynomials), ring, T).value()
