"""The roots of a polynomial among the algebraic numbers: by radicals, or by name."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from bezout.categories import EuclideanDomain, P, UniqueFactorizationDomain, UnivariatePolynomials
from bezout.domains.extensions.algebraic import AN, Algebraic
from bezout.errors import BadValue, NotSupported


def _primes(ring: UnivariatePolynomials[P, Algebraic], f: P) -> list[P]:
    """The prime factors, each as often as it divides f."""
    if not f:
        raise BadValue("every number is a root of zero.")
    assert isinstance(ring, UniqueFactorizationDomain)
    return [p for p, e in ring.factor(f).factors for _ in range(e)]


def named_roots(ring: UnivariatePolynomials[P, Algebraic], f: P) -> Iterator[Algebraic]:
    """All roots of f in x, in a splitting field that is built from roots named %x0, %x1, ..."""
    assert isinstance(ring, EuclideanDomain)
    waiting, numbers, adjoined = _primes(ring, f), count(), list[Algebraic]()
    while waiting:
        p = waiting.pop(0)
        if ring.degree(p) > 1:
            adjoined.append(AN.root_of(ring, p, f"%{ring.variable.lstrip('%')}{next(numbers)}", over=adjoined))
            yield adjoined[-1]
            p = ring.quotient(p, ring.x - ring.constant(adjoined[-1]))
            waiting = [q for h in (p, *waiting) for q, e in AN.factor_over(ring, h, adjoined).factors for _ in range(e)]
        else:
            yield -ring.coefficient(p, 0)


def roots_by_radicals(ring: UnivariatePolynomials[P, Algebraic], f: P) -> Iterator[Algebraic]:
    """All roots, if each prime factor is linear, quadratic, x^3 - a, or one of these in x^2, x^4, ..."""
    return (root for p in _primes(ring, f) for root in _by_radicals(ring, p))


def _by_radicals(ring: UnivariatePolynomials[P, Algebraic], p: P) -> list[Algebraic]:
    """The roots of a monic irreducible polynomial."""
    n, b, a = ring.degree(p), ring.coefficient(p, 1), ring.coefficient(p, 0)
    half = AN.inverse(AN.from_int(2))
    if n == 1:
        return [-a]
    if n == 2:
        root = AN.radical(b * b - AN.from_int(4) * a, 2)
        return [(root - b) * half, (-root - b) * half]
    if n == 3 and len(ring.terms(p)) == 2:
        return [
            AN.radical(-a, 3) * unit for unit in (AN.one, *_by_radicals(ring, ring.x * (ring.x + ring.one) + ring.one))
        ]
    if any(k % 2 for k, _ in ring.terms(p)):
        raise NotSupported(
            f"the roots of this factor of degree {n} are not written by radicals.", "`rootsOf` names them."
        )
    squares = _by_radicals(ring, ring.from_terms((k // 2, coefficient) for k, coefficient in ring.terms(p)))
    return [root for square in squares for root in (AN.radical(square, 2), -AN.radical(square, 2))]
