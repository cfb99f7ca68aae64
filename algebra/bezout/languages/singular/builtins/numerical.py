"""Resultant matrices, roots and linear programs."""

from __future__ import annotations

from typing import Any

from flint import acb, fmpq

from bezout.domains import QQ
from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.divisibility import factorize, quotient
from bezout.languages.singular.builtins.linear_systems import constants
from bezout.languages.singular.builtins.polynomials import leadcoef
from bezout.languages.singular.printing.texts import string_text
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import IntVec, List, Number, Value
from bezout.linear import Matrix
from bezout.polynomials import Polynomial, PolynomialRing, polynomial_ring

_GUARD = 4


def _is_dense(method: int) -> bool:
    if method not in (0, 1):
        raise BadValue("the method is 0 for the sparse resultant, or 1 for Macaulay's.")
    return method == 1


@builtin("mpresmat", example="ring r = (0,s,t),x,lp; det(mpresmat(ideal(s + t*x, x2 - 2), 0));")
def mpresmat(i: Ideal, method: int) -> Module:
    """A matrix whose determinant is a multiple of the resultant. With 0 it is the sparse one, of n + 1 polynomials in
    n variables. With 1 it is Macaulay's, of n forms; if the first is linear, the variables are its coefficients."""
    from bezout.ideals.resultant_matrices import coefficients_of, macaulay_matrix, sparse_matrix

    ring, system = i.ring, list(map(coefficients_of, i.generators))
    if _is_dense(method) and set(map(sum, system[0])) == {1}:
        system[0] = {x.leading_monomial: x for x in ring.generators}
    return Module.of_matrix(ring, (macaulay_matrix if method else sparse_matrix)(ring, system))


class _Roots:
    """In a complex ring roots are its numbers, and in any other they are strings."""

    def __init__(self, state: State, ring: PolynomialRing, digits: int) -> None:
        from bezout.domains.numbers.floats import ComplexFloats, RealFloats, complex_floats
        from bezout.languages.singular.coefficients.floats import DEFAULT_DIGITS

        if digits < 1:
            raise BadValue("the number of digits must be positive.")
        self.state, self.ring = state, ring
        if isinstance(ring.base, RealFloats) and ring.base.digits > DEFAULT_DIGITS:
            digits = ring.base.digits
        self.field = ring.base if isinstance(ring.base, ComplexFloats) else complex_floats(digits, digits + _GUARD, "I")
        self.digits = self.field.digits + self.field.guard + _GUARD

    def value(self, ball: acb) -> Value:
        c = self.field.from_ball(ball)
        if self.field is self.ring.base:
            return Number(self.ring, c)
        return string_text(self.state, Number(polynomial_ring(self.field, self.ring.names, self.ring.ordering), c))


@builtin("laguerre", example="ring r = 0,x,lp; laguerre(x2 - 2, 6, 0);")
def laguerre(state: State, f: Polynomial, digits: int = 10, polishing: int = 1) -> List:
    """The complex roots, each as often as its multiplicity. In a complex ring they are numbers, otherwise strings.
    Over a finite field, the roots in that field, each once."""
    from bezout.ideals.decomposition import roots

    if f and f.ring.base.size and len(f.variables()) <= 1:
        linear = [g for g in factorize(f, 1).generators if g.degree() == 1]
        slopes = (g.derivative(g.variables()[0]) for g in linear)
        return List([leadcoef(quotient(-g.jet(0), a)) for g, a in zip(linear, slopes, strict=True)])
    shown = _Roots(state, f.ring, digits)
    return List([shown.value(root.value) for root in roots(f, shown.digits) for _ in range(root.multiplicity)])


@builtin("uressolve", example="ring r = 0,(x,y),lp; uressolve(ideal(x2 - 2, y - x), 0, 6, 0);")
def uressolve(state: State, i: Ideal, method: int, digits: int, polishing: int) -> List:
    """The complex solutions, as lists of what `laguerre` gives. With the method 1 the equations are homogeneous, and
    the first variable is 1."""
    from bezout.ideals.decomposition import solutions

    if _is_dense(method):
        if Module.of_ideal(i).homogeneous_shifts([1] * len(i.ring.names)) is None:
            raise BadValue("the method 1 needs homogeneous equations.")
        i = Ideal.of(i.ring, [*i.generators, i.ring.generators[0] - i.ring.one])
    shown = _Roots(state, i.ring, digits)
    found = solutions(i, shown.digits)
    return List([List(list(map(shown.value, s.coordinates[method:]))) for s in found for _ in range(s.multiplicity)])


@builtin("qrds", example="ring r = (complex,9),x,dp; matrix A[2][2] = 0,1,-1,0; qrds(A, 0, 0, 0.000001);")
def qrds(state: State, A: Matrix[Polynomial], deflation: Number, root: Number, tolerance: Number) -> List:
    """The list of the eigenvalues and the list of their multiplicities. In a real ring, one that is not real is a
    string. Those that differ by at most the last number count as one; the other two tolerances are not needed."""
    from bezout.domains.numbers.floats import Floats
    from bezout.ideals.decomposition.spectra import eigenvalues

    ring = tolerance.ring
    if not isinstance(field := ring.base, Floats) or A.height != A.width:
        raise BadValue("`qrds` needs a square matrix of real or complex numbers.")
    shown, near = _Roots(state, ring, field.digits), field.to_rational(tolerance.value)
    balls: list[acb] = []
    counts: list[int] = []
    for found in eigenvalues(constants(A), field.digits + field.guard):
        k = next((k for k, ball in enumerate(balls) if abs(ball - found.value) <= near), len(balls))
        if k == len(balls):
            balls.append(found.value)
            counts.append(0)
        counts[k] += found.multiplicity
    values = [
        Number(ring, field.from_ball(ball.real)) if abs(ball.imag) <= near else shown.value(ball) for ball in balls
    ]
    return List([List(values), List(counts)])


@builtin("simplex", example="ring r = (real,6),x,lp; matrix m[2][3] = 0,1,1, 4,-1,-2; simplex(m, 1, 2, 1, 0, 0);")
def simplex(table: Matrix[Polynomial], m: int, n: int, at_most: int, at_least: int, equations: int) -> List:
    """Maximise the first row over n unknowns that are not negative. A row b, a stands for b + a*x, and the m further
    ones are to be >= 0, <= 0 and == 0, in this order. The list has the last table; 0 for an optimum, 1 for unbounded
    and -1 for infeasible; the variables of the table's rows and of its columns; m and n."""
    from bezout.domains.numbers.floats import RealFloats
    from bezout.linear.simplex import Tableau

    ring: Any = table.ring
    field, counts = ring.base, (at_most, at_least, equations)
    if not (ring.base is QQ or isinstance(ring.base, RealFloats)) or not all(f.is_constant for f in table.entries):
        raise BadValue("`simplex` needs a matrix of real or rational numbers.")
    if min(counts) < 0 or sum(counts) != m or not (0 < m < table.height and 0 < n < table.width):
        raise BadValue("the table has 1 + m rows and 1 + n columns, and the three kinds of constraints add up to m.")
    exact, inexact = (fmpq, fmpq) if ring.base is QQ else (field.to_rational, field.from_rational)
    rows = [[exact(f.leading_coefficient if f else field.zero) for f in row[: n + 1]] for row in table.rows[: m + 1]]
    turned = [[-a for a in row] for row in rows[1 + at_most : 1 + at_most + at_least]]
    program = Tableau(rows[0], rows[1 : 1 + at_most] + turned, rows[1 + at_most + at_least :])
    outcome = program.maximise()
    last = Matrix.of(ring, ((ring.constant(inexact(a)) for a in row) for row in program.rows))
    return List([last, outcome.value, IntVec(program.basic), IntVec(program.free), m, n])
