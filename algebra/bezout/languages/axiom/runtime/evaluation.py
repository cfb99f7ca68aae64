"""What the modules below the evaluator may ask of it."""

from __future__ import annotations

from collections.abc import Sequence
from contextvars import ContextVar
from typing import Any, Protocol

from bezout.errors import BadValue
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.state import Binding, Scope
from bezout.languages.axiom.values.types import Type, Value


class Evaluation(Protocol):
    uses: set[str]
    sees_domains: bool

    def selected(self, name: str, arguments: Sequence[Value], package: Type | None, target: Type | None) -> Value: ...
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
