"""The declarations of this language, as its reference page lists them."""

from __future__ import annotations

from collections.abc import Iterator

from bezout.languages.axiom import session  # noqa: F401  (the built-ins register themselves)
from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout.languages.axiom.runtime.type_expressions import usage
from bezout.languages.axiom.values import categories
from bezout.languages.axiom.values.types import CONSTRUCTORS
from bezout.languages.catalogue import Entry


def entries() -> Iterator[Entry]:
    for name, builtin in BUILTINS.items():
        is_own = ".teaching." in builtin.overloads[0].function.__module__
        section = "Teaching" if is_own else "Functions" if name[0].isalpha() else "Operators"
        yield Entry(section, name, builtin.forms(), builtin.example)
    for constructor in dict.fromkeys(CONSTRUCTORS.values()):
        short = "".join(f" It is abbreviated `{abbreviation}`." for abbreviation in constructor.abbreviations)
        yield Entry("Types", constructor.name, [(usage(constructor), constructor.doc + short)], "")
    for name in categories.NAMES:
        yield Entry("Categories", name, [(name, categories.meaning(name).removeprefix(f"{name} "))], "")
