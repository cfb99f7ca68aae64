"""Square-free factorisation."""

from __future__ import annotations

from typing import Any

from bezout.euclid.square_free import Inseparable, Round, Start, square_free_factors
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer, raised
from bezout.layout.nodes import BLANK, Fraction, Name, Node, Words, indexed, lines, sentence
from bezout.layout.workings.traces import (
    applied,
    boxed,
    derivative,
    equation,
    letters,
    product_of_powers,
    trace,
    writer,
)
from bezout.teaching.workings.factoring.square_free import SquareFreeSteps


@describe.register
def _(run: SquareFreeSteps, notation: Notation) -> Node:
    ring, write = run.ring, writer(run.ring, notation, len(run.steps))
    w, c, y = letters(ring, "wcy")
    header = [Words("multiplicity"), w, c, equation(y, applied("gcd", w, c)), Fraction(w, y)]

    def line(step: Round[Any]) -> list[Node]:
        factor = boxed(write(step.factor)) if step.factor else write(ring.one)
        return [integer(step.multiplicity), write(step.w), write(step.c), write(step.y), factor]

    shown: list[Node] = [equation(Name("f"), write(run.f))]
    passes: list[tuple[Start[Any], list[Round[Any]]]] = []
    for step in run.steps:
        if isinstance(step, Start):
            passes.append((step, []))
        elif isinstance(step, Round):
            passes[-1][1].append(step)
    for n, (start, rounds) in enumerate(passes):
        f = indexed("f", n) if n or run.constant != ring.one else Name("f")
        if n:
            power = equation(c, write(ring.power(start.f, ring.characteristic)), raised(f, ring.characteristic))
            shown += [BLANK, sentence("What is left has the derivative 0: ", power), equation(f, write(start.f))]
        elif run.constant != ring.one:
            shown.append(sentence("Without its constant factor: ", equation(f, write(start.f))))
        shown += [
            equation(derivative(f), write(start.derivative)),
            equation(c, applied("gcd", f, derivative(f)), write(start.c)),
            equation(w, Fraction(f, c), write(start.w)),
        ]
        if len(rounds) > 1:
            shown.append(sentence("From row to row, ", w, " becomes ", y, " and ", c, " becomes ", Fraction(c, y)))
        if rounds:
            shown.append(trace(rounds, line, "rllll", "rounds", header, [1, 2, 3, 4]))
    if isinstance(last := run.steps[-1], Inseparable):
        shown.append(Words("What is left has the derivative 0. Gcds tell no more over this field, so it is factored:"))
        shown.append(equation(c, write(last.c), product_of_powers(write, last.factors)))
    answer = product_of_powers(write, square_free_factors(run.steps), write(run.constant))
    return lines(*shown, equation(Name("f"), boxed(answer)))
