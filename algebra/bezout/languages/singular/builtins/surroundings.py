"""Links and `system`. Nothing here reaches a file, a program or the network."""

from __future__ import annotations

import os
import platform
import sys
import time

from bezout.errors import BadValue, NotSupported
from bezout.languages.singular.printing.texts import SCREEN_STATUS, string_text
from bezout.languages.singular.runtime.dispatch import ANY_NUMBER, builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.tokens import SYNONYMS
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.types import BigInt, Database, Proc, Screen, Value

_VERSION = 4310
_WITHOUT_EFFECT = ("--cpus", "--threads", "--flint-threads", "--min-time")
"""They tune Singular's process, and change no result."""

_SWITCHES = {"--quiet": 1, "--no-tty": 1, "--no-rc": 1, "--no-shell": 1, "--min-time": "0.5"} | dict.fromkeys(
    ("--batch", "--sdb", "--emacs", "--allow-net", "--no-stdlib", "--no-warn", "--no-out"), 0
)
"""The command line under which Singular behaves as Bezout does."""


def check_is_screen(state: State, name: str, link: Screen | str) -> None:
    try:
        if isinstance(coerced(state, "link", [link]), Database):
            raise NotSupported("", "Give it to a variable of the type `link` first.")
    except NotSupported as error:
        raise NotSupported(f"`{name}` with a file or a link is not supported.", error.remedy) from None


@builtin("link", example='link screen = ""; write(screen, "shown");')
def to_link(state: State, link: Screen | str) -> Screen:
    """The type of links. "" is the screen, and "DBM:rw name" a table of strings for this session."""
    check_is_screen(state, "link", link)
    return Screen()


@builtin("write", example='write("", "two", "lines");')
def write(state: State, link: Screen | str, *values: Value) -> None:
    """Only to "", the screen, with a line for each value."""
    check_is_screen(state, "write", link)
    state.output.write("".join(string_text(state, value) + "\n" for value in values))


@builtin("read", example='proc name() { return(read("", "Your name: ")); }')
def read(state: State, link: Screen | str, prompt: str = "? ") -> str:
    """Only from "", the screen: a line that the user types."""
    check_is_screen(state, "read", link)
    return state.output.ask(prompt) + "\n"


@builtin("open", "close", example='link screen = ""; open(screen); close(screen);')
def open_or_close(state: State, link: Screen | str) -> None:
    """The screen needs neither, so they do nothing."""
    check_is_screen(state, state.call.callee.place.text if state.call else "open", link)


@builtin("status", example='status("", "type");')
def status(state: State, link: Screen | str, what: str, expected: str | None = None) -> str | int:
    """What is known of the screen, or whether that is as expected."""
    check_is_screen(state, "status", link)
    known = SCREEN_STATUS | dict.fromkeys(("exists", "openread", "openwrite"), "no")
    if what not in known:
        raise NotSupported(f'`status` with "{what[:30]}" is not supported.')
    return known[what] if expected is None else int(known[what] == expected)


@builtin("system", example='system("--random", 42); random(1, 100);')
def system(state: State, what: str, *arguments: Value) -> Value:
    """Only what stays inside Bezout: "--random" seeds `random`, "--ticks-per-sec" scales the timers, and "install"
    gives a `newstruct` an operation. "--cpus", "version", "with" and "nblocks" answer questions, and
    "LLL", "HNF", "rref", "eigenvals", "verifyGB" and others compute."""
    match what, arguments:
        case (("--random" | "random"), [seed]):
            state.seed = coerced(state, "int", [seed])
            state.random.seed(state.seed)
        case (("--random" | "random"), []):
            return state.seed
        case "--ticks-per-sec", [ticks]:
            state.ticks = min(max(coerced(state, "int", [ticks]), 1), 10**6)
        case "--ticks-per-sec", []:
            return state.ticks
        case (("--cpus" | "cpu" | "--threads" | "--flint-threads"), []):
            return 1
        case _, [_] if what in _WITHOUT_EFFECT:
            pass
        case (("reference" | "shared"), []):
            pass  # These types are always there.
        case "version", []:
            return _VERSION
        case "with", [str(feature)]:
            return int(feature in ("Namespaces", "factory", "eigenval"))
        case "getenv", [str()]:
            return ""  # A script sees an empty environment.
        case "--echo", [level]:
            state.echo = coerced(state, "int", [level])
        case "--echo", []:
            return state.echo
        case "pid", []:
            return os.getpid()
        case "uname", []:
            return f"{platform.machine()}-{platform.system()}"
        case _, [] if what in _SWITCHES:
            return _SWITCHES[what]
        case "getPrecDigits", []:
            return getattr(state.algebra().base, "digits", 0)
        case "nblocks", _:
            return len(coerced(state, "ring", arguments or [state.basering()]).algebra.ordering.blocks)
        case "semaphore", [str(action), int(index), *count]:
            return _semaphore(state, action, index, coerced(state, "int", count or [0]))
        case "install", [str(kind), str(operation), Proc() as proc, int(count)]:
            if kind not in state.struct_types or not 1 <= count <= ANY_NUMBER:
                raise BadValue("this takes a type of `newstruct`, and 1 to 3 as the number of arguments, or 4 for any.")
            state.installed[kind, SYNONYMS.get(operation, operation), 1 if operation == "=" else count] = proc
        case _:
            from bezout.languages.singular.builtins.system_mathematics import computed

            return computed(state, what, arguments)
    return None


@builtin("datetime", example="size(datetime()) > 0;")
def datetime() -> str:
    """The date and the time of day."""
    return time.strftime("%a %b %e %H:%M:%S %Z %Y")


@builtin("memory", example="memory(0) > 0;")
def memory(which: int) -> BigInt:
    """The most bytes that this process has held so far, whatever the argument."""
    try:
        from resource import RUSAGE_SELF, getrusage
    except ImportError:
        raise NotSupported("`memory` is not supported on this system.") from None
    return BigInt(getrusage(RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024))


def _semaphore(state: State, action: str, index: int, count: int) -> int:
    """Only one task runs at a time, so a semaphore is a counter."""
    counters = state.semaphores
    if action == "exists":
        return int(index in counters)
    if action == "init":
        counters.setdefault(index, count)
    elif index not in counters or action not in ("get_value", "release", "acquire", "try_acquire"):
        raise BadValue("there is no such semaphore, or no such thing to do with one.")
    elif action == "get_value":
        return counters[index]
    elif action == "release" or counters[index]:
        counters[index] += 1 if action == "release" else -1
    elif action == "acquire":
        raise BadValue("this semaphore is taken, and no other task is running that could release it.")
    else:
        return 0
    return 1
