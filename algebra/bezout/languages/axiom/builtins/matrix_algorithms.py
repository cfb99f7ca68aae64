"""Determinants, inverses and normal forms of matrices, and systems of linear equations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from bezout.categories import E, EuclideanDomain, Field, IntegralDomain, Ring
from bezout.domains import QQ, ZZ, univariate_polynomials
from bezout.languages.axiom.builtins.matrices import matrix, square_matrix
from bezout.languages.axiom.builtins.vectors import paired
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.types import Type, Value
from bezout.linear import Matrix, echelon
from bezout.linear.entries import cleared_rows


@builtin("trace", "Matrix D -> D")
def trace(T: Type, m: Matrix[E]) -> E:
    """The sum of the diagonal."""
    square_matrix(T, m)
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
    return square_matrix(T, m).raw.adjugate(), m.determinant()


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
    minus_x = run.builtin("-", square_matrix(T, Matrix.of(m.ring, [[m.ring.zero]])), c.symbol(x))
    R, coefficients = minus_x.type.base, square_matrix(T, m).raw.characteristic_coefficients()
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


@builtin(
    "invertIfCan", 'Matrix D -> Union(Matrix D, "failed")', "CommutativeRing", "invertIfCan matrix [[2, 1], [1, 1]]"
)
def inverse_over_ring(m: Matrix[E]) -> Matrix[E] | None:
    """The inverse with entries in the same ring, if there is one."""
    return m.inverse()


@builtin("permanent", "Matrix D -> D", "CommutativeRing", example="permanent matrix [[1, 2], [3, 4]]")
def permanent(T: Type, m: Matrix[E]) -> E:
    """The determinant without its signs."""
    from bezout.linear import multilinear

    square_matrix(T, m)
    return multilinear.permanent(m)


@builtin("Pfaffian", "Matrix D -> D", "CommutativeRing", example="Pfaffian matrix [[0, x], [-x, 0]]")
def pfaffian(m: Matrix[E]) -> E:
    """The square root of the determinant of an antisymmetric matrix."""
    from bezout.linear import multilinear

    return multilinear.pfaffian(m)


_M = "matrix [[2, 4], [6, 8]]"


@builtin("hermite", "Matrix D -> Matrix D", "EuclideanDomain")
def hermite(D: EuclideanDomain[E], m: Matrix[E]) -> Matrix[E]:
    """Of a matrix, the same as `rowEchelon`."""
    return echelon_form(D, m)


@builtin(
    "completeHermite",
    "Matrix D -> Record(Hermite: Matrix D, eqMat: Matrix D)",
    "EuclideanDomain",
    f"completeHermite {_M}",
)
def complete_hermite(D: EuclideanDomain[E], m: Matrix[E]) -> tuple[Matrix[E], ...]:
    """Hermite's normal form, which is eqMat*m, where eqMat has an inverse."""
    from bezout.linear.smith import hermite_form

    return hermite_form(D, m)


@builtin(
    "completeSmith",
    "Matrix D -> Record(Smith: Matrix D, leftEqMat: Matrix D, rightEqMat: Matrix D)",
    "EuclideanDomain",
    f"completeSmith {_M}",
)
def complete_smith(D: EuclideanDomain[E], m: Matrix[E]) -> tuple[Matrix[E], ...]:
    """The `smith` form, which is leftEqMat*m*rightEqMat, where both have inverses."""
    from bezout.linear.smith import smith_form

    return smith_form(D, m)


@builtin("smith", "Matrix D -> Matrix D", "EuclideanDomain", f"smith {_M}")
def smith(D: EuclideanDomain[E], m: Matrix[E]) -> Matrix[E]:
    """Smith's normal form, which is diagonal, and in which each entry divides the next."""
    return complete_smith(D, m)[0]


_V = "vector [x + 1, 2*x, 3]"


def _rational_system(D: Ring[E], members: Sequence[E]) -> list[list[Any]]:
    from bezout.linear.relations import rational_equations

    return rational_equations(D, list(members))


@builtin("linearDependenceOverZ", 'Vector D -> Union(Vector Integer, "failed")', "Ring", f"linearDependenceOverZ {_V}")
def integer_relation(D: Ring[E], members: Sequence[E]) -> Any:
    """Integers, not all zero, that combine these elements to zero, if there are any."""
    rows = cleared_rows(QQ, _rational_system(D, members))[0]
    return next(iter(echelon.null_space(ZZ, rows)), None)


@builtin("linearlyDependentOverZ?", "Vector D -> Boolean", "Ring", f"linearlyDependentOverZ? {_V}")
def are_dependent(D: Ring[E], members: Sequence[E]) -> bool:
    """Whether there is a `linearDependenceOverZ`."""
    return integer_relation(D, members) is not None


@builtin("solveLinearlyOverQ", "(Vector D, D) -> Value", "Ring", f"solveLinearlyOverQ({_V}, x)")
def rational_combination(run: Evaluator, D: Ring[E], members: Sequence[E], a: E) -> Value:
    """The rational numbers that combine these elements to the last, as `solve` gives them."""
    rows = _rational_system(D, [*members, a])
    m, v = Matrix.of(QQ, (row[:-1] for row in rows)), Chain(row[-1] for row in rows)
    return run.builtin("solve", Value(c.Matrix(c.RATIONAL), m), Value(c.Vector(c.RATIONAL), v))
