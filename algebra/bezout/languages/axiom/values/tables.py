"""Entries under keys, which change in place: what tables and multisets are made of."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from flint import fmpq, fmpz

from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.shared import Text
from bezout.languages.holders import Cells, Watched


class Entries(Watched):
    """Pairs of a key and an entry, in the order in which the keys came."""

    transient = frozenset({"_places"})
    _places: dict[Any, list[int]] | None = None

    def __init__(self, pairs: Iterable[tuple[Any, Any]] = ()) -> None:
        self._pairs: Cells[tuple[Any, Any]] = Cells()
        for key, entry in pairs:
            self[key] = entry

    def _bucket(self, key: Any) -> Any:
        """Equal keys have the same one. Only keys that are equal just if they are stored alike get their own."""
        return str(key) if isinstance(key, str | Text) else key if isinstance(key, int | fmpz | fmpq) else None

    def _are_same(self, one: Any, other: Any) -> bool:
        return bool(one == other)

    def _kept(self, key: Any) -> Any:
        """A key must not change while it is in its bucket."""
        return str(key) if isinstance(key, Text) else key

    def _index(self) -> dict[Any, list[int]]:
        if self._places is None:
            places: dict[Any, list[int]] = {}
            for i, (key, _) in enumerate(self._pairs):
                places.setdefault(self._bucket(key), []).append(i)
            self._places = places
        return self._places

    def _place(self, key: Any) -> int | None:
        places = self._index().get(self._bucket(key), ())
        return next((i for i in places if self._are_same(self._pairs[i][0], key)), None)

    def __contains__(self, key: Any) -> bool:
        return self._place(key) is not None

    def get(self, key: Any, default: Any = None) -> Any:
        return default if (i := self._place(key)) is None else self._pairs[i][1]

    def __setitem__(self, key: Any, entry: Any) -> None:
        if (i := self._place(key)) is not None:
            self._pairs[i] = self._pairs[i][0], entry
            return
        places, self._places = self._index(), None  # After an interrupt in between, they are found anew.
        places.setdefault(self._bucket(key), []).append(len(self._pairs))
        self._pairs.append((self._kept(key), entry))
        self._places = places

    def pop(self, key: Any) -> Any:
        """Take out the entry under this key and give it, or None if there is none."""
        if (i := self._place(key)) is None:
            return None
        entry, self._places = self._pairs[i][1], None
        del self._pairs[i]
        return entry

    def become(self, other: Entries) -> None:
        self._pairs, self._places = Cells(other), None

    def __iter__(self) -> Iterator[tuple[Any, Any]]:
        return iter(self._pairs[:])

    def __len__(self) -> int:
        return len(self._pairs)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Entries) and len(self) == len(other) and all(other.get(k) == e for k, e in self)


class EntriesByIdentity(Entries):
    """Two keys that can change are the same only if they are one object."""

    def _bucket(self, key: Any) -> Any:
        return None if isinstance(key, Watched) else super()._bucket(key)

    def _are_same(self, one: Any, other: Any) -> bool:
        if isinstance(one, Chain):
            return one.starts_as(other)
        return one is other if isinstance(one, Watched) else bool(one == other)

    def _kept(self, key: Any) -> Any:
        return key
