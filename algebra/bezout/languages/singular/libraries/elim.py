"""elim.lib: elimination and saturation."""

from __future__ import annotations

from collections.abc import Callable

from bezout.homology.operations import saturation
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.operations import eliminate, variables_in
from bezout.languages.singular.dispatch import Library
from bezout.languages.singular.entries import as_module, like
from bezout.languages.singular.state import State
from bezout.languages.singular.values import IntVec, List, Value
from bezout.polynomials import Polynomial

procedure = Library("elim.lib")
_RING = "ring r = 0,(x,y,z),dp; "


@procedure("sat", example=_RING + "sat(ideal(x2y, xz), ideal(x));")
def sat(state: State, m: Ideal | Module, j: Ideal) -> List:
    """The list of the saturation, and of the least power of J whose quotient gives it."""
    saturated, exponent = saturation(state.ambient(), as_module(m), j)
    return List([like(m, saturated), exponent])


@procedure("elim", "elim1", example=_RING + "elim(ideal(x-y, x2-z), 1..1);")
def elim(state: State, m: Ideal | Module, variables: IntVec | Polynomial) -> Value:
    """The part in which the variables of a product, or those with these numbers, do not occur."""
    return eliminate(state, m, variables)


def _selected(m: Ideal | Module, numbers: IntVec, keeps: Callable[[set[int], set[int]], bool]) -> Value:
    module, chosen = as_module(m), set(variables_in(numbers, len(m.ring.names)))
    columns = (c for c in module.nonzero().columns if keeps(chosen, {i for f in c for i in f.variables()}))
    return like(m, Module(m.ring, module.rank, tuple(columns)))


@procedure("nselect", example=_RING + "nselect(ideal(x, y, x+z), 1);")
def nselect(m: Ideal | Module, numbers: IntVec) -> Value:
    """The generators in which none of the variables with these numbers occurs."""
    return _selected(m, numbers, set.isdisjoint)


@procedure("select", example=_RING + "select(ideal(x, y, x+y), 1..2);")
def select(m: Ideal | Module, numbers: IntVec) -> Value:
    """The generators in which all of them occur."""
    return _selected(m, numbers, set.issubset)


@procedure("select1", example=_RING + "select1(ideal(x, y, z), 1..2);")
def select1(m: Ideal | Module, numbers: IntVec) -> Value:
    """The generators in which one of them occurs."""
    return _selected(m, numbers, lambda chosen, found: bool(chosen & found))
