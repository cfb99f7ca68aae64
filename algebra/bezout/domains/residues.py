"""k[x]/(p): polynomials modulo a polynomial."""

from __future__ import annotations

from random import Random
from typing import Any

from bezout.categories import CommutativeRing, EuclideanDomain, Field, UniqueFactorizationDomain, UnivariatePolynomials
from bezout.domains.construction import constructor
from bezout.domains.flint_values import hashable
from bezout.errors import BadValue, WrongType
from bezout.euclid.eea import extended_gcd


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
    """k[x]/(p), where `polynomials` is k[x] and `modulus` is p."""

    def __init__(self, polynomials: UnivariatePolynomials[Any, Any], modulus: Any) -> None:
        if not isinstance(polynomials, EuclideanDomain):
            raise WrongType("residues modulo a polynomial need coefficients in a field.")
        self.polynomials, self.modulus = polynomials, modulus
        self._euclidean: EuclideanDomain[Any] = polynomials
        self.degree = polynomials.degree(modulus)
        if self.degree < 1:
            raise BadValue("the modulus must not be a constant.")
        self.characteristic = polynomials.characteristic
        self.size = polynomials.base.size and polynomials.base.size**self.degree
        self.zero, self.one = self.from_int(0), self.from_int(1)

    @property
    def generator(self) -> Residue:
        """The class of x, which is a root of p."""
        return self.reduce(self.polynomials.x)

    def reduce(self, f: Any) -> Residue:
        return Residue(self, self._euclidean.remainder(f, self.modulus))

    def from_int(self, n: int) -> Residue:
        return Residue(self, self.polynomials.from_int(n))

    def random(self, rng: Random) -> Residue:
        return self.reduce(self.polynomials.random(rng))

    def reciprocal(self, a: Residue) -> Residue | None:
        """If s*a + t*p == 1, then s*a == 1 modulo p."""
        d, s, _ = extended_gcd(self._euclidean, a.representative, self.modulus)
        return self.reduce(s) if d == self.polynomials.one else None


class ExtensionField(ResidueRing, Field[Residue]):
    """k[x]/(p) for an irreducible p."""


@constructor
def residue_ring(polynomials: UnivariatePolynomials[Any, Any], modulus: Any) -> ResidueRing:
    """k[x]/(p). It is a field exactly when p is irreducible, and is known as one where k[x] can factor."""
    irreducible = isinstance(polynomials, UniqueFactorizationDomain) and polynomials.is_prime(modulus)
    return ExtensionField(polynomials, modulus) if irreducible else ResidueRing(polynomials, modulus)
