"""What a student reads while practising: sentences, the table so far, and several such things in turn."""

from __future__ import annotations

from dataclasses import dataclass

from bezout.teaching.checks.verdicts import Piece
from bezout.teaching.record import Part, Record

Sentence = tuple[Piece, ...]


@dataclass(frozen=True)
class Grown(Record):
    """A table as far as it has been filled in. A row may be short."""

    heading: tuple[str, ...]
    rows: tuple[tuple[Piece, ...], ...]

    def parts(self) -> dict[str, Part]:
        return {}


@dataclass(frozen=True)
class Page(Record):
    """Sentences and records, one under another. It has the parts of its records."""

    items: tuple[Sentence | Record, ...]

    def parts(self) -> dict[str, Part]:
        return {name: part for item in self.items if isinstance(item, Record) for name, part in item.parts().items()}
