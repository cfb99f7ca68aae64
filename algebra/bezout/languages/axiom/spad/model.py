"""What the parts of this package know of each other: signatures, the user's types, and the code inside them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bezout.errors import Place
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.state import Binding
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.values.categories import Category
from bezout.languages.axiom.values.types import Field, Type, Value

Implementation = Callable[[Sequence[Value]], Value]


@dataclass(eq=False)
class Signature:
    """Its types are read at first need, since one such as `Fraction %` can be made only once the domain works."""

    name: str
    read: Callable[[], tuple[Any, ...]]
    place: Place
    category: Category | None = None
    """The category that it comes from, unless it is the domain's own."""
    is_standard: bool = False
    is_derived: bool = False
    is_constant: bool = False

    @cached_property
    def types(self) -> tuple[Any, ...]:
        """That of the result comes first. For a local function it may be None."""
        return self.read()

    def text(self, owner: Type) -> str:
        result, *sources = (str(T).replace(str(owner), "%") for T in self.types)
        source = sources[0] if len(sources) == 1 else f"({', '.join(sources)})"
        return f"{self.name} : {result}" if self.is_constant else f"{self.name} : {source} -> {result}"


@dataclass(frozen=True, eq=False)
class Operation:
    """Without an implementation, it is the built-in of its name, which the engine derives."""

    signature: Signature
    implementation: Implementation | None
    is_users: bool = True
    """False if the implementation is one of Bezout's defaults."""


class OwnType(Type, ABC):
    """A domain or a package of the user's."""

    definition: Any
    categories: dict[Category, None]
    signatures: dict[str, list[Signature]]
    found: dict[str, list[Operation]]
    """The operations that have been asked for."""
    is_formal: bool
    """Whether it stands for any type of its categories, while a definition with parameters is checked."""
    assumes = False
    """In such a check, whether conditions on the arguments are taken to hold."""

    @abstractmethod
    def operations(self, name: str) -> list[Operation]: ...

    @abstractmethod
    def constant(self, name: str) -> Value | None:
        """0 or 1, unless the type lacks it or is computing it."""


class Context(ABC):
    """What code can see in a domain, or in the defaults of one of its categories."""

    owner: OwnType
    names: dict[str, Binding]
    """`%`, the parameters, and the user's other definitions."""
    variable_names: frozenset[str]
    records: frozenset[int]
    """The ids of the assignments v := [a, b] in which the list is a value of Rep, as a field of v is selected."""
    choices: dict[Any, Any]
    """For each kind of call so far, the operations that may fit."""

    @abstractmethod
    def binding(self, name: str) -> Binding: ...

    @abstractmethod
    def names_type(self, node: Node) -> bool:
        """Whether the expression is written as a type is."""

    @property
    @abstractmethod
    def rep(self) -> Type | None: ...

    @property
    @abstractmethod
    def is_transparent(self) -> bool:
        """Whether a value of % is also one of Rep without `rep` and `per`, as it is after `Rep :=`."""

    @abstractmethod
    def local_operations(self, name: str) -> list[Operation]: ...

    @abstractmethod
    def imported(self) -> list[Type]: ...

    @abstractmethod
    def evaluator(self, caller: Evaluator) -> Evaluator: ...


def types_in(T: Any) -> Iterator[Type]:
    """The type, and all that it is made of."""
    T = T.type if isinstance(T, Field) else T
    if isinstance(T, Type):
        yield T
        for argument in T.arguments:
            yield from types_in(argument)


def own_types_in(T: Type | None) -> list[OwnType]:
    return [part for part in types_in(T) if isinstance(part, OwnType)]


def mirrors(T: Any, S: Any, child: Type, parent: Type) -> bool:
    """Whether S is T with the parent in the place of the child."""
    if T is S or (T is child and S is parent):
        return True
    if isinstance(T, Field) and isinstance(S, Field):
        return T.name == S.name and mirrors(T.type, S.type, child, parent)
    if not (isinstance(T, Type) and isinstance(S, Type)):
        return bool(T == S)
    is_alike = T.constructor is S.constructor and len(T.arguments) == len(S.arguments)
    return is_alike and all(mirrors(a, b, child, parent) for a, b in zip(T.arguments, S.arguments, strict=True))
