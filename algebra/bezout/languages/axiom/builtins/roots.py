"""Roots of numbers and of polynomials, exact and as floats."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from typing import Any

from bezout.domains.extensions.algebraic import AN, Algebraic
from bezout.errors import BadValue, NotSupported
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.rings import names_in, polynomials_in
from bezout.languages.axiom.values.types import Value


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
def fractional_power(run: Evaluator, a: Value, e: Any) -> Any:
    """With the exponent p/q, the p-th power of the q-th root."""
    return run.builtin("^", run.builtin("nthRoot", a, c.integer(e.q)), c.integer(e.p)) if e.q > 1 else NotImplemented


@builtin("^", "(Value, Value) -> Value")
def float_power(a: Value, e: Value) -> Any:
    if e.type is not c.FLOAT:
        return NotImplemented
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


def _primes(ring: Any, f: Any) -> list[Any]:
    """Each as often as it divides f."""
    if not f:
        raise BadValue("every number is a root of zero.")
    return [p for p, e in ring.factor(f).factors for _ in range(e)]


@builtin("rootsOf", "Value -> List AlgebraicNumber", example="rootsOf(x^3 - 2)")
@builtin("rootsOf", "(Value, Symbol) -> List AlgebraicNumber")
def roots_of(f: Value, x: str | None = None) -> Iterator[Algebraic]:
    """All roots, in a splitting field that is built from roots named %x0, %x1, ..."""
    ring, g = _in_one_variable(f, x)
    waiting, numbers, adjoined = _primes(ring, g), count(), list[Algebraic]()
    while waiting:
        p = waiting.pop(0)
        if ring.degree(p) > 1:
            adjoined.append(AN.root_of(ring, p, f"%{ring.variable.lstrip('%')}{next(numbers)}", over=adjoined))
            yield adjoined[-1]
            p = ring.quotient(p, ring.x - ring.constant(adjoined[-1]))
            waiting = [q for h in (p, *waiting) for q, e in AN.factor_over(ring, h, adjoined).factors for _ in range(e)]
        else:
            yield -ring.coefficient(p, 0)


def _by_radicals(ring: Any, p: Any) -> list[Algebraic]:
    """The roots of a monic irreducible polynomial."""
    n, b, a = ring.degree(p), ring.coefficient(p, 1), ring.coefficient(p, 0)
    half = AN.inverse(AN.from_int(2))
    if n == 1:
        return [-a]
    if n == 2:
        root = AN.radical(b * b - AN.from_int(4) * a, 2)
        return [(root - b) * half, (-root - b) * half]
    if n == 3 and len(ring.terms(p)) == 2:
        return [
            AN.radical(-a, 3) * unit for unit in (AN.one, *_by_radicals(ring, ring.x * (ring.x + ring.one) + ring.one))
        ]
    if any(k % 2 for k, _ in ring.terms(p)):
        raise NotSupported(
            f"the roots of this factor of degree {n} are not written by radicals.", "`rootsOf` names them."
        )
    squares = _by_radicals(ring, ring.from_terms((k // 2, coefficient) for k, coefficient in ring.terms(p)))
    return [root for square in squares for root in (AN.radical(square, 2), -AN.radical(square, 2))]


@builtin("zerosOf", "Value -> List AlgebraicNumber", example="zerosOf(x^3 - 2)")
@builtin("zerosOf", "(Value, Symbol) -> List AlgebraicNumber")
def zeros_of(f: Value, x: str | None = None) -> list[Algebraic]:
    """All roots by radicals, if each factor is linear, quadratic, x^3 - a, or one of these in x^2, x^4, ..."""
    ring, g = _in_one_variable(f, x)
    return [root for p in _primes(ring, g) for root in _by_radicals(ring, p)]


@builtin("zeroOf", "Value -> AlgebraicNumber", example="zeroOf(x^2 - x - 1)")
@builtin("zeroOf", "(Value, Symbol) -> AlgebraicNumber")
def zero_of(f: Value, x: str | None = None) -> Algebraic:
    """The first of `zerosOf`."""
    ring, g = _in_one_variable(f, x)
    if ring.degree(g) < 1:
        raise BadValue("a constant has no root.")
    return _by_radicals(ring, _primes(ring, g)[0])[0]


@builtin("radicalSolve", "Value -> Value", example="radicalSolve(x^2 = x + 1)")
@builtin("radicalSolve", "(Value, Symbol) -> Value")
def solve_by_radicals(run: Evaluator, f: Value, x: str | None = None) -> Value:
    """The distinct `zerosOf` an equation, as equations."""
    unknown = c.symbol(_in_one_variable(f, x)[0].variable)
    equations = [run.builtin("=", unknown, Value(c.ALGEBRAIC, a)) for a in dict.fromkeys(zeros_of(f, x))]
    return convert(collection(equations), c.List(c.Equation(c.Polynomial(c.ALGEBRAIC))))


@builtin("definingPolynomial", "AlgebraicNumber -> Polynomial AlgebraicNumber")
def polynomial_of_root(a: Algebraic) -> Any:
    """The monic polynomial that a root was made from."""
    root = a.tower[-1] if a.tower else None
    if root is None or a.by_last_root() != [(1, AN.one)]:
        raise BadValue("only a value of `rootOf` or `sqrt` has a defining polynomial.")
    ring, name = c.Polynomial(c.ALGEBRAIC).domain, root.name if root.name.isalnum() else "x"
    return ring.sum(ring.embed(b) * ring.variable(name, k) for k, b in root.terms)
