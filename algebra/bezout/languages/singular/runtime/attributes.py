"""`attrib` and `killattrib`.

The attributes that Singular knows are fields of the value, and `marks` says which functions give them. The user's own
are kept beside the value, by its variable, list or struct.
"""

from __future__ import annotations

from dataclasses import replace

from bezout.categories import Field, IntegralDomain
from bezout.errors import BadValue, WrongType
from bezout.homology.resolutions import BettiTable
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular import syntax
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.runtime.calls import builtin_call, counted_arguments, special_form
from bezout.languages.singular.runtime.expressions import handed_on, several
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.statements.targets import Slot, is_plain_variable, part_at, root_of, slots_of, update
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import as_module
from bezout.languages.singular.values.grading import graded, homogeneity_weights
from bezout.languages.singular.values.structs import is_foreign
from bezout.languages.singular.values.types import (
    Attributed,
    Code,
    IntMat,
    IntVec,
    List,
    Proc,
    Resolution,
    Ring,
    Struct,
    Value,
    ring_of,
    type_name,
)

_FLAGS = ("isSB", "global", "ring_cf")
"""These are listed without the space that follows each other attribute."""


@special_form("attrib", "killattrib")
def _attrib(node: syntax.Call, state: State) -> Code:
    subject, *rest = counted_arguments(node, 1, 2, 3)
    value, others = handed_on(subject, state), several(rest, state)

    def change(held: Attributed, names: list[str], new: Value) -> None:
        if not root_of(subject):
            raise WrongType("only a variable, or an entry of one, can be given attributes.")
        for name in names:
            held = _with_attribute(state, held, name, new)
        update(state, slots_of(subject, state)()[0], held, node.place)

    def run() -> Value:
        found, given = value(), others()
        held = found if type(found) is Attributed else Attributed(found, {})
        if given and not isinstance(given[0], str):
            raise WrongType("the name of an attribute is a string.")
        if node.callee.place.text == "killattrib":
            change(held, given or _names(state, held), None)
        elif len(given) == 2:
            change(held, given[:1], given[1])
        elif given:
            return _attribute(state, held, given[0])
        else:
            kinds = {name: type_name(_attribute(state, held, name)) for name in _names(state, held)}
            lines = [f"attr:{name}, type {kind}" + " " * (name not in _FLAGS) for name, kind in kinds.items()]
            state.output.write("\n".join(lines or ["no attributes"]) + "\n")
        return None

    return run


def _names(state: State, held: Attributed) -> list[str]:
    """The user's own come latest first."""

    def present(*names: str) -> list[str]:
        return [name for name in names if name not in held.attributes and _attribute(state, held, name) != ""]

    first = ["isSB"] * bool(_attribute(state, held, "isSB")) + present("global", "ring_cf")
    return list(dict.fromkeys([*first, *reversed(held.attributes), *present("isHomog", "rowShift", "default_arg")]))


def _is_basis(state: State, value: Value) -> bool:
    """Without zero divisors, one generator is a standard basis."""
    if not isinstance(value, Ideal | Module):
        return False
    is_domain = isinstance(value.ring.base, IntegralDomain) and not state.basering().relations
    return value.is_basis or (is_domain and len(as_module(value).vectors) == 1)


def _attribute(state: State, held: Attributed, name: str) -> Value:
    match name, held.value:
        case _ if name in held.attributes:
            if is_foreign(state, held.attributes[name]):
                raise BadValue(f"the attribute `{name}` belongs to another ring.", "Go back to that with `setring`.")
            return held.attributes[name]
        case "isSB", found:
            return int(_is_basis(state, found))
        case "rank", Module(rank=rank):
            return rank
        case "isHomog", Ideal(shift=int(shift)):
            return IntVec([shift])
        case "isHomog", Module(shifts=shifts) if shifts:
            return IntVec(list(shifts))
        case "isHomog", Resolution(free) if shifts := graded(free.maps[0]).shifts:
            return IntVec(list(shifts))
        case "rowShift", IntMat(meaning=BettiTable(first_row)):
            return first_row
        case "default_arg", Proc(default_argument=found) if found is not None:
            return found
        case "global", Ring(algebra=ring):
            return int(ring.ordering.is_global)
        case "ring_cf", Ring(algebra=ring):
            return int(not isinstance(ring.base, Field))
        case "cf_class", Ring(algebra=ring):
            return kind_of(ring.base).class_number
        case "maxExp", Ring():
            return 2**63 - 1
        case "isLetterplaceRing", Ring():
            return 0
    return ""


def _with_attribute(state: State, held: Attributed, name: str, new: Value) -> Attributed:
    """None removes it."""
    match name, value := held.value:
        case "isSB", Ideal() | Module():
            others = {key: v for key, v in held.attributes.items() if key != name}
            return Attributed(replace(value, is_basis=bool(new)), others)
        case "rank", Module() as m if new is not None:
            rank = coerced(state, "int", [new])
            if any(v and v.height > rank for v in m.vectors):
                raise BadValue(f"the module does not lie in the free module of rank {rank}.")
            resized = Module.spanned_by(m.ring, m.vectors, rank)
            value = replace(
                resized, is_basis=m.is_basis, shifts=m.shifts[:rank] if m.shifts and rank <= m.rank else None
            )
        case "isHomog", Ideal() | Module():
            m, shifts = as_module(value), None if new is None else coerced(state, "intvec", [new]).items
            if shifts and len(shifts) < m.rank:
                raise BadValue(f"a module of rank {m.rank} needs as many weights.")
            m = replace(m, shifts=tuple(shifts[: m.rank]) if shifts else None)
            others = {key: v for key, v in held.attributes.items() if key != name}
            no_weights = {name: IntVec([])} if shifts is not None and not m.rank else {}  # The value cannot hold those.
            return Attributed(m.ideal if isinstance(value, Ideal) else m, others | no_weights)
        case "default_arg", Proc():
            if ring_of(new):
                raise BadValue("a procedure belongs to no ring, and so neither can its `default_arg`.")
            value = replace(value, default_argument=new)
        case "rowShift", IntMat(matrix):
            rows = tuple(tuple(map(int, row)) for row in matrix.rows)
            value = replace(value, meaning=None if new is None else BettiTable(coerced(state, "int", [new]), rows))
        case _:
            return Attributed(value, {key: v for key, v in (held.attributes | {name: new}).items() if v is not None})
    return Attributed(value, held.attributes)


@special_form("homog")
def _homog(node: syntax.Call, state: State) -> Code:
    """Asked about an ideal or a module in a variable, it leaves the weights that it finds there as `isHomog`."""
    answer = builtin_call("homog", node, state)
    subject = node.arguments[0] if len(node.arguments) == 1 else None
    if subject is None or not root_of(subject):
        return answer
    value, slots = handed_on(subject, state), slots_of(subject, state)

    def run() -> Value:
        if not is_plain_variable(subject, state):
            return answer()
        result, found = answer(), value()
        held = found if type(found) is Attributed else Attributed(found, {})
        if isinstance(held.value, Ideal | Module) and _is_kept(state, slot := slots()[0]):
            shifts = as_module(held.value).homogeneous_shifts(homogeneity_weights(held.value.ring))
            weights = IntVec(list(shifts)) if shifts else None
            update(state, slot, _with_attribute(state, held, "isHomog", weights), node.place)
        return result

    return run


def _is_kept(state: State, slot: Slot) -> bool:
    """Whether the value is in a variable or in its lists and structs, and not made when it is read."""
    variable = state.find(slot.name)
    value = variable and variable.value
    for step in slot.path:
        value = part_at(state, value, step) if isinstance(value, List | Struct) else None
    return value is not None
