"""Roots of numbers and of polynomials, exact and as floats."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from flint import fmpq

from bezout.domains.extensions import roots
from bezout.domains.extensions.algebraic import AN, Algebraic
from bezout.errors import BadValue, NotSupported
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.rings import names_in, polynomials_in
from bezout.languages.axiom.values.types import Value
from bezout.polynomials.any_variables import NamedPolynomial, polynomials_over


@builtin("sqrt", "AlgebraicNumber -> AlgebraicNumber", example="sqrt(8) + sqrt(3 + sqrt 2)")
@builtin("nthRoot", "(AlgebraicNumber, PositiveInteger) -> AlgebraicNumber", example="nthRoot(16, 3)")
def radical(a: Algebraic, n: int = 2) -> Algebraic:
    """The principal root. An odd root of a negative number is real."""
    return AN.radical(a, n)


@builtin("sqrt", "Float -> Float")
@builtin("nthRoot", "(Float, PositiveInteger) -> Float")
def float_root(a: Any, n: int = 2) -> Any:
    return a.field.root(a, n)


@builtin("^", "(Value, Fraction Integer) -> Value")
def fractional_power(run: Evaluator, a: Value, e: fmpq) -> Value | Declined:
    """With the exponent p/q, the p-th power of the q-th root."""
    return run.builtin("^", run.builtin("nthRoot", a, c.integer(e.q)), c.integer(e.p)) if e.q > 1 else DECLINED


@builtin("^", "(Value, Value) -> Value")
def float_power(a: Value, e: Value) -> Value | Declined:
    if e.type is not c.FLOAT:
        return DECLINED
    return Value(c.FLOAT, c.FLOAT.domain.real_power(convert(a, c.FLOAT).raw, e.raw))


@builtin("numeric", "Value -> Value", example="numeric(sqrt 2)")
def numeric(a: Value) -> Value:
    """As a Float."""
    return convert(a, c.FLOAT)


@builtin("complexNumeric", "Value -> Value", example="complexNumeric(1 + sqrt(-2))")
def complex_numeric(a: Value) -> Value:
    """As a Complex(Float)."""
    return convert(a, c.Complex(c.FLOAT))


def _in_one_variable(f: Value, x: str | None) -> tuple[Any, Any]:
    """A ring over the algebraic numbers, and f in it. An equation counts as the difference of its sides."""
    polynomials = polynomials_in([f])
    names = [x] if x else names_in(polynomials)
    if len(polynomials) != 1 or len(names) != 1:
        raise BadValue("one polynomial in one variable is needed here.")
    if others := set(names_in(polynomials)) - {names[0], c.ANONYMOUS}:
        raise NotSupported(
            f"roots that depend on `{min(others)}` need the type Expression, which is out of Bezout's scope."
        )
    T = c.Univariate("%R" if names[0] == c.ANONYMOUS else names[0], c.ALGEBRAIC)
    return T.domain, convert(polynomials[0], T).raw


@builtin("rootOf", "Value -> AlgebraicNumber", example="a := rootOf(a^3 - 2); 1/(a + 1)")
@builtin("rootOf", "(Value, Symbol) -> AlgebraicNumber")
def root_of(f: Value, x: str | None = None) -> Algebraic:
    """A root of an irreducible polynomial in x, which is written x. Nothing says which root it is."""
    ring, g = _in_one_variable(f, x)
    return AN.root_of(ring, g, ring.variable)


@builtin("rootsOf", "Value -> List AlgebraicNumber", example="rootsOf(x^3 - 2)")
@builtin("rootsOf", "(Value, Symbol) -> List AlgebraicNumber")
def roots_of(f: Value, x: str | None = None) -> Iterator[Algebraic]:
    """All roots, in a splitting field that is built from roots named %x0, %x1, ..."""
    return roots.named_roots(*_in_one_variable(f, x))


@builtin("zerosOf", "Value -> List AlgebraicNumber", example="zerosOf(x^3 - 2)")
@builtin("zerosOf", "(Value, Symbol) -> List AlgebraicNumber")
def zeros_of(f: Value, x: str | None = None) -> list[Algebraic]:
    """All roots by radicals, if each factor is linear, quadratic, x^3 - a, or one of these in x^2, x^4, ..."""
    return list(roots.roots_by_radicals(*_in_one_variable(f, x)))


@builtin("zeroOf", "Value -> AlgebraicNumber", example="zeroOf(x^2 - x - 1)")
@builtin("zeroOf", "(Value, Symbol) -> AlgebraicNumber")
def zero_of(f: Value, x: str | None = None) -> Algebraic:
    """The first of `zerosOf`."""
    ring, g = _in_one_variable(f, x)
    if ring.degree(g) < 1:
        raise BadValue("a constant has no root.")
    return next(roots.roots_by_radicals(ring, g))


@builtin("radicalSolve", "Value -> Value", example="radicalSolve(x^2 = x + 1)")
@builtin("radicalSolve", "(Value, Symbol) -> Value")
def solve_by_radicals(run: Evaluator, f: Value, x: str | None = None) -> Value:
    """The distinct `zerosOf` an equation, as equations."""
    unknown = c.symbol(_in_one_variable(f, x)[0].variable)
    equations = [run.builtin("=", unknown, Value(c.ALGEBRAIC, a)) for a in dict.fromkeys(zeros_of(f, x))]
    return convert(collection(equations), c.List(c.Equation(c.Polynomial(c.ALGEBRAIC))))


@builtin("definingPolynomial", "AlgebraicNumber -> Polynomial AlgebraicNumber")
def polynomial_of_root(a: Algebraic) -> NamedPolynomial:
    """The monic polynomial that a root was made from."""
    root = a.tower[-1] if a.tower else None
    if root is None or a.by_last_root() != [(1, AN.one)]:
        raise BadValue("only a value of `rootOf` or `sqrt` has a defining polynomial.")
    ring, name = polynomials_over(AN), root.name if root.name.isalnum() else "x"
    return ring.sum(ring.embed(b) * ring.variable(name, k) for k, b in root.terms)
