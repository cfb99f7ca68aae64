"""Which of the multiples of a polynomial by units is the one to write down."""

from __future__ import annotations

from typing import Any

from bezout.categories import IntegralDomain
from bezout.domains import QQ, IntegersModulo, ResidueRing
from bezout.domains.numbers.integer_residues import normalising_unit
from bezout.errors import NotSupported
from bezout.polynomials.parameters import RationalFunctions
from bezout.polynomials.polynomial import Polynomial


def conventional_unit(f: Polynomial) -> Any:
    """The unit by which `PolynomialRing.conventional` multiplies f != 0.

    Over k(a, b, ...) it leaves coprime polynomials as coefficients, and over Z/n a divisor of n in the lead. Over a
    number field it makes f monic and then clears the denominators. Otherwise it makes the leading coefficient normal.
    """
    base, lead = f.ring.base, f.leading_coefficient
    if isinstance(base, RationalFunctions):
        sign = base.embed(base.polynomials.leading_unit(lead.numerator))
        return base.inverse(sign * base.content(c for _, c in f.terms()))
    if isinstance(base, IntegersModulo):
        return normalising_unit(base, lead)
    if not isinstance(base, IntegralDomain):
        raise NotSupported("normal forms of polynomials over these coefficients are not supported.")
    unit: Any = base.reciprocal(base.leading_unit(lead))
    if isinstance(base, ResidueRing) and base.base is QQ:
        return unit * base.embed(1 / QQ.content(q for _, c in f.terms() for q in base.coordinates(unit * c)))
    return unit
