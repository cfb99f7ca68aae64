"""Standard bases and normal forms, of ideals and modules, under every ordering and in quotient rings."""

from __future__ import annotations

from dataclasses import replace

from bezout import groebner
from bezout.categories import Field
from bezout.errors import BadValue, NotSupported
from bezout.homology.operations import quotient_by_ideal
from bezout.homology.pruning import interreduced
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.modules import simplify
from bezout.languages.singular.runtime.calls import name_of_argument
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_module, like
from bezout.languages.singular.values.grading import degree_weights, graded
from bezout.languages.singular.values.transfer import carried
from bezout.languages.singular.values.types import IntVec, Ring, Value
from bezout.modules import Vector
from bezout.polynomials import Monomial, Polynomial, monomials


def checked_basis(state: State, given: Ideal | Module, position: int = 0) -> Module:
    """Warn, as Singular does, unless it is known as a standard basis. `position` is its place among the arguments."""
    m = as_module(given)
    is_obvious = len(m.vectors) == 1 or all(v.term_count < 2 for v in m.vectors)
    is_obvious &= not (m and (state.basering().relations or not isinstance(m.ring.base, Field)))
    if not (m.is_basis or is_obvious or state.has_option("notWarnSB")):
        state.output.warn(f"// ** {name_of_argument(state, position)} is no standard basis")
    return m


@builtin(
    "std",
    "groebner",
    "slimgb",
    "sba",
    "stdfglm",
    "stdhilb",
    "qslimgb",
    example="ring r = 0,(x,y),lp; std(ideal(x2+y2-1, xy-1));",
)
def std(state: State, m: Ideal | Module) -> Value:
    """The standard basis. For a global ordering it is the reduced Gröbner basis, by increasing leading monomial."""
    given = as_module(m)
    given = graded(given) if given.shifts else given
    given = graded(given) if isinstance(m, Module) and not given.shifts else given
    if (corner := _corner(state)) is not None:
        from bezout.ideals.power_series import basis_above

        basis = basis_above(state.quotient_ring(), given, corner)
    elif state.degree_bound:
        basis = (_up_to_degree if _is_graded_ideal(given) else _stopped_at_degree)(state, given)
    else:
        basis = state.quotient_ring().basis(given)
    if not state.has_option("intStrategy") and isinstance(m.ring.base, Field) and not m.ring.characteristic:
        basis = replace(simplify(basis, 1), is_basis=basis.is_basis, shifts=basis.shifts)
    state.local_basis = basis.ideal if isinstance(m, Ideal) and m.ring.ordering.is_local else None
    return like(m, basis)


def _corner(state: State) -> Monomial | None:
    """The highest corner that `noether` gives. A global ordering has no use for it."""
    ring = state.basering()
    return ring.noether.leading_monomial if ring.noether and not ring.algebra.ordering.is_global else None


def _is_graded_ideal(m: Module) -> bool:
    return m.rank <= 1 and m.homogeneous_shifts(degree_weights(m.ring)) is not None


def _stopped_at_degree(state: State, given: Module) -> Module:
    from bezout.ideals.truncated_bases import basis_to_degree

    R = state.quotient_ring()
    found = basis_to_degree(R, given, state.degree_bound, R.weights)
    if found.is_basis:
        return R.basis(found)
    found = R.normal_forms(found, Module(found.ring, found.rank, ())).nonzero()
    return interreduced(R, found)


def _up_to_degree(state: State, given: Module) -> Module:
    """Only for homogeneous ideals does the result not depend on the algorithm. Generators above the bound are
    reduced and kept, so that the ideal stays the same. The result is then no standard basis."""
    R, ring, weights = state.quotient_ring(), given.ring, degree_weights(given.ring)
    bound, whole = groebner.DegreeBound(tuple(weights), state.degree_bound), R.with_relations(given)
    if ring.ordering.is_global and isinstance(ring.base, Field) and min(weights) > 0 and _is_graded_ideal(whole):
        found = groebner.truncated_basis(ring, whole.ideal.generators, bound, R.proof)
        new = (
            g for g in found if not any(monomials.divides(f.leading_monomial, g.leading_monomial) for f in R.relations)
        )
        basis = replace(Module.of(ring, ([g] for g in new), 1), is_basis=True, shifts=given.shifts)
        is_whole = not any(bound.is_exceeded_by(g.leading_monomial) for g in found)
    else:
        basis, is_whole = R.basis(given), True
    kept = tuple(v for v in basis.vectors if v.entry(0).degree(weights) <= bound.degree)
    if is_whole and len(kept) == len(basis.vectors):
        return basis
    above = (v for v in given.vectors if v.entry(0).degree(weights) > bound.degree)
    return interreduced(R, replace(basis, vectors=(*kept, *above)))


@builtin("std", "groebner", "stdhilb")
def std_with_hint(state: State, m: Ideal | Module, series: IntVec, weights: IntVec | None = None) -> Value:
    """A Hilbert series changes nothing."""
    return std(state, m)


@builtin("std")
def std_of_sum(
    state: State, i: Ideal, j: Ideal | int, series: IntVec | None = None, weights: IntVec | None = None
) -> Value:
    """The standard basis of the sum of two ideals."""
    more = (i.ring.from_int(j),) if isinstance(j, int) else j.generators
    return std(state, Ideal(i.ring, i.generators + more, shift=i.shift))


@builtin("std")
def std_of_module_sum(
    state: State, m: Module, n: Module, series: IntVec | None = None, weights: IntVec | None = None
) -> Value:
    return std(state, replace(m.beside(n), shifts=m.shifts if n.rank <= m.rank else None))


def _remainders(state: State, m: Module, basis: Ideal | Module, lazy: int) -> Module:
    if not 0 <= lazy < 8:
        raise NotSupported(f"`reduce` with the option {lazy} is not supported.")
    divisors, tail = checked_basis(state, basis, 1), not lazy & 1
    if isinstance(basis, Ideal) and m.rank > 1:
        divisors = replace(Module.free(m.ring, m.rank).kronecker(divisors), is_basis=divisors.is_basis)
    if (corner := _corner(state)) is not None:
        from bezout.ideals.power_series import normal_forms_above

        return normal_forms_above(state.quotient_ring(), m, divisors, corner, tail)
    return state.quotient_ring().normal_forms(m, divisors, tail)


@builtin("reduce", "NF", example="ring r = 0,(x,y),lp; reduce(x3, std(ideal(x2+y2-1, xy-1)));")
def reduce(state: State, f: Polynomial | Ideal, basis: Ideal, lazy: int = 0) -> Value:
    """The remainder on division by a standard basis. If `lazy` is 1, only leading terms are reduced."""
    found = _remainders(state, Module.of_ideal(f if isinstance(f, Ideal) else Ideal(f.ring, (f,))), basis, lazy).ideal
    return found if isinstance(f, Ideal) else found.generators[0]


@builtin("reduce", "NF")
def reduce_vectors(state: State, v: Vector | Module, basis: Ideal | Module, lazy: int = 0) -> Value:
    """An ideal reduces every entry."""
    found = _remainders(state, as_module(v), basis, lazy)
    return found if isinstance(v, Module) else found.vectors[0]


@builtin("interred", example="ring r = 0,(x,y),dp; interred(ideal(x+y, x, 2y2+y));")
def interred(state: State, given: Ideal | Module) -> Value:
    """Generators of which none can be reduced by the others, by increasing leading monomial."""
    return like(given, interreduced(state.quotient_ring(), as_module(given)))


@builtin("fglm", example="ring r = 0,(x,y),dp; ideal G = std(ideal(x2-y, y2-x)); ring s = 0,(x,y),lp; fglm(r, G);")
def fglm(state: State, home: Ring, basis: Ideal) -> Value:
    """The reduced basis, under the basering's ordering, of a zero-dimensional ideal of the ring `home`."""
    ring = state.algebra("`fglm`")
    if sorted(ring.names) != sorted(home.algebra.names) or not (
        ring.ordering.is_global and home.algebra.ordering.is_global
    ):
        raise BadValue("`fglm` needs two rings with the same variables and global orderings.")
    R = state.quotient_ring(home)
    if R.dimension(as_module(basis) if basis.is_basis else R.basis(as_module(basis))) > 0:
        raise BadValue("`fglm` needs a zero-dimensional ideal.")
    return std(state, carried(basis, home.algebra, ring, None))


@builtin("frwalk", example="ring r = 0,(x,y),dp; ideal I = x2-y, y2-x; ring s = 0,(x,y),lp; frwalk(r, I);")
def frwalk(state: State, home: Ring, i: Ideal, method: int = 0) -> Value:
    """The standard basis in the basering of an ideal of the ring `home`, which differs only in its ordering."""
    ring = state.algebra("`frwalk`")
    if ring.names != home.algebra.names or ring.base is not home.algebra.base:
        raise BadValue("`frwalk` needs two rings that differ only in their orderings.")
    return std(state, carried(i, home.algebra, ring, None))


@builtin("janet", example="ring r = 0,(x,y),dp; janet(ideal(x2, y2));")
def janet(state: State, i: Ideal, plain: int = 0) -> Ideal:
    """The minimal Janet basis, whose length is printed. With 1, the Gröbner basis inside it."""
    from bezout.ideals.janet import janet_basis

    R = state.quotient_ring()
    if R.relations or not (i.ring.ordering.is_global and isinstance(i.ring.base, Field)):
        raise NotSupported("`janet` is supported only over a field, under a global ordering and without relations.")
    basis = R.basis(as_module(i))
    found = janet_basis(R, basis)
    state.output.write(f"Length of Janet basis: {len(found.vectors)}\n")
    return (basis if plain else found).ideal


@builtin("fglmquot", example="ring r = 0,(x,y),dp; fglmquot(std(ideal(x2, y2)), x+y);")
def fglm_quotient(state: State, basis: Ideal, f: Polynomial) -> Value:
    """The reduced basis of the quotient of a zero-dimensional ideal by a polynomial."""
    R, m = state.quotient_ring(), checked_basis(state, basis)
    if R.dimension(m) > 0:
        raise BadValue("`fglmquot` needs a zero-dimensional ideal.")
    return std(state, quotient_by_ideal(R, m, Ideal(f.ring, (f,))).ideal)


@builtin("sortvec", example="ring r = 0,(x,y),dp; sortvec(ideal(x2, y, x));")
def sortvec(given: Ideal | Module) -> IntVec:
    """The numbers of the generators, by increasing leading term. A 0 stands at the end for each that is zero."""
    vectors = as_module(given).vectors
    order = sorted((j for j, v in enumerate(vectors) if v), key=lambda j: vectors[j].key())
    return IntVec([*(j + 1 for j in order), *[0] * (len(vectors) - len(order))])
