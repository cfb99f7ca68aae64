"""What stands after `add`: the representation, variables, and the definitions of operations."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from bezout import limits
from bezout.errors import BadSyntax, NotSupported, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.control import Jump
from bezout.languages.axiom.runtime.evaluation import current
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.functions import call, value_of_body
from bezout.languages.axiom.runtime.state import UNBOUND, Binding, Scope, State
from bezout.languages.axiom.runtime.type_expressions import is_type_name, package_of, type_of
from bezout.languages.axiom.spad.formal import AmongFormals, Formal
from bezout.languages.axiom.spad.inside import Inside
from bezout.languages.axiom.spad.model import Context, Operation, OwnType, Signature
from bezout.languages.axiom.spad.notation import Head, head_of, mapping_in, name_of, statements_in
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import CONSTRUCTOR
from bezout.languages.axiom.values.types import Type, Value
from bezout.languages.session import Muted


@contextmanager
def statement() -> Iterator[Evaluator]:
    """The running statement. A ring that is read back from a pickle asks for its 0 and 1 outside of any."""
    token = current.set(current.get() or Evaluator(State(), Muted(), call))
    try:
        yield current.get()
    finally:
        current.reset(token)


@dataclass
class _Contents:
    """The statements that the conditions have left."""

    definitions: dict[str, list[tuple[Head, syntax.Define]]] = field(default_factory=dict)
    declarations: dict[str, list[Node]] = field(default_factory=dict)
    imports: list[Node] = field(default_factory=list)
    commands: list[Node] = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class Body:
    """The code of one operation."""

    capsule: Capsule
    signature: Signature
    head: Head
    node: syntax.Define

    def __call__(self, arguments: Sequence[Value]) -> Value:
        if (run := current.get()) is None:
            with statement():
                return self(arguments)
        capsule, (result, *types) = self.capsule, self.signature.types
        bindings = dict(zip(self.head.parameters, map(Binding, types, arguments), strict=True))
        limits.check(run.depth + 1, limits.CALL_DEPTH, "calls inside each other")
        run.depth, run.calls = run.depth + 1, run.calls + 1
        try:
            scope = Scope(bindings, capsule.variables(run), True, capsule.variable_names)
            value = value_of_body(Inside(capsule, run), self.node.body, scope, result)
        finally:
            run.depth -= 1
        return c.NOTHING if result is c.VOID else value


class Capsule(Context):
    """Each part is read at first need, since one part may depend on any other."""

    def __init__(self, owner: OwnType, names: dict[str, Binding], node: Node | None = None) -> None:
        self.owner, self.names, self.choices = owner, {**names, "%": Binding(None, Value(c.TYPE, owner))}, {}
        self.node, self.parent_node = node, None
        self._bodies: dict[str, list[Body]] = {}
        self._types: dict[str, Node] = {}
        self._reading: _Contents | None = None
        self._is_transparent = True

    parent_node: Node | None

    def __reduce__(self) -> tuple[Any, ...]:
        return _capsule_of, (self.owner, self.owner.capsules.index(self))  # type: ignore[attr-defined]

    def evaluator(self, caller: Evaluator) -> Inside:
        return (AmongFormals if self.owner.is_formal else Inside)(self, caller)

    def evaluated(self, function: Callable[[Inside, Node, Scope | None], Any], node: Node) -> Any:
        """Outside the operations: a type or a condition."""
        with statement() as run:
            names = (part.text for part in syntax.descendants(node) if isinstance(part, syntax.Name))
            needs_variables = not self.owner.is_formal and not self.variable_names.isdisjoint(names)
            return function(self.evaluator(run), node, self.variables(run) if needs_variables else None)

    def type(self, node: Node) -> Type:
        found: Type = self.evaluated(type_of, node)
        return found

    def holds(self, condition: Node) -> bool:
        return bool(self.evaluated(lambda run, node, scope: run.holds(node, scope), condition))

    def names_type(self, node: Node) -> bool:
        head = node.head if isinstance(node, syntax.Apply) else node
        if not isinstance(head, syntax.Name):
            return isinstance(node, syntax.Arrow)
        value = self.names.get(head.text, UNBOUND).value
        return value.type in (c.TYPE, CONSTRUCTOR) if value else head.text in self._types or is_type_name(head.text)

    def _is_type(self, node: Node) -> bool:
        """While a definition is checked, a parameter that is a value has a type as its stand-in too."""
        value = self.names.get(node.place.text, UNBOUND).value
        return self.names_type(node) and not (value and isinstance(value.raw, Formal) and value.raw.is_value)

    @cached_property
    def variable_names(self) -> frozenset[str]:  # type: ignore[override]
        """All that is assigned outside the operations, and is not a type."""
        names, types, waiting = set[str](), set[str](), list(statements_in(self.node))[::-1]
        while waiting:
            node = waiting.pop()
            if isinstance(node, syntax.If):
                waiting += [*statements_in(node.then), *statements_in(node.otherwise)][::-1]
            elif isinstance(node, syntax.Assign | syntax.Declare):
                target = node.target if isinstance(node, syntax.Assign) else node
                subject = target.subject if isinstance(target, syntax.Declare) else target
                found = {item.text for item in syntax.items_of(subject) if isinstance(item, syntax.Name)}
                if isinstance(node, syntax.Assign):
                    (types if self._is_type(node.value) or node.value.place.text in types else names).update(found)
        return frozenset(names)

    @property
    def contents(self) -> _Contents:
        if self._reading is None:
            self._reading = contents = _Contents()
            for node in statements_in(self.node, self.holds):
                self._file(node, contents)
            for cache in (self.choices, self._bodies, self.owner.found):  # Conditions saw only a part.
                cache.clear()
        return self._reading

    def _file(self, node: Node, contents: _Contents) -> None:
        match node:
            case syntax.Assign(_, syntax.Name(_, name), value) | syntax.Define(
                _, "==", syntax.Name(_, name), value
            ) if name == "Rep" or self._is_type(value):
                self._types[name] = value
                self._is_transparent &= name != "Rep" or isinstance(node, syntax.Assign)
            case syntax.Define(_, "==", head):
                found = head_of(head)
                contents.definitions.setdefault(found.name, []).append((found, node))
            case syntax.Declare(place, subject, kind):
                for item in syntax.items_of(subject):
                    contents.declarations.setdefault(name_of(item), []).append(kind)
                    if name_of(item) in self.variable_names:
                        contents.commands.append(syntax.Declare(place, item, kind))
            case syntax.Import(_, types):
                contents.imports += types
            case syntax.Assign() | syntax.Apply() | syntax.Loop() | syntax.If():
                contents.commands.append(node)
            case _:
                raise BadSyntax("this is not a definition.", "An operation is defined with `==`.", node.place)

    def binding(self, name: str) -> Binding:
        if name not in self.names and self.node and self.contents and name in self._types:
            node = self._types.pop(name)
            try:
                self.names[name] = Binding(None, Value(c.TYPE, self.type(node)))
            finally:
                self._types[name] = node
        if name == "Rep" and name not in self.names and self.parent:
            return Binding(None, Value(c.TYPE, self.parent))
        return self.names.get(name, UNBOUND)

    @cached_property
    def parent(self) -> Type | None:
        """The domain before `add`, whose operations this one inherits."""
        return self.type(self.parent_node) if self.parent_node else None

    @property
    def rep(self) -> Type | None:
        value = (self.names.get("Rep") or self.binding("Rep")).value
        return value.raw if value else None

    @property
    def is_transparent(self) -> bool:
        return self.rep is not None and self._is_transparent

    @cached_property
    def records(self) -> frozenset[int]:  # type: ignore[override]
        fields = dict(self.rep.arguments) if self.rep and self.rep.constructor is c.Record else {}
        found = set[int]()
        for _, definition in (pair for group in self.contents.definitions.values() for pair in group):
            nodes = list(syntax.descendants(definition))
            selections = ([part.place.text for part in syntax.children(a)] for a in nodes if type(a) is syntax.Apply)
            names = {texts[0] for texts in selections if texts[-1] in fields}
            assignments = (a for a in nodes if isinstance(a, syntax.Assign) and isinstance(a.value, syntax.List))
            found |= {id(a) for a in assignments if a.target.place.text in names}
        return frozenset(found)

    def imported(self) -> list[Type]:
        inner = (
            node for _, definitions in self.contents.definitions.items() for _, definition in definitions
            for node in syntax.descendants(definition) if isinstance(node, syntax.Import)
        )  # fmt: skip
        nodes = [*self.contents.imports, *(kind for node in inner for kind in node.types)]
        given = [value.raw for _, value in self.names.values() if value and value.type is c.TYPE]
        return [*(self.evaluated(package_of, node) for node in nodes), *given, *filter(None, [self.rep])]

    def variables(self, run: Evaluator) -> Scope | None:
        """They belong to the session, which saves them. What they were computed with counts for each call."""
        if not self.contents.commands:
            return None
        table = run.state.variables
        if self not in table:
            scope, inside = Scope({}, None, is_call=True), Inside(self, run)
            table[self] = scope, frozenset()
            try:
                for command in self.contents.commands:
                    inside.value(command, scope)
            except BaseException as error:
                del table[self]
                raise error.misplaced() if isinstance(error, Jump) else error from None
            table[self] = scope, frozenset(run.uses)
        run.uses |= table[self][1]
        return table[self][0]

    def local_operations(self, name: str) -> list[Operation]:
        exported = self.owner.signatures.get(name, ())
        return [Operation(body.signature, body) for body in self.bodies(name) if body.signature not in exported]

    def bodies(self, name: str) -> list[Body]:
        """The definitions of this name. Of two for one signature, the later counts."""
        if name not in self._bodies:
            written = [
                (head, node, self._written_types(head)) for head, node in self.contents.definitions.get(name, ())
            ]
            matches = [self._matches(head, types) for head, _, types in written]
            claimed = {found[0].types for found in matches if len(found) == 1}
            bodies: dict[tuple[Any, ...], Body] = {}
            for (head, node, types), found in zip(written, matches, strict=True):
                free = [signature for signature in found if signature.types not in claimed] or found
                signature = self._chosen(free, node) if found else self._local(head, node, types)
                if signature.types in bodies and len(found) > 1 and node in statements_in(self.node):
                    raise self._ambiguous(found, node)
                earlier = bodies.get(signature.types)
                if not (earlier and self._is_generic(earlier.head) and not self._is_generic(head)):
                    bodies[signature.types] = Body(self, signature, head, node)
            self._bodies[name] = list(bodies.values())
        return self._bodies[name]

    def _is_generic(self, head: Head) -> bool:
        """For R = Integer, r*a and n*a have one signature. The second is often written in terms of the first."""
        names = (node.text for node in self._type_nodes(head) if isinstance(node, syntax.Name))
        return any(getattr(self.binding(name).value, "raw", None) in self.owner.arguments for name in names)

    def _written_types(self, head: Head) -> tuple[Type | None, ...]:
        return tuple(self.type(node) if node else None for node in self._type_nodes(head))

    def _type_nodes(self, head: Head) -> list[Node | None]:
        """A parameter may have been declared on a line of its own."""
        declared = (self.contents.declarations.get(name, [None])[-1] for name in ("", *head.parameters))
        return [node or earlier for node, earlier in zip(head.types, declared, strict=True)]

    def _matches(self, head: Head, types: tuple[Type | None, ...]) -> list[Signature]:
        declared = [signature_of(self, head.name, node) for node in self.contents.declarations.get(head.name, ())]
        known = {s.types: s for s in (*declared, *self.owner.signatures.get(head.name, ()))}

        def fitting(given: Sequence[Type | None]) -> list[Signature]:
            alike = (s for s in known.values() if len(s.types) == len(given))
            return [
                s
                for s in alike
                if all(T in (None, U) or self._are_one(T, U) for T, U in zip(given, s.types, strict=True))
            ]

        return fitting(types) or fitting([T if node else None for T, node in zip(types, head.types, strict=True)])

    def _are_one(self, T: Type | None, U: Type) -> bool:
        return (
            U is self.owner
            and self.is_transparent
            and T is self.rep
            and T not in c.INTEGERS
            and not self.owner.arguments
        )

    def _chosen(self, found: list[Signature], node: syntax.Define) -> Signature:
        """A primitive comes before what can be derived, and then % before NNI before other types."""
        signatures = self.owner.signatures.get(found[0].name, ())
        derived = {s.types for s in signatures if s.is_derived}
        primitives = [s for s in found if s.types not in derived]
        if len(primitives) > 1:
            raise self._ambiguous(primitives, node)
        return max(primitives or found, key=lambda s: (s.types.count(self.owner), s.types.count(c.NNI)))

    def _ambiguous(self, found: list[Signature], node: syntax.Define) -> WrongType:
        usages = "\n".join(f"    {signature.text(self.owner)}" for signature in found)
        remedy = f"Declare the types, as in f(a : %) : Integer == ... It may be:\n{usages}"
        return WrongType(f"it is not clear which `{found[0].name}` this defines.", remedy, node.head.place)

    def _local(self, head: Head, node: syntax.Define, types: tuple[Type | None, ...]) -> Signature:
        if not all(types[1:]):
            if head.name in self.owner.signatures:
                raise self.wrong_signature(head.name, node)
            remedy = "Export it after `with`. For a local function write its types: f(n : Integer) : Integer == ..."
            raise WrongType(f"`{head.name}` is not exported by {self.owner}.", remedy, node.head.place)
        return Signature(head.name, lambda: types, node.head.place, is_constant=head.is_constant)

    def wrong_signature(self, name: str, node: syntax.Define) -> WrongType:
        usages = dict.fromkeys(f"    {signature.text(self.owner)}" for signature in self.owner.signatures[name])
        remedy = "\n".join([f"{self.owner} exports:", *usages])
        return WrongType(f"this definition fits no signature of `{name}`.", remedy, node.head.place)


def signature_of(capsule: Capsule, name: str, node: Node, **facts: Any) -> Signature:
    sources, result = mapping_in(node)
    if any(isinstance(source, syntax.Declare) for source in sources or ()):
        raise NotSupported("a signature names only types, and no parameters.", place=node.place)
    read = partial(_types_of, capsule, (result, *(sources or ())))
    return Signature(name, read, node.place, is_constant=sources is None, **facts)


def _types_of(capsule: Capsule, nodes: Sequence[Node]) -> tuple[Type, ...]:
    return tuple(map(capsule.type, nodes))


def _capsule_of(owner: Any, index: int) -> Capsule:
    capsule: Capsule = owner.capsules[index]
    return capsule
