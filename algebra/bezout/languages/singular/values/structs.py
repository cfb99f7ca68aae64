"""Values of the types that `newstruct` declares."""

from __future__ import annotations

from collections.abc import Callable

from bezout import limits
from bezout.errors import BadValue, NotSupported, UnknownName, WrongType
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import COMPILED_TYPES
from bezout.languages.singular.values.coercion import default
from bezout.languages.singular.values.types import (
    NESTING,
    REFERENCES,
    RING_TYPES,
    TYPES,
    Reference,
    Ring,
    Struct,
    Value,
    a_type,
    attributed,
    bare,
    inherited,
    ring_of,
    type_name,
)


def _blank(state: State, kind: str) -> Value:
    if kind in ("ring", "qring", "package", *COMPILED_TYPES - state.struct_types.keys()) or (
        TYPES.get(kind) in RING_TYPES and state.ring is None
    ):
        return None
    return default(state, kind) if kind in TYPES and kind not in state.struct_types else new_struct(state, kind)


def new_struct(state: State, name: str) -> Struct | Reference:
    if name not in state.struct_types:
        if name in REFERENCES:
            return Reference(name)
        if name in COMPILED_TYPES:
            raise NotSupported(f"the type `{name}`, of a compiled module, is not supported.")
        state.refuse_if_compiled(name)
        raise UnknownName(f"the type `{name}` is not declared yet.", "Its `newstruct` must run first.")
    kind = state.struct_types[name]
    return _made(state, Struct(kind, {}), {member: _blank(state, its_type) for member, its_type in kind.members})


def _made(state: State, old: Struct, changes: dict[str, Value]) -> Struct:
    """The ring of a member `f` is the further member `r_f`."""
    rings = {f"r_{name}": state.ring for name, value in changes.items() if ring_of(value)}
    declared = dict(old.kind.members)
    members = old.members | changes | {name: ring for name, ring in rings.items() if name not in declared}
    depth = 1 + max((value.depth for value in map(bare, members.values()) if type(value) in NESTING), default=0)
    limits.check(depth, limits.LIST_DEPTH, "values inside each other")
    return Struct(old.kind, members, depth)


def _member_type(struct: Value, name: str) -> str:
    if not isinstance(struct, Struct):
        raise WrongType(f"{a_type(type_name(struct))} has no members that can be assigned to.")
    types = dict(struct.kind.members)
    if name not in types:
        raise UnknownName(f"{a_type(struct.kind.name)} has no member `{name}`.", f"Its members are {', '.join(types)}.")
    return types[name]


def is_foreign(state: State, value: Value) -> bool:
    """Whether it belongs to a ring that is not the basering."""
    return ring_of(value) not in (None, state.ring and state.ring.algebra)


def member_of(state: State, struct: Value, name: str) -> Value:
    """The member, with its attributes."""
    if isinstance(struct, Struct) and isinstance(ring := struct.members.get(name), Ring):
        return ring
    kind = _member_type(struct, name)
    value = struct.members[name]
    if is_foreign(state, value):
        raise BadValue(f"the member `{name}` belongs to another ring.", "Go back to that with `setring`.")
    return default(state, kind) if value is None and TYPES.get(kind) in RING_TYPES else value


def with_member(
    state: State, struct: Value, name: str, values: list[Value], assigned: Callable[[str, list[Value], Value], Value]
) -> Struct:
    """`assigned` makes the member's new value from its type, the values and its old value, as for a variable.

    A member is declared without a shape. So a matrix takes that of a single value, and keeps its own for several.
    """
    kind = _member_type(struct, name)
    old = bare(struct.members[name])
    if old is None or is_foreign(state, old):
        old = _blank(state, kind)
    new = assigned(kind, values, None if len(values) == 1 and kind in ("matrix", "intmat", "bigintmat") else old)
    return _made(state, struct, {name: attributed(new, inherited(new, values))})
