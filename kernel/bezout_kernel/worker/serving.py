"""The process that computes. It is apart from the kernel because compiled code can hang or abort."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Any

from bezout.errors import BezoutError, Place, Source
from bezout.languages.notebook import NotebookSession
from bezout.languages.session import collect_garbage_seldom, making_no_garbage, reported_at
from bezout.progress import listening
from bezout_kernel.render import load_printers_in_background
from bezout_kernel.worker.channel import Channel, Message, error_content
from bezout_kernel.worker.interrupts import Interrupts
from bezout_kernel.worker.journal.reading import restore
from bezout_kernel.worker.journal.records import Records
from bezout_kernel.worker.lifeline import hold_lifeline
from bezout_kernel.worker.notebook_output import NotebookOutput

_TICK = 0.02


class Worker:
    def __init__(self, channel: Channel, session: NotebookSession) -> None:
        self._channel, self._session = channel, session
        self._interrupts = Interrupts(session.delicate)
        self._requests: SimpleQueue[Message] = SimpleQueue()
        self._lines: SimpleQueue[str] = SimpleQueue()
        with making_no_garbage():
            self._journal, self._lost = restore(session.state, self._records())
        session.restored()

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
            self._channel.send(kind="reply", value=self._answer(request))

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

    def _answer(self, request: Message) -> Any:
        match request:
            case {"ask": "run", "code": code}:
                return self._run(Source(code), request.get("attended", False), request.get("role"))
            case {"ask": "evaluate", "code": code}:
                return self._evaluate(Source(code))
            case {"ask": "exchange", "task": task}:
                return self._exchange(task)
            case {"ask": "names"}:
                return self._session.names()
            case {"ask": "explain", "name": name}:
                return self._session.explain(name)
            case {"ask": "completeness", "code": code}:
                return self._session.completeness(code)
        raise ValueError(request)

    def _run(self, source: Source, is_attended: bool, role: Message | None) -> Message | None:
        """The cell's error, if it has one."""

        def before_statement(place: Place) -> None:
            self._save((place.start, place.end) if place.source.name == source.name else None)
            self._interrupts.check()

        output = NotebookOutput(self._transmit, before_statement, self._read_line if is_attended else None)
        try:
            with reported_at(Place(source, 0, 0)), listening(output.status.report), self._interrupts.allowed():
                if self._lost:
                    names, self._lost = ", ".join(f"`{name}`" for name in self._lost), []
                    output.warn(f"// ** The value of {names} could not be brought back. Define it again.")
                if role:
                    from bezout.languages.grading.grader import Grader, Role

                    Grader(self._session).run(Role(**role), source, output)
                else:
                    self._session.run(source, output)
        except BezoutError as error:
            return error_content(error)
        finally:
            output.status.erase()
            self._save(None)
        return None

    def _evaluate(self, source: Source) -> Message | None:
        """Run an expression that a client asks for, and return its error if it has one. It is saved only at its end."""
        output = NotebookOutput(self._transmit, lambda statement: self._interrupts.check())
        try:
            with reported_at(Place(source, 0, 0)), self._session.keeping_history(), self._interrupts.allowed():
                self._session.run(source, output)
        except BezoutError as error:
            return error_content(error)
        finally:
            self._save(None)
        return None

    def _exchange(self, task: bytes) -> Message:
        """Take values from a Python notebook, or hand some to it. The reply has the pickled "values", or an error."""
        from bezout.api.exchange import serve

        try:
            with reported_at(Place(Source(""), 0, 0)), self._interrupts.allowed():
                return {"values": serve(self._session.state.by_language, task)}
        except BezoutError as error:
            error.place = None
            return error_content(error)
        finally:
            self._save(None)

    def _read_line(self, prompt: str) -> str:
        self._lines = SimpleQueue()  # A line may have been left by a question that was interrupted.
        with self._interrupts.allowed(False):
            self._channel.send(kind="question", prompt=prompt)
        while True:
            self._interrupts.check()
            with suppress(Empty):
                return self._lines.get(timeout=_TICK)

    def _save(self, running: tuple[int, int] | None) -> None:
        with self._interrupts.allowed(False):
            self._channel.send(kind="saved", changes=self._journal.changes(), running=running)

    def _transmit(self, message_type: str, content: Message) -> None:
        with self._interrupts.allowed(False):
            self._channel.send(kind="output", type=message_type, content=content)
        if content.get("name") != "stderr":  # A warning may come from the middle of a change to the state.
            self._interrupts.check()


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
    Worker(Channel(incoming, outgoing), NotebookSession(sys.argv[1])).serve()


if __name__ == "__main__":
    main()
