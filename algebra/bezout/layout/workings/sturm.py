"""Sturm sequences, and their signs."""

from __future__ import annotations

from itertools import pairwise

from bezout.domains.extensions.signs import real_generator
from bezout.euclid.sturm import Signs
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer
from bezout.layout.nodes import BLANK, Digits, Name, Node, Sign, Sum, Summand, Words, indexed, lines, row, sentence
from bezout.layout.workings.traces import applied, boxed, derivative, ends, equation, listed, trace, writer
from bezout.teaching.workings.sturm import Isolation, SturmSteps

_SIGNS = {1: Sign("+"), 0: Digits("0"), -1: Sign("−")}
_COLUMNS, _DIGITS = 20, 6


def _point(run: SturmSteps, point: Signs, notation: Notation) -> Node:
    if point.end:
        return Sum((Summand(True, Sign("∞")),)) if point.end < 0 else Sign("∞")
    return writer(run.ring.base, notation)(point.x)


def _interval(run: SturmSteps, a: Signs, b: Signs, notation: Notation) -> Node:
    return row("(", _point(run, a, notation), ",", _point(run, b, notation), "]")


def _embedding(run: SturmSteps, notation: Notation) -> list[Node]:
    """The signs in a number field depend on which root its generator is."""
    K = run.ring.base
    if (root := real_generator(K)) is None:
        return []
    size = Digits(abs(root).mid().str(_DIGITS, radius=False))
    value = row(writer(K, notation)(K.generator), "≈", Sum((Summand(root < 0, size),)))
    return [sentence("The signs are those for ", value, ", the greatest real root of its polynomial.")]


def _signs(run: SturmSteps, notation: Notation) -> list[Node]:
    def line(point: Signs) -> list[Node]:
        signs = ends(point.signs, _SIGNS.__getitem__, lambda _: Sign("⋯"), _COLUMNS)
        return [_point(run, point, notation), *signs, integer(point.changes)]

    letter = "f" if run.ring.degree(run.sequence[-1]) == 0 else "g"
    names = ends(range(len(run.sequence)), lambda i: indexed(letter, i), lambda _: Sign("⋯"), _COLUMNS)
    header = [Name(run.ring.variable), *names, Words("sign changes")]
    shown = trace(run.points, line, "r" + "c" * (len(names) + 1), "points", header, [1, len(names) + 1])
    return [*_embedding(run, notation), shown]


@describe.register
def _(run: SturmSteps, notation: Notation) -> Node:
    ring, write, (a, b) = run.ring, writer(run.ring, notation, len(run.sequence)), run.points

    def member(i: int) -> list[Node]:
        origin: Node = derivative(indexed("f", 0))
        if i > 1:
            origin = Sum((Summand(True, applied("rem", indexed("f", i - 2), indexed("f", i - 1))),))
        return [equation(indexed("f", i), origin) if i else indexed("f", 0), Sign("="), write(run.sequence[i])]

    def divided(i: int) -> list[Node]:
        return [equation(indexed("g", i), write(run.divided[i]))]

    shown = [Words("Sturm's sequence"), trace(range(len(run.sequence)), member, "lcl", "sequence")]
    if ring.degree(last := run.sequence[-1]) > 0:
        shown.append(sentence("There are multiple roots, so divide by ", write(ring.normal(last)), ":"))
        shown.append(trace(range(len(run.divided)), divided, "l", "sequence"))
    where = BLANK if a.end else sentence(" in ", _interval(run, a, b, notation))
    count = equation(row(integer(a.changes), "−", integer(b.changes)), boxed(integer(run.count)))
    return lines(*shown, *_signs(run, notation), sentence("Distinct real roots", where, ": ", count))


@describe.register
def _(isolation: Isolation, notation: Notation) -> Node:
    run = isolation.steps()
    pieces = [(a, b) for a, b in pairwise(run.points) if a.changes > b.changes]
    intervals = listed(pieces, lambda piece: _interval(run, *piece, notation), "intervals")
    answer = sentence("One root in ", *["each of "] * (len(pieces) > 1), intervals)
    return lines(*_signs(run, notation), answer if pieces else Words("There is no real root here."))
