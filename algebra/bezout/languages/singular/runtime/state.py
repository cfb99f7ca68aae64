"""The variables, and Singular's rules for which of them can be seen.

A call sees its own variables and the global ones, never its caller's. A variable whose value needs a ring belongs to
that ring, and is seen only while it is the basering.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from random import Random
from time import monotonic, process_time
from typing import NamedTuple

from bezout.errors import BadValue, BezoutError, NotSupported, Place, UnknownName
from bezout.ideals.quotient_ring import QuotientRing
from bezout.languages.holders import Holder, Names
from bezout.languages.session import Output
from bezout.languages.singular.runtime import options
from bezout.languages.singular.runtime.trail import Trail, words_in
from bezout.languages.singular.syntax import Call
from bezout.languages.singular.syntax.reserved import KEYWORDS, RESERVED
from bezout.languages.singular.values.types import (
    Attributed,
    Code,
    List,
    Map,
    Package,
    Proc,
    Reference,
    Ring,
    StructType,
    Value,
    Variable,
    a_type,
    ring_of,
)
from bezout.polynomials import PolynomialRing
from bezout.teaching.exercises import COMPUTED

Table = dict[str, Variable]

_SIGNS = frozenset("+ - * / ^ div mod .solution .answer".split())


def _holds(value: Value, ring: Ring) -> bool:
    return value is ring or (isinstance(value, List) and any(_holds(item, ring) for item in value.items))


class NoRing(BezoutError):
    def __init__(self, what: str, remedy: str = "") -> None:
        super().__init__(
            f"{what} needs a ring, and none is active.",
            remedy or "Declare one first, for example: ring r = 0,(x,y),dp;",
        )


class NameInUse(BezoutError):
    """A name cannot be declared."""


@dataclass(slots=True)
class Frame:
    """One call of a procedure, or the top level. `arguments` are those that no parameter has taken yet."""

    proc: Proc | None = None
    arguments: list[Value] = field(default_factory=list)
    variables: Table = field(default_factory=dict)
    by_ring: dict[Ring, Table] = field(default_factory=dict)
    result: Value = None
    keeps_ring: bool = False


class Failure(NamedTuple):
    """A global name that has kept its old meaning, because the statement that was to change it failed."""

    name: str
    statement: str
    ring: Ring | None
    """The ring in which the name has that meaning, if it needs one."""
    part: str = ""
    """The target as it was written, if only a part of the value was to change."""


class State(Holder):
    transient = frozenset("output loading started advised bodies call executing assigned trail call_at_home".split())
    is_state = True
    output: Output

    def __init__(self) -> None:
        self.frames = [Frame(variables=Names())]
        self.globals = self.frames[0].variables
        self.ring: Ring | None = None
        self.local: Table = self.globals
        self.local_of_ring: Table = {}
        self.last: Value = None
        self.last_attributed: Attributed | None = None  # It counts while its value is `last`.
        self.options = frozenset(options.AT_START)
        self.printlevel = self.echo = self.degree_bound = self.multiplicity_bound = 0
        self.traces_calls = False
        self.page_width = 80
        self.local_basis: Value = None  # The last result of `std`, if its ordering is local.
        self.ticks = 1  # Of the timers, in a second.
        self.packages = {"Top": Package("Top", "", self.globals), "Standard": Package("Standard", "standard.lib")}
        self.struct_types: dict[str, StructType] = {}
        self.installed: dict[tuple[str, str, int], Proc] = {}  # By a struct's type, an operation and its arity.
        self.semaphores: dict[int, int] = {}
        self.databases: dict[str, dict[str, str]] = {}
        self.origin_of_databases: frozenset[str] = frozenset()
        self.database_positions: dict[str, int] = {}  # Of the key that each gives next.
        self.libraries = {"standard.lib"}
        self.absent_modules: set[str] = set()  # The compiled ones that libraries have asked for.
        self.loading: set[Path] = set()
        self.executing = 0
        self.seed, self.random = 0, Random(0)
        self.started = process_time(), monotonic()
        self.advised: set[str] = set()
        self.failures: tuple[Failure, ...] = ()
        self.assigned: set[str] = set()  # What a failing assignment to several variables has set before it failed.
        self.bodies: dict[Proc, Code] = {}
        self.call: Call | None = None  # Of the built-in that is running, which may want to name an argument.
        self.trail: Trail | None = None
        self.origin_of_last: frozenset[str] = frozenset()
        self.student = ""
        self.call_at_home: Callable[[Place, Proc, list[Value]], Value] | None = None  # It is set by grading.

    @property
    def depth(self) -> int:
        return len(self.frames) - 1

    def basering(self, what: str = "this") -> Ring:
        if self.ring is None:
            raise NoRing(what)
        return self.ring

    def algebra(self, what: str = "this") -> PolynomialRing:
        return self.basering(what).algebra

    def quotient_ring(self, ring: Ring | None = None) -> QuotientRing:
        ring = ring or self.basering()
        return QuotientRing(ring.algebra, ring.relations, self.has_option("proof"))

    def set_ring(self, ring: Ring | None) -> None:
        """Also to be called when the frame has changed."""
        if ring is not self.ring and ring_of(self.last):
            self.last = None
        frame = self.frames[-1]
        self.ring, self.local = ring, frame.variables
        if ring is None:
            self.local_of_ring = {}
        else:
            self.local_of_ring = frame.by_ring.setdefault(ring, {}) if frame.proc else ring.variables

    def find(self, name: str) -> Variable | None:
        """Local names come first, then the variables of a local ring, then global names."""
        if variable := self.local_of_ring.get(name) or self.local.get(name):
            if self.trail and self.local is self.globals:
                self.trail.touch(variable)
            return variable
        if (variable := self._find_outside(name)) and self.trail:
            self.trail.read(variable)
        return variable

    def is_visible(self, name: str) -> bool:
        """Unlike `find`, this does not count as a use of the variable."""
        return self.is_local(name) or self._find_outside(name) is not None

    def _find_outside(self, name: str) -> Variable | None:
        ring, proc = self.ring, self.frames[-1].proc
        if "::" in name:
            return self._find_in_package(name)
        if proc is None or (ring and ring.depth == self.depth and name in ring.names):
            return None
        if proc.package and name in proc.package.variables:
            return proc.package.variables[name]
        return (ring.variables.get(name) if ring else None) or self.globals.get(name)

    @property
    def package(self) -> Package | None:
        """That of the running procedure."""
        proc = self.frames[-1].proc
        return proc.package if proc else None

    def package_of(self, qualified: str) -> Package | None:
        """The package that a name such as P::n belongs to."""
        name = qualified.partition("::")[0]
        if name == "Current":
            return self.package or self.packages["Top"]
        variable = self.local.get(name) or self.globals.get(name)
        is_package = variable and variable.type_name == "package"
        return variable.value if variable and is_package else self.packages.get(name)

    def _find_in_package(self, qualified: str) -> Variable | None:
        """What needs a ring is kept by that ring, whatever its package."""
        package, name = self.package_of(qualified), qualified.partition("::")[2]
        variable = package.variables.get(name) if package else None
        if variable and isinstance(variable.value, Proc) and variable.value.static and not self.depth:
            raise UnknownName(f"`{qualified}` is static: only a procedure can call it.")
        return variable or (self.ring.variables.get(name) if self.ring and package else None)

    def referred_to(self, reference: Reference) -> Variable:
        """Its variable, which must still exist, and may be a caller's."""
        if (variable := reference.variable) is None:
            raise BadValue(f"this `{reference.kind}` has not been given a value.")
        if ring_of(variable.value) not in (None, self.ring and self.ring.algebra):
            raise BadValue(f"this `{reference.kind}` stands for a value of another ring.", "Go back with `setring`.")
        local = (table for frame in self.frames for table in (frame.variables, *frame.by_ring.values()))
        tables = chain(self.tables(), local, (package.variables for package in self.packages.values()))
        name = reference.name.rpartition("::")[2]
        if not reference.is_shared and not any(table.get(name) is variable for table in tables):
            raise UnknownName(f"this `reference` stands for `{name}`, which no longer exists.")
        if self.trail:
            self.trail.runs_other_text = True
            self.trail.read(variable)
        return variable

    def note_text(self, text: str) -> None:
        """Tell the trail that a procedure's body or a string is about to run."""
        if self.trail:
            self.trail.runs_other_text = True
            self.trail.uses.add(COMPUTED)
            self.note_words(text)

    def note_words(self, text: str) -> None:
        """Tell the trail of what compiled code uses without `apply` and `find`.

        That is the reserved built-ins and the operators, and at the top level the variables. Those of another ring are
        reached through its name, or through a map from it.
        """
        if not (trail := self.trail):
            return
        words = words_in(text)
        trail.uses.update(word for word in words if word in RESERVED or word in _SIGNS)
        if "_" in words:
            trail.uses |= self.origin_of_last
        tables = [] if self.depth else [self.local_of_ring, self.globals]
        for table in tables:
            for variable in [table[word] for word in words if word in table]:
                trail.read(variable)
                held = None if variable.draft else variable.value
                if isinstance(held, Map) and held.source in self.globals:
                    held = self.globals[held.source].value
                if isinstance(held, Ring) and not any(held.variables is known for known in tables):
                    tables.append(held.variables)

    def note_reading(self, name: str) -> None:
        """Tell the trail of a name that does not stand in the text."""
        if self.trail and not self.depth and (variable := self.find(name)):
            self.trail.read(variable)

    def tables(self) -> Iterator[Table]:
        """The tables of variables that can be seen, the local ones first."""
        yield from (self.local_of_ring, self.local)
        if self.depth:
            yield self.package.variables if self.package else {}
            yield from (self.ring.variables if self.ring else {}, self.globals)

    def table_of(self, name: str) -> Table:
        for table in self.tables():
            if name in table:
                return table
        raise UnknownName(f"`{name}` is not defined.")

    def is_local(self, name: str) -> bool:
        return name in self.local or name in self.local_of_ring

    def check_declarable(self, name: str, type_name: str, place: Place) -> None:
        """Warn of a second declaration, and refuse one of another type.

        A later cell declares freely: otherwise running a cell again would change its output.
        """
        if name in RESERVED or name in KEYWORDS or name in ("basering", "_"):
            raise NameInUse(f"`{name}` is a reserved word of the language.", "Choose another name.")
        old = self.local.get(name) or self.local_of_ring.get(name)
        if old is None or (not self.depth and not place.source.name and old.declared.source is not place.source):
            return
        if type_name not in (old.type_name, "def") and old.type_name != "def":
            raise NameInUse(
                f"`{name}` is {a_type(old.type_name)} already.", f"Choose another name, or first: kill {name};"
            )
        if "redefine" in self.options:
            line = place.source.text.split("\n")[place.line - 1]
            where = f" {place.source.name}:{place.line}" if place.source.name else ""
            self.output.warn(f"// ** redefining {name} ({line[-79:]}){where}")

    def declare(self, name: str, variable: Variable) -> None:
        if "::" in name:
            self.put_in_package(name, variable)
            return
        self.local.pop(name, None)
        self.local_of_ring.pop(name, None)
        (self.local_of_ring if ring_of(variable.value) else self.local)[name] = variable
        if self.trail and self.local is self.globals:
            self.trail.touch(variable, is_new=True)

    def put_in_package(self, qualified: str, variable: Variable) -> None:
        package_name, _, name = qualified.partition("::")
        if (package := self.package_of(qualified)) is None:
            raise UnknownName(f"there is no package `{package_name}`.", f"Declare it first: package {package_name};")
        (self.ring.variables if self.ring and ring_of(variable.value) else package.variables)[name] = variable
        if self.trail:
            self.trail.touch(variable, is_new=True)
        if isinstance(variable.value, Ring):
            variable.value.depth = 0

    def rehome(self, name: str, needs_ring: bool) -> None:
        """Move a list or a `def` into the basering or out of it, as its new value asks."""
        plain, of_ring = [self.local], [self.local_of_ring]
        if not self.is_local(name):
            plain = [self.package.variables, self.globals] if self.package else [self.globals]
            of_ring = [self.ring.variables if self.ring else {}]
        old, new = (plain, of_ring) if needs_ring else (of_ring, plain)
        if variable := next((table[name] for table in old if name in table), None):
            self._remove(name, variable, old)
            new[0][name] = variable
            for table in new[1:]:
                table.setdefault(name, variable)

    def _remove(self, name: str, variable: Variable, tables: list[Table]) -> None:
        """What a library has exported stands both in its package and among the global names."""
        if not (self.depth and (tables[0] is self.local or tables[0] is self.local_of_ring)):
            tables = [*tables, self.globals, *(package.variables for package in self.packages.values())]
        for table in tables:
            if table.get(name) is variable:
                del table[name]

    def export(self, name: str, package: Package | None = None) -> None:
        """Make a local variable a global one. Given a package, it goes there, and replaces no name outside."""
        table = self.table_of(name)
        if not self.depth or not self.is_local(name):
            self.output.warn(f"// ** `{name}` is already global")
            return
        variable = table.pop(name)
        if package and table is self.local:
            earlier = package.variables.get(name)
            self.put_in_package(f"{package.name}::{name}", variable)
            if self.globals.get(name, earlier) is earlier:
                self.globals[name] = variable
            return
        homes = [self.globals, self.ring.variables if self.ring else {}]
        if any([home.pop(name, None) for home in homes]) and "redefine" in self.options:  # noqa: C419
            self.output.warn(f"// ** redefining {name}")
        homes[table is self.local_of_ring][name] = variable
        if self.trail:
            self.trail.touch(variable, is_new=True)
        if isinstance(variable.value, Ring):
            variable.value.depth = 0

    def kill(self, name: str) -> None:
        if (
            name in self.packages
            and self.packages[name].library not in self.libraries
            and name != "Top"
            and not self.find(name)
        ):
            del self.packages[name]
            return
        if not self.find(name) and any(failure.name == name for failure in self.failures):
            return  # There is only the warning to end, which the statement does.
        if "::" in name and (package := self.package_of(name)) and self.find(name):
            name = name.partition("::")[2]
            table = package.variables if name in package.variables else self.basering().variables
        else:
            table = self.table_of(name)
        value = table[name].value
        self._remove(name, table[name], [table])
        if isinstance(value, Ring) and value is self.ring and not self.name_of_ring(value):
            lists = (each.value for table in self.tables() for each in table.values() if each.type_name == "list")
            if not (self.depth and any(_holds(each, value) for each in lists)):
                self.set_ring(None)

    def _holder_of(self, ring: Ring) -> tuple[str, Variable | None]:
        tables = (*(frame.variables for frame in self.frames[::-1]), *(p.variables for p in self.packages.values()))
        variables = (each for table in tables for each in table.items())
        return next(((name, v) for name, v in variables if v.type_name == "ring" and v.value is ring), ("", None))

    def name_of_ring(self, ring: Ring) -> str:
        return self._holder_of(ring)[0]

    def variable_of_ring(self, ring: Ring | None) -> Variable | None:
        """It may be a caller's."""
        variable = self._holder_of(ring)[1] if ring else None
        if variable and self.trail and variable.origin:
            self.trail.read(variable)
        return variable

    def _keeper_of(self, option: str) -> Ring | State:
        return self.ring if self.ring and option in options.PER_RING else self

    def has_option(self, name: str) -> bool:
        return name in self._keeper_of(name).options

    def set_option(self, name: str, on: bool) -> None:
        keeper = self._keeper_of(name)
        keeper.options = keeper.options | {name} if on else keeper.options - {name}

    def refuse_if_compiled(self, name: str) -> None:
        """For a function or a type that is unknown."""
        if self.absent_modules:
            modules = ", ".join(sorted(self.absent_modules))
            raise NotSupported(f"`{name}` is not defined, and compiled modules are not supported: {modules}.")

    def comment(self, text: str) -> None:
        """A library's remark on its result. `printlevel = -1` silences it, as a procedure does by default."""
        if self.printlevel >= self.depth:
            self.output.write(text + "\n")

    def advise(self, place: Place, text: str) -> None:
        """Say once in a cell or script that something probably does not mean what it seems to."""
        line = f"// ** {place}: {text}"
        if line not in self.advised:
            self.advised.add(line)
            self.output.advise(line)
