"""The categories up to commutative rings."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from random import Random
from typing import Any, Generic, Protocol, TypeVar


class Arithmetic(Protocol):
    """What the elements of a ring do by themselves."""

    def __add__(self, other: Any, /) -> Any: ...
    def __sub__(self, other: Any, /) -> Any: ...
    def __mul__(self, other: Any, /) -> Any: ...
    def __neg__(self) -> Any: ...


T = TypeVar("T")
E = TypeVar("E", bound=Arithmetic)


class SetCategory(ABC, Generic[T]):
    """Values that can be compared for equality. Domains built alike are the same object."""

    recipe: tuple[Callable[..., Any], tuple[Any, ...]]
    """The constructor and the arguments that made this domain."""

    size: int | None = None
    """The number of elements, if it is finite."""

    @abstractmethod
    def random(self, rng: Random) -> T:
        """A small element, for testing the laws."""

    def __reduce__(self) -> tuple[Callable[..., Any], tuple[Any, ...]]:
        return self.recipe

    def __repr__(self) -> str:
        constructor, arguments = self.recipe
        return f"{constructor.__name__}({', '.join(map(repr, arguments))})"


@dataclass(frozen=True, slots=True)
class Element:
    """A value together with the domain that gives it meaning."""

    domain: SetCategory[Any]
    value: Any


class Ring(SetCategory[E]):
    """An abelian group under +, a monoid under *, with * distributing over +."""

    zero: E
    one: E
    characteristic: int

    @abstractmethod
    def from_int(self, n: int) -> E:
        """The sum of n ones."""

    @abstractmethod
    def reciprocal(self, a: E) -> E | None:
        """The b with a*b == 1, if there is one."""

    def is_unit(self, a: E) -> bool:
        return self.reciprocal(a) is not None

    def power(self, a: E, n: int) -> E:
        """a^n for n >= 0, by repeated squaring."""
        result = self.one
        for bit in bin(n)[2:]:
            result = result * result * a if bit == "1" else result * result
        return result

    def sum(self, summands: Iterable[E]) -> E:
        """Add in a balanced tree, so that many short summands cost n log n and not n^2."""
        level = list(summands) or [self.zero]
        while len(level) > 1:
            level = [a + b for a, b in zip(level[::2], level[1::2], strict=False)] + level[len(level) & ~1 :]
        return level[0]

    def product(self, factors: Iterable[E]) -> E:
        result = self.one
        for factor in factors:
            result = result * factor
        return result


class CommutativeRing(Ring[E]):
    """A ring in which a*b == b*a."""
