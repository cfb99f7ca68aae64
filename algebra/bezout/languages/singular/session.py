"""Running a cell or a script."""

from __future__ import annotations

import sys
from contextlib import nullcontext

from bezout import limits
from bezout.errors import BezoutError, Place, Source
from bezout.groebner.certainty import proving
from bezout.languages.session import Completeness, Output, Session, making_no_garbage, reported_at
from bezout.languages.singular import builtins, syntax  # noqa: F401  (they register themselves)
from bezout.languages.singular.libraries import standard  # noqa: F401  (it registers itself)
from bezout.languages.singular.printing.help import explain
from bezout.languages.singular.runtime import attributes, plain_sums, special_forms  # noqa: F401  (they register themselves)
from bezout.languages.singular.runtime.dispatch import BUILTINS, SPECIAL_FORMS
from bezout.languages.singular.runtime.failures import note_failure, note_unreadable, watched
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied
from bezout.languages.singular.runtime.names import known_names
from bezout.languages.singular.runtime.origins import traced
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.statements import assignments  # noqa: F401  (they register themselves)
from bezout.languages.singular.statements.blocks import Echo, Jump, statement
from bezout.languages.singular.statements.commands import Quit, showing
from bezout.languages.singular.syntax.parser import Parser
from bezout.languages.singular.syntax.reserved import KEYWORDS
from bezout.languages.singular.syntax.tokens import Incomplete
from bezout.languages.singular.values.types import TYPES
from bezout.progress import recording

_PYTHON_FRAMES_PER_CALL = 40


class SingularSession(Session):
    state: State
    delicate = frozenset(
        f"{__package__}.{name}"
        for name in """runtime.procedures runtime.state statements.appends statements.assignments
        statements.compiled_loops statements.targets values.in_place values.transfer values.types""".split()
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
        is_traced = not source.name or "check" in source.text  # A later cell may ask for origins, but no later script.
        with recording(self._record), proving(lambda: self.state.has_option("proof")):
            while parser.has_more():
                try:
                    self._run_next(parser, echo, is_traced)
                except BezoutError as error:
                    output.fail(error)
                except Quit:
                    return

    def _record(self, milestone: str) -> None:
        if self.state.has_option("prot"):
            self.state.output.write(f"// {milestone}\n")

    def _run_next(self, parser: Parser, echo: Echo, is_traced: bool) -> None:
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
                with traced(state, node) if is_traced else nullcontext():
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
            list(Parser(Place(Source(text), 0, len(text)), self.state.struct_types, forgives=False))
        except BezoutError as error:
            return "incomplete" if isinstance(error, Incomplete) else "invalid"
        return "complete"
