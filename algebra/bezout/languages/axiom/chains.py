"""Lists that can be extended and shortened at both ends in constant time, while the old list stays what it was."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from bezout.languages.holders import Watched


class _Cells(Watched):
    """Positions 0, 1, ... are in `right`, and -1, -2, ... in `left`. Cells that two chains share are never changed."""

    __slots__ = ("is_shared", "left", "right")

    def __init__(self, items: Iterable[Any]) -> None:
        self.left: list[Any] = []
        self.right, self.is_shared = list(items), False


class Chain(Watched):
    """The cells from `_start` up to `_stop`. A longer chain uses the same cells, if the next one is still free."""

    __slots__ = ("_cells", "_start", "_stop")

    def __init__(self, items: Iterable[Any] = ()) -> None:
        self.replace(items)

    def replace(self, items: Iterable[Any]) -> None:
        """Change all members in place."""
        self._cells = _Cells(items)
        self._start, self._stop = 0, len(self._cells.right)

    def become(self, other: Chain) -> None:
        """Take over the members of another chain."""
        other._cells.is_shared = True
        self._cells, self._start, self._stop = other._cells, other._start, other._stop

    def _view(self, start: int, stop: int) -> Chain:
        view = Chain.__new__(Chain)
        view._cells, view._start, view._stop = self._cells, start, stop
        self._cells.is_shared = True
        return view

    def __len__(self) -> int:
        return self._stop - self._start

    def __iter__(self) -> Iterator[Any]:
        left, right = self._cells.left, self._cells.right
        return (right[i] if i >= 0 else left[~i] for i in range(self._start, self._stop))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Chain) and len(self) == len(other) and list(self) == list(other)

    def __repr__(self) -> str:
        return f"Chain({list(self)})"

    def __getitem__(self, index: Any) -> Any:
        """A member, or for a slice without a step, a chain."""
        found = range(self._start, self._stop)[index]
        if isinstance(found, range):
            return self._view(found.start, max(found.start, found.stop))
        return self._cells.right[found] if found >= 0 else self._cells.left[~found]

    def __setitem__(self, index: int, member: Any) -> None:
        if self._cells.is_shared:
            self.replace(self)
        self._cells.right[index] = member
        self._cells.is_shared = False  # An assignment is what tells a watcher of the change.

    def __add__(self, other: Chain) -> Chain:
        """It takes time in proportion to the shorter of the two, if that one can use free cells."""
        if len(other) <= len(self) and self._stop == len(self._cells.right):
            self._cells.right.extend(list(other))
            return self._view(self._start, self._stop + len(other))
        if other._start == -len(other._cells.left):
            other._cells.left.extend(reversed(list(self)))
            return other._view(other._start - len(self), other._stop)
        return Chain([*self, *other])
