"""Cutting a matrix into blocks, and putting blocks together."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial, reduce
from itertools import accumulate, pairwise
from typing import Any

from flint import fmpz

from bezout.errors import BadValue
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import set_element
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
