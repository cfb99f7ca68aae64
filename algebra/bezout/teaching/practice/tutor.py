"""Asking a student for one entry at a time, until it is right."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager

from bezout.categories import Element
from bezout.errors import BezoutError
from bezout.teaching.checks.verdicts import Piece
from bezout.teaching.practice.pages import Grown, Page, Sentence

COMMANDS = "Type an entry, or: hint, show (to be told the entry), stop."


class Dialogue(ABC):
    """A language's side of a lesson."""

    @abstractmethod
    def show(self, page: Page, is_fresh: bool) -> None:
        """A fresh page takes the place of the fresh page before it."""

    @abstractmethod
    def ask(self, prompt: str) -> str:
        """Wait for a line."""

    @abstractmethod
    def read(self, text: str) -> list[Element]:
        """The numbers or polynomials between the commas. Anything but arithmetic raises a BezoutError."""

    @abstractmethod
    def explaining(self) -> AbstractContextManager[None]:
        """Inside it, a Mistake becomes a BezoutError in the language's notation."""


class Stopped(Exception):
    """The student has had enough."""


class Tutor:
    """A lesson sets the `heading`, fills the `rows` as it goes, and calls `entry` for each thing that it wants."""

    def __init__(self, dialogue: Dialogue, statement: Sequence[Sentence]) -> None:
        self._dialogue, self._statement = dialogue, list(statement)
        self.heading: tuple[str, ...] = ()
        self.rows: list[list[Piece]] = []
        self._entries = self._unaided = 0

    def note(self, *pieces: Piece) -> None:
        """Keep something that has been found on the page, above the table."""
        self._statement.append(pieces)

    def _draw(self, *notes: Sentence) -> None:
        table = [Grown(self.heading, tuple(map(tuple, self.rows)))] if self.rows else []
        self._dialogue.show(Page((*self._statement, *table, *notes)), is_fresh=True)

    def _say(self, *pieces: Piece) -> None:
        self._dialogue.show(Page((pieces,)), is_fresh=False)

    def entry(
        self, prompt: str, judge: Callable[[list[Element]], object], right: list[Element], *hints: Sentence
    ) -> list[Element]:
        """The first reply in which the judge finds no Mistake, or `right` if the student asks to be shown."""
        self._draw((COMMANDS,))
        unused, is_unaided = list(hints), True
        self._entries += 1
        for reply in self._replies(prompt):
            if reply.lower() == "show":
                break
            if reply.lower() in ("hint", "help", "?"):
                self._say(
                    *(unused.pop(0) if unused else ("There is no further hint. Type show to be told the entry.",))
                )
            else:
                try:
                    with self._dialogue.explaining():
                        judge(values := self._dialogue.read(reply))
                except BezoutError as error:
                    self._say(f"Not yet: {error.message} {error.remedy}".strip())
                else:
                    self._unaided += is_unaided
                    return values
            is_unaided = False
        return right

    def _replies(self, prompt: str) -> Iterator[str]:
        """Two empty lines stop the lesson too, so that an input that has run dry cannot keep it going."""
        while True:
            reply = self._dialogue.ask(f"{prompt} ").strip().removesuffix(";")
            reply = reply or self._dialogue.ask(f"{prompt} (leave it empty again to stop) ").strip().removesuffix(";")
            if reply.lower() in ("", "stop", "quit", "exit"):
                raise Stopped
            yield reply

    def run(self, lesson: Callable[[Tutor], Sentence]) -> None:
        try:
            result = lesson(self)
        except Stopped:
            self._draw(("Stopped. The same topic, seed and level give this problem again.",))
        else:
            self._draw(result, (f"Done: {self._unaided} of {self._entries} entries were right at once, without help.",))
