"""Plane curves: their intersections, singular points, branches, parametrisations and pictures."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

from bezout.categories import Field
from bezout.errors import WrongType
from bezout.languages.axiom.builtins.teaching.arguments import single_polynomial
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert, try_convert
from bezout.languages.axiom.values.inference import fractions_of, join_all
from bezout.languages.axiom.values.records import Working
from bezout.languages.axiom.values.rings import (
    common_ring,
    names_in,
    ordered,
    plane_coordinates,
    polynomials_in,
)
from bezout.languages.axiom.values.types import Type, Value
from bezout.teaching.record import Record

F = TypeVar("F", bound=Callable[..., Value])


class _Curves(NamedTuple):
    """Polynomials in a `ring` whose variables are the coordinates. The user knows it as `T`."""

    T: Type
    ring: Type
    polynomials: list[Any]
    point: list[Any]

    @property
    def coordinates(self) -> range:
        return range(len(self.polynomials[0].ring.names))

    def working(self, name: str, record: Record) -> Value:
        return Working(name, record, self.ring, self.T).value()


def _curves(curves: Sequence[Value], coordinates: Sequence[str] = (), point: Value | None = None) -> _Curves:
    """Variables that are not coordinates become parameters."""
    if len(set(coordinates)) < len(coordinates):
        raise WrongType(f"the {'two' if len(coordinates) == 2 else 'three'} coordinates must be different variables.")
    if point and point.type.constructor not in c.COLLECTIONS:
        raise WrongType("a point is a list of its coordinates, such as [1, 2].")
    given = list(map(single_polynomial, curves))
    coordinates = coordinates or _coordinates(given)
    values = given + polynomials_in([point] if point else [])
    if set(names_in(values)) <= set(coordinates):
        T = c.Polynomial(common_ring(values).base)
        T = T if isinstance(T.base.domain, Field) else T.over(fractions_of(T.base))
        T, ring, raw = ordered([convert(f, T) for f in values], coordinates)
    else:
        T, ring, raw = _with_parameters(values, coordinates)
    if not all(a.is_constant for a in raw[len(given) :]):
        raise WrongType("the coordinates of a point must be numbers.")
    return _Curves(T, ring, raw[: len(given)], [a.leading_coefficient for a in raw[len(given) :]])


def _coordinates(curves: Sequence[Value]) -> Sequence[str]:
    """Two variables go by the alphabet, and so do the three of forms. Beside x and y, all but z are parameters."""
    from bezout.curves.plane import is_form

    names = names_in(curves)
    if len(names) < 3:
        return plane_coordinates(names)
    has_x_and_y = {"x", "y"} <= set(names)
    if (
        len(names) == 3
        and ("z" in names or not has_x_and_y)
        and all(f.type.constructor in c.POLYNOMIALS for f in curves)
    ):
        _, _, polynomials = ordered(curves, names)
        if all(len(f.ring.names) == 3 and is_form(f) for f in polynomials):
            return names
    if not has_x_and_y:
        raise WrongType("it is not clear which variables are the coordinates.", "Name them after the other arguments.")
    return "x", "y"


def _with_parameters(values: Sequence[Value], coordinates: Sequence[str]) -> tuple[Type, Type, list[Any]]:
    common = join_all(value.type for value in values)
    numbers = next((T for T in common.tower() if not c.has_variables(T)), c.INTEGER) if common else c.INTEGER
    T = c.Fraction(c.Polynomial(c.INTEGER if numbers is c.RATIONAL else numbers))
    ring = c.Distributed(tuple(coordinates), T)
    found = [try_convert(convert(value, T), ring) for value in values]
    if not all(found):
        raise WrongType(f"these values are not polynomials in {', '.join(coordinates)}.")
    return ring, ring, [value.raw for value in found if value]


def _with_coordinates(name: str, arguments: str, example: str = "") -> Callable[[F], F]:
    """Declare a function whose arguments may be followed by the two or three variables that are the coordinates."""

    def declare(function: F) -> F:
        for count in (0, 2, 3):
            builtin(name, f"({arguments}{', Symbol' * count}) -> Value", example=example)(function)
        return function

    return declare


@builtin("common", "(Value, Value, Symbol, Symbol) -> Value", example="common(x^2 + y^2 - 1, x*y - 1, x, y)")
def common_points(f: Value, g: Value, x: str, y: str) -> Value:
    """The common points of two curves in good position. An item [x, Y, P] is (a, Y(a)) for all roots a of P."""
    from bezout.curves.common import common

    T, ring, (a, b), _ = _curves([f, g], [x, y])
    found = [collection([Value(ring, h) for h in (p.x, p.Y, p.P)]) for p in common(a, b, 0, 1).points]
    return convert(collection(found), c.List(c.List(T)))


@builtin("common", "(Value, Value, Symbol, Symbol, String) -> Value")
def common_with_steps(f: Value, g: Value, x: str, y: str, variant: str) -> Value:
    """With "steps", the working. Its parts are .resultant, .factors, .inGoodPosition and .points."""
    from bezout.teaching.workings.curves.common import common_steps

    curves = _curves([f, g], [x, y])
    a, b = curves.polynomials
    return curves.working("common", common_steps(a, b, 0, 1, variant))


@_with_coordinates("intersectCurves", "Value, Value", "intersectCurves(x^2 + y^2 - 1, x^2 - y^2)")
def intersect(f: Value, g: Value, *coordinates: str) -> Value:
    """All common points, with multiplicities. Its parts are .points, .atInfinity, .component, .total and .degrees.

    The curves may be forms in three variables. Other variables are parameters, and .special has the values at which
    the answer changes.
    """
    from bezout.teaching.workings.curves.intersection import intersect_curves

    curves = _curves([f, g], coordinates)
    a, b = curves.polynomials
    return curves.working("intersectCurves", intersect_curves(a, b, curves.coordinates))


@_with_coordinates("intersectionSteps", "Value, Value", "intersectionSteps(x^2 + y^2 - 1, x^2 - y^2)")
def intersection_working(f: Value, g: Value, *coordinates: str) -> Value:
    """The common points from the resultant and a gcd over each extension, after a change of coordinates if need be.

    Its parts are .shear, .curves, .resultant, .factors, .points, .atInfinity, .component, .total and .degrees.
    """
    from bezout.teaching.workings.curves.steps import intersection_steps

    curves = _curves([f, g], coordinates)
    a, b = curves.polynomials
    return curves.working("intersectionSteps", intersection_steps(a, b, curves.coordinates))


@_with_coordinates("multiplicitySteps", "Value, Value, Value", "multiplicitySteps(y^2 - x^3, y^2 + x^3, [0, 0])")
def multiplicity_working(f: Value, g: Value, point: Value, *coordinates: str) -> Value:
    """The intersection number at a point, from Fulton's axioms. Its parts are .curves, .steps and .multiplicity."""
    from bezout.teaching.workings.curves.steps import multiplicity_steps

    curves = _curves([f, g], coordinates, point)
    a, b = curves.polynomials
    return curves.working("multiplicitySteps", multiplicity_steps(a, b, curves.point, curves.coordinates))


@_with_coordinates("singularPoints", "Value", "singularPoints(y^2 - x^5 + x^4)")
def singular(f: Value, *coordinates: str) -> Value:
    """All singular points in the projective plane, with their invariants, and the genus formula.

    Its parts are .points, .count, .degree, .delta, .components and .genus.
    """
    from bezout.teaching.workings.curves.singularities import singular_points

    curves = _curves([f], coordinates)
    return curves.working("singularPoints", singular_points(curves.polynomials[0], curves.coordinates))


@_with_coordinates("puiseuxBranches", "Value, Value", "puiseuxBranches(y^2 - x^2 - x^3, [0, 0]).count")
def branches(f: Value, point: Value, *coordinates: str) -> Value:
    """The branches at a point as Puiseux series, and the Newton polygon. Its parts are .curve, .polygon, .branches
    and .count."""
    from bezout.teaching.workings.curves.branches import TERMS

    return long_branches(f, point, TERMS, *coordinates)


@_with_coordinates("puiseuxBranches", "Value, Value, Integer")
def long_branches(f: Value, point: Value, terms: int, *coordinates: str) -> Value:
    """With this many terms in each series."""
    from bezout.teaching.workings.curves.branches import puiseux_branches

    curves = _curves([f], coordinates, point)
    found = puiseux_branches(curves.polynomials[0], curves.point, int(terms), curves.coordinates)
    return curves.working("puiseuxBranches", found)


@_with_coordinates("parametrise parametrize", "Value", "parametrise(x^2 + y^2 - 1); parametrize(y^2 - x^3)")
def parametrisation(f: Value, *coordinates: str) -> Value:
    """A conic, or a curve of degree d with a point of multiplicity d - 1, as (X/Z, Y/Z) by a pencil of lines.

    Its parts are .X, .Y, .Z, .point, .needsRoot and .P.
    """
    return parametrisation_from(f, None, *coordinates)


@_with_coordinates("parametrise parametrize", "Value, Value")
def parametrisation_from(f: Value, point: Value | None, *coordinates: str) -> Value:
    """By the lines through this point."""
    from bezout.teaching.workings.curves.parametrisation import parametrise

    curves = _curves([f], coordinates, point)
    found = parametrise(curves.polynomials[0], curves.point if point else None, curves.coordinates)
    return curves.working("parametrise", found)


@builtin("plotCurves", "Values -> Value", example="plotCurves(x^2 + y^2 = 1, y = x^2, -2..2, -2..2).window")
def plot(*arguments: Value) -> Value:
    """A picture of real curves and their intersections. Its parts are .curves, .points, .window and .singular.

    Two ranges or four numbers after the curves are the window: the least and the greatest x, then those of y. With
    ranges such as x = -2..2, the variable that is named first runs across. Over a prime field it is a grid of points.
    The options "singular" and "tangents" mark those, and "infinity", "x=1" or "y=1" shows a chart with the line at
    infinity.
    """
    from bezout.teaching.workings.curves.plot import plot_curves

    values, coordinates = [], []
    for argument in (a for a in arguments if a.type is not c.STRING):
        if argument.type.constructor is c.SegmentBinding:
            coordinates.append(argument.raw[0])
            argument = Value(c.Segment(argument.type.base), argument.raw[1])
        is_range = argument.type.constructor is c.Segment
        values += [Value(argument.type.base, end) for end in argument.raw[:2]] if is_range else [argument]
    if coordinates and (len(coordinates) != 2 or not set(names_in(polynomials_in(values))) <= set(coordinates)):
        raise WrongType("the two ranges must name the variables of the curves.", "For example: x = -2..2, y = -1..1")
    curves = _curves(polynomials_in(convert(a, c.RATIONAL) if a.type is c.FLOAT else a for a in values), coordinates)
    options = [str(a.raw) for a in arguments if a.type is c.STRING]
    return curves.working("plotCurves", plot_curves(curves.polynomials, options))
