"""Cutting text into tokens. Each knows its column, because indentation makes blocks."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from bezout.errors import BadSyntax, Place
from bezout.languages.axiom.syntax import plain_sums
from bezout.languages.pasted import Spelling, plain_text

KEYWORDS = frozenset(
    """and break by case else exquo for free has if in iterate local macro mod not or pretend quo rem repeat return
    then where while""".split()
)


class Incomplete(BadSyntax):
    """The text ends in the middle of a statement."""

    @property
    def name(self) -> str:
        return "BadSyntax"


class Token(NamedTuple):
    kind: str
    """name, integer, float, string, terms, command, unreadable or end. A sign or a keyword is its own kind."""

    text: str
    start: int
    end: int
    indent: int | None
    """Its column, if it is the first token of a line."""


_TOKEN = re.compile(
    r"""
      (?P<comment> (?:--|\+\+).* | ^[ \t]*\#(?!\ \w+\ ==)(?:(?:[ \#]|NBVAL_).*)?$ )
    | (?P<continuation> _[ \t]*\r?(?:\n|\Z) )
    | (?P<newline> \n )
    | (?P<command> ^[ \t]*\)[A-Za-z].* )
    | (?P<space> [ \t\r\f]+ )
    | (?P<float> (?<![^.]\.)[0-9]+\.(?:[0-9]*[eE][-+]?[0-9]+|[0-9]+|(?![.\w(%])) )
    | (?P<integer> [0-9]+(?:_(?:\r?\n[ \t]*)?[0-9]+)* )
    | (?P<name> (?:[^\W\d_]|%|_\S)(?:[^\W_]|[%?!']|_\S)* )
    | (?P<string> "(?:[^"_\n]|_[\s\S])*" )
    | (?P<sign> ==> | \+-> | == | => | := | :: | -> | <= | >= | ~= | \^= | \*\* | \.\. | /\\ | \\/
              | [-+*/^=<>()\[\]{},;:.@$\#|'~?] )
    | (?P<unreadable> . )
    """,
    re.VERBOSE | re.MULTILINE,
)
_SPELLING = Spelling(
    comment=r"(?:--|\+\+|^[ \t]*#(?! \w+ ==)[ #])[^\r\n]*|_\S",
    in_string=r'[^"_\r\n]|_\r\n|_[\s\S]',
    unequal="~=",
    joins_letters=False,
)
_DECIMALS = re.compile(r"\.[0-9]+(?:[eE][-+]?[0-9]+)?")
_ENDS = frozenset("name integer float string terms ) ] } ?".split())
"""After these a point selects, as in l.25. Anywhere else it starts a float."""
_MATCHING = re.compile(r"is(?:nt)?[ \t]*\[")
_ESCAPE = re.compile(r"_(?:\r?\n|(.))")
_ESCAPED_SIGN = re.compile(r"_(\W)")


def tokens(place: Place, joins_terms: bool) -> Iterator[Token]:
    """All tokens, and then one of the kind `end`. A run of plain terms may be joined into one, after a `+`."""
    plain = plain_text(place, _SPELLING)
    text, position, previous, refused_until = plain.text, 0, "", 0 if joins_terms else len(plain.text)
    line_start: int | None = 0
    while match := _TOKEN.match(text, position):
        kind, word, (start, position) = match.lastgroup or "", match[0], match.span()
        is_infix = word in ("+", "-") and previous in ("name", "integer") and line_start is None
        if is_infix and start >= refused_until and (run := plain_sums.RUN.match(text, start)):
            if KEYWORDS.isdisjoint(plain_sums.names_in(run[0])):
                yield Token("+", "+", *plain.span(start, position), None)
                yield Token("terms", run[0], *plain.span(start + (word == "+"), run.end()), None)
                position, previous = run.end(), "terms"
                continue
            refused_until = run.end()
        if word == "." and (previous not in _ENDS or line_start is not None) and (tail := _DECIMALS.match(text, start)):
            kind, word, position, match = "float", "0" + tail[0], tail.end(), tail
        if kind == "newline":
            line_start = match.end()
        elif kind == "command":
            yield Token(kind, word.strip(), *plain.span(start + word.index(")"), match.end()), 0)
        elif kind not in ("space", "comment", "continuation"):
            if (
                kind == "sign"
                or word in KEYWORDS
                or (previous in _ENDS and line_start is None and _MATCHING.match(text, start))
            ):
                kind = word
            elif kind == "string":
                word = _ESCAPE.sub(lambda escape: escape[1] or "", word[1:-1])
            elif word[0] == "_" and word[1:] in KEYWORDS:
                word = word[1:]
            elif "_" in word and kind != "unreadable":
                word = _ESCAPED_SIGN.sub(r"\1", word) if kind == "name" else re.sub(r"\D", "", word)
            indent = None if line_start is None else len(text[line_start:start].expandtabs())
            yield Token(kind, word, *plain.span(start, match.end()), indent)
            line_start, previous = None, kind
    end = place.start + len(place.text.rstrip())
    yield Token("end", "", end, end, -1)
