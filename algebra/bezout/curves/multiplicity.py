"""The intersection multiplicity at a point, by Fulton's algorithm."""

from __future__ import annotations

from typing import Any

from bezout.polynomials import Polynomial


def multiplicity_at(f: Polynomial, g: Polynomial, a: Any, b: Any) -> int:
    """For curves in k[x, y] that have no common component through the point (a, b)."""
    ring = f.ring
    x, y = ring.generators
    f, g = (h.substitute({0: x + ring.constant(a), 1: y + ring.constant(b)}) for h in (f, g))
    bound = 1
    while (found := _at_origin(f, g, bound)) is None:
        bound *= 2
    return found


def _at_origin(f: Polynomial, g: Polynomial, bound: int) -> int | None:
    """I(f, g), or None if it exceeds the bound. By Nakayama's lemma, terms of higher degree then do not matter.

    Three rules suffice: I(f, g) = I(f, g + h*f), I(f, y*h) = I(f, y) + I(f, h), and I(f, y) is the order of f(x, 0).
    """
    ring, total = f.ring, 0
    while total <= bound:
        f, g = f.jet(bound - total), g.jet(bound - total)
        on_f, on_g = ({a[0]: c for a, c in h.terms() if not a[1]} for h in (f, g))  # f(x, 0) and g(x, 0)
        if 0 in on_f or 0 in on_g:
            return total
        if max(on_f, default=0) > max(on_g, default=0):
            f, g, on_f, on_g = g, f, on_g, on_f
        if not f or not on_g:
            return None
        if on_f:
            r, s = max(on_f), max(on_g)
            g = g.scaled(on_f[r]) - ring.from_terms([((s - r, 0), on_g[s])]) * f
        else:
            total += min(on_g)
            f = ring.from_terms(((i, j - 1), c) for (i, j), c in f.terms())
    return None
