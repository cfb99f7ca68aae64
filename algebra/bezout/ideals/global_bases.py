"""Gröbner bases and normal forms of columns of polynomials, under a global ordering."""

from __future__ import annotations

from collections.abc import Sequence

from bezout import groebner
from bezout.ideals.module import Column
from bezout.polynomials import FreeModule, Polynomial, PolynomialRing, Vector


def standard_basis(ring: PolynomialRing, rank: int, columns: Sequence[Column], proof: bool) -> list[Column]:
    if rank == 1:
        return [(g,) for g in groebner.groebner_basis(ring, [f for (f,) in columns], proof)]
    free = FreeModule(ring, rank)
    return [tuple(v.entries()) for v in groebner.groebner_basis(free, map(free.vector, columns), proof)]


def normal_forms(
    ring: PolynomialRing, rank: int, columns: Sequence[Column], divisors: Sequence[Column], tail: bool, is_basis: bool
) -> list[Column]:
    def preference(g: Polynomial) -> tuple[int, tuple[int, ...]]:
        """Without a basis the remainder depends on the choice of divisors. Singular mostly takes the shortest."""
        return len(g), g.ring.ordering.key(g.leading_monomial)

    def remainders(given: list[Polynomial], by: list[Polynomial]) -> list[Polynomial]:
        if tail and is_basis:
            return groebner.normal_forms(given, by)
        by = sorted(by, key=preference, reverse=True)[::-1]
        return [groebner.normal_form(f, by, tail) for f in given]

    if not divisors:
        return list(columns)
    if rank == 1:
        return [(f,) for f in remainders([f for (f,) in columns], [g for (g,) in divisors])]
    free = FreeModule(ring, rank)
    found = remainders(*([free.vector(column).flat for column in each] for each in (columns, divisors)))
    return [tuple(Vector(free, f).entries()) for f in found]
