"""Triangular sets: their types, their parts, and reduction by them."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial, reduce
from itertools import combinations
from math import prod
from typing import TYPE_CHECKING, Any

from bezout.errors import BadValue, WrongType
from bezout.languages.axiom.builtins import polynomials
from bezout.languages.axiom.builtins.main_variables import REDUCTIONS, divided, initial, main, main_degree, rank
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import F, builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import Converter, convert, converter
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.polynomial_types import (
    check_description,
    described,
)
from bezout.languages.axiom.values.types import Constructor, Field, Type, Value
from bezout.polynomials.named_terms import derivative

if TYPE_CHECKING:
    from bezout.layout import Notation
    from bezout.layout.nodes import Node


class _TriangularSets(Constructor):
    """A raw value is a tuple of polynomials, with the lowest main variable first."""

    def __call__(self, *arguments: Any) -> Type:
        if len(arguments) == 4:
            check_description(self, arguments)
        return super().__call__(*arguments)

    def base_of(self, T: Type) -> Type:
        return T.arguments[3] if len(T.arguments) == 4 else _ring_of(T)

    def contains(self, T: Type, S: Type) -> bool | None:
        return contains(T.base, S.base) if S.constructor is self and T.constructor is c.List else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        if T.constructor is self and S.constructor is c.List:
            return lambda members: _triangular(T, map(converter(S.base, T.base), members))
        is_listed = S.constructor is self and T.constructor is c.List
        return (lambda a: Chain(map(converter(S.base, T.base), a[::-1]))) if is_listed else None

    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        return layout(c.Set(T.base), a, notation)

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return ""

    def members(self, run: Any, value: Value) -> Iterator[Value]:
        return iter(c.members(value)[::-1])


_DOC, _DESCRIPTION = "Polynomials with distinct main variables, from `zeroSetSplit`.", "GcdDomain type type type"
Regular = _TriangularSets("RegularTriangularSet REGSET", _DESCRIPTION, doc=_DOC)
SquareFree = _TriangularSets("SquareFreeRegularTriangularSet SREGSET", _DESCRIPTION, doc=_DOC)
Wu = _TriangularSets("WuWenTsunTriangularSet WUTSET", _DESCRIPTION, doc=_DOC)
Chains = _TriangularSets("RegularChain RGCHAIN", "GcdDomain variables", doc=_DOC)


def _triangular(T: Type, members: Iterable[Any]) -> tuple[Any, ...]:
    P = T.base
    chain = tuple(sorted(members, key=partial(rank, P)))
    if len({main(P, f) for f in chain}) < len(chain):
        raise BadValue("the polynomials of a triangular set must have distinct main variables.")
    for i, f in enumerate(chain if T.constructor is not Wu else ()):
        if not _is_invertible(P, initial(P, f), chain[:i]):
            raise BadValue("this set is not regular: an initial is a zero divisor modulo the polynomials below it.")
        if T.constructor is SquareFree and not _is_invertible(P, derivative(P.domain, f, main(P, f)), chain[: i + 1]):
            raise BadValue("this set is not square-free.")
    return chain


def _is_invertible(P: Type, f: Any, chain: Sequence[Any]) -> bool:
    """Modulo a regular chain, a polynomial is no zero divisor exactly if its iterated resultant is not zero."""
    for g in reversed(chain):
        f = polynomials.resultant_in(P, f, g, main(P, g))
    return bool(f)


def _ring_of(T: Type) -> Type:
    return c.NewSparse(T.arguments[0], c.Variables(T.arguments[1]))


def is_set(T: Type, *others: Type) -> bool:
    return isinstance(T.constructor, _TriangularSets)


@builtin("members parts", "Value -> Value", when=is_set)
def polynomials_of(a: Value) -> Value:
    return convert(a, c.List(a.type.base))


@builtin("#", "Value -> NonNegativeInteger", when=is_set)
def height(a: Value) -> int:
    return len(a.raw)


@builtin("coHeight", "Value -> NonNegativeInteger", example="coHeight first zeroSetSplit [x*y - 1]", when=is_set)
def dimension_of_set(a: Value) -> int:
    """The number of variables that are main in no polynomial of a triangular set."""
    if not (names := c.adjoined(a.type.base)):
        raise WrongType(f"the variables of {a.type.base} are without number.")
    return len(names) - len(a.raw)


@builtin("degree", "Value -> NonNegativeInteger", when=is_set)
def degree_of_set(a: Value) -> int:
    """Of a triangular set, the product of the main degrees."""
    return prod(main_degree(a.type.base, f) for f in a.raw)


_SET = "first zeroSetSplit [x*y^2 - 1, x*z - y]"


def _of_sets(name: str, signature: str, example: str = "") -> Callable[[F], F]:
    """Declare a function that has a triangular set among its arguments. In the example, S is one."""
    return builtin(
        name,
        signature,
        example=example and f"S := {_SET}; {example}",
        when=lambda *types: any(map(is_set, types)),
        special=True,
    )


def if_any(T: Type, found: Sequence[Any]) -> Value:
    return Value(c.Union(T, c.FAILED), (0, found[0]) if found else (1, c.FAILED.raw))


def _variables(a: Value, names: Iterable[str]) -> Value:
    return Value(c.List(described(a.type.base)[2]), Chain(names))


@_of_sets("first", "Value -> Value")
def highest(a: Value) -> Value:
    """Of a triangular set, the polynomial with the highest main variable."""
    return if_any(a.type.base, a.raw[-1:])


@_of_sets("last", "Value -> Value")
def lowest(a: Value) -> Value:
    return if_any(a.type.base, a.raw[:1])


@_of_sets("rest", "Value -> Value")
def without_highest(a: Value) -> Value:
    return if_any(a.type, [a.raw[:-1]] if a.raw else [])


@_of_sets("select", "(Value, Symbol) -> Value")
def with_main_variable(a: Value, x: str) -> Value:
    """Of a triangular set, the polynomial with this main variable."""
    return if_any(a.type.base, [f for f in a.raw if main(a.type.base, f) == x])


def _declare_part(name: str, where: str, keeps: Callable[[Any, Any], bool]) -> None:
    def part(a: Value, x: str) -> Value:
        P = a.type.base
        own = rank(P, convert(c.symbol(x), P).raw)[1]
        return convert(Value(c.List(P), Chain(f for f in a.raw if keeps(rank(P, f)[1], own))), a.type)

    part.__doc__ = f"The polynomials of a triangular set whose main variable is {where}."
    _of_sets(name, "(Value, Symbol) -> Value", f"{name}(S, y)")(part)


_declare_part("collect", "this one", operator.eq)
_declare_part("collectUnder", "below this one", operator.lt)
_declare_part("collectUpper", "above this one", operator.gt)


@_of_sets("algebraicVariables mainVariables", "Value -> Value", "[algebraicVariables S, mainVariables S]")
def main_variables(a: Value) -> Value:
    """The main variables of a triangular set, the highest first."""
    return _variables(a, (main(a.type.base, f) for f in a.raw[::-1]))


@_of_sets("variables", "Value -> Value")
def all_variables(a: Value) -> Value:
    P = a.type.base
    names = {x for f in a.raw for x in polynomials.variables(P, f)}
    return _variables(a, (x for x in c.adjoined(P) or sorted(names, reverse=True) if x in names))


@_of_sets("mvar", "Value -> Value")
def highest_variable(run: Evaluator, a: Value) -> Value:
    return run.builtin("mvar", Value(a.type.base, a.raw[-1] if a.raw else a.type.base.domain.one))


@_of_sets("algebraic? mainVariable?", "(Symbol, Value) -> Boolean", "mainVariable?(x, S)")
def is_main(x: str, a: Value) -> bool:
    """Whether a variable is main in a polynomial of a triangular set."""
    return x in main_variables(a).raw


@_of_sets("purelyAlgebraic?", "Value -> Boolean", "purelyAlgebraic? S")
def is_algebraic(a: Value) -> bool:
    """Whether each variable of a triangular set is a main one."""
    return len(all_variables(a).raw) == len(a.raw)


@_of_sets("initials", "Value -> Value", "initials S")
def initials_of(a: Value) -> Value:
    """The initials of a triangular set that are not constant, each primitive and once."""
    P = a.type.base
    found = (polynomials.primitive_part(P.domain, g) for f in a.raw if main_degree(P, g := initial(P, f)))
    return Value(c.List(P), Chain(dict.fromkeys(found)))


@_of_sets("quasiComponent", "Value -> Value", "quasiComponent S")
def regular_zeros(a: Value) -> Value:
    """The polynomials that vanish at the regular zeros of a triangular set, and the `initials`, which do not."""
    T = c.List(a.type.base)
    return Value(c.Record(Field("close", T), Field("open", T)), Chain([polynomials_of(a).raw, initials_of(a).raw]))


@_of_sets("stronglyReduce", "(Value, Value) -> Value", "stronglyReduce(z^2, S)")
def pseudo_remainder(f: Value, a: Value) -> Value:
    """The `lazyPrem` by each polynomial of a triangular set in turn. If it is zero, f vanishes on its regular zeros."""
    P = a.type.base
    return Value(P, reduce(lambda h, g: divided(P, h, g).remainder, a.raw[::-1], convert(f, P).raw))


@_of_sets("invertible?", "(Value, Value) -> Boolean", "invertible?(y - 1, S)")
def is_invertible(f: Value, a: Value) -> bool | Declined:
    """Whether a polynomial is no zero divisor modulo a regular set."""
    return DECLINED if a.type.constructor is Wu else _is_invertible(a.type.base, convert(f, a.type.base).raw, a.raw)


def _declare_test(name: str, holds: Callable[[Type, Any, Any], bool]) -> None:
    @_of_sets(name, "(Value, Value) -> Boolean", f"{name}(z, S)")
    def for_polynomial(f: Value, a: Value) -> bool:
        """Whether a polynomial is reduced in this sense by each polynomial of a triangular set."""
        return all(holds(a.type.base, convert(f, a.type.base).raw, g) for g in a.raw)

    @_of_sets(name, "Value -> Boolean")
    def for_set(a: Value) -> bool:
        """Of a triangular set alone, for each polynomial with those below it."""
        return all(holds(a.type.base, f, g) for g, f in combinations(a.raw, 2))


for _name, (_, _holds) in REDUCTIONS.items():
    _declare_test("stronglyReduced?" if _name == "reduced?" else _name, _holds)
