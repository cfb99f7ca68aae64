"""Symbols with subscripts and other scripts, and new symbols."""

from __future__ import annotations

from collections.abc import Sequence
from string import ascii_uppercase

from bezout.errors import BadValue
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Type
from bezout.layout.scripts import KINDS, is_scripted, scripted_name, scripts_of

_SCRIPTS = f"Record({', '.join(f'{kind}: List OutputForm' for kind in KINDS)})"


@builtin("script", "(Symbol, List List OutputForm) -> Symbol", example="script(x, [[1], [2]])")
@builtin("script", f"(Symbol, {_SCRIPTS}) -> Symbol")
def with_scripts(x: str, scripts: Sequence[Sequence[str]]) -> str:
    """With these subscripts, superscripts, left superscripts, left subscripts and arguments."""
    if is_scripted(x):
        raise BadValue("this symbol has scripts already.")
    if len(scripts) > len(KINDS):
        raise BadValue(f"there are only {len(KINDS)} kinds of scripts.")
    return scripted_name(x, scripts)


@builtin("subscript", "(Symbol, List OutputForm) -> Symbol", example="subscript(x, [1, 2]); x[1] + x[2]")
def with_subscripts(x: str, scripts: Sequence[str]) -> str:
    """The symbol x[i, j]."""
    return with_scripts(x, [scripts])


@builtin("superscript", "(Symbol, List OutputForm) -> Symbol", example="superscript(x, [2])")
def with_superscripts(x: str, scripts: Sequence[str]) -> str:
    """A symbol with upper indices. They are no exponents."""
    return with_scripts(x, [[], scripts])


@builtin("argscript", "(Symbol, List OutputForm) -> Symbol", example="argscript(f, [x, y])")
def with_arguments(x: str, scripts: Sequence[str]) -> str:
    """A symbol that is written like a call."""
    return with_scripts(x, [[], [], [], [], scripts])


@builtin("scripts", f"Symbol -> {_SCRIPTS}", example="scripts(x[1])")
def scripts(x: str) -> list[list[str]]:
    """The scripts of a symbol, by their places."""
    return scripts_of(x)[1]


@builtin("scripted?", "Symbol -> Boolean", example="scripted?(x[1])")
def has_scripts(x: str) -> bool:
    """Whether the symbol has scripts."""
    return is_scripted(x)


@builtin("name", "Symbol -> Symbol", example="name(x[1])")
def without_scripts(x: str) -> str:
    """The symbol without its scripts."""
    return scripts_of(x)[0]


def _count(run: Evaluator, key: str) -> int:
    """How often a new symbol of this kind was made before."""
    n = run.state.settings.get(key, 0)
    run.state.settings[key] = n + 1
    return n


@builtin("new", "() -> Symbol")
def new_symbol(run: Evaluator, target: Type | None) -> str:
    """A symbol that `new` has not given before: %A, %B, ..."""
    if target not in (None, c.SYMBOL):
        raise BadValue(f"`new()` makes a symbol, and no value of type {target}.")
    rounds, letter = divmod(_count(run, "new %"), len(ascii_uppercase))
    return "%" + ascii_uppercase[letter] * (rounds + 1)


@builtin("new", "Symbol -> Symbol")
@builtin("new", "String -> Symbol")
def new_symbol_like(run: Evaluator, x: str) -> str:
    """For x, the next of %x0, %x1, ..."""
    base, groups = scripts_of(x)
    return scripted_name(f"%{base}{_count(run, f'new %{base}')}", groups)
