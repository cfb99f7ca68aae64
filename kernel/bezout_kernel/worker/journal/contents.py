"""Which objects get a record of their own, and how those that change in place are read and filled."""

from __future__ import annotations

from collections.abc import Iterable, Sized
from functools import cache
from random import Random
from typing import Any

from flint import fmpz

from bezout.categories import SetCategory
from bezout.languages.holders import Bulky, Cells, Holder, Names, Watched, attributes_of

ARMED = (Watched, Names, Cells)
"""The objects whose changes set off an alarm. The other changing ones are compared after each statement."""

CHANGING = (Holder, Random, *ARMED)
CONTAINERS = (dict, list, set)

_LONG = 500
"""The bytes from which a string or an integer is worth a record."""

_LONG_ROW = 8


@cache
def _always_apart(kind: type) -> bool:
    """Anything with a length may be large. But Python's own containers are also what pickling makes on its way."""
    is_plain = issubclass(kind, (*CONTAINERS, tuple, frozenset, str, bytes, bytearray))
    return issubclass(kind, (*CHANGING, SetCategory, Bulky)) or (issubclass(kind, Sized) and not is_plain)


def stands_apart(value: Any, is_held: bool) -> bool:
    """Whether it gets a record. `is_held` says that it is an attribute or an entry, and not just a part of one."""
    kind: type = type(value)
    if kind is int or kind is fmpz:
        return bool(value.bit_length() > 8 * _LONG)
    if kind is str:
        return len(value) > _LONG
    if kind is tuple:
        return is_held and bool(value)
    return _always_apart(kind) or (is_held and kind not in (*CONTAINERS, bool, type(None)))


def long_rows(items: Iterable[Any]) -> list[Any]:
    """The tuples among the items that are worth a record, so that a matrix with one new row shares its others."""
    return [item for item in items if type(item) is tuple and len(item) > _LONG_ROW]


class Fingerprint:
    """Two are equal if nothing in the holder was replaced between them. No value is looked into."""

    def __init__(self, holder: Any) -> None:
        if isinstance(holder, Random):
            self._marks: object = holder.getstate()
            return
        self._parts: list[Any] = []  # Kept alive, so that no other object gets one of their ids.
        for name, value in attributes_of(holder).items():
            self._parts += name, value
            if type(value) in CONTAINERS:
                self._parts += value
                self._parts += value.values() if type(value) is dict else ()
        self._marks = list(map(id, self._parts))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Fingerprint) and self._marks == other._marks
