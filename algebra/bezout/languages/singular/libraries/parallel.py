"""parallel.lib. The jobs run one after another, to their ends, and so no timeout applies."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from bezout.errors import BadValue
from bezout.languages.singular.libraries.tasks import result_of
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.types import List, Value

procedure = Library("parallel.lib")


def _results(state: State, commands: List | str, arguments: List) -> Iterator[Value]:
    names = [commands] * len(arguments.items) if isinstance(commands, str) else commands.items
    if len(names) != len(arguments.items) or not all(isinstance(each, List) for each in arguments.items):
        raise BadValue("each command needs one list of arguments.")
    for name, given in zip(names, arguments.items, strict=True):
        yield result_of(state, coerced(state, "string", [name]), given)


@procedure("parallelWaitN", example='parallelWaitN("prime", list(list(10), list(20), list(30)), 2);')
def wait_for_some(
    state: State, commands: List | str, arguments: List, count: int, timeout: int = 0, cores: int = 1
) -> List:
    """The results of the first jobs. Each job applies the command of that name to a list of arguments."""
    if not 0 <= count <= len(arguments.items):
        raise BadValue(f"there are {len(arguments.items)} jobs to wait for.")
    return List(list(islice(_results(state, commands, arguments), count)))


@procedure("parallelWaitFirst", example='parallelWaitFirst("prime", list(list(10), list(20)));')
def wait_for_first(state: State, commands: List | str, arguments: List, timeout: int = 0, cores: int = 1) -> List:
    """The list of the first job's result."""
    return wait_for_some(state, commands, arguments, 1)


@procedure("parallelWaitAll", example='parallelWaitAll(list("prime", "gcd"), list(list(10), list(4, 6)));')
def wait_for_all(state: State, commands: List | str, arguments: List, timeout: int = 0, cores: int = 1) -> List:
    """The results of all jobs."""
    return List(list(_results(state, commands, arguments)))


@procedure("parallelTestAND", example='parallelTestAND("size", list(list("a"), list("")));')
def holds_for_all(state: State, commands: List | str, arguments: List, timeout: int = 0, cores: int = 1) -> int:
    """Whether no job gives 0."""
    return int(all(coerced(state, "int", [each]) for each in _results(state, commands, arguments)))


@procedure("parallelTestOR", example='parallelTestOR("size", list(list("a"), list("")));')
def holds_for_one(state: State, commands: List | str, arguments: List, timeout: int = 0, cores: int = 1) -> int:
    """Whether some job gives an integer other than 0."""
    return int(any(coerced(state, "int", [each]) for each in _results(state, commands, arguments)))
