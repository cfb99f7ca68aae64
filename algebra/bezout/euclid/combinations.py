"""Bézout's identity for more than two elements."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.categories import E, EuclideanDomain
from bezout.euclid.eea import extended_gcd
from bezout.euclid.partial_fractions import solve_bezout


def principal_ideal(domain: EuclideanDomain[E], members: Sequence[E]) -> tuple[list[E], E]:
    """Coefficients that combine the members to their gcd, and that gcd."""
    d, coefficients = domain.zero, list[E]()
    for a in reversed(members):
        d, s, t = extended_gcd(domain, a, d)
        coefficients = [s, *(t * u for u in coefficients)]
    return coefficients, d


def combination(domain: EuclideanDomain[E], members: Sequence[E], a: E) -> list[E] | None:
    """Coefficients that combine the members to a, if there are any."""
    coefficients, d = principal_ideal(domain, members)
    multiple = domain.try_divide(a, d) if d else None if a else a
    return None if multiple is None else [multiple * u for u in coefficients]


def numerators_over(domain: EuclideanDomain[E], moduli: Sequence[E], a: E) -> list[E] | None:
    """The a_i with a/(m_1*...*m_n) == a_1/m_1 + ... + a_n/m_n. They exist if the moduli are coprime."""
    numerators, rest = [], domain.product(moduli)
    for m in moduli[:-1]:
        rest = domain.exact_quotient(rest, m)
        if (solution := solve_bezout(domain, rest, m, a)) is None:
            return None
        numerators.append(solution[0])
        a = solution[1]
    return [*numerators, a]
