"""Standard bases and normal forms of columns of polynomials, under an ordering that is not global."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from bezout import groebner
from bezout.groebner.local import bases
from bezout.groebner.local.lazard import GlobalMethods
from bezout.ideals.module import Column
from bezout.polynomials import FreeModule, PolynomialRing, Vector


def standard_basis(ring: PolynomialRing, rank: int, columns: Sequence[Column], proof: bool) -> list[Column]:
    methods = GlobalMethods(partial(groebner.groebner_basis, proof=proof), groebner.normal_forms)
    if rank == 1:
        return [(g,) for g in bases.standard_basis(ring, 1, [f for (f,) in columns], methods)]
    free = FreeModule(ring, rank)
    found = bases.standard_basis(free.flat_ring, rank, [free.vector(column).flat for column in columns], methods)
    return [tuple(Vector(free, g).entries()) for g in found]


def normal_forms(
    ring: PolynomialRing, rank: int, columns: Sequence[Column], divisors: Sequence[Column], tail: bool, is_basis: bool
) -> list[Column]:
    if rank == 1:
        given, by = [f for (f,) in columns], [g for (g,) in divisors]
        return [(f,) for f in bases.normal_forms(ring, 1, given, by, tail, is_basis)]
    free = FreeModule(ring, rank)
    given, by = ([free.vector(column).flat for column in each] for each in (columns, divisors))
    found = bases.normal_forms(free.flat_ring, rank, given, by, tail, is_basis)
    return [tuple(Vector(free, f).entries()) for f in found]
