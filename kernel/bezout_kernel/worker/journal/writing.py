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

from bezout.languages.holders import Holder, Names, Watched
from bezout_kernel.worker.journal.contents import CHANGING, Fingerprint, attributes_of, stands_apart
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
        self._tables: dict[int, Names[Any]] = {}
        self._due: list[Any] = [state]
        self._alarms: dict[type, type] = {}
        self._changes: Changes = []
        self._next_number = ROOT
        self._next_sweep = 0.0
        self._register(state, ROOT)

    def changes(self) -> Changes:
        """What brings the records up to date."""
        for number, before in self._holders.items():
            if before and before != Fingerprint(self._objects[number]):
                self._due.append(self._objects[number])
        self._due += (table for table in self._tables.values() if table.written or table.removed)
        with _shallow_recursion():
            while self._due:
                self._write_contents(self._due.pop())
        if monotonic() >= self._next_sweep:
            self.sweep()
        changes, self._changes = self._changes, []
        return changes

    def adopt(self, objects: dict[int, Any], references: dict[Key, list[int]]) -> None:
        """Take these objects, just read from the records, to be written already."""
        self._due.clear()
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
                if isinstance(key, int) and key in self._tables:
                    waiting += ((key, name) for name in self._tables[key])
        self._next_sweep = start + (monotonic() - start) / _SWEEPING_SHARE
        for key in self._references.keys() - needed:
            self._delete(key)
            if isinstance(key, int) and key in self._objects:
                value = self._objects.pop(key)
                if self._numbers.get(id(value)) == key:
                    del self._numbers[id(value)]
                self._holders.pop(key, None)
                self._tables.pop(key, None)

    def _register(self, value: Any, number: int) -> None:
        self._objects[number], self._numbers[id(value)] = value, number
        self._next_number = max(self._next_number, number + 1)
        if isinstance(value, Names):
            self._tables[number] = value
        elif isinstance(value, CHANGING) and not isinstance(value, Watched):
            self._holders[number] = None

    def add(self, value: Any) -> int:
        """Give it a record, and return the number of that."""
        number = self._next_number
        self._register(value, number)
        if isinstance(value, CHANGING):
            self._due.append(value)  # Not at once: these are what cycles and long chains are made of.
        else:
            self._write(number, value, held=(), itself=value)
        return number

    def _write_contents(self, holder: Any) -> None:
        number = self._numbers.get(id(holder))
        if number is None:
            return
        if not isinstance(holder, Names):
            attributes = attributes_of(holder)
            self._write(number, attributes, attributes.values() if isinstance(holder, Holder | Watched) else ())
        else:
            is_new = number not in self._references
            if is_new:
                self._write(number, None, held=())
            for name in holder.removed:
                self._delete((number, name))
            for name in holder if is_new else holder.written:
                self._write((number, name), holder[name], [holder[name]])
        self._settle(holder, number)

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
        if number in self._tables:
            holder.written.clear()
            holder.removed.clear()
        elif number in self._holders:
            self._holders[number] = Fingerprint(holder)
        elif isinstance(holder, Watched):
            holder.__class__ = self._alarm_for(_unwatched(type(holder)))

    def _alarm_for(self, kind: type) -> type:
        """A subclass that reports the first assignment and then steps aside, so that a loop runs at full speed."""
        if kind not in self._alarms:

            def assign(watched: Any, name: str, value: Any) -> None:
                self._due.append(watched)
                object.__setattr__(watched, "__class__", kind)
                setattr(watched, name, value)

            body = {"__slots__": (), "__setattr__": assign, "unwatched": kind}
            self._alarms[kind] = type(kind.__name__, (kind,), body)
        return self._alarms[kind]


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


def _unwatched(kind: type) -> type:
    return getattr(kind, "unwatched", kind)


@cache
def _changing_class(kind: type) -> tuple[str, str] | None:
    return (_unwatched(kind).__module__, kind.__qualname__) if issubclass(kind, CHANGING) else None


@contextmanager
def _shallow_recursion() -> Iterator[None]:
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(min(limit, _DEEPEST))
    try:
        yield
    finally:
        sys.setrecursionlimit(limit)
