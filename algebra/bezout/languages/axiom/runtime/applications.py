"""Calls and indices, and the operators `::`, `@`, `$`, `has` and `case`, which put a type beside an expression."""

from __future__ import annotations

from bezout.categories.hierarchy import CATEGORIES
from bezout.errors import BezoutError, NotSupported, UnknownName, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime import elements, steering
from bezout.languages.axiom.runtime.dispatch import BUILTINS, apply
from bezout.languages.axiom.runtime.evaluator import CONSTANTS, Evaluator, evaluates
from bezout.languages.axiom.runtime.partial_types import declared_type, fitted
from bezout.languages.axiom.runtime.state import UNBOUND, Function, Scope
from bezout.languages.axiom.runtime.type_expressions import constructed, is_type_name, package_of, type_of
from bezout.languages.axiom.runtime.unknown import is_free, unknown_name
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import CONSTRUCTOR
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import Field, Type, Value


@evaluates(syntax.Apply)
def _apply(run: Evaluator, node: syntax.Apply, scope: Scope | None) -> Value:
    head = node.head
    if name := run.builtin_called(node, scope):
        return run.result(apply(run, name, [run.value(argument, scope) for argument in node.arguments]))
    if isinstance(head, syntax.Typed) and head.sign == "$" and isinstance(head.subject, syntax.Name):
        return run.result(_called_in(run, head.subject, node.arguments, scope, package_of(run, head.type, scope)))
    if isinstance(head, syntax.Name) and run.binding(head.text, scope) == UNBOUND:
        if is_type_name(head.text):
            return constructed(run, head.text, node.arguments, scope)
        run.check_meaning(head.text, scope)
        if node.place.text.startswith(f"{head.text}[") and is_free(head.text):
            return run.builtin("subscript", c.symbol(head.text), run.value(node.arguments[0], scope))
        raise unknown_name(head.text, "function", [*BUILTINS, *run.state.bindings, *CATEGORIES]).at(head.place)
    subject = run.value(head, scope)
    has_script = subject.type.constructor in c.SYMBOLIC and node.place.text.startswith(f"{head.place.text}[")
    if has_script and is_free(subject.raw) and not run.is_operation(subject.raw):
        return run.builtin("subscript", subject, run.value(node.arguments[0], scope))
    if definition := getattr(subject.raw, "definition", None):
        return (
            subject
            if subject.type is not CONSTRUCTOR and not node.arguments
            else definition.applied(run, node.arguments, scope)
        )
    if (name := part_name(subject, node)) is not None:
        run.uses.add(f".{name}")
        return run.result(elements.part(subject, name))
    arguments = _arguments_for(run, subject, node.arguments, scope)
    try:
        return run.result(run.call_value(subject, *arguments))
    except BezoutError as error:
        if error.place:
            error.callers.append(node.place)
        raise


def part_name(subject: Value, node: syntax.Apply) -> str | None:
    """The field that the node selects from the subject, if it selects one."""
    match node.arguments:
        case (syntax.Name(_, name),) if elements.has_part(subject, name):
            return name
    return None


def _arguments_for(run: Evaluator, subject: Value, nodes: tuple[syntax.Node, ...], scope: Scope | None) -> list[Value]:
    """The declared types of a function's parameters steer its arguments, unless the function is anonymous."""
    types = subject.raw.parameter_types(len(nodes)) if subject.type.constructor in c.FUNCTIONS else ()
    if not types:
        return [run.value(node, scope) for node in nodes]
    compute = steering.wanted if subject.raw.name else steering.unsteered
    return [compute(run, node, scope, T) for node, T in zip(nodes, types, strict=True)]


def _operation_of(head: syntax.Name, T: Type) -> str:
    """The name after which `$T` stands. It is always that of a built-in, whatever the user has defined."""
    if head.text in BUILTINS:
        return head.text
    error = unknown_name(head.text, "function", BUILTINS)
    if isinstance(error, UnknownName):
        error = UnknownName(f"{T} has no operation `{head.text}`.", "A function of your own is called without `$`.")
    raise error.at(head.place)


def _called_in(
    run: Evaluator,
    head: syntax.Name,
    nodes: tuple[syntax.Node, ...],
    scope: Scope | None,
    T: Type,
    target: Type | None = None,
) -> Value:
    if hasattr(T, "definition"):
        run.check_meaning(T.constructor.name, scope)
        return run.selected(head.text, [run.value(node, scope) for node in nodes], T, target)
    name = _operation_of(head, T)
    value = apply(run, name, steering.in_package(run, name, nodes, scope, T), T)
    return convert(value, c.BOOLEAN) if name == "=" else value


def _from_package(run: Evaluator, node: syntax.Node, scope: Scope | None, T: Type) -> Value:
    match node:
        case syntax.Apply(_, syntax.Name() as head, arguments):
            return _called_in(run, head, arguments, scope, T)
        case syntax.Operation(place, sign, operands):
            return _called_in(run, syntax.Name(place, sign), operands, scope, T)
        case syntax.Sum(place, (*front, last), (*signs, sign)):
            left = syntax.Sum(place, tuple(front), tuple(signs))
            return _called_in(run, syntax.Name(place, sign), (left, last), scope, T)
        case syntax.Name(_, name) if name in getattr(T, "signatures", ()):
            if any(signature.is_constant for signature in T.signatures[name]):  # type: ignore[attr-defined]
                return run.selected(name, (), T, None)
            return Value(c.ANONYMOUS_FUNCTION, Function(name, package=T))
        case syntax.Name(_, name) if name in BUILTINS and name not in CONSTANTS:
            return Value(c.ANONYMOUS_FUNCTION, Function(name, package=T))
    return convert(steering.unsteered(run, node, scope, T), T)


@evaluates(syntax.Typed)
def _typed(run: Evaluator, node: syntax.Typed, scope: Scope | None) -> Value:
    if node.sign == "pretend":
        value, T = run.value(node.subject, scope), type_of(run, node.type, scope)
        while hasattr(value.type, "definition") and value.type is not T:
            value = value.raw.content
        if value.type is not T and not (value.type in c.INTEGERS and T in c.INTEGERS):
            raise NotSupported("outside a domain, `pretend` only opens an element to its Rep.", "Convert with `::`.")
        return convert(value, T)
    if node.sign == "case":
        return Value(c.BOOLEAN, is_case(run, run.value(node.subject, scope), node.type, scope))
    if node.sign == "$":
        return _from_package(run, node.subject, scope, package_of(run, node.type, scope))
    if node.sign == "::":
        declared = declared_type(run, node.type, scope)
        value = run.aimed(node.subject, scope, declared if isinstance(declared, Type) else None)
        return fitted(run, value, declared)
    T = type_of(run, node.type, scope)
    match node.subject:
        case syntax.Typed(_, "$", syntax.Apply(_, syntax.Name() as head, arguments), package) | syntax.Apply(
            _, syntax.Typed(_, "$", syntax.Name() as head, package), arguments
        ) if hasattr(own := package_of(run, package, scope), "definition"):
            value = _called_in(run, head, arguments, scope, own, T)
        case _:
            value = steering.wanted(run, node.subject, scope, T)
    if T in c.INTEGERS and value.type not in c.INTEGERS and not contains(T, value.type):
        raise WrongType(f"this is of type {value.type}, and not of type {T}.", "`::` converts a value.")
    return convert(value, T)


def is_case(run: Evaluator, value: Value, node: syntax.Node, scope: Scope | None) -> bool:
    if value.type.constructor is not c.Union:
        if isinstance(node, syntax.String):
            return value.type is c.STRING and value.raw == node.text
        return contains(type_of(run, node, scope), value.type)
    branches = value.type.arguments
    if isinstance(node, syntax.String):
        matches = [getattr(branch, "raw", None) == node.text for branch in branches]
    elif isinstance(node, syntax.Name) and any(isinstance(b, Field) and b.name == node.text for b in branches):
        matches = [branch.name == node.text for branch in branches]
    else:
        T = type_of(run, node, scope)
        matches = [c.branch_type(branch) is T for branch in branches]
    return bool(matches[value.raw[0]])
