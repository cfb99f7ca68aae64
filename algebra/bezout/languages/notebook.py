"""A notebook's session, in which a cell that starts with `%%axiom` or `%%singular` chooses its own language."""

from __future__ import annotations

import pickle
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from bezout.errors import BadSyntax, BezoutError, Place, Source
from bezout.languages.axiom.runtime.state import UNBOUND
from bezout.languages.axiom.runtime.state import State as AxiomState
from bezout.languages.catalogue import LANGUAGES
from bezout.languages.holders import Holder
from bezout.languages.session import Completeness, Interrupted, Output, Session
from bezout.languages.singular.runtime.state import State as SingularState

_HEADER = re.compile(r"\s*(%%([A-Za-z]\w*))[ \t]*(\S[^\n]*)?")


class States(Holder):
    """Each language has its own variables."""

    def __init__(self, by_language: dict[str, Holder]) -> None:
        self.by_language = by_language
        self.ledger: Holder | None = None
        """What grading keeps beside them."""


def _completed(copies: dict[str, Holder]) -> dict[str, Holder]:
    """What the copy of a state lacks is taken from a new one."""
    for copy in copies.values():
        for attribute, value in vars(type(copy)()).items():
            vars(copy).setdefault(attribute, value)
    return copies


class NotebookSession(Session):
    state: States

    def __init__(self, language: str) -> None:
        self._language = language
        self._sessions = {name: known.start() for name, known in LANGUAGES.items()}
        self._latest = self._sessions[language]
        self.state = States({name: session.state for name, session in self._sessions.items()})
        self.delicate = frozenset().union(*(session.delicate for session in self._sessions.values()))

    def restored(self) -> None:
        self.adopt(self.state.by_language)

    def adopt(self, copies: dict[str, Holder]) -> None:
        """Go on with these copies of the languages' states."""
        self.state.by_language = _completed(copies)
        for name, session in self._sessions.items():
            session.state = copies[name]
            session.restored()

    def thawed(self, snapshot: bytes) -> dict[str, Holder]:
        """The languages' states from a snapshot, apart from the session's own."""
        return _completed(pickle.loads(snapshot))

    def addressed(self, source: Source) -> tuple[str, Source]:
        """The cell's language, and its text with the header blanked out, so that all places stay where they are."""
        header = _HEADER.match(source.text)
        if header is None:
            return self._language, source
        headers = " and ".join(f"%%{name}" for name in LANGUAGES)
        if header[2] not in LANGUAGES:
            raise BadSyntax(f"there is no `{header[1]}`.", f"There are {headers}.", Place(source, *header.span(1)))
        if header[3]:
            place = Place(source, *header.span(3))
            raise BadSyntax(f"`{header[1]}` takes no options.", "The code starts on the next line.", place)
        return header[2], replace(source, text=source.text.replace(header[1], " " * len(header[1]), 1))

    def run(self, source: Source, output: Output) -> None:
        language, source = self.addressed(source)
        self._latest = self._sessions[language]
        try:
            self._latest.run(source, output)
        except BezoutError as error:
            looks_like = [known for known in LANGUAGES.values() if re.search(known.marks, source.text, re.MULTILINE)]
            if len(looks_like) == 1 and looks_like[0].name != language and not isinstance(error, Interrupted):
                other = looks_like[0]
                error.remedy = (
                    f"This cell looks like {other.title}, and was run as {LANGUAGES[language].title}. "
                    f"Start it with the line %%{other.name}, or choose the kernel Bezout ({other.title})."
                )
            raise

    @contextmanager
    def keeping_history(self) -> Iterator[None]:
        """What runs inside leaves Axiom's `%`, Singular's `_` and the language of the latest cell as they were."""
        axiom, singular = self._sessions["axiom"].state, self._sessions["singular"].state
        assert isinstance(axiom, AxiomState)
        assert isinstance(singular, SingularState)
        latest, percent, last, ring = self._latest, axiom.bindings.get("%", UNBOUND), singular.last, singular.ring
        step = axiom.step
        try:
            yield
        finally:
            self._latest, axiom.step = latest, step
            if axiom.bindings.get("%", UNBOUND) is not percent:
                axiom.bind("%", percent)
            singular.last = last if singular.ring is ring else None  # A value does not outlast its ring's turn.

    def names(self) -> list[str]:
        """The names of the kernel's language, and of the language of the latest cell."""
        return [*{*self._sessions[self._language].names(), *self._latest.names()}]

    def explain(self, name: str) -> str | None:
        return self._latest.explain(name) or self._sessions[self._language].explain(name)

    def completeness(self, text: str) -> Completeness:
        try:
            language, source = self.addressed(Source(text))
        except BadSyntax:
            return "invalid"
        if source.text != text and not source.text.strip():
            return "incomplete"
        return self._sessions[language].completeness(source.text)
