"""The names that an expression spells, as in a declaration."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import product
from math import prod

from bezout import limits
from bezout.errors import WrongType
from bezout.languages.singular import syntax
from bezout.languages.singular.runtime.dispatch import apply
from bezout.languages.singular.runtime.expressions import expression, located, several
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import RESERVED
from bezout.languages.singular.values.coercion import coerced, integer_entries
from bezout.languages.singular.values.types import Value, a_type, type_name


def spelt(node: syntax.Expression, state: State) -> Callable[[], list[str]]:
    """The names that an expression spells: `x(1..2)` gives x(1) and x(2)."""
    match node:
        case syntax.Name(text=text) if not text[0].isdigit():
            return lambda: [text]
        case syntax.Indirect(inner=inner):
            text_of = expression(inner, state)
            return located(node.place, lambda: [_as_name(text_of())])
        case syntax.Call(callee=callee, arguments=arguments) if arguments:
            stems, indices = spelt(callee, state), several(arguments, state)
            return located(node.place, lambda: with_indices(stems(), indices()))
        case syntax.Several(items=items):
            parts = [spelt(item, state) for item in items]
            return lambda: [name for part in parts for name in part()]
    raise WrongType("a name is wanted here.", place=node.place)


def spelt_for_ring(nodes: Sequence[syntax.Expression], state: State) -> Callable[[], list[str]]:
    """The names of a new ring's variables or parameters. `var(i)` stands for that of the basering's variable."""

    def part(node: syntax.Expression) -> Callable[[], list[str]]:
        match node:
            case syntax.Several(items=items):
                return spelt_for_ring(items, state)
            case syntax.Call(callee=syntax.Name(text="var"), arguments=arguments):
                index = several(arguments, state)
                return located(node.place, lambda: [apply(state, "varstr", [coerced(state, "int", index())])])
            case syntax.Call(callee=syntax.Name(text=text)) if text in RESERVED:
                raise WrongType(f"a name is wanted here, and `{text}` is a reserved word.", place=node.place)
        return spelt(node, state)

    parts = list(map(part, nodes))
    return lambda: [name for each in parts for name in each()]


def is_spelling(node: syntax.Expression) -> bool:
    if isinstance(node, syntax.Call):
        return bool(node.arguments) and is_spelling(node.callee)
    return isinstance(node, syntax.Indirect) or (isinstance(node, syntax.Name) and not node.text[0].isdigit())


def _as_name(value: Value) -> str:
    if not isinstance(value, str) or not value:
        raise WrongType(f"backquotes hold a name as a string, and this is {a_type(type_name(value))}.")
    return value


def with_indices(stems: list[str], indices: list[Value]) -> list[str]:
    ranges = [integer_entries([index]) for index in indices]
    limits.check(len(stems) * prod(map(len, ranges)), limits.NAMES, "names")
    return [f"{stem}({','.join(map(str, index))})" for stem in stems for index in product(*ranges)]
