"""The names that the language itself keeps a value under."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from bezout.errors import NotSupported
from bezout.languages.singular.coefficients.minpoly import get_minpoly, set_minpoly
from bezout.languages.singular.state import State
from bezout.languages.singular.values import Value


class Setting(NamedTuple):
    get: Callable[[State], Value]
    set: Callable[[State, Value], None] | None = None
    type_name: str = "int"


def _set_short(state: State, value: int) -> None:
    if state.ring:
        state.ring.short = bool(value) and state.ring.can_be_short


def _set_printlevel(state: State, value: int) -> None:
    state.printlevel = value


def _always_zero(name: str) -> Setting:
    def refuse(state: State, value: int) -> None:
        if value:
            raise NotSupported(f"`{name}` other than 0 is not supported.")

    return Setting(lambda state: 0, refuse)


SETTINGS = {
    "_": Setting(lambda state: state.last),
    "basering": Setting(lambda state: state.basering("`basering`")),
    "newline": Setting(lambda state: "\n"),
    "voice": Setting(lambda state: state.depth + 1),
    "short": Setting(lambda state: int(state.ring.short) if state.ring else 0, _set_short),
    "minpoly": Setting(get_minpoly, set_minpoly, "number"),
    "printlevel": Setting(lambda state: state.printlevel, _set_printlevel),
} | {name: _always_zero(name) for name in ("echo", "degBound", "multBound", "TRACE")}
