"""What counts when the outputs of a cell are compared with the saved ones.

Saved sheets must pass in every later release, so this keeps only what a release may not change: the text of the
values, up to spacing and table rules, and the name of an error. Typeset forms, pictures, warnings and the wording of
errors are free to improve. Nothing may ever be added to what is compared.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

_REMARK_OR_RULE = re.compile(r"// \*\* .*|[-+\s]*---[-+\s]*|\s*")
_COLUMN_RULE = re.compile(r"(?<=\s)\|(?!\S)")
_TOKEN = re.compile(r"\w+|\S")


class Line(NamedTuple):
    text: str
    tokens: tuple[str, ...]


def value_lines(outputs: Iterable[Mapping[str, Any]]) -> list[Line]:
    lines = (line for text in _texts(outputs) for line in text.splitlines() if not _REMARK_OR_RULE.fullmatch(line))
    return [Line(line, tuple(_TOKEN.findall(_COLUMN_RULE.sub("", line)))) for line in lines]


def _texts(outputs: Iterable[Mapping[str, Any]]) -> Iterator[str]:
    for output in outputs:
        if output["output_type"] == "error":
            yield f"the error {output['ename']}"
        elif output["output_type"] == "stream":
            yield output["text"] if output["name"] == "stdout" else ""
        elif not output.get("metadata", {}).get("illustration"):
            yield output["data"].get("text/plain", "")
