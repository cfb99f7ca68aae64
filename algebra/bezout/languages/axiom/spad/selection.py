"""Choosing the operation for a call, among the exports of the user's types and the built-ins.

An export comes first if an argument is of its domain, or if the arguments fit as they are. Otherwise the built-ins are
tried, and last the exports to which the arguments can be converted. So gcd(4, 6) stays a gcd of integers.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bezout.errors import BezoutError, WrongType
from bezout.languages.axiom.runtime.dispatch import BUILTINS, apply_builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.state import Function
from bezout.languages.axiom.spad.fitting import Cost, Digit, cost, opened, plain, try_fit
from bezout.languages.axiom.spad.model import Context, Operation, OwnType, own_types_in, types_in
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import Type, Value
from bezout.teaching.exercises import COMPUTED

_CONVERSIONS = ("coerce", "convert", "retract", "retractIfCan")


class _Choice(NamedTuple):
    owner: OwnType
    operation: Operation
    comes_first: bool


def selected(run: Evaluator, name: str, arguments: Sequence[Value], package: Type | None, target: Type | None) -> Value:
    context: Context | None = run.context
    cache = context.choices if context else run.choices
    key = name, package, target, *[(a.type, type(a)) for a in arguments]
    if (choices := cache.get(key)) is None:
        choices = cache[key] = _choices(run, name, arguments, package, target)
    if not choices and name in BUILTINS and all(a.type in c.INTEGERS for a in arguments):
        return apply_builtin(run, name, arguments, package, target)
    for choice in choices:
        if choice.comes_first and (value := _called(run, choice, arguments, package, target)):
            return value
    refusal = None
    for given in _readings(run, arguments, package, target) if name in BUILTINS else ():
        try:
            return apply_builtin(run, name, given, package, target)
        except WrongType as error:
            if error.place:
                raise
            refusal = refusal or error
    for choice in choices:
        if not choice.comes_first and (value := _called(run, choice, arguments, package, target)):
            return value
    raise _mismatch(run, name, arguments, package, target, refusal)


def _called(
    run: Evaluator, choice: _Choice, arguments: Sequence[Value], package: Type | None, target: Type | None
) -> Value | None:
    signature, given = choice.operation.signature, []
    for argument, T in zip(arguments, signature.types[1:], strict=True):
        meant = _as_function(run, argument) if T.constructor is c.Mapping else argument
        if (found := argument if argument.type is T else try_fit(run.context, meant, T)) is None:
            return None
        given.append(plain(found))
    run.uses.add(COMPUTED)
    run.names_read.add(choice.owner.definition.name)
    makes_equation = signature.name == "=" and not (run.context or package)
    if choice.operation.implementation and not makes_equation:
        return choice.operation.implementation(given)
    if signature.name not in BUILTINS:
        raise WrongType(f"{choice.owner} does not define `{signature.text(choice.owner)}`.")
    aim = signature.types[0] if signature.name in _CONVERSIONS else target
    return apply_builtin(run, signature.name, given, None if given else choice.owner, aim)


def _as_function(run: Evaluator, value: Value) -> Value:
    is_sign = run.context and value.type is c.STRING and str(value.raw) in ("+", "-", "*", "/", "and", "or")
    if is_sign or (value.type.constructor is c.Variable and len(value.raw) > 1 and run.is_exported(value.raw)):
        return Value(c.ANONYMOUS_FUNCTION, Function(str(value.raw), context=run.context))
    return value


def _readings(
    run: Evaluator, arguments: Sequence[Value], package: Type | None, target: Type | None
) -> Iterator[Sequence[Value]]:
    """The arguments for a built-in. What a domain does not export is an operation of its Rep, or of a container."""
    context: Context | None = run.context
    readings = [arguments]
    if context and (context.is_transparent or package) and any(a.type is context.owner for a in arguments):
        others = [T for T in (*(a.type for a in arguments), package, target) if T not in (context.owner, context.rep)]
        is_held = any(context.owner in types_in(T) for T in others if T and T.constructor not in (c.Union, c.Record))
        readings = [[opened(context, a) for a in arguments], arguments]
        readings = readings[::-1] if is_held else readings
    yield from readings
    if (named := [_as_function(run, a) for a in readings[0]]) != list(readings[0]):
        yield named


def candidates(
    run: Evaluator, name: str, types: Sequence[Type] | None, package: Type | None, target: Type | None
) -> Iterator[tuple[OwnType, Operation]]:
    """All operations of this name that the call can see, the nearest first."""
    context: Context | None = run.context
    owners = [package] if isinstance(package, OwnType) else []
    if package is None:
        if context:
            yield from ((context.owner, operation) for operation in context.local_operations(name))
        near = [*([context.owner] if context else []), *(types or ()), target, *(context.imported() if context else ())]
        owners = [own for T in near for own in own_types_in(T)]
        for definition in run.visible():
            owners += definition.instances_for(name, types or ())
    for owner in dict.fromkeys(owners):
        yield from ((owner, operation) for operation in owner.operations(name))


def _choices(
    run: Evaluator, name: str, arguments: Sequence[Value], package: Type | None, target: Type | None
) -> list[_Choice]:
    context: Context | None = run.context
    types, ranked = [a.type for a in arguments], list[tuple[tuple[int, ...], _Choice]]()
    present = {own for T in types for own in own_types_in(T)}
    is_guarded = name in BUILTINS and run.state.call_at_home is not None and not context
    if is_guarded and name.startswith("check"):  # In grading, no export of a student's replaces what a test calls.
        return []
    for owner, operation in candidates(run, name, types, package, target):
        signature = operation.signature
        result, *parameters = signature.types
        if len(parameters) != len(arguments):
            continue
        costs = [cost(context, a.type, T, type(a)) for a, T in zip(arguments, parameters, strict=True)]
        worst = max(costs, default=Cost.NONE)
        miss = cost(context, result, target) if result and target else Cost.NONE
        if (
            name in _CONVERSIONS
            and target
            and not (miss <= Cost.REP and (result is target or contains(target, result)))
        ):
            continue
        is_anchored = package is owner or (owner in present if signature.is_standard else bool(present))
        is_wanted = result is owner and target is not None and miss <= Cost.SLIGHT
        is_inside = context is not None and context.owner is owner and name not in _CONVERSIONS
        is_inside &= name[0].isalpha() or worst is Cost.REP
        if signature.is_standard and not (is_anchored or is_wanted or is_inside):
            continue
        is_constant = is_wanted and any(type(a) is Digit for a in arguments)
        limit = Cost.EMBEDDING if is_anchored or is_constant else Cost.SLIGHT
        is_near = owner in present or owner is package
        is_operator = not (name[0].isalpha() or context or is_wanted)  # 3/4 stays a fraction, whoever exports `/`.
        if (is_guarded and not is_anchored) or (is_operator and not is_near):
            ranked.append(((True,), _Choice(owner, operation, False)))
            continue
        if signature.is_standard and not (is_anchored or is_constant) and owner in parameters:
            limit = Cost.NONE
        choice = _Choice(owner, operation, worst <= limit or package is owner)
        is_far = bool(present) and not (is_near or is_inside)
        rank = worst > Cost.EMBEDDING, miss > Cost.REP, sum(costs), miss, is_far, not operation.is_users
        ranked.append((rank, choice))
    return [choice for _, choice in sorted(ranked, key=lambda pair: pair[0])]


def _mismatch(
    run: Evaluator,
    name: str,
    arguments: Sequence[Value],
    package: Type | None,
    target: Type | None,
    refusal: WrongType | None,
) -> BezoutError:
    types = [a.type for a in arguments]
    if any(own.definition.key in run.state.replaced for T in types for own in own_types_in(T)):
        remedy = "A value was made before its domain was defined anew. Run the cell that made it again."
    else:
        seen = candidates(run, name, types, package, target)
        usages = [f"    {op.signature.text(owner)}  in {owner}" for owner, op in seen if not op.signature.is_standard]
        if refusal and not usages:
            return refusal
        if package and not usages:
            return WrongType(f"{package} does not export `{name}`.")
        remedy = "\n".join(["It takes:", *usages]) if usages else f"Name the type that exports it: {name}(...)$Type"
    return WrongType(f"`{name}` does not apply to {' and '.join(map(str, types)) or 'no arguments'}.", remedy)
