"""Types with a `?` in them, such as `Complex ?`. The value that is converted to one decides what `?` stands for."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from bezout.categories import Field, IntegralDomain
from bezout.errors import DivisionByZero, NotSupported, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.state import Binding, PartialType, Scope
from bezout.languages.axiom.runtime.type_expressions import type_of
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import as_ring, fractions_of, without_fractions
from bezout.languages.axiom.values.types import Type, Value


def _has_hole(node: syntax.Node) -> bool:
    if isinstance(node, syntax.Name):
        return node.text == "?"
    return any(map(_has_hole, (node.head, *node.arguments) if type(node) is syntax.Apply else syntax.children(node)))


def declared_type(run: Evaluator, node: syntax.Node, scope: Scope | None) -> Type | PartialType:
    """The type after `:` or `::`, which may have a `?`."""
    return PartialType(node, scope) if _has_hole(node) else type_of(run, node, scope)


def fitted(run: Evaluator, value: Value, declared: Type | PartialType) -> Value:
    """The value in this type. `?` stands for the least type that will do, without what the rest of the type adjoins."""
    if isinstance(declared, Type):
        return convert(value, declared)
    if isinstance(declared.node, syntax.Name):
        return value
    filled = []
    for hole in _candidates(c.unwrapped(value).type):
        with suppress(WrongType, NotSupported):
            scope = Scope({"?": Binding(None, Value(c.TYPE, hole))}, declared.scope, is_call=False)
            filled.append(type_of(run, declared.node, scope))
    for T in sorted(filled, key=_has_needless_fractions):
        with suppress(WrongType, DivisionByZero):
            if not _adjoins_twice(T):
                return convert(value, T)
    raise WrongType(f"no type was found for `?` to which this value of type {value.type} can be converted.")


def _candidates(S: Type) -> list[Type]:
    """The types that S is built on, those with a constructor less, and the fractions of all these, least first."""
    own = [R for T in S.tower() for R in (*[T] * (T in c.INTEGERS and S is not T), *as_ring(T).tower())]
    plainer = [R for T in own for U in (T, *_with_a_constructor_less(T)) for R in (U, without_fractions(U))]
    fields = [fractions_of(T) for T in plainer if isinstance(T.domain, IntegralDomain)]
    found = dict.fromkeys([*own, *fields, *plainer])
    return sorted(found, key=lambda T: (c.has_variables(T), len(list(T.tower()))))


def _with_a_constructor_less(T: Type) -> Iterator[Type]:
    """T without its %i, or without one of its named variables."""
    if T.constructor in (c.Complex, c.Univariate):
        yield T.base
    elif T.constructor in (c.Distributed, c.Homogeneous, c.Recursive):
        names = c.adjoined(T)
        for x in names:
            yield T.constructor(tuple(y for y in names if y != x), T.base) if len(names) > 1 else T.base
    if T.constructor in (*c.POLYNOMIALS, c.Fraction, c.Complex):
        for base in _with_a_constructor_less(T.base):
            with suppress(WrongType):
                yield fractions_of(base) if T.constructor is c.Fraction else T.over(base)


def _adjoins_twice(T: Type) -> bool:
    """Whether %i or a named variable belongs to two constructors, of which only one would see it in a value."""
    names = [x for level in T.tower() if c.is_ring(level) for x in c.adjoined(level) if x != c.ANONYMOUS]
    return len(set(names)) < len(names)


def _has_needless_fractions(T: Type) -> bool:
    """Whether it takes fractions of a ring that has denominators already, which `denom` would then miss."""
    fractions = (level.base for level in T.tower() if level.constructor is c.Fraction)
    return any(isinstance(R.domain, Field) or without_fractions(R) is not R for R in fractions)
