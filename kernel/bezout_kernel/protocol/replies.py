"""The replies to Jupyter's requests, whatever carries them: ipykernel's sockets, or the messages of a Web Worker."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from bezout import __version__
from bezout.errors import BezoutError
from bezout.languages.catalogue import Language
from bezout_kernel.protocol.cell_outputs import CellOutputs
from bezout_kernel.protocol.cursor import completions, names_around
from bezout_kernel.protocol.expressions import evaluate
from bezout_kernel.protocol.history import History
from bezout_kernel.worker.channel import Ask, LineReader, Message, error_content

_QUESTION = re.compile(r"\s*([A-Za-z]\w*)\?\s*")
_HISTORY_SESSION = 1
_KEPT_OF_A_RESULT = 10_000
_ROLE = "%%role "


def is_graded_unguarded(code: str) -> bool:
    """Whether nbgrader grades this cell in a course that lacks `bezout_guard.py`."""
    return os.environ.get("NBGRADER_EXECUTION") == "autograde" and not code.startswith(_ROLE)


def _without_role(code: str) -> tuple[str, Message | None]:
    """In autograding, `bezout_guard.py` starts every cell with a line that says what it is to the sheet."""
    if os.environ.get("NBGRADER_EXECUTION") != "autograde" or not code.startswith(_ROLE):
        return code, None
    header, _, code = code.partition("\n")
    return code, json.loads(header.removeprefix(_ROLE))


def kernel_info(language: Language) -> Message:
    """No feature is offered: ipykernel's debugger is Python's, and one worker cannot serve several subshells."""
    return {
        "protocol_version": "5.3",
        "implementation": "bezout",
        "implementation_version": __version__,
        "banner": f"Bezout {__version__} ({language.title} language)",
        "language_info": {
            "name": language.name,
            "mimetype": language.highlighting,
            "file_extension": language.suffix,
            "pygments_lexer": language.name,
        },
        "help_links": [],
        "supported_features": [],
    }


@dataclass(frozen=True)
class Client:
    """The way back to whoever sent a cell."""

    send: Callable[[str, Message], object]
    read_line: LineReader
    can_clear: bool
    """Notebooks can, and name the cell that they run. Consoles in a terminal do neither."""


class Replies:
    def __init__(self, language: str, ask: Ask) -> None:
        self._language, self._ask = language, ask
        self._history = History()

    def execute(self, content: Message, count: int, client: Client) -> Message:
        code, role = _without_role(content["code"])
        silent, attended = content.get("silent", False), content.get("allow_stdin", False)
        if not role and (question := _QUESTION.fullmatch(code)) and (text := self._explain(question[1])):
            return self._success(content, count, [{"source": "page", "data": {"text/plain": text}, "start": 0}])
        outputs = CellOutputs((lambda *_: None) if silent else client.send, count, attended, client.can_clear)

        def read_line(prompt: str, is_cancelled: Callable[[], bool]) -> str | None:
            outputs.streams.flush()
            return client.read_line(prompt, is_cancelled)

        try:
            request = {"ask": "run", "code": code, "attended": attended, "role": role}
            error = self._ask(request, outputs.publish, outputs.streams.tick, read_line)
        except BezoutError as fault:
            error = error_content(fault)
        outputs.streams.finish()
        if content.get("store_history", True) and not silent:
            self._history.entries.append((count, code, outputs.result and outputs.result[:_KEPT_OF_A_RESULT]))
        if error:
            outputs.publish("error", error)
            return {"status": "error", "execution_count": count, **error}
        return self._success(content, count, [])

    def _success(self, content: Message, count: int, payload: list[Message]) -> Message:
        values = {name: evaluate(self._ask, code) for name, code in (content.get("user_expressions") or {}).items()}
        return {"status": "ok", "execution_count": count, "payload": payload, "user_expressions": values}

    def complete(self, code: str, cursor_pos: int) -> Message:
        prefix, matches = completions(self._language, code[:cursor_pos], self._query({"ask": "names"}, []))
        span = {"cursor_start": cursor_pos - len(prefix), "cursor_end": cursor_pos}
        return {"status": "ok", "matches": matches, **span, "metadata": {}}

    def inspect(self, code: str, cursor_pos: int) -> Message:
        """Explain the name under the cursor, or else the function whose arguments it is among."""
        text = next(filter(None, map(self._explain, names_around(self._language, code, cursor_pos))), None)
        return {"status": "ok", "found": bool(text), "data": {"text/plain": text} if text else {}, "metadata": {}}

    def is_complete(self, code: str) -> Message:
        status = self._query({"ask": "completeness", "code": code}, "unknown")
        return {"status": status, "indent": "  "} if status == "incomplete" else {"status": status}

    def history(self, content: Message) -> Message:
        if content["hist_access_type"] == "range":
            is_this = content.get("session") in (None, 0, _HISTORY_SESSION)
            entries = self._history.between(content.get("start"), content.get("stop")) if is_this else []
        elif content["hist_access_type"] == "search":
            entries = self._history.search(content.get("pattern"), content.get("n"), content.get("unique", False))
        else:
            entries = self._history.tail(content.get("n"))
        rows = [(_HISTORY_SESSION, n, (code, result) if content.get("output") else code) for n, code, result in entries]
        return {"status": "ok", "history": rows}

    def _explain(self, name: str) -> str | None:
        text: str | None = self._query({"ask": "explain", "name": name}, None)
        return text

    def _query(self, request: Message, default: Any) -> Any:
        """Ask something whose failure there is no cell to report in."""
        try:
            return self._ask(request)
        except BezoutError:
            return default
