"""Errors that are meant for the user: each says where, what, and what to do."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import Self

_EXCERPT_WIDTH = 100


@dataclass(frozen=True, slots=True)
class Source:
    """The text of a cell or a file. A cell has no name."""

    text: str
    name: str = ""
    folder: Path | None = None


@dataclass(frozen=True, slots=True)
class Place:
    """The characters from `start` up to `end` of a source."""

    source: Source
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    @property
    def line(self) -> int:
        return self.source.text.count("\n", 0, self.start) + 1

    def __str__(self) -> str:
        return f"{self.source.name}, line {self.line}" if self.source.name else f"line {self.line}"

    def excerpt(self) -> list[str]:
        """The line, cut down if it is long, and carets under the place."""
        text = self.source.text
        first = text.rfind("\n", 0, self.start) + 1
        last = text.find("\n", self.start)
        last = len(text) if last < 0 else last
        left = first if last - first <= _EXCERPT_WIDTH else max(first, self.start - _EXCERPT_WIDTH // 2)
        right = min(last, left + _EXCERPT_WIDTH)
        before = ("..." if left > first else "") + text[left : self.start].lstrip()
        line = before + text[self.start : right] + ("..." if right < last else "")
        carets = "^" * max(1, _columns(text[self.start : min(self.end, right)]))
        visible = "".join(c if c.isprintable() else " " for c in line)
        return ["    " + visible.rstrip(), "    " + " " * _columns(before) + carets]


def _columns(text: str) -> int:
    """The width on a screen, where an accent takes no room and a Chinese character takes two."""
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


def _harmless(text: str) -> str:
    """A terminal, and Jupyter's view of an error, would obey control characters."""
    return "".join(c if c.isprintable() or c in "\n\t\xa0" else repr(c)[1:-1] for c in text)


class BezoutError(Exception):
    """The algebra raises these without a place; the language that called it adds one."""

    def __init__(self, message: str, remedy: str = "", place: Place | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.remedy = remedy
        self.place = place
        self.callers: list[Place] = []
        if remedy:
            self.add_note(remedy)  # For a Python program's traceback.

    @property
    def name(self) -> str:
        return type(self).__name__

    @property
    def summary(self) -> str:
        return _harmless(f"{self.place}: {self.message}" if self.place else self.message)

    def at(self, place: Place) -> Self:
        """Give the error this place, unless it has a more exact one already."""
        self.place = self.place or place
        return self

    def report(self) -> list[str]:
        """The lines that the user reads."""
        lines = [f"{self.name}: {self.summary}"]
        if self.place:
            lines += self.place.excerpt()
        for caller in list(dict.fromkeys(self.callers))[-5:]:
            lines += [f"called from {caller}:", *caller.excerpt()]
        return [*lines, _harmless(self.remedy)] if self.remedy else lines


class BadSyntax(BezoutError):
    """The text is not a program."""


class UnknownName(BezoutError):
    """A name has no meaning here."""


class WrongType(BezoutError):
    """An operation does not apply to values of these types."""


class BadValue(BezoutError):
    """An operation applies to the types, but not to these values."""


class OutOfRange(BezoutError):
    """An index points outside its container."""


class DivisionByZero(BezoutError):
    """The divisor is zero."""

    def __init__(self, message: str = "division by zero.", remedy: str = "") -> None:
        super().__init__(message, remedy)


class NotSupported(BezoutError):
    """The input has a meaning, which Bezout does not implement."""


class LimitExceeded(BezoutError):
    """The job is larger than a documented limit allows."""


class UserError(BezoutError):
    """The user's own program signalled an error."""
