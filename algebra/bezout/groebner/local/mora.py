"""Mora's normal form (Mora 1982) on homogenised polynomials, and standard bases by it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import comb
from operator import le, neg
from typing import Any, NamedTuple

from flint import fmpq

from bezout.categories import Field
from bezout.errors import NotSupported
from bezout.groebner.buchberger.completion import PartialBasis, completion
from bezout.groebner.buchberger.pairs import Pair, Priority
from bezout.groebner.budget import Budget
from bezout.groebner.division import Divisors
from bezout.groebner.local.homogenised import Homogenised
from bezout.groebner.whole_division import Raw, presentable
from bezout.polynomials import Monomial, Polynomial, monomials

_FEW_MONOMIALS = 200_000
"""With more below the corner, one division in FLINT, which nothing can stop, could take long."""
_LONG = 3
"""With so many terms for each reducer, trying all reducers costs less than reading the terms."""


class _Reducer(NamedTuple):
    """A homogenised polynomial, which leads with x^lead * t^ecart / inverse. The least fitting tuple is used."""

    ecart: int
    number: int
    lead: Monomial
    inverse: Any
    raw: Raw
    t_power: Raw
    """t^ecart."""


class Swell(Exception):
    """Rational coefficients have grown so long that the budget no longer measures the work."""


def _first_fitting(reducers: list[_Reducer], a: Monomial) -> _Reducer | None:
    for g in reducers:
        if all(map(le, g.lead, a)):
            return g
    return None


def _remainder(h: Raw, g: _Reducer) -> Raw:
    """The remainder on division by g in FLINT, without the terms of a higher degree than that of h."""
    return h * g.t_power % g.raw // g.t_power if g.ecart else h % g.raw


class Mora(PartialBasis[Raw]):
    """Reducers in homogenised form.

    Once the leading monomials cover all those above some degree, the `corner`, the module contains these themselves (by
    Nakayama's lemma). Higher terms are dropped from then on, and since finitely many are left, plain division ends.
    """

    def __init__(self, space: Homogenised, budget: Budget | None = None, swell: int = 0) -> None:
        """Unless `swell` is 0, a coefficient of more bits raises Swell."""
        super().__init__(space.original.ordering)
        if not isinstance(space.ring.base, Field):
            raise NotSupported("local orderings over coefficients that are not a field are not supported.")
        self._space, self._field, self._budget, self._swell = space, space.ring.base, budget, swell
        self._reducers: list[_Reducer] = []
        self._preferred: list[_Reducer] = []  # By increasing ecart.
        self._fitting: dict[Monomial, _Reducer | None] = {}  # The preferred divisor of a monomial in FLINT's form.
        self.corner: int | None = None
        self._divides_whole = False

    @classmethod
    def dividing_by(cls, space: Homogenised, polynomials: Iterable[Polynomial], is_unique: bool) -> Mora:
        """Unless the remainder `is_unique`, as a reduced one modulo a basis is, it is found term by term."""
        mora = cls(space)
        mora._reducers = [mora._reducer(space.homogenise(g), k) for k, g in enumerate(filter(None, polynomials))]
        mora._index()
        mora._divides_whole &= is_unique
        return mora

    def _reducer(self, h: Raw, number: int) -> _Reducer:
        a, c = self._space.storage.term(h, 0)
        return _Reducer(a[-1], number, a[:-1], self._field.inverse(c), h, self._space.t_power(a[-1]))

    def _index(self) -> None:
        """Sort the reducers, and look for the corner."""
        space, self._preferred, self._fitting = self._space, sorted(self._reducers), {}
        if space.lowest_degree_leads:
            self.corner = space.highest_degree([g.lead for g in self._reducers])
        if self.corner is not None and space.in_flint and not self._divides_whole:
            self._divides_whole = comb(self.corner + len(space.variables), len(space.variables)) <= _FEW_MONOMIALS

    def _multiple(self, g: _Reducer, a: Monomial, t: int, c: Any) -> Raw:
        """The multiple of g that leads with c * x^a * t^t. If t is below the ecart, its highest terms are dropped."""
        space, b = self._space, monomials.quotient(a, g.lead)
        if t >= g.ecart:
            return space.storage.scaled(space.monomial(b, t - g.ecart), c) * g.raw
        return space.storage.scaled(space.monomial(b, 0), c) * space.shifted(g.raw, t - g.ecart)

    def _divided(self, h: Raw, tail: bool) -> Raw:
        """The remainder of a truncated h, where each division by one reducer, down to the corner, is left to FLINT."""
        space, T, fitting, settled = self._space, self._preferred, self._fitting, 0
        if tail and len(h) > _LONG * len(T):
            unchanged = k = 0
            while h and unchanged < len(T):
                rest, k = _remainder(h, T[k]), (k + 1) % len(T)
                h, unchanged = rest, unchanged + 1 if rest == h else 1
            return h
        while settled < len(h):
            if (a := h.monomial(settled)) not in fitting:
                fitting[a] = _first_fitting(T, space.storage.term(h, settled)[0])
            if g := fitting[a]:
                if self._budget:
                    self._budget.spend(4 + len(h) * len(g.raw) // 64)
                h = _remainder(h, g)
            elif tail:
                settled += 1
            else:
                break
        return h

    def _truncated(self, h: Raw) -> Raw:
        """h in the degree of the corner, without its terms beyond it."""
        if self.corner is None or not h:
            return h
        a = self._space.storage.term(h, 0)[0]
        return self._space.shifted(h, self.corner - self._space.degree(a) - a[-1])

    def _reduced(self, h: Raw, tail: bool) -> Raw:
        """Cancel the leading term of a truncated h by a divisor of least ecart, until none fits.

        If that ecart exceeds that of h, then h itself becomes a reducer. Only with a corner is the tail reduced too.
        """
        if self._divides_whole:
            return self._divided(h, tail)
        space, T, settled = self._space, self._preferred, 0
        while settled < len(h):
            a, c = space.storage.term(h, settled)
            if not (g := _first_fitting(T, a)):
                if not tail or self.corner is None:
                    break
                settled += 1
                continue
            t = a[-1]
            if t < g.ecart and self.corner is None:
                T = sorted([*T, self._reducer(h, len(T))])
                h, t = space.shifted(h, g.ecart - t), g.ecart
            h = h - self._multiple(g, a, t, c * g.inverse)
            if self._budget:
                self._budget.spend(20 + len(h))
                if self._swell and isinstance(c, fmpq) and c.height_bits() > self._swell:
                    raise Swell
        return h

    def normal_form(self, f: Polynomial, tail: bool) -> Polynomial:
        """A remainder of u*f, for some unit u, whose leading monomial no reducer's divides. With a corner, u is 1.

        Without one, the tail is reduced only as far as that does not raise the degree, so that the division ends.
        """
        space = self._space
        h = self._reduced(self._truncated(space.homogenise(f)), tail)
        if h and tail and self.corner is None:
            divisors = Divisors(space.ring, (Polynomial(space.ring, g.raw) for g in self._reducers))
            h = divisors.remainder(Polynomial(space.ring, space.shifted(h, -space.content(h)[-1]))).raw
        return space.dehomogenise(h)

    def priority(self, i: int, j: int, lcm: Monomial) -> Priority:
        """Pairs go by their weighted degree, and then as in the ordering dp, with the component first."""
        space = self._space
        return space.degree(lcm), sum(lcm), *space.component(lcm), *map(neg, reversed(lcm))

    def combination(self, pair: Pair) -> Raw:
        f, g = self._reducers[pair.i], self._reducers[pair.j]
        t = max(f.ecart, g.ecart) if self.corner is None else self.corner - self._space.degree(pair.lcm)
        if t < 0 or len(f.raw) == len(g.raw) == 1:
            return self._space.ring.zero.raw
        return self._multiple(f, pair.lcm, t, f.inverse) - self._multiple(g, pair.lcm, t, g.inverse)

    def admitted(self, f: Polynomial) -> Raw:
        return self.remainder(self._truncated(self._space.homogenise(f)))

    def remainder(self, f: Raw) -> Raw:
        return self._reduced(f, tail=False)

    def append(self, h: Raw, origin: Pair) -> tuple[Monomial, int]:
        """h joins in the least degree possible. If its leading term divides the others, h is a unit times that term."""
        space = self._space
        a, c = space.storage.term(h, 0)
        common, lead = space.content(h) if len(h) > 1 else a, a[:-1]
        if common[:-1] == lead:
            ecart, inverse, h = 0, self._field.one, space.monomial(lead, 0)
        else:
            ecart, inverse, h = a[-1] - common[-1], self._field.inverse(c), space.shifted(h, -common[-1])
        self.elements.append(h)
        self._reducers.append(_Reducer(ecart, len(self._reducers), lead, inverse, h, space.t_power(ecart)))
        self._index()
        return lead, 1

    def basis(self, generators: Sequence[Polynomial]) -> list[Polynomial]:
        """A minimal standard basis, by decreasing leading term. Raises OverBudget if the budget is spent first."""
        for _ in completion(self, generators):
            pass
        shortest = {g.lead: g for g in sorted(self._reducers, key=lambda g: (len(g.raw), g.number), reverse=True)}
        minimal = [shortest[a] for a in self._space.minimal(frozenset(shortest))]
        self._preferred, self._fitting, self._budget = sorted(minimal), {}, None
        return list(map(self._finished, minimal))

    def _finished(self, g: _Reducer) -> Polynomial:
        """The element in the original ring. With a corner, its tail is reduced."""
        space, h = self._space, g.raw
        if self.corner is not None and len(h) > 1:
            t = self.corner - space.degree(g.lead)
            head = space.monomial(g.lead, max(t, 0))
            monic = space.storage.scaled(space.shifted(h, t - g.ecart), g.inverse) if t >= 0 else head
            h = head + self._reduced(monic - head, tail=True)
        if len(h) == 1:
            return space.original.monomial(g.lead)
        if space.in_flint:
            return space.dehomogenise(presentable(h))
        return space.original.conventional(space.dehomogenise(h))
