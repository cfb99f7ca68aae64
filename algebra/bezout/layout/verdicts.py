"""How the outcome of a check reaches the student: as a tick, or as an error that reads like a line of a book."""

from __future__ import annotations

import fractions
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from bezout.errors import BezoutError
from bezout.layout.describing import Notation, describe
from bezout.layout.nodes import Digits, Fenced, Fraction, Name, Node, Power, Product, Sum, Words, row
from bezout.layout.text import to_text
from bezout.teaching.checks.verdicts import Mistake, Right

_SUPERSCRIPTS = {"2": "²", "3": "³"}
"""Saved worksheets hold messages with x^4, so no others may join these."""

_MOST_TERMS = 12


class WrongAnswer(BezoutError):
    """It is an error so that nbval and nbgrader count it. Its credit is the share of the marks that is still earned."""

    def __init__(self, message: str, remedy: str = "", credit: fractions.Fraction = fractions.Fraction(0)) -> None:
        super().__init__(message, remedy)
        self.credit = credit


@describe.register
def _(right: Right, notation: Notation) -> Node:
    return row("✓", Words(" " + right.words))


def tick(right: Right) -> str:
    return "✓ " + right.words


@contextmanager
def mistakes_explained(notation: Notation) -> Iterator[None]:
    notation = replace(notation, short=False, limit=_MOST_TERMS)
    try:
        yield
    except Mistake as mistake:
        pieces = (p if isinstance(p, str) else _in_line(describe(p, notation), notation) for p in mistake.sentence)
        raise WrongAnswer("".join(pieces) + ".", mistake.hint, mistake.credit) from None


def _in_line(node: Node, notation: Notation) -> str:
    """An error cannot be typeset, but it can have 3x²y - 1."""
    match node:
        case Sum(terms):
            signed = "".join((" - " if negative else " + ") + _in_line(body, notation) for negative, body in terms)
            return "-" * terms[0].negative + signed[3:]
        case Product(factors):
            bases = (factor.base if isinstance(factor, Power) else factor for factor in factors)
            texts = [_in_line(Fenced(f) if isinstance(f, Fraction) else f, notation) for f in factors]
            has_words = any(isinstance(base, Name) and len(base.text) > 1 for base in bases)
            return ("·" if has_words or "^" in "".join(texts[:-1]) else "").join(texts)
        case Power(base, Digits(exponent)):
            return _in_line(base, notation) + _SUPERSCRIPTS.get(exponent, f"^{exponent}")
        case Fenced(body, "(", ")"):
            return f"({_in_line(body, notation)})"
    return to_text(node, notation)
