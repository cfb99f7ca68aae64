"""What a script sees of a piece of working."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from bezout.categories import Element, SetCategory
from bezout.errors import BadValue

Part: TypeAlias = "bool | int | str | Element | list[Part] | Record | None"
"""Each language turns these into values of its own. None is a blank in a table."""


class Record(ABC):
    """A result with named parts. How it looks is described in `bezout.layout`."""

    @abstractmethod
    def parts(self) -> dict[str, Part]:
        """The parts, under the names that scripts use and in the order in which they are shown."""

    def verdict(self) -> bool | None:
        """The answer, if it is the working of a question of yes or no. It can then stand as a condition."""
        return None


@dataclass(frozen=True)
class Fields(Record):
    """Named parts and nothing more: one line of a trace."""

    fields: dict[str, Part]

    def parts(self) -> dict[str, Part]:
        return self.fields


class Grid(list[Part]):
    """The rows of a matrix, each a list of elements. A language may keep it as that, or make it one of its matrices."""


class Basis(list[Part]):
    """The elements of a Gröbner basis. A language may keep it as a list, or make it one of its ideals."""


def elements(domain: SetCategory[Any], values: Iterable[Any]) -> list[Part]:
    return [Element(domain, a) for a in values]


def named(domain: SetCategory[Any], **values: Any) -> dict[str, Part]:
    """Elements of one domain under their names. None stays a blank."""
    return {name: None if a is None else Element(domain, a) for name, a in values.items()}


def grid(domain: SetCategory[Any], rows: Iterable[Iterable[Any]]) -> Grid:
    return Grid(elements(domain, row) for row in rows)


def check_variant(function: str, variant: str, variants: Sequence[str]) -> None:
    if variant not in variants:
        known = ", ".join(f'"{name}"' for name in variants)
        raise BadValue(f'`{function}` has no variant "{variant}".', f"It knows {known}.")


def powers(domain: SetCategory[Any], factors: Iterable[tuple[Any, int]]) -> dict[str, Part]:
    """The parts `factors` and `multiplicities` of a product of powers."""
    factors = list(factors)
    return {"factors": elements(domain, (g for g, _ in factors)), "multiplicities": [e for _, e in factors]}
