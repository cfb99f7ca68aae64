"""Laplace's expansion, which needs no division and multiplies only by single entries.

All minors of some rows are kept together, so that each smaller one is computed once (Gentleman and Johnson 1976).
A set of columns is the integer that has their bits.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import combinations

from bezout import limits, progress
from bezout.categories import CommutativeRing, E
from bezout.linear.entries import Rows


def _with_row(ring: CommutativeRing[E], row: Sequence[E], below: dict[int, E], needed: int = 0) -> dict[int, E]:
    """The nonzero maximal minors once a row is put on top, but only those that take all `needed` columns."""
    terms: dict[int, list[E]] = {}
    for j, a in enumerate(row):
        if a:
            bit, signed = 1 << j, (a, -a)
            for J, minor in below.items():
                if not J & bit and (J | bit) & needed == needed:
                    terms.setdefault(J | bit, []).append(signed[(J & bit - 1).bit_count() & 1] * minor)
    return {J: minor for J, summands in terms.items() if (minor := ring.sum(summands))}


def expanded_minors(ring: CommutativeRing[E], rows: Rows[E], k: int) -> list[list[E]]:
    """The k x k minors, with the choices of rows and of columns in lexicographic order."""
    height, width = len(rows), len(rows[0]) if rows else 0
    k = min(k, max(height, width) + 1)
    limits.check_entries(limits.choose(height, k) * limits.choose(width, min(k, width // 2)))

    @cache
    def of_rows(I: tuple[int, ...]) -> dict[int, E]:
        return _with_row(ring, rows[I[0]], of_rows(I[1:])) if I else {0: ring.one}

    choices = [sum(1 << j for j in J) for J in combinations(range(width), k)]
    return [[of_rows(I).get(J, ring.zero) for J in choices] for I in combinations(range(height), k)]


def _finished_columns(rows: Rows[E]) -> list[int]:
    """For each row, the columns that are zero in all rows above it."""
    finished = [(1 << len(rows)) - 1]
    for row in rows[:-1]:
        finished.append(finished[-1] & ~sum(1 << j for j, a in enumerate(row) if a))
    return finished


def expanded_determinant(ring: CommutativeRing[E], rows: Rows[E]) -> E:
    """The determinant, in up to n * 2^(n-1) products, and far fewer for a sparse matrix."""
    found = {0: ring.one}
    for done, (row, needed) in enumerate(zip(rows[::-1], _finished_columns(rows)[::-1], strict=False)):
        progress.report(f"expanding: row {done + 1} of {len(rows)}")
        found = _with_row(ring, row, found, needed)
    return next(iter(found.values()), ring.zero)


def expansion_cost(rows: Rows[E], most: int) -> int | None:
    """The products that `expanded_determinant` takes, as the pattern of zeros shows. None if they are too many."""
    choices, products = {0}, 0
    for row, needed in zip(rows[::-1], _finished_columns(rows)[::-1], strict=False):
        bits = [1 << j for j, a in enumerate(row) if a]
        if len(bits) * len(choices) > 4 * most:
            return None
        larger = [J | bit for J in choices for bit in bits if not J & bit and (J | bit) & needed == needed]
        choices, products = set(larger), products + len(larger)
        if products > most:
            return None
    return products
