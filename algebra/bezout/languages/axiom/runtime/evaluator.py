"""Evaluating a tree. This module has the names and the expressions; other modules add the other nodes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from bezout.errors import BadSyntax, BadValue, BezoutError, WrongType
from bezout.languages import failed_definitions
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime import elements
from bezout.languages.axiom.runtime.dispatch import BUILTINS, apply, apply_builtin
from bezout.languages.axiom.runtime.state import UNBOUND, Binding, Function, Scope, State
from bezout.languages.axiom.runtime.type_expressions import constructed, is_type_name, type_of
from bezout.languages.axiom.runtime.unknown import unknown_name
from bezout.languages.axiom.syntax import plain_sums
from bezout.languages.axiom.syntax.parser import spelt_out
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.stream_types import InfiniteTuple, Streams
from bezout.languages.axiom.values.types import Type, Value
from bezout.languages.session import Output

F = TypeVar("F", bound=Callable[..., Value])

_RULES: dict[type, Callable[[Evaluator, Any, Scope | None], Value]] = {}
CONSTANTS = {"true": c.TRUE, "false": c.FALSE, "%i": Value(c.GAUSSIAN, c.GAUSSIAN.domain.generator)}

_SHORT_SUM = 8


def is_constant(name: str) -> bool:
    return name in CONSTANTS or name in ("nil", "%e")


def evaluates(kind: type) -> Callable[[F], F]:
    def register(function: F) -> F:
        _RULES[kind] = function
        return function

    return register


class Evaluator:
    """The running of one statement. The scope None is the global one."""

    steers = True
    """Whether a wanted type travels down by the rules of `steering`."""
    context: Any = None
    """In a domain of the user's, what its code sees."""

    def __init__(self, state: State, output: Output, call: Callable[[Evaluator, Function, Sequence[Value]], Value]):
        self.state, self.output, self._call = state, output, call
        self.depth = 0
        self._advised: set[str] = set()
        self.is_interpreting = True
        """False in loops and functions, which FriCAS compiles, and where it does not look at values to choose types."""
        self.names_set: set[str] = set()
        """The global names that the statement has set so far."""
        self.names_read: set[str] = set()
        self.uses: set[str] = set()
        """The built-ins that it has called so far."""
        self.home = self
        """The evaluator of the statement, while another one runs the code of a domain."""
        self.calls = 0
        """How often it has called the code of a domain."""
        self.sees_domains = bool(state.exposed)
        self.choices: dict[Any, Any] = {}
        """For each kind of call so far, the operations of the user's domains that may fit."""

    def selected(self, name: str, arguments: Sequence[Value], package: Type | None, target: Type | None) -> Value:
        """Call an export of the user's domains, or a built-in. `spad.entry` supplies this."""
        raise NotImplementedError

    def visible(self) -> list[Any]:
        """The user's definitions, the latest first."""
        named = [value.raw.definition for value in reversed(self.state.exposed.values())]
        found = dict.fromkeys([*named, *(other for definition in named for other in definition.reach)])
        return sorted(found, key=lambda definition: definition.key in self.state.replaced)

    def is_exported(self, name: str) -> bool:
        if not self.sees_domains:
            return False
        cache = self.context.choices if self.context else self.choices
        if name not in cache:
            cache[name] = any(definition.may_export(name) for definition in self.visible())
        return bool(cache[name])

    def is_operation(self, name: str) -> bool:
        return name in BUILTINS or self.is_exported(name)

    def value(self, node: syntax.Node, scope: Scope | None) -> Value:
        try:
            return _RULES[type(node)](self, node, scope)
        except BezoutError as error:
            error.at(node.place)
            raise

    def aimed(self, node: syntax.Node, scope: Scope | None, target: Type | None) -> Value:
        """A value that will be converted to the target, which tells a built-in such as `empty()` what to make."""
        if not (target and isinstance(node, syntax.Apply) and (name := self.builtin_called(node, scope))):
            return self.value(node, scope)
        try:
            return apply(self, name, [self.value(argument, scope) for argument in node.arguments], None, target)
        except BezoutError as error:
            error.at(node.place)
            raise

    def builtin_called(self, node: syntax.Apply, scope: Scope | None) -> str | None:
        """The name of the built-in that the node calls, unless the user's own meaning of that name hides it."""
        head = node.head
        if not isinstance(head, syntax.Name) or not self.is_operation(head.text):
            return None
        if _takes_over(self.binding(head.text, scope).value, len(node.arguments)):
            return None
        if self.state.failed:
            self.check_meaning(head.text, scope)
        return head.text

    def own_operator(self, node: syntax.Operation, scope: Scope | None) -> Value | None:
        """The user's function for an operator that is a word, such as `exquo`."""
        value = self.binding(node.sign, scope).value if node.sign.isalpha() else None
        return value if _takes_over(value, len(node.operands)) else None

    def check_meaning(self, name: str, scope: Scope | None) -> None:
        """Warn if a statement that was to set this global name has failed."""
        while scope is not None and name not in scope.bindings:
            scope = scope.outer
        if scope is None and name in self.state.failed:
            self.advise(failed_definitions.warning(name, self.state.failed[name]))

    def sum(self, terms: Sequence[Value], signs: Sequence[str]) -> Value:
        """A long sum is added in a balanced tree, so that it does not cost the square of its length."""
        total, *others = terms
        if len(others) < _SHORT_SUM:
            for sign, term in zip(signs, others, strict=True):
                total = self.result(apply(self, sign, (total, term)))
            return total
        level = [total, *(a if sign == "+" else apply(self, "-", (a,)) for sign, a in zip(signs, others, strict=True))]
        while len(level) > 1:
            pairs = zip(level[::2], level[1::2], strict=False)
            level = [apply(self, "+", pair) for pair in pairs] + level[len(level) & ~1 :]
        return self.result(level[0])

    def holds(self, node: syntax.Node, scope: Scope | None) -> bool:
        """In a condition, `=` compares. Anywhere else it makes an equation."""
        if isinstance(node, syntax.Operation) and node.sign == "=":
            return not self.value(syntax.Operation(node.place, "~=", node.operands), scope).raw
        try:
            return bool(convert(self.value(node, scope), c.BOOLEAN).raw)
        except BezoutError as error:
            error.at(node.place)
            raise

    def advise(self, text: str) -> None:
        """Say it once in a statement, however often a loop comes by."""
        if text not in self._advised:
            self._advised.add(text)
            self.output.advise(text)

    def result(self, value: Value) -> Value:
        """Outside loops and functions, an integer gets the least type that has it."""
        return c.narrowed(value) if self.is_interpreting else value

    def binding(self, name: str, scope: Scope | None) -> Binding:
        while scope is not None:
            if name in scope.bindings:
                return scope.bindings[name]
            scope = scope.outer
        self.names_read.add(name)
        return self.state.bindings.get(name, UNBOUND)

    def builtin(self, name: str, *arguments: Value) -> Value:
        """For Bezout's own calls, which an export takes over only for elements of the user's domains."""
        if self.sees_domains and any(hasattr(T, "definition") for a in arguments for T in a.type.tower()):
            return apply(self, name, arguments)
        return apply_builtin(self, name, arguments, None, None)

    def call_value(self, function: Value, *arguments: Value) -> Value:
        """Apply anything that can be applied. A symbol stands for the function of that name."""
        function = c.unwrapped(function)
        if function.type.constructor in c.FUNCTIONS:
            return self._call(self, function.raw, arguments)
        if function.type.constructor not in c.SYMBOLIC:
            return elements.element(function, arguments)
        if not self.is_operation(function.raw):
            raise unknown_name(function.raw, "function", [*BUILTINS, *self.state.bindings])
        return apply(self, function.raw, arguments)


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
    if run.state.failed:
        run.check_meaning(name, scope)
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
    if name == "%e":
        return run.builtin("exp", c.integer(1))
    if is_type_name(name) and name != "Pi":  # Scripts use that as a symbol, so it is a type only where one is wanted.
        return constructed(run, name, (), scope)
    if name == "%":
        raise BadValue("`%` is the last result, and there is none yet.")
    if name.startswith("%") and not (name[1:].isupper() or (len(name) == 2 and name != "%%")):
        raise unknown_name(name, "constant", CONSTANTS)
    return c.symbol(name)


def _note_borrowed(name: str, scope: Scope | None) -> None:
    while scope is not None and not scope.is_call:
        scope = scope.outer
    if scope is not None and name not in scope.borrowed:
        scope.borrowed |= {name}


def _takes_over(value: Value | None, count: int) -> bool:
    """Whether the user's own meaning of a name hides the built-in, in a call with so many arguments."""
    if value is None:
        return False
    if value.type.constructor in c.FUNCTIONS:
        return not value.raw.rules or any(len(rule.names) == count for rule in value.raw.rules)
    return elements.is_applicable(value.type) and count == 1 + (value.type.constructor in c.MATRICES)


@evaluates(syntax.Operation)
def _operation(run: Evaluator, node: syntax.Operation, scope: Scope | None) -> Value:
    if node.sign == "not":
        return c.FALSE if run.holds(node.operands[0], scope) else c.TRUE
    operands = [run.value(operand, scope) for operand in node.operands]
    if own := run.own_operator(node, scope):
        value = run.call_value(own, *operands)  # If it may also give a string, FriCAS does not narrow an integer.
        nodes = (part for rule in own.raw.rules for part in syntax.descendants(rule.body))
        return value if any(isinstance(part, syntax.String) for part in nodes) else run.result(value)
    if not run.is_operation(node.sign):
        raise unknown_name(node.sign, "operator", ())
    return run.result(apply(run, node.sign, operands))


@evaluates(syntax.Sum)
def _sum(run: Evaluator, node: syntax.Sum, scope: Scope | None) -> Value:
    return run.sum([run.value(term, scope) for term in node.terms], node.signs)


@evaluates(syntax.Terms)
def _terms(run: Evaluator, node: syntax.Terms, scope: Scope | None) -> Value:
    if not node.names or any(_has_meaning(run, name, scope) for name in node.names):
        return run.value(spelt_out(node), scope)
    return Value(c.Polynomial(c.RATIONAL if "/" in node.text else c.INTEGER), plain_sums.polynomial_of(node.text))


def _has_meaning(run: Evaluator, name: str, scope: Scope | None) -> bool:
    is_taken = run.binding(name, scope) != UNBOUND or name in run.state.failed
    return is_taken or is_constant(name) or is_type_name(name)


@evaluates(syntax.Logic)
def _logic(run: Evaluator, node: syntax.Logic, scope: Scope | None) -> Value:
    left = run.holds(node.left, scope)
    return Value(c.BOOLEAN, left if left == (node.sign == "or") else run.holds(node.right, scope))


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
    items = [run.value(item, scope) for item in node.items]
    if len(items) == 1 and items[0].type.constructor is InfiniteTuple:
        return convert(items[0], Streams(items[0].type.base))
    return collection(items)


@evaluates(syntax.SuchThat)
def _such_that(run: Evaluator, node: syntax.SuchThat, scope: Scope | None) -> Value:
    raise BadSyntax("`|` belongs after the `for` of a loop, or after a parameter.", "For a condition, write `or`.")
