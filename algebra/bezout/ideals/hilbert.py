"""Hilbert series. They depend only on the leading monomials of a standard basis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import factorial, prod
from operator import or_

from flint import fmpq_poly, fmpz_poly

from bezout import limits
from bezout.polynomials import Monomial, monomials
from bezout.progress import report

_ONE = fmpz_poly([1])
_SLICES_FOR_A_REPORT = 10_000


def _t(degree: int) -> fmpz_poly:
    limits.check_entries(degree)
    return _ONE.left_shift(degree)


def numerator(leads: Sequence[Monomial], weights: Sequence[int]) -> fmpz_poly:
    """The Q with H(t) = Q(t) / prod(1 - t^w) for k[x]/(leads)."""
    generators = monomials.minimal(leads)
    if generators and not any(generators[0]):
        return fmpz_poly()
    return _Slices(generators, weights).numerator((1 << len(generators)) - 1, list(range(len(weights))))


class _Slices:
    """The numerators of the ideals that some of the generators give, once all but some variables are set to 1.

    The standard monomials with x^e are those of the slice (I : x^e) without x, which changes only at exponents that
    occur. The variable x is the one in most generators, and parts in disjoint variables multiply (Bigatti 1997).
    A set of generators is held as the bits of an integer.
    """

    def __init__(self, generators: list[Monomial], weights: Sequence[int]) -> None:
        self._generators, self._weights = generators, weights
        self._known: dict[tuple[int, ...], fmpz_poly] = {}
        self._exactly: list[dict[int, int]] = [{} for _ in weights]  # By variable and positive exponent.
        for k, a in enumerate(generators):
            for exactly, e in zip(self._exactly, a, strict=True):
                if e:
                    exactly[e] = exactly.get(e, 0) | 1 << k
        self._exactly = [dict(sorted(exactly.items())) for exactly in self._exactly]
        self._at_least = [
            dict(zip(reversed(exactly), accumulate(reversed(exactly.values()), or_), strict=True))
            for exactly in self._exactly
        ]
        self._with = [sum(exactly.values()) for exactly in self._exactly]
        self._factors = [[(i, self._at_least[i][e]) for i, e in enumerate(a) if e] for a in generators]

    def numerator(self, alive: int, variables: list[int]) -> fmpz_poly:
        """The generators `alive` must be minimal and not constant in these variables."""
        product, occurs = _ONE, self._with
        while alive:
            part, before = alive & -alive, 0
            while part not in (before, alive):
                before = part
                for i in variables:
                    if occurs[i] & part:
                        part |= occurs[i] & alive
            own = [i for i in variables if occurs[i] & part]
            if (found := self._known.get(key := (part, *own))) is None:
                found = self._known[key] = self._connected(part, own)
            product, alive = found if product is _ONE else product * found, alive ^ part
        return product

    def _connected(self, alive: int, variables: list[int]) -> fmpz_poly:
        weights, occurs = self._weights, self._with
        if not alive & alive - 1:
            a = self._generators[alive.bit_length() - 1]
            return _ONE - _t(sum([weights[i] * a[i] for i in variables]))
        if len(self._known) % _SLICES_FOR_A_REPORT == _SLICES_FOR_A_REPORT - 1:
            report(f"Hilbert series: {len(self._known)} slices")
        counts = [(occurs[i] & alive).bit_count() for i in variables]
        others = variables.copy()
        x = others.pop(counts.index(max(counts)))
        in_slice = alive & ~occurs[x]
        total = last = self.numerator(in_slice, others)
        for e, exactly in self._exactly[x].items():
            if not (joining := exactly & alive):
                continue
            limits.check_entries(e * weights[x])
            if (multiples := self._multiples(joining, others)) < 0:
                return total - last.left_shift(e * weights[x])
            in_slice = in_slice & ~multiples | joining
            this = self.numerator(in_slice, others)
            total, last = total + (this - last).left_shift(e * weights[x]), this
        return total

    def _multiples(self, divisors: int, variables: list[int]) -> int:
        """The generators that one of these divides in these variables, or -1 if one of these is constant in them."""
        found = 0
        while divisors:
            k, multiples = divisors.bit_length() - 1, -1
            for i, at_least in self._factors[k]:
                if i in variables:
                    multiples &= at_least
            found, divisors = found | multiples, divisors ^ 1 << k
        return found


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
        """The series of a sum of modules k[x]/(leads), each with its generator in the given degree."""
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
