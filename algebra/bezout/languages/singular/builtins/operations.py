"""Operations on ideals and modules that go through standard bases."""

from __future__ import annotations

from dataclasses import replace

from bezout.errors import BadValue, WrongType
from bezout.homology import operations, pruning, syzygies
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.bases import std
from bezout.languages.singular.runtime.calls import name_of_argument
from bezout.languages.singular.runtime.dispatch import apply, builtin
from bezout.languages.singular.runtime.failures import forget_failure
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import as_matrix, as_module, like, nonempty
from bezout.languages.singular.values.grading import graded, graded_after
from bezout.languages.singular.values.types import IntVec, List, Value
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Ordering, Polynomial

_IDEALS = "ring r = 0,(x,y,z),dp; ideal I = x, y; ideal J = y2, z; "


def variables_in(given: Polynomial | IntVec, count: int) -> list[int]:
    """The variables of a product, or those with these numbers."""
    if isinstance(given, Polynomial) and len(given) == 1:
        return given.variables()
    if isinstance(given, IntVec) and all(1 <= i <= count for i in given.items):
        return [i - 1 for i in given.items]
    raise BadValue("variables are given as their product, or by their numbers.")


def hand_back(state: State, position: int, value: Matrix[Polynomial] | Module) -> None:
    """Store a further result in the variable that was given as this argument."""
    variable = state.find(name := name_of_argument(state, position))
    if variable is None or type(variable.value) is not type(value):
        raise WrongType(
            f"argument {position + 1} must be a variable that can take a result.", "Declare it first: matrix T;"
        )
    variable.value, variable.attributes = value, {}
    forget_failure(state, name)


@builtin("eliminate", example="ring r = 0,(t,x,y),dp; eliminate(ideal(x-t2, y-t3), t);")
def eliminate(state: State, m: Ideal | Module, variables: IntVec | Polynomial, hint: IntVec | None = None) -> Value:
    """The part in which these variables, given as a product, do not occur."""
    R = state.quotient_ring()
    found = R.eliminate(as_module(m), variables_in(variables, len(m.ring.names)))
    return like(m, R.basis(found) if m.ring.ordering.is_global else pruning.presentable(R, found))


@builtin("eliminate")
def eliminate_nothing(state: State, m: Ideal | Module, one: int) -> Value:
    """An integer is the product of no variables, and not the number of one."""
    return eliminate(state, m, m.ring.from_int(one))


@builtin("intersect", example=_IDEALS + "intersect(I, J);")
def intersect(state: State, first: Value, *others: Value) -> Value:
    """The intersection of ideals, or of modules."""
    others = others[:-1] if others and isinstance(others[-1], str) else others  # The name of a method.
    kind = "module" if any(isinstance(value, Vector | Module | Matrix) for value in (first, *others)) else "ideal"
    given = [coerced(state, kind, [value]) for value in (first, *others)]
    return like(given[0], operations.intersection(state.quotient_ring(), list(map(as_module, given))))


@builtin("quotient", "quot", example=_IDEALS + "quotient(I*J, J);")
def quotient_by_ideal(state: State, m: Ideal | Module, j: Ideal) -> Value:
    """All f with f*J inside the first argument."""
    return like(m, operations.quotient_by_ideal(state.quotient_ring(), as_module(m), j))


@builtin("quotient", "quot")
def quotient_by_module(state: State, m: Module, n: Module) -> Ideal:
    """All f with f*N inside M."""
    return operations.quotient_by_module(state.quotient_ring(), m, n)


@builtin("quot")
def quotient_by_method(state: State, m: Ideal | Module, n: Ideal | Module, method: int) -> Value:
    """The number of a method changes nothing."""
    return apply(state, "quotient", [m, n])


@builtin("syz", example=_IDEALS + "syz(I + J);")
def syz(state: State, m: Ideal | Module) -> Module:
    """The relations among the generators. Homogeneous ones are as few as can be, unless `option(returnSB)` is set."""
    given = graded(replace(as_module(m), shifts=None)) if isinstance(m, Ideal) else m
    found = modulo(state, given, Module(m.ring, 0, ()))
    return found if state.has_option("returnSB") else pruning.thinned(state.quotient_ring(), found)


@builtin("modulo", example=_IDEALS + "modulo(I, I*J);")
def modulo(state: State, m: Ideal | Module, n: Ideal | Module) -> Module:
    """A presentation of (M + N)/N. Under `option(returnSB)` it is a standard basis."""
    R, m, n = state.quotient_ring(), as_module(m), as_module(n)
    relations = syzygies.kernel(R, m, n)
    found = nonempty(R.basis(relations) if state.has_option("returnSB") else pruning.presentable(R, relations))
    shifts = m.shifts or n.shifts
    if shifts and len(shifts) == max(m.rank, n.rank) and graded(replace(m.beside(n), shifts=shifts)).shifts:
        return graded_after(replace(m, shifts=shifts), found)
    return found


@builtin("modulo")
def modulo_with_matrix(state: State, m: Ideal | Module, n: Ideal | Module, T: Matrix[Polynomial]) -> Module:
    """The variable T is set so that M times the result is N*T."""
    found = modulo(state, m, n)
    lifted = syzygies.lift(state.quotient_ring(), as_module(n), as_module(m).times(found))
    hand_back(state, 2, as_matrix(lifted.quotients))
    return replace(found.times(lifted.units), is_basis=found.is_basis, shifts=found.shifts)


@builtin("lift", example=_IDEALS + "lift(I, ideal(xz+y2));")
def lift(
    state: State, m: Ideal | Module, submodule: Ideal | Module, U: Matrix[Polynomial] | None = None
) -> Matrix[Polynomial]:
    """T with submodule*U == M*T. U is diagonal and invertible, and the unit matrix for a global ordering."""
    found = syzygies.lift(state.quotient_ring(), as_module(m), as_module(submodule))
    if U is not None:
        hand_back(state, 2, as_matrix(found.units))
    return as_matrix(found.quotients)


@builtin("liftstd", example=_IDEALS + "matrix T; liftstd(J + (yz-x), T); T;")
def liftstd(
    state: State, m: Ideal | Module, T: Matrix[Polynomial], S: Module | None = None, n: Ideal | Module | None = None
) -> Value:
    """A standard basis G. The variable T is set so that G == M*T, and S to the syzygies. With a last ideal or module,
    G is a basis of the sum, and both hold modulo that."""
    given = as_module(m) if n is None else as_module(m).beside(as_module(n))
    call, basis = state.call, as_module(std(state, like(m, given)))
    found = syzygies.lift(state.quotient_ring(), given, basis)
    state.call = call
    hand_back(state, 1, as_matrix(found.quotients.with_rows(range(len(as_module(m).vectors)))))
    if S is not None:
        hand_back(state, 2, syz(state, m) if n is None else modulo(state, m, n))
    return like(m, Module(m.ring, basis.rank, basis.times(found.units).vectors, basis.is_basis))


@builtin("division", example=_IDEALS + "division(x2+z3+1, J);")
def division(state: State, dividends: Ideal | Module, divisors: Ideal | Module) -> List:
    """The list of T, R and U with dividends*U == divisors*T + R, where R is zero for members of the span."""
    found = syzygies.division(state.quotient_ring(), as_module(dividends), as_module(divisors))
    return List([as_matrix(found.quotients), like(dividends, found.remainders), as_matrix(found.units)])


@builtin("minbase", example=_IDEALS + "minbase(I + x2 + (x+y));")
def minbase(state: State, m: Ideal | Module) -> Value:
    """A minimal set of generators, in the graded and in the local case."""
    R = state.quotient_ring()
    pruning.check_minimality(R, "minimal sets of generators")
    return like(m, pruning.fewest_generators(R, as_module(m)))


@builtin("mstd", example=_IDEALS + "mstd(ideal(x2, xy+y2));")
def mstd(state: State, m: Ideal | Module) -> List:
    """The list of a standard basis and a minimal set of generators."""
    return List([std(state, m), minbase(state, m)])


@builtin("prune", example="ring r = 0,(x,y,z),dp; prune(module([1,x], [y,z]));")
def prune(state: State, m: Module) -> Module:
    """A presentation of the same cokernel, without the generators that a unit in a relation makes needless."""
    smaller, rows, _ = pruning.pruned(state.quotient_ring(), m, keep_early=False)
    return nonempty(replace(smaller.nonzero(), shifts=m.shifts and tuple(m.shifts[i] for i in rows)))


@builtin("facstd", example="ring r = 0,(x,y,z),dp; facstd(ideal(xy, xz));")
def facstd(state: State, i: Ideal, nonzero: Ideal | None = None) -> List:
    """A list of Gröbner bases, found by splitting along factors, that together have the zeros of the ideal. Those
    that contain a generator of the second ideal are left out."""
    from bezout.ideals.decomposition import factorizing_bases

    ring = i.ring
    work = ring if ring.ordering.is_global else ring.with_ordering(Ordering.simple("dp", len(ring.names)))
    whole = Ideal.of(work, map(work.adopt, i.generators + state.basering().relations))
    found = list(factorizing_bases(whole, map(work.adopt, filter(None, nonzero.generators)) if nonzero else ()))
    if work is not ring:
        local = (std(state, Ideal.of(ring, map(ring.adopt, part.generators))) for part in found)
        found = [part for part in local if not state.quotient_ring().is_unit(part.generators[0])]
    return List(found or [Ideal.of(ring, [ring.one], is_basis=True)])


@builtin("finduni", example="ring r = 0,(x,y),dp; finduni(std(ideal(x2-y, y2-x)));")
def finduni(state: State, basis: Ideal) -> Ideal:
    """For each variable, the least polynomial in it alone that lies in the zero-dimensional ideal."""
    from bezout.ideals.decomposition import univariate_polynomials_in

    return Ideal.of(
        basis.ring, univariate_polynomials_in(Ideal(basis.ring, basis.generators + state.basering().relations))
    )


@builtin("char_series", example="ring r = 0,(x,y,z),dp; print(char_series(ideal(xy, xz)));")
def characteristic_series(state: State, i: Ideal) -> Matrix[Polynomial]:
    """The rows are characteristic sets of the minimal primes, in which later variables rank higher."""
    from bezout.ideals.decomposition import minimal_primes
    from bezout.ideals.decomposition.triangular import characteristic_set

    ring, work = i.ring, i.ring.with_ordering(Ordering.simple("dp", len(i.ring.names)))
    primes = minimal_primes(Ideal.of(work, map(work.adopt, i.generators + state.basering().relations)))
    rows = [list(map(ring.adopt, characteristic_set(prime))) for prime in primes] or [[ring.one]]
    return as_matrix(Module.of(ring, rows, 1).transpose())
