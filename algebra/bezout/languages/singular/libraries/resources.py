"""resources.lib. Tasks run one after another, so there is always one core."""

from __future__ import annotations

from bezout.errors import BadValue, Place
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import Variable

procedure = Library("resources.lib")


def start(state: State, place: Place) -> None:
    """Other libraries ask this semaphore how many cores are idle."""
    state.put_in_package("Resources::sem_cores", Variable("int", semaphore(state, 0), place))


@procedure("getcores", example="getcores();")
def getcores() -> int:
    """The number of cores for tasks, which is 1."""
    return 1


@procedure("setcores", example="setcores(4);")
def setcores(n: int) -> int:
    """The number of cores for tasks, which stays 1."""
    if n < 1:
        raise BadValue("at least one core is needed.")
    return 1


@procedure("addcores", example="addcores(2);")
def addcores(n: int) -> int:
    """The number of cores for tasks, which stays 1."""
    return 1


@procedure("semaphore", example='int s = semaphore(2); system("semaphore", "get_value", s);')
def semaphore(state: State, count: int) -> int:
    """The number of a new counter for `system("semaphore", ...)`."""
    index = max(state.semaphores, default=-1) + 1
    state.semaphores[index] = count
    return index
