"""Streams: sequences whose members are computed when they are first needed, and then kept.

What is still to be computed is a function of a module with its arguments, and never a generator. So a stream can be
pickled, and a step that is interrupted is simply taken again.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import count, islice
from typing import Any, NamedTuple

from bezout import limits, progress
from bezout.errors import BadValue, NotSupported, OutOfRange
from bezout.languages.holders import Cells, Watched

Stepped = tuple[Sequence[Any], tuple[Any, ...] | None] | None
"""The next few members, which may be none, and the arguments for the next step. None, for either, is the end."""

_REPORTED = 10_000
_COMPARED = 1000
_SOUGHT = 200_000


class Known(NamedTuple):
    """The members that are computed. The `cycle` follows them for ever, and an `is_open` stream has more to compute."""

    members: list[Any]
    cycle: list[Any]
    is_open: bool


class Stream(Watched):
    """First its own members, and `then` those of a stream from an index on. That may be itself."""

    __slots__ = ("_members", "_state", "then")

    def __init__(self, members: Iterable[Any] = (), then: tuple[Stream, int] | None = None) -> None:
        self._members, self.then = Cells(members), then
        self._state: tuple[int, Callable[..., Stepped] | None, tuple[Any, ...]] = len(self._members), None, ()

    @staticmethod
    def computed(step: Callable[..., Stepped], *arguments: Any) -> Stream:
        stream = Stream()
        stream._state = 0, step, arguments
        return stream

    @staticmethod
    def repeating(front: Sequence[Any], cycle: Sequence[Any]) -> Stream:
        stream = Stream([*front, *cycle])
        stream.then = (stream, len(front)) if cycle else None
        return stream

    def advance(self) -> bool:
        """Take one step, if there is one left. It counts from the single assignment at its end."""
        done, step, arguments = self._state
        if step is None:
            return False
        stepped = step(*arguments)
        if self._state[0] == done:  # Otherwise the step has itself needed later members.
            new, following = stepped or ((), None)
            limits.check_entries(done + len(new))
            del self._members[done:]
            self._members.extend(new)
            self._state = done + len(new), None if following is None else step, following or ()
        return True

    def _place(self, index: int) -> tuple[Stream, int] | None:
        stream, steps = self, 0
        while True:
            while index >= stream._state[0] and stream.advance():
                if (steps := steps + 1) % _REPORTED == 0:
                    progress.report(f"stream: {stream._state[0]:,} members after {steps:,} steps")
            if index < (own := stream._state[0]):
                return stream, index
            if stream.then is None:
                return None
            following, start = stream.then
            stream, index = following, start + ((index - own) % (own - start) if following is stream else index - own)

    def at(self, index: int) -> list[Any]:
        """The member at this index from 0 in a list, which is empty if the stream ends before it."""
        place = self._place(index)
        return [place[0]._members[place[1]]] if place else []

    def _existing(self, index: int) -> tuple[Stream, int]:
        if index < 0 or (place := self._place(index)) is None:
            raise OutOfRange(f"the stream has no member at the index {index + 1}.")
        return place

    def __getitem__(self, index: int) -> Any:
        stream, i = self._existing(index)
        return stream._members[i]

    def __setitem__(self, index: int, member: Any) -> None:
        stream, i = self._existing(index)
        stream._members[i] = member

    def __iter__(self) -> Iterator[Any]:
        for index in count():
            if not (found := self.at(index)):
                return
            yield from found

    def rest(self, skipped: int) -> Stream:
        """The stream after so many members, with which it shares the others."""
        if not skipped:
            return self
        stream, i = self._existing(skipped - 1)
        return Stream((), (stream, i + 1))

    def known(self) -> Known:
        stream, start, members = self, 0, list[Any]()
        while True:
            own, step, _ = stream._state
            following, entry = stream.then or (None, 0)
            if following is stream:
                turn = max(start - entry, 0) % (own - entry) + entry
                cycle = stream._members[turn:own] + stream._members[entry:turn]
                return Known(members + stream._members[start:entry], cycle, False)
            members += stream._members[start:own]
            if step or following is None:
                return Known(members, [], bool(step))
            stream, start = following, entry + max(start - own, 0)

    def whole(self) -> list[Any]:
        """All members."""
        if self.known().is_open:
            self._place(_SOUGHT)
        members, cycle, is_open = self.known()
        if cycle or is_open:
            raise BadValue(
                f"this stream has no end{f' among its first {_SOUGHT:,} members' * is_open}.", "Take first(s, n)."
            )
        return members

    def __eq__(self, other: object) -> bool:
        if self is other or not isinstance(other, Stream):
            return self is other
        if list(islice(self, _COMPARED)) != list(islice(other, _COMPARED)):
            return False
        one, two = self.known(), other.known()
        if one.is_open or two.is_open:
            raise NotSupported(f"the streams agree in {_COMPARED} members, which does not tell whether they are equal.")
        # Periodic sequences that agree for the sum of their periods are equal (Fine and Wilf 1965).
        enough = len(one.members + two.members + one.cycle + two.cycle)
        return list(islice(self, enough)) == list(islice(other, enough))


def counting(n: Any, step: Any, last: Any = None) -> Stepped:
    is_past = last is not None and (n > last if step > 0 else n < last)
    return None if is_past else ([n], (n + step, step, last))


def taking(stream: Stream, indices: Stream, i: int = 0) -> Stepped:
    """The members at these indices from 1."""
    found = [a for index in indices.at(i) for a in stream.at(int(index) - 1)]
    return (found, (stream, indices, i + 1)) if found else None


def chaining(streams: tuple[Stream, ...], i: int = 0) -> Stepped:
    if not streams:
        return None
    return (found, (streams, i + 1)) if (found := streams[0].at(i)) else ((), (streams[1:], 0))


def zipping(streams: tuple[Stream, ...], i: int = 0) -> Stepped:
    members = []
    for stream in streams:
        if not (found := stream.at(i)):
            return None
        members += found
    return [tuple(members)], (streams, i + 1)


def picking(tuples: Stream, k: int, i: int = 0) -> Stepped:
    """The k-th part of each member."""
    return ([found[0][k]], (tuples, k, i + 1)) if (found := tuples.at(i)) else None
