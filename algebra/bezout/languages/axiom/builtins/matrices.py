"""Matrices, and systems of linear equations."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial, reduce
from itertools import accumulate

from flint import fmpz

from bezout import limits
from bezout.categories import E, EuclideanDomain, Field, IntegralDomain, Ring
from bezout.domains import univariate_polynomials
from bezout.errors import BadValue, DivisionByZero
from bezout.languages.axiom.builtins.vectors import paired
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import position
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.inference import join
from bezout.languages.axiom.values.types import Type, Value
from bezout.linear import Matrix, echelon
from bezout.linear.entries import diagonal_rows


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


@builtin("diagonalMatrix", "List Matrix D -> Matrix D", "Ring", when=lambda T: T.base.constructor is c.Matrix)
def block_diagonal(D: Ring[E], blocks: Sequence[Matrix[E]]) -> Matrix[E]:
    """With these blocks along the diagonal."""
    starts = [0, *accumulate(m.width for m in blocks)]
    padded = ((start, row) for m, start in zip(blocks, starts, strict=False) for row in m.rows)
    return Matrix.of(D, ([*[D.zero] * j, *row, *[D.zero] * (starts[-1] - j - len(row))] for j, row in padded))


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


def _square(T: Type, m: Matrix[E]) -> Value:
    if m.height != m.width or not m.rows:
        raise BadValue(f"this needs a square matrix, and not one of {m.height} x {m.width}.")
    return Value(c.SquareMatrix(m.height, T), copied(m))


@builtin("squareMatrix", "Matrix D -> Value", example="squareMatrix matrix [[1, 2], [3, 4]]")
def square_matrix(T: Type, m: Matrix[E]) -> Value:
    """As an element of the ring of square matrices."""
    return _square(T, m)


@builtin("squareMatrix", "List List D -> Value", "Ring")
def square_matrix_of_rows(T: Type, D: Ring[E], rows: Sequence[Sequence[E]]) -> Value:
    return _square(T, matrix(D, rows))


def _with_scalar(sign: str) -> None:
    @builtin(sign, "(Value, Value) -> Value")
    def operate(run: Evaluator, *operands: Value) -> Value | Declined:
        """Beside a square matrix, a scalar stands for a multiple of the identity."""
        if sum(a.type.constructor is c.Matrix for a in operands) != 1:
            return DECLINED
        a, b = (_square(a.type.base, a.raw) if a.type.constructor is c.Matrix else a for a in operands)
        return run.builtin(sign, a, b) if join(a.type, b.type) else DECLINED


_with_scalar("+")
_with_scalar("-")


@builtin("^", "(Matrix D, Integer) -> Value")
def power(run: Evaluator, T: Type, m: Matrix[E], n: fmpz) -> Value:
    if n >= 0:
        return convert(run.builtin("^", _square(T, m), c.integer(n)), c.Matrix(T))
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


@builtin("trace", "Matrix D -> D")
def trace(T: Type, m: Matrix[E]) -> E:
    """The sum of the diagonal."""
    _square(T, m)
    return m.trace()


@builtin("minordet", "Matrix D -> D", "CommutativeRing", example="minordet matrix [[x, 1], [1, x]]")
@builtin("determinant", "Matrix D -> D", "CommutativeRing", example="determinant matrix [[x, 1], [1, x]]")
def determinant(m: Matrix[E]) -> E:
    """The determinant of a square matrix."""
    return m.determinant()


@builtin("inverse", 'Matrix D -> Union(Matrix D, "failed")', "Field", example="inverse matrix [[1, 2], [3, 4]]")
def inverse(m: Matrix[E]) -> Matrix[E] | None:
    """The inverse, if there is one."""
    return m.inverse()


@builtin(
    "adjoint",
    "Matrix D -> Record(adjMat: Matrix D, detMat: D)",
    "CommutativeRing",
    example="adjoint matrix [[1, 2], [3, 4]]",
)
def adjugate(T: Type, m: Matrix[E]) -> tuple[Matrix[E], E]:
    """The transposed matrix of the cofactors, and the determinant."""
    return _square(T, m).raw.adjugate(), m.determinant()


@builtin("columnSpace", "Matrix D -> List Vector D", "IntegralDomain", example="columnSpace matrix [[1, 2], [2, 4]]")
def pivot_columns(D: IntegralDomain[E], m: Matrix[E]) -> Iterable[Iterable[E]]:
    """The columns that are independent of those before them."""
    columns = m.transpose().rows
    return (columns[j] for j in echelon.pivot_columns(D, m.rows))


@builtin("rowEchelon", "Matrix D -> Matrix D", "Field")
@builtin("rowEchelon", "Matrix D -> Matrix D", "EuclideanDomain", example="rowEchelon matrix [[2, 4], [1, 3]]")
def echelon_form(D: EuclideanDomain[E], m: Matrix[E]) -> Matrix[E]:
    """The reduced row echelon form, or over a Euclidean domain Hermite's normal form."""
    return Matrix.of(D, echelon.row_echelon(D, m.rows))


@builtin("rank", "Matrix D -> NonNegativeInteger", "Field")
def rank(m: Matrix[E]) -> int:
    """The number of independent rows."""
    return m.rank()


@builtin("nullity", "Matrix D -> NonNegativeInteger", "Field", example="nullity matrix [[1, 2], [2, 4]]")
def nullity(m: Matrix[E]) -> int:
    """The dimension of the null space."""
    return m.width - m.rank()


@builtin("nullSpace", "Matrix D -> List Vector D", "IntegralDomain", example="nullSpace matrix [[1, 2], [2, 4]]")
def kernel(D: IntegralDomain[E], m: Matrix[E]) -> Iterable[Iterable[E]]:
    """A basis of the solutions of m*v = 0 over the field of fractions, with the denominators cleared."""
    return echelon.null_space(D, m.rows)


@builtin(
    "characteristicPolynomial",
    "(Matrix D, Symbol) -> Value",
    "CommutativeRing",
    "characteristicPolynomial(matrix [[1, 2], [3, 4]], x)",
)
@builtin("characteristicPolynomial", "Matrix D -> Value", "CommutativeRing")
def characteristic_polynomial(run: Evaluator, T: Type, m: Matrix[E], x: str = "%A") -> Value:
    """The determinant of m - x."""
    minus_x = run.builtin("-", _square(T, Matrix.of(m.ring, [[m.ring.zero]])), c.symbol(x))
    R, coefficients = minus_x.type.base, _square(T, m).raw.characteristic_coefficients()
    line = univariate_polynomials(R.domain, x)
    f = line.from_terms((m.height - k, convert(Value(T, a), R).raw) for k, a in enumerate(coefficients))
    return Value(R, line.evaluate(-f if m.height % 2 else f, -minus_x.raw.trace()))


@builtin(
    "solve",
    '(Matrix D, Vector D) -> Record(particular: Union(Vector D, "failed"), basis: List Vector D)',
    "Field",
    example="solve(matrix [[1, 2], [3, 4]], [1, 0])",
)
def solve_linear(D: Field[E], m: Matrix[E], v: Sequence[E]) -> tuple[Iterable[E] | None, Iterable[Iterable[E]]]:
    """One solution of m*u = v if there is one, and a basis of those of m*u = 0."""
    paired(m.rows, v)
    return echelon.solution(D, m.rows, v), echelon.null_space(D, m.rows)


@builtin(
    "solve",
    '(Matrix D, List Vector D) -> List Record(particular: Union(Vector D, "failed"), basis: List Vector D)',
    "Field",
)
def solve_for_each(D: Field[E], m: Matrix[E], sides: Sequence[Sequence[E]]) -> Iterable[object]:
    return (solve_linear(D, m, v) for v in sides)


@builtin(
    "particularSolution",
    '(Matrix D, Vector D) -> Union(Vector D, "failed")',
    "Field",
    "particularSolution(matrix [[1, 2]], [3])",
)
def one_solution(D: Field[E], m: Matrix[E], v: Sequence[E]) -> Iterable[E] | None:
    """The solution of m*u = v whose free unknowns are zero, if there is one."""
    paired(m.rows, v)
    return echelon.solution(D, m.rows, v)


@builtin("hasSolution?", "(Matrix D, Vector D) -> Boolean", "Field", "hasSolution?(matrix [[1], [2]], [1, 0])")
def is_solvable(D: Field[E], m: Matrix[E], v: Sequence[E]) -> bool:
    """Whether m*u = v has a solution."""
    return one_solution(D, m, v) is not None


@builtin("rank", "(Matrix D, Vector D) -> NonNegativeInteger", "Field")
def augmented_rank(D: Field[E], m: Matrix[E], v: Sequence[E]) -> int:
    """With the vector as one more column."""
    return m.rank() + (not is_solvable(D, m, v))


@builtin("solve", "(List List D, List D) -> Value", "Ring")
def solve_by_rows(run: Evaluator, T: Type, rows: Sequence[Sequence[E]], v: Sequence[E]) -> Value:
    return run.builtin("solve", Value(c.Matrix(T), matrix(T.domain, rows)), Value(c.Vector(T), v))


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


@builtin("squareTop", "Matrix D -> Matrix D", example="squareTop matrix [[1, 2], [3, 4], [5, 6]]")
def square_top(m: Matrix[E]) -> Matrix[E]:
    """As many of the first rows as there are columns."""
    if m.height < m.width:
        raise BadValue("this matrix has more columns than rows.")
    return Matrix.of(m.ring, m.rows[: m.width])


@builtin("positivePower", "(Matrix D, PositiveInteger) -> Value", example="positivePower(matrix [[1, 1], [1, 0]], 9)")
def positive_power(run: Evaluator, T: Type, m: Matrix[E], n: int) -> Value:
    """The same as m^n."""
    return power(run, T, m, fmpz(n))


@builtin(
    "invertIfCan", 'Matrix D -> Union(Matrix D, "failed")', "CommutativeRing", "invertIfCan matrix [[2, 1], [1, 1]]"
)
def inverse_over_ring(m: Matrix[E]) -> Matrix[E] | None:
    """The inverse with entries in the same ring, if there is one."""
    return m.inverse()


@builtin("exquo", '(Matrix D, D) -> Union(Matrix D, "failed")', "IntegralDomain")
def divide_exactly(D: IntegralDomain[E], m: Matrix[E], a: E) -> Matrix[E] | None:
    return m.map(lambda b: D.exact_quotient(b, a)) if all(D.try_divide(b, a) is not None for b in m.entries) else None


@builtin("permanent", "Matrix D -> D", "CommutativeRing", example="permanent matrix [[1, 2], [3, 4]]")
def permanent(T: Type, m: Matrix[E]) -> E:
    """The determinant without its signs."""
    from bezout.linear import multilinear

    _square(T, m)
    return multilinear.permanent(m)


@builtin("Pfaffian", "Matrix D -> D", "CommutativeRing", example="Pfaffian matrix [[0, x], [-x, 0]]")
def pfaffian(m: Matrix[E]) -> E:
    """The square root of the determinant of an antisymmetric matrix."""
    from bezout.linear import multilinear

    return multilinear.pfaffian(m)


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
