"""The categories from integral domains to fields."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, NamedTuple

from bezout.categories.rings import CommutativeRing, EntireRing
from bezout.categories.sets import ATTRIBUTES, E
from bezout.errors import BadValue, DivisionByZero


class Division(NamedTuple, Generic[E]):
    quotient: E
    remainder: E


@dataclass(frozen=True)
class Factorization(Generic[E]):
    """unit * f1^e1 * f2^e2 * ..., with each f in normal form. Zero has the unit 0 and no factors."""

    unit: E
    factors: tuple[tuple[E, int], ...]


class IntegralDomain(CommutativeRing[E], EntireRing[E]):
    """A commutative ring without zero divisors, so that a quotient, if it exists, is unique."""

    @abstractmethod
    def try_divide(self, a: E, b: E) -> E | None:
        """The c with b*c == a, if there is one. Raises DivisionByZero if b is zero."""

    @abstractmethod
    def leading_unit(self, a: E) -> E:
        """The unit U(a) such that a/U(a) is the chosen one among the associates of a. U(0) is 1."""

    def exact_quotient(self, a: E, b: E) -> E:
        """a/b, where b is known to divide a."""
        c = self.try_divide(a, b)
        if c is None:
            raise BadValue("the division leaves a remainder.")
        return c

    def divides(self, b: E, a: E) -> bool:
        return self.try_divide(a, b) is not None if b else not a

    def reciprocal(self, a: E) -> E | None:
        return self.try_divide(self.one, a) if a else None

    def normal(self, a: E) -> E:
        """The normal form N(a) = a/U(a): positive for integers, monic over a field."""
        return self.exact_quotient(a, self.leading_unit(a))

    def are_associates(self, a: E, b: E) -> bool:
        return self.divides(a, b) and self.divides(b, a)


class GcdDomain(IntegralDomain[E]):
    """An integral domain in which greatest common divisors can be computed."""

    @abstractmethod
    def gcd(self, a: E, b: E) -> E:
        """The greatest common divisor in normal form."""

    def lcm(self, a: E, b: E) -> E:
        return self.normal(a * self.exact_quotient(b, self.gcd(a, b))) if a and b else self.zero

    def gcd_of(self, elements: Iterable[E]) -> E:
        d = self.zero
        for a in elements:
            d = self.gcd(d, a)
            if d == self.one:
                break
        return d


class UniqueFactorizationDomain(GcdDomain[E]):
    """A gcd domain in which factorizations into primes can be computed."""

    @abstractmethod
    def factor(self, a: E) -> Factorization[E]:
        """The factorization into distinct primes."""

    def is_prime(self, a: E) -> bool:
        return [exponent for _, exponent in self.factor(a).factors] == [1]

    def square_free(self, a: E) -> Factorization[E]:
        """A factorization into coprime, square-free factors. Primes are such, where nothing cheaper is known."""
        return self.factor(a)

    def over_primes(self, a: E, primes: Iterable[E]) -> Factorization[E]:
        """The factorization of a != 0, given a list that has an associate of each of its primes."""
        factors = []
        for p in map(self.normal, primes):
            e = 0
            while (rest := self.try_divide(a, p)) is not None:
                a, e = rest, e + 1
            if e:
                factors.append((p, e))
        return Factorization(a, tuple(factors))


class PrincipalIdealDomain(GcdDomain[E]):
    """A gcd domain in which the gcd generates the same ideal as its arguments."""


class EuclideanDomain(PrincipalIdealDomain[E]):
    """A domain with division with remainder. To have gcds is not yet to have an algorithm for factoring."""

    @abstractmethod
    def euclidean_size(self, a: E) -> int:
        """The measure that remainders decrease, for a != 0."""

    @abstractmethod
    def divide(self, a: E, b: E) -> Division[E]:
        """q and r with a == q*b + r, where r is zero or smaller than b. Raises DivisionByZero if b is zero."""

    def quotient(self, a: E, b: E) -> E:
        return self.divide(a, b).quotient

    def remainder(self, a: E, b: E) -> E:
        return self.divide(a, b).remainder

    def try_divide(self, a: E, b: E) -> E | None:
        q, r = self.divide(a, b)
        return None if r else q

    def gcd(self, a: E, b: E) -> E:
        while b:
            a, b = b, self.normal(self.remainder(a, b))
        return self.normal(a)


class Field(EuclideanDomain[E], UniqueFactorizationDomain[E]):
    """A commutative ring in which every element but zero is a unit."""

    attributes = frozenset(ATTRIBUTES)

    @abstractmethod
    def reciprocal(self, a: E) -> E | None:
        """The one primitive of a field."""

    def inverse(self, a: E) -> E:
        b = self.reciprocal(a)
        if b is None:
            raise DivisionByZero
        return b

    def divide(self, a: E, b: E) -> Division[E]:
        return Division(a * self.inverse(b), self.zero)

    def euclidean_size(self, a: E) -> int:
        return 0

    def leading_unit(self, a: E) -> E:
        return a or self.one

    def factor(self, a: E) -> Factorization[E]:
        return Factorization(a, ())
