"""The system commands, which start a line with `)`. As in FriCAS, their words may be cut short."""

from __future__ import annotations

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from bezout.categories import ATTRIBUTES
from bezout.categories.hierarchy import CATEGORIES
from bezout.errors import BadSyntax, BadValue, NotSupported, Place, Source
from bezout.languages.axiom.printing.help import explain, overview, wrapped
from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout.languages.axiom.runtime.state import UNBOUND, Binding
from bezout.languages.axiom.runtime.type_expressions import type_of
from bezout.languages.axiom.runtime.unknown import unknown_name
from bezout.languages.axiom.syntax.macros import expanded
from bezout.languages.axiom.syntax.parser import Parser
from bezout.languages.axiom.values import categories, settings
from bezout.languages.axiom.values.categories import Category, has
from bezout.languages.axiom.values.constructors import COLLECTIONS, TYPE
from bezout.languages.axiom.values.types import CONSTRUCTORS, Type
from bezout.languages.files import find_file, read_source

if TYPE_CHECKING:
    from bezout.languages.axiom.runtime.evaluator import Evaluator


class Quit(Exception):
    """The rest of the script is not to be run."""


def run_command(run: Evaluator, place: Place, read: Callable[[Source], None]) -> None:
    word, *rest = place.text[1:].partition(" --")[0].split()
    match _spelt_out(word, "clear read set show display help what quit compile abbreviation library fin"):
        case "clear":
            _clear(run, rest)
        case "read":
            read(read_source(_path(rest, place.source.folder, ".input")))
        case "set":
            _set(run, rest)
        case "show":
            run.output.write(_show(run, " ".join(rest)) + "\n")
        case "display":
            run.output.write(_display(run, rest) + "\n")
        case "what":
            run.output.write(_what(run, rest) + "\n")
        case "help":
            run.output.write(_help(run, rest[-1] if rest else "") + "\n")
        case "quit" | "fin":
            raise Quit
        case "compile":
            _compile(run, read_source(_path(rest, place.source.folder, ".spad")), read)
        case "abbreviation" if len(rest) == 2 and _spelt_out(rest[0], "query"):
            run.output.write(_help(run, rest[1]) + "\n")
        case "abbreviation":
            if len(rest) != 3 or not _spelt_out(rest[0], "category domain package"):
                raise BadSyntax("this is written `)abbrev domain SHORT LongName`, or with `category` or `package`.")
            run.state.abbreviations[rest[1]] = rest[2]
        case "library":
            raise NotSupported("there are no compiled libraries.", "Read the source with `)compile`.")
        case _:
            raise NotSupported(
                f"the command `){word}` is not supported.",
                "There are )read, )compile, )clear, )show, )help, )set and )quit.",
            )


def _spelt_out(word: str, choices: str) -> str | None:
    return next((choice for choice in choices.split() if choice.startswith(word.lower())), None)


def _clear(run: Evaluator, words: list[str]) -> None:
    state = run.state
    what = words and _spelt_out(words[0], "all completely properties values modes types")
    if not what:
        raise BadSyntax("`)clear` needs to know what to clear.", "Write `)clear all` or `)clear properties x y`.")
    everything = what in ("all", "completely") or words[1:] == ["all"]
    if what in ("all", "completely"):
        state.step = 0
    for name in [*state.bindings, *state.macros, *state.failed] if everything else words[1:]:
        declared, value = state.bindings.get(name, UNBOUND)
        if value and what not in ("modes", "types"):
            state.forget(value)
        state.bind(name, Binding(declared if what == "values" else None, value if what in ("modes", "types") else None))
        if what not in ("modes", "types"):
            state.macros.pop(name, None)


def _compile(run: Evaluator, source: Source, read: Callable[[Source], None]) -> None:
    """The macros of the file and those of the session do not see each other."""
    macros, run.state.macros = run.state.macros, {}
    try:
        read(source)
    finally:
        run.state.macros = macros


def _path(words: list[str], folder: Path | None, suffix: str) -> Path:
    name = " ".join(word for word in words if not word.startswith(")")).strip('"')
    if not name:
        raise BadSyntax(f"`{')read' if suffix == '.input' else ')compile'}` needs the name of a file.")
    if not name.endswith(suffix):
        name += suffix
    return find_file(name, [folder]) or Path(name)


def _set(run: Evaluator, words: list[str]) -> None:
    topic = words and _spelt_out(words[0], "messages output break quit history streams functions userlevel expose")
    if topic == "messages" and len(words) == 3 and _spelt_out(words[1], "type") and words[1] != "t":
        if words[2] not in ("on", "off"):
            raise BadValue("this setting is `on` or `off`.")
        run.state.shows_types = words[2] == "on"
    elif topic == "streams" and len(words) == 3 and (what := _spelt_out(words[1], "calculate showall")):
        if what == "calculate" and words[2].isdecimal() and 0 < int(words[2][:9]) <= 10**6:
            settings.change(streams=int(words[2]))
        elif what == "showall" and words[2] in ("on", "off"):
            settings.change(showall=int(words[2] == "on"))
        else:
            raise BadValue("write `)set streams calculate 5`, or `)set streams showall on`.")
    elif topic == "functions" and len(words) > 2 and _spelt_out(words[1], "cache"):
        if not (words[2] == "all" or words[2].isdecimal()):
            raise BadValue("write `)set functions cache all`, or `)set functions cache 10 f g`.")
        size = sys.maxsize if words[2] == "all" else int(words[2][:9])
        run.state.cached, run.state.cache = run.state.cached | dict.fromkeys(words[3:] or [""], size), None
    elif topic:
        run.output.advise(f"`)set {' '.join(words)}` has no effect in Bezout.")
    else:
        raise NotSupported("this setting is not supported.", "There is `)set messages type off`.")


def _help(run: Evaluator, name: str) -> str:
    if not name:
        return overview()
    if (found := explain(run.state, name)) is None:
        raise unknown_name(name, "name", [*BUILTINS, *CONSTRUCTORS, *run.state.bindings])
    return found


def _display(run: Evaluator, words: list[str]) -> str:
    """Without a name, it tells of all that the session has defined."""
    what = words and _spelt_out(words[0], "all macros modes names operations properties types values")
    if not what or (words[1:] and words[1:] != ["all"]):
        return "\n".join(_help(run, name) for name in words[bool(what) :] or [""])
    variables = [] if what == "macros" else [name for name in run.state.bindings if name[0] != "%"]
    names = sorted([*variables, *run.state.macros])
    found = [wrapped(", ".join(names))] if what == "names" else [_help(run, name) for name in names]
    return "\n".join(found) or "Nothing is defined."


def _what(run: Evaluator, words: list[str]) -> str:
    """A whole name is explained. For a part of one, the names that contain it are listed."""
    if not words or explain(run.state, words[-1]):
        return _help(run, words[-1] if words else "")
    kinds = {"operations": [*BUILTINS], "domains": [*CONSTRUCTORS], "categories": [*categories.NAMES]}
    kind = _spelt_out(words[0], "operations domains categories packages things")
    names = kinds.get(kind or "") or [name for group in kinds.values() for name in group]
    parts = [word.lower() for word in words[bool(kind) :]] or [""]
    return wrapped(", ".join(sorted(n for n in names if any(p in n.lower() for p in parts)))) or "No name has that."


def _show(run: Evaluator, text: str) -> str:
    if not text:
        raise BadSyntax("`)show` needs a type or a category.", "For example: )show Integer")
    own = run.state.exposed.get(text)
    if (
        (own.type is not TYPE)
        if own
        else text in categories.NAMES or (text in CONSTRUCTORS and CONSTRUCTORS[text].parameters)
    ):
        return _help(run, text)
    T = type_of(run, expanded(Parser(Source(text)).statement()[0], dict(run.state.macros)), None)
    if definition := getattr(T, "definition", None):
        return str(definition.shown(T))
    sections = {
        "Categories": [name for name in CATEGORIES if has(T, Category(name))],
        "Attributes": [name for name in ATTRIBUTES if has(T, Category(name))],
        "Operations": sorted(name for name in BUILTINS if _concerns(name, T)),
    }
    lines = (f"{title}: {', '.join(names) or 'none'}" for title, names in sections.items())
    return "\n".join([f"{T} is a domain. {T.constructor.doc}", *map(wrapped, lines)])


def _concerns(name: str, T: Type) -> bool:
    """Whether the built-in has a signature for the category of T, or one that starts with its constructor."""
    kinds = [T.constructor.name, *["Collection"] * (T.constructor in COLLECTIONS)]
    for overload in BUILTINS[name].overloads:
        parameters, _ = overload.patterns
        first = parameters[0].name if parameters else "D"
        if first == "D":
            if overload.category and overload.admits(T):
                return True
        elif first in kinds and overload.admits(T.base):
            return True
    return False
