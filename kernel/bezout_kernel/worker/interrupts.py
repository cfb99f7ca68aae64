"""Turning the kernel's request to stop into a KeyboardInterrupt, at a moment when that does no harm."""

from __future__ import annotations

import _thread
import signal
import sys
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from threading import Thread
from time import sleep
from types import FrameType

_RETRY = 0.002
_DELICATE = (
    __name__,
    "__main__",
    "bezout.languages.holders",
    "bezout_kernel.worker.answering",
    "bezout_kernel.worker.journal.alarms",
    "bezout_kernel.worker.journal.writing",
    "bezout_kernel.worker.notebook_output",
    "bezout_kernel.commands.status_line",
    "contextlib",
    "threading",
    "weakref",
)


class Interrupts:
    """An interrupt waits while the worker talks to the kernel, imports, or is in one of the `delicate` modules.

    If it has to wait for too long, the kernel replaces the worker.
    """

    def __init__(self, delicate: Collection[str]) -> None:
        self._delicate = {*delicate, *_DELICATE}
        self._allowed = self._pending = False
        signal.signal(signal.SIGINT, self._arrive)
        sys.unraisablehook = self._swallowed

    def request(self) -> None:
        """For the thread that listens to the kernel."""
        self._pending = True
        Thread(target=self._insist, daemon=True).start()

    def withdraw(self) -> None:
        self._pending = False

    def check(self) -> None:
        """Let one that waits come through here."""
        if self._pending and self._allowed:
            self._pending = False
            raise KeyboardInterrupt

    @contextmanager
    def allowed(self, allowed: bool = True) -> Iterator[None]:
        before, self._allowed = self._allowed, allowed
        try:
            yield
        finally:
            self._allowed = before

    def _insist(self) -> None:
        while self._pending:
            _thread.interrupt_main()
            sleep(_RETRY)

    def _swallowed(self, event: sys.UnraisableHookArgs) -> None:
        """Python drops an exception that is raised in a finalizer, or in a callback from C."""
        if event.exc_type is KeyboardInterrupt:
            self.request()
        else:
            sys.__unraisablehook__(event)

    def _arrive(self, number: int, frame: FrameType | None) -> None:
        """A loop may spend nearly all its time in delicate places, so the first return from them is awaited."""
        self._check_in(frame)
        if self._pending:
            sys.setprofile(self._watch)

    def _watch(self, frame: FrameType, event: str, _: object) -> None:
        if not self._pending:
            sys.setprofile(None)
        elif event == "return" and frame.f_code.co_name != "__enter__":  # Or else `__exit__` would never be called.
            self._check_in(frame.f_back)

    def _check_in(self, frame: FrameType | None) -> None:
        if self._allowed and frame and frame.f_globals.get("__name__") not in self._delicate and not _imports(frame):
            self.check()


def _imports(frame: FrameType | None) -> bool:
    """A module that is half imported cannot always be imported again."""
    while frame and "importlib._bootstrap" not in frame.f_code.co_filename:
        frame = frame.f_back
    return frame is not None
