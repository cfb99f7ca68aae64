"""`intvec` and `intmat`."""

from __future__ import annotations

from itertools import zip_longest

from bezout import limits
from bezout.domains import ZZ
from bezout.errors import BadValue
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.values.coercion import filled, integer_entries
from bezout.languages.singular.values.types import BigInt, BigIntMat, BigIntVec, IntMat, IntVec, Value
from bezout.linear import Matrix


@operator("..")
def interval(first: int, last: int) -> IntVec:
    limits.check_entries(abs(last - first))
    return IntVec(list(range(first, last + 1) if first <= last else range(first, last - 1, -1)))


@operator(":")
def repeated(n: int, times: int) -> IntVec:
    if times < 0:
        raise BadValue(f"an `intvec` cannot have {times} entries.")
    limits.check_entries(times)
    return IntVec([n] * times)


@operator("+")
def plus(v: IntVec, w: IntVec) -> IntVec:
    return IntVec([a + b for a, b in zip_longest(v.items, w.items, fillvalue=0)])


@operator("+")
def shifted(v: IntVec, n: int) -> IntVec:
    return IntVec([a + n for a in v.items])


@operator("+")
def shifted_from_left(n: int, v: IntVec) -> IntVec:
    return shifted(v, n)


@operator("-")
def minus(v: IntVec, w: IntVec | None = None) -> IntVec:
    return scaled(v, -1) if w is None else plus(v, scaled(w, -1))


@operator("-")
def shifted_down(v: IntVec, n: int) -> IntVec:
    return shifted(v, -n)


@operator("*")
def scaled(v: IntVec, n: int) -> IntVec:
    return IntVec([a * n for a in v.items])


@operator("*")
def scaled_from_left(n: int, v: IntVec) -> IntVec:
    return scaled(v, n)


@operator("div", "/")
def quotients(v: IntVec, n: int) -> IntVec:
    return IntVec([int(ZZ.quotient(BigInt(a), BigInt(n))) for a in v.items])


@operator("mod")
def remainders(v: IntVec, n: int) -> IntVec:
    return minus(v, scaled(quotients(v, n), n))


@operator("+")
def matrix_plus(m: IntMat, other: IntMat | int) -> IntMat:
    """An integer stands for that multiple of the unit matrix."""
    if isinstance(other, int):
        other = IntMat(Matrix.diagonal(ZZ, BigInt(other), m.matrix.height, m.matrix.width))
    return IntMat(m.matrix + other.matrix)


@operator("+")
def matrix_plus_from_left(n: int, m: IntMat) -> IntMat:
    return matrix_plus(m, n)


@operator("-")
def matrix_minus(m: IntMat, other: IntMat | int | None = None) -> IntMat:
    if other is None:
        return IntMat(-m.matrix)
    return matrix_plus(m, -other if isinstance(other, int) else matrix_minus(other))


@operator("-")
def matrix_subtracted_from(n: int, m: IntMat | BigIntMat) -> IntMat:
    return type(m)(matrix_plus(IntMat(-m.matrix), n).matrix)


@operator("*")
def matrix_times(m: IntMat, other: IntMat | int) -> IntMat:
    return IntMat(m.matrix.map(lambda a: a * other) if isinstance(other, int) else m.matrix * other.matrix)


@operator("*")
def matrix_scaled_from_left(n: int, m: IntMat) -> IntMat:
    return matrix_times(m, n)


@operator("*")
def matrix_times_vector(m: IntMat, v: IntVec) -> IntVec:
    return IntVec(matrix_times(m, IntMat.of([[a] for a in v.items])).entries)


@operator("div", "/")
def matrix_quotients(m: IntMat, n: int) -> IntMat:
    return IntMat(m.matrix.map(lambda a: ZZ.quotient(a, BigInt(n))))


@operator("mod")
def matrix_remainders(m: IntMat, n: int) -> IntMat:
    return IntMat(m.matrix.map(lambda a: ZZ.remainder(a, BigInt(n))))


@builtin("intvec", example="intvec v = 1, 3..5; v; 2*v; v[2];")
def to_intvec(*entries: Value) -> IntVec:
    """The type of vectors of integers. `a..b` counts from a to b, and `a:n` is a, n times."""
    return IntVec(integer_entries(entries or [0]))


@builtin("bigintvec", example="bigintvec v = 1, 2^70; v[2]; 2*v;")
def to_bigintvec(*entries: Value) -> BigIntVec:
    """The type of vectors whose entries are `bigint`."""
    return BigIntVec(integer_entries(entries))


@operator("+")
def big_vector_plus(v: BigIntVec, w: BigIntVec | int) -> BigIntVec:
    """As in a matrix with one row, an integer is added on the diagonal."""
    return BigIntVec(plus(v, IntVec([w]) if isinstance(w, int) else w).items)


@operator("-")
def big_vector_minus(v: BigIntVec, w: BigIntVec | int | None = None) -> BigIntVec:
    if w is None:
        return big_vector_scaled(v, BigInt(-1))
    return big_vector_plus(v, -w if isinstance(w, int) else big_vector_minus(w))


@operator("*")
def big_vector_scaled(v: BigIntVec, n: BigInt | int) -> BigIntVec:
    return BigIntVec(scaled(v, int(n)).items)


@operator("*")
def big_vector_scaled_from_left(n: BigInt | int, v: BigIntVec) -> BigIntVec:
    return big_vector_scaled(v, n)


@builtin("intmat", example="intmat m[2][3] = 1,2,3,4,5,6; m[1,2] = 0; m;")
def to_intmat(m: IntMat) -> IntMat:
    """The type of matrices of integers. They are filled row by row."""
    return m


@builtin("intmat")
def reshaped(m: IntMat, rows: int, columns: int) -> IntMat:
    """The entries of the matrix, row by row, in another shape."""
    return IntMat(filled(ZZ, m.matrix.entries, rows, columns))


@builtin("size")
def size(v: IntVec | IntMat | BigIntMat) -> int:
    """The number of entries."""
    return len(v.items) if isinstance(v, IntVec) else v.matrix.height * v.matrix.width


@builtin("nrows", example="intmat m[2][3]; nrows(m);")
def nrows(m: IntMat | BigIntMat) -> int:
    """The number of rows."""
    return m.matrix.height


@builtin("ncols")
def ncols(m: IntMat | BigIntMat) -> int:
    """The number of columns."""
    return m.matrix.width


@builtin("transpose", example="intmat m[2][2] = 1,2,3,4; transpose(m);")
def transpose(m: IntMat) -> IntMat:
    """The rows as columns."""
    return IntMat(m.matrix.transpose())


@builtin("det", example="ring r = 0,(x,y),dp; matrix m[2][2] = x,y,y,x; det(m);")
def det(m: IntMat) -> int:
    """The determinant."""
    return int(m.matrix.determinant())


@builtin("trace", example="intmat m[2][2] = 1,2,3,4; trace(m);")
def trace(m: IntMat) -> int:
    """The sum of the diagonal."""
    return int(m.matrix.trace())


@builtin("bigintmat", example="bigintmat m[1][2] = 2^70, 1; m;")
def to_bigintmat(m: BigIntMat) -> BigIntMat:
    """The type of matrices whose entries are `bigint`."""
    return m


@builtin("bigintmat")
def as_row(v: BigIntVec) -> BigIntMat:
    return BigIntMat(IntMat.of([v.items]).matrix)


@builtin("transpose")
def as_column(v: BigIntVec) -> BigIntMat:
    return big_transpose(as_row(v))


@builtin("intmat")
def from_bigintmat(m: BigIntMat) -> IntMat:
    return IntMat(m.matrix)


@operator("+")
def big_plus(m: BigIntMat, other: BigIntMat | int) -> BigIntMat:
    return BigIntMat(matrix_plus(IntMat(m.matrix), other if isinstance(other, int) else IntMat(other.matrix)).matrix)


@operator("+")
def big_plus_from_left(n: int, m: BigIntMat) -> BigIntMat:
    return big_plus(m, n)


@operator("-")
def big_minus(m: BigIntMat, other: BigIntMat | int | None = None) -> BigIntMat:
    if other is None:
        return BigIntMat(-m.matrix)
    return big_plus(m, -other if isinstance(other, int) else big_minus(other))


@operator("*")
def big_times(m: BigIntMat, other: BigIntMat | BigInt) -> BigIntMat:
    return BigIntMat(m.matrix * other.matrix if isinstance(other, BigIntMat) else m.matrix.map(lambda a: a * other))


@operator("*")
def big_scaled_from_left(n: BigInt, m: BigIntMat) -> BigIntMat:
    return big_times(m, n)


@builtin("transpose")
def big_transpose(m: BigIntMat) -> BigIntMat:
    return BigIntMat(m.matrix.transpose())


@builtin("det")
def big_det(m: BigIntMat) -> BigInt:
    return m.matrix.determinant()
