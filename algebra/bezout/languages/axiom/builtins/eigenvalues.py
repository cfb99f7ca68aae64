"""Eigenvalues and eigenvectors: exact, by radicals and approximate."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from bezout.errors import BadValue, NotSupported
from bezout.euclid.root_balls import root_balls
from bezout.languages.axiom.builtins.matrices import square_matrix
from bezout.languages.axiom.builtins.solving import Precision
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import convert, converter, try_convert
from bezout.languages.axiom.values.expressions import expression_type
from bezout.languages.axiom.values.inference import fractions_of, join, without_fractions
from bezout.languages.axiom.values.polynomial_types import SuchThat
from bezout.languages.axiom.values.rings import names_in
from bezout.languages.axiom.values.shared import shared
from bezout.languages.axiom.values.types import Field, Type, Value
from bezout.linear import Matrix

_M, _E = "matrix [[1, 2], [3, 4]]", "Expression Integer"


class _Problem:
    """A square matrix over the field K of its entries, with the `factors` of its characteristic polynomial.

    Results lie in the rational functions F. An eigenvalue outside K is a variable, such that its factor is zero.
    """

    def __init__(self, T: Type, m: Matrix[Any], name: str | None = None) -> None:
        A, P = square_matrix(T, m), join(T, c.POLYNOMIAL)
        if c.FLOAT in T.tower() or P is None or "noZeroDivisors" not in P.domain.attributes or not c.has_variables(P):
            remedy = "The entries must be exact numbers or rational functions. Write a decimal as a fraction."
            raise NotSupported(f"eigenvalues over {T} are not supported.", remedy)
        self.P = without_fractions(P)
        if self.P.constructor is c.Complex:
            raise NotSupported(f"eigenvalues over {T} are not supported.", "Convert the entries to POLY COMPLEX INT.")
        taken = names_in(Value(T, a) for a in m.entries)
        self.name = name or next(x for i in range(len(taken) + 1) if (x := "%A" + str(i or "")) not in taken)
        self.F, self.K = c.Fraction(self.P), fractions_of(self.P if c.has_variables(T) else T)
        self.line, self.A = c.Univariate(self.name, self.K), convert(A, c.Matrix(self.K)).raw
        self.eigenvalue = c.Union(self.F, SuchThat(c.SYMBOL, self.P))
        self.vectors = c.List(c.Matrix(self.F))

    def factors(self) -> list[tuple[Any, int]]:
        """The linear ones come first, and rational eigenvalues in increasing order."""
        ring = self.line.domain
        found = ring.factor(self.A.characteristic_polynomial(ring)).factors[::-1]
        by_size = self.K is c.RATIONAL
        return sorted(found, key=lambda f: (ring.degree(f[0]), -ring.coefficient(f[0], 0) if by_size else 0))

    def root(self, p: Any) -> tuple[int, Any]:
        if self.line.domain.degree(p) == 1:
            return 0, converter(self.K, self.F)(-self.line.domain.coefficient(p, 0))
        return 1, (self.name, converter(self.line, self.F)(p).numerator)

    def basis(self, p: Any, power: int = 1) -> list[list[Any]]:
        from bezout.linear.eigenspaces import eigenvectors

        return eigenvectors(self.line.domain, self.A, p, power)[:: -1 if power == 1 else 1]

    def columns(self, p: Any, power: int = 1) -> Chain:
        return Chain(_column(self.F, map(converter(self.line, self.F), v)) for v in self.basis(p, power))


def _column(T: Type, entries: Any) -> Any:
    return shared(Matrix.of(T.domain, ([a] for a in entries)))


def _records(rows: Any, **fields: Type) -> Value:
    return Value(c.List(c.Record(*map(Field, fields, fields.values()))), Chain(map(Chain, rows)))


@builtin("eigenvalues", "Matrix D -> Value", example=f"eigenvalues {_M}")
def eigenvalues(T: Type, m: Matrix[Any]) -> Value:
    """Each once. One that does not lie in the field of the entries is given by its irreducible polynomial."""
    problem = _Problem(T, m)
    return Value(c.List(problem.eigenvalue), Chain(problem.root(p) for p, _ in problem.factors()))


@builtin("eigenvectors", "Matrix D -> Value", example=f"eigenvectors {_M}")
def eigenspaces(T: Type, m: Matrix[Any]) -> Value:
    """Each of the `eigenvalues`, with its multiplicity and a basis of its eigenvectors."""
    problem = _Problem(T, m)
    rows = ((problem.root(p), c.integer(e).raw, problem.columns(p)) for p, e in problem.factors())
    return _records(rows, eigval=problem.eigenvalue, eigmult=c.NNI, eigvec=problem.vectors)


@builtin("generalizedEigenvectors", "Matrix D -> Value", example=f"generalizedEigenvectors {_M}")
def generalized_eigenspaces(T: Type, m: Matrix[Any]) -> Value:
    """For each eigenvalue t, a basis of the vectors that a power of m - t takes to zero."""
    problem = _Problem(T, m)
    rows = ((problem.root(p), problem.columns(p, e)) for p, e in problem.factors())
    return _records(rows, eigval=problem.eigenvalue, geneigvec=problem.vectors)


def _eigenspace(t: Value, T: Type, m: Matrix[Any], power: int) -> Value:
    t = c.unwrapped(t)
    if t.type.constructor is SuchThat:
        problem = _Problem(T, m, t.raw[0])
        p = try_convert(Value(t.type.arguments[1], t.raw[1]), problem.line)
        factor = p and problem.line.domain.normal(p.raw)
    else:
        problem = _Problem(T, m)
        a = try_convert(t, problem.K)
        factor = a and problem.line.domain.x - problem.line.domain.constant(a.raw)
    if all(factor is None or factor != p for p, _ in problem.factors()):
        raise BadValue("this is not among the `eigenvalues` of the matrix.", "`radicalEigenvector` takes a radical.")
    return Value(problem.vectors, problem.columns(factor, power))


@builtin("eigenvector", "(Value, Matrix D) -> Value", example="eigenvector(2, matrix [[4, 1], [2, 3]])")
def eigenvectors_for(T: Type, t: Value, m: Matrix[Any]) -> Value:
    """A basis of the eigenvectors for one of the `eigenvalues`."""
    found = _eigenspace(t, T, m, 1)  # For a member of `eigenvalues`, FriCAS has it over the rationals.
    is_widened = (
        t.type.constructor in (SuchThat, c.Fraction)
        and t.type is not c.RATIONAL
        and found.type.base.base.base is c.POLYNOMIAL
    )
    return convert(found, c.List(c.Matrix(c.Fraction(c.Polynomial(c.RATIONAL))))) if is_widened else found


@builtin("generalizedEigenvector", "(Value, Matrix D) -> Value", example="generalizedEigenvector(2, matrix [[2]])")
def generalized_eigenvectors_for(T: Type, t: Value, m: Matrix[Any]) -> Value:
    """The `generalizedEigenvectors` for an eigenvalue, or for a record that `eigenvectors` gave."""
    return _eigenspace(c.members(t)[0] if t.type.constructor is c.Record else t, T, m, m.height)


def _by_radicals(T: Type, m: Matrix[Any]) -> list[tuple[Any, int, list[list[Any]]]]:
    """Each eigenvalue as an expression, with its multiplicity and its eigenvectors."""
    from bezout.calculus.radicals import irreducible_roots

    problem, E = _Problem(T, m), expression_type()
    if T.domain.characteristic:
        raise NotSupported("radicals are written only in characteristic 0.", "`eigenvectors` works in a finite field.")
    ring = c.Univariate(problem.name, E).domain

    def mapped(f: Any) -> Any:
        return ring.mapped(problem.line.domain, f, converter(problem.K, E))

    return [
        (t, e, [[ring.evaluate(mapped(f), t) for f in v] for v in basis])
        for p, e in problem.factors()
        for basis in [problem.basis(p)]
        for t in irreducible_roots(mapped(p))
    ][::-1]


@builtin("radicalEigenvalues", f"Matrix D -> List {_E}", example=f"radicalEigenvalues {_M}")
def radical_eigenvalues(run: Evaluator, T: Type, m: Matrix[Any]) -> Any:
    """By radicals, each as often as it counts."""
    problem = _Problem(T, m)
    f = Value(problem.line, problem.A.characteristic_polynomial(problem.line.domain))
    return run.builtin("radicalRoots", f, c.symbol(problem.name)).raw


@builtin(
    "radicalEigenvectors",
    f"Matrix D -> List Record(radval: {_E}, radmult: Integer, radvect: List Matrix {_E})",
    example=f"radicalEigenvectors {_M}",
)
def radical_eigenspaces(T: Type, m: Matrix[Any]) -> Iterator[Any]:
    """The `eigenvectors`, by radicals."""
    return ((t, e, [_column(expression_type(), v) for v in basis]) for t, e, basis in _by_radicals(T, m))


@builtin("radicalEigenvector", f"({_E}, Matrix D) -> List Matrix {_E}", example="radicalEigenvector(2, matrix [[2]])")
def radical_eigenvectors_for(T: Type, t: Any, m: Matrix[Any]) -> Iterator[Any]:
    """A basis of the eigenvectors for one of the `radicalEigenvalues`."""
    if (basis := next((basis for a, _, basis in _by_radicals(T, m) if a == t), None)) is None:
        raise BadValue("this is not an eigenvalue of the matrix.")
    return (_column(expression_type(), v) for v in basis)


@builtin("eigenMatrix", f'Matrix D -> Union(Matrix {_E}, "failed")', example=f"eigenMatrix {_M}")
def eigenvector_matrix(T: Type, m: Matrix[Any]) -> Any:
    """A matrix whose columns are a basis of eigenvectors, if there is one."""
    columns = [v for _, _, basis in _by_radicals(T, m) for v in basis]
    return Matrix.of(expression_type().domain, columns).transpose() if len(columns) == m.height else None


@builtin("normalise", f"Matrix {_E} -> Matrix {_E}", example="normalise matrix [[1], [2]]")
def unit_vector(v: Matrix[Any]) -> Matrix[Any]:
    """A column, divided by its length."""
    E = expression_type().domain
    length = E.radical(E.sum(a * a for a in v.entries), 2)
    return v.map(lambda a: a / length)


@builtin("gramschmidt", f"List Matrix {_E} -> List Matrix {_E}", example="gramschmidt [matrix [[1], [1]]]")
def orthonormal(columns: Sequence[Matrix[Any]]) -> list[Matrix[Any]]:
    """An orthonormal basis of the span of these columns. That of the first comes last."""
    from bezout.linear.eigenspaces import orthogonalized

    if len({(v.height, v.width) for v in columns}) > 1 or any(v.width != 1 for v in columns):
        raise BadValue("columns of the same height are needed here.")
    E = expression_type()
    return [unit_vector(_column(E, v)) for v in orthogonalized(E.domain, [v.entries for v in columns])][::-1]


@builtin("orthonormalBasis", f"Matrix D -> List Matrix {_E}", example="orthonormalBasis matrix [[1, 2], [2, 1]]")
def orthonormal_eigenvectors(T: Type, m: Matrix[Any]) -> Iterator[Matrix[Any]]:
    """An orthonormal basis of eigenvectors of a symmetric matrix."""
    if m != m.transpose():
        raise BadValue("this needs a symmetric matrix.")
    E = expression_type()
    return (u for _, _, basis in _by_radicals(T, m)[::-1] for u in orthonormal([_column(E, v) for v in basis[::-1]]))


def _declare_approximations(kind: str) -> None:
    def spaces(m: Matrix[Any], error: Value) -> Value:
        problem, precision = _Problem(c.RATIONAL, m), Precision(error, kind == "complex")
        rows = [
            (
                precision.number(t),
                c.integer(e).raw,
                Chain(_column(precision.type, precision.values(v, t)) for v in basis),
            )
            for p, e in problem.factors()
            for basis in [problem.basis(p)]
            for t in root_balls(p, precision.bits_for([f for v in basis for f in v], p))[::-1]
            if precision.admits(t)
        ]
        return _records(rows, outval=precision.type, outmult=c.INTEGER, outvect=c.List(c.Matrix(precision.type)))

    def values(m: Matrix[Any], error: Value) -> Value:
        problem, precision = _Problem(c.RATIONAL, m), Precision(error, kind == "complex")
        balls = root_balls(problem.A.characteristic_polynomial(problem.line.domain), precision.bits)
        return Value(c.List(precision.type), Chain(precision.number(t) for t in balls if precision.admits(t)))

    for name, function in (("Eigenvalues", values), ("Eigenvectors", spaces)):
        function.__doc__ = f"The {kind} {name.lower()} of a rational matrix, to a precision as in `solve`."
        builtin(kind + name, "(Matrix Fraction Integer, Value) -> Value", example=f"{kind}{name}({_M}, 1/1000)")(
            function
        )


_declare_approximations("real")
_declare_approximations("complex")


@builtin("lhs", "Value -> Value", when=lambda T: T.constructor is SuchThat)
def subject(a: Value) -> Value:
    return Value(a.type.arguments[0], a.raw[0])


@builtin("rhs", "Value -> Value", when=lambda T: T.constructor is SuchThat)
def condition(a: Value) -> Value:
    return Value(a.type.arguments[1], a.raw[1])
