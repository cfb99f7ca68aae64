"""Domains whose primitives are supplied while Bezout runs, as a user's are. Their categories derive all else."""

from __future__ import annotations

from collections.abc import Callable, Collection
from random import Random
from typing import Any

from bezout.categories import AbelianMonoid, Field, Monoid, Ring, SetCategory
from bezout.categories.sets import multiple
from bezout.domains.construction import combined
from bezout.errors import DivisionByZero, NotSupported

_CONSTANTS = ("zero", "one", "characteristic", "size")
_DIVISIONS = ("try_divide", "divide", "quotient", "remainder")


class Member:
    """An element. Only the supplied operations know what its `content` means."""

    __slots__ = ("content", "domain")

    def __init__(self, domain: Any, content: Any) -> None:
        self.domain, self.content = domain, content

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Member) and self.domain is other.domain and self.domain.equal(self, other)

    def __hash__(self) -> int:
        """Equal elements may be stored in different ways."""
        return 0

    def __bool__(self) -> bool:
        return not (isinstance(self.domain, AbelianMonoid) and self.domain.is_zero(self))  # type: ignore[attr-defined]

    def __repr__(self) -> str:
        return str(self.domain.written(self))

    def __add__(self, other: Member) -> Any:
        return self.domain.add(self, other)

    def __sub__(self, other: Member) -> Any:
        return self.domain.subtract(self, other)

    def __mul__(self, other: Member) -> Any:
        return self.domain.multiply(self, other)

    def __neg__(self) -> Any:
        return self.domain.negate(self)


class _Operation:
    """The supplier's operation of this name, or else the one that the categories derive. It is sought at first use."""

    def __set_name__(self, kind: type, name: str) -> None:
        self._name = name

    def __get__(self, domain: Supplied | None, kind: type) -> Any:
        if domain is None:
            return self
        name, found = self._name, domain.supplier(self._name)
        if found is None:
            found = getattr(super(Supplied, domain), name)
        elif name in _CONSTANTS:
            found = found()
        elif name in _DIVISIONS:
            found = _not_by_zero(found)
        vars(domain)[name] = found
        return found


def _not_by_zero(division: Callable[[Member, Member], Any]) -> Callable[[Member, Member], Any]:
    def guarded(a: Member, b: Member) -> Any:
        if not b:
            raise DivisionByZero
        return division(a, b)

    return guarded


class Supplied(SetCategory[Any]):
    def __init__(self, supplier: Callable[[str], Callable[..., Any] | None]) -> None:
        """The supplier gives the operation of a name, or None. A constant is an operation without arguments."""
        self.supplier = supplier

    equal, less, written, random, size, element, index_of = (_Operation() for _ in range(7))
    zero, is_zero, add, negate, subtract, try_subtract, times = (_Operation() for _ in range(7))
    one, multiply, power, reciprocal, inverse, characteristic, from_int = (_Operation() for _ in range(7))
    scalars, scale, derivative, try_divide, leading_unit, gcd, factor = (_Operation() for _ in range(7))
    is_prime, square_free, euclidean_size, divide, quotient, remainder = (_Operation() for _ in range(6))


class _Additive(AbelianMonoid[Any]):
    def is_zero(self, a: Member) -> bool:
        return bool(a == self.zero)

    def subtract(self, a: Member, b: Member) -> Any:
        return a + -b


class _Multiplicative(Monoid[Any]):
    def reciprocal(self, a: Member) -> Any:
        if a == self.one:
            return a
        if self.size is None:
            raise NotSupported("this domain does not define `recip`, so its units are not known.")
        return next((b for b in map(self.element, range(self.size)) if a * b == self.one == b * a), None)


class _Ring(Ring[Any]):
    def from_int(self, n: int) -> Any:
        return multiple(self, n, self.one)

    def random(self, rng: Random) -> Any:
        return self.from_int(rng.randint(-9, 9))

    def leading_unit(self, a: Member) -> Any:
        """Outside a field, nothing tells which associate to choose."""
        return a if a and isinstance(self, Field) else self.one


def supplied_domain(categories: Collection[type], supplier: Callable[[str], Callable[..., Any] | None]) -> Supplied:
    """A domain in these categories, which must include their ancestors."""
    strongest = [kind for kind in categories if sum(issubclass(other, kind) for other in categories) == 1]
    strongest.sort(key=lambda kind: (-len(kind.__mro__), kind.__name__))
    fallbacks: list[type] = [mixin for mixin in (_Ring, _Additive) if mixin.__bases__[0] in categories]
    if Monoid in categories and all(
        getattr(kind, "reciprocal", Monoid.reciprocal) is Monoid.reciprocal for kind in strongest
    ):
        fallbacks.append(_Multiplicative)
    domain: Supplied = combined(Supplied, *fallbacks, *strongest)(supplier)
    return domain
