"""linalg.lib: inverses and characteristic polynomials."""

from __future__ import annotations

from bezout.domains.matrices import Matrix
from bezout.errors import BadValue
from bezout.euclid.minors import characteristic_coefficients
from bezout.languages.singular.builtins import linear
from bezout.languages.singular.dispatch import Library
from bezout.languages.singular.state import State
from bezout.polynomials import Polynomial

procedure = Library("linalg.lib")
_M = "ring r = 0,(x,t),dp; matrix m[2][2] = 1,x,0,2; "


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
