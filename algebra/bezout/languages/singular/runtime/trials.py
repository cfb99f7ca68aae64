"""Trying a procedure of the Singular language."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random

from bezout.errors import BezoutError
from bezout.languages.session import Muted
from bezout.languages.singular.printing.texts import string_text
from bezout.languages.singular.runtime.dispatch import apply
from bezout.languages.singular.runtime.procedures import call
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.runtime.trail import Trail
from bezout.languages.singular.values.types import Captioned, List, Proc, Value, bare, spread
from bezout.teaching.checks.verdicts import Right
from bezout.teaching.exercises.trials import Plain, Trial


def tried(state: State, answer: Value, judge: Proc, inputs: str | Proc, barred: set[str]) -> Right:
    """The trials print nothing, and leave the session's random numbers alone."""
    before = state.output, state.random, state.trail
    state.output, state.random = Muted(), Random(0)
    try:
        return _Trial(state).check(answer, judge, inputs, barred)
    finally:
        state.output, state.random, state.trail = before


class _Trial(Trial[Value]):
    evaluating = (".runtime.expressions", ".statements.blocks")

    def __init__(self, state: State) -> None:
        assert state.call
        self._state, self._place = state, state.call.place

    def _call(self, procedure: Proc, arguments: Sequence[Value]) -> Value:
        """Several results are a list."""
        result = call(self._state, procedure, list(arguments), self._place)
        return List(list(result)) if type(result) is tuple else bare(result)

    def value(self, plain: Plain) -> Value:
        if isinstance(plain, int):
            return plain
        ring = self._state.algebra("a trial on polynomials")
        return ring.sum(ring.from_int(a) * ring.generators[0] ** k for k, a in enumerate(plain))

    def text(self, value: Value) -> str:
        text = string_text(self._state, value)
        return f"list({text})" if isinstance(value, List) else text

    def parameter_count(self, procedure: Value) -> int | None:
        if not isinstance(procedure, Proc):
            return None
        return 0 if any(each.name == "#" for each in procedure.parameters) else len(procedure.parameters)

    def attempt(self, answer: Value, arguments: Sequence[Value]) -> tuple[Value, set[str]]:
        trail = self._state.trail = Trail()
        return self._call(answer, arguments), trail.uses

    def drawn(self, procedure: Value, size: int) -> list[Value]:
        result = self._call(procedure, [size])
        return result.items if isinstance(result, List) else list(spread(result))

    def holds(self, law: Value, arguments: Sequence[Value]) -> bool:
        result = self._call(law, arguments)
        return result is None or isinstance(result, Captioned) or bool(apply(self._state, "!=", [result, 0]))

    def agrees(self, result: Value, reference: Value, arguments: Sequence[Value]) -> bool:
        expected = self._call(reference, arguments)
        try:
            apply(self._state, "checkEqual", [result, expected])
        except BezoutError:
            return False
        return True
