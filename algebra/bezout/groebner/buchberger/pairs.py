"""The critical pairs of Buchberger's algorithm, pruned by the product and chain criteria (Gebauer and Möller 1988).

The criteria are applied to leading terms c*x^a with a positive integer c, which over a field is 1.
"""

from __future__ import annotations

from collections.abc import Callable
from heapq import heapify, heappop, heappush
from math import gcd, lcm
from typing import NamedTuple

from bezout.polynomials import Monomial, monomials

Priority = tuple[int, ...]

GENERATOR, GCD_PAIR, S_PAIR = range(3)

Skipped = tuple[int, int, int | None]
"""(i, j, via): the S-polynomial of the elements i and j need not be formed.

By the product criterion, if `via` is None: the leading terms are coprime. Otherwise by the chain criterion: the
leading term of element `via` divides their lcm, so the pairs (i, via) and (via, j) account for this one.
"""


class Pair(NamedTuple):
    """The basis elements i < j, with the lcm of their leading monomials. The least of these tuples is treated first.

    An S_PAIR stands for the combination in which the leading terms cancel, and `coefficient` is the lcm of their
    coefficients. A GCD_PAIR stands for the one that leads with their gcd. A GENERATOR stands for the i-th generator.
    """

    priority: Priority
    kind: int
    coefficient: int
    serial: int
    i: int
    j: int
    lcm: Monomial
    word: int


class Pairs:
    """The pairs that are still to be treated, and the `active` elements, whose leading terms are minimal so far.

    A monomial is compared as a word: one integer with a field for each exponent, whose top bit is spare. b divides a
    if a - b borrows from no spare bit. The fields are widened as the degrees grow.
    """

    def __init__(
        self, priority: Callable[[int, int, Monomial], Priority], component: int | None, criteria: bool = True
    ) -> None:
        """For flat vectors, `component` is the first of the two variables that name the component."""
        self._priority, self._component, self._criteria = priority, component, criteria
        self._leads: list[Monomial] = []
        self._coefficients: list[int] = []
        self._words: list[int] = []
        self._waiting: list[Pair] = []
        self._bits = self._spare = self._serial = 0
        self.active: list[int] = []

    def __len__(self) -> int:
        return len(self._waiting)

    def add_generator(self, i: int, priority: Priority) -> None:
        heappush(self._waiting, Pair(priority, GENERATOR, 1, i, i, i, (), 0))

    def pop(self) -> Pair | None:
        """The next pair, if any is left."""
        while self._waiting:
            pair = heappop(self._waiting)
            if pair.kind != GCD_PAIR or self._lacks_gcd(pair):
                return pair
        return None

    def _lacks_gcd(self, pair: Pair) -> bool:
        """A basis is strong once the leading term of each GCD_PAIR of its active elements has a divisor among them."""
        active = self.active
        is_active = pair.i in active and pair.j in active
        return is_active and not any(self._divides(k, pair.word, pair.coefficient) for k in active)

    def divisor(self, a: Monomial, among: list[int]) -> int | None:
        """The first of these elements whose leading monomial divides a."""
        if sum(a) >> self._bits - 2:
            self._widen(a)
        words, spare = self._words, self._spare
        padded = self._word(a) + spare
        for i in among:
            if (padded - words[i]) & spare == spare:
                return i
        return None

    def update(self, lead: Monomial, coefficient: int) -> list[Skipped]:
        """Take in a new element with this leading term, and report the pairs that can be dropped."""
        if not self._bits or sum(lead) >> self._bits - 2:
            self._widen(lead)
        t = len(self._leads)
        self._leads.append(lead)
        self._coefficients.append(coefficient)
        self._words.append(self._word(lead))
        if not self._criteria:
            for i in self._partners(t):
                self._push(S_PAIR, 1, i, t, self._lcm(i, t)[0])
            self.active.append(t)
            return []
        skipped = self._drop_chains_through(t) + self._pair_with_active(t) if t else []
        words, coefficients, spare, w = self._words, self._coefficients, self._spare, self._words[t]
        self.active = [
            i for i in self.active if (words[i] + spare - w) & spare != spare or coefficients[i] % coefficient
        ]
        self.active.append(t)
        return skipped

    def _drop_chains_through(self, t: int) -> list[Skipped]:
        spare, w, c = self._spare, self._words[t], self._coefficients[t]
        dropped = {
            pair.serial: (pair.i, pair.j, t)
            for pair in self._waiting
            if (pair.word + spare - w) & spare == spare
            and pair.kind == S_PAIR
            and pair.coefficient % c == 0
            and (pair.word, pair.coefficient) not in (self._lcm(pair.i, t), self._lcm(pair.j, t))
        }
        if not dropped:
            return []
        active = set(self.active)
        self._waiting = [
            pair
            for pair in self._waiting
            if pair.kind == GENERATOR
            or (pair.serial not in dropped if pair.kind == S_PAIR else pair.i in active and pair.j in active)
        ]
        heapify(self._waiting)
        return [dropped[serial] for serial in sorted(dropped)]

    def _pair_with_active(self, t: int) -> list[Skipped]:
        """Only minimal lcms count among the new pairs. Of equal ones a coprime pair goes first, and drops the rest."""
        words, coefficients, spare = self._words, self._coefficients, self._spare
        w, c, ones = words[t], coefficients[t], (1 << self._bits) - 1
        new = []
        for i in self._partners(t):
            word, multiple = self._lcm(i, t)
            overlap = word != words[i] + w or multiple != coefficients[i] * c
            new.append((word % ones, multiple, overlap, i, word))  # The remainder is the sum of the fields.
            if multiple != c and multiple != coefficients[i]:
                self._push(GCD_PAIR, gcd(c, coefficients[i]), i, t, word)
        skipped: list[Skipped] = []
        kept: list[tuple[int, int, int]] = []
        for _, multiple, overlap, i, word in sorted(new):
            padded = word + spare
            for smaller, divisor, via in kept:
                if (padded - smaller) & spare == spare and multiple % divisor == 0:
                    skipped.append((i, t, via if overlap else None))
                    break
            else:
                kept.append((word, multiple, i))
                if overlap:
                    self._push(S_PAIR, multiple, i, t, word)
                else:
                    skipped.append((i, t, None))
        return skipped

    def _partners(self, t: int) -> list[int]:
        """The active elements that lead in the component of t. The modulus of Z/n is a scalar, and leads in all."""
        at, leads, words = self._component, self._leads, self._words
        if at is None or not words[t]:
            return self.active
        component = leads[t][at : at + 2]
        return [i for i in self.active if leads[i][at : at + 2] == component or not words[i]]

    def _push(self, kind: int, coefficient: int, i: int, j: int, word: int) -> None:
        a = monomials.lcm(self._leads[i], self._leads[j])
        self._serial += 1
        heappush(self._waiting, Pair(self._priority(i, j, a), kind, coefficient, self._serial, i, j, a, word))

    def _divides(self, i: int, word: int, coefficient: int) -> bool:
        spare = self._spare
        return (word + spare - self._words[i]) & spare == spare and coefficient % self._coefficients[i] == 0

    def _lcm(self, i: int, j: int) -> tuple[int, int]:
        """The word and the coefficient of the lcm of two leading terms."""
        a, b, spare = self._words[i], self._words[j], self._spare
        larger = (a + spare - b) & spare
        return b ^ ((a ^ b) & (larger - (larger >> self._bits - 1))), lcm(self._coefficients[i], self._coefficients[j])

    def _word(self, a: Monomial) -> int:
        word, bits = 0, self._bits
        for e in a:
            word = word << bits | e
        return word

    def _widen(self, lead: Monomial) -> None:
        """Make a field wide enough for the degree of the lcm of two monomials such as this one."""
        self._bits = sum(lead).bit_length() + 6
        self._spare = self._word((1 << self._bits - 1,) * len(lead))
        if self._words:
            self._words = list(map(self._word, self._leads))
            self._waiting = [pair._replace(word=self._word(pair.lcm)) for pair in self._waiting]
