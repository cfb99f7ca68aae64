"""Learning which objects have changed, without looking at those that have not."""

from __future__ import annotations

import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from bezout.languages.holders import Cells, Names, Reporting, Watched, unwatched

_AT_THE_END = ("append", "extend", "__iadd__")
_AT_AN_INDEX = ("__delitem__", "insert")
_ANYWHERE = ("__imul__", "clear", "pop", "remove", "reverse", "sort")


@dataclass(slots=True)
class Edits:
    """The pages of `Cells` in which items were replaced, and the index from which on all items may be others."""

    pages: set[int] = field(default_factory=set)
    moved_from: int = sys.maxsize


class Alarms:
    """`due` has the objects that have changed since they were armed, by their ids."""

    def __init__(self) -> None:
        self.due: dict[int, Any] = {}
        self.edits: dict[int, Edits] = {}
        self._subclasses: dict[type, type] = {Cells: self._noting_cells()}

    def report(self, changed: object) -> None:
        self.due[id(changed)] = changed

    def arm(self, target: Watched | Names[Any] | Cells[Any]) -> None:
        """Arrange to hear of its next change."""
        if isinstance(target, Names):
            target.written.clear()
            target.removed.clear()
        if isinstance(target, Names | Reporting):
            object.__setattr__(target, "watcher", self.report)
            return
        kind = unwatched(type(target))
        if kind not in self._subclasses:
            self._subclasses[kind] = self._reporting_once(kind)
        object.__setattr__(target, "__class__", self._subclasses[kind])

    def _reporting_once(self, kind: type) -> type:
        """A subclass that reports the first assignment and then steps aside, so that a loop runs at full speed."""

        def assign(watched: Watched, name: str, value: object) -> None:
            self.report(watched)
            object.__setattr__(watched, "__class__", kind)
            setattr(watched, name, value)

        return type(kind.__name__, (kind,), {"__slots__": (), "__setattr__": assign, "unwatched": kind})

    def _edits_of(self, cells: Cells[Any]) -> Edits:
        if (edits := self.edits.get(id(cells))) is None:
            self.report(cells)
            edits = self.edits[id(cells)] = Edits()
        return edits

    def _noting_cells(self) -> type:
        """A subclass of `Cells` that notes where each change is."""

        def replace(cells: Cells[Any], index: Any, item: Any) -> None:
            if type(index) is int and index >= 0:
                self._edits_of(cells).pages.add(index // Cells.PAGE)
            else:
                self._edits_of(cells).moved_from = 0
            list.__setitem__(cells, index, item)

        def moving(name: str) -> Callable[..., Any]:
            def change(cells: Cells[Any], *arguments: Any, **options: Any) -> Any:
                start = len(cells) if name in _AT_THE_END else arguments[0] if name in _AT_AN_INDEX else 0
                edits = self._edits_of(cells)
                edits.moved_from = min(edits.moved_from, len(cells), max(start, 0) if type(start) is int else 0)
                return getattr(list, name)(cells, *arguments, **options)

            return change

        methods = {name: moving(name) for name in (*_AT_THE_END, *_AT_AN_INDEX, *_ANYWHERE)}
        return type("Cells", (Cells,), {"__slots__": (), "__setitem__": replace, "unwatched": Cells, **methods})
