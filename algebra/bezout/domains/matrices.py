"""Matrices over any ring."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Generic

from bezout import limits
from bezout.categories import CommutativeRing, E, Field, IntegralDomain, Ring
from bezout.errors import BadValue, NotSupported
from bezout.euclid.determinant import determinant, division_free_determinant
from bezout.euclid.echelon import row_echelon


@dataclass(frozen=True, slots=True)
class Matrix(Generic[E]):
    """An immutable matrix with entries in `ring`."""

    ring: Ring[E]
    rows: tuple[tuple[E, ...], ...]

    @classmethod
    def of(cls, ring: Ring[E], rows: Iterable[Iterable[E]]) -> Matrix[E]:
        return cls(ring, tuple(map(tuple, rows)))

    @classmethod
    def diagonal(cls, ring: Ring[E], c: E, height: int, width: int) -> Matrix[E]:
        return cls.of(ring, ((c if i == j else ring.zero for j in range(width)) for i in range(height)))

    @property
    def height(self) -> int:
        return len(self.rows)

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0

    @property
    def entries(self) -> list[E]:
        """Row by row."""
        return [a for row in self.rows for a in row]

    def map(self, function: Callable[[E], E]) -> Matrix[E]:
        return Matrix.of(self.ring, (map(function, row) for row in self.rows))

    def transpose(self) -> Matrix[E]:
        return Matrix.of(self.ring, zip(*self.rows, strict=True))

    def __bool__(self) -> bool:
        return any(map(any, self.rows))

    def __neg__(self) -> Matrix[E]:
        return self.map(lambda a: -a)

    def __add__(self, other: Matrix[E]) -> Matrix[E]:
        if (self.height, self.width) != (other.height, other.width):
            raise BadValue(f"a {self._shape} matrix and a {other._shape} matrix cannot be added or subtracted.")
        pairs = zip(self.rows, other.rows, strict=True)
        return Matrix.of(self.ring, ((a + b for a, b in zip(*pair, strict=True)) for pair in pairs))

    def __sub__(self, other: Matrix[E]) -> Matrix[E]:
        return self + -other

    def __mul__(self, other: Matrix[E]) -> Matrix[E]:
        if self.width != other.height:
            raise BadValue(
                f"a {self._shape} matrix cannot be multiplied by a {other._shape} matrix.",
                "The first needs as many columns as the second has rows.",
            )
        limits.check_entries(self.height * other.width)
        columns, total = other.transpose().rows, self.ring.sum
        return Matrix.of(
            self.ring,
            ((total(a * b for a, b in zip(row, column, strict=True)) for column in columns) for row in self.rows),
        )

    def trace(self) -> E:
        return self.ring.sum(self.rows[i][i] for i in range(min(self.height, self.width)))

    def determinant(self) -> E:
        if self.height != self.width:
            raise BadValue(f"only a square matrix has a determinant, and this one is {self._shape}.")
        if isinstance(self.ring, IntegralDomain):
            result: E = determinant(self.ring, self.rows)
            return result
        if not isinstance(self.ring, CommutativeRing):
            raise NotSupported("determinants over a non-commutative ring are not supported.")
        value: E = division_free_determinant(self.ring, self.rows)
        return value

    def characteristic_polynomial(self, polynomials: Any) -> Any:
        """The determinant of x - A, in a ring of polynomials over that of the entries."""
        x = Matrix.diagonal(polynomials, polynomials.x, self.height, self.width)
        return (x - Matrix.of(polynomials, (map(polynomials.constant, row) for row in self.rows))).determinant()

    def inverse(self) -> Matrix[E] | None:
        """The adjugate over the determinant, if that is a unit. Over a field, elimination is faster."""
        scale, n = self.ring.reciprocal(self.determinant()), self.height
        if scale is None:
            return None
        if isinstance(self.ring, Field):
            identity = Matrix.diagonal(self.ring, self.ring.one, n, n)
            rows = row_echelon(self.ring, [a + b for a, b in zip(self.rows, identity.rows, strict=True)])
            return Matrix.of(self.ring, (row[n:] for row in rows))
        return self.adjugate().map(lambda a: scale * a)

    def adjugate(self) -> Matrix[E]:
        """The transposed matrix of the cofactors."""

        def cofactor(i: int, j: int) -> E:
            minor = Matrix.of(self.ring, (row[:j] + row[j + 1 :] for row in self.rows[:i] + self.rows[i + 1 :]))
            return -minor.determinant() if (i + j) % 2 else minor.determinant()

        return Matrix.of(self.ring, ((cofactor(j, i) for j in range(self.width)) for i in range(self.height)))

    @property
    def _shape(self) -> str:
        return f"{self.height} x {self.width}"
