"""Matrices over any ring."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Generic, cast

from flint import fmpz

from bezout import limits
from bezout.categories import CommutativeRing, E, IntegralDomain, P, Ring, UnivariatePolynomials
from bezout.domains import ZZ
from bezout.errors import BadValue, NotSupported
from bezout.linear.characteristic import characteristic_coefficients
from bezout.linear.determinant import determinant
from bezout.linear.echelon import rank
from bezout.linear.inverse import adjugate, inverse
from bezout.linear.product import product


@dataclass(frozen=True, slots=True)
class Matrix(Generic[E]):
    """An immutable matrix with entries in `ring`. One without rows has the width `empty_width`."""

    ring: Ring[E]
    rows: tuple[tuple[E, ...], ...]
    empty_width: int = field(default=0, compare=False)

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
        return len(self.rows[0]) if self.rows else self.empty_width

    @property
    def entries(self) -> list[E]:
        """The entries, row by row."""
        return [a for row in self.rows for a in row]

    def map(self, function: Callable[[E], E]) -> Matrix[E]:
        return Matrix.of(self.ring, (map(function, row) for row in self.rows))

    def transpose(self) -> Matrix[E]:
        if not (self.height and self.width):
            return Matrix(self.ring, ((),) * self.width, self.height)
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
        if not (self.height and self.width):
            return Matrix(self.ring, ((self.ring.zero,) * other.width,) * self.height, other.width)
        return Matrix.of(self.ring, product(self.ring, self.rows, other.rows))

    def __pow__(self, n: int) -> Matrix[E]:
        if n < 0 or self.height != self.width:
            raise BadValue("only a square matrix has powers, and the exponent must not be negative.")
        result = Matrix.diagonal(self.ring, self.ring.one, self.height, self.width)
        for still, bit in zip(range(n.bit_length(), 0, -1), bin(n)[2:], strict=False):
            if self.ring is ZZ:  # Some eigenvalue is as large as their mean, and is yet to be squared so often.
                mean = abs(cast(fmpz, result.trace())) // self.height
                limits.check((mean.bit_length() - 1) << still, limits.BITS, "bits")
            result = result * result * self if bit == "1" else result * result
        return result

    def trace(self) -> E:
        return self.ring.sum(self.rows[i][i] for i in range(min(self.height, self.width)))

    def rank(self) -> int:
        """The rank over the field of fractions."""
        return rank(self.integral_domain(), self.rows)

    def determinant(self) -> E:
        return determinant(self._ring_of_determinant(), self.rows)

    def characteristic_coefficients(self) -> list[E]:
        """The coefficients of det(t - A), from t^n down."""
        return characteristic_coefficients(self._ring_of_determinant(), self.rows)

    def characteristic_polynomial(self, line: UnivariatePolynomials[P, E]) -> P:
        """det(t - A), in a ring of polynomials over that of the entries."""
        return line.from_terms(enumerate(reversed(self.characteristic_coefficients())))

    def inverse(self) -> Matrix[E] | None:
        """The inverse, if the determinant is a unit."""
        rows = inverse(self._ring_of_determinant(), self.rows)
        return None if rows is None else Matrix.of(self.ring, rows)

    def adjugate(self) -> Matrix[E]:
        """The transposed matrix of the cofactors."""
        return Matrix.of(self.ring, adjugate(self._ring_of_determinant(), self.rows))

    def adjugate_and_determinant(self) -> tuple[Matrix[E], E]:
        """The adjugate, and the determinant by expansion along the first column."""
        cofactors = self.adjugate()
        return cofactors, self.ring.sum(c * row[0] for c, row in zip(cofactors.rows[0], self.rows, strict=True))

    def integral_domain(self) -> IntegralDomain[E]:
        """The ring of the entries, for an elimination. It is refused if it has zero divisors."""
        if not isinstance(self.ring, IntegralDomain):
            raise NotSupported("elimination in a matrix over a ring with zero divisors is not supported.")
        return self.ring

    def _ring_of_determinant(self) -> CommutativeRing[E]:
        if self.height != self.width:
            raise BadValue(f"only a square matrix has a determinant, and this one is {self._shape}.")
        if not isinstance(self.ring, CommutativeRing):
            raise NotSupported("determinants over a non-commutative ring are not supported.")
        return self.ring

    @property
    def _shape(self) -> str:
        return f"{self.height} x {self.width}"
