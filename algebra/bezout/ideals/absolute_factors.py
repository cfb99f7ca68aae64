"""Factoring a rational polynomial over the algebraic closure."""

from __future__ import annotations

from typing import Any, NamedTuple

from bezout.ideals.decomposition.absolute import absolute_prime, with_number
from bezout.ideals.ideal import Ideal
from bezout.ideals.rings import ordered_by
from bezout.polynomials import Polynomial, PolynomialRing


class AbsoluteFactor(NamedTuple):
    """It stands for its conjugates. Its ring has one more variable, which is a root of `minimal`."""

    factor: Polynomial
    multiplicity: int
    minimal: Polynomial


def _component(p: Polynomial, target: PolynomialRing) -> tuple[Polynomial, ...]:
    """The minimal polynomial, and a factor of an irreducible p. In one variable these are p(a) and x - a."""
    n, (i, *others) = len(p.ring.names), p.variables()
    if others or p.degree() == 1:
        return absolute_prime(Ideal.of(p.ring, [p]), target).ideal.generators
    return target.from_univariate(p.ring.to_univariate(p, i), n), target.generators[i] - target.generators[n]


def absolute_factors(f: Polynomial, name: str) -> tuple[Any, list[AbsoluteFactor]]:
    """A constant and the factors, whose coefficients are coprime integers. With all conjugates, their product is f.

    A factor leads with a rational number c, so the product of its d conjugates leads with c^d.
    """
    ring: Any = ordered_by(f.ring, "dp")
    f, target = ring.adopt(f), with_number(ring, name)
    constant, found = f.leading_coefficient, []
    for p, e in () if f.is_constant else ring.factor(f).factors:
        minimal, factor = map(target.conventional, _component(p, target))
        constant /= factor.leading_coefficient ** (minimal.degree() * e)
        found.append(AbsoluteFactor(factor, e, minimal))
    return constant, found
