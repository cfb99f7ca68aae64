"""The parts of a definition, in all the ways in which they may be written."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from hashlib import sha256
from typing import NamedTuple

from bezout.errors import BadSyntax, Place
from bezout.languages.axiom import syntax
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.syntax.macros import Macro, expanded, macro_of
from bezout.languages.axiom.syntax.parser import spelt_out

_SPELLINGS = {"**": "^", "^=": "~=", "Zero": "0", "One": "1"}


class Text(NamedTuple):
    """Name(parameters) : exports == body, with its macros replaced. A category's exports are its body."""

    name: str
    parameters: tuple[tuple[str, Node], ...]
    exports: Node
    body: Node | None
    place: Place

    @property
    def nodes(self) -> list[Node]:
        parts = [*(kind for _, kind in self.parameters), self.exports, *filter(None, [self.body])]
        return [node for part in parts for node in syntax.descendants(part)]

    @property
    def names(self) -> set[str]:
        """All that it mentions, apart from its parameters."""
        return {node.text for node in self.nodes if isinstance(node, syntax.Name)} - dict(self.parameters).keys()

    def digest(self, context: str) -> str:
        """It does not depend on comments, spaces or places."""
        words = [self.name, context, *(name for name, _ in self.parameters)]
        for node in self.nodes:
            plain = (getattr(node, name, "") for name in ("text", "value", "sign", "signs", "name", "word", "exits"))
            words += [type(node).__name__, str(len(syntax.children(node)))]
            words += [str(part) for part in (*plain, getattr(node, "collects", "")) if not isinstance(part, Node)]
        return sha256("\n".join(words).encode(errors="replace")).hexdigest()


def text_of(node: syntax.Define, macros: dict[str, Macro]) -> Text | None:
    """None if the statement has not the form of a definition."""
    match node.head:
        case syntax.Declare(_, syntax.Apply(place, syntax.Name(_, name), given), exports):
            pass
        case syntax.Declare(_, syntax.Name(place, name), exports):
            given = ()
        case _:
            return None
    body, macros, declared = node.body, dict(macros), dict[str, Node]()
    while isinstance(body, syntax.Where):
        for item in statements_in(body.definitions):
            if isinstance(item, syntax.Define):
                head = item.head.subject if isinstance(item.head, syntax.Declare) else item.head
                macros.update([macro_of(syntax.Define(item.place, "==>", head, item.body))])
            elif isinstance(item, syntax.Declare):
                declared |= {name_of(each): item.type for each in syntax.items_of(item.subject)}
            else:
                return None
        body = body.body
    parameters = []
    for each in given:
        subject, kind = (each.subject, each.type) if isinstance(each, syntax.Declare) else (each, None)
        if not isinstance(subject, syntax.Name):
            return None
        unknown = syntax.Name(subject.place, "?")
        parameters.append((subject.text, _plain(kind or declared.get(subject.text, unknown), macros)))
    exports, body = _plain(exports, macros), _plain(body, macros)
    if isinstance(exports, syntax.Name) and exports.text == "Category":
        return Text(name, tuple(parameters), body, None, place)
    return Text(name, tuple(parameters), exports, body, place)


def _plain(node: Node, macros: dict[str, Macro]) -> Node:
    def spelt(part: Node) -> Node:
        return spelt(spelt_out(part)) if isinstance(part, syntax.Terms) else syntax.with_children(part, spelt)

    return spelt(expanded(node, dict(macros)))


def statements_in(node: Node | None, holds: Callable[[Node], bool] | None = None) -> Iterator[Node]:
    """With blocks opened, and with each `if` replaced by the branch that `holds` chooses."""
    if isinstance(node, syntax.Block):
        for item in node.items:
            yield from statements_in(item, holds)
    elif holds and isinstance(node, syntax.If) and not node.exits:
        yield from statements_in(node.then if holds(node.condition) else node.otherwise, holds)
    elif node is not None:
        yield node


def name_of(node: Node) -> str:
    """That of an operation: f, 0, "+" or _+."""
    if isinstance(node, syntax.Integer) and node.value in (0, 1):
        return str(node.value)
    if not isinstance(node, syntax.Name | syntax.String):
        raise BadSyntax("the name of an operation is needed here.", place=node.place)
    name = node.text.removeprefix("_")
    return _SPELLINGS.get(name, name)


def mapping_in(node: Node) -> tuple[tuple[Node, ...] | None, Node]:
    """The types of the parameters and of the result. A constant has None for the former."""
    if not isinstance(node, syntax.Arrow):
        return None, node
    is_constant = isinstance(node.source, syntax.Name) and node.source.text == "constant"
    return None if is_constant else syntax.items_of(node.source), node.target


class Head(NamedTuple):
    """The left side of a definition in a capsule. Each type is None if it is not written."""

    name: str
    parameters: tuple[str, ...]
    types: tuple[Node | None, ...]
    """That of the result comes first."""
    is_constant: bool


def head_of(node: Node) -> Head:
    node, result = _regrouped(node), None
    if isinstance(node, syntax.Declare):
        result, node = node.type, node.subject
    operands: tuple[Node, ...] | None
    match node:
        case syntax.Operation(_, name, operands):
            pass
        case syntax.Logic(_, name, left, right):
            operands = left, right
        case syntax.Apply(place, head, operands) if place.text[len(head.place.text) :].startswith("."):
            name, operands = "elt", (head, *operands)
        case syntax.Apply(_, head, operands):
            name = name_of(head)
        case _:
            name, operands = name_of(node), None
    names, types = [], [result]
    for operand in operands or ():
        subject, kind = (operand.subject, operand.type) if isinstance(operand, syntax.Declare) else (operand, None)
        if not isinstance(subject, syntax.Name) or subject.text in names:
            raise BadSyntax("in a domain, each parameter of an operation is a name of its own.", place=operand.place)
        names.append(subject.text)
        types.append(kind)
    return Head(name, tuple(names), tuple(types), operands is None)


def _regrouped(node: Node) -> Node:
    """In Spad, `:` binds more tightly than an operator: n : Integer * x : % declares n and x."""
    if not isinstance(node, syntax.Declare):
        return node
    place, subject = node.place, _regrouped(node.subject)
    if isinstance(node.type, syntax.Operation) and len(node.type.operands) == 2:
        kind, right = node.type.operands
        return syntax.Operation(place, node.type.sign, (syntax.Declare(place, subject, kind), right))
    is_enclosed = ")" in place.source.text[node.subject.place.end : node.type.place.start]
    if isinstance(subject, syntax.Operation) and isinstance(subject.operands[-1], syntax.Name) and not is_enclosed:
        *front, last = subject.operands
        return syntax.Operation(place, subject.sign, (*front, syntax.Declare(last.place, last, node.type)))
    return syntax.Declare(place, subject, node.type)
