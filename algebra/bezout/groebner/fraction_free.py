"""Buchberger's algorithm over k(a, b, ...), with polynomials in the parameters as coefficients.

The time goes into the coefficients, so three things keep them few and short. No fractions are formed: a step multiplies
by a cofactor of the leading coefficients, and removes the content. The divisor with the shortest coefficients is taken,
as in slimgb (Brickenstein 2010). And each pair is first reduced with random values for the parameters, and is dropped
if that gives zero (Traverso 1988).

The values lie in a field of at least 2^60 elements, so a remainder whose coefficients have degree d in the parameters
is overlooked with probability at most d/2^60. With a proof, every pair is reduced exactly.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from math import ceil, log2, prod
from operator import invert
from random import Random
from typing import Any, NamedTuple

from flint import fmpz, fq_default_ctx

from bezout.domains.flint_support.contexts import FlintPolynomial
from bezout.domains.flint_support.guards import gcd
from bezout.groebner.buchberger.completion import PartialBasis, complete
from bezout.groebner.buchberger.pairs import Pair, Pairs, Priority
from bezout.groebner.budget import Budget, DegreeBound
from bezout.polynomials import Monomial, Polynomial, PolynomialRing, monomials
from bezout.polynomials.parameters import RationalFunctions
from bezout.progress import milestone, report

Terms = dict[Monomial, Any]
"""The coefficients are FLINT's polynomials in the parameters, or their values in a finite field."""

_FIELD_BITS = 60


class _Element(NamedTuple):
    """A polynomial and, up to a factor, its image under the random values. The image is empty if it is not known."""

    exact: Terms
    image: Terms

    def __bool__(self) -> bool:
        return bool(self.exact)


def fraction_free_basis(
    ring: PolynomialRing,
    generators: Sequence[Polynomial],
    proof: bool,
    budget: Budget | None = None,
    is_trial: bool = False,
    bound: DegreeBound | None = None,
) -> list[Polynomial]:
    """The reduced Gröbner basis of nonzero generators. Raises OverBudget if the budget does not suffice.

    In a trial, long coefficients count against the budget however many parameters there are.
    """
    K, given = ring.base, _cleared(ring, generators)
    assert isinstance(K, RationalFunctions)
    basis = _Basis(ring, given, budget, is_trial)
    value = None if proof else _random_evaluation(K, Random(repr(given)))
    elements = [_Element(f, {a: v for a, c in f.items() if (v := value(c)) != 0} if value else {}) for f in given]
    complete(basis, elements, bound)
    milestone(f"Buchberger: basis of {len(found := basis.reduced())}")
    return _polynomials(ring, found)


def fraction_free_fglm(ring: PolynomialRing, basis: Sequence[Polynomial]) -> list[Polynomial]:
    """The reduced basis in `ring` of a zero-dimensional ideal, from one under another ordering (Faugère et al. 1993).

    Monomials m are taken upwards. In a normal form, the key () holds the d with d*m congruent to the other terms. In a
    row of the echelon form, the key with the exponents ~e records the coefficient of the monomial with the exponents e.
    """
    source = basis[0].ring
    divisors, echelon = _Basis(source, [], None), _Basis(source, [], None)
    for g in _cleared(source, basis):
        divisors.add(_Element(g, {}), max(g, key=source.ordering.key))
    one, key = ring.base.one.numerator.raw, ring.ordering.key
    variables = [x.leading_monomial for x in ring.generators]
    waiting = {ring.unit_monomial: ({ring.unit_monomial: one, (): one}, ring.unit_monomial)}
    found: dict[Monomial, Terms] = {}
    while waiting:
        earlier, x = waiting.pop(m := min(waiting, key=key))
        if any(monomials.divides(lead, m) for lead in found):
            continue
        report(f"changing the ordering: {len(echelon.elements)} solutions")
        form = divisors.normal_form({monomials.product(a, x): c for a, c in earlier.items()}, {()}, range(len(basis)))
        row = {a or tuple(map(invert, m)): c for a, c in form.items()}
        for k, pivot in enumerate(echelon.leads):
            if pivot in row:
                row = echelon.exact_step(row, pivot, k)
        if free := [a for a in row if a[0] >= 0]:
            echelon.add(_Element(row, {}), min(free, key=lambda a: len(row[a])))
            waiting |= {monomials.product(m, x): (form, x) for x in variables}
        else:
            found[m] = {tuple(map(invert, a)): c for a, c in row.items()}
    return _polynomials(ring, found.values())


def _cleared(ring: PolynomialRing, polynomials: Iterable[Polynomial]) -> list[Terms]:
    return [{a: c.numerator.raw for a, c in ring.conventional(f).terms()} for f in polynomials]


def _polynomials(ring: PolynomialRing, found: Iterable[Terms]) -> list[Polynomial]:
    K = ring.base
    assert isinstance(K, RationalFunctions)
    terms = ([(a, K.embed(Polynomial(K.polynomials, c))) for a, c in g.items()] for g in found)
    return [ring.conventional(ring.from_terms(each)) for each in terms]


@cache
def _large_field(p: int) -> fq_default_ctx:
    return fq_default_ctx(p, ceil(_FIELD_BITS / log2(p)))


def _random_evaluation(K: RationalFunctions, rng: Random) -> Callable[[FlintPolynomial], Any]:
    """A homomorphism from the polynomials in the parameters to a large finite field."""
    p = K.characteristic
    while not p:
        n = rng.randrange(2 << _FIELD_BITS, 4 << _FIELD_BITS) | 1
        p = n if fmpz(n).is_prime() else 0
    field: Any = _large_field(p) if K.characteristic else fq_default_ctx(p, 1)
    point = [field([rng.randrange(p) for _ in range(field.degree())]) for _ in K.names]
    return lambda f: sum((prod(map(pow, point, a), start=field(int(c))) for a, c in f.terms()), field.zero())


def _primitive(f: Terms) -> Terms:
    """f without its content. The shortest coefficients come first, since they mostly show that there is none."""
    content = None
    for c in sorted(f.values(), key=len):
        content = c if content is None else gcd(content, c)
        if content.is_one():
            return f
    return {a: c / content for a, c in f.items()}


class _Basis(PartialBasis[_Element]):
    """Pairs go by their sugar (Giovini, Mora, Niesi, Robbiano and Traverso 1991). Tails are reduced only at the end."""

    def __init__(
        self, ring: PolynomialRing, generators: list[Terms], budget: Budget | None, is_trial: bool = False
    ) -> None:
        super().__init__(ring.ordering)
        self._key: Callable[[Monomial], Priority] = cache(ring.ordering.key)
        self._generators, self._budget, self._is_trial = generators, budget, is_trial
        self.leads: list[Monomial] = []
        self._excesses: list[int] = []  # Of the sugar over the degree of the leading monomial.
        self._lengths: list[int] = []
        self._shortest_first: list[int] = []
        self._active: list[int] = []

    def priority(self, i: int, j: int, lcm: Monomial) -> Priority:
        return sum(lcm) + max(self._excesses[i], self._excesses[j]), *self._key(lcm)

    def generator_priority(self, i: int) -> Priority:
        lead = max(self._generators[i], key=self._key)
        return (sum(lead),)

    def combination(self, pair: Pair) -> _Element:
        """The multiple of the element i that leads with the lcm, less that of j. It is zero if its image reduces so."""
        f, m = self.elements[pair.i], monomials.quotient(pair.lcm, self.leads[pair.i])
        exact, image = ({monomials.product(a, m): c for a, c in terms.items()} for terms in f)
        if image and self._has_images:
            image = self._top_reduced(self._image_step(image, pair.lcm, pair.j), self._image_step)
            if not image:
                return _Element({}, {})
        return _Element(self.exact_step(exact, pair.lcm, pair.j), image)

    def remainder(self, f: _Element) -> _Element:
        exact = _primitive(self._top_reduced(f.exact, self.exact_step))
        image = self._top_reduced(f.image, self._image_step) if self._has_images else {}
        return _Element(exact, image if image.keys() == exact.keys() else {})

    @property
    def _has_images(self) -> bool:
        """Once the random values have made a coefficient vanish, they are used no more."""
        return not self.elements or bool(self.elements[-1].image)

    def add(self, h: _Element, lead: Monomial) -> None:
        """Add an element with which multiples of this monomial of it can be cancelled."""
        self.elements.append(h)
        self.leads.append(lead)

    def append(self, h: _Element, origin: Pair) -> tuple[Monomial, int]:
        lead = max(h.exact, key=self._key)
        self.add(h, lead)
        self._excesses.append(max(origin.priority[0], *map(sum, h.exact)) - sum(lead))
        self._lengths.append(sum(map(len, h.exact.values())))
        self._shortest_first = sorted(range(len(self.elements)), key=self._lengths.__getitem__)
        return lead, 1

    def updated(self, pairs: Pairs) -> None:
        self._active = list(pairs.active)

    def reduced(self) -> list[Terms]:
        """The reduced basis, by increasing leading monomial. Only smaller elements can divide the terms of one."""
        done: list[int] = []
        for k in sorted(self._active, key=lambda k: self._key(self.leads[k])):
            self.elements[k] = _Element(self.normal_form(self.elements[k].exact, {self.leads[k]}, done), {})
            done.append(k)
        return [self.elements[k].exact for k in done]

    def normal_form(self, f: Terms, settled: set[Monomial], among: Sequence[int]) -> Terms:
        """A primitive multiple of the remainder of f modulo these elements. The `settled` terms are only scaled."""
        while rest := f.keys() - settled:
            a = max(rest, key=self._key)
            if (divisor := self._divisor(a, among)) is None:
                settled.add(a)
            else:
                f = self.exact_step(f, a, divisor)
        return _primitive(f)

    def _divisor(self, a: Monomial, among: Iterable[int]) -> int | None:
        return next((k for k in among if monomials.divides(self.leads[k], a)), None)

    def _top_reduced(self, f: Terms, step: Callable[[Terms, Monomial, int], Terms]) -> Terms:
        while f and (k := self._divisor(a := max(f, key=self._key), self._shortest_first)) is not None:
            f = step(f, a, k)
        return f

    def exact_step(self, f: Terms, a: Monomial, k: int) -> Terms:
        """Cancel the term of f at a with the element k."""
        g = self.elements[k].exact
        common = gcd(g[self.leads[k]], f[a])
        u, v = g[self.leads[k]] / common, f[a] / common
        # With one parameter, F4 also copes better with long coefficients.
        if self._budget and (len(u.degrees()) == 1 or self._is_trial):
            self._budget.spend((len(u) + len(v)) * (len(f) + len(g)))
        rest = self._minus_multiple(dict(f) if u.is_one() else {t: c * u for t, c in f.items()}, a, v, k, g)
        return rest if u.is_constant() else _primitive(rest)

    def _image_step(self, f: Terms, a: Monomial, k: int) -> Terms:
        g = self.elements[k].image
        return self._minus_multiple(dict(f), a, f[a] / g[self.leads[k]], k, g)

    def _minus_multiple(self, f: Terms, a: Monomial, v: Any, k: int, g: Terms) -> Terms:
        """Take v times the multiple of g that leads at a from f, in place. g is the element k, or its image."""
        if self._budget:
            self._budget.spend(len(self.leads) + len(f) + 2 * len(g))
        lead, minus_v = self.leads[k], -v
        m = monomials.quotient(a, lead)
        del f[a]
        for b, c in g.items():
            if b != lead:
                t = monomials.product(b, m)
                f[t] = f[t] + minus_v * c if t in f else minus_v * c
                if f[t].is_zero():
                    del f[t]
        return f
