"""The languages that there are. A language's code is imported when its first session starts."""

from __future__ import annotations

from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from bezout.languages.session import Session


class Entry(NamedTuple):
    """A name on a language's reference page. Each of its forms is a way to use it, with what that does."""

    section: str
    name: str
    forms: list[tuple[str, str]]
    example: str


def help_text(forms: list[tuple[str, str]], example: str) -> str:
    """What `help` and Shift-Tab say of a built-in."""
    lines = [f"{usage}\n    {' '.join(text.split())}" if text.strip() else usage for usage, text in forms]
    return "\n".join([*lines, f"Example: {example}"])


@dataclass(frozen=True)
class Language:
    name: str
    suffix: str
    highlighting: str
    """The nearest mode of JupyterLab's editor."""

    marks: str
    """A pattern for what is written in this language and in no other."""

    @property
    def title(self) -> str:
        return self.name.capitalize()

    def start(self) -> Session:
        session: Session = import_module(f"bezout.languages.{self.name}").start()
        return session

    def reference(self) -> list[Entry]:
        return list(import_module(f"bezout.languages.{self.name}.reference").entries())


_SINGULAR = Language(
    "singular",
    ".sing",
    "text/x-csrc",
    r'^\s*LIB\s*"|\b(?:q?ring|poly|ideal|int|bigint|number|intvec|list|module|def|proc) +\w+ *(?:=(?!=)|;|\(.*\)\s*\{)',
)
_AXIOM = Language(
    "axiom",
    ".input",
    "text/x-lua",
    r":=|\+->|==>|^\)[a-z]{2}|\w has [A-Z]|:: *(?:FRAC|Fraction|POLY|UP|PF|INT|Integer)\b|^\w+\([\w, ]*\) *== *[^;]*\Z",
)
LANGUAGES = {language.name: language for language in [_SINGULAR, _AXIOM]}
