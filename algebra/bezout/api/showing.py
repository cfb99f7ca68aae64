"""What all values of the API share: each wraps a value of the algebra, which says how it looks."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Generic, Self, TypeVar

from bezout.languages.session import Bundle, Shown, typesetter
from bezout.layout import Notation, describe, to_text, towers  # noqa: F401  (it registers its descriptions)

T = TypeVar("T")


class Typeset:
    """A value that a notebook typesets."""

    def _subject(self) -> object:
        """The value of the algebra that looks as this one should."""
        raise NotImplementedError

    def _shown(self) -> Shown:
        return Shown(repr(self), partial(describe, self._subject()), Notation(), "print(...)")

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> Bundle:
        return typesetter()(self._shown())


class Wrapper(Typeset, Generic[T]):
    _inner: T

    @classmethod
    def _of(cls, inner: T) -> Self:
        wrapper = object.__new__(cls)
        wrapper._inner = inner
        return wrapper

    def _subject(self) -> object:
        return self._inner

    def __repr__(self) -> str:
        return text_of(self._subject())


class Listing(Typeset, tuple[T, ...]):
    """A tuple that is typeset as a whole, as the components of a decomposition are."""

    _meaning: object

    def _subject(self) -> object:
        return self._meaning


def listing(items: Iterable[T], meaning: object) -> tuple[T, ...]:
    found = Listing(items)
    found._meaning = meaning
    return found if found else ()


def text_of(subject: object) -> str:
    return to_text(describe(subject, Notation()), Notation())
