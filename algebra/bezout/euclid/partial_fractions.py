"""Partial fractions, and Hermite's reduction of an integral."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple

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


class Separation(NamedTuple, Generic[E]):
    """n/(p^e*d) == a/p^e + b/d, because n == a*d + b*p^e. The `expansion` is that of a/p^e by powers of p."""

    n: E
    p: E
    e: int
    d: E
    a: E
    b: E
    expansion: PartialFractions[E]


def separations(domain: EuclideanDomain[E], n: E, powers: Iterable[tuple[E, int]]) -> Iterator[Separation[E]]:
    """Take one of the coprime powers p^e after another out of the fraction n over their product."""
    powers = list(powers)
    d = domain.product(domain.power(p, e) for p, e in powers)
    for p, e in powers:
        d = domain.exact_quotient(d, domain.power(p, e))
        solution = solve_bezout(domain, d, domain.power(p, e), n)
        assert solution is not None
        a, b = solution
        whole, digits = a, []
        for k in range(e, 0, -1):
            whole, digit = domain.divide(whole, p)
            digits += [(digit, p, k)] if digit else []
        yield Separation(n, p, e, d, a, b, PartialFractions(whole, tuple(reversed(digits))))
        n = b


def collected(domain: EuclideanDomain[E], n: E, steps: Iterable[Separation[E]]) -> PartialFractions[E]:
    """The decomposition that the separations of the numerator n add up to."""
    whole, terms = domain.zero, list[tuple[E, E, int]]()
    for step in steps:
        n, whole = step.b, whole + step.expansion.whole
        terms += step.expansion.terms
    return PartialFractions(whole + n, tuple(terms))


def partial_fractions(domain: EuclideanDomain[E], n: E, powers: Iterable[tuple[E, int]]) -> PartialFractions[E]:
    """Decompose n over the product of coprime powers p^e. Each numerator is a remainder modulo its p."""
    return collected(domain, n, separations(domain, n, powers))


class ByParts(NamedTuple, Generic[E]):
    """With a == s*v' + t*v, the integral of a/v^k is u/v^(k-1) plus that of b/v^(k-1).

    Here u == -s/(k-1), and b == t - u'.
    """

    a: E
    v: E
    k: int
    s: E
    t: E
    u: E
    b: E


class HermiteReduction:
    """Hermite's reduction of an integral in k(x), where `ring` is k[x] (Hermite 1872).

    The integrand is split into partial `fractions` over the square-free factors of its denominator. A square-free v
    is coprime to v', so integration by parts lowers each power of v until the first is left.
    """

    def __init__(self, ring: Any, n: Any, d: Any) -> None:
        """The integrand is n/d, in lowest terms and with a monic d."""
        if ring.characteristic:
            raise NotSupported("Hermite reduction needs characteristic 0.")
        self.ring, self.factors = ring, square_free_decomposition(ring, d).factors
        self.fractions = partial_fractions(ring, n, self.factors).compact(ring)

    def steps(self) -> Iterator[ByParts[Any]]:
        ring = self.ring
        for a, v, e in self.fractions.terms:
            for k in range(e, 1, -1):
                solution = solve_bezout(ring, ring.derivative(v), v, a)
                assert solution is not None
                s, t = solution
                u = ring.exact_quotient(s, ring.from_int(1 - k))
                yield (step := ByParts(a, v, k, s, t, u, t - ring.derivative(u)))
                if not (a := step.b):
                    break

    def result(self, steps: Iterable[ByParts[Any]]) -> tuple[PartialFractions[Any], PartialFractions[Any]]:
        """The rational part of the integral that the steps found, and what they left to integrate."""
        ring, K, steps = self.ring, self.ring.base, list(steps)
        whole = ring.from_terms((k + 1, c * K.inverse(K.from_int(k + 1))) for k, c in ring.terms(self.fractions.whole))
        rational = [(step.u, step.v, step.k - 1) for step in steps if step.u]
        left = [(a, v, 1) for a, v, e in self.fractions.terms if e == 1]
        left += [(step.b, step.v, 1) for step in steps if step.k == 2 and step.b]
        return PartialFractions(whole, tuple(rational)), PartialFractions(ring.zero, tuple(left))


def hermite_reduce(ring: Any, fractions: Any, f: Any) -> tuple[Any, Any]:
    """g and h in `fractions` = k(x) with f == g' + h, where h is a proper fraction with a square-free denominator."""
    reduction = HermiteReduction(ring, *fractions.parts(f))
    g, h = reduction.result(reduction.steps())
    return g.total(fractions), h.total(fractions)
