"""R[i], and the Gaussian integers among them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from random import Random
from typing import Any, cast

from flint import fmpq_poly, fmpz

from bezout.categories import (
    ATTRIBUTES,
    CommutativeRing,
    Division,
    EuclideanDomain,
    Factorization,
    Field,
    IntegralDomain,
    OrderedRing,
    P,
    PolynomialFactorizationExplicit,
    PolynomialsOverGcdDomain,
    UniqueFactorizationDomain,
    UnivariatePolynomials,
)
from bezout.domains.construction import combined, constructor
from bezout.domains.extensions.residues import Residue, ResidueRing, residue_structure
from bezout.domains.numbers.integers import ZZ
from bezout.domains.numbers.rationals import QQ
from bezout.domains.univariate import HasPolynomialGcd, univariate_polynomials
from bezout.errors import DivisionByZero

IMAGINARY_UNIT = "%i"


class Complexes(ResidueRing):
    """R[i]/(i^2 + 1). The `coordinates` of an element are its real and its imaginary part."""

    def complex(self, real: Any, imaginary: Any) -> Residue:
        return Residue(self, self.polynomials.from_terms([(0, real), (1, imaginary)]))

    def random(self, rng: Random) -> Residue:
        return self.complex(self.base.random(rng), self.base.random(rng))

    def conjugate(self, z: Residue) -> Residue:
        a, b = self.coordinates(z)
        return self.complex(a, -b)

    def norm(self, z: Residue) -> Any:
        a, b = self.coordinates(z)
        return a * a + b * b

    def reciprocal(self, z: Residue) -> Residue | None:
        inverse = self.base.reciprocal(self.norm(z))
        return None if inverse is None else self.conjugate(z) * self.embed(inverse)


class _OverIntegralDomain(Complexes, IntegralDomain[Residue]):
    """-1 is no square in the fractions of R. No choice among associates is known in general."""

    attributes = frozenset({"canonical", "Noetherian", "noZeroDivisors"})
    base: IntegralDomain[Any]

    def try_divide(self, a: Residue, b: Residue) -> Residue | None:
        parts = [self.base.try_divide(c, self.norm(b)) for c in self.coordinates(a * self.conjugate(b))]
        return None if any(part is None for part in parts) else self.complex(*parts)

    def leading_unit(self, a: Residue) -> Residue:
        return self.one


class GaussianIntegers(
    Complexes, EuclideanDomain[Residue], PolynomialFactorizationExplicit[Residue], HasPolynomialGcd[Residue]
):
    """Z[i]. Normal forms lie in the quadrant x > 0, y >= 0, which is not closed under multiplication."""

    attributes = frozenset(ATTRIBUTES) - {"canonicalsClosed"}

    def leading_unit(self, z: Residue) -> Residue:
        a, b = self.coordinates(z)
        if a <= 0 < b:
            return self.generator
        if b <= 0 and a < 0:
            return -self.one
        return -self.generator if b < 0 else self.one

    def euclidean_size(self, z: Residue) -> int:
        return int(self.norm(z))

    def divide(self, a: Residue, b: Residue) -> Division[Residue]:
        """The quotient is the lattice point nearest to a/b. A tie is rounded down."""
        if not b:
            raise DivisionByZero
        n = self.norm(b)
        q = self.complex(*((2 * c + n - 1) // (2 * n) for c in self.coordinates(a * self.conjugate(b))))
        return Division(q, a - q * b)

    def factor(self, z: Residue) -> Factorization[Residue]:
        """Each prime divides a rational prime that divides the norm."""
        if not z:
            return Factorization(z, ())
        return self.over_primes(z, (q for p, _ in ZZ.factor(self.norm(z)).factors for q in self._primes_above(p)))

    def _primes_above(self, p: fmpz) -> Iterator[Residue]:
        if p % 4 == 3:
            yield self.embed(p)
        else:
            prime = self.gcd(self.embed(p), self.complex((p - 1).sqrtmod(p), fmpz(1)))
            yield from sorted((prime, self.normal(self.conjugate(prime))), key=self.coordinates)

    def as_fraction(self, z: Residue) -> Residue:
        """z as an element of Q(i)."""
        return Residue(QI, fmpq_poly(z.representative))

    def primitive(self, fractions: Sequence[Residue]) -> list[Residue]:
        """Coprime Gaussian integers that are proportional to these elements of Q(i), which are not all zero."""
        d = reduce(ZZ.lcm, (c.representative.denom() for c in fractions))
        cleared = [Residue(self, (c.representative * d).numer()) for c in fractions]
        content = self.gcd_of(cleared)
        return cleared if content == self.one else [self.exact_quotient(c, content) for c in cleared]

    def _over_fractions(self, ring: UnivariatePolynomials[P, Residue], f: P) -> Any:
        return univariate_polynomials(QI, ring.variable).mapped(ring, f, self.as_fraction)

    def _primitive_part(self, ring: UnivariatePolynomials[P, Residue], f: Any) -> P:
        exponents, fractions = zip(*univariate_polynomials(QI, ring.variable).terms(f), strict=True)
        return ring.from_terms(zip(exponents, self.primitive(fractions), strict=True))

    def polynomial_gcd(self, ring: UnivariatePolynomials[P, Residue], f: P, g: P) -> P:
        """By Gauss's lemma, the gcd of all coefficients times the primitive part of the gcd over Q(i)."""
        over_field: Any = univariate_polynomials(QI, ring.variable)
        found = over_field.gcd(self._over_fractions(ring, f), self._over_fractions(ring, g))
        content = self.gcd_of(c for h in (f, g) for _, c in ring.terms(h))
        return cast(IntegralDomain[P], ring).normal(ring.constant(content) * self._primitive_part(ring, found))

    def irreducible_factors(self, ring: PolynomialsOverGcdDomain[P, Residue], f: P) -> list[P]:
        """By Gauss's lemma, they are the primitive parts of the factors over Q(i)."""
        over_field: Any = univariate_polynomials(QI, ring.variable)
        return [self._primitive_part(ring, p) for p, _ in over_field.factor(self._over_fractions(ring, f)).factors]


@constructor
def complexes(base: CommutativeRing[Any]) -> Complexes:
    """R[i]. It is an integral domain or a field if R is one and x^2 + 1 is irreducible over it."""
    ring = univariate_polynomials(base, IMAGINARY_UNIT)
    modulus = ring.x * ring.x + ring.one
    kind: type[Complexes] = Complexes
    if base is ZZ:
        kind = GaussianIntegers
    elif isinstance(ring, UniqueFactorizationDomain) and ring.is_prime(modulus):
        kind = combined(Complexes, residue_structure(ring, modulus)) if isinstance(base, Field) else _OverIntegralDomain
    elif isinstance(base, Field) and isinstance(base, OrderedRing):  # There -1 is no square.
        kind = combined(Complexes, Field)
    return kind(ring, modulus)


ZI = complexes(ZZ)
QI = complexes(QQ)
