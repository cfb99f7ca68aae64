"""A definition of a category, a domain or a package, which makes one for any arguments."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, reduce
from itertools import product
from typing import Any

from bezout.categories import IntegralDomain
from bezout.domains.supplied import Member, Supplied
from bezout.errors import WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.printing.formatting import text as printed
from bezout.languages.axiom.printing.help import wrapped
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.printing.output_forms import node_of
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.state import Binding, Scope
from bezout.languages.axiom.runtime.type_expressions import type_of
from bezout.languages.axiom.spad.capsules import Capsule, statement
from bezout.languages.axiom.spad.checking import check_exports
from bezout.languages.axiom.spad.exports import exported_names
from bezout.languages.axiom.spad.formal import Formal
from bezout.languages.axiom.spad.instances import Instance
from bezout.languages.axiom.spad.membership import satisfies
from bezout.languages.axiom.spad.model import OwnType
from bezout.languages.axiom.spad.notation import Text, mapping_in
from bezout.languages.axiom.spad.selection import selected
from bezout.languages.axiom.spad.standard import STANDARD_NAMES
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.values import categories
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import CONSTRUCTOR, Category
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import as_ring, fractions_of, join_all
from bezout.languages.axiom.values.types import CONSTRUCTORS, Constant, Constructor, Type, Value
from bezout.languages.holders import Bulky
from bezout.layout import Notation, formula
from bezout.layout.nodes import Node as Layout

_GROUPS: dict[str, dict[str, Definition]] = {}
_APPLIED = frozenset(
    """Eltable IndexedAggregate LinearAggregate FiniteLinearAggregate OneDimensionalArrayAggregate ListAggregate
    UnivariatePolynomialCategory""".split()
)
"""The categories that export `elt`."""


def definition_of(name: str, texts: tuple[Text, ...], captured: dict[str, Value], key: str = "") -> Definition:
    """The same texts give the very same definitions, so that values stay valid in a copy of the state."""
    if not key:
        key = repr({name: _identity(value.raw) for name, value in sorted(captured.items())})
        key = reduce(lambda earlier, text: text.digest(earlier), texts, key)
    if key not in _GROUPS:
        _GROUPS[key] = group_of(texts, captured, key)
    return _GROUPS[key][name]


def group_of(texts: tuple[Text, ...], captured: dict[str, Value], key: str) -> dict[str, Definition]:
    """Definitions that refer to each other. Mostly there is just one."""
    group: dict[str, Definition] = {}
    for text in texts:
        plain = Definition(text, captured, key, group)
        categories = (each.text for each in plain.reach if each.is_category)
        is_applied = any(each.names & _APPLIED or "elt" in exported_names(each.nodes) for each in (text, *categories))
        group[text.name] = (
            _Indexed(text, captured, key, group) if is_applied else Definition(text, captured, key, group)
        )
    return group


def _identity(part: Any) -> Any:
    """Unlike its name, this tells a type from an earlier one."""
    inner = getattr(part, "arguments", getattr(part, "over", ()))
    if hasattr(part, "type"):
        return part.name, _identity(part.type)
    definition = getattr(part, "definition", None)
    name = definition.key if definition else part.constructor.name if isinstance(part, Type) else str(part)
    return name, [_identity(each) for each in inner] if isinstance(inner, tuple) else []


class Definition(Constructor, Bulky):
    """It keeps the types and categories that its text names, as they were when it was made."""

    def __init__(self, text: Text, captured: dict[str, Value], key: str, group: dict[str, Definition]) -> None:
        self.text, self.captured, self.key, self.group = text, captured, f"{key} {text.name}", group
        self.name, self.abbreviations, self.parameters = text.name, [], []
        self.is_category, self.definition = text.body is None, self
        self._instances: dict[tuple[Any, ...], Instance] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return definition_of, (
            self.name,
            tuple(each.text for each in self.group.values()),
            self.captured,
            self.key.partition(" ")[0],
        )

    def __str__(self) -> str:
        parameters = ", ".join(f"{name}: {' '.join(kind.place.text.split())}" for name, kind in self.text.parameters)
        return f"{self.name}({parameters})" if parameters else self.name

    @cached_property
    def exports(self) -> dict[str, list[Node]]:
        return exported_names(self.text.nodes)

    @cached_property
    def reach(self) -> list[Definition]:
        """It and the definitions that it is built from."""
        direct = (getattr(value.raw, "definition", None) for value in self.captured.values())
        return list(
            dict.fromkeys([self, *self.group.values(), *(other for each in direct if each for other in each.reach)])
        )

    def may_export(self, name: str) -> bool:
        return name in self.exports or name in STANDARD_NAMES

    def names_for(self, arguments: Sequence[Any]) -> dict[str, Binding]:
        given = (a.raw if isinstance(a, Constant) else Value(c.TYPE, a) for a in arguments)
        names = {**self.captured, **{name: Value(CONSTRUCTOR, each) for name, each in self.group.items()}}
        names |= zip((name for name, _ in self.text.parameters), given, strict=False)
        for name, each in self.group.items():
            if not each.text.parameters and (each is not self or () in self._instances):
                names[name] = each.made(()) if each.is_category else Value(c.TYPE, each())
        return {name: Binding(None, value) for name, value in names.items()}

    def __call__(self, *arguments: Any) -> Instance:
        if arguments not in self._instances:
            self._instances[arguments] = T = Instance(self, arguments)
            try:
                T.build()
            except BaseException:
                del self._instances[arguments]
                raise
        return self._instances[arguments]

    def made(self, arguments: tuple[Any, ...]) -> Value:
        if self.is_category:
            return Value(c.CATEGORY, Category(self.name, arguments, self))
        T = self(*arguments)
        if T.domain is not None and not T.is_checked:
            T.is_checked = True
            try:
                with statement() as run:
                    check_exports(run, T, is_quiet=True)
                    T.capsules[0].variables(run)
            except BaseException:
                T.is_checked = False
                raise
        return Value(c.TYPE, T)

    def applied(self, run: Evaluator, nodes: Sequence[Node], scope: Scope | None) -> Value:
        """The type or the category for these arguments."""
        if len(nodes) != len(self.text.parameters):
            raise WrongType(f"`{self.name}` is written {self}.")
        arguments: list[Any] = []
        for (_, kind), node in zip(self.text.parameters, nodes, strict=True):
            capsule = Capsule(Formal("%"), self.names_for(arguments))
            capsule.owner.is_formal = False
            if self.takes_type(kind):
                T = type_of(run, node, scope)
                if not capsule.evaluated(lambda inside, part, _, T=T: satisfies(inside, T, part, None), kind):  # type: ignore[misc]
                    wanted = " ".join(kind.place.text.split())
                    raise WrongType(f"{self.name} needs a type that has {wanted}, and {T} does not.", place=node.place)
                arguments.append(T)
            else:
                T = capsule.type(kind)
                value = convert(run.aimed(node, scope, T), T)
                arguments.append(Constant(printed(value).replace(", ", ","), value))
        return self.made(tuple(arguments))

    def takes_type(self, kind: Node) -> bool:
        """Whether what stands after the colon of a parameter is a category."""
        return is_category(kind, self.captured | {name: Value(CONSTRUCTOR, each) for name, each in self.group.items()})

    def instances_for(self, name: str, types: Sequence[Type]) -> Iterator[OwnType]:
        """Those whose parameters can be read off the types of the arguments in a call of this export."""
        if self.is_category:
            return
        if not self.text.parameters:
            yield self()
            return
        for kind in self.exports.get(name, ()):
            sources, found = mapping_in(kind)[0] or (), dict[str, list[Any]]()
            for source, T in zip(sources, types, strict=True) if len(sources) == len(types) else ():
                self._read_off(source, T, found)
            for parameter, category in self.text.parameters[::-1]:
                for T in found.get(parameter, [])[:1]:
                    self._read_off_category(category, T, found)
            choices = [_enlargements(found.get(parameter, [])) for parameter, _ in self.text.parameters]
            if instance := next(filter(None, map(self._tried, product(*choices))), None):
                yield instance

    def _read_off(self, node: Node, T: Any, found: dict[str, list[Any]]) -> None:
        match node:
            case syntax.Name(_, name):
                found.setdefault(name, []).append(T)
            case syntax.Apply(_, syntax.Name(_, name), parts) if isinstance(T, Type):
                own = self.captured.get(name)
                if T.constructor is (own.raw if own else CONSTRUCTORS.get(name)):
                    for part, argument in zip(parts, T.arguments, strict=False):
                        self._read_off(part, argument, found)
                elif len(parts) == 1 and T.base is not T and T.constructor not in (c.List, c.Vector):
                    self._read_off(parts[0], T.base, found)

    def _read_off_category(self, node: Node, T: Any, found: dict[str, list[Any]]) -> None:
        """With A : IndexedAggregate(Integer, S), the type for A tells that for S."""
        for part in syntax.descendants(node):
            if isinstance(part, syntax.Apply) and isinstance(T, Type) and part.head.place.text != "Join":
                name, over = part.head.place.text, [*[c.INTEGER] * (len(part.arguments) == 2), T.base]
                claimed = (each.over for each in getattr(T, "categories", ()) if each.name == name)
                for argument, U in zip(part.arguments, next(claimed, over), strict=False):
                    if isinstance(argument, syntax.Name):
                        found[argument.text] = [U]

    def _tried(self, arguments: tuple[Any, ...]) -> OwnType | None:
        values = [
            Value(c.TYPE, a) if isinstance(a, Type) else a.raw if isinstance(a, Constant) else _plain(a)
            for a in arguments
        ]
        scope = Scope({str(i): Binding(None, value) for i, value in enumerate(values)}, None, is_call=False)
        with suppress(WrongType), statement() as run:
            found: OwnType = self.applied(
                run, [syntax.Name(self.text.place, name) for name in scope.bindings], scope
            ).raw
            return found
        return None

    def help(self) -> str:
        signatures = (f"    {name} : {kind.place.text}" for name, kinds in self.exports.items() for kind in kinds)
        return "\n".join(
            [f"{self} is a {'category' if self.is_category else 'domain or package'} of your own.", *signatures]
        )

    def shown(self, T: Instance) -> str:
        """What `)show` prints."""
        names = ", ".join(sorted(str(category).replace(str(T), "%") for category in T.categories)) or "none"
        signatures = (op.signature.text(T) for name in sorted(T.signatures) for op in T.operations(name))
        lines = [f"{T} is your own.", wrapped(f"Categories: {names}"), "Operations:"]
        return "\n".join([*lines, *(f"    {signature}" for signature in signatures)])

    def base_of(self, T: Type) -> Type:
        assert isinstance(T, Instance)
        return T.ring_below or T

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return ""


class _Indexed(Definition):
    """Its elements are applied by `elt`, and changed by `setelt!`."""

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value:
        return selected(run, "elt", (value, *indices), value.type, None)

    def set_element(self, run: Any, value: Value, indices: Sequence[Value], new: Value) -> Value:
        return selected(run, "setelt!", (value, *indices, new), value.type, None)


def is_category(node: Node, names: dict[str, Value]) -> bool:
    head = node.head if isinstance(node, syntax.Apply) else node
    if not isinstance(head, syntax.Name):
        return isinstance(node, syntax.With | syntax.Add)
    if own := names.get(head.text):
        return own.type is c.CATEGORY or (own.type is CONSTRUCTOR and own.raw.is_category)
    return head.text in categories.NAMES or head.text == "Type"


def _plain(argument: Any) -> Value:
    return c.symbol(argument) if isinstance(argument, str) else c.integer(argument)


def _enlargements(found: list[Any]) -> list[Any]:
    """The types to try for a parameter, the least first."""
    if not found or not all(isinstance(T, Type) for T in found):
        return [a for a in found[:1] if isinstance(a, Constant | int | str)]
    if (T := join_all(found)) is None:
        return []
    ring = c.INTEGER if T is c.NONE else as_ring(T)
    fields = [fractions_of(ring)] if isinstance(ring.domain, IntegralDomain) else []
    return list(
        dict.fromkeys([*([c.SYMBOL] if T.constructor in c.SYMBOLIC else [T] * (T is not c.NONE)), ring, *fields])
    )


@formula.register
def _(domain: Supplied, a: Member, notation: Notation) -> Layout:
    """By the domain's `coerce`. One that has none shows its representation."""
    (T,) = domain.recipe[1]
    assert isinstance(T, Instance)
    for operation in T.operations("coerce"):
        if operation.signature.types == (c.OUTPUT_FORM, T) and operation.implementation:
            return node_of(operation.implementation([Value(T, a)]).raw)
    return layout(a.content.type, a.content.raw, notation)
