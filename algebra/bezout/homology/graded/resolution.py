"""A graded resolution, of which only as much is computed as is asked for: Betti numbers need far less than maps."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from bezout.homology.complexes import FreeResolution
from bezout.homology.graded.cancelling import rank_of_constants
from bezout.homology.graded.maps import frame_maps, graded_maps
from bezout.homology.graded.schreyer import Schreyer, by_grade
from bezout.ideals.module import Module
from bezout.polynomials import PolynomialRing


@dataclass(frozen=True)
class GradedResolution(FreeResolution):
    """The resolution of the cokernel of `basis`, which has its shifts. F(0) is kept even if it is not minimal."""

    base_ring: PolynomialRing
    basis: Module
    weights: list[int]
    length: int
    minimal: bool

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_schreyer"}

    @cached_property
    def _schreyer(self) -> Schreyer:
        return Schreyer(self.basis, self.weights, self.basis.shifts or (), self.length + self.minimal)

    @cached_property
    def _degrees(self) -> list[list[int]]:
        """Constants can stand only between generators of one grade. Each pivot among them cancels two generators."""
        schreyer = self._schreyer
        levels = schreyer.levels
        counts = [Counter(g.grade for g in level) for level in levels]
        for k in range(2, len(levels) if self.minimal else 0):
            for generators in ([levels[k][j] for j in numbers] for numbers in by_grade(levels[k])):
                if counts[k - 1][grade := generators[0].grade]:
                    schreyer.complete(k)
                    rank = rank_of_constants(schreyer.bundles, levels[k - 1], generators)
                    counts[k - 1][grade] -= rank
                    counts[k][grade] -= rank
        return [[grade.degree for grade in count.elements()] for count in counts[: self.length + 1] if count.total()]

    @cached_property
    def maps(self) -> tuple[Module, ...]:
        first, *others = graded_maps(self._schreyer, self.ring, self.length, self.minimal)
        return replace(first, shifts=self.basis.shifts), *others

    def frame(self, tails: Sequence[int | None]) -> tuple[Module, ...]:
        """The maps of a resolution that is not minimal, cut down as `frame_maps` says."""
        first, *others = frame_maps(self._schreyer, self.ring, tails)
        return replace(first, shifts=self.basis.shifts), *others

    @property
    def ring(self) -> PolynomialRing:
        return self.base_ring

    @property
    def ranks(self) -> list[int]:
        return list(map(len, self._degrees))

    @property
    def is_complete(self) -> bool:
        """The last kernel has no torsion, so it is zero when its rank is."""
        kernel = sum(map(bool, self.basis.leading_monomials()))
        for rank in self.ranks[1:]:
            kernel = rank - kernel
        return not kernel

    def known_minimal(self) -> FreeResolution | None:
        if any(f.is_constant for v in self.basis.vectors for f in v.components.values()):
            return None
        return self if self.minimal else replace(self, minimal=True)

    def is_graded(self, weights: Sequence[int]) -> bool:
        return list(weights) == self.weights or super().is_graded(weights)

    def degrees(self, weights: Sequence[int]) -> list[list[int]]:
        return self._degrees if list(weights) == self.weights else super().degrees(weights)
