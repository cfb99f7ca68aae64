"""What is assigned to, a variable or a part of one at any depth, and the rules for storing values there."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import NamedTuple

from bezout.errors import Place, WrongType
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular import syntax
from bezout.languages.singular.coefficients.terms import ring_term
from bezout.languages.singular.runtime import names
from bezout.languages.singular.runtime.calls import name_shown
from bezout.languages.singular.runtime.dispatch import followed
from bezout.languages.singular.runtime.expressions import handed_on, in_a_tuple
from bezout.languages.singular.runtime.settings import SETTINGS
from bezout.languages.singular.runtime.spelling import is_spelling, spelt
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced, integer_entries, polynomial_entries
from bezout.languages.singular.values.in_place import Editable, draft_of
from bezout.languages.singular.values.indexing import entry, positions, replaced
from bezout.languages.singular.values.quotient_rings import simplified
from bezout.languages.singular.values.ring_lists import with_relations
from bezout.languages.singular.values.structs import member_of, with_member
from bezout.languages.singular.values.transfer import name_as_source
from bezout.languages.singular.values.types import (
    REFERENCES,
    SCALARS,
    Attributed,
    IntMat,
    IntVec,
    List,
    Map,
    Reference,
    Ring,
    Struct,
    Value,
    Variable,
    a_type,
    attributed,
    bare,
    inherited,
    ring_of,
    spread,
    type_name,
)
from bezout.linear import Matrix
from bezout.modules import Vector

Step = tuple[int, ...] | str

_SHAPED = (Matrix, IntMat, IntVec, Module)
"""The values that give a matrix their shape, and not just their entries."""

_COLLECTING = frozenset({"ideal", "module", "intvec", "matrix", "intmat", "bigintmat", "string"})
"""The types, other than `list`, that make one value of several."""


class Slot(NamedTuple):
    """What is assigned to: a variable, or the entry of it that a path of positions and members leads to."""

    name: str
    path: tuple[Step, ...] = ()


def slots_at(name: str, indices: Sequence[Value]) -> list[Slot]:
    return [Slot(name, (at,)) for at in positions(indices)]


def indices_of(nodes: list[syntax.Expression], state: State) -> Callable[[], tuple[Value, ...]]:
    """A library may give several values for a row or a column, of which Singular takes the first."""
    if not state.package or len(nodes) != 2 or not all(isinstance(node, syntax.Index) for node in nodes):
        return in_a_tuple(nodes, state)
    codes = [handed_on(node, state) for node in nodes]
    return lambda: tuple(bare(spread(code())[0]) for code in codes)


def slots_of(node: syntax.Expression, state: State) -> Callable[[], list[Slot]]:
    if isinstance(node, syntax.Index):
        outer, indices = slots_of(node.container, state), indices_of(node.indices, state)
        return lambda: [Slot(slot.name, (*slot.path, at)) for slot in outer() for at in positions(indices())]
    if isinstance(node, syntax.Member):
        owners = slots_of(node.record, state)
        return lambda: [Slot(slot.name, (*slot.path, node.name)) for slot in owners()]
    if not is_spelling(node):
        raise WrongType(
            "only a variable, or an entry of one, can be assigned to.", "To compare, write `==`.", node.place
        )
    spelling = spelt(node, state)
    return lambda: [Slot(name) for name in spelling()]


def references_to(nodes: list[syntax.Expression], state: State) -> Callable[[], list[Value]]:
    """A `reference` for each variable, or part of one, that is none already."""

    def made(node: syntax.Expression) -> list[Value]:
        values = list(map(bare, spread(handed_on(node, state)())))
        if Reference in map(type, values) or not is_plain_variable(node, state):
            return values
        return [Reference("reference", state.find(name), name, path) for name, path in slots_of(node, state)()]

    return lambda: [each for node in nodes for each in made(node)]


def root_of(node: syntax.Expression) -> str:
    """The name, as it is written, of the variable that an expression is or is a part of. Otherwise it is empty."""
    while isinstance(node, syntax.Index | syntax.Member):
        node = node.container if isinstance(node, syntax.Index) else node.record
    return node.place.text if is_spelling(node) else ""


def is_plain_variable(node: syntax.Expression, state: State) -> bool:
    """Whether it names a variable or a part of one, with no calls in its indices that could have effects."""
    while isinstance(node, syntax.Index | syntax.Member):
        if isinstance(node, syntax.Index) and any("(" in i.place.text.replace("size(", "") for i in node.indices):
            return False
        node = node.container if isinstance(node, syntax.Index) else node.record
    return name_shown(node, state) != "_"


def parts(value: Value, count: int) -> Sequence[Value]:
    """The entries that a value hands out to several targets. A vector has at least `count`."""
    match bare(value):
        case Vector(ring, entries=found):
            return [*found, *[ring.zero] * (count - len(found))]
        case Module(vectors=vectors):
            return list(vectors)
        case Ideal(generators=found) | IntVec(found) | Matrix(entries=found) | IntMat(entries=found):
            return found
        case str(text):
            return text
    return [value]


def store(state: State, slot: Slot, values: list[Value], place: Place) -> None:
    variable = state.find(slot.name)
    if variable is None:
        _store_setting(state, slot, list(map(bare, values)))
    elif variable.type_name in REFERENCES and type(reference := variable.value) is Reference and reference.variable:
        _store_through(state, reference, slot.path, values, place)
    else:
        _store_in(state, variable, slot, values, place)


def _store_through(state: State, reference: Reference, path: Sequence[Step], values: list[Value], place: Place) -> None:
    variable, slot = state.referred_to(reference), Slot(reference.name, (*reference.path, *path))
    if reference.is_shared and not slot.path:
        variable.type_name = "def"
    _store_in(state, variable, slot, [followed(state, value) for value in values], place)


def _store_in(state: State, variable: Variable, slot: Slot, values: list[Value], place: Place) -> None:
    def rehome(needs_ring: bool) -> None:
        if state.find(slot.name) is variable:
            state.rehome(slot.name, needs_ring)

    if slot.path:
        _store_part(state, variable, slot.path, values, place)
        if variable.attributes:
            variable.attributes = {}
        if variable.type_name == "list" and any(map(ring_of, values)):
            rehome(not any(isinstance(step, str) for step in slot.path) or _tied(variable))
    elif variable.type_name == "ring" and len(values) == 1 and isinstance(ideal := bare(values[0]), Ideal):
        variable.value = with_relations(
            ideal.ring, [ideal, Ideal.of(ideal.ring, state.basering().relations)], state.depth
        )
        variable.attributes = {}
        state.set_ring(variable.value)
    else:
        variable.value = new_value(state, variable.type_name, values, variable.value, place)
        variable.attributes = inherited(variable.value, values)
        if variable.type_name in ("list", "def", "working"):
            variable.type_name = "def" if variable.value is None else type_name(variable.value)
            rehome(_tied(variable))


def store_in_draft(state: State, name: str, indices: tuple[Value, ...], value: Value) -> bool:
    """A short cut past `store` for a scalar that goes into a draft. If it says False, it has changed nothing."""
    variable = state.local_of_ring.get(name) or state.local.get(name) or state.find(name)
    if variable is None or type(value) not in SCALARS or variable.attributes or "qringNF" in state.options:
        return False
    draft = variable.draft
    if not isinstance(draft, Editable) or draft.is_awaited or not draft.put(state, indices, value):
        return False
    if variable.type_name == "list" and ring_of(value):
        state.rehome(name, needs_ring=True)
    return True


def update(state: State, slot: Slot, held: Attributed, place: Place) -> None:
    """Give a variable or a part of one other attributes. What holds the part keeps its own."""
    variable = state.variable_of_ring(state.ring) if slot.name == "basering" else state.find(slot.name)
    if variable is None:
        raise WrongType(f"`{slot.name}` is no variable, and cannot be given attributes.")
    if not slot.path:
        variable.value, variable.attributes = held.value, held.attributes
        return
    holder = reduce(partial(part_at, state), slot.path[:-1], variable.value)
    if not isinstance(holder, List | Struct):
        raise WrongType(f"an entry of {a_type(type_name(holder))} cannot be given attributes.")
    variable.value = _replaced(state, variable.value, slot.path, [attributed(held.value, held.attributes)], place)


def check_cell(state: State, slot: Slot) -> None:
    """Unlike a list or an ideal, a matrix does not grow, so it must have the entry."""
    if (variable := state.find(slot.name)) and slot.path and isinstance(at := slot.path[-1], tuple) and len(at) == 2:
        reduce(partial(part_at, state), slot.path, variable.value)


def _tied(variable: Variable) -> bool:
    return ring_of(variable.value) is not None


def new_value(state: State, kind: str, values: list[Value], old: Value, place: Place) -> Value:
    """What a variable of this type holds after it is given these values."""
    if kind == "list":
        return coerced(state, kind, values)
    values = list(map(bare, values))
    if len(values) == 1 and values[0] is None:
        state.output.warn("// ** right side is not a datum, assignment ignored")
        return old
    if kind == "map" and not isinstance(values[0], Map):
        has_source = isinstance(values[0], Ring)
        source = name_as_source(state, values[0]) if has_source else old.source
        return Map(source, coerced(state, "ideal", values[has_source:]))
    new = coerced(state, kind, values, old)
    if kind != "def" and isinstance(new, Matrix | IntMat) and not (len(values) == 1 and isinstance(values[0], _SHAPED)):
        given = integer_entries(values) if isinstance(new, IntMat) else polynomial_entries(state, values)
        if len(given) > len(new.entries):
            state.advise(place, f"the matrix has room for {len(new.entries)} of these {len(given)} entries.")
    return simplified(state, new)


def _store_part(state: State, variable: Variable, path: Sequence[Step], values: list[Value], place: Place) -> None:
    """A single value for an entry goes into the variable's draft, so that a loop does not copy the whole each time."""
    first = path[0]
    if isinstance(first, str):
        variable.value = _replaced(state, variable.value, path, values, place)
        return
    draft = draft_of(variable)
    inner = draft.entry(first) if len(path) > 1 or len(values) > 1 else None
    if len(path) > 1:
        value = _replaced(state, entry(variable.value, first) if inner is None else inner, path[1:], values, place)
    elif len(values) == 1:
        value = _single(state, variable.type_name, values[0])
    elif inner is not None and variable.type_name == "list":
        value = _collected(state, inner, values, place)
    else:
        variable.value = _replaced(state, variable.value, path, values, place)
        return
    if draft.settled is None and type(value) is not Attributed and draft.put(state, first, value):
        variable.hold(draft)
    else:
        variable.value = replaced(state, variable.value, first, value)


def _replaced(state: State, container: Value, path: Sequence[Step], values: list[Value], place: Place) -> Value:
    if type(container) is Reference:
        _store_through(state, container, path, values, place)
        return container
    step = path[0]
    if len(path) > 1:
        values = [_replaced(state, part_at(state, container, step), path[1:], values, place)]
    if isinstance(step, str):
        return with_member(state, container, step, values, partial(new_value, state, place=place))
    if len(values) == 1:
        return replaced(state, container, step, _single(state, type_name(container), values[0]))
    if not isinstance(container, List):
        raise WrongType(f"an entry of {a_type(type_name(container))} holds one value, and here are {len(values)}.")
    old = container.items[step[0] - 1] if 0 < step[0] <= len(container.items) else None
    return replaced(state, container, step, _collected(state, old, values, place))


def part_at(state: State, container: Value, step: Step) -> Value:
    container = followed(state, container)
    return bare(member_of(state, container, step)) if isinstance(step, str) else entry(container, step)


def _single(state: State, container_type: str, value: Value) -> Value:
    """One value as an entry. That of a matrix can be given as a 1 x 1 matrix, such as a row times a column."""
    if type(value) is Attributed and container_type == "list":
        return Attributed(simplified(state, value.value), value.attributes)
    value = simplified(state, bare(value))
    if container_type in ("matrix", "intmat") and isinstance(value, (*_SHAPED, Vector, Ideal)):
        found = parts(value, 1)
        return found[0] if len(found) == 1 else value
    return value


def _collected(state: State, old: Value, values: list[Value], place: Place) -> Value:
    """Several values as one entry of a list. It keeps its type if the first of them has that, and else is a list."""
    kind = type_name(old)
    if kind in _COLLECTING and type_name(bare(values[0])) == kind:
        return new_value(state, kind, values, old, place)
    if kind in _COLLECTING - {"string"}:
        state.advise(place, f"this entry was {a_type(kind)}, and becomes a list. To keep its type, write {kind}(...).")
    return List(values)


def _store_setting(state: State, slot: Slot, values: list[Value]) -> None:
    setting = SETTINGS.get(slot.name)
    if setting and setting.set and not slot.path:
        setting.set(state, coerced(state, setting.type_name, values))
        return
    if setting or (state.ring and ring_term(state.ring.algebra, slot.name) is not None):
        raise WrongType(
            f"`{slot.name}` cannot be assigned to.", "" if setting else "To put a value for it, use `subst`."
        )
    error = names.unknown(state, slot.name)
    if error.name == "UnknownName" and "setring" not in error.remedy and len(values) == 1:
        kind = type_name(values[0]).replace("working", "def")
        error.remedy = f"Declare it with its type, as in: {kind} {slot.name} = ...;"
    raise error
