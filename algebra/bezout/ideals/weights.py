"""Finding weights for which an ideal's generators are homogeneous."""

from __future__ import annotations

from math import gcd, prod

from flint import fmpq

from bezout.domains import QQ
from bezout.ideals.ideal import Ideal
from bezout.linear.echelon import null_space
from bezout.polynomials.polynomial import weighted_degree

Inequality = list[fmpq]
"""The coefficients of a linear form that must be positive."""

_HEAVIEST = 24


def quasi_homogeneous_weights(ideal: Ideal) -> list[int] | None:
    """Coprime positive integers w with w·(a - b) == 0 for any two monomials of one generator."""
    n = len(ideal.ring.names)
    differences = {
        tuple(i - j for i, j in zip(a, f.leading_monomial, strict=True)) for f in ideal.generators for a, _ in f.terms()
    }
    if not any(map(sum, differences)):
        return [1] * n
    basis = null_space(QQ, [list(map(fmpq, row)) for row in differences or [(0,) * n]])
    forms = [[v[j] for v in basis] for j in range(n)]  # Each weight is a linear form in the free ones.
    point = _positive_point(forms, len(basis))
    if point is None:
        return None
    weights = [_value(form, point) for form in forms]
    return [int((w / QQ.content(weights)).p) for w in weights]


def balancing_weights(ideal: Ideal) -> list[int]:
    """Weights that make the generators homogeneous, if there are any.

    Otherwise small ones that keep the degrees low: they make the product of the generators' degrees least, as a
    multiple of the geometric mean of the weights. The search changes one weight at a time, from several starts.
    """
    n, supports = len(ideal.ring.names), [[a for a, _ in f.terms()] for f in ideal.generators if not f.is_constant]
    occurring = sorted({i for f in ideal.generators for i in f.variables()})

    def cost(w: list[int]) -> fmpq:
        degrees = prod(max(weighted_degree(a, w) for a in support) for support in supports)
        return fmpq(degrees ** len(occurring), prod(w[i] for i in occurring) ** len(supports))

    def descended(w: list[int]) -> list[int]:
        while True:
            steps = ([*w[:i], k, *w[i + 1 :]] for i in occurring for k in (w[i] - 1, w[i] + 1) if 0 < k <= _HEAVIEST)
            if cost(best := min(steps, key=cost)) >= cost(w):
                return w
            w = best

    found = quasi_homogeneous_weights(ideal) or min((descended([k] * n) for k in range(1, _HEAVIEST // 2)), key=cost)
    divisor = gcd(*(found[i] for i in occurring))
    return [found[i] // divisor if i in occurring else 1 for i in range(n)]


def _value(form: Inequality, point: list[fmpq]) -> fmpq:
    return QQ.sum(c * x for c, x in zip(form, point, strict=False))


def _positive_point(forms: list[Inequality], n: int) -> list[fmpq] | None:
    """Fourier and Motzkin: each lower bound on the last unknown must lie below each upper bound."""
    if n == 0:
        return None if forms else []
    lower, upper = (
        [[c / abs(form[-1]) for c in form[:-1]] for form in forms if form[-1] * sign > 0] for sign in (1, -1)
    )
    combined = [[a + b for a, b in zip(low, high, strict=True)] for low in lower for high in upper]
    point = _positive_point([form[:-1] for form in forms if not form[-1]] + combined, n - 1)
    if point is None:
        return None
    low = max((-_value(form, point) for form in lower), default=None)
    high = min((_value(form, point) for form in upper), default=None)
    if high is None:
        return [*point, fmpq(1) if low is None else fmpq(low.floor() + 1)]
    return [*point, high - 1 if low is None else (low + high) / 2]
