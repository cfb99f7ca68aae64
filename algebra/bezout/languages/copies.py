"""Copies of a state or a value that share nothing changeable with it."""

from __future__ import annotations

import pickle
from collections.abc import Callable
from io import BytesIO
from typing import Any, TypeVar

from bezout.languages.holders import Holder, Watched, attributes_of, fill, unwatched

V = TypeVar("V")


class _Pickler(pickle.Pickler):
    """It leaves out what is transient, and what a watcher has done to an object."""

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, Holder | Watched):
            return _empty, (unwatched(type(value)),), attributes_of(value), None, None, fill
        return NotImplemented


def _empty(kind: Any) -> Any:
    return kind.__new__(kind)


def snapshot(value: object) -> bytes:
    """`pickle.loads` makes the copy."""
    file = BytesIO()
    _Pickler(file, pickle.HIGHEST_PROTOCOL).dump(value)
    return file.getvalue()


def copied(value: V, substitute: Callable[[Any], Any] = lambda part: None) -> V:
    """Each part for which `substitute` gives something other than None is replaced by that."""
    file, substitutes = BytesIO(), []

    class Writer(_Pickler):
        def persistent_id(self, part: Any) -> int | None:
            if (other := substitute(part)) is None:
                return None
            substitutes.append(other)
            return len(substitutes) - 1

    class Reader(pickle.Unpickler):
        def persistent_load(self, number: int) -> Any:
            return substitutes[number]

    Writer(file, pickle.HIGHEST_PROTOCOL).dump(value)
    copy: V = Reader(BytesIO(file.getvalue())).load()
    return copy
