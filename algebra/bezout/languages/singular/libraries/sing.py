"""sing.lib: invariants of singularities."""

from __future__ import annotations

from bezout.errors import BadValue
from bezout.homology import deformations, functors
from bezout.homology.syzygies import kernel
from bezout.ideals import Ideal, complete_intersections, singularities
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.bases import checked_basis, std
from bezout.languages.singular.builtins.invariants import dim, kbase, vdim
from bezout.languages.singular.builtins.modules import lead
from bezout.languages.singular.libraries.primdec import global_ideal
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_matrix, as_module, like, nonempty
from bezout.languages.singular.values.types import IntVec, List, Value
from bezout.linear import Matrix
from bezout.polynomials import Polynomial

procedure = Library("sing.lib")
_RING = "ring r = 0,(x,y,z),ds; "


def _equations(i: Ideal) -> list[Polynomial]:
    return [f for f in i.generators if f] or [i.ring.zero]


@procedure("milnor", example=_RING + "milnor(x3+y4+z2); milnor(ideal(x2+y2+z2, xy));")
def milnor(state: State, i: Ideal) -> int:
    """The Milnor number of a hypersurface or a complete intersection, and -1 if the singularity is not isolated."""
    mu = singularities.milnor_number(state.quotient_ring(), _equations(i), state.random)
    return -1 if mu is None else mu


@procedure("Tjurina", example=_RING + "Tjurina(x3+y4+z2);")
def tjurina_module(state: State, i: Ideal) -> Value:
    """A standard basis that presents T^1 of a hypersurface or a complete intersection."""
    found = singularities.tjurina_module(state.quotient_ring(), _equations(i))
    tau = singularities.colength(state.quotient_ring(), found)
    state.comment(f"// Tjurina number = {-1 if tau is None else tau}")
    return like(i if found.rank == 1 else found, found)


@procedure("Tjurina")
def tjurina_in_full(state: State, i: Ideal, in_full: Value) -> Value:
    """With any second argument, four values: the Tjurina number, a basis of T^1, that standard basis, and the
    Jacobian matrix beside the multiples of the equations."""
    basis, fs = tjurina_module(state, i), _equations(i)
    presentation = singularities.tjurina_presentation(i.ring, fs)
    return vdim(state, basis), kbase(state, basis), basis, like(basis, presentation)


@procedure("tjurina", example=_RING + "tjurina(x5+y5+x2y2+z2);")
def tjurina(state: State, i: Ideal) -> int:
    """The Tjurina number, and -1 if it is infinite."""
    tau = singularities.colength(
        state.quotient_ring(), singularities.tjurina_module(state.quotient_ring(), _equations(i))
    )
    return -1 if tau is None else tau


@procedure("slocus", example=_RING + "slocus(ideal(xy, xz));")
def slocus(state: State, i: Ideal) -> Ideal:
    """An ideal of the singular locus."""
    found = singularities.singular_locus(global_ideal(state, i))
    return Ideal.of(i.ring, map(i.ring.adopt, found.generators))


@procedure("dim_slocus", example=_RING + "dim_slocus(ideal(xy));")
def dim_slocus(state: State, i: Ideal) -> int:
    """The dimension of the singular locus."""
    return dim(state, state.quotient_ring().basis(Module.of_ideal(slocus(state, i))))


@procedure("tangentcone", example=_RING + "tangentcone(ideal(x2-y3, xy));")
def tangent_cone(state: State, i: Ideal, method: int = 0) -> Ideal:
    """The ideal of the tangent cone at the origin. The method changes nothing."""
    return singularities.tangent_cone(state.quotient_ring(), i)


@procedure("is_reg", example=_RING + "is_reg(x, ideal(xy));")
def is_regular(state: State, f: Polynomial, m: Ideal | Module) -> int:
    """Whether f is no zero divisor modulo the ideal or the module."""
    return int(functors.is_regular(state.quotient_ring(), [f], as_module(m))[0])


@procedure("is_regs", example=_RING + "is_regs(ideal(x, y));")
def is_regular_sequence(state: State, sequence: Ideal, m: Ideal | Module | None = None) -> int:
    """Whether the generators are a regular sequence, modulo the ideal or the module if one is given."""
    given = Module(sequence.ring, 1, ()) if m is None else as_module(m)
    answers = functors.is_regular(state.quotient_ring(), sequence.generators, given)
    if all(answers):
        state.comment(f"// elements are a regular sequence of length {len(answers)}")
    else:
        k = answers.index(False)
        state.comment(f"// elements 1..{k} are regular, {k + 1} is not regular mod 1..{k}")
    return int(all(answers))


@procedure("is_ci", example=_RING + "is_ci(ideal(xy, x+y+z));")
def dimension_sequence(state: State, i: Ideal) -> IntVec:
    """The dimension after each generator. In a complete intersection it falls by one each time."""
    R = state.quotient_ring()
    found = complete_intersections.dimensions(R, _equations(i))
    is_complete = found[-1] == R.dimension(Module(i.ring, 1, ())) - len(found)
    state.comment(f"// complete intersection of dim {found[-1]}" if is_complete else "// no complete intersection")
    state.comment("// dim-sequence:")
    return IntVec(found)


@procedure("is_is", example=_RING + "is_is(ideal(x2+y2+z2, xy));")
def singular_dimensions(state: State, i: Ideal) -> IntVec:
    """For a complete intersection, the dimension of the singular locus after each generator. 0 means isolated."""
    found = complete_intersections.singular_dimensions(state.quotient_ring(), _equations(i))
    state.comment(f"// dim of singular locus = {found[-1]}")
    state.comment("// isolated singularity if last number is 0 in dim-sequence:")
    return IntVec(found)


@procedure("is_active", example=_RING + "is_active(x+y, ideal(xy, xz));")
def is_active(state: State, f: Polynomial, m: Ideal | Module) -> int:
    """Whether f lowers the dimension of the quotient by one."""
    return int(complete_intersections.is_active(state.quotient_ring(), f, as_module(m)))


@procedure("codim", example=_RING + "codim(std(maxideal(1)), std(maxideal(3)));")
def codimension(state: State, larger: Ideal | Module, smaller: Ideal | Module) -> int:
    """The dimension of the first standard basis modulo the second as a vector space. It is -1 if that is infinite,
    and -2 if the leading terms of the second do not lie among those of the first."""
    R, m, n = state.quotient_ring(), checked_basis(state, larger), checked_basis(state, smaller, 1)
    if R.normal_forms(lead(n), lead(m)):
        return -2
    found = singularities.relative_length(R, m, n)
    return -1 if found is None else found


@procedure("locstd", example=_RING + "locstd(ideal(x2+x3, y, z));")
def local_basis(state: State, m: Ideal | Module) -> Value:
    """The standard basis, in a ring with a local degree ordering."""
    if max(m.ring.ordering.matrix[0]) >= 0:
        raise BadValue("`locstd` needs a local degree ordering, such as ds.")
    return std(state, m)


def _measured(state: State, title: str, presentation: Module) -> Module:
    basis = (
        nonempty(state.quotient_ring().basis(presentation)) if presentation.rank else Module.free(presentation.ring, 1)
    )
    state.comment(f"// dim {title} = {vdim(state, basis)}")
    return basis


@procedure("T_1", example=_RING + "T_1(ideal(xy, xz, yz));")
def first_cotangent(state: State, i: Ideal, in_full: Value = None) -> Value:
    """A standard basis that presents the first-order deformations. With any second argument there follow the
    generators of the normal module that its rows stand for, and the relations among the equations."""
    presentation, normal, relations = deformations.first_cotangent(state.quotient_ring(), _equations(i))
    basis = _measured(state, "T_1", presentation)
    if in_full is None:
        return basis.ideal if len(_equations(i)) == 1 == basis.rank else basis
    return basis, nonempty(normal), nonempty(relations)


@procedure("T_2", example=_RING + "T_2(ideal(xy, xz, yz));")
def second_cotangent(state: State, i: Ideal, in_full: Value = None) -> Module | List:
    """A standard basis that presents the module of the obstructions. With any second argument, the list of it, the
    ideal's standard basis, the relations, a presentation of them modulo Koszul's, and its maps to the ring."""
    R, fs = state.quotient_ring(), _equations(i)
    presentation, conditions, maps = deformations.second_cotangent(R, fs)
    basis = _measured(state, "T_2", presentation)
    if in_full is None:
        return basis
    relations = kernel(R, Module.of(i.ring, ([f] for f in fs)))
    return List([basis, std(state, i), *map(nonempty, (relations, conditions, maps))])


@procedure("T_12", example=_RING + "list l = T_12(ideal(xy, xz, yz));")
def both_cotangents(state: State, i: Ideal) -> List:
    """The list of the two."""
    return List([as_module(first_cotangent(state, i)), second_cotangent(state, i)])


@procedure("T_12")
def cotangents_in_full(state: State, i: Ideal, in_full: Value) -> List:
    """With any second argument there follow their dimensions; the matrices of `deform`, of the relations, and of the
    maps that T^2 is made of; and the two presentations before their standard bases were taken."""
    R, fs = state.quotient_ring(), _equations(i)
    first, normal, relations = deformations.first_cotangent(R, fs)
    second, _, maps = deformations.second_cotangent(R, fs)
    bases = _measured(state, "T_1", first), _measured(state, "T_2", second)
    matrices = map(as_matrix, (normal.times(kbase(state, bases[0])), relations, maps))
    return List([*bases, *(vdim(state, basis) for basis in bases), *matrices, nonempty(first), nonempty(second)])


@procedure("nf_icis", example=_RING + "nf_icis(ideal(xy, x2+y2+z2));")
def generic_form(state: State, i: Ideal) -> Ideal:
    """Equations of an isolated complete intersection, of which the first k define one too, for each k. Any other ideal
    comes back as it is, with a remark."""
    R, fs = state.quotient_ring(), _equations(i)
    if complete_intersections.dimensions(R, fs)[-1] != R.dimension(Module(i.ring, 1, ())) - len(fs):
        state.comment("// no complete intersection")
    elif R.dimension(singularities.tjurina_module(R, fs)) > 0:
        state.comment("// no isolated singularity")
    else:
        return Ideal.of(i.ring, complete_intersections.generic_equations(R, fs, state.random))
    return i


@procedure("deform", example=_RING + "print(deform(x2+y3+z2));")
def deform(state: State, i: Ideal) -> Matrix[Polynomial]:
    """The columns, added to the equations, give a basis of the first-order deformations."""
    presentation, normal, _ = deformations.first_cotangent(state.quotient_ring(), _equations(i))
    basis = state.quotient_ring().basis(presentation)
    if vdim(state, basis) < 0:
        raise BadValue("the first-order deformations have infinite dimension.")
    return as_matrix(normal.times(kbase(state, basis)))


@procedure("qhspectrum", example=_RING + "qhspectrum(x3+y4+z2, intvec(4,3,6));")
def spectrum(state: State, f: Polynomial, weights: IntVec) -> IntVec:
    """The weighted degree d of f, and then d times each number of its spectrum, in increasing order."""
    numbers = complete_intersections.scaled_spectrum(state.quotient_ring(), f, weights.items)
    return IntVec([f.degree(weights.items), *numbers])
