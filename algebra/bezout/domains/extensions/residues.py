"""k[x]/(p): polynomials modulo a polynomial."""

from __future__ import annotations

from random import Random
from typing import Any

from flint import fmpz_mod_poly_ctx, fq_default_ctx, fq_default_poly_ctx

from bezout import limits
from bezout.categories import (
    CommutativeRing,
    EuclideanDomain,
    Field,
    PolynomialFactorizationExplicit,
    Ring,
    UniqueFactorizationDomain,
    UnivariatePolynomials,
)
from bezout.domains.construction import constructor
from bezout.domains.flint_support.values import hashable
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import BadValue, NotSupported, WrongType
from bezout.euclid.berkowitz import berkowitz
from bezout.euclid.eea import extended_gcd
from bezout.euclid.factoring import cantor_zassenhaus, trager
from bezout.euclid.resultant import resultant
from bezout.euclid.square_free import square_free_part


class Residue:
    """A class modulo p, held as its one member of degree less than that of p."""

    __slots__ = ("representative", "ring")

    def __init__(self, ring: ResidueRing, representative: Any) -> None:
        self.ring, self.representative = ring, representative

    def __bool__(self) -> bool:
        return bool(self.representative)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Residue) and self.ring is other.ring and self.representative == other.representative

    def __hash__(self) -> int:
        return hash(hashable(self.representative))

    def __repr__(self) -> str:
        return f"[{self.representative}]"

    def __neg__(self) -> Residue:
        return Residue(self.ring, -self.representative)

    def __add__(self, other: Residue) -> Residue:
        return Residue(self.ring, self.representative + other.representative)

    def __sub__(self, other: Residue) -> Residue:
        return Residue(self.ring, self.representative - other.representative)

    def __mul__(self, other: Residue) -> Residue:
        return self.ring.reduce(self.representative * other.representative)


class ResidueRing(CommutativeRing[Residue]):
    """k[x]/(p), where `polynomials` is k[x] and `modulus` is p. If p is monic, k may be any commutative ring."""

    attributes = frozenset({"canonical", "Noetherian"})

    def __init__(self, polynomials: UnivariatePolynomials[Any, Any], modulus: Any) -> None:
        self.polynomials, self.modulus, self.base = polynomials, modulus, polynomials.base
        self.degree = polynomials.degree(modulus)
        if self.degree < 1:
            raise BadValue("the modulus must not be a constant.")
        if not isinstance(self.base, Field) and polynomials.leading_coefficient(modulus) != self.base.one:
            raise WrongType("residues modulo a polynomial need coefficients in a field, or a monic modulus.")
        self.attributes = self.attributes & self.base.attributes
        self.characteristic = polynomials.characteristic
        self.size = polynomials.base.size and polynomials.base.size**self.degree
        self.zero, self.one = self.from_int(0), self.from_int(1)

    @property
    def generator(self) -> Residue:
        """The class of x, which is a root of p."""
        return self.reduce(self.polynomials.x)

    def reduce(self, f: Any) -> Residue:
        return Residue(self, self.polynomials.long_division(f, self.modulus).remainder)  # type: ignore[attr-defined]

    def from_int(self, n: int) -> Residue:
        return Residue(self, self.polynomials.from_int(n))

    def random(self, rng: Random) -> Residue:
        return self.reduce(self.polynomials.random(rng))

    def scalars(self) -> list[Ring[Any]]:
        return [self, self.base]

    def embed(self, r: Any) -> Residue:
        return Residue(self, self.polynomials.constant(r))

    def element(self, index: int) -> Residue:
        """The coefficients are the digits of the index."""
        q = self.base.size or 1
        digits = ((k, self.base.element(index // q**k % q)) for k in range(self.degree))
        return Residue(self, self.polynomials.from_terms(digits))

    def index_of(self, a: Residue) -> int:
        q = self.base.size or 1
        return sum(self.base.index_of(c) * q**k for k, c in enumerate(self.coordinates(a)))

    def coordinates(self, a: Residue) -> list[Any]:
        """In the basis 1, x, x^2, ..."""
        return [self.polynomials.coefficient(a.representative, k) for k in range(self.degree)]

    def power(self, a: Residue, n: int) -> Residue:
        if n >= limits.VAST_POWER and self.polynomials.degree(a.representative) == 0:
            return self.embed(self.base.power(self.polynomials.coefficient(a.representative, 0), n))
        return super().power(a, n)

    def footprint(self, a: Residue) -> int:
        """That of the largest coordinate. Their number is bounded, so it says nothing about growth."""
        return max((self.base.footprint(c) for _, c in self.polynomials.terms(a.representative)), default=0)

    def multiplication(self, a: Residue) -> list[list[Any]]:
        """The rows of the matrix of b -> a*b. Its determinant is the norm of a, and its trace the trace."""
        return [self.coordinates(a * self.power(self.generator, k)) for k in range(self.degree)]

    def reciprocal(self, a: Residue) -> Residue | None:
        """If s*a + t*p == 1, then s*a == 1 modulo p. Without a field below, a's characteristic polynomial serves."""
        if not isinstance(self.polynomials, EuclideanDomain):
            if not isinstance(self.base, CommutativeRing):
                raise NotSupported("inverses of residues over a non-commutative ring are not supported.")
            *others, last = berkowitz(self.base, self.multiplication(a))
            scale, cofactor = self.base.reciprocal(-last), self.zero
            for c in others:
                cofactor = cofactor * a + self.embed(c)
            return None if scale is None else cofactor * self.embed(scale)
        d, s, _ = extended_gcd(self.polynomials, a.representative, self.modulus)
        return self.reduce(s) if d == self.polynomials.one else None


class ExtensionField(ResidueRing, Field[Residue]):
    """k[x]/(p) for an irreducible p."""

    attributes = Field.attributes


class _NumberField(ExtensionField, PolynomialFactorizationExplicit[Residue]):
    """An extension in characteristic 0."""

    def irreducible_factors(self, ring: Any, f: Any) -> list[Any]:
        from bezout.domains.univariate import univariate_polynomials

        k_x = univariate_polynomials(self.base, ring.variable)
        k_x_t = univariate_polynomials(k_x, self.polynomials.variable)
        p = k_x_t.mapped(self.polynomials, self.polynomials.normal(self.modulus), k_x.constant)  # type: ignore[attr-defined]

        def norm(g: Any) -> Any:
            """The product of the conjugates of g, which is Res_t(p(t), g(t, x))."""
            columns = (k_x.mapped(ring, g, lambda c, j=j: self.coordinates(c)[j]) for j in range(self.degree))  # type: ignore[misc]
            return resultant(k_x_t, p, k_x_t.from_terms(enumerate(columns)))

        return trager(ring, square_free_part(ring, f), self.generator, k_x, norm)


class _GaloisField(ExtensionField, PolynomialFactorizationExplicit[Residue]):
    """An extension of a finite field."""

    def irreducible_factors(self, ring: Any, f: Any) -> list[Any]:
        limits.check_degree(ring.degree(f))
        if not isinstance(self.base, PrimeField):
            return cantor_zassenhaus(ring, square_free_part(ring, f))
        p, k = self.characteristic, self.polynomials
        modulus = fmpz_mod_poly_ctx(p)([int(c) for c in self.modulus.coeffs()]).monic()
        field: Any = fq_default_ctx(modulus=modulus, fq_type="FQ")
        flint_ring: Any = fq_default_poly_ctx(field)
        coefficients = [self.coordinates(ring.coefficient(f, j)) for j in range(ring.degree(f) + 1)]
        _, found = flint_ring([field([int(a) for a in c]) for c in coefficients]).factor()

        def residue(c: Any) -> Residue:
            return Residue(self, k.from_terms(enumerate(map(self.base.from_int, map(int, c.to_list())))))

        return [ring.from_terms(enumerate(map(residue, g.coeffs()))) for g, _ in found]


def residue_structure(polynomials: UnivariatePolynomials[Any, Any], modulus: Any) -> type[ResidueRing]:
    """k[x]/(p) is a field exactly when p is irreducible, and is known as one where k[x] can factor."""
    over_field = isinstance(polynomials.base, Field)
    if not (over_field and isinstance(polynomials, UniqueFactorizationDomain) and polynomials.is_prime(modulus)):
        return ResidueRing
    if polynomials.base.size:
        return _GaloisField
    return ExtensionField if polynomials.characteristic else _NumberField


@constructor
def residue_ring(polynomials: UnivariatePolynomials[Any, Any], modulus: Any) -> ResidueRing:
    """k[x]/(p)."""
    return residue_structure(polynomials, modulus)(polynomials, modulus)


@constructor
def number_field(polynomials: UnivariatePolynomials[Any, Any], modulus: Any) -> ResidueRing:
    """k[x]/(p) in characteristic 0, for a p that the caller knows to be irreducible."""
    return _NumberField(polynomials, modulus)
