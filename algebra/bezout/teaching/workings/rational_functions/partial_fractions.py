"""Partial fractions, by Bézout's identity for one prime power after another."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from bezout.categories import EuclideanDomain, UniqueFactorizationDomain
from bezout.errors import DivisionByZero, NotSupported
from bezout.euclid.partial_fractions import PartialFractions, Separation, collected, separations
from bezout.teaching.arguments import check_euclidean
from bezout.teaching.record import Fields, Part, Record, named, powers
from bezout.teaching.sizes import check_trace, length, recorded


@dataclass(frozen=True)
class PartialFractionSteps(Record):
    """The `given` pair (n, d) is quotient + remainder over the product of the powers of the primes in `factors`."""

    domain: EuclideanDomain[Any]
    given: tuple[Any, Any]
    quotient: Any
    remainder: Any
    factors: tuple[tuple[Any, int], ...]
    steps: tuple[Separation[Any], ...]

    @property
    def result(self) -> PartialFractions[Any]:
        proper = collected(self.domain, self.remainder, self.steps)
        return replace(proper, whole=self.quotient + proper.whole)

    def parts(self) -> dict[str, Part]:
        domain, result = self.domain, self.result
        steps: list[Part] = [
            Fields(named(domain, n=n, p=p) | {"e": e} | named(domain, d=d, a=a, b=b))
            for n, p, e, d, a, b, _ in self.steps
        ]
        answer = named(domain, whole=result.whole) | {"terms": terms(domain, result)}
        return answer | powers(domain, self.factors) | {"steps": steps}


def terms(domain: EuclideanDomain[Any], fractions: PartialFractions[Any]) -> list[Part]:
    return [Fields(named(domain, numerator=a, factor=p) | {"power": k}) for a, p, k in fractions.terms]


def lowest_terms(domain: EuclideanDomain[Any], n: Any, d: Any) -> tuple[Any, Any]:
    """n/d with nothing to cancel, and with its denominator in normal form."""
    check_euclidean(domain)
    if not d:
        raise DivisionByZero
    check_trace(length(domain, d), max(length(domain, n), length(domain, d)))
    common = domain.gcd(n, d) * domain.leading_unit(domain.exact_quotient(d, domain.gcd(n, d)))
    return domain.exact_quotient(n, common), domain.exact_quotient(d, common)


def partial_fraction_steps(domain: EuclideanDomain[Any], n: Any, d: Any) -> PartialFractionSteps:
    above, below = lowest_terms(domain, n, d)
    if not isinstance(domain, UniqueFactorizationDomain):
        raise NotSupported("partial fractions are not supported here, because the denominator cannot be factored.")
    found = domain.factor(below)
    q, r = domain.divide(above, below)
    r = domain.exact_quotient(r, found.unit)
    steps = recorded(domain, separations(domain, r, found.factors), lambda step: step.n)
    return PartialFractionSteps(domain, (n, d), q, r, found.factors, steps)
