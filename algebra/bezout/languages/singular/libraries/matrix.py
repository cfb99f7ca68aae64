"""matrix.lib: building matrices, and row and column operations."""

from __future__ import annotations

from collections.abc import Callable
from math import comb

from bezout.errors import BadValue
from bezout.homology import maps
from bezout.homology.pruning import interreduced
from bezout.homology.syzygies import lift
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins import linear
from bezout.languages.singular.builtins.modules import simplify
from bezout.languages.singular.libraries.exports import flattened, holding
from bezout.languages.singular.libraries.ring import defring
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced, filled
from bezout.languages.singular.values.entries import as_matrix, as_module, like, nonempty
from bezout.languages.singular.values.indexing import entry
from bezout.languages.singular.values.types import IntMat, IntVec, List, Ring, SparseMatrix, Value
from bezout.linear import Matrix, symmetric_powers
from bezout.linear.elimination import reduced_by_units
from bezout.linear.minors import minors
from bezout.polynomials import Block, Ordering, Polynomial

procedure = Library("matrix.lib")
_M = "ring r = 0,(x,y,z),dp; matrix m[2][2] = 1,x,y,2; "


def _modules(state: State, values: tuple[Value, ...]) -> list[Module]:
    matrices = (coerced(state, "matrix", [value]) for value in flattened(values) or [0])
    return [Module.of_matrix(state.algebra(), m) for m in matrices]


@procedure("concat", example=_M + "print(concat(m, m));")
def concat(state: State, first: Value, *others: Value) -> Matrix[Polynomial]:
    """The matrices side by side."""
    left, *rest = _modules(state, (first, *others))
    return as_matrix(left.beside(*rest))


@procedure("dsum", example=_M + "print(dsum(m, m));")
def direct_sum(state: State, first: Value, *others: Value) -> Matrix[Polynomial]:
    """The matrices along the diagonal."""
    return as_matrix(maps.direct_sum(*_modules(state, (first, *others))))


@procedure("diag", example=_M + "print(diag(x, 3));")
def scalar_matrix(f: Polynomial, n: int) -> Matrix[Polynomial]:
    """f times the unit matrix."""
    return _built(f, n, n, lambda i, j: f if i == j else f.ring.zero)


@procedure("diag")
def diagonal(m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """The entries along the diagonal."""
    given = m.entries
    return _built(given[0], len(given), len(given), lambda i, j: given[i] if i == j else m.ring.zero)


def _built(sample: Polynomial, height: int, width: int, at: Callable[[int, int], Polynomial]) -> Matrix[Polynomial]:
    zeros = filled(sample.ring, [], height, width)
    return Matrix.of(zeros.ring, ((at(i, j) for j in range(width)) for i in range(height)))


@procedure("unitmat", example=_M + "print(unitmat(2));")
def unitmat(state: State, n: int) -> Matrix[Polynomial]:
    """The unit matrix."""
    return scalar_matrix(state.algebra("`unitmat`").one, n)


@procedure("genericmat", example=_M + "print(genericmat(1, 3));")
def genericmat(state: State, rows: int, columns: int, entries: Ideal | None = None) -> Matrix[Polynomial]:
    """Filled with the generators of the ideal, or with the variables."""
    ring = state.algebra("`genericmat`")
    return filled(ring, (entries or ring).generators, rows, columns)


def _mirrored(state: State, n: int, given: Ideal | None, skew: bool) -> Matrix[Polynomial]:
    ring = state.algebra()
    filled(ring, [], n, n)
    above = [(i, j) for i in range(n) for j in range(i + skew, n)]
    upper = dict(zip(above, (given or ring).generators, strict=False))
    both = {(j, i): -f if skew else f for (i, j), f in upper.items()} | upper
    return _built(ring.zero, n, n, lambda i, j: both.get((i, j), ring.zero))


@procedure("symmat", example=_M + "print(symmat(2));")
def symmat(state: State, n: int, entries: Ideal | None = None) -> Matrix[Polynomial]:
    """The symmetric matrix with the generators of the ideal, or the variables, on and above the diagonal."""
    return _mirrored(state, n, entries, skew=False)


@procedure("skewmat", example=_M + "print(skewmat(3));")
def skewmat(state: State, n: int, entries: Ideal | None = None) -> Matrix[Polynomial]:
    """The skew-symmetric matrix with the generators of the ideal, or the variables, above the diagonal."""
    return _mirrored(state, n, entries, skew=True)


@procedure("submat", example=_M + "print(submat(m, 1..2, 2));")
def submat(m: Matrix[Polynomial], rows: IntVec, columns: IntVec) -> Matrix[Polynomial]:
    """The matrix of the chosen rows and columns."""
    return Matrix.of(m.ring, ((entry(m, (i, j)) for j in columns.items) for i in rows.items))


@procedure("flatten", example=_M + "flatten(m);")
def flatten(state: State, m: Matrix[Polynomial]) -> Ideal:
    """The entries, row by row."""
    return Ideal.of(state.algebra(), m.entries)


@procedure("flatten")
def stacked(m: SparseMatrix) -> SparseMatrix:
    """The columns of an `smatrix`, one below the other."""
    return SparseMatrix.holding(Module.of(m.ring, [[f for column in m.columns for f in column]]))


@procedure("compress", example=_M + "compress(ideal(x, 0, y));")
def compress(state: State, m: Ideal | Module | Matrix[Polynomial] | IntMat | IntVec) -> Value:
    """Without its zero columns, or an `intvec` without its zeros."""
    if isinstance(m, IntVec):
        return IntVec(list(filter(None, m.items)) or [0])
    if isinstance(m, IntMat):
        columns = m.matrix.transpose().rows
        return IntMat(Matrix.of(m.matrix.ring, list(filter(any, columns)) or columns[:1]).transpose())
    if isinstance(m, Matrix):
        return as_matrix(Module.of_matrix(state.algebra(), m).nonzero())
    return like(m, as_module(m).nonzero())


@procedure("outer", example=_M + "print(outer(m, m));")
def outer(state: State, a: Matrix[Polynomial], b: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """The Kronecker product."""
    return linear.tensor(state, a, b)


@procedure("power", "matpow", example=_M + "print(power(m, 2));")
def power(m: IntMat | Matrix[Polynomial], n: int) -> Value:
    """The n-th power of a square matrix."""
    return IntMat(m.matrix**n) if isinstance(m, IntMat) else m**n


@procedure("is_complex", example=_M + "is_complex(list(koszul(1,3), koszul(2,3)));")
def is_complex(state: State, given: List) -> int:
    """Whether each map, applied after the next, gives zero."""
    return int(maps.is_complex(state.quotient_ring(), _modules(state, tuple(given.items))))


def _with_rows(m: Matrix[Polynomial], changed: dict[int, list[Polynomial]]) -> Matrix[Polynomial]:
    return Matrix.of(m.ring, (changed.get(i, row) for i, row in enumerate(m.rows, 1)))


def _row(m: Matrix[Polynomial], i: int) -> list[Polynomial]:
    return [entry(m, (i, j + 1)) for j in range(m.width)]


@procedure("addrow", example=_M + "print(addrow(m, 1, -y, 2));")
def addrow(m: Matrix[Polynomial], source: int, f: Polynomial, target: int) -> Matrix[Polynomial]:
    """With f times one row added to another."""
    return _with_rows(m, {target: [a + f * b for a, b in zip(_row(m, target), _row(m, source), strict=True)]})


@procedure("multrow", example=_M + "print(multrow(m, 1, z));")
def multrow(m: Matrix[Polynomial], i: int, f: Polynomial) -> Matrix[Polynomial]:
    """With one row multiplied by f."""
    return _with_rows(m, {i: [f * a for a in _row(m, i)]})


@procedure("permrow", example=_M + "print(permrow(m, 1, 2));")
def permrow(m: Matrix[Polynomial], i: int, k: int) -> Matrix[Polynomial]:
    """With two rows exchanged."""
    return _with_rows(m, {i: _row(m, k), k: _row(m, i)})


@procedure("addcol", example=_M + "print(addcol(m, 1, -x, 2));")
def addcol(m: Matrix[Polynomial], source: int, f: Polynomial, target: int) -> Matrix[Polynomial]:
    """With f times one column added to another."""
    return addrow(m.transpose(), source, f, target).transpose()


@procedure("multcol", example=_M + "print(multcol(m, 1, z));")
def multcol(m: Matrix[Polynomial], j: int, f: Polynomial) -> Matrix[Polynomial]:
    """With one column multiplied by f."""
    return multrow(m.transpose(), j, f).transpose()


@procedure("permcol", example=_M + "print(permcol(m, 1, 2));")
def permcol(m: Matrix[Polynomial], j: int, k: int) -> Matrix[Polynomial]:
    """With two columns exchanged."""
    return permrow(m.transpose(), j, k).transpose()


@procedure("rowred", example="ring r = 0,x,dp; matrix m[2][3] = 1,2,3,4,5,6; print(rowred(m));")
def rowred(m: Matrix[Polynomial], with_matrix: Value = None) -> Matrix[Polynomial] | List:
    """Gauss and Jordan's elimination, with constant pivots. With any second argument, the list of the result and of
    the T for which it is T*m."""
    unit = Matrix.diagonal(m.ring, m.ring.one, m.height, m.height)
    rows = reduced_by_units(m.ring, [a + b for a, b in zip(m.rows, unit.rows, strict=True)], m.width)
    result, T = (Matrix.of(m.ring, (row[part] for row in rows)) for part in (slice(m.width), slice(m.width, None)))
    return result if with_matrix is None else List([result, T])


@procedure("colred", example="ring r = 0,x,dp; matrix m[2][3] = 1,2,3,4,5,6; print(colred(m));")
def colred(m: Matrix[Polynomial], with_matrix: Value = None) -> Value:
    """`rowred` for the columns. With any second argument there follows the T for which the result is m*T."""
    found = rowred(m.transpose(), with_matrix)
    return tuple(each.transpose() for each in found.items) if isinstance(found, List) else found.transpose()


@procedure("gauss_col", example="ring r = 0,x,dp; matrix m[2][3] = 1,2,3,4,5,6; print(gauss_col(m));")
def gauss_col(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """The columns, interreduced under (C,dp) and monic, followed by zero columns. For constants, that is the reduced
    echelon form, with the pivots at the bottom."""
    ring = state.algebra()
    R = state.quotient_ring().with_ordering(Ordering((Block("C"), Block("dp", len(ring.names)))))
    columns = simplify(interreduced(R, Module.of_matrix(ring, m).in_ring(R.ring)), 1).in_ring(ring).columns
    return as_matrix(Module.of(ring, [*columns, *[()] * (m.width - len(columns))], m.height))


@procedure("gauss_row", example="ring r = 0,x,dp; matrix m[2][3] = 1,2,3,4,5,6; print(gauss_row(m));")
def gauss_row(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """`gauss_col` for the rows."""
    return gauss_col(state, m.transpose()).transpose()


@procedure("gauss_col")
def gauss_col_with_matrix(state: State, m: Matrix[Polynomial], with_matrix: Value) -> List:
    """With any second argument, the list of the result and of a T for which it is m*T."""
    given, result = _modules(state, (m, gauss_col(state, m)))
    T, _, units = lift(state.quotient_ring(), given, result)
    return List([as_matrix(result.times(units)), as_matrix(T)])


@procedure("gauss_row")
def gauss_row_with_matrix(state: State, m: Matrix[Polynomial], with_matrix: Value) -> List:
    """With any second argument, the list of the result and of a T for which it is T*m."""
    return List([each.transpose() for each in gauss_col_with_matrix(state, m.transpose(), with_matrix).items])


@procedure("rm_unitcol", example=_M + "matrix u[2][3] = 1,x,y,0,z,2; print(rm_unitcol(u));")
def without_unit_columns(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """For each unit vector among the columns, without that column and the row of its 1."""
    [given] = _modules(state, (m,))
    units: dict[int, int] = {}
    for j, v in enumerate(given.vectors):
        if list(v.components.values()) == [m.ring.one]:
            units.setdefault(v.height - 1, j)
    kept = given.chosen(j for j in range(m.width) if j not in units.values())
    return as_matrix(kept.with_rows([i for i in range(m.height) if i not in units]))


@procedure("rm_unitrow", example=_M + "matrix u[3][2] = 1,0,x,y,z,2; print(rm_unitrow(u));")
def without_unit_rows(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """For each unit vector among the rows, without that row and the column of its 1."""
    return without_unit_columns(state, m.transpose()).transpose()


@procedure("linear_relations", example=_M + "linear_relations(module([x,y], [y,0], [x+2y,y]));")
def linear_relations(m: Module) -> Module:
    """A basis of the syzygies whose entries are constants."""
    return nonempty(maps.linear_relations(m))


@procedure("symmetricBasis", example="def s = symmetricBasis(2, 2); setring s; symBasis;")
def symmetric_basis(state: State, n: int, k: int, letter: str = "e") -> Ring:
    """A ring over Q with n variables, which holds the monomials of degree k as `symBasis`."""
    if k < 0:
        raise BadValue("the degree must not be negative.")
    ring = defring(state, "0", n, f"{letter}(", "dp").algebra
    products = (ring.product(ring.generators[i] for i in each) for each in symmetric_powers.symmetric_basis(n, k))
    return holding(state, ring, symBasis=Ideal.of(ring, ring.generators if k == 1 else products))


@procedure("symmetricPower", example=_M + "print(symmetricPower(m, 2));")
def symmetric_power(state: State, m: Matrix[Polynomial], k: int) -> Module:
    """The map on the k-th symmetric powers, whose bases are those of `symmetricBasis`."""
    if k < 0:
        raise BadValue("the degree must not be negative.")
    return Module.of_matrix(state.algebra(), m if k == 1 else symmetric_powers.symmetric_power(m, k))


@procedure("headStand", example=_M + "print(headStand(m));")
def upside_down(m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """With the rows, and the columns, in reverse order."""
    return Matrix.of(m.ring, (row[::-1] for row in m.rows[::-1]))


@procedure("exteriorPower", example=_M + "print(exteriorPower(m, 2));")
def exterior_power(state: State, m: Matrix[Polynomial], k: int) -> Module:
    """The map on the k-th exterior powers, whose bases are in reverse lexicographic order if k exceeds 1."""
    if k < 0:
        raise BadValue("the degree must not be negative.")
    ring = state.algebra()
    if not 1 <= k <= min(m.height, m.width):
        return Module.of_matrix(
            ring, filled(ring, [] if k else [ring.one], comb(m.height, k) or 1, comb(m.width, k) or 1)
        )
    return Module.of_matrix(ring, m if k == 1 else upside_down(Matrix.of(ring, minors(ring, m.rows, k))))
