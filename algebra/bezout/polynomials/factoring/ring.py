"""What all polynomial rings that can factor share: the primes of the coefficients, and the order of the factors."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable
from typing import Any

from flint import fmpq, fmpz

from bezout.categories import Factorization, Field, PolynomialFactorizationExplicit, UniqueFactorizationDomain
from bezout.domains.extensions.residues import Residue
from bezout.domains.fractions import Fraction
from bezout.polynomials.orderings import Ordering
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.ring import OverIntegralDomain, polynomial_ring


class FactoringRing(OverIntegralDomain, PolynomialFactorizationExplicit[Polynomial]):
    base: UniqueFactorizationDomain[Any]

    @abstractmethod
    def prime_powers(self, f: Polynomial) -> Iterable[tuple[Polynomial, int]]:
        """The prime factors of positive degree of f != 0, each up to a unit and with its exponent, in any order."""

    def factor(self, a: Polynomial) -> Factorization[Polynomial]:
        """The primes of the coefficients come first, then the others by degree and by their terms."""
        if not a:
            return Factorization(a, ())
        base = self.base
        factors = sorted(((self.normal(p), e) for p, e in self.prime_powers(a) if not p.is_constant), key=self._place)
        if isinstance(base, Field):
            return Factorization(self.leading_unit(a), tuple(factors))
        content = base.gcd_of(c for _, c in a.terms())
        factors[:0] = [(self.constant(p), e) for p, e in base.factor(content).factors]
        lead = base.product(base.power(p.leading_coefficient, e) for p, e in factors)
        return Factorization(self.constant(base.exact_quotient(a.leading_coefficient, lead)), tuple(factors))

    def irreducible_factors(self, ring: Any, f: Any) -> list[Any]:
        """R[names][y] is a ring with one more variable."""
        names = tuple(f"v{i}" for i in range(len(self.names) + 1))
        wider: Any = polynomial_ring(self.base, names, Ordering.simple("lp", len(names)))
        g = wider.from_terms(((k, *a), c) for k, h in ring.terms(f) for a, c in h.terms())
        primes = (
            ring.sum(ring.monomial(self.from_terms([(tuple(a), c)]), int(k)) for (k, *a), c in p.terms())
            for p, _ in wider.prime_powers(g)
        )
        return [p for p in primes if ring.degree(p) > 0]

    def _place(self, power: tuple[Polynomial, int]) -> tuple[int, list[Any]]:
        f, _ = power
        return f.degree(), [(self.ordering.key(a), _rank(c)) for a, c in f.terms()]


def _rank(c: Any) -> Any:
    """A key that puts the coefficients of one domain in a fixed order."""
    match c:
        case fmpq() | fmpz():
            return c
        case Fraction():
            return _rank(c.denominator), _rank(c.numerator)
        case Polynomial():
            return [(a, _rank(b)) for a, b in c.terms()]
        case Residue():
            return [(k, _rank(b)) for k, b in c.ring.polynomials.terms(c.representative)]
    return int(c) if hasattr(c, "__int__") else repr(c)
