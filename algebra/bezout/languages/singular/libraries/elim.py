"""elim.lib: elimination and saturation."""

from __future__ import annotations

from collections.abc import Callable

from bezout.errors import BadValue
from bezout.homology.operations import saturation
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.operations import eliminate, variables_in
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_matrix, as_module, like
from bezout.languages.singular.values.types import IntVec, List, Value
from bezout.linear import Matrix
from bezout.polynomials import Polynomial

procedure = Library("elim.lib")
_RING = "ring r = 0,(x,y,z),dp; "


@procedure("sat", example=_RING + "sat(ideal(x2y, xz), ideal(x));")
def sat(state: State, m: Ideal | Module, j: Ideal) -> List:
    """The list of the saturation, and of the least power of J whose quotient gives it."""
    saturated, exponent = saturation(state.quotient_ring(), as_module(m), j)
    return List([like(m, saturated), exponent])


@procedure("elim", "elim1", "elim2", example=_RING + "elim(ideal(x-y, x2-z), 1..1);")
def elim(state: State, m: Ideal | Module, variables: IntVec | Polynomial, method: str = "", other: str = "") -> Value:
    """The part in which the variables of a product, or those with these numbers, do not occur. The names of methods
    change nothing."""
    return eliminate(state, m, variables)


def _range(m: Ideal | Module, first: int, last: int) -> IntVec:
    if not 1 <= first <= last <= len(m.ring.names):
        raise BadValue(f"the variables are numbered from 1 to {len(m.ring.names)}, and the lower number comes first.")
    return IntVec(list(range(first, last + 1)))


@procedure("elim")
def elim_range(state: State, m: Ideal | Module, first: int, last: int) -> Value:
    """As older texts write first..last."""
    return eliminate(state, m, _range(m, first, last))


def _selected(m: Value, numbers: IntVec, keeps: Callable[[set[int], set[int]], bool]) -> Value:
    if isinstance(m, Matrix):
        return as_matrix(_selected(Module.of_matrix(m.entries[0].ring, m), numbers, keeps))
    module, chosen = as_module(m), set(variables_in(numbers, len(m.ring.names)))
    kept = (v for v in module.vectors if v and keeps(chosen, {i for f in v.components.values() for i in f.variables()}))
    return like(m, Module(m.ring, module.rank, tuple(kept)))


@procedure("nselect", example=_RING + "nselect(ideal(x, y, x+z), 1);")
def nselect(m: Ideal | Module | Matrix[Polynomial], numbers: IntVec) -> Value:
    """The generators in which none of the variables with these numbers occurs."""
    return _selected(m, numbers, set.isdisjoint)


@procedure("nselect")
def nselect_range(m: Ideal | Module, first: int, last: int) -> Value:
    return nselect(m, _range(m, first, last))


@procedure("select", example=_RING + "select(ideal(x, y, x+y), 1..2);")
def select(m: Ideal | Module | Matrix[Polynomial], numbers: IntVec) -> Value:
    """The generators in which all of them occur."""
    return _selected(m, numbers, set.issubset)


@procedure("select1", example=_RING + "select1(ideal(x, y, z), 1..2);")
def select1(m: Ideal | Module | Matrix[Polynomial], numbers: IntVec) -> Value:
    """The generators in which one of them occurs."""
    return _selected(m, numbers, lambda chosen, found: bool(chosen & found))
