"""Berlekamp's method, and the distinct-degree method with the equal-degree split."""

from __future__ import annotations

from itertools import groupby
from typing import Any

from bezout.euclid.finite_factoring import Attempt, DegreeRound
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer, raised
from bezout.layout.nodes import BLANK, ONE, Name, Node, Power, Sign, Words, indexed, lines, row, sentence
from bezout.layout.workings.traces import (
    Writer,
    applied,
    blocks,
    boxed,
    congruence,
    equation,
    letters,
    product_of_powers,
    times,
    trace,
    writer,
)
from bezout.linear import Matrix
from bezout.polynomials.factoring.berlekamp import Split
from bezout.teaching.workings.factoring.finite_fields import BerlekampSteps, DistinctDegreeSteps, FiniteFactoring

_F = Name("f")


def _framed(method: str, run: FiniteFactoring, write: Writer, working: list[Node]) -> Node:
    """The working between the problem and its answer."""
    ring, given = run.ring, write(run.f)
    if run.constant != ring.one:
        monic = write(ring.normal(run.f))
        problem = sentence(equation(given, times(write(run.constant), _F)), " with ", equation(_F, monic))
    else:
        problem = equation(_F, given)
    answer = product_of_powers(write, [(g, 1) for g in run.factors], write(run.constant))
    title = sentence(f"{method} over the field of ", equation(Name("q"), integer(ring.base.size)), " elements")
    if len(run.factors) == 1:
        return lines(title, problem, *working, sentence(boxed(given), " is irreducible."))
    return lines(title, problem, *working, equation(given, boxed(answer)))


@describe.register
def _(run: BerlekampSteps, notation: Notation) -> Node:
    ring, K, n = run.ring, run.ring.base, len(run.powers)
    write, Q, (v, s) = writer(ring, notation, n), Name("Q"), letters(ring, "vs")

    def power(i: int) -> list[Node]:
        return [Power(Name(ring.variable), integer(K.size * i)), Sign("≡"), write(run.powers[i])]

    def member(j: int) -> list[Node]:
        return [equation(indexed("v", j + 1), write(run.basis[j]))]

    def split(step: Split[Any]) -> list[Node]:
        def gcd(found: tuple[Any, Any]) -> list[Node]:
            return [BLANK, equation(s, write(ring.constant(found[0]))), write(found[1])]

        gcds = applied("gcd", write(step.u) if step.j > 2 else _F, row(indexed("v", step.j), "−", s))
        return [sentence(gcds, " is 1, except for:"), trace(step.gcds, gcd, "lll", "splits", (), [2])]

    difference = Matrix.of(K, run.Q) - Matrix.diagonal(K, K.one, n, n)
    count = len(run.basis)
    working = [
        sentence("Modulo ", _F, ", these powers give the rows of ", Q, ", constant term first:"),
        trace(range(n), power, "rcl", "powers"),
        equation(row(Q, "−", Name("I")), describe(difference, notation)),
        sentence("A basis of its left kernel, the ", v, " with ", congruence(Power(v, Name("q")), v, _F), ":"),
        trace(range(count), member, "l", "basis"),
        sentence(f"The dimension is {count}, so ", _F, f" has {count} irreducible factor{'s' * (count > 1)}."),
        *blocks(run.splits, split, "splits"),
    ]
    return _framed("Berlekamp's method", run, write, working)


@describe.register
def _(run: DistinctDegreeSteps, notation: Notation) -> Node:
    ring, write = run.ring, writer(run.ring, notation, len(run.rounds) + len(run.attempts))
    x, (u, a, b, h) = Name(ring.variable), letters(ring, "uabh")

    def degree(step: DegreeRound[Any]) -> list[Node]:
        d, f, power, g = step
        count = ring.degree(g) // d
        note = Words(f"{count} factor{'s' * (count > 1)} of degree {d}") if count else BLANK
        if power is None:
            return [integer(d), write(f), Words("too small to split"), boxed(write(g)), note]
        return [integer(d), write(f), write(power), boxed(write(g)) if count else write(g), note]

    def attempt(step: Attempt[Any]) -> list[Node]:
        outcome = write(step.cofactor) if step.cofactor else Words("no split")
        return [write(step.f), write(step.a), write(step.b), write(step.g), outcome]

    frobenius = equation(h, row(Power(x, Power(Name("q"), Name("d"))), Words(" mod "), u))
    header = [Name("d"), sentence("what is left, ", u), frobenius, applied("gcd", u, row(h, "−", x)), BLANK]
    working = [trace(run.rounds, degree, "rllll", "rounds", header, [1, 2, 3, 4])]
    for d, attempts in groupby(run.attempts, lambda step: step.d):
        heading = [u, sentence("random ", a), equation(b, row(_splitter(a, ring.base.size**d), Words(" mod "), u))]
        heading += [applied("gcd", u, b), Words("cofactor")]
        working.append(Words(f"Equal-degree split of the factors of degree {d}:"))
        working.append(trace(list(attempts), attempt, "lllll", "attempts", heading, [1, 2, 3, 4]))
    return _framed("The distinct-degree method", run, write, working)


def _splitter(a: Node, order: int) -> Node:
    """The polynomial in a that vanishes on about half of the field of this order."""
    if order % 2:
        return row(raised(a, order // 2), "−", ONE)
    terms = [a, raised(a, 2), raised(a, order // 2)][: order.bit_length() - 1]
    if order > 8:
        terms.insert(2, Sign("⋯"))
    return row(*[item for term in terms for item in (Sign("+"), term)][1:])
