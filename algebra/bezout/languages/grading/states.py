"""What grading needs to know of a language's state."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from bezout.errors import Place, Source
from bezout.languages.session import Output

S = TypeVar("S")


class Statement(NamedTuple):
    """A statement at the top level of a lecturer's solution."""

    place: Place
    sets: list[str]
    reads: Collection[str]
    is_setting: bool
    """Whether it only prepares for the answer, as the loading of a library does."""
    is_ring: bool = False
    """Whether it declares a ring, or gives one its minimal polynomial."""


class States(ABC, Generic[S]):
    last: str
    """The name of the last result."""

    @abstractmethod
    def code(self, text: str) -> str:
        """The text without its comments and strings."""

    @abstractmethod
    def words(self, text: str) -> Collection[str]:
        """The names that the text mentions."""

    @abstractmethod
    def statements(self, state: S, source: Source) -> Iterator[Statement]: ...

    @abstractmethod
    def has_value(self, state: S, name: str) -> bool: ...

    @abstractmethod
    def take(self, state: S, student: S, statement: Statement, home: int, output: Output) -> None:
        """Give the names that the statement sets the student's values. Procedures in them are marked with the home."""

    @abstractmethod
    def carry(self, state: S, earlier: S, keeps: Callable[[str, bool, bool], bool]) -> None:
        """Add the student's earlier names. `keeps` is told a name, whether it is taken, and whether it is code."""

    @abstractmethod
    def call(self, state: S, home: S, caller: Any, procedure: Any, arguments: Sequence[Any]) -> Any:
        """Run a student's procedure in its home, on copies of the arguments, and return a copy of its result."""
