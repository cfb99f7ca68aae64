"""Free resolutions, and their Betti numbers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from bezout.categories import Field
from bezout.homology.complexes import FreeResolution, ListedResolution
from bezout.homology.pruning import check_minimality, pruned, starting_generators
from bezout.homology.stepwise import stepwise_resolution
from bezout.homology.syzygies import kernel
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.polynomials import Block, Ordering


def resolution(R: QuotientRing, m: Module, length: int) -> FreeResolution:
    """At most `length` maps, each with as few generators as can be, in the graded and in the local case."""
    return _graded(R, m, length, minimal=True) or stepwise_resolution(R, starting_generators(R, m), length)


def resolution_from(R: QuotientRing, m: Module, length: int) -> FreeResolution:
    """The first map is m as it is given, with its zero columns, unless it has no others."""
    first = m if m else m.nonzero()
    relations = kernel(R, first)
    if length == 1 or not relations:
        return ListedResolution((first,), ends=not relations)
    rest = _graded(R, relations, length - 1, minimal=True) or stepwise_resolution(R, relations, length - 1)
    return ListedResolution((first, *rest.maps), rest.is_complete)


def schreyer_resolution(R: QuotientRing, basis: Module, length: int) -> FreeResolution:
    """It starts with a standard basis, and need not be minimal."""
    return _graded(R, basis, length, minimal=False) or resolution_from(R, basis.nonzero(), length)


def _graded(R: QuotientRing, m: Module, length: int, minimal: bool) -> FreeResolution | None:
    """None unless m is a graded module over a polynomial ring. Localising keeps its resolution minimal."""
    from bezout.homology.graded import GradedResolution

    ring, weights = m.ring, R.weights
    if R.relations or not m or not isinstance(ring.base, Field):
        return None
    if (shifts := m.homogeneous_shifts(weights)) is None:
        return None
    if minimal and list(ring.ordering.matrix[0]) != weights:
        R = R.with_ordering(Ordering((R.fast_block, Block("C"))))
    elif not R.ring.ordering.is_global:  # Degree first changes no leading term of a homogeneous vector.
        R = R.with_ordering(Ordering((Block("a", len(weights), tuple(weights)), *ring.ordering.blocks)))
    basis = R.basis(m.in_ring(R.ring))
    return GradedResolution(ring, replace(basis, shifts=shifts), weights, length, minimal)


def minimised(R: QuotientRing, given: FreeResolution) -> FreeResolution:
    """Split off the trivial complexes 0 <- R <- R <- 0, one for each unit in a map."""
    check_minimality(R, "minimal resolutions and Betti numbers")
    if known := given.known_minimal():
        return known
    maps = list(given.maps)
    for i in range(len(maps)):
        shifts = maps[i].homogeneous_shifts(R.weights) if i == 0 else None
        smaller, rows, columns = pruned(R, maps[i])
        maps[i] = replace(smaller, shifts=shifts and tuple(shifts[k] for k in rows))
        if i:
            maps[i - 1] = replace(maps[i - 1].chosen(rows), shifts=maps[i - 1].shifts)
        if i + 1 < len(maps):
            maps[i + 1] = maps[i + 1].with_rows(columns)
    maps[-1] = maps[-1].nonzero()
    return ListedResolution((maps[0], *(m for m in maps[1:] if m.vectors)), given.is_complete)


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
        """The Castelnuovo-Mumford regularity of the cokernel."""
        return self.first_row + len(self.rows) - 1


def betti_table(given: FreeResolution, weights: Sequence[int]) -> BettiTable:
    levels = given.degrees(weights)
    counts = Counter((degree - i, i) for i, level in enumerate(levels) for degree in level)
    first, last = (pick((row for row, _ in counts), default=0) for pick in (min, max))
    return BettiTable(first, tuple(tuple(counts[row, i] for i in range(len(levels))) for row in range(first, last + 1)))
