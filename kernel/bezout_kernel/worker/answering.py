"""What a worker does for each request, whether it is a process or runs in a browser."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

from bezout.errors import BezoutError, Place, Source
from bezout.languages.notebook import NotebookSession
from bezout.languages.session import making_no_garbage, reported_at
from bezout.progress import listening
from bezout_kernel.worker.channel import Message, error_content
from bezout_kernel.worker.interrupts import Interrupts
from bezout_kernel.worker.journal.reading import restore
from bezout_kernel.worker.journal.records import Records
from bezout_kernel.worker.notebook_output import NotebookOutput


class Answerer(ABC):
    """It starts from the records of a journal, and sends the messages that `channel` describes."""

    def __init__(self, language: str, send: Callable[..., None], records: Callable[[], Records]) -> None:
        self._send, self._session = send, NotebookSession(language)
        self._interrupts = Interrupts(self._session.delicate)
        with making_no_garbage():
            self._journal, self._lost = restore(self._session.state, records())
        self._session.restored()

    @abstractmethod
    def _read_line(self, prompt: str) -> str:
        """Wait for a line from the user."""

    def answer(self, request: Message) -> Any:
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

    def _save(self, running: tuple[int, int] | None) -> None:
        with self._interrupts.allowed(False):
            self._send(kind="saved", changes=self._journal.changes(), running=running)

    def _transmit(self, message_type: str, content: Message) -> None:
        with self._interrupts.allowed(False):
            self._send(kind="output", type=message_type, content=content)
        if content.get("name") != "stderr":  # A warning may come from the middle of a change to the state.
            self._interrupts.check()
