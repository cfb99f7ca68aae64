"""Trying a function of the Axiom language."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.errors import BezoutError
from bezout.languages.axiom.printing.formatting import abridged
from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.functions import call
from bezout.languages.axiom.runtime.origins import origin_so_far
from bezout.languages.axiom.runtime.state import State
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.types import Value
from bezout.languages.copies import copied
from bezout.languages.session import Muted
from bezout.teaching.checks.verdicts import Right
from bezout.teaching.exercises.trials import Plain, Trial


def tried(state: State, answer: Value, judge: Value, inputs: Value, barred: set[str]) -> Right:
    """The trials print nothing, and leave the session's random numbers alone."""
    draws, state.draws = state.draws, 0
    try:
        return _Trial(state).check(answer, judge, str(inputs.raw) if inputs.type is c.STRING else inputs, barred)
    finally:
        state.draws = draws


class _Trial(Trial[Value]):
    evaluating = (".runtime.evaluator", ".spad.inside")

    def __init__(self, state: State) -> None:
        self._run = Evaluator(state, Muted(), call)

    def value(self, plain: Plain) -> Value:
        if isinstance(plain, int):
            return c.integer(plain)
        T = c.Univariate("x", c.RATIONAL)
        x, f = convert(c.symbol("x"), T), convert(c.integer(0), T)
        for a in reversed(plain):
            f = self._run.builtin("+", self._run.builtin("*", f, x), c.integer(a))
        return f

    def text(self, value: Value) -> str:
        return "" if value.type is c.VOID else abridged(value)

    def parameter_count(self, procedure: Value) -> int | None:
        if procedure.type.constructor in c.FUNCTIONS:
            return max((len(rule.names) for rule in procedure.raw.rules), default=0)
        return 0 if procedure.type.constructor in c.SYMBOLIC and procedure.raw in BUILTINS else None

    def attempt(self, answer: Value, arguments: Sequence[Value]) -> tuple[Value, set[str]]:
        """The function gets copies, since it may change its arguments in place."""
        run = Evaluator(self._run.state, Muted(), call)
        return run.call_value(answer, *copied(list(arguments))), origin_so_far(run)

    def drawn(self, procedure: Value, size: int) -> list[Value]:
        result = self._run.call_value(procedure, c.integer(size))
        has_members = result.type.constructor in (c.List, c.Tuple)
        return list(map(c.unwrapped, c.members(result))) if has_members else [result]

    def holds(self, law: Value, arguments: Sequence[Value]) -> bool:
        result = self._run.call_value(law, *arguments)
        return result.type is c.VOID or bool(convert(result, c.BOOLEAN).raw)

    def agrees(self, result: Value, reference: Value, arguments: Sequence[Value]) -> bool:
        expected = self._run.call_value(reference, *arguments)
        try:
            self._run.builtin("checkEqual", result, expected)
        except BezoutError:
            return False
        return True
