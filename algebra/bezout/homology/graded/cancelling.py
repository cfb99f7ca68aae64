"""From Schreyer's resolution to the minimal one.

A constant in row i and column j of a map splits off a trivial complex. Once row i has been cleared with column j, both
generators can simply be left out of all the maps.
"""

from __future__ import annotations

from typing import Any, NamedTuple

from bezout.homology.graded.schreyer import Level, by_grade
from bezout.homology.graded.terms import NUMBER, Bundles, Terms


class Cancelled(NamedTuple):
    """The images of the generators that are left, by their numbers; and the rows that were cancelled."""

    images: dict[int, Terms]
    rows: set[int]


def cancelled(bundles: Bundles, below: Level, level: Level, rows: set[int]) -> Cancelled:
    """Cancel all constants of the map out of `level`, of whose target only these rows are left."""
    base, scaled = bundles.field, bundles.scaled
    images: dict[int, Terms] = {}
    values: dict[int, Terms] = {}  # What each cancelled generator equals, in terms of those that are left.
    for numbers in by_grade(level):
        columns = [[(level[j].lead, base.one), *level[j].tail] for j in numbers]
        columns = [[(t, c) for t, c in column if t & NUMBER in rows] for column in columns]
        if not any(t & NUMBER in values or t == below[t & NUMBER].term for column in columns for t, _ in column):
            images.update(zip(numbers, columns, strict=True))
            continue
        bundle = bundles.bundle(columns)
        for term in [term for term in bundle if term & NUMBER in values]:
            v, m = bundle.pop(term), term - below[term & NUMBER].term
            for t, c in values[term & NUMBER]:
                t += m
                bundle[t] = bundle[t] + scaled(v, c) if t in bundle else scaled(v, c)
        pivots = _cleared(bundles, bundle, [term for term in bundle if term == below[term & NUMBER].term])
        for lane, column in enumerate(bundles.apart(bundle, len(numbers))):
            if lane in pivots:
                term, factor = pivots[lane]
                values[term & NUMBER] = [(t, c * factor) for t, c in column if t != term]
            else:
                images[numbers[lane]] = column
    return Cancelled(images, set(values))


def rank_of_constants(bundles: Bundles, below: Level, generators: Level) -> int:
    """How many of these generators, of one grade, are cancelled."""
    columns = ([(g.lead, bundles.field.one), *g.tail] for g in generators)
    bundle = bundles.bundle([[(t, c) for t, c in column if t == below[t & NUMBER].term] for column in columns])
    return len(_cleared(bundles, bundle, list(bundle)))


def _cleared(bundles: Bundles, bundle: dict[int, Any], constants: list[int]) -> dict[int, tuple[int, Any]]:
    """Gauss-Jordan elimination, later rows first. For each pivot's lane: its term, and -1 over its coefficient."""
    line, scaled = bundles.line, bundles.scaled
    pivots: dict[int, tuple[int, Any]] = {}
    for term in sorted(constants, key=lambda term: -(term & NUMBER)):
        free = [(lane, c) for lane, c in line.terms(bundle[term]) if lane not in pivots]
        if not free:
            continue
        lane, c = free[0]
        factor = -bundles.field.inverse(c)
        pivots[lane] = term, factor
        if multiples := scaled(bundle[term], factor) + line.monomial(line.base.one, lane):
            for t, v in bundle.items():
                if c := line.coefficient(v, lane):
                    bundle[t] = v + scaled(multiples, c)
    return pivots
