"""Counting and isolating real roots by a Sturm sequence."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from bezout.categories import Field
from bezout.domains.extensions.signs import has_sign, sign
from bezout.errors import BadValue, NotSupported
from bezout.euclid.sturm import Signs, bisections, root_bound, signs_at, signs_at_infinity, sturm_sequence
from bezout.teaching.arguments import check_polynomial
from bezout.teaching.record import Fields, Part, Record, elements, named
from bezout.teaching.sizes import recorded


@dataclass(frozen=True)
class SturmSteps(Record):
    """The signs at the `points` are those of the `divided` sequence, which is the `sequence` over its last member.

    So they count each root once, and also where a point is a multiple root. For a square-free f nothing is divided.
    """

    ring: Any
    sequence: tuple[Any, ...]
    divided: tuple[Any, ...]
    points: tuple[Signs, ...]

    @property
    def count(self) -> int:
        """The distinct roots above the first point, up to and including the last."""
        return self.points[0].changes - self.points[-1].changes

    def parts(self) -> dict[str, Part]:
        points: list[Part] = [
            Fields(named(self.ring.base, x=point.x) | {"signs": [*point.signs], "changes": point.changes})
            for point in self.points
        ]
        sequence = elements(self.ring, self.sequence)
        return {"count": self.count, "sequence": sequence, "points": points, "isolation": Isolation(self)}


@dataclass(frozen=True)
class Isolation(Record):
    """Halving the interval of a count until each piece has at most one root. It is worked out when it is asked for."""

    counted: SturmSteps

    def steps(self) -> SturmSteps:
        ring, divided, a, b = self.counted.ring, self.counted.divided, *(point.x for point in self.counted.points)
        if a is None:
            b = root_bound(ring, sign, divided[0])
            a = -b
        points = recorded(ring.base, bisections(ring, sign, divided, a, b), lambda point: point.x)
        return replace(self.counted, points=points)

    def parts(self) -> dict[str, Part]:
        steps = self.steps()
        pieces = [(a.x, b.x) for a, b in pairwise(steps.points) if a.changes > b.changes]
        return {"intervals": [elements(steps.ring.base, piece) for piece in pieces], "points": steps.parts()["points"]}


def sturm_steps(ring: Any, f: Any, a: Any | None = None, b: Any | None = None) -> SturmSteps:
    """The roots in the interval (a, b], whose ends are given as constant polynomials, or on the whole line."""
    check_polynomial("sturmSteps", ring, f)
    K, ends = ring.base, [end for end in (a, b) if end is not None]
    if not isinstance(K, Field):
        raise NotSupported("Sturm sequences are supported only over a field.", "Take rational coefficients.")
    if not all(has_sign(K, c) for g in (f, *ends) for _, c in ring.terms(g)):
        raise NotSupported(
            "Sturm sequences are supported only over an ordered field, and these coefficients have no known signs.",
            "Take rationals, real radicals, or Q with one root of a polynomial that has a real root.",
        )
    if len(ends) == 1 or any(ring.degree(end) > 0 for end in ends):
        raise BadValue("an interval needs two numbers as its ends.")
    ends = [ring.coefficient(end, 0) for end in ends]
    if ends and sign(K, ends[1] - ends[0]) <= 0:
        raise BadValue("the first end of the interval must be less than the second.")
    sequence = divided = recorded(ring, sturm_sequence(ring, f), lambda g: g)
    if ring.degree(sequence[-1]) > 0:
        divided = tuple(ring.exact_quotient(g, ring.normal(sequence[-1])) for g in sequence)
    points = [signs_at(ring, sign, divided, x) for x in ends]
    points = points or [signs_at_infinity(ring, sign, divided, end) for end in (-1, 1)]
    return SturmSteps(ring, sequence, divided, tuple(points))
