"""How many real roots a rational polynomial has, by the rules of signs (Basu, Pollack and Roy 2006)."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from flint import fmpq, fmpq_poly

from bezout.domains import QQ, univariate_polynomials
from bezout.domains.extensions.signs import sign
from bezout.euclid.sturm import Signs, signs_at, signs_at_infinity

_LINE: Any = univariate_polynomials(QQ, "x")


def sign_changes(numbers: Iterable[fmpq]) -> int:
    """Zeros are passed over."""
    return Signs(None, tuple(sign(QQ, c) for c in numbers)).changes


def descartes_bound(f: fmpq_poly, with_negative: bool = False) -> int:
    """The number of positive roots, or of all real ones, with their multiplicities, plus an even number."""
    c = f.coeffs()
    if not with_negative:
        return sign_changes(c)
    return sign_changes(c) + sign_changes((-1) ** k * a for k, a in enumerate(c)) + list(map(bool, c)).index(True)


def budan_fourier_bound(f: fmpq_poly, a: fmpq, b: fmpq) -> int:
    """The number of roots in (a, b], with their multiplicities, plus an even number."""
    return descartes_bound(f(fmpq_poly([a, 1]))) - descartes_bound(f(fmpq_poly([b, 1])))


def cauchy_bound(f: fmpq_poly) -> fmpq:
    """It exceeds the size of each complex root. It is 1 + max |c_k|, unless the leading coefficient is less than 1."""
    sizes = list(map(abs, f.coeffs()))
    return 1 + max(sizes) / min(sizes[-1], fmpq(1))


def reduced_sturm_sequence(f: fmpq_poly) -> list[fmpq_poly]:
    """Sturm's sequence divided by gcd(f, f'), so that it also serves at multiple roots. Each leads with 1 or -1."""
    sequence, g = [f / abs(f.leading_coefficient())], f.derivative()
    while g:  # Scaling each remainder before it divides keeps the coefficients short.
        sequence.append(g / abs(g.leading_coefficient()))
        g = -(sequence[-2] % sequence[-1])
    return [g // (sequence[-1] / sequence[-1].leading_coefficient()) for g in sequence]


def count_roots(f: fmpq_poly, interval: Sequence[fmpq] = ()) -> int:
    """The distinct roots in the interval (a, b], or on the whole line."""
    sequence = reduced_sturm_sequence(f)
    if not interval:
        return (
            signs_at_infinity(_LINE, sign, sequence, -1).changes - signs_at_infinity(_LINE, sign, sequence, 1).changes
        )
    return signs_at(_LINE, sign, sequence, interval[0]).changes - signs_at(_LINE, sign, sequence, interval[1]).changes


def has_only_real_roots(f: fmpq_poly) -> bool:
    return count_roots(f) == f.degree() - f.gcd(f.derivative()).degree()


def sturm_habicht_sequence(f: fmpq_poly) -> list[fmpq_poly]:
    """The signed subresultants of f and f' that are not zero, from f down.

    `s` leads the last one of full degree. Where the degree falls by d > 1, a multiple of the same polynomial follows.
    """
    sequence, g, s, t = [f], f.derivative(), fmpq(1), fmpq(1)
    while g:
        d, c = f.degree() - g.degree(), g.leading_coefficient()
        next_s = (-1) ** (d * (d - 1) // 2) * c**d / s ** (d - 1)
        sequence += [g, g * next_s / c] if d > 1 else [g]
        f, g, s, t = g, -(f % g) * c * next_s / (s * t), next_s, c
    return sequence
