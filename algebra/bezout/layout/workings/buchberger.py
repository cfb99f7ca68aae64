"""Buchberger's algorithm, and the passage to the minimal and the reduced basis."""

from __future__ import annotations

from bezout.layout.describing import Notation, describe
from bezout.layout.nodes import BLANK, Fenced, Name, Node, Sign, Words, indexed, lines, row, sentence, separated
from bezout.layout.structures import ordering_of
from bezout.layout.workings.bases import led, numbered
from bezout.layout.workings.traces import Writer, applied, boxed, ends, left_out, listed, times, trace, writer
from bezout.teaching.workings.bases.buchberger import BuchbergerTrace, PairStep, Passage
from bezout.teaching.workings.bases.division import MoraSteps


def _g(i: int) -> Node:
    return indexed("g", i)


def _criterion(pair: PairStep) -> Node:
    return sentence("chain criterion, by ", _g(pair.via)) if pair.via else Words("product criterion")


def _added(run: BuchbergerTrace, pair: PairStep, write: Writer) -> Node:
    return row(_g(pair.added), "=", led(run.basis[pair.added - 1], write)) if pair.added else BLANK


def _table_of_pairs(run: BuchbergerTrace, write: Writer) -> Node:
    def line(pair: PairStep) -> list[Node]:
        name = separated([_g(pair.i), _g(pair.j)])
        if pair.criterion:
            return [name, Words("skipped"), BLANK, _criterion(pair)]
        return [name, write(pair.spoly), write(pair.remainder), _added(run, pair, write)]

    remainder = Words("remainder" if run.ring.ordering.is_global else "Mora's normal form")
    header = [Words("pair"), row(Name("S"), Words("-polynomial")), remainder, BLANK]
    return trace(run.pairs, line, "llll", "pairs", header, [1, 2, 3])


def _in_full(run: BuchbergerTrace, pair: PairStep, write: Writer) -> Node:
    """The S-polynomial from its multipliers, then a line for each step of its reduction, and the outcome."""
    name, division = row(Name("S"), Fenced(separated([_g(pair.i), _g(pair.j)]))), pair.division
    if not (division and pair.multipliers):
        return sentence(name, " is skipped: ", _criterion(pair))
    u, v = map(write, pair.multipliers)
    names = [_g(i + 1) for i in range(len(division.divisors))]
    kept = division.kept if isinstance(division, MoraSteps) else []
    names += [indexed("h", n) for n in kept]

    def line(n: int) -> list[Node]:
        """Mora's normal form may keep what is left as a divisor, which then needs a name."""
        h, note = led(division.steps[n - 1].rest if n else division.f, write), BLANK
        if n:
            step = division.steps[n - 1]
            note = sentence("subtract ", times(write(step.multiplier), names[step.divisor]))
        return [BLANK, Sign("→" if n else "="), row(indexed("h", n), "=", h) if n in kept else h, note]

    first = [name, Sign("="), row(times(u, _g(pair.i)), "−", times(v, _g(pair.j))), BLANK]
    shown = [first, *map(line, range(len(division.steps) + 1))]
    if pair.added:
        shown.append([BLANK, BLANK, sentence("new: ", boxed(_added(run, pair, write))), BLANK])
    return trace(shown, list, "rcll", "pairs")


def _minimal(run: BuchbergerTrace) -> Node:
    return sentence("Minimal basis: " if run.reduced else "Minimal standard basis: ", listed(run.kept, _g, "elements"))


def _reduced(run: BuchbergerTrace, write: Writer) -> list[Node]:
    if not run.reduced:
        return []
    return [sentence("Reduced basis: ", listed(run.reduced, lambda g: led(g, write), "elements"))]


@describe.register
def _(passage: Passage, notation: Notation) -> Node:
    run, dropped, divisions = passage.run, passage.dropped(), passage.divisions()
    if not run.basis:
        return describe(run, notation)
    write = writer(run.ring, notation, len(run.basis))

    def lead(i: int) -> Node:
        return row(applied("LM", _g(i)), "=", write(run.ring.monomial(run.basis[i - 1].leading_monomial)))

    def drop(pair: tuple[int, int]) -> list[Node]:
        return [sentence("Drop ", _g(pair[0]), ": ", lead(pair[1]), " divides ", lead(pair[0]))]

    def reduction(n: int) -> list[Node]:
        assert run.reduced
        division, b = divisions[n], run.reduced[n]
        products = [times(write(q), indexed("b", k)) for k, q in enumerate(division.quotients, 1) if q]
        way = separated([_g(run.kept[n]), *products], "−") if products else _g(run.kept[n])
        scale = b.leading_coefficient * run.ring.base.reciprocal(division.f.leading_coefficient)
        if scale != run.ring.base.one:
            way = times(write(run.ring.constant(scale)), Fenced(way) if products else way)
        return [indexed("b", n + 1), Sign("="), way, Sign("="), led(b, write)]

    shown = [trace(dropped, drop, "l", "passage") if dropped else Words("No leading monomial divides another.")]
    shown.append(_minimal(run))
    if divisions:
        shown.append(Words("Reduce each element by the smaller ones:"))
        shown.append(trace(range(len(divisions)), reduction, "rclcl", "passage"))
    return lines(*shown, *_reduced(run, write))


@describe.register
def _(run: BuchbergerTrace, notation: Notation) -> Node:
    if not run.basis:
        return Words("This is the zero ideal. Its basis is empty.")
    write = writer(run.ring, notation, 2 * len(run.pairs))
    if not run.pairs:
        pairs: list[Node] = [Words("There is no pair.")]
    elif "full" in run.variants:
        blocks = ends(run.pairs, lambda pair: _in_full(run, pair, write), lambda n: left_out(n, "pairs", "pairs"))
        pairs = [BLANK, *(part for block in blocks for part in (block, BLANK))]
    else:
        pairs = [_table_of_pairs(run, write)]
    title = f"Buchberger's algorithm in the {ordering_of(run.ring, notation.is_typeset)}"
    title += "".join(f", {variant}" for variant in ("monic", "no criteria") if variant in run.variants)
    results = [describe(Passage(run), notation)] if run.variants else [_minimal(run), *_reduced(run, write)]
    return lines(Words(title), numbered(run.basis[: run.given], write, "basis"), *pairs, *results)
