"""Running the examples of a page, and finding what each needs from those before it."""

from __future__ import annotations

from itertools import pairwise

from bezout.errors import BezoutError, Place, Source
from bezout.languages.catalogue import Language
from bezout.languages.session import Output, Session, Shown


class Run(Output):
    """The outputs of some code. Those of the `preamble`, which runs first in the same cell, are dropped."""

    def __init__(self, session: Session, code: str, preamble: str = "") -> None:
        self.outputs: list[str | Shown] = []
        self.error: BezoutError | None = None
        self._source = Source(preamble + code)
        self._own_start, self._is_own = len(preamble), not preamble
        self._cuts: list[int] = []
        try:
            session.run(self._source, self)
        except BezoutError as error:
            self.error = error

    def starting(self, statement: Place) -> None:
        if statement.source is not self._source:
            return
        if not self._is_own and statement.start >= self._own_start:
            self._is_own, self.outputs = True, []
        indent = self._source.text[: statement.start].rpartition("\n")[2]
        if not indent.strip(" ("):
            self._cuts.append(statement.start - len(indent))

    def write(self, text: str) -> None:
        if self.outputs and isinstance(self.outputs[-1], str):
            self.outputs[-1] += text
        else:
            self.outputs.append(text)

    def warn(self, text: str) -> None:
        self.write(text + "\n")

    def show(self, value: Shown, last: bool) -> None:
        self.outputs.append(value)

    def clear(self) -> None:
        self.outputs = []

    def fail(self, error: BezoutError) -> None:
        raise error

    def outcome(self) -> tuple[list[str], str | None]:
        """What the reader sees, but for the line number of an error."""
        texts = [output if isinstance(output, str) else output.text for output in self.outputs]
        return texts, self.error.message if self.error else None

    def statements(self) -> list[str]:
        """The code that ran without an error, cut where a statement starts a line."""
        starts = [*self._cuts, *([] if self.error else [len(self._source.text)])]
        return [self._source.text[start:end].rstrip() + "\n" for start, end in pairwise(starts)]


class Page:
    """The examples of one page in one language, which share their variables."""

    def __init__(self, language: Language) -> None:
        self._language, self._session = language, language.start()
        self._earlier: list[str] = []

    def run(self, code: str) -> tuple[Run, str | None]:
        """The example's run on the page, and a cell that ends in the same way in a new session, if one is found."""
        run = Run(self._session, code)
        needed = self._needed(code, run)
        self._earlier += run.statements()
        return run, None if needed is None else "".join(needed) + code

    def _needed(self, code: str, wanted: Run) -> list[str] | None:
        """Earlier statements of which none can be left out. Of two that would serve, the later one is kept."""

        def suffices(statements: list[str]) -> bool:
            return Run(self._language.start(), code, "".join(statements)).outcome() == wanted.outcome()

        if not self._earlier:
            return []
        tails = (self._earlier[start:] for start in range(len(self._earlier), -1, -1))
        if (kept := next(filter(suffices, tails), None)) is None:
            return None
        for i in range(len(kept) - 1, 0, -1):
            if suffices(fewer := kept[:i] + kept[i + 1 :]):
                kept = fewer
        return kept
