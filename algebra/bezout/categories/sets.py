"""The categories below rings: sets, with an order, an addition or a multiplication."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cmp_to_key
from operator import mul
from random import Random
from typing import Any, Generic, Protocol, Self, TypeVar

from bezout import limits
from bezout.errors import NotSupported


class Arithmetic(Protocol):
    """What the elements of a ring do by themselves."""

    def __add__(self, other: Self, /) -> Self: ...
    def __sub__(self, other: Self, /) -> Self: ...
    def __mul__(self, other: Self, /) -> Self: ...
    def __neg__(self) -> Self: ...


T = TypeVar("T")
E = TypeVar("E", bound=Arithmetic)

_GROWN = 4096
"""The bits from which the growth of a power is taken to go on. Powers of a root of unity stay small."""

ATTRIBUTES = {
    "canonical": "equal elements are stored alike",
    "canonicalUnitNormal": "associates have the same normal form",
    "canonicalsClosed": "a product of normal forms is a normal form",
    "noZeroDivisors": "a product of nonzero elements is not zero",
    "Noetherian": "every ideal is finitely generated",
}


class SetCategory(ABC, Generic[T]):
    """Values that can be compared for equality.

    Domains built alike are the same object.
    """

    recipe: tuple[Callable[..., SetCategory[T]], tuple[object, ...]]
    """The constructor and the arguments that made this domain."""

    size: int | None = None
    """The number of elements, if it is finite."""

    attributes: frozenset[str] = frozenset()
    """The names among ATTRIBUTES that the domain asserts. They are axioms that bring no operation with them."""

    @abstractmethod
    def random(self, rng: Random) -> T:
        """A small element, for testing the laws."""

    def element(self, index: int) -> T:
        """The elements of a finite domain, numbered from 0 to size - 1."""
        raise NotSupported("the elements of this domain are not numbered.")

    def index_of(self, a: T) -> int:
        """The inverse of `element`."""
        raise NotSupported("the elements of this domain are not numbered.")

    def __reduce__(self) -> tuple[Callable[..., SetCategory[T]], tuple[object, ...]]:
        return self.recipe

    def __repr__(self) -> str:
        constructor, arguments = self.recipe
        return f"{constructor.__name__}({', '.join(map(repr, arguments))})"


@dataclass(frozen=True, slots=True)
class Element:
    """A value together with the domain that gives it meaning."""

    domain: SetCategory[Any]
    value: Any


class OrderedSet(SetCategory[T]):
    """Exactly one of a < b, a == b and b < a holds, and < is transitive."""

    def less(self, a: Any, b: Any) -> bool:
        return bool(a < b)

    def sorted(self, elements: Iterable[T]) -> list[T]:
        """In increasing order. Python's sort asks only whether one element is less than another."""
        return sorted(elements, key=cmp_to_key(lambda a, b: -self.less(a, b)))


class AbelianSemiGroup(SetCategory[E]):
    """+ is associative and commutative."""

    def times(self, n: int, a: E) -> E:
        """The sum of n times a."""
        return multiple(self, n, a)


class AbelianMonoid(AbelianSemiGroup[E]):
    """0 + a == a."""

    zero: E

    def sum(self, summands: Iterable[E]) -> E:
        """Add in a balanced tree, so that many short summands cost n log n and not n^2."""
        level = list(summands) or [self.zero]
        while len(level) > 1:
            level = [a + b for a, b in zip(level[::2], level[1::2], strict=False)] + level[len(level) & ~1 :]
        return level[0]


class CancellationAbelianMonoid(AbelianMonoid[E]):
    """a + b == a + c only if b == c, so that a difference, if it exists, is unique."""

    @abstractmethod
    def try_subtract(self, a: E, b: E) -> E | None:
        """The c with b + c == a, if there is one."""


class AbelianGroup(CancellationAbelianMonoid[E]):
    """a + (-a) == 0."""

    def try_subtract(self, a: E, b: E) -> E | None:
        return a - b


class OrderedAbelianSemiGroup(OrderedSet[E], AbelianSemiGroup[E]):
    """If a < b, then a + c < b + c."""


class OrderedAbelianMonoid(OrderedAbelianSemiGroup[E], AbelianMonoid[E]):
    """Ordered, with a zero."""


class OrderedCancellationAbelianMonoid(OrderedAbelianMonoid[E], CancellationAbelianMonoid[E]):
    """Ordered, with cancellation: what the exponents of a polynomial need."""


class OrderedAbelianGroup(OrderedCancellationAbelianMonoid[E], AbelianGroup[E]):
    """Ordered, with negatives."""

    def absolute(self, a: E) -> E:
        return -a if self.less(a, self.zero) else a


class SemiGroup(SetCategory[E]):
    """* is associative."""


class Monoid(SemiGroup[E]):
    """1*a == a == a*1."""

    one: E

    @abstractmethod
    def reciprocal(self, a: E) -> E | None:
        """The b with a*b == 1, if there is one."""

    def is_unit(self, a: E) -> bool:
        return self.reciprocal(a) is not None

    def footprint(self, a: E) -> int:
        """Roughly the bits that a takes, in a domain whose elements can grow without bound."""
        return 0

    def power(self, a: E, n: int) -> E:
        """a^n for n >= 0."""
        return power_by_squaring(a, n, self.one, mul, None if self.size else self.footprint)

    def product(self, factors: Iterable[E]) -> E:
        result = self.one
        for factor in factors:
            result = result * factor
        return result


class Group(Monoid[E]):
    """A monoid in which every element has an inverse."""

    @abstractmethod
    def inverse(self, a: E) -> E:
        """The b with a*b == 1 == b*a."""

    def reciprocal(self, a: E) -> E | None:
        return self.inverse(a)


def multiple(domain: Any, n: int, a: E) -> E:
    """n*a by doubling. It asks the domain for a zero only if n is 0, and for a negative only if n < 0."""
    if n <= 0:
        return -multiple(domain, -n, a) if n else domain.zero
    total = a
    for bit in bin(n)[3:]:
        total = total + total + a if bit == "1" else total + total
    return total


def power_by_squaring(a: T, n: int, one: T, times: Callable[[T, T], T], footprint: Callable[[T], int] | None) -> T:
    """a^n for n >= 0. It is refused as soon as the squares are seen to double in size towards a result too large."""
    result, before = one, 0
    for done, bit in enumerate(bin(n)[2:], 1):
        result = times(times(result, result), a) if bit == "1" else times(result, result)
        if footprint and n >= limits.HIGH_POWER and (still := n.bit_length() - done):
            bits = footprint(result)
            if before > _GROWN and 2 * bits > 3 * before:
                limits.check(bits << still, limits.BITS, "bits")
            before = bits
    return result
