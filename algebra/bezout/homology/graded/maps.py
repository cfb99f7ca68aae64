"""The maps of a graded resolution, as matrices of polynomials."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, reduce
from operator import add
from typing import Any

from bezout import limits
from bezout.domains import QQ
from bezout.homology.graded.cancelling import cancelled
from bezout.homology.graded.schreyer import Level, Schreyer
from bezout.homology.graded.terms import NUMBER, Packing, Terms
from bezout.ideals.module import Module
from bezout.modules import Vector
from bezout.polynomials import Polynomial, PolynomialRing


def graded_maps(schreyer: Schreyer, ring: PolynomialRing, length: int, minimal: bool) -> list[Module]:
    levels = schreyer.levels
    schreyer.complete(len(levels) - 1)
    whole = levels[1:2] if minimal else levels[1:]
    images = [{j: [(g.lead, ring.base.one), *g.tail] for j, g in enumerate(level)} for level in whole]
    for k in range(len(whole) + 1, len(levels)):
        following, gone = cancelled(schreyer.bundles, levels[k - 1], levels[k], set(images[-1]))
        images[-1:] = [{j: image for j, image in images[-1].items() if j not in gone}, following]
    return _matrices(schreyer, ring, images[:length])


def frame_maps(schreyer: Schreyer, ring: PolynomialRing, tails: Sequence[int | None]) -> list[Module]:
    """The columns of each map keep their leading terms in Schreyer's ordering, and so many more. None keeps all."""
    if any(count != 0 for count in tails):
        schreyer.complete(len(schreyer.levels) - 1)
    images = [
        {j: [(g.lead, ring.base.one), *sorted(g.tail, reverse=True)[:count]] for j, g in enumerate(level)}
        for level, count in zip(schreyer.levels[1:], tails, strict=True)
    ]
    return _matrices(schreyer, ring, images)


def _matrices(schreyer: Schreyer, ring: PolynomialRing, images: list[dict[int, Terms]]) -> list[Module]:
    maps, rows = [], {i: (i, ring.base.one) for i in range(len(schreyer.levels[0]))}
    for below, columns in zip(schreyer.levels, filter(None, images), strict=False):
        matrix, rows = _matrix(ring, schreyer.packing, below, rows, columns)
        maps.append(matrix)
    return maps


def _matrix(
    ring: PolynomialRing, packing: Packing, below: Level, rows: dict[int, tuple[int, Any]], images: dict[int, Terms]
) -> tuple[Module, dict[int, tuple[int, Any]]]:
    """Columns are sorted and scaled as those of a basis are. `rows` has each generator's new number, and the factor by
    which its coefficients have changed; the same is returned for the columns."""
    limits.check(len(rows) * len(images), 10 * limits.ENTRIES, "entries in one map")
    monomial, scaled, columns = cache(lambda m: ring.monomial(packing.exponents(m)).raw), ring.storage.scaled, []
    for j, image in images.items():
        entries: dict[int, Terms] = {}
        for t, c in image:
            entries.setdefault(t & NUMBER, []).append((t, c))
        kept = [(*rows[i], below[i].term, terms) for i, terms in entries.items() if i in rows]
        lead, unit = max((t - e + packing.unit_vector(i), c * a) for i, a, e, terms in kept for t, c in [max(terms)])
        if ring.base is QQ:
            unit = QQ.content(c * a for _, a, _, terms in kept for _, c in terms) * (1 if unit > 0 else -1)
        inverse, column = ring.base.reciprocal(unit), {}
        for i, a, e, terms in kept:
            raw = reduce(add, [scaled(monomial(t - e), c) for t, c in terms])
            column[i] = Polynomial(ring, scaled(raw, a * inverse))
        columns.append((lead, j, unit, Vector.of_rows(ring, column)))
    columns.sort(key=lambda entry: entry[:2])
    matrix = Module(ring, len(rows), tuple(column for *_, column in columns))
    return matrix, {j: (new, unit) for new, (_, j, unit, _) in enumerate(columns)}
