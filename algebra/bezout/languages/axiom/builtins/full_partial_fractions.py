"""Partial fractions over the algebraic closure, written as sums over roots."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from bezout.errors import NotSupported
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.expressions import AsBase
from bezout.languages.axiom.values.types import Field, Type, Value
from bezout.layout import Notation
from bezout.layout.nodes import Node

_EXAMPLE = "fullPartialFraction((1/(x^3 + x))::FRAC UP(x, FRAC INT))"


def _expansion(T: Type, f: Any) -> Any:
    from bezout.domains.poles import principal_parts

    return principal_parts(T.base.base.domain, *T.base.domain.parts(f))


class _Expansions(AsBase):
    """A value is kept as the fraction that it is, and expanded when it is looked at."""

    def __call__(self, *arguments: Any) -> Type:
        K, P = arguments
        if P.constructor is not c.Univariate or P.base is not K or K.domain.characteristic or c.FLOAT in K.tower():
            raise NotSupported("full partial fractions need a UP over an exact field of characteristic 0.")
        return super().__call__(*arguments)

    def base_of(self, T: Type) -> Type:
        return c.Fraction(T.arguments[1])

    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        from bezout.layout.poles import sum_over_poles

        whole, terms = _expansion(T, a)
        return sum_over_poles(T.base.base.domain, whole, terms, notation)

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return f"fullPartialFraction({typed(convert(value, value.type.base))})"


Expansions = _Expansions(
    "FullPartialFractionExpansion FPARFRAC", "Field type", doc="The type of `fullPartialFraction`."
)


def _is_expansion(T: Type, *others: Type) -> bool:
    return T.constructor is Expansions


@builtin("fullPartialFraction", "Fraction D -> Value", "UnivariatePolynomialCategory", _EXAMPLE)
def expanded(T: Type, f: Any) -> Value:
    """A rational function as a polynomial and terms c/(x - a)^k, summed over its poles a. It needs no factoring."""
    return Value(Expansions(T.base, T), f)


@builtin("polyPart", "Value -> Value", example=f"polyPart {_EXAMPLE}", when=_is_expansion)
def whole_part(a: Value) -> Value:
    """The polynomial in a `fullPartialFraction`."""
    return Value(a.type.arguments[1], _expansion(a.type, a.raw)[0])


@builtin("fracPart", "Value -> Value", example=f"fracPart {_EXAMPLE}", when=_is_expansion)
def fractional_part(a: Value) -> Value:
    """The other terms of a `fullPartialFraction`: num(a)/(x - a)^exponent, summed over the roots a of `center`."""
    P = a.type.arguments[1]
    T = c.Record(Field("exponent", c.NNI), Field("center", P), Field("num", P))
    return Value(c.List(T), Chain(Chain([c.integer(k).raw, p, n]) for n, p, k in _expansion(a.type, a.raw)[1]))


@builtin("D differentiate", "Value -> Value", when=_is_expansion, special=True)
@builtin("D differentiate", "(Value, NonNegativeInteger) -> Value", when=_is_expansion, special=True)
def derivative(run: Evaluator, a: Value, n: int = 1) -> Value:
    return Value(a.type, run.builtin("D", Value(a.type.base, a.raw), c.integer(n)).raw)
