"""The tree of a program. Types are expressions like any other."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from flint import fmpz

from bezout.errors import Place


@dataclass(slots=True)
class Node:
    place: Place


@dataclass(slots=True)
class Integer(Node):
    value: fmpz


@dataclass(slots=True)
class Float(Node):
    text: str


@dataclass(slots=True)
class String(Node):
    text: str


@dataclass(slots=True)
class Name(Node):
    text: str


@dataclass(slots=True)
class Quoted(Node):
    """'x"""

    text: str


@dataclass(slots=True)
class Apply(Node):
    """f(a, b), f a or f.a: a call, an index or a field."""

    head: Node
    arguments: tuple[Node, ...]


@dataclass(slots=True)
class Operation(Node):
    sign: str
    operands: tuple[Node, ...]


@dataclass(slots=True)
class Sum(Node):
    """a + b - c + ..., kept flat so that its length costs no depth. `signs[i]` follows `terms[i]`."""

    terms: tuple[Node, ...]
    signs: tuple[str, ...]


@dataclass(slots=True)
class Terms(Node):
    """A long run of plain terms, with its signs. It gets its `tree` only if one of its `names` has a meaning."""

    text: str
    names: frozenset[str]
    tree: Node | None = None


@dataclass(slots=True)
class Logic(Node):
    sign: str
    left: Node
    right: Node


@dataclass(slots=True)
class Match(Node):
    """subject is [a, :b], or the same with `isnt`."""

    sign: str
    subject: Node
    pattern: Node


@dataclass(slots=True)
class Typed(Node):
    """subject::T, subject@T, subject$T, subject case T or subject pretend T."""

    sign: str
    subject: Node
    type: Node


@dataclass(slots=True)
class Has(Node):
    subject: Node
    category: Node


@dataclass(slots=True)
class With(Node):
    """A category, with further exports."""

    base: Node | None
    exports: Node


@dataclass(slots=True)
class Add(Node):
    """Definitions that are added to a parent domain, or as defaults to a category."""

    parent: Node | None
    capsule: Node


@dataclass(slots=True)
class Import(Node):
    types: tuple[Node, ...]


@dataclass(slots=True)
class Arrow(Node):
    source: Node
    target: Node


@dataclass(slots=True)
class Segment(Node):
    low: Node
    high: Node | None


@dataclass(slots=True)
class Tuple(Node):
    items: tuple[Node, ...]


@dataclass(slots=True)
class List(Node):
    items: tuple[Node, ...]


@dataclass(slots=True)
class SuchThat(Node):
    subject: Node
    condition: Node


@dataclass(slots=True)
class For(Node):
    name: str
    source: Node


@dataclass(slots=True)
class While(Node):
    condition: Node


@dataclass(slots=True)
class Filter(Node):
    condition: Node


@dataclass(slots=True)
class Loop(Node):
    """The clauses advance side by side. A loop that `collects` is a list comprehension."""

    clauses: tuple[Node, ...]
    body: Node
    collects: bool


@dataclass(slots=True)
class Block(Node):
    items: tuple[Node, ...]


@dataclass(slots=True)
class If(Node):
    """`exits` marks `condition => then`, which leaves the block."""

    condition: Node
    then: Node
    otherwise: Node | None
    exits: bool = False


@dataclass(slots=True)
class Jump(Node):
    word: str
    value: Node | None


@dataclass(slots=True)
class Declare(Node):
    subject: Node
    type: Node


@dataclass(slots=True)
class Reach(Node):
    """free a, b or local a, b."""

    word: str
    names: tuple[Node, ...]


@dataclass(slots=True)
class Assign(Node):
    target: Node
    value: Node


@dataclass(slots=True)
class Define(Node):
    """head == body, head ==> body or head +-> body."""

    sign: str
    head: Node
    body: Node


@dataclass(slots=True)
class Where(Node):
    body: Node
    definitions: Node


@dataclass(slots=True)
class Command(Node):
    text: str


def _parts(node: Node) -> dict[str, Any]:
    parts = {name: getattr(node, name) for name in type(node).__dataclass_fields__}
    return {
        name: part
        for name, part in parts.items()
        if isinstance(part, Node) or (isinstance(part, tuple) and part and isinstance(part[0], Node))
    }


def children(node: Node) -> list[Node]:
    return [child for part in _parts(node).values() for child in (part if isinstance(part, tuple) else [part])]


def descendants(node: Node) -> Iterator[Node]:
    """The node and all below it."""
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        waiting += children(node)


def with_children(node: Node, change: Callable[[Node], Node]) -> Node:
    """A copy in which each child is changed, in the order of the text."""
    changed: dict[str, Any] = {
        name: tuple([change(item) for item in part]) if isinstance(part, tuple) else change(part)
        for name, part in _parts(node).items()
    }
    return replace(node, **changed) if changed else node


def items_of(node: Node) -> tuple[Node, ...]:
    return node.items if isinstance(node, Tuple) else (node,)
