"""Evaluating a tree. This module has the names and the expressions; `control` and `functions` add the other nodes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from bezout.categories.hierarchy import CATEGORIES
from bezout.errors import BadSyntax, BadValue, BezoutError, NotSupported, WrongType
from bezout.languages.axiom import constructors as c
from bezout.languages.axiom import elements, plain_sums, syntax
from bezout.languages.axiom.categories import has
from bezout.languages.axiom.conversion import collection, convert, try_convert
from bezout.languages.axiom.dispatch import BUILTINS, apply
from bezout.languages.axiom.inference import as_ring, contains
from bezout.languages.axiom.parser import spelt_out
from bezout.languages.axiom.state import UNBOUND, Binding, Function, Scope, State
from bezout.languages.axiom.type_expressions import (
    category_of,
    constructed,
    converted_to_partial,
    is_type_name,
    package_of,
    type_of,
)
from bezout.languages.axiom.types import Field, Type, Value
from bezout.languages.axiom.unknown import unknown_name
from bezout.languages.session import Output

F = TypeVar("F", bound=Callable[..., Value])

_RULES: dict[type, Callable[[Evaluator, Any, Scope | None], Value]] = {}
CONSTANTS = {"true": c.TRUE, "false": c.FALSE, "%i": Value(c.GAUSSIAN, c.GAUSSIAN.domain.generator)}

_SHORT_SUM = 8
_DEPEND_ON_RING = ("gcd", "lcm", "quo", "rem", "squareFreePart", "unitCanonical", "leadingMonomial")
_WRITTEN_OUT = (syntax.Operation, syntax.Sum, syntax.List)


def evaluates(kind: type) -> Callable[[F], F]:
    def register(function: F) -> F:
        _RULES[kind] = function
        return function

    return register


class Evaluator:
    """The running of one statement. The scope None is the global one."""

    def __init__(self, state: State, output: Output, call: Callable[[Evaluator, Function, Sequence[Value]], Value]):
        self.state, self.output, self._call = state, output, call
        self.depth = 0
        self.narrows = True
        """Whether an integer result gets the least type that has it. FriCAS does not do so in loops and functions."""

    def value(self, node: syntax.Node, scope: Scope | None) -> Value:
        try:
            return _RULES[type(node)](self, node, scope)
        except BezoutError as error:
            error.at(node.place)
            raise

    def aimed(self, node: syntax.Node, scope: Scope | None, target: Type | None, package: Type | None = None) -> Value:
        """A value that is wanted in the target type, which may tell a built-in what to make."""
        try:
            if isinstance(node, syntax.Apply):
                return _applied(self, node, scope, package, target)
            if package and isinstance(node, syntax.Operation):
                operands = [self.value(operand, scope) for operand in node.operands]
                value = apply(self, node.sign, operands, package)
                return convert(value, c.BOOLEAN) if node.sign == "=" else value
            value = self.value(node, scope)
            return convert(value, package) if package else value
        except BezoutError as error:
            error.at(node.place)
            raise

    def declared(self, node: syntax.Node, scope: Scope | None, T: Type) -> Value:
        """The value for a variable of type T. In `d : UP(x, PF 5) := gcd(x^2 + 1, x + 2)` the gcd is that of T."""
        match node:
            case syntax.Operation(_, name, operands) | syntax.Apply(_, syntax.Name(_, name), operands) if (
                name in _DEPEND_ON_RING and T.constructor in c.POLYNOMIALS and self.binding(name, scope) == UNBOUND
            ):
                values = [self.value(operand, scope) for operand in operands]
                follows = T.constructor is c.Polynomial or any(isinstance(a, _WRITTEN_OUT) for a in operands)
                try:
                    return self.result(apply(self, name, (follows and _read_in(T, values)) or values))
                except BezoutError as error:
                    error.at(node.place)
                    raise
        return self.aimed(node, scope, T)

    def holds(self, node: syntax.Node, scope: Scope | None) -> bool:
        """In a condition, `=` compares. Anywhere else it makes an equation."""
        if isinstance(node, syntax.Operation) and node.sign == "=":
            return not self.value(syntax.Operation(node.place, "~=", node.operands), scope).raw
        try:
            return bool(convert(self.value(node, scope), c.BOOLEAN).raw)
        except BezoutError as error:
            error.at(node.place)
            raise

    def result(self, value: Value) -> Value:
        return c.narrowed(value) if self.narrows else value

    def binding(self, name: str, scope: Scope | None) -> Binding:
        while scope is not None:
            if name in scope.bindings:
                return scope.bindings[name]
            scope = scope.outer
        return self.state.bindings.get(name, UNBOUND)

    def builtin(self, name: str, *arguments: Value) -> Value:
        return apply(self, name, arguments)

    def call_value(self, function: Value, *arguments: Value) -> Value:
        """Apply anything that can be applied. A symbol stands for the function of that name."""
        function = c.unwrapped(function)
        if function.type.constructor in c.FUNCTIONS:
            return self._call(self, function.raw, arguments)
        if function.type.constructor not in c.SYMBOLIC:
            return elements.element(function, arguments)
        if function.raw not in BUILTINS:
            raise unknown_name(function.raw, "function", [*BUILTINS, *self.state.bindings])
        return apply(self, function.raw, arguments)


def _read_in(T: Type, values: Sequence[Value]) -> list[Value] | None:
    """Polynomials that have no declared type, or lists of them, in T, if they all lie there."""
    found = []
    for value in values:
        is_list = value.type.constructor is c.List
        S = as_ring(value.type.base if is_list else value.type)
        is_undeclared = S is T or S in (c.INTEGER, c.RATIONAL, c.POLYNOMIAL, c.Polynomial(c.RATIONAL))
        if not is_undeclared or (converted := try_convert(value, c.List(T) if is_list else T)) is None:
            return None
        found.append(converted)
    return found if any(c.has_variables(value.type) for value in values) else None


@evaluates(syntax.Integer)
def _integer(run: Evaluator, node: syntax.Integer, scope: Scope | None) -> Value:
    return Value(c.PI if node.value else c.NNI, node.value)


@evaluates(syntax.Float)
def _float(run: Evaluator, node: syntax.Float, scope: Scope | None) -> Value:
    return Value(c.FLOAT, c.FLOAT.domain.from_text(node.text))


@evaluates(syntax.String)
def _string(run: Evaluator, node: syntax.String, scope: Scope | None) -> Value:
    return Value(c.STRING, node.text)


@evaluates(syntax.Quoted)
def _quoted(run: Evaluator, node: syntax.Quoted, scope: Scope | None) -> Value:
    return c.symbol(node.text)


@evaluates(syntax.Name)
def _name(run: Evaluator, node: syntax.Name, scope: Scope | None) -> Value:
    name = node.text
    declared, value = binding = run.binding(name, scope)
    if value is not None:
        if value.type is c.RULE:
            return run.result(run.call_value(Value(c.ANONYMOUS_FUNCTION, value.raw)))
        if scope is not None and binding is run.state.bindings.get(name):
            _note_borrowed(name, scope)
        return value
    if declared is not None:
        raise BadValue(f"`{name}` is declared to be of type {declared}, but has no value yet.")
    if name in CONSTANTS:
        return CONSTANTS[name]
    if name == "nil":
        return collection([])
    if is_type_name(name):
        return constructed(run, name, (), scope)
    if name == "%":
        raise BadValue("`%` is the last result, and there is none yet.")
    if name.startswith("%") and not name[1:].isupper():
        raise unknown_name(name, "constant", CONSTANTS)
    return c.symbol(name)


def _note_borrowed(name: str, scope: Scope | None) -> None:
    while scope is not None and not scope.is_call:
        scope = scope.outer
    if scope is not None and name not in scope.borrowed:
        scope.borrowed |= {name}


@evaluates(syntax.Apply)
def _apply(run: Evaluator, node: syntax.Apply, scope: Scope | None) -> Value:
    return run.result(_applied(run, node, scope, None, None))


def _applied(
    run: Evaluator, node: syntax.Apply, scope: Scope | None, package: Type | None, target: Type | None
) -> Value:
    head = node.head
    if isinstance(head, syntax.Typed) and head.sign == "$" and isinstance(head.subject, syntax.Name):
        package, head = package_of(run, head.type, scope), head.subject
    if isinstance(head, syntax.Name):
        declared, value = run.binding(head.text, scope)
        if value is None and declared is None and is_type_name(head.text) and head.text not in BUILTINS:
            return constructed(run, head.text, node.arguments, scope)
        if head.text in BUILTINS and (package or not _takes_over(value, len(node.arguments))):
            arguments = [run.value(argument, scope) for argument in node.arguments]
            before = [a.raw for a in arguments] if head.text.endswith("!") else []
            result = apply(run, head.text, arguments, package, target)
            for source, argument, raw in zip(node.arguments, arguments, before, strict=False):
                if argument.raw is not raw:
                    _put_back(run, source, argument, scope)
            return result
        if value is None and declared is None:
            if len(head.text) == 1 and node.place.text.startswith(f"{head.text}["):
                raise NotSupported(
                    "symbols with subscripts are not supported.", f"Write {head.text}1, {head.text}2, ..."
                )
            raise unknown_name(head.text, "function", [*BUILTINS, *run.state.bindings, *CATEGORIES]).at(head.place)
    subject = run.value(head, scope)
    if (name := part_name(subject, node)) is not None:
        return elements.part(subject, name)
    arguments = [run.value(argument, scope) for argument in node.arguments]
    try:
        return run.call_value(subject, *arguments)
    except BezoutError as error:
        if error.place:
            error.callers.append(node.place)
        raise


def _put_back(run: Evaluator, source: syntax.Node, changed: Value, scope: Scope | None) -> None:
    """A matrix or a set is taken out of a list or a record as a copy, so a change to it must be stored there again."""
    root = source
    while isinstance(root, syntax.Apply):
        root = root.head
    holder = run.binding(root.text, scope).value if isinstance(root, syntax.Name) else None
    is_held = holder and c.unwrapped(holder).type.constructor in (*c.COLLECTIONS, c.Record)
    if is_held and isinstance(source, syntax.Apply):
        subject = c.unwrapped(run.value(source.head, scope))
        indices = part_name(subject, source) or [run.value(argument, scope) for argument in source.arguments]
        elements.set_element(subject, indices, changed)


def _takes_over(value: Value | None, count: int) -> bool:
    """Whether the user's own meaning of a name hides the built-in, in a call with so many arguments."""
    if value is None:
        return False
    if value.type.constructor in c.FUNCTIONS:
        return not value.raw.rules or any(len(rule.names) == count for rule in value.raw.rules)
    return elements.is_applicable(value.type) and count == 1 + (value.type.constructor in c.MATRICES)


def part_name(subject: Value, node: syntax.Apply) -> str | None:
    match node.arguments:
        case (syntax.Name(_, name),) if elements.has_part(subject, name):
            return name
    return None


@evaluates(syntax.Operation)
def _operation(run: Evaluator, node: syntax.Operation, scope: Scope | None) -> Value:
    if node.sign == "not":
        return c.FALSE if run.holds(node.operands[0], scope) else c.TRUE
    operands = [run.value(operand, scope) for operand in node.operands]
    if node.sign not in BUILTINS:
        raise unknown_name(node.sign, "operator", ())
    return run.result(apply(run, node.sign, operands))


@evaluates(syntax.Sum)
def _sum(run: Evaluator, node: syntax.Sum, scope: Scope | None) -> Value:
    """A long sum is added in a balanced tree, so that it does not cost the square of its length."""
    total, *others = [run.value(term, scope) for term in node.terms]
    if len(others) < _SHORT_SUM:
        for sign, term in zip(node.signs, others, strict=True):
            total = run.result(apply(run, sign, (total, term)))
        return total
    level = [total, *(a if sign == "+" else apply(run, "-", (a,)) for sign, a in zip(node.signs, others, strict=True))]
    while len(level) > 1:
        pairs = zip(level[::2], level[1::2], strict=False)
        level = [apply(run, "+", pair) for pair in pairs] + level[len(level) & ~1 :]
    return run.result(level[0])


@evaluates(syntax.Terms)
def _terms(run: Evaluator, node: syntax.Terms, scope: Scope | None) -> Value:
    if not node.names or any(_has_meaning(run, name, scope) for name in node.names):
        return run.value(spelt_out(node), scope)
    return Value(c.Polynomial(c.RATIONAL if "/" in node.text else c.INTEGER), plain_sums.polynomial_of(node.text))


def _has_meaning(run: Evaluator, name: str, scope: Scope | None) -> bool:
    return run.binding(name, scope) != UNBOUND or name in CONSTANTS or name == "nil" or is_type_name(name)


@evaluates(syntax.Logic)
def _logic(run: Evaluator, node: syntax.Logic, scope: Scope | None) -> Value:
    left = run.holds(node.left, scope)
    return Value(c.BOOLEAN, left if left == (node.sign == "or") else run.holds(node.right, scope))


@evaluates(syntax.Typed)
def _typed(run: Evaluator, node: syntax.Typed, scope: Scope | None) -> Value:
    if node.sign == "has":
        category, subject = category_of(run, node.type, scope), run.value(node.subject, scope)
        if subject.type is c.CATEGORY and subject.raw.name in CATEGORIES:
            return Value(c.BOOLEAN, CATEGORIES[subject.raw.name].descends_from(category.name))
        return Value(c.BOOLEAN, has(type_of(run, node.subject, scope), category))
    if node.sign == "case":
        return Value(c.BOOLEAN, _is_case(run, run.value(node.subject, scope), node.type, scope))
    if node.sign == "$":
        return run.aimed(node.subject, scope, None, package=package_of(run, node.type, scope))
    if node.sign == "::" and "?" in node.type.place.text:
        return converted_to_partial(run, run.value(node.subject, scope), node.type, scope)
    T = type_of(run, node.type, scope)
    value = (run.declared if node.sign == "@" else run.aimed)(node.subject, scope, T)
    if node.sign == "@" and not _may_come_out_as(value.type, T):
        raise WrongType(f"this is of type {value.type}, and not of type {T}.", "`::` converts a value.")
    return convert(value, T)


def _may_come_out_as(S: Type, T: Type) -> bool:
    """Whether other choices of operations could have given the same expression the type T."""
    return contains(T, S) or T not in c.INTEGERS or S in c.INTEGERS


def _is_case(run: Evaluator, value: Value, node: syntax.Node, scope: Scope | None) -> bool:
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


@evaluates(syntax.Arrow)
def _arrow(run: Evaluator, node: syntax.Arrow, scope: Scope | None) -> Value:
    return Value(
        c.TYPE, c.Mapping(*(type_of(run, part, scope) for part in (node.target, *syntax.items_of(node.source))))
    )


@evaluates(syntax.Segment)
def _segment(run: Evaluator, node: syntax.Segment, scope: Scope | None) -> Value:
    ends = collection([c.unwrapped(run.value(end, scope)) for end in (node.low, node.high) if end])
    if ends.type.base is c.ANY:
        raise WrongType("the two ends of this range have no common type.")
    if node.high is None:
        return Value(c.OpenSegment(ends.type.base), (ends.raw[0], None, 1))
    return Value(c.Segment(ends.type.base), (*ends.raw, 1))


@evaluates(syntax.Tuple)
def _tuple(run: Evaluator, node: syntax.Tuple, scope: Scope | None) -> Value:
    return collection([run.value(item, scope) for item in node.items], c.Tuple) if node.items else c.NOTHING


@evaluates(syntax.List)
def _list(run: Evaluator, node: syntax.List, scope: Scope | None) -> Value:
    return collection([run.value(item, scope) for item in node.items])


@evaluates(syntax.SuchThat)
def _such_that(run: Evaluator, node: syntax.SuchThat, scope: Scope | None) -> Value:
    raise BadSyntax("`|` belongs after the `for` of a loop, or after a parameter.", "For a condition, write `or`.")
