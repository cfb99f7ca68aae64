"""Evaluating the code of a domain. The type that is wanted travels down, and decides what `[a, b]` or `0` means."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from bezout.errors import BezoutError, UnknownName, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.printing.output_forms import output_form
from bezout.languages.axiom.runtime import elements
from bezout.languages.axiom.runtime.applications import is_case, part_name
from bezout.languages.axiom.runtime.assignments import bind, own_binding
from bezout.languages.axiom.runtime.control import deciding_statement
from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout.languages.axiom.runtime.evaluator import Evaluator, is_constant
from bezout.languages.axiom.runtime.state import UNBOUND, Binding, Function, Scope
from bezout.languages.axiom.runtime.type_expressions import is_type_name, package_of, type_of
from bezout.languages.axiom.spad.fitting import DIGITS, Written, fitted, opened, plain, wrapped
from bezout.languages.axiom.spad.model import Context, OwnType
from bezout.languages.axiom.spad.notation import name_of
from bezout.languages.axiom.spad.selection import candidates, selected
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.values import categories
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import CONSTRUCTORS, Constant, Field, Type, Value

CASTS = ("rep", "per", "qcoerce")
_ALIKE = frozenset("+ - = ~= < > <= >= max min".split())
"""Both operands of these have one type."""


@dataclass(slots=True)
class _Wanted(Node):
    """A part of a loop with its type. Without one, it is what `for` runs through."""

    subject: Node
    type: Type | None


def unbound(context: Context, name: str) -> UnknownName:
    from difflib import get_close_matches

    known = sorted({*context.owner.signatures, *context.names, *BUILTINS, *CONSTRUCTORS, *categories.NAMES})
    remedy = "".join(f"Did you mean `{near}`? " for near in get_close_matches(name, known, 1, 0.7))
    remedy += "A definition sees the types and categories of the session, but not its variables and functions."
    return UnknownName(f"`{name}` has no meaning in this definition.", remedy)


class Inside(Evaluator):
    context: Context
    steers = False

    def __init__(self, context: Context, caller: Evaluator) -> None:
        vars(self).update(vars(caller))  # What it uses, reads and advises counts for the caller's statement.
        self.context, self.is_interpreting, self.sees_domains = context, False, True

    def binding(self, name: str, scope: Scope | None) -> Binding:
        while scope is not None:
            if name in scope.bindings:
                return scope.bindings[name]
            scope = scope.outer
        return self.context.binding(name)

    def check_meaning(self, name: str, scope: Scope | None) -> None:
        """No name of the session is seen here."""

    def visible(self) -> list[Any]:
        own = (getattr(value.raw, "definition", None) for _, value in self.context.names.values() if value)
        return [*dict.fromkeys(other for definition in filter(None, own) for other in definition.reach)]

    def is_exported(self, name: str) -> bool:
        context = self.context
        return name in context.owner.signatures or bool(context.local_operations(name)) or super().is_exported(name)

    def value(self, node: Node, scope: Scope | None) -> Value:
        return plain(self.hinted(node, scope, None))

    def aimed(self, node: Node, scope: Scope | None, target: Type | None) -> Value:
        if target is None or target is c.VOID:
            return self.value(node, scope)
        try:
            return fitted(self.context, self.hinted(node, scope, target), target)
        except BezoutError as error:
            error.at(node.place)
            raise

    def holds(self, node: Node, scope: Scope | None) -> bool:
        return bool(self.aimed(node, scope, c.BOOLEAN).raw)

    def hinted(self, node: Node, scope: Scope | None, T: Type | None) -> Value:
        """The value, for which T chooses among the meanings. It is not yet converted to T."""
        try:
            rule = _RULES.get(type(node))
            return rule(self, node, scope, T) if rule else Evaluator.value(self, node, scope)
        except BezoutError as error:
            error.at(node.place)
            raise

    def _integer(self, node: syntax.Integer, scope: Scope | None, T: Type | None) -> Value:
        return DIGITS[int(node.value)] if node.value < 2 else Value(c.PI, node.value)

    def _name(self, node: syntax.Name, scope: Scope | None, T: Type | None, package: Type | None = None) -> Value:
        name = node.text
        declared, value = UNBOUND if package else self.binding(name, scope)
        if value and value.type is not c.RULE:
            return value
        if declared or value or is_constant(name) or is_type_name(name):
            return Evaluator.value(self, node, scope)
        name = name_of(node)
        signatures = [operation.signature for _, operation in candidates(self, name, None, package, T)]
        if any(len(signature.types) == 1 for signature in signatures) and not (T and T.constructor is c.Mapping):
            return selected(self, name, (), package, T)
        if not (name in BUILTINS or self.is_exported(name)):
            raise unbound(self.context, name)
        return Value(c.ANONYMOUS_FUNCTION, Function(name, package=package, context=self.context))

    def _operation(self, node: syntax.Operation, scope: Scope | None, T: Type | None) -> Value:
        return self._call_of(node.sign, node.operands, scope, None, T)

    def _sum(self, node: syntax.Sum, scope: Scope | None, T: Type | None) -> Value:
        total = self.hinted(node.terms[0], scope, T)
        for sign, term in zip(node.signs, node.terms[1:], strict=True):
            total = selected(self, sign, (total, self.hinted(term, scope, T)), None, T)
        return total

    def _logic(self, node: syntax.Logic, scope: Scope | None, T: Type | None) -> Value:
        left = self.value(node.left, scope)
        if left.type is not c.BOOLEAN:
            return selected(self, node.sign, (left, self.hinted(node.right, scope, left.type)), None, T)
        return left if left.raw == (node.sign == "or") else self.aimed(node.right, scope, c.BOOLEAN)

    def _apply(self, node: syntax.Apply, scope: Scope | None, T: Type | None) -> Value:
        head, package = node.head, None
        if isinstance(head, syntax.Typed) and head.sign == "$":
            package, head = package_of(self, head.type, scope), head.subject
        if isinstance(head, syntax.Name | syntax.String):
            local = None if package else self.binding(head.text, scope).value
            if local and (field := self._field(local, node.arguments)):
                return field
            if local and local.type.constructor not in c.FUNCTIONS and self._is_hidden_call(head.text, local, node):
                local = None
            if local is None and (package or not is_type_name(head.text)):
                return self._call_of(name_of(head), node.arguments, scope, package, T)
            if local is None or hasattr(local.raw, "definition"):
                return Evaluator.value(self, node, scope)
        subject = self.value(head, scope)
        if subject.type.constructor in c.FUNCTIONS:
            types = subject.raw.parameter_types(len(node.arguments)) or [None] * len(node.arguments)
            return self.call_value(subject, *map(self.aimed, node.arguments, [scope] * len(types), types))
        content = opened(self.context, subject)
        if (name := part_name(content, node)) is not None:
            return elements.part(content, name)
        indices = [self.value(argument, scope) for argument in node.arguments]
        if self._exports(subject, "elt"):
            return selected(self, "elt", (subject, *indices), None, T)
        return self.call_value(content, *indices)

    def _field(self, subject: Value, arguments: Sequence[Node]) -> Value | None:
        """The short way to z.a, which is most of what a domain does."""
        record = opened(self.context, subject)
        if record.type.constructor is c.Record and len(arguments) == 1 and type(arguments[0]) is syntax.Name:
            for i, field in enumerate(record.type.arguments):
                if field.name == arguments[0].text:
                    return Value(field.type, record.raw[i])
        return None

    def _is_hidden_call(self, name: str, local: Value, node: syntax.Apply) -> bool:
        """Whether a variable has the name of an operation, as in `norm := norm z`, and cannot itself be applied."""
        if name not in BUILTINS and not self.is_exported(name):
            return False
        is_field = node.place.text[len(name) :].startswith(".")
        return not (is_field or hasattr(local.raw, "definition") or elements.is_applicable(local.type))

    def _exports(self, subject: Value, name: str) -> bool:
        """Inside its own domain, an element is indexed as its Rep is, if that can be."""
        is_open = subject.type is self.context.owner and elements.is_applicable(subject.raw.content.type)
        return isinstance(subject.type, OwnType) and name in subject.type.signatures and not is_open

    def _call_of(
        self, name: str, nodes: Sequence[Node], scope: Scope | None, package: Type | None, T: Type | None
    ) -> Value:
        context = self.context
        if name not in BUILTINS and not self.is_exported(name) and not package:
            if name not in CASTS or len(nodes) != 1:
                raise unbound(self.context, name)
            return self._cast(name, nodes[0], scope, T)
        if T is context.owner and package not in (None, T):
            T = context.rep if context.is_transparent else T
        arguments: list[Value] = []
        for node, hint in zip(nodes, self._hints(name, len(nodes), package, T), strict=True):
            if name in _ALIKE and arguments and type(arguments[0]) is Value:
                hint = arguments[0].type
            arguments.append(self.hinted(node, scope, hint))
        if package and package is context.rep:
            arguments = [opened(context, a) for a in arguments]
        if any(type(a) is Written for a in arguments):
            arguments = self._with_records(name, arguments, T)
        if name == "coerce" and T is None and not package and not isinstance(arguments[0].type, OwnType):
            return arguments[0]  # Whatever takes it converts it.
        value = selected(self, name, arguments, package, T)
        if name == "=" and value.type.constructor is c.Equation and not _takes_equation(T):
            return convert(value, c.BOOLEAN)
        return value

    def _hints(self, name: str, count: int, package: Type | None, T: Type | None) -> Sequence[Type | None]:
        """For each argument, the type that all operations of this name agree on."""
        key = name, count, package, T
        if (hints := self.context.choices.get(key)) is None:
            if name in ("+", "-") or (T is c.OUTPUT_FORM and not name[0].isalpha()):
                hints = [package or T] * count
            elif name in BUILTINS and not isinstance(package, OwnType):
                hints = [None] * count
            else:
                found = (operation.signature.types[1:] for _, operation in candidates(self, name, None, package, T))
                columns = [set(column) for column in zip(*(t for t in found if len(t) == count), strict=True)]
                hints = [column.pop() if len(column) == 1 else None for column in columns] or [None] * count
            self.context.choices[key] = hints
        return hints

    def _with_records(self, name: str, arguments: list[Value], T: Type | None) -> list[Value]:
        """Beside a list of records, as in cons([k, c], terms), a written list is such a record, or a list of them."""
        types = [*(opened(self.context, a).type for a in arguments if type(a) is not Written), self._shape(T)]
        lists = [U for U in types if U and U.constructor is c.List and self._is_structure(U.base)]
        if not lists or name not in BUILTINS:
            return arguments

        def read(a: Written) -> Value:
            is_list = name == "append" or all(type(item) is Written or item.type is lists[0].base for item in a.items)
            return fitted(self.context, a, lists[0] if is_list and name != "cons" else lists[0].base)

        return [read(a) if isinstance(a, Written) else a for a in arguments]

    def _is_structure(self, T: Type) -> bool:
        return (shape := self._shape(T)) is not None and shape.constructor is c.Record

    def _cast(self, name: str, node: Node, scope: Scope | None, T: Type | None) -> Value:
        context = self.context
        if name == "qcoerce":
            return self.aimed(node, scope, T)
        if name == "per":
            return wrapped(context.owner, self.aimed(node, scope, context.rep))
        return opened(context, self.aimed(node, scope, context.owner))

    def _typed(self, node: syntax.Typed, scope: Scope | None, wanted: Type | None) -> Value:
        context, subject = self.context, node.subject
        if node.sign == "case":
            value = self.value(subject, scope)
            return c.TRUE if is_case(self, opened(context, value), node.type, scope) else c.FALSE
        if node.sign == "$":
            return self._from_package(subject, scope, package_of(self, node.type, scope), wanted)
        T = type_of(self, node.type, scope)
        if node.sign == "@":
            return self.aimed(subject, scope, T)
        if node.sign == "pretend":
            return self._pretended(self.hinted(subject, scope, None), T)
        value = self.hinted(subject, scope, T if isinstance(subject, syntax.List | syntax.Loop) else None)
        if T is c.OUTPUT_FORM and value.type is c.STRING:
            return Value(T, output_form(value, quotes=True))
        is_own_way = value.type is context.owner and T is not context.rep and value.type.own_conversion(value.type, T)
        return convert(value, T) if is_own_way else fitted(context, value, T)

    def _pretended(self, value: Value, T: Type) -> Value:
        """The same data in another type. Where FriCAS would believe anything, the data must fit."""
        S, context = value.type, self.context
        if S is T:
            return value
        if S.constructor is T.constructor is c.List and S.base is not T.base:
            return Value(T, c.collected(T, [self._pretended(a, T.base).raw for a in c.members(value)]))
        if isinstance(S, OwnType) and not (T is context.owner and S is context.rep):
            return self._pretended(value.raw.content, T)
        if isinstance(T, OwnType):
            rep = T.capsules[0].rep  # type: ignore[attr-defined]
            return wrapped(T, self._pretended(value, rep) if rep else value)
        return fitted(context, value, T)

    def _from_package(self, node: Node, scope: Scope | None, package: Type, T: Type | None) -> Value:
        match node:
            case syntax.Apply(_, syntax.Name() | syntax.String() as head, arguments):
                return self._call_of(name_of(head), arguments, scope, package, T)
            case syntax.Operation(_, sign, operands):
                return self._call_of(sign, operands, scope, package, T)
            case syntax.Name():
                return self._name(node, scope, T, package)
        return self.aimed(node, scope, package)

    def _shape(self, T: Type | None) -> Type | None:
        """The type that a written list is to have, if T is wanted."""
        if T is self.context.owner:
            T = self.context.rep
        if T and T.constructor is c.Union and not isinstance(T.arguments[0], Field):
            branches = [branch for branch in T.arguments if not isinstance(branch, Constant)]
            return self._shape(branches[0]) if len(branches) == 1 and branches[0] is not self.context.owner else None
        return T

    def _list(self, node: syntax.List, scope: Scope | None, T: Type | None) -> Value:
        shape, count = self._shape(T), len(node.items)
        types: list[Type | None] = [None] * count
        if shape and shape.constructor is c.Record and len(shape.arguments) == count:
            fields = zip(node.items, shape.arguments, strict=True)
            items = [self.aimed(item, scope, field.type).raw for item, field in fields]
            return Value(shape, c.collected(c.List(c.ANY), items))
        if shape and shape.constructor in c.COLLECTIONS:
            types = [shape.base] * count
        return Written([self.hinted(item, scope, U) for item, U in zip(node.items, types, strict=True)])

    def _loop(self, node: syntax.Loop, scope: Scope | None, T: Type | None) -> Value:
        shape = self._shape(T) if node.collects else None
        member = shape.base if shape and shape.constructor in c.COLLECTIONS else None
        clauses = tuple(
            replace(clause, source=_Wanted(clause.source.place, clause.source, None))
            if isinstance(clause, syntax.For)
            else clause
            for clause in node.clauses
        )
        body = _Wanted(node.body.place, node.body, member) if member else node.body
        return Evaluator.value(self, replace(node, clauses=clauses, body=body), scope)

    def _wanted(self, node: _Wanted, scope: Scope | None, T: Type | None) -> Value:
        value = self.aimed(node.subject, scope, node.type)
        return value if node.type else opened(self.context, value)

    def _block(self, node: syntax.Block, scope: Scope | None, T: Type | None) -> Value:
        statement, _ = deciding_statement(self, node, scope)
        return self._last(statement, scope, T)

    def _if(self, node: syntax.If, scope: Scope | None, T: Type | None) -> Value:
        return self._last(node.then if self.holds(node.condition, scope) else node.otherwise, scope, T)

    def _last(self, node: Node | None, scope: Scope | None, T: Type | None) -> Value:
        return self.hinted(node, scope, T) if node else c.NOTHING

    def _assign(self, node: syntax.Assign, scope: Scope | None, T: Type | None) -> Value:
        target, context = node.target, self.context
        if isinstance(target, syntax.Apply):
            return self._set_part(target, node.value, scope)
        if isinstance(target, syntax.Name):
            declared, earlier = own_binding(self, target.text, scope)
            if not declared and type(node.value) is syntax.List and id(node) in context.records:
                value = self.aimed(node.value, scope, context.owner if context.is_transparent else context.rep)
                bind(self, target.text, scope, Binding(None, value))
                return value
            if earlier and not declared and (earlier.type is context.owner or earlier.type.constructor is c.List):
                value = self.hinted(node.value, scope, earlier.type)  # The variable keeps the type that it began with.
                is_alike = value.type is context.rep or type(value) is not Value
                keeps = is_alike and not contains(c.List(c.NONE), earlier.type)
                value = fitted(context, value, earlier.type) if keeps else plain(value)
                bind(self, target.text, scope, Binding(None, value))
                return value
        return Evaluator.value(self, node, scope)

    def _set_part(self, target: syntax.Apply, source: Node, scope: Scope | None) -> Value:
        subject = self.value(target.head, scope)
        content = c.unwrapped(opened(self.context, subject))
        name = part_name(content, target)
        indices = [] if name else [self.value(argument, scope) for argument in target.arguments]
        if self._exports(subject, "setelt!"):
            return selected(self, "setelt!", (subject, *indices, self.hinted(source, scope, None)), None, None)
        if content.type.base is content.type and not name:
            raise WrongType(f"a value of type {content.type} has no such part to change.", place=target.place)
        T = elements.part(content, name).type if name else content.type.base
        self.uses.add("setelt!")
        return elements.set_element(content, name or indices, self.aimed(source, scope, T))

    def _import(self, node: syntax.Import, scope: Scope | None, T: Type | None) -> Value:
        """The capsule has noted it."""
        return c.NOTHING


def _takes_equation(T: Type | None) -> bool:
    return T is not None and (T is c.OUTPUT_FORM or T.constructor is c.Equation)


_RULES: dict[type, Any] = {
    syntax.Integer: Inside._integer,
    syntax.Name: Inside._name,
    syntax.Operation: Inside._operation,
    syntax.Sum: Inside._sum,
    syntax.Logic: Inside._logic,
    syntax.Apply: Inside._apply,
    syntax.Typed: Inside._typed,
    syntax.List: Inside._list,
    syntax.Loop: Inside._loop,
    syntax.Block: Inside._block,
    syntax.If: Inside._if,
    syntax.Assign: Inside._assign,
    syntax.Import: Inside._import,
    _Wanted: Inside._wanted,
}
