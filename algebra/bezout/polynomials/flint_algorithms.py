"""FLINT's gcd, factoring and resultants, for the multivariate rings over Z, Q and prime fields."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

from bezout.categories import Factorization, Ring, UniqueFactorizationDomain
from bezout.domains import ZZ
from bezout.domains.flint_support import guards as flint_guards
from bezout.errors import DivisionByZero
from bezout.polynomials.orderings import Ordering
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.storage import FlintStorage, Storage, Term


class FlintAlgorithms(UniqueFactorizationDomain[Polynomial]):
    """A part of a PolynomialRing. None of these results depends on the ordering, so any that FLINT knows will do."""

    base: Ring[Any]
    ordering: Ordering
    storage: Storage
    from_terms: Callable[[Iterable[Term]], Polynomial]
    constant: Callable[[Any], Polynomial]

    @cached_property
    def _native(self) -> Storage:
        if isinstance(self.storage, FlintStorage) and self.storage.is_native:
            return self.storage
        return FlintStorage(self.base, Ordering.simple("lp", self.ordering.size))

    def _to_flint(self, f: Polynomial) -> Any:
        return f.raw if self._native is self.storage else self._native.from_terms(f.terms())

    def _from_flint(self, raw: Any) -> Polynomial:
        if self._native is self.storage:
            return Polynomial(self.zero.ring, raw)
        return self.from_terms(self._native.terms(raw))

    def long_product(self, a: Polynomial, b: Polynomial) -> Polynomial:
        return self._from_flint(self._to_flint(a) * self._to_flint(b))

    def try_divide(self, a: Polynomial, b: Polynomial) -> Polynomial | None:
        if not b:
            raise DivisionByZero
        found = flint_guards.quotient(self._to_flint(a), self._to_flint(b))
        return None if found is None else self._from_flint(found)

    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        return self.normal(self._from_flint(flint_guards.gcd(self._to_flint(a), self._to_flint(b))))

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        return self._from_flint(flint_guards.resultant(self._to_flint(f), self._to_flint(g), i))

    def factor(self, a: Polynomial) -> Factorization[Polynomial]:
        """Factors come by degree, then by their terms from the leading one down."""
        if not a:
            return Factorization(a, ())
        raw = self._to_flint(a)
        found = flint_guards.prime_powers(raw)
        factors = sorted(((self.normal(self._from_flint(p)), e) for p, e in found), key=self._rank)
        primes = [(self.constant(p), e) for p, e in ZZ.factor(raw.content()).factors] if self.base is ZZ else []
        return Factorization(self.leading_unit(a), (*primes, *factors))

    def _rank(self, factor: tuple[Polynomial, int]) -> tuple[int, list[Any]]:
        f, _ = factor
        return f.degree(), [(self.ordering.key(a), int(c) if self.characteristic else c) for a, c in f.terms()]
