"""What `listvar` and `type` print."""

from __future__ import annotations

from itertools import islice

from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.printing.texts import display_text, string_text
from bezout.languages.singular.runtime.state import State, Table
from bezout.languages.singular.values.types import (
    BigIntMat,
    BigIntVec,
    IntMat,
    IntVec,
    List,
    Map,
    Package,
    Proc,
    Ring,
    SparseMatrix,
    Value,
    type_name,
)
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial

_LONGEST_STRING = 20


def _summary(state: State, name: str, value: Value) -> str:
    kind = type_name(value)
    match value:
        case None:
            return "def"
        case int():
            return f"int {string_text(state, value)[:_LONGEST_STRING]}"
        case str():
            start = value.partition("\n")[0][:_LONGEST_STRING]
            return f"string {start}" + f"..., {len(value)} char(s)" * (start != value)
        case BigIntMat() | BigIntVec():
            pass
        case IntVec(items):
            return f"intvec ({len(items)})"
        case IntMat(matrix) | (Matrix() as matrix):
            return f"{kind} {matrix.height} x {matrix.width}"
        case SparseMatrix():
            return f"smatrix {value.rank} x {len(value.vectors)}"
        case List(items):
            return f"list, size: {len(items)}"
        case Ideal(generators=generators) | Module(vectors=generators):
            rank = f", rk {value.rank}" if isinstance(value, Module) else ""
            return f"{kind}{' (SB)' * (value.is_basis or len(generators) == 1)}{rank}, {len(generators)} generator(s)"
        case Map(source):
            return f"map from {source}"
        case Ring() if value is state.ring:
            return "*ring" if name == state.name_of_ring(value) else "ring(*)"
        case Proc(package=Package(library=library)):
            return f"proc from {library}" + " (static)" * value.static
        case Package(name):
            return f"package {name} ({value.origin})"
    return kind


def _first_terms(state: State, f: Polynomial | Vector) -> str:
    ring = f.ring
    if isinstance(f, Vector):
        count = sum(map(len, f.entries))
        terms = [(i, ring.from_terms([(a, c)])) for i, a, c in islice(f.terms(), 2)]
        start: Value = Vector.of(ring, [ring.sum(g for i, g in terms if i == k) for k in range(f.height)])
    else:
        count, start = len(f), ring.from_terms(islice(f.terms(), 2))
    return f"{string_text(state, start)}{'+...' * (count > 2)}, {count} monomial(s)" if count else "NULL"


def line(state: State, name: str, value: Value, depth: int = 0, margin: str = "") -> str:
    return f"// {margin}{name:<30} [{depth}]  {_summary(state, name.removeprefix('::'), value)}\n"


def _ring_lines(state: State, ring: Ring, kind: str = "", margin: str = "") -> str:
    local = state.frames[-1].by_ring.get(ring, {}) if state.depth else {}
    return _lines(state, local, state.depth, kind, margin) + _lines(state, ring.variables, 0, kind, margin)


def _lines(state: State, table: Table, depth: int, kind: str = "", margin: str = "") -> str:
    """The newest first. Without a kind, procedures are left out and the basering is followed by its own names; with
    the kind "all", every ring is."""
    text = ""
    for name, variable in reversed(table.items()):
        value = variable.value
        if variable.type_name == kind or (kind in ("", "all") and variable.type_name != "proc"):
            text += line(state, name, value, depth, margin)
            if isinstance(value, Ring) and (kind == "all" or (not kind and value is state.ring)):
                text += _ring_lines(state, value, margin=" " * 5)
    return text


def visible_names(state: State, kind: str = "") -> str:
    """All that can be seen, or those of one type."""
    if kind == "package":
        return "".join(line(state, name, package) for name, package in reversed(state.packages.items()))
    text = _lines(state, state.local if state.depth else {}, state.depth, kind) + _lines(state, state.globals, 0, kind)
    return text + (_ring_lines(state, state.ring, kind) if kind not in ("", "all") and state.ring else "")


def names_of_package(state: State, package: Package, word: str) -> str:
    """All, those of the type that the word names, or the one that it is."""
    if variable := package.variables.get(word):
        return line(state, word, variable.value)
    return _lines(state, package.variables, 0, "" if word == "all" else word)


def names_inside(state: State, name: str, value: Value) -> str:
    name = state.name_of_ring(value) if name == "basering" else name
    text = line(state, name, value, state.depth if state.is_local(name) else 0)
    match value:
        case Polynomial() | Vector():
            return f"{text[:-1]} {_first_terms(state, value)}\n"
        case Package(variables=variables):
            for inner, variable in reversed(variables.items()):
                text += line(state, f"::{inner}", variable.value)
                if state.ring and variable.value is state.ring:
                    text += _ring_lines(state, state.ring, margin=" " * 5)
        case Ring():
            text += _ring_lines(state, value)
    return text


def typed_text(state: State, name: str, value: Value) -> str:
    match value:
        case BigIntMat() | SparseMatrix():
            detail = ""
        case IntMat(matrix) | (Matrix() as matrix):
            detail = f" {matrix.height} x {matrix.width}\n"
        case List(items):
            detail = f", size {len(items)}\n"
        case Module():
            detail = f", rk {value.rank}\n"
        case Map(source):
            detail = f" from {source}\n"
        case _:
            detail = "\n" * isinstance(value, Ideal | Ring | Proc)
    if name == "_" and isinstance(value, Ring | Package):
        name = value.name if isinstance(value, Package) else state.name_of_ring(value)
    return f"// {name} {type_name(value)} {detail}{display_text(state, name, value)}"
