"""Resolutions by one kernel after another, for modules that Schreyer's algorithm does not cover."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from bezout import progress
from bezout.categories import Field, UniqueFactorizationDomain
from bezout.homology.complexes import FreeResolution, ListedResolution
from bezout.homology.pruning import minimal_generators, needed_generators, pruned
from bezout.homology.syzygies import kernel
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.polynomials import Block, Ordering, PolynomialRing


def stepwise_resolution(R: QuotientRing, m: Module, length: int) -> FreeResolution:
    """At most `length` maps. The first consists of generators of m, and each next one is a pruned kernel."""
    ring = R.ring
    is_exact = isinstance(ring.base, Field) and isinstance(ring, UniqueFactorizationDomain)
    is_unmixed = ring.ordering.is_global or ring.ordering.is_local
    if m and is_exact and is_unmixed and (shifts := R.grading(m)) is not None:
        return GradedSteps.of(R, m.nonzero(), shifts, length)
    maps, following = list[Module](), m
    while len(maps) < length and (following or not maps):
        generators, following = minimal_generators(R, following)
        maps.append(generators)
    return ListedResolution((replace(maps[0].widened(m.rank), shifts=m.shifts), *maps[1:]), ends=not following)


def _reach(ring: PolynomialRing) -> int:
    """A needless generator of degree d changes the pruned syzygies from the degree d plus this number on.

    In degree d, clearing its row leaves the reduced basis of the kernel without it, up to scalars. Over a finite field
    both are monic, and elsewhere their denominators differ.
    """
    return 1 if ring.base.size else 0


class _Step(NamedTuple):
    """Homogeneous generators of one module of syzygies, their degrees, and the numbers of a minimal set of them."""

    generators: Module
    degrees: tuple[int, ...]
    needed: list[int]

    @classmethod
    def of(cls, R: QuotientRing, generators: Module, shifts: Sequence[int], is_kernel: bool = False) -> _Step:
        """A graded kernel comes as a reduced basis under the fast ordering, with earlier rows greater."""
        degrees = generators.column_degrees(shifts, R.weights)
        work = R.with_ordering(Ordering((R.fast_block, Block("c"))))
        return cls(generators, degrees, needed_generators(work, replace(generators, is_basis=is_kernel), degrees))

    @property
    def map(self) -> Module:
        return self.generators.chosen(self.needed)

    @property
    def needed_degrees(self) -> list[int]:
        return [self.degrees[j] for j in self.needed]

    def needless_for(self, top: int) -> set[int]:
        """The needless generators that have an effect on the pruned syzygies up to this degree."""
        ring = self.generators.ring
        bound = top - _reach(ring)
        return {j for j, d in enumerate(self.degrees) if d <= bound and ring.ordering.is_global} - {*self.needed}

    def following(self, R: QuotientRing, top: int | None = None) -> _Step:
        """The syzygies of the needed generators. With `top`, only those up to this degree, and found by pruning the
        syzygies that they have together with the needless generators."""
        progress.report(f"resolution: the syzygies of {len(self.needed)} generators")
        m, used = self.generators, sorted({*self.needed, *(() if top is None else self.needless_for(top))})
        keeps_shifts = m.ring.ordering.is_global or len(used) == len(m.vectors)
        shifts = m.homogeneous_shifts(R.weights) if keeps_shifts else None
        relations = kernel(R, replace(m.chosen(used), shifts=shifts))
        if top is not None:
            degrees = relations.column_degrees([self.degrees[j] for j in used], R.weights)
            relations = pruned(R, relations.chosen(j for j, d in enumerate(degrees) if d <= top)).module.nonzero()
        return _Step.of(R, relations, self.needed_degrees, is_kernel=top is None)


@dataclass(frozen=True)
class GradedSteps(FreeResolution):
    """The minimal resolution of a graded module over a graded quotient ring.

    Its `steps` take the kernel of minimal generators only, which is quick, and gives the Betti numbers. Its `maps` are
    the ones that pruning the kernel of all generators gives, as for a module without a grading. The steps tell
    which few of the needless generators have an effect on those.
    """

    quotient_ring: QuotientRing
    steps: tuple[_Step, ...]

    @classmethod
    def of(cls, R: QuotientRing, m: Module, shifts: tuple[int, ...], length: int) -> GradedSteps:
        steps = [_Step.of(R, m, shifts)]
        while len(steps) < length and steps[-1].needed:
            steps.append(steps[-1].following(R))
        return cls(R, tuple(steps))

    @cached_property
    def _nonzero_steps(self) -> list[_Step]:
        return list(takewhile(lambda step: step.needed, self.steps))

    @cached_property
    def maps(self) -> tuple[Module, ...]:
        quick, first = self._nonzero_steps, self.steps[0]
        tops = [max(step.needed_degrees) for step in quick]
        for k in range(len(tops) - 1, 0, -1):
            tops[k - 1] = max(tops[k - 1], tops[k] - _reach(self.ring))
        steps = [first]
        for k, top in enumerate(tops[1:]):
            is_known = steps[k] is quick[k] and not steps[k].needless_for(top)
            steps.append(quick[k + 1] if is_known else steps[k].following(self.quotient_ring, top))
        return replace(first.map, shifts=first.generators.shifts), *(step.map for step in steps[1:])

    @property
    def ring(self) -> PolynomialRing:
        return self.quotient_ring.ring

    @property
    def ranks(self) -> list[int]:
        return [self.steps[0].generators.rank, *(len(step.needed) for step in self._nonzero_steps)]

    @cached_property
    def is_complete(self) -> bool:
        """No matrix with more columns than rows is injective."""
        last = self.steps[-1].map
        return not last or (len(last.vectors) <= last.rank and not kernel(self.quotient_ring, last))

    def known_minimal(self) -> FreeResolution | None:
        has_unit = any(f.is_constant for v in self.steps[0].map.vectors for f in v.components.values())
        return None if has_unit else self

    def is_graded(self, weights: Sequence[int]) -> bool:
        return list(weights) == self.quotient_ring.weights or super().is_graded(weights)

    def degrees(self, weights: Sequence[int]) -> list[list[int]]:
        """They are the same in every minimal resolution, so the maps need not be known."""
        if list(weights) != self.quotient_ring.weights:
            return super().degrees(weights)
        first, *others = self.steps
        quick = (replace(first.map, shifts=first.generators.shifts), *(step.map for step in others))
        return ListedResolution(quick, ends=False).degrees(weights)
