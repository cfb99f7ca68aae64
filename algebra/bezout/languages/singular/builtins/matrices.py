"""`matrix`: matrices of polynomials."""

from __future__ import annotations

from bezout.ideals import Ideal
from bezout.languages.singular.builtins import divisibility
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.values.coercion import filled
from bezout.linear import Matrix
from bezout.polynomials import Polynomial


@operator("+")
def plus(m: Matrix[Polynomial], other: Polynomial | Matrix[Polynomial]) -> Matrix[Polynomial]:
    """A polynomial stands for that multiple of the unit matrix."""
    return m + (Matrix.diagonal(m.ring, other, m.height, m.width) if isinstance(other, Polynomial) else other)


@operator("+")
def plus_from_left(f: Polynomial, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    return plus(m, f)


@operator("-")
def minus(m: Matrix[Polynomial], other: Polynomial | Matrix[Polynomial] | None = None) -> Matrix[Polynomial]:
    return -m if other is None else plus(m, -other)


@operator("*")
def times(m: Matrix[Polynomial], other: Polynomial | Matrix[Polynomial]) -> Matrix[Polynomial]:
    return m.map(lambda a: a * other) if isinstance(other, Polynomial) else m * other


@operator("*")
def scaled_from_left(f: Polynomial, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    return times(m, f)


@operator("/")
def quotients(m: Matrix[Polynomial], f: Polynomial) -> Matrix[Polynomial]:
    return m.map(lambda a: divisibility.quotient(a, f))


@builtin("matrix", example="ring r = 0,(x,y),dp; matrix m[2][2] = x,y,0,1; m*m;")
def to_matrix(m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """The type of matrices of polynomials. An ideal is one row."""
    return m


@builtin("matrix")
def from_generators(i: Ideal, rows: int, columns: int) -> Matrix[Polynomial]:
    """Filled with the generators, row by row."""
    return filled(i.ring, i.generators, rows, columns)


@builtin("matrix")
def resized(m: Matrix[Polynomial], rows: int, columns: int) -> Matrix[Polynomial]:
    """Cut down, or padded with zeros."""
    padded = [a for row in m.rows[:rows] for a in filled(m.ring, row, 1, columns).entries]
    return filled(m.ring, padded, rows, columns)


@builtin("size")
def size(m: Matrix[Polynomial]) -> int:
    return m.height * m.width


@builtin("nrows")
def nrows(m: Matrix[Polynomial]) -> int:
    return m.height


@builtin("ncols")
def ncols(m: Matrix[Polynomial]) -> int:
    return m.width


@builtin("transpose")
def transpose(m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    return m.transpose()


@builtin("det")
def det(m: Matrix[Polynomial]) -> Polynomial:
    return m.determinant()


@builtin("trace")
def trace(m: Matrix[Polynomial]) -> Polynomial:
    return m.trace()


@builtin("jacob")
def jacobian(i: Ideal) -> Matrix[Polynomial]:
    """The Jacobian matrix, with a row for each generator."""
    return Matrix.of(i.ring, (map(f.derivative, range(len(i.ring.names))) for f in i.generators))
