"""FLINT's gcd, factoring and resultants, for the multivariate rings over Z, Q and prime fields."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

from flint.utils.flint_exceptions import DomainError

from bezout import limits
from bezout.categories import Factorization, Ring, UniqueFactorizationDomain
from bezout.domains import ZZ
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

    def _to_flint(self, f: Polynomial, dense: bool = True) -> Any:
        raw = f.raw if self._native is self.storage else self._native.from_terms(f.terms())
        if dense and len(raw) > 1:
            limits.check_degree(max(raw.degrees()))
        return raw

    def _from_flint(self, raw: Any) -> Polynomial:
        if self._native is self.storage:
            return Polynomial(self.zero.ring, raw)
        return self.from_terms(self._native.terms(raw))

    def long_product(self, a: Polynomial, b: Polynomial) -> Polynomial:
        return self._from_flint(self._to_flint(a, dense=False) * self._to_flint(b, dense=False))

    def try_divide(self, a: Polynomial, b: Polynomial) -> Polynomial | None:
        if not b:
            raise DivisionByZero
        try:
            return self._from_flint(self._to_flint(a, dense=len(b) > 1) / self._to_flint(b, dense=False))
        except DomainError:
            return None

    def gcd(self, a: Polynomial, b: Polynomial) -> Polynomial:
        return self.normal(self._from_flint(self._to_flint(a).gcd(self._to_flint(b))))

    def resultant(self, f: Polynomial, g: Polynomial, i: int) -> Polynomial:
        limits.check_degree(max(f.degree_in(i), g.degree_in(i)))
        return self._from_flint(self._to_flint(f).resultant(self._to_flint(g), i))

    def factor(self, a: Polynomial) -> Factorization[Polynomial]:
        """Factors come by degree, then by their terms from the leading one down."""
        if not a:
            return Factorization(a, ())
        content, found = self._to_flint(a).factor()
        factors = sorted(((self.normal(self._from_flint(p)), int(e)) for p, e in found), key=self._rank)
        primes = [(self.constant(p), e) for p, e in ZZ.factor(content).factors] if self.base is ZZ else []
        return Factorization(self.leading_unit(a), (*primes, *factors))

    def _rank(self, factor: tuple[Polynomial, int]) -> tuple[int, list[Any]]:
        f, _ = factor
        return f.degree(), [(self.ordering.key(a), int(c) if self.characteristic else c) for a, c in f.terms()]
