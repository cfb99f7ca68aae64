"""The kernel and its worker in one Web Worker. Requests and replies cross to JavaScript as JSON."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from typing import Any, Protocol

from bezout.languages.session import collect_garbage_seldom
from bezout_kernel.protocol.replies import Client, Replies
from bezout_kernel.worker.answering import Answerer
from bezout_kernel.worker.channel import LineReader, Message
from bezout_kernel.worker.journal.records import Key


class Page(Protocol):
    """What worker.js hands in."""

    can_ask: bool

    def output(self, message_type: str, content: str) -> None: ...

    def save(self, changes: list[tuple[str, bytes | None]]) -> None: ...

    def read_line(self, prompt: str) -> str: ...


def _key(text: str) -> Key:
    key = json.loads(text)
    return (key[0], key[1]) if isinstance(key, list) else int(key)


class BrowserKernel(Answerer):
    def __init__(self, language: str, records: Sequence[tuple[str, memoryview]], page: Page) -> None:
        collect_garbage_seldom()
        super().__init__(language, self._hear, lambda: {_key(key): bytes(record) for key, record in records})
        self._page, self._replies = page, Replies(language, self._ask)

    def reply(self, request: str) -> str:
        match json.loads(request):
            case {"type": "execute_request", "content": content, "count": count}:
                client = Client(self._publish, lambda prompt, _: json.loads(self._page.read_line(prompt)), True)
                reply = self._replies.execute(content, count, client)
            case {"type": "complete_request", "content": content}:
                reply = self._replies.complete(content["code"], content["cursor_pos"])
            case {"type": "inspect_request", "content": content}:
                reply = self._replies.inspect(content["code"], content["cursor_pos"])
            case {"type": "is_complete_request", "content": content}:
                reply = self._replies.is_complete(content["code"])
            case {"type": "history_request", "content": content}:
                reply = self._replies.history(content)
            case _:
                return "null"
        return json.dumps(reply)

    def _publish(self, message_type: str, content: Message) -> None:
        self._page.output(message_type, json.dumps(content))

    def _ask(
        self,
        request: Message,
        on_output: Callable[[str, Message], None] = lambda *_: None,
        on_tick: Callable[[], None] = lambda: None,
        read_line: LineReader = lambda *_: None,
    ) -> Any:
        self._on_output, self._on_tick, self._line_reader = on_output, on_tick, read_line
        return self.answer({**request, "attended": request.get("attended") and self._page.can_ask})

    def _hear(self, **message: Any) -> None:
        if message["kind"] == "output":
            self._on_output(message["type"], message["content"])
        elif changes := message["changes"]:
            self._page.save([(json.dumps(key), record) for key, record in changes])
        self._on_tick()

    def _read_line(self, prompt: str) -> str:
        if (line := self._line_reader(prompt, lambda: False)) is None:
            raise KeyboardInterrupt
        return line
