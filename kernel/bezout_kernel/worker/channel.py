"""The messages between the kernel and its worker: dicts of plain data, each after its length, on a pipe.

A new worker is sent {"ask": "keep", "key", "record"} for each record of the journal, and then {"ask": "restore"}. It
says {"kind": "ready", "pid"} when it has its state. {"ask": "interrupt"} has no answer. Any other request is answered
by some of the following, and then by one {"kind": "reply", "value"}:

    {"kind": "began"}                         it starts on the request
    {"kind": "output", "type", "content"}     a finished Jupyter message, or one of the type "progress"
    {"kind": "saved", "changes", "running"}   changes to the journal, and the span of the statement that runs now
    {"kind": "question", "prompt"}            it waits for {"ask": "input", "line"}, or for an interrupt

A message that is cut short counts as not sent.
"""

from __future__ import annotations

import marshal
from collections.abc import Callable, Iterator
from threading import Lock
from typing import IO, Any, Protocol

from bezout.errors import BezoutError

Message = dict[str, Any]

LineReader = Callable[[str, Callable[[], bool]], str | None]
"""Given a prompt and a test for giving up, it waits for a line from the user. None stops the cell."""


class Ask(Protocol):
    """Pass on the worker's outputs as they come, and return its reply. It raises a `BezoutError` if the worker ends."""

    def __call__(
        self,
        request: Message,
        on_output: Callable[[str, Message], None] = ...,
        on_tick: Callable[[], None] = ...,
        read_line: LineReader = ...,
    ) -> Any: ...


_HEADER = 8
_LONGEST_LINE = 10_000


class Channel:
    def __init__(self, incoming: IO[bytes], outgoing: IO[bytes]) -> None:
        self._incoming, self._outgoing = incoming, outgoing
        self._sending = Lock()

    def send(self, **message: Any) -> None:
        data = marshal.dumps(message)
        with self._sending:
            self._outgoing.write(len(data).to_bytes(_HEADER))
            self._outgoing.write(data)
            self._outgoing.flush()

    def __iter__(self) -> Iterator[Message]:
        """The messages, until the other side ends."""
        return iter(self._receive, None)

    def _receive(self) -> Message | None:
        header = self._incoming.read(_HEADER)
        if len(header) < _HEADER:
            return None
        data = self._incoming.read(int.from_bytes(header))
        return marshal.loads(data) if len(data) == int.from_bytes(header) else None


def error_content(error: BezoutError) -> Message:
    summary, *lines = (
        line[:_LONGEST_LINE] + "..." * (len(line) > _LONGEST_LINE) for line in (error.summary, *error.report())
    )
    content: Message = {"ename": error.name, "evalue": summary, "traceback": lines}
    return content | {"credit": float(credit)} if (credit := getattr(error, "credit", 0)) else content
