"""homolog.lib. A module is given, and comes back, as a matrix whose cokernel it is."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations_with_replacement

from bezout.categories import Field
from bezout.errors import BadValue, NotSupported
from bezout.homology import flatness, functors, maps, products
from bezout.homology.operations import annihilator
from bezout.homology.pruning import pruned
from bezout.homology.syzygies import kernel
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.singularities import colength
from bezout.languages.singular.builtins.invariants import dim, kbase
from bezout.languages.singular.builtins.linear_systems import field_of
from bezout.languages.singular.builtins.operations import modulo
from bezout.languages.singular.builtins.resolutions import koszul
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_matrix, entries, nonempty
from bezout.languages.singular.values.grading import degree_weights
from bezout.languages.singular.values.types import IntVec, List, Value
from bezout.linear import Matrix
from bezout.polynomials import Polynomial

procedure = Library("homolog.lib")
_M = "ring r = 0,(x,y,z),dp; module M = [x], [y]; module N = [x2]; "


def _presented(state: State, title: str, m: Module) -> Module:
    """As a standard basis; the zero module is the cokernel of 1."""
    zero = replace(Module.free(m.ring, 1), shifts=None if m.shifts is None else (0,))
    basis = nonempty(state.quotient_ring().basis(m)) if m.rank else zero
    dimension = dim(state, basis)
    is_finite = dimension == 0 and isinstance(m.ring.base, Field)
    length = f"// vdim of {title}:       {colength(state.quotient_ring(), basis)}\n" if is_finite else ""
    state.comment(f"// dimension of {title}:  {dimension}\n{length}")
    return basis


def _described(state: State, title: str, found: functors.Subquotient, height: int) -> list[Value]:
    """The presentation, its standard basis, and the elements of a vector space basis, or zero if that is infinite.

    Each of those is a column that holds a matrix of this height, row by row.
    """
    basis = _presented(state, title, found.presentation)
    if dim(state, basis) > 0 or not isinstance(basis.ring.base, Field):
        return [basis, basis, as_matrix(Module(basis.ring, found.cycles.rank, ()))]
    elements = found.cycles.times(kbase(state, basis))
    by_rows = ([f for i in range(height) for f in column[i::height]] for column in elements.columns)
    return [basis, basis, as_matrix(Module.of(basis.ring, by_rows))]


def _several(results: list[list[Value]]) -> List:
    """The lists of the presentations, of the standard bases, and of the vector space bases."""
    return List([List(list(column)) for column in zip(*results, strict=True)])


@procedure("Hom", example=_M + "Hom(N, M);")
def hom(state: State, m: Module, n: Module, in_full: Value = None) -> Module | List:
    """The module of homomorphisms. With any third argument, the list of it, its standard basis and, if it has finite
    length, a matrix whose columns are a vector space basis. Each of those holds a homomorphism's matrix, row by row."""
    found = functors.ext(state.quotient_ring(), 0, m, n)
    if in_full is None:
        return _presented(state, "Hom", found.presentation)
    return List(_described(state, "Hom", found, n.rank))


def _ext(R: QuotientRing, i: int, m: Module, n: Module) -> functors.Subquotient:
    weights = degree_weights(m.ring)
    if i >= 0 and m.shifts and n.rank == 1 and not n.vectors and R.with_relations(m).homogeneous_shifts(weights):
        return products.graded_ext(R, i, m, weights)
    return functors.ext(R, i, m, n)


def _derived(state: State, name: str, indices: int | IntVec, m: Module, n: Module, in_full: Value) -> Module | List:
    functor = _ext if name == "Ext^" else functors.tor
    results: list[Value] = []
    for i in [indices] if isinstance(indices, int) else indices.items:
        found, title = functor(state.quotient_ring(), i, m, n), f"{name}{i}"
        results.append(
            _presented(state, title, found.presentation) if in_full is None else _described(state, title, found, n.rank)
        )
    if isinstance(indices, int):
        return results[0] if in_full is None else List(results[0])
    return List(results) if in_full is None else _several(results)


@procedure("Ext", example=_M + "Ext(1, M, N);")
def ext(state: State, i: int | IntVec, m: Module, n: Module, in_full: Value = None) -> Module | List:
    """Ext^i(M, N), or the list of them for several i. One more argument asks for all that it does in `Hom`."""
    return _derived(state, "Ext^", i, m, n, in_full)


@procedure("Ext_R", example=_M + "Ext_R(2, M);")
def ext_into_ring(state: State, i: int | IntVec, m: Module, *options: Value) -> Module | List:
    """Ext^i(M, R). It has `isHomog` if M has. "sres" changes nothing, and any other option is as in `Ext`."""
    in_full = next((option for option in options if option != "sres"), None)
    return ext(state, i, m, Module(m.ring, 1, ()), in_full)


@procedure("Tor", example=_M + "Tor(1, M, N);")
def tor(state: State, i: int | IntVec, m: Module, n: Module, in_full: Value = None) -> Module | List:
    """Tor_i(M, N), in the same forms as `Ext`. The vector space basis comes from a resolution of N."""
    return _derived(state, "Tor_", i, *((m, n) if in_full is None else (n, m)), in_full)


@procedure("KoszulMap", example=_M + "print(KoszulMap(maxideal(1), 2));")
def koszul_map(sequence: Ideal, p: int) -> Matrix[Polynomial]:
    """The p-th map of the Koszul complex of the generators."""
    return koszul(p, sequence)


@procedure("tensorMod", example=_M + "tensorMod(M, N);")
def tensor_product(m: Module, n: Module) -> Matrix[Polynomial]:
    """The tensor product."""
    return as_matrix(maps.tensor_product(m, n))


@procedure("KoszulHomology", example=_M + "KoszulHomology(maxideal(1), M, 1);")
def koszul_homology(state: State, sequence: Ideal, m: Module, p: int) -> Module:
    """The p-th homology of the Koszul complex of the generators, on M. If it vanishes, the result has no generators."""
    R = state.quotient_ring()
    found = R.basis(functors.koszul_homology(R, sequence.generators, m, p))
    return nonempty(found if dim(state, found) >= 0 else Module(m.ring, 1, ()))


@procedure("depth", example=_M + "depth(M);")
def depth(state: State, m: Module, ideal: Ideal | None = None) -> int:
    """The length of a longest regular sequence on M in the ideal, or in that of all the variables."""
    found = functors.depth(state.quotient_ring(), [f for f in (ideal or m.ring).generators if f], m)
    if found is None:
        raise BadValue("the depth is infinite, because the ideal times the module is the module.")
    return found


@procedure("isCM", example="ring r = 0,(x,y,z),ds; isCM(module(ideal(xz, yz)));")
def is_cohen_macaulay(state: State, m: Module) -> int:
    """Whether the depth is the dimension. The ring is local, or else the module graded."""
    R = state.quotient_ring()
    is_graded = any(m.homogeneous_shifts(w) is not None for w in (R.weights, [1] * len(R.weights)))
    if m.ring.ordering.is_global and not is_graded:
        raise BadValue("`isCM` needs a local ordering, or a homogeneous module.")
    return int(depth(state, m) == dim(state, annihilator(R, m)))


@procedure("fitting", example=_M + "fitting(M, 0);")
def fitting(state: State, m: Module, k: int) -> Ideal:
    """The k-th Fitting ideal."""
    return flatness.fitting_ideal(state.quotient_ring(), m, k)


@procedure("isFlat", example=_M + "isFlat(M);")
def is_flat(state: State, m: Module) -> int:
    """Whether the module is flat."""
    return int(flatness.is_flat(state.quotient_ring(), m))


@procedure("isLocallyFree", example=_M + "isLocallyFree(module([x, 1-x]), 1);")
def is_locally_free(state: State, m: Module, rank: int) -> int:
    """Whether it is locally free of this rank."""
    return int(flatness.is_locally_free(state.quotient_ring(), m, rank))


@procedure("flatLocus", example=_M + "flatLocus(M);")
def flat_locus(state: State, m: Module) -> Ideal:
    """An ideal outside whose zeros, and only there, the module is flat."""
    return flatness.nonflat_locus(state.quotient_ring(), m)


@procedure("flatteningStrat", example=_M + "flatteningStrat(M);")
def flattening_stratification(state: State, m: Module) -> List:
    """The list of the Fitting ideals other than 0 and 1. Their zeros bound the strata on which the module is free."""
    return List(list(flatness.flattening_strata(state.quotient_ring(), m)))


@procedure("isReg", example=_M + "isReg(ideal(z), M);")
def is_regular_sequence(state: State, sequence: Ideal, m: Module) -> int:
    """Whether the generators are a regular sequence on M, and M is not zero modulo them."""
    R, rest = state.quotient_ring(), maps.tensor_product(m, Module.of_ideal(sequence))
    return int(R.dimension(R.basis(rest)) >= 0 and all(functors.is_regular(R, sequence.generators, m)))


@procedure("kohom", example=_M + "print(kohom(M, 2));")
def covariant(a: Module, k: int) -> Matrix[Polynomial]:
    """The matrix of Hom(R^k, A)."""
    return as_matrix(a.kronecker(Module.free(a.ring, max(k, 0))))


@procedure("kontrahom", example=_M + "print(kontrahom(M, 2));")
def contravariant(a: Module, k: int) -> Matrix[Polynomial]:
    """The matrix of Hom(A, R^k)."""
    return as_matrix(Module.free(a.ring, max(k, 0)).kronecker(a.transpose()))


@procedure("hom_kernel", example=_M + "print(hom_kernel(matrix(x), N, N));")
def map_kernel(state: State, a: Module, m: Module, n: Module) -> Module:
    """The kernel of the map A from M to N."""
    return modulo(state, modulo(state, a, n), m)


@procedure("homology", example=_M + "print(homology(matrix(x), matrix(x), N, N));")
def homology(state: State, a: Module, b: Module, m: Module, n: Module) -> Module:
    """The kernel of the map B from M to N, modulo the image of A."""
    return map_kernel(state, b, m.beside(a), n)


@procedure("canonMap", example=_M + "canonMap(ideal(x2, xy));")
def canonical_map(state: State, m: Module) -> List:
    """For the map from M to Ext^c(Ext^c(M, R), R), where c is the codimension: the list of the vectors that it takes to
    zero, of a presentation of its kernel, and of one of its cokernel."""
    R, free = state.quotient_ring(), Module(m.ring, 1, ())
    if R.relations:
        grade = functors.depth(R, annihilator(R, m).generators, free)
        if grade not in (None, R.dimension(free) - R.dimension(R.basis(m))):
            raise NotSupported("`canonMap` is supported only where Ext^i(M, R) vanishes below the codimension of M.")
    hull, cokernel = products.double_ext_map(R, m)
    parts = hull, pruned(R, kernel(R, hull, m)).module, cokernel
    return List([nonempty(R.basis(part)) for part in parts])


def _with_bases(found: Module, spaces: Sequence[products.FiniteExt]) -> List:
    """Each element of a basis is a column that holds its matrix, row by row."""
    bases = (Module.of(found.ring, map(entries, space.basis)) for space in spaces)
    return List([as_matrix(m) for m in (found, *bases)])


@procedure("cupproduct", example=_M + "module K = [x],[y],[z]; print(cupproduct(K, K, K, 1, 2));")
def cup_product(state: State, m: Module, n: Module, o: Module, p: int, q: int, in_full: Value = None) -> Value:
    """The matrix of the product Ext^p(M, N) x Ext^q(N, O) -> Ext^(p+q)(M, O), with a column for each pair of basis
    elements. With any further argument, the list of it and of the three bases."""
    if min(p, q) < 0:
        raise BadValue("the indices of Ext must not be negative.")
    found, spaces = products.cup_products(state.quotient_ring(), m, n, o, p, q)
    return as_matrix(found) if in_full is None else _with_bases(found, spaces)


@procedure("cup", example=_M + "print(cup(module([x],[y],[z])));")
def cup_square(state: State, m: Module, symmetric: Value = None, in_full: Value = None) -> Value:
    """`cupproduct` from Ext^1(M, M) twice to Ext^2(M, M). With any second argument, the columns are (ab + ba)/2 for the
    pairs a <= b. With any third, the list of that matrix and of the two bases."""
    found, (first, _, second) = products.cup_products(state.quotient_ring(), m, m, m, 1, 1)
    if symmetric is not None:
        if m.ring.characteristic == 2:
            raise BadValue("the symmetrised product needs a characteristic other than 2.")
        n, v, half = len(first.basis), found.vectors, field_of(state).inverse(m.ring.base.from_int(2))
        pairs = combinations_with_replacement(range(n), 2)
        found = Module(m.ring, found.rank, tuple((v[i * n + j] + v[j * n + i]).scaled(half) for i, j in pairs))
    return as_matrix(found) if in_full is None else _with_bases(found, [first, second])
