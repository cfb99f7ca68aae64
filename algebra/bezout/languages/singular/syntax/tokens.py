"""Cutting text into tokens."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from bezout.errors import BadSyntax, Place
from bezout.languages.pasted import SUPERSCRIPTS, Spelling, plain_text, unreadable_character

# The order matters. As in Singular, `1/2x` is a single token, a term; so `2/3^2` is 4/9.
# A line such as `# NBVAL_SKIP` or `### BEGIN SOLUTION` is a marker for nbval or nbgrader, and not the list `#`.
_TOKEN = re.compile(
    r"""
    (?P<skip>^[ \t]*\#(?:[#!]|[ \t]*[A-Za-z]{2})[^\n]*|\\?\n|[^\S\n]+|//[^\n]*|/\*.*?\*/)
    |(?P<name>(?:[A-Z]\w*::)?[A-Za-z@][A-Za-z0-9@_']*|[_\#])
    |(?P<decimal>(?:[0-9]+\.(?!\.)[0-9]*|(?<![\w)\]])\.[0-9]+)(?:e[+-]?[0-9]+)?)
    |(?P<term>[0-9]+(?:/[0-9]+[A-Za-z0-9]*|[A-Za-z][A-Za-z0-9]*))
    |(?P<integer>[0-9]+)
    |(?P<string>"(?:[^"\\]|\\.)*")
    |(?P<unclosed>(?:"|/\*).*)
    |(?P<sign>\+\+|--|\*\*|\.\.|->|[=!<>]=|<>|&&|\|\||[-+*/%^=<>!&|:;,.()\[\]{}`?$~])
    |(?P<unknown>.)
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)

# A long sum such as 3*x^2*y - 1/2x(1), between signs that bind no part of it.
_FACTOR = r"(?:[0-9]++(?:/[0-9]++)?+[A-Za-z0-9]*+|[A-Za-z]\w*+(?:\([0-9]++\))*+)(?:\^(?:[0-9]{1,6}+|\([0-9]{1,6}\)))?+"
_PRODUCT = rf"\s*+{_FACTOR}(?:\s*+\*\s*+{_FACTOR})*+"
_PLAIN_SUM = re.compile(rf"\s*+(?P<sum>-?{_PRODUCT}(?:\s*+[-+]{_PRODUCT}){{15,}}+)\s*+(?=[;,)\]]|\Z)", re.ASCII)
_BEFORE_PLAIN_SUM = {"=", ",", "(", "["}

_SPELLING = Spelling(
    comment=r"//[^\r\n]*|/\*[\s\S]*?(?:\*/|\Z)|^[ \t]*#(?:[#!]|[ \t]*[A-Za-z]{2})[^\r\n]*",
    in_string=r'[^"\\]|\\[\s\S]',
    unequal="!=",
)

SYNONYMS = {"**": "^", "<>": "!=", "&&": "and", "&": "and", "||": "or", "|": "or", "!": "not", "%": "mod"}
_WORD_SIGNS = {"and", "or", "not", "div", "mod"}


class Token(NamedTuple):
    """The kind of a sign is the sign itself, in one spelling. The last token is of the kind "end"."""

    kind: str
    text: str
    start: int
    end: int


def tokenize(place: Place) -> list[Token]:
    """Never fails: what cannot be read becomes a token that the parser refuses when it gets there."""
    tokens = []
    plain = plain_text(place, _SPELLING)
    # Unless the place starts a line, a `#` at its start is no marker.
    pad = "" if place.source.text[place.start - 1 : place.start] in "\n" else "{"
    for kind, match in _matches(pad + plain.text, len(pad)):
        text = match[kind]
        start, end = plain.span(match.start(kind) - len(pad), match.end(kind) - len(pad))
        if kind == "sign" or text in _WORD_SIGNS:
            kind = SYNONYMS.get(text, text)
        if kind == "^" and place.source.text[start] in SUPERSCRIPTS:
            kind = "superscript"
        tokens.append(Token(kind, text, start, end))
    end = tokens[-1].end if tokens else place.start
    return [*tokens, Token("end", "", end, end)]


def _matches(text: str, position: int) -> Iterator[tuple[str, re.Match[str]]]:
    last = ""
    while match := (last in _BEFORE_PLAIN_SUM and _PLAIN_SUM.match(text, position)) or _TOKEN.match(text, position):
        position, last = match.end(), match[0]
        if match.lastgroup != "skip":
            yield str(match.lastgroup), match


def string_value(token: Token) -> str:
    return re.sub(r"\\(.)", r"\1", token.text[1:-1], flags=re.DOTALL)


class Incomplete(BadSyntax):
    """The text ends too early; more of it could mend that."""

    @property
    def name(self) -> str:
        return "BadSyntax"


def unreadable(token: Token) -> BadSyntax:
    if token.kind == "unclosed":
        what, closing = ("string", '"') if token.text[0] == '"' else ("comment", "*/")
        return Incomplete(f"this {what} is never closed.", f"End it with {closing}")
    return unreadable_character(token.text)
