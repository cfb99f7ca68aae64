"""`LIB`: Bezout's own implementations of Singular's libraries, and libraries in files."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from bezout.errors import BezoutError, NotSupported, Place
from bezout.languages.files import UnreadableFile, find_file, library_folders, read_source
from bezout.languages.singular.libraries import SUPPLIED as SUPPLIED
from bezout.languages.singular.libraries import YIELDING
from bezout.languages.singular.runtime.dispatch import builtin_named, invoke
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax import ProcDefinition
from bezout.languages.singular.syntax.library import Contents, contents_of
from bezout.languages.singular.values.types import Package, Proc, Variable


def import_supplied(*names: str) -> None:
    """Declare the procedures of these libraries. A session sees them only once it has loaded the library."""
    for name in names:
        import_module(f"bezout.languages.singular.libraries.{name}")


def package_name(library: str) -> str:
    stem = Path(library).name.removesuffix(".lib")
    return stem[:1].upper() + stem[1:]


def load(state: State, name: str, place: Place, is_open: bool = True) -> None:
    """A file is read afresh each time, so that a notebook sees the changes made to it."""
    _load(state, name, place, is_open, set())


def _load(state: State, name: str, place: Place, is_open: bool, seen: set[Path]) -> None:
    stem = name.removesuffix(".lib")
    is_own_file = stem in YIELDING and _is_own_file(f"{stem}.lib", place)
    if stem in SUPPLIED and not is_own_file:
        for library in (each for each in SUPPLIED[stem] if f"{each}.lib" not in state.libraries):
            module = import_module(f"bezout.languages.singular.libraries.{library}")
            state.packages.setdefault(package_name(library), Package(package_name(library), f"{library}.lib"))
            state.libraries.add(f"{library}.lib")
            if start := getattr(module, "start", None):
                start(state, place)
        state.libraries.update(["all.lib"] * (stem == "all"))  # Its installed file names further libraries.
        return
    if name.endswith(".so"):
        state.absent_modules.add(name)
        refusal = NotSupported(f'the compiled module "{name}" is not supported.', place=place)
        if not state.loading:
            raise refusal
        _go_on_without(state, refusal)
        return
    path = find_file(f"{stem}.lib", [place.source.folder, Path.cwd(), *library_folders()])
    if path is None:
        raise UnreadableFile(
            f'"{stem}.lib" is neither in this folder or on SINGULARPATH, nor a library that Bezout supports.',
            f"Bezout supplies: {', '.join(f'{known}.lib' for known in sorted(SUPPLIED))}",
        )
    if (real := path.resolve()) not in seen and real not in state.loading:
        is_wanted_anew = not (seen or state.depth)
        seen.add(real)
        state.loading.add(real)
        try:
            _read_library(state, path, is_open, is_wanted_anew, seen)
        except BezoutError as error:
            error.callers.append(place)
            raise
        finally:
            state.loading.discard(real)


def _is_own_file(name: str, place: Place) -> bool:
    """Whether there is such a file beside the script, or in a folder on the path that is not Singular's own."""
    folders = (folder for folder in (place.source.folder, Path.cwd(), *library_folders()) if folder)
    return any(find_file(name, [folder]) and not find_file("standard.lib", [folder]) for folder in folders)


def _read_library(state: State, path: Path, is_open: bool, is_wanted_anew: bool, seen: set[Path]) -> None:
    """One that is only needed by other code keeps its package, unless its text has changed."""
    source = read_source(path)
    contents = contents_of(source)
    if not (contents.procedures or contents.needs):
        state.output.advise(f"// ** {path.name} has no procedures.")
    for name, place in contents.needs.items():
        try:
            _load(state, name, place, True, seen)
        except BezoutError as error:
            raise error.at(place) from None
    package = state.packages.get(package_name(path.name))
    if is_new := is_wanted_anew or package is None or package.source != source:
        package = Package(package_name(path.name), path.name, header=contents.header, source=source)
        package.variables.update({name: _variable(node, package) for name, node in contents.procedures.items()})
        state.packages[package.name] = package
    assert package
    for name, node in contents.procedures.items():
        if is_open and not node.static and (is_new or name not in state.globals) and name in package.variables:
            state.globals[name] = Variable("proc", package.variables[name].value, node.place)
    if is_new and (start := package.variables.get("mod_init")):
        try:
            invoke(state, start.value, [])
        except NotSupported as error:
            _go_on_without(state, error)


def _go_on_without(state: State, error: NotSupported) -> None:
    assert error.place
    state.advise(error.place, f"{error.message} The rest of the library is loaded.")


def _variable(node: ProcDefinition, package: Package) -> Variable:
    proc = Proc(node.name, node.parameters, node.body, node.help, node.example, package, node.static)
    return Variable("proc", proc, node.place)


def _installed(library: str) -> Contents:
    """The contents of the file of this name on SINGULARPATH. They are empty if there is none that can be read."""
    try:
        path = find_file(library, library_folders())
        return contents_of(read_source(path)) if path else Contents()
    except BezoutError:
        return Contents()


def borrowed(state: State, library: str, name: str) -> Proc | None:
    """A procedure from the installed file of a library that Bezout supplies.

    It runs in a package with the file's other procedures, but for those that Bezout has.
    """
    procedures = _installed(library).procedures
    if name not in procedures:
        return None
    package = state.packages[package_name(library)]
    if package.source is None:
        package.source = procedures[name].place.source
        lacking = (node for node in procedures.values() if node.static or not builtin_named(state, node.name))
        package.variables.update({node.name: _variable(node, package) for node in lacking})
    proc: Proc = (package.variables.get(name) or _variable(procedures[name], package)).value
    return proc


def fetch_missing(state: State, qualified: str) -> bool:
    """Define a procedure that the installed files of the loaded libraries would have brought, if there is one."""
    (package, _, name), waiting = qualified.rpartition("::"), sorted(state.libraries)
    for library in waiting:
        contents = _installed(library)
        node = contents.procedures.get(name)
        if node and (package_name(library) == package if package else not node.static):
            own = dict(state.globals)  # Singular would have loaded the library before these were defined.
            load(state, library, node.place)
            state.globals.update({key: old for key, old in own.items() if state.globals.get(key) is not old})
            is_lacking = library in state.libraries and not builtin_named(state, name)
            if is_lacking and (proc := borrowed(state, library, name)) and not node.static:
                state.globals.setdefault(name, Variable("proc", proc, node.place))
            return bool(state.find(qualified) or builtin_named(state, qualified))
        waiting += [other for other in contents.needs if other not in waiting]
    return False
