"""The category of polynomial rings in one variable."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterable
from typing import Any, Generic, TypeVar

from bezout.categories.divisibility import (
    Division,
    EuclideanDomain,
    Field,
    GcdDomain,
    IntegralDomain,
    UniqueFactorizationDomain,
)
from bezout.categories.polynomials import HasTerms, Notation
from bezout.categories.rings import DifferentialRing, Ring
from bezout.categories.sets import Arithmetic, E

P = TypeVar("P", bound=Arithmetic)
Q = TypeVar("Q", bound=Arithmetic)
C = TypeVar("C", bound=Arithmetic)
"""Q and C are the polynomials and the coefficients of a second ring."""


class UnivariatePolynomials(DifferentialRing[P], HasTerms, Generic[P, E]):
    """Polynomials in one variable.

    They are of type P, and their coefficients, of type E, lie in the ring `base`.
    """

    base: Ring[E]
    variable: str

    @abstractmethod
    def from_terms(self, terms: Iterable[tuple[int, E]]) -> P:
        """The sum of c*x^k over the pairs (k, c), which have distinct k."""

    @abstractmethod
    def terms(self, f: P) -> list[tuple[int, E]]:
        """The pairs (k, c) with c != 0, highest k first."""

    @abstractmethod
    def degree(self, f: P) -> int:
        """The highest exponent, and -1 for the zero polynomial."""

    @abstractmethod
    def coefficient(self, f: P, k: int) -> E:
        """The coefficient of x^k."""

    @abstractmethod
    def long_division(self, f: P, g: P) -> Division[P]:
        """Subtract multiples of g from f for as long as its leading term divides that of what is left."""

    def notation(self, polynomials: Iterable[P]) -> Notation:
        return Notation(
            self.base,
            1,
            lambda f: [((k,), c) for k, c in self.terms(f)],
            lambda terms: self.from_terms((k, c) for (k,), c in terms),
        )

    @property
    def x(self) -> P:
        return self.monomial(self.base.one, 1)

    def monomial(self, c: E, k: int) -> P:
        return self.from_terms([(k, c)])

    def constant(self, c: E) -> P:
        return self.monomial(c, 0)

    def scalars(self) -> list[Ring[Any]]:
        return [self, self.base]

    def embed(self, r: E) -> P:
        return self.constant(r)

    def mapped(self, source: UnivariatePolynomials[Q, C], f: Q, function: Callable[[C], E]) -> P:
        """The polynomial f of another ring, with the function applied to each coefficient."""
        return self.from_terms((k, function(c)) for k, c in source.terms(f))

    def compose(self, f: P, g: P) -> P:
        """f(g)."""
        return self.sum(self.constant(c) * self.power(g, k) for k, c in self.terms(f))

    def from_int(self, n: int) -> P:
        return self.constant(self.base.from_int(n))

    def footprint(self, f: P) -> int:
        return sum(64 + self.base.footprint(c) for _, c in self.terms(f))

    def leading_coefficient(self, f: P) -> E:
        return self.coefficient(f, self.degree(f)) if f else self.base.zero

    def derivative(self, f: P) -> P:
        return self.from_terms((k - 1, self.base.from_int(k) * c) for k, c in self.terms(f) if k)

    def evaluate(self, f: P, a: E) -> E:
        """f(a), by Horner's rule."""
        value, above = self.base.zero, max(self.degree(f), 0)
        for k, c in self.terms(f):
            value, above = value * self.base.power(a, above - k) + c, k
        return value * self.base.power(a, above)


class PolynomialsOverDomain(UnivariatePolynomials[P, E], IntegralDomain[P]):
    """R[x] is an integral domain if R is one."""

    base: IntegralDomain[E]


class PolynomialsOverGcdDomain(PolynomialsOverDomain[P, E], GcdDomain[P]):
    """R[x] has gcds if R has them, by Gauss's lemma."""

    base: GcdDomain[E]


class PolynomialsOverField(PolynomialsOverGcdDomain[P, E], EuclideanDomain[P]):
    """k[x] is Euclidean, with the degree as its size."""

    base: Field[E]


class PolynomialFactorizationExplicit(UniqueFactorizationDomain[E]):
    """A domain R with an algorithm for factoring in R[x]. To factor in R itself is not enough for that."""

    @abstractmethod
    def irreducible_factors(self, ring: PolynomialsOverGcdDomain[P, E], f: P) -> list[P]:
        """The primes of positive degree that divide the primitive f in ring = R[x], each up to a unit."""
