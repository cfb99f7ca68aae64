"""The Jupyter kernel. It speaks the protocol and owns the worker; it computes nothing."""

from __future__ import annotations

import signal
from functools import partial
from typing import Any

from ipykernel import kernel_protocol_version  # type: ignore[attr-defined]
from ipykernel.kernelbase import Kernel
from traitlets import Enum

from bezout import __version__
from bezout.errors import BezoutError, NotSupported
from bezout.languages.catalogue import LANGUAGES
from bezout_kernel.protocol.compiling import compile_soon
from bezout_kernel.protocol.input_requests import request_input
from bezout_kernel.protocol.replies import Client, Replies, is_graded_unguarded, kernel_info
from bezout_kernel.worker.allowance import Allowance
from bezout_kernel.worker.channel import Message, error_content
from bezout_kernel.worker.supervisor import Supervisor

_UNGUARDED = (
    "This course does not keep its tests from the students' cells, which can change the data or replace a check. "
    "Run `bezout course .` in its folder, and grade again with `nbgrader autograde --force`."
)


class BezoutKernel(Kernel):
    implementation = "bezout"
    implementation_version = __version__
    dialect = Enum(list(LANGUAGES), default_value="singular", help="The language of the cells.").tag(config=True)

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._about = kernel_info(LANGUAGES[str(self.dialect)])
        self.banner, self.language_info = self._about["banner"], self._about["language_info"]
        self._bad_setting: BezoutError | None = None
        try:
            allowance = Allowance.of()
        except BezoutError as error:  # A kernel that failed to start could not tell the user why.
            allowance, self._bad_setting = Allowance.of({}), error
        self._supervisor = Supervisor(str(self.dialect), allowance)
        self._replies = Replies(str(self.dialect), self._ask)
        compile_soon()

    @property
    def kernel_info(self) -> Message:
        return {**self._about, "protocol_version": kernel_protocol_version}

    def _ask(self, request: Message, *listeners: Any, **named: Any) -> Any:
        if self._bad_setting and request["ask"] in ("run", "evaluate"):
            raise self._bad_setting
        return self._supervisor.ask(request, *listeners, **named)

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
        if self.execution_count == 1 and is_graded_unguarded(code):
            self.log.warning(_UNGUARDED)
        content = {"code": code, "silent": silent, "store_history": store_history, "allow_stdin": allow_stdin}
        client = Client(partial(self.send_response, self.iopub_socket), partial(request_input, self), bool(cell_id))
        return self._replies.execute({**content, "user_expressions": user_expressions}, self.execution_count, client)

    async def do_complete(self, code: str, cursor_pos: int) -> Message:
        return self._replies.complete(code, cursor_pos)

    async def do_inspect(self, code: str, cursor_pos: int, *others: Any, **options: Any) -> Message:
        return self._replies.inspect(code, cursor_pos)

    async def do_is_complete(self, code: str) -> Message:
        return self._replies.is_complete(code)

    async def do_history(self, *others: Any, **content: Any) -> Message:
        return self._replies.history(content)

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
