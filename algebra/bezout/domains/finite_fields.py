"""The fields of p^n elements."""

from __future__ import annotations

from itertools import count
from typing import Any

from bezout import limits
from bezout.domains.modular import PrimeField, integers_modulo
from bezout.domains.residues import ResidueRing, residue_ring
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import BadValue

_HIGHEST_DEGREE = 10_000


def prime_field(p: int) -> PrimeField:
    field = integers_modulo(p)
    if not isinstance(field, PrimeField):
        raise BadValue(f"{p} is not prime, so the integers modulo {p} are not a field.")
    return field


def finite_field(p: int, n: int, generator: str = "a") -> ResidueRing:
    """GF(p^n), as Z/p[x] modulo its first monic irreducible of degree n.

    Those of the form x^n + c come first, and then the others, read as numbers in base p.
    """
    if n < 1:
        raise BadValue(f"the degree of a finite field must be positive, and this one is {n}.")
    limits.check(n, _HIGHEST_DEGREE, "for the degree of a finite field")
    base = prime_field(p)
    ring: Any = univariate_polynomials(base, generator)
    # A large p may have no irreducible x^n + c at all, so the digits stay small.
    radix = min(p, 1000)
    tails = (ring.from_terms((k, base.from_int(i // radix**k % radix)) for k in range(n)) for i in count(1))
    return residue_ring(ring, next(f for tail in tails if ring.is_prime(f := ring.monomial(base.one, n) + tail)))
