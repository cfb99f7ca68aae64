"""linalg.lib: inverses, eigenvalues and normal forms."""

from __future__ import annotations

from collections import Counter
from functools import cmp_to_key, partial
from operator import mul
from typing import Any

from bezout import limits
from bezout.errors import BadValue
from bezout.groebner.division import coefficient_field
from bezout.homology import maps
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.linear_systems import constants, field_of, of_constants, solved
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.printing.texts import string_text
from bezout.languages.singular.runtime.dispatch import Library, apply
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.types import IntVec, List, Number, Value
from bezout.linear import Matrix
from bezout.linear.characteristic import hessenberg_form
from bezout.linear.eigenvalues import jordan_chains, jordan_matrix, primary_parts
from bezout.linear.elimination import LU, congruent_diagonal, ldu_decomposition, lu_decomposition, orthogonalised
from bezout.linear.entries import diagonal_rows
from bezout.linear.inverse import resolvent_coefficients
from bezout.modules import Vector
from bezout.polynomials import Ordering, Polynomial

procedure = Library("linalg.lib")
_M = "ring r = 0,(x,t),dp; matrix m[2][2] = 1,x,0,2; "
_CONSTANT = "ring r = 0,x,dp; matrix m[3][3] = 3,2,1,0,2,1,0,0,3; "


def _square(m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    if m.height != m.width:
        raise BadValue(f"a square matrix is wanted, and this one is {m.height} x {m.width}.")
    return m


@procedure("charpoly", "charpoly_B", example=_M + 'charpoly(m, "t");')
def charpoly(state: State, m: Matrix[Polynomial], name: str = "") -> Polynomial:
    """det(t - m), where t is the named variable or else the last."""
    ring = state.algebra()
    name = name or ring.names[-1]
    if name not in ring.names or any(ring.names.index(name) in f.variables() for f in m.entries):
        raise BadValue(f"`{name}` must be a variable of the ring that does not occur in the matrix.")
    t = ring.generators[ring.names.index(name)]
    return ring.sum(c * t**k for k, c in enumerate(reversed(_square(m).characteristic_coefficients())))


@procedure("adjoint", example=_M + "print(adjoint(m));")
def adjoint(m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """The transposed matrix A of the cofactors, for which A*m == det(m)."""
    return _square(m).adjugate()


@procedure("inverse", example=_M + "print(inverse(m));")
def inverse(state: State, m: Matrix[Polynomial], method: str | int = "") -> Matrix[Polynomial]:
    """The inverse. If there is none, a warning and the matrix 0. The name of a method changes nothing."""
    found = maps.inverse(state.quotient_ring(), _square(m), "`inverse_B` keeps them apart.")
    if found is None:
        state.output.warn("// ** matrix is not invertible")
        return Matrix.of(m.ring, [[m.ring.zero]])
    return found


@procedure("inverse_B", "inverse_L", example=_M + "inverse_B(m); inverse_L(m)[2];")
def inverse_with_denominator(m: Matrix[Polynomial]) -> List:
    """The list of a matrix A and a polynomial p with A*m == p. If the determinant is a unit, p is 1."""
    adjugate, d = _square(m).adjugate_and_determinant()
    factor = m.ring.reciprocal(d)
    return List([adjugate, d] if factor is None else [adjugate.map(factor.__mul__), m.ring.one])


@procedure("busadj", example=_CONSTANT + "busadj(m)[1];")
def adjoint_coefficients(state: State, m: Matrix[Polynomial]) -> List:
    """The lists of the coefficients of det(t - m), and of those of the adjoint of t - m, from the constant ones up."""
    coefficients = _square(m).characteristic_coefficients()
    matrices = resolvent_coefficients(state.algebra(), m.rows, coefficients)
    return List([List(list(coefficients[::-1])), List([Matrix.of(m.ring, rows) for rows in matrices[::-1]])])


@procedure("det_B", example=_M + "det_B(m);")
def determinant(m: Matrix[Polynomial]) -> Polynomial:
    """The determinant."""
    return m.determinant()


@procedure("mat_rk", example=_M + "mat_rk(m);")
def rank(m: Matrix[Polynomial]) -> int:
    """The rank."""
    return m.rank()


def _parts(state: State, m: Matrix[Polynomial]) -> list[tuple[Polynomial, dict[int, int]]]:
    """Each eigenvalue, or else its minimal polynomial in the first variable, with its numbers of blocks."""
    ring = state.algebra()
    if not all(f.is_constant for f in _square(m).entries):
        state.output.warn("// ** the matrix is not constant, so its value at the origin is taken")
        m = m.map(lambda f: f.jet(0))
    field = coefficient_field(ring.with_ordering(Ordering.simple("dp", len(ring.names))))
    A = Matrix.of(field, constants(m))
    found = [(ring.from_univariate(p, 0), blocks) for p, blocks in primary_parts(field, A, ring.names[0])]
    rank = cmp_to_key(partial(_comparison, state))
    values = [(ring.generators[0] - p if p.degree() == 1 else p, blocks) for p, blocks in found]
    return sorted(values, key=lambda entry: rank(entry[0]))


def _comparison(state: State, f: Polynomial, g: Polynomial) -> int:
    if not (f.is_constant and g.is_constant):
        return f.degree() - g.degree()
    return -1 if apply(state, "<", [Number(f.ring, h.leading_coefficient) for h in (f, g)]) else 1


@procedure("eigenvals", example=_CONSTANT + "eigenvals(m);")
def eigenvalues(state: State, m: Matrix[Polynomial]) -> List:
    """The list of the eigenvalues and their multiplicities. One outside the field stands as its minimal polynomial."""
    values, blocks = zip(*_parts(state, m), strict=True)
    return List([Ideal.of(state.algebra(), values), IntVec([sum(map(mul, each, each.values())) for each in blocks])])


@procedure("minipoly", example=_CONSTANT + "minipoly(m);")
def minimal_polynomial(state: State, m: Matrix[Polynomial]) -> List:
    """The list of the eigenvalues and their multiplicities in the minimal polynomial."""
    values, blocks = zip(*_parts(state, m), strict=True)
    return List([Ideal.of(state.algebra(), values), IntVec(list(map(max, blocks)))])


@procedure("jordan", example=_CONSTANT + "jordan(m);")
def jordan(state: State, m: Matrix[Polynomial]) -> List:
    """The list of the eigenvalue, the size and the number of each kind of Jordan block."""
    kinds = [(value, *kind) for value, blocks in _parts(state, m) for kind in blocks.items()]
    values, sizes, counts = zip(*kinds, strict=True)
    if not all(value.is_constant for value in values):
        raise BadValue("the eigenvalues must lie in the field of coefficients.")
    return List([Ideal.of(state.algebra(), values), IntVec(list(sizes)), IntVec(list(counts))])


@procedure("jordanmatrix", example=_CONSTANT + "print(jordanmatrix(jordan(m)));")
def matrix_of_blocks(blocks: List) -> Matrix[Polynomial]:
    """The matrix with the blocks of a list such as `jordan` gives, with its ones below the diagonal."""
    match blocks.items:
        case [Ideal(ring, values), IntVec(sizes), IntVec(counts)] if (
            len(values) == len(sizes) == len(counts) and min(sizes + counts) > 0
        ):
            limits.check_entries(sum(map(mul, sizes, counts)) ** 2)
        case _:
            raise BadValue("a list of the eigenvalues, the sizes and the numbers of the blocks is wanted.")
    kinds = zip(values, sizes, counts, strict=True)
    return jordan_matrix(ring, [(value, size) for value, size, count in kinds for _ in range(count)])


@procedure("jordannf", example=_CONSTANT + "print(jordannf(m));")
def jordan_normal_form(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """The Jordan normal form."""
    return matrix_of_blocks(jordan(state, m))


@procedure("jordanbasis", example=_CONSTANT + "print(jordanbasis(m)[1]);")
def jordan_basis(state: State, m: Matrix[Polynomial]) -> List:
    """The list of a module B for which inverse(B)*m*B is `jordannf`, and of the weight of each column. Along a block of
    size s the weights are s-1, s-3, ..., 1-s."""
    ring, field = state.algebra(), field_of(state)
    values = dict.fromkeys(jordan(state, m).items[0].generators)
    chains = [
        c for value in values for c in jordan_chains(field, Matrix.of(field, constants(m)), value.leading_coefficient)
    ]
    basis = Module.of(ring, ([ring.constant(c) for c in v] for chain in chains for v in chain))
    return List([basis, IntVec([w for chain in chains for w in range(len(chain) - 1, -len(chain), -2)])])


@procedure("hessenberg", example=_CONSTANT + "print(hessenberg(transpose(m)));")
def hessenberg(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """A similar matrix with zeros below its subdiagonal."""
    return of_constants(state, hessenberg_form(field_of(state), constants(_square(m))))


def _spectrum(given: List) -> list[tuple[Polynomial, int]]:
    match given.items:
        case [Ideal(generators=values)]:
            return [(value, 1) for value in values]
        case [Ideal(generators=values), IntVec(counts), *_] if len(values) == len(counts):
            return list(zip(values, counts, strict=True))
    raise BadValue("a list of an ideal of numbers is wanted, which as many multiplicities may follow.")


@procedure("spnf", example=_CONSTANT + "spnf(list(ideal(1/2, 0, 1/2)));")
def sorted_spectrum(state: State, given: List) -> List:
    """The list of the distinct numbers in increasing order, and of the sums of their multiplicities. If the given
    list has a third entry, with a module for each number, the modules of equal numbers are added too."""
    totals: Counter[Polynomial] = Counter()
    for value, count in _spectrum(given):
        totals.update({value: count} if count else {})
    values = sorted(totals, key=cmp_to_key(partial(_comparison, state)))
    found: list[Value] = [Ideal.of(state.algebra(), values), IntVec([totals[value] for value in values] or [0])]
    if len(given.items) > 2:
        pairs = list(zip(_spectrum(given), coerced(state, "list", given.items[2:3]).items, strict=False))
        spaces = ([space for (other, count), space in pairs if count and other == value] for value in values)
        found.append(List([coerced(state, "module", parts[::-1] or [0]) for parts in spaces]))
    return List(found)


@procedure("spprint", example=_CONSTANT + "spprint(eigenvals(m));")
def spectrum_text(state: State, given: List) -> str:
    """The pairs of a number and its multiplicity, as text."""
    return ",".join(f"({string_text(state, value)},{count})" for value, count in _spectrum(given))


@procedure("diag_test", example=_CONSTANT + "diag_test(m);")
def is_diagonalisable(state: State, m: Matrix[Polynomial]) -> int:
    """Whether the matrix can be diagonalised, and -1 if an eigenvalue lies outside the field."""
    values, blocks = zip(*_parts(state, of_constants(state, constants(m))), strict=True)
    return int(max(map(max, blocks)) == 1) if all(value.is_constant for value in values) else -1


def _with_rank(state: State, found: LU[Any]) -> List:
    return List([*(of_constants(state, rows) for rows in found), sum(map(any, found.U))])


@procedure("gaussred", example=_CONSTANT + "gaussred(m)[4];")
def gauss_reduction(state: State, m: Matrix[Polynomial]) -> List:
    """The list of P, L and U as in `ludecomp`, and of the rank."""
    return _with_rank(state, lu_decomposition(field_of(state), constants(m)))


@procedure("gaussred_pivot", example=_CONSTANT + "gaussred_pivot(m)[4];")
def gauss_with_pivoting(state: State, m: Matrix[Polynomial]) -> List:
    """The list of P, L, U and the rank as in `gaussred`, with pivots of the greatest absolute value."""
    ring = state.algebra()

    def compared(a: Any, b: Any) -> int:
        squares = Number(ring, a * a), Number(ring, b * b)
        return int(apply(state, ">", squares) - apply(state, "<", squares))

    return _with_rank(state, lu_decomposition(field_of(state), constants(m), cmp_to_key(compared)))


@procedure("gauss_nf", example=_CONSTANT + "print(gauss_nf(m));")
def echelon_form(state: State, m: Matrix[Polynomial]) -> Value:
    """The U of `gaussred`."""
    return gauss_reduction(state, m).items[2]


@procedure("U_D_O", example=_CONSTANT + "size(U_D_O(m));")
def triangular_factors(state: State, m: Matrix[Polynomial]) -> List:
    """The list of P, U, D and O with P*m == U*D*O, where U and O are triangular with ones on the diagonal D; or of
    -1 if m has no inverse."""
    if (factors := ldu_decomposition(field_of(state), constants(m))) is None:
        state.comment("// input is not an invertible matrix")
        return List([-1])
    return List([of_constants(state, rows) for rows in factors])


@procedure("sym_gauss", example=_CONSTANT + "print(sym_gauss(m + transpose(m)));")
def diagonalised_form(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """A diagonal matrix that is congruent to a symmetric one."""
    field = field_of(state)
    if m != m.transpose() or (found := congruent_diagonal(field, constants(m))) is None:
        raise BadValue("a symmetric matrix is wanted, and in characteristic 2 one that needs no exchange of rows.")
    return of_constants(state, diagonal_rows(field, found))


@procedure("pos_def", example=_CONSTANT + "pos_def(m + transpose(m));")
def is_positive_definite(state: State, m: Matrix[Polynomial]) -> int:
    """Whether the matrix is positive definite, and -1 if it is not symmetric."""
    kind = kind_of(state.algebra().base)
    if m.ring.characteristic or kind.names:
        raise BadValue("`pos_def` needs rational or real coefficients.")
    if m != m.transpose():
        state.comment("// input is not a hermitian (symmetric) matrix")
        return -1
    diagonal = constants(diagonalised_form(state, m))
    return int(all(row[i] and kind.is_positive(row[i]) for i, row in enumerate(diagonal)))


@procedure("inner_product", example=_M + "inner_product([1,x], [t,2]);")
def inner_product(v: Vector, w: Vector) -> Polynomial:
    """The sum of the products of the entries."""
    return v.ring.sum(map(mul, v.entries, w.entries))


@procedure("orthogonalize", example=_CONSTANT + "print(orthogonalize(m));")
def orthogonalize(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """An orthogonal basis of the span of the columns, by Gram and Schmidt's process."""
    field = field_of(state)
    if (found := orthogonalised(field, constants(m.transpose()))) is None:
        raise BadValue("the process meets a vector that is orthogonal to itself.")
    return of_constants(state, found or [[field.zero] * m.height]).transpose()


@procedure("linsolve", example=_CONSTANT + "print(linsolve(m, matrix([1,2,3])));")
def linsolve(state: State, m: Matrix[Polynomial], b: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """A solution of m*x == b, and otherwise a remark and zeros."""
    if (x := solved(state, m, b)) is None:
        state.output.write("// no solution\n")
        return Matrix.of(m.ring, [[m.ring.zero]] * m.width)
    return x
