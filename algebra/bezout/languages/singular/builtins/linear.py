"""Minors and ranks of matrices, and matrices of coefficients."""

from __future__ import annotations

from math import perm

from bezout import limits
from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.bases import checked_basis
from bezout.languages.singular.builtins.linear_systems import solved
from bezout.languages.singular.builtins.operations import hand_back, variables_in
from bezout.languages.singular.builtins.polynomials import variable_index
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_matrix, as_module, entries, nonempty
from bezout.languages.singular.values.types import IntVec, List
from bezout.linear import Matrix
from bezout.linear.echelon import fraction_free_echelon
from bezout.linear.minors import minors
from bezout.modules import Vector
from bezout.polynomials import Monomial, Polynomial
from bezout.polynomials.series import operate

_MATRIX = "ring r = 0,(x,y,z),dp; matrix m[2][3] = x,y,z,1,2,x; "


def _minors(state: State, m: Matrix[Polynomial], k: int) -> list[list[Polynomial]]:
    if k < 1:
        raise BadValue("the size of a minor must be positive.")
    return minors(state.algebra(), m.rows, k)


def chosen_minors(state: State, m: Matrix[Polynomial], k: int, basis: Ideal | None, count: int | None) -> Ideal:
    if count == 0:
        raise BadValue("the number of minors must not be zero.")
    ring = state.algebra()
    if k == 0:
        return Ideal.of(ring, [ring.one])
    found = Ideal.of(ring, (f for row in _minors(state, m, k) for f in row))
    if basis:
        found = state.quotient_ring().normal_forms(Module.of_ideal(found), checked_basis(state, basis, 2)).ideal
    if count is None:
        return Ideal.of(ring, filter(None, reversed(found.generators)))
    return Ideal.of(ring, [f for f in found.generators if f or count < 0][: abs(count)])


@builtin("minor", example=_MATRIX + "minor(m, 2);")
def minor(state: State, m: Matrix[Polynomial], k: int, basis: Ideal | None = None) -> Ideal:
    """The ideal of the k x k minors that are not zero, reduced by the standard basis if one is given."""
    return chosen_minors(state, m, k, basis, None)


@builtin("minor")
def some_minors(state: State, m: Matrix[Polynomial], k: int, count: int) -> Ideal:
    """The first so many that are not zero; with a negative count, zeros count too."""
    return chosen_minors(state, m, k, None, count)


@builtin("wedge", example=_MATRIX + "print(wedge(m, 2));")
def wedge(state: State, m: Matrix[Polynomial], k: int) -> Matrix[Polynomial]:
    """The k-th exterior power: the matrix of the minors, with alternating signs."""
    if k > min(m.height, m.width):
        raise BadValue(f"a {m.height} x {m.width} matrix has no minors of size {k}.")
    rows = enumerate(_minors(state, m, k))
    return Matrix.of(m.ring, ((-f if (i + j) % 2 else f for j, f in enumerate(row)) for i, row in rows))


@builtin("rank", example=_MATRIX + "rank(m);")
def rank(m: Matrix[Polynomial]) -> int:
    """The rank over the field of fractions."""
    return m.rank()


@builtin("bareiss", example=_MATRIX + "bareiss(m);")
def bareiss(state: State, m: Matrix[Polynomial], rows: int = 0, columns: int = 0) -> List:
    """The list of a triangular module, got by fraction-free column operations, and the order of its rows. So many last
    rows hold no pivot, and the elimination stops when so many columns are left. If that number is negative, each
    column is a linear equation with its right side last, and the list has the ideal of the solution."""
    if columns < 0:
        if m.height != m.width + 1 or Matrix(m.ring, m.rows[:-1]).rank() < m.width:
            raise BadValue("n equations in n unknowns with one solution are wanted, as a matrix of n + 1 rows.")
        x = solved(state, Matrix(m.ring, m.rows[:-1]).transpose(), Matrix(m.ring, m.rows[-1:]).transpose())
        return List([Ideal.of(state.algebra(), entries(x))])
    height = m.height - rows if 0 < rows < m.height else m.height
    domain, steps = m.integral_domain(), max(m.width - columns, 0)
    found, pivots, _ = fraction_free_echelon(domain, m.transpose().rows, False, height, steps)
    order = [*pivots, *(i for i in range(m.height) if i not in pivots)]
    triangle = Module.of(state.algebra(), ([column[i] for i in order] for column in found), m.height)
    return List([nonempty(triangle), IntVec([i + 1 for i in order[:height]])])


@builtin("tensor", example=_MATRIX + "print(tensor(m, m));")
def tensor(state: State, a: Matrix[Polynomial], b: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """The Kronecker product."""
    ring = state.algebra()
    return as_matrix(Module.of_matrix(ring, a).kronecker(Module.of_matrix(ring, b)))


@builtin("tensor")
def tensor_of_modules(a: Module, b: Module) -> Module:
    return a.kronecker(b)


def _split(f: Polynomial, variables: list[int]) -> dict[Monomial, Polynomial]:
    """The coefficient of each monomial in these variables."""
    parts = {f.ring.unit_monomial: f}
    for i in variables:
        parts = {(*a[:i], k, *a[i + 1 :]): c for a, g in parts.items() for k, c in g.coefficients_in(i).items()}
    return parts


@builtin("coef", example="ring r = 0,(x,y,z),dp; print(coef(x2y+x2z+3y, x));")
def coef(i: Ideal, variables: Polynomial) -> Matrix[Polynomial]:
    """The monomials in the variables of a product, above a row of their coefficients for each generator."""
    ring = i.ring
    parts = [_split(f, variables_in(variables, len(ring.names))) for f in i.generators]
    occurring = {a for each in parts for a in each} or {ring.unit_monomial}
    order = sorted(occurring, key=ring.ordering.key, reverse=ring.ordering.is_global)
    return Matrix.of(ring, [map(ring.monomial, order), *([each.get(a, ring.zero) for a in order] for each in parts)])


@builtin("coef")
def coef_of_vector(
    state: State, v: Vector, variables: Polynomial, C: Matrix[Polynomial], M: Matrix[Polynomial]
) -> None:
    """The variables C and M are set to the coefficients and the monomials, with a row for each entry."""
    tables = [coef(Ideal(v.ring, (f,)), variables).rows if f else ((f,), (f,)) for f in v.entries or [v.ring.zero]]
    for position, row in ((2, 1), (3, 0)):
        hand_back(state, position, as_matrix(Module.of(v.ring, (table[row] for table in tables)).transpose()))


@builtin("coeffs")
def coeffs(m: Ideal | Module, basis: Ideal | Module, variables: Polynomial | None = None) -> Matrix[Polynomial]:
    """The coefficients of the given monomials, with a column for each generator."""
    ring = m.ring
    chosen = list(range(len(ring.names))) if variables is None else variables_in(variables, len(ring.names))
    columns = [
        {(i, a): c for i, f in enumerate(column) for a, c in _split(f, chosen).items()}
        for column in as_module(m).columns
    ]
    leads = [b.lead[:2] if b else (-1, ()) for b in as_module(basis).vectors]
    return Matrix.of(ring, ((c.get(lead, ring.zero) for c in columns) for lead in leads))


@builtin("coeffs", example="ring r = 0,(x,y),dp; coeffs(x2y+3x+y, x);")
def coefficients_with_powers(
    state: State, m: Ideal | Module, x: Polynomial, M: Matrix[Polynomial] | None = None
) -> Matrix[Polynomial]:
    """The coefficients of the powers of x, in a block for each row. The variable M is set so that M times them is m."""
    given, i = as_module(m), variable_index(x)
    ring, height = m.ring, 1 + max([0, *(f.degree_in(i) for f in entries(m))])
    limits.check_entries(height * given.rank * max(len(given.vectors), given.rank))
    if M is not None:
        powers = Module.of(ring, ([x**k] for k in range(height)))
        hand_back(state, 2, as_matrix(Module.free(ring, given.rank).kronecker(powers)))
    parts = ([f.coefficients_in(i) for f in column] for column in given.columns)
    return as_matrix(
        Module.of(ring, ([p.get(k, ring.zero) for p in column for k in range(height)] for column in parts))
    )


@builtin("diff")
def derivatives(operators: Ideal, i: Ideal) -> Matrix[Polynomial]:
    """Each generator of the first ideal acts as a differential operator on each of the second."""
    return Matrix.of(i.ring, ([operate(d, f, perm) for f in i.generators] for d in operators.generators))


@builtin("contract", example="ring r = 0,(x,y),dp; contract(ideal(x2), ideal(x3y+x));")
def contractions(operators: Ideal, i: Ideal) -> Matrix[Polynomial]:
    """The matrix of `diff` without the factors that differentiating brings: a monomial divides, or gives zero."""
    return Matrix.of(i.ring, ([operate(d, f, lambda n, k: 1) for f in i.generators] for d in operators.generators))
