"""Running a cell or a script."""

from __future__ import annotations

import sys

from bezout import limits
from bezout.errors import BezoutError, Place, Source
from bezout.groebner.certainty import proving
from bezout.languages.session import Completeness, Output, Session, making_no_garbage, reported_at
from bezout.languages.singular import assignments, attributes, builtins, plain_sums, special_forms, syntax  # noqa: F401  (they register themselves)
from bezout.languages.singular.blocks import Echo, Jump, statement
from bezout.languages.singular.commands import Quit, showing
from bezout.languages.singular.dispatch import BUILTINS, SPECIAL_FORMS
from bezout.languages.singular.failures import note_failure, note_unreadable, watched
from bezout.languages.singular.help import explain
from bezout.languages.singular.loading import SUPPLIED, import_supplied
from bezout.languages.singular.names import known_names
from bezout.languages.singular.parser import Parser
from bezout.languages.singular.reserved import KEYWORDS
from bezout.languages.singular.state import State
from bezout.languages.singular.tokens import Incomplete
from bezout.languages.singular.values import TYPES
from bezout.progress import recording

_PYTHON_FRAMES_PER_CALL = 40


class SingularSession(Session):
    state: State
    delicate = frozenset(
        f"{__package__}.{name}"
        for name in "appends assignments drafts integer_loops procedures state targets transfer values".split()
    )

    def __init__(self) -> None:
        self.state = State()
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _PYTHON_FRAMES_PER_CALL * limits.CALL_DEPTH))

    def restored(self) -> None:
        import_supplied(*(name for name in SUPPLIED["all"] if f"{name}.lib" in self.state.libraries))

    def run(self, source: Source, output: Output) -> None:
        self.state.output = output
        self.state.advised.clear()
        with making_no_garbage():
            parser = Parser(Place(source, 0, len(source.text)), self.state.struct_types)
        echo = Echo(self.state, Place(source, 0, len(source.text)))
        with recording(self._record), proving(lambda: self.state.has_option("proof")):
            while parser.has_more():
                try:
                    self._run_next(parser, echo)
                except BezoutError as error:
                    output.fail(error)
                except Quit:
                    return

    def _record(self, milestone: str) -> None:
        if self.state.has_option("prot"):
            self.state.output.write(f"// {milestone}\n")

    def _run_next(self, parser: Parser, echo: Echo) -> None:
        try:
            with reported_at(parser.at(parser.next)), making_no_garbage():
                node = parser.statement()
        except BezoutError:
            note_unreadable(self.state, *parser.skip_statement())
            raise
        try:
            with reported_at(node.place):
                self.state.output.starting(node.place)
                echo.before(node.place)
                with making_no_garbage():
                    last, state = not parser.has_more(), self.state
                    code = showing(node, state, last) if isinstance(node, syntax.Show) else statement(node, state)
                Jump.check_outside_loop(watched(node, state, code)())
        except BezoutError as error:
            note_failure(self.state, node, error)
            raise

    def names(self) -> list[str]:
        """With the supplied libraries and their procedures, loaded or not: the help on each tells its `LIB`."""
        import_supplied(*SUPPLIED["all"])
        libraries = (f"{name}.lib" for name in SUPPLIED)
        return [*known_names(self.state), *KEYWORDS, *TYPES, *SPECIAL_FORMS, *BUILTINS, *libraries]

    def explain(self, name: str) -> str | None:
        return explain(self.state, name)

    def completeness(self, text: str) -> Completeness:
        try:
            list(Parser(Place(Source(text), 0, len(text)), self.state.struct_types))
        except BezoutError as error:
            return "incomplete" if isinstance(error, Incomplete) else "invalid"
        return "complete"
