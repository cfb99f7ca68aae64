"""Bezout in a Python notebook: typeset values, and cells in its languages. These run in IPython's own process."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import cache
from typing import Any

from IPython.core.error import UsageError
from IPython.display import clear_output, publish_display_data

from bezout.api.showing import Wrapper, shown
from bezout.errors import BezoutError, Source
from bezout.languages.catalogue import LANGUAGES, Language
from bezout.languages.session import Session
from bezout_kernel.render import mime_bundle
from bezout_kernel.worker.channel import Message
from bezout_kernel.worker.notebook_output import NotebookOutput


def extend(shell: Any) -> None:
    shell.display_formatter.mimebundle_formatter.for_type(Wrapper, lambda value: mime_bundle(shown(value)))
    for language in LANGUAGES.values():
        shell.register_magic_function(_cell_magic(language), "cell", language.name)


def _cell_magic(language: Language) -> Callable[[str, str], None]:
    @cache
    def started() -> tuple[Session, int]:
        """A language raises the limit on recursion. Python's own cells get theirs back."""
        return language.start(), sys.getrecursionlimit()

    def run(line: str, cell: str) -> None:
        if line.strip():
            raise UsageError(f"%%{language.name} takes no options. The code starts on the next line.")
        usual_limit = sys.getrecursionlimit()
        try:
            session, limit = started()
            sys.setrecursionlimit(limit)
            session.run(Source(cell), NotebookOutput(_publish, lambda statement: None))
        except BezoutError as error:
            vars(error)["_render_traceback_"] = error.report  # IPython shows this instead of Python's frames.
            raise
        finally:
            sys.setrecursionlimit(usual_limit)

    run.__doc__ = f"Run the cell in the {language.title} language. Its variables last from one such cell to the next."
    return run


def _publish(message_type: str, content: Message) -> None:
    if message_type == "stream":
        getattr(sys, content["name"]).write(content["text"])
    elif message_type == "clear_output":
        clear_output()
    elif "data" in content:
        publish_display_data(content["data"], content["metadata"])
