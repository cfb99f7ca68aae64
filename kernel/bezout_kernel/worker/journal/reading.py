"""Making a state from its records."""

from __future__ import annotations

from collections import defaultdict
from io import BytesIO
from pickle import Unpickler
from typing import Any

from bezout.languages.holders import Cells, Holder, Names, fill
from bezout_kernel.worker.journal.records import ROOT, Key, Records
from bezout_kernel.worker.journal.writing import Journal

_MISSING = object()


def restore(state: Holder, records: Records) -> tuple[Journal, list[str]]:
    """Fill a new state. Return its journal, and the names whose values could not be saved or read."""
    journal = Journal(state)
    if not records:
        return journal, []
    reader = _Reader(state, records)
    reader.read()
    journal.adopt(reader.objects, reader.references)
    return journal, reader.drop_damaged()


class _Reader:
    """An object that changes is made empty when it is first referred to, and filled later. So cycles do no harm."""

    def __init__(self, state: Holder, records: Records) -> None:
        self._records = records
        self._parts: dict[int, list[Any]] = defaultdict(list)
        for key in records:
            if isinstance(key, tuple):
                self._parts[key[0]].append(key[1])
        self.objects: dict[int, Any] = {ROOT: state}
        self.references: dict[Key, list[int]] = {key: [] for key in records}
        self._empty = [ROOT]
        self._damaged: set[Key] = set()

    def read(self) -> None:
        while self._empty:
            number = self._empty.pop()
            holder = self.objects[number]
            if isinstance(holder, Names):
                holder.update((name, self._load((number, name))) for name in self._parts[number])
                continue
            if isinstance(holder, Cells):
                pages = (self._load((number, k)) for k in sorted(self._parts[number]))
                holder.extend(item for page in pages if page is not _MISSING for item in page)
                continue
            attributes = self._load(number, may_lack=self._is_state(number))
            if attributes is not _MISSING:
                fill(holder, {name: value for name, value in attributes.items() if value is not _MISSING})

    def drop_damaged(self) -> list[str]:
        """Remove each name whose value is missing or holds something that is, however deep inside."""
        referrers: dict[int, list[Key]] = defaultdict(list)
        for key, numbers in self.references.items() if self._damaged else ():
            for number in numbers:
                referrers[number].append(key)
        waiting, lost = list(self._damaged), []
        while waiting:
            key = waiting.pop()
            number, part = key if isinstance(key, tuple) else (key, None)
            if isinstance(part, str):
                self.objects[number].pop(part, None)
                lost.append(part)
            elif not self._is_state(number):
                found = set(referrers[number]) - self._damaged
                self._damaged |= found
                waiting += found
        return sorted({name for name in lost if not name.startswith("%%")})  # Those are Axiom's earlier results.

    def _is_state(self, number: int) -> bool:
        return number == ROOT or getattr(self.objects[number], "is_state", False)

    def _load(self, key: Key, may_lack: bool = False) -> Any:
        unpickler = _RecordUnpickler(self._records[key], self, self.references[key], may_lack)
        try:
            return unpickler.load()
        except Exception:
            self._damaged.add(key)
            return _MISSING

    def value(self, number: int) -> Any:
        if number not in self.objects:
            self.objects[number] = _MISSING  # This ends a cycle of values.
            self.objects[number] = self._load(number)
        return self.objects[number]

    def holder(self, number: int, kind: Any) -> Any:
        if number not in self.objects:
            self.objects[number] = Names() if kind is Names else kind.__new__(kind)
            self._empty.append(number)
        return self.objects[number]


class _RecordUnpickler(Unpickler):
    def __init__(self, record: bytes, reader: _Reader, references: list[int], may_lack: bool) -> None:
        super().__init__(BytesIO(record))
        self._reader, self._references, self._may_lack = reader, references, may_lack

    def persistent_load(self, reference: int | tuple[int, str, str]) -> Any:
        if isinstance(reference, tuple):
            number, module, name = reference
            self._references.append(number)
            return self._reader.holder(number, self.find_class(module, name))
        self._references.append(reference)
        value = self._reader.value(reference)
        if value is _MISSING and not self._may_lack:
            raise LookupError(reference)
        return value
