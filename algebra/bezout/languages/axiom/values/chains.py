"""Linked lists whose cells are shared as in Lisp, but lie in arrays, so that an index takes no walk along them.

A list is a pointer to its first cell. `cons` and `rest` give lists that have cells in common with the old one, and a
change to a cell shows in all lists that pass through it. Vectors and records are chains that share no cells.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from bezout.errors import NotSupported
from bezout.languages.holders import Cells, Watched


def _array(members: list[Any]) -> list[Any]:
    """The members in a list that can be changed. A long one is `Cells`, so that a watcher copies only what changes."""
    return Cells(members) if type(members) is list and len(members) > Cells.PAGE else members


class _Run(Watched):
    """Cells that follow each other, at the positions from `start` up to `stop`. After them comes the chain `then`.

    The members at `origin`, `origin` + 1, ... are in `right`, and those at `origin` - 1, `origin` - 2, ... in `left`.
    A copy of a run borrows both arrays until one of the two is changed.
    Cells that were at `stop` and beyond, and now belong to another run, are found from `moved` on.
    """

    __slots__ = ("is_borrowed", "left", "moved", "origin", "right", "start", "stop", "then")

    def __init__(self, members: list[Any], start: int = 0) -> None:
        self.left: list[Any] = []
        self.right, self.is_borrowed = _array(members), False
        self.origin = self.start = start
        self.stop = start + len(members)
        self.then: Chain | None = None
        self.moved: Chain | None = None

    def members(self, start: int) -> list[Any]:
        low, high = start - self.origin, self.stop - self.origin
        return self.right[low:high] if low >= 0 else self.left[max(-high, 0) : -low][::-1] + self.right[: max(high, 0)]

    def copy_from(self, start: int) -> _Run:
        """New cells with the same members, in constant time."""
        copy = _Run([], start)
        copy.left, copy.right, copy.origin, copy.stop = self.left, self.right, self.origin, self.stop
        self.is_borrowed = copy.is_borrowed = True
        return copy

    def _take_own_arrays(self) -> None:
        self.left, self.right = [], _array(self.members(self.start))
        self.origin, self.is_borrowed = self.start, False

    def store(self, position: int, member: Any) -> None:
        if self.is_borrowed:
            self._take_own_arrays()
        i = position - self.origin
        (self.right if i >= 0 else self.left)[i if i >= 0 else ~i] = member
        self.is_borrowed = False  # An assignment is what tells a watcher of the change.

    def extend(self, members: list[Any]) -> None:
        if self.stop != self.origin + len(self.right):
            self._take_own_arrays()
        self.right += members
        self.right = _array(self.right)
        self.stop += len(members)

    def extend_left(self, members: list[Any]) -> None:
        if self.start != self.origin - len(self.left):
            self._take_own_arrays()
        self.left += reversed(members)
        self.left = _array(self.left)
        self.start -= len(members)


class Chain(Watched):
    """The cells from one on."""

    __slots__ = ("_position", "_run")

    def __init__(self, members: Iterable[Any] = ()) -> None:
        self._run, self._position = _Run(list(members)), 0

    @staticmethod
    def _at(run: _Run, position: int) -> Chain:
        chain = Chain.__new__(Chain)
        chain._run, chain._position = run, position
        return chain

    def _pointer(self) -> Chain | None:
        """Another pointer to the first cell, if there is one. It stays where it is when this one is moved."""
        return Chain._at(*self._cell()) if self else None

    def become(self, other: Chain) -> None:
        """Point to the first cell of the other chain. No cell changes."""
        self._run, self._position = other._cell()

    def starts_as(self, other: Chain) -> bool:
        """Whether both have the same first cell, or none."""
        return self._cell() == other._cell() or not (self or other)

    def _cell(self) -> tuple[_Run, int]:
        """Where the first cell is now."""
        run, position = self._run, self._position
        while run.moved is not None and position >= run.stop:
            position += run.moved._position - run.stop
            run = run.moved._run
        return run, position

    def _runs(self) -> Iterator[tuple[_Run, int]]:
        """Each run that the chain passes through, with the position at which it enters."""
        chain: Chain | None = self
        while chain is not None:
            run, position = chain._cell()
            yield run, position
            chain = run.then

    def _find(self, index: int) -> tuple[_Run, int]:
        run, position = self._cell()
        while position + index >= run.stop and run.then is not None:
            index -= run.stop - position
            run, position = run.then._cell()
        if index < 0 or position + index >= run.stop:
            raise IndexError(index)
        return run, position + index

    def __bool__(self) -> bool:
        run, position = self._cell()
        return position < run.stop

    def __len__(self) -> int:
        return sum([run.stop - position for run, position in self._runs()])

    def length_up_to(self, bound: int) -> int:
        """The length if that is below the bound, and otherwise a number that is not. It walks no further."""
        count = 0
        for run, position in self._runs():
            if (count := count + run.stop - position) >= bound:
                break
        return count

    def __iter__(self) -> Iterator[Any]:
        """Each cell is read when it is reached, so that a loop sees what its earlier rounds have changed."""
        run, position = self._cell()
        while position < run.stop:
            i = position - run.origin
            yield run.right[i] if i >= 0 else run.left[~i]
            if position >= run.stop:
                run, position = Chain._at(run, position)._cell()
            position += 1
            if position == run.stop and run.then is not None:
                run, position = run.then._cell()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Chain) and len(self) == len(other) and list(self) == list(other)

    def __repr__(self) -> str:
        return f"Chain({list(self)})"

    def __getitem__(self, index: Any) -> Any:
        """A member, or for a slice a Python list of them."""
        if isinstance(index, slice):
            return list(self)[index]
        run, position = self._find(index if index >= 0 else index + len(self))
        i = position - run.origin
        return run.right[i] if i >= 0 else run.left[~i]

    def __setitem__(self, index: int, member: Any) -> None:
        run, position = self._find(index)
        run.store(position, member)

    def rest(self, count: int = 1) -> Chain:
        """The chain of the cells after the first few, which it shares with this one."""
        try:
            return Chain._at(*self._find(count))
        except IndexError:
            return Chain()

    def after(self, members: list[Any]) -> Chain:
        """New cells for the members, and then the cells of this chain."""
        run, position = self._cell()
        if position == run.start < run.stop:
            run.extend_left(members)
            return Chain._at(run, run.start)
        front = Chain(members)
        front._run.then = self._pointer()
        return front if members else self.rest(0)

    def __add__(self, other: Chain) -> Chain:
        """A copy of this chain, and then the cells of the other. Growing a list at either end takes constant time."""
        (first, position), *others = self._runs()
        if first.stop - position <= 1:
            return other.after(list(self))
        copy = first.copy_from(position)
        for run, start in others:
            copy.extend(run.members(start))
        copy.then = other._pointer()
        return Chain._at(copy, position)

    def link(self, count: int, other: Chain) -> None:
        """Let the other chain follow the first `count` cells of this one, in place of those that do."""
        run, position = self._find(count - 1)
        if any(passed is run and start <= position for passed, start in other._runs()):
            raise NotSupported("this would make a list that runs in a circle, and those are not supported.")
        Chain._relink(run, position, other)

    def unlink(self, start: int, stop: int) -> None:
        """Take out the cells from the index `start`, which is not 0, up to `stop`."""
        Chain._relink(*self._find(start - 1), self.rest(stop))

    @staticmethod
    def _relink(run: _Run, position: int, other: Chain) -> None:
        if position + 1 < run.stop:
            back = run.copy_from(position + 1)
            back.then, back.moved = run.then, run.moved
            run.stop, run.moved = position + 1, Chain._at(back, position + 1)
        run.then = other._pointer()
        following, start = other._cell()
        if run.moved is None and following.moved is None and start == following.start < following.stop:
            _join(run, following)


def _join(run: _Run, following: _Run) -> None:
    """Move the cells of the shorter run into the longer, so that a list that grows by links stays one array."""
    if following.stop - following.start <= run.stop - run.start:
        emptied, kept, position = following, run, run.stop
        run.extend(following.members(following.start))
        run.then = following.then
    else:
        following.extend_left(run.members(run.start))
        emptied, kept, position = run, following, following.start
    emptied.stop, emptied.moved, emptied.then = emptied.start, Chain._at(kept, position), None
    emptied.left, emptied.right = [], []
