"""Division by several polynomials."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer, with_marked_lead
from bezout.layout.nodes import (
    BLANK,
    Name,
    Node,
    Words,
    indexed,
    lines,
    row,
    sentence,
)
from bezout.layout.structures import ordering_of
from bezout.layout.workings.traces import Writer, boxed, plus, times, trace, writer
from bezout.polynomials import Polynomial, monomials
from bezout.teaching.workings.bases.division import DivisionSteps, MoraSteps, ecart


def led(f: Polynomial, write: Writer) -> Node:
    return with_marked_lead(write(f)) if f else write(f)


def numbered(polynomials: Sequence[Polynomial], write: Writer, part: str) -> Node:
    def line(i: int) -> list[Node]:
        return [row(indexed("g", i + 1), "=", led(polynomials[i], write))]

    return trace(range(len(polynomials)), line, "l", part)


@describe.register
def _(division: DivisionSteps, notation: Notation) -> Node:
    ring, steps, divisors = division.f.ring, division.steps, division.divisors
    write = writer(ring, notation, 2 * len(steps))

    def before(n: int) -> Polynomial:
        return steps[n - 1].rest if n else division.f

    def settled(n: int) -> Polynomial:
        """The terms above the one that step n cancels are divisible by no divisor: they belong to the remainder."""
        if n == len(steps):
            return division.remainder
        (i, multiplier, _), terms = steps[n], before(n).terms()
        cancelled = monomials.product(multiplier.leading_monomial, divisors[i].leading_monomial)
        return ring.from_terms(terms[: [a for a, _ in terms].index(cancelled)])

    def line(n: int) -> list[Node]:
        """Typeset, the terms that move to the remainder before a step have a line of their own."""
        h, earlier, now = before(n), settled(n - 1) if n else ring.zero, settled(n)
        cells = [led(h - now, write), BLANK, boxed(write(now))]
        if n < len(steps):
            i, multiplier, _ = steps[n]
            cells[1:] = times(write(multiplier), indexed("g", i + 1)), write(now) if now else BLANK
        if now != earlier and notation.is_typeset:
            move = [led(h - earlier, write), Words("no divisor fits"), write(earlier) if earlier else BLANK]
            cells = list(map(lines, move, cells))
        return [integer(n + 1), *cells]

    header = [BLANK, Words("left to divide"), Words("subtract"), Words("remainder")]
    products = [times(write(q), indexed("g", i)) for i, q in enumerate(division.quotients, 1)]
    return lines(
        Words(f"Division in the {ordering_of(ring, notation.is_typeset)} by"),
        *([numbered(divisors, write, "quotients")] if divisors else []),
        trace(range(len(steps) + 1), line, "rlll", "steps", header, [1, 2, 3]),
        row(write(division.f), "=", plus(*products, write(division.remainder))),
    )


@describe.register
def _(mora: MoraSteps, notation: Notation) -> Node:
    ring, steps, s = mora.f.ring, mora.steps, len(mora.divisors)
    write = writer(ring, notation, 2 * len(steps))
    names = [*(indexed("g", i + 1) for i in range(s)), *(indexed("h", n) for n in mora.kept)]

    def with_ecart(name: Node, f: Polynomial, shown: Node) -> list[Node]:
        return [row(name, "=", shown), integer(ecart(f)) if f else BLANK]

    def divisor(i: int) -> list[Node]:
        return with_ecart(names[i], mora.divisors[i], led(mora.divisors[i], write))

    def line(n: int) -> list[Node]:
        h, name = mora.h[n], indexed("h", n)
        if n == len(steps):
            return [*with_ecart(name, h, boxed(write(h))), BLANK, BLANK]
        k, multiplier, _, kept = steps[n]
        reason = row(integer(ecart(mora.T[k])), ">", integer(ecart(h)))
        note = sentence(reason, ", so ", name, " joins ", Name("T")) if kept else BLANK
        return [*with_ecart(name, h, led(h, write)), times(write(multiplier), names[k]), note]

    unit, *quotients = mora.cofactors
    products = [times(write(q), name) for q, name in zip(quotients, names, strict=False)]
    header = [Words("left to divide"), Words("ecart"), Words("subtract"), BLANK]
    return lines(
        Words(f"Mora's normal form in the {ordering_of(ring, notation.is_typeset)}"),
        trace(range(s), divisor, "lc", "divisors", [sentence("the divisors ", Name("T")), Words("ecart")], [1]),
        trace(range(len(steps) + 1), line, "lcll", "steps", header, [1, 2]),
        row(times(Name("u"), indexed("h", 0)), "=", plus(*products, write(mora.h[-1]))),
        sentence("with the unit ", row(Name("u"), "=", write(unit))),
    )
