"""`LIB`: Bezout's own implementations of Singular's libraries, and the libraries that users write."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from bezout.errors import BadSyntax, BezoutError, Place
from bezout.languages.files import UnreadableFile, find_file, library_folders, read_source
from bezout.languages.singular import syntax
from bezout.languages.singular.libraries import SUPPLIED as SUPPLIED
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.parser import Parser
from bezout.languages.singular.values.types import Package, Proc, Value, Variable

Caller = Callable[[State, Proc, list[Value], Place], Value]
"""What runs a procedure, as a library's `mod_init` needs."""


def import_supplied(*names: str) -> None:
    """Declare the procedures of these libraries. A session sees them only once it has loaded the library."""
    for name in names:
        import_module(f"bezout.languages.singular.libraries.{name}")


def package_name(library: str) -> str:
    stem = Path(library).name.removesuffix(".lib")
    return stem[:1].upper() + stem[1:]


def load(state: State, name: str, place: Place, call: Caller, is_open: bool = True) -> None:
    """A user's file of this name comes first, as in Singular; but never one of Singular's own, which need all of it."""
    stem = name.removesuffix(".lib")
    if stem in SUPPLIED:
        import_supplied(*SUPPLIED[stem])
        for library in SUPPLIED[stem]:
            state.packages.setdefault(package_name(library), Package(package_name(library), f"{library}.lib"))
            state.libraries.add(f"{library}.lib")
        return
    file_name = f"{stem}.lib"
    path = find_file(file_name, [place.source.folder, Path.cwd(), *library_folders()])
    if path is None:
        raise UnreadableFile(
            f'"{file_name}" is neither in this folder or on SINGULARPATH, nor a library that Bezout supports.',
            f"Bezout supplies: {', '.join(f'{known}.lib' for known in sorted(SUPPLIED))}",
        )
    if path.resolve() not in state.loading:
        state.loading.add(path.resolve())
        try:
            _read_library(state, path, call, is_open)
        except BezoutError as error:
            error.callers.append(place)
            raise
        finally:
            state.loading.discard(path.resolve())


def _read_library(state: State, path: Path, call: Caller, is_open: bool) -> None:
    """It is read afresh each time, so that a notebook sees the changes made to it."""
    source = read_source(path)
    package = Package(package_name(path.name), path.name)
    for node in Parser(Place(source, 0, len(source.text)), state.struct_types):
        match node:
            case syntax.ProcDefinition(place, name):
                proc = Proc(name, node.parameters, node.body, node.help, node.example, package, node.static)
                package.variables[name] = Variable("proc", proc, place)
            case syntax.Command(place, "LIB", [syntax.Literal(text=other)]):
                try:
                    load(state, other, place, call)
                except BezoutError as error:
                    raise error.at(place) from None
            case syntax.Assignment(_, [syntax.Name(text=key)], [syntax.Literal(text=text)]) if key in _HEADER:
                package.header[key] = text
            case _:
                raise BadSyntax("a library holds only its header, `LIB` lines and procedures.", place=node.place)
    state.packages[package.name] = package
    for name, variable in package.variables.items():
        if is_open and not variable.value.static:
            state.globals[name] = Variable("proc", variable.value, variable.declared)
    if start := package.variables.get("mod_init"):
        call(state, start.value, [], start.declared)


_HEADER = ("version", "category", "info")
