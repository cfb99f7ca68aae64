"""Reading numbers and terms in a ring."""

from __future__ import annotations

import re
from functools import lru_cache

from flint import fmpz

from bezout.categories import Field
from bezout.errors import BadValue
from bezout.languages.singular.values import Number
from bezout.polynomials import Polynomial, PolynomialRing

TERM = re.compile(r"(?:(\d+)(?:/(\d+))?)?((?:[A-Za-z]\d*)*)")
_POWER = re.compile(r"([A-Za-z])(\d*)")


@lru_cache(maxsize=4096)
def ring_term(ring: PolynomialRing, text: str) -> Polynomial | Number | None:
    """A variable of the ring, or a coefficient followed by one-letter variables, each with its exponent."""
    if text in ring.names:
        return ring.generators[ring.names.index(text)]
    match = TERM.fullmatch(text)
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


def decimal(ring: PolynomialRing | None, text: str) -> Number:
    raise BadValue(
        f"{text} is a decimal, and arithmetic here is exact.", "Write it as a fraction, such as 3/2, in a ring."
    )
