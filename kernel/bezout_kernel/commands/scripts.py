"""Running a script in this process, with its output on the terminal."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from bezout.errors import BezoutError
from bezout.languages.catalogue import LANGUAGES
from bezout.languages.files import at_home_in, read_source
from bezout.languages.session import Interrupted, NoInput, Output, Shown, collect_garbage_seldom, making_no_garbage
from bezout.layout.nodes import Node, Picture, Words
from bezout.progress import listening
from bezout_kernel.commands.status_line import StatusLine


class TerminalOutput(Output):
    """Goes on after an error, as Singular does, and remembers that there was one."""

    def __init__(self, form: str, picture_paths: Iterator[Path] | None = None) -> None:
        self._form, self._picture_paths = form, picture_paths
        self.failed = False
        self.status = StatusLine(_draw_status)

    def write(self, text: str) -> None:
        """In LaTeX and MathML each line is set as words, so that no string can pass for markup."""
        if self._form in ("text", "pretty"):
            self._print(text)
            return
        for line in filter(None, text.split("\n")):
            self._typeset(Words(line))

    def _print(self, text: str) -> None:
        self.status.erase()
        sys.stdout.write(text)

    def _typeset(self, layout: Node) -> None:
        from bezout_kernel.render.latex import to_latex
        from bezout_kernel.render.mathml import to_mathml

        self._print((rf"\[ {to_latex(layout)} \]" if self._form == "latex" else to_mathml(layout)) + "\n")

    def warn(self, text: str) -> None:
        self.write(text + "\n")

    def advise(self, text: str) -> None:
        self.status.erase()
        sys.stdout.flush()
        print(text, file=sys.stderr)

    def show(self, value: Shown, last: bool) -> None:
        if self._form == "text":
            self._print(value.text + "\n")
            if not self._picture_paths:
                return
        from bezout_kernel.render import image_of, page_layout, pretty_text

        layout = page_layout(value)
        if self._form == "pretty":
            self._print(pretty_text(value) + "\n\n")
        elif self._form != "text":
            self._typeset(layout)
        if self._picture_paths and isinstance(layout, Picture):
            path, image = next(self._picture_paths), image_of(layout)
            if isinstance(image, str):
                path, image = path.with_suffix(".svg"), image.encode()
            path.write_bytes(image)
            self.advise(f"Wrote {path}")

    @property
    def can_ask(self) -> bool:
        return sys.stdin.isatty()

    def ask(self, prompt: str) -> str:
        if not self.can_ask:
            raise NoInput
        self.status.erase()
        try:
            return input(prompt)
        except EOFError:
            raise Interrupted from None

    def clear(self) -> None:
        """What a terminal or a file has been given stays."""

    def fail(self, error: BezoutError) -> None:
        if isinstance(error, Interrupted):
            raise error
        self.failed = True
        self.advise("\n".join(error.report()))


def _draw_status(text: str) -> None:
    """On a terminal each status overwrites the last. A log is only told of the long wait for the compiler."""
    if sys.stderr.isatty():
        print(f"\r\x1b[K{text}", end="", file=sys.stderr, flush=True)
    elif text.startswith("compiling"):
        print(f"// ** {text}", file=sys.stderr)


def run_script(path: Path, form: str, pictures: Path | None = None) -> bool:
    """Whether it ran without an error. Its suffix tells its language; Singular's users give theirs all kinds."""
    language = {known.suffix: known for known in LANGUAGES.values()}.get(path.suffix.lower(), LANGUAGES["singular"])
    with at_home_in(path.parent):
        source = read_source(path)
    if pictures:
        pictures.mkdir(parents=True, exist_ok=True)
    output = TerminalOutput(form, (pictures / f"{path.stem}-{n}.png" for n in count(1)) if pictures else None)
    collect_garbage_seldom()
    with making_no_garbage():
        session = language.start()
    with at_home_in(path.parent), listening(output.status.report):
        session.run(source, output)
    output.status.erase()
    return not output.failed
