"""What a free resolution is."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from bezout.ideals.module import Module
from bezout.polynomials import PolynomialRing
from bezout.polynomials.polynomial import weighted_degree


class FreeResolution(ABC):
    """F0 <- F1 <- F2 ..."""

    @property
    @abstractmethod
    def maps(self) -> tuple[Module, ...]:
        """`maps[i]` goes from F(i+1) to F(i). There is at least one."""

    @property
    @abstractmethod
    def is_complete(self) -> bool:
        """Whether the last map is injective."""

    @property
    def ring(self) -> PolynomialRing:
        return self.maps[0].ring

    @property
    def ranks(self) -> list[int]:
        return [self.maps[0].rank, *(len(m.vectors) for m in self.maps if m.vectors)]

    def known_minimal(self) -> FreeResolution | None:
        """The minimal resolution inside this one, if that is to be had without looking at the maps."""
        return None

    def is_graded(self, weights: Sequence[int]) -> bool:
        return all(m.homogeneous_shifts(weights) is not None for m in self.maps)

    def degrees(self, weights: Sequence[int]) -> list[list[int]]:
        """The degrees of the generators of each free module. Without a grading, those of their leading terms."""
        first = self.maps[0]
        levels = [list(first.homogeneous_shifts(weights) or first.shifts or [0] * first.rank)]
        for m in (m for m in self.maps if m.vectors):
            pick = max if m.ring.ordering.is_global else min
            shifted = (
                (levels[-1][i] + weighted_degree(f.leading_monomial, weights) for i, f in v.components.items())
                for v in m.vectors
            )
            levels.append([pick(degrees, default=0) for degrees in shifted])
        return levels


@dataclass(frozen=True)
class ListedResolution(FreeResolution):
    matrices: tuple[Module, ...]
    ends: bool

    @property
    def maps(self) -> tuple[Module, ...]:
        return self.matrices

    @property
    def is_complete(self) -> bool:
        return self.ends
