"""What `listvar` and `type` print."""

from __future__ import annotations

from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.printing.texts import display_text, string_text
from bezout.languages.singular.runtime.state import State, Table
from bezout.languages.singular.values.types import IntMat, IntVec, List, Map, Package, Proc, Ring, Value, type_name
from bezout.linear import Matrix


def _summary(state: State, value: Value) -> str:
    kind = type_name(value)
    match value:
        case None:
            return "def"
        case int() | str():
            return f"{kind} {string_text(state, value).partition(chr(10))[0][:20]}"
        case IntVec(items):
            return f"intvec ({len(items)})"
        case IntMat(matrix) | (Matrix() as matrix):
            return f"{kind} {matrix.height} x {matrix.width}"
        case List(items):
            return f"list, size: {len(items)}"
        case Ideal(generators=generators):
            return f"ideal{' (SB)' * (value.is_basis or len(generators) == 1)}, {len(generators)} generator(s)"
        case Module(vectors=columns):
            return (
                f"module{' (SB)' * (value.is_basis or len(columns) == 1)}, rk {value.rank}, {len(columns)} generator(s)"
            )
        case Map(source):
            return f"map from {source}"
        case Ring():
            return "*" * (value is state.ring) + "ring"
        case Proc(package=Package(library=library)):
            return f"proc from {library}" + " (static)" * value.static
        case Package(name):
            return f"package {name} ({value.origin})"
    return kind


def line(state: State, name: str, value: Value, depth: int = 0, margin: str = "") -> str:
    return f"// {margin}{name:<30} [{depth}]  {_summary(state, value)}\n"


def _lines(state: State, table: Table, depth: int, kind: str = "", margin: str = "") -> str:
    """The newest first. Without a kind, procedures are left out and the basering is followed by its own names."""
    text = ""
    for name, variable in reversed(table.items()):
        if variable.type_name == kind or (not kind and variable.type_name != "proc"):
            text += line(state, name, variable.value, depth, margin)
            if not kind and state.ring and variable.value is state.ring:
                text += _lines(state, state.ring.variables, 0, margin=" " * 5)
    return text


def visible_names(state: State, kind: str = "") -> str:
    """All that can be seen, or those of one type."""
    if kind == "package":
        return "".join(line(state, name, package) for name, package in reversed(state.packages.items()))
    tables = [(state.local, state.depth), (state.local_of_ring, state.depth)] if state.depth else []
    tables += [(state.globals, 0), *([(state.ring.variables, 0)] if kind and state.ring else [])]
    return "".join(_lines(state, table, depth, kind) for table, depth in tables)


def names_of_package(state: State, package: Package, word: str) -> str:
    """All, those of the type that the word names, or the one that it is."""
    if variable := package.variables.get(word):
        return line(state, word, variable.value)
    return _lines(state, package.variables, 0, "" if word == "all" else word)


def names_inside(state: State, name: str, value: Value) -> str:
    text = line(state, name, value)
    if isinstance(value, Package):
        return text + "".join(line(state, f"::{inner}", v.value) for inner, v in reversed(value.variables.items()))
    return text + (_lines(state, value.variables, 0) if isinstance(value, Ring) else "")


def typed_text(state: State, name: str, value: Value) -> str:
    text, kind = display_text(state, name, value), type_name(value)
    if isinstance(value, Matrix | IntMat):
        matrix = value.matrix if isinstance(value, IntMat) else value
        return f"// {name} {kind}  {matrix.height} x {matrix.width}\n{text}"
    if isinstance(value, List):
        return f"// {name} list , size {len(value.items)}\n{text}"
    return f"// {name} {kind} " + "\n" * isinstance(value, Ideal | Module | Ring | Map) + text
