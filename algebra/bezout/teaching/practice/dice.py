"""Random numbers that are the same on every machine and in every version of Python."""

from __future__ import annotations

from collections.abc import Sequence
from hashlib import sha256
from itertools import count
from typing import TypeVar
from unicodedata import normalize

T = TypeVar("T")


class Dice:
    """The n-th draw is read off the SHA-256 digest of the key and n."""

    def __init__(self, key: str) -> None:
        self._key, self._draws = normalize("NFC", key), count()

    def between(self, low: int, high: int) -> int:
        """Both ends can come up."""
        digest = sha256(f"{self._key}/{next(self._draws)}".encode(errors="backslashreplace")).digest()
        return low + int.from_bytes(digest[:8], "big") % (high - low + 1)

    def choice(self, items: Sequence[T]) -> T:
        return items[self.between(0, len(items) - 1)]

    def nonzero(self, bound: int) -> int:
        return self.choice((1, -1)) * self.between(1, bound)

    def sample(self, items: Sequence[T], size: int) -> list[T]:
        left = list(items)
        return [left.pop(self.between(0, len(left) - 1)) for _ in range(size)]
