"""Formulas that the workings on curves share. Their coefficients lie in the curve's field or in an extension of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from bezout.curves.extensions import Extension
from bezout.curves.plane import Plane
from bezout.curves.points import Point
from bezout.domains import univariate_polynomials
from bezout.layout.describing import Notation
from bezout.layout.formulas import formula, polynomial, power_product
from bezout.layout.nodes import ONE, Digits, Fenced, Name, Node, Words, row, sentence, separated
from bezout.layout.shortening import abridged
from bezout.polynomials import Polynomial


def is_zero(node: Node) -> Node:
    return row(node, "=", Digits("0"))


def in_general(plane: Plane) -> list[Node]:
    """The heading of a result that may not hold for all values of the parameters, if there are any."""
    parameters = plane.coefficients.parameters
    return [sentence("For general ", separated(map(Name, parameters)), ":")] if parameters else []


def counted(count: int, thing: str, plural: str = "s") -> str:
    return f"{count} {thing}{plural * (count != 1)}"


@dataclass(frozen=True)
class Pen:
    """Writes what has its coefficients in the extension, in the user's numbers and with a name for the root."""

    plane: Plane
    extension: Extension
    notation: Notation
    root: str = "t"

    def number(self, c: Any) -> Node:
        return self._in_root(self.extension.representative(c))

    def _in_root(self, h: Any) -> Node:
        ring = univariate_polynomials(self.plane.ring.base, self.root)
        return formula(ring, ring.mapped(self.plane.k_t, h, self.plane.coefficients.back), self.notation)

    def condition(self) -> Node:
        """What the root is a root of."""
        plane = self.plane
        P = plane.curve(plane.minimal_polynomial(self.extension.modulus))
        return row(Words("where "), is_zero(self._in_root(P.ring.to_univariate(P, 0))))

    def sum(self, terms: Sequence[tuple[list[Node], Any]]) -> Node:
        """Of the products of a list of factors with a coefficient."""
        node = polynomial(self.extension.field, terms, list, self.notation, self.number)
        return abridged(node) if self.notation.is_typeset else node

    def polynomial(self, f: Polynomial, names: Sequence[str]) -> Node:
        """By falling degree. A variable that has no name gets the value 1."""
        terms = sorted(((a[: len(names)], c) for a, c in f.terms()), key=lambda t: (sum(t[0]), t[0]), reverse=True)
        return self.sum([(power_product(zip(names, a, strict=True)), c) for a, c in terms])

    def univariate(self, h: Any, name: str) -> Node:
        terms = univariate_polynomials(self.extension.field, "x").terms(h)
        return self.sum([(power_product([(name, k)]), c) for k, c in terms])

    def shifted(self, name: str, c: Any) -> Node:
        """The variable plus a constant."""
        return self.sum([([Name(name)], self.extension.field.one), *[([], c)] * bool(c)])

    def point(self, point: Point) -> Node:
        coordinates = list(map(self.number, point.coordinates))
        is_affine = point.chart == 2 and self.plane.z is None
        return Fenced(separated(coordinates[:2]) if is_affine else separated(coordinates, "∶"))

    def local_names(self, point: Point) -> list[str]:
        return [self.plane.projective_names[i] for i in point.axes]

    def chart(self, point: Point) -> list[Node]:
        """A sentence on the chart of the point, unless that is the plane in which the curve was given."""
        names = self.plane.projective_names
        if point.chart == 2 and self.plane.z is None:
            return []
        start: list[Node | str] = (
            ["Homogenise with ", Name(names[2]), ", and take"] if self.plane.z is None else ["Take"]
        )
        return [sentence(*start, " the chart ", row(Name(names[point.chart]), "=", ONE), ".")]

    def move(self, point: Point) -> list[Node]:
        """The sentences on how the point becomes the origin."""
        centre = zip(self.local_names(point), (point.coordinates[i] for i in point.axes), strict=True)
        moves = [row(Name(name), "↦", self.shifted(name, c)) for name, c in centre if c]
        return self.chart(point) + [sentence("Move the point to the origin: ", separated(moves))] * bool(moves)
