"""Types, and values that carry them. A type is a constructor with its arguments, and names a domain of the engine."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from bezout.categories.hierarchy import CATEGORIES
from bezout.errors import WrongType
from bezout.languages.axiom.values.shared import shared
from bezout.linear import Matrix

Member = TypeVar("Member")
"""The raw value of a type that need not have any arithmetic, such as a member of a list."""

CONSTRUCTORS: dict[str, Constructor] = {}
"""By name and by abbreviation."""


class Field(NamedTuple):
    """A field of a record, or a tagged branch of a union."""

    name: str
    type: Type

    def __str__(self) -> str:
        return f"{self.name}: {self.type}"


@dataclass(frozen=True)
class Constant:
    """A value among the arguments of a constructor: a modulus, or the "failed" of a union."""

    text: str
    raw: Any = field(compare=False)

    def __str__(self) -> str:
        return self.text


class Constructor:
    """`parameters` names the category of each argument that is a type, and otherwise what kind of value it is.

    `build` makes the domain, from the arguments with domains in place of types.
    """

    def __init__(self, names: str, parameters: str = "", build: Callable[..., Any] | None = None, doc: str = ""):
        self.name, *self.abbreviations = names.split()
        self.parameters, self.build, self.doc = parameters.split(), build, doc
        self._types: dict[tuple[Any, ...], Type] = {}
        CONSTRUCTORS.update(dict.fromkeys(names.split(), self))

    def __call__(self, *arguments: Any) -> Type:
        """Equal arguments give the very same type."""
        if arguments not in self._types:
            for category, argument in zip(self.parameters, arguments, strict=False):
                if category in CATEGORIES and not CATEGORIES[category].holds(argument.domain):
                    raise WrongType(f"{self.name} needs a type that has {category}, and {argument} does not.")
            self._types[arguments] = Type(self, arguments)
        return self._types[arguments]


class Type:
    def __init__(self, constructor: Constructor, arguments: tuple[Any, ...]) -> None:
        self.constructor, self.arguments = constructor, arguments
        domains = (argument.domain if isinstance(argument, Type) else argument for argument in arguments)
        self.domain: Any = constructor.build(*domains) if constructor.build else None

    def __reduce__(self) -> tuple[Callable[..., Type], tuple[Any, ...]]:
        return _rebuilt, (self.constructor.name, self.arguments)

    def __str__(self) -> str:
        texts = [f"[{','.join(a)}]" if type(a) is tuple else str(a) for a in self.arguments]
        if self.constructor.name == "Mapping":
            result, *sources = texts
            return f"({sources[0] if len(sources) == 1 else '(' + ', '.join(sources) + ')'} -> {result})"
        return f"{self.constructor.name}({','.join(texts)})" if texts else self.constructor.name

    __repr__ = __str__

    @cached_property
    def base(self) -> Type:
        """The type of the coefficients or the members. One that is not built on another is its own base."""
        name = self.constructor.name
        if name in ("Record", "Union", "Mapping"):
            return self
        if name == "FiniteField":
            return CONSTRUCTORS["PrimeField"](self.arguments[0])
        if name == "AlgebraicNumber":
            return CONSTRUCTORS["Fraction"](CONSTRUCTORS["Integer"]())
        return next((argument for argument in self.arguments if isinstance(argument, Type)), self)

    def tower(self) -> Iterator[Type]:
        """This type, its base, the base of that, and so on."""
        yield self
        if self.base is not self:
            yield from self.base.tower()

    def over(self, base: Type) -> Type:
        """This type's constructor, applied to another base."""
        return self.constructor(*(base if argument is self.base else argument for argument in self.arguments))


def _rebuilt(name: str, arguments: tuple[Any, ...]) -> Type:
    return CONSTRUCTORS[name](*arguments)


class Value:
    """`raw` is an element of the type's domain. Those that change in place are in `chains` and `shared`."""

    __slots__ = ("raw", "type")

    def __init__(self, type: Type, raw: Any) -> None:
        self.type, self.raw = type, shared(raw) if raw.__class__ is Matrix else raw
