"""The kernel's side of the worker: it starts it, asks it, interrupts it and replaces it."""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from threading import Timer
from typing import Any

from bezout.errors import BezoutError
from bezout_kernel.channel import Channel, Message

_PATIENCE = 1.5
"""The seconds that the worker has to answer an interrupt, before it is killed."""


class WorkerLost(BezoutError):
    """The worker ended in the middle of a request."""


class Supervisor:
    def __init__(self, language: str) -> None:
        self._language = language
        self._busy = False
        self._ultimatum: Timer | None = None
        self._start()

    def _start(self) -> None:
        # -P keeps the notebook's folder, where a student may have a random.py, off the import path.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "bezout_kernel.worker", self._language],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
        )
        assert self._process.stdin
        assert self._process.stdout
        self._channel = Channel(self._process.stdout, self._process.stdin)

    def ask(self, request: Message, on_output: Callable[[str, Message], None] = lambda *_: None) -> Any:
        """Pass on the worker's outputs as they come, and return its reply."""
        self._busy = True
        try:
            with suppress(OSError):
                self._channel.send(**request)
            for message in self._channel:
                if message["kind"] == "reply":
                    return message["value"]
                on_output(message["type"], message["content"])
            raise self._replace()
        finally:
            self._busy = False
            if self._ultimatum:
                self._ultimatum.cancel()
                self._ultimatum = None

    def interrupt(self) -> None:
        """May be called from any thread."""
        if self._busy and not self._ultimatum:
            self._ultimatum = Timer(_PATIENCE, self._process.kill)
            self._ultimatum.start()
            with suppress(OSError):
                self._channel.send(ask="interrupt")

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()

    def _replace(self) -> WorkerLost:
        self.stop()
        self._start()
        if self._ultimatum:
            message = "the computation could be stopped only by ending its process."
        else:
            message = "the process that computes has ended, perhaps for want of memory."
        return WorkerLost(message, "All variables are lost. Run the earlier cells again.")
