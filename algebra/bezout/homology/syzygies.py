"""Relations among generators.

All come from one idea: write each generator above a unit vector that records it, and compute a standard basis under an
ordering that clears the upper rows first.
"""

from __future__ import annotations

from typing import NamedTuple

from bezout.errors import BadValue
from bezout.ideals.ambient import Ambient
from bezout.ideals.module import Module
from bezout.polynomials import Block, Ordering


def _recorded(ambient: Ambient, m: Module, ignored: Module | None = None) -> Module:
    """A standard basis of the columns (m_j, e_j) and (ignored_j, 0), for an ambient that compares rows first."""
    stacked = m.above(Module.free(m.ring, len(m.columns)))
    return ambient.basis((stacked.beside(ignored) if ignored else stacked).in_ring(ambient.ring))


def _rows_first(ambient: Ambient, blocks: list[Block]) -> Ambient:
    return ambient.with_ordering(Ordering((Block("c"), *blocks)))


def kernel(ambient: Ambient, m: Module, n: Module | None = None) -> Module:
    """Generators of all x for which m*x lies in n: the syzygies of m, or a presentation of (m + n)/n.

    Localising is exact, so generators over the polynomial ring serve for every ordering.
    """
    m = Module.of(m.ring, m.columns, n.rank if n else m.rank) if n and n.rank > m.rank else m
    basis = _recorded(_rows_first(ambient, ambient.fast_blocks), m, n)
    found = tuple(column[m.rank :] for column in basis.columns if not any(column[: m.rank]))
    return Module(basis.ring, len(m.columns), found).in_ring(m.ring)


class Representation(NamedTuple):
    """dividends * units == divisors * quotients + remainders, where `units` is diagonal: 1 for a global ordering."""

    quotients: Module
    remainders: Module
    units: Module


def division(ambient: Ambient, dividends: Module, divisors: Module) -> Representation:
    """The remainder is zero exactly for the dividends that lie in the module, whatever its generators are."""
    ring, rank, count = ambient.ring, max(dividends.rank, divisors.rank), len(divisors.columns)
    work = _rows_first(ambient, ring.ordering.monomial_blocks)
    basis = _recorded(work, Module.of(ring, divisors.columns, rank))
    leading = Module.of(work.ring, (column for column in basis.columns if any(column[:rank])), rank + count + 1)
    # A last row, which starts as 1, records the unit by which Mora's normal form multiplies.
    marked = [(*column, *[ring.zero] * (rank + count - len(column)), ring.one) for column in dividends.columns]
    done = work.normal_forms(Module.of(ring, marked, leading.rank).in_ring(work.ring), leading).in_ring(ring)
    units = Module.of(ring, ([ring.zero] * j + [column[-1]] for j, column in enumerate(done.columns)))
    return Representation(done.part(rank, rank + count).map(lambda f: -f), done.part(0, rank), units)


def lift(ambient: Ambient, m: Module, submodule: Module) -> Representation:
    found = division(ambient, submodule, m)
    if found.remainders:
        outside = next(j for j, column in enumerate(found.remainders.columns, 1) if any(column))
        raise BadValue(f"generator {outside} of the second argument does not lie in the first.")
    return found
