"""Gcds, factoring and resultants in several variables, over the coefficients that FLINT does not know."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from bezout.categories import (
    Factorization,
    GcdDomain,
    PolynomialFactorizationExplicit,
    Ring,
    UniqueFactorizationDomain,
)
from bezout.domains import QQ, ZZ, Residue
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.fractions import Fraction
from bezout.domains.multivariate import Multivariate, polynomials_over
from bezout.domains.numbers.modular import PrimeField
from bezout.polynomials.extensions import Extension
from bezout.polynomials.parameters import RationalFunctions, lex_ring
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.ring import PolynomialRing
from bezout.polynomials.storage import flint_knows


def algorithms_over(base: Ring[Any]) -> type:
    """The algorithms of a polynomial ring over these coefficients, as a part of its class."""
    if isinstance(base, RationalFunctions):
        return OverParameters
    if isinstance(base, ExtensionField) and flint_knows(base.base):
        return _OverExtension
    if isinstance(base, PolynomialFactorizationExplicit | PrimeField):
        return _RecursiveFactoring
    return _RecursiveGcd if isinstance(base, GcdDomain) else _Recursive


class _Recursive(PolynomialRing):
    """One variable at a time, which works over any coefficients."""

    @cached_property
    def _recursive(self) -> Any:
        return polynomials_over(self.base)

    def _nested(self, f: Polynomial) -> Multivariate:
        named = lambda a: tuple(sorted(((v, e) for v, e in zip(self.names, a, strict=True) if e), reverse=True))  # noqa: E731
        return Multivariate((named(a), c) for a, c in f.terms())

    def _unnested(self, f: Multivariate) -> Polynomial:
        return self.from_terms((tuple(dict(a).get(v, 0) for v in self.names), c) for a, c in f.coefficients.items())

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        return self._unnested(self._recursive.resultant(self._nested(f), self._nested(g), self.names[i]))


class _RecursiveGcd(_Recursive, GcdDomain[Polynomial]):
    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        return self.normal(self._unnested(self._recursive.gcd(self._nested(a), self._nested(b))))


class _Factoring(PolynomialRing, UniqueFactorizationDomain[Polynomial]):
    @abstractmethod
    def _prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        """The prime factors of f != 0, each up to a unit and with its exponent, in any order."""

    def factor(self, a: Polynomial) -> Factorization[Polynomial]:
        """Factors come by degree, then by their terms from the leading one down."""
        if not a:
            return Factorization(a, ())
        factors = [(self.normal(p), e) for p, e in self._prime_powers(a)]
        factors.sort(
            key=lambda pair: (pair[0].degree(), [(self.ordering.key(m), _rank(c)) for m, c in pair[0].terms()])
        )
        return Factorization(self.leading_unit(a), tuple(factors))


def _rank(c: Any) -> Any:
    """A key that puts the coefficients of one domain in a fixed order."""
    match c:
        case Fraction():
            return _rank(c.denominator), _rank(c.numerator)
        case Polynomial():
            return [(a, _rank(b)) for a, b in c.terms()]
        case Residue():
            return [(k, _rank(b)) for k, b in c.ring.polynomials.terms(c.representative)]
    return c if isinstance(c, type(QQ.one) | type(ZZ.one)) else int(c) if hasattr(c, "__int__") else repr(c)


class _RecursiveFactoring(_RecursiveGcd, _Factoring):
    def _prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        return [(self._unnested(p), e) for p, e in self._recursive.factor(self._nested(f)).factors]


class OverParameters(_Factoring):
    """By Gauss's lemma, one may clear the denominators and let the parameters be variables."""

    base: RationalFunctions

    @cached_property
    def _flat(self) -> Any:
        """The variables come first, and then the parameters."""
        return lex_ring(self.base.polynomials.base, tuple(map(str, range(len(self.names) + len(self.base.names)))))

    def flattened(self, f: Polynomial) -> tuple[Fraction, Polynomial]:
        """The content of f, and its primitive part with the parameters as further variables."""
        content = self.base.content(c for _, c in f.terms()) or self.base.one
        primitive = f.scaled(self.base.inverse(content))
        return content, self._flat.from_terms((a + b, k) for a, c in primitive.terms() for b, k in c.numerator.terms())

    def gathered(self, f: Polynomial) -> Polynomial:
        """The inverse of `flattened`, up to the content."""
        n, field = len(self.names), self.base
        groups: dict[tuple[int, ...], list[Any]] = {}
        for a, c in f.terms():
            groups.setdefault(a[:n], []).append((a[n:], c))
        return self.from_terms((a, field.embed(field.polynomials.from_terms(terms))) for a, terms in groups.items())

    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        return self.normal(self.gathered(self._flat.gcd(self.flattened(a)[1], self.flattened(b)[1])))

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        if not f or not g:
            return self.zero
        (c, u), (d, v) = self.flattened(f), self.flattened(g)
        scale = self.base.power(c, g.degree_in(i)) * self.base.power(d, f.degree_in(i))
        return self.gathered(self._flat.resultant(u, v, i)).scaled(scale)

    def _prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        return [(self.gathered(p), e) for p, e in self._flat.factor(self.flattened(f)[1]).factors]


class _OverExtension(_Factoring):
    base: ExtensionField

    @cached_property
    def _extension(self) -> Extension:
        return Extension(self.base, len(self.names))

    def _lifted(self, f: Polynomial) -> Any:
        return self._extension.from_terms(f.terms())

    def _lowered(self, raw: Any) -> Polynomial:
        return self.from_terms(self._extension.terms(raw))

    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        return self.normal(self._lowered(self._extension.gcd(self._lifted(a), self._lifted(b))))

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        return self._lowered(self._extension.resultant(self._lifted(f), self._lifted(g), i))

    def _prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        variables = f.variables()
        if len(variables) == 1 and self.base.size:  # FLINT factors in one variable over any finite field.
            ring: Any = self.univariate_ring(variables[0])
            found = ring.factor(self.to_univariate(f, variables[0])).factors
            return [(self.from_univariate(p, variables[0]), e) for p, e in found]
        return [(self._lowered(p), e) for p, e in self._extension.prime_powers(self._lifted(f))]
