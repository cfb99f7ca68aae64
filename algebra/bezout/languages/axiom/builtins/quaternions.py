"""Quaternions."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from bezout.categories import CommutativeRing, Field, OrderedRing
from bezout.domains.extensions.quaternions import Quaternion, Quaternions, quaternions
from bezout.errors import DivisionByZero
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, collection, convert, converter
from bezout.languages.axiom.values.inference import as_ring, contains, fractions_of, join
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation, formula
from bezout.layout.formulas import polynomial
from bezout.layout.nodes import Name, Node, sentence, separated


class _Quaternions(Constructor):
    is_container = True

    def contains(self, T: Type, S: Type) -> bool | None:
        return contains(T.base, S) if T.constructor is self and _commutes(S) else None

    def join(self, S: Type, T: Type) -> Type | None:
        q, other = (S, T) if S.constructor is self else (T, S)
        if as_ring(other).constructor is c.Polynomial and not c.has_variables(q):
            return None  # The general rules give polynomials over the quaternions.
        scalars = [U.base if U.constructor is self else as_ring(U) for U in (S, T)]
        base = join(*scalars) if all(map(_commutes, scalars)) else None
        return base and self(base)

    def converter(self, S: Type, T: Type) -> Converter | None:
        def real(a: Quaternion) -> Any:
            if any(a.parts[1:]):
                raise Inconvertible
            return converter(S.base, T)(a.parts[0])

        if S.constructor is T.constructor:
            return lambda a: Quaternion(map(converter(S.base, T.base), a.parts))
        return real if S.constructor is self and _commutes(T) else None

    def has(self, T: Type, category: str) -> bool | None:
        is_real_field = isinstance(T.base.domain, Field) and isinstance(T.base.domain, OrderedRing)
        return is_real_field if category == "DivisionRing" else None


def _commutes(T: Type) -> bool:
    return isinstance(as_ring(T).domain, CommutativeRing)


QUATERNIONS = _Quaternions("Quaternion QUAT", "CommutativeRing", quaternions, "A ring with i, j and k adjoined.")
_EXAMPLE = "quatern(1, 2, 3, 4)"


@formula.register
def _(domain: Quaternions, a: Quaternion, notation: Notation) -> Node:
    if notation.is_input:
        return sentence("quatern(", separated(formula(domain.base, b, notation) for b in a.parts), ")")
    terms = [(unit, b) for unit, b in zip(("", "i", "j", "k"), a.parts, strict=True) if b]
    return polynomial(domain.base, terms, lambda unit: [Name(unit)] if unit else [], notation)


@builtin("quatern", "(D, D, D, D) -> Quaternion D", "CommutativeRing", _EXAMPLE)
def quaternion(*parts: Any) -> Quaternion:
    """a + b*i + c*j + d*k."""
    return Quaternion(parts)


def _is_quaternion(T: Type) -> bool:
    return T.constructor is QUATERNIONS


def _part(name: str, index: int, doc: str) -> None:
    def part(a: Quaternion) -> Any:
        return a.parts[index]

    part.__doc__ = doc
    builtin(name, "Quaternion D -> D", example=f"{name} {_EXAMPLE}")(part)


_part("real", 0, "The real part of a quaternion.")
_part("imagI", 1, "The coefficient of i.")
_part("imagJ", 2, "The coefficient of j.")
_part("imagK", 3, "The coefficient of k.")
builtin("conjugate", "Quaternion D -> Quaternion D")(Quaternion.conjugate)
builtin("norm", "Quaternion D -> D")(Quaternion.norm)


@builtin("abs", "Quaternion D -> Value")
def absolute(run: Evaluator, T: Type, a: Quaternion) -> Value:
    return run.builtin("sqrt", Value(T, a.norm()))


@builtin("inv", "Quaternion D -> Quaternion D", "Field")
def inverse(T: Type, a: Quaternion) -> Any:
    if (found := QUATERNIONS(T).domain.reciprocal(a)) is None:
        raise DivisionByZero("the norm of this quaternion is zero.")
    return found


@builtin("/", "(Value, Value) -> Value", when=lambda *types: any(map(_is_quaternion, types)), special=True)
def quotient(a: Value, b: Value) -> Value | Declined:
    """With a quaternion, a/b is a*inv(b)."""
    if (T := join(a.type, b.type)) is None or not _is_quaternion(T):
        return DECLINED
    T = QUATERNIONS(fractions_of(T.base))
    return Value(T, convert(a, T).raw * inverse(T.base, convert(b, T).raw))


@builtin("map", "(Function, Quaternion D) -> Value")
def mapped(run: Evaluator, T: Type, f: Callable[[Value], Value], a: Quaternion) -> Value:
    return run.builtin("quatern", *c.members(collection([f(Value(T, b)) for b in a.parts])))
