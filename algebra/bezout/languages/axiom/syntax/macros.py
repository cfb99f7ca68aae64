"""Macros, which are replaced in a statement's tree before it is evaluated."""

from __future__ import annotations

from dataclasses import dataclass

from bezout import limits
from bezout.errors import BadSyntax
from bezout.languages.axiom import syntax
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.syntax.parser import spelt_out


@dataclass(frozen=True)
class Macro:
    parameters: tuple[str, ...] | None
    body: Node


def macro_of(node: syntax.Define) -> tuple[str, Macro]:
    match node.head:
        case syntax.Name(_, name):
            return name, Macro(None, node.body)
        case syntax.Apply(_, syntax.Name(_, name), arguments):
            names = tuple(argument.text for argument in arguments if isinstance(argument, syntax.Name))
            if len(names) == len(arguments):
                return name, Macro(names, node.body)
    raise BadSyntax("a macro is a name, or a name with names as parameters.", "square(a) ==> a*a", node.head.place)


def expanded(node: Node, macros: dict[str, Macro], depth: int = 0) -> Node:
    """A macro that is defined in a block is added to `macros` until the block ends."""
    limits.check(depth, limits.NESTING, "macros inside each other")
    match node:
        case syntax.Define(_, "==>"):
            macros.update([macro_of(node)])
            return syntax.Block(node.place, ())
        case syntax.Name(_, name) if name in macros and macros[name].parameters is None:
            return expanded(macros[name].body, macros, depth + 1)
        case syntax.Apply(_, syntax.Name(_, name), arguments) if name in macros and (
            (parameters := macros[name].parameters) is not None
        ):
            if len(arguments) != len(parameters):
                message = f"the macro `{name}` is written {name}({', '.join(parameters)})."
                raise BadSyntax(message, place=node.place)
            body = _substituted(macros[name].body, dict(zip(parameters, arguments, strict=True)))
            return expanded(body, macros, depth + 1)
        case syntax.Where(place, body, definitions):
            macros = dict(macros)
            items = definitions.items if isinstance(definitions, syntax.Block) else (definitions,)
            definitions = syntax.Block(place, tuple([expanded(item, macros, depth) for item in items]))
            return syntax.Where(place, expanded(body, macros, depth), definitions)
        case syntax.Add(place, parent, capsule):  # A domain must know its Rep, even if that is a macro.
            macros = dict(macros)
            items = capsule.items if isinstance(capsule, syntax.Block) else (capsule,)
            items = tuple([expanded(item, macros, depth) for item in items])
            if "Rep" in macros:
                rep = syntax.Name(macros["Rep"].body.place, "Rep")
                items = (syntax.Define(rep.place, "==", rep, expanded(rep, macros, depth)), *items)
            return syntax.Add(place, parent and expanded(parent, macros, depth), syntax.Block(place, items))
        case syntax.Terms():
            return node if node.names.isdisjoint(macros) else expanded(spelt_out(node), macros, depth)
        case syntax.Block(_, items) if not all(isinstance(a, syntax.Define) and a.sign == "==>" for a in items):
            macros = dict(macros)
    return syntax.with_children(node, lambda child: expanded(child, macros, depth))


def _substituted(node: Node, arguments: dict[str, Node]) -> Node:
    if isinstance(node, syntax.Terms):
        node = spelt_out(node)
    if isinstance(node, syntax.Name):
        return arguments.get(node.text, node)
    return syntax.with_children(node, lambda child: _substituted(child, arguments))
