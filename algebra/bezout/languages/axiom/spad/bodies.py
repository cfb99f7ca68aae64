"""Checking the code of an operation when it is defined. Only what is wrong for all arguments is reported."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from bezout.errors import BezoutError, UnknownName, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.dispatch import BUILTINS, may_take
from bezout.languages.axiom.runtime.evaluator import Evaluator, is_constant
from bezout.languages.axiom.runtime.failures import names_in
from bezout.languages.axiom.runtime.overloads import Overload
from bezout.languages.axiom.runtime.signatures import Pattern
from bezout.languages.axiom.runtime.state import UNBOUND
from bezout.languages.axiom.runtime.type_expressions import is_package_name, is_type_name
from bezout.languages.axiom.spad.capsules import Body, Capsule
from bezout.languages.axiom.spad.fitting import Cost, cost
from bezout.languages.axiom.spad.formal import Formal, is_formal
from bezout.languages.axiom.spad.inside import CASTS, unbound
from bezout.languages.axiom.spad.model import OwnType, Signature, own_types_in
from bezout.languages.axiom.spad.notation import name_of
from bezout.languages.axiom.spad.selection import candidates
from bezout.languages.axiom.spad.standard import category_with
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import Category, has
from bezout.languages.axiom.values.types import Type

_COMPARISONS = ("=", "~=", "<", ">", "<=", ">=")
_BY_TARGET = ("coerce", "convert", "retract", "retractIfCan", "construct", "error")
_DIGIT = c.NONE
"""The type of 0 and 1, which fits all others."""
_RIGID = (c.List, c.Record, c.BOOLEAN.constructor)
"""A value of these is not converted to fit a built-in."""


def check_code(run: Evaluator, capsule: Capsule) -> None:
    capsule.imported()
    for name in capsule.contents.definitions:
        for body in capsule.bodies(name):
            _Reading(capsule.evaluator(run), body).check()


class _Reading:
    """It goes through the code in order. The type None stands for one that is not known, and fits all others."""

    def __init__(self, run: Evaluator, body: Body) -> None:
        self._run, self._body, self._capsule, self._owner = run, body, body.capsule, body.capsule.owner
        nodes = list(syntax.descendants(body.node.body))
        self._locals = {name for node in nodes for name in _bound_by(node)}
        self._locals |= {*body.head.parameters, *body.capsule.variable_names}
        self._types: dict[str, Type | None] = dict(zip(body.head.parameters, body.signature.types[1:], strict=True))
        self._declared, self._result = set(self._types), body.signature.types[0]
        self._is_conditional = any(isinstance(node, syntax.Has) for node in nodes)

    def check(self) -> None:
        self._check_names(self._body.node.body)
        if self._owner.assumes or not self._is_conditional:
            self._demand(self._body.node.body, self._result)

    def _check_names(self, node: Node) -> None:
        match node:
            case syntax.Name(place, name):
                is_known = name in self._locals or name in CASTS or is_constant(name) or is_type_name(name)
                is_known = is_known or is_package_name(name)
                if not (is_known or self._run.is_operation(name_of(node)) or self._capsule.binding(name) != UNBOUND):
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

    def _text(self, T: Type | None) -> str:
        return str(T).replace(str(self._owner), "%")

    def _shape(self, T: Type | None) -> Type | None:
        return self._capsule.rep if T is self._owner else T

    def _named(self, node: Node) -> Type | None:
        """The type that the node names, unless that depends on a local variable."""
        names = (part.text for part in syntax.descendants(node) if isinstance(part, syntax.Name))
        with suppress(BezoutError):
            return self._capsule.type(node) if self._locals.isdisjoint(names) else None
        return None

    def _demand(self, node: Node | None, T: Type | None) -> Type | None:
        """The type of an expression that must fit T."""
        shape = self._shape(T)
        match node:
            case None:
                return None
            case syntax.Block(_, items):
                exits = [id(a) for a in items if isinstance(a, syntax.If) and a.exits]
                found = [self._demand(a, T if a is items[-1] or id(a) in exits else None) for a in items]
                return found[-1] if items and not exits else None
            case syntax.If(_, condition, then, otherwise):
                self._demand(condition, c.BOOLEAN)
                first, second = self._demand(then, T), self._demand(otherwise, T)
                return first if first is second else None
            case syntax.List(_, items) if shape and shape.constructor is c.Record:
                if len(items) != len(shape.arguments):
                    raise WrongType(f"{shape} has {len(shape.arguments)} fields, and not {len(items)}.", "", node.place)
                for item, field in zip(items, shape.arguments, strict=True):
                    self._demand(item, field.type)
                return T
        S = self._type(node, T)
        is_parameter = isinstance(T, Formal) and T.is_described
        if T and is_parameter and S is _DIGIT and isinstance(node, syntax.Integer):
            self._in_package(node, T)
        is_list = isinstance(node, syntax.List) and (is_parameter or T in (*c.INTEGERS, c.BOOLEAN))
        if is_list or not self._fits(S, T):
            found_text = "a list" if is_list else f"of type {self._text(S)}"
            raise WrongType(f"a value of type {self._text(T)} is wanted, and this is {found_text}.", place=node.place)
        return S

    def _type(self, node: Node, wanted: Type | None) -> Type | None:
        match node:
            case syntax.String():
                return c.STRING
            case syntax.Integer(_, n):
                return c.PI if n > 1 else _DIGIT
            case syntax.Name(_, name):
                return c.BOOLEAN if name in ("true", "false") else self._types.get(name)
            case syntax.Typed(_, "case", subject):
                self._demand(subject, None)
                return c.BOOLEAN
            case syntax.Typed(_, "$", subject, package):
                return self._in_package(subject, self._named(package))
            case syntax.Typed(_, _, subject, kind):
                self._demand(subject, None)
                return self._named(kind)
            case syntax.Operation(_, sign, operands) if sign != ":":
                is_closed = sign in ("+", "-", "*")
                return self._call(
                    node, sign, [self._operand(a, wanted if is_closed else None) for a in operands], wanted
                )
            case syntax.Sum(_, (first, *terms), signs):
                total = self._operand(first, wanted)
                for sign, term in zip(signs, terms, strict=True):
                    total = self._call(node, sign, [total, self._operand(term, wanted)], wanted)
                return total
            case syntax.Apply(_, head, arguments):
                return None if self._capsule.names_type(node) else self._applied(node, head, arguments, wanted)
            case syntax.Assign(_, target, value):
                return self._assigned(target, value)
            case syntax.Declare(_, subject, kind):
                self._declare(subject, self._named(kind))
            case syntax.Jump(_, _, value):
                self._demand(value, self._result)
            case syntax.For(_, name, source):
                S = self._shape(self._demand(source, None))
                is_list = S is not None and S.constructor is c.List
                self._types[name] = (
                    c.INTEGER if isinstance(source, syntax.Segment) else S.base if S and is_list else None
                )
                self._declared.discard(name)
            case syntax.While(_, condition) | syntax.Filter(_, condition):
                self._demand(condition, c.BOOLEAN)
            case syntax.Define() | syntax.Match() | syntax.Where() | syntax.Reach() | syntax.Has():
                self._types |= {name: None for part in syntax.descendants(node) for name in _bound_by(part)}
            case _:
                for part in syntax.children(node):
                    self._demand(part, None)
        return None

    def _operand(self, node: Node, hint: Type | None) -> Type | None:
        return self._demand(node, None) if isinstance(node, syntax.Block | syntax.If) else self._type(node, hint)

    def _declare(self, subject: Node, T: Type | None) -> None:
        self._declared.update(names_in(subject))
        self._types |= dict.fromkeys(names_in(subject), T)

    def _assigned(self, target: Node, value: Node) -> Type | None:
        if isinstance(target, syntax.Declare) and isinstance(target.subject, syntax.Name):
            self._demand(value, T := self._named(target.type))
            self._declare(target.subject, T)
            return T
        if isinstance(target, syntax.Apply):
            self._demand(value, self._demand(target, None))
        elif not isinstance(target, syntax.Name):
            self._demand(value, None)
            self._types |= dict.fromkeys(set(names_in(target)) - self._declared)
        elif target.text in self._declared:
            self._demand(value, self._types[target.text])
        else:
            S, name = self._demand(value, None), target.text
            is_kept = S is not _DIGIT and self._types.get(name, S) is S and name not in self._capsule.variable_names
            self._types[name] = S if is_kept else None
        return None

    def _applied(self, node: Node, head: Node, arguments: Sequence[Node], wanted: Type | None) -> Type | None:
        if isinstance(head, syntax.Name) and head.text not in self._locals:
            types = [self._demand(argument, None) for argument in arguments]
            if head.text in CASTS and not self._run.is_operation(head.text):
                return {"rep": self._capsule.rep, "per": self._owner}.get(head.text)
            is_call = self._capsule.binding(head.text) == UNBOUND
            return self._call(node, name_of(head), types, wanted) if is_call else None
        T = self._demand(head, None)
        shape, is_plain = self._shape(T), not (isinstance(T, OwnType) and "elt" in T.signatures)
        match arguments:
            case (syntax.Name(place, name),) if shape and shape.constructor is c.Record:
                fields: dict[str, Type] = dict(shape.arguments)
                if name not in fields and name not in self._locals and is_plain:
                    raise UnknownName(f"there is no field `{name}`.", f"The fields are {', '.join(fields)}.", place)
                return fields.get(name)
            case (syntax.Name(_, "first" | "last"),) if shape and shape.constructor is c.List:
                return shape.base
        if T and T.constructor is c.Mapping and len(T.arguments) == len(arguments) + 1:
            for argument, U in zip(arguments, T.arguments[1:], strict=True):
                self._demand(argument, U)
            result: Type = T.arguments[0]
            return result
        indices = [self._demand(argument, None) for argument in arguments]
        is_member = len(indices) == 1 and indices[0] in (_DIGIT, *c.INTEGERS)
        return shape.base if shape and shape.constructor in (c.List, c.Vector) and is_member and is_plain else None

    def _in_package(self, node: Node, package: Type | None) -> Type | None:
        head = node.head if isinstance(node, syntax.Apply) else node
        for part in syntax.children(node)[head is not node :]:
            self._demand(part, None)
        is_digit = isinstance(head, syntax.Integer) and head.value < 2
        name = name_of(head) if is_digit or isinstance(head, syntax.Name) else ""
        if (
            isinstance(package, Formal)
            and package.is_described
            and name not in package.signatures
            and category_with(name)
        ):
            raise _lacking(package, name).at(node.place)
        return package if is_digit else None

    def _call(self, node: Node, name: str, types: Sequence[Type | None], wanted: Type | None) -> Type | None:
        own = self._owner.definition
        if name in _BY_TARGET or any(name in other.exports for other in self._run.visible() if other is not own):
            return None
        owners = [T for T in (*types, wanted) for T in own_types_in(T)]
        seen = [operation.signature for _, operation in candidates(self._run, name, None, None, None)]
        seen += [signature for T in owners for signature in T.signatures.get(name, ())]
        fitting = [s for s in seen if len(s.types) == len(types) + 1 and all(map(self._fits, types, s.types[1:]))]
        readings = [types, *[list(map(self._shape, types))] * self._capsule.is_transparent]
        overloads = BUILTINS[name].overloads if name in BUILTINS else []
        by_builtin = any(self._takes(name, overload, each, wanted) for overload in overloads for each in readings)
        is_open = any(_is_opaque(T) for each in readings for T in (*each, wanted)) or (overloads and None in types)
        if name == "/" and not isinstance(wanted, OwnType):  # It may be a fraction.
            is_open = is_open or (not fitting and any(T and has(T, Category("IntegralDomain")) for T in types))
        if not (fitting or by_builtin or is_open or any(s.is_constant for s in seen)):
            raise self._refusal(name, types, seen).at(node.place)
        if name in _COMPARISONS:
            return c.BOOLEAN if None not in types and c.OUTPUT_FORM not in (*types, wanted) else None
        return None if is_open else self._result_of(name, types, fitting)

    def _result_of(self, name: str, types: Sequence[Type | None], fitting: list[Signature]) -> Type | None:
        are_numbers = all(T in (_DIGIT, *c.INTEGERS) for T in types)
        if name not in BUILTINS or (fitting and not are_numbers):
            exact = {s.types[0] for s in fitting if name not in BUILTINS or all(map(_are_alike, types, s.types[1:]))}
            return exact.pop() if len(exact) == 1 else None
        results = set(may_take(name, tuple(c.NNI if T is _DIGIT else T for T in types if T)) or ())
        if results and results <= {*c.INTEGERS}:  # But 1 + 1 and n*1 may lie in any ring.
            return None if _DIGIT in types and (name == "*" or {*types} == {_DIGIT}) else c.INTEGER
        return results.pop() if len(results) == 1 and not fitting and _DIGIT not in types else None

    def _refusal(self, name: str, types: Sequence[Type | None], seen: list[Signature]) -> WrongType:
        for T in types:
            if isinstance(T, Formal | type(self._owner)) and name not in T.signatures and category_with(name):
                return _lacking(T, name)
        given = " and ".join(map(self._text, types)) if {None, _DIGIT}.isdisjoint(types) else "these arguments"
        usages = dict.fromkeys(f"\n    {signature.text(self._owner)}" for signature in seen)
        return WrongType(
            f"`{name}` does not apply to {given or 'nothing'}.", "It takes:" * bool(seen) + "".join(usages)
        )

    def _takes(self, name: str, overload: Overload, types: Sequence[Type | None], wanted: Type | None) -> bool:
        """Whether the built-in may take these types."""
        if (patterns := overload.parameters(len(types))) is None:
            return False
        if isinstance(wanted, Formal) and overload.patterns[1].name == "Fraction":
            return False
        is_own = any(isinstance(T, OwnType) for T in types) and all(_is_scalar(T) for T in types)
        if is_own and category_with(name) and any(pattern.name == "Value" for pattern in patterns):
            return False
        known = [T for T in types if T]
        return len(known) < len(types) or (
            overload.when(*known) and all(self._suits(overload, *pair) for pair in zip(patterns, known, strict=True))
        )

    def _suits(self, overload: Overload, pattern: Pattern, T: Type) -> bool:
        is_rigid = isinstance(T, OwnType) or T.constructor in _RIGID or T is c.STRING
        if pattern.name in ("Value", "Function", "R") or not (is_rigid or T in c.INTEGERS):
            return True
        if pattern.name == "D":
            return not is_rigid or overload.admits(T)
        if pattern.is_generic:
            is_ring = pattern.name in ("Polynomial", "Complex") and has(T, Category("Ring"))
            is_rows = pattern.name == "Matrix" and T.constructor is c.List
            return is_ring or is_rows or pattern.suggestions(T) is not None
        return self._fits(T, pattern.instance(T))

    def _fits(self, S: Type | None, T: Type | None) -> bool:
        if (
            S is None
            or S is _DIGIT
            or T is None
            or T is c.VOID
            or S is c.VOID
            or c.Union in (S.constructor, T.constructor)
        ):
            return True
        return any(self._reaches(A, B) for A in {S, self._shape(S)} for B in {T, self._shape(T)} if A and B)

    def _reaches(self, S: Type, T: Type) -> bool:
        if _is_opaque(S) or _is_opaque(T) or (S is c.BOOLEAN and T.constructor is c.Equation):
            return True
        if S.constructor is T.constructor or {S.constructor, T.constructor} <= {*c.COLLECTIONS}:
            return S.constructor is not c.List or self._fits(S.base, T.base)
        if c.Union in (S.constructor, T.constructor) or (S is c.STRING and T is c.SYMBOL):
            return True
        ways = (s.types for U in own_types_in(S) + own_types_in(T) for s in U.signatures.get("coerce", ()))
        if any(result is T and _are_alike(S, source) for result, source, *_ in ways):
            return True
        return cost(self._capsule, S, T) < Cost.DOUBTFUL or (not is_formal(S) and bool(S.own_conversion(S, T)))


def _is_scalar(T: Type | None) -> bool:
    return isinstance(T, OwnType) or T in (_DIGIT, c.STRING, *c.INTEGERS)


def _are_alike(S: Type | None, T: Type) -> bool:
    return S is T or S is _DIGIT or (S in c.INTEGERS and T in c.INTEGERS)


def _is_opaque(T: Type | None) -> bool:
    """Whether it may have operations that are not known before the arguments are."""
    return any(isinstance(part, Formal) and not part.is_described for part in own_types_in(T))


def _lacking(T: OwnType, name: str) -> WrongType:
    category, who = category_with(name), T if isinstance(T, Formal) else "%"
    remedy = f"Ask for {category}, or write this under `if {who} has {category} then`."
    return WrongType(f"the categories of {who} have no `{name}`.", remedy if isinstance(T, Formal) else "")


def _bound_by(node: Node) -> Iterator[str]:
    match node:
        case syntax.Assign(_, target) if not isinstance(target, syntax.Apply):
            yield from names_in(target)
        case syntax.Declare(_, target):
            yield from names_in(target)
        case syntax.For(_, name):
            yield name
        case syntax.Match(_, _, _, head) | syntax.Define(_, _, head):
            yield from (a.text for a in syntax.descendants(head) if isinstance(a, syntax.Name) and a.text != "%")
