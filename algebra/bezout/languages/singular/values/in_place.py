"""Values while a loop builds them, so that each step costs what it adds and not what is there already.

A variable holds a draft in place of its value until something reads the whole of it. A draft declines whatever is out
of the ordinary, faults included, and leaves that to the general rules.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Any

from bezout import limits
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.holders import Cells
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import polynomial_entries
from bezout.languages.singular.values.conversions import converted
from bezout.languages.singular.values.types import (
    Attributed,
    BigInt,
    Draft,
    IntMat,
    IntVec,
    List,
    Value,
    Variable,
    ring_of,
)
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial


class Editable(Draft):
    """Each method says whether it has made the change. If not, it has changed nothing."""

    def put(self, state: State, position: tuple[int, ...], value: Value) -> bool:
        """v[position] = value"""
        return False

    def append(self, state: State, values: list[Value]) -> bool:
        """v = v, values"""
        return False

    def add(self, state: State, signs: list[str], values: list[Value]) -> bool:
        """v = v + values[0] - values[1] ..., with these signs"""
        return False

    def insert(self, arguments: list[Value]) -> bool:
        """v = insert(v, arguments)"""
        return False

    def delete(self, arguments: list[Value]) -> bool:
        """v = delete(v, arguments)"""
        return False


class _Items(Editable):
    """The items are `cells[start:]`. The room before them lets a list grow at its front without moving."""

    def __init__(self, items: Sequence[Value], filler: Value) -> None:
        self.cells, self.start, self.filler = Cells(items), 0, filler

    @property
    def count(self) -> int:
        return len(self.cells) - self.start

    def item_from(self, state: State, value: Value) -> Value:
        """None if it is not plainly one."""

    def entry(self, position: Sequence[Value]) -> Value:
        if len(position) == 1 and type(i := position[0]) is int and 0 < i <= len(self.cells) - self.start:
            return self.cells[self.start + i - 1]
        return None

    def has_room(self, length: int, new: list[Value]) -> bool:
        return length <= limits.ENTRIES

    def put(self, state: State, position: tuple[int, ...], value: Value) -> bool:
        item = self.item_from(state, value)
        if item is None or len(position) != 1 or type(i := position[0]) is not int:
            return False
        if fits := i > 0 and self.has_room(i, [item]):
            self.store(i, item)
        return fits

    def store(self, i: int, item: Value) -> None:
        cells, k = self.cells, self.start + i - 1
        if k >= len(cells):
            cells += [self.filler] * (k + 1 - len(cells))
        cells[k] = item

    def append(self, state: State, values: list[Value]) -> bool:
        new = [self.item_from(state, value) for value in values]
        if any(item is None for item in new) or not self.has_room(self.count + len(new), new):
            return False
        for item in new:
            self.store(self.count + 1, item)
        return True


class _List(_Items):
    def finished(self) -> List:
        return List(self.cells[self.start :])

    def item_from(self, state: State, value: Value) -> Value:
        return None if _is_deepest(value) else value

    def measure(self, name: str) -> int | None:
        return self.count if name == "size" and self.count and self.cells[-1] is not None else None

    def append(self, state: State, values: list[Value]) -> bool:
        """`l = l, x` makes a list of two."""
        return False

    def add(self, state: State, signs: list[str], values: list[Value]) -> bool:
        if "-" in signs or any(type(value) is not List for value in values):
            return False
        new = [item for value in values for item in value.items]
        if fits := self.has_room(self.count + len(new), new):
            self.cells += new
        return fits

    def insert(self, arguments: list[Value]) -> bool:
        item, after = [*arguments, 0, 0][:2]
        if len(arguments) not in (1, 2) or type(after) is not int or not 0 <= after <= self.count < limits.ENTRIES:
            return False
        if _is_deepest(item) or type(item) is Attributed:
            return False
        if after:
            self.cells.insert(self.start + after, item)
            return True
        if not self.start:
            room = len(self.cells) + 1
            self.cells, self.start = Cells([None] * room + self.cells), room
        self.start -= 1
        self.cells[self.start] = item
        return True

    def delete(self, arguments: list[Value]) -> bool:
        """It declines to delete the last item that ties the list to its ring."""
        item = self.entry(arguments)
        items = map(self.cells.__getitem__, range(self.start, len(self.cells)))
        if item is None or (ring_of(item) and not list(islice(filter(ring_of, items), 1, 2))):
            return False
        if arguments[0] == 1:
            self.cells[self.start] = None
            self.start += 1
        else:
            del self.cells[self.start + arguments[0] - 1]
        return True


class _IntVec(_Items):
    def finished(self) -> IntVec:
        return IntVec(list(self.cells))

    def item_from(self, state: State, value: Value) -> int | None:
        return value if type(value) is int else None

    def measure(self, name: str) -> int | None:
        return self.count if name in ("size", "nrows") else None


class _Ideal(_Items):
    transient = frozenset({"_conventional_forms"})
    _conventional_forms: set[Polynomial] | None = None
    """All the generators up to scalars, for as long as they are as `+` leaves them."""

    def __init__(self, ideal: Ideal) -> None:
        super().__init__(ideal.generators, ideal.ring.zero)
        self._ring = ideal.ring
        self._size = sum(map(bool, self.cells))

    def finished(self) -> Ideal:
        return Ideal.of(self._ring, self.cells)

    def item_from(self, state: State, value: Value) -> Polynomial | None:
        return _polynomial(state, value)

    def measure(self, name: str) -> int | None:
        return {"size": self._size, "ncols": self.count}.get(name)

    def store(self, i: int, item: Value) -> None:
        self._size += bool(item) - bool(i <= self.count and self.cells[i - 1])
        self._conventional_forms = None
        super().store(i, item)

    def add(self, state: State, signs: list[str], values: list[Value]) -> bool:
        if "-" in signs or any(type(value) not in (Polynomial, Ideal) for value in values):
            return False
        kept, known = (self.cells, self._conventional_forms) if self._conventional_forms else (Cells(), set())
        offered = [f for f in (*(() if kept else self.cells), *polynomial_entries(state, values)) if f]
        if not offered or any(not any(f.leading_monomial) for f in offered):
            return False
        distinct: dict[Polynomial, Polynomial] = {}
        for f in offered:
            distinct.setdefault(self._ring.conventional(f), f)
        kept += [f for form, f in distinct.items() if form not in known]
        known.update(distinct)
        self.cells, self._size, self._conventional_forms = kept, len(kept), known
        return True


class _Module(_Items):
    def __init__(self, module: Module) -> None:
        super().__init__(module.vectors, Vector(module.ring, {}))
        self._ring, self._rank = module.ring, module.rank

    def finished(self) -> Module:
        return Module.spanned_by(self._ring, self.cells, self._rank)

    def item_from(self, state: State, value: Value) -> Vector | None:
        return value if type(value) is Vector and value else None

    def measure(self, name: str) -> int | None:
        return {"nrows": self._rank, "ncols": self.count}.get(name)

    def has_room(self, length: int, new: list[Value]) -> bool:
        return max([1, self._rank, *(v.height for v in new)]) * max(length, self.count) <= limits.ENTRIES

    def store(self, i: int, item: Value) -> None:
        self._rank = max(self._rank, item.height)
        super().store(i, item)


class _Matrix(Editable):
    """A row is copied when it is first changed."""

    def __init__(self, value: Matrix[Any] | IntMat) -> None:
        matrix = value.matrix if isinstance(value, IntMat) else value
        self._kind: type = type(value)
        self._ring, self._width = matrix.ring, matrix.width
        self.rows: list[Any] = Cells(matrix.rows)

    def finished(self) -> Value:
        matrix = Matrix.of(self._ring, self.rows)
        return matrix if self._kind is Matrix else self._kind(matrix)

    def entry(self, position: Sequence[Value]) -> Value:
        if len(position) == 2:
            (i, j), rows = position, self.rows
            if type(i) is type(j) is int and 0 < i <= len(rows) and 0 < j <= self._width:
                return int(rows[i - 1][j - 1]) if self._kind is IntMat else rows[i - 1][j - 1]
        return None

    def measure(self, name: str) -> int | None:
        return {"nrows": len(self.rows), "ncols": self._width, "size": len(self.rows) * self._width}.get(name)

    def put(self, state: State, position: tuple[int, ...], value: Value) -> bool:
        kind = Polynomial if self._kind is Matrix else BigInt
        item = value if type(value) is kind else converted(state, value, kind)
        if item is None or len(position) != 2:
            return False
        i, j = position
        return type(i) is type(j) is int and self.put_cell(i, j, item)

    def put_cell(self, i: int, j: int, item: Polynomial | BigInt) -> bool:
        rows = self.rows
        if not (0 < i <= len(rows) and 0 < j <= self._width):
            return False
        if type(row := rows[i - 1]) is tuple:
            row = rows[i - 1] = Cells(row)
        row[j - 1] = item
        return True


class _String(Editable):
    def __init__(self, text: str) -> None:
        self._parts, self._size = Cells([text]), len(text)

    def finished(self) -> str:
        return "".join(self._parts)

    def measure(self, name: str) -> int | None:
        return self._size if name == "size" else None

    def add(self, state: State, signs: list[str], values: list[Value]) -> bool:
        if "-" in signs or any(type(value) is not str for value in values):
            return False
        size = self._size + sum(map(len, values))
        if fits := size <= limits.CHARACTERS:
            self._parts += values
            self._size = size
        return fits


class _Sum(Editable):
    """A polynomial as partial sums, each less than half as long as the one before (Yan 1998)."""

    def __init__(self, f: Polynomial) -> None:
        self._ring, self._sums = f.ring, [f]

    def finished(self) -> Polynomial:
        return self._ring.sum(self._sums)

    def total(self) -> Polynomial:
        """The value so far. The draft goes on from it."""
        self._sums = [self.finished()]
        return self._sums[0]

    def add(self, state: State, signs: list[str], values: list[Value]) -> bool:
        terms = []
        for sign, value in zip(signs, values, strict=True):
            if (term := _polynomial(state, value)) is None:
                return False
            terms.append(-term if sign == "-" else term)
        f = terms[0] if len(terms) == 1 else self._ring.sum(terms)
        kept = len(self._sums)
        while kept and len(self._sums[kept - 1]) <= 2 * len(f):
            kept -= 1
            f = self._sums[kept] + f
        self._sums = [*self._sums[:kept], f]
        return True


def _is_deepest(value: Value) -> bool:
    return type(value) is List and value.depth >= limits.LIST_DEPTH


def _polynomial(state: State, value: Value) -> Polynomial | None:
    f: Polynomial | None = value if type(value) is Polynomial else converted(state, value, Polynomial)
    return f


def draft_of(variable: Variable) -> Editable:
    """Its draft, or a new one, which the variable is to `hold` once that has been changed."""
    if isinstance(variable.draft, Editable) and not variable.draft.is_awaited:
        return variable.draft
    match value := variable.value:
        case List(items, attributes=None):
            return _List(items, None)
        case IntVec(items) if type(value) is IntVec:
            return _IntVec(items, 0)
        case Ideal():
            return _Ideal(value)
        case Module():
            return _Module(value)
        case Matrix() | IntMat():
            return _Matrix(value)
        case str():
            return _String(value)
        case Polynomial() if kind_of(value.ring.base).is_exact:  # Rounding depends on the order of the additions.
            return _Sum(value)
    return Editable()
