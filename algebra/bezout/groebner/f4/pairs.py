"""The critical pairs in flat arrays, pruned by the criteria of Gebauer and Möller."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from bezout.groebner.f4.monomials import divides, mask_of
from bezout.groebner.f4.order import Order
from bezout.native import inline, kernel
from bezout.native.arrays import Integers, IntegerTable, with_room

# The columns of the table of pairs: the two elements, and the degree and the mask of their lcm.
_I, _J, _DEGREE, _MASK = range(4)


class Leads(NamedTuple):
    """The leading monomial of each element, with its mask."""

    exponents: IntegerTable
    masks: Integers


class Candidates(NamedTuple):
    """The pairs of a new element t whose lcms are minimal so far.

    Candidate k pairs it with partners[k]; lcm/lead(t) is quotients[k], with the mask masks[k]. It is needless[k] if a
    pair with that lcm has coprime leading monomials.
    """

    partners: Integers
    quotients: IntegerTable
    masks: Integers
    needless: Integers


class Pairs:
    """The pairs that are still to be treated, and the `active` elements, whose leading monomials are minimal."""

    def __init__(self, order: Order) -> None:
        self._weights = order.weights
        self._component = -1 if order.component is None else order.component
        self._table = np.empty((0, 4), np.int64)
        self._count = 0
        self.active = np.empty(0, np.int64)

    def __len__(self) -> int:
        return self._count

    def degrees(self) -> Integers:
        return self._table[: self._count, _DEGREE]

    def pop(self, degree: int, most: int = 0) -> tuple[Integers, Integers]:
        """Remove the pairs (i, j) of this degree, or the first `most` of them, and return the i's and the j's."""
        pairs, is_chosen = self._table[: self._count], self.degrees() == degree
        if most:
            is_chosen[np.flatnonzero(is_chosen)[most:]] = False
        chosen = pairs[is_chosen]
        self._count -= len(chosen)
        self._table[: self._count] = pairs[~is_chosen]
        return chosen[:, _I], chosen[:, _J]

    def update(self, leads: Leads, first: int) -> None:
        """Take in the elements from `first` on. No leading monomial among them is a multiple of an earlier one."""
        last, counts = len(leads.masks), np.array([self._count, len(self.active)])
        room = len(self.active) + last - first + 1
        active = with_room(self.active, room, len(self.active))
        partners, masks, needless = np.empty((3, room), np.int64)
        candidates = Candidates(partners, np.empty((room, len(self._weights)), np.int64), masks, needless)
        while first < last:
            self._table = with_room(self._table, counts[0] + 2 * room, counts[0])
            first = _update(self._table, active, counts, leads, first, candidates, self._weights, self._component)
        self._count, self.active = int(counts[0]), active[: counts[1]]


@inline
def _is_chained(a: Integers, b: Integers, t: Integers) -> bool:
    """Whether t divides lcm(a, b), and both lcm(a, t) and lcm(b, t) are proper divisors of that."""
    a_differs = b_differs = False
    for v in range(len(t)):
        top = max(a[v], b[v])
        if t[v] > top:
            return False
        a_differs |= max(a[v], t[v]) < top
        b_differs |= max(b[v], t[v]) < top
    return a_differs and b_differs


@inline
def _drop_chained(pairs: IntegerTable, count: int, leads: Leads, t: int) -> int:
    k, mask, exponents = 0, leads.masks[t], leads.exponents
    while k < count:
        if mask & ~pairs[k, _MASK] or not _is_chained(exponents[pairs[k, _I]], exponents[pairs[k, _J]], exponents[t]):
            k += 1
        else:
            count -= 1
            for column in range(4):
                pairs[k, column] = pairs[count, column]
    return count


@inline
def _offer(found: Candidates, count: int, i: int, a: Integers, t: Integers) -> int:
    """Consider the pair of element i, with the leading monomial a. Return the new number of candidates."""
    quotient, shared = found.quotients[count], 0
    for v in range(len(t)):
        quotient[v] = max(a[v] - t[v], 0)
        shared |= min(a[v], t[v])
    mask = mask_of(quotient)
    for k in range(count):
        if not found.masks[k] & ~mask and divides(found.quotients[k], quotient):
            if not shared and divides(quotient, found.quotients[k]):
                found.needless[k] = True
            return count
    found.partners[count], found.masks[count], found.needless[count] = i, mask, not shared
    kept = 0
    for k in range(count + 1):
        if k == count or mask & ~found.masks[k] or not divides(quotient, found.quotients[k]):
            found.partners[kept], found.masks[kept] = found.partners[k], found.masks[k]
            found.needless[kept] = found.needless[k]
            for v in range(len(t)):
                found.quotients[kept, v] = found.quotients[k, v]
            kept += 1
    return kept


@inline
def _append(pairs: IntegerTable, k: int, leads: Leads, i: int, t: int, weights: Integers) -> None:
    pairs[k, _I], pairs[k, _J], pairs[k, _DEGREE], pairs[k, _MASK] = i, t, 0, leads.masks[i] | leads.masks[t]
    for v in range(len(weights)):
        pairs[k, _DEGREE] += weights[v] * max(leads.exponents[i, v], leads.exponents[t, v])


@kernel
def _update(
    pairs: IntegerTable,
    active: Integers,
    counts: Integers,
    leads: Leads,
    t: int,
    found: Candidates,
    weights: Integers,
    component: int,
) -> int:
    """Take in elements from t on while there is room, and return the next. `counts` are those of pairs and active."""
    while t < len(leads.masks) and counts[0] + counts[1] <= len(pairs):
        counts[0] = _drop_chained(pairs, counts[0], leads, t)
        lead, candidates, staying = leads.exponents[t], 0, 0
        for k in range(counts[1]):
            i = active[k]
            if component < 0 or leads.exponents[i, component] == lead[component]:
                candidates = _offer(found, candidates, i, leads.exponents[i], lead)
            if leads.masks[t] & ~leads.masks[i] or not divides(lead, leads.exponents[i]):
                active[staying] = i
                staying += 1
        for k in range(candidates):
            if not found.needless[k]:
                _append(pairs, counts[0], leads, found.partners[k], t, weights)
                counts[0] += 1
        active[staying], counts[1] = t, staying + 1
        t += 1
    return t
