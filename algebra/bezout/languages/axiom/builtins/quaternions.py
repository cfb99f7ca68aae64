"""Quaternions and octonions."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from bezout.categories import CommutativeRing, Field, OrderedRing
from bezout.domains.extensions.octonions import Octonion, octonions
from bezout.domains.extensions.quaternions import Quaternion, Quaternions, quaternions
from bezout.errors import DivisionByZero
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, collection, convert, converter
from bezout.languages.axiom.values.inference import as_ring, contains, fractions_of, join, join_all
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation, formula
from bezout.layout.formulas import polynomial
from bezout.layout.nodes import Name, Node, sentence, separated


class _Quaternions(Constructor):
    is_container = True

    def contains(self, T: Type, S: Type) -> bool | None:
        if T.constructor is OCTONIONS and S.constructor is QUATERNIONS:
            return contains(T.base, S.base)
        return contains(T.base, S) if T.constructor is self and _commutes(S) else None

    def join(self, S: Type, T: Type) -> Type | None:
        q, other = (S, T) if S.constructor is self else (T, S)
        if as_ring(other).constructor is c.Polynomial and not c.has_variables(q):
            return None  # The general rules give polynomials over the quaternions.
        scalars = [U.base if _is_hypercomplex(U) else as_ring(U) for U in (S, T)]
        base = join(*scalars) if all(map(_commutes, scalars)) else None
        return base and (OCTONIONS if OCTONIONS in (S.constructor, T.constructor) else self)(base)

    def converter(self, S: Type, T: Type) -> Converter | None:
        def real(a: Quaternion) -> Any:
            if any(a.parts[1:]):
                raise Inconvertible
            return converter(S.base, T)(a.parts[0])

        if T.constructor is OCTONIONS and _is_hypercomplex(S):
            return lambda a: T.domain.of(map(converter(S.base, T.base), a.parts))
        if S.constructor is T.constructor:
            return lambda a: Quaternion(map(converter(S.base, T.base), a.parts))
        return real if S.constructor is self and _commutes(T) else None

    def has(self, T: Type, category: str) -> bool | None:
        if self is OCTONIONS:
            return False if category in ("SemiGroup", "Monoid", "Rng", "Ring", "Algebra") else None
        is_real_field = isinstance(T.base.domain, Field) and isinstance(T.base.domain, OrderedRing)
        return is_real_field if category == "DivisionRing" else None


def _commutes(T: Type) -> bool:
    return isinstance(as_ring(T).domain, CommutativeRing)


QUATERNIONS = _Quaternions("Quaternion QUAT", "CommutativeRing", quaternions, "A ring with i, j and k adjoined.")
OCTONIONS = _Quaternions(
    "Octonion OCT", "CommutativeRing", octonions, "Pairs of quaternions. Products do not associate."
)
_EXAMPLES = {QUATERNIONS: "quatern(1, 2, 3, 4)", OCTONIONS: "octon(1, 2, 3, 4, 5, 6, 7, 8)"}


@formula.register
def _(domain: Quaternions, a: Quaternion, notation: Notation) -> Node:
    if notation.is_input:
        name = "octon(" if isinstance(a, Octonion) else "quatern("
        return sentence(name, separated(formula(domain.base, b, notation) for b in a.parts), ")")
    terms = [(unit, b) for unit, b in zip(["", *"ijkEIJK"], a.parts, strict=False) if b]
    return polynomial(domain.base, terms, lambda unit: [Name(unit)] if unit else [], notation)


@builtin("quatern", "(D, D, D, D) -> Quaternion D", "CommutativeRing", _EXAMPLES[QUATERNIONS])
def quaternion(*parts: Any) -> Quaternion:
    """a + b*i + c*j + d*k."""
    return Quaternion(parts)


@builtin("octon", "(D, D, D, D, D, D, D, D) -> Octonion D", "CommutativeRing", _EXAMPLES[OCTONIONS])
def octonion(*parts: Any) -> Octonion:
    """The octonion with these coefficients of 1, i, j, k, E, I, J and K."""
    return Octonion(parts)


@builtin("octon", "(Quaternion D, Quaternion D) -> Octonion D")
def doubled(p: Quaternion, q: Quaternion) -> Octonion:
    """p + q*E."""
    return Octonion(p.parts + q.parts)


def _is_hypercomplex(T: Type) -> bool:
    return isinstance(T.constructor, _Quaternions)


def _inverse(T: Type, a: Quaternion) -> Any:
    if (found := T.domain.reciprocal(a)) is None:
        raise DivisionByZero(f"the norm of this {T.constructor.name.lower()} is zero.")
    return found


def _part(kind: _Quaternions, name: str, index: int) -> None:
    def part(a: Quaternion) -> Any:
        return a.parts[index]

    part.__doc__ = f"The coefficient of {'1ijkEIJK'[index]}."
    builtin(name, f"{kind.name} D -> D", example=f"{name} {_EXAMPLES[kind]}")(part)


def _operations(kind: _Quaternions, parts: str) -> None:
    for index, name in enumerate(parts.split()):
        _part(kind, name, index)
    one = f"{kind.name} D"
    builtin("conjugate", f"{one} -> {one}")(lambda a: a.conjugate())
    builtin("norm", f"{one} -> D")(Quaternion.norm)
    builtin("abs", f"{one} -> Value")(lambda run, T, a: run.builtin("sqrt", Value(T, a.norm())))
    builtin("inv", f"{one} -> {one}", "Field")(lambda T, a: _inverse(kind(T), a))

    @builtin("map", f"(Function, {one}) -> Value")
    def mapped(run: Evaluator, T: Type, f: Callable[[Value], Value], a: Quaternion) -> Value:
        images = c.members(collection([f(Value(T, b)) for b in a.parts]))
        return run.builtin("octon" if kind is OCTONIONS else "quatern", *images)


_operations(QUATERNIONS, "real imagI imagJ imagK")
_operations(OCTONIONS, "real imagi imagj imagk imagE imagI imagJ imagK")


@builtin("/", "(Value, Value) -> Value", when=lambda *types: any(map(_is_hypercomplex, types)), special=True)
def quotient(a: Value, b: Value) -> Value | Declined:
    """With a quaternion or an octonion, a/b is a*inv(b)."""
    if (T := join(a.type, b.type)) is None or not _is_hypercomplex(T):
        return DECLINED
    T = T.over(fractions_of(T.base))
    return Value(T, convert(a, T).raw * _inverse(T, convert(b, T).raw))


def _as_in_a_ring(name: str, count: int, operate: Callable[..., Any]) -> None:
    """The octonions are no ring, so the signatures for rings do not admit them."""

    def applies(*types: Type) -> bool:
        return (T := join_all(types)) is not None and T.constructor is OCTONIONS

    builtin(name, f"({', '.join('D' * count)}) -> D", when=applies)(operate)


_as_in_a_ring("*", 2, lambda a, b: a * b)
_as_in_a_ring("commutator", 2, lambda a, b: a * b - b * a)
_as_in_a_ring("antiCommutator", 2, lambda a, b: a * b + b * a)
_as_in_a_ring("associator", 3, lambda a, b, d: (a * b) * d - a * (b * d))
builtin("^", "(Octonion D, NonNegativeInteger) -> Octonion D")(lambda D, a, n: octonions(D).power(a, n))
builtin("recip", 'Octonion D -> Union(Octonion D, "failed")')(lambda D, a: octonions(D).reciprocal(a))
builtin("one?", "Octonion D -> Boolean")(lambda D, a: a == octonions(D).one)
