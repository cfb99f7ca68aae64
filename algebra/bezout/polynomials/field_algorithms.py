"""The choice of algorithms for division, gcds and factoring, over the coefficients that FLINT does not know."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterable
from functools import cached_property, reduce
from typing import Any

from bezout.categories import GcdDomain, IntegralDomain, Ring, UniqueFactorizationDomain
from bezout.domains import univariate_polynomials
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.complexes import QI, ZI, GaussianIntegers
from bezout.domains.extensions.flat import FlatRing
from bezout.domains.extensions.primitive_element import SimpleForm, simple_form
from bezout.domains.extensions.residues import ExtensionField, Residue
from bezout.domains.fractions import Fraction, Fractions
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import DivisionByZero
from bezout.polynomials.factoring.recursive import recursive_prime_powers
from bezout.polynomials.factoring.ring import FactoringRing
from bezout.polynomials.gcd.recursive import recursive_gcd
from bezout.polynomials.monomials import Monomial
from bezout.polynomials.named_terms import NamedTerm, from_named_terms, is_polynomial_ring, named_terms
from bezout.polynomials.parameters import RationalFunctions, lex_ring
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.ring import OverIntegralDomain, PolynomialRing, polynomial_ring


def algorithms_over(base: Ring[Any]) -> type[PolynomialRing]:
    """The class of the polynomial rings over these coefficients."""
    if isinstance(base, RationalFunctions):
        return OverParameters
    if isinstance(base, PrimeField) or (isinstance(base, ExtensionField) and base.absolute_degree):
        return _OverExtension
    if base is ZI:
        return _OverGaussianIntegers
    if base is AN:
        return _OverAlgebraicNumbers
    if isinstance(univariate_polynomials(base, "x"), UniqueFactorizationDomain):
        if isinstance(base, Fractions):
            return _OverFractions
        return _OverPolynomials if is_polynomial_ring(base) else _OverExplicitDomain
    if isinstance(base, GcdDomain):
        return _OverGcdDomain
    return OverIntegralDomain if isinstance(base, IntegralDomain) else PolynomialRing


def _mapped(f: Polynomial, base: Any, coefficient: Callable[[Any], Any]) -> Polynomial:
    """f over other coefficients."""
    ring = polynomial_ring(base, f.ring.names, f.ring.ordering)
    return ring.from_terms((a, coefficient(c)) for a, c in f.terms())


class _OverGcdDomain(OverIntegralDomain, GcdDomain[Polynomial]):
    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        return self.normal(recursive_gcd(a, b))


class _OverExplicitDomain(_OverGcdDomain, FactoringRing):
    def prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        return recursive_prime_powers(f)


class _OverFractions(FactoringRing):
    """By Gauss's lemma, one may clear the denominators."""

    base: Fractions

    def flattened(self, f: Polynomial) -> tuple[Fraction, Polynomial]:
        """c and g with f = c*g, where g lies in a ring without fractions."""
        R: Any = self.base.base
        d = self.base.embed(reduce(R.lcm, (c.denominator for _, c in f.terms()), R.one))
        return self.base.inverse(d), _mapped(f.scaled(d), R, lambda c: c.numerator)

    def gathered(self, f: Polynomial) -> Polynomial:
        """The inverse of `flattened`, up to the constant."""
        return _mapped(f, self.base, self.base.embed)

    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        f, g = self.flattened(a)[1], self.flattened(b)[1]
        assert isinstance(f.ring, GcdDomain)
        return self.normal(self.gathered(f.ring.gcd(f, g)))

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        if not f or not g:
            return self.zero
        (c, u), (d, v) = self.flattened(f), self.flattened(g)
        scale = self.base.power(c, g.degree_in(i)) * self.base.power(d, f.degree_in(i))
        return self.gathered(u.ring.resultant(u, v, i)).scaled(scale)

    def prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        _, g = self.flattened(f)
        assert isinstance(g.ring, FactoringRing)
        return [(self.gathered(p), e) for p, e in g.ring.prime_powers(g)]


class OverParameters(_OverFractions):
    """Once the denominators are cleared, the parameters are further variables."""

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


class _OverExtension(FactoringRing):
    """A number field or a finite field. A prime field too large for FLINT's factoring is an extension of degree 1."""

    @cached_property
    def flint_form(self) -> FlatRing:
        form = self.base.simple_form if isinstance(self.base, ExtensionField) else simple_form(self.base)
        return FlatRing(form, len(self.names))

    def try_divide(self, a: Polynomial, b: Polynomial) -> Polynomial | None:
        if not b:
            raise DivisionByZero
        if b.is_constant:
            return a.scaled(self.base.reciprocal(b.leading_coefficient))
        flat, g = self.flint_form, self.to_flint(b)
        unit = flat.constant(flat.field.inverse(flat.leading_coefficient(g)))
        found = flat.quotient(self.to_flint(a), flat.product(g, unit))
        return None if found is None else self.from_flint(flat.product(found, unit))

    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        from bezout.polynomials.gcd.extensions import extension_gcd

        return self.normal(self.from_flint(extension_gcd(self.flint_form, self.to_flint(a), self.to_flint(b))))

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        return self.from_flint(self.flint_form.resultant(self.to_flint(f), self.to_flint(g), i))

    def prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        from bezout.polynomials.factoring.extensions import prime_powers

        return [(self.from_flint(p), e) for p, e in prime_powers(self.flint_form, self.to_flint(f))]


class _OverGaussianIntegers(FactoringRing):
    """By Gauss's lemma, the work is done over Q(i)."""

    base: GaussianIntegers

    @cached_property
    def flint_form(self) -> FlatRing:
        assert isinstance(QI, ExtensionField)
        form = SimpleForm(QI, self.base.as_fraction, lambda c: Residue(self.base, c.representative.numer()))
        return FlatRing(form, len(self.names))

    @cached_property
    def _over_field(self) -> Any:
        return polynomial_ring(QI, self.names, self.ordering)

    def _fractional(self, f: Polynomial) -> Any:
        return self._over_field.from_flint(self.to_flint(f))

    def _primitive_part(self, f: Polynomial) -> Polynomial:
        monomials, fractions = zip(*f.terms(), strict=True)
        return self.from_terms(zip(monomials, self.base.primitive(fractions), strict=True))

    def try_divide(self, a: Polynomial, b: Polynomial) -> Polynomial | None:
        found = self._over_field.try_divide(self._fractional(a), self._fractional(b))
        if found is None or any(c.q != 1 for c in self._over_field.to_flint(found).coeffs()):
            return None
        return self.from_flint(self._over_field.to_flint(found))

    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        if not a or not b:
            return self.normal(a or b)
        found = self._primitive_part(self._over_field.gcd(self._fractional(a), self._fractional(b)))
        return self.normal(found.scaled(self.base.gcd_of(c for f in (a, b) for _, c in f.terms())))

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        return self.from_flint(self.flint_form.resultant(self.to_flint(f), self.to_flint(g), i))

    def prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        return [(self._primitive_part(p), e) for p, e in self._over_field.prime_powers(self._fractional(f))]


class _InAnotherRing(FactoringRing):
    """The operands of each operation are taken to a ring with faster algorithms, in which the variables come first."""

    @abstractmethod
    def _moved(self, *polynomials: Polynomial) -> tuple[Any, list[Polynomial], Callable[[Polynomial], Polynomial]]:
        """The other ring, the polynomials in it, and the map back."""

    def long_product(self, a: Polynomial, b: Polynomial) -> Polynomial:
        _, (f, g), back = self._moved(a, b)
        return back(f * g)

    def try_divide(self, a: Polynomial, b: Polynomial) -> Polynomial | None:
        if b.is_constant:
            return super().try_divide(a, b)
        ring, images, back = self._moved(a, b)
        found = ring.try_divide(*images)
        return None if found is None else back(found)

    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        ring, images, back = self._moved(a, b)
        return self.normal(back(ring.gcd(*images)))

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        ring, images, back = self._moved(f, g)
        return back(ring.resultant(*images, i))

    def prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        ring, images, back = self._moved(f)
        return [(back(p), e) for p, e in ring.prime_powers(*images)]


class _OverAlgebraicNumbers(_InAnotherRing):
    """The work is done in the field of the roots that the coefficients mention, and factors are prime over that."""

    def _moved(self, *polynomials: Polynomial) -> tuple[Any, list[Polynomial], Callable[[Polynomial], Polynomial]]:
        field, into, back = AN.subfield(c for f in polynomials for _, c in f.terms())
        images = [_mapped(f, field, into) for f in polynomials]
        return images[0].ring, images, lambda f: _mapped(f, AN, back)


class _OverPolynomials(_InAnotherRing):
    """R[t, ...][x, ...] is R[x, ..., t, ...]."""

    base: Any

    def _moved(self, *polynomials: Polynomial) -> tuple[Any, list[Polynomial], Callable[[Polynomial], Polynomial]]:
        n, base = len(self.names), self.base
        expanded = [[(a, dict(b), k) for a, c in f.terms() for b, k in named_terms(base, c)] for f in polynomials]
        inner = sorted({name for terms in expanded for _, b, _ in terms for name in b})
        ring = lex_ring(base.base, tuple(map(str, range(n + len(inner)))))

        def back(f: Polynomial) -> Polynomial:
            groups: dict[Monomial, list[NamedTerm]] = {}
            for a, k in f.terms():
                groups.setdefault(a[:n], []).append((tuple(p for p in zip(inner, a[n:], strict=True) if p[1]), k))
            return self.from_terms((a, from_named_terms(base, terms)) for a, terms in groups.items())

        flat = [[((*a, *(b.get(name, 0) for name in inner)), k) for a, b, k in terms] for terms in expanded]
        return ring, list(map(ring.from_terms, flat)), back
