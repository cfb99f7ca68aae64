"""Entries under keys, which change in place: what tables and multisets are made of."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from flint import fmpq, fmpz

from bezout.languages.holders import Cells, Watched


def _bucket(key: Any) -> Any:
    """Equal keys have the same one. Only keys that cannot change, and are equal only if stored alike, get their own."""
    return key if isinstance(key, str | int | fmpz | fmpq) else None


class Entries(Watched):
    """Pairs of a key and an entry, in the order in which the keys came."""

    transient = frozenset({"_places"})
    _places: dict[Any, list[int]] | None = None

    def __init__(self, pairs: Iterable[tuple[Any, Any]] = ()) -> None:
        self._pairs: Cells[tuple[Any, Any]] = Cells()
        for key, entry in pairs:
            self[key] = entry

    def _index(self) -> dict[Any, list[int]]:
        if self._places is None:
            places: dict[Any, list[int]] = {}
            for i, (key, _) in enumerate(self._pairs):
                places.setdefault(_bucket(key), []).append(i)
            self._places = places
        return self._places

    def _place(self, key: Any) -> int | None:
        return next((i for i in self._index().get(_bucket(key), ()) if self._pairs[i][0] == key), None)

    def __contains__(self, key: Any) -> bool:
        return self._place(key) is not None

    def get(self, key: Any, default: Any = None) -> Any:
        return default if (i := self._place(key)) is None else self._pairs[i][1]

    def __setitem__(self, key: Any, entry: Any) -> None:
        if (i := self._place(key)) is not None:
            self._pairs[i] = key, entry
            return
        places, self._places = self._index(), None  # After an interrupt in between, they are found anew.
        places.setdefault(_bucket(key), []).append(len(self._pairs))
        self._pairs.append((key, entry))
        self._places = places

    def pop(self, key: Any) -> Any:
        """Take out the entry under this key and give it, or None if there is none."""
        if (i := self._place(key)) is None:
            return None
        entry, self._places = self._pairs[i][1], None
        del self._pairs[i]
        return entry

    def __iter__(self) -> Iterator[tuple[Any, Any]]:
        return iter(self._pairs[:])

    def __len__(self) -> int:
        return len(self._pairs)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Entries) and len(self) == len(other) and all(other.get(k) == e for k, e in self)
