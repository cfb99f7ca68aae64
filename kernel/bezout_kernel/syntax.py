"""The rules by which text is cut into tokens for highlighting. JupyterLab's editor reads the same file.

A rule is a kind of token and a pattern that Python and JavaScript read alike. A third entry is the pattern for the rest
of a token that may go on over several lines.
"""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from pkgutil import get_data

LAB_EXTENSION = Path(__file__).parent / "labextension"


@cache
def rules(language: str) -> list[list[str]]:
    text = get_data("bezout_kernel", "labextension/static/syntax.json")  # In a browser it lies in an archive.
    assert text
    found: list[list[str]] = json.loads(text)[language]["rules"]
    return found


def name_pattern(language: str) -> str:
    return next(pattern for kind, pattern, *_ in rules(language) if kind == "name")
