"""Running a cell or a script."""

from __future__ import annotations

import sys
from collections import ChainMap
from collections.abc import Iterable
from typing import Any

from bezout import limits
from bezout.errors import BezoutError, Place, Source
from bezout.languages.axiom import builtins, syntax  # noqa: F401  (the built-ins register themselves)
from bezout.languages.axiom.printing.formatting import shown
from bezout.languages.axiom.printing.help import explain
from bezout.languages.axiom.runtime import list_patterns  # noqa: F401  (it registers their evaluation)
from bezout.languages.axiom.runtime.assignments import is_reserved
from bezout.languages.axiom.runtime.commands import Quit, run_command
from bezout.languages.axiom.runtime.control import Jump
from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout.languages.axiom.runtime.evaluation import current
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.failures import names_meant_by, names_set_by
from bezout.languages.axiom.runtime.functions import call
from bezout.languages.axiom.runtime.origins import traced
from bezout.languages.axiom.runtime.state import State
from bezout.languages.axiom.spad.entry import defines_type
from bezout.languages.axiom.syntax.macros import expanded
from bezout.languages.axiom.syntax.parser import Parser
from bezout.languages.axiom.syntax.tokens import KEYWORDS, Incomplete, Token
from bezout.languages.axiom.values import categories
from bezout.languages.axiom.values.constructors import NOTHING, VOID
from bezout.languages.axiom.values.settings import adopt
from bezout.languages.axiom.values.types import CONSTRUCTORS, Value
from bezout.languages.failed_definitions import quotation
from bezout.languages.session import Completeness, Output, Session, making_no_garbage, reported_at

_PYTHON_FRAMES_PER_CALL = 40
_FILES_INSIDE_EACH_OTHER = 50


class AxiomSession(Session):
    state: State
    delicate = frozenset(f"{__package__}.{name}" for name in ("runtime.assignments", "runtime.state", "values.chains"))

    def __init__(self) -> None:
        self.state = State()
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _PYTHON_FRAMES_PER_CALL * limits.CALL_DEPTH))

    def run(self, source: Source, output: Output) -> None:
        try:
            self._run(source, output, 0)
        except Quit:
            return

    def _run(self, source: Source, output: Output, depth: int) -> None:
        limits.check(depth, _FILES_INSIDE_EACH_OTHER, "files that read each other")
        with making_no_garbage():
            parser = Parser(source)
        while parser.has_more():
            try:
                self._run_next(parser, output, depth)
            except BezoutError as error:
                output.fail(error)

    def _run_next(self, parser: Parser, output: Output, depth: int) -> None:
        start, first = parser.position, parser.next.start
        try:
            with reported_at(parser.at(parser.next)), making_no_garbage():
                node, silent = parser.statement()
        except BezoutError:
            parser.skip_statement(start)
            self._note_failure(names_meant_by(parser.tokens[start : parser.position]), parser.since(first))
            raise
        run = Evaluator(self.state, output, call)
        outer = current.set(run)
        try:
            self._run_parsed(run, node, silent, parser, start, depth)
        finally:
            current.reset(outer)

    def _run_parsed(
        self, run: Evaluator, node: syntax.Node, silent: bool, parser: Parser, start: int, depth: int
    ) -> None:
        output = run.output
        try:
            with reported_at(node.place):
                output.starting(node.place)
                adopt(self.state.settings)
                if isinstance(node, syntax.Command):
                    run_command(run, node.place, lambda source: self._run(source, output, depth + 1))
                    return
                value = self._value(run, node, parser.tokens[start : parser.position])
        except BezoutError as error:
            if run.sees_domains and error.place and not error.callers and not _lies_in(error.place, node.place):
                error.callers += [node.place] * (not isinstance(node, syntax.Command))
            self._note_failure((name for name in names_set_by(node) if name not in run.names_set), node.place)
            raise
        self.state.remember(None if value.type is VOID else value)
        if value.type is not VOID and not silent:
            with reported_at(node.place):
                output.show(
                    shown(value, self.state.shows_types, self._taken()), last=not depth and not parser.has_more()
                )

    def _taken(self) -> ChainMap[str, Any]:
        """The names that do not stand for themselves."""
        return ChainMap[str, Any](self.state.bindings, self.state.macros)

    def _value(self, run: Evaluator, node: syntax.Node, tokens: list[Token]) -> Value:
        macros = self.state.macros
        if isinstance(node, syntax.Define):
            with traced(run, node):
                if defines_type(run, node):
                    return NOTHING
        if macros or any(token.kind in ("==>", "macro") for token in tokens):
            is_macro = isinstance(node, syntax.Define) and node.sign == "==>"
            for token in tokens if self.state.failed and not is_macro else ():
                if token.text in macros:
                    run.check_meaning(token.text, None)
            defined, node = list(names_set_by(node)) if is_macro else [], expanded(node, macros)
            for name in defined:
                self.state.failed.pop(name, None)
        try:
            with traced(run, node):
                return run.value(node, None)
        except Jump as jump:
            raise jump.misplaced() from None

    def _note_failure(self, names: Iterable[str], statement: Place) -> None:
        self.state.failed.update((name, quotation(statement)) for name in names if not is_reserved(name))

    def names(self) -> list[str]:
        known = [*self.state.bindings, *self.state.macros, *BUILTINS, *CONSTRUCTORS, *categories.NAMES, *KEYWORDS]
        known += [name for value in self.state.exposed.values() for name in value.raw.definition.exports]
        return [name for name in known if name[0].isalpha()]

    def explain(self, name: str) -> str | None:
        return explain(self.state, name) or explain(self.state, name + "?")

    def completeness(self, text: str) -> Completeness:
        """A console asks for more of a pile, until an empty line ends it."""
        parser = Parser(Source(text))
        try:
            while parser.has_more():
                parser.statement()
        except BezoutError as error:
            return "incomplete" if isinstance(error, Incomplete) else "invalid"
        above, _, last = text.rpartition("\n")
        return "incomplete" if last.endswith("_") or (above and last[:1].isspace() and last.strip()) else "complete"


def _lies_in(part: Place, whole: Place) -> bool:
    return part.source is whole.source and whole.start <= part.start <= whole.end
