"""Moving answers and helpers between two states of the Singular language."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace

from bezout.errors import BadValue, Place, Source
from bezout.languages.copies import copied
from bezout.languages.grading.states import Statement, States
from bezout.languages.session import Output
from bezout.languages.singular import syntax
from bezout.languages.singular.printing.texts import string_text
from bezout.languages.singular.runtime import mentions
from bezout.languages.singular.runtime.dispatch import builtin_named
from bezout.languages.singular.runtime.procedures import call
from bezout.languages.singular.runtime.state import State, Table
from bezout.languages.singular.runtime.trail import words_in
from bezout.languages.singular.statements.commands import Quit
from bezout.languages.singular.syntax.parser import Parser
from bezout.languages.singular.values.marks import as_promised
from bezout.languages.singular.values.transfer import carried
from bezout.languages.singular.values.types import Proc, Ring, Value, Variable, bare, gathered, ring_of, spread

_NO_CODE = re.compile(r'"(?:[^"\\]|\\.)*"|//[^\n]*|/\*.*?\*/', re.DOTALL)


def _stem(name: str) -> str:
    return name.partition("(")[0].strip()


def _targets(node: syntax.Statement | None) -> Iterator[str]:
    match node:
        case syntax.If(_, branches, otherwise):
            inner = [each for body in (*(body for _, body in branches), otherwise) for each in body]
        case syntax.Loop(_, start, _, step, body):
            inner = [each for each in (start, step, *body) if each]
        case _:
            inner = []
    if node and not isinstance(node, syntax.Command):
        owners = map(mentions.owner, mentions.targets(node))
        yield from (_stem(each.text if isinstance(each, syntax.Name) else each.place.text) for each in owners)
    yield from (name for each in inner for name in _targets(each))


def _exported(state: State, value: Value, home: int, keeps_aliases: bool = False) -> Value:
    """A student's claim that an ideal is a standard basis is left behind, as are a ring's names that would hide any.

    So is an `alias` that the lecturer has not asked for, since it could change the data of a test.
    """

    def substitute(part: object) -> Proc | None:
        if isinstance(part, Ring):
            for name in [name for name in part.variables if name in state.globals or builtin_named(state, name)]:
                del part.variables[name]
        if not isinstance(part, Proc):
            return None
        parameters = [replace(each, is_alias=each.is_alias and keeps_aliases) for each in part.parameters]
        return replace(part, home=home, parameters=parameters)

    return as_promised("", copied(value, substitute))


def _ring_named(state: State, name: str) -> Ring | None:
    variable = state.globals.get(name)
    return variable.value if variable and isinstance(variable.value, Ring) else None


def _in_basering(state: State, value: Value) -> Value | None:
    """None if the value has other coefficients, or a variable that the basering lacks."""
    own, ring = ring_of(value), state.ring and state.ring.algebra
    if not own or own is ring:
        return value
    if not ring or own.base is not ring.base:
        return None
    image = carried(value, own, ring, None)
    if set(own.names) <= set(ring.names):
        return image
    return image if string_text(state, carried(image, ring, own, None)) == string_text(state, value) else None


class SingularStates(States[State]):
    last = "_"

    def code(self, text: str) -> str:
        return _NO_CODE.sub(" ", text)

    def words(self, text: str) -> Collection[str]:
        return words_in(text)

    def statements(self, state: State, source: Source) -> Iterator[Statement]:
        for node in Parser(Place(source, 0, len(source.text)), state.struct_types):
            sets, words = list(_targets(node)), words_in(node.place.text)
            is_setting = not sets and not words.isdisjoint(("LIB", "setring", "newstruct"))
            is_ring = bool(sets) and bool(re.match(r"(q?ring|minpoly)\b", node.place.text))
            if isinstance(node, syntax.Declaration | syntax.Assignment):
                words = words_in(" ".join(value.place.text for value in node.values or ()))
            reads = () if isinstance(node, syntax.ProcDefinition) else words
            yield Statement(node.place, sets, reads, is_setting, is_ring)

    def has_value(self, state: State, name: str) -> bool:
        return state.find(name) is not None

    def take(self, state: State, student: State, statement: Statement, home: int, output: Output) -> None:
        if statement.is_ring:
            self._take_ring(state, student, statement, home)
            return
        if self.last in statement.sets:
            state.last = _in_basering(state, _exported(state, student.last, home))
            state.origin_of_last = student.origin_of_last
        twin = _ring_named(student, state.name_of_ring(state.ring)) if state.ring else None
        has_alias = "alias" in words_in(statement.place.text)
        tables = [twin.variables if twin else {}, student.local_of_ring, student.globals]
        for table in state.tables():
            for name in [name for name in table if _stem(name) in statement.sets]:
                del table[name]
        for name, variable in (item for table in tables for item in table.items() if _stem(item[0]) in statement.sets):
            if (value := _in_basering(state, _exported(state, variable.value, home, has_alias))) is None:
                output.write(f"// ** `{name}` belongs to another ring than the exercise's, and does not count.\n")
            else:
                state.declare(name, replace(copied(variable), value=value, attributes={}))
        state.failures = tuple(each for each in state.failures if _stem(each.name) not in statement.sets)

    def _take_ring(self, state: State, student: State, statement: Statement, home: int) -> None:
        """The ring counts whatever the student has named it. Its names stay behind, since one could hide `x2`."""
        [name, *_], kind = statement.sets, statement.place.text
        ring = _ring_named(student, name) or student.ring
        if ring and not kind.startswith("minpoly") and (kind.startswith("qring") or not ring.relations):
            own = _exported(state, ring, home)
            own.variables.clear()
            state.set_ring(own)
            if variable := student.globals.get(student.name_of_ring(ring)):
                state.declare(name, replace(copied(variable), value=own))

    def carry(self, state: State, earlier: State, keeps: Callable[[str, bool, bool], bool]) -> None:
        def add(table: Table, own: Table) -> None:
            for name, variable in own.items():
                ring, twin = _ring_named(state, name), variable.value
                is_taken = name in table or bool(state.find(name) or builtin_named(state, name))
                if ring and isinstance(twin, Ring) and twin.algebra is ring.algebra:
                    add(ring.variables, twin.variables)
                elif not (ring or (state.ring and name in state.ring.names)) and keeps(
                    _stem(name), is_taken, isinstance(twin, Proc)
                ):
                    if table is state.globals or table is state.local_of_ring:
                        state.declare(name, variable)
                    else:
                        table[name] = variable

        state.libraries |= earlier.libraries
        state.packages = earlier.packages | state.packages
        kinds = {
            name: kind for name, kind in earlier.struct_types.items() if keeps(name, bool(state.find(name)), False)
        }
        state.struct_types = kinds | state.struct_types
        add(state.globals, earlier.globals)

    def call(self, state: State, home: State, caller: Place, procedure: Proc, arguments: Sequence[Value]) -> Value:
        home.output, home.trail, twin = state.output, state.trail, None
        if ring := state.ring:
            twin = _ring_named(home, state.name_of_ring(ring))
            if not twin or (twin.algebra, twin.relations) != (ring.algebra, ring.relations):
                twin = Ring(ring.algebra, 0, ring.relations)
        home.set_ring(twin)
        copies = copied(list(arguments))
        try:
            result = call(home, procedure, copies[:], caller)
        except Quit:
            raise BadValue(f"`{procedure.name}` quits, and so gives no result.") from None
        for own, copy in zip(arguments, copies, strict=True):
            if isinstance(own, Variable):
                own.value, own.attributes = _exported(state, copy.value, procedure.home), {}
        return gathered([_exported(state, bare(each), procedure.home) for each in spread(result)])
