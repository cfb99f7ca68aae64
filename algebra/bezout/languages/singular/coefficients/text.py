"""Coefficients, and the polynomials made of them, as Singular writes them."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any

from flint import fmpz

from bezout.errors import BadValue
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.polynomials import Monomial, Polynomial, PolynomialRing


def check_names(ring: PolynomialRing) -> None:
    if shared := set(ring.names).intersection(kind_of(ring.base).names):
        raise BadValue(f"`{min(shared)}` cannot be both a parameter and a variable.")


def can_be_short(ring: PolynomialRing) -> bool:
    """Whether 3x2y can stand for 3*x^2*y."""
    return all(len(name) == 1 for name in (*ring.names, *kind_of(ring.base).names))


def number_text(ring: PolynomialRing, c: Any, short: bool = True) -> str:
    return kind_of(ring.base).text(c, short and can_be_short(ring))


@cache
def _monomial_writer(names: tuple[str, ...], short: bool) -> Callable[[Monomial], str]:
    """It puts a `*` before each variable."""
    caret = "" if short else "^"
    return lambda a: "".join([f"*{x}" if e == 1 else f"*{x}{caret}{e}" for x, e in zip(names, a, strict=True) if e])


def _text_in_bulk(coefficients: list[int], monomials: list[str], short: bool) -> str:
    """For the millions of terms that F4 can return. Python is slow to write long integers, and refuses some."""
    is_long = max(map(int.bit_length, coefficients)) > 500
    parts = ["+"] * (3 * len(monomials))
    parts[1::3], parts[2::3] = map(str, map(fmpz, coefficients) if is_long else coefficients), monomials
    text = "".join(parts).replace("+-", "-").replace("+1*", "+").replace("-1*", "-").removeprefix("+")
    return text.replace("*", "") if short else text


def polynomial_text(f: Polynomial, short: bool) -> str:
    times = "" if short else "*"
    kind, write = kind_of(f.ring.base), _monomial_writer(f.ring.names, short)
    if f.term_list and (whole := f.term_list.whole_terms(f.ring.characteristic, write)):
        return _text_in_bulk(*whole, short)
    one = kind.text(kind.base.one, short)
    parts: list[str] = []
    for a, c in f.terms():
        coefficient = kind.text(c, short)
        sign = kind.sign_before(coefficient) if parts else ""
        powers = write(a)[1:].replace("*", times)
        if powers and coefficient.removeprefix("-") == one:
            coefficient = coefficient.removesuffix(one)
        elif powers:
            coefficient += "*" if kind.needs_times else times
        parts.append(f"{sign}{coefficient}{powers}")
    return "".join(parts) or "0"


def characteristic_text(ring: PolynomialRing) -> str:
    return kind_of(ring.base).declaration


def coefficient_lines(ring: PolynomialRing) -> list[str]:
    """The first lines of a ring's description."""
    return f"// coefficients: {kind_of(ring.base).description(can_be_short(ring))}".split("\n")
