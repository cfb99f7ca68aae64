"""The first part of a ring's declaration."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bezout.categories import CommutativeRing, Field
from bezout.domains import QQ, ZZ, integers_modulo
from bezout.errors import BadValue
from bezout.languages.singular import syntax
from bezout.languages.singular.coefficients.domains import residues, with_parameters
from bezout.languages.singular.runtime.expressions import expression, several
from bezout.languages.singular.runtime.spelling import spelt_for_ring
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.types import BigInt, Code, Coefficients, Value

DEFAULT_CHARACTERISTIC = 32003


def declared_coefficients(node: syntax.Expression, state: State) -> Code:
    head, *rest = node.items if isinstance(node, syntax.Several) else [node]
    if isinstance(head, syntax.Several):
        return declared_coefficients(syntax.Several(node.place, [*head.items, *rest]), state)
    if head.place.text in ("real", "complex"):
        return _floats(head.place.text, rest, state)
    if head.place.text == "integer":
        numbers = several(rest, state)
        return lambda: _integers([coerced(state, "int", [n]) for n in numbers()])
    ground, names = expression(head, state), spelt_for_ring(rest, state)
    return lambda: _field(state, ground(), names())


def _field(state: State, ground: Value, names: list[str]) -> CommutativeRing[Any]:
    if isinstance(ground, Coefficients):
        return with_parameters(ground.base, names)
    p = coerced(state, "int", [ground])
    if p == 0:
        return with_parameters(QQ, names)
    if p >= 2**31:
        raise BadValue("a characteristic must be less than 2^31.")
    if p > 1 and (names or isinstance(integers_modulo(p), Field)):
        return with_parameters(integers_modulo(p), names)
    state.output.warn(f"// ** {p} is invalid as characteristic of the ground field. 32003 is used.")
    return with_parameters(integers_modulo(DEFAULT_CHARACTERISTIC), names)


def _integers(numbers: Sequence[int]) -> CommutativeRing[Any]:
    if len(numbers) > 2:
        raise BadValue("`integer` takes at most a modulus and its exponent.")
    return residues(*numbers) if numbers else ZZ


def _floats(word: str, nodes: Sequence[syntax.Expression], state: State) -> Code:
    """Up to two numbers of digits, and then perhaps the name of the imaginary unit."""
    readers = [_digits_or_name(node, state) for node in nodes]

    def run() -> Value:
        from bezout.languages.singular.coefficients.floats import declared_floats

        given = [read() for read in readers]
        while len(given) > 1 and all(isinstance(name, str) for name in given[-2:]):
            state.output.advise(f"// ** `{given.pop()}` is ignored, since `{given[-1]}` names the imaginary unit.")
        unit = str(given.pop()) if given and isinstance(given[-1], str) else "i" if word == "complex" else None
        digits = [n for n in given if isinstance(n, int)]
        if len(given) > min(len(digits), 2):
            raise BadValue(f"`{word}` takes at most two numbers of digits, and then a name for the imaginary unit.")
        return declared_floats(digits, unit)

    return run


def _digits_or_name(node: syntax.Expression, state: State) -> Callable[[], int | str]:
    """A name stands for itself, unless it is that of an integer."""
    value = expression(node, state)

    def run() -> int | str:
        if isinstance(node, syntax.Name) and not node.text[0].isdigit():
            variable = state.find(node.text)
            if variable is None or not isinstance(variable.value, int | BigInt):
                return node.text
        digits: int = coerced(state, "int", [value()])
        return digits

    return run
