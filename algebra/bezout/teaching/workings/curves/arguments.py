"""What the workings on curves share: checking a curve, and handing a polynomial over an extension to a script."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout import limits
from bezout.curves.extensions import Extension, mapped
from bezout.curves.fields import check_perfect
from bezout.curves.plane import Plane, check_not_zero, plane_of
from bezout.errors import BadValue
from bezout.polynomials import Polynomial
from bezout.teaching.record import Part, elements

HIGHEST_DEGREE = 200


def plane_of_curve(function: str, f: Polynomial, coordinates: Sequence[int] | None, point: Sequence[Any] = ()) -> Plane:
    """The plane of one curve over a perfect field."""
    plane = plane_of(function, [f], coordinates, point)
    check_perfect(function, plane.field)
    check_not_zero([f])
    if f.is_constant:
        raise BadValue("a constant is not a curve.", "Give a polynomial in two variables, or a form in three.")
    limits.check(f.degree(), HIGHEST_DEGREE, "for the degree of a curve")
    return plane


def over_extension(plane: Plane, extension: Extension, f: Polynomial) -> Part:
    """f in the user's ring. If it needs the root t of a proper extension, the list of its coefficients of 1, t, ..."""
    columns = (mapped(f, plane.field, lambda c, k=k: extension.coordinates(c)[k]) for k in range(extension.degree))  # type: ignore[misc]
    found = elements(plane.ring, map(plane.restored, columns))
    return found if extension.degree > 1 else found[0]
