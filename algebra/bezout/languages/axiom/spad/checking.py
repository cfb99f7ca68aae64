"""What is found wrong when a definition is made: missing exports, signatures that do not fit, and unknown names."""

from __future__ import annotations

from collections.abc import Iterator

from bezout.errors import UnknownName, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout.languages.axiom.runtime.evaluator import CONSTANTS, Evaluator
from bezout.languages.axiom.runtime.failures import names_in
from bezout.languages.axiom.runtime.state import UNBOUND
from bezout.languages.axiom.runtime.type_expressions import is_type_name
from bezout.languages.axiom.spad.capsules import Body, Capsule
from bezout.languages.axiom.spad.exports import StandardDefaults
from bezout.languages.axiom.spad.fitting import Cost, cost
from bezout.languages.axiom.spad.formal import Formal
from bezout.languages.axiom.spad.inside import CASTS, unbound
from bezout.languages.axiom.spad.instances import Instance
from bezout.languages.axiom.spad.model import Signature, types_in
from bezout.languages.axiom.spad.notation import head_of, name_of
from bezout.languages.axiom.spad.selection import candidates
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Type

_DISPENSABLE = ("characteristic", "index", "lookup", "smaller?")
"""Without these, and without a way to print its elements, a domain can still compute."""

_COMPARISONS = ("=", "~=", "<", ">", "<=", ">=")


def check_exports(run: Evaluator, T: Instance, is_quiet: bool = False) -> None:
    own = T.capsules[0]
    missing = [op.signature for name in T.signatures for op in T.operations(name) if T.is_missing(op)]
    if T.assumes:  # The conditions of the exports and of the definitions may differ, and still agree in every case.
        nodes = (node for node in T.definition.text.nodes if isinstance(node, syntax.Define) and node.sign == "==")
        defined = {head_of(node.head).name for node in nodes}
        missing = [signature for signature in missing if signature.name not in defined]
    dispensable = [s for s in missing if s.is_standard and (s.name in _DISPENSABLE or s.types[0] is c.OUTPUT_FORM)]
    needed = [signature for signature in missing if signature not in dispensable]
    for name in own.contents.definitions:
        for local in own.local_operations(name):
            assert isinstance(local.implementation, Body)
            exports = [op.signature for op in T.operations(name) if not op.is_users]
            is_twin = name != "coerce" and any(s.types[1:] == local.signature.types[1:] for s in exports)
            if is_twin or any(signature.name == name for signature in needed):
                raise own.wrong_signature(name, local.implementation.node)
    if needed:
        first, others = needed[0], "".join(f"\n    {signature.text(T)}" for signature in needed[1:])
        remedy = "Define it after `add`." + f" These are missing too:{others}" * bool(others)
        is_near = first.place.source is T.definition.text.place.source
        raise WrongType(_lacks(T, first), remedy, first.place if is_near else T.definition.text.place)
    for signature in () if is_quiet else dispensable:
        run.advise(f"{signature.place}: {_lacks(T, signature)}")


def _lacks(T: Instance, signature: Signature) -> str:
    origin = f"which {signature.category} asks for" if signature.category else "which it exports"
    return f"{T} does not define `{signature.text(T)}`, {origin}."


def check_code(run: Evaluator, capsule: Capsule) -> None:
    if isinstance(capsule, StandardDefaults):
        return
    capsule.imported()
    for name in capsule.contents.definitions:
        for body in capsule.bodies(name):
            _Reading(capsule.evaluator(run), body).check()


class _Reading:
    """It knows the types of parameters, fields, comparisons and the user's own operations, and doubts nothing else."""

    def __init__(self, run: Evaluator, body: Body) -> None:
        self._run, self._body, self._capsule = run, body, body.capsule
        self._nodes = list(syntax.descendants(body.node.body))
        self._locals = {name for node in self._nodes for name in _bound_by(node)}
        pairs = zip(body.head.parameters, body.signature.types[1:], strict=True)
        hidden = {name for node in self._nodes if not isinstance(node, syntax.Assign) for name in _bound_by(node)}
        self._types = {name: T for name, T in pairs if name not in hidden}
        self._locals |= {*body.head.parameters, *body.capsule.variable_names}

    def check(self) -> None:
        code, result = self._body.node.body, self._body.signature.types[0]
        self._check_names(code)
        for node in self._nodes:
            self._type(node)
        returned = [node.value for node in self._nodes if isinstance(node, syntax.Jump) and node.value]
        is_alone = not any(isinstance(node, syntax.Define) for node in self._nodes)
        for last in (last for part in (code, *returned * is_alone) for last in _results(part)) if result else ():
            if why := self._misfit(last, result):
                message = f"`{self._body.signature.text(self._capsule.owner)}` cannot give this: {why}."
                raise WrongType(message, place=last.place)

    def _is_operation(self, name: str) -> bool:
        return name in BUILTINS or name in CASTS or self._run.is_exported(name)

    def _check_names(self, node: Node) -> None:
        match node:
            case syntax.Name(place, name):
                is_known = name in self._locals or name in CONSTANTS or name == "nil" or is_type_name(name)
                if not (is_known or self._is_operation(name_of(node)) or self._capsule.binding(name) != UNBOUND):
                    raise unbound(self._capsule, name).at(place)
                return
            case syntax.Apply() if self._capsule.names_type(node):
                return
            case syntax.Apply(_, head, (syntax.Name(),)) if (
                not isinstance(head, syntax.Name) or head.text in self._locals
            ):
                parts = [head]  # The name may be that of a field.
            case syntax.Typed(_, "case", subject) | syntax.Has(_, subject):
                parts = [subject]
            case syntax.Typed(_, "$", _, package):
                parts = [package]
            case _:
                parts = syntax.children(node)
        for part in parts:
            self._check_names(part)

    def _shape(self, T: Type | None) -> Type | None:
        return self._capsule.rep if T is self._capsule.owner else T

    def _type(self, node: Node) -> Type | None:
        """None if it is not known. It raises an error for a call or a field that cannot be right."""
        match node:
            case syntax.String():
                return c.STRING
            case syntax.Integer(_, n) if n > 1:
                return c.PI
            case syntax.Name(_, name):
                return c.BOOLEAN if name in ("true", "false") else self._types.get(name)
            case syntax.Typed(_, "case") | syntax.Has():
                return c.BOOLEAN
            case syntax.Operation(_, sign, (left, _)) if sign in _COMPARISONS:
                return c.BOOLEAN if self._type(left) not in (None, c.OUTPUT_FORM) else None
            case syntax.Operation(_, "+" | "-" | "*", parts) | syntax.Sum(_, parts):
                return c.INTEGER if all(self._type(part) in c.INTEGERS for part in parts) else None
            case syntax.Apply(_, syntax.Name(_, name), arguments) if name not in self._locals:
                return self._result(node, name, arguments)
            case syntax.Apply(_, head, (syntax.Name(place, name),)):
                T = self._type(head)
                if T and (record := self._shape(T)) and record.constructor is c.Record:
                    fields: dict[str, Type] = dict(record.arguments)
                    if name not in fields and name not in self._locals:
                        raise UnknownName(f"there is no field `{name}`.", f"The fields are {', '.join(fields)}.", place)
                    return fields.get(name)
        return None

    def _result(self, node: Node, name: str, arguments: tuple[Node, ...]) -> Type | None:
        """That of an operation that only this domain has."""
        capsule = self._capsule
        elsewhere = any(name in other.exports for other in self._run.visible() if other is not capsule.owner.definition)
        if name in BUILTINS or elsewhere or capsule.binding(name) != UNBOUND:
            return None
        found = list(candidates(self._run, name, None, None, None))
        if not found or any(owner is not capsule.owner for owner, _ in found):
            return None
        signatures = [operation.signature for _, operation in found]
        alike = [s for s in signatures if len(s.types) == len(arguments) + 1]
        fitting = [s for s in alike if not any(map(self._misfit, arguments, s.types[1:]))]
        if not fitting and not any(s.is_constant for s in signatures):
            usages = "\n".join(f"    {signature.text(capsule.owner)}" for signature in signatures)
            raise WrongType(f"`{name}` does not apply to these arguments.", f"It takes:\n{usages}", node.place)
        return fitting[0].types[0] if len(fitting) == 1 else None

    def _misfit(self, node: Node, T: Type) -> str:
        """Why the expression cannot be of this type, if that is certain."""
        capsule, shape = self._capsule, self._shape(T)
        if isinstance(node, syntax.List) and shape:
            if shape.constructor is c.Record and len(shape.arguments) != len(node.items):
                return f"{shape} has {len(shape.arguments)} fields, and not {len(node.items)}"
            return "it is a list" if T in (*c.INTEGERS, c.BOOLEAN) else ""
        S = self._type(node)
        if S is None or T is c.VOID or (S is c.BOOLEAN and T.constructor is c.Equation):
            return ""
        pairs = [(A, B) for A in (S, self._shape(S)) for B in (T, shape) if A and B]
        is_open = any(isinstance(part, Formal) for pair in pairs for U in pair for part in types_in(U))
        if (is_open and not {S, T} & {c.BOOLEAN, c.STRING}) or any(cost(capsule, *p) < Cost.DOUBTFUL for p in pairs):
            return ""
        if S.own_conversion(S, T) or (S is c.STRING and T is c.SYMBOL) or S.constructor is T.constructor:
            return ""
        return f"it is of type {str(S).replace(str(capsule.owner), '%')}"


def _bound_by(node: Node) -> Iterator[str]:
    match node:
        case syntax.Assign(_, target) if not isinstance(target, syntax.Apply):
            yield from names_in(target)
        case syntax.Declare(_, target):
            yield from names_in(target)
        case syntax.Match(_, _, _, pattern):
            yield from (part.text for part in syntax.descendants(pattern) if isinstance(part, syntax.Name))
        case syntax.For(_, name):
            yield name
        case syntax.Define(_, _, head):
            yield from (
                part.text for part in syntax.descendants(head) if isinstance(part, syntax.Name) and part.text != "%"
            )


def _results(node: Node | None) -> Iterator[Node]:
    """The expressions that may give the value of this one."""
    if isinstance(node, syntax.Block):
        for item in node.items:
            if item is node.items[-1] or (isinstance(item, syntax.If) and item.exits):
                yield from _results(item)
    elif isinstance(node, syntax.If):
        yield from (*_results(node.then), *_results(node.otherwise))
    elif node is not None:
        yield node
