"""The declarations of this language, as its reference page lists them."""

from __future__ import annotations

from collections.abc import Iterator

from bezout.languages.catalogue import Entry
from bezout.languages.singular import session  # noqa: F401  (the built-ins register themselves)
from bezout.languages.singular.printing.help import TOPICS
from bezout.languages.singular.runtime.dispatch import BUILTINS, OPERATORS, SPECIAL_FORMS
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied
from bezout.languages.singular.runtime.settings import SETTINGS
from bezout.languages.singular.syntax.reserved import KEYWORDS, PRELOADED, RESERVED
from bezout.languages.singular.values.types import TYPES


def reserved_names() -> dict[str, bool]:
    """Each name that Singular has at its start, and whether Bezout implements it."""
    implemented = {*BUILTINS, *OPERATORS, *SPECIAL_FORMS, *SETTINGS, *TYPES, *KEYWORDS, *TOPICS}
    return {name: name in implemented for name in sorted(RESERVED | PRELOADED, key=lambda name: (name.lower(), name))}


def entries() -> Iterator[Entry]:
    import_supplied(*SUPPLIED["all"])
    for name, (text, example) in TOPICS.items():
        if name not in BUILTINS:
            yield Entry("Statements", name, [(name, text)], example)
    for name, builtin in BUILTINS.items():
        is_own = ".teaching." in builtin.overloads[0].function.__module__
        section = f"Library {builtin.library}" if builtin.library else "Teaching" if is_own else "Functions"
        yield Entry(section, name, builtin.forms(), builtin.example)
