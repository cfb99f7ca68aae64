"""What a script sees of a piece of working."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import TypeAlias

from bezout.categories import Element

Part: TypeAlias = "bool | int | str | Element | list[Part] | Record | None"
"""Each language turns these into values of its own. None is a blank in a table."""


class Record(ABC):
    """A result with named parts. How it looks is described in `bezout.layout`."""

    @abstractmethod
    def parts(self) -> dict[str, Part]:
        """The parts, under the names that scripts use and in the order in which they are shown."""
