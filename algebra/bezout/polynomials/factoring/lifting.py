"""Hensel lifting as the books have it, in R[x] for a Euclidean domain R (Zassenhaus 1969).

`hensel.py` lifts in several variables at once, on FLINT's polynomials, by steps that no reader could follow on paper.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Generic, NamedTuple

from bezout.categories import P
from bezout.domains import ZZ, univariate_polynomials
from bezout.domains.fractions import fraction_field
from bezout.euclid.eea import extended_gcd
from bezout.euclid.partial_fractions import solve_bezout


class Lift(NamedTuple, Generic[P]):
    """f == g*h modulo p^k. With m the modulus before, f - g*h was m*e. Then g grew by m*a, and h by m*b.

    s*g + t*h == 1 modulo p, and after a quadratic step modulo p^k.
    """

    k: int
    g: P
    h: P
    s: P
    t: P
    e: P | None = None
    a: P | None = None
    b: P | None = None


def reduced(ring: Any, f: P, m: Any) -> P:
    """f with its coefficients taken modulo m. Integers lie between -m/2 and m/2, so that negative ones can show."""
    R = ring.base
    shift = (abs(m) - 1) // 2 if R is ZZ else R.zero
    found: P = ring.from_terms((k, r) for k, c in ring.terms(f) if (r := R.remainder(c + shift, m) - shift))
    return found


def inverse_modulo(R: Any, c: Any, p: Any) -> Any | None:
    solution = solve_bezout(R, c, p, R.one)
    return solution[0] if solution else None


def cofactors_modulo(ring: Any, g: P, h: P, p: Any) -> tuple[P, P] | None:
    """s and t with s*g + t*h == 1 modulo p, for a monic h, if there are any.

    They are those over the fractions of R, whose denominators are then units modulo p.
    """
    K = fraction_field(ring.base)
    K_x: Any = univariate_polynomials(K, ring.variable)
    d, *cofactors = extended_gcd(K_x, K_x.mapped(ring, g, K.embed), K_x.mapped(ring, h, K.embed))

    def residue(c: Any) -> Any | None:
        inverse = inverse_modulo(ring.base, K.parts(c)[1], p)
        return None if inverse is None else K.parts(c)[0] * inverse

    if d != K_x.one or any(residue(c) is None for u in cofactors for _, c in K_x.terms(u)):
        return None
    s, t = (reduced(ring, ring.mapped(K_x, u, residue), p) for u in cofactors)
    return s, t


def lifts(ring: Any, f: P, first: Lift[P], p: Any, precision: int, is_quadratic: bool) -> Iterator[Lift[P]]:
    """Lift f == g*h from p to p^precision. The factor h is monic, and stays so.

    A step goes from the modulus m to m*d, and needs s*g + t*h == 1 modulo d. A linear step has d == p. A quadratic one
    has d == m, or less at the end, so it must lift s and t too (von zur Gathen and Gerhard 2013).
    """
    yield first
    k, g, h, s, t, *_ = first
    while k < precision:
        gain = min(k, precision - k) if is_quadratic else 1
        m, d = (ring.base.power(p, n) for n in (k, gain))
        e, a, b = _corrections(ring, f - g * h, g, h, s, t, m, d)
        g, h = (reduced(ring, u + ring.constant(m) * v, m * d) for u, v in ((g, a), (h, b)))
        if is_quadratic:
            _, for_t, for_s = _corrections(ring, ring.one - s * g - t * h, g, h, s, t, m, d)
            s, t = (reduced(ring, u + ring.constant(m) * v, m * d) for u, v in ((s, for_s), (t, for_t)))
        k += gain
        yield Lift(k, g, h, s, t, e, a, b)


def _corrections(ring: Any, error: P, g: P, h: P, s: P, t: P, m: Any, d: Any) -> tuple[P, P, P]:
    """e == error/m, and a and b with a*h + b*g == e, all modulo d.

    t*e and s*e would do, and a division by h keeps b below it.
    """
    e = reduced(ring, ring.exact_quotient(error, ring.constant(m)), d)
    q, r = ring.long_division(s * e, reduced(ring, h, d))
    return e, reduced(ring, t * e + q * g, d), reduced(ring, r, d)
