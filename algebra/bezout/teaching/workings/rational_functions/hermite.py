"""Hermite's reduction: the rational part of the integral of a rational function, without factoring."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout.categories import UnivariatePolynomials
from bezout.domains.fractions import fraction_field
from bezout.errors import WrongType
from bezout.euclid.partial_fractions import ByParts, HermiteReduction, PartialFractions
from bezout.teaching.record import Fields, Part, Record, named, powers
from bezout.teaching.sizes import recorded
from bezout.teaching.workings.rational_functions.partial_fractions import lowest_terms, terms


@dataclass(frozen=True)
class HermiteSteps(Record):
    """The `given` fraction (n, d) is the derivative of `rational`, plus `integrand`."""

    ring: Any
    given: tuple[Any, Any]
    factors: tuple[tuple[Any, int], ...]
    fractions: PartialFractions[Any]
    steps: tuple[ByParts[Any], ...]
    rational: PartialFractions[Any]
    integrand: PartialFractions[Any]

    def parts(self) -> dict[str, Part]:
        ring, K = self.ring, fraction_field(self.ring)
        steps: list[Part] = [
            Fields(named(ring, a=a, v=v) | {"k": k} | named(ring, s=s, t=t, u=u, b=b))
            for a, v, k, s, t, u, b in self.steps
        ]
        return {
            **named(K, rational=self.rational.total(K), integrand=self.integrand.total(K)),
            **powers(ring, self.factors),
            **named(ring, whole=self.fractions.whole),
            "terms": terms(ring, self.fractions),
            "steps": steps,
        }


def hermite_steps(ring: Any, n: Any, d: Any) -> HermiteSteps:
    if not isinstance(ring, UnivariatePolynomials):
        raise WrongType("`hermiteSteps` needs a quotient of polynomials in one variable.")
    reduction = HermiteReduction(ring, *lowest_terms(ring, n, d))  # type: ignore[arg-type]
    steps = recorded(ring, reduction.steps(), lambda step: step.a)
    return HermiteSteps(ring, (n, d), reduction.factors, reduction.fractions, steps, *reduction.result(steps))
