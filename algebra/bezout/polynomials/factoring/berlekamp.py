"""Berlekamp's method of factoring a monic, square-free f over a field of q elements (Berlekamp 1967)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Generic, NamedTuple

from bezout.categories import P
from bezout.euclid.finite_factoring import cantor_zassenhaus, power_modulo
from bezout.linear.echelon import null_space


class Split(NamedTuple, Generic[P]):
    """u is the product of the gcd(u, v - s), where v is element j of the basis, from 1. `gcds` has each (s, gcd)."""

    u: P
    j: int
    gcds: list[tuple[Any, P]]


def frobenius_powers(ring: Any, f: P) -> Iterator[P]:
    """x^(q*i) modulo f for 0 <= i < deg f: the images of the monomials under the linear map v -> v^q."""
    h, power = power_modulo(ring, ring.x, ring.base.size, f), ring.one
    for _ in range(ring.degree(f)):
        yield power
        power = ring.remainder(power * h, f)


def fixed_polynomials(ring: Any, powers: Sequence[P]) -> list[P]:
    """A basis of the v with v^q == v modulo f, starting with 1. They are the v that are constant modulo each prime."""
    return _relations(ring, [h - ring.monomial(ring.base.one, i) for i, h in enumerate(powers)], len(powers))


def splits(ring: Any, f: P, basis: Sequence[P]) -> Iterator[Split[P]]:
    """Split f until there are as many factors as the basis has elements. Some element separates any two primes."""
    factors = [f]
    for j, v in enumerate(basis[1:], 2):
        for u in list(factors):
            if len(factors) < len(basis) and ring.degree(ring.remainder(v, u)) > 0:
                gcds = [(s, ring.gcd(u, v - ring.constant(s))) for s in _values(ring, v, u, len(basis))]
                yield Split(u, j, gcds)
                factors = [w for w in factors if w != u] + [g for _, g in gcds]


def _values(ring: Any, v: P, u: P, most: int) -> list[Any]:
    """The constants s for which gcd(u, v - s) is not 1.

    They are the roots of the minimal polynomial of v modulo u, so a large field need not be searched.
    """
    powers = [ring.one]
    for _ in range(min(most, ring.degree(u))):
        powers.append(ring.remainder(powers[-1] * v, u))
    minimal = _relations(ring, powers, ring.degree(u))[0]
    return sorted((-ring.coefficient(g, 0) for g in cantor_zassenhaus(ring, minimal)), key=ring.base.index_of)


def _relations(ring: Any, polynomials: Sequence[P], n: int) -> list[P]:
    """A basis of the linear relations c among polynomials of degree below n, each as the monic sum of c[i]*x^i."""
    rows = [[ring.coefficient(h, k) for h in polynomials] for k in range(n)]
    return [ring.from_terms((i, c) for i, c in enumerate(v) if c) for v in null_space(ring.base, rows)]
