"""What the modules below the evaluator may ask of it."""

from __future__ import annotations

from typing import Protocol

from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.state import Binding, Scope
from bezout.languages.axiom.values.types import Value


class Evaluation(Protocol):
    uses: set[str]

    def value(self, node: syntax.Node, scope: Scope | None) -> Value: ...
    def binding(self, name: str, scope: Scope | None) -> Binding: ...
    def call_value(self, function: Value, *arguments: Value) -> Value: ...
