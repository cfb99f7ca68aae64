"""Partial fractions, and Hermite's reduction of an integral."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Generic

from bezout.categories import E, EuclideanDomain
from bezout.errors import NotSupported
from bezout.euclid.eea import extended_gcd
from bezout.euclid.square_free import square_free_decomposition


@dataclass(frozen=True)
class PartialFractions(Generic[E]):
    """whole + the sum of a/p^k over the terms (a, p, k)."""

    whole: E
    terms: tuple[tuple[E, E, int], ...]

    def total(self, fractions: Any) -> Any:
        """The sum, in the field of fractions."""
        parts = (fractions.fraction(a, fractions.base.power(p, k)) for a, p, k in self.terms)
        return fractions.embed(self.whole) + fractions.sum(parts)

    def compact(self, domain: EuclideanDomain[E]) -> PartialFractions[E]:
        """With one term for each p, over its highest power."""
        terms: list[tuple[E, E, int]] = []
        for a, p, k in self.terms:
            if terms and terms[-1][1] == p:
                b, _, j = terms.pop()
                a = a + b * domain.power(p, k - j)
            terms.append((a, p, k))
        return PartialFractions(self.whole, tuple(terms))


def solve_bezout(domain: EuclideanDomain[E], a: E, b: E, c: E) -> tuple[E, E] | None:
    """s and t with s*a + t*b == c and s reduced modulo b != 0, if the gcd of a and b divides c."""
    d, s, _ = extended_gcd(domain, a, b)
    multiple = domain.try_divide(c, d)
    if multiple is None:
        return None
    s = domain.remainder(s * multiple, b)
    return s, domain.exact_quotient(c - s * a, b)


def partial_fractions(domain: EuclideanDomain[E], n: E, powers: Iterable[tuple[E, int]]) -> PartialFractions[E]:
    """Decompose n over the product of coprime powers p^e. Each numerator is a remainder modulo its p."""
    powers = list(powers)
    d = domain.product(domain.power(p, e) for p, e in powers)
    terms: list[tuple[E, E, int]] = []
    for p, e in powers:
        d = domain.exact_quotient(d, domain.power(p, e))
        solution = solve_bezout(domain, d, domain.power(p, e), n)
        assert solution is not None
        (a, n), digits = solution, []
        for k in range(e, 0, -1):
            a, digit = domain.divide(a, p)
            digits += [(digit, p, k)] if digit else []
        n = n + a * d
        terms += reversed(digits)
    return PartialFractions(n, tuple(terms))


def hermite_reduce(ring: Any, fractions: Any, f: Any) -> tuple[Any, Any]:
    """g and h with f == g' + h, where h is a proper fraction with a square-free denominator.

    `ring` is k[x], and `fractions` is k(x). A square-free v is coprime to v', so a == s*v' + t*v, and by parts
    a/v^k integrates to -s/((k-1)*v^(k-1)) plus the integral of (t + s'/(k-1))/v^(k-1).
    """
    if ring.characteristic:
        raise NotSupported("Hermite reduction needs characteristic 0.")
    n, d = fractions.parts(f)
    parts = partial_fractions(ring, n, square_free_decomposition(ring, d).factors)
    over = lambda k: ring.base.inverse(ring.base.from_int(k))  # noqa: E731
    g = fractions.embed(ring.from_terms((k + 1, c * over(k + 1)) for k, c in ring.terms(parts.whole)))
    h = fractions.zero
    for a, v, e in parts.terms:
        for k in range(e, 1, -1):
            solution = solve_bezout(ring, ring.derivative(v), v, a)
            assert solution is not None
            s = solution[0] * ring.constant(over(k - 1))
            g, a = g - fractions.fraction(s, ring.power(v, k - 1)), solution[1] + ring.derivative(s)
        h = h + fractions.fraction(a, v)
    return g, h
