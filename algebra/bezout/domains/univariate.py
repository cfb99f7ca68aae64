"""R[x], and the categories that it inherits from R."""

from __future__ import annotations

from abc import abstractmethod
from functools import reduce
from typing import Any, cast

from bezout import limits
from bezout.categories import (
    CommutativeRing,
    Division,
    E,
    Factorization,
    Field,
    GcdDomain,
    IntegralDomain,
    P,
    PolynomialFactorizationExplicit,
    PolynomialsOverDomain,
    PolynomialsOverField,
    PolynomialsOverGcdDomain,
    Ring,
    UnivariatePolynomials,
)
from bezout.categories.quotients import QuotientField
from bezout.categories.univariate import Q
from bezout.domains.construction import combined, constructor
from bezout.domains.flint_support.contexts import flint_context
from bezout.domains.flint_support.guards import FACTORING_MODULUS, prime_powers
from bezout.domains.univariate_storage import FlintDivisibility, FlintDivision, SparseStorage, flint_storage
from bezout.errors import DivisionByZero, NotSupported
from bezout.euclid.factoring import kronecker
from bezout.euclid.resultant import pseudo_division
from bezout.euclid.square_free import split_content, square_free_decomposition


class HasPolynomialGcd(GcdDomain[E]):
    """A domain R that may know a faster way to gcds in R[x] than a remainder sequence."""

    @abstractmethod
    def polynomial_gcd(self, ring: UnivariatePolynomials[P, E], f: P, g: P) -> P | None:
        """The normal gcd of two polynomials of positive degree, or None if a remainder sequence is the best way."""


class _OverRing(UnivariatePolynomials[P, E]):
    def long_division(self, f: P, g: P) -> Division[P]:
        if not g:
            raise DivisionByZero
        b, m = self.leading_coefficient(g), self.degree(g)
        inverse = b if b == self.base.one else self.base.reciprocal(b)
        q = []
        while (n := self.degree(f)) >= m:
            a = self.leading_coefficient(f)
            c = a * inverse if inverse is not None else self._divide_coefficients(a, b)
            if c is None:
                break
            q.append((n - m, c))
            f = f - self.monomial(c, n - m) * g
            if len(q) % limits.PATIENCE == 0:
                limits.check_quotient(dict(self.terms(f)), dict(self.terms(g)))
        return Division(self.from_terms(q), f)

    def _divide_coefficients(self, a: E, b: E) -> E | None:
        return self.base.try_divide(a, b) if isinstance(self.base, IntegralDomain) else None

    def reciprocal(self, f: P) -> P | None:
        if self.degree(f) > 0:
            raise NotSupported("inverses of polynomials over a non-commutative ring are not supported.")
        inverse = self.base.reciprocal(self.coefficient(f, 0))
        return None if inverse is None else self.constant(inverse)


class _OverCommutativeRing(_OverRing[P, E], CommutativeRing[P]):
    def reciprocal(self, f: P) -> P | None:
        """f is a unit exactly when it is c*(1 - h), with c a unit and h nilpotent. Then 1/(1 - h) is a finite sum."""
        inverse = self.base.reciprocal(self.coefficient(f, 0))
        if inverse is None:
            return None
        h = self.one - f * self.constant(inverse)
        # In a ring of N elements, a nilpotent vanishes at the power log2(N).
        bound = (self.base.size or 2**64).bit_length()
        if any(self.base.power(c, bound) for _, c in self.terms(h)):
            return None
        result = self.constant(inverse)
        while h:
            result, h = result * (self.one + h), h * h
        return result


class _OverIntegralDomain(_OverRing[P, E], PolynomialsOverDomain[P, E]):
    def reciprocal(self, f: P) -> P | None:
        return None if self.degree(f) > 0 else super().reciprocal(f)

    def leading_unit(self, f: P) -> P:
        return self.constant(self.base.leading_unit(self.leading_coefficient(f)))

    def try_divide(self, f: P, g: P) -> P | None:
        q, r = self.long_division(f, g)
        return None if r else q


class _OverGcdDomain(_OverIntegralDomain[P, E], PolynomialsOverGcdDomain[P, E]):
    def content(self, f: P) -> E:
        return self.base.gcd_of(c for _, c in self.terms(f))

    def primitive_part(self, f: P) -> P:
        return self.exact_quotient(f, self.constant(self.content(f))) if f else f

    def gcd(self, f: P, g: P) -> P:
        """By Gauss's lemma: the gcd of the contents, times the end of the primitive remainder sequence."""
        content = self.base.gcd(self.content(f), self.content(g))
        f, g = self.primitive_part(f), self.primitive_part(g)
        while g:
            f, g = g, self.primitive_part(pseudo_division(self, f, g).remainder)
        return self.normal(self.constant(content) * f)


class _OverField(_OverIntegralDomain[P, E], PolynomialsOverField[P, E]):
    def euclidean_size(self, f: P) -> int:
        return self.degree(f)

    def divide(self, f: P, g: P) -> Division[P]:
        return self.long_division(f, g)


class _OverFractions(_OverField[P, E]):
    """Over the fractions of a gcd domain R."""

    base: QuotientField[E]

    def cleared(self, f: P) -> tuple[PolynomialsOverGcdDomain[Any, Any], Any]:
        """R[x], and f times its least common denominator as an element of that."""
        K, R = self.base, cast(GcdDomain[Any], self.base.base)
        d = K.embed(reduce(R.lcm, (K.parts(c)[1] for _, c in self.terms(f)), R.one))
        integral = cast(PolynomialsOverGcdDomain[Any, Any], univariate_polynomials(R, self.variable))
        return integral, integral.mapped(self, f, lambda c: K.retract(c * d))

    def gcd(self, f: P, g: P) -> P:
        """By Gauss's lemma, that in R[x]. Euclid's algorithm would take a gcd in R for each operation on fractions."""
        (integral, a), (_, b) = self.cleared(f), self.cleared(g)
        return self.normal(self.mapped(integral, integral.gcd(a, b), self.base.embed))


class _WithGcdOfBase(PolynomialsOverGcdDomain[P, E]):
    base: HasPolynomialGcd[E]

    def gcd(self, f: P, g: P) -> P:
        found = self.base.polynomial_gcd(self, f, g) if min(self.degree(f), self.degree(g)) > 0 else None
        return super().gcd(f, g) if found is None else found  # type: ignore[safe-super]


class _OverExplicitDomain(PolynomialsOverGcdDomain[P, E], PolynomialFactorizationExplicit[P]):
    """R[x], where R knows how to factor polynomials. Then R[x] knows it too."""

    base: PolynomialFactorizationExplicit[E]

    def factor(self, f: P) -> Factorization[P]:
        """The primes of R come first, then the others by degree."""
        if not f:
            return Factorization(f, ())
        limits.check_degree(self.degree(f))
        content, primitive = split_content(self, f)
        primes = self.base.irreducible_factors(self, primitive) if self.degree(f) > 0 else []
        primes = sorted(map(self.normal, primes), key=lambda p: (self.degree(p), repr(self.terms(p))))
        return self.over_primes(f, [*(self.constant(p) for p, _ in self.base.factor(content).factors), *primes])


class _Factoring(PolynomialsOverGcdDomain[P, E], PolynomialFactorizationExplicit[P]):
    """What follows once R[x] can factor."""

    def square_free(self, f: P) -> Factorization[P]:
        return square_free_decomposition(self, f)

    def irreducible_factors(self, ring: PolynomialsOverGcdDomain[Q, P], f: Q) -> list[Q]:
        """R[x][y] is a ring in two variables."""
        if not flint_storage(self.base) or self.characteristic >= FACTORING_MODULUS:
            return kronecker(ring, f)
        terms = {(k, j): a for k, c in ring.terms(f) for j, a in self.terms(c)}
        return [
            ring.sum(ring.monomial(self.monomial(a, int(j)), int(k)) for (k, j), a in p.terms())
            for p, _ in prime_powers(flint_context(self.base, 2).from_dict(terms))
        ]


_INHERITANCE: list[tuple[type, type]] = [
    (Field, _OverField),
    (GcdDomain, _OverGcdDomain),
    (IntegralDomain, _OverIntegralDomain),
    (CommutativeRing, _OverCommutativeRing),
    (Ring, _OverRing),
]


@constructor
def univariate_polynomials(base: Ring[Any], variable: str) -> UnivariatePolynomials[Any, Any]:
    """R[x]. It is an integral or a gcd domain if R is one, and Euclidean if R is a field.

    It is a unique factorization domain where there is an algorithm: FLINT's over Z, Q and prime fields, or R's own.
    """
    structure = next(structure for category, structure in _INHERITANCE if isinstance(base, category))
    storage = flint_storage(base)
    if not storage and isinstance(base, QuotientField) and isinstance(base.base, GcdDomain):
        structure = _OverFractions
    fast: list[type] = [_WithGcdOfBase] if isinstance(base, HasPolynomialGcd) else []
    if storage and isinstance(base, Field):
        fast.append(FlintDivision)
    if storage and isinstance(base, GcdDomain):
        fast += [FlintDivisibility, _Factoring]
    elif isinstance(base, PolynomialFactorizationExplicit):
        fast += [_OverExplicitDomain, _Factoring]
    ring: UnivariatePolynomials[Any, Any] = combined(*fast, storage or SparseStorage, structure)(base, variable)
    ring.attributes = base.attributes
    return ring
