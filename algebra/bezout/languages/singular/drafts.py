"""Values while a loop builds them, so that each step costs what it adds and not what is there already.

A variable holds a draft in place of its value until something reads the whole of it. A draft declines whatever is out
of the ordinary, faults included, and leaves that to the general rules.
"""

from __future__ import annotations

from collections import deque
from collections.abc import MutableSequence, Sequence
from itertools import islice
from typing import Any

from bezout import limits
from bezout.domains.matrices import Matrix
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coercion import polynomial_entries
from bezout.languages.singular.conversions import converted
from bezout.languages.singular.state import State
from bezout.languages.singular.values import Attributed, BigInt, Draft, IntMat, IntVec, List, Value, Variable, ring_of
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
    def __init__(self, items: Sequence[Value], filler: Value) -> None:
        self.items: MutableSequence[Value] = list(items)
        self.filler = filler

    def item_from(self, state: State, value: Value) -> Value:
        """None if it is not plainly one."""

    def entry(self, position: Sequence[Value]) -> Value:
        fits = len(position) == 1 and type(position[0]) is int and 0 < position[0] <= len(self.items)
        return self.items[position[0] - 1] if fits else None

    def has_room(self, length: int, new: list[Value]) -> bool:
        return length <= limits.ENTRIES

    def put(self, state: State, position: tuple[int, ...], value: Value) -> bool:
        item = self.item_from(state, value)
        if item is None or len(position) != 1 or position[0] < 1 or not self.has_room(position[0], [item]):
            return False
        self.store(position[0], item)
        return True

    def store(self, i: int, item: Value) -> None:
        self.items += [self.filler] * (i - len(self.items))
        self.items[i - 1] = item

    def append(self, state: State, values: list[Value]) -> bool:
        new = [self.item_from(state, value) for value in values]
        if any(item is None for item in new) or not self.has_room(len(self.items) + len(new), new):
            return False
        for item in new:
            self.store(len(self.items) + 1, item)
        return True


class _List(_Items):
    def finished(self) -> List:
        return List(list(self.items))

    def item_from(self, state: State, value: Value) -> Value:
        return None if _is_deepest(value) else value

    def measure(self, name: str) -> int | None:
        return len(self.items) if name == "size" and self.items and self.items[-1] is not None else None

    def append(self, state: State, values: list[Value]) -> bool:
        """`l = l, x` makes a list of two."""
        return False

    def add(self, state: State, signs: list[str], values: list[Value]) -> bool:
        if "-" in signs or any(type(value) is not List for value in values):
            return False
        new = [item for value in values for item in value.items]
        if fits := self.has_room(len(self.items) + len(new), new):
            self.items += new
        return fits

    def insert(self, arguments: list[Value]) -> bool:
        item, after = [*arguments, 0, 0][:2]
        if len(arguments) not in (1, 2) or type(after) is not int or not 0 <= after <= len(self.items) < limits.ENTRIES:
            return False
        if _is_deepest(item) or type(item) is Attributed:
            return False
        if not after and type(self.items) is list:  # That would move all its items each time.
            self.items = deque(self.items)
        self.items.insert(after, item)
        return True

    def delete(self, arguments: list[Value]) -> bool:
        """But not the last item that ties the list to its ring."""
        item = self.entry(arguments)
        if item is None or (ring_of(item) and not list(islice(filter(ring_of, self.items), 1, 2))):
            return False
        del self.items[arguments[0] - 1]
        return True


class _IntVec(_Items):
    def finished(self) -> IntVec:
        return IntVec(list(self.items))

    def item_from(self, state: State, value: Value) -> int | None:
        return value if type(value) is int else None

    def measure(self, name: str) -> int | None:
        return len(self.items) if name in ("size", "nrows") else None


class _Ideal(_Items):
    def __init__(self, ideal: Ideal) -> None:
        super().__init__(ideal.generators, ideal.ring.zero)
        self._ring = ideal.ring
        self._size = sum(map(bool, self.items))
        self._tidied: set[Polynomial] = set()
        """All the generators up to scalars, for as long as they are as `+` leaves them."""

    def finished(self) -> Ideal:
        return Ideal.of(self._ring, self.items)

    def item_from(self, state: State, value: Value) -> Polynomial | None:
        return _polynomial(state, value)

    def measure(self, name: str) -> int | None:
        return {"size": self._size, "ncols": len(self.items)}.get(name)

    def store(self, i: int, item: Value) -> None:
        self._size += bool(item) - bool(i <= len(self.items) and self.items[i - 1])
        self._tidied.clear()
        super().store(i, item)

    def add(self, state: State, signs: list[str], values: list[Value]) -> bool:
        if "-" in signs or any(type(value) not in (Polynomial, Ideal) for value in values):
            return False
        kept = self.items if self._tidied else []
        offered = [f for f in (*(() if kept else self.items), *polynomial_entries(state, values)) if f]
        if not offered or any(not any(f.leading_monomial) for f in offered):
            return False
        distinct: dict[Polynomial, Polynomial] = {}
        for f in offered:
            distinct.setdefault(self._ring.tidy(f), f)
        kept += [f for tidied, f in distinct.items() if tidied not in self._tidied]
        self.items, self._size = kept, len(kept)
        self._tidied.update(distinct)
        return True


class _Module(_Items):
    def __init__(self, module: Module) -> None:
        super().__init__(module.vectors, Vector(module.ring, {}))
        self._ring, self._rank = module.ring, module.rank

    def finished(self) -> Module:
        return Module.spanned_by(self._ring, self.items, self._rank)

    def item_from(self, state: State, value: Value) -> Vector | None:
        return value if type(value) is Vector and value else None

    def measure(self, name: str) -> int | None:
        return {"nrows": self._rank, "ncols": len(self.items)}.get(name)

    def has_room(self, length: int, new: list[Value]) -> bool:
        return max([1, self._rank, *(v.height for v in new)]) * max(length, len(self.items)) <= limits.ENTRIES

    def store(self, i: int, item: Value) -> None:
        self._rank = max(self._rank, item.height)
        super().store(i, item)


class _Matrix(Editable):
    """A row is copied when it is first changed."""

    def __init__(self, value: Matrix[Any] | IntMat) -> None:
        matrix = value.matrix if isinstance(value, IntMat) else value
        self._kind: type = type(value)
        self._ring, self._width = matrix.ring, matrix.width
        self._rows: list[Any] = list(matrix.rows)

    def finished(self) -> Value:
        matrix = Matrix.of(self._ring, self._rows)
        return matrix if self._kind is Matrix else self._kind(matrix)

    def _has(self, position: Sequence[Value]) -> bool:
        if len(position) != 2:
            return False
        i, j = position
        return type(i) is type(j) is int and 0 < i <= len(self._rows) and 0 < j <= self._width

    def entry(self, position: Sequence[Value]) -> Value:
        if not self._has(position):
            return None
        found = self._rows[position[0] - 1][position[1] - 1]
        return int(found) if self._kind is IntMat else found

    def measure(self, name: str) -> int | None:
        return {"nrows": len(self._rows), "ncols": self._width, "size": len(self._rows) * self._width}.get(name)

    def put(self, state: State, position: tuple[int, ...], value: Value) -> bool:
        item = _polynomial(state, value) if self._kind is Matrix else converted(state, value, BigInt)
        if item is None or not self._has(position):
            return False
        i, j = position
        if type(self._rows[i - 1]) is tuple:
            self._rows[i - 1] = list(self._rows[i - 1])
        self._rows[i - 1][j - 1] = item
        return True


class _String(Editable):
    def __init__(self, text: str) -> None:
        self._parts, self._size = [text], len(text)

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
    """A polynomial as partial sums, each less than half as long as the one before: Yan's geobuckets."""

    def __init__(self, f: Polynomial) -> None:
        self._ring, self._sums = f.ring, [f]

    def finished(self) -> Polynomial:
        return self._ring.sum(self._sums)

    def add(self, state: State, signs: list[str], values: list[Value]) -> bool:
        terms = [f for value in values if (f := _polynomial(state, value)) is not None]
        if len(terms) < len(values):
            return False
        f = self._ring.sum(-term if sign == "-" else term for sign, term in zip(signs, terms, strict=True))
        kept = len(self._sums)
        while kept and len(self._sums[kept - 1]) <= 2 * len(f):
            kept -= 1
            f = self._sums[kept] + f
        self._sums[kept:] = [f]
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
        case IntVec(items):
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
