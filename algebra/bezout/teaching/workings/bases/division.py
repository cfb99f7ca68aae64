"""Division by several polynomials, and the two notions that Buchberger's and Mora's algorithms add to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from bezout.categories import Field
from bezout.errors import BadValue, NotSupported
from bezout.groebner.buchberger.textbook import s_polynomial
from bezout.groebner.division import Divisors, Reduction
from bezout.groebner.local import textbook
from bezout.groebner.local.textbook import WeakReduction, weak_reductions
from bezout.polynomials import Polynomial
from bezout.teaching.record import Fields, Part, Record, elements, named
from bezout.teaching.sizes import Allowance


def spoly(f: Polynomial, g: Polynomial) -> Polynomial:
    """m/LM(f) * f - LC(f)/LC(g) * m/LM(g) * g, where m is the lcm of the leading monomials."""
    if not f or not g:
        raise BadValue("zero has no leading term, and so no S-polynomial.", "Leave it out: it adds nothing to a basis.")
    return s_polynomial(f, g).scaled(f.leading_coefficient)


def ecart(f: Polynomial) -> int:
    """deg f - deg LM(f)."""
    if not f:
        raise BadValue("zero has no leading monomial, and so no ecart.", "Test for zero first.")
    return textbook.ecart(f)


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
            **named(ring, remainder=self.remainder, unit=ring.one),
            "steps": [Fields({"divisor": i + 1, **named(ring, multiplier=m, rest=h)}) for i, m, h in self.steps],
        }


@dataclass(frozen=True)
class MoraSteps(Record):
    """unit*f == sum of quotients[i]*divisors[i], + remainder. Only leading terms are cancelled."""

    f: Polynomial
    divisors: tuple[Polynomial, ...]
    steps: tuple[WeakReduction, ...]

    @cached_property
    def h(self) -> list[Polynomial]:
        """What each step starts from, and lastly the remainder."""
        return [self.f, *(step.rest for step in self.steps)]

    @cached_property
    def kept(self) -> list[int]:
        """The numbers of the h that joined T."""
        return [n for n, step in enumerate(self.steps) if step.kept]

    @cached_property
    def T(self) -> list[Polynomial]:
        return [*self.divisors, *(self.h[n] for n in self.kept)]

    @cached_property
    def cofactors(self) -> list[Polynomial]:
        """The unit and then the quotients. Each h is u*f - sum of q[i]*divisors[i], and these follow its steps."""
        ring, s = self.f.ring, len(self.divisors)
        current, of_kept = [ring.one, *[ring.zero] * s], []
        for k, multiplier, _, kept in self.steps:
            of_kept += [current] * kept
            if k < s:
                current = [a + multiplier if i == k + 1 else a for i, a in enumerate(current)]
            else:  # This h led with a greater monomial, so the multiplier is less than 1 and u stays a unit.
                current = [a - multiplier * b for a, b in zip(current, of_kept[k - s], strict=True)]
        return current

    @property
    def quotients(self) -> list[Polynomial]:
        return self.cofactors[1:]

    def parts(self) -> dict[str, Part]:
        ring, (unit, *quotients) = self.f.ring, self.cofactors

        def fields(h: Polynomial, step: WeakReduction) -> Part:
            subtracted = {"divisor": step.divisor + 1, **named(ring, multiplier=step.multiplier, rest=step.rest)}
            return Fields(
                {**subtracted, "ecart": ecart(h), "divisorEcart": ecart(self.T[step.divisor]), "kept": step.kept}
            )

        return {
            "quotients": elements(ring, quotients),
            **named(ring, remainder=self.h[-1], unit=unit),
            "steps": list(map(fields, self.h, self.steps)),
            "divisors": elements(ring, self.T),
        }


def division_steps(
    f: Polynomial, divisors: Sequence[Polynomial], allowance: Allowance | None = None
) -> DivisionSteps | MoraSteps:
    """Under a local or mixed ordering plain division need not end, and Mora's normal form takes its place."""
    if not isinstance(f.ring.base, Field):
        raise NotSupported("the steps of a division are shown only for coefficients in a field.")
    allowance = allowance or Allowance()
    if f.ring.ordering.is_global:
        return DivisionSteps(f, tuple(divisors), tuple(allowance.kept(Divisors(f.ring, divisors).steps(f))))
    return MoraSteps(f, tuple(divisors), tuple(allowance.kept(weak_reductions(f, divisors))))
