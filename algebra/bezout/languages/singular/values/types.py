"""The values of the language.

An `int` is Python's and a `bigint` is FLINT's; neither wraps. Several values, as in `1, 2`, are a tuple, and the
absence of a value is None. No value changes: only a draft does.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import TYPE_CHECKING, Any, TypeAlias

from flint import fmpz

from bezout import limits
from bezout.categories import CommutativeRing
from bezout.domains import ZZ
from bezout.errors import Place, Source
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.holders import Names, Reporting, Watched
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.text import can_be_short, check_names
from bezout.languages.singular.runtime.options import ring_options
from bezout.languages.singular.values.grading import graded, graded_after
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.teaching.record import Record

if TYPE_CHECKING:
    from bezout.homology.complexes import FreeResolution
    from bezout.languages.singular.syntax import Parameter

Value: TypeAlias = Any
Code: TypeAlias = Callable[[], Any]
"""A compiled expression or statement."""

BigInt = fmpz


@dataclass(slots=True, unsafe_hash=True)  # A frozen one takes three times as long to make.
class Number:
    """A coefficient of a ring."""

    ring: PolynomialRing
    value: Any


@dataclass(slots=True)
class IntVec:
    items: list[int]


class BigIntVec(IntVec):
    __slots__ = ()


@dataclass(frozen=True, slots=True)
class IntMat:
    matrix: Matrix[fmpz]
    meaning: object = field(default=None, compare=False)

    @classmethod
    def of(cls, rows: list[list[int]]) -> IntMat:
        return cls(Matrix.of(ZZ, (map(fmpz, row) for row in rows)))

    @property
    def entries(self) -> list[int]:
        return [int(a) for a in self.matrix.entries]


class BigIntMat(IntMat):
    __slots__ = ()


class Captioned(str):
    """A string that stands for a record, and is typeset as that."""

    meaning: object

    @classmethod
    def of(cls, text: str, meaning: object) -> Captioned:
        captioned = cls(text)
        captioned.meaning = meaning
        return captioned


class SparseMatrix(Module):
    """A module that is shown, added and multiplied as its matrix is."""

    @classmethod
    def holding(cls, m: Module) -> SparseMatrix:
        return cls(m.ring, m.rank, m.vectors)

    def __reduce__(self) -> tuple[type[Module], tuple[Any, ...]]:
        return SparseMatrix, (self.ring, self.rank, self.vectors)


@dataclass(frozen=True, slots=True)
class Coefficients:
    """A `cring`: the coefficients of a ring, without its variables."""

    base: CommutativeRing[Any]


@dataclass(frozen=True, slots=True)
class Map:
    """From the ring with the name `source` into that of the images."""

    source: str
    images: Ideal

    @property
    def ring(self) -> PolynomialRing:
        return self.images.ring


@dataclass(frozen=True, slots=True)
class Resolution:
    """As a list it has `size` entries, of which the first is an ideal if it was made from one.

    Singular's function `size` counts the maps of some resolutions, and the free modules of others.
    """

    free: FreeResolution
    size: int
    of_ideal: bool
    is_minimal: bool = True
    counts_modules: bool = False

    @property
    def ring(self) -> PolynomialRing:
        return self.free.ring

    def as_list(self) -> List:
        """After the last map come the zero map, and then the syzygies of that, which are everything."""
        ring, maps = self.ring, [m for m in self.free.maps if m.vectors]
        for i, m in enumerate(maps):
            maps[i] = graded_after(maps[i - 1], m) if i else m if m.shifts else graded(m)
        while len(maps) < self.size:
            rank = len(maps[-1].vectors) if maps else self.free.maps[0].rank
            maps.append(Module.free(ring, 1) if maps and not maps[-1] else Module.of(ring, [[]], rank))
        return List([maps[0].ideal if self.of_ideal else maps[0], *maps[1:]])


@dataclass(frozen=True, slots=True)
class Attributed:
    """A value with the user's own attributes, on its way into a variable, a list, a struct or a procedure.

    Nothing else is given one, so every operator and function drops these attributes.
    """

    value: Value
    attributes: dict[str, Value]

    @property
    def ring(self) -> PolynomialRing | None:
        return ring_of(self.value)


def bare(value: Value) -> Value:
    return value.value if type(value) is Attributed else value


def attributed(value: Value, attributes: dict[str, Value] | None) -> Value:
    return Attributed(value, attributes) if attributes else value


def inherited(new: Value, given: Sequence[Value]) -> dict[str, Value]:
    """The user's attributes of a value that is made from the given ones: those of a single one of its own type."""
    is_copy = len(given) == 1 and type(given[0]) is Attributed and type(given[0].value) is type(new)
    return given[0].attributes if is_copy else {}


@dataclass(slots=True)
class List:
    """`meaning` is the record that the list stands for, if it has a typeset form of its own.

    Items that are given with attributes are kept bare, and their attributes by their positions in `items`.
    """

    items: list[Value]
    meaning: object = None
    is_saturation: bool = field(default=False, compare=False)
    """Whether it is the result of `sat`, which since Singular 4.4 is its first item alone."""
    depth: int = field(init=False, compare=False)
    ring: PolynomialRing | None = field(init=False, compare=False)
    attributes: dict[int, dict[str, Value]] | None = field(init=False, compare=False)

    def __post_init__(self) -> None:
        kinds, self.attributes = set(map(type, self.items)), None
        if Attributed in kinds:
            self.attributes = {i: item.attributes for i, item in enumerate(self.items) if type(item) is Attributed}
            self.items = list(map(bare, self.items))
            kinds = set(map(type, self.items))
        nested = () if kinds.isdisjoint(NESTING) else (item.depth for item in self.items if type(item) in NESTING)
        self.depth = 1 + max(nested, default=0)
        limits.check(self.depth, limits.LIST_DEPTH, "lists inside each other")
        self.ring = None if kinds.isdisjoint(_WITH_RING) else next(filter(None, map(ring_of, self.items)), None)

    @property
    def attributed_items(self) -> list[Value]:
        found = self.attributes
        return [attributed(item, found.get(i)) for i, item in enumerate(self.items)] if found else self.items


def as_saturated(value: Value) -> Value:
    return value.items[0] if type(value) is List and value.is_saturation else value


@dataclass(frozen=True, slots=True)
class Working:
    """One of Bezout's records, with the ring to which its polynomials go back when it is taken apart."""

    record: Record
    ring: PolynomialRing | None


@dataclass(frozen=True, slots=True)
class StructType:
    """What `newstruct` declares. `members` has the name and the type of each, those of the ancestors first."""

    name: str
    members: tuple[tuple[str, str], ...]
    ancestors: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Struct:
    """It belongs to no ring, though each of its members may. One that needs a ring is None until there is one.

    A member may be `Attributed`.
    """

    kind: StructType
    members: dict[str, Value]
    depth: int = 1


@dataclass(frozen=True, slots=True, eq=False)
class Proc:
    name: str
    parameters: list[Parameter]
    body: Place
    help: str = ""
    example: Place | None = None
    package: Package | None = None
    static: bool = False
    echoes: bool = False
    """Whether `echo` shows its lines, as it does those of an example."""
    is_arrow: bool = False
    """Whether its last statement gives its result, as in a -> {a + 1}."""
    home: int = 0
    """In grading, the number of the student's state in which it runs."""
    is_supplied: bool = False
    """Whether it stands for the built-in of its name, which in Singular is a library's procedure."""
    default_argument: Value = None
    """What `#` is if no argument is left for it."""
    has_aliases: bool = field(init=False)

    def __post_init__(self) -> None:
        found = any(each.is_alias or each.type_name == "reference" for each in self.parameters)
        object.__setattr__(self, "has_aliases", found)


@dataclass(frozen=True, slots=True)
class Screen:
    """The link that leads to the output."""


@dataclass(frozen=True, slots=True)
class Database:
    """A link to one of the session's tables of strings."""

    name: str
    mode: str


@dataclass(eq=False)
class Package(Reporting):
    """The names of a library, with the strings of its header."""

    name: str
    library: str
    variables: dict[str, Variable] = field(default_factory=Names)
    header: dict[str, str] = field(default_factory=dict)
    source: Source | None = None

    @property
    def origin(self) -> str:
        return f"S,{self.library}" if self.library else "T" if self.name == "Top" else "N"


class Draft(Watched):
    """A value that only its variable can see, in a form that can be changed in place. Its lists are `Cells`."""

    settled: Value = None
    """The value, once something has asked for it. That is the end of the draft."""

    is_awaited = False
    """Whether a statement that is still running needs the value as it is now."""

    def finished(self) -> Value:
        return self.settled

    def entry(self, position: Sequence[Value]) -> Value:
        """None if that takes the whole value."""

    def measure(self, name: str) -> int | None:
        """`size`, `nrows` or `ncols`, or None if that takes the whole value."""


@dataclass(slots=True)
class Variable(Watched):
    """While it holds a draft, `value` is unset; reading that finishes the draft."""

    type_name: str
    value: Value
    declared: Place
    draft: Draft | None = None
    attributes: dict[str, Value] = field(default_factory=dict)
    origin: frozenset[str] = frozenset()
    """What its value was computed with. See `bezout.languages.origins`."""

    @classmethod
    def of(cls, kind: str, value: Value, declared: Place, given: Sequence[Value]) -> Variable:
        """A `def` takes the type of its first value, which was made from the given ones."""
        kind = type_name(value) if kind == "def" and value is not None else kind
        return cls(kind, value, declared, None, inherited(value, given))

    def hold(self, draft: Draft) -> None:
        if self.draft is not draft:
            self.draft = draft
            del self.value

    def __getattr__(self, name: str) -> Value:
        if name != "value" or (draft := self.draft) is None:
            raise AttributeError(name)
        draft.settled = draft.finished()
        self.value, self.draft = draft.settled, None
        return draft.settled


@dataclass(frozen=True, slots=True, eq=False)
class Reference:
    """It stands for a variable, or for the part that the path leads to. A `shared` has a variable of its own."""

    kind: str
    variable: Variable | None = None
    name: str = "_"
    path: tuple[tuple[int, ...] | str, ...] = ()
    number: int = field(default_factory=count().__next__)
    """Its copies have the same one."""

    @property
    def is_shared(self) -> bool:
        return self.kind == "shared"


class Ring(Reporting):
    """A ring, with what the language keeps for it: the global variables that belong to it, and its settings."""

    def __init__(self, algebra: PolynomialRing, depth: int, relations: tuple[Polynomial, ...] = ()) -> None:
        check_names(algebra)
        self.algebra = algebra
        self.relations = relations
        self.depth = depth
        self.variables: dict[str, Variable] = Names()
        self.indices = {name: i for i, name in enumerate(algebra.names)}
        self.names = {*algebra.names, *kind_of(algebra.base).names}
        self.can_be_short = can_be_short(algebra)
        self.short = self.can_be_short
        self.options = frozenset(ring_options(algebra))
        self.noether = algebra.zero


class SolutionRing(Ring):
    """What `solve` returns, until it is given to a variable. Older scripts expect the list of solutions instead."""

    def settled(self) -> Ring:
        ring = Ring(self.algebra, self.depth)
        ring.variables = self.variables
        return ring


TYPE_NAMES: dict[type, str] = {
    int: "int",
    BigInt: "bigint",
    Number: "number",
    Polynomial: "poly",
    Ideal: "ideal",
    Matrix: "matrix",
    IntVec: "intvec",
    BigIntVec: "bigintvec",
    IntMat: "intmat",
    BigIntMat: "bigintmat",
    Vector: "vector",
    Module: "module",
    SparseMatrix: "smatrix",
    Coefficients: "cring",
    Map: "map",
    Resolution: "resolution",
    Package: "package",
    SolutionRing: "ring",
    Captioned: "string",
    str: "string",
    List: "list",
    Ring: "ring",
    Proc: "proc",
    Database: "link",
    Screen: "link",
    Working: "working",
    Reference: "reference",
    type(None): "none",
    tuple: "expression list",
}
TYPES: dict[str, type] = {
    name: kind for kind, name in TYPE_NAMES.items() if kind not in (Working, Reference, type(None), tuple)
}
REFERENCES = ("reference", "shared")
"""A `newstruct` of such a name takes over."""
TYPES |= {"def": object, "qring": Ring}
RING_TYPES = (Number, Polynomial, Ideal, Matrix, Vector, Module, SparseMatrix, Map, Resolution)
SCALARS = frozenset({int, BigInt, Number, Polynomial})
NESTING = frozenset({List, Struct})
_WITH_RING = frozenset({*RING_TYPES, List, Working, Attributed})


def type_name(value: Value) -> str:
    kind = type(value)
    return value.kind.name if kind is Struct else value.kind if kind is Reference else TYPE_NAMES[kind]


def a_type(name: str) -> str:
    """A type's name as it stands in a sentence."""
    return "no value" if name == "none" else f"an `{name}`" if name[0] in "aeiou" else f"a `{name}`"


def ring_of(value: Value) -> PolynomialRing | None:
    """The ring that a value belongs to, if it needs one."""
    if isinstance(value, tuple):
        return next(filter(None, map(ring_of, value)), None)
    ring: PolynomialRing | None = value.ring if type(value) in _WITH_RING else None
    return ring


def spread(value: Value) -> tuple[Value, ...]:
    """Any result, as a sequence of values."""
    return value if type(value) is tuple else (value,)


def gathered(values: list[Value]) -> Value:
    return values[0] if len(values) == 1 else tuple(values) or None
