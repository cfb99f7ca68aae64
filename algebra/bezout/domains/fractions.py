"""The field of fractions of an integral domain."""

from __future__ import annotations

from dataclasses import dataclass
from random import Random
from typing import Any

from bezout.categories import GcdDomain, IntegralDomain, PolynomialFactorizationExplicit, UniqueFactorizationDomain
from bezout.categories.quotients import QuotientField
from bezout.domains.construction import constructor
from bezout.domains.flint_support.values import hashable
from bezout.domains.numbers.integers import ZZ
from bezout.domains.numbers.rationals import QQ
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import DivisionByZero


@dataclass(frozen=True, slots=True, eq=False)
class Fraction:
    field: Fractions
    numerator: Any
    denominator: Any

    def __bool__(self) -> bool:
        return bool(self.numerator)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Fraction) or self.field is not other.field:
            return False
        if "canonical" in self.field.attributes:
            return bool(self.numerator == other.numerator and self.denominator == other.denominator)
        return bool(self.numerator * other.denominator == other.numerator * self.denominator)

    def __hash__(self) -> int:
        return hash(hashable((self.numerator, self.denominator))) if "canonical" in self.field.attributes else 0

    def __repr__(self) -> str:
        return f"({self.numerator})/({self.denominator})"

    def __neg__(self) -> Fraction:
        return Fraction(self.field, -self.numerator, self.denominator)

    def __add__(self, other: Fraction) -> Fraction:
        """In lowest terms, only a common factor of the denominators can cancel from the sum (Henrici 1956)."""
        field, b, d = self.field, self.denominator, other.denominator
        R = field.base
        if not isinstance(R, GcdDomain) or R.one in (b, d):
            return field.normalised(self.numerator * d + other.numerator * b, b * d)
        common = R.gcd(b, d)
        b, d = R.exact_quotient(b, common), R.exact_quotient(d, common)
        above, common = field.cancelled(self.numerator * d + other.numerator * b, common)
        return field.normalised(above, b * d * common)

    def __sub__(self, other: Fraction) -> Fraction:
        return self + -other

    def __mul__(self, other: Fraction) -> Fraction:
        """Two small gcds, crosswise, cost less than one large one."""
        a, d = self.field.cancelled(self.numerator, other.denominator)
        c, b = self.field.cancelled(other.numerator, self.denominator)
        return self.field.normalised(a * c, b * d)


class Fractions(QuotientField[Fraction]):
    """Over a gcd domain, fractions are in lowest terms and their denominators in normal form."""

    def __init__(self, base: IntegralDomain[Any]) -> None:
        self.base, self.characteristic = base, base.characteristic
        if not (isinstance(base, GcdDomain) and {"canonical", "canonicalUnitNormal"} <= base.attributes):
            self.attributes = self.attributes - {"canonical"}
        self.zero, self.one = self.from_int(0), self.from_int(1)

    def cancelled(self, n: Any, d: Any) -> tuple[Any, Any]:
        if not isinstance(self.base, GcdDomain) or d == self.base.one:
            return n, d
        common = self.base.gcd(n, d)
        return self.base.exact_quotient(n, common), self.base.exact_quotient(d, common)

    def normalised(self, n: Any, d: Any) -> Fraction:
        unit = self.base.leading_unit(d)
        if unit != self.base.one:
            n, d = self.base.exact_quotient(n, unit), self.base.exact_quotient(d, unit)
        return Fraction(self, n, d if n else self.base.one)

    def fraction(self, n: Any, d: Any) -> Fraction:
        if not d:
            raise DivisionByZero
        return self.normalised(*self.cancelled(n, d))

    def parts(self, a: Fraction) -> tuple[Any, Any]:
        return a.numerator, a.denominator

    def from_int(self, n: int) -> Fraction:
        return Fraction(self, self.base.from_int(n), self.base.one)

    def random(self, rng: Random) -> Fraction:
        return self.fraction(self.base.random(rng), rng.choice([self.base.random(rng), None, None]) or self.base.one)

    def power(self, a: Fraction, n: int) -> Fraction:
        """Powers of coprime elements are coprime."""
        return self.normalised(self.base.power(a.numerator, n), self.base.power(a.denominator, n))

    def footprint(self, a: Fraction) -> int:
        return self.base.footprint(a.numerator) + self.base.footprint(a.denominator)

    def reciprocal(self, a: Fraction) -> Fraction | None:
        return self.normalised(a.denominator, a.numerator) if a else None


class _FactoringFractions(Fractions, PolynomialFactorizationExplicit[Fraction]):
    def irreducible_factors(self, ring: Any, f: Any) -> list[Any]:
        """By Gauss's lemma, they are those of f with its denominators cleared."""
        integral, g = ring.cleared(f)
        found = integral.factor(g).factors
        return [ring.mapped(integral, p, self.embed) for p, _ in found if integral.degree(p) > 0]


@constructor
def _fractions(base: IntegralDomain[Any]) -> Fractions:
    can_factor = isinstance(univariate_polynomials(base, "x"), UniqueFactorizationDomain)
    return _FactoringFractions(base) if can_factor else Fractions(base)


def fraction_field(base: IntegralDomain[Any]) -> QuotientField[Any]:
    """The fractions of Z are FLINT's rationals."""
    return QQ if base is ZZ else _fractions(base)
