"""The real roots of a polynomial over Q, by Descartes' rule of signs. It spends nothing on the complex ones."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from flint import acb_poly, fmpq, fmpq_poly

_HALF_X, _X_PLUS_ONE = fmpq_poly([0, fmpq(1, 2)]), fmpq_poly([1, 1])


def root_bound(f: Any) -> fmpq:
    """No root is larger in size."""
    return fmpq(acb_poly(f.coeffs()).root_bound().upper().fmpq().ceil() + 1)


def real_roots(f: Any, low: fmpq, high: fmpq, error: fmpq) -> list[fmpq]:
    """The distinct roots from low to high in ascending order, each off by at most `error`. A constant has none."""
    if f.degree() < 1:
        return []
    f //= f.gcd(f.derivative())
    inside = (_narrowed(f, a, b, error) for a, b in _isolated(f, low, high))
    return sorted([*inside, *(end for end in (low, high) if not f(end))])


def _isolated(f: Any, low: fmpq, high: fmpq) -> Iterator[tuple[fmpq, fmpq]]:
    """For each root strictly between low and high, an open interval that holds no other, or the root itself twice."""
    waiting = [(f(fmpq_poly([low, high - low])), low, high)]
    while waiting:
        g, a, b = waiting.pop()  # The roots of g in (0, 1) are those of f in (a, b).
        changes = _sign_changes(g)
        if changes == 1:
            yield a, b
        elif changes:
            middle, left = (a + b) / 2, g(_HALF_X)
            if not f(middle):
                yield middle, middle
            waiting += [(left, a, middle), (left(_X_PLUS_ONE), middle, b)]


def _sign_changes(g: Any) -> int:
    """The sign changes of (x+1)^n * g(1/(x+1)), which are g's roots in (0, 1) plus an even number."""
    coefficients = fmpq_poly(g.numer().coeffs()[::-1])(_X_PLUS_ONE).numer().coeffs()
    return sum(s != t for s, t in pairwise(c > 0 for c in coefficients if c))


def _narrowed(f: Any, a: fmpq, b: fmpq, error: fmpq) -> fmpq:
    """The only root between a and b, by bisection."""
    rises = (f(a) or f.derivative()(a)) < 0
    root, radius = (a + b) / 2, (b - a) / 2
    while radius > error and (value := f(root)):
        radius /= 2
        root += -radius if (value > 0) == rises else radius
    return root
