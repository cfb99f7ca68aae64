"""Polynomials as products, with each factor scaled as people write it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from bezout import limits
from bezout.categories import UniqueFactorizationDomain
from bezout.errors import NotSupported
from bezout.polynomials.polynomial import Polynomial


@dataclass(frozen=True, slots=True)
class Factored:
    """constant * f1^e1 * f2^e2 * ..., where no f is a constant."""

    constant: Polynomial
    factors: tuple[tuple[Polynomial, int], ...]

    def square_free_part(self) -> Polynomial:
        return self.constant.ring.product(f for f, _ in self.factors)


def factored(f: Polynomial) -> Factored:
    """The irreducible factors, by degree and then by their terms from the leading one down."""
    if not isinstance(f.ring, UniqueFactorizationDomain):
        raise NotSupported("factoring is not supported over inexact coefficients or those with zero divisors.")
    return _with_constant(f, f.ring.factor(f).factors)


def square_free_factored(f: Polynomial) -> Factored:
    """One factor for each multiplicity that occurs, by increasing multiplicity."""
    ring: Any = f.ring
    if f and ring.characteristic == 0 and isinstance(ring, UniqueFactorizationDomain):
        return _with_constant(f, _by_derivatives(f))
    # In characteristic p derivatives can vanish, and as x^p - y shows, that does not make a p-th power.
    primes = factored(f).factors
    exponents = sorted({e for _, e in primes})
    return _with_constant(f, [(ring.product(p for p, k in primes if k == e), e) for e in exponents])


def _by_derivatives(f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
    """In round e, w is the product of the primes whose multiplicity is at least e (Musser 1971)."""
    ring: Any = f.ring
    repeated = ring.gcd_of([f, *map(f.derivative, f.variables())])
    w, e = ring.exact_quotient(f, repeated), 1
    while not w.is_constant:
        if e == limits.PATIENCE:
            limits.check_degree(repeated.degree() // w.degree())
        y = ring.gcd(w, repeated)
        yield ring.exact_quotient(w, y), e
        w, repeated, e = y, ring.exact_quotient(repeated, y), e + 1


def _scaled(p: Polynomial) -> Polynomial:
    """Over GF(p^n) a factor in one variable is monic in it under every ordering, so x - c shows the root c."""
    ring, K = p.ring, p.ring.base
    if K.size and K.size > K.characteristic and len(p.variables()) == 1:
        return p.scaled(K.reciprocal(max(p.terms(), key=lambda term: term[0])[1]))
    return ring.conventional(p)


def _with_constant(f: Polynomial, powers: Iterable[tuple[Polynomial, int]]) -> Factored:
    ring: Any = f.ring
    factors = tuple((_scaled(p), e) for p, e in powers if not p.is_constant)
    lead = ring.base.product(ring.base.power(p.leading_coefficient, e) for p, e in factors)
    return Factored(ring.constant(ring.base.exact_quotient(f.leading_coefficient, lead)), factors)
