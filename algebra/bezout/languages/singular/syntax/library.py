"""Finding the parts of a library. Nothing inside a procedure is parsed, so this is quick and forgives much."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache

from bezout.errors import BadSyntax, Place, Source
from bezout.languages.singular.syntax import Parameter, ProcDefinition

_COMMENT = r"//[^\n]*+|/\*(?s:.*?)\*/"
_GAP = rf"(?:[\s;]++|{_COMMENT})*+"
_STRING = r'"(?:[^"\\]++|\\[\s\S])*+"'
_SKIPPED = re.compile(rf"(?:[\s;\ufeff]++|{_COMMENT}|^[\#/](?!\*)[^\n]*+)*+", re.MULTILINE)
_HEADER = re.compile(r'(version|category|info|url)\s*=+\s*"((?:[^"\\]++|\\[\s\S]|"(?![ \t]*(?:\s*;|//|\n|\Z)))*+)"')
_NEED = re.compile(r'LIB\s*(\()?\s*"(?P<name>[^"\n]*)"(?(1)\s*\))')
_HEAD = re.compile(
    rf"(?P<static>static\s+)?proc\s+(?P<name>[\w@']+)(?:\s++|{_COMMENT})*+"
    rf"(?:\((?P<parameters>(?:{_COMMENT}|[^()]|\([^()]*\))*+)\))?{_GAP}"
)
# A help text ends at a quote that the body follows. One that is never closed ends at a brace that starts a line.
_END_OF_HELP = re.compile(rf'\\[\s\S]|(?P<closed>"){_GAP}\{{')
_LEADING_BRACE = re.compile(r"^[ \t]*\{", re.MULTILINE)
_NEXT_PROCEDURE = re.compile(r"\}" + _GAP + r"^(?:example\s*\{|(?:static\s+)?proc\s)", re.MULTILINE)
_EXAMPLE = re.compile(rf"{_GAP}examples?{_GAP}\{{")
_UP_TO_BRACE = re.compile(rf'(?:[^{{}}"/]++|{_STRING}|{_COMMENT}|/)*+([{{}}])')
_PARAMETER = re.compile(rf"{_COMMENT}|(?P<words>[^\s,/][^,/]*?)(?=\s*(?:[,/]|\Z))")


@dataclass
class Contents:
    """The strings of a library's header, the libraries that it needs, and its procedures."""

    header: dict[str, str] = field(default_factory=dict)
    needs: dict[str, Place] = field(default_factory=dict)
    procedures: dict[str, ProcDefinition] = field(default_factory=dict)


@lru_cache(maxsize=256)
def contents_of(source: Source) -> Contents:
    text, found, position = source.text, Contents(), 0
    while (gap := _SKIPPED.match(text, position)) and (position := gap.end()) < len(text):
        if match := _HEAD.match(text, position):
            procedure = found.procedures[match["name"]] = _procedure(source, match)
            position = procedure.place.end
        elif match := _NEED.match(text, position):
            found.needs[match["name"]], position = Place(source, *match.span()), match.end()
        elif match := _HEADER.match(text, position):
            found.header[match[1]], position = _unescaped(match[2]), match.end()
        elif match := _EXAMPLE.match(text, position):
            position = _block(source, match.end()).end + 1
        else:
            place = Place(source, position, position + len(text[position:].partition("\n")[0]))
            raise BadSyntax("a library holds only its header, `LIB` lines and procedures.", place=place)
    return found


def _procedure(source: Source, head: re.Match[str]) -> ProcDefinition:
    help_text, start = _help(source, head)
    last = body = _block(source, start)
    example = None
    if match := _EXAMPLE.match(source.text, body.end + 1):
        last = example = _block(source, match.end())
    place = Place(source, head.start(), last.end + 1)
    return ProcDefinition(
        place, head["name"], _parameters(source, head), help_text, body, example, bool(head["static"])
    )


def _help(source: Source, head: re.Match[str]) -> tuple[str, int]:
    """The help text, and the position at which the body starts."""
    text, start = source.text, head.end()
    if text.startswith("{", start):
        return "", start + 1
    if text.startswith('"', start):
        start += 1
        end = next((match for match in _END_OF_HELP.finditer(text, start) if match["closed"]), None)
        if end and not _NEXT_PROCEDURE.search(text, start, end.start()):
            return _unescaped(text[start : end.start()]), end.end()
    if end := _LEADING_BRACE.search(text, start):
        return _unescaped(text[start : end.start()]), end.end()
    raise BadSyntax("this procedure has no body in braces.", place=Place(source, *head.span("name")))


def _parameters(source: Source, head: re.Match[str]) -> list[Parameter]:
    """A faulty one gets a type that does not exist, and so is an error of each call."""
    if head["parameters"] is None:
        return [Parameter(Place(source, *head.span("name")), "list", "#")]
    matches = _PARAMETER.finditer(source.text, *head.span("parameters"))
    return [
        Parameter.of(Place(source, *match.span()), match["words"].replace("#", " #").split())
        for match in matches
        if match["words"]
    ]


def _block(source: Source, start: int) -> Place:
    """What stands between the brace before `start` and its partner."""
    position, braces = start, 1
    while braces:
        if not (match := _UP_TO_BRACE.match(source.text, position)):
            raise BadSyntax("this `{` is never closed.", "Add the matching `}`.", Place(source, start - 1, start))
        position, braces = match.end(), braces + (1 if match[1] == "{" else -1)
    return Place(source, start, position - 1)


def _unescaped(text: str) -> str:
    return re.sub(r"\\(.)", r"\1", text, flags=re.DOTALL)
