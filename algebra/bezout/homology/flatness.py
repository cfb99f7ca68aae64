"""Fitting ideals, and what they say about where a cokernel is free."""

from __future__ import annotations

from itertools import pairwise

from bezout.homology.operations import quotient_by_module
from bezout.homology.pruning import pruned
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.linear.minors import minors


def fitting_ideal(R: QuotientRing, m: Module, k: int) -> Ideal:
    """A standard basis. It vanishes at the points where the cokernel needs more than k generators."""
    ring, small = m.ring, pruned(R, m).module
    found = minors(ring, small.rows, small.rank - k) if k < small.rank else [[ring.one]]
    return R.basis(Module.of(ring, ([f] for row in found for f in row), 1)).ideal


def _is_everything(R: QuotientRing, basis: Ideal) -> bool:
    return any(map(R.is_unit, basis.generators))


def is_locally_free(R: QuotientRing, m: Module, rank: int) -> bool:
    below, at = (fitting_ideal(R, m, k) for k in (rank - 1, rank))
    return not any(below.generators) and _is_everything(R, at)


def flattening_strata(R: QuotientRing, m: Module) -> list[Ideal]:
    """The Fitting ideals other than 0 and 1, which increase. Where one vanishes and the next does not, m is free."""
    found = (fitting_ideal(R, m, k) for k in range(m.rank))
    return [ideal for ideal in found if any(ideal.generators) and not _is_everything(R, ideal)]


def nonflat_locus(R: QuotientRing, m: Module) -> Ideal:
    """m is free of rank k at a point where F(k) does not vanish, and F(k-1) is zero nearby: Ann F(k-1) does not."""
    ring, total = m.ring, Module(m.ring, 1, ())
    for earlier, ideal in pairwise(fitting_ideal(R, m, k) for k in range(-1, m.rank + 1)):
        below = Module.of(ring, [earlier.generators])
        killers = quotient_by_module(R, Module(ring, below.rank, ()), below)
        total = total.beside(Module.of_ideal(killers * ideal))
    return R.basis(total).ideal


def is_flat(R: QuotientRing, m: Module) -> bool:
    return _is_everything(R, nonflat_locus(R, m))
