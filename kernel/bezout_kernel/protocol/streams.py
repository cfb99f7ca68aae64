"""Gathering a cell's text into few messages, and bounding it.

This is done in the kernel, so that text is shown on time even if the worker hangs or ends right after printing it.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from itertools import groupby
from operator import itemgetter
from time import monotonic

from bezout_kernel.worker.channel import Message

CHARACTERS = 2_000_000
"""Of one cell's text, and in the plain form of one value. Jupyter drops text that exceeds 3 MB in three seconds."""

ENDING = 10_000
"""The characters that are shown from the end of a text that is too long."""

_AT_ONCE = 20
_INTERVAL = 0.1
_CHANGES = 200
"""Each change between results and warnings makes a new output in the browser. After this many, all text is alike."""


def left_out(count: int) -> str:
    return f"// ** {count:,} characters are left out here. To get them all, run this as a script: bezout run FILE > OUT"


class Streams:
    def __init__(self, publish: Callable[[str, Message], None]) -> None:
        self._publish = publish
        self._waiting: list[tuple[str, str]] = []
        self._ending: deque[str] = deque(maxlen=ENDING)
        self._name = ""
        self._writes = self._changes = self._characters = 0
        self._due = 0.0

    def write(self, name: str, text: str) -> None:
        self._writes, self._changes, self._name = self._writes + 1, self._changes + (name != self._name), name
        room = max(CHARACTERS - self._characters, 0)
        self._characters += len(text)
        if room:
            self._waiting.append((name if self._changes <= _CHANGES else "stdout", text[:room]))
        self._ending.extend(text[max(room, len(text) - ENDING) :])
        if self._writes <= _AT_ONCE:
            self.flush()

    def tick(self) -> None:
        if monotonic() >= self._due:
            self.flush()

    def flush(self) -> None:
        waiting, self._waiting, self._due = self._waiting, [], monotonic() + _INTERVAL
        for name, pieces in groupby(waiting, itemgetter(0)):
            self._publish("stream", {"name": name, "text": "".join(text for _, text in pieces)})

    def finish(self) -> None:
        """Send what waits, and the end of what did not fit."""
        if self._ending:
            missing = self._characters - CHARACTERS - len(self._ending)
            self._waiting.append(("stdout", f"\n{left_out(missing)}\n" * bool(missing) + "".join(self._ending)))
            self._ending.clear()
            self._characters = CHARACTERS
        self.flush()
