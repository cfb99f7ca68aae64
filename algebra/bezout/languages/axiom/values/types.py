"""Types, and values that carry them. A type is a constructor with its arguments, and names a domain of the engine."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from bezout.categories.hierarchy import CATEGORIES
from bezout.errors import WrongType
from bezout.languages.axiom.values.shared import Text, shared
from bezout.layout.scripts import written_name
from bezout.linear import Matrix

if TYPE_CHECKING:
    from bezout.layout import Notation
    from bezout.layout.nodes import Node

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

    A subclass overrides the methods below to say how its types behave. An answer of None leaves the question to the
    general rules, which treat a ring as built on its base. A question about two types goes to both constructors.
    """

    rank = 0
    """Where two towers of rings are merged, higher ranks stand further out: Complex has 2, UP 3 and Polynomial 5."""

    is_container = False
    """Whether it holds values of its base, so that a wider base gives a wider type."""

    parts: tuple[str, ...] = ()
    """The names that select a part, whatever they stand for otherwise. `element` gets them as symbols."""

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

    def base_of(self, T: Type) -> Type | None:
        """The type that T is built on, if that is not the first type among its arguments."""
        return None

    def contains(self, T: Type, S: Type) -> bool | None:
        """Whether every value of S is one of T in a natural way, so that it is converted without being asked."""
        return None

    def join(self, S: Type, T: Type) -> Type | None:
        """The least type that contains both, given that neither contains the other."""
        return None

    def converter(self, S: Type, T: Type) -> Callable[[Any], Any] | None:
        """The function from raw values of S to those of T. It raises Inconvertible for those that have no image."""
        return None

    def has(self, T: Type, category: str) -> bool | None:
        """Whether T has the category of this name. By default its domain tells."""
        return None

    def layout(self, T: Type, a: Any, notation: Notation) -> Node | None:
        """How a raw value is printed and typeset. By default it is the `formula` of its domain."""
        return None

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str | None:
        """An expression that converts to the value, or "" if none does. By default it is the printed text.

        `typed` gives the expression for a part of the value.
        """
        return None

    def members(self, run: Any, value: Value) -> Iterator[Value] | None:
        """What `for` runs through. `run` is the evaluator."""
        return None

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value | None:
        """What the value gives when it is applied to these arguments."""
        return None

    def set_element(self, run: Any, value: Value, indices: Sequence[Value], new: Value) -> Value | None:
        """Change that part in place, and give what was stored."""
        return None


class Type:
    def __init__(self, constructor: Constructor, arguments: tuple[Any, ...]) -> None:
        self.constructor, self.arguments = constructor, arguments
        domains = (argument.domain if isinstance(argument, Type) else argument for argument in arguments)
        self.domain: Any = constructor.build(*domains) if constructor.build else None

    def __reduce__(self) -> tuple[Callable[..., Type], tuple[Any, ...]]:
        return _rebuilt, (self.constructor.name, self.arguments)

    def __str__(self) -> str:
        texts = [
            f"[{','.join(map(written_name, a))}]" if type(a) is tuple else written_name(str(a)) for a in self.arguments
        ]
        if self.constructor.name == "Mapping":
            result, *sources = texts
            return f"({sources[0] if len(sources) == 1 else '(' + ', '.join(sources) + ')'} -> {result})"
        return f"{self.constructor.name}({','.join(texts)})" if texts else self.constructor.name

    __repr__ = __str__

    @cached_property
    def base(self) -> Type:
        """The type of the coefficients or the members. One that is not built on another is its own base."""
        name = self.constructor.name
        if own := self.constructor.base_of(self):
            return own
        if name in ("Record", "Union", "Mapping"):
            return self
        if name == "FiniteField":
            return CONSTRUCTORS["PrimeField"](self.arguments[0])
        if name == "AlgebraicNumber":
            return CONSTRUCTORS["Fraction"](CONSTRUCTORS["Integer"]())
        return next((argument for argument in self.arguments if isinstance(argument, Type)), self)

    def embeds(self, S: Type) -> bool:
        """Whether this is a domain of the user's that exports a `coerce` from S."""
        return False

    def own_conversion(self, S: Type, T: Type) -> Callable[[Any], Any] | None:
        """The way from S to T, one of which is this type, if it is a domain of the user's that exports one."""
        return None

    def tower(self) -> Iterator[Type]:
        """This type, its base, the base of that, and so on."""
        yield self
        if self.base is not self:
            yield from self.base.tower()

    def over(self, base: Type) -> Type:
        """This type's constructor, applied to another base."""
        return self.constructor(*(base if argument is self.base else argument for argument in self.arguments))


class Unreserved(Constructor):
    """A constructor that the general rules know. As with any subclass, a user may take its name for something else."""


def asked(question: Callable[[Constructor], Member | None], S: Type, T: Type) -> Member | None:
    """The first answer that the constructor of S or that of T gives."""
    answer = question(S.constructor)
    return question(T.constructor) if answer is None else answer


def _rebuilt(name: str, arguments: tuple[Any, ...]) -> Type:
    return CONSTRUCTORS[name](*arguments)


class Value:
    """`raw` is an element of the type's domain. Those that change in place are in `chains` and `shared`."""

    __slots__ = ("raw", "type")

    def __init__(self, type: Type, raw: Any) -> None:
        kind = raw.__class__
        if kind is str and type.constructor.name == "String":
            raw = Text(raw)
        self.type, self.raw = type, shared(raw) if kind is Matrix else raw
