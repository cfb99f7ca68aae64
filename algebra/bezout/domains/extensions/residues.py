"""k[x]/(p): polynomials modulo a polynomial."""

from __future__ import annotations

import sys
from abc import abstractmethod
from functools import cached_property, partial
from random import Random
from typing import TYPE_CHECKING, Any

from flint import fmpq_poly, fmpz_mod_poly, fmpz_mod_poly_ctx, fq_default_ctx, fq_default_poly_ctx, nmod_poly

from bezout import limits
from bezout.categories import (
    CommutativeRing,
    EuclideanDomain,
    Field,
    P,
    PolynomialFactorizationExplicit,
    PolynomialsOverGcdDomain,
    Ring,
    UniqueFactorizationDomain,
    UnivariatePolynomials,
)
from bezout.domains.construction import constructor
from bezout.domains.flint_support.values import hashable
from bezout.domains.numbers.modular import PrimeField
from bezout.domains.numbers.rationals import QQ
from bezout.domains.univariate import HasPolynomialGcd, univariate_polynomials
from bezout.errors import BadValue, NotSupported, WrongType
from bezout.euclid.berkowitz import berkowitz
from bezout.euclid.eea import extended_gcd
from bezout.euclid.factoring import trager
from bezout.euclid.finite_factoring import cantor_zassenhaus
from bezout.euclid.resultant import resultant
from bezout.euclid.square_free import square_free_part

if TYPE_CHECKING:
    from bezout.domains.extensions.flat import FlatRing
    from bezout.domains.extensions.primitive_element import SimpleForm

_FLINT_POLYNOMIALS = (fmpq_poly, nmod_poly, fmpz_mod_poly)


class Residue:
    """A class of polynomials, held as the member that its ring reduces them all to."""

    __slots__ = ("representative", "ring")

    def __init__(self, ring: Any, representative: Any) -> None:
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
        return self.ring.reduce(self.representative * other.representative)  # type: ignore[no-any-return]


class ReducedPolynomials(CommutativeRing[Residue]):
    """A quotient of a ring of `polynomials`, in which constants are reduced already."""

    polynomials: Any
    base: Ring[Any]

    @abstractmethod
    def reduce(self, f: Any) -> Residue:
        """The class of a polynomial."""

    def from_int(self, n: int) -> Residue:
        return Residue(self, self.polynomials.from_int(n))

    def random(self, rng: Random) -> Residue:
        return self.reduce(self.polynomials.random(rng))

    def scalars(self) -> list[Ring[Any]]:
        return [self, self.base]

    def embed(self, r: Any) -> Residue:
        return Residue(self, self.polynomials.embed(r))


class ResidueRing(ReducedPolynomials):
    """k[x]/(p), where `polynomials` is k[x] and `modulus` is p. If p is monic, k may be any commutative ring."""

    attributes = frozenset({"canonical", "Noetherian"})
    polynomials: UnivariatePolynomials[Any, Any]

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
        return Residue(self, self.polynomials.long_division(f, self.modulus).remainder)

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

    @cached_property
    def basis(self) -> list[Residue]:
        """The one in which elements are written."""
        return [self.power(self.generator, k) for k in range(self.degree)]

    def written_coordinates(self, a: Residue) -> list[Any]:
        """In the `basis`."""
        return self.coordinates(a)

    def power(self, a: Residue, n: int) -> Residue:
        if n >= limits.VAST_POWER and self.polynomials.degree(a.representative) == 0:
            return self.embed(self.base.power(self.polynomials.coefficient(a.representative, 0), n))
        return super().power(a, n)

    def footprint(self, a: Residue) -> int:
        """The bits that the largest coordinate takes. Their number is bounded, so it says nothing about growth."""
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

    @cached_property
    def absolute_degree(self) -> int:
        """The degree over Q or the prime field, or 0 if the tower of extensions rests on some other field."""
        if isinstance(self.base, ExtensionField):
            return self.degree * self.base.absolute_degree
        return self.degree if self.base is QQ or isinstance(self.base, PrimeField) else 0

    @cached_property
    def simple_form(self) -> SimpleForm:
        """The field as one extension of Q or the prime field, which it is if it has an `absolute_degree`."""
        from bezout.domains.extensions.primitive_element import simple_form

        return simple_form(self)

    def reduce(self, f: Any) -> Residue:
        return Residue(self, f % self.modulus) if self._is_short_in_flint(f) else super().reduce(f)

    def _is_short_in_flint(self, f: Any) -> bool:
        """Whether f is FLINT's, and too short for a division to need a guard."""
        return isinstance(f, _FLINT_POLYNOMIALS) and len(f) <= 2 * self.degree

    def reciprocal(self, a: Residue) -> Residue | None:
        if not a or not self._is_short_in_flint(a.representative):
            return super().reciprocal(a)
        return Residue(self, a.representative.xgcd(self.modulus)[1])


class _NumberField(ExtensionField, PolynomialFactorizationExplicit[Residue], HasPolynomialGcd[Residue]):
    """An extension in characteristic 0."""

    @cached_property
    def _flat(self) -> FlatRing:
        from bezout.domains.extensions.flat import FlatRing

        return FlatRing(self.simple_form, 1)

    def _flattened(self, ring: UnivariatePolynomials[P, Residue], f: P) -> Any:
        return self._flat.from_terms(((k,), c) for k, c in ring.terms(f))

    def polynomial_gcd(self, ring: UnivariatePolynomials[P, Residue], f: P, g: P) -> P | None:
        """A short remainder sequence costs less than the primes. In a large field its inverses grow too fast."""
        low, high = sorted((ring.degree(f), ring.degree(g)))
        if not self.absolute_degree or low <= (3 if self.absolute_degree <= 4 else 1) or high > limits.DEGREE:
            return None
        from bezout.domains.extensions.modular import modular_gcd

        found = modular_gcd(self._flat, self._flattened(ring, f), self._flattened(ring, g))
        return ring.from_terms((k, c) for (k,), c in self._flat.terms(found))

    def irreducible_factors(self, ring: PolynomialsOverGcdDomain[P, Residue], f: P) -> list[P]:
        k_x = univariate_polynomials(self.base, ring.variable)
        return trager(ring, square_free_part(ring, f), self.generator, k_x, partial(self._norm, ring, k_x))

    def _norm(self, ring: UnivariatePolynomials[P, Residue], k_x: UnivariatePolynomials[Any, Any], g: P) -> Any:
        """The product of the conjugates of g, which is Res_t(p(t), g(t, x))."""
        if self.base is QQ:
            norm = self._flat.modulus.resultant(self._flattened(ring, g), 1)
            return k_x.from_terms((int(a[0]), c) for a, c in norm.terms())
        k_x_t = univariate_polynomials(k_x, self.polynomials.variable)
        p = k_x_t.mapped(self.polynomials, self.polynomials.normal(self.modulus), k_x.constant)  # type: ignore[attr-defined]
        columns = (k_x.mapped(ring, g, lambda c, j=j: self.coordinates(c)[j]) for j in range(self.degree))  # type: ignore[misc]
        return resultant(k_x_t, p, k_x_t.from_terms(enumerate(columns)))


class _GaloisField(ExtensionField, PolynomialFactorizationExplicit[Residue], HasPolynomialGcd[Residue]):
    """An extension of a finite field. FLINT has gcds and factoring in one variable over it."""

    @cached_property
    def _flint(self) -> Any:
        p = self.characteristic
        modulus = fmpz_mod_poly_ctx(p)([int(c) for c in self.simple_form.field.modulus.coeffs()]).monic()
        field: Any = fq_default_ctx(modulus=modulus, fq_type="FQ_NMOD" if p <= sys.maxsize else "FQ")
        return fq_default_poly_ctx(field)

    def _to_flint(self, ring: UnivariatePolynomials[P, Residue], f: P) -> Any:
        field, into = self._flint.base_field(), self.simple_form.into
        coefficients = [field.zero()] * (ring.degree(f) + 1)
        for k, c in ring.terms(f):
            coefficients[k] = field([int(a) for a in into(c).representative.coeffs()])
        return self._flint(coefficients)

    def _from_flint(self, ring: UnivariatePolynomials[P, Residue], f: Any) -> P:
        field, back = self.simple_form.field, self.simple_form.back
        terms = ((k, enumerate(map(int, c.to_list()))) for k, c in enumerate(f.coeffs()) if not c.is_zero())
        return ring.from_terms((k, back(Residue(field, field.polynomials.from_terms(c)))) for k, c in terms)

    def polynomial_gcd(self, ring: UnivariatePolynomials[P, Residue], f: P, g: P) -> P | None:
        if not self.absolute_degree or max(ring.degree(f), ring.degree(g)) > limits.DEGREE:
            return None
        return self._from_flint(ring, self._to_flint(ring, f).gcd(self._to_flint(ring, g)))

    def irreducible_factors(self, ring: PolynomialsOverGcdDomain[P, Residue], f: P) -> list[P]:
        limits.check_degree(ring.degree(f))
        if not self.absolute_degree:
            return cantor_zassenhaus(ring, square_free_part(ring, f))
        return [self._from_flint(ring, g) for g, _ in self._to_flint(ring, f).factor()[1]]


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
def number_field(polynomials: UnivariatePolynomials[Any, Any], modulus: Any) -> ExtensionField:
    """k[x]/(p) in characteristic 0, for a p that the caller knows to be irreducible."""
    return _NumberField(polynomials, modulus)


@constructor
def galois_field(polynomials: UnivariatePolynomials[Any, Any], modulus: Any) -> ExtensionField:
    """k[x]/(p) over a finite field, for a p that the caller knows to be irreducible."""
    return _GaloisField(polynomials, modulus)
