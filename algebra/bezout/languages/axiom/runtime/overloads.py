"""A built-in, and the ways to call it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from bezout.languages.axiom.runtime.signatures import Pattern, parse_signature
from bezout.languages.axiom.values.categories import Category, has
from bezout.languages.axiom.values.types import Type
from bezout.languages.catalogue import help_text

_SUPPLIED = ("run", "target", "T", "D")


class Declined:
    """What a built-in gives if it does not apply to these values after all. The next signature is then tried."""


DECLINED: Declined = NotImplemented


class Overload:
    """One way to call a built-in. The function gets raw values, and gives one; None stands for "failed".

    Before them it may ask for the evaluator `run`, the `target` type if one is known, and D as a type `T` or a domain.
    """

    def __init__(
        self,
        function: Callable[..., Any],
        signature: str,
        category: str,
        when: Callable[..., bool],
        is_special: bool = False,
    ) -> None:
        self.function, self.signature, self.category, self.when = function, signature, category, when
        self.is_special = is_special
        code = function.__code__
        self.supplied = [name for name in code.co_varnames[: code.co_argcount] if name in _SUPPLIED]

    @cached_property
    def patterns(self) -> tuple[tuple[Pattern, ...], Pattern]:
        return parse_signature(self.signature)

    def parameters(self, count: int) -> tuple[Pattern, ...] | None:
        """The patterns for so many arguments. A last one `Values` stands for one or more."""
        patterns = self.patterns[0]
        if patterns and patterns[-1].name == "Values" and count >= len(patterns):
            return patterns[:-1] + (Pattern("Value"),) * (count - len(patterns) + 1)
        return patterns if len(patterns) == count else None

    @property
    def is_generic(self) -> bool:
        parameters, result = self.patterns
        return bool(self.category) or any(pattern.is_generic for pattern in (*parameters, result))

    @property
    def knows_package(self) -> bool:
        return self.is_generic or "target" in self.supplied

    def admits(self, T: Type) -> bool:
        return not self.category or has(T, Category(self.category))

    def usage(self, name: str) -> str:
        return f"{name} : {self.signature}" + (f"  if D has {self.category}" if self.category else "")


@dataclass
class Builtin:
    name: str
    example: str = ""
    overloads: list[Overload] = field(default_factory=list)

    def forms(self) -> list[tuple[str, str]]:
        return [(overload.usage(self.name), overload.function.__doc__ or "") for overload in self.overloads]

    def help(self) -> str:
        return help_text(self.forms(), self.example)
