"""The names that the language itself keeps a value under."""

from __future__ import annotations

from collections.abc import Callable
from time import monotonic, process_time
from typing import NamedTuple

from bezout.errors import BadValue, NotSupported
from bezout.languages.singular.coefficients.minpoly import get_minpoly, set_minpoly
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import Value
from bezout.polynomials import Polynomial


class Setting(NamedTuple):
    get: Callable[[State], Value]
    set: Callable[[State, Value], None] | None = None
    type_name: str = "int"


def _set_short(state: State, value: int) -> None:
    if state.ring:
        state.ring.short = bool(value) and state.ring.can_be_short


def _set_printlevel(state: State, value: int) -> None:
    state.printlevel = value


def _set_page_width(state: State, value: int) -> None:
    state.page_width = max(value, 1)


def _set_echo(state: State, value: int) -> None:
    state.echo = value


def _set_degree_bound(state: State, value: int) -> None:
    state.degree_bound = max(value, 0)


def _set_multiplicity_bound(state: State, value: int) -> None:
    """It allows `std` to stop early. The whole basis meets any bound that a part of it meets."""
    state.multiplicity_bound = max(value, 0)


def _set_noether(state: State, corner: Polynomial) -> None:
    if len(corner) > 1:
        raise BadValue("`noether` is a monomial, or 0 for none.")
    state.basering().noether = corner


def _clock(name: str, now: Callable[[], float], which: int) -> Setting:
    def switch(state: State, value: int) -> None:
        if value:
            state.output.advise(f"// ** statements do not print their times. Read `{name}` before and after one.")

    return Setting(lambda state: round((now() - state.started[which]) * state.ticks), switch)


def _set_trace(state: State, value: int) -> None:
    if value not in (0, 1):
        raise NotSupported("`TRACE` other than 0 and 1 is not supported.", "`TRACE = 1;` shows each call.")
    state.traces_calls = bool(value)


SETTINGS = {
    "_": Setting(lambda state: state.last),
    "basering": Setting(lambda state: state.basering("`basering`")),
    "Current": Setting(lambda state: state.package or state.packages["Top"]),
    "newline": Setting(lambda state: "\n"),
    "voice": Setting(lambda state: state.depth + 1),
    "short": Setting(lambda state: int(state.ring.short) if state.ring else 0, _set_short),
    "echo": Setting(lambda state: state.echo, _set_echo),
    "pagewidth": Setting(lambda state: state.page_width, _set_page_width),
    "timer": _clock("timer", process_time, 0),
    "rtimer": _clock("rtimer", monotonic, 1),
    "degBound": Setting(lambda state: state.degree_bound, _set_degree_bound),
    "minpoly": Setting(get_minpoly, set_minpoly, "number"),
    "printlevel": Setting(lambda state: state.printlevel, _set_printlevel),
    "multBound": Setting(lambda state: state.multiplicity_bound, _set_multiplicity_bound),
    "noether": Setting(lambda state: state.basering("`noether`").noether, _set_noether, "poly"),
    "TRACE": Setting(lambda state: int(state.traces_calls), _set_trace),
}
