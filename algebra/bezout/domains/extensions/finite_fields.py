"""The fields of p^n elements."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from random import Random
from typing import Any, cast

from bezout import limits
from bezout.categories import (
    CommutativeRing,
    E,
    Field,
    PolynomialsOverField,
    UniqueFactorizationDomain,
)
from bezout.domains.extensions.residues import Residue, ResidueRing, residue_ring
from bezout.domains.numbers.modular import PrimeField, integers_modulo
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import BadValue
from bezout.euclid.numbers import multiplicative_order

_HIGHEST_DEGREE = 10_000


def prime_field(p: int) -> PrimeField:
    field = integers_modulo(p)
    if not isinstance(field, PrimeField):
        raise BadValue(f"{p} is not prime, so the integers modulo {p} are not a field.")
    return field


def finite_field(p: int, n: int, generator: str = "a") -> ResidueRing:
    """GF(p^n), as Z/p[x] modulo its first irreducible of degree n."""
    return extension_by(prime_field(p), first_irreducible(prime_field(p), n), generator)


def extension_by(field: Field[E], f: Any, generator: str) -> ResidueRing:
    ring = cast(PolynomialsOverField[Any, E], univariate_polynomials(field, generator))
    extension = residue_ring(ring, ring.normal(f))
    if not isinstance(extension, Field):
        raise BadValue("this polynomial is not irreducible, so the residues modulo it are not a field.")
    return extension


def _irreducibles(field: CommutativeRing[Any], n: int) -> Iterator[Any]:
    """Monic ones of degree n. Those of the form x^n + c come first, and then the others, read as numbers in base q."""
    if n < 1:
        raise BadValue(f"the degree of a finite field must be positive, and this one is {n}.")
    limits.check(n, _HIGHEST_DEGREE, "for the degree of a finite field")
    ring: Any = univariate_polynomials(field, "x")
    assert field.size
    # A large field may have no irreducible x^n + c at all, so the digits stay small.
    digits = [field.element(i) for i in range(min(field.size, 1000))]
    if field.size > len(digits) and isinstance(field, ResidueRing):  # The first elements may all lie in a subfield.
        digits[2:] = [field.random(rng) for rng in [Random(0)] * (len(digits) - 2)]
    radix = len(digits)
    tails = (ring.from_terms((k, digits[i // radix**k % radix]) for k in range(n)) for i in count(1))
    return (f for tail in tails if ring.is_prime(f := ring.monomial(field.one, n) + tail))


def first_irreducible(field: CommutativeRing[Any], n: int) -> Any:
    return next(_irreducibles(field, n))


def first_primitive(field: Field[E], n: int) -> Any:
    """The first irreducible of degree n whose root generates all units of the extension."""
    extensions: Iterator[Any] = (extension_by(field, f, "x") for f in _irreducibles(field, n))
    return next(K.modulus for K in extensions if K.generator and multiplicative_order(K, K.generator) == K.size - 1)


def conjugates(field: ResidueRing, a: Residue) -> Iterator[Residue]:
    """a, a^q, a^(q^2), ... until they repeat, where q is the size of the field below."""
    b = a
    yield b
    while (b := field.power(b, field.base.size or 1)) != a:
        yield b


def square_root(field: Field[E], a: E) -> E | None:
    """The first element of a finite field whose square is a, if there is one."""
    ring = univariate_polynomials(field, "x")
    assert isinstance(ring, UniqueFactorizationDomain)
    linear = (p for p, _ in ring.factor(ring.x * ring.x - ring.constant(a)).factors if ring.degree(p) == 1)
    roots: list[E] = [-ring.coefficient(p, 0) for p in linear]
    return min(roots, key=field.index_of, default=None)
