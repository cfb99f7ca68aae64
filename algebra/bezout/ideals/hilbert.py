"""Hilbert series. They depend only on the leading monomials of a standard basis."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from math import factorial, prod

from flint import fmpq_poly, fmpz_poly

from bezout import limits
from bezout.polynomials import Monomial, monomials
from bezout.polynomials.polynomial import weighted_degree

_ONE = fmpz_poly([1])


def _t(degree: int) -> fmpz_poly:
    limits.check_entries(degree)
    return _ONE.left_shift(degree)


def numerator(leads: Sequence[Monomial], weights: Sequence[int]) -> fmpz_poly:
    """The Q with H(t) = Q(t) / prod(1 - t^w) for k[x]/(leads).

    For a monomial p, the sequence 0 -> R/(I : p) -> R/I -> R/(I + p) -> 0 gives Q(I) = Q(I + p) + t^deg(p) Q(I : p).
    """
    generators = monomials.minimal(leads)
    occurrences = Counter(i for a in generators for i, e in enumerate(a) if e)
    if max(occurrences.values(), default=0) < 2:
        return prod((_ONE - _t(weighted_degree(a, weights)) for a in generators), start=_ONE)
    [(i, _)] = occurrences.most_common(1)
    exponents = sorted(a[i] for a in generators if 0 < a[i] < sum(a))
    e = exponents[len(exponents) // 2]
    pivot = monomials.with_exponent((0,) * len(weights), i, e)
    quotient = [monomials.with_exponent(a, i, max(a[i] - e, 0)) for a in generators]
    return numerator([*generators, pivot], weights) + _t(e * weights[i]) * numerator(quotient, weights)


@dataclass(frozen=True)
class HilbertSeries:
    """t^lowest * first(t) / prod(1 - t^w). With all weights 1, the fraction is second(t) / (1 - t)^dimension."""

    first: fmpz_poly
    weights: tuple[int, ...]
    is_local: bool = False
    lowest: int = 0

    @classmethod
    def of(
        cls, components: Sequence[tuple[int, Sequence[Monomial]]], weights: Sequence[int], is_local: bool = False
    ) -> HilbertSeries:
        """That of a sum of modules k[x]/(leads), each with its generator in the given degree."""
        lowest = min((shift for shift, _ in components), default=0)
        parts = (_t(shift - lowest) * numerator(leads, weights) for shift, leads in components)
        return cls(sum(parts, start=fmpz_poly()), tuple(weights), is_local, lowest)

    def _cancelled(self) -> tuple[fmpz_poly, int]:
        second, dimension = self.first, len(self.weights)
        while second and second(1) == 0:
            second, dimension = second // fmpz_poly([1, -1]), dimension - 1
        return second, dimension if second else -1

    @property
    def second(self) -> fmpz_poly:
        return self._cancelled()[0]

    @property
    def dimension(self) -> int:
        return self._cancelled()[1]

    @property
    def multiplicity(self) -> int:
        return int(self.second(1))

    @property
    def polynomial(self) -> fmpq_poly:
        """The P with P(n) = the coefficient of t^n for large n: t^k/(1-t)^d contributes binomial(n-k+d-1, d-1)."""
        second, d = self._cancelled()
        total = fmpq_poly()
        for k, c in enumerate(second.coeffs() if d > 0 else [], self.lowest):
            total += c * prod((fmpq_poly([j - k, 1]) for j in range(1, d)), start=fmpq_poly([1])) / factorial(d - 1)
        return total
