"""What the modules below the evaluator may ask of it."""

from __future__ import annotations

from contextvars import ContextVar
from typing import Any, Protocol

from bezout.errors import BadValue
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.state import Binding, Scope
from bezout.languages.axiom.values.types import Value


class Evaluation(Protocol):
    uses: set[str]

    def value(self, node: syntax.Node, scope: Scope | None) -> Value: ...
    def binding(self, name: str, scope: Scope | None) -> Binding: ...
    def call_value(self, function: Value, *arguments: Value) -> Value: ...


current: ContextVar[Any] = ContextVar("evaluator", default=None)
"""The evaluator of the statement that is running or being shown."""


def running() -> Any:
    """The evaluator for values that compute by the user's functions, as a stream does."""
    if (run := current.get()) is None:
        raise BadValue("this value can compute only while a statement of its session runs.")
    return run
