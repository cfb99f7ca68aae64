"""The parts of a session's state that change in place, marked so that a copy can be kept up to date cheaply.

Everything else in a state is a value: it can be pickled, and it changes only by being replaced.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from random import Random
from typing import Any, ClassVar, TypeVar

V = TypeVar("V")


class Holder:
    """An object of which there is a fixed number, such as the state of a language.

    After each statement its attributes are looked at for changes, and so are the items of those that are lists, sets
    or dicts.
    """

    __slots__ = ()

    transient: ClassVar[frozenset[str]] = frozenset()
    """The attributes that are not part of the state."""

    is_state: ClassVar[bool] = False
    """Whether it is all that a language remembers. If one of its attributes is lost, the others are still kept."""


class Bulky:
    """A value that many others refer to, such as the definition of a domain. A copy of the state holds it once."""

    __slots__ = ()


class Watched:
    """An object of which there may be many, such as a variable. It changes only by assignment to an attribute.

    Until its next change a watcher gives it a subclass, so `type` does not identify it.
    """

    __slots__ = ()


class Reporting(Watched):
    """A watched object that is dispatched on, such as a ring. It reports its own changes, and so keeps its class."""

    transient = frozenset({"watcher"})
    watcher: Callable[[Any], None] | None = None

    def __setattr__(self, name: str, value: Any) -> None:
        if self.watcher:
            self.watcher(self)
        super().__setattr__(name, value)


class Cells(list[V]):
    """A list that may be long. It is copied in pages, so that a change to one item costs one page."""

    __slots__ = ()

    PAGE = 64

    def __reduce__(self) -> tuple[Any, ...]:
        return Cells, (), None, iter(self)


class Names(dict[str, V]):
    """A dict that notes which of its entries have changed, and tells its watcher."""

    __slots__ = ("removed", "watcher", "written")

    def __init__(self) -> None:
        self.removed: set[str] = set()
        self.written: dict[str, None] = {}
        self.watcher: Callable[[Any], None] | None = None

    def _report(self) -> None:
        if self.watcher:
            self.watcher(self)

    def _note_removal(self, name: str) -> None:
        self._report()
        self.removed.add(name)
        self.written.pop(name, None)

    def __setitem__(self, name: str, value: V) -> None:
        self._report()
        self.written[name] = None
        super().__setitem__(name, value)

    def __delitem__(self, name: str) -> None:
        super().__delitem__(name)
        self._note_removal(name)

    def pop(self, name: str, *default: Any) -> Any:
        if name in self:
            self._note_removal(name)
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
        self._report()
        self.removed.update(self)
        self.written.clear()
        super().clear()

    def __reduce__(self) -> tuple[Any, ...]:
        return Names, (), None, None, iter(self.items())


@cache
def _slots(kind: type) -> list[str]:
    return [name for base in kind.__mro__ for name in vars(base).get("__slots__", ()) if not name.startswith("__")]


def attributes_of(holder: Any) -> dict[str, Any]:
    if isinstance(holder, Random):
        return {"state": holder.getstate()}
    kind: type = type(holder)
    found = {}
    for name in _slots(kind):
        try:
            found[name] = object.__getattribute__(holder, name)  # An unset one must not be computed on demand.
        except AttributeError:
            continue
    found.update(getattr(holder, "__dict__", ()))
    for name in getattr(holder, "transient", ()):
        found.pop(name, None)
    return found


def fill(holder: Any, attributes: dict[str, Any]) -> None:
    if isinstance(holder, Random):
        holder.setstate(attributes["state"])
        return
    for name, value in attributes.items():
        object.__setattr__(holder, name, value)


def unwatched(kind: type) -> type:
    """The class that an object has while no alarm is set on it."""
    return getattr(kind, "unwatched", kind)
