"""Cutting a matrix into blocks, and putting blocks together."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial, reduce
from itertools import accumulate, pairwise
from typing import Any

from flint import fmpz

from bezout.categories import E, Ring
from bezout.errors import BadValue
from bezout.languages.axiom.builtins.matrices import copied, matrix
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import position, set_element
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Type, Value
from bezout.linear import Matrix

_EXAMPLE = "matrix [[1, 2], [3, 4]]"


@builtin("rowSlice", "Matrix D -> Segment Integer", example=f"rowSlice {_EXAMPLE}")
def all_rows(m: Matrix[Any]) -> Any:
    """The range of the indices of the rows."""
    return fmpz(1), fmpz(m.height), 1


@builtin("colSlice", "Matrix D -> Segment Integer", example=f"colSlice {_EXAMPLE}")
def all_columns(m: Matrix[Any]) -> Any:
    """The range of the indices of the columns."""
    return fmpz(1), fmpz(m.width), 1


@builtin(
    "setsubMatrix!", "(Value, Integer, Integer, Value) -> Value", "", f"setsubMatrix!({_EXAMPLE}, 2, 1, matrix [[7]])"
)
def set_block(run: Evaluator, m: Value, i: fmpz, j: fmpz, block: Value) -> Value:
    """Overwrite the entries from (i, j) on with those of another matrix."""
    sizes = (run.builtin(name, block).raw for name in ("nrows", "ncols"))
    set_element(m, [Value(c.Segment(c.INTEGER), (k, k + n - 1, 1)) for k, n in zip((i, j), sizes, strict=True)], block)
    return m


def _cuts(sizes: int | Sequence[fmpz], total: int) -> list[slice]:
    """A number stands for so many parts of one size."""
    if isinstance(sizes, int):
        if total % sizes or sizes > total:
            raise BadValue(f"{total} lines cannot be cut into {sizes} equal parts.")
        sizes = [fmpz(total // sizes)] * sizes
    if sum(sizes) != total:
        raise BadValue(f"the sizes must add up to {total}.")
    return [slice(*ends) for ends in pairwise(accumulate(map(int, sizes), initial=0))]


@builtin("vertSplit", "(Matrix D, List NonNegativeInteger) -> List Matrix D")
@builtin("vertSplit", "(Matrix D, PositiveInteger) -> List Matrix D", example=f"vertSplit({_EXAMPLE}, 2)")
def bands(m: Matrix[Any], heights: Any) -> list[Matrix[Any]]:
    """The blocks of these numbers of rows, or so many of one height."""
    return [Matrix.of(m.ring, m.rows[cut]) for cut in _cuts(heights, m.height)]


@builtin("horizSplit", "(Matrix D, List NonNegativeInteger) -> List Matrix D")
@builtin("horizSplit", "(Matrix D, PositiveInteger) -> List Matrix D", example=f"horizSplit({_EXAMPLE}, 2)")
def strips(m: Matrix[Any], widths: Any) -> list[Matrix[Any]]:
    """The blocks of these numbers of columns, or so many of one width."""
    return [Matrix.of(m.ring, (row[cut] for row in m.rows)) for cut in _cuts(widths, m.width)]


@builtin("blockSplit", "(Matrix D, List NonNegativeInteger, List NonNegativeInteger) -> List List Matrix D")
@builtin(
    "blockSplit",
    "(Matrix D, PositiveInteger, PositiveInteger) -> List List Matrix D",
    "",
    f"blockSplit({_EXAMPLE}, 2, 1)",
)
def blocks(m: Matrix[Any], heights: Any, widths: Any) -> list[list[Matrix[Any]]]:
    """Each block of `vertSplit`, cut by `horizSplit`."""
    return [strips(band, widths) for band in bands(m, heights)]


@builtin("blockConcat", "List List Matrix D -> Value", example=f"blockConcat [[{_EXAMPLE}], [matrix [[5, 6]]]]")
def from_blocks(run: Evaluator, T: Type, rows: Sequence[Sequence[Matrix[Any]]]) -> Value:
    """The inverse of `blockSplit`."""
    if not (rows and all(rows)):
        raise BadValue("there must be a block in each row.")
    wide = (reduce(partial(run.builtin, "horizConcat"), [Value(c.Matrix(T), m) for m in row]) for row in rows)
    return reduce(partial(run.builtin, "vertConcat"), wide)


@builtin("diagonalProduct", "Matrix D -> D", example=f"diagonalProduct {_EXAMPLE}")
def diagonal_product(m: Matrix[Any]) -> Any:
    """The product of the entries on the diagonal."""
    return m.ring.product(row[i] for i, row in enumerate(m.rows[: m.width]))


@builtin("diagonalMatrix", "List Matrix D -> Matrix D", "Ring", when=lambda T: T.base.constructor is c.Matrix)
def block_diagonal(D: Ring[E], blocks: Sequence[Matrix[E]]) -> Matrix[E]:
    """With these blocks along the diagonal."""
    starts = [0, *accumulate(m.width for m in blocks)]
    padded = ((start, row) for m, start in zip(blocks, starts, strict=False) for row in m.rows)
    return Matrix.of(D, ([*[D.zero] * j, *row, *[D.zero] * (starts[-1] - j - len(row))] for j, row in padded))


@builtin(
    "subMatrix",
    "(Matrix D, Integer, Integer, Integer, Integer) -> Matrix D",
    example="subMatrix(matrix [[1, 2], [3, 4]], 1, 2, 2, 2)",
)
def submatrix(m: Matrix[E], top: fmpz, bottom: fmpz, left: fmpz, right: fmpz) -> Matrix[E]:
    """The rows from the first index to the second, and the columns from the third to the fourth."""
    rows = m.rows[position(top, m.height) : position(bottom, m.height) + 1]
    return Matrix.of(m.ring, (row[position(left, m.width) : position(right, m.width) + 1] for row in rows))


@builtin("vertConcat", "(Matrix D, Matrix D) -> Matrix D", example="vertConcat(matrix [[1]], matrix [[2]])")
def stacked(D: Ring[E], a: Matrix[E], b: Matrix[E]) -> Matrix[E]:
    """One above the other."""
    return matrix(D, a.rows + b.rows)


@builtin("horizConcat", "(Matrix D, Matrix D) -> Matrix D", example="horizConcat(matrix [[1]], matrix [[2]])")
def beside(D: Ring[E], a: Matrix[E], b: Matrix[E]) -> Matrix[E]:
    """Side by side."""
    if a.height != b.height:
        raise BadValue(f"the matrices have {a.height} and {b.height} rows.")
    return stacked(D, a.transpose(), b.transpose()).transpose()


@builtin("squareTop", "Matrix D -> Matrix D", example="squareTop matrix [[1, 2], [3, 4], [5, 6]]")
def square_top(m: Matrix[E]) -> Matrix[E]:
    """As many of the first rows as there are columns."""
    if m.height < m.width:
        raise BadValue("this matrix has more columns than rows.")
    return Matrix.of(m.ring, m.rows[: m.width])


@builtin("kroneckerProduct", "(Matrix D, Matrix D) -> Matrix D", example="m := matrix [[1, 2]]; kroneckerProduct(m, m)")
def tensor_product(a: Matrix[E], b: Matrix[E]) -> Matrix[E]:
    """With a multiple of the second in place of each entry of the first."""
    from bezout.linear import multilinear

    return multilinear.kronecker_product(a, b)


@builtin("kroneckerSum", "(Matrix D, Matrix D) -> Matrix D", example="m := matrix [[1, 2], [3, 4]]; kroneckerSum(m, m)")
def tensor_sum(a: Matrix[E], b: Matrix[E]) -> Matrix[E]:
    """The sum of the Kronecker products of each with an identity matrix."""
    from bezout.linear import multilinear

    return multilinear.kronecker_sum(a, b)


def _for_lists(name: str) -> None:
    @builtin(name, "List Matrix D -> Value")
    def fold(run: Evaluator, T: Type, matrices: Sequence[Matrix[E]]) -> Value:
        if not matrices:
            raise BadValue("at least one matrix is needed here.")
        return reduce(partial(run.builtin, name), (Value(c.Matrix(T), copied(m)) for m in matrices))


for _name in ("horizConcat", "vertConcat", "kroneckerProduct", "kroneckerSum"):
    _for_lists(_name)
