"""The choice of algorithms for division, gcds and factoring, over the coefficients that FLINT does not know."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

from bezout.categories import GcdDomain, IntegralDomain, Ring, UniqueFactorizationDomain
from bezout.domains import univariate_polynomials
from bezout.domains.extensions.algebraic import AN, Algebraic
from bezout.domains.extensions.complexes import QI, ZI, GaussianIntegers
from bezout.domains.extensions.flat import FlatRing
from bezout.domains.extensions.primitive_element import SimpleForm, simple_form
from bezout.domains.extensions.residues import ExtensionField, Residue
from bezout.domains.fractions import Fraction
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import DivisionByZero
from bezout.polynomials.factoring.ring import FactoringRing
from bezout.polynomials.gcd.recursive import recursive_gcd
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
        return _OverExplicitDomain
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
        from bezout.polynomials.factoring.kronecker import kronecker_primes

        return self.over_primes(f, kronecker_primes(f)).factors


class OverParameters(FactoringRing):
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

    def prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        return [(self.gathered(p), e) for p, e in self._flat.prime_powers(self.flattened(f)[1])]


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


class _OverAlgebraicNumbers(FactoringRing):
    """The work is done in the field of the roots that the coefficients mention, and factors are prime over that."""

    def _in_subfield(self, *polynomials: Polynomial) -> tuple[Any, list[Polynomial], Callable[[Any], Algebraic]]:
        """The ring over that field, the polynomials in it, and the map of its coefficients back."""
        field, into, back = AN.subfield(c for f in polynomials for _, c in f.terms())
        images = [_mapped(f, field, into) for f in polynomials]
        return images[0].ring, images, back

    def long_product(self, a: Polynomial, b: Polynomial) -> Polynomial:
        _, (f, g), back = self._in_subfield(a, b)
        return _mapped(f * g, AN, back)

    def try_divide(self, a: Polynomial, b: Polynomial) -> Polynomial | None:
        ring, images, back = self._in_subfield(a, b)
        found = ring.try_divide(*images)
        return None if found is None else _mapped(found, AN, back)

    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        ring, images, back = self._in_subfield(a, b)
        return _mapped(ring.gcd(*images), AN, back)

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        ring, images, back = self._in_subfield(f, g)
        return _mapped(ring.resultant(*images, i), AN, back)

    def prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        ring, images, back = self._in_subfield(f)
        return [(_mapped(p, AN, back), e) for p, e in ring.prime_powers(*images)]
