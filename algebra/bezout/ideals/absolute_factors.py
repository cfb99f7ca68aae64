"""Factoring a rational polynomial over the algebraic closure."""

from __future__ import annotations

from typing import Any, NamedTuple

from bezout.ideals.decomposition.absolute import absolute_prime, with_number
from bezout.ideals.ideal import Ideal
from bezout.ideals.rings import ordered_by
from bezout.polynomials import Polynomial


class AbsoluteFactor(NamedTuple):
    """It stands for its conjugates. Its ring has one more variable, which is a root of `minimal`."""

    factor: Polynomial
    multiplicity: int
    minimal: Polynomial


def absolute_factors(f: Polynomial, name: str) -> tuple[Any, list[AbsoluteFactor]]:
    """A constant and the factors, whose coefficients are coprime integers. With all conjugates, their product is f.

    A factor leads with a rational number c, so the product of its d conjugates leads with c^d.
    """
    ring: Any = ordered_by(f.ring, "dp")
    f, target = ring.adopt(f), with_number(ring, name)
    constant, found = f.leading_coefficient, []
    for p, e in () if f.is_constant else ring.factor(f).factors:
        component, conjugates = absolute_prime(Ideal.of(ring, [p]), target)
        minimal, factor = map(target.conventional, component.generators)
        constant /= factor.leading_coefficient ** (conjugates * e)
        found.append(AbsoluteFactor(factor, e, minimal))
    return constant, found
