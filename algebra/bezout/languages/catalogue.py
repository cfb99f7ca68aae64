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


@dataclass(frozen=True)
class Language:
    name: str
    suffix: str
    highlighting: str
    """The nearest mode of JupyterLab's editor."""

    @property
    def title(self) -> str:
        return self.name.capitalize()

    def start(self) -> Session:
        session: Session = import_module(f"bezout.languages.{self.name}").start()
        return session

    def reference(self) -> list[Entry]:
        return list(import_module(f"bezout.languages.{self.name}.reference").entries())


LANGUAGES = {language.name: language for language in [Language("singular", ".sing", "text/x-csrc")]}


def notebook_session(name: str) -> Session:
    """The session behind the kernel of this language."""
    return LANGUAGES[name].start()
