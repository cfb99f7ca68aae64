"""The process that computes. It is apart from the kernel because compiled code can hang or abort."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Thread

from bezout.languages.session import collect_garbage_seldom
from bezout_kernel.render import load_printers_in_background
from bezout_kernel.worker.answering import Answerer
from bezout_kernel.worker.channel import Channel, Message
from bezout_kernel.worker.journal.records import Records
from bezout_kernel.worker.lifeline import hold_lifeline

_TICK = 0.02


class Worker(Answerer):
    def __init__(self, channel: Channel, language: str) -> None:
        self._channel = channel
        self._requests: SimpleQueue[Message] = SimpleQueue()
        self._lines: SimpleQueue[str] = SimpleQueue()
        super().__init__(language, channel.send, self._records)

    def _records(self) -> Records:
        records: Records = {}
        for message in self._channel:
            if message["ask"] == "restore":
                return records
            records[message["key"]] = message["record"]
        raise SystemExit  # The kernel is gone.

    def serve(self) -> None:
        Thread(target=self._listen, daemon=True).start()
        self._channel.send(kind="ready", pid=os.getpid())
        load_printers_in_background()
        while True:
            request = self._requests.get()
            self._channel.send(kind="began")
            self._channel.send(kind="reply", value=self.answer(request))

    def _listen(self) -> None:
        for request in self._channel:
            if request["ask"] == "interrupt":
                self._interrupts.request()
            elif request["ask"] == "input":
                self._lines.put(request["line"])
            else:
                self._interrupts.withdraw()  # It was meant for an earlier request, and came too late.
                self._requests.put(request)
        os._exit(0)  # The kernel is gone.

    def _read_line(self, prompt: str) -> str:
        self._lines = SimpleQueue()  # A line may have been left by a question that was interrupted.
        with self._interrupts.allowed(False):
            self._channel.send(kind="question", prompt=prompt)
        while True:
            self._interrupts.check()
            with suppress(Empty):
                return self._lines.get(timeout=_TICK)


def _volunteer() -> None:
    """When Linux runs out of memory it should kill this process, and not the kernel or the Jupyter server."""
    with suppress(OSError):
        Path("/proc/self/oom_score_adj").write_text("1000")


def main() -> None:
    # A library that prints, as FLINT does before it aborts, must not write into the channel.
    outgoing = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    # Nor may anything share its input: on Windows, starting a process or loading a library waits for a pending read.
    incoming = os.fdopen(os.dup(sys.stdin.fileno()), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), sys.stdin.fileno())
    hold_lifeline()
    _volunteer()
    collect_garbage_seldom()
    Worker(Channel(incoming, outgoing), sys.argv[1]).serve()


if __name__ == "__main__":
    main()
