"""Defining and calling the user's functions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from bezout import limits
from bezout.errors import BadSyntax, BadValue, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.printing.formatting import abridged, text
from bezout.languages.axiom.runtime import steering
from bezout.languages.axiom.runtime.assignments import bind, own_binding
from bezout.languages.axiom.runtime.control import Jump
from bezout.languages.axiom.runtime.dispatch import apply
from bezout.languages.axiom.runtime.evaluation import current
from bezout.languages.axiom.runtime.evaluator import Evaluator, evaluates
from bezout.languages.axiom.runtime.state import Binding, Cache, Function, PartialType, Rule, Scope
from bezout.languages.axiom.runtime.type_expressions import type_of
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.characters import CHARACTER
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import as_ring
from bezout.languages.axiom.values.types import Type, Value
from bezout.teaching.exercises import COMPUTED


@evaluates(syntax.Define)
def _define(run: Evaluator, node: syntax.Define, scope: Scope | None) -> Value:
    head, result = node.head, None
    if isinstance(head, syntax.Declare) and not (node.sign == "+->" and isinstance(head.subject, syntax.Name)):
        result, head = type_of(run, head.type, scope), head.subject
    if node.sign == "+->":
        rule = _rule(run, node, syntax.items_of(head), result, scope)
        return Value(_signature(rule) or c.ANONYMOUS_FUNCTION, Function("", (rule,), scope, context=run.context))
    match head:
        case syntax.Apply(_, syntax.Name(_, name), parameters):
            _add_rule(run, name, _rule(run, node, parameters, result, scope), scope)
        case syntax.Operation(_, name, parameters) if name.isalpha():  # x + y == 2 is more likely meant to compare.
            _add_rule(run, name, _rule(run, node, parameters, result, scope), scope)
        case syntax.Name(_, name) if isinstance(node.body, syntax.Define) and node.body.sign == "+->":
            declared, function = result or _whole(own_binding(run, name, scope).declared), run.value(node.body, scope)
            bind(run, name, scope, Binding(declared, convert(function, declared or function.type)))
        case syntax.Name(_, name):
            declared = result or _whole(own_binding(run, name, scope).declared)
            function = Value(
                c.RULE, Function(name, (_rule(run, node, (), declared, scope),), scope, context=run.context)
            )
            bind(run, name, scope, Binding(declared, function))
        case _:
            remedy = "To compare two values, write `=`. A function is defined by f(x) == ..."
            raise BadSyntax("`==` defines a function, and this is not the head of one.", remedy, head.place)
    return c.NOTHING


def _whole(declared: Type | PartialType | None) -> Type | None:
    """A definition replaces a declaration that has a `?`."""
    return declared if isinstance(declared, Type) else None


def _rule(
    run: Evaluator, node: syntax.Define, parameters: Sequence[syntax.Node], result: Type | None, scope: Scope | None
) -> Rule:
    names: list[str | None] = []
    constants: list[syntax.Node | None] = []
    types: list[Type | None] = []
    guards = []
    for parameter in parameters:
        if isinstance(parameter, syntax.SuchThat):
            guards.append(parameter.condition)
            parameter = parameter.subject
        types.append(type_of(run, parameter.type, scope) if isinstance(parameter, syntax.Declare) else None)
        parameter = parameter.subject if isinstance(parameter, syntax.Declare) else parameter
        name = (
            parameter.text if isinstance(parameter, syntax.Name) and parameter.text not in ("true", "false") else None
        )
        if name in names:  # As in f(k, k), the argument must equal the earlier one.
            name = None
        if not name and any(
            isinstance(part, syntax.Name) and part is not parameter for part in syntax.descendants(parameter)
        ):
            raise BadSyntax("a parameter is a name or a constant.", place=parameter.place)
        names.append(name)
        constants.append(None if name else parameter)
    return Rule(tuple(names), tuple(constants), tuple(types), tuple(guards), result, node.body, node.place.text)


def _signature(rule: Rule) -> Type | None:
    return c.Mapping(rule.result, *rule.types) if rule.result and all(rule.types) else None


def _add_rule(run: Evaluator, name: str, rule: Rule, scope: Scope | None) -> None:
    """Special cases are tried in the order of their definitions, and all before the general one."""
    earlier_type, old = own_binding(run, name, scope)
    declared = _whole(earlier_type)
    if declared and (declared.constructor is not c.Mapping or rule.result or any(rule.types)):
        declared = None
    if declared and len(declared.arguments) != len(rule.names) + 1:
        remedy = f"Declare it anew, or forget the declaration with `)clear properties {name}`."
        raise WrongType(f"`{name}` is declared as {declared}, which has another number of parameters.", remedy)
    rules = old.raw.rules if old and old.type.constructor is c.FunctionCalled else ()
    if any(earlier.cases == rule.cases for earlier in rules):
        rules = tuple(rule if earlier.cases == rule.cases else earlier for earlier in rules)
    else:
        rules = tuple(sorted((*rules, rule), key=lambda each: each.is_general))
    function = Function(name, rules, scope, declared, context=run.context)
    bind(run, name, scope, Binding(declared, Value(c.FunctionCalled(name), function)))


def call(run: Evaluator, function: Function, arguments: Sequence[Value]) -> Value:
    if current.get() is not run.home:  # Grading and trials have evaluators of their own.
        token = current.set(run.home)
        try:
            return call(run, function, arguments)
        finally:
            current.reset(token)
    run.uses.add(COMPUTED)
    if function.home and run.state.call_at_home:
        return run.state.call_at_home(run, function, arguments)
    if function.context is not run.context:
        run = function.context.evaluator(run.home) if function.context else run.home
    if function.table is not None:
        return function.table[int(arguments[0].raw)]
    result = None
    if function.signature:
        result, *types = function.signature.arguments
        if len(types) != len(arguments):
            raise _wrong_count(function, [len(types)], arguments)
        arguments = [convert(argument, T) for argument, T in zip(arguments, types, strict=True)]
    limits.check(run.depth + 1, limits.CALL_DEPTH, "calls inside each other")
    was_interpreting, run.is_interpreting, run.depth = run.is_interpreting, False, run.depth + 1
    try:
        if function.package:
            value = apply(run, function.name, arguments, function.package)
        elif not function.rules:
            value = run.call_value(c.symbol(function.name), *arguments)
        elif run.state.cached and (key := _cache_key(run, function, arguments)):
            value = _cached(run, function, arguments, result, key)
        elif len(function.rules) > 1 and len(arguments) == 1:
            value = _recurrence(run, function, arguments[0]) or _by_rules(run, function, arguments, result)
        else:
            value = _by_rules(run, function, arguments, result)
    finally:
        run.is_interpreting, run.depth = was_interpreting, run.depth - 1
    return convert(value, result) if result else value


def _cache_key(run: Evaluator, function: Function, arguments: Sequence[Value]) -> tuple[Any, ...]:
    """It is empty if the value is not to be kept. An argument is known by its text, if no other has that."""
    if not (function.name and _cache_size(run, function)) or run.state.call_at_home:
        return ()
    is_plain = all(a.type in (*c.INTEGERS, c.BOOLEAN, c.STRING) or _is_named_by_text(a.type) for a in arguments)
    return (len(arguments), *((as_ring(a.type), text(a)) for a in arguments)) if is_plain else ()


def _is_named_by_text(T: Type) -> bool:
    return c.is_ring(T) and not any(U is c.FLOAT or hasattr(U, "definition") for U in T.tower())


def _cache_size(run: Evaluator, function: Function) -> int:
    return run.state.cached.get(function.name, run.state.cached.get("", 0))


def _cached(run: Evaluator, function: Function, arguments: Sequence[Value], result: Type | None, key: Any) -> Value:
    cache = run.state.cache = run.state.cache or Cache()
    known = cache.values.setdefault(function, {})
    if key not in known:
        value = _recurrence(run, function, arguments[0]) if len(arguments) == 1 < len(function.rules) else None
        value = value or _by_rules(run, function, arguments, result)
        if len(known) >= _cache_size(run, function):
            del known[next(iter(known))]
        known[key] = value, frozenset(run.uses)
        cache.names |= run.names_read - {"%"}
    run.uses |= known[key][1]
    return known[key][0]


def _by_rules(run: Evaluator, function: Function, arguments: Sequence[Value], result: Type | None) -> Value:
    for rule in function.rules:
        if len(rule.names) == len(arguments) and (scope := _matched(run, function, rule, arguments)):
            value = value_of_body(run, rule.body, scope, rule.result or result)
            return convert(value, rule.result) if rule.result else value
    counts = sorted({len(rule.names) for rule in function.rules})
    if len(arguments) not in counts:
        raise _wrong_count(function, counts, arguments)
    raise BadValue(f"no rule of `{function.name}` applies to {', '.join(map(abridged, arguments))}.")


def value_of_body(run: Evaluator, body: syntax.Node, scope: Scope | None, result: Type | None) -> Value:
    try:
        return steering.wanted(run, body, scope, result) if result else run.value(body, scope)
    except Jump as jump:
        if jump.node.word != "return":
            raise jump.misplaced() from None
        returned, scope = jump.node.value, jump.scope
    return value_of_body(run, returned, scope, result) if returned else c.NOTHING


def _matched(run: Evaluator, function: Function, rule: Rule, arguments: Sequence[Value]) -> Scope | None:
    """The scope of the call, if the rule is for these arguments."""
    scope = Scope({}, function.scope, is_call=True)
    declared = function.signature.arguments[1:] if function.signature else rule.types
    for name, constant, T, kept, argument in zip(
        rule.names, rule.constants, rule.types, declared, arguments, strict=True
    ):
        if name:
            scope.bindings[name] = Binding(T or kept, convert(argument, T) if T else argument)
        elif constant and not _equals(run, argument, run.value(constant, scope)):
            return None
    for guard in rule.guards:
        if not run.holds(guard, scope):
            return None
    return scope


def _equals(run: Evaluator, argument: Value, constant: Value) -> bool:
    """A rule for a string is passed over by an argument that is none, and the other way round."""
    are_texts = {c.unwrapped(a).type in (c.STRING, CHARACTER) for a in (argument, constant)}
    return len(are_texts) == 1 and not run.builtin("~=", argument, constant).raw


def _wrong_count(function: Function, counts: list[int], arguments: Sequence[Value]) -> WrongType:
    who = f"`{function.name}`" if function.name else "this function"
    wanted = " or ".join(map(str, counts))
    return WrongType(f"{who} takes {wanted} argument{'s' * (counts != [1])}, and was given {len(arguments)}.")


def _recurrence(run: Evaluator, function: Function, n: Value) -> Value | None:
    """f(n) from the bottom up, if f is given at k consecutive integers and otherwise by its k previous values."""
    *cases, general = function.rules
    if n.type not in c.INTEGERS or not general.is_general or any(len(rule.names) != 1 for rule in function.rules):
        return None
    starts = sorted(int(case.value) for rule in cases if isinstance(case := rule.constants[0], syntax.Integer))
    if len(starts) != len(cases):
        return None
    if starts[-1] - starts[0] != len(starts) - 1 or n.raw <= starts[-1] or not _looks_back(function, len(starts)):
        return None
    known: dict[int, Value] = {}
    result = function.signature.arguments[0] if function.signature else None
    lookup = Value(c.ANONYMOUS_FUNCTION, Function(function.name, table=known))
    step = replace(function, scope=Scope({function.name: Binding(None, lookup)}, function.scope, is_call=False))
    for k in range(starts[0], int(n.raw) + 1):
        value = _by_rules(
            run, step, [c.integer(k) if k < 1 or n.type is c.PI else convert(c.integer(k), n.type)], result
        )
        known[k] = convert(value, result) if result else value
        known.pop(k - len(starts), None)
    return known[int(n.raw)]


def _looks_back(function: Function, count: int) -> bool:
    """Whether only the general rule mentions the function, and only as f(n - 1), ..., f(n - count)."""
    general, mentions, steps = function.rules[-1], 0, 0
    for node in (node for rule in function.rules for node in syntax.descendants(rule.body)):
        mentions += isinstance(node, syntax.Name) and node.text == function.name
    for node in syntax.descendants(general.body):
        match node:
            case syntax.Apply(
                _, syntax.Name(_, f), (syntax.Operation(_, "-", (syntax.Name(_, n), syntax.Integer(_, k))),)
            ):
                steps += f == function.name and n == general.names[0] and 1 <= k <= count
            case syntax.Assign() | syntax.Loop() | syntax.Define() | syntax.Block() | syntax.If():
                return False
    return 0 < steps == mentions
