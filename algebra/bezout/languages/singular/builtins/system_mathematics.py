"""The forms of `system` that compute."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from itertools import zip_longest
from math import comb

from flint import fmpq_mat

from bezout import limits
from bezout.domains import ZZ
from bezout.domains.numbers.lattices import integral_lll
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.languages.singular.builtins.linear_systems import constants, field_of, of_constants
from bezout.languages.singular.builtins.power_series import factmodd_from
from bezout.languages.singular.builtins.sparse_matrices import sparse
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.runtime.dispatch import apply
from bezout.languages.singular.runtime.loading import import_supplied
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced, polynomial_entries
from bezout.languages.singular.values.entries import as_module
from bezout.languages.singular.values.grading import degree_weights
from bezout.languages.singular.values.types import BigInt, IntMat, IntVec, List, Number, SparseMatrix, Value
from bezout.linear import Matrix
from bezout.linear.echelon import row_echelon
from bezout.modules import Vector
from bezout.polynomials import Ordering, Polynomial

_FORMS = "LLL LLL_Flint HNF rref eigenvals hessenberg henselfactors verifyGB complexNearZero tensorModuleMult".split()
_NO_CORNER = 32000


def computed(state: State, what: str, arguments: Sequence[Value]) -> Value:
    match what, arguments:
        case (("LLL" | "LLL_Flint"), [IntMat() | Matrix() as m]):
            return _like(state, m, _reduced(_integers(state, m)))
        case "LLL_Flint", [IntMat() as m, int()]:
            basis = _reduced(m.matrix)
            return List([type(m)(basis), type(m)(_cofactors(basis, m.matrix))])
        case "HNF", [IntMat() | Matrix() as m]:
            return _like(state, m, Matrix.of(ZZ, row_echelon(ZZ, _integers(state, m).rows)))
        case "rref", [Matrix() | SparseMatrix() as m]:
            found = of_constants(state, row_echelon(field_of(state), constants(coerced(state, "matrix", [m]))))
            return found if isinstance(m, Matrix) else sparse(found)
        case (("eigenvals" | "hessenberg"), [m]):
            import_supplied("linalg")
            return apply(state, what, [m])
        case "henselfactors", [int(x), int(y), h, f, g, int(degree)]:
            h, f, g = (coerced(state, "poly", [p]) for p in (h, f, g))
            return factmodd_from(h, degree, f, g, x, y)
        case "verifyGB", [Ideal() | Module() as m]:
            return int(_is_basis(state.quotient_ring(), as_module(m).widened(0)))
        case "neworder", [Ideal(ring, generators)]:  # Those of low degree are the cheapest to eliminate, and come last.
            degrees = {x: max(f.degree_in(i) for f in generators) for i, x in enumerate(ring.names)}
            return ",".join(sorted(degrees, key=lambda x: -degrees[x]))
        case (("Mivdp" | "Mivlp"), [int(n)]) if 0 < n <= limits.VARIABLES:
            return IntVec([1, *[int(what == "Mivdp")] * (n - 1)])
        case (("Mrwalk" | "Mprwalk" | "Mfrwalk"), [Ideal() as i, IntVec() as start, IntVec() as target, *_]):
            import_supplied("grwalk")
            return apply(state, "gwalk", [i, start, target])
        case "HC", []:
            return _corner_degree(state, state.local_basis) if state.local_basis else 0
        case "complexNearZero", [Number() as c, int(digits)] if not kind_of(c.ring.base).is_exact:
            return int(max(c.value.real.copy_abs(), c.value.imaginary.copy_abs()) < Decimal(f"1e{-digits}"))
        case "tensorModuleMult", [int(rank), Module() as m] if rank > 0 and m.rank <= rank * len(m.ring.names):
            ring = m.ring
            variables = Module.of(ring, ([x] for x in ring.generators)).kronecker(Module.free(ring, rank))
            return variables.times(m.widened(len(variables.vectors))).transpose()
        case _ if what.startswith("pcv") and (found := _by_coordinates(state, what, arguments)) is not None:
            return found
    raise NotSupported(f'`system` with "{what[:30]}" is not supported{" for these arguments" * (what in _FORMS)}.')


def _is_basis(R: QuotientRing, m: Module) -> bool:
    """Whether its leading terms and those of the ring's relations generate all leading terms."""
    free = QuotientRing(R.ring)
    wanted, given = (
        Module.spanned_by(R.ring, (v.leading_term for v in each.vectors), m.rank)
        for each in (R.basis(m), R.with_relations(m))
    )
    return not free.normal_forms(wanted, free.basis(given))


def _corner_degree(state: State, basis: Ideal) -> int:
    """That of the highest corner times the product of all variables, as Singular counts it."""
    if state.ring is None or basis.ring is not state.algebra():
        raise BadValue("the last standard basis belongs to another ring.")
    corner, weights = apply(state, "highcorner", [basis]), degree_weights(basis.ring)
    return int(corner.degree(weights) + sum(weights)) if corner else _NO_CORNER


def _integers(state: State, m: IntMat | Matrix[Polynomial]) -> Matrix[BigInt]:
    if isinstance(m, IntMat):
        return m.matrix
    base, rows = state.algebra().base, constants(m)
    found = [[BigInt(kind_of(base).to_int(c)) for c in row] for row in rows]
    if rows != [list(map(base.from_int, map(int, row))) for row in found]:
        raise BadValue("a matrix of integers is wanted.")
    return Matrix.of(ZZ, found)


def _like(state: State, model: IntMat | Matrix[Polynomial], m: Matrix[BigInt]) -> Value:
    return type(model)(m) if isinstance(model, IntMat) else coerced(state, "matrix", [IntMat(m)])


def _reduced(m: Matrix[BigInt]) -> Matrix[BigInt]:
    if not m.height or m.rank() < m.height:
        raise BadValue("the rows must be linearly independent.")
    rows = integral_lll([list(map(int, row)) for row in m.rows])  # Unlike FLINT's, it is the same on every platform.
    return Matrix.of(ZZ, (map(BigInt, row) for row in rows))


def _cofactors(basis: Matrix[BigInt], m: Matrix[BigInt]) -> Matrix[BigInt]:
    """The T with T*m == basis. The rows of m are independent, so its Gram matrix is invertible."""
    B, M = (fmpq_mat(list(map(list, each.rows))) for each in (basis, m))
    return Matrix.of(ZZ, (B * M.transpose() * (M * M.transpose()).inv()).numer_denom()[0].tolist())


def _by_coordinates(state: State, what: str, arguments: Sequence[Value]) -> Value:
    """Polynomials as vectors of coefficients. The monomials are numbered as `dp` orders them, the least first."""
    ring = state.algebra("`system`")
    key = Ordering.simple("dp", len(ring.names)).key

    def count(low: int, high: int) -> int:
        n = len(ring.names)
        return max(comb(n + max(high, 0) - 1, n) - comb(n + max(low, 0) - 1, n), 0)

    def monomials(low: int, high: int) -> list[Polynomial]:
        limits.check_entries(count(low, high))
        found = (f for d in range(max(low, 0), high) for f in apply(state, "maxideal", [d]).generators)
        return sorted(found, key=lambda f: key(f.leading_monomial))

    def polynomials(items: list[Value]) -> list[Polynomial]:
        return [coerced(state, "poly", [item]) for item in items]

    match what, arguments:
        case "pcvMinDeg", [value]:
            return min((sum(a) for f in polynomial_entries(state, [value]) for a, _ in f.terms()), default=-1)
        case "pcvBasis", [int(low), int(high)]:
            return List(sorted(monomials(low, high), key=lambda f: (f.degree(), f.leading_monomial)))
        case "pcvDim", [int(low), int(high)]:
            return count(low, high)
        case "pcvLAddL", [List(first), List(second)]:
            pairs = zip_longest(first, second)
            return List([a if b is None else b if a is None else apply(state, "+", [a, b]) for a, b in pairs])
        case "pcvPMulL", [f, List(items)]:
            return List([coerced(state, "poly", [f]) * g for g in polynomials(items)])
        case "pcvP2CV", [List(items), int(low), int(high)]:
            rows = {f.leading_monomial: i for i, f in enumerate(monomials(0, high)) if f.degree() >= low}
            tables = ({rows[a]: ring.constant(c) for a, c in f.terms() if a in rows} for f in polynomials(items))
            return List([Vector.of_rows(ring, table) for table in tables])
        case "pcvCV2P", [List(items), int(low), int(high)]:
            basis = {i: f for i, f in enumerate(monomials(0, high)) if f.degree() >= low}
            vectors = (coerced(state, "vector", [item]) for item in items)
            return List([ring.sum(c * basis[i] for i, c in v.components.items() if i in basis) for v in vectors])
    return None
