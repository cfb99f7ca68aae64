"""Exponentials, logarithms and arctangents, the parts of an expression, and integrals."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from bezout.categories import P
from bezout.errors import BadValue, NotSupported
from bezout.languages.axiom.runtime.dispatch import F, builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.expressions import (
    Completion,
    Expressions,
    Kernels,
    Numerators,
    expression_type,
    has_expressions,
    in_floats,
    is_symbolic,
)
from bezout.languages.axiom.values.inference import as_ring, join_all, with_inverses
from bezout.languages.axiom.values.types import Field, Type, Value
from bezout.polynomials.named_terms import antiderivative

if TYPE_CHECKING:
    from bezout.calculus.expressions import Expression

_E = "Expression Integer"


def _is_expression(T: Type, *others: Type) -> bool:
    return T.constructor is Expressions


def _is_pi(T: Type, *others: Type) -> bool:
    return T.constructor.name == "Pi"


def of_expressions(name: str, example: str = "", more: str = "") -> Callable[[F], F]:
    """Declare a function from expressions to expressions, which keeps the type of their coefficients."""

    def declare(function: F) -> F:
        builtin(name, f"(D{more}) -> D", example=example, when=_is_expression)(function)
        for E in (_E, "Expression Complex Integer"):
            builtin(name, f"({E}{more}) -> {E}")(function)
        return function

    return declare


@of_expressions("log", "D(log(x^2 + 1), x)")
def logarithm(a: Expression) -> Any:
    """The principal value of the natural logarithm."""
    return expression_type().domain.log(a)


@of_expressions("exp", "D(exp(x^2), x)")
def exponential(a: Expression) -> Any:
    """The power of %e."""
    return expression_type().domain.exp(a)


@builtin("^", "(Value, Value) -> Value", when=lambda S, T: S.constructor is Expressions and is_symbolic(T))
def power_of_e(run: Evaluator, a: Value, e: Value) -> Value | Declined:
    return run.builtin("exp", e) if a.raw.quotient == exponential(a.type.domain.one).quotient else DECLINED


@of_expressions("atan", "D(atan(x/2), x)")
def arctangent(a: Expression) -> Any:
    """The principal value of the arctangent."""
    return expression_type().domain.atan(a)


@builtin("sqrt", f"{_E} -> {_E}", when=_is_pi, special=True)
@builtin("nthRoot", f"({_E}, PositiveInteger) -> {_E}", when=_is_pi, special=True)
@of_expressions("sqrt")
@of_expressions("nthRoot", more=", PositiveInteger")
def radical(a: Expression, n: int = 2) -> Any:
    return expression_type().domain.radical(a, n)


@of_expressions("ratDenom")
def without_roots_below(a: Expression) -> Expression:
    """An expression with no root in its denominator."""
    from bezout.calculus.operations import rationalized

    return rationalized(a)


def _meets_floats(*types: Type) -> bool:
    return any(map(_is_expression, types)) and any(c.is_ring(T) and c.FLOAT in T.tower() for T in types)


def _declare_with_floats(sign: str) -> None:
    @builtin(sign, "(Value, Value) -> Value", when=_meets_floats, special=True)
    def operate(run: Evaluator, *operands: Value) -> Value:
        return run.builtin(sign, *(in_floats(a) if _is_expression(a.type) else a for a in operands))


for _sign in "+-*/":
    _declare_with_floats(_sign)


@builtin("conjugate", "D -> D", when=_is_expression, special=True)
def conjugate(a: Expression) -> Expression:
    """In an expression, the variables are taken to be real."""
    from bezout.calculus import operations

    return operations.conjugate(a)


@builtin("real", f"D -> {_E}", when=_is_expression, special=True)
def real_part(a: Expression) -> Expression:
    return (a + conjugate(a)) / 2


@builtin("imag", f"D -> {_E}", when=_is_expression, special=True)
def imaginary_part(D: Any, a: Expression) -> Expression:
    return real_part(-a * D.radical(-D.one, 2))


@builtin("ground?", "D -> Boolean", when=_is_expression)
@builtin("number?", f"{_E} -> Boolean", example="number? log 1")
def is_number(a: Expression) -> bool:
    """Whether an expression is written as a rational number."""
    return a.rational is not None


@builtin("kernel", f"Symbol -> Kernel {_E}", example="kernel x")
def variable_as_kernel(x: str) -> Any:
    """A variable, as one of the `kernels`."""
    return expression_type().domain.variable(x)


@builtin("symbolIfCan", f'Kernel {_E} -> Union(Symbol, "failed")', example="symbolIfCan kernel x")
def kernel_as_variable(k: Expression) -> str | None:
    """The variable that a kernel is, if it is one."""
    return None if k.kernels else k.symbols[0]


def _declare_part(short: str, name: str) -> None:
    @builtin(short, "D -> Value", when=_is_expression, special=True)
    def as_polynomial(T: Type, a: Expression) -> Value:
        return Value(Numerators(c.INTEGER, Kernels(T)), getattr(a, name))

    @builtin(name, "D -> D", when=_is_expression, special=True)
    def as_expression(D: Any, a: Expression) -> Any:
        return D.polynomial(getattr(a, name))


_declare_part("numer", "numerator")
_declare_part("denom", "denominator")


@builtin("kernels", f"{_E} -> List Kernel {_E}", example="kernels(y*log(x + 1))")
def kernels(a: Expression) -> Iterable[Expression]:
    """The variables, roots, logarithms and arctangents that an expression is a rational function of."""
    from bezout.calculus.kernels import names_of

    return map(expression_type().domain.variable, names_of(a.quotient))


@builtin("mainKernel", f'{_E} -> Union(Kernel {_E}, "failed")', example="mainKernel(y*log(x + 1))")
def main_kernel(a: Expression) -> Expression | None:
    """The first of the `kernels`."""
    return next(iter(kernels(a)), None)


@builtin("argument", f"Kernel {_E} -> List {_E}", example="argument mainKernel(y*log(x + 1))")
def arguments_of(k: Expression) -> Iterable[Expression]:
    """What a kernel is the root, logarithm or arctangent of."""
    if any(x.operator in ("rootOf", "rootSum") for x in k.kernels):
        raise NotSupported("the arguments of `rootOf` and `rootSum` are not given.")
    arguments = [type(k)(a) for x in k.kernels for a in x.arguments]
    return arguments + [expression_type().domain.from_int(x.label) for x in k.kernels if x.is_root]


@builtin("tower", f"{_E} -> List Kernel {_E}", example="tower log(1 + sqrt x)")
def all_kernels(a: Expression) -> Iterable[Expression]:
    """The kernels at any depth, the lowest first."""
    from bezout.calculus.kernels import names_below

    return map(expression_type().domain.variable, sorted(names_below(a.quotient)))


@builtin("height", f"Kernel {_E} -> NonNegativeInteger", example="height mainKernel log(1 + sqrt x)")
def height(k: Expression) -> int:
    """How deeply the kernels in a kernel are nested. A variable has the height 1."""
    return k.kernels[0].height if k.kernels else 1


@builtin("name", f"Kernel {_E} -> Symbol")
def operator_of(k: Expression) -> str:
    return k.kernels[0].operator if k.kernels else k.symbols[0]


@builtin("is?", f"({_E}, Symbol) -> Boolean", example="is?(log x, 'log)")
def is_call_of(a: Expression, name: str) -> bool:
    """Whether an expression is one kernel, with this `name`."""
    return any(k.quotient == a.quotient and operator_of(k) == name for k in kernels(a))


@builtin("freeOf?", f"({_E}, Symbol) -> Boolean", example="freeOf?(log y, x)")
def is_free_of(a: Expression, x: str) -> bool:
    """Whether an expression is written without this variable."""
    return x not in a.symbols


@builtin("freeOf?", f"({_E}, {_E}) -> Boolean")
def is_free_of_kernel(a: Expression, k: Expression) -> bool:
    if not any(k.quotient == own.quotient for own in kernels(k)):
        raise BadValue("the second argument must be a variable, a root or the value of a function.")
    return all(k.quotient != inner.quotient for inner in all_kernels(a))


@builtin("height", f"{_E} -> NonNegativeInteger")
def greatest_height(a: Expression) -> int:
    return max(map(height, kernels(a)), default=0)


@of_expressions("normalize", "normalize(log(6*x) - log(2*x) + sqrt 2 * sqrt 3 - sqrt 6)")
def normal_form(a: Expression) -> Any:
    """With numbers out of roots and logarithms, one exponential in a term, and algebraic numbers simplified."""
    return expression_type().domain.normalized(a)


@builtin("variables", f"{_E} -> List Symbol", when=has_expressions)
def symbols_of(a: Expression) -> list[str]:
    return a.symbols


@builtin("rootSum", f"({_E}, {_E}, Symbol) -> {_E}", example="D(rootSum(log(x - r), r^3 + r + 1, r), x)")
def sum_over_roots(summand: Expression, p: Expression, r: str) -> Expression:
    """The sum of c*log(s) over the roots r of a polynomial, where c and s are rational functions of r."""
    from bezout.calculus import operations

    E, inner = expression_type().domain, [k for k in summand.kernels if r in k.below]
    if not p or r in p.denominator.variables() or any(r in k.below for k in p.kernels):
        raise BadValue(f"the second argument must be a polynomial in {r} that is not zero.")
    if len(inner) != 1 or inner[0].operator != "log":
        raise NotSupported("only a multiple of one logarithm is summed over roots.")
    parts = summand / E.variable(inner[0]), type(summand)(inner[0].arguments[0])
    if any(r in k.below for part in parts for k in part.kernels):
        raise NotSupported("only a multiple of one logarithm is summed over roots.")
    return operations.root_sum(
        operations.in_powers_of(p, r)[0],
        lambda root: (operations.substituted(parts[0], {r: root}), operations.substituted(parts[1], {r: root})),
    )


def _integrand(f: Value) -> Any:
    if not is_symbolic(f.type):
        remedy = "The coefficients must be exact, and in characteristic 0."
        raise NotSupported(f"values of type {f.type} are not integrated.", remedy)
    return convert(f, expression_type()).raw


def _is_range(S: Type, T: Type, *others: Type) -> bool:
    return T.constructor is c.SegmentBinding


@builtin("integrate", "(Value, Value) -> Value", when=_is_range)
@builtin("integrate", "(Value, Value, String) -> Value", when=_is_range)
def integrate_between(f: Value, binding: Value, promise: str | None = None) -> Value:
    """The integral of a rational function over a range x = a..b without a pole. With "noPole" you vouch for that."""
    from bezout.calculus.integration import definite_integrals

    x, (*ends, step) = binding.raw
    if step != 1 or ends[1] is None or promise not in (None, "noPole"):
        raise BadValue('the range of an integral is written x = a..b, and only "noPole" may follow it.')
    a, b = (_integrand(Value(binding.type.base, end)) for end in ends)
    found, E = definite_integrals(_integrand(f), x, a, b, bool(promise)), Completion(expression_type(f.type))
    T = c.Union(Field("f1", E), Field("f2", c.List(E)), Field("fail", c.STRING))
    return Value(T, (0, found[0]) if len(found) == 1 else (1, Chain(found)))


@builtin("complexIntegrate", "(Value, Symbol) -> Value", example="complexIntegrate(1/(x^2 + 1), x)")
def integrate_by_logarithms(f: Value, x: str) -> Value:
    """The integral of a rational function, with complex logarithms in place of arctangents."""
    from bezout.calculus.integration import integrals

    return Value(expression_type(f.type), integrals(_integrand(f), x, is_real=False)[0])


@builtin("integrate", "(Value, Symbol) -> Value", example="integrate(x^2 + y, x); integrate(1/(x^3 + 1), x)")
def integrate(f: Value, x: str) -> Value:
    """The integral of a rational function. If its real form depends on the sign of a parameter, a list of all forms."""
    T = join_all([as_ring(f.type)] if c.adjoins(f.type, x) else [as_ring(f.type), c.POLYNOMIAL])
    if T and T.constructor in c.POLYNOMIALS and not T.domain.characteristic and not has_expressions(T):
        T = with_inverses(T, c.INTEGER)
        return Value(T, antiderivative(T.domain, convert(f, T).raw, x))
    from bezout.calculus.integration import integrals

    E, found = expression_type(f.type), integrals(_integrand(f), x)
    return Value(c.Union(E, c.List(E)), (0, found[0]) if len(found) == 1 else (1, Chain(found)))


@builtin("integrate", "D -> Value", "UnivariatePolynomialCategory")
def integrate_univariate(T: Type, f: P) -> Value:
    return integrate(Value(T, f), T.domain.variable)
