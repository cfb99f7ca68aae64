"""Making functions from functions, as FriCAS's mapping packages do."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from bezout.errors import Source, WrongType
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.state import Binding, Scope
from bezout.languages.axiom.syntax.parser import Parser
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.types import Type, Value

_F, _G = "f(a : INT) : INT == a + 1; ", "g(a : INT, b : INT) : INT == a - 2*b; "


def _is_function(T: Type, *others: Type) -> bool:
    return T.constructor in c.FUNCTIONS


def _types(f: Value, count: int) -> Sequence[Type | None]:
    """Those of the result and of the parameters. Each is None if it is not declared."""
    declared = [f.raw.signature.arguments] if f.raw.signature else [(rule.result, *rule.types) for rule in f.raw.rules]
    fitting = [types for types in declared if len(types) == count + 1]
    if declared and not fitting:
        raise WrongType(f"a function of {count} argument{'s' * (count != 1)} is needed here.")
    return fitting[0] if fitting else [None] * (count + 1)


def _made(run: Evaluator, name: str, code: str, types: Sequence[Type | None], **given: Value) -> Value:
    scope = Scope({letter: Binding(None, value) for letter, value in given.items()}, None, is_call=False)
    function = run.home.value(Parser(Source(code, name)).statement()[0], scope).raw
    function = replace(function, rules=(replace(function.rules[0], text=f"theMap({name})"),))
    value = Value(c.ANONYMOUS_FUNCTION, function)
    return convert(value, c.Mapping(*types)) if all(types) else value


@builtin("*", "(Value, Value) -> Value", when=lambda S, T: _is_function(S) and _is_function(T), special=True)
def composed(run: Evaluator, f: Value, g: Value) -> Value:
    """Of two functions, the one that applies the right and then the left."""
    return _made(run, "*", "a +-> f g a", (_types(f, 1)[0], _types(g, 1)[1]), f=f, g=g)


@builtin("^", "(Value, NonNegativeInteger) -> Value", when=_is_function, special=True)
def iterated(run: Evaluator, f: Value, n: int) -> Value:
    """Of a function, the one that applies it n times."""
    return _made(run, "^", "a +-> (for i in 1..n repeat a := f a; a)", _types(f, 1), f=f, n=c.integer(n))


@builtin("twist", "Value -> Value", example=_G + "twist(g)(1, 5)", when=_is_function)
def twisted(run: Evaluator, f: Value) -> Value:
    """The function with its two arguments exchanged."""
    C, A, B = _types(f, 2)
    return _made(run, "twist", "(b, a) +-> f(a, b)", (C, B, A), f=f)


@builtin("diag", "Value -> Value", example=_G + "diag(g)(5)", when=_is_function)
def on_diagonal(run: Evaluator, f: Value) -> Value:
    """The function a +-> f(a, a)."""
    return _made(run, "diag", "a +-> f(a, a)", _types(f, 2)[:2], f=f)


@builtin("curry", "(Value, Value) -> Value", example=_F + "curry(f, 5)()", when=_is_function)
def curried(run: Evaluator, f: Value, a: Value) -> Value:
    """The function without arguments that gives f(a)."""
    return _made(run, "curry", "() +-> f a", _types(f, 1)[:1], f=f, a=a)


@builtin("curryLeft", "(Value, Value) -> Value", example=_G + "curryLeft(g, 1)(5)", when=_is_function)
def curried_left(run: Evaluator, f: Value, a: Value) -> Value:
    """The function b +-> f(a, b)."""
    return _made(run, "curryLeft", "b +-> f(a, b)", _types(f, 2)[::2], f=f, a=a)


@builtin("curryRight", "(Value, Value) -> Value", example=_G + "curryRight(g, 1)(5)", when=_is_function)
def curried_right(run: Evaluator, f: Value, b: Value) -> Value:
    """The function a +-> f(a, b)."""
    return _made(run, "curryRight", "a +-> f(a, b)", _types(f, 2)[:2], f=f, b=b)


@builtin("constantLeft", "Value -> Value", example=_F + "constantLeft(f)(1, 5)", when=_is_function)
def ignoring_left(run: Evaluator, target: Type | None, f: Value) -> Value:
    """The function (a, b) +-> f(b)."""
    return _made(run, "constantLeft", "(a, b) +-> f b", _wanted(target, 2), f=f)


@builtin("constantRight", "Value -> Value", example=_F + "constantRight(f)(1, 5)", when=_is_function)
def ignoring_right(run: Evaluator, target: Type | None, f: Value) -> Value:
    """The function (a, b) +-> f(a)."""
    return _made(run, "constantRight", "(a, b) +-> f a", _wanted(target, 2), f=f)


@builtin("const", "Value -> Value", example="const(3)(5)")
def constant_function(run: Evaluator, target: Type | None, value: Value) -> Value:
    """The function of one argument that always gives this value."""
    return _made(run, "const", "a +-> b", _wanted(target, 1), b=value)


@builtin("nullary", "Value -> Value", example="nullary(3)()")
def nullary(run: Evaluator, value: Value) -> Value:
    """The function without arguments that gives this value."""
    return _made(run, "nullary", "() +-> a", (value.type,), a=value)


@builtin("recur", "Value -> Value", example=_G + "recur(g)(3, 1)", when=_is_function)
def recurring(run: Evaluator, f: Value) -> Value:
    """The function (n, a) +-> f(n, f(n - 1, ... f(1, a)))."""
    return _made(run, "recur", "(n, a) +-> (for i in 1..n repeat a := f(i, a); a)", _types(f, 2), f=f)


@builtin("id", "Value -> Value", example="id 3")
def identity(value: Value) -> Value:
    """The value itself."""
    return value


def _wanted(target: Type | None, count: int) -> Sequence[Type | None]:
    """Only `$` or `@` can tell the type of a parameter that is not used."""
    is_told = target is not None and target.constructor is c.Mapping and len(target.arguments) == count + 1
    return target.arguments if target and is_told else [None]
