"""Free resolutions, and their Betti numbers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from bezout.homology.pruning import check_minimality, minimal_generators, pruned
from bezout.homology.syzygies import kernel
from bezout.ideals.ambient import Ambient
from bezout.ideals.module import Module
from bezout.polynomials.polynomial import weighted_degree


@dataclass(frozen=True)
class FreeResolution:
    """F0 <- F1 <- F2 ..., where `maps[i]` goes from F(i+1) to F(i). The last map is injective if `is_complete`."""

    maps: tuple[Module, ...]
    is_complete: bool

    @property
    def ranks(self) -> list[int]:
        return [self.maps[0].rank, *(len(m.columns) for m in self.maps if m.columns)]

    def degrees(self, weights: Sequence[int]) -> list[list[int]]:
        """Those of the generators of each free module. Without a grading, a generator has that of its lowest term."""
        first = self.maps[0]
        levels = [list(first.homogeneous_shifts(weights) or first.shifts or [0] * first.rank)]
        for m in (m for m in self.maps if m.columns):
            pick = max if m.ring.ordering.is_global else min
            shifted = [zip(levels[-1], column, strict=True) for column in m.columns]
            levels.append(
                [
                    pick((d + weighted_degree(f.leading_monomial, weights) for d, f in c if f), default=0)
                    for c in shifted
                ]
            )
        return levels


def resolution(ambient: Ambient, m: Module, length: int, keep_first: bool = False) -> FreeResolution:
    """At most `length` maps, each minimal; with `keep_first`, the first is m as it is given."""
    maps = [m.nonzero()] if keep_first else []
    following = kernel(ambient, maps[0]) if keep_first else m
    while len(maps) < length and (following or not maps):
        generators, following = minimal_generators(ambient, following)
        maps.append(generators)
    first = Module(m.ring, m.rank, maps[0].columns, shifts=m.shifts)
    return FreeResolution((first, *maps[1:]), is_complete=not following)


def minimised(ambient: Ambient, given: FreeResolution) -> FreeResolution:
    """Split off the trivial complexes 0 <- R <- R <- 0, one for each unit in a map."""
    check_minimality(ambient, "minimal resolutions and Betti numbers")
    maps = list(given.maps)
    for i in range(len(maps)):
        shifts = maps[i].homogeneous_shifts([1] * len(maps[i].ring.names)) if i == 0 else None
        smaller, rows, columns = pruned(ambient, maps[i])
        maps[i] = Module(smaller.ring, smaller.rank, smaller.columns, shifts=shifts and tuple(shifts[k] for k in rows))
        if i:
            before = maps[i - 1]
            maps[i - 1] = Module(before.ring, before.rank, tuple(before.columns[k] for k in rows), shifts=before.shifts)
        if i + 1 < len(maps):
            after = maps[i + 1]
            maps[i + 1] = Module(after.ring, len(columns), tuple(tuple(c[k] for k in columns) for c in after.columns))
    maps[-1] = maps[-1].nonzero()
    return FreeResolution((maps[0], *(m for m in maps[1:] if m.columns)), given.is_complete)


@dataclass(frozen=True)
class BettiTable:
    """`rows[r][i]` is the number of generators of F(i) in the degree i + r + first_row."""

    first_row: int
    rows: tuple[tuple[int, ...], ...]

    @property
    def totals(self) -> list[int]:
        return [sum(column) for column in zip(*self.rows, strict=True)]

    @property
    def regularity(self) -> int:
        """That of the cokernel."""
        return self.first_row + len(self.rows) - 1


def betti_table(given: FreeResolution, weights: Sequence[int]) -> BettiTable:
    levels = given.degrees(weights)
    counts = Counter((degree - i, i) for i, level in enumerate(levels) for degree in level)
    first, last = (pick((row for row, _ in counts), default=0) for pick in (min, max))
    return BettiTable(first, tuple(tuple(counts[row, i] for i in range(len(levels))) for row in range(first, last + 1)))
