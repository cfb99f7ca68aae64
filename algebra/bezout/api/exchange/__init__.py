"""Values on their way between a Python notebook and the variables of the two languages."""

from __future__ import annotations

import numbers
import os
import pickle
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module

from bezout.api.arguments import is_sympy, kind_of
from bezout.api.showing import Typeset
from bezout.errors import BezoutError, NotSupported
from bezout.languages.holders import Holder


@dataclass(frozen=True)
class Task:
    """Go to the notebook's folder, define the `given` names in the language, and fetch the `wanted` ones."""

    language: str
    folder: str
    given: Mapping[str, object]
    wanted: Sequence[str]

    def pickled(self) -> bytes:
        for name, value in self.given.items():
            _check_passable(name, value)
        try:
            return pickle.dumps(self)
        except (AttributeError, RuntimeError, pickle.PicklingError):
            raise NotSupported(
                "a value cannot be passed, because SymPy cannot pickle its domain.",
                "Carry it into a Ring first, as R(f) or Ideal(*G, ring=R).",
            ) from None


def _check_passable(name: str, value: object) -> None:
    """Any other value might not survive pickling, or might be of a class that the worker cannot import."""
    if isinstance(value, list | tuple):
        for item in value:
            _check_passable(name, item)
    elif not (isinstance(value, Typeset | str | numbers.Number) or is_sympy(value)):
        raise NotSupported(
            f"`{name}` cannot be passed: the languages have no form for {kind_of(value)}.",
            "They take numbers, strings, Bezout's values, SymPy's polynomials and matrices, and lists of these.",
        )


def serve(states: Mapping[str, Holder], pickled: bytes) -> bytes:
    """Do a pickled task, and return the pickled values that it wants. Only the notebook's own process sends one."""
    if b"sympy" in pickled:  # Another thread may be importing it, and unpickling would reach for a module midway.
        import_module("sympy")
    task: Task = pickle.loads(pickled)
    os.chdir(task.folder)
    if not (task.given or task.wanted):
        return pickle.dumps({})
    language, state = import_module(f"{__name__}.{task.language}"), states[task.language]
    name, found = "", {}
    try:
        for name, value in task.given.items():
            language.define(state, name, value)
        for name in task.wanted:
            found[name] = language.fetch(state, name, task.wanted)
    except BezoutError as error:
        error.message = f"`{name}` cannot be passed: {error.message}"
        raise
    return pickle.dumps(found)
