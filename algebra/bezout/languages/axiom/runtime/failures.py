"""The names that a failed statement was to set, and that have therefore kept their old meaning."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bezout.languages.axiom import syntax
from bezout.languages.axiom.syntax.tokens import Token

_SETTING = (":=", "==", "==>", ":")


def names_set_by(node: syntax.Node) -> Iterator[str]:
    """The global names that a statement assigns, defines or declares, leaving out what its functions do when called."""
    match node:
        case syntax.Define(_, "+->") | syntax.Typed():
            return
        case syntax.Define(_, _, target) | syntax.Declare(_, target):
            yield from names_in(target)
            return
        case syntax.Where(_, body):
            yield from names_set_by(body)
            return
        case syntax.Assign(_, target):
            yield from names_in(target)
    for child in syntax.children(node):
        yield from names_set_by(child)


def names_in(target: syntax.Node) -> Iterator[str]:
    """The names that the left side of an assignment sets, as a whole or in part."""
    match target:
        case syntax.Name(_, name):
            yield name
        case syntax.Operation(_, name) if name.isalpha():
            yield name
        case syntax.Apply(_, subject) | syntax.Declare(_, subject):
            yield from names_in(subject)
        case syntax.Tuple(_, items):
            for item in items:
                yield from names_in(item)


def names_meant_by(tokens: Sequence[Token]) -> Iterator[str]:
    """The names that unreadable statements seem to set: what stands first in a statement that has `:=` or `==`.

    A head such as `f(x)` with lines indented under it counts too, since it may be the `==` that is missing.
    """
    first_line = next((i for i, token in enumerate(tokens) if i and token.indent is not None), len(tokens))
    sign = next((i for i, token in enumerate(tokens) if token.kind in _SETTING), None)
    head = [token for token in tokens[: first_line if sign is None else sign] if token.kind != "macro"]
    if head and head[0].kind == "name" and (sign is not None or first_line < len(tokens)):
        yield head[0].text
    kinds = [token.kind for token in head]
    if sign is not None and (kinds[:1] == ["("] or kinds[1:2] == [","]):
        yield from (token.text for token in head if token.kind == "name")
    is_definition = any(token.kind in ("==", "==>") for token in tokens[:first_line])
    if sign is None or is_definition or (sign > first_line and tokens[0].kind == "name"):
        return
    for before, name, token in zip(tokens, tokens[1:], tokens[2:], strict=False):
        starts = name.indent is not None or before.kind in (";", "(", "then", "else", "repeat")
        if starts and name.kind == "name" and token.kind == ":=":
            yield name.text
