"""Running the cells of a sheet by their roles."""

from __future__ import annotations

import pickle
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal

from bezout.errors import BezoutError, Place, Source
from bezout.languages.copies import snapshot
from bezout.languages.grading.axiom import AxiomStates
from bezout.languages.grading.singular import SingularStates
from bezout.languages.grading.solutions import Solution
from bezout.languages.grading.states import Statement, States
from bezout.languages.holders import Holder
from bezout.languages.notebook import NotebookSession
from bezout.languages.session import Interrupted, Muted, Output, Shown, reported_at
from bezout.layout.verdicts import WrongAnswer
from bezout.teaching.exercises import is_students_code
from bezout.teaching.exercises.digests import graded_student

_STATES: dict[str, States[Any]] = {"singular": SingularStates(), "axiom": AxiomStates()}


@dataclass(frozen=True)
class Role:
    """What a cell is to the sheet."""

    kind: Literal["given", "student", "test"]
    student: str
    solution: str = ""
    """For the cell of an answer, the lecturer's version of it."""
    exercise: Sequence[str] = ()
    """For a student's cell, the lecturer's solutions and tests from here to the end of the exercise."""
    follows_added: bool = False
    """Whether the student has added a cell directly before it."""


@dataclass(eq=False)
class Ledger(Holder):
    """It is kept with the session's state, so that grading goes on if a cell takes the worker with it."""

    lecturer: bytes = b""
    """The lecturer's state, while a student's cell or a test runs in a copy of it."""
    is_students_turn: bool = False
    solution: str = ""
    """The lecturer's version of the answer, if that has run in this turn."""
    homes: tuple[bytes, ...] = ()
    """The student's state after each turn."""
    claimed: dict[str, set[str]] = field(default_factory=lambda: {name: set() for name in _STATES})
    """In each language, the names that the lecturer has mentioned more lately than the student."""
    tested: Sequence[str] = ()
    """The solutions and tests of the exercise that the turn belongs to."""
    unanswered: frozenset[str] = frozenset()
    """The names of the last answer, if the student has set none. In Axiom a check would take them for symbols."""


class Grader:
    def __init__(self, session: NotebookSession) -> None:
        if session.state.ledger is None:
            session.state.ledger = Ledger()
        assert isinstance(session.state.ledger, Ledger)
        self._session, self._ledger = session, session.state.ledger
        self._homes: dict[int, dict[str, Any]] = {}

    def run(self, role: Role, source: Source, output: Output) -> None:
        with _setting(graded_student, role.student):
            self._run(role, source, output)

    def _run(self, role: Role, source: Source, output: Output) -> None:
        ledger = self._ledger
        is_next_answer = role.solution and (ledger.solution or not role.follows_added)
        if is_next_answer or not (role.kind == "student" and ledger.is_students_turn):
            self._return_to_lecturer(Place(source, 0, 0), output)
        if role.kind == "student":
            if not ledger.is_students_turn:
                self._hand_to_student(role)
            ledger.solution = role.solution or ledger.solution
        for language, states in _STATES.items():
            words = set(states.words(source.text))
            claimed = ledger.claimed[language]
            ledger.claimed[language] = claimed - words if role.kind == "student" else claimed | words
        if role.kind == "test":
            self._run_test(source, output)
        else:
            with _setting(is_students_code, role.kind == "student"):
                self._session.run(source, output)

    def _run_test(self, source: Source, output: Output) -> None:
        """It goes on after an error, to leave the state that later cells expect, and earns its least credit."""
        missing = self._ledger.unanswered.intersection(_STATES["axiom"].words(source.text))
        persevering = _Persevering(Muted() if missing else output)
        self._ledger.lecturer = snapshot(self._session.state.by_language)
        self._session.run(source, persevering)
        self._ledger.lecturer = b""
        if missing:
            raise WrongAnswer(f"there is no answer: `{min(missing)}` has no value.")
        if persevering.errors:
            raise min(persevering.errors, key=lambda error: getattr(error, "credit", 0))

    def _hand_to_student(self, role: Role) -> None:
        ledger, by_language = self._ledger, self._session.state.by_language
        ledger.lecturer, ledger.is_students_turn, ledger.tested = snapshot(by_language), True, tuple(role.exercise)
        self._let_calls_go_home(False)
        earlier = self._session.thawed(ledger.homes[-1]) if ledger.homes else {}
        for language, state in earlier.items():
            needed = {word for text in role.exercise for word in _STATES[language].words(text)}
            needed -= {name for text in role.exercise for each in self._read(text, language) for name in each.sets}
            _STATES[language].carry(by_language[language], state, partial(_keeps, ledger.claimed[language], needed))

    def _return_to_lecturer(self, cell: Place, output: Output) -> None:
        ledger, session = self._ledger, self._session
        student = dict(session.state.by_language) if ledger.is_students_turn else None
        if ledger.lecturer:
            session.adopt(pickle.loads(ledger.lecturer))
        solution, ledger.solution, ledger.lecturer, ledger.is_students_turn = ledger.solution, "", b"", False
        output.starting(cell)  # Whatever goes wrong with the student's state from here on is not met a second time.
        self._let_calls_go_home(True)
        if student:
            ledger.homes += (snapshot(student),)
            self._take_answers(solution, student, output)

    def _read(self, text: str, language: str) -> list[Statement]:
        own_language, source = self._session.addressed(Source(text))
        statements: list[Statement] = []
        with suppress(BezoutError):
            if own_language == language:
                statements.extend(_STATES[language].statements(self._session.state.by_language[language], source))
        return statements

    def _take_answers(self, text: str, student: dict[str, Any], output: Output) -> None:
        """The data of the solution, and what stands outside its marks, run as the lecturer wrote them."""
        language, ledger = self._session.addressed(Source(text))[0], self._ledger
        states, state = _STATES[language], self._session.state.by_language[language]
        statements, tests = self._read(text, language), [each for each in ledger.tested if each != text]
        solution, taken = Solution(states, text, statements, tests, partial(states.has_value, state)), set[str]()

        def take(statement: Statement, names: list[str]) -> None:
            taken.update(names)
            with reported_at(statement.place), _setting(is_students_code, True):
                states.take(state, student[language], statement._replace(sets=names), len(ledger.homes), output)

        for statement in statements:
            is_answer = statement in solution.solving or not taken.isdisjoint(statement.sets)
            if statement.is_setting or statement in solution.stating or not is_answer:
                self._session.run(Source(f"%%{language}\n{statement.place.text}"), _Persevering(Muted()))
            if is_answer and (names := [n for n in statement.sets if n not in solution.used_up | solution.stated]):
                take(statement, names)
        if statements and states.last in solution.tested:
            take(statements[-1]._replace(is_ring=False), [states.last])
        ledger.claimed[language] = ledger.claimed[language] | taken
        is_blank = language == "axiom" and not any(states.has_value(state, name) for name in solution.wanted())
        ledger.unanswered = frozenset(solution.wanted() if is_blank else ())

    def _let_calls_go_home(self, allowed: bool) -> None:
        for language, state in self._session.state.by_language.items():
            vars(state)["call_at_home"] = partial(self._call_at_home, language) if allowed else None

    def _call_at_home(self, language: str, caller: object, procedure: Any, arguments: Sequence[Any]) -> Any:
        if procedure.home not in self._homes:
            self._homes[procedure.home] = self._session.thawed(self._ledger.homes[procedure.home - 1])
        state, home = self._session.state.by_language[language], self._homes[procedure.home][language]
        with _setting(is_students_code, True):
            return _STATES[language].call(state, home, caller, procedure, arguments)


@contextmanager
def _setting(variable: ContextVar[Any], value: object) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)


def _keeps(claimed: Collection[str], needed: Collection[str], name: str, is_taken: bool, is_code: bool) -> bool:
    """Whether a name of the student's reaches this turn. It must not hide what the lecturer means by that name."""
    return name not in claimed and name not in needed if is_taken else is_code or name not in needed


class _Persevering(Output):
    """It collects the errors, and passes all else on."""

    def __init__(self, output: Output) -> None:
        self._output = output
        self.errors: list[BezoutError] = []

    def starting(self, statement: Place) -> None:
        self._output.starting(statement)

    def write(self, text: str) -> None:
        self._output.write(text)

    def warn(self, text: str) -> None:
        """nbgrader would give no points to a right answer that causes a warning."""
        self._output.write(text + "\n")

    def show(self, value: Shown, last: bool) -> None:
        self._output.show(value, last and not self.errors)

    def clear(self) -> None:
        self._output.clear()

    def fail(self, error: BezoutError) -> None:
        if isinstance(error, Interrupted):
            raise error
        self.errors.append(error)
