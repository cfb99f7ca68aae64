"""Intersections, quotients and saturations of submodules. An ideal is a module of rank 1."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce

from bezout.categories import Field, UniqueFactorizationDomain
from bezout.homology.syzygies import kernel
from bezout.ideals import Ideal, operations
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.rings import ordered_by


def _are_plain_ideals(R: QuotientRing, modules: Sequence[Module]) -> bool:
    """Whether `ideals.operations` applies: to ideals over an exact field, unless the ring is a localised quotient."""
    ring = R.ring
    is_exact = isinstance(ring.base, Field) and isinstance(ring, UniqueFactorizationDomain)
    return (
        is_exact
        and not (R.proof or (R.relations and not ring.ordering.is_global))
        and all(m.rank == 1 for m in modules)
    )


def _by_short_cut(R: QuotientRing, operation: Callable[..., Ideal], modules: Sequence[Module]) -> Module:
    """Localising commutes with intersections and quotients. A user's standard basis need not be reduced."""
    ring = R.ring
    work = ring if ring.ordering.is_global else ordered_by(ring, "dp")
    found = Module.of_ideal(operation(*(replace(m.in_ring(work).ideal, is_basis=False) for m in modules))).nonzero()
    return found if work is ring and not R.relations else R.basis(found.in_ring(ring))


def intersection(R: QuotientRing, modules: Sequence[Module]) -> Module:
    """m*x lies in n exactly for the x in the kernel."""
    if len(modules) > 1 and _are_plain_ideals(R, modules):
        return _by_short_cut(R, operations.intersection, list(map(R.with_relations, modules)))

    def meet(m: Module, n: Module) -> Module:
        m = m.widened(n.rank)
        return m.times(kernel(R, m, n))

    return R.basis(reduce(meet, modules))


def quotient_by_ideal(R: QuotientRing, m: Module, ideal: Ideal) -> Module:
    """All v with f*v in m for each f in the ideal."""
    if _are_plain_ideals(R, [m]):
        return _by_short_cut(R, operations.quotient, [R.with_relations(m), Module.of_ideal(ideal)])
    free = Module.free(m.ring, m.rank)
    return intersection(R, [kernel(R, free.map(f.__mul__), m) for f in ideal.generators])


def quotient_by_module(R: QuotientRing, m: Module, n: Module) -> Ideal:
    """All f with f*n inside m."""
    parts = [kernel(R, n.chosen([j]).widened(m.rank), m) for j in range(len(n.vectors))]
    return intersection(R, parts or [Module.free(m.ring, 1)]).ideal


def annihilator(R: QuotientRing, m: Module) -> Ideal:
    """The ideal of all f that kill the cokernel of m."""
    return quotient_by_module(R, m, Module.free(m.ring, m.rank))


def saturation(R: QuotientRing, m: Module, ideal: Ideal) -> tuple[Module, int]:
    """m : ideal^k for the least k from which on it no longer grows, and that k."""
    m, k = R.basis(m), 0
    while R.normal_forms(larger := quotient_by_ideal(R, m, ideal), m):
        m, k = larger, k + 1
    return m, k
