"""What the two languages share in a lesson of the tutor: all but the reading of an entry."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass

from bezout.categories import Element
from bezout.errors import BadSyntax
from bezout.languages.session import Output, Shown
from bezout.layout import Notation, describe
from bezout.layout.text import to_text
from bezout.layout.verdicts import mistakes_explained
from bezout.teaching.practice.pages import Page
from bezout.teaching.practice.problem import Problem
from bezout.teaching.practice.tutor import Dialogue


class NotAnEntry(BadSyntax):
    def __init__(self) -> None:
        super().__init__("an entry has only numbers, variables, brackets, + - * ^, and / before a number.")


@dataclass(frozen=True)
class Lesson(Dialogue):
    output: Output
    notation: Notation
    reader: Callable[[str], list[Element]]

    def show(self, page: Page, is_fresh: bool) -> None:
        text = to_text(describe(page, self.notation), self.notation)
        shown = Shown(text, lambda notation: describe(page, notation), self.notation)
        if is_fresh:
            self.output.show_anew(shown)
        else:
            self.output.show(shown, last=False)

    def ask(self, prompt: str) -> str:
        return self.output.ask(prompt)

    def read(self, text: str) -> list[Element]:
        return self.reader(text)

    def explaining(self) -> AbstractContextManager[None]:
        return mistakes_explained(self.notation)

    def give(self, problem: Problem) -> None:
        """Where nobody can answer, that is said and is no error, so that a sheet with a lesson still passes nbval."""
        if self.output.can_ask:
            problem.teach(self)
        else:
            self.output.write(
                "The tutor needs input, and none can be given here. Run it in JupyterLab or a terminal.\n"
            )
