"""Mora's normal form and the standard basis algorithm exactly as the books have them, for showing their steps.

`mora.py` gets to its answers sooner, but by steps that no reader could follow on paper: it homogenises, and it drops
terms beyond the highest corner.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from bezout.categories import Field
from bezout.errors import NotSupported
from bezout.groebner.buchberger.pairs import Pairs
from bezout.groebner.buchberger.textbook import Added, Reduced, Step
from bezout.polynomials import Monomial, Ordering, Polynomial, PolynomialRing, monomials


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


def _multiplier(g: Polynomial, a: Monomial, c: object) -> Polynomial:
    """The term by which g comes to lead with c*x^a."""
    field = g.ring.base
    if not isinstance(field, Field):
        raise NotSupported("cancelling leading terms is supported only for coefficients in a field.")
    return g.ring.from_terms([(monomials.quotient(a, g.leading_monomial), c * field.inverse(g.leading_coefficient))])


def spoly(f: Polynomial, g: Polynomial) -> Polynomial:
    """m/LM(f) * f - LC(f)/LC(g) * m/LM(g) * g, where m is the lcm of the leading monomials."""
    m, c = monomials.lcm(f.leading_monomial, g.leading_monomial), f.leading_coefficient
    return _multiplier(f, m, c) * f - _multiplier(g, m, c) * g


def weak_reductions(h: Polynomial, G: Sequence[Polynomial]) -> Iterator[WeakReduction]:
    """Cancel the leading term of h by the first divisor of least ecart. If that exceeds its own, h joins them."""
    T = list(G)
    leads = [(ecart(g), k, g.leading_monomial) for k, g in enumerate(T) if g]
    while h and (T_h := [(e, k) for e, k, a in leads if monomials.divides(a, h.leading_monomial)]):
        e, k = min(T_h)
        if kept := e > ecart(h):
            leads.append((ecart(h), len(T), h.leading_monomial))
            T.append(h)
        multiplier = _multiplier(T[k], *h.term(0))
        h = h - multiplier * T[k]
        yield WeakReduction(k, multiplier, h, kept)


def standard_basis_steps(
    ring: PolynomialRing,
    generators: Iterable[Polynomial],
    normal_form: Callable[[Polynomial, Sequence[Polynomial]], Polynomial],
) -> Iterator[Step]:
    """Buchberger's steps, with a weak normal form for the remainder. Pairs of low degree come first."""
    basis: list[Polynomial] = []
    pairs = Pairs(Ordering.simple("dp", len(ring.names)))

    def add(h: Polynomial) -> list[Step]:
        basis.append(h)
        return [Added(h), *pairs.update(h.leading_monomial)]

    for f in filter(None, generators):
        yield from add(f)
    while pairs:
        pair = pairs.pop()
        f, g = basis[pair.i], basis[pair.j]
        s = spoly(f, g).scaled(ring.base.reciprocal(f.leading_coefficient))
        h = normal_form(s, basis)
        yield Reduced(pair, s, h)
        if h:
            yield from add(ring.tidy(h))
