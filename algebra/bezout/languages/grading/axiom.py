"""Moving answers and helpers between two states of the Axiom language."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from bezout.errors import BezoutError, Source
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout.languages.axiom.runtime.evaluation import current, running
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.failures import names_set_by
from bezout.languages.axiom.runtime.functions import call
from bezout.languages.axiom.runtime.origins import origin_so_far
from bezout.languages.axiom.runtime.state import UNBOUND, Binding, Function, State
from bezout.languages.axiom.runtime.type_expressions import is_type_name
from bezout.languages.axiom.syntax.macros import expanded
from bezout.languages.axiom.syntax.parser import Parser
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.streams import Stepped, Stream
from bezout.languages.copies import copied
from bezout.languages.grading.states import Statement, States
from bezout.languages.session import Output
from bezout.teaching.exercises import COMPUTED

_NO_CODE = re.compile(r'"[^"\n]*"|(?:--|\+\+)[^\n]*')
_NAME = re.compile(r"%\w*|[^\W\d][\w?!']*")

V = TypeVar("V")


@dataclass(frozen=True)
class _StudentsStream:
    """Computing a member runs the student's code, so it is done in the student's state."""

    stream: Stream
    home: int


def _fetching(source: _StudentsStream, i: int) -> Stepped:
    run = running()
    found = run.state.call_at_home(run, source, [i]) if run.state.call_at_home else source.stream.at(i)
    return (found, (source, i + 1)) if found else None


def _exported(value: V, home: int) -> V:
    def substitute(part: object) -> Function | Stream | None:
        if isinstance(part, Stream) and part.known().is_open:
            return Stream.computed(_fetching, _StudentsStream(copied(part), home), 0)
        return replace(part, home=home) if isinstance(part, Function) else None

    return copied(value, substitute)


class AxiomStates(States[State]):
    last = "%"

    def code(self, text: str) -> str:
        return _NO_CODE.sub(" ", text)

    def words(self, text: str) -> Collection[str]:
        return set(_NAME.findall(self.code(text)))

    def statements(self, state: State, source: Source) -> Iterator[Statement]:
        parser = Parser(source)
        while parser.has_more():
            node = parser.statement()[0]
            is_setting = isinstance(node, syntax.Command) or (isinstance(node, syntax.Define) and node.sign == "==>")
            read = node.value if isinstance(node, syntax.Assign) else node
            reads = () if isinstance(node, syntax.Define | syntax.Declare) else self.words(read.place.text)
            sets = [] if is_setting else list(names_set_by(node))
            if any(name.endswith("!") for name in reads):
                sets += [name for name in reads if self.has_value(state, name)]
            yield Statement(node.place, sets, reads, is_setting)

    def has_value(self, state: State, name: str) -> bool:
        return state.bindings.get(name, UNBOUND).value is not None

    def take(self, state: State, student: State, statement: Statement, home: int, output: Output) -> None:
        """A macro or a name that is defined by `==` counts with the value that it has now."""
        for name in statement.sets:
            state.bind(name, UNBOUND)
            if name in student.macros or self.has_value(student, name):
                run = Evaluator(student, output, call)
                with suppress(BezoutError):
                    value = run.value(expanded(syntax.Name(statement.place, name), dict(student.macros)), None)
                    state.bind(name, Binding(None, _exported(value, home)))
                    state.origins[name] = frozenset(origin_so_far(run) | ({COMPUTED} if run.uses else set()))

    def carry(self, state: State, earlier: State, keeps: Callable[[str, bool, bool], bool]) -> None:
        def is_taken(name: str) -> bool:
            return name in state.bindings or name in state.macros or name in BUILTINS or is_type_name(name)

        for name, binding in earlier.bindings.items():
            is_code = binding.value is not None and binding.value.type.constructor in c.FUNCTIONS
            if not name.startswith("%") and keeps(name, is_taken(name), is_code):
                state.bind(name, binding)
                state.origins[name] = earlier.origins.get(name, frozenset())
        state.macros |= {name: macro for name, macro in earlier.macros.items() if keeps(name, is_taken(name), False)}

    def call(
        self, state: State, home: State, caller: Evaluator, code: Function | _StudentsStream, arguments: Sequence[Any]
    ) -> Any:
        run = Evaluator(home, caller.output, call)
        outer = current.set(run)
        try:
            result = (
                call(run, code, copied(list(arguments))) if isinstance(code, Function) else code.stream.at(*arguments)
            )
        finally:
            current.reset(outer)
        caller.uses |= origin_so_far(run)
        return _exported(result, code.home)
