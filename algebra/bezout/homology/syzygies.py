"""Relations among generators.

All come from one idea: write each generator above a unit vector that records it, and compute a standard basis under an
ordering that clears the upper rows first (Greuel and Pfister 2008).
"""

from __future__ import annotations

from functools import lru_cache
from operator import sub
from typing import NamedTuple

from bezout import groebner
from bezout.categories import Field, UniqueFactorizationDomain
from bezout.errors import BadValue
from bezout.groebner.division import Divisors
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.modules import EliminatingModule, Vector
from bezout.polynomials import Block, Ordering, Polynomial


def _recorded(m: Module) -> Module:
    """The columns (m_j, e_j)."""
    vectors = (Vector(m.ring, {**v.components, j: m.ring.one}) for j, v in enumerate(m.vectors, m.rank))
    return Module(m.ring, m.rank + len(m.vectors), tuple(vectors))


def _recording_basis(R: QuotientRing, m: Module, n: Module | None = None) -> tuple[EliminatingModule, list[Polynomial]]:
    """The flat Gröbner basis of the columns (m_j, e_j) and (n_j, 0), under an ordering that clears the upper rows."""
    ring, weights = m.ring, R.weights
    upper = (m.beside(n) if n else m).homogeneous_shifts(weights)
    if upper is None:
        shifts = [0] * m.rank + [max((f.degree(weights) for f in v.components.values()), default=0) for v in m.vectors]
    else:
        shifts = [*upper, *m.column_degrees(upper, weights)]
    is_exact = isinstance(ring.base, Field) and isinstance(ring, UniqueFactorizationDomain)
    is_graded = is_exact and upper is not None and R.grading(Module(ring, 1, ())) is not None
    free = EliminatingModule(ring, R.fast_block, shifts, m.rank, is_graded)
    given = R.with_relations(_recorded(m).beside(n) if n else _recorded(m)).nonzero()
    return free, groebner.groebner_basis(free.flat_ring, map(free.flat, given.vectors), R.proof) if given else []


_recorded_divisors = lru_cache(2)(_recording_basis)  # A loop divides by one module many times.


def kernel(R: QuotientRing, m: Module, n: Module | None = None) -> Module:
    """Generators of all x for which m*x lies in n: the syzygies of m, or a presentation of (m + n)/n.

    Localising is exact, so generators over the polynomial ring serve for every ordering.
    """
    m = m.widened(n.rank) if n and n.rank > m.rank else m
    free, basis = _recording_basis(R, m, n)
    found = [free.vector(g).part(m.rank, free.rank) for g in basis if free.is_cleared(g)]
    return Module(m.ring, len(m.vectors), tuple(_nonzero_in_quotient(R, found) if R.relations else found))


def _nonzero_in_quotient(R: QuotientRing, basis: list[Vector]) -> list[Vector]:
    """The elements of a reduced basis that are not zero modulo the relations, whose multiples it generates too.

    Over a field its tails are reduced by the relations. So unless the ring is localised, two entries are not both zero.
    """
    ring = R.ring
    is_reduced = ring.ordering.is_global and isinstance(ring.base, Field)
    doubtful = [
        (j, f) for j, v in enumerate(basis) if not is_reduced or len(v.components) == 1 for f in v.components.values()
    ]
    entries = Module(ring, 1, tuple(Vector(ring, {0: f}) for _, f in doubtful))
    remainders = R.normal_forms(entries, Module(ring, 1, (), is_basis=True)).vectors
    zero = {j for j, _ in doubtful} - {j for (j, _), r in zip(doubtful, remainders, strict=True) if r}
    return [v for j, v in enumerate(basis) if j not in zero]


class Representation(NamedTuple):
    """dividends * units == divisors * quotients + remainders, where `units` is diagonal: 1 for a global ordering."""

    quotients: Module
    remainders: Module
    units: Module


def division(R: QuotientRing, dividends: Module, divisors: Module) -> Representation:
    """The remainder is zero exactly for the dividends that lie in the module, whatever its generators are."""
    return _divided(R, dividends, divisors, canonical=True)


def lift(R: QuotientRing, m: Module, submodule: Module) -> Representation:
    """The generators of a submodule as combinations of those of m."""
    found = _divided(R, submodule, m, canonical=False)
    if found.remainders:
        outside = next(j for j, v in enumerate(found.remainders.vectors, 1) if v)
        raise BadValue(f"generator {outside} of the second argument does not lie in the first.")
    return found


def _divided(R: QuotientRing, dividends: Module, divisors: Module, canonical: bool) -> Representation:
    """Reducing (-f, 0) by the columns (m_j, e_j) leaves (-r, q) with f = m*q + r.

    A `canonical` r is the normal form under the ring's own ordering, which takes one more Gröbner basis.
    """
    ring, rank, is_basis = R.ring, max(dividends.rank, divisors.rank), divisors.is_basis
    dividends, divisors = dividends.widened(rank), divisors.widened(rank)
    if not ring.ordering.is_global:
        return _division_with_units(R, dividends, divisors)
    count, units = len(divisors.vectors), Module.free(ring, len(dividends.vectors))
    if is_basis and rank == 1 and not R.relations and isinstance(ring.base, Field):
        by = Divisors(ring, (v.entry(0) for v in divisors.vectors))
        found = [by.divide(v.entry(0)) for v in dividends.vectors]
        return Representation(
            Module.of(ring, (q for q, _ in found), count), Module.of(ring, ([r] for _, r in found), 1), units
        )
    if canonical:
        remainders = R.normal_forms(dividends, R.basis(divisors))
        dividends = Module(ring, rank, tuple(map(sub, dividends.vectors, remainders.vectors)))
    free, basis = _recorded_divisors(R, divisors)
    forms = groebner.normal_forms([free.flat(-v) for v in dividends.vectors], basis)
    left = Module(ring, free.rank, tuple(map(free.vector, forms)))
    if not canonical:
        remainders = left.with_rows(range(rank)).map(Polynomial.__neg__)
    return Representation(left.with_rows(range(rank, free.rank)), remainders, units)


@lru_cache(2)
def _local_divisors(R: QuotientRing, m: Module) -> tuple[QuotientRing, Module]:
    """The ring that compares rows first, and the part of a basis of the columns (m_j, e_j) that leads in m's rows."""
    work = R.with_ordering(Ordering((Block("c"), *R.ring.ordering.monomial_blocks)))
    basis = work.basis(_recorded(m).in_ring(work.ring))
    return work, Module(work.ring, basis.rank + 1, tuple(v for v in basis.vectors if v.part(0, m.rank)))


def _division_with_units(R: QuotientRing, dividends: Module, divisors: Module) -> Representation:
    """A last row, which starts as 1, records the unit by which Mora's normal form multiplies."""
    ring, rank, last = R.ring, divisors.rank, divisors.rank + len(divisors.vectors)
    work, leading = _local_divisors(R, divisors)
    marked = Module(ring, last + 1, tuple(Vector(ring, {**v.components, last: ring.one}) for v in dividends.vectors))
    done = work.normal_forms(marked.in_ring(work.ring), leading).in_ring(ring)
    units = tuple(Vector.of_rows(ring, {j: v.entry(last)}) for j, v in enumerate(done.vectors))
    quotients = done.with_rows(range(rank, last)).map(Polynomial.__neg__)
    return Representation(quotients, done.with_rows(range(rank)), Module(ring, len(units), units))
