"""What one statement at the top level has used so far. `origins` makes the origins of variables from it."""

from __future__ import annotations

import re
from functools import lru_cache

from bezout.languages.singular.values.types import Proc, Variable

_PIECE = re.compile(
    r'"(?:[^"\\]|\\.)*"|//[^\n]*|/\*.*?\*/|(\.\s*(?:solution|answer)\b|[A-Za-z@_][\w@\']*|[-+*/%^])', re.DOTALL
)
_LONGEST_REMEMBERED = 10_000


class Trail:
    def __init__(self) -> None:
        self.uses: set[str] = set()
        self.touched: dict[int, tuple[Variable, object]] = {}
        """The global variables that it has met, by their ids, with what each held then."""
        self.procs: set[Proc] = set()
        self.runs_other_text = False
        """Whether it has run the body of a procedure, or a string."""

    def touch(self, variable: Variable, is_new: bool = False) -> None:
        if id(variable) not in self.touched:
            self.touched[id(variable)] = variable, self if is_new else variable.draft or variable.value

    def read(self, variable: Variable) -> None:
        self.touch(variable)
        if variable.origin:
            self.uses |= variable.origin


def words_in(text: str) -> frozenset[str]:
    """The names and the arithmetic signs outside strings and comments."""
    return (_words_in if len(text) <= _LONGEST_REMEMBERED else _words_in.__wrapped__)(text)


@lru_cache(maxsize=256)
def _words_in(text: str) -> frozenset[str]:
    return frozenset("mod" if word == "%" else "".join(word.split()) for word in set(_PIECE.findall(text)) if word)
