"""The working behind the common points of two curves, and behind one intersection number."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from bezout.curves.common import leading_coefficients_meet
from bezout.curves.fields import check_perfect, small_elements
from bezout.curves.intersection import split_common_component
from bezout.curves.multiplicity import Step, fulton_steps
from bezout.curves.plane import Plane, check_not_zero, plane_of, sheared
from bezout.curves.points import Point, given_point, order
from bezout.errors import BadValue
from bezout.polynomials import Polynomial
from bezout.teaching.record import Fields, Part, Record, elements, named
from bezout.teaching.workings.curves.common import CommonSteps, steps_in
from bezout.teaching.workings.curves.intersection import CurveIntersection, check_degrees, intersection_in


@dataclass(frozen=True)
class IntersectionSteps(Record):
    """`first` is the working in the given coordinates, and `second` that after x + shear*y is put for x.

    There is no first if the leading coefficients have a common root and a shear helps. There is no second if it is not
    needed, or if the field is too small for one. `curves` are those of the last working.
    """

    curves: tuple[Polynomial, ...]
    first: CommonSteps | None
    shear: Any
    second: CommonSteps | None
    lacks_shear: bool
    result: CurveIntersection

    def parts(self) -> dict[str, Part]:
        ring, last = self.result.plane.ring, self.second or self.first
        assert last
        working = last.parts()
        return {
            **named(ring.base, shear=self.shear),
            "curves": elements(ring, self.curves),
            "resultant": working["resultant"],
            "factors": working["factors"],
            **{name: part for name, part in self.result.parts().items() if name != "special"},
        }


def intersection_steps(f: Polynomial, g: Polynomial, coordinates: Sequence[int] | None = None) -> IntersectionSteps:
    """Kalorkoti's method, with the simplest shear that brings the curves into good position."""
    plane = plane_of("intersectionSteps", [f, g], coordinates)
    check_perfect("intersectionSteps", plane.field)
    result, zero = intersection_in(plane, f, g), plane.ring.base.zero
    given = [plane.curve(h) for h in split_common_component(f, g)[1:]]
    first = None if leading_coefficients_meet(*given) else steps_in(plane, *given)
    if first and first.is_in_good_position:
        return IntersectionSteps(tuple(map(plane.restored, given)), first, zero, None, False, result)
    for c in islice(small_elements(plane.field), 1, None):
        moved = [sheared(h, c) for h in given]
        if not leading_coefficients_meet(*moved) and (second := steps_in(plane, *moved)).is_in_good_position:
            shear = plane.coefficients.back(c)
            return IntersectionSteps(tuple(map(plane.restored, moved)), first, shear, second, False, result)
    return IntersectionSteps(
        tuple(map(plane.restored, given)), first or steps_in(plane, *given), zero, None, True, result
    )


@dataclass(frozen=True)
class MultiplicitySteps(Record):
    """The `germs` are the curves with the point moved to the origin. The steps start from them."""

    plane: Plane
    point: Point
    germs: tuple[Polynomial, Polynomial]
    steps: tuple[Step, ...]

    @property
    def multiplicity(self) -> int:
        return self.steps[-1].known

    def parts(self) -> dict[str, Part]:
        def line(step: Step) -> Fields:
            pairs: list[Part] = [Fields({"times": c, "curves": self._restored(f, g)}) for c, f, g in step.open]
            return Fields({"rule": step.rule, "known": step.known, "open": pairs})

        steps: list[Part] = [*map(line, self.steps)]
        return {"curves": self._restored(*self.germs), "steps": steps, "multiplicity": self.multiplicity}

    def _restored(self, *curves: Polynomial) -> list[Part]:
        return elements(self.plane.ring, map(self.plane.restored, curves))


def multiplicity_steps(
    f: Polynomial, g: Polynomial, point: Sequence[Any], coordinates: Sequence[int] | None = None
) -> MultiplicitySteps:
    """The point is given by two coefficients, or by three as homogeneous coordinates."""
    plane = plane_of("multiplicitySteps", [f, g], coordinates, point)
    check_not_zero([f, g])
    check_degrees(f.degree(), g.degree())
    centre = given_point(plane, point)
    germs = centre.germ(plane.form(f)), centre.germ(plane.form(g))
    if order(split_common_component(*germs)[0]):
        raise BadValue(
            "the curves share a component through this point, so their intersection number there is infinite.",
            "Divide both by their gcd.",
        )
    return MultiplicitySteps(plane, centre, germs, tuple(fulton_steps(*germs)))
