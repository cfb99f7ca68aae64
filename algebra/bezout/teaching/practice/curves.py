"""Practice with the common points of two conics."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from bezout.categories import Element, Ring
from bezout.groebner.division import Divisors
from bezout.ideals import Ideal, operations
from bezout.polynomials import Polynomial
from bezout.teaching.checks.marking import check_widths
from bezout.teaching.checks.points import check_multiplicities, check_points
from bezout.teaching.checks.slips import are_proportional, as_clause, slip_up_to_scale
from bezout.teaching.checks.verdicts import Mistake, Piece, Right, passes
from bezout.teaching.practice.dice import Dice
from bezout.teaching.practice.division import rational_ring
from bezout.teaching.practice.pages import Page, Sentence
from bezout.teaching.practice.problem import Answer, Problem, counted, integer, lines
from bezout.teaching.practice.tutor import Tutor
from bezout.teaching.record import Part, Record, elements
from bezout.teaching.sizes import height
from bezout.teaching.workings.curves.intersection import intersect_curves

Item = tuple[list[Polynomial], int]


class Curves(Problem):
    """A parabola and a smooth conic: three simple points at level 1, a tangency at 2, and also conjugates at 3."""

    topic, form = "curves", "[[a, b, multiplicity], ...]"

    @classmethod
    def drawn(cls, dice: Dice, level: int) -> tuple[Ring[Any], dict[str, Any]] | None:
        ring: Any = rational_ring("xy", "dp")
        (x, y), n = ring.generators, ring.from_int
        a, b, c = (x - n(root) for root in dice.sample(range(-3, 4), 3))
        R = a * b * c if level == 1 else a * a * (b * c if level == 2 else x * x - n(dice.choice([-2, -1, 2, 3])))
        f = x * x + n(dice.between(-2, 2)) * x + n(dice.between(-3, 3)) - y
        g = Divisors(ring, [f]).remainder(R) + n(dice.between(-1, 1)) * f
        is_fit = height(ring, g) <= 9 and len(g) > 2 and ring.is_prime(g)
        singular = Ideal.of(ring, [g, g.derivative(0), g.derivative(1)])
        return (ring, {"f": f, "g": g}) if is_fit and operations.is_unit(singular) else None

    def task(self) -> Sentence:
        return ("Find all finite common points of the curves f = 0 and g = 0, with their multiplicities.",)

    def usage(self) -> list[Sentence]:
        conjugates = "Conjugate points are one item x, Y, P, multiplicity: the points (x, Y) at all roots of P(x)."
        return [*[(conjugates,)] * (self.level == 3), *super().usage()]

    @property
    def _parabola(self) -> Polynomial:
        """The p(x) for which f = 0 says y = p(x)."""
        p: Polynomial = self.data["f"] + self.domain.generators[1]
        return p

    @property
    def _eliminant(self) -> Polynomial:
        R: Polynomial = self.data["g"].substitute({1: self._parabola})
        return R

    def _items(self) -> list[Item]:
        """The parabola is smooth with the parameter x, so a multiplicity is that of a root of g(x, p(x))."""
        ring, found = self.domain, []
        for P, m in ring.factor(self._eliminant).factors:
            X, Y = (Divisors(ring, [P]).remainder(h) for h in (ring.generators[0], self._parabola))
            found.append(([X, Y] if P.degree() == 1 else [X, Y, P], int(m)))
        return sorted(found, key=lambda item: (len(item[0]), item[0][0].leading_coefficient))

    def _substituted(self) -> Sentence:
        return ("Putting ", self._parabola, " for y in g gives ", self._eliminant, ".")

    def _factored(self) -> Sentence:
        factors = self.domain.factor(self._eliminant).factors
        listed: list[Piece] = [piece for P, m in factors for piece in [", ", P, " (twice)" * (m > 1)]]
        return ("Its factors are ", *listed[1:], ". How often one occurs is the multiplicity of its points.")

    def hints(self) -> list[Sentence]:
        method = "Solve f = 0 for y, and put that into g. The integer roots lie between -3 and 3."
        return [(method,), self._substituted(), self._factored()]

    def solution(self) -> Record:
        return Page((self._substituted(), self._factored(), intersect_curves(self.data["f"], self.data["g"], (0, 1))))

    def answer(self) -> Part:
        return [[*elements(self.domain, point), counted(m)] for point, m in self._items()]

    def check(self, answer: Answer) -> Right:
        rows = lines(answer, "a, b, multiplicity")
        check_widths(rows, [3, 4], "item", "a, b, multiplicity or X, Y, P, multiplicity")
        given = [(list(map(self.read, row[:-1])), integer(row[-1])) for row in rows]
        return check_multiplicities(given, self.data["f"], self.data["g"])

    def _judge_eliminant(self, R: Polynomial) -> None:
        if not are_proportional(self.domain, R, self._eliminant):
            raise Mistake("that is not what g becomes", as_clause(slip_up_to_scale(R, self._eliminant)))

    def _item_meant(self, left: list[Item], reply: Sequence[Element]) -> Item:
        """The item that the reply can stand for among all points. It must stand for no other as well."""
        f, g, everything, point = self.data["f"], self.data["g"], self._items(), list(map(self.read, reply))
        check_points([point, *(p for p, _ in everything)], f, g)
        meant = [
            item
            for item in everything
            if passes(check_points, [point, *(p for p, _ in everything if p != item[0])], f, g)
        ]
        if len(meant) > 1 or meant[0] not in left:
            raise Mistake("one point that is not yet in the table is wanted, or one set of conjugates")
        return meant[0]

    def lesson(self, tutor: Tutor) -> Sentence:
        hints: list[Sentence] = [("Solve f = 0 for y.",), ("Put ", self._parabola, " for y in g.")]
        R = self.asked(tutor, "With y taken from f = 0, g becomes", self._judge_eliminant, self._eliminant, *hints)
        tutor.note("On the parabola, g vanishes where ", R, " does.")
        tutor.heading = ("x", "y", "where this is 0", "multiplicity")
        left = self._items()
        while left:
            prompt = "A common point a, b" + (", or conjugates x, Y, P:" if self.level == 3 else ":")
            hints = [("Take a root of ", R, ", and find its y from f = 0."), self._factored()]
            judge = partial(self._item_meant, left)
            point, m = item = judge(tutor.entry(prompt, judge, list(map(self.element, left[0][0])), *hints))
            left.remove(item)
            tutor.rows.append([*point] if len(point) == 3 else [*point, ""])
            hints = [("It is the multiplicity of the root of ", R, "."), self._factored()]
            tutor.rows[-1].append(self.asked_for(tutor, "its multiplicity", self.domain.from_int(m), *hints))
        return (f"The multiplicities add up to {R.degree()}. Bézout's theorem gives 4, with those at infinity.",)
