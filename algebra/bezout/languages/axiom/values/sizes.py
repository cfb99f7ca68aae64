"""Refusing a power that could only exhaust the memory."""

from __future__ import annotations

from math import log2, prod
from typing import Any

from bezout import limits
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Type
from bezout.polynomials.named_terms import named_terms


def check_power(T: Type, a: Any, n: int) -> None:
    if n < 2 or (T.constructor is c.Polynomial and len(a) == 1 and a.terms()[0][1] == T.base.domain.one):
        return
    n = min(n, 2**64)
    terms = _terms(T, a, n)
    limits.check_entries(terms)
    if T in c.INTEGERS or not getattr(T.domain, "characteristic", 1):
        limits.check(terms * n * _bits(T, a), limits.BITS, "bits")


def _terms(T: Type, a: Any, n: int) -> float:
    """A bound on the number of coefficients that a^n is stored with."""
    if T.constructor is c.Fraction:
        return max(_terms(T.base, part, n) for part in T.domain.parts(a))
    if T.constructor not in c.POLYNOMIALS or not a:
        return 1
    terms, degrees = named_terms(T.domain, a), dict[str, int]()
    for powers, _ in terms:
        degrees |= {x: max(e, degrees.get(x, 0)) for x, e in powers}
    dense = prod(float(min(n * e + 1, 2**64)) for e in degrees.values())
    own = dense if T.constructor in c.UNIVARIATE else min(dense, limits.choose(n + len(terms) - 1, len(terms) - 1))
    return own * max(_terms(T.base, b, n) for _, b in terms)


def _bits(T: Type, a: Any) -> float:
    """Roughly the logarithm of the sum of the absolute values of all integers in a."""
    if T in c.INTEGERS:
        return log2(abs(int(a)) or 1)
    if T.constructor is c.Fraction:
        return max(_bits(T.base, part) for part in T.domain.parts(a))
    if T.constructor in (*c.POLYNOMIALS, c.Complex):
        parts = [b for _, b in named_terms(T.domain, a)]
    elif T.constructor is c.Extension:
        return 1
    elif T is c.ALGEBRAIC:
        return 1 if a.tower else _bits(T.base, a.value)
    elif T.constructor is c.SquareMatrix:
        parts = list(filter(None, a.entries))
    else:
        return 0
    return log2(len(parts)) + max(_bits(T.base, b) for b in parts) if parts else 0
