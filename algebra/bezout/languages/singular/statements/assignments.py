"""Declarations and assignments."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import NamedTuple

from bezout.errors import BezoutError, Place, WrongType
from bezout.languages.singular import syntax
from bezout.languages.singular.runtime.calls import read_with_attributes
from bezout.languages.singular.runtime.dispatch import apply
from bezout.languages.singular.runtime.expressions import expression, handed_on, located, several
from bezout.languages.singular.runtime.packages import declare_packages
from bezout.languages.singular.runtime.spelling import spelt
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.statements.appends import growing
from bezout.languages.singular.statements.blocks import statement
from bezout.languages.singular.statements.rings import declared_ring
from bezout.languages.singular.statements.targets import (
    Slot,
    check_cell,
    indices_of,
    new_value,
    parts,
    references_to,
    root_of,
    slots_at,
    slots_of,
    store,
    store_in_draft,
)
from bezout.languages.singular.values.coercion import coerced, default
from bezout.languages.singular.values.indexing import positions, select_with_attributes
from bezout.languages.singular.values.structs import new_struct
from bezout.languages.singular.values.types import (
    SCALARS,
    TYPES,
    Code,
    Draft,
    IntVec,
    Reference,
    Ring,
    Value,
    Variable,
    bare,
    spread,
)
from bezout.modules import Vector
from bezout.polynomials import Polynomial

_INT = frozenset({int})


def _shares(state: State, count: int, values: list[Value], place: Place) -> list[list[Value]]:
    """One variable takes all the values; several take one each, or if the values are too few, one entry each."""
    if count == 1:
        return [values]
    if len(values) < count:
        values = [part for value in values for part in parts(value, count)]
        if len(values) > count:
            state.advise(place, f"there is room for {count} of these {len(values)} entries.")
            del values[count:]
    if len(values) != count:
        raise WrongType(f"{count} variables are given {len(values)} value{'s' * (len(values) != 1)}.")
    return [[value] for value in values]


@statement.register
def _(node: syntax.Assignment, state: State) -> Code:
    targets, values = [slots_of(target, state) for target in node.targets], several(node.values, state, handed_on)

    def all_slots() -> list[Slot]:
        return [slot for target in targets for slot in target()]

    def assign(given: list[Value], slots: Sequence[Slot] = (), sources: Sequence[_Source] = ()) -> None:
        slots = slots or all_slots()
        if len(given) == 1 < len(slots) and type(whole := bare(given[0])) is IntVec and slots[0].path:
            for slot in slots[len(whole.items) :]:  # The entries that it does not reach keep their values.
                check_cell(state, slot)
            slots = slots[: len(whole.items)]
        for k, (slot, share) in enumerate(zip(slots, _shares(state, len(slots), given, node.place), strict=True)):
            if k and len(sources) == len(slots) and bare(now := sources[k].read()) is not bare(share[0]):
                if bare(now) != bare(share[0]):
                    advice = f"the assignments happen in turn, so `{sources[k].text}` has its new value already."
                    state.advise(node.place, advice)
                share = [now]
            try:
                store(state, slot, share, node.place)
            except BezoutError:
                state.assigned = {done.name for done in slots[:k]} - {left.name for left in slots[k:]}
                raise

    def to_slots() -> None:
        slots = all_slots()
        assign(values(), slots)

    if len(targets) > 1 or not isinstance(node.targets[0], syntax.Name):
        changed = {root_of(target) for target in node.targets} - {""}
        if changed.isdisjoint(map(root_of, node.values)):
            return _to_entry(node, state, assign) or to_slots
        all_sources = cache(lambda: [_sources(value, root_of(value) in changed, state) for value in node.values])

        def assign_in_turn(slots: Sequence[Slot]) -> None:
            if len(slots) == 1:
                assign(values(), slots)
            else:
                sources = [source for each in all_sources() for source in each()]
                assign([source.read() for source in sources], slots, sources)

        return _between_entries(node, state, assign, assign_in_turn) or (lambda: assign_in_turn(all_slots()))
    if len(node.values) > 1:
        return growing(node, state, lambda: assign(values()), assign)
    name, code = node.targets[0].text, handed_on(node.values[0], state)

    def assign_one() -> None:
        value = code()
        variable = state.local_of_ring.get(name) or state.local.get(name) or state.find(name)
        is_alike = variable and type(value) in SCALARS and type(variable.value) is type(value)
        if variable and is_alike and not variable.attributes and "qringNF" not in state.options:
            variable.value = value
        elif variable and type(blank := variable.draft or variable.value) is Reference and not blank.variable:
            assign(list(spread(value)) if blank.is_shared else references_to(node.values, state)())
        else:
            assign(list(spread(value)))

    return growing(node, state, assign_one, assign)


_Assign = Callable[[list[Value], Sequence[Slot]], None]


def _one_entry(node: syntax.Assignment, state: State) -> tuple[str, Callable[[], tuple[Value, ...]], Code] | None:
    """The name, the indices and the value, if the statement has the form `name[indices] = value`."""
    match node.targets, node.values:
        case [syntax.Index(_, syntax.Name(text=name), indices)], [value]:
            return name, indices_of(indices, state), handed_on(value, state)
    return None


def _to_entry(node: syntax.Assignment, state: State, assign: _Assign) -> Code | None:
    """Code for `A[i,j] = f`, where f is no part of A."""
    if not (found := _one_entry(node, state)):
        return None
    name, indices, code = found

    def run() -> None:
        at, value = indices(), code()
        if not store_in_draft(state, name, at, value):
            assign(list(spread(value)), slots_at(name, at))

    return run


def _between_entries(
    node: syntax.Assignment, state: State, assign: _Assign, in_turn: Callable[[Sequence[Slot]], None]
) -> Code | None:
    """Code for `A[i,j] = A[k,l]`."""
    if not (found := _one_entry(node, state)):
        return None
    name, indices, code = found

    def run() -> None:
        at = indices()
        if not _INT.issuperset(map(type, at)):
            in_turn(slots_at(name, at))
        elif not store_in_draft(state, name, at, value := code()):
            assign(list(spread(value)), slots_at(name, at))

    return run


class _Source(NamedTuple):
    """One of the values on the right of `=`."""

    text: str
    read: Code


def _sources(node: syntax.Expression, is_changed: bool, state: State) -> Callable[[], list[_Source]]:
    """Singular reads a variable or a part of one only when its turn comes. Anything else it computes beforehand."""
    text, code = node.place.text, handed_on(node, state)
    if not is_changed:
        return lambda: [_Source(text, partial(lambda value: value, each)) for each in spread(code())]
    if isinstance(node, syntax.Call):  # An indexed name, which may stand for several.
        spelling = spelt(node, state)
        return lambda: [_Source(name, partial(read_with_attributes, state, name)) for name in spelling()]
    if not isinstance(node, syntax.Index):
        return lambda: [_Source(text, code)]
    containers, indices = _sources(node.container, True, state), several(node.indices, state)

    def part(container: Code, at: Sequence[Value]) -> Value:
        return select_with_attributes(bare(container()), at)

    def run() -> list[_Source]:
        found = [container for _, container in containers()]
        if any(isinstance(bare(container()), Polynomial | Vector) for container in found):  # Their parts are computed.
            return _sources(node, False, state)()
        at = indices()
        return [
            _Source(text, partial(part, container, each))
            for container in found
            for each in (positions(at) if type(part(container, at)) is tuple else [at])
        ]

    return located(node.place, run)


@statement.register
def _(node: syntax.Increment, state: State) -> Code:
    slots, value = slots_of(node.target, state), expression(node.target, state)
    name, step = node.target.place.text, node.step

    def run() -> None:
        variable = state.local_of_ring.get(name) or state.local.get(name) or state.find(name)
        if variable and type(old := variable.value) is int:
            variable.value = old + step
        else:
            new = apply(state, "+" if step > 0 else "-", (value(), 1))
            store(state, slots()[0], [new], node.place)

    return run


@statement.register
def _(node: syntax.Declaration, state: State) -> Code:
    kind, spellings = node.type_name, [spelt(name, state) for name in node.names]
    shape, values = several(node.shape, state), several(node.values or [], state, handed_on)
    if kind == "reference" and kind not in state.struct_types:
        values = references_to(node.values or [], state)

    def initial(empty: Value, share: list[Value] | None) -> Value:
        if TYPES.get(kind) is Ring:
            return declared_ring(state, kind, list(map(bare, share or [])))
        return empty if share is None else new_value(state, kind, share, empty, node.place)

    def run() -> None:
        declared = [name for spelling in spellings for name in spelling()]
        try:
            blank = _empty(state, kind)
        except BezoutError as error:
            raise error.at(Place(node.place.source, node.place.start, node.place.start + len(kind))) from None
        first = _empty(state, kind, [coerced(state, "int", [size]) for size in shape()]) if node.shape else blank
        empties = dict.fromkeys(declared, blank) | {declared[0]: first}
        given = _evaluated_with(state, empties, kind, values, node) if node.values else None
        shares = [None] * len(declared) if given is None else _shares(state, len(declared), given, node.place)
        new = [initial(empties[name], share) for name, share in zip(declared, shares, strict=True)]
        for name, share, value in zip(declared, shares, new, strict=True):
            state.check_declarable(name, kind.replace("qring", "ring"), node.place)
            state.declare(name, Variable.of(kind.replace("qring", "ring"), value, node.place, share or []))
            if TYPES.get(kind) is Ring:
                state.set_ring(value)

    if kind == "package" and not node.values:
        return lambda: declare_packages(state, [name for each in spellings for name in each()], node)
    return run


def _empty(state: State, kind: str, shape: Sequence[int] = ()) -> Value:
    if kind in ("package", "ring", "qring"):
        return None
    return default(state, kind, shape) if kind in TYPES and kind not in state.struct_types else new_struct(state, kind)


def _evaluated_with(
    state: State, declared: dict[str, Value], kind: str, values: Callable[[], list[Value]], node: syntax.Declaration
) -> list[Value]:
    """In Singular a new variable exists, with its default, while its first value is computed.

    Here it does so only on trial, so that a failure leaves an earlier variable of the same name as it was.
    """
    # In the basering's table, so that `ideal I = imap(r, I)` still finds the I of the other ring.
    table = state.local_of_ring if state.ring else state.local
    visible = [name for name in declared if state.is_visible(name)]
    hidden = [
        (home, name, home.pop(name)) for home in (state.local, state.local_of_ring) for name in declared if name in home
    ]
    trials = {name: Variable(kind, blank, node.place) for name, blank in declared.items()}
    for name in visible:
        unread = Draft()  # Reading the variable ends it.
        unread.settled = declared[name]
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
