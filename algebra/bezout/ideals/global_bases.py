"""Gröbner bases and normal forms of modules, under a global ordering. A module of rank 1 enters as its ideal."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from bezout import groebner
from bezout.ideals.module import Column, Module
from bezout.modules import FreeModule, Vector
from bezout.polynomials import Polynomial, PolynomialRing


def _flattening(m: Module) -> tuple[PolynomialRing, Callable[[Vector], Polynomial], Callable[[Polynomial], Vector]]:
    """The ring that the engine works in, the way there, and the way back."""
    ring = m.ring
    if m.rank == 1:
        return ring, lambda v: v.entry(0), lambda f: Vector(ring, {0: f} if f else {})
    free = FreeModule(ring, m.rank)
    return free.flat_ring, free.flat, free.vector


def basis(m: Module, proof: bool) -> tuple[Vector, ...]:
    """The reduced Gröbner basis."""
    ring, flat, vector = _flattening(m)
    return tuple(map(vector, groebner.groebner_basis(ring, list(map(flat, m.vectors)), proof)))


def remainders(vectors: Sequence[Vector], divisors: Module, tail: bool) -> tuple[Vector, ...]:
    """Unless the divisors are a basis, the remainders depend on their choice. Singular mostly takes the shortest."""
    if not divisors.vectors:
        return tuple(vectors)
    ring, flat, vector = _flattening(divisors)
    given, by = list(map(flat, vectors)), list(map(flat, divisors.vectors))
    if tail and divisors.is_basis:
        return tuple(map(vector, groebner.normal_forms(given, by)))
    by = sorted(by, key=lambda g: (len(g), ring.ordering.key(g.leading_monomial)), reverse=True)[::-1]
    return tuple(vector(groebner.normal_form(f, by, tail)) for f in given)


def standard_basis(ring: PolynomialRing, rank: int, columns: Sequence[Column], proof: bool) -> list[Column]:
    """`basis`, for columns that are written out."""
    return [v.padded(rank) for v in basis(Module.of(ring, columns, rank), proof)]


def normal_forms(
    ring: PolynomialRing, rank: int, columns: Sequence[Column], divisors: Sequence[Column], tail: bool, is_basis: bool
) -> list[Column]:
    """`remainders`, for columns that are written out."""
    by = Module(ring, rank, tuple(Vector.of(ring, column) for column in divisors), is_basis)
    return [v.padded(rank) for v in remainders([Vector.of(ring, column) for column in columns], by, tail)]
