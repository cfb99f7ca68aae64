"""Matrices over a ring."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from operator import add, mul, sub
from typing import Any, TypeAlias

from bezout import linear, polynomials
from bezout.api.arguments import items_of, whole
from bezout.api.domains import QQ
from bezout.api.polynomials import InRing, Operand, Polynomial, Ring, checked_ring, ring_among
from bezout.categories import EuclideanDomain, Field
from bezout.errors import BadValue, NotSupported, WrongType
from bezout.ideals.module import Module
from bezout.linear import echelon

Vector: TypeAlias = tuple[Polynomial, ...]


class Matrix(InRing[linear.Matrix[Any]]):
    """An immutable matrix, given by its rows or as one of SymPy's.

    Its ring is that of the polynomials among the entries, or else QQ, unless a `ring` is given.
    """

    _op_priority = 21.0
    __array_ufunc__ = None

    def __init__(self, rows: Iterable[Iterable[Operand]] | Matrix, *, ring: Ring | None = None) -> None:
        rows = rows.rows if isinstance(rows, Matrix) else rows.tolist() if hasattr(rows, "tolist") else rows
        given = [items_of(row, "entries") for row in items_of(rows, "rows")]
        if len({len(row) for row in given}) != 1 or not given[0]:
            raise BadValue("a matrix needs at least one entry, and as many in each row as in the first.")
        R = self._ring = ring_among((a for row in given for a in row), QQ) if ring is None else checked_ring(ring)
        entry: Any = (lambda a: R._value(R._element(a))) if ring is None else R
        self._inner = linear.Matrix.of(R._algebra, ([entry(a)._inner for a in row] for row in given))

    def _like(self, rows: Iterable[Iterable[Any]]) -> Matrix:
        """The matrix over this ring with these entries, which may be those of `_lowered`."""
        return matrix_in(self._ring, ([self._value(a)._inner for a in row] for row in rows))

    def _value(self, a: Any) -> Polynomial:
        ring = self._ring._algebra
        return self._ring._value(a if isinstance(a, polynomials.Polynomial) and a.ring is ring else ring.constant(a))

    def _lowered(self) -> linear.Matrix[Any]:
        """Over the coefficients if all entries are constants, where the algorithms are faster and there are more."""
        A = self._inner
        if not all(a.is_constant for a in A.entries):
            return A
        return linear.Matrix.of(self._ring._algebra.base, ([a.leading_coefficient for a in row] for row in A.rows))

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of rows and of columns."""
        return self._inner.height, self._inner.width

    @property
    def rows(self) -> tuple[Vector, ...]:
        return tuple(tuple(Polynomial._in(self._ring, a) for a in row) for row in self._inner.rows)

    @property
    def columns(self) -> tuple[Vector, ...]:
        return tuple(zip(*self.rows, strict=True))

    def __getitem__(self, position: tuple[int, int]) -> Polynomial:
        """A[i, j], with both counted from 0."""
        if not isinstance(position, tuple) or len(position) != 2:
            raise WrongType("an entry of a matrix is written A[i, j].", "There are also A.rows and A.columns.")
        i, j = (whole(k, "an index") for k in position)
        return Polynomial._in(self._ring, self._inner.rows[i][j])

    def transpose(self) -> Matrix:
        return self._in(self._ring, self._inner.transpose())

    def trace(self) -> Polynomial:
        if self._inner.height != self._inner.width:
            raise BadValue("only a square matrix has a trace.")
        return self._value(self._inner.trace())

    def determinant(self) -> Polynomial:
        return self._value(self._lowered().determinant())

    def adjugate(self) -> Matrix:
        """The transposed matrix of the cofactors."""
        return self._like(self._lowered().adjugate().rows)

    def inverse(self) -> Matrix:
        """It is an error if the determinant has no inverse in the ring."""
        from bezout.homology.maps import inverse

        R = self._ring._inner
        found = inverse(R, self._inner) if R.relations or not R.ring.ordering.is_global else self._lowered().inverse()
        if found is None:
            raise BadValue("this matrix has no inverse, because its determinant has none.")
        return self._like(found.rows)

    def rank(self) -> int:
        """The rank over the field of fractions."""
        self._ring._plain("the rank")
        return self._lowered().rank()

    def minors(self, size: int) -> tuple[Polynomial, ...]:
        """The minors of this size, with the choices of rows and of columns in lexicographic order."""
        from bezout.linear.minors import minors

        found = minors(self._ring._algebra, self._inner.rows, whole(size, "the size of a minor", 1))
        return tuple(self._value(a) for row in found for a in row)

    def characteristic_polynomial(self, name: str = "t") -> Polynomial:
        """det(t - A). It lies in the ring that has a new first variable of this name, and then those of the matrix."""
        old = self._ring._plain("the characteristic polynomial")
        line = Ring(
            [name, *(self._ring._symbols.get(x) or x for x in old.names)],
            coefficients=self._ring.coefficients,
            ordering="lex",
        )
        coefficients = reversed(self._lowered().characteristic_coefficients())
        terms = (((k, *a), d) for k, c in enumerate(coefficients) for a, d in self._value(c)._inner.terms())
        return line._value(line._algebra.from_terms(terms))

    def echelon_form(self) -> Matrix:
        """The reduced row echelon form of a matrix of constants. Over ZZ it is Hermite's normal form."""
        self._ring._plain("the echelon form")
        A = self._lowered()
        if not isinstance(A.ring, EuclideanDomain):
            raise NotSupported("the echelon form is supported only for constants in a field or a Euclidean domain.")
        return self._like(echelon.row_echelon(A.ring, A.rows))

    def kernel(self) -> tuple[Vector, ...]:
        """Generators of all v with A*v == 0. For constants in a field they are a basis."""
        from bezout.homology import pruning, syzygies

        A, R = self._lowered(), self._ring._inner
        if isinstance(A.ring, Field) and not R.relations:
            return tuple(tuple(map(self._value, v)) for v in echelon.null_space(A.ring, A.rows))
        found = pruning.presentable(R, syzygies.kernel(R, Module.of_matrix(R.ring, self._inner)))
        return tuple(tuple(map(self._value, v)) for v in found.nonzero().widened(A.width).columns)

    def solve(self, b: Iterable[Operand]) -> Vector | None:
        """A vector v over the ring with A*v == b, or None if there is none."""
        from bezout.homology import syzygies

        A, R = self._lowered(), self._ring._inner
        column = [self._ring._element(a) for a in items_of(b, "entries")]
        if len(column) != A.height:
            raise BadValue(f"the matrix has {A.height} rows, and the right side has {len(column)} entries.")
        if isinstance(A.ring, Field) and not R.relations and all(a.is_constant for a in column):
            found = echelon.solution(A.ring, A.rows, [a.leading_coefficient for a in column])
            return None if found is None else tuple(map(self._value, found))
        if not R.ring.ordering.is_global:
            raise NotSupported("solving linear equations is not supported for local and mixed orderings.")
        parts = syzygies.division(R, Module.of(R.ring, [column]), Module.of_matrix(R.ring, self._inner))
        return None if parts.remainders else tuple(map(self._value, parts.quotients.vectors[0].padded(A.width)))

    def _combined(self, operation: Callable[[Any, Any], linear.Matrix[Any]], other: object) -> Matrix:
        if not isinstance(other, Matrix):
            return NotImplemented  # type: ignore[no-any-return]
        ring = ring_among([self, other])
        A, B = (matrix_in(ring, (map(ring._element, row) for row in M.rows)) for M in (self, other))
        lowered = A._lowered(), B._lowered()
        return A._like(operation(*(lowered if lowered[0].ring is lowered[1].ring else (A._inner, B._inner))).rows)

    def __add__(self, other: Matrix) -> Matrix:
        return self._combined(add, other)

    def __sub__(self, other: Matrix) -> Matrix:
        return self._combined(sub, other)

    def __matmul__(self, other: Matrix) -> Matrix:
        return self._combined(mul, other)

    def __neg__(self) -> Matrix:
        return self * -1

    def __mul__(self, other: Matrix | Operand) -> Matrix:
        """The product with a matrix, as with @, or with a scalar."""
        if isinstance(other, Matrix):
            return self @ other
        ring = ring_among([self, other])
        c = ring._element(other)
        return matrix_in(ring, ([ring._value(ring._element(a) * c)._inner for a in row] for row in self.rows))

    def __rmul__(self, other: Operand) -> Matrix:
        return self * other

    def __pow__(self, n: int) -> Matrix:
        n = whole(n, "an exponent")
        return self.inverse() ** -n if n < 0 else self._like((self._lowered() ** n).rows)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Matrix) and self.rows == other.rows

    def __hash__(self) -> int:
        return hash(self.rows)

    def _sympy_(self) -> Any:
        from bezout.api.symbolic import to_matrix

        return to_matrix(self.rows, *self.shape)

    def __repr__(self) -> str:
        return f"Matrix({list(map(list, self.rows))})"


def matrix_in(ring: Ring, rows: Iterable[Iterable[Any]]) -> Matrix:
    return Matrix._in(ring, linear.Matrix.of(ring._algebra, rows))
