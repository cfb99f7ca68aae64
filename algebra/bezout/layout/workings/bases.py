"""Division by several polynomials, and Buchberger's algorithm."""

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
    separated,
)
from bezout.layout.structures import ordering_of
from bezout.layout.workings.traces import Writer, boxed, listed, plus, times, trace, writer
from bezout.polynomials import Polynomial, monomials
from bezout.teaching.workings.buchberger_trace import BuchbergerTrace, PairStep
from bezout.teaching.workings.division_steps import DivisionSteps, MoraSteps, ecart


def _led(f: Polynomial, write: Writer) -> Node:
    return with_marked_lead(write(f)) if f else write(f)


def _numbered(polynomials: Sequence[Polynomial], write: Writer, part: str) -> Node:
    def line(i: int) -> list[Node]:
        return [row(indexed("g", i + 1), "=", _led(polynomials[i], write))]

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
        cells = [_led(h - now, write), BLANK, boxed(write(now))]
        if n < len(steps):
            i, multiplier, _ = steps[n]
            cells[1:] = times(write(multiplier), indexed("g", i + 1)), write(now) if now else BLANK
        if now != earlier and notation.is_typeset:
            move = [_led(h - earlier, write), Words("no divisor fits"), write(earlier) if earlier else BLANK]
            cells = list(map(lines, move, cells))
        return [integer(n + 1), *cells]

    header = [BLANK, Words("left to divide"), Words("subtract"), Words("remainder")]
    products = [times(write(q), indexed("g", i)) for i, q in enumerate(division.quotients, 1)]
    return lines(
        Words(f"Division in the {ordering_of(ring, notation.is_typeset)} by"),
        *([_numbered(divisors, write, "quotients")] if divisors else []),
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
        return with_ecart(names[i], mora.divisors[i], _led(mora.divisors[i], write))

    def line(n: int) -> list[Node]:
        h, name = mora.h[n], indexed("h", n)
        if n == len(steps):
            return [*with_ecart(name, h, boxed(write(h))), BLANK, BLANK]
        k, multiplier, _, kept = steps[n]
        reason = row(integer(ecart(mora.T[k])), ">", integer(ecart(h)))
        note = sentence(reason, ", so ", name, " joins ", Name("T")) if kept else BLANK
        return [*with_ecart(name, h, _led(h, write)), times(write(multiplier), names[k]), note]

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


@describe.register
def _(run: BuchbergerTrace, notation: Notation) -> Node:
    if not run.basis:
        return Words("This is the zero ideal. Its basis is empty.")
    write = writer(run.ring, notation, 2 * len(run.pairs))

    def line(pair: PairStep) -> list[Node]:
        name = separated([indexed("g", pair.i), indexed("g", pair.j)])
        if pair.via:
            return [name, Words("skipped"), BLANK, row(Words("chain criterion, by "), indexed("g", pair.via))]
        if pair.spoly is None or pair.remainder is None:
            return [name, Words("skipped"), BLANK, Words("product criterion")]
        new = row(indexed("g", pair.added), "=", _led(run.basis[pair.added - 1], write)) if pair.added else BLANK
        return [name, write(pair.spoly), write(pair.remainder), new]

    remainder = Words("remainder" if run.ring.ordering.is_global else "Mora's normal form")
    header = [Words("pair"), row(Name("S"), Words("-polynomial")), remainder, BLANK]
    pairs = trace(run.pairs, line, "llll", "pairs", header, [1, 2, 3]) if run.pairs else Words("There is no pair.")
    minimal = listed(run.minimal, lambda g: indexed("g", run.basis.index(g) + 1), "elements")
    results = [sentence("Minimal basis: " if run.reduced else "Minimal standard basis: ", minimal)]
    if run.reduced:
        results.append(sentence("Reduced basis: ", listed(run.reduced, lambda g: _led(g, write), "elements")))
    title = f"Buchberger's algorithm in the {ordering_of(run.ring, notation.is_typeset)}"
    return lines(Words(title), _numbered(run.basis[: run.given], write, "basis"), pairs, *results)
