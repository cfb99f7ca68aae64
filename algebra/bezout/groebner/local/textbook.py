"""Mora's normal form exactly as the books have it (Mora 1982), for showing its steps.

`mora.py` gets to its answers sooner, but by steps that no reader could follow on paper: it homogenises, and it drops
terms beyond the highest corner.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bezout.groebner.division import multiplier
from bezout.polynomials import Polynomial, monomials


class WeakReduction(NamedTuple):
    """`multiplier` times element number `divisor` of T was subtracted from h, leaving `rest`.

    If it was `kept`, h first joined the end of T.
    """

    divisor: int
    multiplier: Polynomial
    rest: Polynomial
    kept: bool


def ecart(f: Polynomial) -> int:
    return f.degree() - sum(f.leading_monomial)


def weak_reductions(h: Polynomial, G: Sequence[Polynomial]) -> Iterator[WeakReduction]:
    """Cancel the leading term of h by the first divisor of least ecart. If that exceeds its own, h joins them."""
    T = list(G)
    leads = [(ecart(g), k, g.leading_monomial) for k, g in enumerate(T) if g]
    while h and (T_h := [(e, k) for e, k, a in leads if monomials.divides(a, h.leading_monomial)]):
        e, k = min(T_h)
        if kept := e > ecart(h):
            leads.append((ecart(h), len(T), h.leading_monomial))
            T.append(h)
        m = multiplier(T[k], h.term(0))
        h = h - m * T[k]
        yield WeakReduction(k, m, h, kept)
