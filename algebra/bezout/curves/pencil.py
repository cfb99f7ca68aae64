"""The parametrisation of a curve of degree d by the lines through a point of multiplicity d - 1."""

from __future__ import annotations

from typing import Any, NamedTuple

from bezout.curves.conics import Finding, point_on_conic
from bezout.curves.extensions import Extension
from bezout.curves.genus import genus_formula
from bezout.curves.intersection import split_common_component
from bezout.curves.points import Point, order, tangent_cone
from bezout.curves.singularities import reduced_components, singularities
from bezout.errors import BadValue
from bezout.polynomials import Polynomial


class Pencil(NamedTuple):
    """In the coordinates of a germ, the line v = t*u meets the curve where u^(d-1) * (lower(t) + u*upper(t)) == 0.

    Its last point is `image`, in homogeneous coordinates. All are polynomials in t over the point's field. u and v
    belong to the `axes`. At infinity u is z, so that t = 0 is a finite line.
    """

    axes: list[int]
    lower: Any
    upper: Any
    image: tuple[Any, ...]


_REDUCIBLE = "the curve is reducible, over the algebraic closure at least, so no one parametrisation covers it."


def centre_of_pencil(F: Polynomial) -> tuple[Point, Finding]:
    """A point of multiplicity d - 1. From degree 3 on an irreducible curve has at most one, which is thus rational."""
    d, k, k_t = F.degree(), F.ring.base, F.ring.univariate_ring(0)
    if d == 1:
        corners = ((k.zero, k.zero, k.one), (k.one, k.zero, k.one), (k.zero, k.one, k.one))
        return next(p for c in corners if not order((p := Point(Extension(k_t, k_t.x), c)).germ(F))), "search"
    components = reduced_components(F)
    singular = [] if components[1:] else singularities(components)
    if components[1:] or any(s.orbit.multiplicity == d for s in singular):
        raise BadValue(_REDUCIBLE)
    if d == 2:
        return point_on_conic(F)
    for s in singular:
        if s.orbit.multiplicity == d - 1:
            if len(singular) > 1 or s.point.extension.degree > 1:
                raise BadValue(_REDUCIBLE)
            return s.point, "search"
    genus = genus_formula(d, singular)
    raise BadValue(
        f"the curve has degree {d} and no point of multiplicity {d - 1}, so a pencil of lines does not parametrise it.",
        f"The genus formula gives {genus}, so "
        + ("it has no rational parametrisation." if genus else "it needs adjoint curves, which are not supported."),
    )


def pencil(F: Polynomial, point: Point) -> Pencil:
    f, d = point.germ(F), F.degree()
    if order(f) != d - 1:
        raise BadValue(f"the curve has multiplicity {order(f)} at this point, and the pencil needs {d - 1}.")
    K_t: Any = f.ring.univariate_ring(0)
    cone = tangent_cone(f)
    if not split_common_component(cone, f - cone)[0].is_constant or (d > 1 and f == cone):
        raise BadValue(_REDUCIBLE)
    axes = point.axes if point.chart == 2 else point.axes[::-1]
    v = point.axes.index(axes[1])
    lower, upper = (K_t.from_terms((a[v], c) for a, c in h.terms()) for h in (cone, f - cone))
    offsets = dict(zip(axes, (lower, K_t.x * lower), strict=True))
    image = (K_t.constant(c) * upper - offsets.get(i, K_t.zero) for i, c in enumerate(point.coordinates))
    return Pencil(axes, lower, upper, tuple(image))
