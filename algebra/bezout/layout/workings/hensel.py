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

    def power(k: int) -> Node:
        return raised(p, k) if k > 1 else p

    def line(lift: Lift[Any]) -> list[Node]:
        step = [BLANK if u is None else write(u) for u in (lift.e, lift.a, lift.b)]
        lifted = (lift.g, lift.h, lift.s, lift.t) if run.is_quadratic else (lift.g, lift.h)
        return [power(lift.k), *step, *map(write, lifted)]

    def combination(u: Node, v: Node, w: Node, z: Node) -> Node:
        return plus(Product((u, v)), Product((w, z)))

    error = Fraction(Sum((Summand(False, f), Summand(True, Product((g, h))))), m)
    grown = separated([row(g, "+", Product((m, a))), row(h, "+", Product((m, b)))])
    d, header = (m, [e, a, b, g, h, s, t]) if run.is_quadratic else (p, [e, a, b, g, h])
    cofactors = sentence(
        "Lift ",
        t,
        " and ",
        s,
        " in the same way, with ",
        row(ONE, "−", Product((s, g)), "−", Product((t, h))),
        " as the error.",
    )
    shown = [
        equation(f, write(run.f)),
        congruence(f, equation(Product((g, h)), times(write(first.g), write(first.h))), p),
        sentence(
            congruence(combination(s, g, t, h), ONE, p),
            " with ",
            equation(s, write(first.s)),
            " and ",
            equation(t, write(first.t)),
        ),
        sentence(
            "From the modulus ",
            m,
            " to its square, with " if run.is_quadratic else " to the next, with ",
            congruence(e, error, d),
            ":",
        ),
        sentence(
            "solve ",
            congruence(combination(a, h, b, g), e, d),
            " by ",
            equation(b, sentence(Product((s, e)), " mod ", h)),
            ", and take ",
            grown,
        ),
        *[cofactors] * run.is_quadratic,
        *[sentence("The last step is cut short at ", power(last.k), ".")]
        * (run.is_quadratic and last.k.bit_count() > 1),
        trace(
            run.lifts, line, "r" + "l" * len(header), "lifts", [sentence("modulus"), *header], range(1, len(header) + 1)
        ),
        congruence(f, boxed(times(write(last.g), write(last.h))), power(last.k)),
    ]
    if factor := run.true_factor():
        exact = times(write(ring.exact_quotient(run.f, factor)), write(factor))
        shown.append(sentence("This shows a factor of ", f, " itself: ", equation(f, exact)))
    return lines(*shown)
