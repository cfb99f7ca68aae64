"""Small bases over Q, prime fields and their simple extensions, with each whole division left to FLINT.

They give no steps, and are for work such as primary decomposition, which needs hundreds of them.
"""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable, Sequence
from functools import lru_cache, reduce

from flint import fmpq_mpoly, fmpq_poly, fmpz_mpoly_ctx, fmpz_mpoly_vec

from bezout.categories import Field
from bezout.domains import Residue
from bezout.domains.extensions.residues import ExtensionField
from bezout.groebner.buchberger.completion import PartialBasis, completion
from bezout.groebner.buchberger.pairs import GENERATOR, Pair, Pairs, Priority
from bezout.groebner.budget import Budget, OverBudget
from bezout.groebner.whole_division import Raw, cost_of_division, remainder_in_turn, words_of
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing, monomials, polynomial_ring
from bezout.polynomials.storage import FlintStorage

_HIGH_DEGREE = 1 << 15
"""From this degree on, one division, which no budget can stop, may have a vast quotient."""
_PILE = 12
"""Beyond this mean exponent, one division over an extension may pile up vast powers of its generator."""
_SWELL = 64
"""Coefficients of more words than this are a swell that modular methods avoid, and one division could take minutes."""
_LONG, _RISE = 20, 250
"""One division by a long element can explode if its terms, times the degrees by which it exceeds its lead, are more."""


class _InFlint(PartialBasis[Raw]):
    """The elements are FLINT's polynomials. Generators and pairs go by their sugar (Giovini et al. 1991)."""

    def __init__(self, ring: PolynomialRing, generators: list[Polynomial], budget: Budget, by_sugar: bool) -> None:
        super().__init__(ring.ordering)
        assert isinstance(ring.storage, FlintStorage)
        self._ring, self._storage, self._context = ring, ring.storage, ring.storage.context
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

    def polynomial(self, f: Raw) -> Polynomial:
        """An element as a polynomial of the ring of the generators."""
        return Polynomial(self._ring, f)

    def admitted(self, f: Polynomial) -> Raw:
        return self.remainder(f.raw)

    def generator_priority(self, i: int) -> Priority:
        f = self._generators[i]
        if (degree := f.degree()) >= _HIGH_DEGREE:
            raise OverBudget
        return degree if self._by_sugar else 0, *f.ring.ordering.key(f.leading_monomial)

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
        if origin.kind != GENERATOR and len(h) > _LONG and not self.ordering.starts_with_degree:
            hidden = self._storage.hidden
            if len(h) * (max(sum(a[hidden:]) for a in h.monoms()) - sum(lead)) > _RISE:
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

    def reduced(self) -> list[Polynomial]:
        """The reduced basis. Only a smaller element that joined later can still divide a term of another."""
        done: list[Raw] = []
        latest = -1
        for i in self._active:
            if i < latest:
                self._use(done)
            done.append(self._normal_form(self.elements[i]) if i < latest else self.elements[i])
            latest = max(latest, i)
        return list(map(self.polynomial, done))


class _Monic(_InFlint):
    """The elements are monic, over a prime field unless a subclass says otherwise."""

    _divisors: Sequence[Raw] = ()

    def _use(self, divisors: list[Raw]) -> None:
        self._divisors = divisors[::-1]

    def remainder(self, f: Raw) -> Raw:
        """FLINT divides modulo p by one divisor at a time, so it pays to pick those that fit. Most f end as zero."""
        while f and self._active and max(lead := self._storage.monomial(f, 0)) < _HIGH_DEGREE:
            self._budget.spend(15 + (len(self._active) + len(f)) // 8)
            if (i := self._pairs.divisor(lead, self._active)) is None:
                break
            f = self._divided(f, self.elements[i])
        return super().remainder(f)

    def _divided(self, f: Raw, g: Raw) -> Raw:
        return f % g

    def _normal_form(self, f: Raw) -> Raw:
        f = remainder_in_turn(f, self._divisors, self._budget)
        return f and f / f.leading_coefficient()


class _OverExtension(_Monic):
    """The field is k[α]/(p), and α is one more variable, the least. The elements are monic, so no lead holds α."""

    def __init__(self, ring: PolynomialRing, generators: list[Polynomial], budget: Budget, by_sugar: bool) -> None:
        super().__init__(_with_generator(ring), generators, budget, by_sugar)
        assert isinstance(ring.base, ExtensionField)
        self._ring, self._field = ring, ring.base
        self._modulus = self._flat([(ring.unit_monomial, self._field.modulus)])

    def _flat(self, terms: Iterable[tuple[Monomial, Raw]]) -> Raw:
        """The sum of terms whose coefficients are polynomials in α."""
        return self._storage.from_terms([((*a, k), d) for a, c in terms for k, d in enumerate(c.coeffs()) if d])

    def polynomial(self, f: Raw) -> Polynomial:
        field, groups = self._field, dict[Monomial, list[tuple[int, Raw]]]()
        for a, c in self._storage.terms(f):
            groups.setdefault(a[:-1], []).append((a[-1], c))
        terms = [(a, Residue(field, field.polynomials.from_terms(c))) for a, c in groups.items()]
        return Polynomial.of_sorted(self._ring, terms)

    def admitted(self, f: Polynomial) -> Raw:
        return self.remainder(self._flat((a, c.representative) for a, c in f.terms()))

    def _divided(self, f: Raw, g: Raw) -> Raw:
        """Within one division the powers of α pile up, and only then are they reduced."""
        if f.total_degree() > _PILE * self._context.nvars():
            raise OverBudget
        q, rest = divmod(f, g)
        self._budget.spend(cost_of_division(q, f, g))
        return rest % self._modulus if q else f

    def _normal_form(self, f: Raw) -> Raw:
        before = None
        while f and f is not before:
            before, f = f, reduce(self._divided, self._divisors, f)
        if not f:
            return f
        if not self._field.characteristic and max(c.height_bits() for c in f.coeffs()) > 32 * _SWELL:
            raise OverBudget
        *lead, power = self._storage.monomial(f, 0)
        if not power:
            return f / f.leading_coefficient()
        c = self.polynomial(f // self._context.term(1, self._storage.stored((*lead, 0)))).leading_coefficient
        return f * self._flat([(self._ring.unit_monomial, self._field.inverse(c).representative)]) % self._modulus

    def reduced(self) -> list[Polynomial]:
        return list(map(self._ring.conventional, super().reduced()))


@lru_cache(16)
def _with_generator(ring: PolynomialRing) -> PolynomialRing:
    assert isinstance(ring.base, ExtensionField)
    k = ring.base.base
    assert isinstance(k, Field)
    return polynomial_ring(k, (*ring.names, "<α>"), Ordering((*ring.ordering.blocks, Block("lp", 1))))


class _OverQ(_InFlint):
    """The elements are primitive polynomials over Z."""

    def __init__(self, ring: PolynomialRing, generators: list[Polynomial], budget: Budget, by_sugar: bool) -> None:
        super().__init__(ring, generators, budget, by_sugar)
        self._context = fmpz_mpoly_ctx.get(self._context.names(), ordering=self._context.ordering())
        self._words, self._most_words, self._terms = 1, _SWELL, 0

    def _use(self, divisors: list[Raw]) -> None:
        self._divisors, self._terms = fmpz_mpoly_vec(divisors, self._context), sum(map(len, divisors))

    def admitted(self, f: Polynomial) -> Raw:
        terms, stored = f.terms(), self._storage.stored
        numerators = fmpq_poly([c for _, c in terms]).numer()
        h = self._context.from_dict(dict(zip([stored(a) for a, _ in terms], numerators.coeffs(), strict=True)))
        self._most_words = max(self._most_words, 4 * words_of(h := h.primitive()[1]))
        return self.remainder(h)

    def _normal_form(self, f: Raw) -> Raw:
        self._budget.spend(len(f) * self._terms * self._words // 256)
        f = f.reduction_primitive_part(self._divisors) if self._terms else f.primitive()[1]
        if f:
            self._words = max(self._words, words_of(f))
            self._budget.spend(len(f) * self._terms * self._words // 256)
            if self._words > self._most_words:
                raise OverBudget
        return -f if f and f.leading_coefficient() < 0 else f

    def polynomial(self, f: Raw) -> Polynomial:
        return Polynomial(self._ring, fmpq_mpoly(f, self._storage.context))


def small_basis(
    ring: PolynomialRing, generators: Iterable[Polynomial], budget: Budget, by_sugar: bool = True
) -> list[Polynomial]:
    """The reduced Gröbner basis, as `buchberger` gives it. Raises OverBudget if the input is not small.

    Unless they go `by_sugar`, pairs go by their least common multiples alone.
    """
    given = list(filter(None, generators))
    budget.spend(6 * sum(map(len, given)))
    kind = _OverExtension if isinstance(ring.base, ExtensionField) else _Monic if ring.characteristic else _OverQ
    basis = kind(ring, given, budget, by_sugar)
    for _ in completion(basis, given):
        pass
    return basis.reduced()
