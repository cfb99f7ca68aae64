"""Stand-ins for parameters, with which a definition is checked before any of its types is made."""

from __future__ import annotations

from functools import cache
from types import SimpleNamespace
from typing import Any

from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.state import Scope
from bezout.languages.axiom.spad.inside import Inside
from bezout.languages.axiom.spad.model import Operation, OwnType, own_types_in
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import CONSTRUCTOR
from bezout.languages.axiom.values.types import CONSTRUCTORS, Constructor, Type, Value

_STRUCTURES = (c.Record, c.Union, c.List, c.Vector, c.Mapping)


class _Unknown(Constructor):
    def __init__(self, name: str) -> None:
        self.name = name

    def base_of(self, T: Type) -> Type:
        return T


class Formal(OwnType):
    """A parameter, or a type that depends on one. Nothing is known of it but its categories."""

    is_formal = True
    is_value = False
    is_described = False
    """Whether its signatures are all the operations that the code may use on it."""

    def __init__(self, name: str, arguments: tuple[Any, ...] = ()) -> None:
        self.constructor, self.arguments, self.domain = _Unknown(name), arguments, None
        self.definition = SimpleNamespace(name=name, key="", reach=[])
        self.categories, self.signatures, self.found = {}, {}, {}

    def operations(self, name: str) -> list[Operation]:
        return [Operation(signature, None) for signature in self.signatures.get(name, ())]

    def constant(self, name: str) -> None:
        return None


_built_on_formals = cache(Formal)


def is_formal(T: Type) -> bool:
    return any(own.is_formal for own in own_types_in(T))


class AmongFormals(Inside):
    """It evaluates only types and conditions."""

    def depends(self, node: Node) -> bool:
        """Whether its value is not known before the arguments are."""
        names = (part.text for part in syntax.descendants(node) if isinstance(part, syntax.Name))
        return any(name in self.context.variable_names or self._is_formal(name) for name in names)

    def _is_formal(self, name: str) -> bool:
        value = self.context.binding(name).value
        return value is not None and value.type is c.TYPE and is_formal(value.raw)

    def stand_in(self, node: Node) -> Type:
        """The type that an argument names, or else a stand-in that is the same for the same text."""
        if self.context.names_type(node):
            found: Type = self.value(node, None).raw
            return found
        return _built_on_formals("".join(node.place.text.split()))

    def hinted(self, node: Node, scope: Scope | None, T: Type | None) -> Value:
        if isinstance(node, syntax.Apply) and isinstance(node.head, syntax.Name) and self.depends(node):
            own = self.context.binding(node.head.text).value
            constructor: Any = own.raw if own and own.type is CONSTRUCTOR else CONSTRUCTORS.get(node.head.text)
            if constructor and constructor not in _STRUCTURES:
                arguments, owner = tuple(map(self.stand_in, node.arguments)), self.context.owner
                if own and constructor.is_category:
                    return constructor.made(arguments)  # type: ignore[no-any-return]
                is_itself = constructor is owner.constructor and arguments == owner.arguments
                return Value(c.TYPE, owner if is_itself else _built_on_formals(constructor.name, arguments))
        return super().hinted(node, scope, T)

    def holds(self, node: Node, scope: Scope | None) -> bool:
        """What depends on the arguments, and is not declared, is taken to be as the owner `assumes`."""
        match node:
            case syntax.Operation(_, "not", (operand,)):
                return not self.holds(operand, scope)
            case syntax.Logic(_, sign, left, right):
                return (any if sign == "or" else all)(self.holds(part, scope) for part in (left, right))
            case syntax.Has(_, subject) if self.depends(subject):
                return super().holds(node, scope) or (self.context.owner.assumes and subject.place.text != "%")
        return self.context.owner.assumes if self.depends(node) else super().holds(node, scope)
