"""Factoring over any domain R for which R[x] can factor, one variable at a time."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from bezout.domains import univariate_polynomials
from bezout.polynomials.polynomial import Polynomial


def recursive_prime_powers(f: Polynomial) -> Iterator[tuple[Polynomial, int]]:
    """The prime factors of f != 0 with their exponents, as R[x][y]...[z] finds them."""
    ring, variables = f.ring, f.variables()
    tower: list[Any] = [ring.base]
    for i in variables:
        tower.append(univariate_polynomials(tower[-1], ring.names[i]))

    def nested(g: Polynomial, level: int) -> Any:
        if not level:
            return g.leading_coefficient
        coefficients = g.coefficients_in(variables[level - 1])
        return tower[level].from_terms((k, nested(c, level - 1)) for k, c in coefficients.items())

    def expanded(g: Any, level: int) -> Polynomial:
        if not level:
            return ring.constant(g)
        x = ring.generators[variables[level - 1]]
        return ring.sum(expanded(c, level - 1) * x**k for k, c in tower[level].terms(g))

    top = len(variables)
    return ((expanded(p, top), e) for p, e in tower[top].factor(nested(f, top)).factors)
