"""Hensel lifting."""

from __future__ import annotations

from typing import Any

from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import raised
from bezout.layout.nodes import BLANK, ONE, Fraction, Node, Product, Sum, Summand, lines, row, sentence, separated
from bezout.layout.workings.traces import boxed, congruence, equation, letters, plus, times, trace, writer
from bezout.polynomials.factoring.lifting import Lift
from bezout.teaching.workings.factoring.hensel import HenselSteps


@describe.register
def _(run: HenselSteps, notation: Notation) -> Node:
    ring, first, last = run.ring, run.lifts[0], run.lifts[-1]
    write, scalar = writer(ring, notation, 2 * len(run.lifts)), writer(ring.base, notation)
    (f, g, h, e, a, b, s, t, m), p = letters(ring, "fgheabstm"), scalar(run.p)

    def line(lift: Lift[Any]) -> list[Node]:
        step = [BLANK if u is None else write(u) for u in (lift.e, lift.a, lift.b)]
        return [raised(p, lift.k) if lift.k > 1 else p, *step, write(lift.g), write(lift.h)]

    def combination(u: Node, v: Node, w: Node, z: Node) -> Node:
        return plus(Product((u, v)), Product((w, z)))

    error = Fraction(Sum((Summand(False, f), Summand(True, Product((g, h))))), m)
    grown = separated([row(g, "+", Product((m, a))), row(h, "+", Product((m, b)))])
    modulus = raised(p, last.k) if last.k > 1 else p
    shown = [
        equation(f, write(run.f)),
        congruence(f, equation(Product((g, h)), times(write(first.g), write(first.h))), p),
        sentence(
            congruence(combination(s, g, t, h), ONE, p),
            " with ",
            equation(s, write(run.s)),
            " and ",
            equation(t, write(run.t)),
        ),
        sentence("From the modulus ", m, " to the next, with ", congruence(e, error, p), ":"),
        sentence(
            "solve ",
            congruence(combination(a, h, b, g), e, p),
            " by ",
            equation(b, sentence(Product((s, e)), " mod ", h)),
            ", and take ",
            grown,
        ),
        trace(run.lifts, line, "rlllll", "lifts", [sentence("modulus"), e, a, b, g, h], [1, 2, 3, 4, 5]),
        congruence(f, boxed(times(write(last.g), write(last.h))), modulus),
    ]
    if factor := run.true_factor():
        exact = times(write(ring.exact_quotient(run.f, factor)), write(factor))
        shown.append(sentence("This shows a factor of ", f, " itself: ", equation(f, exact)))
    return lines(*shown)
