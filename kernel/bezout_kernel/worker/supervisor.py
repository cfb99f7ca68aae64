"""The kernel's side of the worker: it asks it, holds it to its limits, keeps its journal, and replaces it."""

from __future__ import annotations

import signal
from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from threading import Lock
from time import monotonic
from typing import Any

from bezout.errors import BezoutError, Place, Source
from bezout.languages.session import KEPT, Interrupted, OutOfMemory
from bezout_kernel.worker.allowance import Allowance, size_text
from bezout_kernel.worker.channel import LineReader, Message
from bezout_kernel.worker.journal.records import Changes, Records, apply_changes
from bezout_kernel.worker.process import ENDED, WorkerProcess

_PATIENCE = 1.0
"""The seconds that the worker has to answer an interrupt, before it is killed."""

_LAST_WORDS = 0.2
"""The seconds to wait for it after that. The system can take much longer to free a large process."""

_TICK = 0.02
_ROOM_AFTER_RESTORING = 80 * 2**20
"""If the state alone reaches the ceiling, there must still be room to load SymPy, and to `kill` some of it."""

_LARGE = 100_000
_ATTEMPTS = 3


class WorkerLost(BezoutError):
    """The worker ended in the middle of a request."""


class OutOfTime(BezoutError):
    """A cell ran for longer than it may."""


@dataclass
class _Exchange:
    """One request, until its reply."""

    request: Message
    read_line: LineReader
    began: bool = False
    running: tuple[int, int] | None = None
    deadline: float = inf
    wants_stop: bool = False
    ultimatum: float = inf
    fault: BezoutError | None = None
    """Why the kernel stopped it."""

    def placed(self, error: BezoutError) -> BezoutError:
        return error.at(Place(Source(self.request["code"]), *self.running)) if self.running else error


class Supervisor:
    def __init__(self, language: str, allowance: Allowance) -> None:
        self._language, self._allowance = language, allowance
        self._records: Records = {}
        self._size_of_records = 0
        self._ceiling = allowance.memory
        self._next_tick = 0.0
        self._worker = WorkerProcess(language, self._records)
        self._exchange: _Exchange | None = None
        self._turn = Lock()  # JupyterLab may ask from several threads.
        self._is_stopped = False

    def ask(
        self,
        request: Message,
        on_output: Callable[[str, Message], None] = lambda *_: None,
        on_tick: Callable[[], None] = lambda: None,
        read_line: LineReader = lambda *_: None,
    ) -> Any:
        """Pass on the worker's outputs as they come, and return its reply. Raise if it ends, or has to be stopped."""
        with self._turn:
            exchange = self._exchange = _Exchange(request, read_line)
            try:
                for _ in range(_ATTEMPTS):  # A worker that ended while it was idle costs the user nothing.
                    last = self._follow(exchange, on_output, on_tick)
                    if last is not ENDED:
                        if isinstance(exchange.fault, OutOfTime) and _is_interruption(last["value"]):
                            raise exchange.placed(exchange.fault)
                        return last["value"]
                    ended = self._replace_worker()
                    if exchange.fault or exchange.began or self._is_stopped:
                        raise exchange.placed(exchange.fault or WorkerLost(_obituary(ended.exit_code()), KEPT))
                raise WorkerLost(
                    "the process that computes ends each time that it is started.",
                    "Run the cell again. If that does not help, restart the kernel; Jupyter's log may say more.",
                )
            finally:
                self._exchange = None

    def interrupt(self) -> None:
        """May be called from any thread, or from a signal handler."""
        if exchange := self._exchange:
            exchange.wants_stop = True

    def stop(self) -> None:
        self._is_stopped = True
        self._worker.exit_code()

    def _follow(
        self, exchange: _Exchange, on_output: Callable[[str, Message], None], on_tick: Callable[[], None]
    ) -> Message:
        """The reply, or ENDED."""
        if not self._wait_until_ready(exchange):
            return ENDED
        self._worker.send(exchange.request)
        while True:
            match message := self._worker.receive(_TICK):
                case {"kind": "reply" | "ended"}:
                    assert message
                    return message
                case {"kind": "began"}:
                    exchange.began, exchange.deadline = True, monotonic() + self._allowance.seconds
                case {"kind": "saved", "changes": changes, "running": running}:
                    if not self._has_room_for(changes):
                        exchange.fault = exchange.fault or _out_of_memory(self._allowance.memory)
                        return ENDED
                    self._size_of_records += apply_changes(self._records, changes)
                    exchange.running = running or exchange.running
                case {"kind": "output", "type": message_type, "content": content}:
                    on_output(message_type, content)
                case {"kind": "question", "prompt": prompt}:
                    self._pass_on_line(exchange, prompt)
                case None if self._is_stopped or monotonic() > exchange.ultimatum + _LAST_WORDS:
                    return ENDED
            if monotonic() >= self._next_tick:
                self._enforce(exchange)
                on_tick()
                self._next_tick = monotonic() + _TICK

    def _pass_on_line(self, exchange: _Exchange, prompt: str) -> None:
        """The time that the user takes is not the cell's."""
        start = monotonic()
        line = exchange.read_line(prompt, lambda: bool(exchange.wants_stop or exchange.fault or self._is_stopped))
        exchange.deadline += monotonic() - start
        if line is None:
            exchange.wants_stop = True
        else:
            self._worker.send({"ask": "input", "line": line})

    def _wait_until_ready(self, exchange: _Exchange) -> bool:
        """Whether a new worker has read the journal. An interrupt ends the waiting, and lets the reading go on."""
        while not self._worker.is_ready:
            if (message := self._worker.receive(_TICK)) is ENDED:
                return False
            if message:
                self._worker.watch(message["pid"])
                self._ceiling = max(self._allowance.memory, self._memory() + _ROOM_AFTER_RESTORING)
            if exchange.wants_stop:
                raise Interrupted
        return True

    def _memory(self) -> int:
        return self._worker.memory() + self._size_of_records

    def _has_room_for(self, changes: Changes) -> bool:
        """The room that is granted after restoring is not for large new values."""
        size = sum(len(record) for _, record in changes if record)
        return size < _LARGE or self._memory() + size <= self._allowance.memory

    def _enforce(self, exchange: _Exchange) -> None:
        now, worker, allowance = monotonic(), self._worker, self._allowance
        if exchange.fault is None and (exchange.wants_stop or now > exchange.deadline):
            exchange.fault = Interrupted() if exchange.wants_stop else _out_of_time(allowance.seconds)
            exchange.ultimatum = now + _PATIENCE
            worker.send({"ask": "interrupt"})
        if self._memory() > self._ceiling:
            exchange.fault = exchange.fault or _out_of_memory(allowance.memory)
            worker.kill()
        if now > exchange.ultimatum:
            worker.kill()

    def _replace_worker(self) -> WorkerProcess:
        """Returns the old one. The new one reads the journal while the user reads the error."""
        ended = self._worker
        ended.kill()
        if not self._is_stopped:
            self._worker = WorkerProcess(self._language, self._records)
        return ended


def _is_interruption(reply: Any) -> bool:
    return isinstance(reply, dict) and reply.get("ename") == Interrupted.__name__


def _out_of_memory(limit: float) -> OutOfMemory:
    return OutOfMemory(f"this needs more memory than the limit of {size_text(limit)} (BEZOUT_MAX_MEMORY).", KEPT)


def _out_of_time(seconds: float) -> OutOfTime:
    return OutOfTime(f"the cell ran for longer than the limit of {seconds:g} s (BEZOUT_MAX_SECONDS).", KEPT)


def _obituary(code: int) -> str:
    """Windows has no signals: there an abort gives the code 3 or a status above 2^31."""
    if code in (-signal.SIGABRT, 3, 0xC0000409):
        return "the computation aborted, most likely because it asked for more memory than there is."
    if code in (-signal.SIGSEGV, -signal.SIGILL, -signal.SIGFPE) or code >= 2**31:
        return "the process that computes has crashed. The fault is not yours; please report it, with this input."
    return "the process that computes was killed, perhaps by the system for want of memory."
