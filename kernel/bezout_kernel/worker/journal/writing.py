"""Finding what has changed in a state, and writing its records."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from io import BytesIO
from pickle import HIGHEST_PROTOCOL, Pickler
from time import monotonic
from typing import Any

from bezout.languages.holders import Cells, Holder, Names, Watched, attributes_of, unwatched
from bezout_kernel.worker.journal.alarms import Alarms, Edits
from bezout_kernel.worker.journal.contents import ARMED, CHANGING, Fingerprint, long_rows, stands_apart
from bezout_kernel.worker.journal.records import ROOT, UNSAVED, Changes, Key

_DEEPEST = 10_000
"""Pickling recurses in C, where the recursion limit that the languages need would overflow the stack."""

_SWEEPING_SHARE = 0.02
"""Of the time, at most this much goes to looking for records that are no longer needed."""


class Journal:
    """It keeps every recorded object alive, so that its id stays its own."""

    def __init__(self, state: Holder) -> None:
        self._objects: dict[int, Any] = {}
        self._numbers: dict[int, int] = {}
        self.number_of = self._numbers.get
        self._references: dict[Key, list[int]] = {}
        self._holders: dict[int, Fingerprint | None] = {}
        self._alarms = Alarms()
        self._alarms.report(state)
        self._changes: Changes = []
        self._next_number = ROOT
        self._next_sweep = 0.0
        self._register(state, ROOT)

    def changes(self) -> Changes:
        """What brings the records up to date."""
        for number, before in self._holders.items():
            if before and before != Fingerprint(self._objects[number]):
                self._alarms.report(self._objects[number])
        with _shallow_recursion():
            while self._alarms.due:
                self._write_contents(self._alarms.due.popitem()[1])
        if monotonic() >= self._next_sweep:
            self.sweep()
        changes, self._changes = self._changes, []
        return changes

    def adopt(self, objects: dict[int, Any], references: dict[Key, list[int]]) -> None:
        """Take these objects, just read from the records, to be written already."""
        self._alarms.due.clear()
        self._references = references
        self._next_number = max((key for key in references if isinstance(key, int)), default=ROOT) + 1
        for number, value in objects.items():
            self._register(value, number)
            self._settle(value, number)

    def sweep(self) -> None:
        """Let go of what the state no longer refers to. All changes must have been written."""
        start = monotonic()
        needed: set[Key] = set()
        waiting: list[Key] = [ROOT]
        while waiting:
            key = waiting.pop()
            if key not in needed:
                needed.add(key)
                waiting += self._references.get(key, ())
                if isinstance(key, int) and isinstance(whole := self._objects.get(key), Names | Cells):
                    waiting += (
                        (key, part) for part in (whole if isinstance(whole, Names) else range(_page_count(whole)))
                    )
        self._next_sweep = start + (monotonic() - start) / _SWEEPING_SHARE
        for key in self._references.keys() - needed:
            self._delete(key)
            if isinstance(key, int) and key in self._objects:
                value = self._objects.pop(key)
                if self._numbers.get(id(value)) == key:
                    del self._numbers[id(value)]
                self._holders.pop(key, None)

    def _register(self, value: Any, number: int) -> None:
        self._objects[number], self._numbers[id(value)] = value, number
        self._next_number = max(self._next_number, number + 1)
        if isinstance(value, CHANGING) and not isinstance(value, ARMED):
            self._holders[number] = None

    def add(self, value: Any) -> int:
        """Give it a record, and return the number of that."""
        number = self._next_number
        self._register(value, number)
        if isinstance(value, CHANGING):
            self._alarms.report(value)  # Not at once: these are what cycles and long chains are made of.
        else:
            self._write(number, value, long_rows(value) if type(value) is tuple else (), itself=value)
        return number

    def _write_contents(self, holder: Any) -> None:
        number, edits = self._numbers.get(id(holder)), self._alarms.edits.pop(id(holder), None)
        if number is None:
            return
        if isinstance(holder, Names | Cells):
            if is_new := number not in self._references:
                self._write(number, None, held=())
            if isinstance(holder, Names):
                self._write_names(number, holder, holder if is_new else holder.written)
            else:
                self._write_pages(number, holder, edits if edits and not is_new else Edits(moved_from=0))
        else:
            attributes = attributes_of(holder)
            self._write(number, attributes, attributes.values() if isinstance(holder, Holder | Watched) else ())
        self._settle(holder, number)

    def _write_names(self, number: int, table: Names[Any], names: Iterable[str]) -> None:
        for name in table.removed:
            self._delete((number, name))
        for name in names:
            self._write((number, name), table[name], [table[name]])

    def _write_pages(self, number: int, cells: Cells[Any], edits: Edits) -> None:
        count = _page_count(cells)
        for k in {*(k for k in edits.pages if k < count), *range(edits.moved_from // Cells.PAGE, count)}:
            page = cells[k * Cells.PAGE : (k + 1) * Cells.PAGE]
            self._write((number, k), page, long_rows(page))
        while (number, count) in self._references:
            self._delete((number, count))
            count += 1

    def _write(self, key: Key, content: Any, held: Iterable[Any], itself: Any = None) -> None:
        file = BytesIO()
        pickler = _RecordPickler(file, self, set(map(id, held)), itself)
        try:
            pickler.dump(content)
            record = file.getvalue()
        except Exception:  # The session goes on. If the record is ever needed, the user is told what is missing.
            record = UNSAVED
        self._references[key] = pickler.references
        self._changes.append((key, record))

    def _delete(self, key: Key) -> None:
        if self._references.pop(key, None) is not None:
            self._changes.append((key, None))

    def _settle(self, holder: Any, number: int) -> None:
        """Arrange to notice its next change."""
        if number in self._holders:
            self._holders[number] = Fingerprint(holder)
        elif isinstance(holder, ARMED):
            self._alarms.arm(holder)


class _RecordPickler(Pickler):
    """Writes a number in place of a value that has a record, and a number and a class for an object that changes."""

    def __init__(self, file: BytesIO, journal: Journal, held: set[int], itself: Any) -> None:
        super().__init__(file, HIGHEST_PROTOCOL)
        self._journal, self._known, self._held, self._itself = journal, journal.number_of, held, itself
        self.references: list[int] = []

    def persistent_id(self, value: Any) -> int | tuple[int, str, str] | None:
        if value is self._itself:
            return None
        number = self._known(id(value))
        if number is None:
            if not stands_apart(value, id(value) in self._held):
                return None
            number = self._journal.add(value)
        self.references.append(number)
        kind: type = type(value)
        name = _changing_class(kind)
        return (number, *name) if name else number


def _page_count(cells: Cells[Any]) -> int:
    return -(-len(cells) // Cells.PAGE)


@cache
def _changing_class(kind: type) -> tuple[str, str] | None:
    return (unwatched(kind).__module__, kind.__qualname__) if issubclass(kind, CHANGING) else None


@contextmanager
def _shallow_recursion() -> Iterator[None]:
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(min(limit, _DEEPEST))
    try:
        yield
    finally:
        sys.setrecursionlimit(limit)
