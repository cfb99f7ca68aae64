"""What `)help` and Shift-Tab say."""

from __future__ import annotations

import textwrap

from bezout.categories.hierarchy import CATEGORIES
from bezout.languages.axiom.printing.formatting import text, type_text
from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout.languages.axiom.runtime.state import State
from bezout.languages.axiom.runtime.type_expressions import usage
from bezout.languages.axiom.values import categories
from bezout.languages.axiom.values.types import CONSTRUCTORS
from bezout.layout import Notation


def explain(state: State, name: str) -> str | None:
    if name in state.exposed and (definition := state.exposed[name].raw.definition).name == state.abbreviations.get(
        name, name
    ):
        return str(definition.help())
    if name in state.bindings:
        declared, value = state.bindings[name]
        header = f"{name} : {declared or (value and type_text(value))}"
        return f"{header}\n{text(value, Notation(limit=50))[:2000]}" if value else header
    if name in state.macros:
        return f"{name} is a macro for {state.macros[name].body.place.text}"
    definitions = dict.fromkeys(value.raw.definition for value in state.exposed.values())
    own = [f"{name} : {kind.place.text}  in {each}" for each in definitions for kind in each.exports.get(name, ())]
    if own or name in BUILTINS:
        return "\n".join([*own, *([BUILTINS[name].help()] if name in BUILTINS else [])])
    if name in CONSTRUCTORS:
        constructor = CONSTRUCTORS[name]
        short = "".join(f" It is abbreviated {abbreviation}." for abbreviation in constructor.abbreviations)
        return f"{usage(constructor)}\n    {constructor.doc}{short}"
    if name not in categories.NAMES:
        return None
    category = categories.SPELLINGS.get(name, name)
    added = sorted(f for f, entry in BUILTINS.items() if any(o.category == category for o in entry.overloads))
    return wrapped(categories.meaning(name)) + (f"\n{wrapped('It adds: ' + ', '.join(added))}" if added else "")


def wrapped(line: str) -> str:
    return textwrap.fill(line, 100, subsequent_indent="    ")


def overview() -> str:
    groups = {
        "Functions": [name for name in BUILTINS if name[0].isalpha()],
        "Types": {constructor.name for constructor in CONSTRUCTORS.values() if constructor.abbreviations}
        | {"Record", "Union"},
        "Categories": [*CATEGORIES, *categories.MODULES],
    }
    lists = [wrapped(f"{title}: {', '.join(sorted(names, key=str.lower))}") for title, names in groups.items()]
    return "\n".join([*lists, "`)help NAME` explains one, and `)show TYPE` tells what a type is."])
