"""The type Expression(Integer), and how its values pass to other types and back. Its engine is loaded at first need."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from bezout.categories.quotients import QuotientField
from bezout.domains import QQ, ZZ
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.complexes import IMAGINARY_UNIT, Complexes
from bezout.errors import NotSupported
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, converter, evaluated
from bezout.languages.axiom.values.inference import as_ring, contains, join
from bezout.languages.axiom.values.types import Constructor, Type
from bezout.layout import Notation, formula
from bezout.polynomials.named_terms import is_polynomial_ring, named_terms

if TYPE_CHECKING:
    from bezout.calculus.expressions import Expression
    from bezout.layout.nodes import Node


def _expressions(base: object) -> Any:
    import bezout.layout.expressions  # noqa: F401  (it says how they look)
    from bezout.calculus.expressions import EXPR

    if base is not ZZ:
        raise NotSupported("only Expression(Integer) is supported.", "It holds fractions, roots and sqrt(-1) too.")
    return EXPR


class _Expressions(Constructor):
    def contains(self, T: Type, S: Type) -> bool | None:
        return _fits(as_ring(S).domain) or None if T.constructor is self else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        if T.constructor is self and _fits(as_ring(S).domain):
            return lambda a: _of(as_ring(S).domain, converter(S, as_ring(S))(a))
        if S.constructor is self and T.constructor in c.SYMBOLIC:
            return lambda a: converter(c.POLYNOMIAL, T)(_into(c.POLYNOMIAL, a))
        is_scalar = c.is_ring(T) and T.constructor is not c.SquareMatrix
        return partial(_into, T) if S.constructor is self and is_scalar else None


class _AsBase(Constructor):
    """Its values are kept as those of its base, and count as such."""

    def contains(self, T: Type, S: Type) -> bool | None:
        return contains(T, S.base) if S.constructor is self else None

    def join(self, S: Type, T: Type) -> Type | None:
        return join(*(U.base if U.constructor is self else U for U in (S, T)))

    def converter(self, S: Type, T: Type) -> Converter | None:
        return converter(S.base, T) if S.constructor is self else None

    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        return formula(T.base.domain, a, notation)


Expressions = _Expressions(
    "Expression EXPR", "Ring", _expressions, "Quotients of polynomials in variables, roots, logarithms and arctangents."
)
Completion = _AsBase("OrderedCompletion ORDCOMP", "type", doc="The type of a definite integral, which is finite.")
Kernels = _AsBase("Kernel KERNEL", "type", doc="A variable, root, logarithm or arctangent in an expression.")


def expression_type() -> Type:
    return Expressions(c.INTEGER)


def has_expressions(T: Type) -> bool:
    return any(level.constructor is Expressions for level in T.tower())


def _fits(domain: Any) -> bool:
    if isinstance(domain, QuotientField | Complexes) or is_polynomial_ring(domain):
        return getattr(domain, "variable", None) != c.ANONYMOUS and _fits(domain.base)
    return domain in (ZZ, AN, expression_type().domain)


def _of(domain: Any, a: Any) -> Any:
    E = expression_type().domain

    def named(x: str) -> Any:
        return E.radical(-E.one, 2) if x == IMAGINARY_UNIT else E.kernel(x) if x == "%pi" else E.variable(x)

    if domain in (E, ZZ, QQ, AN):
        return a if domain is E else E.of_number(a) if domain is AN else E.embed(a)
    if isinstance(domain, QuotientField):
        n, d = (_of(domain.base, part) for part in domain.parts(a))
        return n / d
    return E.evaluated(named_terms(domain, a), partial(_of, domain.base), named)


def _into(T: Type, a: Expression) -> Any:
    """Each symbol goes to the constructor of T that adjoins it, and each kernel into the coefficients."""
    from bezout.calculus.expressions import as_number

    E, upper = expression_type(), [level for level in T.tower() if has_expressions(level)][:-1]
    outer = {x for x in a.symbols if any(c.adjoins(level, x) for level in upper)}
    if upper and not outer:
        return _embedded(T, a)
    if not a.symbols and c.FLOAT in T.tower():
        return _as_float(T, a)
    if not a.symbols and all(k.is_algebraic_number for k in a.kernels):
        return converter(c.ALGEBRAIC, T)(as_number(a.quotient))
    if upper:  # A variable that T names must not hide in a coefficient.
        if any(not k.below.isdisjoint(c.adjoined(level)) for k in a.kernels for level in upper):
            raise Inconvertible
        images = {x: _embedded(T, E.domain.variable(x)) for x in (*a.kernels, *a.symbols) if x not in outer}
    elif a.symbols and not any(k.symbols for k in map(E.domain.variable, a.kernels)):
        images = {k: _into(T, E.domain.variable(k)) for k in a.kernels}
    else:
        raise Inconvertible
    n, d = (evaluated(T, f.terms(), converter(c.INTEGER, T), images) for f in (a.numerator, a.denominator))
    if not d or not hasattr(T.domain, "try_divide") or (quotient := T.domain.try_divide(n, d)) is None:
        raise Inconvertible
    return quotient


def _embedded(T: Type, a: Expression) -> Any:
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
    real, imaginary = (reals.zero if part.contains(0) else reals.from_ball(part) for part in (ball.real, ball.imag))
    complexes = c.Complex(c.FLOAT)
    return converter(complexes, T)(complexes.domain.complex(real, imaginary))
