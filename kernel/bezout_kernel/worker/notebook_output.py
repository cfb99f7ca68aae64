"""A cell's output in the worker, cut down to what a browser can take.

What is cut depends on counts alone, never on time, so a notebook gets the same outputs on every run.
"""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import replace
from math import inf
from typing import Any
from uuid import uuid4

from bezout.errors import BezoutError, Place
from bezout.languages.session import Output, Shown
from bezout_kernel.commands.status_line import StatusLine
from bezout_kernel.protocol.streams import CHARACTERS, ENDING, left_out
from bezout_kernel.render import LATEX, displays
from bezout_kernel.worker.channel import Message

TYPESET_VALUES = 200
"""In one cell. Later ones are text, except for the cell's result."""

_LATEX_CHARACTERS = 200_000
"""Or fewer values, if they come to this much LaTeX. It holds some ten thousand terms."""

_IS_GRADING = bool(os.environ.get("NBGRADER_EXECUTION"))


def _shortened(text: str) -> str:
    if len(text) <= CHARACTERS:
        return text
    return "\n".join([text[:ENDING], left_out(len(text) - 2 * ENDING), text[-ENDING:]])


class NotebookOutput(Output):
    def __init__(
        self,
        transmit: Callable[[str, Message], None],
        before_statement: Callable[[Place], None],
        read_line: Callable[[str], str] | None = None,
    ) -> None:
        self._transmit, self._before_statement, self._read_line = transmit, before_statement, read_line
        self.status = StatusLine(lambda text: transmit("progress", {"text": text}))
        self._values = self._characters = self._latex = 0
        self._is_plain = False
        self._page: Message = {}

    def _send(self, message_type: str, **content: Any) -> None:
        self.status.erase()
        self._transmit(message_type, content)

    def starting(self, statement: Place) -> None:
        self._before_statement(statement)

    def write(self, text: str) -> None:
        self._send("stream", name="stdout", text=str(text))

    def warn(self, text: str) -> None:
        self._send("stream", name="stderr", text=text + "\n")

    def show(self, value: Shown, last: bool) -> None:
        if _IS_GRADING and value.text.startswith("✓"):
            last = False  # nbgrader logs a warning for a test's result that is no number.
        if not (last or self._is_plain) and self._is_full():
            self._is_plain = True
            self.write(f"// ** This cell has typeset {self._values} values. The rest are shown as text.\n")
        if self._is_plain and not last:
            self.write(value.text + "\n")
            return
        text = _shortened(str(value.text))
        *pictures, result = displays(value if text == value.text else replace(value, text=text, as_input=lambda: None))
        self._values, self._characters = self._values + 1, self._characters + len(text)
        self._latex += sum(len(output["data"].get(LATEX, "")) for output in (*pictures, result))
        for picture in pictures:
            self._send("display_data", **picture)
        self._send("execute_result" if last else "display_data", **result)

    def show_anew(self, page: Shown) -> None:
        """The old page is emptied, and the cell is not cleared: a clearing could remove a prompt that overtook it."""
        if self._page:
            self._send("update_display_data", data={}, metadata={}, transient=self._page)
        self._page = {"display_id": uuid4().hex}
        self._send("display_data", **displays(page, inf)[-1], transient=self._page)

    def _is_full(self) -> bool:
        return self._values >= TYPESET_VALUES or self._latex >= _LATEX_CHARACTERS or self._characters >= CHARACTERS

    def clear(self) -> None:
        self._send("clear_output", wait=False)

    @property
    def can_ask(self) -> bool:
        return self._read_line is not None

    def ask(self, prompt: str) -> str:
        self.status.erase()
        line = (self._read_line or super().ask)(prompt)
        self.status.erase()  # The waiting is no computation whose progress is due.
        return line

    def fail(self, error: BezoutError) -> None:
        raise error
