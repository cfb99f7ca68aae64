"""Definitions in one cell or file that refer to each other."""

from __future__ import annotations

from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from bezout.errors import BezoutError, Source
from bezout.languages.axiom import syntax
from bezout.languages.axiom.spad.notation import Text, text_of
from bezout.languages.axiom.syntax.macros import Macro
from bezout.languages.axiom.syntax.parser import Parser


class _Entry(NamedTuple):
    name: str
    start: int
    names: set[str]
    node: syntax.Define


def cycle_with(text: Text, macros: dict[str, Macro]) -> tuple[Text, ...]:
    """It and the definitions of its source that are made together with it.

    One that is needed before it stands there counts as leading back to the one that needs it.
    """
    entries, first = dict[str, _Entry](), dict[str, int]()
    for entry in _definitions_in(text.place.source):
        first.setdefault(entry.name, entry.start)
        if entry.name not in entries or entry.start <= text.place.start:
            entries[entry.name] = entry
    if text.name not in entries:
        return (text,)
    named = {name: {a.place.text for a in syntax.descendants(macro.body)} for name, macro in macros.items()}
    named |= {name: set(entry.names) for name, entry in entries.items()}

    def reached(start: str) -> set[str]:
        found, waiting = {start}, [start]
        while waiting:
            waiting += (new := (named[waiting.pop()] & named.keys()) - found)
            found |= new
        return found & entries.keys()

    for user, needed in [(a, b) for a in entries for b in reached(a) if first[b] > entries[a].start]:
        named[needed].add(user)
    cycle = (name for name in sorted(reached(text.name)) if text.name in reached(name))
    return tuple(filter(None, (text if name == text.name else text_of(entries[name].node, macros) for name in cycle)))


@lru_cache(maxsize=1)
def _definitions_in(source: Source) -> list[_Entry]:
    parser, found = Parser(source), []
    while parser.has_more():
        start = parser.position
        try:
            node, _ = parser.statement()
        except BezoutError:
            parser.skip_statement(start)
            continue
        with suppress(BezoutError):
            text = text_of(node, {}) if isinstance(node, syntax.Define) and node.sign == "==" else None
            if text and isinstance(node, syntax.Define) and (text.body is None or isinstance(text.body, syntax.Add)):
                found.append(_Entry(text.name, text.place.start, text.names, node))
    return found
