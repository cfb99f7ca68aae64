"""Buchberger's algorithm for small inputs over Q and prime fields, with each whole division left to FLINT.

It gives no steps, and is for work such as primary decomposition, which needs hundreds of small bases.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from heapq import heapify, heappop, heappush
from math import comb
from operator import sub
from typing import Any, NamedTuple

from flint import fmpq_mpoly, fmpz_mpoly_ctx, fmpz_mpoly_vec

from bezout.domains import QQ
from bezout.groebner.division import Divisors
from bezout.groebner.high_powers import has_high_powers, remainder_by_squaring
from bezout.groebner.limits import Budget, OverBudget
from bezout.polynomials import Monomial, Polynomial, PolynomialRing, monomials
from bezout.polynomials.storage import FlintStorage

_BITS = 16
_FEW_MONOMIALS = 5_000
_SWELL = 64
"""Coefficients of more words than this are a swell that modular methods avoid, and one division could take minutes."""


def _raw_remainder(f: Any, divisors: Sequence[Any], budget: Budget | None) -> Any:
    """That of FLINT's polynomials over a field. It is quickest with the greatest divisor first."""
    unchanged, k = 0, 0
    while f and unchanged < len(divisors):
        q, rest = divmod(f, divisors[k])
        if budget:
            words = 1 + q.leading_coefficient().height_bits() // 128 if q and isinstance(q, fmpq_mpoly) else 1
            budget.spend((48 + len(f) + len(q) * len(divisors[k]) * words) // 16)
        f, unchanged, k = rest, 1 if q else unchanged + 1, (k + 1) % len(divisors)
    return f


def remainder_modulo(
    ring: PolynomialRing, basis: Sequence[Polynomial], budget: Budget | None = None
) -> Callable[[Polynomial], Polynomial]:
    """The normal form modulo a Gröbner basis over any field, which is sorted upwards."""
    if not isinstance(ring.storage, FlintStorage):
        return Divisors(ring, basis, budget).remainder
    divisors = [g.raw for g in reversed(basis) if g]

    def remainder(f: Polynomial) -> Polynomial:
        return Polynomial(ring, _raw_remainder(f.raw, divisors, budget))

    return lambda f: remainder_by_squaring(f, basis, remainder) if has_high_powers(f) else remainder(f)


def divides_briefly(f: Polynomial) -> bool:
    """Whether so few monomials lie below f that no one division, which no budget can stop, takes long."""
    n = len(f.ring.names)
    return set(f.ring.ordering.matrix[0]) == {1} and (not f or comb(n + f.degree(), n) <= _FEW_MONOMIALS)


class _ModuloP:
    """Polynomials are monic."""

    def __init__(self, context: Any, budget: Budget) -> None:
        self.context, self._budget = context, budget
        self._divisors: Any = []

    def taken(self, f: Polynomial) -> Any:
        return f.raw

    def given_back(self, f: Any) -> Any:
        return f

    def use(self, divisors: list[Any]) -> None:
        self._divisors = divisors[::-1]

    def remainder(self, f: Any) -> Any:
        f = _raw_remainder(f, self._divisors, self._budget)
        return f / f.leading_coefficient() if f else f


class _OverQ(_ModuloP):
    """Polynomials are primitive ones over Z."""

    def __init__(self, context: Any, budget: Budget) -> None:
        super().__init__(fmpz_mpoly_ctx.get(context.names(), ordering=context.ordering()), budget)
        self._rational, self._words, self._terms = context, 1, 0
        self._most_words = _SWELL

    def taken(self, f: Polynomial) -> Any:
        raw = f.raw / QQ.content(f.raw.coeffs())
        raw = self.context.from_dict({a: c.p for a, c in raw.terms()})
        self._most_words = max(self._most_words, 4 * _words(raw))
        return raw

    def given_back(self, f: Any) -> Any:
        return fmpq_mpoly(f, self._rational)

    def use(self, divisors: list[Any]) -> None:
        self._divisors, self._terms = fmpz_mpoly_vec(divisors, self.context), sum(map(len, divisors))

    def remainder(self, f: Any) -> Any:
        self._budget.spend(len(f) * self._terms * self._words // 256)
        f = f.reduction_primitive_part(self._divisors) if self._terms else f.primitive()[1]
        if f:
            self._words = max(self._words, _words(f))
            self._budget.spend(len(f) * self._terms * self._words // 256)
            if self._words > self._most_words:
                raise OverBudget
        return -f if f and f.leading_coefficient() < 0 else f


def _words(f: Any) -> int:
    return 1 + int(max(map(abs, f.coeffs())).bit_length()) // 32


class _Element(NamedTuple):
    key: tuple[int, ...]
    """The leading monomial's place in the ordering."""
    lead: Monomial
    word: int
    """The leading monomial in one integer, with a spare bit above each exponent."""
    excess: int
    """By how much its sugar exceeds the degree of the leading monomial."""
    raw: Any


class _Pair(NamedTuple):
    """Pairs are treated in the order of these tuples. With j < 0 it stands for the generator i."""

    sugar: int
    key: tuple[int, ...]
    i: int
    j: int
    word: int


class _Completion:
    def __init__(self, ring: PolynomialRing, budget: Budget, by_sugar: bool) -> None:
        assert isinstance(ring.storage, FlintStorage)
        self._ring, self._storage, self._budget = ring, ring.storage, budget
        self._arithmetic = (_ModuloP if ring.characteristic else _OverQ)(ring.storage.context, budget)
        self._spare = self._word((1 << _BITS - 1,) * len(ring.names))
        self._by_sugar = by_sugar
        self._elements: list[_Element] = []
        self._active: list[int] = []
        self._pairs: list[_Pair] = []

    def run(self, generators: list[Polynomial]) -> list[Polynomial]:
        ring, arithmetic = self._ring, self._arithmetic
        self._budget.spend(6 * sum(map(len, generators)))
        self._pairs = sorted(
            _Pair(f.degree(), ring.ordering.key(f.leading_monomial), i, -1, 0) for i, f in enumerate(generators)
        )
        if self._pairs and self._pairs[-1].sugar >> _BITS - 1:
            raise OverBudget
        if not self._by_sugar:
            self._pairs = sorted(pair._replace(sugar=0) for pair in self._pairs)
        while self._pairs:
            self._budget.spend(40)
            pair = heappop(self._pairs)
            f = arithmetic.taken(generators[pair.i]) if pair.j < 0 else self._s_polynomial(pair)
            if ring.characteristic:
                f = self._top_reduced(f)
            if f and (h := arithmetic.remainder(f)):
                self._insert(h, pair.sugar)
        reduced: list[Any] = []
        for i in self._active:
            arithmetic.use(reduced)
            reduced.append(arithmetic.remainder(self._elements[i].raw))
        return [Polynomial(ring, arithmetic.given_back(g)) for g in reduced]

    def _top_reduced(self, f: Any) -> Any:
        """FLINT divides modulo p by one divisor at a time, so it pays to pick those that fit. Most f end as zero."""
        spare, active = self._spare, [self._elements[i] for i in self._active]
        while f and not max(lead := self._storage.monomial(f, 0)) >> _BITS - 1:
            self._budget.spend(15 + (len(active) + len(f)) // 8)
            padded = self._word(lead) | spare
            for g in active:
                if (padded - g.word) & spare == spare:
                    f %= g.raw
                    break
            else:
                break
        return f

    def _s_polynomial(self, pair: _Pair) -> Any:
        f, g = self._elements[pair.i], self._elements[pair.j]
        m, term, stored = monomials.lcm(f.lead, g.lead), self._arithmetic.context.term, self._storage.stored
        u = term(g.raw.leading_coefficient(), stored(tuple(map(sub, m, f.lead))))
        v = term(f.raw.leading_coefficient(), stored(tuple(map(sub, m, g.lead))))
        return u * f.raw - v * g.raw

    def _word(self, a: Monomial) -> int:
        return sum(e << _BITS * i for i, e in enumerate(a))

    def _lcm(self, a: int, b: int) -> int:
        larger = ((a | self._spare) - b) & self._spare
        return b ^ ((a ^ b) & (larger - (larger >> _BITS - 1)))

    def _insert(self, h: Any, sugar: int) -> None:
        lead = self._storage.monomial(h, 0)
        if max(lead) >> _BITS - 1:
            raise OverBudget
        self._budget.spend(50 + 2 * len(self._active) + len(self._pairs) // 4 + len(h) // 2)
        new = _Element(self._ring.ordering.key(lead), lead, self._word(lead), max(sugar - sum(lead), 0), h)
        self._update_pairs(new)
        elements, spare = self._elements, self._spare
        self._active = [i for i in self._active if ((elements[i].word | spare) - new.word) & spare != spare]
        self._active.append(len(elements))
        elements.append(new)
        self._active.sort(key=lambda i: elements[i].key)
        self._arithmetic.use([elements[i].raw for i in self._active])

    def _update_pairs(self, new: _Element) -> None:
        """The criteria of Gebauer and Möller, as in `Pairs`. b divides a if a - b borrows from no spare bit."""
        elements, spare, lcm, w = self._elements, self._spare, self._lcm, new.word
        self._pairs = [
            pair
            for pair in self._pairs
            if pair.j < 0
            or ((pair.word | spare) - w) & spare != spare
            or pair.word in (lcm(elements[pair.i].word, w), lcm(elements[pair.j].word, w))
        ]
        heapify(self._pairs)
        at, key = self._ring.ordering.component, self._ring.ordering.key
        partners = ((i, elements[i].word) for i in self._active if at is None or elements[i].lead[at] == new.lead[at])
        kept: list[int] = []
        for word, overlaps, i in sorted((m := lcm(v, w), m != v + w, i) for i, v in partners):
            padded = word | spare
            for smaller in kept:
                if (padded - smaller) & spare == spare:
                    break
            else:
                kept.append(word)
                if overlaps:
                    a = monomials.lcm(elements[i].lead, new.lead)
                    sugar = sum(a) + max(elements[i].excess, new.excess) if self._by_sugar else 0
                    heappush(self._pairs, _Pair(sugar, key(a), i, len(elements), word))


def small_basis(
    ring: PolynomialRing, generators: Iterable[Polynomial], budget: Budget, by_sugar: bool = True
) -> list[Polynomial]:
    """The reduced Gröbner basis, as `buchberger` gives it. Raises OverBudget if the input is not small.

    Unless they go `by_sugar`, pairs go by their least common multiples alone.
    """
    return _Completion(ring, budget, by_sugar).run(list(filter(None, generators)))
