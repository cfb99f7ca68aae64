"""What a name means when it is not a variable: a ring variable, a term such as 3x2y, or a setting."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from flint import fmpz

from bezout.categories import Field
from bezout.errors import BezoutError, NotSupported, UnknownName
from bezout.languages.singular.dispatch import BUILTINS
from bezout.languages.singular.reserved import PRELOADED, RESERVED, UNSUPPORTED_TYPES
from bezout.languages.singular.settings import SETTINGS
from bezout.languages.singular.state import NoRing, State
from bezout.languages.singular.values import Number, Ring, Value
from bezout.polynomials import Polynomial, PolynomialRing

_TERM = re.compile(r"(?:(\d+)(?:/(\d+))?)?((?:[A-Za-z]\d*)*)")
_POWER = re.compile(r"([A-Za-z])(\d*)")


def read(state: State, name: str) -> Value:
    """The value of any name."""
    if variable := state.find(name):
        variable.owned = False
        return variable.value
    if state.ring and (term := ring_term(state.ring.algebra, name)) is not None:
        return term
    if name in SETTINGS:
        return SETTINGS[name].get(state)
    raise unknown(state, name)


@lru_cache(maxsize=4096)
def ring_term(ring: PolynomialRing, text: str) -> Polynomial | Number | None:
    """A variable of the ring, or a coefficient followed by one-letter variables, each with its exponent."""
    if text in ring.names:
        return ring.generators[ring.names.index(text)]
    match = _TERM.fullmatch(text)
    if not match:
        return None
    exponents = [0] * len(ring.names)
    for letter, exponent in _POWER.findall(match[3]):
        if letter not in ring.names:
            return None
        exponents[ring.names.index(letter)] += int(fmpz(exponent or 1))
    field = ring.base
    assert isinstance(field, Field)
    numerator, denominator = (field.from_int(int(fmpz(digits or 1))) for digits in match.group(1, 2))
    c = field.exact_quotient(numerator, denominator)
    return ring.from_terms([(tuple(exponents), c)]) if any(exponents) and c else Number(ring, c)


def known_names(state: State) -> Iterator[str]:
    for table in state.tables():
        yield from table
    yield from state.ring.indices if state.ring else ()
    yield from BUILTINS
    yield from SETTINGS


def unknown(state: State, name: str) -> BezoutError:
    """The error for a name without a meaning, with the likeliest cause."""
    if name in BUILTINS:
        return UnknownName(f"`{name}` is a function, and needs arguments.", f"For example: {BUILTINS[name].example}")
    if name in RESERVED or name in PRELOADED:
        return NotSupported(f"{'the type ' * (name in UNSUPPORTED_TYPES)}`{name}` is not supported.")
    if state.ring is None and re.fullmatch(r"\d+/\d+", name):
        quotient = name.replace("/", " div ")
        return NoRing(f"the fraction {name}", f"Declare one, such as ring r = 0,x,dp; or divide integers: {quotient}")
    return UnknownName(f"`{name}` is not defined.", _remedy(state, name))


def _remedy(state: State, name: str) -> str:
    from difflib import get_close_matches

    for frame in state.frames:
        for ring_name, variable in frame.variables.items():
            ring = variable.value
            if isinstance(ring, Ring) and ring is not state.ring and (name in ring.variables or name in ring.indices):
                return f"It belongs to the ring `{ring_name}`. Go back to that with: setring {ring_name};"
    if state.ring is None and (name[0].isdigit() or re.fullmatch(r"([xyztuvw]\d*)+(\(\d+\))?", name)):
        return "Polynomials need a ring. Declare one first, for example: ring r = 0,(x,y),dp;"
    if close := [other for other in get_close_matches(name, set(known_names(state)), cutoff=0.75) if len(other) > 2]:
        return f"Did you mean `{close[0]}`?"
    if state.ring and _TERM.fullmatch(name) and (len(name) <= 3 or not name.isalpha()):
        variables = ", ".join(state.ring.algebra.names[:12])
        return f"The ring's variables are {variables}. Only those of one letter can be written without `*` and `^`."
    return "Declare it first, with its type."
