"""Hensel lifting of a factorisation from p to a power of p."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout.categories import EuclideanDomain
from bezout.errors import BadValue, NotSupported
from bezout.euclid.square_free import split_content
from bezout.polynomials.factoring.lifting import Lift, cofactors_modulo, inverse_modulo, lifts, reduced
from bezout.teaching.arguments import check_modulus, check_polynomial
from bezout.teaching.record import Fields, Part, Record, check_variant, named
from bezout.teaching.sizes import check_trace, recorded


@dataclass(frozen=True)
class HenselSteps(Record):
    """In each of the `lifts` f == g*h modulo p^k. The first is the given factorisation, with h made monic."""

    ring: Any
    f: Any
    p: Any
    is_quadratic: bool
    lifts: tuple[Lift[Any], ...]

    @property
    def modulus(self) -> Any:
        return self.ring.base.power(self.p, self.lifts[-1].k)

    def true_factor(self) -> Any | None:
        """The factor of f itself that the last h shows, if any. Times the leading coefficient of f, it is whole."""
        ring = self.ring
        multiple = reduced(ring, ring.constant(ring.leading_coefficient(self.f)) * self.lifts[-1].h, self.modulus)
        candidate = ring.normal(split_content(ring, multiple)[1])
        return candidate if ring.divides(candidate, self.f) else None

    def parts(self) -> dict[str, Part]:
        ring, last = self.ring, self.lifts[-1]
        return {
            **named(ring, g=last.g, h=last.h, modulus=ring.constant(self.modulus)),
            **named(ring, s=last.s, t=last.t, factor=self.true_factor()),
            "lifts": [
                Fields({"k": k, **named(ring, g=g, h=h, s=s, t=t, e=e, a=a, b=b)})
                for k, g, h, s, t, e, a, b in self.lifts
            ],
        }


def hensel_steps(ring: Any, f: Any, g: Any, h: Any, p: Any, precision: int, variant: str = "linear") -> HenselSteps:
    """Lift f == g*h from p to p^precision in ring = R[x]. First h is made monic, at the expense of g."""
    check_polynomial("henselSteps", ring, f)
    check_variant("henselSteps", variant, ["linear", "quadratic"])
    R, is_quadratic = ring.base, variant == "quadratic"
    if not isinstance(R, EuclideanDomain):
        raise NotSupported(
            "Hensel lifting is supported only over Z, Z[i], and polynomials in one variable over a field."
        )
    check_modulus(R, p)
    if precision < 1:
        raise BadValue(f"the power of the modulus must be at least 1, and this one is {precision}.")
    check_trace(precision.bit_length() if is_quadratic else precision, precision // 4)
    p = R.normal(p)
    g, h = reduced(ring, g, p), reduced(ring, h, p)
    if reduced(ring, f - g * h, p):
        raise BadValue("f is not g*h modulo p, so there is nothing to lift.", "Factor f modulo p first.")
    if min(ring.degree(g), ring.degree(h)) < 1:
        raise BadValue("one of the two factors is constant modulo p.", "Take two factors of positive degree.")
    inverse = inverse_modulo(R, ring.leading_coefficient(h), p)
    if inverse is None or inverse_modulo(R, ring.leading_coefficient(f), p) is None:
        raise BadValue("the leading coefficients must be units modulo p.", "Take a prime that divides none of them.")
    g, h = (reduced(ring, u * ring.constant(c), p) for u, c in ((g, ring.leading_coefficient(h)), (h, inverse)))
    if (cofactors := cofactors_modulo(ring, g, h, p)) is None:
        raise BadValue(
            "g and h are not coprime modulo p, so Hensel's lemma does not apply.",
            "Take a prime modulo which f is square-free.",
        )
    steps = recorded(ring, lifts(ring, f, Lift(1, g, h, *cofactors), p, precision, is_quadratic), lambda lift: lift.g)
    return HenselSteps(ring, f, p, is_quadratic, steps)
