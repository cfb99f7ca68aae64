"""What a name means when it is not a variable: a ring variable, a term such as 3x2y, or a setting."""

from __future__ import annotations

import re
from collections.abc import Iterator

from bezout.domains import QQ, ZZ
from bezout.errors import BezoutError, NotSupported, Place, UnknownName
from bezout.languages.singular.coefficients.terms import TERM, ring_term
from bezout.languages.singular.libraries import UNSUPPORTED_PROCEDURES
from bezout.languages.singular.runtime.dispatch import BUILTINS, builtin_named
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied, package_name
from bezout.languages.singular.runtime.settings import SETTINGS
from bezout.languages.singular.runtime.state import NoRing, State
from bezout.languages.singular.syntax.reserved import PRELOADED, RESERVED, UNSUPPORTED_TYPES
from bezout.languages.singular.values.types import Coefficients, Proc, Ring, Value

COEFFICIENTS = {"QQ": Coefficients(QQ), "ZZ": Coefficients(ZZ)}


def read(state: State, name: str) -> Value:
    """The value of any name."""
    if variable := state.find(name):
        return variable.value
    if name in COEFFICIENTS and not (state.ring and name in state.ring.names):
        return COEFFICIENTS[name]
    if state.ring and (term := ring_term(state.ring.algebra, name)) is not None:
        return term
    if name in SETTINGS:
        return SETTINGS[name].get(state)
    if name in state.packages:
        return state.packages[name]
    if state.ring and name == state.name_of_ring(state.ring):  # A procedure knows its caller's name for the basering.
        return state.ring
    raise unknown(state, name)


def supplied_procedure(state: State, name: str, place: Place) -> Proc | None:
    """What a library's procedure is as a value, if Bezout has it built in."""
    entry = builtin_named(state, name)
    if not entry or not (entry.library or entry.name in PRELOADED):
        return None
    package = state.packages[package_name(entry.library or "standard")]
    return Proc(entry.name, [], place, package=package, is_supplied=True)


def known_names(state: State) -> Iterator[str]:
    for table in state.tables():
        yield from table
    yield from state.ring.indices if state.ring else ()
    yield from (name for name in BUILTINS if builtin_named(state, name))
    yield from SETTINGS


def unknown(state: State, name: str) -> BezoutError:
    """The error for a name without a meaning, with the likeliest cause."""
    if builtin_named(state, name):
        return UnknownName(
            f"`{name}` is a function, and needs arguments.",
            f"For example: {BUILTINS[name.rpartition('::')[2]].example}",
        )
    if name in RESERVED or name in PRELOADED:
        return NotSupported(f"{'the type ' * (name in UNSUPPORTED_TYPES)}`{name}` is not supported.")
    if UNSUPPORTED_PROCEDURES.get(name) in state.libraries:
        library = UNSUPPORTED_PROCEDURES[name]
        return NotSupported(f"`{name}` of {library} is not supported.", f"To see what it has: help {library};")
    if state.ring is None and re.fullmatch(r"\d+/\d+", name):
        quotient = name.replace("/", " div ")
        return NoRing(f"the fraction {name}", f"Declare one, such as ring r = 0,x,dp; or divide integers: {quotient}")
    return UnknownName(f"`{name}` is not defined.", _remedy(state, name))


def _remedy(state: State, name: str) -> str:
    from difflib import get_close_matches

    import_supplied(*SUPPLIED["all"])
    if name in BUILTINS:
        return f'It is in a library. Load that first: LIB "{BUILTINS[name].library}";'
    for frame in state.frames:
        for ring_name, variable in frame.variables.items():
            ring = variable.value
            if isinstance(ring, Ring) and ring is not state.ring and (name in ring.variables or name in ring.indices):
                return f"It belongs to the ring `{ring_name}`. Go back to that with: setring {ring_name};"
    if state.ring is None and (name[0].isdigit() or re.fullmatch(r"([xyztuvw]\d*)+(\(\d+\))?", name)):
        return "Polynomials need a ring. Declare one first, for example: ring r = 0,(x,y),dp;"
    if close := [other for other in get_close_matches(name, set(known_names(state)), cutoff=0.75) if len(other) > 2]:
        return f"Did you mean `{close[0]}`?"
    if state.ring and TERM.fullmatch(name) and (len(name) <= 3 or not name.isalpha()):
        variables = ", ".join(state.ring.algebra.names[:12])
        return f"The ring's variables are {variables}. Only those of one letter can be written without `*` and `^`."
    if len(state.libraries) > 1:
        return "Declare it first, with its type. If it is a procedure of Singular's libraries, it is not supported."
    return "Declare it first, with its type."
