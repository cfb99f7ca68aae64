"""Pygments lexers, which nbconvert finds through entry points. They share their rules with JupyterLab's editor.

In syntax.json a rule is a kind of token and a pattern that both Python and JavaScript read alike. A third entry is the
pattern for the rest of a token that may go on over several lines.
"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any, ClassVar

from pygments.lexer import RegexLexer
from pygments.token import Comment, Keyword, Name, Number, Operator, String, Text

_SYNTAX = json.loads((Path(__file__).parent / "labextension/static/syntax.json").read_text(encoding="utf-8"))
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
    rules = _SYNTAX[language]["rules"]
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
