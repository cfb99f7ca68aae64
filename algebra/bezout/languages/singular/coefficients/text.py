"""Coefficients, and the polynomials made of them, as Singular writes them."""

from __future__ import annotations

from typing import Any

from bezout.errors import BadValue
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.polynomials import Polynomial, PolynomialRing


def check_names(ring: PolynomialRing) -> None:
    if shared := set(ring.names).intersection(kind_of(ring.base).names):
        raise BadValue(f"`{min(shared)}` cannot be both a parameter and a variable.")


def can_be_short(ring: PolynomialRing) -> bool:
    """Whether 3x2y can stand for 3*x^2*y."""
    return all(len(name) == 1 for name in (*ring.names, *kind_of(ring.base).names))


def number_text(ring: PolynomialRing, c: Any, short: bool = True) -> str:
    return kind_of(ring.base).text(c, short and can_be_short(ring))


def polynomial_text(f: Polynomial, short: bool) -> str:
    return kind_of(f.ring.base).polynomial_text(f, short)


def characteristic_text(ring: PolynomialRing) -> str:
    return kind_of(ring.base).declaration


def coefficient_lines(ring: PolynomialRing, short: bool) -> list[str]:
    """The first lines of a ring's description."""
    return f"// coefficients: {kind_of(ring.base).description(short)}".split("\n")
