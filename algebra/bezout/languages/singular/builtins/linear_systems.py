"""Systems of linear equations with constant coefficients, and interpolation."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from bezout.categories import Field
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal
from bezout.languages.singular.builtins.bases import std
from bezout.languages.singular.builtins.ideals import power
from bezout.languages.singular.builtins.operations import intersect
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.types import IntVec, List, Value
from bezout.linear import Matrix
from bezout.linear.echelon import null_space, solution
from bezout.linear.elimination import lu_decomposition
from bezout.linear.entries import constant_rows
from bezout.polynomials import Polynomial
from bezout.polynomials.interpolation import from_values_at_powers

_A = "ring r = 0,x,dp; matrix A[2][2] = 0,1,2,3; "


def field_of(state: State) -> Field[Any]:
    if not isinstance(base := state.algebra().base, Field):
        raise NotSupported("Gauss's elimination is not supported over coefficients that are not a field.")
    return base


def constants(m: Matrix[Polynomial]) -> list[list[Any]]:
    if (found := constant_rows(m.ring, m.rows)) is None:
        raise BadValue("a matrix of constants is wanted.")
    return found[1]


def of_constants(state: State, rows: Iterable[Iterable[Any]]) -> Matrix[Polynomial]:
    ring = state.algebra()
    return Matrix.of(ring, (map(ring.constant, row) for row in rows))


@builtin("ludecomp", example=_A + "ludecomp(A);")
def ludecomp(state: State, A: Matrix[Polynomial]) -> List:
    """The list of P, L and U with P*A == L*U: a permutation, a lower triangular matrix, and one in echelon form."""
    return List([of_constants(state, rows) for rows in lu_decomposition(field_of(state), constants(A))])


@builtin("luinverse", example=_A + "luinverse(A);")
def luinverse(state: State, A: Matrix[Polynomial]) -> List:
    """The list of 1 and the inverse, or of 0 if there is none."""
    inverse = Matrix.of(field_of(state), constants(A)).inverse()
    return List([0] if inverse is None else [1, of_constants(state, inverse.rows)])


@builtin("luinverse")
def inverse_of_factors(state: State, P: Matrix[Polynomial], L: Matrix[Polynomial], U: Matrix[Polynomial]) -> List:
    """The list of 1 and the inverse, or of 0, from the factors that `ludecomp` gives."""
    return luinverse(state, P.transpose() * L * U)


def solved(state: State, A: Matrix[Polynomial], b: Matrix[Polynomial]) -> Matrix[Polynomial] | None:
    if (b.height, b.width) != (A.height, 1):
        raise BadValue(f"the right side must be a {A.height} x 1 matrix.")
    ring, field, columns = state.algebra(), field_of(state), [dict(f.terms()) for f in b.entries]
    x = [ring.zero] * A.width
    for a in dict.fromkeys(a for terms in columns for a in terms) or [ring.unit_monomial]:  # Each monomial by itself.
        if (found := solution(field, constants(A), [terms.get(a, field.zero) for terms in columns])) is None:
            return None
        x = [f + ring.monomial(a).scaled(c) for f, c in zip(x, found, strict=True)]
    return Matrix.of(ring, ([f] for f in x))


@builtin("lusolve", example=_A + "list l = ludecomp(A); lusolve(l[1], l[2], l[3], matrix([1,1]));")
def lusolve(
    state: State, P: Matrix[Polynomial], L: Matrix[Polynomial], U: Matrix[Polynomial], b: Matrix[Polynomial]
) -> List:
    """The list of 1, an x with A*x == b, and a matrix whose columns span the kernel of A; or of 0 if there is no x."""
    A, field = P.transpose() * L * U, field_of(state)
    if (x := solved(state, A, b)) is None:
        return List([0])
    kernel = null_space(field, constants(A))[::-1] or [[field.zero]]
    return List([1, x, -of_constants(state, kernel).transpose()])


@builtin("interpolation", example="ring r = 0,(x,y),dp; interpolation(list(ideal(x,y), ideal(x-1,y)), intvec(2,1));")
def interpolation(state: State, points: List, multiplicities: IntVec) -> Value:
    """The reduced basis of the intersection of these powers of the ideals of points."""
    if len(points.items) != len(multiplicities.items):
        raise BadValue("each point needs one multiplicity.")
    ideals = (coerced(state, "ideal", [point]) for point in points.items)
    return std(state, intersect(state, *map(power, ideals, multiplicities.items)))


@builtin("vandermonde", example="ring r = 0,x,dp; vandermonde(ideal(2), ideal(1,4,16), 2);")
def vandermonde(state: State, point: Ideal, values: Ideal, degree: int) -> Polynomial:
    """The f, of at most this degree in each variable, whose value at the k-th power of the point is values[k+1]."""
    field_of(state)
    [p], [b] = (constants(Matrix(i.ring, (i.generators,))) for i in (point, values))
    return from_values_at_powers(state.algebra(), p, b, degree)
