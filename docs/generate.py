"""Write the reference page of each language from its declarations: python docs/generate.py"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from bezout.languages.catalogue import LANGUAGES, Entry, Language

_INTRODUCTION = """\
# Reference: the {title} language

Everything that Bezout implements of this language, with an example of each. In a notebook, Shift-Tab on a name shows
the same. This page is written from the declarations by `python docs/generate.py`.
"""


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
