"""Bezout's records, as values that a script can take apart."""

from __future__ import annotations

from dataclasses import dataclass

from bezout.categories import Element
from bezout.categories.quotients import QuotientField
from bezout.errors import NotSupported, UnknownName
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert, try_convert
from bezout.languages.axiom.values.inference import as_ring
from bezout.languages.axiom.values.types import Type, Value
from bezout.layout import Notation, describe
from bezout.layout.nodes import Node
from bezout.teaching.record import Grid, Part, Record


@dataclass(frozen=True)
class Working:
    """A record made by the function `name`. Its elements lie in the tower of `ring`, which the user knows as `T`."""

    name: str
    record: Record
    ring: Type
    T: Type

    def value(self) -> Value:
        return Value(c.Working(self.name), self)

    def layout(self, notation: Notation) -> Node:
        return describe(self.record, notation)

    def part(self, name: str) -> Value:
        parts = self.record.parts()
        if name not in parts:
            raise UnknownName(f"there is no part `{name}`.", f"The parts are {', '.join(parts)}.")
        return self._converted(parts[name])

    def _converted(self, part: Part) -> Value:
        match part:
            case None:
                return Value(c.Union(self.T, c.FAILED), (1, c.FAILED.raw))
            case bool():
                return Value(c.BOOLEAN, part)
            case int():
                return c.integer(part)
            case str():
                return Value(c.STRING, part)
            case Grid():
                rows = collection([self._converted(row) for row in part])
                return convert(rows, c.Matrix(as_ring(rows.type.base.base)))
            case list():
                return collection([self._converted(item) for item in part])
            case Element(domain, a):
                T = next((T for T in (*self.ring.tower(), *c.RATIONAL.tower()) if T.domain is domain), None)
                if T is None and isinstance(domain, QuotientField) and domain.base is self.ring.domain:
                    f = Value(c.Fraction(self.ring), a)
                    return try_convert(f, c.Fraction(c.POLYNOMIAL)) or f
                if T is None:
                    raise NotSupported("this part has no type in the Axiom language.")
                return convert(Value(T, a), self.T) if T is self.ring else Value(T, a)
            case Record():
                return Working(self.name, part, self.ring, self.T).value()
        return c.integer(part)
