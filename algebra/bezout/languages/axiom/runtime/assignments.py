"""Declarations and assignments."""

from __future__ import annotations

from itertools import zip_longest

from bezout.errors import BadSyntax, BadValue, BezoutError, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime import elements, steering
from bezout.languages.axiom.runtime.applications import part_name
from bezout.languages.axiom.runtime.evaluator import Evaluator, evaluates
from bezout.languages.axiom.runtime.failures import names_in
from bezout.languages.axiom.runtime.partial_types import declared_type, fitted
from bezout.languages.axiom.runtime.state import UNBOUND, Binding, PartialType, Scope
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import try_convert
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import CONSTRUCTORS, Constructor, Type, Value


def _home(name: str, scope: Scope | None) -> Scope | None:
    """The scope in which an assignment takes effect: in a function, a name is local unless it is declared `free`."""
    while scope is not None:
        if name in scope.bindings or (scope.is_call and name not in scope.free):
            return scope
        scope = scope.outer
    return None


def own_binding(run: Evaluator, name: str, scope: Scope | None) -> Binding:
    home = _home(name, scope)
    return (run.state.bindings if home is None else home.bindings).get(name, UNBOUND)


def is_reserved(name: str) -> bool:
    """The basic constants and types are. Any other gives way to the user's name."""
    return name in ("true", "false", "%i", "%") or type(CONSTRUCTORS.get(name)) is Constructor


def bind(run: Evaluator, name: str, scope: Scope | None, binding: Binding) -> None:
    home = _home(name, scope)
    if home is None:
        if is_reserved(name):
            raise BadValue(f"`{name}` has a fixed meaning, and cannot be given another.")
        run.state.bind(name, binding)
        run.names_set.add(name)
        return
    if name in home.borrowed and name not in home.bindings:
        raise BadValue(
            f"this function has read the global `{name}`, but an assignment would make a local one.",
            f"To change the global variable, start the function with `free {name}`. Otherwise choose another name.",
        )
    home.bind(name, binding)


def _name_of(node: syntax.Node) -> str:
    if not isinstance(node, syntax.Name):
        raise BadSyntax("only a name can be declared.", "To convert a value, write `::`.", node.place)
    return node.text


@evaluates(syntax.Declare)
def _declare(run: Evaluator, node: syntax.Declare, scope: Scope | None) -> Value:
    """A name that is declared anew loses a value of another type."""
    T = declared_type(run, node.type, scope)
    for name in map(_name_of, syntax.items_of(node.subject)):
        if own_binding(run, name, scope).declared is not T:
            bind(run, name, scope, Binding(T, None))
    return c.NOTHING


@evaluates(syntax.Reach)
def _reach(run: Evaluator, node: syntax.Reach, scope: Scope | None) -> Value:
    call = scope
    while call is not None and not call.is_call:
        call = call.outer
    if call is None:
        if node.word == "local":
            raise BadSyntax("`local` has a meaning only in a function.")
        return c.NOTHING
    for item in node.names:
        subject = item.target if isinstance(item, syntax.Assign) else item
        name = _name_of(subject.subject if isinstance(subject, syntax.Declare) else subject)
        if node.word == "free":
            call.free |= {name}
        else:
            call.bind(name, call.bindings.get(name, UNBOUND))
        if not isinstance(item, syntax.Name):
            run.value(item, scope)
    return c.NOTHING


@evaluates(syntax.Assign)
def _assign(run: Evaluator, node: syntax.Assign, scope: Scope | None) -> Value:
    target = node.target
    declared: Type | PartialType | None = None
    if isinstance(target, syntax.Declare):
        declared, target = declared_type(run, target.type, scope), target.subject
    if scope is not None and isinstance(node.target, syntax.Name):
        _free_if_read(run, node.target.text, scope)
    if not isinstance(target, syntax.Tuple):
        return store(run, target, _value_for(run, target, node.value, scope, declared), scope, declared)
    if isinstance(node.value, syntax.Tuple):
        pairs = zip_longest(target.items[: len(node.value.items)], node.value.items, fillvalue=target)
        values = [_value_for(run, item, source, scope, declared) for item, source in pairs]
    else:
        values = [run.result(value) for value in _members(c.unwrapped(run.value(node.value, scope)))]
    if len(values) != len(target.items) or not values:
        raise BadValue(f"there are {len(target.items)} names on the left, but {len(values)} values on the right.")
    return [store(run, item, value, scope, declared) for item, value in zip(target.items, values, strict=True)][-1]


def _free_if_read(run: Evaluator, name: str, scope: Scope) -> None:
    """As in FriCAS, a global variable that an earlier statement of the function has read stays global."""
    if (home := _home(name, scope)) and name in home.borrowed and name not in home.bindings:
        home.free |= {name}
        run.advise(f"This function has read the global `{name}`, so it changes that. Say so with `free {name}`.")


def _value_for(
    run: Evaluator, target: syntax.Node, node: syntax.Node, scope: Scope | None, declared: Type | PartialType | None
) -> Value:
    """The right side of an assignment, steered by the declared type of the left."""
    if isinstance(target, syntax.Name):
        declared = declared or own_binding(run, target.text, scope).declared
    elif isinstance(target, syntax.Declare):
        declared = declared_type(run, target.type, scope)
    try:
        return steering.wanted(run, node, scope, declared) if isinstance(declared, Type) else run.value(node, scope)
    except BezoutError:
        run.names_set.difference_update(names_in(target))
        raise


def _kept_in(T: Type, value: Value) -> Value:
    """A local polynomial in named variables keeps its type if it can, so that `r := r - x^k*g` leaves it a degree."""
    S = value.type
    is_named = T.constructor in (c.Univariate, *c.ORDERED_POLYNOMIALS)
    fits = is_named and contains(T, S.base if S.constructor is c.Polynomial else S)
    return (try_convert(value, T) if fits else None) or value


def _members(value: Value) -> list[Value]:
    return c.members(value) if value.type.constructor in (c.Record, c.Tuple) else [value]


def store(
    run: Evaluator, target: syntax.Node, value: Value, scope: Scope | None, declared: Type | PartialType | None = None
) -> Value:
    if value.type is c.VOID:
        raise WrongType("the right side has no value.", "A loop, or an `if` without `else`, gives none.")
    if isinstance(target, syntax.Declare):
        return store(run, target.subject, value, scope, declared_type(run, target.type, scope))
    if isinstance(target, syntax.Name):
        earlier = own_binding(run, target.text, scope)
        if declared := declared or earlier.declared:
            value = fitted(run, value, declared)
        elif earlier.value and earlier.value.type is not value.type and _home(target.text, scope):
            value = _kept_in(earlier.value.type, value)
        bind(run, target.text, scope, Binding(declared, value))
        return value
    if not isinstance(target, syntax.Apply) or declared:
        raise BadSyntax("only a name, or a part of a list, matrix or record, can be assigned to.", place=target.place)
    subject = c.unwrapped(run.value(target.head, scope))
    if subject.type.constructor is c.Variable:
        remedy = f"A function is defined with `==`: {target.place.text} == ..."
        raise WrongType(f"`{subject.raw}` has no value whose part could be changed.", remedy, target.place)
    indices = part_name(subject, target) or [run.value(argument, scope) for argument in target.arguments]
    run.uses.add("setelt!")
    try:
        stored = elements.set_element(subject, indices, value)
    except BezoutError as error:
        raise error.at(target.place) from None
    for name in names_in(target) if run.state.failed else ():
        if _home(name, scope) is None:
            run.state.failed.pop(name, None)
    return run.result(stored)
