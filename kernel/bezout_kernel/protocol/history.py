"""The cells of this kernel's life, for a console's arrow keys."""

from __future__ import annotations

from fnmatch import fnmatchcase

Entry = tuple[int, str, str | None]
"""A cell's number, its code, and the text of its result."""


class History:
    def __init__(self) -> None:
        self.entries: list[Entry] = []

    def tail(self, n: int | None) -> list[Entry]:
        return _last(self.entries, n)

    def between(self, start: int | None, stop: int | None) -> list[Entry]:
        return [entry for entry in self.entries if (start or 0) <= entry[0] and (stop is None or entry[0] < stop)]

    def search(self, pattern: str | None, n: int | None, unique: bool) -> list[Entry]:
        found = [entry for entry in self.entries if fnmatchcase(entry[1], pattern or "*")]
        return _last(sorted({entry[1]: entry for entry in found}.values()) if unique else found, n)


def _last(entries: list[Entry], n: int | None) -> list[Entry]:
    return entries if n is None else entries[max(len(entries) - n, 0) :]
