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
    """f == g*h modulo p^k. Before, f - g*h was p^(k-1)*e. Then g grew by p^(k-1)*a, and h by p^(k-1)*b."""

    k: int
    g: P
    h: P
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


def lifts(ring: Any, f: P, g: P, h: P, s: P, t: P, p: Any, precision: int) -> Iterator[Lift[P]]:
    """Lift f == g*h from p to p^precision, given s*g + t*h == 1 modulo p. The factor h is monic, and stays so.

    The corrections must satisfy a*h + b*g == e modulo p. So do t*e and s*e, and a division by h keeps b below it.
    """
    yield Lift(1, g, h)
    m = p
    for k in range(2, precision + 1):
        e = reduced(ring, ring.exact_quotient(f - g * h, ring.constant(m)), p)
        q, r = ring.long_division(s * e, reduced(ring, h, p))
        a, b = reduced(ring, t * e + q * g, p), reduced(ring, r, p)
        g, h = (reduced(ring, u + ring.constant(m) * v, m * p) for u, v in ((g, a), (h, b)))
        m = m * p
        yield Lift(k, g, h, e, a, b)
