"""Write the reference page of each language from its declarations: python docs/generate.py"""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from bezout.languages.catalogue import LANGUAGES, Entry, Language
from bezout.languages.singular.reference import reserved_names

_INTRODUCTION = """\
# Reference: the {title} language

Everything that Bezout implements of this language, with an example of each. In a notebook, Shift-Tab on a name shows
the same. This page is written from the declarations by `python docs/generate.py`.
"""

NAMES_PAGE = Path(__file__).with_name("singular-names.md")
_NAMES = """\
# Singular's reserved names

These are the names of `reservedNameList()` in Singular 4.3.1, and the procedures that it has at its start. This page is
written by `python docs/generate.py`.

## Implemented

[The reference](singular-reference.md) has the forms that each takes. Any other form is an error.

{}

## Not supported

Each of these gives a `NotSupported` error that names it.

{}
"""


def names_page() -> str:
    lists = ([f"`{name}`" for name, works in reserved_names().items() if works == wanted] for wanted in (True, False))
    return _NAMES.format(*(textwrap.fill(", ".join(names), 120) for names in lists))


def path_of(language: Language) -> Path:
    return Path(__file__).with_name(f"{language.name}-reference.md")


def page(language: Language) -> str:
    def rank(entry: Entry) -> tuple[bool, str, str, str]:
        return entry.section.startswith("Library"), entry.section, entry.name.lower(), entry.name

    entries = sorted(language.reference(), key=rank)
    sections = {title: list(group) for title, group in groupby(entries, lambda entry: entry.section)}
    links = (f"[{title}](#{title.lower().replace(' ', '-').replace('.', '')})" for title in sections)
    lines = [_INTRODUCTION.format(title=language.title), " · ".join(links)]
    for title, group in sections.items():
        lines += ["", f"## {title}", *(line for entry in group for line in _entry(language, entry))]
    return "\n".join(lines) + "\n"


def _entry(language: Language, entry: Entry) -> Iterator[str]:
    yield from ["", f"### `{entry.name}`", ""]
    yield from (f"- `{usage}` {_prose(text)}".rstrip() for usage, text in entry.forms)
    if entry.example:
        yield from ["", f"```{language.name}", entry.example, "```"]


def _prose(text: str) -> str:
    """Outside of backticks, signs such as the * of f*g must not be read as Markdown."""
    parts = " ".join(text.split()).split("`")
    return "`".join(part if i % 2 else re.sub(r"[*_<\[\\$]", r"\\\g<0>", part) for i, part in enumerate(parts))


if __name__ == "__main__":
    for known in LANGUAGES.values():
        path_of(known).write_text(page(known), encoding="utf-8")
    NAMES_PAGE.write_text(names_page(), encoding="utf-8")
