"""How large elements are, and how large a trace may become. A trace keeps every step, so it is limited sooner."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from flint import fmpz

from bezout import limits, progress
from bezout.categories import EuclideanDomain, Ring, UnivariatePolynomials
from bezout.domains import QQ, ZZ, IntegersModulo, ResidueRing
from bezout.domains.extensions.algebraic import AlgebraicNumbers
from bezout.domains.fractions import Fractions
from bezout.errors import LimitExceeded, NotSupported
from bezout.groebner.division import Reduction
from bezout.groebner.local.textbook import WeakReduction
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.any_variables import PolynomialsInAnyVariables

S = TypeVar("S", Reduction, WeakReduction)
T = TypeVar("T")


def height(domain: Ring[Any], a: Any) -> fmpz:
    """The largest integer that is needed to write a down: a numerator, a denominator or a residue."""
    if domain is ZZ:
        return abs(fmpz(a))
    if domain is QQ:
        return max(abs(fmpz(a.p)), fmpz(a.q))
    if isinstance(domain, IntegersModulo):
        return fmpz(abs(domain.balanced(a)))
    if isinstance(domain, ResidueRing):
        return height(domain.polynomials, a.representative)
    if isinstance(domain, UnivariatePolynomials):
        return max((height(domain.base, c) for _, c in domain.terms(a)), default=fmpz(0))
    if isinstance(domain, Fractions):
        return max(height(domain.base, part) for part in domain.parts(a))
    if isinstance(domain, PolynomialsInAnyVariables | PolynomialRing):
        return max((height(domain.base, c) for _, c in a.terms()), default=fmpz(0))
    if isinstance(domain, AlgebraicNumbers):
        return max((height(QQ, c) for _, c in a.terms()), default=fmpz(0))
    raise NotSupported("counting the digits of coefficients is supported only for exact ones.")


def length(domain: EuclideanDomain[Any], a: Any) -> int:
    """About how many coefficients or digits a has."""
    if not a:
        return 0
    size = domain.euclidean_size(a)
    return size + 1 if isinstance(domain, UnivariatePolynomials) else size.bit_length() * 3 // 10 + 1


def check_trace(steps: int, each: int) -> None:
    limits.check(steps * each, limits.ENTRIES, "digits or coefficients in its steps")


def recorded(domain: Ring[Any], steps: Iterable[T], largest: Callable[[T], Any]) -> tuple[T, ...]:
    """All steps of a trace whose size cannot be told in advance. Each is measured by its `largest` element."""
    kept, digits = [], 0
    for step in steps:
        kept.append(step)
        a = largest(step)
        degree = domain.degree(a) if isinstance(domain, UnivariatePolynomials) else 0  # Zeros take room too.
        digits += 100 + degree + domain.footprint(a) * 3 // 10
        check_trace(1, digits)
        progress.report(f"{len(kept)} steps")
    return tuple(kept)


class Allowance:
    """The room for a trace in several variables, whose length cannot be told in advance."""

    def __init__(self) -> None:
        self._terms = 0

    def spend(self, f: Polynomial) -> None:
        """A step takes the room of about 100 terms, and a term one more for each word of its coefficient."""
        words = f.leading_coefficient.height_bits() // 64 if f and f.ring.base is QQ else 0
        self._terms += 100 + len(f) * (1 + words)
        if self._terms > limits.ENTRIES:
            raise LimitExceeded(
                f"the steps need more room than the limit of {limits.ENTRIES:,} terms.",
                "Ask for the result alone, which is found by faster means.",
            )

    def kept(self, steps: Iterable[S]) -> Iterator[S]:
        for step in steps:
            self.spend(step.rest)
            yield step
