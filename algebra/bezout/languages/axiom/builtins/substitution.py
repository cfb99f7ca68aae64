"""Putting values for variables, and derivatives."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import combinations

from flint import fmpz

from bezout.errors import BadValue, NotSupported, WrongType
from bezout.languages.axiom.printing.formatting import abridged
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import Category, has
from bezout.languages.axiom.values.conversion import (
    Inconvertible,
    as_ring_element,
    collection,
    convert,
    in_chosen_ordering,
    substituted,
    try_convert,
)
from bezout.languages.axiom.values.expressions import (
    AsBase,
    Numerators,
    expression_type,
    has_expressions,
    in_floats,
)
from bezout.languages.axiom.values.inference import as_ring, join_all
from bezout.languages.axiom.values.types import Member, Type, Value
from bezout.polynomials.named_terms import derivative


def _throughout(run: Evaluator, f: Value, change: Callable[[Value], Value]) -> Value:
    """In each member of a list or a matrix, on both sides of an equation, or else in f itself."""
    T = f.type
    if isinstance(T.constructor, AsBase):
        return change(Value(T.base, f.raw))
    if c.is_ring(T) and T.constructor not in c.MATRICES and any(U.constructor is Numerators for U in T.tower()):
        return change(convert(f, expression_type()))
    if T.constructor in c.COLLECTIONS:
        return collection([_throughout(run, Value(T.base, a), change) for a in f.raw], T.constructor)
    if T.constructor in c.MATRICES:
        return run.builtin("matrix", _throughout(run, convert(f, c.List(c.List(T.base))), change))
    if T.constructor is c.Equation:
        return run.builtin("=", *(change(Value(T.base, side)) for side in f.raw))
    if not c.is_ring(as_ring(T)):
        raise WrongType(f"a polynomial or a rational function is needed here, and this is of type {T}.")
    if any(level.constructor.name == "ResidueRing" for level in T.tower()):
        raise NotSupported("for a residue, this would depend on the member of its class.", "`lift` chooses one.")
    return change(convert(f, as_ring(T)))


def _in_expression(f: Value, names: Sequence[str], values: Sequence[Value]) -> Value:
    """The names may be those of kernels. A Float counts as the fraction that it is, and makes the result a Float."""
    from bezout.calculus.operations import substituted

    E = expression_type(*(a.type for a in (f, *values)))
    images = {x: convert(value, E).raw for x, value in reversed([*zip(names, values, strict=True)])}
    result = Value(E, substituted(convert(f, E).raw, images))
    if any(c.FLOAT in value.type.tower() for value in values):
        return in_floats(result)
    is_algebraic = not has_expressions(f.type) and not any(has_expressions(value.type) for value in values)
    T = join_all(a.type for a in (f, *values)) if is_algebraic else None
    return (T and try_convert(result, T)) or result


def _kernel_named(left: Value) -> str | None:
    """The name of the root, logarithm or arctangent that a value is."""
    if not has_expressions(left.type) and c.ALGEBRAIC not in left.type.tower():
        return None
    return convert(left, expression_type()).raw.as_kernel  # type: ignore[no-any-return]


def _name_of(left: Value) -> str:
    symbol = try_convert(left, c.SYMBOL)
    if (name := symbol.raw if symbol else _kernel_named(left)) is None:
        remedy = "If the variable has been given a value, write it with a quote: 'x = 1"
        raise BadValue(f"the left side must be a variable or a root, and it is {abridged(left)}.", remedy)
    return name


def _evaluated(run: Evaluator, f: Value, names: Sequence[str], values: Sequence[Value]) -> Value:
    if len(names) != len(values):
        raise BadValue("there must be as many values as variables.")
    values = [as_ring_element(value) for value in values]

    def at_values(g: Value) -> Value:
        if any(has_expressions(a.type) for a in (g, *values)) or any(type(x) is not str for x in names):
            return _in_expression(g, names, values)
        T = join_all(value.type for value in in_chosen_ordering([g, *values]))
        try:
            if T is None or not c.is_ring(T):
                raise Inconvertible
            images = {x: convert(value, T).raw for x, value in reversed([*zip(names, values, strict=True)])}
            if T.constructor is c.SquareMatrix and any(a * b != b * a for a, b in combinations(images.values(), 2)):
                raise BadValue("these matrices do not commute, as the variables do.")
            return Value(T, substituted(g.type, g.raw, T, images))
        except Inconvertible:
            given = " and ".join(dict.fromkeys(str(value.type) for value in values))
            raise WrongType(f"values of type {given} cannot be put into one of type {g.type}.") from None

    return _throughout(run, f, at_values)


@builtin(
    "eval subst", "(Value, List Equation D) -> Value", example="eval(x^2 + y, [x = 1, y = 1/2]); subst(x^2, x = 3)"
)
def evaluate_all(run: Evaluator, T: Type, f: Value, equations: Sequence[Sequence[Member]]) -> Value:
    """With the values put for the variables or roots, all at once. Of two for the same variable, the first counts."""
    names = [_name_of(Value(T, left)) for left, _ in equations]
    return _evaluated(run, f, names, [Value(T, right) for _, right in equations])


@builtin("eval subst", "(Value, Equation D) -> Value")
def evaluate(run: Evaluator, T: Type, f: Value, equation: Sequence[Member]) -> Value:
    return evaluate_all(run, T, f, [equation])


@builtin("eval", "(Value, Symbol, Value) -> Value")
def evaluate_at(run: Evaluator, f: Value, x: str, value: Value) -> Value:
    return _evaluated(run, f, [x], [value])


@builtin("eval", "(Value, List Symbol, List D) -> Value")
def evaluate_at_all(run: Evaluator, T: Type, f: Value, names: Sequence[str], values: Sequence[Member]) -> Value:
    return _evaluated(run, f, names, [Value(T, a) for a in values])


@builtin("eval subst", "(Value, Value, Value) -> Value", when=lambda S, T, U: has_expressions(T))
def evaluate_at_kernels(run: Evaluator, f: Value, left: Value, right: Value) -> Value:
    """With a value for a kernel, or a list of them for a list."""
    kernels, values = (c.members(a) if a.type.constructor in c.COLLECTIONS else [a] for a in (left, right))
    return _evaluated(run, f, [_name_of(convert(k, expression_type())) for k in kernels], values)


@builtin("D differentiate", "(Value, Symbol) -> Value", example="D(x^3 + x*y, x); differentiate(1/x, x, 2)")
def differentiate(run: Evaluator, f: Value, x: str) -> Value:
    """The derivative of a polynomial, a rational function or an expression by x."""
    return differentiate_often(run, f, x, 1)


@builtin("D differentiate", "(Value, Symbol, NonNegativeInteger) -> Value")
def differentiate_often(run: Evaluator, f: Value, x: str, n: int) -> Value:
    def derived(g: Value) -> Value:
        if any(level.constructor is c.Extension and c.has_variables(level) for level in g.type.tower()):
            raise NotSupported("derivatives in an extension of a field of functions are not supported.")
        if has_expressions(g.type):
            from bezout.calculus import operations

            a = convert(g, expression_type()).raw
            for _ in range(n):
                if not (a := operations.derivative(a, x)).numerator:
                    break
            return convert(Value(expression_type(), a), g.type)
        a = g.raw
        for _ in range(n):
            if not (a := derivative(g.type.domain, a, x)):
                break
        return Value(g.type, a)

    return _throughout(run, f, derived)


@builtin("D differentiate", "(Value, List Symbol) -> Value")
def differentiate_in_turn(run: Evaluator, f: Value, names: Sequence[str]) -> Value:
    for x in names:
        f = differentiate(run, f, x)
    return f


@builtin("D differentiate", "(Value, List Symbol, List NonNegativeInteger) -> Value")
def differentiate_each_often(run: Evaluator, f: Value, names: Sequence[str], orders: Sequence[fmpz]) -> Value:
    if len(names) != len(orders):
        raise BadValue("there must be as many orders as variables.")
    for x, n in zip(names, orders, strict=True):
        f = differentiate_often(run, f, x, int(n))
    return f


@builtin("D differentiate", "(Value, NonNegativeInteger) -> Value")
def differentiate_univariate(run: Evaluator, f: Value, n: int) -> Value | Declined:
    """Where there is only one variable, it need not be named. A number has the derivative 0."""
    ring = f.type.base if f.type.constructor in (c.Fraction, c.Factored) else f.type
    if ring.constructor in c.UNIVARIATE:
        return differentiate_often(run, f, ring.domain.variable, n)
    T = c.INTEGER if f.type in c.INTEGERS else f.type
    is_constant = not c.has_variables(T) and not hasattr(T, "definition") and has(T, Category("DifferentialRing"))
    return Value(T, T.domain.zero if n else f.raw) if is_constant else DECLINED


@builtin("D differentiate", "Value -> Value")
def differentiate_once(run: Evaluator, f: Value) -> Value | Declined:
    return differentiate_univariate(run, f, 1)
