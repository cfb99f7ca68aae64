"""The two outcomes of a check."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout.categories import Element, SetCategory
from bezout.domains.numbers.floats import is_inexact
from bezout.errors import NotSupported
from bezout.polynomials import Polynomial

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@dataclass(frozen=True)
class Right:
    """Saved worksheets hold these words, so they never change, and they do not depend on the answer's form."""

    words: str


EQUAL = Right("Right.")


class Mistake(Exception):
    """A sentence of words and values. `bezout.layout.verdicts` writes it out in a language's notation."""

    def __init__(self, *sentence: str | Element | Polynomial, hint: str = "") -> None:
        super().__init__()
        self.sentence, self.hint = sentence, hint


def numbered(letter: str, index: int) -> str:
    """g₁ for the index 0."""
    return letter + str(index + 1).translate(_SUBSCRIPTS)


def check_exact(domain: SetCategory[Any] | None) -> None:
    """Rounding could let a wrong answer pass."""
    if is_inexact(domain):
        raise NotSupported("this answer cannot be checked over floating-point numbers.", "Use exact coefficients.")
