"""homolog.lib. A module is given, and comes back, as a matrix whose cokernel it is."""

from __future__ import annotations

from bezout.domains.matrices import Matrix
from bezout.errors import BadValue
from bezout.homology import functors
from bezout.homology.operations import annihilator
from bezout.homology.pruning import pruned
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.invariants import dim
from bezout.languages.singular.builtins.linear import minor
from bezout.languages.singular.dispatch import Library
from bezout.languages.singular.entries import as_matrix, nonempty
from bezout.languages.singular.state import State
from bezout.polynomials import Polynomial

procedure = Library("homolog.lib")
_M = "ring r = 0,(x,y,z),dp; module M = [x], [y]; module N = [x2]; "


def _presented(state: State, title: str, m: Module) -> Module:
    """As a standard basis; the zero module is the cokernel of 1."""
    basis = nonempty(state.ambient().basis(m)) if m.rank else Module.free(m.ring, 1)
    state.comment(f"// dimension of {title}:  {dim(state, basis)}\n")
    return basis


@procedure("Hom", example=_M + "Hom(N, M);")
def hom(state: State, m: Module, n: Module) -> Module:
    """The module of homomorphisms."""
    return _presented(state, "Hom", functors.ext(state.ambient(), 0, m, n))


@procedure("Ext", example=_M + "Ext(1, M, N);")
def ext(state: State, i: int, m: Module, n: Module) -> Module:
    """Ext^i(M, N)."""
    return _presented(state, f"Ext^{i}", functors.ext(state.ambient(), i, m, n))


@procedure("Ext_R", example=_M + "Ext_R(2, M);")
def ext_into_ring(state: State, i: int, m: Module) -> Module:
    """Ext^i(M, R)."""
    return ext(state, i, m, Module(m.ring, 1, ()))


@procedure("Tor", example=_M + "Tor(1, M, N);")
def tor(state: State, i: int, m: Module, n: Module) -> Module:
    """Tor_i(M, N)."""
    return _presented(state, f"Tor_{i}", functors.tor(state.ambient(), i, m, n))


@procedure("tensorMod", example=_M + "tensorMod(M, N);")
def tensor_product(m: Module, n: Module) -> Matrix[Polynomial]:
    """The tensor product."""
    return as_matrix(Module.free(m.ring, m.rank).kronecker(n).beside(m.kronecker(Module.free(m.ring, n.rank))))


@procedure("KoszulHomology", example=_M + "KoszulHomology(maxideal(1), M, 1);")
def koszul_homology(state: State, sequence: Ideal, m: Module, p: int) -> Module:
    """The p-th homology of the Koszul complex of the generators, on M. If it vanishes, the result has no generators."""
    ambient = state.ambient()
    found = ambient.basis(functors.koszul_homology(ambient, sequence.generators, m, p))
    return nonempty(found if dim(state, found) >= 0 else Module(m.ring, 1, ()))


@procedure("depth", example=_M + "depth(M);")
def depth(state: State, m: Module, ideal: Ideal | None = None) -> int:
    """The length of a longest regular sequence on M in the ideal, or in that of all the variables."""
    found = functors.depth(state.ambient(), [f for f in (ideal or m.ring).generators if f], m)
    if found is None:
        raise BadValue("the depth is infinite, because the ideal times the module is the module.")
    return found


@procedure("isCM", example="ring r = 0,(x,y,z),ds; isCM(module(ideal(xz, yz)));")
def is_cohen_macaulay(state: State, m: Module) -> int:
    """Whether the depth is the dimension. The ring is local, or else the module graded."""
    if m.ring.ordering.is_global and m.homogeneous_shifts([1] * len(m.ring.names)) is None:
        raise BadValue("`isCM` needs a local ordering, or a homogeneous module.")
    return int(depth(state, m) == dim(state, annihilator(state.ambient(), m)))


@procedure("fitting", example=_M + "fitting(M, 0);")
def fitting(state: State, m: Module, k: int) -> Ideal:
    """The k-th Fitting ideal."""
    ambient = state.ambient()
    small = pruned(ambient, m).module
    found = minor(state, as_matrix(small), small.rank - k) if k < small.rank else Ideal.of(m.ring, [m.ring.one])
    return ambient.basis(Module.of_ideal(found)).ideal
