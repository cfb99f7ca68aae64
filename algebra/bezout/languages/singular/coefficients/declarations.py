"""The first part of a ring's declaration."""

from __future__ import annotations

from bezout.categories import Field
from bezout.domains import QQ, integers_modulo
from bezout.errors import BadValue, NotSupported
from bezout.languages.singular import syntax
from bezout.languages.singular.coercion import coerced
from bezout.languages.singular.expressions import expression
from bezout.languages.singular.state import State
from bezout.languages.singular.values import Code, Value

DEFAULT_CHARACTERISTIC = 32003


def declared_coefficients(node: syntax.Expression, state: State) -> Code:
    parts = node.items if isinstance(node, syntax.Several) else [node]
    first = parts[0].place.text
    if first == "QQ" and len(parts) == 1:
        return lambda: QQ
    if first.startswith("ZZ/") and first[3:].isdigit() and len(parts) == 1:
        characteristic: Code = lambda: int(first[3:])  # noqa: E731
    else:
        characteristic = expression(parts[0], state)

    def run() -> Value:
        if first in ("real", "complex", "integer", "ZZ"):
            raise NotSupported(
                f"`{first}` coefficients are not supported.", "The rationals are 0, a prime field its p."
            )
        if len(parts) > 1:
            raise NotSupported("parameters and extension fields as coefficients are not supported.")
        p = coerced(state, "int", [characteristic()])
        if p == 0:
            return QQ
        if p >= 2**31:
            raise BadValue("a characteristic must be less than 2^31.")
        if p < 2 or not isinstance(integers_modulo(p), Field):
            state.output.warn(f"// ** {p} is invalid as characteristic of the ground field. 32003 is used.")
            p = DEFAULT_CHARACTERISTIC
        return integers_modulo(p)

    return run
