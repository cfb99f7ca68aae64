"""Partial fractions, and Hermite's reduction."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.euclid.partial_fractions import ByParts, PartialFractions
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import raised
from bezout.layout.nodes import (
    BLANK,
    Digits,
    Fenced,
    Marked,
    Name,
    Node,
    Product,
    Sum,
    Summand,
    Words,
    lines,
    row,
    sentence,
    separated,
)
from bezout.layout.products import partial_fraction_sum
from bezout.layout.workings.traces import (
    Writer,
    blocks,
    boxed,
    derivative,
    equation,
    letters,
    over,
    plus,
    product_of_powers,
    times,
    writer,
)
from bezout.teaching.workings.rational_functions.hermite import HermiteSteps
from bezout.teaching.workings.rational_functions.partial_fractions import PartialFractionSteps


def _fraction(write: Writer, n: Any, factors: Sequence[tuple[Any, int]]) -> Node:
    return over(write(n), product_of_powers(write, factors)) if n else write(n)


def _displayed(*sides: Node) -> Node:
    """An equation, or one side of it, whose fractions keep their full size."""
    return Marked(equation(*sides), "display")


def _total(*summands: Node) -> Node:
    """One sum, in which the terms keep their own signs and zeros are left out."""
    terms = [term for node in summands for term in (node.terms if isinstance(node, Sum) else [Summand(False, node)])]
    return Sum(tuple(term for term in terms if term.body != Digits("0")) or (terms[0],))


@describe.register
def _(run: PartialFractionSteps, notation: Notation) -> Node:
    domain, write = run.domain, writer(run.domain, notation, 4 * len(run.steps))
    given = over(*map(write, run.given))

    def separation(i: int) -> list[Node]:
        n, p, e, _, a, b, expansion = run.steps[i]
        power, rest = run.factors[i : i + 1], run.factors[i + 1 :]
        shown: list[Node] = []
        if rest:
            identity = plus(*(times(write(u), product_of_powers(write, v)) for u, v in ((a, rest), (b, power))))
            split = _total(_fraction(write, a, power), _fraction(write, b, rest))
            shown += [sentence("By Bézout's identity ", equation(write(n), identity), ", so")]
            shown += [_displayed(_fraction(write, n, run.factors[i:]), split)]
        elif b:
            shown.append(_displayed(_fraction(write, n, power), _total(write(b), _fraction(write, a, power))))
        if expansion.terms != ((a, p, e),):
            digits = [(expansion.whole, 0)] * bool(expansion.whole) + [(c, k) for c, _, k in expansion.terms]
            summands = [times(write(c), raised(write(p), e - k)) if k < e else write(c) for c, k in digits]
            shown += [sentence("By repeated division ", equation(write(a), plus(*summands)), ", so")]
            shown += [_displayed(_fraction(write, a, power), partial_fraction_sum(domain, expansion, notation))]
        return [BLANK, *shown] if shown else []

    answer = _displayed(given, boxed(_displayed(partial_fraction_sum(domain, run.result, notation))))
    if not run.steps:
        return lines(Words("The division leaves no remainder."), answer)
    if len(run.steps) == 1 and run.factors[0][1] == 1 and not run.quotient and not separation(0):
        return lines(Words("In lowest terms the denominator is irreducible, so nothing splits."), answer)
    return lines(
        Words("Divide, and factor the denominator:" if run.quotient else "Factor the denominator:"),
        _displayed(given, _total(write(run.quotient), _fraction(write, run.remainder, run.factors))),
        *blocks(range(len(run.steps)), separation, "steps"),
        BLANK,
        answer,
    )


@describe.register
def _(run: HermiteSteps, notation: Notation) -> Node:
    ring, write = run.ring, writer(run.ring, notation, 4 * len(run.steps))
    s, t, v = letters(ring, "stv")

    def integral(node: Node) -> Node:
        is_sum = isinstance(node, Sum) and (len(node.terms) > 1 or node.terms[0].negative)
        return row("∫", Fenced(node) if is_sum else node, Words(" d"), Name(ring.variable))

    def shown(fractions: PartialFractions[Any]) -> Node:
        return partial_fraction_sum(ring, fractions, notation)

    def by_parts(step: ByParts[Any]) -> list[Node]:
        lower = [(step.v, step.k - 1)]
        left = [integral(_fraction(write, step.b, lower))] if step.b else []
        identity = equation(write(step.a), plus(Product((s, derivative(v))), Product((t, v))))
        values = equation(v, write(step.v)), equation(s, write(step.s)), equation(t, write(step.t))
        before = integral(_fraction(write, step.a, [(step.v, step.k)]))
        return [
            BLANK,
            sentence(identity, " with ", separated(values)),
            Words("By parts:"),
            _displayed(before, _total(_fraction(write, step.u, lower), *left)),
        ]

    given = over(*map(write, run.given))
    working: list[Node] = []
    if run.factors:
        denominator = write(ring.product(ring.power(g, e) for g, e in run.factors))
        if run.steps:
            factored = equation(denominator, product_of_powers(write, run.factors))
            working.append(sentence("Square-free factors of the denominator: ", factored))
        else:
            working.append(sentence("The denominator ", denominator, " is square-free."))
        if run.steps or run.fractions.whole:
            working.append(_displayed(given, shown(run.fractions)))
    rest = [integral(shown(run.integrand))] if run.integrand.terms else []
    answer = _displayed(integral(given), boxed(_displayed(_total(shown(run.rational), *rest))))
    return lines(Words("Hermite's reduction"), *working, *blocks(run.steps, by_parts, "steps"), BLANK, answer)
