"""The types Expression, and how their values pass to other types and back. The engine is loaded at first need."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from bezout import limits
from bezout.categories.quotients import QuotientField
from bezout.domains import QQ, ZZ
from bezout.domains.extensions.algebraic import AN, AlgebraicNumbers
from bezout.domains.extensions.complexes import IMAGINARY_UNIT, Complexes
from bezout.errors import NotSupported
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, converter, evaluated, try_convert
from bezout.languages.axiom.values.inference import as_ring, contains, join, join_all
from bezout.languages.axiom.values.types import CONSTRUCTORS, Constructor, Type, Value
from bezout.layout import Notation, formula
from bezout.polynomials.named_terms import is_polynomial_ring, named_terms

if TYPE_CHECKING:
    from bezout.calculus.expressions import Expression
    from bezout.layout.nodes import Node


_WIDEST = 1 << 22
"""A ball becomes a Float by way of a fraction, which has so many bits at most."""


def _engine() -> Any:
    import bezout.layout.expressions  # noqa: F401  (it says how they look)
    from bezout.calculus import expressions

    return expressions


def _expressions(numbers: Any) -> Any:
    """All are one field. The coefficients decide only whether sqrt(-1) is written %i."""
    if (numbers.base if isinstance(numbers, Complexes) else numbers) not in (ZZ, QQ, AN):
        remedy = "Write a decimal as a fraction, or put it into an Expression(Integer) with `eval`."
        raise NotSupported("an Expression needs exact numbers of characteristic 0 as its coefficients.", remedy)
    return _engine().gaussian_expressions() if isinstance(numbers, Complexes) else _engine().EXPR


class _Expressions(Constructor):
    def base_of(self, T: Type) -> Type:
        return c.INTEGER

    def contains(self, T: Type, S: Type) -> bool | None:
        return expression_type(T, S) is T if T.constructor is self and is_symbolic(S) else None

    def join(self, S: Type, T: Type) -> Type | None:
        return expression_type(S, T) if is_symbolic(S) and is_symbolic(T) else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        if T.constructor is self and is_symbolic(S):
            return lambda a: _of(as_ring(S).domain, converter(S, as_ring(S))(a))
        if S.constructor is self and T.constructor in c.SYMBOLIC:
            return lambda a: converter(c.POLYNOMIAL, T)(_into(c.POLYNOMIAL, a))
        is_scalar = c.is_ring(T) and T.constructor is not c.SquareMatrix
        return partial(_into, T) if S.constructor is self and is_scalar else None


class _KernelPolynomials(Constructor):
    def __call__(self, *arguments: Any) -> Type:
        if arguments[0] is not c.INTEGER or arguments[1].constructor is not Kernels:
            raise NotSupported(f"{self.name} is only the type of the `numer` of an expression.", "Use MPOLY or NSMP.")
        return super().__call__(*arguments)

    def contains(self, T: Type, S: Type) -> bool | None:
        return contains(c.POLYNOMIAL, S) or None if T.constructor is self else None

    def join(self, S: Type, T: Type) -> Type | None:
        return Expressions.join(S, T)

    def converter(self, S: Type, T: Type) -> Converter | None:
        if {Expressions, c.Factored} & {S.constructor, T.constructor} or S in T.tower() or not is_symbolic(S):
            return None
        return lambda a: converter(expression_type(), T)(converter(S, expression_type())(a))


class AsBase(Constructor):
    """Its values are kept as those of its base, and count as such."""

    def contains(self, T: Type, S: Type) -> bool | None:
        return contains(T, S.base) if S.constructor is self else None

    def join(self, S: Type, T: Type) -> Type | None:
        return join(*(U.base if U.constructor is self else U for U in (S, T)))

    def converter(self, S: Type, T: Type) -> Converter | None:
        return converter(S.base, T) if S.constructor is self else None

    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        return formula(T.base.domain, a, notation)

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str | None:
        """Nothing converts to such a type."""
        return ""


Expressions = _Expressions(
    "Expression EXPR", "Ring", _expressions, "Quotients of polynomials in variables, roots, `exp`, `log` and `atan`."
)
Completion = AsBase("OrderedCompletion ORDCOMP", "type", doc="The type of a definite integral, which is finite.")
Kernels = AsBase("Kernel KERNEL", "type", doc="A variable, root, logarithm or arctangent in an expression.")
Numerators = _KernelPolynomials(
    "SparseMultivariatePolynomial SMP",
    "Ring type",
    lambda base, kernels: _engine().kernel_polynomials(),
    "The numerators of expressions: polynomials over the integers in their kernels.",
)


def expression_type(*types: Type) -> Type:
    """The type of expressions that has the values of all these."""
    levels = [level for T in types for level in T.tower()]
    numbers = [level.arguments[0] for level in levels if level.constructor is Expressions]
    numbers += [c.GAUSSIAN for level in levels if level.constructor is c.Complex]
    return Expressions(join_all([c.INTEGER, *numbers]))


def has_expressions(T: Type) -> bool:
    return any(level.constructor in (Expressions, Numerators) for level in T.tower())


def is_symbolic(T: Type) -> bool:
    """Whether each of its values is equal to an expression."""
    return _fits(as_ring(T).domain)


def in_floats(a: Value) -> Value:
    """An expression as a number, a polynomial or a rational function over the floats."""
    numbers = (c.FLOAT, c.Complex(c.FLOAT))
    for T in (*numbers, *map(c.Polynomial, numbers), c.Fraction(c.Polynomial(c.FLOAT))):
        if found := try_convert(a, T):
            return found
    raise NotSupported("a variable under a root or a function cannot meet a Float.", "Write a decimal as a fraction.")


def _fits(domain: Any) -> bool:
    if isinstance(domain, QuotientField | Complexes) or is_polynomial_ring(domain):
        return getattr(domain, "variable", None) != c.ANONYMOUS and _fits(domain.base)
    return domain is ZZ or isinstance(domain, AlgebraicNumbers) or hasattr(domain, "kernel")


def _of(domain: Any, a: Any) -> Any:
    E = expression_type().domain

    def named(x: str) -> Any:
        return E.radical(-E.one, 2) if x == IMAGINARY_UNIT else E.kernel(x) if x == "%pi" else E.variable(x)

    if isinstance(domain, type(E)):
        return a
    if domain in (ZZ, QQ) or isinstance(domain, AlgebraicNumbers):
        return E.embed(a) if domain in (ZZ, QQ) else E.of_number(a)
    if isinstance(domain, QuotientField):
        n, d = (_of(domain.base, part) for part in domain.parts(a))
        return n / d
    return E.evaluated(named_terms(domain, a), partial(_of, domain.base), named)


def _into(T: Type, a: Expression) -> Any:
    """Each symbol goes to the constructor of T that adjoins it, and each kernel into the coefficients."""
    from bezout.calculus.expressions import as_number

    E, upper = expression_type(), [level for level in T.tower() if has_expressions(level)][:-1]
    if T.constructor is Numerators:
        if a.denominator != T.domain.one:
            raise Inconvertible
        return a.numerator
    if T.constructor is c.Fraction and T.base.constructor is Numerators:
        return T.domain.fraction(a.numerator, a.denominator)
    outer = {x for x in a.symbols if any(c.adjoins(level, x) for level in upper)}
    if upper and not outer:
        return _embedded(T, a)
    if not a.symbols and c.FLOAT in T.tower():
        return _as_float(T, a)
    if not a.symbols and all(k.is_algebraic_number for k in a.kernels):
        return converter(c.ALGEBRAIC, T)(as_number(a.quotient))
    if a.as_kernel and a.as_kernel.operator == "%pi" and (pi := CONSTRUCTORS["Pi"]()) in T.tower():
        return converter(pi, T)(pi.domain.embed(pi.domain.base.x))
    if upper:  # A variable that T names must not hide in a coefficient.
        if any(not k.below.isdisjoint(c.adjoined(level)) for k in a.kernels for level in upper):
            raise Inconvertible
        images = {x: _embedded(T, E.domain.variable(x)) for x in (*a.kernels, *a.symbols) if x not in outer}
    elif not a.as_kernel and not any(k.symbols for k in map(E.domain.variable, a.kernels)):
        images = {k: _into(T, E.domain.variable(k)) for k in a.kernels}
    else:
        raise Inconvertible
    n, d = (evaluated(T, f.terms(), converter(c.INTEGER, T), images) for f in (a.numerator, a.denominator))
    if not d or not hasattr(T.domain, "try_divide") or (quotient := T.domain.try_divide(n, d)) is None:
        raise Inconvertible
    return quotient


def _embedded(T: Type, a: Expression) -> Any:
    if T.constructor is Numerators:
        return _into(T, a)
    return a if T.constructor is Expressions else T.domain.embed(_embedded(T.base, a))


def _as_float(T: Type, a: Expression) -> Any:
    """A part that lies below the last digit of the other is dropped."""
    from bezout.calculus.balls import approximation

    reals = c.FLOAT.domain
    ball = approximation(a.quotient, 4 * reals.digits + 64)
    if ball is None:
        if a:
            raise Inconvertible
        return T.domain.zero
    limits.check(abs(int(abs(ball).mid().man_exp()[1])), _WIDEST, "bits before or after the point")
    real, imaginary = (reals.zero if part.contains(0) else reals.from_ball(part) for part in (ball.real, ball.imag))
    complexes = c.Complex(c.FLOAT)
    return converter(complexes, T)(complexes.domain.complex(real, imaginary))
