"""linalg.lib: inverses, eigenvalues and normal forms."""

from __future__ import annotations

from functools import cmp_to_key, partial
from operator import mul

from bezout.domains.eigenvalues import primary_parts
from bezout.domains.matrices import Matrix
from bezout.errors import BadValue
from bezout.euclid.minors import characteristic_coefficients
from bezout.groebner.division import coefficient_field
from bezout.ideals import Ideal
from bezout.languages.singular.builtins import linear
from bezout.languages.singular.dispatch import Library, apply
from bezout.languages.singular.state import State
from bezout.languages.singular.values import IntVec, List, Number
from bezout.polynomials import Ordering, Polynomial

procedure = Library("linalg.lib")
_M = "ring r = 0,(x,t),dp; matrix m[2][2] = 1,x,0,2; "
_CONSTANT = "ring r = 0,x,dp; matrix m[3][3] = 3,2,1,0,2,1,0,0,3; "


def _coefficients(state: State, m: Matrix[Polynomial]) -> list[Polynomial]:
    if m.height != m.width:
        raise BadValue(f"a square matrix is wanted, and this one is {m.height} x {m.width}.")
    return characteristic_coefficients(state.algebra(), m.rows)


@procedure("charpoly", example=_M + 'charpoly(m, "t");')
def charpoly(state: State, m: Matrix[Polynomial], name: str = "") -> Polynomial:
    """det(t - m), where t is the named variable or else the last."""
    ring = state.algebra()
    name = name or ring.names[-1]
    if name not in ring.names or any(ring.names.index(name) in f.variables() for f in m.entries):
        raise BadValue(f"`{name}` must be a variable of the ring that does not occur in the matrix.")
    t = ring.generators[ring.names.index(name)]
    return ring.sum(c * t**k for k, c in enumerate(reversed(_coefficients(state, m))))


@procedure("adjoint", example=_M + "print(adjoint(m));")
def adjoint(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """The matrix A with A*m == det(m), from the theorem of Cayley and Hamilton."""
    n = m.height
    total = Matrix.diagonal(m.ring, m.ring.zero, n, n)
    for c in _coefficients(state, m)[:-1]:
        total = total * m + Matrix.diagonal(m.ring, c, n, n)
    return total if n % 2 else -total


@procedure("inverse", example=_M + "print(inverse(m));")
def inverse(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """The inverse. If the determinant is not an invertible constant, a warning and the matrix 0."""
    adjugate = adjoint(state, m)
    factor = m.ring.reciprocal((adjugate * m).rows[0][0])
    if factor is None:
        state.output.warn("// ** matrix is not invertible")
        return Matrix.of(m.ring, [[m.ring.zero]])
    return adjugate.map(factor.__mul__)


@procedure("det_B", example=_M + "det_B(m);")
def determinant(m: Matrix[Polynomial]) -> Polynomial:
    """The determinant."""
    return m.determinant()


@procedure("mat_rk", example=_M + "mat_rk(m);")
def rank(m: Matrix[Polynomial]) -> int:
    """The rank."""
    return linear.rank(m)


def _parts(state: State, m: Matrix[Polynomial]) -> list[tuple[Polynomial, dict[int, int]]]:
    """Each eigenvalue, or else its minimal polynomial in the first variable, with its numbers of blocks."""
    ring = state.algebra()
    if m.height != m.width or not all(f.is_constant for f in m.entries):
        raise BadValue("a square matrix of constants is wanted.")
    field = coefficient_field(ring.with_ordering(Ordering.simple("dp", len(ring.names))))
    constants = Matrix.of(field, ([f.leading_coefficient for f in row] for row in m.rows))
    found = [(ring.from_univariate(p, 0), blocks) for p, blocks in primary_parts(field, constants, ring.names[0])]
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
    """The same list, with the multiplicities in the minimal polynomial."""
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


@procedure("jordannf", example=_CONSTANT + "print(jordannf(m));")
def jordan_normal_form(state: State, m: Matrix[Polynomial]) -> Matrix[Polynomial]:
    """The Jordan normal form, with its ones below the diagonal."""
    ring, (values, sizes, counts) = state.algebra(), jordan(state, m).items
    kinds = zip(values.generators, sizes.items, counts.items, strict=True)
    rows = [(value, k) for value, size, count in kinds for k in [*range(size)] * count]
    entries = ({i: value, i - 1: ring.one if k else ring.zero} for i, (value, k) in enumerate(rows))
    return Matrix.of(ring, ([row.get(j, ring.zero) for j in range(len(rows))] for row in entries))
