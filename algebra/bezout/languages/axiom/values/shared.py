"""Matrices, sets and strings as objects that change in place, for every name and every container that holds them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from bezout.domains.containers.aggregates import FiniteSet
from bezout.languages.holders import Watched
from bezout.linear import Matrix


class SharedMatrix(Matrix[Any], Watched):
    """The engine's matrix, with rows that can be replaced. Arithmetic gives the engine's own again."""

    __slots__ = ()
    __setattr__ = object.__setattr__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Matrix) and self.ring is other.ring and self.rows == other.rows

    __hash__ = Matrix.__hash__

    def replace(self, m: Matrix[Any]) -> None:
        setattr(self, "rows", m.rows)  # noqa: B010  (to the type checker they are frozen)


def shared(a: Any) -> Any:
    """A matrix of the engine as a new object that can be changed, as can its entries. Anything else stays."""
    if type(a) is not Matrix:
        return a
    has_matrices = isinstance(a.ring.zero, Matrix)
    return SharedMatrix(a.ring, a.map(shared).rows if has_matrices else a.rows)


def frozen(a: Any) -> Any:
    """A matrix or a string as it is now, which no later change reaches. Anything else stays."""
    if isinstance(a, Text):
        return a.characters
    if not isinstance(a, Matrix):
        return a
    return a.map(frozen) if isinstance(a.ring.zero, Matrix) else Matrix(a.ring, a.rows)


class SharedSet(Watched):
    __slots__ = ("members",)

    def __init__(self, members: FiniteSet[Any]) -> None:
        self.members = members

    def __len__(self) -> int:
        return len(self.members)

    def __iter__(self) -> Iterator[Any]:
        return iter(self.members)

    def __getitem__(self, index: Any) -> Any:
        return self.members[index]

    def __eq__(self, other: object) -> bool:
        return self.members == (other.members if isinstance(other, SharedSet) else other)


class Text(Watched):
    """A string. It equals the `str` of its characters, which is what a built-in with the parameter String gets."""

    __slots__ = ("characters",)

    def __init__(self, characters: str) -> None:
        self.characters = characters

    def __str__(self) -> str:
        return self.characters

    def __repr__(self) -> str:
        return repr(self.characters)

    def __len__(self) -> int:
        return len(self.characters)

    def __iter__(self) -> Iterator[str]:
        return iter(self.characters)

    def __getitem__(self, index: int) -> str:
        return self.characters[index]

    def __eq__(self, other: object) -> bool:
        return bool(self.characters == frozen(other))

    def __hash__(self) -> int:
        return hash(self.characters)

    def __lt__(self, other: Text | str) -> bool:
        return self.characters < str(other)

    def __gt__(self, other: Text | str) -> bool:
        return self.characters > str(other)
