"""Packages that a script declares, and moving names between packages."""

from __future__ import annotations

from contextlib import suppress

from bezout.errors import BadValue, NotSupported, UnknownName
from bezout.languages.files import UnreadableFile
from bezout.languages.singular import syntax
from bezout.languages.singular.runtime.calls import counted_arguments, special_form
from bezout.languages.singular.runtime.dispatch import builtin, builtin_named
from bezout.languages.singular.runtime.expressions import expression
from bezout.languages.singular.runtime.loading import load
from bezout.languages.singular.runtime.spelling import spelt
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.types import Code, Package, Variable, ring_of


def declare_packages(state: State, names: list[str], node: syntax.Declaration) -> None:
    for name in names:
        if not name[0].isupper() or not name.isalnum():
            raise BadValue("the name of a package starts with a capital, and has only letters and digits.")
        state.check_declarable(name, "package", node.place)
        state.packages.setdefault(name, Package(name, ""))


def _package(node: syntax.Expression, state: State) -> Package:
    found: Package = coerced(state, "package", [expression(node, state)()])
    return found


@special_form("exportto")
def _exportto(node: syntax.Call, state: State) -> Code:
    target, name = counted_arguments(node, 2)
    spelling = spelt(name, state)

    def run() -> None:
        package = _package(target, state)
        for each in spelling():
            table = state.table_of(each)
            if state.is_local(each) and (package.name == "Top" or ring_of(table[each].value)):
                state.export(each)
            elif table is package.variables:
                state.output.warn(f"// ** `{each}` is already global")
            else:
                state.put_in_package(f"{package.name}::{each}", table.pop(each))

    return run


@special_form("importfrom")
def _importfrom(node: syntax.Call, state: State) -> Code:
    source, name = counted_arguments(node, 2)
    spelling = spelt(name, state)

    def run() -> None:
        package = _package(source, state)
        for each in spelling():
            if variable := state.find(f"{package.name}::{each}"):
                if not ring_of(variable.value):
                    state.put_in_package(f"Current::{each}", Variable(variable.type_name, variable.value, node.place))
            elif not (package.library and builtin_named(state, each)):
                raise UnknownName(f"there is no `{each}` in the package `{package.name}`.")

    return run


@builtin("load", example='load("general.lib"); General::factorial(5);')
def load_package(state: State, library: str, how: str = "") -> None:
    """As `LIB`; but without "with", the procedures of your own library are known only as Package::name."""
    if how == "try":
        with suppress(UnreadableFile, NotSupported):
            load_package(state, library, "with")
        return
    if how not in ("", "with"):
        raise NotSupported(f'`load` with "{how[:30]}" is not supported.')
    assert state.call
    load(state, library, state.call.place, is_open=bool(how))
