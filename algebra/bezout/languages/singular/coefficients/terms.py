"""Reading numbers and terms in a ring."""

from __future__ import annotations

import re
from functools import lru_cache

from flint import fmpz

from bezout import limits
from bezout.errors import BadValue
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.values.types import Number
from bezout.polynomials import Polynomial, PolynomialRing

TERM = re.compile(r"(?:(\d+)(?:/(\d+))?)?((?:[A-Za-z]\d*)*)")
_POWER = re.compile(r"([A-Za-z])(\d*)")


@lru_cache(maxsize=4096)
def ring_term(ring: PolynomialRing, text: str) -> Polynomial | Number | None:
    """A variable or a parameter, or a coefficient followed by those of one letter, each with its exponent."""
    base, kind = ring.base, kind_of(ring.base)
    if text in ring.names:
        return ring.generators[ring.names.index(text)]
    if text in kind.names:
        return Number(ring, kind.parameters[kind.names.index(text)])
    if not kind.is_exact and "e" not in (*ring.names, *kind.names) and re.fullmatch(r"\d+e\d+", text):
        return decimal(ring, text)
    match = TERM.fullmatch(text)
    if not match:
        return None
    exponents = dict.fromkeys((*ring.names, *kind.names), 0)
    for letter, exponent in _POWER.findall(match[3]):
        if letter not in exponents:
            return None
        exponents[letter] += int(fmpz(exponent or 1))
    numerator, denominator = (base.from_int(int(fmpz(digits or 1))) for digits in match.group(1, 2))
    c = kind.exact_quotient(numerator, denominator)
    for name, parameter in zip(kind.names, kind.parameters, strict=True):
        limits.check(kind.bits_of_power(parameter, exponents[name]), limits.BITS, "bits")
        c = c * base.power(parameter, exponents[name])
    monomial = tuple(exponents[name] for name in ring.names)
    return ring.from_terms([(monomial, c)]) if any(monomial) and c else Number(ring, c)


def decimal(ring: PolynomialRing | None, text: str) -> Number:
    if ring is None or (kind := kind_of(ring.base)).is_exact:
        raise BadValue(
            f"{text} is a decimal, and arithmetic here is exact.",
            "Write it as a fraction, such as 3/2, in a ring. Decimals need one such as: ring r = (real,20),x,dp;",
        )
    return Number(ring, kind.base.from_text(text))
