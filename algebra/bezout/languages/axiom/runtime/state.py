"""All that a session remembers. It is plain data, which can be pickled: functions are kept as their trees."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.syntax.macros import Macro
from bezout.languages.axiom.values.types import Type, Value
from bezout.languages.holders import Holder, Names, Watched


@dataclass(frozen=True)
class PartialType:
    """A type with a `?` in it, as it is written, and the scope in which its names have their meanings."""

    node: Node
    scope: Scope | None

    def __str__(self) -> str:
        return self.node.place.text


class Binding(NamedTuple):
    """What a name stands for. It may have been declared, given a value, or both."""

    declared: Type | PartialType | None
    value: Value | None


UNBOUND = Binding(None, None)

REMEMBERED = 20
"""For how many statements a result is kept."""


@dataclass(slots=True, eq=False)
class Scope(Watched):
    """The local names of a call, or the variables of one round of a loop. The outermost have no `outer` scope."""

    bindings: dict[str, Binding]
    outer: Scope | None
    is_call: bool
    free: frozenset[str] = frozenset()
    borrowed: frozenset[str] = frozenset()
    """The global variables that the call has read."""

    def bind(self, name: str, binding: Binding) -> None:
        """Set a name in a scope that an earlier statement may have made."""
        self.bindings[name] = binding
        self.bindings = self.bindings  # An assignment is what tells a watcher of the change.


@dataclass(frozen=True)
class Rule:
    """One equation of a function. A parameter has a name, or else a constant that the argument must equal."""

    names: tuple[str | None, ...]
    constants: tuple[Node | None, ...]
    types: tuple[Type | None, ...]
    guards: tuple[Node, ...]
    result: Type | None
    body: Node
    text: str

    @property
    def cases(self) -> tuple[tuple[str, ...], ...]:
        """A rule replaces an earlier one for the same cases."""
        return tuple(c.place.text if c else "" for c in self.constants), tuple(g.place.text for g in self.guards)

    @property
    def is_general(self) -> bool:
        return not self.guards and not any(self.constants)


@dataclass(frozen=True, eq=False)
class Function:
    """Without rules, it is the built-in of this name."""

    name: str
    rules: tuple[Rule, ...] = ()
    scope: Scope | None = None
    signature: Type | None = None
    table: dict[int, Value] | None = None
    """In place of rules, the values of a recurrence that are known so far."""
    package: Type | None = None
    """The type after `$`, for a built-in that is passed on as `gcd$Integer`."""
    home: int = 0
    """In grading, the number of the student's state in which it runs."""
    context: Any = None
    """If it was made in a domain of the user's, what it sees there."""

    def parameter_types(self, count: int) -> tuple[Type | None, ...]:
        """The declared types of so many parameters. It is empty if there are none."""
        if self.signature:
            return self.signature.arguments[1:] if len(self.signature.arguments) == count + 1 else ()
        return next((rule.types for rule in self.rules if len(rule.types) == count and any(rule.types)), ())


@dataclass(eq=False)
class Cache:
    """The kept values of functions, each with the built-ins that it was computed with."""

    values: dict[Function, dict[Any, tuple[Value, frozenset[str]]]] = field(default_factory=dict)
    names: set[str] = field(default_factory=set)
    """The global names that they may depend on. Setting one empties the cache."""


@dataclass(eq=False)
class State(Holder):
    is_state = True
    transient = frozenset({"call_at_home", "cache"})

    bindings: Names[Binding] = field(default_factory=Names)
    """The global names, functions and `%` among them. Only `bind` changes them."""

    macros: dict[str, Macro] = field(default_factory=dict)
    exposed: dict[str, Value] = field(default_factory=dict)
    """Those of the bindings that are categories, domains or packages of the user's, the latest last."""
    abbreviations: dict[str, str] = field(default_factory=dict)
    """For each that `)abbrev` has given, the name that it stands for."""
    replaced: set[str] = field(default_factory=set)
    """The keys of the definitions whose names have been given to others."""
    variables: dict[Any, tuple[Scope, frozenset[str]]] = field(default_factory=dict)
    """For each domain that has variables of its own: these, and the built-ins that they were first computed with."""

    failed: dict[str, str] = field(default_factory=dict)
    """For each name that has kept its old meaning, the quotation of the failed statement that was to set it."""

    shows_types: bool = True
    settings: dict[str, int] = field(default_factory=dict)
    """Those that differ from `values.settings.DEFAULTS`."""
    cached: dict[str, int] = field(default_factory=dict)
    """How many values of each function are kept. The empty name stands for all that are not named."""
    cache: Cache | None = None
    step: int = 0
    """How many statements have succeeded since `)clear all`."""
    draws: int = 0
    """How many random numbers have been drawn."""

    origins: Names[frozenset[str]] = field(default_factory=Names)
    """What the value of each name was computed with. See `bezout.languages.origins`."""
    student: str = ""
    call_at_home: Callable[[object, Function, Sequence[Value]], Value] | None = None
    """It is set by grading."""

    def forget(self, value: Value) -> None:
        """Let `%%` no longer hold on to this result, so that its memory is freed."""
        for step in range(self.step - REMEMBERED, self.step + 1):
            if self.bindings.get(f"%%({step})", UNBOUND).value is value:
                self.bind(f"%%({step})", UNBOUND)

    def remember(self, value: Value | None) -> None:
        """Count a statement, and keep its result as `%` and for `%%`."""
        self.step += 1
        for table in (self.bindings, self.origins):
            table.pop(f"%%({self.step - REMEMBERED})", None)
        if value:
            for name in ("%", f"%%({self.step})"):
                self.bind(name, Binding(None, value))
                self.origins[name] = self.origins.get("%", frozenset())

    def bind(self, name: str, binding: Binding) -> None:
        if self.cache and name in self.cache.names:
            self.cache = None
        self.failed.pop(name, None)
        self.exposed.pop(name, None)
        if binding.value and name[0] != "%" and getattr(binding.value.raw, "definition", None):
            self.exposed[name] = binding.value
        if binding == UNBOUND:
            self.bindings.pop(name, None)
        else:
            self.bindings[name] = binding
