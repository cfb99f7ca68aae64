"""sing.lib: invariants of singularities."""

from __future__ import annotations

from bezout.ideals import Ideal, singularities
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.invariants import dim
from bezout.languages.singular.dispatch import Library
from bezout.languages.singular.entries import like
from bezout.languages.singular.libraries.primdec import global_ideal
from bezout.languages.singular.state import State
from bezout.languages.singular.values import Value
from bezout.polynomials import Polynomial

procedure = Library("sing.lib")
_RING = "ring r = 0,(x,y,z),ds; "


def _equations(i: Ideal) -> list[Polynomial]:
    return [f for f in i.generators if f] or [i.ring.zero]


@procedure("milnor", example=_RING + "milnor(x3+y4+z2); milnor(ideal(x2+y2+z2, xy));")
def milnor(state: State, i: Ideal) -> int:
    """The Milnor number of a hypersurface or a complete intersection, and -1 if the singularity is not isolated."""
    mu = singularities.milnor_number(state.ambient(), _equations(i), state.random)
    return -1 if mu is None else mu


@procedure("Tjurina", example=_RING + "Tjurina(x3+y4+z2);")
def tjurina_module(state: State, i: Ideal) -> Value:
    """A standard basis that presents T^1 of a hypersurface or a complete intersection."""
    found = singularities.tjurina_module(state.ambient(), _equations(i))
    tau = singularities.colength(state.ambient(), found)
    state.comment(f"// Tjurina number = {-1 if tau is None else tau}")
    return like(i if found.rank == 1 else found, found)


@procedure("tjurina", example=_RING + "tjurina(x5+y5+x2y2+z2);")
def tjurina(state: State, i: Ideal) -> int:
    """The Tjurina number, and -1 if it is infinite."""
    tau = singularities.colength(state.ambient(), singularities.tjurina_module(state.ambient(), _equations(i)))
    return -1 if tau is None else tau


@procedure("slocus", example=_RING + "slocus(ideal(xy, xz));")
def slocus(state: State, i: Ideal) -> Ideal:
    """An ideal of the singular locus."""
    found = singularities.singular_locus(global_ideal(state, i))
    return Ideal.of(i.ring, map(i.ring.adopt, found.generators))


@procedure("dim_slocus", example=_RING + "dim_slocus(ideal(xy));")
def dim_slocus(state: State, i: Ideal) -> int:
    """The dimension of the singular locus."""
    return dim(state, state.ambient().basis(Module.of_ideal(slocus(state, i))))
