"""The Chinese remainder theorem, and rational reconstruction."""

from __future__ import annotations

from typing import Any

from bezout.categories import UnivariatePolynomials
from bezout.domains import ZZ
from bezout.euclid.numbers import Merger
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer
from bezout.layout.nodes import BLANK, Name, Node, Subscript, Words, lines, row, sentence
from bezout.layout.workings.traces import (
    applied,
    blocks,
    boxed,
    congruence,
    equation,
    letters,
    over,
    plus,
    pointer,
    times,
    trace,
    writer,
)
from bezout.teaching.workings.residues.chinese_remainder import ChineseRemainderSteps
from bezout.teaching.workings.residues.reconstruction import ReconstructionSteps


@describe.register
def _(run: ChineseRemainderSteps, notation: Notation) -> Node:
    domain, write = run.domain, writer(run.domain, notation, 4 * len(run.steps))
    x, u = letters(domain, "fu" if isinstance(domain, UnivariatePolynomials) else "xu")

    def given(pair: tuple[Any, Any]) -> list[Node]:
        return [congruence(x, write(pair[0]), write(pair[1]))]

    def merged(step: Merger[Any]) -> list[Node]:
        a, m, d = step.a, step.m, step.d
        wanted = congruence(times(write(m), u), write(step.b - a), write(step.n))
        shown = [BLANK, sentence("Put ", equation(x, plus(write(a), times(write(m), u))), ". Then ", wanted)]
        gcd = equation(applied("gcd", write(m), write(step.n)), write(d))
        if step.x is None:
            return [*shown, sentence(gcd, " does not divide ", write(step.b - a))]
        m, n, c = (domain.exact_quotient(value, d) for value in (m, step.n, step.b - a))
        if d != domain.one:
            shown.append(sentence("Divide by ", gcd, ": ", congruence(times(write(m), u), write(c), write(n))))
        if domain.is_unit(n):
            return [*shown, Words("That always holds, so this congruence says nothing new.")]
        inverse = congruence(times(write(m), write(step.s)), write(domain.one), write(n))
        solved = congruence(row(u, "≡", times(write(step.s), write(c))), write(step.u), write(n))
        total = row(x, "≡", plus(write(a), times(write(step.m), write(step.u))))
        return [*shown, sentence("As ", inverse, ", ", solved), congruence(total, write(step.x), write(step.lcm))]

    answer: Node = Words("There is no solution: the congruences contradict each other.")
    if run.solution:
        answer = congruence(x, boxed(write(run.solution[0])), write(run.solution[1]))
    return lines(trace(run.congruences, given, "l", "steps"), *blocks(run.steps, merged, "steps"), BLANK, answer)


@describe.register
def _(run: ReconstructionSteps, notation: Notation) -> Node:
    write, last = writer(run.domain, notation, len(run.rows)), run.rows[-1]
    r, t = letters(run.domain, "rt")

    def size(a: Node) -> Node:
        return row("∣", a, "∣") if run.domain is ZZ else row(Words("deg "), a)

    def line(i: int) -> list[Node]:
        entry = run.rows[i]
        if entry is last:
            return [integer(i), BLANK, boxed(write(entry.r)), boxed(write(entry.t)), pointer("small enough")]
        return [integer(i), BLANK if entry.q is None else write(entry.q), write(entry.r), write(entry.t), BLANK]

    number = writer(ZZ, notation)
    bounds = sentence(row(size(r), "≤", number(run.N)), " and ", row(size(t), "≤", number(run.D)))
    if run.fraction:
        answer = congruence(write(run.a), boxed(over(*map(write, run.fraction))), write(run.m))
    elif run.is_small:
        reason = sentence(t, " and the modulus have the common factor ", write(run.common_factor))
        answer = sentence("There is no such fraction: ", reason)
    else:
        answer = sentence("There is no such fraction: ", row(size(t), ">", number(run.D)))
    return lines(
        sentence("Wanted: ", congruence(over(r, t), write(run.a), write(run.m)), " with ", bounds),
        trace(
            range(len(run.rows)),
            line,
            "rrrrl",
            "rows",
            [Name("i"), *(Subscript(c, Name("i")) for c in letters(run.domain, "qrt")), BLANK],
            [1],
        ),
        answer,
    )
