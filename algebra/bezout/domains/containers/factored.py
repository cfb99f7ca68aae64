"""The elements of an integral domain, kept as products."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, cmp_to_key
from random import Random
from typing import Any

from bezout.categories import Factorization, GcdDomain, IntegralDomain, Ring, UniqueFactorizationDomain
from bezout.domains.construction import constructor
from bezout.domains.flint_support.values import hashable
from bezout.domains.written_order import compare


@dataclass(frozen=True, eq=False)
class Product:
    """`unit` times the powers. As in FriCAS, the content of a polynomial may stand in the place of the unit."""

    domain: Factored
    unit: Any
    factors: tuple[tuple[Any, int], ...]

    @cached_property
    def value(self) -> Any:
        base = self.domain.base
        return self.unit * base.product(base.power(p, e) for p, e in self.factors)

    def __bool__(self) -> bool:
        return bool(self.unit)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Product) and self.value == other.value

    def __hash__(self) -> int:
        return hash(hashable(self.value))

    def __neg__(self) -> Product:
        return Product(self.domain, -self.unit, self.factors)

    def __add__(self, other: Product) -> Product:
        return self.domain.embed(self.value + other.value)

    def __sub__(self, other: Product) -> Product:
        return self + -other

    def __mul__(self, other: Product) -> Product:
        return self.domain.product_of(Factorization(self.unit * other.unit, self.factors + other.factors))


class Factored(IntegralDomain[Product]):
    """A product keeps the factors that it is given. A sum is factored as far as the base can."""

    def __init__(self, base: IntegralDomain[Any]) -> None:
        self.base, self.characteristic = base, base.characteristic
        self.attributes = base.attributes - {"canonical"}
        self.zero, self.one = Product(self, base.zero, ()), Product(self, base.one, ())

    def product_of(self, given: Factorization[Any]) -> Product:
        """With the factors in order, and equal ones together."""
        order = cmp_to_key(lambda a, b: compare(self.base, a, b))
        factors: list[tuple[Any, int]] = []
        for p, e in sorted(given.factors if given.unit else (), key=lambda factor: order(factor[0])):
            factors.append((p, e + factors.pop()[1] if factors and factors[-1][0] == p else e))
        return Product(self, given.unit, tuple(factors))

    def embed(self, r: Any) -> Product:
        if not r or self.base.is_unit(r):
            return Product(self, r, ())
        if isinstance(self.base, UniqueFactorizationDomain):
            return self.product_of(self.base.factor(r))
        return Product(self, self.base.leading_unit(r), ((self.base.normal(r), 1),))

    def scalars(self) -> list[Ring[Any]]:
        return [self, self.base]

    def from_int(self, n: int) -> Product:
        return self.embed(self.base.from_int(n))

    def random(self, rng: Random) -> Product:
        return self.embed(self.base.random(rng))

    def footprint(self, a: Product) -> int:
        return self.base.footprint(a.unit)

    def try_divide(self, a: Product, b: Product) -> Product | None:
        quotient = self.base.try_divide(a.value, b.value)
        return None if quotient is None else self.embed(quotient)

    def leading_unit(self, a: Product) -> Product:
        return Product(self, self.base.leading_unit(a.value), ())


class _OverGcdDomain(Factored, GcdDomain[Product]):
    base: GcdDomain[Any]

    def gcd(self, a: Product, b: Product) -> Product:
        return self.embed(self.base.gcd(a.value, b.value))


@constructor
def factored(base: IntegralDomain[Any]) -> Factored:
    return _OverGcdDomain(base) if isinstance(base, GcdDomain) else Factored(base)
