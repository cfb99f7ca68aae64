"""The Jupyter kernel. It speaks the protocol and owns the worker; it computes nothing."""

from __future__ import annotations

import json
import os
import re
import signal
from collections.abc import Callable
from typing import Any

from ipykernel import kernel_protocol_version  # type: ignore[attr-defined]
from ipykernel.kernelbase import Kernel
from traitlets import Enum

from bezout import __version__
from bezout.errors import BezoutError, NotSupported
from bezout.languages.catalogue import LANGUAGES
from bezout_kernel.protocol.cell_outputs import CellOutputs
from bezout_kernel.protocol.compiling import compile_soon
from bezout_kernel.protocol.cursor import completions, names_around
from bezout_kernel.protocol.expressions import evaluate
from bezout_kernel.protocol.history import History
from bezout_kernel.protocol.input_requests import request_input
from bezout_kernel.worker.allowance import Allowance
from bezout_kernel.worker.channel import Message, error_content
from bezout_kernel.worker.supervisor import Supervisor

_QUESTION = re.compile(r"\s*([A-Za-z]\w*)\?\s*")
_HISTORY_SESSION = 1
_KEPT_OF_A_RESULT = 10_000
_ROLE = "%%role "


def _without_role(code: str) -> tuple[str, Message | None]:
    """In autograding, `bezout_guard.py` starts every cell with a line that says what it is to the sheet."""
    if os.environ.get("NBGRADER_EXECUTION") != "autograde" or not code.startswith(_ROLE):
        return code, None
    header, _, code = code.partition("\n")
    return code, json.loads(header.removeprefix(_ROLE))


class BezoutKernel(Kernel):
    implementation = "bezout"
    implementation_version = __version__
    dialect = Enum(list(LANGUAGES), default_value="singular", help="The language of the cells.").tag(config=True)

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        language = LANGUAGES[str(self.dialect)]
        self.banner = f"Bezout {__version__} ({language.title} language)"
        self.language_info = {
            "name": language.name,
            "mimetype": language.highlighting,
            "file_extension": language.suffix,
            "pygments_lexer": language.name,
        }
        self._bad_setting: BezoutError | None = None
        try:
            allowance = Allowance.of()
        except BezoutError as error:  # A kernel that failed to start could not tell the user why.
            allowance, self._bad_setting = Allowance.of({}), error
        self._supervisor = Supervisor(language.name, allowance)
        self._history = History()
        compile_soon()

    @property
    def kernel_info(self) -> Message:
        """ipykernel would offer a debugger, which is Python's, and subshells, which one worker cannot serve at once."""
        facts = ("implementation", "implementation_version", "language_info", "banner", "help_links")
        about = {name: getattr(self, name) for name in facts}
        return {"protocol_version": kernel_protocol_version, **about, "supported_features": []}

    async def do_debug_request(self, msg: Message) -> Message:
        request = {"request_seq": msg.get("seq", 0), "command": msg.get("command", "")}
        return {"seq": 0, "type": "response", **request, "success": False, "message": "Bezout has no debugger."}

    async def create_subshell_request(self, socket: Any, ident: Any, parent: Any) -> None:
        reply = {"status": "error", **error_content(NotSupported("Bezout has no subshells."))}
        assert self.session
        self.session.send(socket, "create_subshell_reply", reply, parent, ident=ident)

    async def do_execute(
        self,
        code: str,
        silent: bool,
        store_history: bool = True,
        user_expressions: Any = None,
        allow_stdin: bool = False,
        *,
        cell_id: str | None = None,
        **options: Any,
    ) -> Message:
        code, role = _without_role(code)
        if not role and (question := _QUESTION.fullmatch(code)) and (text := self._explain(question[1])):
            return self._success(user_expressions, [{"source": "page", "data": {"text/plain": text}, "start": 0}])

        def send(message_type: str, content: Message) -> None:
            if not silent:
                self.send_response(self.iopub_socket, message_type, content)

        # Notebooks name the cell that they run, and consoles in a terminal do not.
        outputs = CellOutputs(send, self.execution_count, attended=allow_stdin, can_clear=bool(cell_id))

        def read_line(prompt: str, is_cancelled: Callable[[], bool]) -> str | None:
            outputs.streams.flush()
            return request_input(self, prompt, is_cancelled)

        try:
            if self._bad_setting:
                raise self._bad_setting
            request = {"ask": "run", "code": code, "attended": allow_stdin, "role": role}
            error = self._supervisor.ask(request, outputs.publish, outputs.streams.tick, read_line)
        except BezoutError as fault:
            error = error_content(fault)
        outputs.streams.finish()
        if store_history and not silent:
            self._history.entries.append(
                (self.execution_count, code, outputs.result and outputs.result[:_KEPT_OF_A_RESULT])
            )
        if error:
            outputs.publish("error", error)
            return {"status": "error", "execution_count": self.execution_count, **error}
        return self._success(user_expressions, [])

    def _success(self, expressions: Message | None, payload: list[Message]) -> Message:
        values = {name: evaluate(self._supervisor, code) for name, code in (expressions or {}).items()}
        return {"status": "ok", "execution_count": self.execution_count, "payload": payload, "user_expressions": values}

    async def do_complete(self, code: str, cursor_pos: int) -> Message:
        names = self._supervisor.query({"ask": "names"}, [])
        prefix, matches = completions(str(self.dialect), code[:cursor_pos], names)
        return {
            "status": "ok",
            "matches": matches,
            "cursor_start": cursor_pos - len(prefix),
            "cursor_end": cursor_pos,
            "metadata": {},
        }

    async def do_inspect(self, code: str, cursor_pos: int, *others: Any, **options: Any) -> Message:
        """Explain the name under the cursor, or else the function whose arguments it is among."""
        text = next(filter(None, map(self._explain, names_around(str(self.dialect), code, cursor_pos))), None)
        return {"status": "ok", "found": bool(text), "data": {"text/plain": text} if text else {}, "metadata": {}}

    def _explain(self, name: str) -> str | None:
        text: str | None = self._supervisor.query({"ask": "explain", "name": name}, None)
        return text

    async def do_is_complete(self, code: str) -> Message:
        status = self._supervisor.query({"ask": "completeness", "code": code}, "unknown")
        return {"status": status, "indent": "  "} if status == "incomplete" else {"status": status}

    async def do_history(
        self,
        hist_access_type: str,
        output: bool,
        raw: bool,
        session: int | None = None,
        start: int | None = None,
        stop: int | None = None,
        n: int | None = None,
        pattern: str | None = None,
        unique: bool = False,
    ) -> Message:
        if hist_access_type == "range":
            entries = self._history.between(start, stop) if session in (None, 0, _HISTORY_SESSION) else []
        elif hist_access_type == "search":
            entries = self._history.search(pattern, n, unique)
        else:
            entries = self._history.tail(n)
        history = [(_HISTORY_SESSION, number, (code, result) if output else code) for number, code, result in entries]
        return {"status": "ok", "history": history}

    async def interrupt_request(self, stream: Any, ident: Any, parent: Any) -> None:
        """An interrupt comes as a message and goes on as one, so that it works on Windows too."""
        self._supervisor.interrupt()
        assert self.session
        self.session.send(stream, "interrupt_reply", {"status": "ok"}, parent, ident=ident)

    def pre_handler_hook(self) -> None:
        """Consoles send Ctrl-C as a signal whatever the kernelspec says."""
        self.saved_sigint_handler = signal.signal(signal.SIGINT, lambda *_: self._supervisor.interrupt())

    async def do_shutdown(self, restart: bool) -> Message:
        self._supervisor.stop()
        return {"status": "ok", "restart": restart}
