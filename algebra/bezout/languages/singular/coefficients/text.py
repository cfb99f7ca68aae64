"""Coefficients, and the polynomials made of them, as Singular writes them."""

from __future__ import annotations

from typing import Any

from bezout.domains import IntegersModulo
from bezout.polynomials import Polynomial, PolynomialRing


def number_text(ring: PolynomialRing, c: Any) -> str:
    return str(ring.base.balanced(c) if isinstance(ring.base, IntegersModulo) else c)


def polynomial_text(f: Polynomial, short: bool) -> str:
    times, caret = ("", "") if short else ("*", "^")
    names, parts = f.ring.names, []
    for a, c in f.terms():
        coefficient = number_text(f.ring, c)
        powers = times.join([name if e == 1 else f"{name}{caret}{e}" for name, e in zip(names, a, strict=True) if e])
        if powers:
            coefficient = coefficient[:-1] if coefficient in ("1", "-1") else coefficient + times
        parts.append(f"{'' if coefficient.startswith('-') else '+'}{coefficient}{powers}")
    return "".join(parts).removeprefix("+") or "0"


def characteristic_text(ring: PolynomialRing) -> str:
    return f"ZZ/{ring.characteristic}" if ring.characteristic else "QQ"


def coefficient_lines(ring: PolynomialRing) -> list[str]:
    """The first lines of a ring's description."""
    return [f"// coefficients: {characteristic_text(ring)}"]
