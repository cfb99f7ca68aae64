"""Division by several polynomials, and the two notions that Buchberger's and Mora's algorithms add to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from bezout import limits
from bezout.errors import BadValue, NotSupported
from bezout.groebner.buchberger import s_polynomial
from bezout.groebner.division import Divisors, Reduction
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.teaching.record import Fields, Part, Record, elements, named


def check_global(ring: PolynomialRing, function: str) -> None:
    if not ring.ordering.is_global:
        raise NotSupported(f"`{function}` is not supported for local and mixed orderings.")


def spoly(f: Polynomial, g: Polynomial) -> Polynomial:
    """m/LM(f) * f - LC(f)/LC(g) * m/LM(g) * g, where m is the lcm of the leading monomials."""
    check_global(f.ring, "spoly")
    if not f or not g:
        raise BadValue("zero has no leading term, and so no S-polynomial.", "Leave it out: it adds nothing to a basis.")
    return s_polynomial(f, g).scaled(f.leading_coefficient)


def ecart(f: Polynomial) -> int:
    """deg f - deg LM(f)."""
    if not f:
        raise BadValue("zero has no leading monomial, and so no ecart.", "Test for zero first.")
    return f.degree() - sum(f.leading_monomial)


@dataclass(frozen=True)
class DivisionSteps(Record):
    """f == sum of quotients[i]*divisors[i], + remainder."""

    f: Polynomial
    divisors: tuple[Polynomial, ...]
    steps: tuple[Reduction, ...]

    @property
    def remainder(self) -> Polynomial:
        return self.steps[-1].rest if self.steps else self.f

    @property
    def quotients(self) -> list[Polynomial]:
        total = self.f.ring.sum
        return [total(step.multiplier for step in self.steps if step.divisor == i) for i in range(len(self.divisors))]

    def parts(self) -> dict[str, Part]:
        ring = self.f.ring
        return {
            "quotients": elements(ring, self.quotients),
            **named(ring, remainder=self.remainder),
            "steps": [Fields({"divisor": i + 1, **named(ring, multiplier=m, rest=h)}) for i, m, h in self.steps],
        }


def division_steps(f: Polynomial, divisors: Sequence[Polynomial]) -> DivisionSteps:
    check_global(f.ring, "divisionSteps")
    steps, terms = [], 0
    for step in Divisors(f.ring, divisors).steps(f):
        steps.append(step)
        terms += len(step.rest) + 100  # A step takes the room of about so many terms.
        limits.check(terms, limits.ENTRIES, "terms in its steps")
    return DivisionSteps(f, tuple(divisors), tuple(steps))
