"""Running a loop that has gone round often as Python's own bytecode, which is several times as fast as closures.

A variable never changes its type, so a loop that declares nothing and calls no procedure is translated once for the
types that it meets. Its variables are read when it starts, and written back when it ends.
"""

from __future__ import annotations

from collections.abc import Callable

from bezout.errors import BezoutError
from bezout.languages.singular import syntax
from bezout.languages.singular.coefficients.terms import ring_term
from bezout.languages.singular.runtime import names
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.statements.loop_translation import Operand, Translation, Unfit, survey
from bezout.languages.singular.values.in_place import Editable, draft_of
from bezout.languages.singular.values.types import TYPES, Code, Value, Variable
from bezout.polynomials import Polynomial

_MOST_TRANSLATIONS = 8


class CompiledLoop:
    """`block` compiles statements in the general way. That runs a `return`, and reports a fault."""

    def __init__(self, node: syntax.Loop, state: State, block: Callable[[list[syntax.Statement], State], Code]) -> None:
        self._node, self._state, self._block = node, state, block
        self._survey = survey(node)
        self._translations: dict[tuple[object, ...], Translation | None] = {}
        self._exits: dict[syntax.Statement, Code] = {}

    def remaining_rounds(self) -> Code | None:
        """Code that runs the loop on from its condition, if the loop and its variables allow that now."""
        state, found = self._state, self._survey
        if found is None or "qringNF" in state.options:
            return None
        if any(failure.name in found.names or failure.name in found.callees for failure in state.failures):
            return None
        variables = [state.find(name) for name in found.names]
        if len(set(map(id, filter(None, variables)))) < sum(map(bool, variables)):
            return None  # Two of the names are aliases.
        values = []
        for name, variable in zip(found.names, variables, strict=True):
            if (value := self._content(name, variable)) is None:
                return None
            values.append(value)
        key = state.ring is None, *(v and (v.type_name, not v.draft) for v in variables), *map(type, values)
        if key not in self._translations:
            if len(self._translations) >= _MOST_TRANSLATIONS:
                return None
            self._translations[key] = self._translated(variables, values)
        translation = self._translations[key]
        if translation is None or (translation.needs_ring and any(each.name == "basering" for each in state.failures)):
            return None
        return lambda: self._run(translation, variables, values)

    def _content(self, name: str, variable: Variable | None) -> Value:
        """The draft or the value that a name stands for throughout the loop, or None."""
        state = self._state
        if variable is None:
            try:
                is_constant = state.ring and (name == "basering" or ring_term(state.ring.algebra, name) is not None)
                return names.read(state, name) if is_constant else None
            except BezoutError:
                return None
        if variable.attributes:
            return None
        if variable.draft:
            return variable.draft if isinstance(variable.draft, Editable) and not variable.draft.is_awaited else None
        is_summed = self._survey and name in self._survey.sums and type(variable.value) is Polynomial
        if is_summed and type(draft := draft_of(variable)) is not Editable:
            variable.hold(draft)
        return variable.draft or variable.value

    def _translated(self, variables: list[Variable | None], values: list[Value]) -> Translation | None:
        assert self._survey
        operands = {
            name: Operand(f"v{k}", TYPES[v.type_name] if v and v.draft else type(value), bool(v and v.draft), bool(v))
            for k, (name, v, value) in enumerate(zip(self._survey.names, variables, values, strict=True))
        }
        try:
            return Translation(self._node, self._state, operands)
        except Unfit:
            return None

    def _run(self, translation: Translation, variables: list[Variable | None], values: list[Value]) -> object:
        def store(reached: list[Value]) -> None:
            for variable, old, new in zip(variables, values, reached, strict=True):
                if variable and new is not old:
                    variable.value = new

        try:
            leaving = translation.function(store, *values)
        except (BezoutError, IndexError) as error:
            # The statement has changed nothing. The general rules now find the fault again, with its words and place.
            self._block([translation.statement_of(error)], self._state)()
            raise
        if leaving and leaving not in self._exits:
            self._exits[leaving] = self._block([leaving], self._state)
        return self._exits[leaving]() if leaving else None
