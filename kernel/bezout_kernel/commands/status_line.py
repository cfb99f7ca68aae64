"""Deciding when the progress of a computation is worth showing."""

from __future__ import annotations

from collections.abc import Callable
from time import monotonic

_DELAY, _INTERVAL = 2.0, 0.25


class StatusLine:
    """Shows reports once there has been no output for two seconds, a few times a second. `draw("")` erases."""

    def __init__(self, draw: Callable[[str], None], clock: Callable[[], float] = monotonic) -> None:
        self._draw, self._clock = draw, clock
        self._visible = False
        self._due = clock() + _DELAY

    def report(self, status: str) -> None:
        # Compiling reports only once, before it starts.
        if self._clock() >= self._due or status.startswith("compiling"):
            self._visible, self._due = True, self._clock() + _INTERVAL
            self._draw(status)

    def erase(self) -> None:
        """To be called before any real output, and at the end."""
        self._due = self._clock() + _DELAY
        if self._visible:
            self._visible = False
            self._draw("")
