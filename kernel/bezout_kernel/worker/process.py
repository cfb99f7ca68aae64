"""One worker, as the kernel sees it. Threads serve its pipes, so that the kernel never waits on one."""

from __future__ import annotations

import sys
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Lock, Thread
from time import sleep

import psutil

from bezout_kernel.worker.channel import Channel, Message
from bezout_kernel.worker.journal.records import Records
from bezout_kernel.worker.lifeline import Family

ENDED: Message = {"kind": "ended"}

_PAUSE = 0.001
_BACKLOG = 1000
"""A worker that is this many messages ahead of the kernel has to wait."""


class WorkerProcess:
    def __init__(self, language: str, records: Records) -> None:
        # -P keeps the notebook's folder, where a student may have a random.py, off the import path.
        self._family = Family([sys.executable, "-P", "-m", "bezout_kernel.worker.serving", language])
        self._process = self._family.process
        assert self._process.stdin
        assert self._process.stdout
        self._channel = Channel(self._process.stdout, self._process.stdin)
        self._incoming: SimpleQueue[Message] = SimpleQueue()
        self._outgoing: SimpleQueue[Message | None] = SimpleQueue()
        self._watched: psutil.Process | None = None
        self._is_killed = self.is_ready = False
        self._killing = Lock()
        for key, record in records.items():
            self.send({"ask": "keep", "key": key, "record": record})
        self.send({"ask": "restore"})
        Thread(target=self._read, daemon=True).start()
        Thread(target=self._write, daemon=True).start()

    def send(self, message: Message) -> None:
        self._outgoing.put(message)

    def receive(self, seconds: float) -> Message | None:
        """The next message, ENDED after the last, or None if none comes in time."""
        try:
            return self._incoming.get(timeout=seconds)
        except Empty:
            return None

    def watch(self, pid: int) -> None:
        """The worker tells its own id, because on Windows the process that was started may be only a launcher."""
        with suppress(psutil.Error):
            self._watched = psutil.Process(pid)
        self.is_ready = True

    def memory(self) -> int:
        with suppress(psutil.Error):
            return int(self._watched.memory_info().rss) if self._watched else 0
        return 0

    def kill(self) -> None:
        """What it has sent can still be received."""
        with self._killing:
            if not self._is_killed:
                self._is_killed = True
                self._family.kill()
                self._outgoing.put(None)
                Thread(target=self._process.wait, daemon=True).start()

    def exit_code(self) -> int:
        self.kill()
        return self._process.wait()

    def _read(self) -> None:
        assert self._process.stdout
        with suppress(OSError), self._process.stdout:
            for message in self._channel:
                while self._incoming.qsize() > _BACKLOG and not self._is_killed:
                    sleep(_PAUSE)
                self._incoming.put(message)
        self._incoming.put(ENDED)

    def _write(self) -> None:
        assert self._process.stdin
        with suppress(OSError), self._process.stdin:
            for message in iter(self._outgoing.get, None):
                self._channel.send(**message)
