"""How the elements of R[x] are stored: in FLINT's types where it has them, and sparsely otherwise."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from functools import cached_property, partial
from random import Random
from typing import Any

from flint import fmpq_poly, fmpz_mod_poly_ctx, fmpz_poly, nmod_poly

from bezout import limits
from bezout.categories import Division, E, Factorization, P, Ring, UniqueFactorizationDomain, UnivariatePolynomials
from bezout.domains.flint_support.guards import dense_division
from bezout.domains.numbers.integers import ZZ
from bezout.domains.numbers.modular import IntegersModulo
from bezout.domains.numbers.rationals import QQ
from bezout.domains.sparse import SparseSum
from bezout.errors import DivisionByZero


class _Storage(UnivariatePolynomials[P, E]):
    def __init__(self, base: Ring[E], variable: str) -> None:
        self.base, self.variable, self.characteristic = base, variable, base.characteristic
        self.zero, self.one = self.from_terms([]), self.constant(base.one)

    def random(self, rng: Random) -> P:
        return self.from_terms((k, self.base.random(rng)) for k in range(rng.randint(0, 4)))


class SparsePolynomial(SparseSum[int]):
    __slots__ = ()
    add_exponents = staticmethod(operator.add)


class SparseStorage(_Storage[SparsePolynomial, E]):
    def from_terms(self, terms: Iterable[tuple[int, E]]) -> SparsePolynomial:
        return SparsePolynomial(terms)

    def terms(self, f: SparsePolynomial) -> list[tuple[int, E]]:
        return sorted(f.coefficients.items(), key=operator.itemgetter(0), reverse=True)

    def degree(self, f: SparsePolynomial) -> int:
        return max(f.coefficients, default=-1)

    def coefficient(self, f: SparsePolynomial, k: int) -> Any:
        return f.coefficients.get(k, self.base.zero)


class FlintStorage(_Storage[Any, Any]):
    @cached_property
    def _from_list(self) -> Callable[[list[Any]], Any]:
        if not isinstance(self.base, IntegersModulo):
            return fmpz_poly if self.base is ZZ else fmpq_poly
        n = self.characteristic
        return partial(nmod_poly, mod=n) if self.base.fits_word else fmpz_mod_poly_ctx(n)

    def from_terms(self, terms: Iterable[tuple[int, Any]]) -> Any:
        given = dict(terms)
        limits.check_degree(max(given, default=0))
        return self._from_list([given.get(k, 0) for k in range(max(given, default=-1) + 1)])

    def terms(self, f: Any) -> list[tuple[int, Any]]:
        return [(k, c) for k, c in enumerate(f.coeffs()) if c][::-1]

    def degree(self, f: Any) -> int:
        return int(f.degree())

    def coefficient(self, f: Any, k: int) -> Any:
        return f[k] if k < len(f) else self.base.zero

    def power(self, f: Any, n: int) -> Any:
        limits.check_degree(self.degree(f) * n)
        if n >= limits.HIGH_POWER:
            terms = self.terms(f)
            if len(terms) < 2:  # FLINT takes no exponent beyond a machine word, even for a constant.
                return self.from_terms((k * n, self.base.power(c, n)) for k, c in terms)
            limits.check_power(n, len(terms), [self.degree(f)], max(self.base.footprint(c) for _, c in terms))
        return f**n

    def derivative(self, f: Any) -> Any:
        return f.derivative()


class FlintDivisibility(FlintStorage, UniqueFactorizationDomain[Any]):
    """FLINT's gcd and factoring, over Z, Q and prime fields."""

    def gcd(self, f: Any, g: Any) -> Any:
        return f.gcd(g)

    def factor(self, f: Any) -> Factorization[Any]:
        """Factors come by degree, then by their coefficients from the leading one down."""
        if not f:
            return Factorization(f, ())
        content, found = f.factor()
        factors = sorted(((self.normal(p), e) for p, e in found), key=lambda factor: self._rank(factor[0]))
        primes = [(self.constant(p), e) for p, e in ZZ.factor(content).factors] if self.base is ZZ else []
        return Factorization(self.leading_unit(f), (*primes, *factors))

    def _rank(self, f: Any) -> tuple[int, list[Any]]:
        return f.degree(), [int(c) if self.characteristic else c for c in reversed(f.coeffs())]


class FlintDivision(FlintStorage):
    """FLINT's division with remainder, over a field."""

    def long_division(self, f: Any, g: Any) -> Division[Any]:
        if not g:
            raise DivisionByZero
        return Division(*dense_division(f, g))


def flint_storage(base: Ring[Any]) -> type[FlintStorage] | None:
    return FlintStorage if base is ZZ or base is QQ or isinstance(base, IntegersModulo) else None
