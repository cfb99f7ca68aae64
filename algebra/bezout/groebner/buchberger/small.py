"""Small bases and normal forms over Q and prime fields, with each whole division left to FLINT.

They give no steps, and are for work such as primary decomposition, which needs hundreds of them.
"""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from math import comb

from flint import fmpq_mpoly, fmpz_mpoly_ctx, fmpz_mpoly_vec

from bezout.groebner.buchberger.completion import PartialBasis, completion
from bezout.groebner.buchberger.pairs import Pair, Pairs, Priority
from bezout.groebner.budget import Budget, OverBudget
from bezout.groebner.division import Divisors
from bezout.groebner.high_powers import has_high_powers, remainder_by_squaring
from bezout.groebner.whole_division import (
    ByIdentity,
    FractionFreeDivisors,
    Raw,
    primitive_part,
    remainder_in_turn,
    words_of,
)
from bezout.polynomials import Monomial, Polynomial, PolynomialRing, monomials
from bezout.polynomials.storage import FlintStorage

_HIGH_DEGREE = 1 << 15
"""From this degree on, one division, which no budget can stop, may have a vast quotient."""
_SWELL = 64
"""Coefficients of more words than this are a swell that modular methods avoid, and one division could take minutes."""
_FEW_MONOMIALS = 5_000
_FEW_TERMS = 16
_SHORT_BASIS = 2_000
"""A basis of more terms may still be in the arrays of F4, and converting all of it would cost more than it saves."""
_BRIEF = 3_000
"""A division that may cost more units than this goes divisor by divisor, so that a budget can stop it."""


def remainders(
    ring: PolynomialRing, polynomials: Sequence[Polynomial], basis: Sequence[Polynomial], budget: Budget | None = None
) -> list[Polynomial]:
    """The normal forms modulo a Gröbner basis over any field: in whole divisions where that is safe and pays."""
    is_short = sum(map(len, basis)) <= _SHORT_BASIS
    if not ((is_short or sum(map(len, polynomials)) > _FEW_TERMS) and all(map(divides_briefly, polynomials))):
        return list(map(Divisors(ring, basis, budget).remainder, polynomials))
    in_turn = remainder_modulo(ring, basis, budget)
    if ring.characteristic or not is_short or not isinstance(ring.storage, FlintStorage):
        return list(map(in_turn, polynomials))
    at_once = _fraction_free(ring.storage, ByIdentity(basis))

    def remainder(f: Polynomial) -> Polynomial:
        if not (f and at_once):
            return in_turn(f)
        if budget:
            most = 10 + 3 * len(f) + _monomials_up_to(f) * at_once.mean_words // 256
            if most > _BRIEF:
                return in_turn(f)
            budget.spend(most)
        return Polynomial(ring, at_once.remainder(f.raw))

    return list(map(remainder, polynomials))


@lru_cache(4)
def _fraction_free(storage: FlintStorage, basis: ByIdentity) -> FractionFreeDivisors | None:
    """The divisors of a short basis of a proper ideal. They are kept, since a loop divides by one basis many times."""
    divisors = [g for g in reversed(basis) if g]
    if not divisors or any(g.is_constant for g in divisors):
        return None
    return FractionFreeDivisors(storage.context, [g.raw for g in divisors])


def remainder_modulo(
    ring: PolynomialRing, basis: Sequence[Polynomial], budget: Budget | None = None
) -> Callable[[Polynomial], Polynomial]:
    """The normal form modulo a Gröbner basis over any field, which is sorted upwards."""
    if not isinstance(ring.storage, FlintStorage):
        return Divisors(ring, basis, budget).remainder
    divisors = [g.raw for g in reversed(basis) if g]

    def remainder(f: Polynomial) -> Polynomial:
        return Polynomial(ring, remainder_in_turn(f.raw, divisors, budget))

    return lambda f: remainder_by_squaring(f, basis, remainder) if has_high_powers(f) else remainder(f)


def divides_briefly(f: Polynomial) -> bool:
    """Whether so few monomials lie below f that no one division, which no budget can stop, takes long."""
    return set(f.ring.ordering.matrix[0]) == {1} and (not f or _monomials_up_to(f) <= _FEW_MONOMIALS)


def _monomials_up_to(f: Polynomial) -> int:
    """The number of monomials whose degree is at most that of f."""
    return comb(len(f.ring.names) + f.degree(), len(f.ring.names))


class _InFlint(PartialBasis[Raw]):
    """The elements are FLINT's polynomials. Generators and pairs go by their sugar (Giovini et al. 1991)."""

    def __init__(self, ring: PolynomialRing, generators: list[Polynomial], budget: Budget, by_sugar: bool) -> None:
        super().__init__(ring.ordering)
        assert isinstance(ring.storage, FlintStorage)
        self._storage, self._context = ring.storage, ring.storage.context
        self._generators, self._budget, self._by_sugar = generators, budget, by_sugar
        self._leads: list[Monomial] = []
        self._keys: list[tuple[int, ...]] = []
        self._excess: list[int] = []  # By how much an element's sugar exceeds the degree of its leading monomial.
        self._active: list[int] = []  # By increasing leading monomial.

    @abstractmethod
    def _use(self, divisors: list[Raw]) -> None:
        """Divide by these from now on. They are sorted upwards."""

    @abstractmethod
    def _normal_form(self, f: Raw) -> Raw:
        """The remainder of f, scaled as `ring.conventional` scales."""

    def generator_priority(self, i: int) -> Priority:
        f = self._generators[i]
        if (degree := f.degree()) >= _HIGH_DEGREE:
            raise OverBudget
        return degree if self._by_sugar else 0, *self.ordering.key(self._storage.monomial(f.raw, 0))

    def priority(self, i: int, j: int, lcm: Monomial) -> Priority:
        return sum(lcm) + max(self._excess[i], self._excess[j]) if self._by_sugar else 0, *self.ordering.key(lcm)

    def combination(self, pair: Pair) -> Raw:
        f, g, term, stored = self.elements[pair.i], self.elements[pair.j], self._context.term, self._storage.stored
        u = term(g.leading_coefficient(), stored(monomials.quotient(pair.lcm, self._leads[pair.i])))
        v = term(f.leading_coefficient(), stored(monomials.quotient(pair.lcm, self._leads[pair.j])))
        return u * f - v * g

    def remainder(self, f: Raw) -> Raw:
        self._budget.spend(40)
        return f and self._normal_form(f)

    def append(self, h: Raw, origin: Pair) -> tuple[Monomial, int]:
        lead = self._storage.monomial(h, 0)
        if max(lead) >= _HIGH_DEGREE:
            raise OverBudget
        self.elements.append(h)
        self._leads.append(lead)
        self._keys.append(self.ordering.key(lead))
        self._excess.append(max(origin.priority[0] - sum(lead), 0))
        return lead, 1

    def updated(self, pairs: Pairs) -> None:
        self._budget.spend(50 + 2 * len(self._active) + len(pairs) // 4 + len(self.elements[-1]) // 2)
        self._pairs, self._active = pairs, sorted(pairs.active, key=self._keys.__getitem__)
        self._use([self.elements[i] for i in self._active])

    def reduced(self) -> list[Raw]:
        """The reduced basis. Only a smaller element that joined later can still divide a term of another."""
        done: list[Raw] = []
        latest = -1
        for i in self._active:
            if i < latest:
                self._use(done)
            done.append(self._normal_form(self.elements[i]) if i < latest else self.elements[i])
            latest = max(latest, i)
        return done


class _ModuloP(_InFlint):
    """The elements are monic."""

    _divisors: Sequence[Raw] = ()

    def _use(self, divisors: list[Raw]) -> None:
        self._divisors = divisors[::-1]

    def remainder(self, f: Raw) -> Raw:
        """FLINT divides modulo p by one divisor at a time, so it pays to pick those that fit. Most f end as zero."""
        while f and self._active and max(lead := self._storage.monomial(f, 0)) < _HIGH_DEGREE:
            self._budget.spend(15 + (len(self._active) + len(f)) // 8)
            if (i := self._pairs.divisor(lead, self._active)) is None:
                break
            f %= self.elements[i]
        return super().remainder(f)

    def _normal_form(self, f: Raw) -> Raw:
        f = remainder_in_turn(f, self._divisors, self._budget)
        return f and f / f.leading_coefficient()


class _OverQ(_InFlint):
    """The elements are primitive polynomials over Z."""

    def __init__(self, ring: PolynomialRing, generators: list[Polynomial], budget: Budget, by_sugar: bool) -> None:
        super().__init__(ring, generators, budget, by_sugar)
        self._context = fmpz_mpoly_ctx.get(self._context.names(), ordering=self._context.ordering())
        self._words, self._most_words, self._terms = 1, _SWELL, 0

    def _use(self, divisors: list[Raw]) -> None:
        self._divisors, self._terms = fmpz_mpoly_vec(divisors, self._context), sum(map(len, divisors))

    def admitted(self, f: Raw) -> Raw:
        _, f = primitive_part(f, self._context)
        self._most_words = max(self._most_words, 4 * words_of(f))
        return self.remainder(f)

    def _normal_form(self, f: Raw) -> Raw:
        self._budget.spend(len(f) * self._terms * self._words // 256)
        f = f.reduction_primitive_part(self._divisors) if self._terms else f.primitive()[1]
        if f:
            self._words = max(self._words, words_of(f))
            self._budget.spend(len(f) * self._terms * self._words // 256)
            if self._words > self._most_words:
                raise OverBudget
        return -f if f and f.leading_coefficient() < 0 else f

    def reduced(self) -> list[Raw]:
        return [fmpq_mpoly(g, self._storage.context) for g in super().reduced()]


def small_basis(
    ring: PolynomialRing, generators: Iterable[Polynomial], budget: Budget, by_sugar: bool = True
) -> list[Polynomial]:
    """The reduced Gröbner basis, as `buchberger` gives it. Raises OverBudget if the input is not small.

    Unless they go `by_sugar`, pairs go by their least common multiples alone.
    """
    given = list(filter(None, generators))
    budget.spend(6 * sum(map(len, given)))
    basis = (_ModuloP if ring.characteristic else _OverQ)(ring, given, budget, by_sugar)
    for _ in completion(basis, [f.raw for f in given]):
        pass
    return [Polynomial(ring, g) for g in basis.reduced()]
