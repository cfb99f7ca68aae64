"""Sums of rational functions. A sum of f is an F with F(x + 1) - F(x) == f(x)."""

from __future__ import annotations

from typing import Any

from flint import fmpq_poly

from bezout import limits
from bezout.calculus.expressions import EXPR, Expression
from bezout.calculus.operations import LINE, depends_on, in_powers_of, substituted, value_at
from bezout.errors import BadValue, NotSupported
from bezout.euclid.partial_fractions import partial_fractions


def indefinite_sum(f: Expression, x: str) -> Expression:
    """The sum of x^k is B_(k+1)(x)/(k + 1), with Bernoulli's polynomial.

    Each partial fraction is shifted onto the first whose denominator differs by a whole shift, which changes it by a
    difference. There is a rational sum exactly if the shifted fractions cancel (Abramov 1975).
    """
    if any(depends_on(k, x) for k in f.kernels):
        raise NotSupported("only rational functions are summed between bounds that are not integers.")
    (n, d), X = in_powers_of(f, x), EXPR.variable(x)
    limits.check_entries(max(LINE.degree(n), LINE.degree(d)) ** 2)
    factors = EXPR.split(LINE, d)
    parts = partial_fractions(LINE, n * LINE.constant(EXPR.one / LINE.leading_coefficient(d)), factors)
    total = EXPR.sum(c * _at(fmpq_poly.bernoulli_poly(k + 1) / (k + 1), X) for k, c in LINE.terms(parts.whole))
    left = EXPR.zero
    for a, p, k in parts.terms:
        h = next(h for q, _ in factors if (h := _shift(p, q)) is not None)
        limits.check_degree(abs(h))
        shifted = [
            value_at(a, Y) / value_at(p, Y) ** k
            for j in range(min(-h, 0), max(-h, 0) + 1)
            for Y in [X + EXPR.from_int(j)]
        ]
        total += EXPR.sum(shifted[:-1]) * (1 if h > 0 else -1)
        left += shifted[0 if h > 0 else -1]
    if left:
        raise NotSupported("this sum is not a rational function.", "Between integers, any sum is computed.")
    return total


def _at(f: fmpq_poly, a: Expression) -> Expression:
    return value_at(LINE.from_terms(enumerate(map(EXPR.embed, f.coeffs()))), a)


def _shift(p: Any, q: Any) -> int | None:
    """The integer h with p(x) == q(x + h), if there is one. Both are monic."""
    n = LINE.degree(p)
    h = ((LINE.coefficient(p, n - 1) - LINE.coefficient(q, n - 1)) / n).rational
    is_shift = h is not None and h.q == 1 and LINE.compose(q, LINE.x + LINE.from_int(int(h))) == p
    return int(h) if h is not None and is_shift else None


def definite_sum(f: Expression, x: str, a: Expression, b: Expression) -> Expression:
    """From a to b. A pole is refused if it may lie between them for general values of the variables."""
    F, d = indefinite_sum(f, x), in_powers_of(f, x)[1]
    for pole in (-LINE.coefficient(p, 0) for p, _ in EXPR.split(LINE, d) if LINE.degree(p) == 1):
        distances = [r for gap in (pole - a, b - pole) if (r := gap.rational) is not None]
        is_tied = distances or {*pole.symbols} & {*a.symbols, *b.symbols}
        if is_tied and all(r.q == 1 and r >= 0 for r in distances):
            raise BadValue("the summand may have a pole in the range.")
    return substituted(F, {x: b + EXPR.one}) - substituted(F, {x: a})
