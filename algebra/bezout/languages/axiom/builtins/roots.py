"""Roots of numbers and of polynomials, exact and as floats."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from flint import fmpq

from bezout.domains.extensions import roots
from bezout.domains.extensions.algebraic import AN, Algebraic
from bezout.errors import BadValue, NotSupported
from bezout.languages.axiom.printing.formatting import abridged
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.runtime.state import Binding
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import convert, try_convert
from bezout.languages.axiom.values.expressions import expression_type, has_expressions
from bezout.languages.axiom.values.polynomial_types import SuchThat
from bezout.languages.axiom.values.rings import names_in, polynomials_in
from bezout.languages.axiom.values.types import Type, Value
from bezout.polynomials.any_variables import NamedPolynomial, polynomials_over


@builtin("sqrt", "AlgebraicNumber -> AlgebraicNumber", example="sqrt(8) + sqrt(3 + sqrt 2)")
@builtin("nthRoot", "(AlgebraicNumber, PositiveInteger) -> AlgebraicNumber", example="nthRoot(16, 3)")
def radical(a: Algebraic, n: int = 2) -> Algebraic:
    """The principal root. An odd root of a negative number is real."""
    return AN.radical(a, n)


def _has_listed_variables(T: Type, *others: Type) -> bool:
    """Whether it has polynomials or their quotients over algebraic numbers, and its variables are part of it."""
    *levels, bottom = T.tower()
    kinds = {level.constructor for level in levels} - {c.Fraction}
    return bottom in (c.INTEGER, c.ALGEBRAIC) and bool(kinds) and kinds <= {*c.POLYNOMIALS} - {c.Polynomial}


@builtin("sqrt", "Value -> Value", when=_has_listed_variables, special=True)
@builtin("nthRoot", "(Value, PositiveInteger) -> Value", when=_has_listed_variables, special=True)
def radical_of_constant(f: Value, n: int = 2) -> Value | Declined:
    a = try_convert(f, c.ALGEBRAIC)
    return Value(c.ALGEBRAIC, AN.radical(a.raw, n)) if a else DECLINED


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


def symbols_in(values: Sequence[Value]) -> list[str]:
    """In the order of the alphabet, with those inside the kernels of expressions."""
    inner = (x for f in values if has_expressions(f.type) for x in convert(f, expression_type()).raw.symbols)
    return sorted(x for x in {*names_in(values), *inner} if type(x) is str)


def _in_one_variable(f: Value, x: str | None, in_expressions: bool = False) -> tuple[Type, Any]:
    """f as a polynomial over the algebraic numbers, or over expressions if it has parameters.

    An equation counts as the difference of its sides, and a quotient as its numerator.
    """
    given = polynomials_in([f])
    names = [x] if x else symbols_in(given)
    if len(given) != 1 or len(names) != 1:
        raise BadValue("one polynomial is needed here, and its variable if it has several.")
    (g,), x = given, "%R" if names[0] == c.ANONYMOUS else names[0]
    T, E = c.Univariate(x, c.ALGEBRAIC), expression_type
    if not in_expressions and not has_expressions(g.type) and (plain := try_convert(g, T)):
        return T, plain.raw
    if g.type.domain.characteristic:
        raise NotSupported(
            "roots are written only in characteristic 0.", "`factor` and `solve` work in a finite field."
        )
    a = convert(convert(g, c.Univariate(x, g.type.base)) if g.type.constructor is c.Sparse else g, E()).raw
    if any(x in k.below for k in a.kernels):
        raise NotSupported(f"an equation with {x} under a root or a function is not solved.")
    T = c.Univariate(x, E())
    return T, E().domain.by_powers(T.domain, a.numerator, x)


def _listed(T: Type, members: Iterable[Any]) -> Value:
    return Value(c.List(T), Chain(members))


@builtin("rootOf", "Value -> Value", example="a := rootOf(a^3 - 2); 1/(a + 1)")
@builtin("rootOf", "(Value, Symbol) -> Value")
def root_of(f: Value, x: str | None = None) -> Value:
    """A root of an irreducible polynomial in x, which is written x. Nothing says which root it is."""
    T, g = _in_one_variable(f, x)
    return Value(T.base, T.base.domain.root_of(T.domain, g, T.domain.variable))


@builtin("rootsOf", "Value -> Value", example="rootsOf(x^3 - 2)")
@builtin("rootsOf", "(Value, Symbol) -> Value")
def roots_of(run: Evaluator, f: Value, x: str | None = None) -> Value:
    """All roots, in a splitting field that is built from roots named %x0, %x1, ... These names get their values."""
    T, g = _in_one_variable(f, x)
    if T.base is c.ALGEBRAIC:
        found = _listed(T.base, roots.named_roots(T.domain, g))
    else:
        from bezout.calculus.radicals import named_roots

        found = _listed(T.base, named_roots(g, T.domain.variable))
    for a in c.members(found):
        if re.fullmatch(rf"%{re.escape(T.domain.variable.lstrip('%'))}\d+", name := abridged(a)):
            run.state.bind(name, Binding(None, a))
    return found


@builtin("radicalRoots", "(Value, Symbol) -> Value", example="radicalRoots(x^2 + p*x + q, x)")
def radical_roots(f: Value, x: str | None) -> Value:
    """The right sides of `radicalSolve`, as expressions."""
    from bezout.calculus import radicals

    T, g = _in_one_variable(f, x, in_expressions=True)
    return _listed(T.base, radicals.roots(g))


@builtin("zerosOf", "Value -> Value", example="zerosOf(x^3 - 2)")
@builtin("zerosOf", "(Value, Symbol) -> Value")
def zeros_of(f: Value, x: str | None = None) -> Value:
    """All roots by radicals. They are algebraic numbers if square and pure cube roots suffice, and else expressions."""
    T, g = _in_one_variable(f, x)
    if T.base is c.ALGEBRAIC:
        with suppress(NotSupported):
            return _listed(T.base, roots.roots_by_radicals(T.domain, g))
    found = list(radical_roots(f, x).raw)
    is_formula = len(found) == 2 and found[0].quotient != -found[1].quotient  # FriCAS has the root with + first here.
    return _listed(expression_type(), found[::-1] if is_formula else found)


@builtin("zeroOf", "Value -> Value", example="zeroOf(x^2 - x - 1)")
@builtin("zeroOf", "(Value, Symbol) -> Value")
def zero_of(f: Value, x: str | None = None) -> Value:
    """The first of `zerosOf`."""
    T, g = _in_one_variable(f, x)
    if T.domain.degree(g) < 1:
        raise BadValue("a constant has no root.")
    if T.base is c.ALGEBRAIC:
        with suppress(NotSupported):
            return Value(T.base, next(roots.roots_by_radicals(T.domain, g)))
    first = c.members(zeros_of(f, x))[0]
    return convert(first, T.base)


@builtin("radicalSolve", "(List D, List Symbol) -> List List Equation Expression Integer")
def solve_system_by_radicals(run: Evaluator, T: Type, members: Sequence[Any], names: Sequence[str]) -> Iterator[Any]:
    """The solutions of a system that has finitely many, with its other variables as parameters."""
    from bezout.calculus.radicals import triangular_roots

    E, names = expression_type(), list(dict.fromkeys(names))
    for form in c.members(run.builtin("solve", _listed(T, members), _listed(c.SYMBOL, names))):
        equations = [convert(f, E).raw for f in polynomials_in([form])]
        for solution in triangular_roots(list(zip(names, equations, strict=True))):
            yield [[E.domain.variable(x), a] for x, a in solution.items()]


@builtin("radicalRoots", "(List D, List Symbol) -> List List Expression Integer")
def radical_points(run: Evaluator, T: Type, members: Sequence[Any], names: Sequence[str]) -> Iterator[Any]:
    return ([a for _, a in solution] for solution in solve_system_by_radicals(run, T, members, names))


@builtin("radicalSolve", "Value -> Value", example="radicalSolve(x^2 = x + 1); radicalSolve(a*x^2 + b*x + c, x)")
@builtin("radicalSolve", "(Value, Symbol) -> Value")
def solve_by_radicals(run: Evaluator, f: Value, x: str | None = None) -> Value:
    """The solutions by radicals, of an equation whose factors have degree 4 at most in some power of the unknown."""
    if f.type.constructor in c.COLLECTIONS and x is None:
        return run.builtin("radicalSolve", f, _listed(c.SYMBOL, symbols_in(polynomials_in([f]))))
    T, g = _in_one_variable(f, x)
    side, found = c.Polynomial(c.ALGEBRAIC), None
    if T.base is c.ALGEBRAIC:
        with suppress(NotSupported):
            found = _listed(T.base, dict.fromkeys(roots.roots_by_radicals(T.domain, g)))
    if found is None:
        side, found = expression_type(), radical_roots(f, x)
    unknown = convert(c.symbol(T.domain.variable), side).raw
    return _listed(c.Equation(side), ([unknown, convert(a, side).raw] for a in c.members(found)))


@builtin("contractSolve", "(Value, Symbol) -> Value", example="contractSolve(x^3 + x + 1, x)")
def contracted_roots(f: Value, x: str) -> Value:
    """The `radicalRoots`, with the names %A, %B, ... for the radicals that have other radicals under them."""
    from bezout.calculus.operations import substituted

    E, found = expression_type(), radical_roots(f, x).raw
    nested = sorted({k for a in found for k in a.kernels if any(type(y) is type(k) for y in k.below)})
    names = (E.domain.variable(f"%{chr(ord('A') + i)}") for i in range(len(nested)))
    images = dict(zip(nested, names, strict=True))
    definitions = Chain([name, E.domain.variable(k)] for k, name in images.items())
    return Value(
        SuchThat(c.List(E), c.List(c.Equation(E))), (Chain(substituted(a, images) for a in found), definitions)
    )


@builtin("definingPolynomial", "Expression Integer -> Expression Integer", when=has_expressions)
def polynomial_of_kernel(a: Any) -> Any:
    E = expression_type().domain
    if not ((root := a.as_kernel) and root.is_root):
        raise BadValue("only a value of `rootOf` or `sqrt` has a defining polynomial.")
    x = E.variable(root.label if root.operator == "rootOf" else "%A")
    return E.sum(E.polynomial(b) * x**k for k, b in root.relation.coefficients_in(root).items())


@builtin("definingPolynomial", "AlgebraicNumber -> Polynomial AlgebraicNumber")
def polynomial_of_root(a: Algebraic) -> NamedPolynomial:
    """The monic polynomial that a root was made from."""
    root = a.tower[-1] if a.tower else None
    if root is None or a.by_last_root() != [(1, AN.one)]:
        raise BadValue("only a value of `rootOf` or `sqrt` has a defining polynomial.")
    ring, name = polynomials_over(AN), root.name if root.name.isalnum() else "x"
    return ring.sum(ring.embed(b) * ring.variable(name, k) for k, b in root.terms)
