"""Definitions in one cell or file that refer to each other."""

from __future__ import annotations

from contextlib import suppress
from functools import lru_cache

from bezout.errors import BezoutError, Source
from bezout.languages.axiom import syntax
from bezout.languages.axiom.spad.notation import Text, text_of
from bezout.languages.axiom.syntax.macros import Macro
from bezout.languages.axiom.syntax.parser import Parser


def cycle_with(text: Text, macros: dict[str, Macro]) -> tuple[Text, ...]:
    """It and the definitions of its source that are made together with it.

    One that is needed before it stands there counts as leading back to the one that needs it.
    """
    texts, first = dict[str, Text](), dict[str, int]()
    for node in _definitions_in(text.place.source):
        with suppress(BezoutError):
            other = text_of(node, macros)
            if other and (other.body is None or isinstance(other.body, syntax.Add)):
                first.setdefault(other.name, other.place.start)
                if other.name not in texts or other.place.start < text.place.start:
                    texts[other.name] = other
    texts[text.name] = text
    named = {name: each.names & texts.keys() for name, each in texts.items()}

    def reached(start: str) -> set[str]:
        found, waiting = {start}, [start]
        while waiting:
            waiting += (new := named[waiting.pop()] - found)
            found |= new
        return found

    early = [(a, b) for a in texts for b in reached(a) if first.get(b, 0) > texts[a].place.start]
    for user, needed in early:
        named[needed].add(user)
    return tuple(texts[name] for name in sorted(reached(text.name)) if text.name in reached(name))


@lru_cache(maxsize=1)
def _definitions_in(source: Source) -> list[syntax.Define]:
    parser, found = Parser(source), []
    while parser.has_more():
        start = parser.position
        try:
            node, _ = parser.statement()
        except BezoutError:
            parser.skip_statement(start)
        else:
            found += [node] if isinstance(node, syntax.Define) and node.sign == "==" else []
    return found
