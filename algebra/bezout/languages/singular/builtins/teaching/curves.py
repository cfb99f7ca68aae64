"""Plane curves: their intersections, singular points, branches, parametrisations and pictures."""

from __future__ import annotations

from typing import Any

from bezout.errors import BadValue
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
    from bezout.teaching.workings.curves.common import common_steps

    ring = plain_ring(state)
    return Working(common_steps(f, g, variable_index(x), variable_index(y), variant), ring)


def _coordinates(variables: tuple[Polynomial, ...]) -> list[int] | None:
    if len(variables) not in (0, 2, 3):
        raise BadValue("the coordinates are two variables, or three for the projective plane.")
    return list(map(variable_index, variables)) or None


def _point(state: State, point: List) -> list[Any]:
    entries = polynomial_entries(state, point.items)
    if not all(c.is_constant for c in entries):
        raise BadValue("the coordinates of a point must be numbers.", "A point is given as list(1, 2).")
    return [c.leading_coefficient for c in entries]


@builtin("intersectCurves", example="ring r = 0,(x,y),dp; intersectCurves(x2+y2-1, x2-y2);")
def intersect(state: State, f: Polynomial, g: Polynomial, *variables: Polynomial) -> Working:
    """All common points, with multiplicities. Its parts are .points, .atInfinity, .component, .total and .degrees.

    With a parameter, .special has the values at which the answer changes. The curves may be forms in three variables,
    and may be followed by the variables that are the coordinates.
    """
    from bezout.teaching.workings.curves.intersection import intersect_curves

    ring = plain_ring(state)
    return Working(intersect_curves(f, g, _coordinates(variables)), ring)


@builtin("intersectionSteps", example="ring r = 0,(x,y),dp; intersectionSteps(x2+y2-1, x2-y2);")
def intersection_working(state: State, f: Polynomial, g: Polynomial, *variables: Polynomial) -> Working:
    """The common points from the resultant and a gcd over each extension, after a change of coordinates if need be.

    Its parts are .shear, .curves, .resultant, .factors, .points, .atInfinity, .component, .total and .degrees.
    """
    from bezout.teaching.workings.curves.steps import intersection_steps

    ring = plain_ring(state)
    return Working(intersection_steps(f, g, _coordinates(variables)), ring)


@builtin("multiplicitySteps", example="ring r = 0,(x,y),dp; multiplicitySteps(y2-x3, y2-x2*y+x3, list(0, 0));")
def multiplicity_working(state: State, f: Polynomial, g: Polynomial, point: List, *variables: Polynomial) -> Working:
    """The intersection number at a point, from Fulton's axioms. Its parts are .curves, .steps and .multiplicity."""
    from bezout.teaching.workings.curves.steps import multiplicity_steps

    ring = plain_ring(state)
    return Working(multiplicity_steps(f, g, _point(state, point), _coordinates(variables)), ring)


@builtin("singularPoints", example="ring r = 0,(x,y),dp; singularPoints(y2-x5+x4);")
def singular(state: State, f: Polynomial, *variables: Polynomial) -> Working:
    """All singular points in the projective plane, with their invariants, and the genus formula.

    Its parts are .points, .count, .degree, .delta, .components and .genus.
    """
    from bezout.teaching.workings.curves.singularities import singular_points

    ring = plain_ring(state)
    return Working(singular_points(f, _coordinates(variables)), ring)


@builtin("puiseuxBranches", example="ring r = 0,(x,y),dp; puiseuxBranches(y2-x2-x3, list(0, 0)).count;")
def branches(state: State, f: Polynomial, point: List, *variables: Polynomial) -> Working:
    """The branches at a point as Puiseux series, and the Newton polygon. Its parts are .curve, .polygon, .branches
    and .count."""
    from bezout.teaching.workings.curves.branches import TERMS

    return long_branches(state, f, point, TERMS, *variables)


@builtin("puiseuxBranches")
def long_branches(state: State, f: Polynomial, point: List, terms: int, *variables: Polynomial) -> Working:
    """With this many terms in each series."""
    from bezout.teaching.workings.curves.branches import puiseux_branches

    ring = plain_ring(state)
    return Working(puiseux_branches(f, _point(state, point), terms, _coordinates(variables)), ring)


@builtin("parametrise", "parametrize", example="ring r = 0,(x,y),dp; parametrise(x2+y2-1); parametrize(y2-x3);")
def parametrisation(state: State, f: Polynomial, *variables: Polynomial) -> Working:
    """A conic, or a curve of degree d with a point of multiplicity d - 1, as (X/Z, Y/Z) by a pencil of lines.

    Its parts are .X, .Y, .Z, .point, .needsRoot and .P.
    """
    from bezout.teaching.workings.curves.parametrisation import parametrise

    ring = plain_ring(state)
    return Working(parametrise(f, None, _coordinates(variables)), ring)


@builtin("parametrise", "parametrize")
def parametrisation_from(state: State, f: Polynomial, point: List, *variables: Polynomial) -> Working:
    """By the lines through this point."""
    from bezout.teaching.workings.curves.parametrisation import parametrise

    ring = plain_ring(state)
    return Working(parametrise(f, _point(state, point), _coordinates(variables)), ring)


@builtin("plotCurves", example="ring r = 0,(x,y),dp; def picture = plotCurves(x2+y2-1, y-x2); picture.window;")
def plot(state: State, *curves: Value) -> Working:
    """A picture of real curves and their intersections. Its parts are .curves, .points, .window and .singular.

    Four numbers after the curves are the window: the least and the greatest x, then those of y. Over a prime field it
    is a grid of points. The options "singular" and "tangents" mark those, and "infinity", "x=1" or "y=1" shows a chart
    with the line at infinity.
    """
    from bezout.teaching.workings.curves.plot import plot_curves

    ring = plain_ring(state)
    values = [item for value in curves for item in (value.items if isinstance(value, List | IntVec) else [value])]
    options = [value for value in values if isinstance(value, str)]
    polynomials = polynomial_entries(state, [value for value in values if not isinstance(value, str)])
    return Working(plot_curves(polynomials, options), ring)
