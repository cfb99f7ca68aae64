"""R[x1, ..., xn] with a monomial ordering."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property, lru_cache
from random import Random
from typing import Any

from bezout import limits
from bezout.categories import CommutativeRing, IntegralDomain, UnivariatePolynomials
from bezout.categories.polynomials import HasTerms, Notation
from bezout.domains import QQ, univariate_polynomials
from bezout.domains.construction import constructor
from bezout.domains.flint_support.contexts import FlintPolynomial
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import BadValue, DivisionByZero, NotSupported
from bezout.euclid.resultant import resultant
from bezout.polynomials import monomials
from bezout.polynomials.guards import check_power
from bezout.polynomials.orderings import REMEMBERED, Ordering
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.storage import DeferredSum, FlintForm, FlintStorage, Term, flint_knows, storage_for

_LONG_POWER = 12
"""The terms times the exponent from which a power repays a change of storage."""


class PolynomialRing(CommutativeRing[Polynomial], HasTerms):
    """Polynomials over `base` in the variables `names`, with their terms sorted by `ordering`."""

    def __init__(self, base: CommutativeRing[Any], names: tuple[str, ...], ordering: Ordering) -> None:
        self.base, self.names, self.ordering = base, names, ordering
        self.characteristic = base.characteristic
        self.storage = storage_for(base, ordering)
        self.is_sparse = not isinstance(self.storage, FlintStorage)
        self.unit_monomial = (0,) * len(names)
        self.zero, self.one = self.from_terms([]), self.constant(base.one)
        self.monomial = lru_cache(REMEMBERED)(self._monomial)

    @cached_property
    def generators(self) -> tuple[Polynomial, ...]:
        """The variables, as polynomials."""
        return tuple(self.monomial(monomials.with_exponent(self.unit_monomial, i, 1)) for i in range(len(self.names)))

    def from_terms(self, terms: Iterable[Term]) -> Polynomial:
        """The sum of terms (monomial, coefficient) with distinct monomials."""
        return Polynomial(self, self.storage.from_terms(terms))

    def notation(self, polynomials: Iterable[Polynomial]) -> Notation:
        return Notation(self.base, len(self.names), Polynomial.terms, self.from_terms)

    def _monomial(self, a: monomials.Monomial) -> Polynomial:
        return self.from_terms([(a, self.base.one)])

    def constant(self, c: Any) -> Polynomial:
        return Polynomial(self, self.storage.constant(c, self.unit_monomial))

    def scalars(self) -> list[Any]:
        return [self, self.base]

    def embed(self, r: Any) -> Polynomial:
        return self.constant(r)

    def from_int(self, n: int) -> Polynomial:
        return self.constant(self.base.from_int(n))

    def random(self, rng: Random) -> Polynomial:
        terms = {tuple(rng.randint(0, 2) for _ in self.names): self.base.random(rng) for _ in range(rng.randint(0, 3))}
        return self.from_terms(terms.items())

    def long_product(self, a: Polynomial, b: Polynomial) -> Polynomial:
        """The product of factors with enough terms to repay a change of their storage."""
        if self.flint_form is None:
            return Polynomial(self, a.raw * b.raw)
        return self.from_flint(self.flint_form.product(self.to_flint(a), self.to_flint(b)))

    @property
    def flint_form(self) -> FlintForm | None:
        """How FLINT can hold these polynomials, if it can."""
        return None

    def to_flint(self, f: Polynomial) -> FlintPolynomial:
        """f in the `flint_form`."""
        form = self.flint_form
        assert form is not None
        if self.is_sparse:
            return f.raw.to_flint(form)
        return f.raw if self.storage.is_native else form.from_terms(f.terms())

    def from_flint(self, f: FlintPolynomial) -> Polynomial:
        form = self.flint_form
        assert form is not None
        if self.is_sparse:
            return Polynomial(self, DeferredSum(form, f))
        return Polynomial(self, f) if self.storage.is_native else self.from_terms(form.terms(f))

    def power(self, a: Polynomial, n: int) -> Polynomial:
        if n >= limits.HIGH_POWER:
            check_power(a, n)
        if (self.is_sparse or n >= limits.VAST_POWER) and len(a) == 1:
            m, c = a.term(0)
            return self.from_terms([(tuple(e * n for e in m), c if c == self.base.one else self.base.power(c, n))])
        if not self.is_sparse:
            return Polynomial(self, a.raw**n)
        if n > 1 and len(a) > 1 and len(a) * n >= _LONG_POWER and self.flint_form is not None:
            return self.from_flint(self.flint_form.power(self.to_flint(a), n))
        return super().power(a, n)

    def evaluated(self, coefficients: Mapping[int, Polynomial], x: Polynomial) -> Polynomial:
        """The sum of the `coefficients[k]` times x^k. Where the powers would be long, it goes by Horner's rule."""
        if len(x) < 2 or len(coefficients) < 3 or self.is_sparse:
            return self.sum(c * x**k for k, c in coefficients.items())
        result, above = self.zero, max(coefficients)
        check_power(x, above)
        for k in sorted(coefficients, reverse=True):
            result, above = result * x ** (above - k) + coefficients[k], k
        return result * x**above

    def footprint(self, a: Polynomial) -> int:
        return sum(64 + self.base.footprint(c) for _, c in a.terms())

    def reciprocal(self, a: Polynomial) -> Polynomial | None:
        if not a.is_constant and not isinstance(self.base, IntegralDomain):
            return self._reciprocal_with_nilpotents(a)
        c = self.base.reciprocal(a.leading_coefficient) if a.is_constant else None
        return None if c is None else self.constant(c)

    def _reciprocal_with_nilpotents(self, a: Polynomial) -> Polynomial | None:
        """The units are the c*(1 - h) with c a unit and h nilpotent, and 1/(1 - h) = (1 + h)(1 + h^2)(1 + h^4)..."""
        base, others = self.base, dict(a.terms())
        if base.size is None:
            raise NotSupported("inverses of polynomials over an infinite ring with zero divisors are not supported.")
        c = base.reciprocal(others.pop(self.unit_monomial, base.zero))
        if c is None or any(base.power(d, base.size.bit_length()) for d in others.values()):
            return None
        inverse, h = self.constant(c), self.one - a.scaled(c)
        while h:
            inverse, h = inverse * (self.one + h), h * h
        return inverse

    def with_ordering(self, ordering: Ordering) -> PolynomialRing:
        return polynomial_ring(self.base, self.names, ordering)

    def adopt(self, f: Polynomial) -> Polynomial:
        """The polynomial f in this ring. Its own differs only in its ordering or its names."""
        if f.ring is self:
            return f
        term_list = f.term_list and self.ordering.is_global and f.term_list.reordered(self.ordering)
        return Polynomial(self, None, term_list) if term_list else self.from_terms(f.terms())

    def conventional(self, f: Polynomial) -> Polynomial:
        """The multiple of f that people write: over Q, coprime integers, the first positive; over Z/p monic."""
        if not f:
            return f
        c = f.leading_coefficient
        if self.base is QQ:
            return f.scaled((1 if c > 0 else -1) / QQ.content(f.coefficients()))
        if type(self.base) is PrimeField:
            return f.scaled(1 / c)
        from bezout.polynomials.scaling import conventional_unit

        return f.scaled(conventional_unit(f))

    def univariate_ring(self, i: int) -> UnivariatePolynomials[Any, Any]:
        return univariate_polynomials(self.base, self.names[i])

    def to_univariate(self, f: Polynomial, i: int) -> Any:
        """f, in which only the variable i occurs, as an element of `univariate_ring(i)`."""
        return self.univariate_ring(i).from_terms((a[i], c) for a, c in f.terms())

    def from_univariate(self, f: Any, i: int) -> Polynomial:
        terms = self.univariate_ring(i).terms(f)
        return self.from_terms((monomials.with_exponent(self.unit_monomial, i, k), c) for k, c in terms)

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        """The determinant of the Sylvester matrix of f and g as polynomials in the variable i."""
        ring = univariate_polynomials(self, self.names[i])
        found: Polynomial = resultant(ring, *(ring.from_terms(h.coefficients_in(i).items()) for h in (f, g)))
        return found


class OverIntegralDomain(PolynomialRing, IntegralDomain[Polynomial]):
    """Exact division, by cancelling one leading term after another."""

    base: IntegralDomain[Any]

    def leading_unit(self, a: Polynomial) -> Polynomial:
        return self.constant(self.base.leading_unit(a.leading_coefficient))

    def try_divide(self, a: Polynomial, b: Polynomial) -> Polynomial | None:
        if not b:
            raise DivisionByZero
        if not self.ordering.is_global:  # Only a well-ordering makes the loop below end.
            ring: Any = self.with_ordering(Ordering.simple("dp", len(self.names)))
            found = ring.try_divide(ring.adopt(a), ring.adopt(b))
            return None if found is None else self.adopt(found)
        (m, c), quotient = b.term(0), []
        while a:
            n, d = a.term(0)
            if not monomials.divides(m, n) or (q := self.base.try_divide(d, c)) is None:
                return None
            quotient.append((monomials.quotient(n, m), q))
            a = a - self.from_terms(quotient[-1:]) * b
            if len(quotient) % limits.PATIENCE == 0:
                for i in b.variables():
                    limits.check_quotient(a.coefficients_in(i), b.coefficients_in(i))
        return self.from_terms(quotient)


@constructor
def polynomial_ring(base: CommutativeRing[Any], names: tuple[str, ...], ordering: Ordering) -> PolynomialRing:
    """R[names]: an integral domain if R is one, with gcds and factoring if R[x] has them."""
    if ordering.size != len(names):
        raise BadValue(f"the ordering is for {ordering.size} variables, but the ring has {len(names)}.")
    if len(set(names)) < len(names):
        repeated = next(name for name in names if names.count(name) > 1)
        raise BadValue(f"the variable `{repeated}` is named twice.")
    if flint_knows(base):
        from bezout.polynomials.flint_algorithms import OverFlintRing

        return OverFlintRing(base, names, ordering)
    from bezout.polynomials.field_algorithms import algorithms_over

    return algorithms_over(base)(base, names, ordering)
