"""The messages between the kernel and its worker: one JSON object on each line of a pipe.

A request is {"ask": ..., ...}. The worker answers it with any number of {"kind": "output", "type", "content"}, each a
finished Jupyter message or of the type "progress", and then one {"kind": "reply", "value"}. The request
{"ask": "interrupt"} has no answer.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from threading import Lock
from typing import IO, Any

from bezout.errors import BezoutError

Message = dict[str, Any]


class Channel:
    def __init__(self, incoming: IO[bytes], outgoing: IO[bytes]) -> None:
        self._incoming, self._outgoing = incoming, outgoing
        self._sending = Lock()

    def send(self, **message: Any) -> None:
        line = json.dumps(message).encode() + b"\n"
        with self._sending:
            self._outgoing.write(line)
            self._outgoing.flush()

    def __iter__(self) -> Iterator[Message]:
        """The messages, until the other side ends."""
        return (json.loads(line) for line in self._incoming if line.endswith(b"\n"))


def error_content(error: BezoutError) -> Message:
    return {"ename": error.name, "evalue": error.summary, "traceback": error.report()}
