"""sing.lib: invariants of singularities."""

from __future__ import annotations

from bezout.homology import functors
from bezout.ideals import Ideal, singularities
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.invariants import dim
from bezout.languages.singular.dispatch import Library
from bezout.languages.singular.entries import as_module, like
from bezout.languages.singular.libraries.primdec import global_ideal
from bezout.languages.singular.state import State
from bezout.languages.singular.values import IntVec, Value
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


@procedure("tangentcone", example=_RING + "tangentcone(ideal(x2-y3, xy));")
def tangent_cone(state: State, i: Ideal) -> Ideal:
    """The ideal of the tangent cone at the origin."""
    return singularities.tangent_cone(state.ambient(), i)


@procedure("is_reg", example=_RING + "is_reg(x, ideal(xy));")
def is_regular(state: State, f: Polynomial, m: Ideal | Module) -> int:
    """Whether f is no zero divisor modulo the ideal or the module."""
    return int(functors.is_regular(state.ambient(), [f], as_module(m))[0])


@procedure("is_regs", example=_RING + "is_regs(ideal(x, y));")
def is_regular_sequence(state: State, sequence: Ideal, m: Ideal | Module | None = None) -> int:
    """Whether the generators are a regular sequence, modulo the ideal or the module if one is given."""
    given = Module(sequence.ring, 1, ()) if m is None else as_module(m)
    answers = functors.is_regular(state.ambient(), sequence.generators, given)
    if all(answers):
        state.comment(f"// elements are a regular sequence of length {len(answers)}")
    else:
        k = answers.index(False)
        state.comment(f"// elements 1..{k} are regular, {k + 1} is not regular mod 1..{k}")
    return int(all(answers))


@procedure("is_ci", example=_RING + "is_ci(ideal(xy, x+y+z));")
def dimension_sequence(state: State, i: Ideal) -> IntVec:
    """The dimension after each generator. In a complete intersection it falls by one each time."""
    ambient, equations = state.ambient(), _equations(i)
    parts = (Module.of(i.ring, ([f] for f in equations[: k + 1])) for k in range(len(equations)))
    found = [ambient.dimension(ambient.basis(part)) for part in parts]
    is_complete = found[-1] == ambient.dimension(Module(i.ring, 1, ())) - len(found)
    state.comment(f"// complete intersection of dim {found[-1]}" if is_complete else "// no complete intersection")
    state.comment("// dim-sequence:")
    return IntVec(found)
