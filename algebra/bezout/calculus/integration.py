"""The integral of a rational function (Bronstein 2005, chapter 2).

Hermite's reduction finds the rational part. What is left has simple poles, and its integral is the sum of t*log(S(t))
over the distinct residues t.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from math import prod
from typing import Any, NamedTuple

from flint import acb, ctx, fmpq_poly, fmpz

from bezout import limits, progress
from bezout.calculus.balls import approximation, count_conjugates
from bezout.calculus.expressions import EXPR, Expression
from bezout.calculus.kernels import POLYNOMIALS
from bezout.calculus.operations import (
    BOUND,
    LINE,
    depends_on,
    in_powers_of,
    rationalized,
    root_sum,
    substituted,
    value_at,
)
from bezout.calculus.radicals import CONSTRUCTED, real_factors, sign, some_root
from bezout.domains import QQ, univariate_polynomials
from bezout.errors import BadValue, NotSupported
from bezout.euclid.eea import extended_gcd
from bezout.euclid.partial_fractions import HermiteReduction, partial_fractions
from bezout.euclid.remainder_sequences import regular_subresultants
from bezout.euclid.root_balls import root_balls
from bezout.polynomials.any_variables import NamedPolynomial, Powers

_T = "\x7ft"
"""The variable for the residue, which no integrand has."""

_MOST_FORMS = 64
_NO_POLE = 'If there is none, say so with "noPole" as a third argument.'


class _Logarithms(NamedTuple):
    """The sum of t*log(S(t)) over the roots of q, which is linear or quadratic. `scale` is as in `real_factors`."""

    q: Any
    scale: Expression
    S: Expression


def integrals(f: Expression, x: str, is_real: bool = True) -> list[Expression]:
    """Antiderivatives by x. There is one, unless it depends on the signs of parameters which of several is real.

    One that need not be real has logarithms in place of arctangents.
    """
    _check_rational(f, x)
    n, d = in_powers_of(f, x)
    limits.check_degree(max(LINE.degree(n), LINE.degree(d)))
    X, total, logarithms = EXPR.variable(x), EXPR.zero, list[_Logarithms]()
    for a, p, k in _reduced(n, d):
        total += value_at(a, X) / value_at(p, X) ** k if k else _simple_poles(a, p, x, logarithms)
    forms = [_forms(*found, x, is_real) for found in logarithms]
    limits.check(2 ** sum(len(choices) - 1 for choices in forms), _MOST_FORMS, "cases for the signs of the parameters")
    return [total + EXPR.sum(chosen) for chosen in product(*forms)]


def _check_rational(f: Expression, x: str) -> None:
    if any(depends_on(k, x) for k in f.kernels):
        raise NotSupported(f"only rational functions are integrated, and this has {x} under a root or a function.")


def definite_integrals(f: Expression, x: str, a: Expression, b: Expression, has_no_pole: bool) -> list[Expression]:
    """From a to b, in the forms of `integrals`. Unless the caller vouches for the poles, they must be numbers.

    The logarithm of a polynomial that is not real may jump. So each constant in the numerator is taken out first.
    """
    _check_rational(f, x)
    n, d = in_powers_of(f, x)
    lead = LINE.leading_coefficient(d)
    n, d = (LINE.mapped(LINE, g, lambda c: rationalized(c / lead)) for g in (n, d))
    X, coefficients = EXPR.variable(x), [LINE.coefficient(d, k) for k in range(LINE.degree(d) + 1)]
    if LINE.degree(d) == 0:
        return [_difference(integrals(f, x)[0], x, a, b)]
    if not all(c.is_known_real for c in (a, b, *coefficients)):
        raise NotSupported("the bounds and the denominator of a definite integral must be known to be real.")
    numbers = [c.rational for c in coefficients]
    if None not in numbers and (not has_no_pole or not (a.symbols or b.symbols)):
        if _has_root_between(fmpq_poly(numbers), a, b):
            raise BadValue("the integrand has a pole in the path of integration.")
    elif not has_no_pole:
        raise NotSupported("a pole between the bounds is ruled out only if the denominator is rational.", _NO_POLE)
    above, parts = value_at(n, X), defaultdict[Powers, Expression](lambda: EXPR.zero)
    for powers, c in above.numerator.terms():
        parts[tuple(power for power in powers if power[0] != x)] += X ** dict(powers).get(x, 0) * EXPR.embed(c)
    forms = [
        [
            _difference(F, x, a, b) * EXPR.polynomial(POLYNOMIALS.from_terms([(constant, fmpz(1))]))
            for F in integrals(g / value_at(d, X), x)
        ]
        for constant, g in parts.items()
    ]
    limits.check(prod(map(len, forms)), _MOST_FORMS, "cases for the signs of the parameters")
    return [EXPR.sum(chosen) / EXPR.polynomial(above.denominator) for chosen in product(*forms)]


def _difference(F: Expression, x: str, a: Expression, b: Expression) -> Expression:
    logarithms = {k: Expression(k.arguments[0]) for k in F.kernels if k.operator == "log" and x in k.below}
    F = substituted(F, {k: EXPR.log(-s) for k, s in logarithms.items() if sign(substituted(s, {x: a})) < 0})
    return substituted(F, {x: b}) - substituted(F, {x: a})


def _has_root_between(d: fmpq_poly, *ends: Expression) -> bool:
    bits = 64
    while reals := [z.real for z in root_balls(d, bits) if z.imag.is_zero()]:
        if not all(value_at(LINE.from_terms(enumerate(map(EXPR.embed, d.coeffs()))), end) for end in ends):
            return True
        balls: list[Any] = [approximation(end.quotient, bits) if end else acb(0) for end in ends]
        if None in balls:
            raise NotSupported("a pole is ruled out only between bounds that are numbers.", _NO_POLE)
        with ctx.workprec(2 * bits):
            sides = [(t - balls[0].real) * (t - balls[1].real) for t in reals]
        if not any(side.contains(0) for side in sides):
            return any(side < 0 for side in sides)
        bits *= 2
    return False


def _reduced(n: Any, d: Any) -> Iterator[tuple[Any, Any, int]]:
    """The terms a/p^k of the rational part of the integral of n/d, and with k == 0 the terms a/p left to integrate."""
    is_rational = all(c.rational is not None for f in (n, d) for _, c in LINE.terms(f))
    ring: Any = univariate_polynomials(QQ, "x") if is_rational else LINE  # FLINT's arithmetic is far faster.
    back: Any = partial(LINE.mapped, ring, function=EXPR.embed) if is_rational else lambda f: f
    if is_rational:
        n, d = (ring.mapped(LINE, f, lambda c: c.rational) for f in (n, d))
    common = ring.gcd(n, d) * ring.constant(ring.leading_coefficient(d))
    reduction = HermiteReduction(ring, ring.exact_quotient(n, common), ring.exact_quotient(d, common))
    rational, left = reduction.result(reduction.steps())
    yield from ((back(a), back(v), k) for a, v, k in [(rational.whole, ring.one, 1), *rational.terms])
    for a, v, _ in left.terms:
        primes = ring.factor(v).factors if is_rational else EXPR.split(LINE, v)
        yield from ((back(b), back(p), 0) for b, p, _ in partial_fractions(ring, a, primes).terms)


def _simple_poles(a: Any, p: Any, x: str, logarithms: list[_Logarithms]) -> Expression:
    """The integral of a/p as a sum over the roots of p, unless its residues are the roots of real quadratics.

    In that case it is zero, and each quadratic q joins the `logarithms` with its S. Equal residues share a logarithm.
    """
    progress.report(f"integrating over a factor of degree {LINE.degree(p)}")

    def summand(r: Expression) -> tuple[Expression, Expression]:
        return value_at(a, r) / value_at(LINE.derivative(p), r), EXPR.variable(x) - r

    if LINE.degree(p) > max(CONSTRUCTED):  # The resultant is dear, and of no use if there are too many residues.
        r = EXPR.root_of(LINE, p, BOUND)
        if count_conjugates(summand(r)[0].quotient, r.kernels[0]) > max(CONSTRUCTED):
            return root_sum(p, summand)
    found = []
    for q, S in lazard_rioboo_trager(a, p, x):
        if (factors := real_factors(q)) is None:
            return root_sum(p, summand)
        found += [_Logarithms(h, scale, s) for s in [S()] for h, scale in factors]
    for new in found:
        place = next((i for i, old in enumerate(logarithms) if old.q == new.q), None)
        logarithms.append(new if place is None else new._replace(S=new.S * logarithms.pop(place).S))
    return EXPR.zero


def lazard_rioboo_trager(a: Any, p: Any, x: str) -> Iterator[tuple[Any, Callable[[], Expression]]]:
    """The factors q of the resultant of p and a - t*p', each with a function that gives its S (Lazard, Rioboo 1990).

    At a root t of q with multiplicity m, the gcd of the two has degree m, and so it is their subresultant S_m.
    """
    X = EXPR.variable(x)
    u, v = EXPR.cleared(LINE, p, x), (value_at(a, X) - EXPR.variable(_T) * value_at(LINE.derivative(p), X)).numerator

    def subresultant(m: int) -> Expression:
        ring, f, g = POLYNOMIALS.in_variable(x, u, v)
        S = next(h for hs in ([f, g], regular_subresultants(ring, f, g)) for h in hs if ring.degree(h) == m)
        return EXPR.polynomial(POLYNOMIALS.flattened(ring, S))

    for q, m in EXPR.split(LINE, EXPR.by_powers(LINE, POLYNOMIALS.resultant(u, v, x), _T)):
        yield q, partial(subresultant, m)


def _forms(q: Any, scale: Expression, S: Expression, x: str, is_real: bool) -> list[Expression]:
    """The sum of t*log(S(t)) over the roots of q, which are u + w and u - w. S(u + w) is a multiple of A + w*B."""
    u = -LINE.coefficient(q, LINE.degree(q) - 1) / LINE.degree(q)
    if LINE.degree(q) == 1:
        return [u * _logarithm(in_powers_of(substituted(S, {_T: u}), x)[0], x)]
    square = u * u - LINE.coefficient(q, 0)
    modulus, shift = LINE.x * LINE.x - LINE.constant(square), LINE.x + LINE.constant(u)
    parts = {k: LINE.compose(EXPR.by_powers(LINE, c, _T), shift) for k, c in S.numerator.coefficients_in(x).items()}
    inverse = extended_gcd(LINE, parts[max(parts)], modulus)[1]
    parts = {k: LINE.remainder(c * inverse, modulus) for k, c in parts.items()}
    A, B = (LINE.from_terms((k, rationalized(LINE.coefficient(c, j))) for k, c in parts.items()) for j in (0, 1))
    if not is_real:
        w = some_root(rationalized(square))
        return [EXPR.sum((u + v) * _logarithm(A + B * LINE.constant(v), x) for v in (w, -w))]
    shared = u * _logarithm(A * A - B * B * LINE.constant(square), x) if u else EXPR.zero
    forms, X = [], EXPR.variable(x)
    unscaled = rationalized(square / (scale * scale))
    if (known := sign(unscaled) or int(not unscaled.symbols)) >= 0:
        w = some_root(unscaled) * scale
        ratio = rationalized((value_at(A, X) + w * value_at(B, X)) ** 2 * EXPR.polynomial(_radicals_of(w)))
        below = rationalized(value_at(A * A - B * B * LINE.constant(square), X))
        forms.append(shared + w * EXPR.log(_primitive(ratio, x) / _primitive(below, x)))
    if known <= 0:
        v = some_root(-unscaled) * scale
        forms.append(shared + v * EXPR.sum(_arctangents(A, B * LINE.constant(v), X)) * 2)
    return forms


def _radicals_of(w: Expression) -> NamedPolynomial:
    """A constant factor for the argument of a logarithm, which gives it the form that FriCAS has."""
    return POLYNOMIALS.variable(w.kernels[0]) if w.kernels else POLYNOMIALS.one  # type: ignore[no-any-return]


def _primitive(f: Expression, x: str) -> Expression:
    """A polynomial in x, without the factors that do not depend on x."""
    content = POLYNOMIALS.gcd_of(f.numerator.coefficients_in(x).values())
    return EXPR.polynomial(POLYNOMIALS.exact_quotient(f.numerator, content))


def _logarithm(f: Any, x: str) -> Expression:
    monic = LINE.mapped(LINE, LINE.normal(f), rationalized)
    return EXPR.log(_primitive(value_at(monic, EXPR.variable(x)), x))


def _arctangents(A: Any, B: Any, X: Expression) -> Iterator[Expression]:
    """Arctangents of polynomials whose sum has the derivative of atan(A/B), but none of its jumps (Rioboo 1991)."""
    while (quotient := LINE.try_divide(A, B)) is None:
        G, D, C = extended_gcd(LINE, B, -A)
        yield EXPR.atan(rationalized(value_at(LINE.exact_quotient(A * D + B * C, G), X)))
        A, B = D, C
    yield EXPR.atan(rationalized(value_at(quotient, X)))
