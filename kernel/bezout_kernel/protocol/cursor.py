"""What the cursor is at, for Tab and Shift-Tab. The text is unfinished, so it is not parsed."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from bezout_kernel.syntax import name_pattern

_LIBRARY = re.compile(r'\bLIB\s*\(?"([\w.]*)\Z')
_STRING = re.compile(r'"[^"\n]*"')


def completions(language: str, before: str, names: Iterable[str]) -> tuple[str, list[str]]:
    """The part of a name that has been typed, and the names that start with it."""
    library = _LIBRARY.search(before)
    typed = library[1] if library else _last_name(language, before)
    return typed, sorted({name for name in names if name.startswith(typed) and name.endswith(".lib") == bool(library)})


def names_around(language: str, code: str, position: int) -> Iterator[str]:
    """The name under the cursor, and then the functions whose arguments it is among, from the inside out."""
    for name in re.finditer(rf"(?:{name_pattern(language)})(?:\.lib\b)?", code):
        if name.start() <= position <= name.end():
            yield name[0]
    before, depth = _STRING.sub("", code[:position]), 0
    for bracket in reversed(list(re.finditer(r"[()]", before))):
        depth += 1 if bracket[0] == ")" else -1
        if depth < 0:
            depth = 0
            yield from filter(None, [_last_name(language, before[: bracket.start()].rstrip())])


def _last_name(language: str, text: str) -> str:
    line = text.rpartition("\n")[2]
    return next((name[0] for name in re.finditer(name_pattern(language), line) if name.end() == len(line)), "")
