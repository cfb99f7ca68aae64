"""The intersection multiplicity at a point, by Fulton's algorithm."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from bezout.curves.plane import on_the_axis
from bezout.curves.points import order, tangent_cone, translated
from bezout.polynomials import Polynomial

Rule = Literal["symmetry", "combination", "product", "axis", "tangents", "outside"]


class Step(NamedTuple):
    """After the rule, the number sought is `known` plus c*I(f, g) for each triple (c, f, g) that is `open`."""

    rule: Rule
    known: int
    open: tuple[tuple[int, Polynomial, Polynomial], ...]
    detail: tuple[Polynomial, ...] = ()
    """For a combination q and the g that loses q*f, for a product the curve, for the axis g(x, 0), or the tangents."""


def fulton_steps(f: Polynomial, g: Polynomial) -> Iterator[Step]:
    """I(f, g) at the origin, from the axioms (Fulton 1969). The curves have no common component through it.

    Euclid's algorithm on f(x, 0) and g(x, 0) makes one curve a multiple of y, which is then split off.
    """
    ring: Any = f.ring
    k_x, y, known = ring.univariate_ring(0), ring.generators[1], 0
    while order(f) and order(g):
        cones = tangent_cone(f), tangent_cone(g)
        if ring.gcd(*cones).is_constant:
            yield Step("tangents", known + order(f) * order(g), (), cones)
            return
        if k_x.degree(on_the_axis(f)) > k_x.degree(on_the_axis(g)):
            f, g = g, f
            yield Step("symmetry", known, ((1, f, g),))
        if on_the_axis(f):
            q = ring.from_univariate(k_x.quotient(on_the_axis(g), on_the_axis(f)), 0)
            yield Step("combination", known, ((1, f, g - q * f),), (q, g))
            g -= q * f
            continue
        k = min(j for (_, j), _ in f.terms())
        f, rest = ring.exact_quotient(f, y**k), ring.from_univariate(on_the_axis(g), 0)
        others = () if f.is_constant else ((1, f, g),)
        if others or k > 1:
            yield Step("product", known, ((k, y, g), *others), (f * y**k,))
        known += k * order(rest)
        yield Step("axis", known, others, (rest,))
        if not others:
            return
    yield Step("outside", known, ())


def multiplicity_at(f: Polynomial, g: Polynomial, a: Any, b: Any) -> int:
    """For curves in k[x, y] that have no common component through the point (a, b)."""
    found = multiplicity_at_origin(translated(f, a, b), translated(g, a, b))
    assert found is not None
    return found


def multiplicity_at_origin(f: Polynomial, g: Polynomial) -> int | None:
    """None stands for infinity. A finite multiplicity is at most the product of the degrees."""
    bound = 1
    while (found := _at_origin(f, g, bound)) is None and bound < f.degree() * g.degree():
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
