"""The parts of a session's state that change in place, marked so that a copy can be kept up to date cheaply.

Everything else in a state is a value: it can be pickled, and it changes only by being replaced.
"""

from __future__ import annotations

from typing import Any, ClassVar, TypeVar

V = TypeVar("V")


class Holder:
    """An object of which there are few, such as a ring.

    After each statement its attributes are looked at for changes, and so are the items of those that are lists, sets
    or dicts.
    """

    __slots__ = ()

    transient: ClassVar[frozenset[str]] = frozenset()
    """The attributes that are not part of the state."""

    is_state: ClassVar[bool] = False
    """Whether it is all that a language remembers. If one of its attributes is lost, the others are still kept."""


class Watched:
    """An object of which there may be many, such as a variable. It changes only by assignment to an attribute."""

    __slots__ = ()


class Names(dict[str, V]):
    """A dict that notes which of its entries have changed."""

    __slots__ = ("removed", "written")

    def __init__(self) -> None:
        self.removed: set[str] = set()
        self.written: dict[str, None] = {}

    def __setitem__(self, name: str, value: V) -> None:
        self.written[name] = None
        super().__setitem__(name, value)

    def __delitem__(self, name: str) -> None:
        super().__delitem__(name)
        self.removed.add(name)
        self.written.pop(name, None)

    def pop(self, name: str, *default: Any) -> Any:
        if name in self:
            self.removed.add(name)
            self.written.pop(name, None)
        return super().pop(name, *default)

    def update(self, *others: Any, **more: V) -> None:
        for name, value in dict(*others, **more).items():
            self[name] = value

    def __ior__(self, other: Any) -> Names[V]:  # type: ignore[override,misc]
        self.update(other)
        return self

    def setdefault(self, name: str, default: V, /) -> V:
        if name not in self:
            self[name] = default
        return self[name]

    def popitem(self) -> tuple[str, V]:
        name = next(reversed(self))
        return name, self.pop(name)

    def clear(self) -> None:
        self.removed.update(self)
        self.written.clear()
        super().clear()

    def __reduce__(self) -> tuple[Any, ...]:
        return Names, (), None, None, iter(self.items())
