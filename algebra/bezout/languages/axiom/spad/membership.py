"""Whether a type has a category that is written out, with signatures or conditions in it."""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from random import Random

from bezout.categories.hierarchy import CATEGORIES
from bezout.errors import BezoutError, Place, Source
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.dispatch import apply_builtin, may_take
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.state import Binding, Scope
from bezout.languages.axiom.runtime.type_expressions import category_of, type_of
from bezout.languages.axiom.spad.exports import read_exports
from bezout.languages.axiom.spad.formal import Formal
from bezout.languages.axiom.spad.model import OwnType, mirrors
from bezout.languages.axiom.spad.notation import mapping_in, name_of
from bezout.languages.axiom.spad.standard import STANDARD
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import PARAMETERS, Category, has
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import Type, Value

_SAMPLES = 8


def satisfies(run: Evaluator, T: Type, node: Node | None, scope: Scope | None) -> bool:
    match node:
        case None:
            return True
        case syntax.Block(_, parts) | syntax.Apply(_, syntax.Name(_, "Join"), parts):
            return all(satisfies(run, T, part, scope) for part in parts)
        case syntax.With(_, base, exports):
            return satisfies(run, T, base, scope) and satisfies(run, T, exports, scope)
        case syntax.If(_, condition, then, otherwise):
            return satisfies(run, T, then if run.holds(condition, scope) else otherwise, scope)
        case syntax.Declare(_, subject, kind):
            inner = Scope({"%": Binding(None, Value(c.TYPE, T))}, scope, is_call=False)
            sources, result = mapping_in(kind)
            types = tuple(type_of(run, part, inner) for part in (result, *(sources or ())))
            return all(_exports(run, T, name_of(item), types) for item in syntax.items_of(subject))
    return has(T, category_of(run, node, scope))


@cache
def any_member(category: Category) -> Formal:
    """A type of which nothing is known but that it has this category."""
    member, node = Formal("%"), syntax.Name(Place(Source(""), 0, 0), "category")
    read_exports(member, {"category": Binding(None, Value(c.CATEGORY, category))}, node, is_claim=False)
    return member


def _exports(run: Evaluator, T: Type, name: str, types: tuple[Type, ...]) -> bool:
    """For one of Bezout's types, its categories tell, or else the built-in of that name."""
    if isinstance(T, OwnType):
        return any(signature.types == types for signature in T.signatures.get(name, ()))
    for category in (Category(each) for each in STANDARD if each in CATEGORIES and each not in PARAMETERS):
        if has(T, category):
            member = any_member(category)
            known = (s.types for s in member.signatures.get(name, ()) if len(s.types) == len(types))
            if any(all(mirrors(U, V, member, T) for U, V in zip(each, types, strict=True)) for each in known):
                return True
    result, *parameters = types
    if (results := may_take(name, tuple(parameters))) is None or (result not in results and None not in results):
        return False
    return result in results or _gives(run, name, parameters, result)


def _gives(run: Evaluator, name: str, parameters: list[Type], result: Type) -> bool:
    """A built-in that chooses its type by the values is tried on some."""
    rng, found = Random(0), []
    for _ in range(_SAMPLES if all(T.domain for T in parameters) else 0):
        with suppress(BezoutError):
            arguments = [Value(T, T.domain.random(rng)) for T in parameters]
            found.append(apply_builtin(run, name, arguments, None, result).type)
    return bool(found) and all(
        S is result or (S in c.INTEGERS and result in c.INTEGERS and contains(result, S)) for S in found
    )
