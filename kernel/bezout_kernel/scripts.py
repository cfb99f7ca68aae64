"""Running a script in this process, with its output on the terminal."""

from __future__ import annotations

import sys
from pathlib import Path

from bezout.errors import BezoutError
from bezout.languages.catalogue import LANGUAGES
from bezout.languages.files import read_source
from bezout.languages.session import Interrupted, Output, Shown
from bezout_kernel.render import page_layout
from bezout_kernel.render.latex import to_latex
from bezout_kernel.render.mathml import to_mathml


class TerminalOutput(Output):
    """Goes on after an error, as Singular does, and remembers that there was one."""

    def __init__(self, form: str) -> None:
        self._form = form
        self.failed = False

    def write(self, text: str) -> None:
        sys.stdout.write(text)

    def warn(self, text: str) -> None:
        sys.stdout.write(text + "\n")

    def advise(self, text: str) -> None:
        sys.stdout.flush()
        print(text, file=sys.stderr)

    def show(self, value: Shown, last: bool) -> None:
        if self._form == "latex":
            print(rf"\[ {to_latex(page_layout(value))} \]")
        elif self._form == "mathml":
            print(to_mathml(page_layout(value)))
        else:
            print(value.text)

    def clear(self) -> None:
        """What a terminal or a file has been given stays."""

    def fail(self, error: BezoutError) -> None:
        if isinstance(error, Interrupted):
            raise error
        self.failed = True
        sys.stdout.flush()
        print(*error.report(), sep="\n", file=sys.stderr)


def run_script(path: Path, form: str) -> bool:
    """Whether it ran without an error. Its suffix tells its language; Singular's users give theirs all kinds."""
    language = next((known for known in LANGUAGES.values() if known.suffix == path.suffix), LANGUAGES["singular"])
    output = TerminalOutput(form)
    language.start().run(read_source(path), output)
    return not output.failed
