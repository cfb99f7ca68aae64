"""Publishing the outputs of one cell."""

from __future__ import annotations

from collections.abc import Callable
from uuid import uuid4

from bezout_kernel.protocol.streams import Streams
from bezout_kernel.worker.channel import Message


class CellOutputs:
    """Passes outputs on, and shows progress after them in a way that leaves no trace.

    Jupyter can replace one output but not remove it. So progress ends by clearing the cell and sending the real outputs
    again. nbval does not understand that, and like other programs that run notebooks unattended it gets no progress.
    A terminal cannot clear, and would print the outputs twice. So where the client is not known to be able to, the
    progress is replaced by an empty output.
    """

    def __init__(
        self, send: Callable[[str, Message], object], execution_count: int, attended: bool, can_clear: bool
    ) -> None:
        self._send, self._execution_count = send, execution_count
        self._attended, self._can_clear = attended, can_clear
        self._sent: list[tuple[str, Message]] = []
        self._progress_id: str | None = None
        self.streams = Streams(self._publish)
        self.result: str | None = None

    def publish(self, message_type: str, content: Message) -> None:
        if message_type == "stream":
            self.streams.write(content["name"], content["text"])
            return
        if message_type == "progress":
            self.streams.flush()
        else:
            self.streams.finish()
        self._publish(message_type, content)

    def _publish(self, message_type: str, content: Message) -> None:
        if message_type == "progress":
            self._show_progress(content["text"])
            return
        self._show_progress("")
        if message_type == "execute_result":
            content["execution_count"], self.result = self._execution_count, content["data"]["text/plain"]
        if message_type == "clear_output":
            self._sent.clear()
        elif self._attended and self._can_clear:
            self._sent.append((message_type, content))
        self._send(message_type, content)

    def _show_progress(self, text: str) -> None:
        if text and self._attended:
            message_type = "update_display_data" if self._progress_id else "display_data"
            self._progress_id = self._progress_id or uuid4().hex
            self._send_progress(message_type, {"text/plain": text})
        elif self._progress_id:
            if self._can_clear:
                self._send("clear_output", {"wait": False})
                for message in self._sent:
                    self._send(*message)
            else:
                self._send_progress("update_display_data", {})
            self._progress_id = None

    def _send_progress(self, message_type: str, data: Message) -> None:
        self._send(message_type, {"data": data, "metadata": {}, "transient": {"display_id": self._progress_id}})
