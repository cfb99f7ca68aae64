"""Exact checks over Q, which turn a lifted basis into a proved one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise
from operator import mul

from flint import fmpz, fmpz_mpoly, fmpz_mpoly_ctx, fmpz_mpoly_vec

from bezout.domains.flint_support.contexts import FlintPolynomial
from bezout.groebner.f4.basis import masks_of
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.packed import Packed
from bezout.groebner.f4.pairs import Leads, Pairs
from bezout.polynomials.orderings import without_negative_entries
from bezout.progress import report


class IntegerDivision:
    """Division by integer polynomials in FLINT, where the ordering with matrix M >= 0 is lex on (M·a, a).

    Divisibility of those longer monomials is that of the a's, because M has no negative entries.
    """

    def __init__(self, divisors: Packed, order: Order) -> None:
        self._packed, self._order = divisors, order
        self._rows = without_negative_entries(list(map(tuple, order.matrix.tolist())))
        self._context = fmpz_mpoly_ctx.get(("x", len(self._rows) + len(order.weights)), ordering="lex")
        self._divisors = list(self._converted(divisors))
        self._vector = fmpz_mpoly_vec(self._divisors, self._context)

    def _converted(self, polynomials: Packed) -> Iterator[fmpz_mpoly]:
        table = list(map(self._embedded, polynomials.monomials.tolist()))
        for a, b in pairwise(polynomials.starts.tolist()):
            monomials = map(table.__getitem__, polynomials.terms[a:b].tolist())
            yield self._context.from_dict(dict(zip(monomials, polynomials.coefficients[a:b].tolist(), strict=True)))

    def _all_vanish(self, polynomials: Iterable[FlintPolynomial], count: int, what: str) -> bool:
        for k, f in enumerate(polynomials, 1):
            report(f"proving over Q: {what} {k} of {count}")
            if f and f.reduction_primitive_part(self._vector):
                return False
        return True

    def reduces_to_zero(self, polynomials: Packed) -> bool:
        return self._all_vanish(self._converted(polynomials), polynomials.size, "polynomial")

    def is_groebner_basis(self) -> bool:
        """Buchberger's criterion, for a minimal basis."""
        pairs, leads = Pairs(self._order), self._packed.leads
        pairs.update(Leads(leads, masks_of(leads)), 0)
        needed = [pair for d in sorted(set(pairs.degrees().tolist())) for pair in zip(*pairs.pop(d), strict=True)]
        return self._all_vanish((self._s_polynomial(i, j) for i, j in needed), len(needed), "S-polynomial")

    def _s_polynomial(self, i: int, j: int) -> fmpz_mpoly:
        """The lcm is taken of the a's: that of the longer monomials would be a proper multiple of it."""
        (f, g), (a, b) = (self._divisors[k] for k in (i, j)), self._packed.leads[[i, j]].tolist()
        common = f.leading_coefficient().gcd(g.leading_coefficient())
        u = self._term([max(y - x, 0) for x, y in zip(a, b, strict=True)], g.leading_coefficient() // common)
        v = self._term([max(x - y, 0) for x, y in zip(a, b, strict=True)], f.leading_coefficient() // common)
        return u * f - v * g

    def _term(self, a: list[int], c: fmpz) -> fmpz_mpoly:
        return self._context.from_dict({self._embedded(a): c})

    def _embedded(self, a: list[int]) -> tuple[int, ...]:
        return (*(sum(map(mul, row, a)) for row in self._rows), *a)
