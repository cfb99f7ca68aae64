"""FLINT's gcd, factoring and resultants, for the multivariate rings over Z, Q and prime fields."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from bezout.domains.flint_support import guards as flint_guards
from bezout.errors import DivisionByZero
from bezout.polynomials.factoring.ring import FactoringRing
from bezout.polynomials.orderings import Ordering
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.storage import FlintStorage


class OverFlintRing(FactoringRing):
    """None of these results depends on the ordering, so any that FLINT knows will do."""

    @cached_property
    def flint_form(self) -> FlintStorage:
        if isinstance(self.storage, FlintStorage) and self.storage.is_native:
            return self.storage
        return FlintStorage(self.base, Ordering.simple("lp", self.ordering.size))

    def try_divide(self, a: Polynomial, b: Polynomial) -> Polynomial | None:
        if not b:
            raise DivisionByZero
        found = flint_guards.quotient(self.to_flint(a), self.to_flint(b))
        return None if found is None else self.from_flint(found)

    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        return self.normal(self.from_flint(flint_guards.gcd(self.to_flint(a), self.to_flint(b))))

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        return self.from_flint(flint_guards.resultant(self.to_flint(f), self.to_flint(g), i))

    def prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        if self.characteristic < flint_guards.FACTORING_MODULUS:
            return [(self.from_flint(p), e) for p, e in flint_guards.prime_powers(self.to_flint(f))]
        from bezout.domains.extensions.flat import FlatRing
        from bezout.domains.extensions.primitive_element import simple_form
        from bezout.polynomials.factoring.extensions import prime_powers

        flat = FlatRing(simple_form(self.base), len(self.names))
        return [(self.from_terms(flat.terms(p)), e) for p, e in prime_powers(flat, flat.from_terms(f.terms()))]
