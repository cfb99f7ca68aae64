"""What all values of the API share: each wraps a value of the algebra, which says how it looks."""

from __future__ import annotations

from typing import Generic, Self, TypeVar

from bezout.languages.session import Shown
from bezout.layout import Notation, describe, to_text

T = TypeVar("T")


class Wrapper(Generic[T]):
    _inner: T

    @classmethod
    def _of(cls, inner: T) -> Self:
        wrapper = object.__new__(cls)
        wrapper._inner = inner
        return wrapper

    def __repr__(self) -> str:
        return to_text(describe(self._inner, Notation()), Notation())


def shown(value: Wrapper[T]) -> Shown:
    return Shown(repr(value), lambda notation: describe(value._inner, notation), Notation())
