"""The sieve, trial division, and the test for Fibonacci numbers."""

from __future__ import annotations

from collections import Counter
from math import isqrt

from flint import fmpz

from bezout.domains import ZZ
from bezout.euclid.primes import Trial
from bezout.layout.describing import Notation, describe, omitted
from bezout.layout.formulas import integer, raised
from bezout.layout.nodes import (
    BLANK,
    Digits,
    Marked,
    Name,
    Node,
    Power,
    Sign,
    Subscript,
    Words,
    indexed,
    lines,
    row,
    sentence,
    separated,
    table,
)
from bezout.layout.workings.traces import boxed, ends, left_out, listed, pointer, times, trace, writer
from bezout.teaching.workings.primes import FibonacciTest, Sieve, TrialDivision

_GRID_ROWS = 20


@describe.register
def _(sieve: Sieve, notation: Notation) -> Node:
    n, count = sieve.n, sieve.struck_by.count(0) - 2
    columns = min(n, 10 if n < 10**4 else 6)

    def cell(k: int) -> Node:
        if not 2 <= k <= n:
            return BLANK
        return Subscript(integer(k), integer(p)) if (p := sieve.struck_by[k]) else Marked(integer(k), "frame")

    starts = range(1, n + 1, columns)
    rows = ends(starts, lambda k: [cell(k + j) for j in range(columns)], lambda _: [Sign("⋮")] * columns, _GRID_ROWS)
    shown = [
        table(rows, "c" * columns),
        *[left_out(len(starts) - _GRID_ROWS, "rows", "struckBy")] * (len(starts) > _GRID_ROWS),
    ]
    if strikers := [p for p in range(2, isqrt(n) + 1) if not sieve.struck_by[p]]:
        shown.append(
            sentence("A subscript is the prime that struck the number out: ", listed(strikers, integer, "primes", 12))
        )
    total = row(Name("pi"), "(", integer(n), ")", "=", integer(count))
    return lines(*shown, sentence("The framed numbers are the primes: ", total))


@describe.register
def _(division: TrialDivision, notation: Notation) -> Node:
    write = writer(ZZ, notation)

    def line(trial: Trial) -> list[Node]:
        n, p, r = trial
        product = times(write(n // p), write(p) if r else boxed(write(p)))
        return [write(n), Sign("="), row(product, "+", write(r)) if r else product, BLANK if r else pointer("divides")]

    shown = [trace(division.trials, line, "rcll", "trials")] if division.trials else []
    rest = write(division.rest)
    if division.rest == 1:
        return sentence(write(division.n), " is a unit, and has no prime factors.")
    shown.append(sentence(boxed(rest), " has no prime factor up to its square root, so it is a prime."))
    if division.factors == [division.n]:
        return lines(*shown)
    powers = list(Counter(division.factors).items())
    factors = ends(powers, lambda power: raised(write(power[0]), power[1]), lambda count: omitted(count, "primes"))
    product = separated([integer(-1)] * (division.n < 0) + factors, "·")
    return lines(*shown, row(write(division.n), "=", product))


@describe.register
def _(test: FibonacciTest, notation: Notation) -> Node:
    write = writer(ZZ, notation)
    n = write(test.n)
    if test.n < 0:
        return sentence(n, " is negative, so it is not a Fibonacci number.")

    def line(sign: int) -> Node:
        value, root = 5 * fmpz(test.n) ** 2 + 4 * sign, test.roots[sign]
        formula = row(Digits("5"), "·", Power(n, Digits("2")), "+" if sign > 0 else "−", Digits("4"), "=", write(value))
        if sign == test.sign:
            return row(formula, "=", boxed(raised(write(root), 2)))
        return sentence(formula, " lies between ", raised(write(root), 2), " and ", raised(write(root + 1), 2))

    if test.sign is None or test.index is None:
        return lines(*map(line, test.roots), sentence("Neither is a square, so ", n, " is not a Fibonacci number."))
    return lines(
        line(test.sign),
        row(Words("That is a square, so "), n, "=", indexed("F", test.index), Words(" is a Fibonacci number.")),
    )
