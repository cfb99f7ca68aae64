"""The category of fields of fractions."""

from __future__ import annotations

from abc import abstractmethod
from typing import Any

from bezout.categories.divisibility import Field, IntegralDomain
from bezout.categories.rings import Ring
from bezout.categories.sets import E


class QuotientField(Field[E]):
    """The fractions of an integral domain, its `base`."""

    base: IntegralDomain[Any]

    @abstractmethod
    def fraction(self, n: Any, d: Any) -> E:
        """n/d, for d != 0."""

    @abstractmethod
    def parts(self, a: E) -> tuple[Any, Any]:
        """A numerator and a denominator. They depend only on the value of a if the field is `canonical`."""

    def scalars(self) -> list[Ring[Any]]:
        return [self, self.base]

    def embed(self, r: Any) -> E:
        return self.fraction(r, self.base.one)

    def retract(self, a: E) -> Any | None:
        """a as an element of the base, if it is one."""
        return self.base.try_divide(*self.parts(a))
