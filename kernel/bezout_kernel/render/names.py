"""How the name of a variable is typeset."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi
psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"""


def _greek_letter(name: str) -> str:
    case = "SMALL" if name.islower() else "CAPITAL"
    return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")


# TeX's \epsilon and \phi are the variant forms of Unicode.
GREEK = {name: _greek_letter(name) for name in _NAMES.split()} | {"epsilon": "ϵ", "phi": "ϕ"}
GREEK_NAMES = {letter: name for name, letter in GREEK.items()} | {"ε": "varepsilon", "φ": "varphi", "ς": "varsigma"}

_SUBSCRIPTED = re.compile(r"([^\W\d_]+)(?:([0-9]+)|((?:_[A-Za-z0-9]+)+)|((?:\(-?\d+\))+))")


class Spelling(NamedTuple):
    letter: str
    indices: tuple[str, ...]


@lru_cache(maxsize=4096)
def spelling(name: str) -> Spelling:
    """`x1`, `x_1` and `x(1)` are x with the index 1; `a(1)(2)` and `a_1_2` have two indices."""
    if name.startswith("%") and name[1:].isalpha():  # Axiom's own symbols, such as %i.
        return Spelling(name[1:], ())
    match = _SUBSCRIPTED.fullmatch(name)
    if not match:
        return Spelling(name, ())
    return Spelling(match[1], tuple(re.findall(r"-?[A-Za-z0-9]+", name[match.end(1) :])))
