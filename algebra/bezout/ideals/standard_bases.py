"""Standard bases and normal forms of modules, under any ordering. A module of rank 1 enters as its ideal."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from bezout import groebner
from bezout.ideals.module import Module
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
    """The standard basis, which under a global ordering is the reduced one."""
    ring, flat, vector = _flattening(m)
    given, global_basis = list(map(flat, m.vectors)), partial(groebner.groebner_basis, proof=proof)
    if m.ring.ordering.is_global:
        return tuple(map(vector, global_basis(ring, given)))
    from bezout.groebner.local import bases as local
    from bezout.groebner.local.lazard import GlobalMethods

    methods = GlobalMethods(global_basis, groebner.normal_forms)
    return tuple(map(vector, local.standard_basis(ring, m.rank, given, methods)))


def eliminated(m: Module, variables: Sequence[int], proof: bool) -> Module:
    """The reduced basis of the vectors that are free of these variables. The ordering is global, and ends with `C`."""
    ring, flat, vector = _flattening(m)
    return Module(m.ring, m.rank, tuple(map(vector, groebner.eliminate(ring, map(flat, m.vectors), variables, proof))))


def remainders(vectors: Sequence[Vector], divisors: Module, tail: bool) -> tuple[Vector, ...]:
    """Unless the divisors are a basis, the remainders depend on their choice. Singular mostly takes the shortest."""
    is_global = divisors.ring.ordering.is_global
    if is_global and not divisors.vectors:
        return tuple(vectors)
    ring, flat, vector = _flattening(divisors)
    given, by = list(map(flat, vectors)), list(map(flat, divisors.vectors))
    if not is_global:
        from bezout.groebner.local import bases as local

        return tuple(map(vector, local.normal_forms(ring, divisors.rank, given, by, tail, divisors.is_basis)))
    if tail and divisors.is_basis:
        return tuple(map(vector, groebner.normal_forms(given, by)))
    by = sorted(by, key=lambda g: (len(g), ring.ordering.key(g.leading_monomial)), reverse=True)[::-1]
    return tuple(vector(groebner.normal_form(f, by, tail)) for f in given)
