"""Intersections of curves."""

from __future__ import annotations

from bezout.curves.common import CommonPoints, ConjugatePoints
from bezout.layout.describing import Notation, describe
from bezout.layout.nodes import Digits, Node, Words, lines, row


@describe.register
def _(points: ConjugatePoints, notation: Notation) -> Node:
    y, Y, P = (describe(f, notation) for f in (points.y, points.Y, points.P))
    return row(row(y, "=", Y), " ", row(Words("where"), " ", P, "=", Digits("0")))


@describe.register
def _(common: CommonPoints, notation: Notation) -> Node:
    return (
        lines(*(describe(points, notation) for points in common.points)) if common.points else Words("no common points")
    )
