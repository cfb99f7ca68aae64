"""Pygments lexers, which nbconvert finds through entry points."""

from __future__ import annotations

from typing import Any, ClassVar

from pygments.lexer import RegexLexer
from pygments.token import Comment, Keyword, Name, Number, Operator, String, Text

from bezout_kernel import syntax

_TOKENS = {
    "comment": Comment,
    "string": String,
    "keyword": Keyword,
    "type": Name.Builtin,
    "command": Comment.Preproc,
    "number": Number,
    "function": Name.Function,
    "operator": Operator,
    "name": Name,
}


def _rules(language: str) -> dict[str, list[Any]]:
    rules = syntax.rules(language)
    found = [(f"{start}(?s:{end[0]}|.*)" if end else start, _TOKENS[kind]) for kind, start, *end in rules]
    return {"root": [*found, (r"(?s:.)", Text)]}


class SingularLexer(RegexLexer):  # type: ignore[misc]
    name = "Singular"
    aliases: ClassVar = ["singular"]
    filenames: ClassVar = ["*.sing"]
    tokens = _rules("singular")


class AxiomLexer(RegexLexer):  # type: ignore[misc]
    name = "Axiom"
    aliases: ClassVar = ["axiom"]
    filenames: ClassVar = ["*.input"]
    tokens = _rules("axiom")
