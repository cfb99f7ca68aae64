"""The types `reference`, which stands for a variable, and `shared`, whose copies have one value together."""

from __future__ import annotations

from functools import partial, reduce

from bezout.errors import BadValue, NotSupported
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.statements.targets import part_at
from bezout.languages.singular.values.types import Reference, Value, type_name


@builtin("link")
def content(state: State, reference: Reference) -> Value:
    """The value that a `reference` or a `shared` stands for."""
    return reduce(partial(part_at, state), reference.path, state.referred_to(reference).value)


@builtin("system")
def about(state: State, reference: Reference, what: str, other: Reference | None = None) -> Value:
    """Its "name", its "typeof" or the "count" of its copies, whether it is "undefined", and whether another one is the
    "same" or stands "likewise" for the same place."""

    def is_alike(value: Value) -> bool:
        return isinstance(value, Reference) and value.variable is reference.variable and value.path == reference.path

    def is_same(value: Value) -> bool:
        return is_alike(value) and value.number == reference.number

    match what:
        case "name":
            return reference.name
        case "typeof" | "type":
            return type_name(content(state, reference))
        case "count":
            tables = (frame.variables for frame in state.frames)
            return sum(each.type_name == reference.kind and is_same(each.value) for t in tables for each in t.values())
        case "undefined":
            return int(reference.variable is None)
        case "same" | "likewise":
            if other is None:
                raise BadValue(f'"{what}" compares with a second `{reference.kind}`.')
            return int(is_same(other) if what == "same" else is_alike(other))
    raise NotSupported(f'`system` with a `{reference.kind}` and "{what[:30]}" is not supported.')
