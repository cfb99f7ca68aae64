"""The two outcomes of a check."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from bezout.categories import Element, SetCategory
from bezout.domains.numbers.floats import is_inexact
from bezout.errors import NotSupported
from bezout.polynomials import Polynomial

Piece = str | Element | Polynomial
"""A part of a sentence: words, or a value."""

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@dataclass(frozen=True)
class Right:
    """Saved worksheets hold these words, so they never change, and they do not depend on the answer's form."""

    words: str


EQUAL = Right("Right.")


class Mistake(Exception):
    """A sentence of words and values. `bezout.layout.verdicts` writes it out in a language's notation.

    The credit is the share of the marks that the answer still earns: at least 0, and less than 1.
    """

    def __init__(self, *sentence: Piece, hint: str = "", credit: Fraction = Fraction(0)) -> None:
        super().__init__()
        self.sentence, self.hint, self.credit = sentence, hint, credit


def numbered(letter: str, index: int) -> str:
    """g₁ for the index 0."""
    return letter + str(index + 1).translate(_SUBSCRIPTS)


@contextmanager
def hinting(hint: Callable[[], str]) -> Iterator[None]:
    """A mistake in the block gets this hint, which is looked for only then. An empty one changes nothing."""
    try:
        yield
    except Mistake as mistake:
        mistake.hint = hint() or mistake.hint
        raise


def passes(check: Callable[..., object], *arguments: object) -> bool:
    try:
        check(*arguments)
    except Mistake:
        return False
    return True


def check_exact(domain: SetCategory[Any] | None) -> None:
    """Rounding could let a wrong answer pass."""
    if is_inexact(domain):
        raise NotSupported("this answer cannot be checked over floating-point numbers.", "Use exact coefficients.")
