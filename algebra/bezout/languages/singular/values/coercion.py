"""What a variable of each type makes of the values that it is given."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from bezout import limits
from bezout.categories import Ring as AnyRing
from bezout.domains import QQ, ZZ
from bezout.errors import BadValue, NotSupported, Place, Source, WrongType
from bezout.homology.complexes import ListedResolution
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.runtime.dispatch import followed, invoke
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import COMPILED_TYPES
from bezout.languages.singular.values.conversions import converted
from bezout.languages.singular.values.entries import CONTAINERS
from bezout.languages.singular.values.entries import entries as entries_of
from bezout.languages.singular.values.types import (
    REFERENCES,
    RING_TYPES,
    SCALARS,
    TYPES,
    BigInt,
    BigIntMat,
    Coefficients,
    Database,
    IntMat,
    IntVec,
    List,
    Map,
    Proc,
    Reference,
    Resolution,
    Screen,
    SolutionRing,
    SparseMatrix,
    Struct,
    Value,
    Variable,
    a_type,
    as_saturated,
    bare,
    type_name,
)
from bezout.linear import Matrix
from bezout.polynomials import Polynomial


def default(state: State, kind: str, shape: Sequence[int] = ()) -> Value:
    """The value of a variable that is declared without one."""
    if TYPES[kind] in RING_TYPES:
        state.basering(f"`{kind}`")
    match kind:
        case "int":
            return 0
        case "poly":
            return state.algebra().zero
        case "matrix" | "intmat" | "bigintmat":
            height, width = shape or (1, 1)
            ring: AnyRing[Any] = state.algebra() if kind == "matrix" else ZZ
            zeros = filled(ring, [], height, width)
            return zeros if kind == "matrix" else TYPES[kind](zeros)
        case "smatrix":
            return coerced(state, kind, [default(state, "matrix", shape)])
        case "cring":
            return Coefficients(QQ)
        case "string" | "proc" | "link":
            return coerced(state, kind, [""])
        case "list":
            return List([])
        case "bigintvec":
            return TYPES[kind]([])
        case "def":
            return None
        case "map":
            return Map(state.name_of_ring(state.basering()), coerced(state, "ideal", [0]))
        case "resolution":
            return coerced(state, kind, [List([coerced(state, "ideal", [0])])])
    return coerced(state, kind, [0])


def coerced(state: State, kind: str, values: Sequence[Value], old: Value = None) -> Value:
    """The new value of a variable of this type. A matrix that is given entries keeps the shape of the `old` one.

    A single value, and each one for a list, may be `Attributed`.
    """
    single = bare(values[0]) if len(values) == 1 else ()
    if kind != "list" and len(values) == 1:
        values = [single]
    if isinstance(single, SolutionRing):
        single = single.settled()
        if kind == "list":
            state.set_ring(single)
            return single.variables["SOL"].value
    if kind in REFERENCES and kind not in state.struct_types:
        return _as_reference(state, kind, values)
    if type(single) is Reference and kind not in ("def", "list"):
        values = [single := followed(state, single)]
    if kind in state.struct_types or (kind not in TYPES and kind != "working"):
        return _as_struct(state, kind, values)
    if kind in ("ideal", "module") and len(values) == 1:
        values = [single := as_saturated(single)]
    if type(single) is TYPES.get(kind) or (kind in ("def", "working") and len(values) == 1):
        return single
    match kind, single:
        case "int", BigInt():
            return int(single)
        case "proc", str():
            return Proc("", [], Place(Source(single, "proc"), 0, len(single)))
        case "list", Resolution():
            return single.as_list()
        case "resolution", List(items) if items:
            maps = [Module.of_ideal(m) if isinstance(m, Ideal) else coerced(state, "module", [m]) for m in items]
            if scalar := next((k for k, m in enumerate(maps) if k and m and type(items[k]) in SCALARS), 0):
                raise WrongType(
                    f"entry {scalar + 1} of this list is {a_type(type_name(items[scalar]))}, and no module."
                )
            ending = next((i for i, m in enumerate(maps) if not m), len(maps))
            for i in range(1, ending):
                m, wanted = maps[i], len(maps[i - 1].vectors)
                if m.rank > wanted:
                    raise BadValue(f"entry {i + 1} of this list has more rows than the one before it has columns.")
                maps[i] = m if m.rank == wanted else m.widened(wanted)
            free = ListedResolution(tuple(maps[:ending] or [maps[0].nonzero()]), ends=ending < len(maps))
            return Resolution(free, len(items), isinstance(items[0], Ideal), is_minimal=False)
        case "module", _ if len(values) > 1:
            first, *others = (coerced(state, "module", [value]) for value in values)
            return first.beside(*others)
        case "ideal", Module(rank=rank) if rank > 1:
            raise WrongType(f"a module of rank {rank} is not an ideal.", "Its entries are: ideal(M)")
        case "ideal", Module():
            return replace(single.ideal, shift=None)
        case "smatrix", _ if len(values) == 1:
            return SparseMatrix.holding(coerced(state, "module", values))
        case "bigintmat", IntMat():
            return BigIntMat(single.matrix)
        case "bigintmat", _:
            return BigIntMat(coerced(state, "intmat", values, old).matrix)
        case "intmat", BigIntMat():
            return IntMat(single.matrix)
        case "matrix", Module():
            return converted(state, single, Matrix)
        case "list", _:
            return List(list(values) if single is not None else [])
        case "string", _ if all(isinstance(value, str) for value in values):
            return "".join(values)
        case (("intvec" | "bigintvec"), _):
            return TYPES[kind](integer_entries(values))
        case "link", Database():
            return single
        case "link", str() if found := re.fullmatch(r"\s*DBM\s*:(rw|r|w|)\s+(\S+)\s*", single):
            return Database(found[2], found[1] or "r")
        case "link", str():
            if not re.fullmatch(r"\s*(ASCII)?(:[rwa]?)?\s*", single):
                raise NotSupported("a `link` to a file or a program is not supported.", 'The link "" is the screen.')
            return Screen()
        case "ideal", _:
            return Ideal.of(state.algebra("`ideal`"), polynomial_entries(state, values))
        case "intmat", IntVec():
            return converted(state, single, IntMat)
        case "intmat", _:
            entries = list(map(BigInt, integer_entries(values)))
            old = old.matrix if old else filled(ZZ, [], len(entries), 1)
            return IntMat(filled(ZZ, entries + old.entries[len(entries) :], old.height, old.width))
        case "matrix", _ if old is not None and not isinstance(single, IntMat | IntVec):
            return filled(old.ring, polynomial_entries(state, values), old.height, old.width)
    if len(values) != 1:
        raise WrongType(f"{a_type(kind)} holds one value, and here are {len(values)}.")
    result = converted(state, single, TYPES[kind])
    if result is None:
        remedy = (
            f"Convert it first: {kind}(...)"
            if kind in ("int", "bigint", "number", "string") and single is not None
            else ""
        )
        raise WrongType(f"{a_type(kind)} is wanted, and this is {a_type(type_name(single))}.", remedy)
    return result


def _as_reference(state: State, kind: str, values: Sequence[Value]) -> Reference:
    value = coerced(state, "def", values)
    if isinstance(value, Reference) and kind in (value.kind, "reference"):
        return value
    if kind == "reference":
        raise WrongType("a `reference` stands for a variable, or for an entry of one.")
    return Reference(kind, Variable("def", followed(state, value), Place(Source(""), 0, 0)))


def _as_struct(state: State, kind: str, values: Sequence[Value]) -> Value:
    match values:
        case [Struct(given) as struct] if kind in (given.name, *given.ancestors):
            return struct
        case [Struct(given) as struct, *_] if kind == given.name and (kind, "=", 1) in state.installed:
            return struct  # The conversion is for values of other types only.
    if kind in COMPILED_TYPES and kind not in state.struct_types:
        raise NotSupported(f"the type `{kind}`, of a compiled module, is not supported.")
    if proc := state.installed.get((kind, "=", 1)):
        values = [bare(invoke(state, proc, values))]
        if type_name(values[0]) == kind:
            return values[0]
    found = " and ".join(a_type(type_name(value)) for value in values[:3])
    raise WrongType(f"{a_type(kind)} is wanted, and this is {found}.", "Its members are assigned one by one.")


def integer_entries(values: Sequence[Value]) -> list[int]:
    entries: list[int] = []
    for value in values:
        if not isinstance(value, int | BigInt | IntVec | IntMat):
            raise WrongType(f"the entries must be integers, and one is {a_type(type_name(value))}.")
        entries += (
            value.items if isinstance(value, IntVec) else value.entries if isinstance(value, IntMat) else [int(value)]
        )
        limits.check_entries(len(entries))
    return entries


def polynomial_entries(state: State, values: Sequence[Value]) -> list[Polynomial]:
    entries: list[Polynomial] = []
    for value in map(as_saturated, values):
        if isinstance(value, (*CONTAINERS, Map)):
            entries += entries_of(value.images if isinstance(value, Map) else value) or [value.ring.zero]
            limits.check_entries(len(entries))
        elif isinstance(value, IntVec | IntMat):
            entries += map(state.algebra("`poly`").from_int, integer_entries([value]))
        else:
            entries.append(coerced(state, "poly", [value]))
    return entries


def filled(ring: AnyRing[Any], entries: Sequence[Any], height: int, width: int) -> Matrix[Any]:
    """A matrix that takes the entries row by row, as many as fit, and zeros after them."""
    if height < 0 or width < 0:
        raise BadValue(f"a matrix cannot be {height} x {width}.")
    if not height:
        return Matrix(ring, (), width)
    limits.check_entries(height * width)
    padded = [*entries, *[ring.zero] * (height * width - len(entries))]
    return Matrix.of(ring, (padded[i * width : (i + 1) * width] for i in range(height)))
