"""`smatrix`, and the functions of Singular 4.4 that set one. Any other function takes it as a module or a matrix."""

from __future__ import annotations

from operator import add, neg

from bezout.errors import BadValue
from bezout.homology import pruning, syzygies
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins import matrices, operations, resolutions
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_module, nonempty
from bezout.languages.singular.values.types import Resolution, SparseMatrix
from bezout.linear import Matrix
from bezout.polynomials import Polynomial, PolynomialRing


def sparse(m: Matrix[Polynomial]) -> SparseMatrix:
    assert isinstance(m.ring, PolynomialRing)
    return SparseMatrix.holding(Module.of_matrix(m.ring, m))


@builtin("smatrix", example="ring r = 0,(x,y),dp; smatrix s = module([x,1], [0,y]); s*s; s[2,1];")
def to_smatrix(m: Module) -> SparseMatrix:
    """The type of matrices that hold only their nonzero entries."""
    return SparseMatrix.holding(m)


@builtin("smatrix")
def resized(m: Matrix[Polynomial], rows: int, columns: int) -> SparseMatrix:
    """Cut down, or padded with zeros."""
    return sparse(matrices.resized(m, rows, columns))


@operator("+")
def plus(a: SparseMatrix, b: SparseMatrix) -> SparseMatrix:
    if (a.rank, len(a.vectors)) != (b.rank, len(b.vectors)):
        raise BadValue("matrices of different shapes cannot be added or subtracted.")
    return SparseMatrix(a.ring, a.rank, tuple(map(add, a.vectors, b.vectors)))


@operator("-")
def minus(a: SparseMatrix, b: SparseMatrix) -> SparseMatrix:
    return plus(a, to_smatrix(b.map(neg)))


@operator("*")
def times(a: SparseMatrix, b: SparseMatrix) -> SparseMatrix:
    if len(a.vectors) != b.rank:
        raise BadValue("the first matrix needs as many columns as the second has rows.")
    return to_smatrix(a.times(b))


@operator("==")
def equal(a: SparseMatrix, b: SparseMatrix) -> int:
    return int(a == b)


@operator("!=")
def unequal(a: SparseMatrix, b: SparseMatrix) -> int:
    return int(a != b)


@builtin("transpose")
def transpose(m: SparseMatrix) -> SparseMatrix:
    return to_smatrix(m.transpose())


@builtin("tensor")
def tensor(a: SparseMatrix, b: SparseMatrix) -> SparseMatrix:
    return to_smatrix(a.kronecker(b))


def _hand_back_lift(state: State, position: int, m: Module, submodule: Module) -> None:
    lifted = syzygies.lift(state.quotient_ring(), m, submodule)
    operations.hand_back(state, position, to_smatrix(nonempty(lifted.quotients)))


@builtin("mres_map", example="ring r = 0,(x,y),dp; smatrix T; mres_map(ideal(x, y, x+y), 0, T); T;")
def mres_map(state: State, m: Ideal | Module, length: int, T: SparseMatrix) -> Resolution:
    """What `mres` gives. The variable T is set so that M*T is its first map, under a local ordering up to units."""
    found = resolutions.mres(state, m, length)
    _hand_back_lift(state, 2, as_module(m), found.free.maps[0])
    return found


@builtin("prune_map", example="ring r = 0,(x,y),dp; smatrix T; prune_map(module([1,x], [y,0]), T); T;")
def prune_map(state: State, m: Module, T: SparseMatrix) -> Module:
    """What `prune` gives. The variable T is set so that M*T is that with zeros in the rows that are gone, under a
    local ordering up to units."""
    smaller, rows, _ = pruning.pruned(state.quotient_ring(), m, keep_early=False)
    _hand_back_lift(state, 1, m, Module.free(m.ring, m.rank).chosen(rows).times(smaller.nonzero()))
    return operations.prune(state, m)
