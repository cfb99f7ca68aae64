"""The Chinese remainder theorem, one congruence after another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from bezout.categories import EuclideanDomain
from bezout.errors import BadValue
from bezout.euclid.numbers import Merger, merger
from bezout.teaching.arguments import check_euclidean
from bezout.teaching.record import Fields, Part, Record, named
from bezout.teaching.sizes import recorded


@dataclass(frozen=True)
class ChineseRemainderSteps(Record):
    """The `congruences` are pairs (residue, modulus). The steps end early if one contradicts those before it."""

    domain: EuclideanDomain[Any]
    congruences: tuple[tuple[Any, Any], ...]
    steps: tuple[Merger[Any], ...]

    @property
    def solution(self) -> tuple[Any, Any] | None:
        x, m = (self.steps[-1].x, self.steps[-1].lcm) if self.steps else self.congruences[0]
        return None if x is None else (self.domain.remainder(x, m), m)

    def parts(self) -> dict[str, Part]:
        x, m = self.solution or (None, None)
        return {
            "solvable": x is not None,
            **named(self.domain, solution=x, modulus=m),
            "steps": [Fields(named(self.domain, **step._asdict())) for step in self.steps],
        }


def chinese_remainder_steps(
    domain: EuclideanDomain[Any], residues: Sequence[Any], moduli: Sequence[Any]
) -> ChineseRemainderSteps:
    check_euclidean(domain)
    if len(residues) != len(moduli):
        raise BadValue(f"each residue needs its modulus, and here are {len(residues)} and {len(moduli)}.")
    if not moduli:
        raise BadValue("there is no congruence to solve.", "Give at least one residue and its modulus.")
    if not all(moduli) or all(map(domain.is_unit, moduli)):
        raise BadValue(
            "a modulus is zero." if not all(moduli) else "all moduli are units.",
            "Take integers from 2 on, or polynomials that are not constant.",
        )
    congruences = tuple(zip(residues, map(domain.normal, moduli), strict=True))

    def mergers() -> Iterator[Merger[Any]]:
        known = congruences[0]
        for congruence in congruences[1:]:
            yield (step := merger(domain, known, congruence))
            if step.x is None:
                return
            known = step.x, step.lcm

    return ChineseRemainderSteps(domain, congruences, recorded(domain, mergers(), lambda step: step.lcm))
