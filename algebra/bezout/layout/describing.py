"""The entry to the descriptions of values, and the choices in which the languages differ."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import singledispatch
from importlib import import_module
from typing import TypeVar

from bezout.layout.nodes import Fenced, Node, Words, row

T = TypeVar("T")
N = TypeVar("N")


@dataclass(frozen=True)
class Notation:
    balanced: bool = False
    """Whether 5 modulo 7 is written -2."""

    short: bool = False
    """Whether text has 3x2y for 3*x^2*y."""

    limit: int | None = None
    """How many terms, rows or items of one value are shown."""

    is_input: bool = False
    """Whether the text has to be read back, so that a root needs its polynomial and a float all its digits."""

    @property
    def is_typeset(self) -> bool:
        """Text has no limit. Saved sheets are compared by it, so only the typeset forms may gain or move parts."""
        return self.limit is not None

    def shortened(self, items: Sequence[T], show: Callable[[T], N], gap: Callable[[int], N]) -> list[N]:
        """All items, or else the first and the last ones around a gap that is told how many it stands for."""
        if self.limit is None or len(items) <= self.limit:
            return [show(item) for item in items]
        head, tail = self.limit * 3 // 4, self.limit // 4
        return [*map(show, items[:head]), gap(len(items) - head - tail), *map(show, items[len(items) - tail :])]


class Omission(Words):
    """Words that stand for what is left out."""

    __slots__ = ()


def omitted(count: int, things: str) -> Node:
    return row("⋯", Fenced(Omission(f"{count} more {things}")), "⋯")


@singledispatch
def describe(value: object, notation: Notation) -> Node:
    """The layout of a value or a record of the algebra."""
    fallback = describe.dispatch(object)
    import_module("bezout.layout.workings")  # Most sessions show none, and start faster without them.
    if describe.dispatch(type(value)) is fallback:
        raise NotImplementedError(f"no layout for {type(value).__name__}")
    return describe(value, notation)
