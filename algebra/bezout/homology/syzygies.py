"""Relations among generators.

All come from one idea: write each generator above a unit vector that records it, and compute a standard basis under an
ordering that clears the upper rows first.
"""

from __future__ import annotations

from operator import sub
from typing import NamedTuple

from bezout.categories import Field
from bezout.errors import BadValue
from bezout.groebner.division import Divisors
from bezout.ideals.ambient import Ambient
from bezout.ideals.module import Module
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing, polynomial_ring


def _recorded(m: Module) -> Module:
    """The columns (m_j, e_j)."""
    return m.above(Module.free(m.ring, len(m.columns)))


def _unmarked(f: Polynomial, ring: PolynomialRing) -> Polynomial:
    """Without the last two variables, whose exponents are the same in each term."""
    size = len(ring.names)
    if not f:
        return ring.zero
    if f.listed and ring.ordering.is_global and (parts := f.listed.by_component(size)):
        [part] = parts.values()
        if listed := part.reordered(ring.ordering):
            return Polynomial(ring, None, listed)
    return ring.from_terms((a[:size], c) for a, c in f.terms())


class _Marked:
    """The columns (m_j, e_j) and (n_j, 0), under a global ordering that clears the upper rows first.

    One that compared all rows first would cost as much as a lexicographic ordering. So each row is marked with a
    monomial in two more variables: s for the upper rows, and a power of h for the degree that its unit vector has.
    """

    def __init__(self, ambient: Ambient, m: Module, n: Module | None = None) -> None:
        ring, weights, size = m.ring, ambient.weights, len(m.ring.names)
        shifts = list((m.beside(n) if n else m).homogeneous_shifts(weights) or [0] * m.rank)
        shifts += [
            max((f.degree(weights) + d for f, d in zip(c, shifts, strict=False) if f), default=0) for c in m.columns
        ]
        self._marks = [(int(i < m.rank), d - min(shifts)) for i, d in enumerate(shifts)]
        s_first = Block("a", size + 2, (*[0] * size, 1, 0))
        by_degree = Block("a", size + 2, (*weights, 0, 1))
        ordering = Ordering((s_first, by_degree, *ambient.fast_blocks, Block("lp", 2), Block("c")))
        self.ambient = Ambient(polynomial_ring(ring.base, (*ring.names, "<s>", "<h>"), ordering), (), ambient.proof)
        given = ambient.with_relations(_recorded(m).beside(n) if n else _recorded(m))
        self.basis = self.ambient.basis(self.marked(given))

    def marked(self, m: Module) -> Module:
        ring = self.ambient.ring
        columns = (
            [
                ring.from_terms((a + mark, c) for a, c in f.terms()) if f else ring.zero
                for f, mark in zip(column, self._marks, strict=False)
            ]
            for column in m.columns
        )
        return Module.of(ring, columns, len(self._marks))


def kernel(ambient: Ambient, m: Module, n: Module | None = None) -> Module:
    """Generators of all x for which m*x lies in n: the syzygies of m, or a presentation of (m + n)/n.

    Localising is exact, so generators over the polynomial ring serve for every ordering.
    """
    m = Module.of(m.ring, m.columns, n.rank) if n and n.rank > m.rank else m
    ring, basis = m.ring, _Marked(ambient, m, n).basis
    lower = Module(basis.ring, len(m.columns), tuple(c[m.rank :] for c in basis.columns if not any(c[: m.rank])))
    found = lower.map(lambda f: _unmarked(f, ring), ring)
    if not ambient.relations:
        return found
    entries = Module(ring, 1, tuple((f,) for column in found.columns for f in column if f))
    remainders = (r for (r,) in ambient.normal_forms(entries, Module(ring, 1, (), is_basis=True)).columns)
    return Module(ring, found.rank, tuple(c for c in found.columns if sum(len(next(remainders)) for f in c if f)))


class Representation(NamedTuple):
    """dividends * units == divisors * quotients + remainders, where `units` is diagonal: 1 for a global ordering."""

    quotients: Module
    remainders: Module
    units: Module


def division(ambient: Ambient, dividends: Module, divisors: Module) -> Representation:
    """The remainder is zero exactly for the dividends that lie in the module, whatever its generators are."""
    ring, rank, is_basis = ambient.ring, max(dividends.rank, divisors.rank), divisors.is_basis
    dividends, divisors = (Module.of(ring, m.columns, rank) for m in (dividends, divisors))
    if not ring.ordering.is_global:
        return _division_with_units(ambient, dividends, divisors)
    count, units = len(divisors.columns), Module.free(ring, len(dividends.columns))
    if is_basis and rank == 1 and not ambient.relations and isinstance(ring.base, Field):
        by = Divisors(ring, (g for (g,) in divisors.columns))
        found = [by.divide(f) for (f,) in dividends.columns]
        return Representation(
            Module.of(ring, (q for q, _ in found), count), Module.of(ring, ([r] for _, r in found), 1), units
        )
    remainders = ambient.normal_forms(dividends, ambient.basis(divisors))
    pairs = zip(dividends.columns, remainders.columns, strict=True)
    negated = Module.of(ring, (tuple(map(sub, r, f)) for f, r in pairs), rank)
    work = _Marked(ambient, divisors)
    quotients = work.ambient.normal_forms(work.marked(negated), work.basis).part(rank, rank + count)
    return Representation(quotients.map(lambda f: _unmarked(f, ring), ring), remainders, units)


def _division_with_units(ambient: Ambient, dividends: Module, divisors: Module) -> Representation:
    ring, rank, count = ambient.ring, divisors.rank, len(divisors.columns)
    work = ambient.with_ordering(Ordering((Block("c"), *ring.ordering.monomial_blocks)))
    basis = work.basis(_recorded(divisors).in_ring(work.ring))
    leading = Module.of(work.ring, (column for column in basis.columns if any(column[:rank])), rank + count + 1)
    # A last row, which starts as 1, records the unit by which Mora's normal form multiplies.
    marked = [(*column, *[ring.zero] * count, ring.one) for column in dividends.columns]
    done = work.normal_forms(Module.of(ring, marked, leading.rank).in_ring(work.ring), leading).in_ring(ring)
    units = Module.of(ring, ([ring.zero] * j + [column[-1]] for j, column in enumerate(done.columns)))
    return Representation(done.part(rank, rank + count).map(lambda f: -f), done.part(0, rank), units)


def lift(ambient: Ambient, m: Module, submodule: Module) -> Representation:
    found = division(ambient, submodule, m)
    if found.remainders:
        outside = next(j for j, column in enumerate(found.remainders.columns, 1) if any(column))
        raise BadValue(f"generator {outside} of the second argument does not lie in the first.")
    return found
