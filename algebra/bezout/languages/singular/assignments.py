"""Declarations and assignments."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from bezout.domains.matrices import Matrix
from bezout.errors import BezoutError, Place, WrongType
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular import names, syntax
from bezout.languages.singular.appends import growing
from bezout.languages.singular.blocks import statement
from bezout.languages.singular.calls import is_spelling, spelt
from bezout.languages.singular.coefficients.terms import ring_term
from bezout.languages.singular.coercion import coerced, default, integer_entries, polynomial_entries
from bezout.languages.singular.dispatch import apply
from bezout.languages.singular.drafts import draft_of
from bezout.languages.singular.expressions import expression, several
from bezout.languages.singular.indexing import entry, positions, replaced
from bezout.languages.singular.packages import declare_packages
from bezout.languages.singular.quotient_rings import simplified
from bezout.languages.singular.rings import declared_ring
from bezout.languages.singular.settings import SETTINGS
from bezout.languages.singular.state import State
from bezout.languages.singular.structs import member_of, new_struct, with_member
from bezout.languages.singular.values import (
    TYPES,
    Code,
    Draft,
    IntMat,
    IntVec,
    List,
    Map,
    Ring,
    Value,
    Variable,
    Vector,
    ring_of,
    spread,
    type_name,
)

_SHAPED = (Matrix, IntMat, IntVec, Module, Vector)
"""The values that give a matrix their shape, and not just their entries."""

Step = tuple[int, ...] | str


class Slot(NamedTuple):
    """What is assigned to: a variable, or the entry of it that a path of positions and members leads to."""

    name: str
    path: tuple[Step, ...] = ()


def _slots(node: syntax.Expression, state: State) -> Callable[[], list[Slot]]:
    if isinstance(node, syntax.Index):
        outer, indices = _slots(node.container, state), several(node.indices, state)
        return lambda: [Slot(slot.name, (*slot.path, at)) for slot in outer() for at in positions(indices())]
    if isinstance(node, syntax.Member):
        owners = _slots(node.record, state)
        return lambda: [Slot(slot.name, (*slot.path, node.name)) for slot in owners()]
    if not is_spelling(node):
        raise WrongType(
            "only a variable, or an entry of one, can be assigned to.", "To compare, write `==`.", node.place
        )
    spelling = spelt(node, state)
    return lambda: [Slot(name) for name in spelling()]


def storing(node: syntax.Expression, state: State) -> Callable[[Value], None]:
    """Assigns a value to what the expression names."""
    slots = _slots(node, state)
    return lambda value: _store(state, slots()[0], [value], node.place)


def _shares(state: State, count: int, values: list[Value], place: Place) -> list[list[Value]]:
    """One variable takes all the values; several take one each, or if the values are too few, one entry each."""
    if count == 1:
        return [values]
    if len(values) < count:
        values = [part for value in values for part in _parts(value, count)]
        if len(values) > count:
            state.advise(place, f"there is room for {count} of these {len(values)} entries.")
            del values[count:]
    if len(values) != count:
        raise WrongType(f"{count} variables are given {len(values)} value{'s' * (len(values) != 1)}.")
    return [[value] for value in values]


def _parts(value: Value, count: int) -> Sequence[Value]:
    match value:
        case Vector(ring, found):
            return [*found, *[ring.zero] * (count - len(found))]
        case Module(ring, columns=columns):
            return [Vector.of(ring, column) for column in columns]
        case Ideal(generators=parts) | IntVec(parts) | Matrix(entries=parts) | IntMat(entries=parts):
            return parts
    return value if isinstance(value, str) else [value]


def _store(state: State, slot: Slot, values: list[Value], place: Place) -> None:
    variable = state.find(slot.name)
    if variable is None:
        _store_setting(state, slot, values)
    elif any(isinstance(step, str) for step in slot.path):
        variable.value = _deeply_replaced(state, variable.value, slot.path, values)
    elif slot.path:
        value = simplified(state, values[0]) if len(values) == 1 else List(values)
        if variable.type_name in ("matrix", "intmat") and isinstance(value, (*_SHAPED, Ideal)):
            parts = _parts(value, 1)
            value = parts[0] if len(parts) == 1 else value  # Such as a row times a column.
        _store_entry(state, variable, slot.path, value)
        if variable.type_name == "list" and ring_of(value):
            state.rehome(slot.name, needs_ring=True)
    else:
        variable.attributes = {}
        variable.value = _new_value(state, variable.type_name, values, variable.value, place)
        if variable.type_name in ("list", "def", "working"):
            variable.type_name = "def" if variable.value is None else type_name(variable.value)
            state.rehome(slot.name, needs_ring=ring_of(variable.value) is not None)


def _new_value(state: State, kind: str, values: list[Value], old: Value, place: Place) -> Value:
    if len(values) == 1 and values[0] is None and kind != "list":
        state.output.warn("// ** right side is not a datum, assignment ignored")
        return old
    if kind == "map" and not isinstance(values[0], Map):
        has_source = isinstance(values[0], Ring)
        source = state.name_of_ring(values[0]) if has_source else old.source
        return Map(source, coerced(state, "ideal", values[has_source:]))
    new = coerced(state, kind, values, old)
    if isinstance(new, Matrix | IntMat) and not (len(values) == 1 and isinstance(values[0], _SHAPED)):
        given = integer_entries(values) if isinstance(new, IntMat) else polynomial_entries(state, values)
        if len(given) > len(new.entries):
            state.advise(place, f"the matrix has room for {len(new.entries)} of these {len(given)} entries.")
    return simplified(state, new)


def _store_entry(state: State, variable: Variable, path: Sequence[Any], value: Value) -> None:
    draft = draft_of(variable)
    if len(path) > 1:
        inner = draft.entry(path[0])
        value = _deeply_replaced(state, entry(variable.value, path[0]) if inner is None else inner, path[1:], [value])
    if draft.settled is None and draft.put(state, path[0], value):
        variable.hold(draft)
    else:
        variable.value = replaced(state, variable.value, path[0], value)


def _deeply_replaced(state: State, container: Value, path: Sequence[Step], values: list[Value]) -> Value:
    step = path[0]
    if len(path) > 1:
        inner = member_of(state, container, step) if isinstance(step, str) else entry(container, step)
        values = [_deeply_replaced(state, inner, path[1:], values)]
    if isinstance(step, str):
        return with_member(state, container, step, values)
    return replaced(state, container, step, values[0] if len(values) == 1 else List(values))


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


@statement.register
def _(node: syntax.Assignment, state: State) -> Code:
    targets, values = [_slots(target, state) for target in node.targets], several(node.values, state)
    rereads = _reread_names(node)

    def assign(given: list[Value]) -> None:
        slots = [slot for target in targets for slot in target()]
        for k, (slot, share) in enumerate(zip(slots, _shares(state, len(slots), given, node.place), strict=True)):
            if k in rereads and len(slots) == len(node.values):
                state.advise(
                    node.place, f"the assignments happen in turn, so `{rereads[k]}` has its new value already."
                )
                share = [names.read(state, rereads[k])]
            _store(state, slot, share, node.place)

    if len(targets) > 1 or len(node.values) > 1 or not isinstance(node.targets[0], syntax.Name):
        return growing(node, state, lambda: assign(values()), assign)
    name, code = node.targets[0].text, expression(node.values[0], state)

    def assign_one() -> None:
        value, variable = code(), state.find(name)
        if variable and type(value) is int and type(variable.value) is int:
            variable.value = value
        else:
            assign(list(spread(value)))

    return growing(node, state, assign_one, assign)


def _reread_names(node: syntax.Assignment) -> dict[int, str]:
    """In `(a, b) = (b, a)` Singular reads the second `a` only after it has assigned to the first."""
    targets = [target.place.text for target in node.targets]
    return {
        k: value.text
        for k, value in enumerate(node.values[: len(targets)])
        if isinstance(value, syntax.Name) and value.text in targets[:k]
    }


@statement.register
def _(node: syntax.Increment, state: State) -> Code:
    slots, value = _slots(node.target, state), expression(node.target, state)
    name, step = node.target.place.text, node.step

    def run() -> None:
        variable = state.find(name)
        if variable and type(variable.value) is int:
            variable.value += step
        else:
            new = apply(state, "+", (value(), step))
            _store(state, slots()[0], [new], node.place)

    return run


@statement.register
def _(node: syntax.Declaration, state: State) -> Code:
    kind, spellings = node.type_name, [spelt(name, state) for name in node.names]
    shape, values = several(node.shape, state), several(node.values or [], state)

    def initial(share: list[Value] | None) -> Value:
        if kind in ("ring", "qring"):
            return declared_ring(state, kind, share or [])
        sizes = [coerced(state, "int", [size]) for size in shape()]
        empty = _empty(state, kind, sizes)
        return empty if share is None else _new_value(state, kind, share, empty, node.place)

    def run() -> None:
        declared = [name for spelling in spellings for name in spelling()]
        try:
            if TYPES.get(kind) is not Ring:
                _empty(state, kind)
        except BezoutError as error:
            raise error.at(Place(node.place.source, node.place.start, node.place.start + len(kind))) from None
        given = _evaluated_with(state, declared, kind, values, node) if node.values else None
        shares = [None] * len(declared) if given is None else _shares(state, len(declared), given, node.place)
        for name, value in zip(declared, [initial(share) for share in shares], strict=True):
            state.check_declarable(name, kind.replace("qring", "ring"), node.place)
            state.declare(name, Variable.of(kind.replace("qring", "ring"), value, node.place))
            if TYPES.get(kind) is Ring:
                state.set_ring(value)

    return (
        run if kind != "package" else lambda: declare_packages(state, [n for each in spellings for n in each()], node)
    )


def _empty(state: State, kind: str, shape: Sequence[int] = ()) -> Value:
    return default(state, kind, shape) if kind in TYPES else new_struct(state, kind)


def _evaluated_with(
    state: State, declared: list[str], kind: str, values: Callable[[], list[Value]], node: syntax.Declaration
) -> list[Value]:
    """In Singular a new variable exists, with its default, while its first value is computed.

    Here it does so only on trial, so that a failure leaves an earlier variable of the same name as it was.
    """
    blank = None if TYPES.get(kind) is Ring else _empty(state, kind)
    # In the basering's table, so that `ideal I = imap(r, I)` still finds the I of the other ring.
    table = state.local_of_ring if state.ring else state.local
    visible = [name for name in declared if state.find(name)]
    hidden = [
        (home, name, home.pop(name)) for home in (state.local, state.local_of_ring) for name in declared if name in home
    ]
    trials = {name: Variable(kind, blank, node.place) for name in declared}
    for name in visible:
        unread = Draft()  # Reading the variable ends it.
        unread.settled = blank
        trials[name].hold(unread)
    table.update(trials)
    try:
        return values()
    finally:
        for name in declared:
            table.pop(name, None)
        for home, name, variable in hidden:
            home[name] = variable
        for name in (name for name in visible if not trials[name].draft):
            state.advise(node.place, f"on the right `{name}` is already the new, empty one. Leave out `{kind}`.")
