"""grwalk.lib. Every walk ends in the same reduced basis, which Bezout reaches by its own change of ordering."""

from __future__ import annotations

from dataclasses import replace

from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import (
    IntVec,
)
from bezout.polynomials import Block, Ordering

procedure = Library("grwalk.lib")
_I = "ring r = 0,(x,y),lp; ideal I = x2+y2-1, xy-2; "


@procedure("gwalk", "fwalk", "twalk", "awalk1", "awalk2", example=_I + "gwalk(I);")
def walk(state: State, i: Ideal, start: IntVec | None = None, target: IntVec | None = None) -> Ideal:
    """The reduced basis under lp, or under (a(target), lp). It has `isSB` if it is one under the basering's ordering.
    The weights to start from change nothing."""
    R, n = state.quotient_ring(), len(i.ring.names)
    if not i.ring.ordering.is_global:
        raise BadValue("a Gröbner walk needs a global ordering.")
    if start and not (target and len(start.items) == len(target.items) == n and min(target.items) >= 0):
        raise BadValue(f"two vectors of {n} weights are wanted, of which none is negative.")
    weights = [Block("a", n, tuple(target.items))] if target and any(target.items) else []
    there = R.with_ordering(Ordering((*weights, Block("lp", n), Block("C"))))
    basis = there.basis(Module.of_ideal(i).in_ring(there.ring)).ideal
    found = Ideal.of(i.ring, map(i.ring.adopt, basis.generators))
    return replace(found, is_basis=not R.relations and found.leading_monomials() == basis.leading_monomials())


@procedure("awalk1", "awalk1_tmp", example=_I + "awalk1_tmp(I, 2);")
def walk_of_degree(
    state: State, i: Ideal, degree: int, start: IntVec | None = None, target: IntVec | None = None
) -> Ideal:
    """As `gwalk`. The degree of the perturbation changes nothing."""
    return walk(state, i, start, target)


@procedure("pwalk", example=_I + "pwalk(I, 2, 2);")
def perturbed_walk(
    state: State, i: Ideal, first: int, second: int, start: IntVec | None = None, target: IntVec | None = None
) -> Ideal:
    """As `gwalk`. The degrees of the perturbations change nothing."""
    return walk(state, i, start, target)
