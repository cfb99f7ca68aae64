"""`string`, and values as text."""

from __future__ import annotations

import re

from flint import fmpz

from bezout import limits
from bezout.errors import BadValue
from bezout.languages.singular.printing.texts import print_text, string_text
from bezout.languages.singular.runtime.calls import name_of_argument
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import Value


@operator("+")
def joined(a: str, b: str) -> str:
    limits.check(len(a) + len(b), limits.CHARACTERS, "characters")
    return a + b


@builtin("string", example='string s = "n = " + string(2^5); s; s[1];')
def to_string(state: State, *values: Value) -> str:
    """The type of texts. As a function it writes its arguments, one after another. s[i,n] is n characters from i on."""
    parts = [string_text(state, value) for value in values]
    limits.check(sum(map(len, parts)), limits.CHARACTERS, "characters")
    return "".join(parts)


@builtin("print", example="ring r = 0,(x,y),dp; matrix m[2][2] = x2,y,0,1; print(m);")
def print_value(state: State, value: Value) -> str:
    """The value as plain text, with a matrix in rows and columns."""
    return print_text(state, name_of_argument(state, 0), value)


@builtin("size")
def size(s: str) -> int:
    """The number of characters."""
    return len(s)


@builtin("find", example='find("banana", "an", 3);')
def find(s: str, part: str, start: int = 1) -> int:
    """The first position of the part from `start` on, and 0 if there is none."""
    return s.find(part, max(start, 1) - 1) + 1


@builtin("int")
def to_int(s: str) -> int:
    if not re.fullmatch(r"\s*-?[0-9]+\s*", s):
        raise BadValue("this string does not hold an integer.")
    return int(fmpz(s.strip()))
