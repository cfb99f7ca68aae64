"""Matrices: making them, their arithmetic, their entries and their shape."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from flint import fmpz

from bezout import limits
from bezout.categories import E, Field, IntegralDomain, Ring
from bezout.errors import BadValue, DivisionByZero
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import position
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.inference import join
from bezout.languages.axiom.values.polynomial_types import Lexicographic
from bezout.languages.axiom.values.types import Type, Value
from bezout.linear import Matrix
from bezout.linear.entries import diagonal_rows


@builtin("matrix", "List List D -> Matrix D", "SemiRing", when=lambda T: hasattr(T.base.base, "definition"))
@builtin("matrix", "List List D -> Matrix D", "Ring", example="matrix [[1, 2], [3, 4]]")
def matrix(D: Ring[E], rows: Sequence[Sequence[E]]) -> Matrix[E]:
    """From its rows."""
    if len({len(row) for row in rows}) > 1:
        raise BadValue("the rows of a matrix must be of the same length.")
    return Matrix.of(D, rows)


@builtin("new", "(NonNegativeInteger, NonNegativeInteger, D) -> Matrix D", "Ring")
def filled(D: Ring[E], height: int, width: int, a: E) -> Matrix[E]:
    """A matrix with the same entry everywhere."""
    limits.check_entries(height * max(width, 1))
    return Matrix.of(D, [(a,) * width] * height)


@builtin("zero", "(NonNegativeInteger, NonNegativeInteger) -> Matrix D", "Ring", example="zero(2, 3)$Matrix(INT)")
def zero_matrix(D: Ring[E], height: int, width: int) -> Matrix[E]:
    """The zero matrix, or the zero vector."""
    return filled(D, height, width, D.zero)


@builtin("zero", "NonNegativeInteger -> Vector D", "Ring")
def zero_vector(D: Ring[E], n: int) -> Iterable[E]:
    return filled(D, 1, n, D.zero).rows[0]


@builtin("scalarMatrix", "(NonNegativeInteger, D) -> Matrix D", "Ring", example="scalarMatrix(3, 1)")
def scalar_matrix(D: Ring[E], n: int, a: E) -> Matrix[E]:
    """With a all along the diagonal."""
    limits.check_entries(n * n)
    return Matrix.diagonal(D, a, n, n)


@builtin("diagonalMatrix", "List D -> Matrix D", "Ring", example="diagonalMatrix [1, 2, 3]")
def diagonal_matrix(D: Ring[E], entries: Sequence[E]) -> Matrix[E]:
    """With these entries on the diagonal."""
    limits.check_entries(len(entries) ** 2)
    return Matrix.of(D, diagonal_rows(D, entries))


@builtin("+", "(Matrix D, Matrix D) -> Matrix D")
def add(a: Matrix[E], b: Matrix[E]) -> Matrix[E]:
    return a + b


@builtin("-", "(Matrix D, Matrix D) -> Matrix D")
def subtract(a: Matrix[E], b: Matrix[E]) -> Matrix[E]:
    return a - b


@builtin("-", "Matrix D -> Matrix D")
def negate(a: Matrix[E]) -> Matrix[E]:
    return -a


@builtin("*", "(Matrix D, Matrix D) -> Matrix D")
def multiply(a: Matrix[E], b: Matrix[E]) -> Matrix[E]:
    return a * b


@builtin("*", "(Matrix D, Vector D) -> Vector D")
def times_column(D: Ring[E], m: Matrix[E], v: Sequence[E]) -> Iterable[E]:
    return (m * Matrix.of(D, ([a] for a in v))).entries


@builtin("*", "(Vector D, Matrix D) -> Vector D")
def row_times(D: Ring[E], v: Sequence[E], m: Matrix[E]) -> Iterable[E]:
    return (Matrix.of(D, [v]) * m).entries


@builtin("*", "(D, Matrix D) -> Matrix D", "Ring")
def scale(a: E, m: Matrix[E]) -> Matrix[E]:
    return m.map(lambda b: a * b)


@builtin("*", "(Matrix D, D) -> Matrix D", "Ring")
def scale_from_right(m: Matrix[E], a: E) -> Matrix[E]:
    return m.map(lambda b: b * a)


@builtin("/", "(Matrix D, D) -> Matrix D", "Field")
def divide(D: Field[E], m: Matrix[E], a: E) -> Matrix[E]:
    return scale_from_right(m, D.inverse(a))


@builtin("squareMatrix", "Matrix D -> Value", example="squareMatrix matrix [[1, 2], [3, 4]]")
def square_matrix(T: Type, m: Matrix[E]) -> Value:
    """As an element of the ring of square matrices."""
    if m.height != m.width or not m.rows:
        raise BadValue(f"this needs a square matrix, and not one of {m.height} x {m.width}.")
    return Value(c.SquareMatrix(m.height, T), copied(m))


@builtin("squareMatrix", "List List D -> Value", "Ring")
def square_matrix_of_rows(T: Type, D: Ring[E], rows: Sequence[Sequence[E]]) -> Value:
    return square_matrix(T, matrix(D, rows))


def _with_scalar(sign: str) -> None:
    @builtin(sign, "(Value, Value) -> Value")
    def operate(run: Evaluator, *operands: Value) -> Value | Declined:
        """Beside a square matrix, a scalar stands for a multiple of the identity."""
        if sum(a.type.constructor is c.Matrix for a in operands) != 1:
            return DECLINED
        a, b = (square_matrix(a.type.base, a.raw) if a.type.constructor is c.Matrix else a for a in operands)
        return run.builtin(sign, a, b) if join(a.type, b.type) else DECLINED


_with_scalar("+")
_with_scalar("-")


@builtin("^", "(Matrix D, Integer) -> Value")
def power(run: Evaluator, T: Type, m: Matrix[E], n: fmpz) -> Value:
    if not c.is_ring(T):
        return Value(c.Matrix(T), m ** int(n))
    if n >= 0:
        return convert(run.builtin("^", square_matrix(T, m), c.integer(n)), c.Matrix(T))
    found = c.unwrapped(run.builtin("inverse", Value(c.Matrix(T), m)))
    if found.type is c.STRING:
        raise DivisionByZero("this matrix has no inverse.")
    return power(run, found.type.base, found.raw, -n)


@builtin("nrows maxRowIndex", "Matrix D -> NonNegativeInteger", example="m := matrix [[1, 2]]; nrows m + maxRowIndex m")
def height(m: Matrix[E]) -> int:
    """The number of rows."""
    return m.height


@builtin("ncols maxColIndex", "Matrix D -> NonNegativeInteger", example="m := matrix [[1, 2]]; ncols m + maxColIndex m")
def width(m: Matrix[E]) -> int:
    """The number of columns."""
    return m.width


@builtin("row", "(Matrix D, Integer) -> Vector D", example="row(matrix [[1, 2], [3, 4]], 2)")
def row(m: Matrix[E], i: fmpz) -> Iterable[E]:
    """One row."""
    return m.rows[position(i, m.height)]


@builtin("column", "(Matrix D, Integer) -> Vector D", example="column(matrix [[1, 2], [3, 4]], 2)")
def column(m: Matrix[E], j: fmpz) -> Iterable[E]:
    """One column."""
    return row(m.transpose(), j)


@builtin("listOfLists", "Matrix D -> List List D", example="listOfLists matrix [[1, 2], [3, 4]]")
def rows_of(m: Matrix[E]) -> Iterable[Iterable[E]]:
    """The rows."""
    return m.rows


@builtin("copy", "Matrix D -> Matrix D")
def copied(m: Matrix[E]) -> Matrix[E]:
    return Matrix(m.ring, m.rows)


@builtin("transpose", "Matrix D -> Matrix D", example="transpose matrix [[1, 2], [3, 4]]")
def transpose(m: Matrix[E]) -> Matrix[E]:
    """With rows for columns."""
    return m.transpose()


@builtin("members parts", "Matrix D -> List D")
def entries_of(m: Matrix[E]) -> Iterable[E]:
    """Of a matrix, row by row."""
    return m.entries


@builtin("diagonal?", "Matrix D -> Boolean", example="diagonal? matrix [[1, 0], [0, 2]]")
def is_diagonal(m: Matrix[E]) -> bool:
    """Whether it is square, and zero off its diagonal."""
    return is_square(m) and not any(a for i, row in enumerate(m.rows) for j, a in enumerate(row) if i != j)


@builtin("zero?", "Matrix D -> Boolean")
def is_zero(m: Matrix[E]) -> bool:
    return not m


@builtin("square?", "Matrix D -> Boolean", example="square? matrix [[1, 2]]")
def is_square(m: Matrix[E]) -> bool:
    """Whether it has as many rows as columns."""
    return m.height == m.width


@builtin("symmetric?", "Matrix D -> Boolean", example="symmetric? matrix [[1, 2], [2, 1]]")
def is_symmetric(m: Matrix[E]) -> bool:
    """Whether it is its own transpose."""
    return m == m.transpose()


@builtin("matrix", "(NonNegativeInteger, NonNegativeInteger, Function) -> Value")
def tabulated(run: Evaluator, height: int, width: int, entry: Callable[..., Value]) -> Value:
    """With f(i, j) in row i and column j."""
    limits.check_entries(height * max(width, 1))
    indices = [[[Value(c.INTEGER, fmpz(k + 1)) for k in (i, j)] for j in range(width)] for i in range(height)]
    return run.builtin("matrix", collection([collection([entry(*pair) for pair in row]) for row in indices]))


@builtin("minRowIndex minColIndex", "Matrix D -> Integer", example="m := matrix [[1]]; minRowIndex m + minColIndex m")
def first_index(m: Matrix[E]) -> int:
    """Rows and columns are counted from 1."""
    return 1


@builtin("transpose", "Vector D -> Matrix D", "Ring", when=lambda T: T.constructor is c.Vector)
def as_row(D: Ring[E], v: Sequence[E]) -> Matrix[E]:
    return Matrix.of(D, [v])


@builtin("antisymmetric?", "Matrix D -> Boolean", example="antisymmetric? matrix [[0, 2], [-2, 0]]")
def is_antisymmetric(m: Matrix[E]) -> bool:
    """Whether its transpose is its negative."""
    return m == -m.transpose()


@builtin("positivePower", "(Matrix D, PositiveInteger) -> Value", example="positivePower(matrix [[1, 1], [1, 0]], 9)")
def positive_power(run: Evaluator, T: Type, m: Matrix[E], n: int) -> Value:
    """The same as m^n."""
    return power(run, T, m, fmpz(n))


@builtin("exquo", '(Matrix D, D) -> Union(Matrix D, "failed")', "IntegralDomain")
def divide_exactly(D: IntegralDomain[E], m: Matrix[E], a: E) -> Matrix[E] | None:
    return m.map(lambda b: D.exact_quotient(b, a)) if all(D.try_divide(b, a) is not None for b in m.entries) else None


def _is_over_field(S: Type, T: Type) -> bool:
    return S.constructor is c.SquareMatrix and T is S.base and isinstance(T.domain, Field)


@builtin("/", "(Value, Value) -> Value", when=_is_over_field, special=True)
def divide_square(m: Value, a: Value) -> Value:
    return Value(m.type, divide(a.type.domain, m.raw, a.raw))


@builtin("scalarMatrix", "Value -> Value")
def scalar_square(target: Type | None, a: Value) -> Value | Declined:
    return convert(convert(a, target.base), target) if target and target.constructor is c.SquareMatrix else DECLINED


@builtin("diagonal", "Matrix D -> Value", example="diagonal matrix [[1, 2], [3, 4]]")
def diagonal(T: Type, m: Matrix[E]) -> Value:
    """The entries on the diagonal of a square matrix."""
    square_matrix(T, m)
    return Value(Lexicographic(m.height, T), Chain(row[i] for i, row in enumerate(m.rows)))


def _of_entries(name: str) -> None:
    @builtin(name, "Matrix D -> Value", "OrderedSet")
    def extreme(run: Evaluator, T: Type, m: Matrix[E]) -> Value:
        return run.builtin(name, Value(c.List(T), Chain(m.entries)))


_of_entries("max")
_of_entries("min")
