"""The process that computes. It is apart from the kernel because compiled code can hang or abort."""

from __future__ import annotations

import _thread
import os
import signal
import sys
from queue import SimpleQueue
from threading import Thread
from types import FrameType
from typing import Any

from bezout.errors import BezoutError, Place, Source
from bezout.languages.catalogue import notebook_session
from bezout.languages.session import Output, Session, Shown, reported_at
from bezout.progress import listening
from bezout_kernel.channel import Channel, Message, error_content
from bezout_kernel.render import displays
from bezout_kernel.status_line import StatusLine


class Interrupts:
    """Lets an interrupt reach a running cell, but never the code that talks to the kernel."""

    def __init__(self) -> None:
        self._allowed = self.pending = False
        signal.signal(signal.SIGINT, self._arrive)

    def _arrive(self, number: int, frame: FrameType | None) -> None:
        self.pending = True
        self.allow(self._allowed)

    def allow(self, allowed: bool) -> None:
        self._allowed = allowed
        if allowed and self.pending:
            self._allowed = self.pending = False
            raise KeyboardInterrupt


class NotebookOutput(Output):
    def __init__(self, channel: Channel, interrupts: Interrupts) -> None:
        self._channel, self._interrupts = channel, interrupts
        self.status = StatusLine(lambda text: self._transmit("progress", {"text": text}))

    def _transmit(self, message_type: str, content: Message) -> None:
        self._interrupts.allow(False)
        self._channel.send(kind="output", type=message_type, content=content)
        self._interrupts.allow(True)

    def _send(self, message_type: str, **content: Any) -> None:
        self.status.erase()
        self._transmit(message_type, content)

    def write(self, text: str) -> None:
        self._send("stream", name="stdout", text=text)

    def warn(self, text: str) -> None:
        self._send("stream", name="stderr", text=text + "\n")

    def show(self, value: Shown, last: bool) -> None:
        *pictures, result = displays(value)
        for picture in pictures:
            self._send("display_data", **picture)
        self._send("execute_result" if last else "display_data", **result)

    def clear(self) -> None:
        self._send("clear_output", wait=False)

    def fail(self, error: BezoutError) -> None:
        raise error


class Worker:
    def __init__(self, channel: Channel, session: Session) -> None:
        self._channel, self._session = channel, session
        self._interrupts = Interrupts()
        self._requests: SimpleQueue[Message] = SimpleQueue()

    def serve(self) -> None:
        Thread(target=self._listen, daemon=True).start()
        while True:
            self._channel.send(kind="reply", value=self._answer(self._requests.get()))

    def _listen(self) -> None:
        for request in self._channel:
            if request["ask"] == "interrupt":
                _thread.interrupt_main()
            else:
                self._requests.put(request)
        os._exit(0)  # The kernel is gone.

    def _answer(self, request: Message) -> Any:
        match request:
            case {"ask": "run", "code": code}:
                return self._run(Source(code))
            case {"ask": "names"}:
                return self._session.names()
            case {"ask": "explain", "name": name}:
                return self._session.explain(name)
            case {"ask": "completeness", "code": code}:
                return self._session.completeness(code)
        raise ValueError(request)

    def _run(self, source: Source) -> Message | None:
        """The cell's error, if it has one."""
        output = NotebookOutput(self._channel, self._interrupts)
        try:
            with reported_at(Place(source, 0, 0)), listening(output.status.report):
                try:
                    self._interrupts.allow(True)
                    self._session.run(source, output)
                    output.status.erase()
                finally:
                    self._interrupts.allow(False)
        except BezoutError as error:
            return error_content(error)
        finally:
            self._interrupts.pending = False
        return None


def main() -> None:
    # A library that prints, as FLINT does before it aborts, must not write into the channel.
    outgoing = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    Worker(Channel(sys.stdin.buffer, outgoing), notebook_session(sys.argv[1])).serve()


if __name__ == "__main__":
    main()
