"""The names that a statement sets and uses, read from its tree, or from its tokens if it does not parse."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import fields
from itertools import pairwise

from bezout.errors import BezoutError, Place
from bezout.languages.singular import syntax
from bezout.languages.singular.runtime.spelling import spelt
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import KEYWORDS
from bezout.languages.singular.syntax.tokens import Token, tokenize


def targets(node: syntax.Statement) -> list[syntax.Expression]:
    """What the statement declares, assigns to or kills."""
    match node:
        case syntax.Assignment(_, found) | syntax.Declaration(_, _, found) | syntax.Command(_, "kill", found):
            return found
        case syntax.Increment(_, target) | syntax.RingDeclaration(_, target):
            return [target]
        case syntax.ProcDefinition(place, name):
            return [syntax.Name(place, name)]
    return []


def owner(target: syntax.Expression) -> syntax.Expression:
    """The variable that a target is a part of, or the target itself."""
    while isinstance(target, syntax.Index | syntax.Member):
        target = target.container if isinstance(target, syntax.Index) else target.record
    return target


def used(node: syntax.Statement) -> list[syntax.Expression]:
    """The expressions in the statement that may be names whose meaning it needs. Statements inside it are left out."""
    match node:
        case syntax.Command(_, "kill"):
            return []
        case syntax.RingDeclaration():
            return list(_names_in([node.coefficients, [getattr(block, "arguments", []) for block in node.blocks]]))
        case syntax.Loop(_, start, condition):
            started = [target.place.text for target in targets(start)] if start else []
            return [name for name in _names_in(condition) if name.place.text not in started]
        case syntax.Declaration():
            return list(_names_in([node.shape, node.values]))
        case syntax.Assignment():
            return list(_names_in([[each for each in node.targets if owner(each) is not each], node.values]))
    return list(_names_in([getattr(node, field.name) for field in fields(node)]))


def _names_in(part: object) -> Iterator[syntax.Expression]:
    match part:
        case list() | tuple():
            for each in part:
                yield from _names_in(each)
        case syntax.PlainSum(place, text):
            yield from (syntax.Name(place, word) for word in re.findall(r"(?<!\w)\w+(?:\(\d+\))*", text))
        case syntax.Call(_, syntax.Name(text="defined")):
            pass
        case syntax.Expression() | syntax.Link():
            if isinstance(part, syntax.Name | syntax.Call | syntax.Indirect):
                yield part
            yield from _names_in([getattr(part, field.name) for field in fields(part)])


def spelling(node: syntax.Expression, state: State) -> list[str]:
    """The names that an expression such as `f(1..2)` spells, if that can be told without calling anything."""
    if isinstance(node, syntax.Name):
        return [node.text.rpartition("::")[2]]
    inner = node.arguments if isinstance(node, syntax.Call) else [getattr(node, "inner", node)]
    calls = (each.callee.place.text for each in _names_in(inner) if isinstance(each, syntax.Call))
    if any(callee not in ("string", "size") for callee in calls):
        return []
    try:
        return spelt(node, state)()
    except BezoutError:
        return []


def set_by_tokens(tokens: list[Token]) -> Iterator[str]:
    """The names that a faulty statement seems to define, with "basering" if it declares a ring."""
    for piece in _pieces(tokens):
        words = [token.text for token in piece]
        words = words[1:] if words[:1] == ["static"] else words
        left = words[: words.index("=")] if "=" in words else []
        if len(words) > 1 and piece[0].kind == piece[1].kind == "name" and words[0] not in KEYWORDS:
            yield from ["basering"] * (words[0] in ("ring", "qring"))
            left = words[1:2] if words[0] == "proc" else (left or words)[1:]
        yield from _listed(left)


def _pieces(tokens: list[Token]) -> Iterator[list[Token]]:
    """The simple statements among the tokens, without those in the bodies of procedures."""
    piece: list[Token] = []
    braces = 0
    for token in tokens:
        if braces and token.text != "proc":
            braces += (token.kind == "{") - (token.kind == "}")
        elif token.kind in (";", "{", "}") or (piece and _starts_anew(piece[-1], token)):
            braces = int(token.kind == "{" and any(each.text == "proc" for each in piece))
            yield piece
            piece = [token] * (token.kind == "name")
        else:
            braces = 0
            piece.append(token)
    yield piece


def _starts_anew(before: Token, token: Token) -> bool:
    """A name right after a value shows that a `;` is missing."""
    return token.kind == "name" and before.kind in ("integer", "decimal", "term", "sum", "string", "]")


def _listed(words: list[str]) -> Iterator[str]:
    """The names of the variables in a list such as `a, L[1], f(2)`."""
    text = re.sub(r"\[[^\]]*\]|\.\w+", "", "".join(words)).lstrip("(")
    for each in text.split(","):
        if found := re.match(r"[A-Za-z@][\w@']*(\(\d+\))*", each):
            yield found[0]


def procedures_in(place: Place) -> list[str]:
    """The names after the word `proc` in a library's text, which need not parse."""
    tokens = tokenize(place)
    words = ["", *(token.text for token in tokens)]
    return [
        name
        for before, (word, name) in zip(words, pairwise(words[1:]), strict=False)
        if word == "proc" and before != "static"
    ]


def is_among(name: str, nodes: list[syntax.Expression]) -> bool:
    return any(each.place.text == name for each in _names_in(nodes))
