"""Bezout in a Python notebook: typeset values, and cells in its languages, which run in a worker."""

from __future__ import annotations

import os
import pickle
import signal
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property
from math import inf
from threading import current_thread, main_thread
from typing import Any

from IPython.core.error import UsageError
from IPython.core.getipython import get_ipython
from IPython.display import clear_output, publish_display_data

from bezout.api.exchange import Task
from bezout.errors import BezoutError
from bezout.languages.catalogue import LANGUAGES, Language
from bezout.languages.session import Bundle, Shown
from bezout_kernel.protocol.cell_outputs import CellOutputs
from bezout_kernel.worker.allowance import Allowance
from bezout_kernel.worker.channel import Message
from bezout_kernel.worker.supervisor import Supervisor

_OPTIONS = "`-i f, g` passes Python's f and g into the cell, and `-o h` passes its h out to Python."
_supervisors: list[Supervisor] = []


def typeset(value: Shown) -> Bundle:
    """The output for a value of `bezout.api`. A picture that has a caption is shown at once, before that."""
    from bezout_kernel.render import displays

    shell: Any = get_ipython()
    if shell and "text/latex" not in shell.display_formatter.active_types:  # A terminal shows only text.
        return {"text/plain": value.text}, {}
    *pictures, last = displays(value, inf)
    for picture in pictures if shell else ():
        publish_display_data(picture["data"], picture["metadata"])
    return last["data"], last["metadata"]


def extend(shell: Any) -> None:
    """Loading the extension again starts the languages afresh."""
    while _supervisors:
        _supervisors.pop().stop()
    for language in LANGUAGES.values():
        shell.register_magic_function(_Cells(shell, language).magic(), "cell", language.name)


class _Cells:
    """The cells of one language. Its worker starts with the first of them."""

    def __init__(self, shell: Any, language: Language) -> None:
        self._shell, self._language = shell, language

    @cached_property
    def _supervisor(self) -> Supervisor:
        _supervisors.append(Supervisor(self._language.name, Allowance.of()))
        return _supervisors[-1]

    def magic(self) -> Callable[[str, str], None]:
        def run(line: str, cell: str) -> None:
            try:
                self._run(*self._names(line), cell)
            except BezoutError as error:
                vars(error)["_render_traceback_"] = error.report  # IPython shows this instead of Python's frames.
                raise

        title = self._language.title
        run.__doc__ = f"Run the cell in the {title} language, whose variables last from cell to cell.\n\n{_OPTIONS}"
        return run

    def _names(self, line: str) -> tuple[list[str], list[str]]:
        """The names that go in, and those that come out."""
        lists: dict[str, list[str]] = {"-i": [], "-o": []}
        names = None
        for word in line.replace(",", " ").split():
            if word in lists:
                names = lists[word]
            elif names is not None and word.isidentifier():
                names.append(word)
            else:
                raise UsageError(
                    f"%%{self._language.name} has no option `{word}`. The code starts on the next line. {_OPTIONS}"
                )
        if missing := [name for name in lists["-i"] if name not in self._shell.user_ns]:
            raise UsageError(f"`{missing[0]}` is not defined in Python.")
        return lists["-i"], lists["-o"]

    def _run(self, inputs: list[str], results: list[str], code: str) -> None:
        request = getattr(self._shell, "parent_header", None) or {}
        is_attended = bool(request.get("content", {}).get("allow_stdin"))
        outputs = CellOutputs(_publish, 0, is_attended, can_clear="cellId" in request.get("metadata", {}))

        def read_line(prompt: str, is_cancelled: Callable[[], bool]) -> str | None:
            outputs.streams.flush()
            with suppress(KeyboardInterrupt, EOFError), _on_interrupt(signal.default_int_handler):
                return input(prompt)
            return None

        with _on_interrupt(lambda *_: self._supervisor.interrupt()):
            self._exchange({name: self._shell.user_ns[name] for name in inputs}, [])
            try:
                question = {"ask": "run", "code": code, "attended": is_attended}
                error = self._supervisor.ask(question, outputs.publish, outputs.streams.tick, read_line)
            finally:
                outputs.streams.finish()
                outputs.publish("progress", {"text": ""})
            if error:
                raise _error(error)
            if results:
                self._shell.push(self._exchange({}, results))

    def _exchange(self, given: Mapping[str, object], wanted: Sequence[str]) -> dict[str, object]:
        task = Task(self._language.name, os.getcwd(), given, wanted).pickled()
        reply = self._supervisor.ask({"ask": "exchange", "task": task})
        if "values" not in reply:
            raise _error(reply)
        values: dict[str, object] = pickle.loads(reply["values"])
        return values


@contextmanager
def _on_interrupt(handler: Callable[[int, Any], object]) -> Iterator[None]:
    """A KeyboardInterrupt would break into the exchange of messages with the worker."""
    if current_thread() is not main_thread():
        yield
        return
    usual = signal.signal(signal.SIGINT, handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)


def _error(content: Message) -> BezoutError:
    """The worker's error, as one of the class that it has there."""
    kinds = [BezoutError]
    for kind in kinds:
        kinds += kind.__subclasses__()
    known = {kind.__name__: kind for kind in kinds}.get(content["ename"])
    error: BezoutError = BezoutError.__new__(known or type(content["ename"], (BezoutError,), {}))
    BezoutError.__init__(error, content["evalue"])
    vars(error)["report"] = content["traceback"].copy
    return error


def _publish(message_type: str, content: Message) -> None:
    if message_type == "stream":
        stream = getattr(sys, content["name"])
        stream.write(content["text"])
        stream.flush()
    elif message_type == "clear_output":
        clear_output()
    elif "data" in content:
        is_update = message_type == "update_display_data"
        extra = {"transient": content["transient"], "update": is_update} if "transient" in content else {}
        publish_display_data(content["data"], content["metadata"], **extra)
