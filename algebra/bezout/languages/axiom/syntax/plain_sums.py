"""Long runs of terms such as `3*x^2*y - 1/2*z`, as pasted polynomials have them.

A run is one token and one node. If its names have no meanings, it is read straight into a polynomial.
"""

from __future__ import annotations

import re
from typing import Any

from flint import fmpq, fmpz

from bezout.domains import QQ, ZZ
from bezout.polynomials.any_variables import NamedPolynomial, Powers, polynomials_over

_LEAST_TERMS = 16
_GAP = r"(?:[ \t]|_\n)*+"
_NAME = r"[A-Za-z][A-Za-z0-9]*+"
_POWER = rf"{_NAME}(?:\^(?:[0-9]++|\([0-9]++\)))?"
_TERM = rf"(?:[0-9]++(?:/[1-9][0-9]*+)?|{_POWER})(?:{_GAP}\*{_GAP}{_POWER})*+"
_SIGN = r"[-+](?![-+>])"

RUN = re.compile(rf"(?:{_SIGN}(?:\s|_\n)*+{_TERM}{_GAP}(?={_SIGN})){{{_LEAST_TERMS},}}+")
"""Each term stands between two signs, so that no operator outside the run can bind a part of it."""

_TERMS = re.compile(r"([-+])([0-9]*)/?([0-9]*)([^-+]*)")
_FILLING = str.maketrans("", "", " \t\n\r\f\v_()")


def names_in(run: str) -> frozenset[str]:
    return frozenset(re.findall(_NAME, run))


def polynomial_of(run: str) -> NamedPolynomial:
    """Its coefficients are rational if the run has a `/`, and otherwise integers."""
    is_rational = "/" in run
    total: dict[Powers, Any] = {}
    for sign, above, below, factors in _TERMS.findall(run.translate(_FILLING)):
        exponents: dict[str, int] = {}
        for factor in filter(None, factors.split("*")):
            name, _, e = factor.partition("^")
            exponents[name] = exponents.get(name, 0) + int(fmpz(e or 1))
        powers = tuple(sorted([power for power in exponents.items() if power[1]], reverse=True))
        a = fmpq(fmpz(above or 1), fmpz(below or 1)) if is_rational else fmpz(above or 1)
        total[powers] = total.get(powers, 0) + (a if sign == "+" else -a)
    return polynomials_over(QQ if is_rational else ZZ).from_terms(total.items())
